"""From a file to the grids that it could be, and from the winning reading to a draft."""

import contextlib
import re
from dataclasses import replace
from functools import partial

from fraccolor.errors import InputError, TooLargeError
from fraccolor.graphs.choice import MOST_OFFERS, Choice, Offer
from fraccolor.graphs.draft import Draft, quoted, some_of
from fraccolor.graphs.formats.notations import brackets, literals, yaml_data
from fraccolor.graphs.formats.notations.parts import Parts
from fraccolor.graphs.formats.notations.values import IncompleteError
from fraccolor.graphs.formats.tables import workbook
from fraccolor.graphs.formats.tables.cells import Text
from fraccolor.graphs.formats.tables.certainty import Evidence, rule_that_holds
from fraccolor.graphs.formats.tables.columns import Column
from fraccolor.graphs.formats.tables.grid import Grid, Row
from fraccolor.graphs.formats.tables.headers import understand
from fraccolor.graphs.formats.tables.joining import counts_of, draft_of
from fraccolor.graphs.formats.tables.offers import offers
from fraccolor.graphs.formats.tables.reading import Reading
from fraccolor.graphs.formats.tables.readings import as_the_header_says, numbers_its_rows
from fraccolor.graphs.formats.tables.unused import finer_than, passed_over_by
from fraccolor.graphs.formats.tables.verdict import Verdict, judge
from fraccolor.graphs.source import Source

_ONLY_IN_NOTATIONS = re.compile(r"""\A\{\s*["']|\A\[\s*[\[{]|:[^\n:]*+\n\s++- """)


