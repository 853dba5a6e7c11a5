"""The last file that was given, and the question of how to read it."""

from fraccolor.graphs.choice import Choice, Offer
from fraccolor.graphs.formats import database
from fraccolor.solving.workers.job import Job
from fraccolor.ui.state.carrying import carried_over
from fraccolor.ui.state.files import Opened, open_file, open_file_in_a_worker
from fraccolor.ui.state.session import PageState, Session

# Anything larger, or packed, is read in a worker, where it holds up nobody else.
_SMALL_BYTES = 100_000
_PACKED = (b"\x1f\x8b", b"PK\x03\x04", database.MARK)
_SECONDS = 120


class UploadState(PageState):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.name, self.file_id = "", ""
        self.data: bytes | None = None
        self.serial = 0  # counts the files
        self.is_new = self.is_asking = False
        self.offers: list[Offer] = []  # the likeliest readings of a file that does not say
        self.choice = Choice()
        self._opened: tuple[Choice, Opened] | None = None
        self._accepted: tuple[Opened, int] | None = None  # a reading, and the epoch that it began

    def receive(self, name: str, data: bytes) -> None:
        self.name, self.data, self.is_new = name, data, True
        self.choice, self._opened = Choice(), None
        self.serial += 1

    def take_new_file(self) -> None:
        """A refusal leaves the current graph and its result as they were."""
        opened, self.is_new = self.opened, False
        self.offers = opened.offers
        self.is_asking = not opened.is_certain or bool(opened.trouble and opened.rows)
        if not self.is_asking:
            self.accept()
        elif self.offers and not self.offers[0].is_the_winner:
            self.choice = self.offers[0].in_full

    @property
    def opened(self) -> Opened:
        """The file as the current choice reads it."""
        if self._opened is None or self._opened[0] != self.choice:
            self._opened = self.choice, self._read()
        return self._opened[1]

    def accept(self) -> None:
        opened, self.is_asking = self.opened, False
        if opened.work is None:
            self.session.message = f"{self.name} was not opened. {opened.trouble}"
            return
        if opened.settings:  # saved work brings its own rules
            self.session.open(opened.work)
            self.session.settings, self.data = opened.settings, None
            return
        work, notice = carried_over(self.session.work, opened.work)
        self.session.open(work)
        self.session.notice = notice
        self.session.was_corrected = work.drawn  # by what was carried over
        self._accepted = opened, self.session.epoch

    def dismiss(self) -> None:
        opened, self.is_asking = self.opened, False
        if self._accepted != (opened, self.session.epoch):
            way_on = opened.trouble or 'Choose how to read it with "Read as…" in the sidebar.'
            self.session.message = f"{self.name} was not opened. {way_on}"

    def reconsider(self) -> None:
        self.offers = self.offers or self.opened.alternatives
        self.is_asking = True

    def _read(self) -> Opened:
        arguments = self.data or b"", self.name, self.choice
        if len(arguments[0]) <= _SMALL_BYTES and not arguments[0].startswith(_PACKED):
            return open_file(*arguments)
        job = Job(
            open_file_in_a_worker, *arguments, seconds_allowed=_SECONDS, owner=self.session.owner
        )
        job.start().wait()
        late = f"Reading it took longer than this server's {job.seconds_allowed:g} s."
        return job.answer or Opened(trouble=str(job.error or late), choice=self.choice)
