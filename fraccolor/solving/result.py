"""What a solve gives back."""

from collections import Counter
from collections.abc import Hashable, Iterable
from dataclasses import asdict, dataclass, field
from typing import Any, Literal

from fraccolor.solving.bounds import round_up
from fraccolor.solving.findings import Cause

RESULT_VERSION = 1
Status = Literal["optimal", "time_limit", "stopped", "failed"]


@dataclass(frozen=True)
class Event:
    """The state of a solve just after a better coloring or a higher bound."""

    seconds: float
    incumbent: int
    bound: float
    source: str
    kind: Literal["incumbent", "bound"] = field(repr=False)
    coloring: dict[Hashable, int] = field(repr=False)

    @property
    def lower_bound(self) -> int:
        return round_up(self.bound)


@dataclass(frozen=True)
class Statistics:
    """Facts about the model. Each is None until it is known, and for methods that lack it."""

    variables: int | None = None
    rows: int | None = None
    lp_bound: float | None = None
    nodes: int | None = None
    set_seconds: float | None = None  # spent on |I_v|
    # For each family beyond the paper that was on, the number of its rows used.
    extra_cuts: dict[str, int] = field(default_factory=dict, hash=False)


@dataclass(frozen=True)
class Asked:
    """What a sentence about the answer must know of the problem."""

    capacity: str = ""  # such as "120 students"
    total: str = ""  # what follows "the total", such as "weight" or "of 900"
    color_class: str = "class"
    has_rules: bool = False  # on pairs, or on named colors
    digits: int = 0  # of a puzzle, which wants no other colors
    is_the_puzzle_alone: bool = False


@dataclass(frozen=True)
class Evening:
    """How far evening out has come."""

    largest: str  # such as "120 students"
    least: str  # the number that it cannot go below
    is_proved: bool
    ending: str | None  # of the solve, or None while that goes on


@dataclass(frozen=True)
class Result:
    """The best coloring found, the best bound proved, and how each came about."""

    status: Status
    colors: int
    lower_bound: int
    coloring: dict[Hashable, int]
    method: str
    proved_by: str | None
    seconds: float
    notices: tuple[str, ...]
    history: tuple[Event, ...] = field(repr=False)
    statistics: Statistics = field(repr=False)
    certain: bool = field(default=True, kw_only=True)  # False if the file's reading was a guess
    certified: bool = False  # the checker has accepted both the coloring and the lower bound
    certificate: bytes | None = field(default=None, repr=False)
    why_not_certified: str = field(default="", repr=False)  # if that was asked for
    color_names: tuple[str | None, ...] = field(default=(), repr=False)  # None where unnamed
    balance: dict[str, float] | None = None  # the "largest" class, and its "lower_bound"
    asked: Asked = field(default=Asked(), repr=False)
    binds: tuple[Cause, ...] = field(default=(), repr=False)  # under a capacity, if found in time
    evening: Evening | None = field(default=None, repr=False)

    @property
    def gap(self) -> float:
        return gap(self.colors, self.lower_bound)

    @property
    def classes(self) -> list[list[Hashable]]:
        """The vertices of each color."""
        classes: list[list[Hashable]] = [[] for _ in range(self.colors)]
        for name, color in self.coloring.items():
            classes[color].append(name)
        return classes

    def _repr_html_(self) -> str | None:
        """For Jupyter. `fraccolor.solve` attaches the way to draw it."""
        draw = vars(self).get("_draw")
        return draw(self) if draw else None

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "_draw"}

    def to_dict(self) -> dict[str, Any]:
        """The result as `fraccolor solve --json` prints it."""
        return {
            "version": RESULT_VERSION,
            "status": self.status,
            "colors": self.colors,
            "lower_bound": self.lower_bound,
            "coloring": dict(zip(_keys(self.coloring), self.coloring.values(), strict=True)),
            "color_names": list(self.color_names),
            **({"balance": self.balance} if self.balance else {}),
            "method": self.method,
            "proved_by": self.proved_by,
            "certain": self.certain,
            "certified": self.certified,
            "seconds": self.seconds,
            "notices": list(self.notices),
            "history": [
                {
                    "seconds": e.seconds,
                    "incumbent": e.incumbent,
                    "bound": e.bound,
                    "source": e.source,
                }
                for e in self.history
            ],
            "statistics": asdict(self.statistics),
        }


def gap(upper: int, lower: int) -> float:
    """The paper's relative gap."""
    return (upper - lower) / upper if upper else 0.0


def _keys(names: Iterable[Hashable]) -> list[str]:
    """Names as text. Where two would read the same, such as 1 and "1", their reprs do, and
    where those would too, a number tells them apart."""
    uses = Counter(str(name) for name in names)
    keys: dict[str, None] = {}
    repeats = Counter[str]()
    for name in names:
        key = text = str(name) if uses[str(name)] == 1 else repr(name)
        while key in keys:
            repeats[text] += 1
            key = f"{text} ({repeats[text] + 1})"
        keys[key] = None
    return list(keys)
