"""A GeoPackage, alone or in a zip archive. Each of its tables of features is a layer."""

import contextlib
import math
import sqlite3
import struct
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Any

from fraccolor.errors import InputError
from fraccolor.graphs.backdrops import coordinates, layers
from fraccolor.graphs.backdrops.coordinates import System
from fraccolor.graphs.backdrops.features import Contents, Feature, Layer
from fraccolor.graphs.choice import Choice
from fraccolor.graphs.draft import Draft, quoted
from fraccolor.graphs.formats import wkb
from fraccolor.graphs.formats.archive import Archive
from fraccolor.graphs.formats.database import MARK, Database
from fraccolor.graphs.limits import check_point_count
from fraccolor.graphs.source import Source

_ENVELOPE_BYTES = (0, 32, 48, 48, 64)
_IS_EMPTY = 0x10
_UNDEFINED_FLAT = -1
_UNDEFINED = (0, 99999)  # the standard's, and GDAL's
_MAX_LAYERS = 1000


def recognizes(source: Source) -> bool:
    """Say whether the file is an SQLite database, or a zip archive with a .gpkg in it."""
    return source.data.startswith(MARK) or bool(Archive(source).paths(".gpkg"))


def read(source: Source, choice: Choice) -> Draft:
    """Read one layer. In an archive of several GeoPackages, its name starts with its file's."""
    archive = Archive(source)
    archive.check_size()
    files = {str(path.with_suffix("")): archive.read(path) for path in archive.paths(".gpkg")}
    found = []
    with contextlib.ExitStack() as stack:
        for name, data in (files or {"": source.data}).items():
            if not data.startswith(MARK):
                raise InputError("This is no GeoPackage: it does not start as an SQLite file does.")
            with _as_damage():
                database = stack.enter_context(contextlib.closing(Database(data)))
                for layer in _layers(database):
                    found.append(
                        replace(layer, name=f"{name}/{layer.name}") if len(files) > 1 else layer
                    )
        return layers.draft_of(found, choice, "geopackage")


def _layers(database: Database) -> Iterator[Layer]:
    if not database.has_table("gpkg_contents"):
        raise InputError(
            "This is an SQLite database, but no GeoPackage. Export a map from it as GeoPackage, "
            "or a table as CSV."
        )
    if not database.has_table("gpkg_geometry_columns"):
        return
    described = ("table_name", "column_name", "srs_id", "geometry_type_name")
    listed = {str(row[0]): row[1:] for row in database.rows("gpkg_geometry_columns", described)}
    if len(listed) > _MAX_LAYERS:
        raise InputError(
            f"The GeoPackage has over {_MAX_LAYERS:,} layers. Export the one you need."
        )
    for table, (column, srs, declared) in listed.items():
        read = partial(_contents, database, table, str(column), srs)
        if not database.has_table(table):
            # It cannot be counted, but may be the layer that was meant.
            is_of_regions = not any(kind in str(declared).upper() for kind in ("POINT", "LINE"))
            yield Layer(table, int(is_of_regions), 0, read)
            continue
        kinds = Counter(_kind(blob) for (blob,) in database.rows(table, [str(column)]))
        points = sum(kinds[kind] for kind in wkb.POINTS)
        others = kinds[None] + sum(kinds[kind] for kind in wkb.LINES)
        yield Layer(table, kinds.total() - points - others, points, read)


def _kind(blob: Any) -> int | None:
    """Give the type of a geometry: None if it is empty, and 0 if it is damaged."""
    try:
        body = _body(blob)
        return None if body is None else wkb.kind_of(body)
    except (ValueError, IndexError, struct.error):
        return 0


def _body(blob: Any) -> bytes | None:
    """Take the GeoPackage's header off a geometry. Give None if it is empty."""
    if blob is None:
        return None
    if not isinstance(blob, bytes) or not blob.startswith(b"GP"):
        raise ValueError("no geometry")
    flags = blob[3]
    return None if flags & _IS_EMPTY else blob[8 + _ENVELOPE_BYTES[(flags >> 1) & 7] :]


def _contents(database: Database, table: str, column: str, srs: Any) -> Contents:
    features: list[Feature] = []
    count = 0
    with _as_damage():
        columns = database.columns(table)
        keys = [name for name, in_key in columns.items() if in_key]
        names = [name for name in columns if name.lower() != column.lower()]
        for blob, *values in database.rows(table, [column, *names]):
            try:
                body = _body(blob)
                geometry = wkb.Geometry(body or b"", count + 1)
                if body is not None:
                    geometry.read()
            except InputError:
                raise
            except (ValueError, IndexError, ArithmeticError, struct.error) as error:
                raise InputError(
                    f"Feature {len(features) + 1} of the layer {quoted(table)} has a damaged "
                    "geometry, or one of an unknown kind."
                ) from error
            count = geometry.count
            check_point_count(count)
            properties = dict(zip(names, map(_plain, values), strict=True))
            id = properties.pop(keys[0], None) if _is_a_counter(keys, properties) else None
            features.append(Feature(id, properties, geometry.polygons, geometry.points))
        return Contents(features, _system(database, srs))


def _is_a_counter(keys: list[str], properties: dict[str, Any]) -> bool:
    """Say whether the primary key is the usual one, which only numbers the features."""
    return len(keys) == 1 and isinstance(properties.get(keys[0]), int)


def _plain(value: Any) -> Any:
    """Leave out what JSON cannot hold, such as a picture."""
    is_unfit = isinstance(value, bytes) or (isinstance(value, float) and not math.isfinite(value))
    return None if is_unfit else value


def _system(database: Database, srs: Any) -> System | None:
    if srs == _UNDEFINED_FLAT:
        return coordinates.of_wkt('LOCAL_CS["Undefined Cartesian SRS"]')
    if srs in _UNDEFINED or not database.has_table("gpkg_spatial_ref_sys"):
        return None
    columns = ("srs_id", "organization", "organization_coordsys_id", "definition")
    for id, organization, code, definition in database.rows("gpkg_spatial_ref_sys", columns):
        if id == srs:
            defined = coordinates.of_wkt(str(definition))
            if str(organization).upper() != "EPSG" or not isinstance(code, int):
                return defined
            numbered = coordinates.of_code(code)
            return replace(defined or numbered, crs=numbered.crs)
    return None


@contextlib.contextmanager
def _as_damage() -> Iterator[None]:
    try:
        yield
    except (sqlite3.Error, UnicodeError, MemoryError) as error:
        raise InputError("The GeoPackage is damaged or cut short. Export it again.") from error
