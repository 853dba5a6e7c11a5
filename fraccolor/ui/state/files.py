"""Read a user's file into work, and say how it was read. A worker can run this."""

from dataclasses import dataclass, field, replace

from fraccolor.errors import InputError
from fraccolor.graphs.choice import Choice, Offer
from fraccolor.graphs.draft import Draft
from fraccolor.graphs.formats import backdrop_tables
from fraccolor.graphs.formats.schedules.date_order import DateOrderError
from fraccolor.graphs.formats.table_file import Table
from fraccolor.graphs.formats.tables.choices import in_full
from fraccolor.graphs.formats.tables.joining import MEMBERSHIP
from fraccolor.graphs.formats.tables.kinds import KINDS
from fraccolor.graphs.reading import GraphFile, title_of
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
    alternatives: list[Offer] = field(default_factory=list)  # likewise, of a certain reading
    rows: list[list[str]] = field(default_factory=list)
    headings: list[str] = field(default_factory=list)  # one for each column
    sheets: list[str] = field(default_factory=list)
    is_parsed: bool = False
    needs_a_date_order: bool = False


def open_file(data: bytes, name: str, choice: Choice) -> Opened:
    """Read a file as the choice says. What goes wrong is told in the answer, and is not raised."""
    opened = Opened(choice=choice)
    try:
        if choice == Choice() and storage.is_saved_work(data):
            opened.work, opened.settings = storage.from_file(data)
            return opened
        file = GraphFile(data, name, choice)
        if file.table and choice.format in backdrop_tables.MASTS and choice.within is None:
            _describe(file.table, opened, by_its_verdict=False)
            usual = backdrop_tables.usual_distance(file.table, choice)
            return open_file(data, name, replace(choice, within=usual))
        _open(file, opened)
    except InputError as error:
        opened.trouble = str(error)
    return opened


def _open(file: GraphFile, opened: Opened) -> None:
    is_unaided = opened.choice == Choice()
    if file.table:
        _describe(file.table, opened, bool(file.verdict))
    if file.verdict and file.verdict.complaint:
        opened.offers = [offer for offer in file.offers() if offer.in_full.format not in KINDS]
        raise InputError(file.verdict.complaint)
    if not file.verdict:
        opened.choice = replace(opened.choice, format=file.format)
        try:
            _describe_a_backdrop(file.draft, opened)
        except DateOrderError:
            opened.offers = file.offers()
            opened.needs_a_date_order = True
            raise
    graph = file.graph()
    opened.is_certain = graph.graph.pop("certain")  # the dialog settles it
    if MEMBERSHIP in graph.graph["notices"]:  # which the page says better in the reading
        graph.graph["notices"].remove(MEMBERSHIP)

    def as_shown(offers: list[Offer]) -> list[Offer]:
        return [replace(o, in_full=opened.choice) if o.is_the_winner else o for o in offers]

    if is_unaided and not opened.is_certain:
        opened.offers = as_shown(file.offers())
    elif is_unaided and (others := file.own_offers()[1:]):
        opened.alternatives = as_shown(file.own_offers())
        titles = "; ".join(title_of(offer.format) for offer in others)
        graph.graph["notices"].append(f'Under "Read as…", it could also be {titles}.')
    opened.work = Work.of(graph)


def open_file_in_a_worker(channel: Channel, data: bytes, name: str, choice: Choice) -> None:
    channel.send(Answer(open_file(data, name, choice)))


def _describe_a_backdrop(draft: Draft, opened: Opened) -> None:
    now = opened.choice
    opened.sheets, opened.headings = opened.sheets or draft.sheets, draft.headings
    opened.choice = replace(
        now,
        sheet=now.sheet or draft.sheet,
        columns=draft.columns or None,
        header_row=draft.header_row,
        within=(draft.account.confirmed_by or now).within,
    )


def _describe(table: Table, opened: Opened, by_its_verdict: bool) -> None:
    best = table.verdict.best if by_its_verdict else None
    grid = best.grid if best else table.grids[0]
    opened.sheets, opened.is_parsed = table.sheets, grid.is_parsed
    opened.rows = [cells[:_SHOWN_COLUMNS] for _, cells in grid.sample[:_SHOWN_ROWS]]
    row = opened.choice.header_row
    header = best.header if best else opened.rows[row - 1] if row else []
    opened.headings = [*header, *[""] * (grid.width - len(header))]
    opened.choice = replace(opened.choice, sheet=table.sheet, separator=grid.separator or None)
    if best:
        opened.choice = in_full(best, table.sheet)
