"""Text as rows of cells, by each separator that it could have."""

import csv
import io
import re
from collections.abc import Iterator
from itertools import islice

from fraccolor.errors import InputError
from fraccolor.graphs.formats.tables.grid import Grid, Row, trimmed
from fraccolor.graphs.formats.tables.values import ERROR
from fraccolor.graphs.limits import MOST_EDGES, check_edge_count
from fraccolor.graphs.source import Source

SEPARATORS = {
    ",": "Commas",
    ";": "Semicolons",
    "\t": "Tabs",
    "|": "Bars",
    " ": "Spaces",
    ":": "A colon, then a list",
    "--": "A dash or an arrow",
    "-": "Hyphens",
}
_MARKS = ("#", "%", "//")
_MAX_KEPT_COMMENTS = 200
_DELIMITERS = ("\t", ";", ",", "|")
_QUOTED = re.compile(r'"[^"]*"')
_WORD = re.compile(r'"((?:[^"]|"")*+)"(?!\S)|(\S+)')
_TUPLE = re.compile(r"\([^()]*\)")
_TUPLES = re.compile(r"\([^()]*\)(?:[ \t,;]\([^()]*\))*+(?:[ \t,;][\d.]+)?")
_LINK = re.compile(r"(?<!\s)\s++[-–—]\s++|<-{1,3}>|-{1,3}>|-{2,3}|[↔→]")
_ATTRIBUTES = re.compile(r"\s\{(?:'[^{]*)?\}$")  # as networkx.write_edgelist appends them
_OWNER = re.compile(r'\s*("[^"]*"|[^:,;\t"]++)\s*:(?!//|\d\d\b[^ ])')
_NAMED_COUNT = re.compile(
    r"\s*+(?:(?:number of |num_?)?(?:vertices|nodes)[ \t=:]++|[nv] *= *)(?P<vertices>\d{1,11}) *\n"
    r"|\s*+(?:(?:number of |num_?)?(?:edges|arcs)[ \t=:]++|[me] *= *)(?P<edges>\d{1,11}) *\n",
    re.I,
)
_RULE = re.compile(r"[-|+:\s]++")  # below a title, or the header of a Markdown table


class Text:
    def __init__(self, source: Source) -> None:
        self._text, self._source = _spread_out(_one_pair_a_line(source.text)), source
        self._text, self.counts = _named_counts(self._text)
        head = ERROR.sub("", source.head)
        check_edge_count(_filled_lines(self._text) - 100)  # the rest may be headers and comments
        # "#1,#2" is an edge. A mark starts a comment unless names elsewhere start with it too.
        self._name_marks = tuple(
            mark for mark in _MARKS if re.search(rf'\S[,;\t] *"?{mark}[^\s,;]', head)
        )
        self.comments = 0
        self.first_comments: dict[int, str] = {}  # by their lines
        self.had_attributes = False
        first_lines = [line.strip(" \n") for line in islice(filter(str.strip, self._lines()), 300)]
        self._sample = sample = [_ATTRIBUTES.sub("", line) for line in first_lines]
        # A pair in parentheses is a name if it recurs, and otherwise an edge.
        tuples = [name for line in sample for name in _TUPLE.findall(line)]
        self.has_tuple_names = (
            bool(sample)
            and all(map(_TUPLES.fullmatch, sample))
            and len(tuples) > len(sample) > 1 - (sample != first_lines)
            and (sample != first_lines or len(set(tuples)) < len(tuples))
        )

    def separators(self) -> list[str]:
        """The likeliest first, then every other that splits most lines."""
        sample = self._sample
        if stated := re.match(r'"?sep=(.)"?\n', self._text, re.I):
            return [stated[1]]
        if self.has_tuple_names:
            return [" "]
        lines = [_QUOTED.sub("q", line) for line in sample]
        splits = {mark: sum(mark in line for line in lines) for mark in (*_DELIMITERS, " ")}
        splits["--"] = sum(bool(_LINK.search(line)) for line in sample)
        owned = [match for line in sample if (match := _OWNER.match(line))]
        splits[":"] = len(owned) * all(":" not in m.string[m.end() :] for m in owned)
        others = [mark for mark, count in splits.items() if 2 * count > len(sample)]
        likeliest = ":" if ":" in others else _delimiter(sample, self._source.suffix)
        likeliest = "--" if likeliest == " " and "--" in others else likeliest
        return list(dict.fromkeys([likeliest, *others]))

    def grid(self, separator: str) -> Grid:
        if separator not in (" ", ":", "--"):
            return Grid(lambda: self._delimited_rows(separator), separator)
        mark = {":": _OWNER, "--": _LINK}.get(separator)
        lists = [
            line[m.end() :].strip() for line in self._sample if mark and (m := mark.search(line))
        ]
        between = _delimiter(lists, self._source.suffix)

        def rows() -> Iterator[Row]:
            for number, line in enumerate(self._lines(), 1):
                if cells := self._split(line, separator, between):
                    yield number, cells

        return Grid(rows, separator, hint="adjacency" * (separator == ":"))

    def _lines(self) -> Iterator[str]:
        """Every line, with comments blanked so that the numbering holds."""
        self.comments = 0
        for number, line in enumerate(io.StringIO(self._text)):
            start = line.lstrip()
            if start.startswith(_MARKS) and not self._is_name(start):
                self.comments += 1
                if self.comments <= _MAX_KEPT_COMMENTS:
                    self.first_comments[number + 1] = start.strip()
                yield "\n"
            elif "---" in start and _RULE.fullmatch(start):
                yield "\n"
            else:
                yield "\n" if number == 0 and re.match(r'"?sep=.', start, re.I) else line

    def _is_name(self, start: str) -> bool:
        is_marked = start.startswith(self._name_marks) and bool(start.lstrip("#%/")[:1].strip())
        return is_marked or bool(ERROR.match(start))

    def _delimited_rows(self, delimiter: str) -> Iterator[Row]:
        padding = re.compile(rf'" +(?={re.escape(delimiter)}|$)')
        lines = (padding.sub('"', line) if '" ' in line else line for line in self._lines())
        reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True)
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

    def _split(self, line: str, separator: str, between: str) -> list[str]:
        """``between`` separates the names of the list that follows a colon or an arrow."""
        if "{" in line and (attributes := _ATTRIBUTES.search(line := line.strip())):
            self.had_attributes |= "'" in attributes[0]
            line = line[: attributes.start()]
        line = re.split(r"\s#\s", line, maxsplit=1)[0] if "#" in line else line
        if self.has_tuple_names:
            return re.findall(r"\([^()]*\)|[\d.]+", line)
        if separator == ":" and (owner := _OWNER.match(line)):
            key, rest = owner[1], line[owner.end() :].strip(" \n[]{}")
            items = _words(rest) if between == " " else rest.split(between)
        elif separator == "--" and len(ends := _LINK.split(line)) == 2:
            key, items = ends[0], ends[1].split(between) if between in _DELIMITERS else ends[1:]
        else:
            return _words(line)
        return [cell for item in (key, *items) if (cell := item.strip().strip('"'))]


