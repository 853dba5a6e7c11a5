"""Zipped shapefiles and GeoPackages, their layers, and the maps that are refused by name."""

import contextlib
import json
import math
import random
import struct

import pytest
import shapely

from fraccolor.errors import InputError, TooLargeError
from fraccolor.graphs import limits
from fraccolor.graphs.backdrops import colored_map
from fraccolor.graphs.choice import Choice
from fraccolor.graphs.reading import GraphFile, parse_graph
from tests.graphs.map_writers import (
    DEGREES,
    FEET,
    MERCATOR,
    box,
    geopackage,
    pairs,
    row,
    shapefile_parts,
    zipped,
)

PATH = {(0, 1), (1, 2)}


def shapefiles(layers, wkt=FEET):
    files = {}
    for name, shapes in layers.items():
        if isinstance(shapes[0], shapely.Point):
            files |= shapefile_parts([(p.x, p.y) for p in shapes], name, prj=wkt, draw="point")
        else:
            files |= shapefile_parts(shapes, name, prj=wkt)
    return zipped(files)


in_both_formats = pytest.mark.parametrize("write", [shapefiles, geopackage])


def test_a_shapefile_in_a_folder_from_a_mac():
    files = {name.upper(): data for name, data in shapefile_parts(row(3), "a b/wards").items()}
    graph = parse_graph(zipped(files | {"__MACOSX/a b/._wards.shp": b"junk", "read me.txt": b""}))
    assert (pairs(graph), graph.graph["format"], graph.graph["notices"]) == (PATH, "shapefile", [])
    assert graph.graph["backdrop"]["properties"][0] == {"NAME": "R0", "SINCE": "2020-01-31"}


@pytest.mark.parametrize("missing", ["shx", "dbf", "prj"])
def test_only_the_shp_is_needed(missing):
    files = shapefile_parts(row(3))
    del files[f"wards.{missing}"]
    graph = parse_graph(zipped(files))
    assert pairs(graph) == PATH
    assert missing == "shx" or f".{missing}" in graph.graph["notices"][0]


@pytest.mark.parametrize(
    ("name", "encoding", "cpg", "language", "is_assumed"),
    [
        ("Łódź", "utf-8", None, 87, False),
        ("Łódź", "iso8859-2", b"88592", 0, False),
        ("Москва", "cp1251", b"ANSI 1251\r\n", 0, False),
        ("Москва", "cp866", None, 101, False),
        ("東京", "cp932", b"SJIS", 0, False),
        ("도봉구", "cp949", b"System", 78, False),
        ("Café", "cp1252", None, 0, True),
        ("Évry", "cp1252", b"UTF-8", 0, True),
        ("Évry", "cp1252", b"zlib", 0, True),
    ],
)
def test_the_encoding_of_names(name, encoding, cpg, language, is_assumed):
    files = shapefile_parts(row(1), names=[name], encoding=encoding)
    files["wards.dbf"] = files["wards.dbf"][:29] + bytes([language]) + files["wards.dbf"][30:]
    graph = parse_graph(zipped(files | ({"wards.cpg": cpg} if cpg else {})))
    assert (list(graph), bool(graph.graph["notices"])) == ([name], is_assumed)


def test_heights_null_shapes_and_deleted_records():
    shapes = [[[[x, y, 5] for x, y in rings[0]]] for rings in row(4)]
    files = shapefile_parts([shapes[0], None, *shapes[1:]], draw="polyz")
    files["wards.dbf"] = files["wards.dbf"].replace(b" R2", b"*R2")
    graph = parse_graph(zipped(files))
    assert (list(graph), list(graph.edges)) == (["R0", "R3", "R4"], [("R3", "R4")])
    assert len(graph.graph["notices"]) == 2


@pytest.mark.parametrize("seed", range(6))
def test_holes_are_found_whichever_way_rings_run(seed):
    rng = random.Random(seed)
    rings = [box(0, 0, 90, 90), box(10, 10, 80, 80), box(20, 20, 30, 30), box(200, 0, 210, 10)]
    rings = [ring[:: rng.choice([1, -1])] for ring in rng.sample(rings, 4)]
    shapes = [rings, [box(50, 50, 60, 60)], [box(22, 22, 24, 24)]]
    assert pairs(parse_graph(zipped(shapefile_parts(shapes)))) == {(0, 2)}


