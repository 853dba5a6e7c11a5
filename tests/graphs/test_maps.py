"""Which regions are neighbors: hairlines, streets, corners and coordinate systems."""

import json
import math
import random
from itertools import combinations

import pytest
import shapely

import fraccolor
from fraccolor.errors import InputError, TooLargeError
from fraccolor.graphs.backdrops import colored_map, coordinates, distances, random_map
from fraccolor.graphs.choice import Choice
from fraccolor.graphs.reading import GraphFile, parse_graph
from tests.graphs.map_writers import FEET, box, features, geojson, pairs, row
from tests.graphs.test_backdrops import all_pairs
from tests.outside import data_file, table

IN_METERS = "urn:ogc:def:crs:EPSG::27700"


def blocks(side, street):
    """Give square blocks between streets, and the pairs that face each other."""
    cells = [(x, y) for y in range(side) for x in range(side)]
    step = 100 + street
    regions = [[box(x * step, y * step, x * step + 100, y * step + 100)] for x, y in cells]
    every = combinations(range(len(cells)), 2)
    return regions, {(u, v) for u, v in every if math.dist(cells[u], cells[v]) == 1}


def test_the_city_maps():
    for city in table("city-maps/index.tsv"):
        graph = fraccolor.read_graph(data_file(f"city-maps/{city['file']}"))
        least = int(city["least_edges"])
        most = int(city["most_edges"])
        assert len(graph) == int(city["vertices"])
        assert least <= graph.size() <= most
        assert graph.graph["certain"] == (most - least < 5), city["file"]


def test_the_public_maps_are_certain():
    for each in table("maps/index.tsv"):
        assert fraccolor.read_graph(data_file(f"maps/{each['file']}")).graph["certain"]


def test_the_maps_among_the_readings():
    for each in table("readings/index.tsv"):
        if each["file"].endswith((".geojson", ".zip")):
            within = each["flags"].removeprefix("--within ") or None
            graph = fraccolor.read_graph(data_file(f"readings/{each['file']}"), within=within)
            assert (len(graph), graph.size()) == (int(each["vertices"]), int(each["edges"]))
            assert graph.graph["certain"]


@pytest.mark.parametrize("seed", range(20))
def test_corners_moved_by_a_hair_give_the_same_graph(seed):
    """A border must be 20 hairlines long to be told from a corner, so maps have none shorter."""
    rng = random.Random(seed)
    while True:
        made = random_map.features(25, rng.randrange(10**6))
        shapes = [shapely.MultiPolygon([(p[0], []) for p in each.polygons]) for each in made]
        shared = {
            (u, v): shapes[u].intersection(shapes[v]).length
            / min(shapes[u].area, shapes[v].area) ** 0.5
            for u, v in combinations(range(len(shapes)), 2)
        }
        if not any(0 < length < 0.025 for length in shared.values()):
            break
    hair = 3e-4 * min(shape.area for shape in shapes) ** 0.5
    scale, origin = [(1, 5e5 + 6e6j), (1e-5, 8 + 47j)][seed % 2]

    def moved(ring):
        corners = [complex(x, y) + hair * rng.random() * 1j ** rng.uniform(0, 4) for x, y in ring]
        return [[(z := origin + scale * corner).real, z.imag] for corner in corners[:-1]]

    regions = [
        {"type": "MultiPolygon", "coordinates": [[moved(part[0])] for part in each.polygons]}
        for each in made
    ]
    graph = parse_graph(geojson(regions))
    assert pairs(graph) == {pair for pair, length in shared.items() if length}
    assert graph.graph["certain"]


