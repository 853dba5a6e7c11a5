"""DOT, the language of Graphviz: chains, subgraphs as edge ends, ports and attributes.

A vertex is named by its ``label`` where that is one line of plain text, and otherwise by its id.
"""

import re
from collections.abc import Iterator

from fraccolor.errors import InputError
from fraccolor.graphs.draft import Draft, quoted
from fraccolor.graphs.limits import check_depth, check_edge_count
from fraccolor.graphs.source import Source

_SPACE = r"(?:\s++|//[^\n]*+|#[^\n]*+|/\*(?>.*?\*/))*+"
_QUOTED = r'"(?:[^"\\]++|\\.)*+"'
_TOKEN = re.compile(
    rf"{_SPACE}(?:(?P<mark>--|->|[{{}}\[\];,=:+])|(?P<text>{_QUOTED})"
    r"|(?P<word>-?[\w.\x80-\U0010ffff]++)|(?P<other>.)|\Z)",
    re.S,
)
_START = re.compile(
    rf"{_SPACE}(strict\s+)?(di)?graph\b{_SPACE}({_QUOTED}|[\w.]+)?{_SPACE}\{{", re.I | re.S
)
_KEYWORDS = {"graph", "digraph", "subgraph", "node", "edge", "strict"}


def recognizes(source: Source) -> bool:
    return bool(_START.match(source.head))


def read(source: Source) -> Draft:
    check_edge_count(source.text.count(" -- ") + source.text.count(" -> "))
    parser = _Parser(source.text)
    draft = parser.graph()
    further = 0
    while parser.kind != "end":
        parser.graph()
        further += 1
    draft.further_graphs(further)
    return draft


class _Parser:
    """Recursive descent. A token's ``kind`` is "id", "end", a keyword or a mark."""

    def __init__(self, text: str) -> None:
        self._text, self._at = text, 0
        self._tokens = self._scan()
        self.kind, self.value = next(self._tokens)

    def graph(self) -> Draft:
        self._draft = Draft()
        self._skip("strict")
        self._draft.directed = self._skip("digraph")
        if not self._draft.directed:
            self._take("graph")
        self._skip("id")
        self._block(depth=0)
        self._skip(";")
        return self._draft

    def _block(self, depth: int) -> list[int]:
        check_depth(depth)
        self._take("{")
        vertices: dict[int, None] = {}
        while not self._skip("}"):
            if self._skip("graph") or self._skip("node") or self._skip("edge"):
                self._attributes()
            elif not (self._skip(";") or self._skip(",")):
                vertices.update(dict.fromkeys(self._statement(depth)))
        return list(vertices)

    def _statement(self, depth: int) -> list[int]:
        chain = [self._end(depth)]
        while self._skip("--") or self._skip("->"):
            chain.append(self._end(depth))
            check_edge_count(self._draft.listed + len(chain[-2]) * len(chain[-1]))
            for u in chain[-2]:
                for v in chain[-1]:
                    self._draft.edge(u, v)
        attributes = self._attributes()
        if len(chain) > 1:
            self._draft.weighted |= "weight" in attributes
        elif len(chain[0]) == 1:
            x, y, *_ = [*attributes.get("pos", "").rstrip("!").split(","), ""]
            self._draft.place(chain[0][0], x, y, upward=True)
            if not re.search(r"[\\<|\n]", label := attributes.get("label", "")):
                self._draft.label(chain[0][0], label)
        return [v for end in chain for v in end]

    def _end(self, depth: int) -> list[int]:
        """The vertices of a subgraph or of a list ``a, b``. No vertices for ``name = value``."""
        if self._skip("subgraph"):
            self._skip("id")
        if self.kind == "{":
            return self._block(depth + 1)
        vertices: list[int] = []
        while True:
            name = self._id()
            if self._skip("="):
                self._id()
                return vertices
            vertices.append(self._draft.vertex(name))
            while self._skip(":"):
                self._id()
            if not (self._skip(",") and self.kind == "id"):
                return vertices

    def _attributes(self) -> dict[str, str]:
        attributes = {}
        while self._skip("["):
            while not self._skip("]"):
                name = self._id()
                attributes[name] = self._id() if self._skip("=") else "true"
                if not self._skip(","):
                    self._skip(";")
        return attributes

    def _id(self) -> str:
        pieces = [self._take("id")]
        while self._skip("+"):
            pieces.append(self._take("id"))
        return "".join(pieces)

    def _skip(self, kind: str) -> bool:
        if self.kind != kind:
            return False
        self.kind, self.value = next(self._tokens, ("end", ""))
        return True

    def _take(self, kind: str) -> str:
        value = self.value
        if not self._skip(kind):
            found = "the end of the file" if self.kind == "end" else quoted(value)
            raise self._refusal(
                f"expected {'a name' if kind == 'id' else quoted(kind)}, not {found}"
            )
        return value

    def _refusal(self, cause: str) -> InputError:
        return InputError(f"Line {self._text.count(chr(10), 0, self._at) + 1}: {cause}.")

    def _scan(self) -> Iterator[tuple[str, str]]:
        while (match := _TOKEN.match(self._text, self._at)) and match.lastgroup:
            group, token, self._at = match.lastgroup, match[match.lastgroup], match.end()
            if group == "text":
                yield "id", token[1:-1].replace("\\\n", "").replace('\\"', '"')
            elif group == "mark" or token.lower() in _KEYWORDS:
                yield token.lower(), token
            elif group == "word":
                yield "id", token
            elif token == "<":
                yield "id", self._html()
            else:
                raise self._refusal(f"{quoted(token)} is out of place, or is never closed")
        yield "end", ""

    def _html(self) -> str:
        depth, start = 1, self._at
        for bracket in re.compile("[<>]").finditer(self._text, start):
            depth += 1 if bracket[0] == "<" else -1
            if depth == 0:
                self._at = bracket.end()
                return self._text[start : bracket.start()]
        raise self._refusal('this "<" is never closed')
