"""What the tests need from outside the project. Missing, it is a skip, or in CI a failure."""

import csv
import os
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
DATA = Path(os.environ.get("FRACCOLOR_TEST_DATA", ROOT.parent / "shared"))


def missing(reason):
    (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)


def data_file(name):
    if not (DATA / name).exists():
        missing(f"needs {name}: set FRACCOLOR_TEST_DATA to the folder of reference graphs")
    return DATA / name


def table(name):
    with data_file(name).open(encoding="utf-8") as file:
        return list(csv.DictReader(file, delimiter="\t"))


def real_graphs():
    """Each graph of everyday/ and user-files/, by the name of its file."""
    from fraccolor import read_graph

    for folder in ("everyday", "user-files"):
        for row in table(f"{folder}/index.tsv"):
            path = DATA / folder / row["file"]
            yield row["file"], read_graph(path)
