"""Read a user's file into work, and say how it was read. A worker can run this."""

from dataclasses import dataclass, field, replace

from fraccolor.errors import InputError
from fraccolor.graphs.formats.table_file import Table
from fraccolor.graphs.formats.tables.choices import Choice, in_full
from fraccolor.graphs.formats.tables.offers import Offer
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
    is_certain: bool = True
    offers: list[Offer] = field(default_factory=list)  # of a guess, the winner among them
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
        graph = file.graph()
        opened.is_certain = graph.graph.pop("certain")  # the dialog settles it
        opened.work = Work.of(graph)
        if file.table and not opened.is_certain and choice == Choice():
            opened.offers = [
                replace(o, in_full=opened.choice) if o.is_the_winner else o
                for o in file.table.offers()
            ]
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
        opened.choice = in_full(best, table.sheet)