@in_both_formats
@pytest.mark.parametrize(
    ("wkt", "regions", "meters"),
    [
        (FEET, row(2, gap=100, width=1000), 30.48),
        (MERCATOR, row(2, gap=100, width=1000, y=8_399_738), 50),
        (DEGREES, row(2, gap=1, width=0.5), 111_190),
    ],
)
def test_the_system_is_believed_and_survives_a_download(write, wkt, regions, meters):
    data = write({"wards": regions}, wkt)
    download = colored_map.write(parse_graph(data).graph["backdrop"], [{}, {}])
    assert ("crs" in json.loads(download)) == (wkt != DEGREES)
    for each in (data, download.encode()):
        assert [parse_graph(each, within=share * meters).size() for share in (0.99, 1.01)] == [0, 1]


@in_both_formats
def test_points_and_merged_regions_leave_no_doubt(write):
    towns = [shapely.Point(x, 0) for x in range(9)]
    districts = [[box(0, 0, 200, 100)], [box(200, 0, 300, 100)]]
    data = write({"towns": towns, "districts": districts, "wards": row(3)})
    graph = parse_graph(data)
    assert (pairs(graph), graph.graph["certain"]) == (PATH, True)
    assert parse_graph(data, sheet="towns", within=1).graph["backdrop"]["kind"] == "masts"
    with pytest.raises(InputError, match=r'no layer "x"\. It has "towns", "districts", "wards"'):
        parse_graph(data, sheet="x")


@in_both_formats
def test_another_layer_of_regions_is_offered(write):
    data = write({"zones": [[box(0, 0, 300, 70)], [box(0, 70, 300, 100)]], "wards": row(3)})
    graph = parse_graph(data)
    assert not graph.graph["certain"]
    assert 'also regions in "zones"' in graph.graph["notices"][0]
    offers = GraphFile(data, "", Choice()).offers()
    assert [(o.choice.sheet, o.vertices, o.edges) for o in offers] == [
        ("wards", 3, 2),
        ("zones", 2, 1),
    ]
    assert all(GraphFile(data, "", offer.choice).graph().graph["certain"] for offer in offers)


def test_a_geopackage_with_odd_names_blobs_and_empty_geometry():
    shapes = [*row(2), None, shapely.Polygon(), shapely.force_3d(shapely.box(200, 0, 300, 100))]
    data = geopackage({'a "b"; DROP': shapes})
    with_a_log = data[:18] + b"\x02\x02" + data[20:]
    for each in (data, with_a_log, zipped({"maps/a.gpkg": data})):
        graph = parse_graph(each)
        assert (list(graph), pairs(graph)) == (["R0", "R1", "R4"], PATH)
        assert graph.graph["backdrop"]["properties"][0] == {"name": "R0", "photo": None}


def test_curves_are_followed():
    def line(kind, *points):
        return struct.pack(f">BII{2 * len(points)}d", 0, kind, len(points), *sum(points, ()))

    def parts(kind, *members):
        return struct.pack("<BII", 1, kind, len(members)) + b"".join(members)

    arc = [(0, 0), (50, 50), (100, 0)]
    half_disc = parts(10, parts(9, line(8, *arc), line(2, (100, 0), (0, 0))))
    frame = line(2, (0, 0), (0, 90), (100, 90), (100, 0))
    above = parts(12, parts(10, parts(9, line(8, *arc[::-1]), frame)))
    graph = parse_graph(geopackage({"curved": [half_disc, above, [box(14, 28, 18, 32)]]}))
    assert pairs(graph) == {(0, 1), (0, 2)}
    (ring,) = graph.graph["backdrop"]["regions"][0][0]
    assert shapely.Polygon(ring).area == pytest.approx(math.pi * 50**2 / 2, rel=1e-3)


