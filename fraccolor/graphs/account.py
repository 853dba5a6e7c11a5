"""A reader's account of its work: what it used, and what it left that could change the graph."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from fraccolor.graphs.choice import Choice, Offer
from fraccolor.names import isolated
from fraccolor.wording import listed

_MAX_NAME = 40
_MAX_LISTED = 3


@dataclass
class Account:
    """Every reader fills one. A reading with a doubt is never certain."""

    # How the file was read, in its own words, and then one edge as an example.
    reading: str = ""
    # A sentence for each thing that was passed over or assumed, and could change the graph.
    doubts: list[str] = field(default_factory=list)
    # The choice that gives this reading with no doubt left.
    confirmed_by: Choice | None = None
    # Whether a header, a format or the user says what the data is.
    is_stated: bool = True
    # Other readings that a user may have meant.
    offers: list[Offer] = field(default_factory=list)
    # What would be doubts, had the user not chosen this very reading. They are still said.
    settled: list[str] = field(default_factory=list)

    def doubt(self, sentences: Sequence[str], is_settled: bool = False) -> None:
        """Note some doubts, unless the user's choice has settled them."""
        (self.settled if is_settled else self.doubts).extend(sentences)

    def settle(self) -> None:
        """Take every doubt so far as settled by the user's choice."""
        self.settled += self.doubts
        self.doubts = []


def spoken(text: str) -> str:
    """Make a name or a heading fit to stand in a sentence: short, printable and on one line."""
    printable = "".join(c if c.isprintable() else " " for c in text[: 2 * _MAX_NAME])
    words = " ".join(printable.split())
    return isolated(words if len(words) <= _MAX_NAME else words[:_MAX_NAME].rstrip() + "…")


def spanned(names: Sequence[str]) -> str:
    """List a few names. Of many, say only the first and the last."""
    return f"{names[0]} to {names[-1]}" if len(names) > _MAX_LISTED else listed(names)
