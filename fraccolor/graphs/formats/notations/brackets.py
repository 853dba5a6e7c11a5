"""One parser for Sage, Mathematica, MATLAB, MiniZinc, AMPL, OPL, answer sets and loose Python.

    file       = { name "=" value | name ":=" values ";" | call | value }
    value      = word | text | call | values in (), [], {} or <>
    call       = word, directly followed by "(" values ")" or "[" values "]"
    values     = values parted by commas or spaces, in rows parted by ";", "|" or line ends;
                 "key: value" makes a dict, and "a <-> b" a pair

Calls of one name, such as the facts edge(1,2) and edge(2,3), make one list under that name.
"""

import json
import math
import re
from collections.abc import Iterator
from itertools import groupby, pairwise, product
from typing import Any

from fraccolor.errors import InputError
from fraccolor.graphs.draft import quoted
from fraccolor.graphs.formats.notations.values import (
    NULL,
    Call,
    Flat,
    IncompleteError,
    as_dict,
    spelled_out,
)
from fraccolor.graphs.limits import MOST_EDGES, check_depth, check_edge_count

_COMMENT = r"(?:\#(?!const)|%|//)[^\n]*+|/\*.*?(?:\*/|\Z)|\(\*.*?(?:\*\)|\Z)"
_TOKEN = re.compile(
    rf"""[^\S\n]*+(?:(?P<skip>{_COMMENT}|\.\.\.[^\n]*+\n|\\\n)
    |(?P<link><->|->|--|[↔→]|\\\[(?:Und|D)irectedEdge\])
    |(?P<numbers>\(\d++(?:,[ ]?\d++)++\)|\[\d++(?:,[ ]?\d++)++\])
    |(?P<text>"(?:[^"\\\n]|\\.)*+"|'(?:[^'\\\n]|\\.)*+')
    |(?P<word>-?+\#?\w++(?:(?:\.\.?|-)\w++)*+)(?P<call>[(\[])?
    |(?P<mark>:=|:-|.))""",
    re.S | re.X,
)
_CLOSER = {"(": ")", "[": "]", "{": "}", "<": ">"}
_STATEMENT = re.compile(
    r"^[ \t]*(?:(?:[\w.]++[ \t]*:?[ \t]*){1,3}+:?=\s*[\w.]*[\[{(]|(?:set|param)\b[^\n]*:="
    r"|[a-z]\w*\([^()\n]*[()]*[^()\n]*\)+\s*\.|(?:\w+\.)*(?:Graph|add_edges?\w*)[\[(]"
    r"|(?:\w+\.)?(?:array|matrix|tensor)\(\[)",
    re.M,
)
_STARTS_WITH_A_BRACKET = re.compile(rf"(?:\s++|{_COMMENT})*+[\[({{]", re.S)
_AFTER_A_GAP = re.compile(r""" *[-,\]\d'"]""")
_PROGRAM = {"for", "while", "if", "def", "lambda", "del", "function", "forall"}
_CHANGES = re.compile(r"append|extend|insert|remove|delete|update|pop|add_(?!edge|node|vert)")


class _Mark(str):
    """Punctuation, as against a name that reads the same."""


_LINK, _ROW_ENDS = _Mark("<->"), (";", "|")


def has_statements(head: str) -> bool:
    return bool(_STATEMENT.search(re.sub(r"(?m)^[ \t]*+[#%].*", "", head[:20_000])))


def starts_with_a_bracket(head: str) -> bool:
    return bool(_STARTS_WITH_A_BRACKET.match(head))


def parse(text: str) -> dict[str, Any]:
    """The file's values by name. Those without one are listed under ""."""
    named: dict[str, Any] = {}
    facts: dict[str, list[Any]] = {}
    items, i, is_code = _nested(text), 0, has_statements(text)
    while i < len(items):
        item, after = items[i], items[i + 1 : i + 2]
        if after and _is(after[0], "=", ":=", ":"):
            i = _assignment(items, i, named)
            continue
        if isinstance(item, Call):
            if _CHANGES.search(item.name):
                raise _program(item.name)
            facts.setdefault(item.name, []).extend(_facts(item.arguments))
        elif isinstance(item, _Mark) and item not in "\n,;.":
            raise _program(item)
        elif not isinstance(item, str):
            named.setdefault("", []).append(item)
        elif not (is_code or isinstance(item, _Mark)):
            raise InputError(f"{quoted(item)} stands outside the brackets.")
        i += 1
    return facts | named


