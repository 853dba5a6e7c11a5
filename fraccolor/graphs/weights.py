"""Weights and capacities as exact numbers, and the table of names and numbers that gives them."""

import contextlib
import re
from collections.abc import Hashable
from decimal import Decimal
from fractions import Fraction
from numbers import Rational

import networkx as nx

from fraccolor.errors import InputError
from fraccolor.graphs.draft import quoted, some_of
from fraccolor.graphs.formats.tables import workbook
from fraccolor.graphs.formats.tables.cells import Text
from fraccolor.graphs.nouns import forget_the_weight_noun
from fraccolor.graphs.source import Source

_NUMBER = re.compile(r"[-+]?(\d{1,40}(\.\d{0,40})?|\.\d{1,40})([eE][-+]?\d{1,2})?", re.A)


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
    """Replace the graph's weights by those of a table."""
    nx.set_node_attributes(graph, read_weights(data, name, graph), "weight")
    forget_the_weight_noun(graph)


def read_weights(data: bytes, name: str, graph: nx.Graph) -> dict[Hashable, str]:
    """Each row is a vertex and its weight, perhaps below a header. Every vertex needs one."""
    source, vertices = Source(data, name), {str(v): v for v in graph}
    if workbook.is_workbook(source):
        sheets = workbook.read_sheets(source, None)
        tables = [sheets[workbook.likeliest_sheet(sheets)]]
    else:
        text, tables = Text(source), []
        for separator in text.separators():
            with contextlib.suppress(InputError):
                tables.append(list(text.grid(separator).rows(0)))
    if not tables:
        raise InputError("The table of weights is empty, or its quotation marks do not match.")
    rows = max(tables, key=lambda rows: sum(cells[0] in vertices for _, cells in rows))
    first = rows[0][1]
    has_header = first[0] not in vertices and len(first) > 1 and not _NUMBER.fullmatch(first[-1])
    weights: dict[Hashable, str] = {}
    for line, cells in rows[has_header:]:
        where = f"Line {line} of the weights"
        if len(cells) > 2 and (spaced := " ".join(cells[:-1])) in vertices:
            cells = [spaced, cells[-1]]
        if cells[0] not in vertices:
            raise InputError(f"{where} names {quoted(cells[0])}, which is not a vertex.")
        if len(cells) != 2:
            raise InputError(f"{where} must have one number beside {quoted(cells[0])}.")
        if vertices[cells[0]] in weights:
            raise InputError(f"{where} names {quoted(cells[0])} a second time.")
        number = re.sub(r"^(\d+),(\d{1,2}|\d{4,})$", r"\1.\2", cells[1])  # 1,200 could be either
        weights[vertices[cells[0]]] = shown(exact(number, f"{where}: that of {quoted(cells[0])}"))
    if missing := [name for name, v in vertices.items() if v not in weights]:
        raise InputError(f"The table of weights has no row for {some_of(missing)}.")
    return weights