@pytest.mark.parametrize(
    ("regions", "joined"),
    [
        (row(2, gap=0.09), {(0, 1)}),
        (row(2, gap=0.11), set()),
        ([[box(0, 0, 100, 100)], [box(100.05, 99, 200, 200)]], set()),
        ([[box(0, 0, 100, 100)], [box(100.05, 97, 200, 200)]], {(0, 1)}),
        ([*row(2, gap=0.08), [box(100, -1, 100.08, 101)]], {(0, 2), (1, 2)}),
        ([*row(2, gap=0.08), [box(-9, -9, 300, 300)]], {(0, 1), (0, 2), (1, 2)}),
        ([*row(2, gap=0.08), *row(1)], {(0, 1), (0, 2), (1, 2)}),
    ],
    ids=["hairline", "wider", "corner", "short", "filled", "covered", "twice"],
)
def test_hairlines(regions, joined):
    assert pairs(parse_graph(geojson(regions))) == joined


def test_half_a_meter_is_a_hairline_for_regions_of_any_size():
    assert parse_graph(geojson(row(2, gap=0.4, width=150), IN_METERS)).size() == 1
    assert parse_graph(geojson(row(2, gap=0.4, width=150))).size() == 0


def test_streets_make_a_guess_whose_offer_joins_across_them():
    regions, facing = blocks(4, street=12)
    data = geojson(regions, IN_METERS)
    graph = parse_graph(data)
    assert (graph.size(), graph.graph["certain"]) == (0, False)
    assert graph.graph["notices"][0].startswith("24 pairs of regions nearly touch, 12 m apart")
    own, other = GraphFile(data, "", Choice()).offers()
    assert (own.choice.within, other.choice.within, other.edges) == (0, 15, 24)
    for offer, expected in ((own, set()), (other, facing)):
        graph = GraphFile(data, "", offer.choice).graph()
        assert (pairs(graph), graph.graph["certain"]) == (expected, True)
    assert graph.graph["reading"] == (
        "16 regions named by name, joined where they share a border or are at most 15 m apart. "
        "R0 is near R1."
    )


@pytest.mark.parametrize("street", [0, 0.01, 12])
@pytest.mark.parametrize("within", [12, 20, 500])
def test_a_distance_joins_all_that_are_at_most_so_far_apart(street, within):
    regions, _ = blocks(4, street)
    shapes = [shapely.Polygon(rings[0]) for rings in regions]
    graph = parse_graph(geojson(regions, IN_METERS), within=within)
    assert pairs(graph) == all_pairs(shapes, lambda a, b: a.distance(b) <= within)


def test_islands_are_joined_at_their_distance():
    diamonds = [[[[x, 0], [x + 10, 10], [x + 20, 0], [x + 10, -10]]] for x in (0, 520)]
    sizes = [parse_graph(geojson(diamonds), within=within).size() for within in (499, 500)]
    assert sizes == [0, 1]
    checkered = [[box(0, 0, 9, 9)], [box(9, 9, 18, 18)]]
    assert parse_graph(geojson(checkered), within=0).size() == 0


def test_too_wide_a_distance_is_refused(monkeypatch):
    monkeypatch.setattr(distances, "_MAX_PAIRS", 30)
    with pytest.raises(TooLargeError, match="Choose a smaller one"):
        parse_graph(geojson(row(10, gap=50)), within=1e6)


@pytest.mark.parametrize(
    ("crs", "regions", "meters"),
    [
        (IN_METERS, row(2, gap=1.5, width=10), 1.5),
        ("EPSG:2263", row(2, gap=100, width=1000), 30.48),
        (FEET, row(2, gap=100, width=1000), 30.48),
        ("EPSG:3857", row(2, gap=100, width=1000, y=8_399_738), 50),
        ("urn:ogc:def:crs:OGC:1.3:CRS84", row(2, gap=0.001, width=0.01, y=60), 55.6),
        ("http://www.opengis.net/def/crs/EPSG/0/7844", row(2, gap=1, width=1), 111_190),
        (None, [[box(179.9, 0, 179.999, 0.1)], [box(-179.999, 0, -179.9, 0.1)]], 222.4),
    ],
)
def test_a_distance_is_in_meters_on_the_ground(crs, regions, meters):
    data = geojson(regions, crs)
    assert [parse_graph(data, within=share * meters).size() for share in (0.99, 1.01)] == [0, 1]


