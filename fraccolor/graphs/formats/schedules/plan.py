"""Which columns of a table say when each row is."""

from dataclasses import dataclass

from fraccolor.graphs.formats.tables.columns import Column, Holds
from fraccolor.graphs.formats.tables.records import Records

RANGES = (Holds.RANGES, Holds.DATE_RANGES, Holds.NUMBER_RANGES)
DATES = (Holds.DATES, Holds.DATE_RANGES)


@dataclass(frozen=True)
class SchedulePlan:
    """The columns that a schedule is read from. It has a start, or else ranges."""

    records: Records
    start: Column | None = None
    end: Column | None = None
    duration: Column | None = None
    ranges: tuple[Column, ...] = ()  # several, if each has days of its own
    days: Column | None = None  # weekdays, or labels such as "Day 2"
    last_days: Column | None = None  # of the ends, beside "Start day"
    terms: Column | None = None  # rows in different ones never clash
    ticks: tuple[Column, ...] = ()  # one for each weekday
    dates: tuple[Column, ...] = ()  # one, or the first and the last
    name: Column | None = None
    is_stated: bool = True  # by the header or the user

    @property
    def times(self) -> tuple[Column, ...]:
        """The columns of the start and the end, in whichever form."""
        return tuple(filter(None, (self.start, self.end, self.duration, *self.ranges)))

    @property
    def calendar(self) -> tuple[Column, ...]:
        """The columns that say on which days those times hold."""
        return tuple(filter(None, (self.days, self.last_days, *self.ticks, *self.dates)))

    @property
    def used(self) -> tuple[Column, ...]:
        """All the columns that bear on the graph."""
        return (*filter(None, [self.terms]), *self.calendar, *self.times)

    @property
    def is_evident(self) -> bool:
        """Whether nothing else could be meant: it is stated, or bare clock times stand alone."""
        return self.is_stated or (self.holds is Holds.CLOCKS and not self.records.header)

    @property
    def holds(self) -> Holds:
        """What the starts are."""
        return self.times[0].holds
