"""GML: nested lists of keys and values. Labels may be missing, and edges may repeat."""

import html
import re

from fraccolor.errors import InputError
from fraccolor.graphs.draft import Draft, quoted
from fraccolor.graphs.limits import check_depth
from fraccolor.graphs.source import Source

_TOKEN = re.compile(r'"[^"]*"|#[^\n]*|[\[\]]|[^\s\[\]"]+|"')
_START = re.compile(
    r'(?:\s++|#[^\n]*+|(?!graph\s*\[)\w++\s++(?:"[^"]*+"|[\w.]++))*+graph\s*\[(?!\s*\{)', re.I
)


def recognizes(source: Source) -> bool:
    return bool(_START.match(source.head))


def read(source: Source) -> Draft:
    text, draft = source.text, Draft()
    ends: list[tuple[str, str]] = []
    lists: list[tuple[str, dict[str, str]]] = [("", {})]
    key, graphs, at = "", 0, 0

    def refusal(cause: str) -> InputError:
        return InputError(f"Line {text.count(chr(10), 0, at) + 1}: {cause}.")

    for match in _TOKEN.finditer(text):
        token, at = match[0], match.start()
        if token[0] == "#":
            continue
        if token == '"':
            raise refusal("a quotation mark is never closed")
        if token == "]":
            if key or len(lists) == 1:
                raise refusal(f"{quoted(key)} has no value" if key else 'this "]" closes nothing')
            name, facts = lists.pop()
            try:
                if graphs == 1:
                    _close(name, facts, lists[-1], draft, ends)
            except KeyError as missing:
                raise refusal(f"this {name} has no {missing.args[0]}") from None
        elif not key:
            if not (token[0].isalpha() or token[0] == "_"):
                raise refusal(f"expected a key, but found {quoted(token)}")
            key = token.lower()
        elif token == "[":
            check_depth(len(lists))
            graphs += key == "graph" and len(lists) == 1
            lists.append((key, {}))
            key = ""
        else:
            lists[-1][1][key] = _unescaped(token[1:-1]) if token[0] == '"' else token
            key = ""
    if key or len(lists) > 1:
        raise refusal('the file ends before its last "]". It may be cut short')
    if not graphs:
        raise refusal('the GML file has no "graph [ ... ]"')
    draft.declared_edges(ends)
    draft.further_graphs(graphs - 1)
    return draft


def _unescaped(text: str) -> str:
    return re.sub(r"&#?\w{1,10};", lambda entity: html.unescape(entity[0]), text)


def _close(
    name: str,
    facts: dict[str, str],
    outer: tuple[str, dict[str, str]],
    draft: Draft,
    ends: list[tuple[str, str]],
) -> None:
    if (outer[0], name) == ("graph", "edge"):
        ends.append((facts["source"], facts["target"]))
        draft.weighted |= "weight" in facts or "value" in facts
    elif (outer[0], name) == ("graph", "node"):
        v = draft.vertex(facts["id"])
        draft.label(v, facts.get("label") or facts.get("name"))
        draft.place(v, facts.get("x"), facts.get("y"))
        draft.weigh(v, facts.get("weight"))
    elif (outer[0], name) == ("node", "graphics"):
        outer[1].update({axis: facts[axis] for axis in "xy" if axis in facts})
    elif name == "graph":
        draft.directed |= facts.get("directed") == "1"
