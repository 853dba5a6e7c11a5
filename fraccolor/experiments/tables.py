"""Finished runs summed up by the paper's conventions, beside the published figures."""

import itertools
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from statistics import fmean

from fraccolor.experiments.paper import SETUP, Figures
from fraccolor.experiments.plans import Cell, Plan, Trial
from fraccolor.experiments.results_file import Record
from fraccolor.solving.methods import METHODS
from fraccolor.solving.result import gap
from fraccolor.wording import listed

Records = Mapping[Trial, Record]
CONVENTIONS = (
    "A time is the mean over a cell's instances, in seconds, with the time for |I_v| in brackets. "
    "In place of a time, each star is one unsolved instance. The gap is (upper - lower) / upper, "
    "averaged over the unsolved instances."
)


@dataclass(frozen=True)
class Summary:
    figures: Figures | None  # None until a run of the cell has finished
    remark: str = ""


def summarize(plan: Plan, cell: Cell, records: Records) -> Summary:
    trials = list(plan.trials_of(cell))
    done = [records[trial] for trial in trials if trial in records]
    if not done:
        return Summary(None)
    if any(record.status == "too_large" for record in done):
        return Summary(None, "too large")
    unsolved = [record for record in done if record.status != "optimal"]
    set_times = [record.set_seconds for record in done if record.set_seconds is not None]
    figures = Figures(
        seconds=None if unsolved else fmean(record.seconds for record in done),
        stars=len(unsolved),
        gap_percent=100 * fmean(gap(r.colors, r.lower_bound) for r in unsolved)
        if unsolved
        else None,
        bounds=None if cell.graph == "gnp" else (done[0].lower_bound, done[0].colors),
        set_seconds=fmean(set_times) if set_times else None,
    )
    return Summary(figures, f"{len(done)} of {len(trials)} run" * (len(done) < len(trials)))


def tables(plan: Plan, records: Records) -> dict[str, list[dict[str, str]]]:
    """The rows of each table, by its title."""
    result: dict[str, list[dict[str, str]]] = {}
    for cell in (*plan.cells, *_cells_with_other_cuts(plan, records)):
        ours, random = summarize(plan, cell, records), cell.graph == "gnp"
        row = {"n": str(cell.n), "p": f"{cell.p:g}"} if random else {"Graph": cell.graph}
        second, show = ("Gap %", _gap) if random else ("Bounds", _bounds)
        if cell.table == plan.further_table:
            row = {"Graph": f"G({cell.n},{cell.p:g})" if random else cell.graph}
            second, show = "Gap %", _gap
        time = _time(ours.figures) if ours.figures else ""
        row["Time"] = ", ".join(filter(None, [time, ours.remark])) or "not run"
        row[second] = show(ours.figures)
        if cell.published:
            row |= {
                "Paper: time": _time(cell.published),
                f"Paper: {second.lower()}": show(cell.published),
            }
        result.setdefault(cell.table, []).append(row)
    return result


def _cells_with_other_cuts(plan: Plan, records: Records) -> Iterator[Cell]:
    """A file can hold the plan's runs with other extra cuts. Those get tables of their own."""
    planned = {trial for cell in plan.cells for trial in plan.trials_of(cell)}
    others = sorted({trial.extra_cuts for trial in records if trial not in planned})
    for cell, families in itertools.product(plan.cells, others):
        title = f"Other runs in the file, with {listed(families) or 'no extra'} cuts. {cell.table}"
        other = replace(cell, table=title, extra_cuts=families)
        found = (trial in records and trial not in planned for trial in plan.trials_of(other))
        if cell.table != plan.further_table and any(found):
            yield other


def footnote(plan: Plan) -> str:
    first = plan.cells[0]
    ours = f"Method {plan.method}, {plan.seeds} seeds a cell, {plan.time_limit:g} s a run."
    if METHODS[plan.method].takes_cuts:
        families = next(plan.trials_of(first)).extra_cuts
        model = f"adds {listed(families)} cuts" if families else "is the paper's alone"
        ours += f" {'In Tables 1 to 5, the' if first.published else 'The'} model {model}."
    return " ".join([ours, CONVENTIONS, *([SETUP] if first.published else [])])


def as_markdown(plan: Plan, records: Records) -> str:
    lines = []
    for title, rows in tables(plan, records).items():
        grid = [list(rows[0]), *(list(row.values()) for row in rows)]
        widths = [max(3, *map(len, column)) for column in zip(*grid, strict=True)]
        grid.insert(1, ["-" * width for width in widths])
        padded = (" | ".join(map(str.ljust, cells, widths)) for cells in grid)
        lines += [f"## {title}", "", *(f"| {line} |" for line in padded), ""]
    return "\n".join([*lines, footnote(plan)])


def _time(figures: Figures) -> str:
    time = "*" * figures.stars or f"{figures.seconds:.2f}"
    return time if figures.set_seconds is None else f"{time} ({figures.set_seconds:.2f})"


def _gap(figures: Figures | None) -> str:
    if figures and figures.gap_percent is not None:
        return f"{figures.gap_percent:.2f}"
    if figures and figures.stars and figures.bounds:
        return f"{100 * gap(*figures.bounds[::-1]):.2f}"
    return "-"


def _bounds(figures: Figures | None) -> str:
    return "{} to {}".format(*figures.bounds) if figures and figures.bounds else "-"
