"""Weights and capacities as exact numbers, and the table of names and numbers that gives them."""

import contextlib
import re
import unicodedata
from collections.abc import Hashable
from decimal import Decimal
from fractions import Fraction
from numbers import Rational

import networkx as nx

from fraccolor.errors import InputError
from fraccolor.graphs.draft import quoted, some_of
from fraccolor.graphs.formats.tables import workbook
from fraccolor.graphs.formats.tables.cells import Text
from fraccolor.graphs.formats.tables.grid import MOST_TOP_ROWS, Row
from fraccolor.graphs.nouns import forget_the_weight_noun
from fraccolor.graphs.source import Source

_NUMBER = re.compile(r"[-+]?(\d{1,40}(\.\d{0,40})?|\.\d{1,40})([eE][-+]?\d{1,2})?", re.A)
_DECIMAL_COMMA = re.compile(r"0,\d+|\d+,(\d{1,2}|\d{4,})", re.A)  # 1,200 could be either
_POINT_OR_THOUSANDS = re.compile(r"\+?[1-9]\d{0,2}\.\d{3}", re.A)
_LIKE_A_NUMBER = re.compile(r"[-+]?[.,]?\d[\d.,\s]*([eE][-+]?\d+)?")
_WEIGHT_HEADING = re.compile(r"weights?|sizes?|loads?", re.I)
_MAX_COLUMNS = 60


def exact(value: object, what: str) -> Fraction:
    """A float counts as the decimal that it prints as, so 0.1 and 0.2 make 0.3."""
    if isinstance(value, Rational) and not isinstance(value, bool):
        number = Fraction(int(value.numerator), int(value.denominator))
    elif _NUMBER.fullmatch(text := str(value).strip()):
        number = Fraction(Decimal(text))
    elif re.fullmatch(r"[0-9]+(,[0-9]+)+", text):
        raise InputError(
            f"{what} must be a number with no comma, as 1200 and 1.5 are, not {text:.40}."
        )
    else:
        raise InputError(f"{what} must be a number, and {quoted(text)} is not.")
    if number < 0:
        raise InputError(f"{what} cannot be negative, and it is {shown(number)}.")
    return number


def shown(number: Fraction | int) -> str:
    """In full, so that `exact` gives a decimal back."""
    places = next((p for p in range(141) if 10**p % number.denominator == 0), None)
    if places is None:
        return repr(float(number))
    return f"{Decimal(f'{int(number * 10**places)}e-{places}'):f}"


def in_words(number: Fraction | int) -> str:
    """Format a number for a sentence: in full, with commas between its thousands."""
    return f"{Decimal(shown(number)):,f}"


def has_weights(graph: nx.Graph) -> bool:
    """Tell whether every vertex brings a weight."""
    return len(graph) > 0 and all(w is not None for _, w in graph.nodes(data="weight"))


def plain(number: Fraction) -> int | float:
    return int(number) if number.denominator == 1 else float(number)


def weigh_by_table(graph: nx.Graph, data: bytes, name: str) -> None:
    """Replace the graph's weights by those of a table, and add that table's notices."""
    notices: list[str] = []
    nx.set_node_attributes(graph, read_weights(data, name, graph, notices), "weight")
    forget_the_weight_noun(graph)
    if notices:
        graph.graph["notices"] = [*graph.graph.get("notices", ()), *notices]


def read_weights(
    data: bytes, name: str, graph: nx.Graph, notices: list[str] | None = None
) -> dict[Hashable, str]:
    """Read a table with a row for every vertex. What was assumed is added to ``notices``."""
    notices = [] if notices is None else notices
    vertices = _by_spelling(graph)
    separator, rows = _likeliest_table(Source(data, name), vertices, notices)
    rows = [(line, _with_a_whole_name(cells, separator, vertices)) for line, cells in rows]
    top = _first_row_of_data(rows, vertices)
    header = rows[top - 1][1] if top else []
    rows = rows[top:]
    names, numbers = _columns(header, rows, vertices, notices)
    width = max(len(header), names + 1, numbers + 1)
    weights: dict[Hashable, str] = {}
    for line, cells in rows:
        where = f"Line {line} of the weights"
        vertex = _cell(cells, names)
        number = _cell(cells, numbers)
        if vertex not in vertices:
            raise InputError(f"{where} names {quoted(vertex)}, which is not a vertex.")
        if not number or len(cells) > width:
            raise InputError(f"{where} must have one number beside {quoted(vertex)}.")
        if vertices[vertex] in weights:
            raise InputError(f"{where} names {quoted(vertex)} a second time.")
        if _DECIMAL_COMMA.fullmatch(number):
            number = number.replace(",", ".")
        weights[vertices[vertex]] = shown(exact(number, f"{where}: that of {quoted(vertex)}"))
    if missing := [str(v) for v in graph if v not in weights]:
        raise InputError(f"The table of weights has no row for {some_of(missing)}.")
    _check_points({line: cells[numbers] for line, cells in rows}, separator, notices)
    return weights


def _by_spelling(graph: nx.Graph) -> dict[str, Hashable]:
    """Find each vertex by its name, whether its accents are composed or, as on a Mac, are not."""
    vertices = {unicodedata.normalize(form, str(v)): v for form in ("NFC", "NFD") for v in graph}
    return vertices | {str(v): v for v in graph}


