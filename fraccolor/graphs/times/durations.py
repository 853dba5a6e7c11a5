"""Lengths of time, written as 1:30, 90 min, 1h30 or PT1H30M."""

import re

from fraccolor.graphs.times.clocks import DAY, HOUR, WEEK
from fraccolor.graphs.times.names import folded

_UNITS = {
    r"s|secs?|seconds?": 1,
    r"m|mins?|minutes?|minuten|minutos": 60,
    r"h|hrs?|hours?|std|stunden?|heures?|horas?": HOUR,
    r"d|days?|nights?|tage?|jours?|dias?": DAY,
    r"w|wks?|weeks?": WEEK,
}
_AMOUNT = r"\d{1,9}(?:[.,]\d{1,15})?"
_PART = re.compile(rf"({_AMOUNT}) ?([a-z]+)\.?(?:,| and)? ?")
_ON_A_CLOCK = re.compile(r"(\d{1,3})[:h] ?([0-5]\d)(?::([0-5]\d))?")
ISO_DURATION = re.compile(
    rf"p(?=t?\d)(?:(?P<w>{_AMOUNT})w)?(?:(?P<d>{_AMOUNT})d)?"
    rf"(?:t(?:(?P<h>{_AMOUNT})h)?(?:(?P<m>{_AMOUNT})m)?(?:(?P<s>{_AMOUNT})s)?)?(?!\w)"
)


def unit_named(word: str) -> int | None:
    """Give the seconds in a unit such as "min", or None if the word is no unit."""
    return next((unit for names, unit in _UNITS.items() if re.fullmatch(names, word)), None)


def seconds_of(cell: str) -> float | None:
    """Read a duration that states its units, or give None."""
    text = folded(cell[:100]).strip()
    if clock := _ON_A_CLOCK.fullmatch(text):
        return HOUR * int(clock[1]) + 60 * int(clock[2]) + int(clock[3] or 0)
    if iso := ISO_DURATION.fullmatch(text):
        parts = [(amount, unit) for unit, amount in iso.groupdict().items() if amount]
    elif text and not _PART.sub("", text):
        parts = _PART.findall(text)
    else:
        return None
    total = 0.0
    for amount, word in parts:
        unit = unit_named(word)
        if unit is None:
            return None
        total += float(amount.replace(",", ".")) * unit
    return total
