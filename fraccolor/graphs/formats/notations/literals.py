"""JSON and Python's literals, by the standard library's parsers. Each gives None for other text."""

import ast
import warnings
from typing import Any

from fraccolor.errors import InputError, TooLargeError
from fraccolor.graphs.formats.notations.values import NULL, IncompleteError, as_dict
from fraccolor.graphs.limits import check_depth
from fraccolor.graphs.source import Repeated, Source

# A syntax tree takes some 200 times its text's memory. `brackets.py` reads what is longer.
_MOST_PYTHON_CHARACTERS = 1_000_000


def from_json(source: Source) -> dict[str, Any] | None:
    def plain(value: Any) -> Any:
        if isinstance(value, dict):
            keys = value.listed if isinstance(value, Repeated) else list(value)
            return as_dict(keys, [plain(value[key]) for key in keys])
        if isinstance(value, list):
            return [part if type(part) is str else plain(part) for part in value]
        return NULL if value is None else value if isinstance(value, str) else str(value).lower()

    try:
        data = source.json if source.head.startswith(("{", "[")) else None
    except TooLargeError:
        raise
    except InputError:
        return None
    return None if data is None else {"": [plain(data)]}


def from_python(text: str) -> dict[str, Any] | None:
    """Imports, literals, and literals that are given a name once."""
    if len(text) > _MOST_PYTHON_CHARACTERS:
        return None
    named: dict[str, Any] = {}
    lines = text.encode(errors="replace").split(b"\n")
    try:
        with warnings.catch_warnings(action="ignore"):
            statements = ast.parse(text).body
        for statement in statements:
            match statement:
                case ast.Assign([ast.Name(name)], value) if name not in named:
                    named[name] = _value(value, lines, 0)
                case ast.Expr(ast.Constant()) | ast.Import() | ast.ImportFrom():
                    pass
                case ast.Expr(value):
                    named.setdefault("", []).append(_value(value, lines, 0))
                case _:
                    return None
    except InputError:
        raise
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        return None
    return named


def _value(node: ast.expr | None, lines: list[bytes], depth: int) -> Any:
    def each(parts: Any) -> list[Any]:
        check_depth(depth + 1)
        return [_value(part, lines, depth + 1) for part in parts]

    match node:
        case ast.Constant(value) if value is ...:
            raise IncompleteError
        case ast.Constant(None):
            return NULL
        case ast.Constant(str(text)):
            return text
        case ast.Constant() | ast.UnaryOp(ast.USub(), ast.Constant()):
            return lines[node.lineno - 1][node.col_offset : node.end_col_offset].decode()
        case ast.Tuple(parts):
            return tuple(each(parts))
        case ast.List(parts) | ast.Set(parts):
            return each(parts)
        case ast.Dict(keys, values):
            return as_dict(each(keys), each(values))
        case ast.Call(ast.Attribute(ast.Name("np")), [ast.Constant() as number], []):
            return _value(number, lines, depth)  # numpy prints 3 as np.int64(3)
    raise SyntaxError