def _assignment(items: list[Any], i: int, named: dict[str, Any]) -> int:
    """Read the value whose name is at ``i``, and give the place after it."""
    name = items[i]
    is_ampl = any(before in ("set", "param") for before in items[max(i - 1, 0) : i])
    if not isinstance(name, str) or (name in named and named[name] not in ([], {}, ())):
        raise _program(name if isinstance(name, str) else "[...] =")
    if not is_ampl and _is(items[i + 1], ":"):
        return i + 2  # MiniZinc's "int: n = 5"
    if not is_ampl:
        start = next((j for j in range(i + 2, len(items)) if not _is(items[j], "\n")), None)
        named[name] = "" if start is None else _unwrapped(items[start])
        return (start or len(items)) + 1
    end = next((j for j in range(i, len(items)) if _is(items[j], ";")), len(items))
    body = items[i + 2 : end]
    if _is(items[i + 1], ":"):  # a table, with its column labels before ":="
        split = next((j for j, item in enumerate(body) if _is(item, ":=")), 0)
        labels, cells = _values(body[:split]), _values(body[split + 1 :])
        rows = [cells[j : j + len(labels) + 1] for j in range(0, len(cells), len(labels) + 1)]
        named[name] = {
            row[0]: [v for v, x in zip(labels, row[1:], strict=False) if x not in ("0", ".", "-")]
            for row in rows
            if all(isinstance(cell, str) for cell in (row[0], *labels))
        }
    else:
        value = _value("[", body)
        named[name] = value[0] if len(value) == 1 and isinstance(value[0], str) else Flat(value)
    return end


