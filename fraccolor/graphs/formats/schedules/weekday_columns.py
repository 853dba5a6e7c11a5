"""Columns that each stand for one weekday, and hold ticks or ranges."""

import re
from collections.abc import Sequence

from fraccolor.graphs.formats.tables import headed
from fraccolor.graphs.formats.tables.columns import Column, says_no_time
from fraccolor.graphs.times import weekdays
from fraccolor.graphs.times.names import folded

_YES = {"x", "y", "yes", "true", "1", "✓", "✔", "●", "•", "*", "oui", "ja", "si", "sim", "tak"}
_NO = {"n", "no", "false", "0", "non", "nein", "nee", "nej", "nao", "nie"}


def _days_in_the_heading(column: Column) -> weekdays.Days:
    """Give the weekday that heads a column, such as Monday or lunes. Other headings give none."""
    words = [
        word
        for word in column.words
        if not re.fullmatch(f"{headed.TIME}|{headed.DAY}|ind|feira", word)
    ]
    if words[1:]:  # such as SSRMEET_MON_DAY
        words = [word for word in words if len(word) > 2 and word in weekdays.ENGLISH.forms]
    if len(words) != 1:
        return frozenset()
    days = weekdays.spelling_of(words).days_of(words[0])
    return days if len(days) == 1 else frozenset()


def weekdays_of(columns: Sequence[Column]) -> dict[Column, weekdays.Days]:
    """Read the headings of columns that stand for weekdays. They are all in one spelling."""
    spelling = weekdays.spelling_of([column.heading for column in columns])
    found: dict[Column, weekdays.Days] = {}
    for column in filter(_days_in_the_heading, columns):
        word = next((word for word in column.words if word in spelling.forms), "")
        # The second T of M, T, W, T, F is Thursday.
        free = [day for day in spelling.forms.get(word, ()) if {day} not in found.values()]
        if free:
            found[column] = frozenset(free[:1])
    return found if len(found) > 1 else {}


def is_ticked(cell: str, column: Column) -> bool | None:
    """Read a cell below a weekday, or give None if it is no known mark. A day's letter is one."""
    text = folded(cell)
    if set(column.filled) == {"T", "F"}:
        return cell == "T"
    if text in _YES or any(word.startswith(text) for word in column.words if text):
        return True
    if text in _NO or says_no_time(cell):
        return False
    return True if weekdays.ENGLISH.days_of(text) and len(column.filled) == 1 else None
