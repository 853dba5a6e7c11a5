"""The cells of a schedule, read row by row, with a doubt for whatever was not read in full."""

import re
from collections import Counter

from fraccolor.errors import InputError
from fraccolor.graphs.draft import quoted
from fraccolor.graphs.formats.schedules.doubts import Doubts
from fraccolor.graphs.formats.schedules.plan import SchedulePlan
from fraccolor.graphs.formats.tables.columns import Column, is_a_zone, says_no_time
from fraccolor.graphs.times.phrases import Cell, Phrase

_DITTO = ('"', "''", "〃", "”", "ditto")


class NoTimeError(Exception):
    """The row does not say when it is, and is left out."""


class Cells:
    """A cursor on one row of a schedule."""

    def __init__(self, plan: SchedulePlan, doubts: Doubts) -> None:
        self.line = 0
        self._row: list[str] = []
        self._plan = plan
        self._doubts = doubts
        rows = [row for _, row in plan.records.rows]
        self._uses = Counter(row[column.place] for row in rows for column in plan.used)
        self._merged = [column for column in plan.calendar if _has_merged_cells(plan, column)]
        self._above: dict[Column, str] = {}
        self._read: dict[tuple[Column, str], Cell] = {}
        # For what was left over beside a time, the first line, column and cell that had it.
        self._beside_times: dict[tuple[str, ...], tuple[int, Column, str]] = {}

    def move_to(self, line: int, row: list[str]) -> None:
        """Go on to the next row."""
        self.line = line
        self._row = row
        for column in self._plan.calendar:
            if not self._is_as_above(column):
                self._above[column] = row[column.place]

    def text(self, column: Column) -> str:
        """Give a cell, or the one above it for a ditto mark or a merged cell."""
        if column not in self._above or not self._is_as_above(column):
            return self._row[column.place]
        self.doubt(self._above[column], "was taken from the row above")
        return self._above[column]

    def phrases(self, column: Column, may_hold_remarks: bool = False) -> list[Phrase]:
        """Read a cell. One that is empty, or such as TBA, has no phrases."""
        text = self.text(column)
        if (column, text) not in self._read:
            self._read[column, text] = column.read(text)
        cell = self._read[column, text]
        if not cell.phrases or re.fullmatch(r"t\.b\.[acd]\.?", text, re.I):
            self._check_that_it_means_no_time(text, may_hold_remarks)
            return []
        if column in self._plan.times:
            self._beside_times.setdefault(tuple(cell.unread), (self.line, column, text))
        elif cell.unread:
            self.doubt_the_rest_of(column)
        if cell.assumption:
            self.doubt(text, cell.assumption)
        return cell.phrases

    def doubt(self, text: str, remark: str) -> None:
        """Note a doubt about some text of this row."""
        self._doubts.add(self.line, text, remark)

    def doubt_the_rest_of(self, column: Column) -> None:
        """Note that this row's cell was only partly read."""
        self.doubt(self.text(column), _partly_read(column))

    def doubt_what_stood_beside_times(self) -> None:
        """Do so after the last row. One zone beside every time, such as "EST", changes nothing."""
        if len(self._beside_times) == 1 and is_a_zone(" ".join(*self._beside_times)):
            return
        for words, (line, column, text) in self._beside_times.items():
            if words:
                self._doubts.add(line, text, _partly_read(column))

    def unreadable(self, text: str) -> InputError:
        """Word the refusal of some text of this row."""
        return InputError(
            f"Line {self.line}: {quoted(text)} is not a clock time, a day, a date or a number."
        )

    def _is_as_above(self, column: Column) -> bool:
        text = self._row[column.place]
        return text.lower() in _DITTO or (not text and column in self._merged)

    def _check_that_it_means_no_time(self, text: str, may_be_a_remark: bool) -> None:
        """An unknown word that recurs, or is a remark such as "Sick", does. Others are slips."""
        if says_no_time(text):
            return
        if re.search(r"\d", text) or not (self._uses[text] > 1 or may_be_a_remark):
            raise self.unreadable(text)
        self.doubt(text, "was not understood")


def _partly_read(column: Column) -> str:
    return f"under {quoted(column.title)} was only partly read"


def _has_merged_cells(plan: SchedulePlan, column: Column) -> bool:
    """A day that is written once, beside the first of its rows, holds for the rows below."""
    rows = [row for _, row in plan.records.rows]
    filled = [row[column.place] for row in rows if row[column.place]]
    timed = [row for row in rows if not says_no_time(row[plan.times[0].place])]
    blanks = sum(not row[column.place] for row in timed)
    is_written_once = len(set(filled)) == len(filled) and bool(rows[0][column.place])
    return column not in plan.ticks and is_written_once and 3 * blanks >= len(timed) > 0