@pytest.mark.parametrize("table", ["wards", "gpkg_geometry_columns"])
def test_a_view_is_never_run(table):
    endless = f"""
        DROP TABLE {table};
        CREATE VIEW {table} AS WITH RECURSIVE n(geom) AS (SELECT 1 UNION ALL SELECT geom FROM n)
        SELECT * FROM n;
    """
    with pytest.raises(InputError, match=r"is a view|no layer"):
        parse_graph(geopackage({"wards": row(3)}, then=endless))


def test_a_computed_column_is_not_read():
    computed = "ALTER TABLE wards ADD COLUMN large AS (zeroblob(900000000))"
    graph = parse_graph(geopackage({"wards": row(3)}, then=computed))
    assert "large" not in graph.graph["backdrop"]["properties"][0]


@in_both_formats
def test_the_limit_on_points(write, monkeypatch):
    monkeypatch.setattr(limits, "MOST_POINTS", 100)
    with pytest.raises(TooLargeError, match="too detailed"):
        parse_graph(write({"wards": row(30)}))


def test_the_limit_holds_for_what_is_unpacked():
    files = shapefile_parts(row(3))
    with pytest.raises(TooLargeError, match="unpacked"):
        parse_graph(zipped(files | {"wards.dbf": bytes(limits.MOST_BYTES)}))


PARTS = shapefile_parts(row(3))
KML = b'<?xml version="1.0"?>\n<!-- wards -->\n<kml xmlns="x"><Document/></kml>'


@pytest.mark.parametrize(
    ("name", "data", "cause"),
    [
        ("wards.shp", PARTS["wards.shp"], r"lone \.shp.*Zip the"),
        ("wards.shx", PARTS["wards.shx"], r"lone \.shx.*Zip the"),
        ("wards.dbf", PARTS["wards.dbf"], r"lone \.dbf.*Zip the"),
        ("a.zip", zipped({"wards.dbf": PARTS["wards.dbf"]}), r"without its \.shp"),
        ("a.kml", KML, "a KML map.*GeoJSON"),
        ("a.kmz", zipped({"doc.kml": KML}), "a KMZ map.*GeoJSON"),
        ("a.ics", b"BEGIN:VCALENDAR\r\nVERSION:2.0\r\nEND:VCALENDAR", "iCalendar.*CSV.*start"),
        ("a.zip", zipped(PARTS | {"wards.shp": PARTS["wards.shp"][:-9]}), r"wards\.shp.*cut short"),
        ("a.zip", zipped(PARTS | {"wards.dbf": PARTS["wards.dbf"][:-9]}), r"wards\.dbf.*cut short"),
        (
            "a.zip",
            zipped(PARTS | {"wards.dbf": shapefile_parts(row(2))["wards.dbf"]}),
            "3 shapes.*2 records",
        ),
        ("a.gpkg", geopackage({"wards": row(3)})[:-3000], "GeoPackage is damaged"),
        ("a.gpkg", geopackage({"wards": [*row(2), b"\x01\x03"]}), "Feature 3 .* damaged"),
        ("a.db", geopackage({}, then="DROP TABLE gpkg_contents"), "SQLite.*no GeoPackage"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_refusal_names_its_cause(name, data, cause):
    with pytest.raises(InputError, match=cause):
        parse_graph(data, name)


@pytest.mark.parametrize("part", ["wards.shp", "wards.shx", "wards.dbf", "zip", "gpkg"])
def test_damage_is_never_a_crash(part):
    rng = random.Random(part)
    whole = {**PARTS, "zip": zipped(PARTS), "gpkg": geopackage({"wards": row(3)})}[part]
    used = [place for place, byte in enumerate(whole) if byte or len(whole) < 2000]
    for _ in range(150):
        data = bytearray(whole)
        for place in rng.sample(used, 2):
            data[place] = rng.choice([0, 255, rng.randrange(256)])
        with contextlib.suppress(InputError):
            parse_graph(zipped(PARTS | {part: data}) if part in PARTS else bytes(data))
