"""Maps, timelines, masts and Sudokus, each against a plain check of all pairs."""

import json
import math
import random
from itertools import combinations

import pytest

import fraccolor
from fraccolor.errors import InputError, TooLargeError
from fraccolor.graphs import limits
from fraccolor.graphs.reading import parse_graph
from fraccolor.graphs.samples import samples
from fraccolor.solving.sentences import status_sentence
from tests.graphs.examples import read
from tests.outside import data_file, table


def pairs(graph):
    place = {name: v for v, name in enumerate(graph)}
    return {tuple(sorted((place[u], place[v]))) for u, v in graph.edges}


def all_pairs(things, are_joined):
    return {(i, j) for (i, a), (j, b) in combinations(enumerate(things), 2) if are_joined(a, b)}


def box(left, low, right, high):
    return [[left, low], [right, low], [right, high], [left, high], [left, low]]


def geojson(*regions):
    shapes = ({"type": "Polygon", "coordinates": r} if isinstance(r, list) else r for r in regions)
    features = [{"type": "Feature", "properties": None, "geometry": shape} for shape in shapes]
    return json.dumps({"type": "FeatureCollection", "features": features})


def test_the_public_maps():
    for row in table("maps/index.tsv"):
        graph = fraccolor.read_graph(data_file(f"maps/{row['file']}"))
        assert (len(graph), graph.size()) == (int(row["vertices"]), int(row["edges"]))
        assert {"France", "Ohio", "Mohave"} & set(graph)
        assert fraccolor.solve(graph, "auto").colors == int(row["colors"])


@pytest.mark.parametrize("seed", range(24))
def test_a_turned_floor_plan_with_slivers(seed):
    rng, boxes = random.Random(seed), [(0, 0, 12, 12)]
    for _ in range(25):
        a, b, c, d = boxes.pop(rng.randrange(len(boxes)))
        x, y = rng.randint(a, c), rng.randint(b, d)
        parts = [(a, b, x, d), (x, b, c, d)] if rng.random() < 0.5 else [(a, b, c, y), (a, y, c, d)]
        boxes += [p for p in parts if p[0] < p[2] and p[1] < p[3]]
    turn, noise = complex(math.cos(seed), math.sin(seed)), 1e-6 * (seed % 2)
    scale, origin = [(1, 0), (0.01, 8 + 47j), (900, 5e5 + 6e6j)][seed % 3]

    def placed(point):
        z = origin + scale * turn * complex(*(t + rng.uniform(-noise, noise) for t in point))
        return [z.real, z.imag]

    def share_a_side(p, q):
        across, down = (min(p[i + 2], q[i + 2]) - max(p[i], q[i]) for i in (0, 1))
        return min(across, down) == 0 < max(across, down)

    graph = read(geojson(*([list(map(placed, box(*b)[:4]))] for b in boxes)))
    assert pairs(graph) == all_pairs(boxes, share_a_side)


@pytest.mark.parametrize(
    ("regions", "joined"),
    [
        ([[box(0, 0, 9, 9), box(3, 3, 6, 6)], [box(3, 3, 6, 6)], [box(9, 9, 10, 10)]], {(0, 1)}),
        ([[box(0, 0, 9, 9), box(2, 2, 7, 7)], [box(3, 3, 6, 6)]], set()),
        ([[box(0, 0, 9, 9)], [box(3, 3, 6, 6)]], {(0, 1)}),
        ([[box(0, 0, 1, 1)], [box(1.001, 0, 2, 1)]], set()),
        ([[box(0, 0, 1, 3)], [box(1, 1, 1.000001, 2)], [box(1.000001, 1, 2, 2)]], {(0, 1), (1, 2)}),
        ([[box(170, 0, 180, 9)], [box(-180, 2, -170, 5)]], {(0, 1)}),
        ([[box(170.5, 0, -170, 9)], [box(0, 1, 5, 5)], [box(-170, 0, -160, 5)]], {(0, 2)}),
        ([[box(0, 0, 1, 1)], [[[5, 5], [5, 5], [5, 5], [5, 5]]]], set()),
        (
            [
                {"type": "MultiPolygon", "coordinates": [[box(0, 0, 1, 1)], [box(5, 0, 6, 1)]]},
                [box(6, 0, 7, 1)],
            ],
            {(0, 1)},
        ),
    ],
    ids="enclave lake overlap strait filled meridian across flat exclave".split(),  # noqa: SIM905
)
def test_awkward_regions(regions, joined):
    graph = read(geojson(*regions, {"type": "Point", "coordinates": [0, 0]}, None))
    assert (len(graph), pairs(graph)) == (len(regions), joined)
    assert "dropped (2)" in graph.graph["notices"][0]


def test_a_layer_and_a_property_can_be_chosen(monkeypatch):
    path = data_file("maps/us-counties-10m.topo.json")
    assert "39" in fraccolor.read_graph(path, columns=["id"], sheet="states")
    for given, cause in (
        ({"sheet": "x"}, '"counties", "states"'),
        ({"columns": ["x"]}, "no property"),
    ):
        with pytest.raises(InputError, match=cause):
            fraccolor.read_graph(path, **given)
    monkeypatch.setattr(
        limits, "MOST_POINTS", 60_000
    )  # more than its arcs have, and fewer than its rings
    with pytest.raises(TooLargeError, match="60,000 points"):
        fraccolor.read_graph(path)


TIMES = {
    "clock": lambda t: f"{t}:30",
    "halves": lambda t: f"{(t - 1) % 12 + 1} {'am' if t < 12 else 'pm'}",
    "iso": lambda t: f"2026-03-{t:02}",
    "stamps": lambda t: f"2026-03-01T{t:02}:00:00Z",
    "american": lambda t: f"3/{t + 8}/2026",
    "words": lambda t: f"{t} Mar 2026",
    "weekday": lambda t: f"{'Mon' if t < 12 else 'Tue'} {t % 12}:00",
}


