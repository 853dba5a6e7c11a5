"""Read a user's file into work, and say how it was read. A worker can run this."""

from dataclasses import dataclass, field, replace

from fraccolor.errors import InputError
from fraccolor.graphs.formats.table_file import Table
from fraccolor.graphs.formats.tables.choices import Choice
from fraccolor.graphs.formats.tables.reading import Reading
from fraccolor.graphs.reading import GraphFile
from fraccolor.solving.workers.messages import Answer, Channel
from fraccolor.ui.state import storage
from fraccolor.ui.state.work import Settings, Work

_SHOWN_ROWS, _SHOWN_COLUMNS = 7, 12


@dataclass
class Opened:
    work: Work | None = None
    settings: Settings | None = None  # of saved work
    trouble: str = ""
    # Of a table:
    choice: Choice = field(default_factory=Choice)  # the reading that was used, in full
    rivals: list[Choice] = field(default_factory=list)
    rows: list[list[str]] = field(default_factory=list)
    headings: list[str] = field(default_factory=list)  # one for each column
    sheets: list[str] = field(default_factory=list)
    is_parsed: bool = False


def open_file(data: bytes, name: str, choice: Choice) -> Opened:
    opened = Opened(choice=choice)
    try:
        if choice == Choice() and storage.is_saved_work(data):
            opened.work, opened.settings = storage.from_file(data)
            return opened
        file = GraphFile(data, name, choice)
        if file.table:
            _describe(file.table, opened)
            if file.table.verdict.complaint:
                raise InputError(file.table.verdict.complaint)
        else:
            opened.choice = Choice(file.format)
        opened.work = Work.of(file.graph())
    except InputError as error:
        opened.trouble = str(error)
    return opened


def open_file_in_a_worker(channel: Channel, data: bytes, name: str, choice: Choice) -> None:
    channel.send(Answer(open_file(data, name, choice)))


def _describe(table: Table, opened: Opened) -> None:
    best = table.verdict.best
    grid = best.grid if best else table.grids[0]
    opened.sheets, opened.is_parsed = table.sheets, grid.is_parsed
    opened.rows = [cells[:_SHOWN_COLUMNS] for _, cells in grid.sample[:_SHOWN_ROWS]]
    row = opened.choice.header_row
    header = best.header if best else opened.rows[row - 1] if row else []
    opened.headings = [*header, *[""] * (grid.width - len(header))]
    opened.choice = replace(opened.choice, sheet=table.sheet, separator=grid.separator or None)
    if best:
        opened.choice = _as_choice(best, table.sheet)
        opened.rivals = [_as_choice(rival, table.sheet) for rival in table.verdict.rivals]


def _as_choice(reading: Reading, sheet: str | None) -> Choice:
    """One that gives this reading and no other."""
    return Choice(
        reading.kind,
        tuple(i + 1 for i in (*reading.key, *reading.columns)),
        sheet,
        reading.grid.separator or None,
        reading.top * reading.has_header,
        exactly=(reading.top, len(reading.key), reading.splits_cells),
    )
