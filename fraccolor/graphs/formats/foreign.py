"""Notations that are recognized only to be refused by name, with the way to convert them."""

import re

from fraccolor.errors import InputError
from fraccolor.graphs.formats.archive import Archive
from fraccolor.graphs.source import Source

SHAPEFILE_MARK = b"\x00\x00\x27\x0a"  # how a .shp and a .shx start
_ZIP_THEM = "Zip the .shp together with its .dbf, .shx, .prj and .cpg, and open the zip archive."
_CONVERT_THE_MAP = "Export it as GeoJSON or GeoPackage, such as with QGIS or mapshaper."
# The files that show what a zip archive is, its name, and what to do.
_ARCHIVES = (
    ((".kml",), "a KMZ map (zipped KML)", _CONVERT_THE_MAP),
    ((".gdbtable",), "an Esri file geodatabase", _CONVERT_THE_MAP),
    ((".tab", ".mif"), "a zipped MapInfo map", _CONVERT_THE_MAP),
    ((".dbf", ".shx"), "a zipped shapefile without its .shp", _ZIP_THEM),
    ((".geojson", ".topojson"), "a zipped GeoJSON or TopoJSON map", "Unzip it first."),
    ((".zip",), "a zip archive of zip archives", "Unzip it, and open one of them."),
)
_EDGE_LIST = "Write its edges one a row, such as Algebra,Biology."
_IGRAPH = "In igraph, write the graph as GraphML."
# What it looks like at its start, its name, and what to do.
_NOTATIONS = (
    (r"(>>digraph6<<|&[?-~]+\s*$)", "digraph6", "Convert it to graph6 with nauty's underlyingg."),
    (r"(<\?xml[^>]*>\s*)?<(mxfile|mxGraphModel)", "a draw.io drawing", _EDGE_LIST),
    (r"(?=<)(?s:.*?)<(\w+:)?kml[\s>]", "a KML map", _CONVERT_THE_MAP),
    (r"BEGIN:VCALENDAR", "an iCalendar file (.ics)",
     "Export the calendar as CSV, with a column for the start and one for the end."),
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
            raise _refusal(name, advice)


def refuse_if_binary(source: Source) -> None:
    """Refuse a lone part of a shapefile, and the archives that hold no map that we read."""
    if source.data.startswith(SHAPEFILE_MARK):
        part = ".shx" if source.suffix == ".shx" else ".shp"
        raise InputError(f"This is a lone {part} file, only one part of a shapefile. {_ZIP_THEM}")
    if _is_dbase(source.data):
        raise InputError(
            f"This is a lone .dbf file, only the table of a shapefile. {_ZIP_THEM} "
            "If it is the table that you want, save it as CSV."
        )
    archive = Archive(source)
    for suffixes, name, advice in _ARCHIVES:
        if archive.paths(*suffixes):
            raise _refusal(name, advice)


def _is_dbase(data: bytes) -> bool:
    """Look for a version, a month, a day and the type of the first field."""
    if len(data) < 65 or data[0] not in (0x03, 0x04, 0x30, 0x83, 0x8B):
        return False
    return 1 <= data[2] <= 12 and 1 <= data[3] <= 31 and data[42] == 0 and data[43] in b"CNFDLMI"


def _refusal(name: str, advice: str) -> InputError:
    return InputError(f"This looks like {name}, which fraccolor does not read. {advice}")
