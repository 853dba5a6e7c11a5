"""The table of file formats, and which of them a file is."""

from collections.abc import Callable
from dataclasses import dataclass

from fraccolor.errors import InputError
from fraccolor.graphs.draft import Draft
from fraccolor.graphs.formats import (
    cytoscape,
    dimacs,
    dot,
    foreign,
    gal,
    geojson,
    geopackage,
    gexf,
    gml,
    graph6,
    graphml,
    itc_exam,
    matrix_market,
    node_link,
    pajek,
    shapefile,
    sudoku,
    tgf,
    topojson,
)
from fraccolor.graphs.formats.tables import workbook
from fraccolor.graphs.source import Source


@dataclass(frozen=True)
class Format:
    title: str
    read: Callable[..., Draft]  # from the source, and from the choice if it `takes` any of it
    recognizes: Callable[[Source], bool]
    suffixes: tuple[str, ...] = ()
    takes: tuple[str, ...] = ()


_LAYERED_MAP = ("sheet", "columns", "within")
# These are known by their bytes, before anything is decoded as text.
_BINARY_MAPS = {
    "shapefile": Format("Zipped shapefile", shapefile.read, shapefile.recognizes, (), _LAYERED_MAP),
    "geopackage": Format(
        "GeoPackage map", geopackage.read, geopackage.recognizes, (".gpkg",), _LAYERED_MAP
    ),
}
# In the order in which they are tried. What none of them recognizes is a table.
FORMATS = {
    **_BINARY_MAPS,
    "dimacs-binary": Format("Binary DIMACS", dimacs.read_binary, dimacs.recognizes_binary, (".b",)),
    "graphml": Format("GraphML", graphml.read, graphml.recognizes, (".graphml",)),
    "gexf": Format("GEXF", gexf.read, gexf.recognizes, (".gexf",)),
    "topojson": Format(
        "TopoJSON map", topojson.read, topojson.recognizes, (".topojson",), _LAYERED_MAP
    ),
    "geojson": Format(
        "GeoJSON map", geojson.read, geojson.recognizes, (".geojson",), ("columns", "within")
    ),
    "cytoscape": Format("Cytoscape JSON", cytoscape.read, cytoscape.recognizes, (".cyjs",)),
    "json": Format("Node-link JSON", node_link.read, node_link.recognizes),
    "dot": Format("DOT", dot.read, dot.recognizes, (".dot", ".gv")),
    "gml": Format("GML", gml.read, gml.recognizes, (".gml",)),
    "dimacs": Format("DIMACS", dimacs.read, dimacs.recognizes, (".col", ".clq", ".dimacs")),
    "pajek": Format("Pajek", pajek.read, pajek.recognizes, (".net", ".paj")),
    "mtx": Format("Matrix Market", matrix_market.read, matrix_market.recognizes, (".mtx",)),
    "sudoku": Format("Sudoku", sudoku.read, sudoku.recognizes, (".sudoku", ".sdk")),
    "gal": Format("GAL neighbor file", gal.read, gal.recognizes, (".gal",)),
    "graph6": Format("graph6 or sparse6", graph6.read, graph6.recognizes, (".g6", ".s6")),
    "itc": Format("ITC exam timetable", itc_exam.read, itc_exam.recognizes, (".exam",)),
    "tgf": Format("Trivial Graph Format", tgf.read, tgf.recognizes, (".tgf",)),
}


def detected(source: Source) -> str:
    """Name the format that a file's content shows, or "table"."""
    for name, format in _BINARY_MAPS.items():
        if format.recognizes(source):
            return name
    if geojson.is_a_sequence(source):
        return "geojson"
    foreign.refuse_if_binary(source)
    if workbook.is_workbook(source):
        return "table"
    if source.data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError("This is an old .xls or a locked workbook. Save it as xlsx or CSV.")
    for name, format in FORMATS.items():
        if format.recognizes(source):
            return name
    foreign.refuse_if_known(source)
    # The named format's reader can then say what is wrong with the file, and where.
    for name, format in FORMATS.items():
        if source.suffix in format.suffixes and source.head:
            return name
    return "table"