class Table:
    def __init__(self, source: Source, choice: Choice) -> None:
        self.sheets: list[str] = []  # of a workbook, or a notation's parts that could be the graph
        self.sheet: str | None = None
        self._source, self._choice = source, choice
        self._rival_sheets: list[str] = []
        self._workbook: dict[str, list[Row]] = {}
        self._text: Text | None = None
        self._notation_error: InputError | None = None
        if workbook.is_workbook(source):
            self.grids = [self._sheet(source, choice.sheet)]
        else:
            self.grids = self._text_grids(source, choice.separator)
        if choice.sheet is not None and choice.sheet != self.sheet:
            there = f"It has {some_of(self.sheets)}." if any(self.sheets) else "It is one table."
            raise InputError(f"The file has no sheet or key {quoted(choice.sheet)}. {there}")
        if choice.separator and not self._text:
            raise InputError("A workbook has cells, and no separator.")
        if any(set(cells) <= {"...", "..", "⋮"} for _, cells in self.grids[0].sample[1:-1]):
            raise IncompleteError
        self.verdict = judge(self.grids, choice, source.suffix)
        self.verdict.is_open |= bool(self._rival_sheets) and self.grids[0].is_parsed
        if self.verdict.complaint and self._notation_error:
            self.verdict.complaint = str(self._notation_error)
        first = [cell.lower() for cell in self.grids[0].sample[0][1][:2]]
        best = self.verdict.best
        if self.grids[0].least_height == 1 and not (choice.format or self.grids[0].is_parsed):
            header = understand(self.grids[0].sample[0][1])
            if header and (header.names_the_ends or header.layout != "edges"):
                self.verdict = Verdict(complaint="The table has a header but no rows.")
        if first == ["id", "label"] and not (choice.format or (best and _is_named(best))):
            self.verdict = Verdict(
                complaint="This table lists vertices (Id, Label) and no edges. "
                "Export the table of edges instead."
            )

    def certain_by(self, draft: Draft) -> str | None:
        """The rule by which the winner, which gave this draft, is certain."""
        assert self.verdict.trial
        has_rivals = bool(self.verdict.rivals or self._rival_sheets)
        return rule_that_holds(
            Evidence(self.verdict.trial, draft, self._choice, self._source.suffix, has_rivals)
        )

    def offers(self) -> list[Offer]:
        choice = replace(self._choice, sheet=self.sheet) if self._rival_sheets else self._choice
        found = offers(self.grids, choice, self._source.suffix, self.verdict)
        others: list[Offer] = []
        for sheet in self._rival_sheets[: MOST_OFFERS - 1]:
            with contextlib.suppress(InputError):
                table = Table(
                    Source(self._source.data, self._source.name), replace(choice, sheet=sheet)
                )
                others += [
                    replace(o, is_the_winner=False) for o in table.offers() if o.is_the_winner
                ]
        kept = sorted(found, key=lambda offer: not offer.is_the_winner)[: MOST_OFFERS - len(others)]
        return [offer for offer in found if offer in kept] + others

    def comments_among_the_rows(self) -> list[str]:
        """Name a comment below the first row that may be data, such as "#MeToo,9:00,10:00"."""
        comments = self._text.first_comments if self._text else {}
        for line, text in comments.items():
            is_a_day = Column(0, "day", [text.lstrip("#%/ ")]).tells_when
            is_like_a_row = self.grids[0].separator in text and re.search(r"\d", text)
            if line > self.grids[0].sample[0][0] and (is_a_day or is_like_a_row):
                return [f"Line {line}: {quoted(text)} was taken for a comment."]
        return []

    def rival_grids(self) -> dict[str, Grid]:
        """Give the first few of a workbook's other tables, unless its sheet was chosen."""
        names = [name for name in self._rival_sheets if name in self._workbook]
        return {
            name: Grid(partial(self._workbook.__getitem__, name))
            for name in names[: MOST_OFFERS - 1]
        }

    def draft(self, reading: Reading) -> Draft:
        grid = reading.grid
        draft = draft_of(reading, grid.rows(reading.top))
        titles = reading.top - (_is_named(reading) or _has_labels(reading))
        for i, (number, cells) in enumerate(grid.sample[:titles]):
            counts = counts_of(reading) and i == reading.top - 1 - reading.has_header
            what = "the counts" if counts else "a heading"
            row = quoted(" ".join(cells))
            draft.notices.append(f"Line {number}, {row}, was taken for {what}, not data.")
        unused = len(reading.header) - grid.left - len(reading.key) - len(reading.columns)
        if numbers_its_rows(reading) and grid.left not in (*reading.key, *reading.columns):
            draft.notices.append("The first column numbers the rows, and was dropped.")
        elif reading.kind in ("membership", "rosters", "adjacency") and unused > 0:
            key = quoted(reading.owner(reading.header).replace("\t", " + "))
            draft.notices.append(f"Rows were told apart by {key}. Some columns were not used.")
        # Once the kind is named, a column of dates can no longer make a schedule of the table.
        is_chosen = bool(self._choice.columns)
        draft.account.doubt(passed_over_by(reading), is_chosen or bool(self._choice.format))
        draft.account.doubt(finer_than(reading), is_chosen)
        draft.notices += grid.notices
        draft.weighted |= grid.weighted
        if grid.errors:
            draft.notices.append(f"Errors were taken as empty cells: {some_of([*grid.errors])}.")
        if self._text and not grid.is_parsed:
            draft.weighted |= self._text.had_attributes
            if self._text.comments:
                draft.notices.append(f"Comment lines were skipped ({self._text.comments:,}).")
        return draft

    def _sheet(self, source: Source, chosen: str | None) -> Grid:
        self._workbook = sheets = workbook.read_sheets(source, chosen)
        self.sheets = list(sheets)
        self.sheet = name = chosen if chosen in sheets else workbook.likeliest_sheet(sheets)
        self._rival_sheets = [] if chosen else workbook.rival_sheets(sheets, name)
        grid, read = Grid(lambda: sheets[name]), quoted(name)
        cells = {cell for _, row in sheets[name] for cell in row}
        for other in sheets:
            ids = workbook.vertices_in(other, sheets[other]) if other != name else []
            if cells.intersection(ids) and not grid.vertices:
                grid.vertices, read = ids, f"{read}, with the vertices in {quoted(other)},"
        if len(sheets) > 1:
            source.notices.append(f"Of {len(sheets)} sheets, only {read} was read.")
        return grid

    def _text_grids(self, source: Source, separator: str | None) -> list[Grid]:
        self._text = text = Text(source)
        can_be_a_notation = source.head and not (separator or text.has_tuple_names)
        if can_be_a_notation and (parts := self._notation(source)):
            self.sheets, chosen = parts.names, self._choice.sheet
            self.sheet = chosen if chosen in parts.names else parts.likely[0]
            self._rival_sheets = [] if chosen else parts.likely[1:]
            if self._rival_sheets and self._choice.format:
                raise InputError(
                    f"The file has several lists that could be its edges: "
                    f"{some_of(parts.likely)}. Choose one as the sheet."
                )
            return [parts.grid(self.sheet)]
        likeliest, *others = [separator] if separator else text.separators()
        grids = [text.grid(likeliest)]
        for other in others:
            with contextlib.suppress(InputError):
                grids.append(text.grid(other))
        for grid in grids:
            grid.count, grid.edge_count = text.counts.get("vertices"), text.counts.get("edges")
        return grids

    def _notation(self, source: Source) -> Parts | None:
        """A table's first name may start with a bracket too, so that alone settles nothing."""
        is_code, is_bracketed = (
            brackets.has_statements(source.head),
            brackets.starts_with_a_bracket(source.head),
        )
        is_certain = is_code or source.suffix in (".json", ".yaml")
        is_certain |= bool(_ONLY_IN_NOTATIONS.search(source.head[:20_000]))
        if data := literals.from_json(source):
            return Parts(data)
        try:
            if yaml_data.recognizes(source) and not (is_code or is_bracketed):
                return Parts(yaml_data.parse(source.text))
            if is_certain or is_bracketed:
                return Parts(literals.from_python(source.text) or brackets.parse(source.text))
        except InputError as error:
            if is_certain or isinstance(error, TooLargeError | IncompleteError):
                raise
            self._notation_error = error
        return None


def _is_named(reading: Reading) -> bool:
    return reading.has_header and any(as_the_header_says(reading))


def _has_labels(reading: Reading) -> bool:
    return reading.has_header and reading.kind in (
        "matrix",
        "ticks",
        "ticks-rows",
        "roster-columns",
    )
