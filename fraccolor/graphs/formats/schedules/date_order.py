"""What a table's dates leave open: whether the day or the month comes first, and the year."""

import re
from dataclasses import replace

from fraccolor.errors import AmbiguousError, InputError
from fraccolor.graphs.choice import DATE_ORDERS
from fraccolor.graphs.draft import quoted
from fraccolor.graphs.formats.schedules.doubts import Doubts
from fraccolor.graphs.formats.schedules.entries import Entry
from fraccolor.graphs.times.dates import WrittenDate
from fraccolor.graphs.times.phrases import Phrase


class DateOrderError(AmbiguousError):
    """The two orders of day and month give two graphs."""

    def __init__(self, entries: list[Entry]) -> None:
        line, date = next((line, d) for line, d in _dates(entries) if d.day != d.month)
        super().__init__(
            f"Line {line}: the date {quoted(date.text)} is ambiguous. Its day and month could be "
            "either way round, and the two orders give different graphs.",
            ("intervals",),
        )


def possible_orders(entries: list[Entry]) -> list[str | None]:
    """List the orders that the dates and their weekdays allow. None is for dates that need none."""
    dates = _dates(entries)
    if not dates:
        return [None]
    misfits = {
        order: next(((line, date) for line, date in dates if not date.read(order)), None)
        for order in DATE_ORDERS
    }
    orders: list[str | None] = [order for order, misfit in misfits.items() if misfit is None]
    if not orders:
        (line, date), (other_line, other) = sorted(
            filter(None, misfits.values()), key=lambda m: m[0]
        )
        raise InputError(
            f"Line {other_line}: {quoted(other.text)} has its day and month the other way round "
            f"than {quoted(date.text)} in line {line}."
        )
    return [order for order in orders if _fits_the_weekdays(entries, order)] or orders


def with_years(entries: list[Entry], doubts: Doubts) -> list[Entry]:
    """Give the dates that have no year that of the others. Raises if those have several."""
    dates = [(e.line, date) for e in entries for phrase in e.phrases for date in phrase.dates]
    years = {date.year for _, date in dates}
    if None not in years or len(years) == 1:
        return entries
    line, lacking = next((line, date) for line, date in dates if date.year is None)
    if len(years) > 2:
        raise InputError(f"Line {line}: the date {quoted(str(lacking))} needs its year.")
    (year,) = years - {None}
    doubts.add(line, str(lacking), f"has no year, and was taken to be in {year}")

    def dated(phrase: Phrase) -> Phrase:
        return replace(phrase, dates=tuple(replace(date, year=year) for date in phrase.dates))

    return [replace(entry, phrases=list(map(dated, entry.phrases))) for entry in entries]


def doubt_short_years(entries: list[Entry], doubts: Doubts) -> None:
    """Doubt a range of dates such as 26-01-05, whose first number may be the year."""
    for entry in entries:
        for phrase in entry.phrases:
            is_short = all(re.fullmatch(r"[23]\d-\d\d-\d\d", date.text) for date in phrase.dates)
            if is_short and len(set(phrase.dates)) == 2:
                doubts.add(entry.line, phrase.dates[0].text, "was read with its year last")


def _dates(entries: list[Entry]) -> list[tuple[int, WrittenDate]]:
    return [
        (entry.line, date)
        for entry in entries
        for phrase in entry.phrases
        for date in phrase.dates
        if date.needs_an_order
    ]


def _fits_the_weekdays(entries: list[Entry], order: str | None) -> bool:
    for entry in entries:
        for phrase in entry.phrases:
            if phrase.days and len(set(phrase.dates)) == 1 and phrase.dates[0].year:
                date = phrase.dates[0].read(order)
                if not date or phrase.days != {date.weekday()}:
                    return False
    return True
