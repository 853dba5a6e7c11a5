"""The command's flags."""

import argparse
import contextlib
from pathlib import Path

from fraccolor.cli import files, homework, serving
from fraccolor.formulations.cuts.families import FAMILIES
from fraccolor.solving.methods import METHODS
from fraccolor.solving.options import Options

# A shortened flag that named one of these keeps its meaning when a newer flag starts the same way.
_FIRST_FLAGS = (
    "--help",
    "--format",
    "--columns",
    "--json",
    "--method",
    "--seed",
    "--same",
    "--apart",
)


def parse(words: list[str]) -> argparse.Namespace:
    def in_full(word: str) -> str:
        start, equals, value = word.partition("=")
        meant = [flag for flag in _FIRST_FLAGS if len(start) > 2 and flag.startswith(start)]
        return meant[0] + equals + value if len(meant) == 1 else word

    end = words.index("--") if "--" in words else len(words)
    if words[0] in ("solve", "info", "verify"):
        words = [*map(in_full, words[:end]), *words[end:]]
    return _parser().parse_args(words)


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="fraccolor",
        description="Explore the pair formulation of vertex coloring. Alone, it opens the app.",
    )
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    on_a_file = argparse.ArgumentParser(add_help=False)
    on_a_file.add_argument("file", metavar="FILE")
    on_a_file.add_argument("--format", metavar="F", help="how to read the file (default: detect)")
    on_a_file.add_argument(
        "--columns", nargs="+", metavar="C", help="a table's columns, by heading or number from 1"
    )
    on_a_file.add_argument("--sheet", metavar="S", help="a sheet, a map's layer, or a key")
    on_a_file.add_argument("--separator", metavar="X", help="one character, tab, space or arrow")
    on_a_file.add_argument("--header", type=int, metavar="N", help="its row from 1, or 0 for none")
    on_a_file.add_argument(
        "--within", metavar="D", help="for masts and maps: meters, or their units"
    )
    on_a_file.add_argument("--date-order", choices=("dmy", "mdy"), help="for dates like 03/04/2026")
    on_a_file.add_argument("--json", action="store_true", help="print one JSON object")
    shared = argparse.ArgumentParser(add_help=False)
    shared.add_argument("--dimacs", type=Path, metavar="FOLDER", help="holds the paper's 4 graphs")
    shared.add_argument("--scheduler", metavar="ADDRESS", help="run experiments on a Dask cluster")
    extra = argparse.ArgumentParser(add_help=False)
    extra.add_argument(
        "--extra-cuts",
        type=_names,
        default=Options.extra_cuts,
        metavar="NAMES",
        help=f"cuts beyond the paper: none, or some of {','.join(FAMILIES)} (default: all)",
    )
    rules = argparse.ArgumentParser(add_help=False)
    for flag, meaning in (("--same", "U and V share a color"), ("--apart", "U and V do not")):
        rules.add_argument(
            flag, nargs=2, action="append", default=[], metavar=("U", "V"), help=meaning
        )
    for flag, meaning in (("--fix", "V has the color of that name"), ("--bar", "V has another")):
        rules.add_argument(
            flag, nargs=2, action="append", default=[], metavar=("V", "COLOR"), help=meaning
        )
    rules.add_argument("--capacity", metavar="C", help="the most vertices, or weight, in a class")
    weights = rules.add_mutually_exclusive_group()
    weights.add_argument("--weighted", action="store_true", help="use the file's own weights")
    weights.add_argument(
        "--weights", type=Path, metavar="TABLE", help="each row a name and a number"
    )
    rules.add_argument("--balance", action="store_true", help="make the largest class smallest")

    app = commands.add_parser("app", parents=[shared], help="start the app")
    app.set_defaults(run=serving.app)
    app.add_argument("--port", type=int, metavar="N", help="default: the first free from 8501")
    app.add_argument("--address", default="127.0.0.1", metavar="A", help="default: loopback")
    app.add_argument("--no-browser", action="store_true", help="do not open a browser")
    app.add_argument(
        "--workers", type=int, metavar="N", help="solves at once (default: one a core)"
    )
    app.add_argument("--max-time", type=_positive, metavar="S", help="cap on each solve's seconds")
    app.add_argument(
        "--max-memory", type=_positive, metavar="MB", help="cap on each solve's memory"
    )

    solve = commands.add_parser("solve", parents=[on_a_file, extra, rules], help="color a graph")
    solve.set_defaults(run=files.solve)
    solve.add_argument("--method", choices=METHODS, default=Options.method)
    solve.add_argument("--no-cuts", action="store_true", help="leave out the independent-set cuts")
    solve.add_argument("--no-warm-start", action="store_true", help="start with no coloring")
    solve.add_argument("--time-limit", type=float, default=Options.time_limit, metavar="S")
    solve.add_argument("--seed", type=int, default=Options.seed, metavar="N")
    solve.add_argument("--tree", type=Path, metavar="OUT.json", help="write the search tree")
    solve.add_argument(
        "--certificate", type=Path, metavar="OUT", help="write a proof that `verify` can check"
    )
    solve.add_argument(
        "--output", type=Path, metavar="OUT", help="write the coloring, as .csv or .xlsx"
    )

    verify = commands.add_parser("verify", parents=[on_a_file, rules], help="check a certificate")
    verify.set_defaults(run=files.verify)
    verify.add_argument("certificate", type=Path, metavar="CERTIFICATE")

    info = commands.add_parser("info", parents=[on_a_file], help="size a graph and its pair model")
    info.set_defaults(run=files.info)
    info.add_argument("--lp", action="store_true", help="also solve both LP relaxations")

    exercises = commands.add_parser("exercises", help="make a link to a graph for each student")
    exercises.set_defaults(run=homework.exercises)
    exercises.add_argument("roster", metavar="ROSTER", help="one name a line, or a table")
    exercises.add_argument("--level", type=int, choices=(1, 2, 3), default=2)
    exercises.add_argument("--seed", type=int, default=0, metavar="N")
    exercises.add_argument("--server", default="http://127.0.0.1:8501", metavar="URL")

    mark = commands.add_parser("mark", help="check the links that were handed in")
    mark.set_defaults(run=homework.mark)
    mark.add_argument("exercises", metavar="EXERCISES.csv")
    mark.add_argument("handed_in", metavar="HANDED_IN.csv")

    batch = commands.add_parser(
        "experiment", parents=[shared, extra], help="rerun the paper's tables"
    )
    batch.set_defaults(run=serving.experiment)
    batch.add_argument("preset", nargs="?", default="quick", choices=("quick", "paper", "sweep"))
    batch.add_argument("--results", type=Path, default=Path("results.jsonl"), metavar="FILE",
                       help="finished runs are appended here, and not repeated")  # fmt: skip
    batch.add_argument("--time-limit", type=_positive, metavar="S", help="for each run")
    batch.add_argument("--seeds", type=int, metavar="N", help="random graphs a cell")
    batch.add_argument("--n", type=int, nargs="+", default=[20, 30, 40], help="for sweep")
    batch.add_argument("--p", type=float, nargs="+", default=[0.5, 0.7, 0.9], help="for sweep")
    batch.add_argument("--method", choices=METHODS, default=Options.method)
    batch.add_argument("--no-cuts", action="store_true", help="for sweep")
    return parser


def _positive(text: str) -> float:
    with contextlib.suppress(ValueError):
        if 0 < float(text) < float("inf"):
            return float(text)
    raise argparse.ArgumentTypeError(f"{text!r} is not a positive number")


def _names(text: str) -> tuple[str, ...]:
    return tuple(name.strip() for name in text.split(","))
