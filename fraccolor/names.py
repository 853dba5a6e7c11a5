"""A user's names in running text."""

import re
from collections.abc import Iterable

ISOLATES = "\u2068\u2069"
# The blocks of the right-to-left scripts, and the marks that change a direction.
_TURNS = re.compile(
    "[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\U00010800-\U00010fff\U0001e800-\U0001efff"
    "\u200f\u202a-\u202e\u2066-\u2069]"
)


def isolated(name: object) -> str:
    """Two right-to-left names would swap places around whatever sign stands between them."""
    if not _TURNS.search(text := str(name)):
        return text
    return re.sub("[\u2066-\u2069]", "", text).join(ISOLATES)


def in_a_list(names: Iterable[object]) -> str:
    """Join names by commas. One whose end a reader could not tell is quoted, as in CSV."""
    return ", ".join(isolated(_quoted_if_needed(str(name))) for name in names)


def _quoted_if_needed(name: str) -> str:
    if "," in name or name.startswith('"'):
        return '"' + name.replace('"', '""') + '"'
    return name
