"""The manual's examples run, and its links lead somewhere."""

import re
import shlex
import shutil

import networkx as nx
import pytest

import fraccolor
from fraccolor.cli import main
from fraccolor.graphs.reading import TITLES
from tests.outside import ROOT

PAGES = {
    path: path.read_text(encoding="utf-8") for path in [ROOT / "README.md", *ROOT.glob("docs/*.md")]
}
README = PAGES[ROOT / "README.md"]


@pytest.mark.parametrize("name", ["README.md", "docs/reference.md"])
def test_the_python_example_runs(name, monkeypatch):
    monkeypatch.chdir(ROOT)
    (example,) = re.findall(r"```python\n(.*?)```", PAGES[ROOT / name], re.S)
    exec(example, variables := {})
    assert variables["result"].status == "optimal"


def test_the_readmes_commands_run(monkeypatch, tmp_path):
    shutil.copytree(ROOT / "sample_graphs", tmp_path / "sample_graphs")
    monkeypatch.chdir(tmp_path)
    commands = re.findall(r"^fraccolor ((?:solve|verify|info) .*)", README, re.M)
    assert len(commands) >= 2
    assert [main(shlex.split(command)) for command in commands] == [0] * len(commands)


def test_relative_links_exist():
    for path, text in PAGES.items():
        for target in re.findall(r"\]\((?!http)([^)#]+)", text):
            assert (path.parent / target).exists(), (path.name, target)


def test_links_to_headings_find_them():
    def anchors(text):
        headings = re.findall(r"^#+ (.*)", text, re.M)
        return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}

    for path, text in PAGES.items():
        for target, anchor in re.findall(r"\]\((?!http)([^)#]*)#([^)]+)", text):
            page = (path.parent / target).resolve() if target else path
            assert anchor in anchors(PAGES[page]), (path.name, target, anchor)


def test_every_format_is_documented():
    assert all(f"`{name}`" in PAGES[ROOT / "docs" / "formats.md"] for name in TITLES)


def test_the_manuals_certificate_is_accepted():
    page = PAGES[ROOT / "docs" / "certificates.md"]
    text = re.search(r"    fraccolor-certificate.*?    end\n", page, re.S)[0].replace("    ", "")
    assert fraccolor.verify(nx.cycle_graph("ABCDE"), text.encode()).lower_bound == 3
