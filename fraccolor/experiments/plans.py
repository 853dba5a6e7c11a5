"""What an experiment runs: cells of a table, each with its seeded trials."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from fraccolor.errors import InputError
from fraccolor.experiments import paper
from fraccolor.formulations.cuts.families import chosen_families
from fraccolor.solving.options import Options
from fraccolor.wording import listed

_PRESET_SECONDS = {"quick": 2, "paper": 7200}
_MOST_SEEDS = 100
_MOST_CELLS = 400
_MOST_VERTICES = 1000


@dataclass(frozen=True)
class Trial:
    """One run. Equal trials are the same run, which is how a resumed experiment skips them."""

    graph: str  # "gnp", or the name of a DIMACS graph
    n: int
    p: float | None
    seed: int
    method: str
    cuts: bool
    time_limit: float
    extra_cuts: tuple[str, ...] = ()  # those that take effect

    @property
    def options(self) -> Options:
        return Options(
            self.method, self.cuts, time_limit=self.time_limit, extra_cuts=self.extra_cuts
        )


@dataclass(frozen=True)
class Cell:
    table: str
    graph: str
    n: int
    p: float | None
    cuts: bool
    published: paper.Figures | None = None
    extra_cuts: tuple[str, ...] = ()


@dataclass(frozen=True)
class Plan:
    cells: tuple[Cell, ...]
    time_limit: float
    seeds: int = 5
    method: str = Options.method
    further_table: str = ""  # the title of the one that is not the paper's

    def __post_init__(self) -> None:
        Options(self.method, time_limit=self.time_limit)
        if not 1 <= self.seeds <= _MOST_SEEDS:
            raise InputError(f"A cell takes from 1 to {_MOST_SEEDS} seeds, not {self.seeds}.")

    def with_changes(self, method: str, time_limit: float | None, seeds: int | None) -> "Plan":
        seeds = self.seeds if seeds is None else seeds
        # Only the pair model can be strengthened.
        takes_cuts = Options(method).facts.takes_cuts
        cells = tuple(c for c in self.cells if takes_cuts or c.table != self.further_table)
        return Plan(cells, time_limit or self.time_limit, seeds, method, self.further_table)

    def trials(self, graphs: Collection[str]) -> list[Trial]:
        """All that can be run with these named graphs at hand."""
        cells = [cell for cell in self.cells if cell.graph == "gnp" or cell.graph in graphs]
        return [trial for cell in cells for trial in self.trials_of(cell)]

    def trials_of(self, cell: Cell) -> Iterator[Trial]:
        families = Options(self.method, cell.cuts, extra_cuts=cell.extra_cuts).families
        for seed in range(1, self.seeds + 1) if cell.graph == "gnp" else [0]:
            yield Trial(
                cell.graph, cell.n, cell.p, seed, self.method, cell.cuts, self.time_limit, families
            )


def sweep(
    sizes: Sequence[int],
    chances: Sequence[float],
    cuts: bool,
    extra_cuts: Iterable[str] = Options.extra_cuts,
) -> Plan:
    if not 0 < len(sizes) * len(chances) <= _MOST_CELLS:
        raise InputError(f"A sweep needs values of n and of p that make 1 to {_MOST_CELLS} cells.")
    if not all(1 <= n <= _MOST_VERTICES for n in sizes):
        raise InputError(f"Each n must be from 1 to {_MOST_VERTICES}.")
    if not all(0 <= p <= 1 for p in chances):
        raise InputError("Each p must be from 0 to 1.")
    title = f"Sweep: random graphs, cuts {'on' if cuts else 'off'}"
    families = chosen_families(extra_cuts)
    grid = ((n, p) for n in sorted(set(sizes)) for p in sorted(set(chances)))
    return Plan(
        tuple(Cell(title, "gnp", n, p, cuts, None, families) for n, p in grid), time_limit=10
    )


def _paper_cells() -> Iterator[Cell]:
    for table, title in paper.TITLES.items():
        cuts = table >= 4
        for (n, p), figures in paper.RANDOM.get(table, {}).items():
            yield Cell(title, "gnp", n, p, cuts, figures)
        for name, figures in paper.NAMED.get(table, {}).items():
            yield Cell(title, name, paper.DIMACS[name][0], None, cuts, figures)


def preset(name: str, extra_cuts: Iterable[str] = Options.extra_cuts) -> Plan:
    """The paper's tables in its model alone, and each of their graphs once more, strengthened."""
    cells, families = list(_paper_cells()), chosen_families(extra_cuts)
    title = f"Beyond the paper: cuts on, with {listed(families)} cuts"
    # Where a graph is in two tables, the later one has the cuts on.
    graphs = {(cell.graph, cell.n, cell.p): cell for cell in cells} if families else {}
    cells += [replace(c, table=title, cuts=True, extra_cuts=families) for c in graphs.values()]
    return Plan(tuple(cells), _PRESET_SECONDS[name], further_table=title)