@pytest.mark.parametrize("style", [*TIMES, "numbers", "ranges", "days"])
def test_timelines(style):
    for seed in range(4):
        rng = random.Random(seed)
        spans = [(start := rng.randint(5, 18), start + rng.randint(0, 4)) for _ in range(12)]
        write, format = (
            TIMES.get(style, str),
            "intervals" if style in ("numbers", "ranges") else None,
        )
        rows = [
            "What,Start,End",
            *(f"e{i},{write(a)},{write(b)}" for i, (a, b) in enumerate(spans)),
        ]
        if style == "ranges":
            rows = [f"{a:02}00-{b:02}00" for a, b in spans]
        if style == "days":
            rows = [
                "Day;Time;What",
                *(
                    f"{('Mon', 'Tue')[i % 2]};{a}:00 - {b}:00;e{i}"
                    for i, (a, b) in enumerate(spans)
                ),
            ]
            spans = [(a + 24 * (i % 2), b + 24 * (i % 2)) for i, (a, b) in enumerate(spans)]
        if style in ("iso", "american", "words"):  # a row of one date takes that day
            spans = [(a, max(b, a + 1)) for a, b in spans]
        graph = read("\n".join(rows), format=format)
        assert graph.graph["certain"] and ("e0" in graph or style == "ranges")
        assert pairs(graph) == all_pairs(spans, lambda p, q: p[0] < q[1] and q[0] < p[1])


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ("a,9:00,10:00\nb,11:00,10:00", "Line 3: the end"),
        ("a,soon,later\nb,9:00,10:00\nc,9:00,10:00", 'Line 2: "soon"'),
        ("a,9:00,10:00\nb,9:00,10:00\nc,9:00,10:75", "Line 4"),
        (
            "a,01/02/2026,03/02/2026\nb,02/01/2026,02/03/2026\nc,01/03/2026,02/03/2026",
            "Line 2.*ambig",
        ),
        ("a,9:00,10:00\nb,9:00,2026-01-01\nc,9:00,10:00", "Line 3.*a date"),
    ],
)
def test_a_bad_time_is_refused_with_its_line(rows, cause):
    with pytest.raises(InputError, match=cause):
        read(f"Name,Start,End\n{rows}")


@pytest.mark.parametrize(
    "text",
    [
        "start,end\n1,2\n2,3\n",
        "x,y\n1,2\n2,3\n",
        "Source,Target,Start,End\n1,2,9:00,9:30\n2,3,9:00,9:30",
    ],
)
def test_what_opens_as_edges_still_does(text):
    assert list(read(text).edges) == [("1", "2"), ("2", "3")]


@pytest.mark.parametrize("seed", range(4))
def test_masts(seed):
    rng = random.Random(seed)
    points = [(rng.randint(0, 9), rng.randint(0, 9)) for _ in range(30)]
    text = "x,y\n" + "\n".join(f"{x / 10},{y / 10}" for x, y in points)
    assert pairs(parse_graph(text.encode(), within=0.5)) == all_pairs(
        points, lambda p, q: math.dist(p, q) <= 5
    )
    places = [(rng.uniform(60, 70), rng.choice([-1, 1]) * rng.uniform(170, 180)) for _ in range(30)]

    def meters(p, q):
        (a, b), (c, d) = (map(math.radians, place) for place in (p, q))
        return 6_371_009 * math.acos(
            math.sin(a) * math.sin(c) + math.cos(a) * math.cos(c) * math.cos(b - d)
        )

    text = "lat,lon\n" + "\n".join(f"{a},{b}" for a, b in places)
    assert pairs(parse_graph(text.encode(), within=3e5)) == all_pairs(
        places, lambda p, q: meters(p, q) <= 3e5
    )
    with pytest.raises(InputError, match="need a distance"):
        read(text, format="points")


@pytest.mark.parametrize("box", [2, 3, 4])
@pytest.mark.parametrize("mark", [" ", ","])
def test_a_sudoku_keeps_its_givens(box, mark):
    size, rng = box * box, random.Random(box)
    cells = [divmod(i, size) for i in range(size * size)]
    digits = [
        str((box * (r % box) + r // box + c) % size + 1) * (rng.random() < 0.7) for r, c in cells
    ]
    rows = (digits[i : i + size] for i in range(0, len(cells), size))
    graph = read("\n".join(mark.join(d or "." * (mark == " ") for d in row) for row in rows))

    def see(p, q):
        return p[0] == q[0] or p[1] == q[1] or [t // box for t in p] == [t // box for t in q]

    assert pairs(graph) == all_pairs(cells, see)
    result = fraccolor.solve(graph, "auto")
    found = [result.color_names[result.coloring[v]] for v in graph]
    assert result.colors == size
    assert all(given in ("", digit) for given, digit in zip(digits, found, strict=True))


def test_a_sudoku_with_no_solution_says_so():
    result = fraccolor.solve(read("12345678." + "........9" + "0" * 63), certify=True)
    assert status_sentence(result).startswith("The puzzle has no solution")
    assert result.certified
    assert fraccolor.solve(samples()["sudoku"].graph()).colors == 9


@pytest.mark.parametrize(
    ("text", "cause"),
    [("3\na 1\nb\nb 2\na\n", '"b" needs'), ("2\na 1\nz\nb 0\n", '"z"'), ("3\na 0\n", "declares 3")],
)
def test_a_damaged_neighbor_file(text, cause):
    with pytest.raises(InputError, match=cause):
        read(text, "w.gal")