def test_a_system_that_cannot_be_true_is_not_believed():
    graph = parse_graph(geojson(row(2, width=1000), "EPSG:4326"))
    assert graph.graph["notices"] == [coordinates.NOT_DEGREES]
    assert not graph.graph["backdrop"]["is_geographic"]


@pytest.mark.parametrize("halves", [False, True])
def test_a_border_along_a_whole_parallel(halves):
    regions = [[box(-180, 70.5, 180, 90)], [box(-180, 61, 180, 70.5)], [box(-180, 0, 180, 61)]]
    if halves:
        regions[1][0].insert(1, [0, 61])
    assert pairs(parse_graph(geojson(regions))) == {(0, 1), (1, 2)}


@pytest.mark.parametrize("start", ["", "\x1e"])
def test_one_feature_a_line(start):
    lines = [start + json.dumps(feature) for feature in features(row(3))]
    graph = parse_graph("\r\n".join(lines).encode())
    assert graph.graph["reading"] == (
        "3 regions named by name, joined where they share a border. R0 borders R1."
    )
    with pytest.raises(InputError, match="Line 3"):
        parse_graph("\n".join(lines)[:-5].encode())


def test_points_are_masts():
    points = [{"type": "Point", "coordinates": [x, 50, 7]} for x in (10, 10.001, 10.1)]
    assert not parse_graph(geojson(points)).graph["certain"]
    graph = parse_graph(geojson([*points, None]), within=200)
    assert (list(graph.edges), graph.graph["certain"]) == ([("R0", "R1")], True)
    assert "dropped (1)" in graph.graph["notices"][0]
    with pytest.raises(InputError, match='point of "R3" is not'):
        parse_graph(geojson([*points, {"type": "Point", "coordinates": [None, 50]}]))
    with pytest.raises(InputError, match="has 2 points"):
        parse_graph(geojson([{"type": "MultiPoint", "coordinates": [[0, 0], [1, 1]]}]))


@pytest.mark.parametrize(("crs", "meters"), [("EPSG:2263", 304.8), ("EPSG:3857", 500)])
def test_masts_are_measured_on_the_ground(crs, meters):
    data = geojson([{"type": "Point", "coordinates": [x, 8_399_738]} for x in (0, 1000)], crs)
    assert [parse_graph(data, within=share * meters).size() for share in (0.99, 1.01)] == [0, 1]


def download(data):
    backdrop = parse_graph(data).graph["backdrop"]
    return colored_map.write(backdrop, [{"color": 1}] * len(backdrop["regions"]))


def test_a_download_in_degrees_is_strict():
    holed = [box(0.123456789012, 0, 9, 9)[::-1], box(3, 3, 6, 6)]
    across = [box(170.1, 0, -170.1, 9)]
    data = geojson([holed, across, [box(-170.1, 0, -160, 5)]], "EPSG:4269")
    text = download(data.replace(b'"R0"', b'"R0", "area": 1e999'))
    written = json.loads(text, parse_constant=pytest.fail)
    assert "crs" not in written
    first, second, _ = (each["geometry"]["coordinates"] for each in written["features"])
    assert first == [[ring[::-1] for ring in holed]]
    assert {x for part in second for x, _ in part[0]} == {170.1, 180, -180, -170.1}
    assert all(shapely.LinearRing(part[0]).is_ccw for part in second)
    assert pairs(parse_graph(text.encode())) == {(1, 2)}


def test_a_flat_download_keeps_its_system():
    data = geojson(row(2, width=1.5), IN_METERS)
    written = json.loads(download(data))
    assert written["crs"] == json.loads(data)["crs"]
    assert written["features"][1]["geometry"]["coordinates"] == [row(2, width=1.5)[1]]


@pytest.mark.parametrize("crs", [IN_METERS, None])
def test_a_map_of_regions_with_no_neighbors_is_a_guess_whose_offer_joins_them(crs):
    rooms = [[box(x, 0, x + 4.5, 3)] for x in (0, 6.5, 13)]
    file = GraphFile(geojson(rooms, crs), "", Choice())
    assert not file.graph().graph["certain"]
    assert [offer.edges for offer in file.offers()] == [0, 2]
