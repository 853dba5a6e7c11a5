"""How large an input may be. Readers check a declared size before they allocate for it.

Edges count as the file lists them, repeats included, so that a file can be refused unparsed.
"""

from fraccolor.errors import TooLargeError

MOST_BYTES = 50 * 2**20
MOST_VERTICES = 10_000
MOST_EDGES = 2_000_000
MOST_DEPTH = 64
MOST_POINTS = 1_000_000  # of a map


def check_byte_count(count: int) -> None:
    if count > MOST_BYTES:
        raise TooLargeError(f"The file is too large: the limit is {MOST_BYTES >> 20} MB, unpacked.")


def check_vertex_count(count: int) -> None:
    if count > MOST_VERTICES:
        raise TooLargeError(
            f"The graph is too large: it has {count:,} vertices or more, "
            f"and the limit is {MOST_VERTICES:,}."
        )


def check_edge_count(count: int) -> None:
    if count > MOST_EDGES:
        raise TooLargeError(
            f"The graph is too large: it has {count:,} edges or more, "
            f"and the limit is {MOST_EDGES:,}."
        )


def check_depth(depth: int) -> None:
    if depth > MOST_DEPTH:
        raise TooLargeError(f"The file is nested too deeply: the limit is {MOST_DEPTH} levels.")


def check_point_count(count: int) -> None:
    if count > MOST_POINTS:
        raise TooLargeError(
            f"The map is too detailed: the limit is {MOST_POINTS:,} points. Simplify it first, "
            "such as with mapshaper or QGIS."
        )
