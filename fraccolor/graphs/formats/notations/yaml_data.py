"""YAML, from its parser's events, so that every name stays text and no tag is acted on."""

import re
from typing import Any

from fraccolor.errors import InputError
from fraccolor.graphs.formats.notations.values import NULL, as_dict
from fraccolor.graphs.limits import MOST_DEPTH, MOST_EDGES, check_depth, check_edge_count
from fraccolor.graphs.source import Source

_BLOCK = re.compile(
    r"^[^\n#]*:[ \t]*(?:&\w+)?\n\s*?(?:- |[ ]+\S[^\n]*:)|\A(?:---\s+)?- [\[{-]", re.M
)


def recognizes(source: Source) -> bool:
    """One-line lists such as "a: [b, c]" are a table too, and need no parser."""
    head = re.sub(r"(?m)^[ \t]*+(?:#.*)?\n", "", source.head[:20_000])
    return source.suffix in (".yaml", ".yml") or bool(_BLOCK.search(head))


def parse(text: str) -> dict[str, Any]:
    import yaml

    stack: list[list[Any]] = [[]]
    try:
        events = yaml.parse(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
        for count, event in enumerate(events):
            if count > 8 * MOST_EDGES:
                check_edge_count(count // 8 + 1)
            if isinstance(event, yaml.AliasEvent):
                raise InputError("This YAML file has aliases (*name). Write their lists out.")
            if isinstance(event, yaml.ScalarEvent):
                is_null = not event.style and event.value in ("", "~", "null", "Null", "NULL")
                stack[-1].append(NULL if is_null else event.value)
            elif isinstance(event, yaml.CollectionStartEvent):
                stack.append([])
                check_depth(len(stack) - 1)
            elif isinstance(event, yaml.CollectionEndEvent):
                items = stack.pop()
                is_dict = isinstance(event, yaml.MappingEndEvent)
                stack[-1].append(as_dict(items[::2], items[1::2]) if is_dict else items)
    except yaml.YAMLError as error:
        if "nesting" in str(error):  # the scanner runs ahead, and has a limit of its own
            check_depth(MOST_DEPTH + 1)
        mark = getattr(error, "problem_mark", None)
        where = f"Line {mark.line + 1}: " if mark else ""
        raise InputError(
            f"{where}The YAML is damaged ({getattr(error, 'problem', '')})."
        ) from error
    return {"": stack[0]}
