"""Small maps, written as GeoJSON, zipped shapefiles and GeoPackages."""

import contextlib
import io
import json
import sqlite3
import struct
import zipfile

import shapefile
import shapely

DEGREES = 'GEOGCS["WGS 84",DATUM["D",SPHEROID["S",6378137,298.25]],UNIT["Degree",0.0174532925]]'
METERS = f'PROJCS["Grid",{DEGREES},PROJECTION["Transverse_Mercator"],UNIT["Meter",1]]'
FEET = METERS.replace('"Meter",1', '"Foot_US",0.3048006096')
MERCATOR = METERS.replace("Transverse_Mercator", "Mercator_Auxiliary_Sphere")


def box(left, low, right, high):
    return [[left, low], [right, low], [right, high], [left, high], [left, low]]


def row(count, gap=0, width=100, y=0):
    """Give squares side by side, each as its list of rings."""
    lefts = [i * (width + gap) for i in range(count)]
    return [[box(left, y, left + width, y + width)] for left in lefts]


def pairs(graph):
    place = {name: v for v, name in enumerate(graph)}
    return {tuple(sorted((place[u], place[v]))) for u, v in graph.edges}


def features(regions):
    shapes = ({"type": "Polygon", "coordinates": r} if isinstance(r, list) else r for r in regions)
    return [
        {"type": "Feature", "properties": {"name": f"R{i}"}, "geometry": shape}
        for i, shape in enumerate(shapes)
    ]


def geojson(regions, crs=None):
    stated = {"crs": {"type": "name", "properties": {"name": crs}}} if crs else {}
    collection = {"type": "FeatureCollection", **stated, "features": features(regions)}
    return json.dumps(collection).encode()


def shapefile_parts(shapes, stem="wards", names=None, prj=METERS, encoding="utf-8", draw="poly"):
    """Give the files of one layer by their names. A shape of None is a null shape."""
    files = {suffix: io.BytesIO() for suffix in ("shp", "shx", "dbf")}
    with shapefile.Writer(**files, encoding=encoding) as writer:
        writer.field("NAME", "C", 40)
        writer.field("SINCE", "D")
        for i, shape in enumerate(shapes):
            if shape is None:
                writer.null()
            elif draw == "point":
                writer.point(*shape)
            else:
                getattr(writer, draw)(shape)
            writer.record(names[i] if names else f"R{i}", "20200131")
    parts = {f"{stem}.{suffix}": file.getvalue() for suffix, file in files.items()}
    return parts | ({f"{stem}.prj": prj.encode()} if prj else {})


def zipped(files):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return data.getvalue()


def blob(geometry):
    """Put a GeoPackage's header before a shape, a list of rings, or well-known binary."""
    if geometry is None:
        return None
    if isinstance(geometry, list):
        geometry = shapely.Polygon(geometry[0], geometry[1:])
    body = geometry if isinstance(geometry, bytes) else shapely.to_wkb(geometry, flavor="iso")
    return b"GP\x00\x03" + struct.pack("<i4d", 1, 0, 0, 0, 0) + body


def geopackage(layers, wkt=METERS, then=""):
    """Write a GeoPackage, and then run some more SQL on it."""
    with contextlib.closing(sqlite3.connect(":memory:")) as database:
        database.executescript(
            """
            CREATE TABLE gpkg_contents (table_name, data_type);
            CREATE TABLE gpkg_geometry_columns
                (table_name, column_name, geometry_type_name, srs_id);
            CREATE TABLE gpkg_spatial_ref_sys
                (srs_id, organization, organization_coordsys_id, definition);
            """
        )
        database.execute("INSERT INTO gpkg_spatial_ref_sys VALUES (1, 'NONE', 1, ?)", [wkt])
        for name, shapes in layers.items():
            table = '"' + name.replace('"', '""') + '"'
            database.execute(f"CREATE TABLE {table} (fid INTEGER PRIMARY KEY, geom, name, photo)")
            database.execute("INSERT INTO gpkg_contents VALUES (?, 'features')", [name])
            database.execute(
                "INSERT INTO gpkg_geometry_columns VALUES (?, 'geom', 'GEOMETRY', 1)", [name]
            )
            database.executemany(
                f"INSERT INTO {table} VALUES (NULL, ?, ?, x'00ff')",
                [(blob(shape), f"R{i}") for i, shape in enumerate(shapes)],
            )
        database.executescript(then)
        return database.serialize()
