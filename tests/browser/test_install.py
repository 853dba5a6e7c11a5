"""The installed command, away from the checkout. Its dependencies are borrowed from this venv."""

import os
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

import pytest

from tests.browser import driving
from tests.outside import ROOT

pytestmark = pytest.mark.skipif(
    not os.environ.get("CI"), reason="builds from the last commit, with network access: set CI=true"
)


def run(*words, **options):
    return subprocess.run(
        list(map(str, words)), check=True, capture_output=True, text=True, **options
    ).stdout


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_the_installed_command_opens_the_whole_app(source, new_tab, tmp_path):
    pip, home, elsewhere = [sys.executable, "-m", "pip"], tmp_path / "venv", tmp_path / "elsewhere"
    elsewhere.mkdir()
    venv.create(home)
    paths = sysconfig.get_paths("venv", vars={"base": home, "platbase": home})
    python, command = (Path(paths["scripts"]) / name for name in ("python", "fraccolor"))
    target = f"git+{ROOT.as_uri()}"
    if source == "wheel":
        run(*pip, "wheel", "--no-deps", "--wheel-dir", tmp_path, ROOT)
        (target,) = tmp_path.glob("*.whl")
    run(*pip, "--python", python, "install", "--no-deps", target)
    (Path(paths["purelib"]) / "borrowed.pth").write_text(sysconfig.get_path("purelib"))
    assert str(home) in run(
        python, "-c", "import fraccolor; print(fraccolor.__file__)", cwd=elsewhere
    )
    if source == "git":  # the same files, so the app need not be opened twice
        (sample,) = home.rglob("01-exams.col")
        assert "Vertices        11" in run(command, "info", sample, cwd=elsewhere)
        return

    with driving.server(command=[command], cwd=elsewhere) as server:
        app = new_tab(server.url).visit()
        app.shows(11, 32)
        app.press("Solve")
        app.says("Optimal: 5 colors")
        for title, text in (
            ("Formulation", "clique partition"),
            ("Tree", "Between 4 and 5"),
            ("Compare", "cuts"),
            ("Experiments", "165 runs"),
        ):
            app.go(title)
            app.says(text)
    assert list(elsewhere.iterdir()) == []