def _words(line: str) -> list[str]:
    if '"' not in line:
        return line.split()
    return trimmed([word or inside.replace('""', '"') for inside, word in _WORD.findall(line)])


def _filled_lines(text: str) -> int:
    lines = text.count("\n")
    return lines if lines <= MOST_EDGES else lines - 2 * text.count("\n\n")


def _delimiter(sample: list[str], suffix: str) -> str:
    """The character that separates cells. A space stands for any white space."""
    lines = [_QUOTED.sub("q", line) for line in sample]
    body = lines[1:] if len(lines) > 2 else lines  # the first line may be a title
    best = max(_DELIMITERS, key=lambda mark: sum(mark in line for line in body))
    marked = [line for line in body if best in line]
    spaced = sum(len(line.split()) > 1 for line in body if best not in line)
    if best == "\t" and (spaced and not any(" " in line for line in marked)):
        return " "
    if marked and (len(marked) >= spaced or suffix in (".csv", ".tsv")):
        return best
    if not spaced and lines:
        if all(re.fullmatch(r"\w+-\w+", line) for line in lines):
            return "-"
        return next((mark for mark in _DELIMITERS if mark in lines[0]), " ")
    return " "


def _named_counts(text: str) -> tuple[str, dict[str, int]]:
    """Such as "VERTICES = 6" and "EDGES = 5" above numbered rows. Their lines are blanked."""
    counts, end = {}, 0
    while (line := _NAMED_COUNT.match(text, end)) and line.lastgroup not in counts:
        counts[line.lastgroup or ""], end = int(line[line.lastgroup or 0]), line.end()
    if not counts or not re.compile(r"\s*+\d++[ \t,;-]++\d").match(text, end):
        return text, {}
    return "\n" * text.count("\n", 0, end) + text[end:], counts


def _one_pair_a_line(text: str) -> str:
    """ "1-2, 2-3, 3-4", all on one line."""
    pair = r"\w++ ?(?:<->|->|--?) ?\w++"
    if re.fullmatch(rf"\s*+{pair}(?:[,; ]++{pair}){{2,}}+[.;]?\s*+", text):
        return "\n".join(re.sub(r" ?(?:<->|->|--?) ?", " ", one) for one in re.findall(pair, text))
    return text


def _spread_out(text: str) -> str:
    """A square of zeros and ones with nothing between them, as rows of cells."""
    if re.fullmatch(r"\s*+[01]{3}[01\n]++\s*+", text):
        side = len(text.split(maxsplit=1)[0])
        rows = text.split(maxsplit=side)
        if len(rows) == side and all(len(row) == side for row in rows):
            return "\n".join(map(" ".join, rows))
    return text