def _likeliest_table(
    source: Source, vertices: dict[str, Hashable], notices: list[str]
) -> tuple[str, list[Row]]:
    """Choose the sheet or the separator that names the most vertices, and give it with its rows."""

    def named(rows: list[Row]) -> int:
        return sum(any(cell in vertices for cell in cells) for _, cells in rows)

    if workbook.is_workbook(source):
        sheets = workbook.read_sheets(source, None)
        sheet = workbook.likeliest_sheet(sheets)
        if len(sheets) > 1:
            notices.append(f"Of {len(sheets)} sheets, the weights were read from {quoted(sheet)}.")
        return "", sheets[sheet]
    text = Text(source)
    tables = {}
    for separator in text.separators():
        with contextlib.suppress(InputError):
            tables[separator] = list(text.grid(separator).rows(0))
    if not tables:
        raise InputError("The table of weights is empty, or its quotation marks do not match.")
    return max(tables.items(), key=lambda table: named(table[1]))


def _with_a_whole_name(
    cells: list[str], separator: str, vertices: dict[str, Hashable]
) -> list[str]:
    """Put together again a name that spaces have parted, as in ``French Lit 35``."""
    name = " ".join(cells[:-1])
    return [name, cells[-1]] if separator == " " and name in vertices else cells


def _first_row_of_data(rows: list[Row], vertices: dict[str, Hashable]) -> int:
    """Count the titles and headers, which hold neither a vertex nor a number."""
    for top, (_, cells) in enumerate(rows[: MOST_TOP_ROWS + 1]):
        if any(cell in vertices or _LIKE_A_NUMBER.fullmatch(cell) for cell in cells):
            # A header may have a year in it, or a word that is also a vertex.
            is_a_header = cells[0] not in vertices and not _LIKE_A_NUMBER.fullmatch(cells[-1])
            has_a_heading = bool(_WEIGHT_HEADING.fullmatch(cells[-1]))
            is_a_header &= len(cells) > 1 and (
                has_a_heading or not _LIKE_A_NUMBER.fullmatch(cells[0])
            )
            if not is_a_header or (cells[-1] in vertices and top > 0):
                return top
    return min(len(rows), 1)


def _columns(
    header: list[str], rows: list[Row], vertices: dict[str, Hashable], notices: list[str]
) -> tuple[int, int]:
    """Find the column of names and that of weights. Only a header allows more than two."""
    width = min(max((len(cells) for _, cells in rows), default=0), _MAX_COLUMNS)
    columns = {i: [_cell(cells, i) for _, cells in rows] for i in range(width)}
    filled = [i for i, column in columns.items() if any(column)]
    if len(filled) < 2:
        return 0, 1
    headed = [i for i in filled if _WEIGHT_HEADING.fullmatch(_cell(header, i))]
    names = max(filled, key=lambda i: (len(vertices.keys() & columns[i]), i not in headed))
    others = [i for i in filled if i != names]
    if len(others) == 1 or len(header) < width:
        return names, others[0]
    numeric = [i for i in others if any(map(_LIKE_A_NUMBER.fullmatch, columns[i]))]
    chosen = [i for i in others if i in headed] or numeric or others[:1]
    if len(chosen) > 1:
        raise InputError(
            f"The table of weights has several columns of numbers: "
            f'{some_of([header[i] for i in chosen])}. Keep one, or head it "weight".'
        )
    # An unquoted 1,500 would spill into the next column.
    after = columns.get(chosen[0] + 1, []) if chosen[0] + 1 != names else []
    spilled = [bool(re.fullmatch(r"\d+", cell)) for cell in after]
    if any(spilled) and not all(map(_LIKE_A_NUMBER.fullmatch, after)):
        line, cells = rows[spilled.index(True)]
        raise InputError(
            f"Line {line} of the weights must have one number beside {quoted(_cell(cells, names))}."
        )
    unused = [header[i] for i in others if i != chosen[0]]
    notices.append(
        f"The weights were read from {quoted(header[chosen[0]])}. Not used: {some_of(unused)}."
    )
    return names, chosen[0]


def _cell(cells: list[str], column: int) -> str:
    """Give a row's cell, which is empty past the row's end."""
    return cells[column] if column < len(cells) else ""


def _check_points(numbers: dict[int, str], separator: str, notices: list[str]) -> None:
    """Refuse or report a weight such as 1.500, which in much of the world is 1500."""
    unclear = {line: n for line, n in numbers.items() if _POINT_OR_THOUSANDS.fullmatch(n)}
    clear = [number for line, number in numbers.items() if line not in unclear]
    has_commas = any("," in number for number in clear)
    if not unclear or (any("." in number for number in clear) and not has_commas):
        return
    line, number = next(iter(unclear.items()))
    # A column that is padded to three decimals would show its whole numbers as 35.000.
    is_padded_alone = bool(clear) and any(n.endswith("0") for n in unclear.values())
    whole = number.replace(".", "")
    if has_commas or (separator == ";" and clear) or is_padded_alone:
        raise InputError(
            f"Line {line} of the weights: the point in {number} could mark thousands or decimals. "
            f"Write {whole} for the one, or {number}0 for the other."
        )
    notices.append(f"The weight {number} on line {line} was read as a decimal, and not as {whole}.")
