"""The files in a zip archive, unpacked in memory and within the limit on size."""

import io
import zipfile
import zlib
from pathlib import PurePosixPath

from fraccolor.errors import InputError
from fraccolor.graphs.draft import quoted
from fraccolor.graphs.limits import check_byte_count
from fraccolor.graphs.source import Source

_ERRORS = (zipfile.BadZipFile, zlib.error, EOFError, OSError, ValueError, NotImplementedError)
_IS_LOCKED = 0x1
_IS_UTF8 = 0x800


class Archive:
    """A source's files. There are none if it is no archive, a damaged one, or a workbook."""

    def __init__(self, source: Source) -> None:
        self._entries: dict[PurePosixPath, zipfile.ZipInfo] = {}
        if not source.data.startswith(b"PK\x03\x04"):
            return
        try:
            self._zip = zipfile.ZipFile(io.BytesIO(source.data))
        except _ERRORS:
            return
        if "[Content_Types].xml" in self._zip.namelist():
            return
        for entry in self._zip.infolist():
            path = PurePosixPath(_name_of(entry).replace("\\", "/"))
            is_from_macos = "__MACOSX" in path.parts or path.name.startswith("._")
            if path.name and not entry.is_dir() and not is_from_macos:
                self._entries[path] = entry
        self._by_lower_case = {str(path).lower(): path for path in self._entries}

    def paths(self, *suffixes: str) -> list[PurePosixPath]:
        """List the files with one of these suffixes, in capitals or not."""
        return [path for path in self._entries if path.suffix.lower() in suffixes]

    def beside(self, path: PurePosixPath, suffix: str) -> bytes | None:
        """Unpack the file of the same name with another suffix, if there is one."""
        other = self._by_lower_case.get(str(path.with_suffix(suffix)).lower())
        return None if other is None else self.read(other)

    def check_size(self) -> None:
        """Refuse an archive that is too large when it is unpacked."""
        check_byte_count(sum(entry.file_size for entry in self._entries.values()))

    def read(self, path: PurePosixPath) -> bytes:
        """Unpack a file, and never more of it than the archive declares."""
        entry = self._entries[path]
        check_byte_count(entry.file_size)
        if entry.flag_bits & _IS_LOCKED:
            raise InputError("The zip archive has a password. Zip its files again without one.")
        # Python unpacks the other methods with no limit on size.
        if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise InputError("The zip archive is packed in an unusual way. Zip its files again.")
        try:
            with self._zip.open(entry) as file:
                return file.read(entry.file_size + 1)
        except _ERRORS as error:
            raise InputError(f"The zip archive is damaged at {quoted(path.name)}.") from error


def _name_of(entry: zipfile.ZipInfo) -> str:
    """Give a file's name. Many archivers write UTF-8 and do not say so."""
    if entry.flag_bits & _IS_UTF8:
        return entry.filename
    try:
        return entry.filename.encode("cp437").decode()
    except UnicodeError:
        return entry.filename
