"""Notations that are recognized only to be refused by name, with the way to convert them."""

import re

from fraccolor.errors import InputError
from fraccolor.graphs.source import Source

_EDGE_LIST = "Write its edges one a row, such as Algebra,Biology."
_IGRAPH = "In igraph, write the graph as GraphML."
# What it looks like at its start, its name, and what to do.
_NOTATIONS = (
    (r"(>>digraph6<<|&[?-~]+\s*$)", "digraph6", "Convert it to graph6 with nauty's underlyingg."),
    (r"(<\?xml[^>]*>\s*)?<(mxfile|mxGraphModel)", "a draw.io drawing", _EDGE_LIST),
    (r"<\?xml|<!doctype|<html|<svg|%pdf|\{\\rtf",
     "a document, or XML that is neither GraphML nor GEXF", _EDGE_LIST),
    (r"<\w+[^<>]*>\s*<\w", "XML that is neither GraphML nor GEXF", _EDGE_LIST),
    (r"IGRAPH ", "igraph's printed summary", _IGRAPH),
    (r"(# ?\S+\n([^\s,;|#]+( \d*\.\d+)?\n)+){2}", "an LGL file", _IGRAPH),
    (r"(%%.*\n)*(graph|flowchart)\s+(LR|RL|TD|TB|BT)\b", "a Mermaid diagram", _EDGE_LIST),
    (r"(#.*\n)*(\S+ 0\n)*\S+ \d+\n\S+ \{.*\}$", "networkx's multiline adjacency list",
     "Use networkx.write_adjlist instead."),
    (r"([^\n\[\]=:]+\n\[.*\]\n){2}", "blocks of a name above a Python list",
     "Put each on one row, such as Algebra: Ann, Bo."),
    (r"(#.*\n)*LEDA\.GRAPH", "a LEDA graph", _EDGE_LIST),
    (r"Name\s*:.*\nCourses\s*:\s*\d", "an ITC course timetable (.ctt)", _EDGE_LIST),
    (r"NAME\s*:.*\n(COMMENT|TYPE)\s*:", "a TSPLIB file", _EDGE_LIST),
    (r"(%.*\n)*\\(begin|documentclass|graph|tikz)", "LaTeX or TikZ", _EDGE_LIST),
)  # fmt: skip


def refuse_if_known(source: Source) -> None:
    head = re.sub(r"[ \t]+", " ", source.head[:5000]).replace(" \n", "\n")
    head = re.sub(r"\n\s+", "\n", head) + "\n"
    for start, name, advice in _NOTATIONS:
        if re.match(start, head, re.I | re.M):
            raise InputError(f"This looks like {name}, which fraccolor does not read. {advice}")
