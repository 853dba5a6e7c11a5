"""A branch and cut that a person is working by hand, as plain data. game.py makes its moves."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from fraccolor.formulations.cuts.columns import Cut
from fraccolor.solving.bounds import round_up
from fraccolor.solving.pair_search.tree import Tree

MOST_VERTICES = 24
INDEPENDENT_SET = "independent-set"
Pair = tuple[int, int]


class Branch(NamedTuple):
    node: int
    u: int
    v: int


class AddCuts(NamedTuple):
    node: int
    family: str
    keys: tuple[tuple[int, ...], ...]


Move = Branch | AddCuts


class Record(NamedTuple):
    """All that it takes to bring a position back."""

    warm_start: bool
    moves: Sequence[Move] = ()
    coloring: list[int] | None = None
    lacks_coloring: bool = False  # the first links did not hold it
    solvers: Sequence[int] | None = ()  # the places of the solver's moves; None in those links
    families: Sequence[str] = ()  # those that the solver had for them


@dataclass(frozen=True)
class Offer:
    """A row that a node's x breaks, with the numbers that show it."""

    family: str
    key: tuple[int, ...]
    vertices: tuple[int, ...]
    added: dict[Pair, float]  # the x that the row, written with <=, adds
    taken: dict[Pair, float]  # and those that it takes away
    at_most: float
    excess: float


@dataclass
class NodeFacts:
    x: dict[Pair, float] = field(default_factory=dict)  # the pairs above zero
    cuts: list[Cut] = field(default_factory=list)  # those added here and above
    triangles: list[Cut] = field(default_factory=list)  # the triangle rows that bind
    offers: list[Offer] = field(default_factory=list)
    rounds: int = 0  # of cuts at this node
    clique: tuple[int, ...] = ()  # the one that closed it


@dataclass
class Position:
    warm_start: bool
    coloring: list[int] | None
    tree: Tree = field(default_factory=Tree)
    facts: list[NodeFacts] = field(default_factory=list)  # for each node
    moves: list[Move] = field(default_factory=list)
    solvers: list[int] | None = field(default_factory=list)  # as in `Record`
    families: set[str] = field(default_factory=set)
    # About the last move:
    why: str = ""  # if the solver made it
    bound_before: float = 0.0
    also_closed: int = 0  # open nodes that its coloring closed

    @property
    def record(self) -> Record:
        return Record(
            self.warm_start, self.moves, self.coloring, False, self.solvers, sorted(self.families)
        )

    @property
    def colors(self) -> int | None:
        return None if self.coloring is None else len(set(self.coloring))

    @property
    def lower_bound(self) -> int:
        bounds = self.tree.rows["bound"][self.tree.open_nodes]
        return round_up(bounds.min()) if len(bounds) else self.colors or 0

    @property
    def cut_count(self) -> int:
        return sum(len(move.keys) for move in self.moves if isinstance(move, AddCuts))

    @property
    def families_used(self) -> set[str]:
        return self.families | {move.family for move in self.moves if isinstance(move, AddCuts)}

    @property
    def next_node(self) -> int | None:
        """Depth first, and joining before parting, as the solver goes."""
        return max(self.tree.open_nodes, key=lambda node: ((node + 1) // 2, -node), default=None)
