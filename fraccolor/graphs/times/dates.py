"""Dates as they are written, in which day and month may be either way round."""

import datetime
import re
from dataclasses import dataclass

from fraccolor.graphs.times.names import MONTH_NUMBERS

_YEAR_IF_NONE = 2000  # a leap year, so that 29 February is a date
_EXCEL_EPOCH = datetime.date(1899, 12, 30)
_EXCEL_DAYS = range(36_526, 55_153)  # the years 2000 to 2050
_MONTH_NAMES = "|".join(sorted(MONTH_NUMBERS, key=len, reverse=True))
_MONTH = rf"(?P<name>{_MONTH_NAMES})(?![^\W\d_])\.?"
_DAY = r"(?P<day>\d\d?)(?:st|nd|rd|th|er)?"
_YEAR = r"(?P<year>(?:19|20)\d\d)"
_PATTERNS = [
    re.compile(pattern + r"(?![\d:])")
    for pattern in (
        r"(?P<year>\d{4})[-/.年](?P<month>\d\d?)[-/.月](?P<day>\d\d?)日?",
        r"(?P<year>\d{4})(?P<month>\d\d)(?P<day>\d\d)(?=t\d)",
        r"(?P<year>\d{4})-?w(?P<week>\d\d)-?(?P<weekday>[1-7])",
        rf"{_YEAR}-(?P<ordinal>[0-3]\d\d)",
        r"(?P<day>\d\d?)(?P<dot>\.) ?(?P<month>\d\d?)\.(?: (?=\d{4}))?(?P<year>\d{4}|\d\d)?",
        r"(?P<a>\d\d?)(?P<mark>[/-])(?P<b>\d\d?)(?P=mark)(?P<year>\d{4}|\d\d)",
        r"(?P<a>\d\d?)/(?P<b>\d\d?)(?!/)",
        r"(?P<month>\d\d?)月(?P<day>\d\d?)日",
        rf"{_YEAR}[-/ ]{_MONTH}[-/ ](?P<day>\d\d?)",
        rf"{_DAY}[-/]{_MONTH}[-/](?P<year>\d{{4}}|\d\d)",
        rf"{_DAY}\.?(?: of | de |[ /-])?{_MONTH}(?:,? (?:de )?{_YEAR}|(?P<joined>\d{{4}}))?",
        rf"{_MONTH}[ -]?{_DAY}(?![.h]\d| (?:{_MONTH_NAMES})\b)(?:,? ?{_YEAR})?",
    )
]


@dataclass(frozen=True)
class WrittenDate:
    """A date whose day and month stand as they would if the day came first."""

    year: int | None
    month: int
    day: int
    text: str = ""  # as it is written, if day and month could be swapped
    usual_order: str | None = None  # which holds unless the user says otherwise

    @property
    def needs_an_order(self) -> bool:
        """Whether it is like 03/04/2026, where only the writer knows which is the month."""
        return bool(self.text) and self.usual_order is None

    def read(self, order: str | None) -> datetime.date | None:
        """Give the date in the order "dmy" or "mdy", or None if there is no such date."""
        year = self.year or _YEAR_IF_NONE
        try:
            if self.text and (order or self.usual_order) == "mdy":
                return datetime.date(year, self.day, self.month)
            return datetime.date(year, self.month, self.day)
        except ValueError:
            return None

    def __str__(self) -> str:
        if self.text:
            return self.text
        month = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec"[4 * self.month - 4 :][:3]
        return f"{self.day} {month} {self.year or ''}".rstrip()


def date_at(text: str, position: int) -> tuple[WrittenDate, int] | None:
    """Read a date that starts here in a folded text, and give it with the place where it ends."""
    for pattern in _PATTERNS:
        match = pattern.match(text, position)
        date = match and _date_of(match)
        if match and date and (date.read("dmy") or date.read("mdy")):
            return date, match.end()
    return None


def date_of_a_number(number: float) -> WrittenDate | None:
    """Read a day as Excel counts it, such as 46023, or one that is written as 20260101."""
    whole = int(number)
    if whole in _EXCEL_DAYS:
        return _written(_EXCEL_EPOCH + datetime.timedelta(days=whole))
    date = WrittenDate(whole // 10_000, whole // 100 % 100, whole % 100)
    return date if 19_000_000 < number == whole < 21_000_000 and date.read(None) else None


def _date_of(match: re.Match[str]) -> WrittenDate | None:
    parts = {name: value for name, value in match.groupdict().items() if value}
    digits = parts.get("year", parts.get("joined", ""))
    year = int(digits) if digits else None
    if len(digits) == 2:
        year = 2000 + int(digits)
    try:
        if "week" in parts:
            week = int(parts["week"])
            return _written(datetime.date.fromisocalendar(year or 0, week, int(parts["weekday"])))
        if "ordinal" in parts:
            return _written(datetime.datetime.strptime(match[0], "%Y-%j").date())
    except ValueError:
        return None
    if "a" in parts:
        return WrittenDate(year, int(parts["b"]), int(parts["a"]), match[0])
    if "dot" in parts:
        return WrittenDate(year, int(parts["month"]), int(parts["day"]), match[0], "dmy")
    month = MONTH_NUMBERS[parts["name"]] if "name" in parts else int(parts["month"])
    return WrittenDate(year, month, int(parts["day"]))


def _written(date: datetime.date) -> WrittenDate:
    return WrittenDate(date.year, date.month, date.day)
