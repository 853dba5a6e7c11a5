"""A zipped shapefile. Each .shp file in the archive is a layer."""

import contextlib
import io
import struct
import warnings
from collections import Counter
from collections.abc import Iterator
from functools import partial
from pathlib import PurePosixPath
from typing import Any

import numpy as np

from fraccolor.errors import InputError
from fraccolor.graphs.backdrops import coordinates, layers
from fraccolor.graphs.backdrops.features import Contents, Feature, Layer, points_of, ring_of
from fraccolor.graphs.choice import Choice
from fraccolor.graphs.draft import Draft, quoted
from fraccolor.graphs.formats import dbase, foreign
from fraccolor.graphs.formats.archive import Archive
from fraccolor.graphs.limits import check_point_count
from fraccolor.graphs.source import Source

# The types of shape: flat, with heights, and with measures.
_POLYGONS = (5, 15, 25)
_POINTS = (1, 11, 21, 8, 18, 28)
_MULTIPATCH = 31
_HEADER_BYTES = 100
_MAX_BYTES_PER_POINT = 44


def recognizes(source: Source) -> bool:
    """Say whether the file is a zip archive with a .shp in it."""
    return bool(Archive(source).paths(".shp"))


def read(source: Source, choice: Choice) -> Draft:
    """Read one layer. It is named as its file is, and with its folder where two names are alike."""
    archive = Archive(source)
    paths = archive.paths(".shp")
    if not paths:
        foreign.refuse_if_binary(source)
        raise InputError("A shapefile opens as a zip archive that holds a .shp, and this is none.")
    archive.check_size()
    uses = Counter(path.stem for path in paths)
    found = []
    for path in paths:
        name = path.stem if uses[path.stem] == 1 else str(path.with_suffix(""))
        regions, points = _counts(archive, path)
        found.append(Layer(name, regions, points, partial(_contents, archive, path)))
    return layers.draft_of(found, choice, "shapefile")


def _counts(archive: Archive, path: PurePosixPath) -> tuple[int, int]:
    """Count a layer's regions and its points, by the headers of its files."""
    try:
        shp = archive.read(path)
        (kind,) = struct.unpack_from("<i", shp, 32)
    except (InputError, struct.error):
        return 1, 0  # It may hold regions, and reading it will say what is wrong.
    shx = archive.beside(path, ".shx")
    count = (len(shx) - _HEADER_BYTES) // 8 if shx else _walked_count(shp)
    if kind in _POINTS:
        return 0, count
    return (max(count, 1) if kind in _POLYGONS and shp[_HEADER_BYTES:] else 0), 0


def _walked_count(shp: bytes) -> int:
    """Count the records of a .shp file that has no index."""
    count = 0
    place = _HEADER_BYTES
    while place + 8 <= len(shp):
        (words,) = struct.unpack_from(">I", shp, place + 4)
        place += 8 + 2 * words
        count += 1
    return count


def _contents(archive: Archive, path: PurePosixPath) -> Contents:
    notices: list[str] = []
    with _as_damage(path):
        shapes = _shapes(archive.read(path), archive.beside(path, ".shx"))
    dbf = archive.beside(path, ".dbf")
    records: list[dict[str, Any] | None] = [{} for _ in shapes]
    if dbf is None:
        notices.append("The archive has no .dbf file for this layer, so it has no names.")
    else:
        with _as_damage(path.with_suffix(".dbf")):
            records = dbase.records(dbf, archive.beside(path, ".cpg"), notices)
    if len(records) != len(shapes):
        raise InputError(
            f"{quoted(path.name)} has {len(shapes):,} shapes, but its .dbf has {len(records):,} "
            "records. Export the layer again."
        )
    if deleted := records.count(None):
        notices.append(f"Records that are marked as deleted were left out ({deleted:,}).")
    with _as_damage(path):
        features = [
            _feature(shape, record)
            for shape, record in zip(shapes, records, strict=True)
            if record is not None
        ]
    prj = archive.beside(path, ".prj") or b""
    system = coordinates.of_wkt(prj.decode(errors="replace").lstrip("\ufeff"))
    if system is None:
        notices.append(
            "No .prj file states the coordinate system, so it was judged by the numbers."
        )
    return Contents(features, system, notices)


def _shapes(shp: bytes, shx: bytes | None) -> list[Any]:
    """Read the shapes. The index is followed, as an edited file may still hold their old forms."""
    import shapefile

    if not shp.startswith(foreign.SHAPEFILE_MARK):
        raise ValueError("no shapefile")
    check_point_count(len(shp) // _MAX_BYTES_PER_POINT)
    (kind,) = struct.unpack_from("<i", shp, 32)
    if kind == _MULTIPATCH:
        raise InputError("The layer holds surfaces in 3D (MultiPatch). Export it as polygons.")
    if shx:
        shp = _in_indexed_order(shp, shx)
    elif 2 * struct.unpack_from(">i", shp, 24)[0] > len(shp):
        raise ValueError("cut short")
    shapes = []
    count = 0
    with io.BytesIO(shp) as file:
        for shape in shapefile.ShpReader(file).iterShapes():
            count += max(len(shape.points), 1) if shape else 1
            check_point_count(count)
            shapes.append(shape)
    return shapes


def _in_indexed_order(shp: bytes, shx: bytes) -> bytes:
    """Write the .shp file again with just the records that its index names."""
    records = []
    size = _HEADER_BYTES
    for offset, _ in struct.iter_unpack(">II", shx[_HEADER_BYTES:]):
        (words,) = struct.unpack_from(">I", shp, 2 * offset + 4)
        end = 2 * offset + 8 + 2 * words
        size += 8 + 2 * words
        if max(end, size) > len(shp):
            raise ValueError("cut short")
        records.append(shp[2 * offset : end])
    return b"".join([shp[:24], struct.pack(">i", size // 2), shp[28:_HEADER_BYTES], *records])


def _feature(shape: Any, properties: dict[str, Any]) -> Feature:
    from fraccolor.graphs.backdrops.shapes import nested  # shapely is slow to import

    if shape.shapeType in _POLYGONS and shape.points:
        rings = np.split(points_of(shape.points), list(shape.parts[1:]))
        return Feature(None, properties, nested([ring_of(ring) for ring in rings if len(ring)]))
    # A point with no place is written as NaN, or as a huge negative number.
    if shape.shapeType in _POINTS and shape.points and abs(shape.points[0][0]) < 1e38:
        return Feature(None, properties, [], points_of(shape.points).tolist())
    return Feature(None, properties, [])


@contextlib.contextmanager
def _as_damage(path: PurePosixPath) -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about padding, and lengths that are checked here
            yield
    except InputError:
        raise
    except Exception as error:  # pyshp raises whatever unpacking the bytes raises
        raise InputError(
            f"{quoted(path.name)} in the archive is damaged or cut short. Export the layer again."
        ) from error
