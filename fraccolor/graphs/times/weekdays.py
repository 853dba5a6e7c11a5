"""Days of the week, written as MWF, TuTh, Mo/We or whole names. Monday is 0."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

from fraccolor.graphs.times.names import WEEKDAYS, folded, with_short_forms

Days = frozenset[int]
SHORT_NAMES = ("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun")
WORD = re.compile(r"[^\W\d_]+")
_SUNDAY = 6
_MAX_LETTERS = 30
_GROUPS = {
    "daily": range(7),
    "everyday": range(7),
    "weekdays": range(5),
    "weekend": range(5, 7),
    "weekends": range(5, 7),
}
# In a range, "to" is no Swedish Thursday, and the "m" of "p.m." no Monday.
_PART_OF_A_TIME = re.compile(
    r"(?<=\d) ?[ap]\.? ?m\b|(?<=\d)[aphtz]\b|(?<=\d)[ht](?=\d)| (to|on) (?=\d)"
)
# Each day has its own place, as in "M-W-F--" or "-T-T---".
_MASK = re.compile(r"[-_.*m][-_.*t][-_.*w][-_.*trh][-_.*f](?:[-_.*s][-_.*su])?")


@dataclass(frozen=True, eq=False)
class Spelling:
    """One way to write the days. A whole column is read in one, since "TH" or "Do" depend on it."""

    # What each form can mean, the likeliest first: the second T of "MTWTF" is Thursday.
    forms: Mapping[str, tuple[int, ...]]

    @cached_property
    def starts(self) -> set[str]:
        """The first one or two letters of each form."""
        return {form[:2] for form in self.forms}

    def days_of(self, word: str) -> Days:
        """Read one folded word, which may be a run of days. What is no day gives none."""
        return _days_of(self, word)


def _spelling(names: str, **more: tuple[int, ...]) -> Spelling:
    whole = folded(names).split()
    places = with_short_forms(whole, shortest=2)
    plurals = {f"{name}s": day for day, name in enumerate(whole) if len(name) > 5}
    return Spelling({form: (day,) for form, day in (plurals | places).items()} | more)


ENGLISH = _spelling(
    WEEKDAYS["English"], m=(0,), t=(1, 3), w=(2,), weds=(2,), r=(3,), f=(4,), s=(5, 6), u=(6,)
)
_WITH_R = _spelling("m t w r f s u")  # in which "SU" is the weekend
_FOREIGN = [_spelling(names) for language, names in WEEKDAYS.items() if language != "English"]
_SPELLINGS = (ENGLISH, _spelling("m t w h f s u"), *_FOREIGN)


def spelling_of(cells: Sequence[str]) -> Spelling:
    """Find the spelling that reads most of the words in these cells."""
    texts = [_PART_OF_A_TIME.sub(" ", folded(cell[:200])) for cell in cells]
    words = {word for text in texts for word in WORD.findall(text)}

    read: dict[Spelling, list[str]] = {}
    for word in words:
        for spelling in _spellings_of(word):
            read.setdefault(spelling, []).append(word)

    def count(spelling: Spelling) -> int:
        own = read.get(spelling, [])
        # In so many languages, one word such as "soon" may be a run of days by chance.
        is_by_chance = len(own) == 1 and own[0] not in spelling.forms and len(own[0]) > 3
        return 0 if is_by_chance and spelling in _FOREIGN else len(own)

    has_an_r = any(re.search("(?<!f)r", word) for word in read.get(_WITH_R, ()))
    is_in_letters = has_an_r and not any("Su" in cell or "Tu" in cell for cell in cells)
    return max((_WITH_R, *_SPELLINGS) if is_in_letters else _SPELLINGS, key=count)


@lru_cache(maxsize=10_000)
def _spellings_of(word: str) -> list[Spelling]:
    """List the spellings in which a word is one day or several."""
    likely = (s for s in (_WITH_R, *_SPELLINGS) if s is ENGLISH or {word[:1], word[:2]} & s.starts)
    return [spelling for spelling in likely if spelling.days_of(word)]


def days_of_a_mask(text: str) -> Days:
    """Read a folded cell in which each day has its place. Any other cell gives no days."""
    is_a_mask = _MASK.fullmatch(text) and len(re.findall("[-_.*]", text)) > 1
    return frozenset(day for day, mark in enumerate(text) if is_a_mask and mark.isalpha())


def days_between(first: int, last: int) -> Days:
    """List the days from one to another, through Sunday if need be."""
    return frozenset((first + step) % 7 for step in range((last - first) % 7 + 1))


@lru_cache(maxsize=50_000)
def _days_of(spelling: Spelling, word: str) -> Days:
    if word in _GROUPS and spelling is ENGLISH:
        return frozenset(_GROUPS[word])
    if len(word) > _MAX_LETTERS:
        return frozenset()
    return frozenset(_run_of_days(spelling, word, after=None) or ())


def _run_of_days(spelling: Spelling, word: str, after: int | None) -> list[int] | None:
    """Split a word into days in the order of the week, which may start with Sunday."""
    if not word:
        return []
    for length in range(len(word), 0, -1):
        for day in spelling.forms.get(word[:length], ()):
            if after is not None and day <= after:
                continue
            place = -1 if after is None and day == _SUNDAY else day
            rest = _run_of_days(spelling, word[length:], place)
            if rest is not None:
                return [day, *rest]
    return None
