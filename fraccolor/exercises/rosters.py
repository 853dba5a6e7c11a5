"""A class's tables, as forms and learning platforms export them."""

import csv
import html
import io
import re
import unicodedata
from collections import Counter
from collections.abc import Collection
from itertools import permutations

from fraccolor.errors import InputError
from fraccolor.graphs.draft import quoted
from fraccolor.graphs.formats.tables import workbook
from fraccolor.graphs.source import Source

_LINK = re.compile(r"[?&](?:amp;)?(?:g|moves|kept)=|https?://")
_FULL = re.compile(r"(full|student|display|your)?[ _]*name|students?|participants?", re.I)
_PARTS = (
    re.compile(r"(first|given|fore)[ _]*name", re.I),
    re.compile(r"(last|family|sur)[ _]*name", re.I),
)
_MOST_COLUMNS = 30


def key_of(name: str) -> str:
    """The same for "Doe, Jane" and "jane doe", and with a spreadsheet's apostrophe."""
    words = unicodedata.normalize("NFKC", name).casefold().lstrip("'").replace(",", " ").split()
    return " ".join(sorted(words))


def roster(data: bytes, file: str) -> list[str]:
    """One name a line, or a table whose header says where the names are."""
    source = Source(data, file)
    if not (rows := rows_of(source)):
        raise InputError("The roster is empty.")
    header = rows[0]
    full, *parts = (
        [i for i, cell in enumerate(header) if p.fullmatch(cell)][:1] for p in (_FULL, *_PARTS)
    )
    if columns := parts[0] + parts[1] if all(parts) else full:
        names = [" ".join(row[i] for i in columns if i < len(row)).strip() for row in rows[1:]]
        names = [", ".join(r) for r in rows[1:]] if len(header) == 1 else names
    elif max(map(len, rows)) > 2:
        raise InputError('The roster has several columns. Put "Name" above the one with the names.')
    else:
        names = [", ".join(filter(None, row)) for row in rows]
    if not all(names) or not names:
        raise InputError("The roster has no names, or a row without one.")
    check_distinct(names)
    return names


def check_distinct(names: list[str]) -> None:
    uses = Counter(map(key_of, names))
    if twice := [name for name in names if uses[key_of(name)] > 1]:
        raise InputError(
            f"{quoted(twice[0])} is on the list twice. Tell the two apart, by a number."
        )


def handed_in(data: bytes, file: str, names: Collection[str]) -> list[tuple[str, str]]:
    """Each row's name and link. The names are in whichever columns match the most of these."""
    rows, known = rows_of(Source(data, file)), set(map(key_of, names))
    places = range(min(max(map(len, rows), default=1), _MOST_COLUMNS))

    def name(row: list[str], columns: tuple[int, ...]) -> str:
        return " ".join(
            row[i] for i in columns if i < len(row) and not _LINK.search(row[i])
        ).strip()

    choices = [*permutations(places, 1), *((i, j) for i, j in permutations(places, 2) if i < j)]
    columns = max(choices, key=lambda c: sum(key_of(name(row, c)) in known for row in rows))
    found = []
    for i, row in enumerate(rows):
        cells = [cell for cell in row if _LINK.search(cell)]
        text = html.unescape(
            max(cells, key=lambda cell: ("moves=" in cell, "g=" in cell), default="")
        )
        link = max(re.findall(r"""[^\s"'<>]+""", text), key=len, default="")
        if link or (i and name(row, columns)) or key_of(name(row, columns)) in known:
            found.append((name(row, columns), link))
    return found


def rows_of(source: Source) -> list[list[str]]:
    if workbook.is_workbook(source):
        return [cells for _, cells in next(iter(workbook.read_sheets(source, None).values()))]
    text = re.sub(r"\Asep=.\n", "", source.text)
    first = re.sub(r'"[^"]*"', "", text.lstrip().partition("\n")[0])
    delimiter, limit = max(",;\t", key=first.count), csv.field_size_limit(len(text) + 1)
    lines, rows, start = io.StringIO(text).readlines(), [], 0
    while start < len(lines):
        reader = csv.reader(
            (lines[i] for i in range(start, len(lines))), delimiter=delimiter, strict=True
        )
        try:
            row, start = next(reader), start + reader.line_num
        except csv.Error:  # a stray quotation mark must not swallow the rows below it
            row, start = lines[start].replace('"', "").split(delimiter), start + 1
        rows += [[cell.strip() for cell in row]] * any(map(str.strip, row))
    csv.field_size_limit(limit)
    return rows
