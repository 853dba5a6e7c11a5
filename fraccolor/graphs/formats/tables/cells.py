"""Text as rows of cells, whatever separates them."""

import csv
import io
import re
from collections.abc import Iterator
from itertools import islice

from fraccolor.errors import InputError
from fraccolor.graphs.limits import MOST_EDGES, check_edge_count
from fraccolor.graphs.source import Source

Row = tuple[int, list[str]]  # a line number and its cells, without the empty ones at the end

_MARKS = ("#", "%", "//")
_DELIMITERS = ("\t", ";", ",", "|")
_QUOTED = re.compile(r'"[^"]*"')
_WORD = re.compile(r'"((?:[^"]|"")*+)"(?!\S)|(\S+)')
_LINK = re.compile(r"(?<!\s)\s++[-–]\s++|<->|->|--")
_ATTRIBUTES = re.compile(r"\s\{(?:'[^{]*)?\}$")  # as networkx.write_edgelist appends them
_OWNER = re.compile(r'\s*("[^"]*"|[^:,;\t"]++)\s*:(?!//|\d\d\b[^ ])')
_RULE = re.compile(r"[-|+:\s]++")  # below a title, or the header of a Markdown table
_GROUP = re.compile(r"[\[(]([^\[\]()]*)[\])]")


def trimmed(cells: list[str]) -> list[str]:
    cells = [cell.strip() for cell in cells]
    while cells and not cells[-1]:
        cells.pop()
    return cells


class TextCells:
    """Iterates over the rows that hold something."""

    def __init__(self, source: Source) -> None:
        self._text = _spread_out(_unbracketed(source.text))
        check_edge_count(_filled_lines(self._text) - 100)  # the rest may be headers and comments
        # "#1,#2" is an edge. A mark starts a comment unless names elsewhere start with it too.
        self._name_marks = tuple(
            mark for mark in _MARKS if re.search(rf'\S[,;\t] *"?{mark}[^\s,;]', source.head)
        )
        self.comments = 0
        self.had_attributes = False
        first_lines = islice(filter(str.strip, self._lines()), 300)
        sample = [_ATTRIBUTES.sub("", line.strip(" \n")) for line in first_lines]
        stated = re.match(r'"?sep=(.)"?\n', self._text, re.I)
        owned = [match for line in sample if (match := _OWNER.match(line))]
        self.has_owners = _most(len(owned), sample) and not any(
            ":" in match.string[match.end() :] for match in owned
        )
        if self.has_owners:
            sample = [match.string[match.end() :].strip() for match in owned]
        self._delimiter = stated[1] if stated else _delimiter(sample, source.suffix)
        self._linked = _most(sum(bool(_LINK.search(line)) for line in sample), sample)

    def __iter__(self) -> Iterator[Row]:
        if self._delimiter and not self.has_owners:
            return self._delimited_rows()
        rows = ((number, self._split(line)) for number, line in enumerate(self._lines(), 1))
        return (row for row in rows if row[1])

    def _lines(self) -> Iterator[str]:
        """Every line, with comments blanked so that the numbering holds."""
        self.comments = 0
        for number, line in enumerate(io.StringIO(self._text)):
            start = line.lstrip()
            if start.startswith(_MARKS) and not self._is_name(start):
                self.comments += 1
                yield "\n"
            elif "---" in start and _RULE.fullmatch(start):
                yield "\n"
            else:
                yield "\n" if number == 0 and re.match(r'"?sep=.', start, re.I) else line

    def _is_name(self, start: str) -> bool:
        return start.startswith(self._name_marks) and bool(start.lstrip("#%/")[:1].strip())

    def _delimited_rows(self) -> Iterator[Row]:
        padding = re.compile(rf'" +(?={re.escape(self._delimiter)}|$)')
        lines = (padding.sub('"', line) if '" ' in line else line for line in self._lines())
        reader = csv.reader(lines, delimiter=self._delimiter, skipinitialspace=True, strict=True)
        start = 1
        try:
            for raw in reader:
                if cells := trimmed(raw):
                    yield start, cells
                start = reader.line_num + 1
        except csv.Error as error:
            raise InputError(
                f"Line {start}: a quotation mark is out of place or never closed, "
                "or a cell is too long."
            ) from error

    def _split(self, line: str) -> list[str]:
        if "{" in line and (attributes := _ATTRIBUTES.search(line := line.strip())):
            self.had_attributes |= "'" in attributes[0]
            line = line[: attributes.start()]
        line = re.split(r"\s#\s", line, maxsplit=1)[0] if "#" in line else line
        owner = _OWNER.match(line) if self.has_owners else None
        if owner:
            rest = line[owner.end() :].strip(" \n[]")
            items = rest.split(self._delimiter) if self._delimiter else _words(rest)
            return [cell for item in (owner[1], *items) if (cell := item.strip().strip('"'))]
        if self._linked and len(ends := _LINK.split(line)) == 2:
            return trimmed([end.strip().strip('"') for end in ends])
        return _words(line)


def _words(line: str) -> list[str]:
    if '"' not in line:
        return line.split()
    return trimmed([word or inside.replace('""', '"') for inside, word in _WORD.findall(line)])


def _most(count: int, sample: list[str]) -> bool:
    return 2 * count > len(sample)


def _filled_lines(text: str) -> int:
    lines = text.count("\n")
    return lines if lines <= MOST_EDGES else lines - 2 * text.count("\n\n")


def _delimiter(sample: list[str], suffix: str) -> str:
    """The character that separates cells, or "" for white space."""
    lines = [_QUOTED.sub("q", line) for line in sample]
    body = lines[1:] if len(lines) > 2 else lines  # the first line may be a title
    best = max(_DELIMITERS, key=lambda mark: sum(mark in line for line in body))
    marked = [line for line in body if best in line]
    spaced = sum(len(line.split()) > 1 for line in body if best not in line)
    if best == "\t" and (spaced and not any(" " in line for line in marked)):
        return ""
    if marked and (len(marked) >= spaced or suffix in (".csv", ".tsv")):
        return best
    if not spaced and lines:
        if all(re.fullmatch(r"\w+-\w+", line) for line in lines):
            return "-"
        return next((mark for mark in _DELIMITERS if mark in lines[0]), "")
    return ""


def _unbracketed(text: str) -> str:
    """A pasted list such as [(1, 2), (2, 3)] as one line a pair."""
    if text.lstrip().startswith(("[", "(")) and not _GROUP.sub("", text).strip("[](), \t\n"):
        groups = (re.sub(r"'([^']*)'", r'"\1"', group) for group in _GROUP.findall(text))
        return "\n".join(" ".join(group.split()) for group in groups)
    return text


def _spread_out(text: str) -> str:
    """A square of zeros and ones with nothing between them, as rows of cells."""
    if re.fullmatch(r"\s*+[01]{3}[01\n]++\s*+", text):
        side = len(text.split(maxsplit=1)[0])
        rows = text.split(maxsplit=side)
        if len(rows) == side and all(len(row) == side for row in rows):
            return "\n".join(map(" ".join, rows))
    return text
