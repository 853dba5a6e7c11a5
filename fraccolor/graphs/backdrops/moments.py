"""Numbers, clock times and dates, as values that can be compared."""

import datetime
import re
from collections.abc import Iterable
from typing import NamedTuple

from fraccolor.errors import InputError
from fraccolor.graphs.draft import quoted

_DAY = 86_400
_WEEKDAYS = ("mon", "tue", "wed", "thu", "fri", "sat", "sun")
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_MONTH = rf"(?P<name>{'|'.join(_MONTHS)})[a-z]*\.?"
_WEEKDAY = re.compile(r"(mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?\b[., ]*")
_EITHER = re.compile(r"(?P<a>\d\d?)[/-](?P<b>\d\d?)[/-](?P<year>\d{4}|\d\d)(?!\d)")
_DATES = [
    re.compile(r"(?P<year>\d{4})[-/.](?P<month>\d\d?)[-/.](?P<day>\d\d?)"),
    re.compile(r"(?P<day>\d\d?)\.(?P<month>\d\d?)\.(?P<year>\d{4})"),
    re.compile(rf"(?P<day>\d\d?)\.?[ -]{_MONTH},?[ -](?P<year>\d{{4}})"),
    re.compile(rf"{_MONTH} (?P<day>\d\d?),? (?P<year>\d{{4}})"),
    _EITHER,
]
_CLOCK = re.compile(
    r"(?P<h>\d\d?)(?:(?:[:h]|\.(?=\d\d ?[ap]))(?P<m>[0-5]\d)(?::(?P<s>[0-5]\d(?:\.\d+)?))?"
    r"|h|(?= ?[ap]))"
    r" ?(?:(?P<half>[ap])\.?m\.?)?(?P<zone>z|[-+]\d\d:?\d\d)?"
)
_NUMBER = re.compile(r"[-+]?\d{1,15}([.,]\d{1,15})?")
_DASHES = re.compile(r"(?<=\S) ?(?:[-–—]| to ) ?")


class Moment(NamedTuple):
    value: float
    sort: str  # only moments of one sort can be compared


def moment_of(text: str, day_first: bool = True) -> Moment | None:
    text, sort, seconds = " ".join(text[:80].lower().split()), "", 0.0
    if _NUMBER.fullmatch(text):
        return Moment(float(text.replace(",", ".")), "a number")
    if weekday := _WEEKDAY.match(text):
        text, sort, seconds = (
            text[weekday.end() :],
            "a weekday",
            _DAY * _WEEKDAYS.index(weekday[1][:3]),
        )
    if date := next(filter(None, (pattern.match(text) for pattern in _DATES)), None):
        parts = date.groupdict()
        if "a" in parts:
            parts["day"], parts["month"] = date.group(*("ab" if day_first else "ba"))
        month = _MONTHS.index(parts["name"]) + 1 if "name" in parts else int(parts["month"])
        year = int(parts["year"]) + 2000 * (len(parts["year"]) == 2)
        try:
            seconds = _DAY * datetime.date(year, month, int(parts["day"])).toordinal()
        except ValueError:
            return None
        text, sort = text[date.end() :].lstrip("t, "), "a date"
    if not text:
        return Moment(seconds, sort) if sort else None
    if not (clock := _CLOCK.fullmatch(text)) or int(clock["h"]) > (12 if clock["half"] else 47):
        return None
    hour = int(clock["h"]) % 12 + 12 * (clock["half"] == "p") if clock["half"] else int(clock["h"])
    seconds += 3600 * hour + 60 * int(clock["m"] or 0) + float(clock["s"] or 0)
    if zone := clock["zone"]:
        if not date:
            return None  # 09:00-10:00 is a range
        ahead = 0 if zone == "z" else 3600 * int(zone[1:3]) + 60 * int(zone[-2:])
        return Moment(seconds - (-ahead if zone[0] == "-" else ahead), "a time with a zone")
    return Moment(seconds, sort or "a clock time")


def sort_of(text: str) -> str:
    moment = moment_of(text) or moment_of(text, day_first=False)
    return moment.sort if moment else ""


def range_of(text: str) -> tuple[str, str] | None:
    """The ends of "0800-1000", or of "Mon 9:00 - 10:30", which both get the day."""
    for dash in _DASHES.finditer(text[:100]):
        start, end = text[: dash.start()], text[dash.end() :]
        if sort_of(end) == "a clock time" and sort_of(start) in ("a weekday", "a date"):
            end = f"{re.split(r'[ T](?=[0-9]{1,2}(?::|h| ?[apAP][mM]))', start)[0]} {end}"
        if sort_of(start) and sort_of(start) == sort_of(end):
            return start, end
    return None


def is_day_first(texts: Iterable[tuple[int, str]]) -> bool:
    """Of dates such as 03/04/2026, each with its line. One past the 12th must settle it."""
    found = [
        (line, m) for line, text in texts if (m := _EITHER.search(text)) and not text[:4].isdigit()
    ]
    for _, date in found:
        if max(int(date["a"]), int(date["b"])) > 12:
            return int(date["a"]) > 12
    for line, date in found:
        if int(date["a"]) != int(date["b"]):
            raise InputError(
                f"Line {line}: the date {quoted(date[0])} is ambiguous, since its day and month "
                "could be either way round. Write dates as 2026-04-03."
            )
    return True