def _nested(text: str) -> list[Any]:
    """The top level's tokens, with each pair of brackets made into its value."""
    stack: list[tuple[str, str, int, list[Any]]] = []
    items: list[Any] = []
    marks: dict[str, _Mark] = {}
    words: dict[str, str] = {"None": NULL, "null": NULL}  # a name is held once, however often used
    for token in _tokens(text):
        kind, mark = token.lastgroup, token["mark"] or token["call"]
        if kind == "word":
            word = token["word"]
            if word in _PROGRAM:
                raise _program(word)
            items.append(words.setdefault(word, word))
        elif kind == "text":
            items.append(_unquoted(token["text"]))
        elif kind == "numbers":  # most of a large file, so it has a short way
            numbers = [words.setdefault(n, n) for n in token[kind][1:-1].replace(",", " ").split()]
            check_depth(len(stack) + 1)
            items.append(tuple(numbers) if token[kind][0] == "(" else numbers)
        elif kind == "link":
            items.append(_LINK)
        elif mark in _CLOSER:
            stack.append((mark, token["word"] or "", token.end(), items))
            check_depth(len(stack))
            items = []
        elif mark in _CLOSER.values():
            if not stack or _CLOSER[stack[-1][0]] != mark:
                raise InputError(f"{_line(text, token.end())}: the bracket {mark} closes nothing.")
            opener, name, _, outer = stack.pop()
            value = _value(opener, items)
            items = outer
            items.append(Call(name, value) if name else value)
        elif mark in "\"'":
            raise InputError(f"{_line(text, token.end())}: a quotation mark is never closed.")
        else:
            items.append(marks.setdefault(mark, _Mark(mark)))
        if len(items) > 3 * MOST_EDGES + 100 and not isinstance(items[-1], str):
            check_edge_count(len(items) // 3)
    if stack:
        raise InputError(
            f"{_line(text, stack[-1][2])}: the bracket {stack[-1][0]} is never closed."
        )
    return items


def _tokens(text: str) -> Iterator[re.Match[str]]:
    """Without comments, imports, and the rules of an answer-set program, which are no data."""

    def blank(match: re.Match[str]) -> str:
        return re.sub(r"[^\n]", " ", match[0])

    text = re.sub(r"(?m)^[ \t]*(?:import|from|include)[ \t]+[\w\"][^\n=]*+$", blank, text)
    if ":-" in text:
        rule = r"(?m)^[^\n%#]*?:-(?:[^.]++|\.\.)*+\.|^[ \t]*\d*[ \t]*\{[^\n]*+$"
        text = re.sub(rule, blank, text) if re.search(r"\)\s*\.", text) else text
    for token in _TOKEN.finditer(text):
        start = token.start(token.lastgroup or 0)
        # MATLAB ends a line with "...", while numpy puts it among values or on a line of its own.
        if text.startswith("...", start) and (
            text[token.start() - 1] == "\n" or _AFTER_A_GAP.match(text, start + 3)
        ):
            raise IncompleteError
        if token.lastgroup != "skip":
            yield token


def _value(opener: str, items: list[Any]) -> Any:
    if opener == "{" and not items:
        return {}
    present = {item for item in items if isinstance(item, _Mark)}
    if present <= {",", "\n"} and ("\n" not in present or opener != "["):
        values = _values(_with_phrases(items) if "," in present else items)
        return tuple(values) if opener in "(<" else values
    if odd := present - {*",;|:=\n", _LINK}:
        raise _program(min(odd))
    if ":" in present:
        return _dict(items)
    if "=" in present:  # keyword arguments, such as weight=3
        items = items[: next(i for i, item in enumerate(items) if _is(item, "=")) - 1]
    if _LINK in present:
        items = _with_pairs(items)
    has_lists = any(not isinstance(item, str) for item in items)
    by_lines = opener == "[" and not (has_lists or present & {",", "|"})
    rows: list[list[Any]] = [[]]
    for item in items:
        if _is(item, *_ROW_ENDS) or (by_lines and _is(item, "\n")):
            rows.append([])
        elif not isinstance(item, _Mark):
            rows[-1].append(item)
    rows = list(filter(None, rows))
    if opener == "(":
        return Pool(map(tuple, rows)) if len(rows) > 1 else tuple(*rows)
    is_flat = len(rows) == 1 and "|" not in present
    return [v for row in rows for v in row] if is_flat or all(len(r) == 1 for r in rows) else rows


class Pool(list[Any]):
    """An answer-set program's "a; b": one fact for each."""


def _values(items: list[Any]) -> list[Any]:
    return [item for item in items if not isinstance(item, _Mark)]


def _with_phrases(items: list[Any]) -> list[Any]:
    """Where commas part the names, "New York" is one, also without quotes."""
    joined: list[Any] = []
    for is_word, run in groupby(items, key=lambda item: type(item) is str):
        parts = list(run)
        joined += [" ".join(parts)] if is_word and not all(map(str.isdecimal, parts)) else parts
    return joined


def _with_pairs(items: list[Any]) -> list[Any]:
    """ "a <-> b <-> c" as the pairs (a, b) and (b, c)."""
    chains: list[list[Any]] = []
    for before, item in pairwise([None, *(item for item in items if not _is(item, "\n"))]):
        if before is _LINK and chains:
            chains[-1].append(item)
        elif item is not _LINK:
            chains.append([item])
    return [part for chain in chains for part in (pairwise(chain) if chain[1:] else chain)]


def _dict(items: list[Any]) -> dict[Any, Any]:
    items = [item for item in items if not _is(item, "\n", ",")]
    if len(items) % 3 or not all(_is(colon, ":") for colon in items[1::3]):
        raise InputError('Brackets with a ":" in them must hold only "key: value" entries.')
    return as_dict(items[::3], [_unwrapped(value) for value in items[2::3]])


def _facts(arguments: Any) -> Iterator[Any]:
    """The rows that one call stands for: its pools and ranges spelled out, or its one list."""
    for row in arguments if isinstance(arguments, Pool) else [arguments]:
        if isinstance(row, dict) or any(type(part) in (list, dict) for part in row):
            yield Call("", row)
            continue
        pools = (Pool([p]) if type(p) is tuple and len(p) == 1 else p for p in row)
        options = [[one for one, *_ in p] if isinstance(p, Pool) else spelled_out(p) for p in pools]
        check_edge_count(math.prod(map(len, options)))
        yield from product(*options)


def _unwrapped(value: Any) -> Any:
    """The data inside np.array(...), set(...) or array2d(...)."""
    if not isinstance(value, Call) or isinstance(value.arguments, dict):
        return value
    if value.name == "array2d" and len(value.arguments) == 3:
        _, columns, cells = value.arguments
        width = max(len(spelled_out(columns)), 2)
        return [cells[i : i + width] for i in range(0, len(cells), width)]
    return (
        _unwrapped(value.arguments[0]) if len(value.arguments) == 1 else value.arguments and value
    )


def _is(item: Any, *marks: str) -> bool:
    return isinstance(item, _Mark) and item in marks


def _unquoted(text: str) -> str:
    if "\\" not in text:
        return text[1:-1]
    inside = text[1:-1].replace("\\'", "'")
    try:
        return json.loads('"' + re.sub(r'(?<!\\)"', '\\"', inside) + '"', strict=False)
    except ValueError:
        return inside


def _line(text: str, place: int) -> str:
    return f"Line {text.count(chr(10), 0, place - 1) + 1}"


def _program(word: str) -> InputError:
    return InputError(
        f"This looks like a program that computes its graph (it has {quoted(word)}), and fraccolor "
        "runs none. Print the list of edges, and open that."
    )
