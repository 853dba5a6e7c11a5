"""Well-known binary, the geometry of a GeoPackage.

It is read here because shapely refuses curves and open rings, and real files have both.
"""

import cmath
import math
import struct

import numpy as np

from fraccolor.graphs.backdrops.features import Region, points_of, ring_of
from fraccolor.graphs.limits import check_depth, check_point_count

POINTS = (1, 4)
LINES = (2, 5, 8, 9, 11)
_POINT = 1
_LINE = 2
_POLYGONS = (3, 17)
_ARCS = 8
_COMPOUND_CURVE = 9
_CURVE_POLYGON = 10
_COLLECTIONS = (4, 5, 6, 7, 11, 12, 15, 16)
_ARC_STEP = math.radians(2)


def kind_of(data: bytes) -> int:
    """Give the number of a geometry's type, from its first five bytes."""
    return Geometry(data).header()[0]


class Geometry:
    """Reading fills `polygons` and `points`. It raises ValueError or struct.error on damage."""

    def __init__(self, data: bytes, count: int = 0) -> None:
        self._data = data
        self._place = 0
        self._order = "<"
        self.count = count  # of the points read so far, for the limit
        self.polygons: Region = []
        self.points: list[list[float]] = []

    def header(self) -> tuple[int, int]:
        """Read a geometry's type, and how many numbers each of its points has."""
        (order,) = struct.unpack_from("B", self._data, self._place)
        self._order = "<" if order else ">"
        self._place += 1
        code = self._number()
        extras, kind = divmod(code & 0xFFFF, 1000)
        # Heights and measures are marked by thousands, or in an older way by the top two bits.
        return kind, 2 + extras.bit_count() + (code >> 30).bit_count()

    def read(self, depth: int = 0) -> np.ndarray | None:
        """Read one geometry with all its parts. If it is a line, give its points."""
        check_depth(depth)
        kind, width = self.header()
        if kind == _POINT:
            point = self._points(1, width)
            if not np.isnan(point).all():
                self.points += points_of(point).tolist()
        elif kind == _LINE:
            return self._points(self._number(), width)
        elif kind == _ARCS:
            return self._along_arcs(self._points(self._number(), width))
        elif kind == _COMPOUND_CURVE:
            return np.vstack([np.empty((0, 2)), *self._lines(depth)])
        elif kind in _POLYGONS:
            self._add([self._points(self._number(), width) for _ in range(self._number())])
        elif kind == _CURVE_POLYGON:
            self._add(self._lines(depth))
        elif kind in _COLLECTIONS:
            self._lines(depth)
        else:
            raise ValueError("an unknown type of geometry")
        return None

    def _lines(self, depth: int) -> list[np.ndarray]:
        """Read a geometry's parts, and give those that are lines."""
        self._tally(1)
        parts = [self.read(depth + 1) for _ in range(self._number())]
        return [part for part in parts if part is not None]

    def _add(self, lines: list[np.ndarray]) -> None:
        if rings := [ring_of(line) for line in lines if len(line)]:
            self.polygons.append(rings)

    def _number(self) -> int:
        (number,) = struct.unpack_from(self._order + "I", self._data, self._place)
        self._place += 4
        return number

    def _points(self, count: int, width: int) -> np.ndarray:
        numbers = np.frombuffer(self._data, self._order + "f8", count * width, self._place)
        self._place += numbers.nbytes
        self._tally(max(count, 1))
        return numbers.reshape(-1, width)[:, :2].astype(float)

    def _tally(self, count: int) -> None:
        self.count += count
        check_point_count(self.count)

    def _along_arcs(self, points: np.ndarray) -> np.ndarray:
        """Replace arcs, each given by its start, a point on it and its end, by short sides."""
        given = [complex(x, y) for x, y in points_of(points).tolist()]
        corners = given[:1]
        for i in range(0, len(given) - 2, 2):
            arc = _arc(*given[i : i + 3])
            self._tally(len(arc))
            corners += arc[1:]
        return np.array([(corner.real, corner.imag) for corner in corners]).reshape(-1, 2)


def _arc(start: complex, middle: complex, end: complex) -> list[complex]:
    """List corners along an arc. They are the same in either direction, so neighbors share them."""
    if (end.real, end.imag) < (start.real, start.imag):
        return _arc(end, middle, start)[::-1]
    a = middle - start
    b = end - start
    turn = (a.conjugate() * b).imag
    if a and not b:
        center = start + a / 2
        sweep = math.tau
    elif abs(turn) <= 1e-9 * abs(a) * abs(b):
        return [start, middle, end]
    else:
        center = start + 1j * (a * abs(b) ** 2 - b * abs(a) ** 2) / (2 * turn)
        sweep = cmath.phase((end - center) / (start - center)) % math.tau
        if turn < 0:
            sweep -= math.tau
    steps = max(math.ceil(abs(sweep) / _ARC_STEP), 2)
    turns = (cmath.rect(1, sweep * i / steps) for i in range(1, steps))
    return [start, *(center + (start - center) * each for each in turns), end]
