"""The .dbf file of a shapefile: the properties of its features, and their encoding."""

import codecs
import datetime
import io
import math
import re
from typing import Any

from fraccolor.graphs.limits import check_point_count

_LANGUAGE_BYTE = 29
# The language bytes of each code page. 87 is left out: it means "that of this computer".
_LANGUAGES = {
    "cp437": (1, 9, 11, 13, 15, 17, 21, 24, 25, 27),
    "cp737": (106,),
    "cp850": (2, 10, 14, 16, 18, 20, 22, 26, 29, 37, 55),
    "cp852": (31, 34, 35, 64, 100, 135),
    "cp857": (107, 136),
    "cp860": (36,),
    "cp861": (103,),
    "cp863": (28, 108),
    "cp865": (8, 23, 102),
    "cp866": (38, 101),
    "cp874": (80, 124),
    "cp932": (19, 123),
    "cp936": (77, 122),
    "cp949": (78, 121),
    "cp950": (79, 120),
    "cp1250": (200,),
    "cp1251": (201,),
    "cp1252": (3, 88, 89),
    "cp1253": (203,),
    "cp1254": (202,),
    "cp1255": (125,),
    "cp1256": (126,),
    "cp1257": (204,),
    "mac_roman": (4,),
    "mac_cyrillic": (150,),
}
_ASCII = bytes(range(32, 127))


def records(dbf: bytes, cpg: bytes | None, notices: list[str]) -> list[dict[str, Any] | None]:
    """Read each record's properties, or None where a record is marked as deleted."""
    import shapefile

    # Latin-1 keeps every byte, so that the encoding can be chosen with all the text in view.
    with io.BytesIO(dbf) as file:
        reader = shapefile.DbfReader(file, encoding="latin-1")
        check_point_count(len(reader))
        names = [field.name.partition("\0")[0] for field in reader.data_fields]
        rows = list(reader.iterRecords(deleted_as_None=True))
    texts = {value for row in rows for value in row or () if isinstance(value, str)}
    foreign = [text.encode("latin-1") for text in texts.union(names) if not text.isascii()]
    encoding = _encoding(foreign, cpg, dbf[_LANGUAGE_BYTE])
    if encoding is None:
        encoding = "cp1252"
        notices.append(
            "The shapefile does not say rightly how its text is encoded, so it was read as "
            "Windows-1252. If names look wrong, export it again as UTF-8."
        )

    def plain(value: Any) -> Any:
        if isinstance(value, str):
            return _decoded(value.encode("latin-1"), encoding, "replace")
        if isinstance(value, datetime.date):
            return value.isoformat()
        if isinstance(value, float) and value.is_integer() and abs(value) < 1e15:
            return int(value)  # Many writers store every number with decimals, even an ID.
        return None if isinstance(value, float) and not math.isfinite(value) else value

    keys = [plain(name) for name in names]
    return [None if row is None else dict(zip(keys, map(plain, row), strict=True)) for row in rows]


def _encoding(texts: list[bytes], cpg: bytes | None, language: int) -> str | None:
    """Find the encoding of these texts: that of the .cpg file, UTF-8, or the language byte's.

    UTF-8 comes before the language byte, which writers often leave as it was. Other text is
    hardly ever valid UTF-8 by chance.
    """
    by_language = [name for name, languages in _LANGUAGES.items() if language in languages]
    for encoding in [*_named_by(cpg or b""), "utf-8", *by_language]:
        try:
            decoded = [_decoded(text, encoding, "strict") for text in texts]
        except UnicodeError:
            continue
        # "Café" in Latin-1 also reads as UTF-8 that was cut short.
        if not decoded or not all(text.isascii() for text in decoded):
            return encoding
    return None


def _named_by(cpg: bytes) -> list[str]:
    """Read a .cpg file, which may hold "UTF-8", "1251", "ANSI 1251" or "88591"."""
    name = cpg[:60].decode("ascii", errors="ignore").strip().lower()
    name = re.sub(r"^(?:iso)?[-_ ]?8859[-_ ]?(\d+)$", r"iso8859-\1", name)
    name = re.sub(r"^(?:ansi|oem|windows)?[-_ ]?(\d+)$", r"cp\1", name)
    try:
        return [name] if _ASCII.decode(name) == _ASCII.decode() else []
    except (LookupError, ValueError):
        return []


def _decoded(text: bytes, encoding: str, errors: str) -> str:
    """Decode a value, without a last character that its field's width has cut in two."""
    return codecs.getincrementaldecoder(encoding)(errors).decode(text)
