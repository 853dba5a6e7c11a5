"""Clock times as they are written, in which the half of the day may be left unsaid."""

import re
from dataclasses import dataclass

HOUR = 3600
DAY = 24 * HOUR
WEEK = 7 * DAY
_MAX_HOUR = 47  # timetables of trains and television count on past midnight

_HALF = r" ?(?P<half>[ap](?:\.? ?m\b\.?|\b(?! ?\d))|noon|midnight)"
_MINUTES = r"(?P<minutes>[0-5]\d)"
_SECONDS = r"(?P<seconds>[0-5]\d(?:\.\d+)?)"
_PATTERNS = [
    re.compile(pattern + r"(?![\d:])")
    for pattern in (
        rf"(?P<hours>\d\d?)(?::| ?h ?|[u時时点]){_MINUTES}分?(?::{_SECONDS})?(?:{_HALF}|h\b)?",
        rf"(?P<hours>\d\d?)(?:\.?{_MINUTES})?(?:{_HALF}| ?h\b|u\b| ?uhr\b|[時时点])",
        rf"(?P<hours>\d\d){_MINUTES} ?hrs?\b",
        r"(?P<half>noon|midnight)\b",
    )
]
# In ISO 8601 a time follows its date after a T, and may leave out its colons or its minutes.
_AFTER_A_DATE = re.compile(
    rf"t(?P<hours>\d\d?)(?::?{_MINUTES}(?::?(?P<seconds>[0-5]\d(?:[.,]\d+)?))?)?(?![\d:])"
)
_ZONE = re.compile(
    r" ?(?P<named>utc|gmt)?(?P<sign>[-+])(?P<hours>[01]?\d)(?::?(?P<minutes>00|30|45))?(?![\d:])"
    r"(?! ?[ap]\b| ?[ap]m)|z\b| ?(?:utc|gmt)\b"
)


@dataclass(frozen=True)
class Clock:
    """A time of day."""

    seconds: float  # since midnight, with AM or PM applied
    has_a_half: bool = False  # it says AM or PM
    offset: int | None = None  # of its zone, in seconds ahead of UTC

    @property
    def could_be_either_half(self) -> bool:
        """Whether a twelve-hour clock shows it twice a day, and nothing says which is meant."""
        return not self.has_a_half and self.offset is None and HOUR <= self.seconds < 13 * HOUR


@dataclass(frozen=True)
class Number:
    """A plain number, which may turn out to be a clock time such as 930 or 9.30."""

    text: str

    @property
    def value(self) -> float:
        """The number itself. A comma is a decimal mark."""
        return float(self.text.replace(",", "."))

    def as_a_clock(self) -> Clock | None:
        """Read 9, 930, 0930 or 9.30 as a time of day."""
        match = re.fullmatch(r"(\d\d?)(?:\.?([0-5]\d))?", self.text)
        if not match or int(match[1]) > 24:
            return None
        return Clock(HOUR * int(match[1]) + 60 * int(match[2] or 0))


def clock_at(
    text: str, position: int, follows_a_date: bool, minus_starts_a_zone: bool
) -> tuple[Clock, int] | None:
    """Read a time that starts here in a folded text, and give it with the place where it ends.

    In "09:00-10:00" the minus starts either a zone or the end of a range. The caller says which.
    """
    patterns = [_AFTER_A_DATE, *_PATTERNS] if follows_a_date else _PATTERNS
    match = next(filter(None, (pattern.match(text, position) for pattern in patterns)), None)
    seconds = _seconds_of(match) if match else None
    if match is None or seconds is None:
        return None
    has_a_half = bool(match.groupdict().get("half"))
    zone = _ZONE.match(text, match.end())
    if zone is None or (zone["sign"] == "-" and not (minus_starts_a_zone or zone["named"])):
        return Clock(seconds, has_a_half), match.end()
    ahead = HOUR * int(zone["hours"] or 0) + 60 * int(zone["minutes"] or 0)
    return Clock(seconds, has_a_half, -ahead if zone["sign"] == "-" else ahead), zone.end()


def shown(seconds: float) -> str:
    """Write a time of day on the 24-hour clock, such as 9:05."""
    minutes = int(seconds % DAY // 60)
    return f"{minutes // 60}:{minutes % 60:02}"


def _seconds_of(match: re.Match[str]) -> float | None:
    parts = {name: value for name, value in match.groupdict().items() if value}
    hours = int(parts.get("hours", 12))
    half = parts.get("half", "")
    is_late = half.startswith(("p", "noon"))
    if hours > _MAX_HOUR or (half and hours > (23 if is_late else 12)):
        return None
    if half:
        hours = hours % 12 + (12 if is_late else 0)
    seconds = float(parts.get("seconds", "0").replace(",", "."))
    return HOUR * hours + 60 * int(parts.get("minutes", 0)) + seconds
