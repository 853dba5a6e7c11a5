"""An SQLite file from anywhere: a copy in memory, of which only stored rows are ever read."""

import sqlite3
from collections.abc import Iterator, Sequence
from typing import Any

from fraccolor.errors import InputError, TooLargeError
from fraccolor.graphs.draft import quoted
from fraccolor.graphs.limits import MOST_BYTES, check_byte_count

MARK = b"SQLite format 3\x00"
_STEPS_PER_CHECK = 10_000
_MAX_CHECKS = 10_000
_ALLOWED = (sqlite3.SQLITE_SELECT, sqlite3.SQLITE_READ, sqlite3.SQLITE_PRAGMA)


class Database:
    """No view, trigger, virtual table, computed column or function of the file is run."""

    def __init__(self, data: bytes) -> None:
        # SQLite reads the missing end of a page as zeros, and so as rows with no values.
        page_bytes = int.from_bytes(data[16:18])
        if not page_bytes or len(data) % (2**16 if page_bytes == 1 else page_bytes):
            raise sqlite3.DatabaseError("cut short")
        self._checks = 0
        self._connection = sqlite3.connect(":memory:")
        # A copy in memory cannot have a write-ahead log, so the header must not ask for one.
        self._connection.deserialize(data[:18] + b"\x01\x01" + data[20:])
        self._connection.text_factory = lambda text: text.decode(errors="replace")
        self._connection.setlimit(sqlite3.SQLITE_LIMIT_LENGTH, MOST_BYTES)
        self._connection.set_progress_handler(self._is_overdue, _STEPS_PER_CHECK)
        self._connection.set_authorizer(_authorize)
        for setting in ("trusted_schema = OFF", "query_only = ON", "cell_size_check = ON"):
            self._connection.execute(f"PRAGMA {setting}")
        listed = self._connection.execute("SELECT name, sql FROM sqlite_master")
        self._tables = {
            str(name).lower()
            for name, sql in listed
            if str(sql).upper().split()[:2] == ["CREATE", "TABLE"]
        }

    def close(self) -> None:
        """Free the copy."""
        self._connection.close()

    def has_table(self, table: str) -> bool:
        """Say whether there is a table of stored rows with this name."""
        return table.lower() in self._tables

    def columns(self, table: str) -> dict[str, bool]:
        """Name a table's stored columns, and say of each whether it is in the primary key."""
        if not self.has_table(table):
            raise InputError(
                f"{quoted(table)} is a view or is missing, and only tables are read. "
                "Export it as a layer of its own."
            )
        listed = self._connection.execute(f"PRAGMA table_info({_identifier(table)})")
        return {name: bool(in_key) for _, name, _, _, _, in_key in listed}

    def rows(self, table: str, columns: Sequence[str]) -> Iterator[tuple[Any, ...]]:
        """Give these columns of each row, up to the limit on size."""
        stored = {name.lower() for name in self.columns(table)}
        if not stored.issuperset(name.lower() for name in columns):
            raise sqlite3.DatabaseError("a column is missing")
        names = ", ".join(map(_identifier, columns))
        size = 0
        try:
            for row in self._connection.execute(f"SELECT {names} FROM {_identifier(table)}"):
                # A column's default is stored once, and read in every row.
                size += sum(len(value) if isinstance(value, str | bytes) else 1 for value in row)
                check_byte_count(size)
                yield row
        except sqlite3.OperationalError as error:
            if self._checks > _MAX_CHECKS:
                raise TooLargeError("The database has too many rows to read.") from error
            raise

    def _is_overdue(self) -> bool:
        self._checks += 1
        return self._checks > _MAX_CHECKS


def _authorize(action: int, _what: Any, _detail: Any, _schema: Any, view: str | None) -> int:
    return sqlite3.SQLITE_OK if action in _ALLOWED and view is None else sqlite3.SQLITE_DENY


def _identifier(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'
