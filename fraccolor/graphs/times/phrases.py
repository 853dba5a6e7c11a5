"""A cell such as "MW 9:00-9:50; F 10-11am" as phrases, with whatever in it was not understood."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from enum import Enum, auto

from fraccolor.graphs.times import durations, weekdays
from fraccolor.graphs.times.clocks import Clock, Number, clock_at
from fraccolor.graphs.times.dates import WrittenDate, date_at
from fraccolor.graphs.times.names import folded
from fraccolor.graphs.times.weekdays import Days, Spelling

Time = Clock | Number
_MAX_CHARACTERS = 1000
_LONE_NUMBER = re.compile(r"[-+]?\d{1,15}(?:[.,]\d{1,15})?")
_NUMBER = re.compile(r"\d{1,15}(?:\.\d{1,15})?")
_DASH = re.compile(r"[-\u2010-\u2015\u2212]+(?![->])")
_TO = re.compile(r"[~〜→]|-+>|(?:to|until|till|thru|through|bis|a|as|au|tot)\b")
_FILLER = re.compile(
    r"-?feira\b|[ \t,.()\[\]&+@:_、・]"
    r"|(?:and|at|on|from|every|each|weekly|uhr|hrs?|von|und|de|y|et|e)\b"
)
_SHORT_DASHED_DAYS = re.compile(r"\b[a-z]{1,2} ?- ?[a-z]{1,2}\b")
_STOP = re.compile(r"[\n;|]")


class Mark(Enum):
    """What stands between the parts of a phrase."""

    TO = auto()
    DASH = auto()  # mostly "to", but it may also list days
    SLASH = auto()  # between days it lists them, and between times it is ISO 8601's "to"
    STOP = auto()


@dataclass(frozen=True)
class Duration:
    """The length that ends an ISO 8601 period."""

    seconds: float


Token = Days | WrittenDate | Time | Duration | Mark | str


@dataclass(frozen=True)
class Phrase:
    """What is said of one meeting, or of one that recurs. Any part may be missing."""

    days: Days = frozenset()
    end_days: Days = frozenset()  # as in "Fri 22:00 - Sat 6:00"
    dates: tuple[WrittenDate, ...] = ()  # one, or the first and the last
    times: tuple[Time, ...] = ()  # one, or the start and the end
    duration: float | None = None


@dataclass
class Cell:
    """All that a cell says."""

    phrases: list[Phrase] = field(default_factory=list)
    unread: list[str] = field(default_factory=list)  # words and numbers that are in no phrase
    assumption: str = ""  # where it could be meant otherwise, as "M-W" can


def read_cell(cell: str, spelling: Spelling, is_one_moment: bool = False) -> Cell:
    """Read a cell. In one that holds a single moment, "09:00-05:00" is a time in a zone."""
    text = folded(cell[:_MAX_CHARACTERS]).strip()
    if _LONE_NUMBER.fullmatch(text):
        return Cell([Phrase(times=(Number(text),))])
    if days := weekdays.days_of_a_mask(text):
        return Cell([Phrase(days)])
    is_an_iso_period = bool(re.search(r"\d:\d\d\S*/(?:p|\d{4})", text))
    parser = _Parser(has_short_days=bool(_SHORT_DASHED_DAYS.search(text)))
    for token in _tokens(text, spelling, is_one_moment or is_an_iso_period):
        parser.take(token)
    if len(cell) > _MAX_CHARACTERS:
        parser.take(cell[_MAX_CHARACTERS:])
    return parser.finish()


def _tokens(text: str, spelling: Spelling, minus_starts_a_zone: bool) -> Iterator[Token]:
    position = 0
    date_end = None
    while position < len(text):
        token: Token | None
        if date := date_at(text, position):
            token, position = date
            date_end = position
        elif clock := clock_at(text, position, position == date_end, minus_starts_a_zone):
            token, position = clock
        else:
            token, position = _simple_token(text, position, spelling)
        if token is not None:
            yield token


def _simple_token(text: str, position: int, spelling: Spelling) -> tuple[Token | None, int]:
    """Read what is neither a date nor a clock time. Words that say nothing give None."""
    if duration := durations.ISO_DURATION.match(text, position):
        return Duration(durations.seconds_of(duration[0]) or 0), duration.end()
    if number := _NUMBER.match(text, position):
        return Number(number[0]), number.end()
    word = weekdays.WORD.match(text, position)
    if word and (days := spelling.days_of(word[0])):
        return days, word.end()
    marks = ((_FILLER, None), (_DASH, Mark.DASH), (_TO, Mark.TO), (_STOP, Mark.STOP))
    for pattern, token in marks:
        if match := pattern.match(text, position):
            return token, match.end()
    if word:
        return word[0], word.end()
    return Mark.SLASH if text[position] == "/" else text[position], position + 1


class _Parser:
    """Adds each token to the open phrase, or starts a new phrase if it has no place there."""

    def __init__(self, has_short_days: bool) -> None:
        self._has_short_days = has_short_days
        self._cell = Cell()
        self._phrase = Phrase()
        self._last: Token | None = None  # the last token that is no mark
        self._mark: Mark | None = None  # the mark since then
        self._awaits_the_end = False  # a "to" has come since the phrase's only time or date
        self._dashed_days: list[Days] = []  # the days of a run such as Mon-Fri or M-W-F

    def take(self, token: Token) -> None:
        """Take the next token of the cell."""
        if isinstance(token, Mark):
            self._mark = token
            self._awaits_the_end |= token is not Mark.STOP
            return
        if not (isinstance(token, frozenset) and self._mark is Mark.DASH):
            self._close_the_dashed_days()
        if isinstance(token, frozenset):
            self._take_days(token)
        elif isinstance(token, WrittenDate):
            self._take_a_date(token)
        elif isinstance(token, Duration):
            self._phrase = replace(self._phrase, duration=token.seconds)
        elif isinstance(token, str):
            self._take_an_unknown_word(token)
        elif isinstance(token, Number) and isinstance(self._last, str):  # as in "weeks 1-7"
            self._cell.unread.append(token.text)
            token = token.text
        else:
            self._take_a_time(token)
        self._last = token
        self._mark = None

    def finish(self) -> Cell:
        """Close the last phrase. In "Mon; Wed 9-10", both days get the times."""
        self._close_the_dashed_days()
        self._start(Phrase())
        phrases = self._cell.phrases
        for i in range(1, len(phrases)):
            if not phrases[i - 1].times and phrases[i - 1].dates[1:] and not phrases[i].dates:
                phrases[i] = replace(phrases[i], dates=phrases[i - 1].dates)  # a shared term
        for i in reversed(range(len(phrases) - 1)):
            if not phrases[i].times:
                phrases[i] = replace(phrases[i], times=phrases[i + 1].times)
        # Days that follow the last times, as in "9-10 Mon; Wed", may or may not share them.
        while phrases and phrases[0].times and not phrases[-1].times:
            phrases.pop()
            self._cell.unread.append("…")
        return self._cell

    def _start(self, phrase: Phrase) -> None:
        if self._phrase != Phrase():
            self._cell.phrases.append(self._phrase)
        self._phrase = phrase
        self._awaits_the_end = False

    def _take_an_unknown_word(self, word: str) -> None:
        if isinstance(self._last, Number) and self._phrase.times == (self._last,):  # "106 Hall"
            self._cell.unread.append(self._last.text)
            self._phrase = replace(self._phrase, times=())
        self._cell.unread.append(word)

    def _take_days(self, days: Days) -> None:
        phrase = self._phrase
        goes_on = isinstance(self._last, frozenset) and self._mark is not Mark.STOP
        is_half_done = len(phrase.times or phrase.dates) == 1
        if goes_on and self._mark is Mark.TO and isinstance(self._last, frozenset):
            days = weekdays.days_between(max(self._last), min(days))
        if not phrase.days or (goes_on and not phrase.end_days):
            self._phrase = replace(phrase, days=phrase.days | days)
        elif is_half_done and self._mark in (Mark.TO, Mark.DASH):
            self._phrase = replace(phrase, end_days=days)
            return
        else:
            self._close_the_dashed_days()
            self._start(Phrase(days))
        self._dashed_days.append(days)

    def _close_the_dashed_days(self) -> None:
        """Two days with a dash are a range. But Tue-Thu mostly, and M-Th often, is just those."""
        run = self._dashed_days
        self._dashed_days = []
        if len(run) != 2:
            return
        if len(run[0]) + len(run[1]) > 2:
            self._cell.assumption = "was read as the days that it names, and none between them"
            return
        between = weekdays.days_between(*run[0], *run[1])
        if len(between) == 3:
            self._cell.assumption = "was read as two days, and not as three"
            return
        if len(between) == 4 and self._has_short_days:
            self._cell.assumption = "was read as four days, and not as two"
        self._phrase = replace(self._phrase, days=self._phrase.days | between)

    def _take_a_date(self, date: WrittenDate) -> None:
        phrase = self._phrase
        is_after_to = self._mark not in (None, Mark.STOP) or bool(phrase.end_days)
        if not phrase.dates or (len(phrase.dates) == 1 and is_after_to):
            self._phrase = replace(phrase, dates=(*phrase.dates, date))
        else:
            self._start(Phrase(dates=(date,)))

    def _take_a_time(self, time: Time) -> None:
        phrase = self._phrase
        if not phrase.times or (len(phrase.times) == 1 and self._awaits_the_end):
            self._phrase = replace(phrase, times=(*phrase.times, time))
            self._awaits_the_end = False
        elif isinstance(self._last, frozenset | WrittenDate):  # as in "9-10 MW, 10-11 F"
            self._start(Phrase(times=(time,)))
        else:  # as in "MW 9-10, 14-15"
            self._start(Phrase(phrase.days, dates=phrase.dates, times=(time,)))
