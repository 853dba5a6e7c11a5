"""What `solve` hands over: its files, and its answer as text."""

import argparse
import json
import os
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

from fraccolor.cli.terminal import printable
from fraccolor.errors import InputError
from fraccolor.names import in_a_list
from fraccolor.solving.sentences import full_verdict

if TYPE_CHECKING:
    from fraccolor.solving.problem import Problem
    from fraccolor.solving.result import Result
    from fraccolor.solving.run import Run


def check_paths(arguments: argparse.Namespace) -> None:
    """Refuse, before any time is spent, to write over an input or to write two files as one."""
    if arguments.output and arguments.output.suffix.lower() not in (".csv", ".xlsx"):
        raise InputError(f"--output writes a .csv or an .xlsx file, and {arguments.output} is not.")
    taken = {"the graph's own file": Path(os.path.expanduser(arguments.file))}  # noqa: PTH111
    if arguments.weights:
        taken["the table of weights"] = arguments.weights
    for flag in ("tree", "certificate", "output"):
        path: Path | None = getattr(arguments, flag)
        if path is None:
            continue
        for what, other in taken.items():
            if _is_one_file(path, other):
                raise InputError(f"{path} is {what}, and would be overwritten.")
        taken[f"also the file of --{flag}"] = path


def _is_one_file(path: Path, other: Path) -> bool:
    if path.exists() and other.exists():
        return path.is_file() and path.samefile(other)
    return path.absolute() == other.absolute()


class Files:
    """Writes the files that were asked for, and keeps what is to be said of them until all are."""

    def __init__(self, run: "Run", result: "Result") -> None:
        self._run = run
        self._result = result
        self.remarks: list[str] = []
        self.failures: list[str] = []

    def write(self, arguments: argparse.Namespace) -> None:
        """One that cannot be written does not keep the others from it."""
        if arguments.certificate:
            self._write(arguments.certificate, "certificate", self._certificate)
        if arguments.tree:
            self._write(arguments.tree, "tree", self._tree)
        if arguments.output:
            self._write(arguments.output, "coloring", self._coloring)

    def _write(self, path: Path, what: str, make: Callable[[Path], bytes | None]) -> None:
        try:
            data = make(path)
            if data is not None:
                path.write_bytes(data)
        except OSError as error:
            self.failures.append(f"Cannot write the {what} to {path}: {error.strerror}.")
        except InputError as error:
            self.failures.append(f"Cannot write the {what} to {path}. {error}")

    def _certificate(self, path: Path) -> bytes | None:
        if self._result.certificate is None:
            self.remarks.append(f"{path} was not written.")
        return self._result.certificate

    def _tree(self, path: Path) -> bytes | None:
        from fraccolor.solving.pair_search import tree_file
        from fraccolor.solving.pair_search.tree import CbcBranches

        tree = self._run.tree()
        if tree is None:
            self.remarks.append(f"{CbcBranches.why} {path} was not written.")
            return None
        content = tree_file.as_dict(tree, self._run.problem.ruled.first_names)
        if left_out := content["left_out"]:
            self.remarks.append(
                f"The tree has {tree.node_count:,} nodes. {left_out:,} are only counted."
            )
        return json.dumps(content).encode()

    def _coloring(self, path: Path) -> bytes:
        from fraccolor.figures import sheets, workbook

        problem = self._run.problem
        colors = {str(v): color for v, color in self._result.coloring.items()}
        if path.suffix.lower() == ".xlsx":
            return workbook.workbook(colors, problem, full_verdict(self._result))
        return sheets.for_excel(sheets.coloring_csv(colors, problem.color_names.in_order))


def as_text(result: "Result", problem: "Problem") -> str:
    """Give the verdict, and then one line a class."""
    lines = [full_verdict(result)]
    captions = problem.captions(result.coloring)
    for color, names in enumerate(result.classes):
        caption = f" ({printable(captions[color])})" if captions[color] else ""
        lines.append(f"  {color + 1}{caption}: {in_a_list(printable(str(v)) for v in names)}")
    return "\n".join(lines)
