"""A file's bytes, unpacked and decoded. This is the one place that knows about encodings."""

import codecs
import gzip
import io
import json
import re
import zlib
from collections.abc import Iterator
from functools import cached_property
from pathlib import PurePath
from typing import Any

import numpy as np

from fraccolor.errors import InputError
from fraccolor.graphs.limits import MOST_BYTES, check_byte_count, check_depth

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DECLARED = re.compile(rb"""\s*<\?xml[^>]{0,200}encoding=["']([\w.-]+)["']""")
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x1f]")
_WINDOWS_1252 = {
    0xDC00 + byte: bytes([byte]).decode("cp1252", errors="ignore") or chr(byte)
    for byte in range(128, 256)
}


_STRING = re.compile(r'"(?:[^"\\]++|\\.)*+"?', re.S)


class Repeated(dict[str, Any]):
    """A JSON object in which a key stands twice."""

    listed: list[str]


class Source:
    def __init__(self, data: bytes, name: str = "") -> None:
        check_byte_count(len(data))
        self.name = name
        self.notices: list[str] = []
        path = PurePath(name.lower())
        self.suffix = (path.with_suffix("") if path.suffix == ".gz" else path).suffix
        self.data = _unzipped(data) if data.startswith(b"\x1f\x8b") else data

    @cached_property
    def text(self) -> str:
        """With "\\n" for every kind of line end."""
        text = self._decoded().replace("\r\n", "\n").replace("\r", "\n")
        text = text.lstrip("\ufeff").rstrip("\x1a\x00")
        if text.lstrip().startswith("```"):  # pasted with its Markdown fence
            text = re.sub(r"(?m)^ *```\w* *$", "", text)
        if control := _CONTROL.search(text):
            line = text.count("\n", 0, control.start()) + 1
            raise InputError(
                f"Line {line}: the file holds binary data, not text. "
                "Save the graph as CSV, xlsx, GraphML or DIMACS."
            )
        return text

    @cached_property
    def head(self) -> str:
        """Enough of the text to recognize a format by."""
        return self.text[:200_000].lstrip()

    @cached_property
    def json(self) -> Any:
        """Numbers keep their spelling, as text."""
        return parse_json(self.text, parse_int=str, parse_float=str, object_pairs_hook=_object)

    def lines(self, comments: tuple[str, ...] = ()) -> Iterator[tuple[int, str]]:
        """Each line that is neither empty nor a comment, trimmed, with its number."""
        for number, raw in enumerate(io.StringIO(self.text), 1):
            line = raw.strip()
            if line and not line.startswith(comments):
                yield number, line

    def _decoded(self) -> str:
        encoding = self._marked_encoding()
        try:
            return self.data.decode(encoding or "utf-8")
        except (UnicodeError, LookupError) as error:
            if encoding:
                raise InputError(f"The file says it is {encoding} text, but it is not.") from error
        # In a file that is mostly UTF-8, only the stray bytes are read another way.
        text = self.data.decode("utf-8", errors="surrogateescape")
        if _non_ascii(self.data.decode("utf-8", errors="ignore")) < _non_ascii(text) / 2:
            text = self.data.decode("ascii", errors="surrogateescape")
        text = text.translate(_WINDOWS_1252)
        self.notices.append(
            "Text that is not UTF-8 was read as Windows-1252. "
            "If names look wrong, save it as UTF-8."
        )
        return text

    def _marked_encoding(self) -> str | None:
        for mark, encoding in _MARKS:
            if self.data.startswith(mark):
                return encoding
        start = self.data[:400]
        for zeros, encoding in ((start[1::2], "utf-16-le"), (start[::2], "utf-16-be")):
            if zeros.count(0) > len(start) // 8 and start.count(0) < 1.2 * zeros.count(0):
                return encoding
        declared = _DECLARED.match(start)
        if declared and not declared[1].lower().startswith(b"utf"):
            return declared[1].decode()
        return None


def parse_json(text: str, **options: Any) -> Any:
    """`json.loads`, with a limit on depth and a line number in its refusals."""
    marks = np.frombuffer(_STRING.sub("", text).encode(errors="replace"), dtype=np.uint8) | 0x20
    brackets = marks[(marks == ord("{")) | (marks == ord("}"))]  # "[" and "]" are these less 0x20
    check_depth(int(np.cumsum(np.where(brackets == ord("{"), 1, -1)).max(initial=0)))
    try:
        return json.loads(text, **options)
    except ValueError as error:
        where = f"Line {error.lineno}: " if isinstance(error, json.JSONDecodeError) else ""
        raise InputError(f"{where}The JSON is damaged ({getattr(error, 'msg', error)}).") from error


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    entries = dict(pairs)
    if len(entries) < len(pairs):
        entries = Repeated(entries)
        entries.listed = [key for key, _ in pairs]
    return entries


def _non_ascii(text: str) -> int:
    return len(text) - len(text.encode("ascii", errors="ignore"))


def _unzipped(data: bytes) -> bytes:
    try:
        with gzip.GzipFile(fileobj=io.BytesIO(data)) as stream:
            unpacked = stream.read(MOST_BYTES + 1)
    except (OSError, EOFError, zlib.error) as error:
        raise InputError("The gzip file is damaged or cut short.") from error
    check_byte_count(len(unpacked))
    return unpacked
