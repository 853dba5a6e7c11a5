"""Work as packed text and as a file. docs/formats.md specifies both; each carries a version."""

import base64
import contextlib
import itertools
import json
import math
import re
import zlib
from collections.abc import Iterable, Iterator
from dataclasses import asdict, dataclass
from typing import Any

import networkx as nx

from fraccolor.errors import InputError, TooLargeError
from fraccolor.figures.backdrops import TITLES, art_of
from fraccolor.figures.layout import MOST_DRAWN_VERTICES, tidy_positions
from fraccolor.graphs.limits import MOST_BYTES, check_edge_count, check_vertex_count
from fraccolor.graphs.source import Source, parse_json
from fraccolor.graphs.weights import shown
from fraccolor.solving.color_names import checked_labels
from fraccolor.solving.limits import Limits
from fraccolor.solving.options import Options
from fraccolor.solving.problem import Problem
from fraccolor.ui.state.work import Settings, Work

VERSION = 4
_KEYS_OF_VERSION_4 = ("labels", "nouns")
_KIND = "fraccolor work"
# Many proxies and mail programs break addresses of 8,000 characters and more.
MOST_LINK_CHARACTERS = 7000
_MOST_LINK_BYTES = 1_000_000
_MOST_PACKED_EDGES = math.comb(MOST_DRAWN_VERTICES, 2)
# Past this, a file lists its edges by number, so that any graph's file is small enough to open.
_MOST_NAMED_BYTES = 40_000_000


@dataclass(frozen=True)
class Packed:
    """Work as one line of text. A link and a browser's storage hold the same text."""

    text: str
    unpacked_bytes: int


def fits_a_link(work: Packed) -> bool:
    return len(work.text) <= MOST_LINK_CHARACTERS and work.unpacked_bytes <= _MOST_LINK_BYTES


def to_link(work: Work, settings: Settings) -> str | None:
    """The value of the address's ``g`` parameter, or None if the work is too large for it.
    A backdrop is left out if it does not fit."""
    for each in (work, *([work.without_backdrop()] if work.backdrop else [])):
        if (whole := packed(each, settings)) and fits_a_link(whole):
            return whole.text
    return None


def packed(work: Work, settings: Settings) -> Packed | None:
    """None for a graph that is far past what the app draws."""
    problem = work.problem
    if problem.edge_count > _MOST_PACKED_EDGES:
        return None
    number = {name: v for v, name in enumerate(problem.names)}
    # Each vertex lists the steps to its later neighbors: small numbers, which compress well.
    later = (
        [v, *sorted(number[u] for u in problem.graph[name] if number[u] > v)]
        for name, v in number.items()
    )
    content = {
        **_shared_content(work, settings),
        "names": problem.names,
        "steps": [[b - a for a, b in itertools.pairwise(ends)] for ends in later],
        "positions": [work.positions[name] for name in problem.names if work.positions],
    }
    return pack(_version_of(content), content)


def pack(version: int, content: Any) -> Packed:
    data = json.dumps(content, separators=(",", ":")).encode()
    body = base64.urlsafe_b64encode(zlib.compress(data)).decode().rstrip("=")
    return Packed(f"{version}.{body}", len(data))


@contextlib.contextmanager
def unpacking(text: str, what: str, newest: int, most_bytes: int) -> Iterator[tuple[int, Any]]:
    """Gives the version and the content. Content that does not fit its use counts as damaged."""
    with _as_damage(what):
        head, _, body = text.partition(".")
        version = int(head) if re.fullmatch(r"[0-9]{1,6}", head) else 0
        _check_version(version, newest, what)
        unpacker = zlib.decompressobj()
        data = unpacker.decompress(base64.urlsafe_b64decode(body + "=="), most_bytes)
        if unpacker.unconsumed_tail:
            raise TooLargeError(f"The {what} unpacks to more than it may hold.")
        if not unpacker.eof:
            raise ValueError("cut short")
        yield version, parse_json(data.decode())


def from_link(link: str) -> tuple[Work, Settings]:
    if len(link) > 4 * MOST_LINK_CHARACTERS:
        raise TooLargeError("The link is too long to be one that fraccolor made.")
    return _unpacked(link, "link", _MOST_LINK_BYTES)


def from_kept(text: str) -> tuple[Work, Settings]:
    return _unpacked(text, "kept work", MOST_BYTES)


def _unpacked(link: str, what: str, most_bytes: int) -> tuple[Work, Settings]:
    with unpacking(link, what, VERSION, most_bytes) as (_, content):
        names = content["names"]
        check_edge_count(sum(map(len, content["steps"])))
        edges = (
            (names[v], names[u])
            for v, steps in enumerate(content["steps"])
            for u in list(itertools.accumulate(steps, initial=v))[1:]
        )
        return _restored(content, names, edges, content["positions"])


def to_file(work: Work, settings: Settings) -> str:
    """Also valid node-link JSON, so the command and networkx can read its graph."""
    shared = _shared_content(work, settings)
    content = {
        "kind": _KIND,
        "version": _version_of(shared),
        **shared,
        "nodes": [_node(work, name) for name in work.problem.names],
        "edges": [{"source": u, "target": v} for u, v in work.problem.graph.edges],
    }
    text = json.dumps(content, separators=(",", ":"))
    if len(text) > _MOST_NAMED_BYTES:
        number = {name: v for v, name in enumerate(work.problem.names)}
        del content["edges"]
        content["places"] = [(number[u], number[v]) for u, v in work.problem.graph.edges]
        text = json.dumps(content, separators=(",", ":"))
    return text


def _node(work: Work, name: str) -> dict[str, Any]:
    node: dict[str, Any] = {"id": name}
    if work.positions:
        node["pos"] = work.positions[name]
    if "weight" in work.problem.graph.nodes[name]:  # for the command, which reads only the graph
        node["weight"] = work.problem.graph.nodes[name]["weight"]
    return node


def is_saved_work(data: bytes) -> bool:
    return bool(re.search(rb'"kind"\s*:\s*"%s"' % _KIND.encode(), data))


def from_file(data: bytes) -> tuple[Work, Settings]:
    content = parse_json(Source(data).text)
    with _as_damage("file"):
        _check_version(content["version"], VERSION, "file")
        names = [node["id"] for node in content["nodes"]]
        positions = [node["pos"] for node in content["nodes"] if "pos" in node]
        if "places" in content:
            edges = [(names[u], names[v]) for u, v in content["places"]]
        else:
            edges = [(edge["source"], edge["target"]) for edge in content["edges"]]
        check_edge_count(len(edges))
        return _restored(content, names, edges, positions)


def _shared_content(work: Work, settings: Settings) -> dict[str, Any]:
    problem = work.problem
    weights = [weight for _, weight in problem.graph.nodes(data="weight")]
    return {
        "title": problem.title,
        "lesson": problem.graph.graph.get("lesson", ""),
        "drawn": work.drawn,
        "same": problem.same,
        "apart": problem.apart,
        "settings": asdict(settings),
        **({"exercise": True} if work.is_an_exercise else {}),
        **({"backdrop": work.backdrop} if work.backdrop else {}),
        **({"limits": _limits(problem.limits)} if problem.limits != Limits() else {}),
        **({"weights": weights} if weights != [None] * len(weights) else {}),
        **({"labels": problem.labels} if problem.labels else {}),
        **({"nouns": problem.graph.graph["nouns"]} if "nouns" in problem.graph.graph else {}),
    }


def _version_of(content: dict[str, Any]) -> int:
    """Give the oldest version that holds all of this, so that an older release can open it."""
    return 4 if any(key in content for key in _KEYS_OF_VERSION_4) else 3


def _limits(limits: Limits) -> dict[str, Any]:
    return asdict(limits) | {"capacity": limits.capacity and shown(limits.capacity)}


def _restored(
    content: dict[str, Any], names: list[str], edges: Iterable[tuple[str, str]], points: list[Any]
) -> tuple[Work, Settings]:
    check_vertex_count(len(names))
    labels = content.get("labels", [])
    texts = [content["title"], content["lesson"], *names, *labels]
    "".join(texts).encode()  # raises unless all are valid text
    graph = nx.Graph(name=texts[0], lesson=texts[1])
    graph.add_nodes_from(names)
    graph.add_edges_from(edges)
    if list(graph) != names or nx.number_of_selfloops(graph):
        raise ValueError("the edges do not fit the names")
    same, apart = (tuple((str(u), str(v)) for u, v in content[kind]) for kind in ("same", "apart"))
    for name, weight in zip(names, content.get("weights", [None] * len(names)), strict=True):
        graph.nodes[name].update({} if weight is None else {"weight": weight})
    if "nouns" in content:
        graph.graph["nouns"] = content["nouns"]
    limits = Limits.of(graph, **content.get("limits", {}))
    problem = Problem(graph, same, apart, limits, checked_labels(labels)).checked()
    graph.graph |= {"exercise": True} if content.get("exercise") else {}
    if "backdrop" in content:
        graph.graph["backdrop"] = content["backdrop"]
        _check_backdrop(graph)
    if not all(abs(x) < 1e6 and abs(y) < 1e6 for x, y in points):
        raise ValueError("a position is off the canvas")
    positions = {v: (x, y) for v, (x, y) in zip(names, points, strict=bool(points))}
    stored = dict(content["settings"])
    # Version 1 has no `extra_cuts`, and gets the default.
    options = Options(**stored.pop("options"))
    if not all(
        isinstance(flag, bool) for flag in (options.cuts, options.warm_start, *stored.values())
    ):
        raise ValueError("a toggle is neither on nor off")
    return Work(
        problem, positions or tidy_positions(graph), drawn=bool(content["drawn"])
    ), Settings(options, **stored)


def _check_backdrop(graph: nx.Graph) -> None:
    backdrop = graph.graph["backdrop"]
    lists = [backdrop[key] for key in ("ids", "properties", "texts", "rows") if key in backdrop]
    is_small = backdrop.get("size", 4) in (4, 9, 16) and backdrop["kind"] in TITLES
    if not is_small or any(len(each) != len(graph) for each in lists):
        raise ValueError("the backdrop is not of this graph")
    if "gaps" in backdrop:
        _check_gaps(backdrop, len(graph))
    if not all(map(math.isfinite, art_of(graph, {}).extent)):
        raise ValueError("the backdrop cannot be drawn")


def _check_gaps(backdrop: dict[str, Any], regions: int) -> None:
    """Check what a map's slider needs. Work from before there was one has none of it."""
    for u, v, width in backdrop["gaps"]:
        if not (type(u) is type(v) is int and 0 <= u < v < regions and 0 <= width < math.inf):
            raise ValueError("a gap is not of this map")
    if not 0 <= backdrop["within"] <= backdrop["reach"] < math.inf or not backdrop["reach"]:
        raise ValueError("the distance is out of reach")
    if not isinstance(backdrop["is_in_meters"], bool):
        raise ValueError("the distance has no unit")


def _check_version(version: object, newest: int, what: str) -> None:
    if not isinstance(version, int) or version < 1:
        raise ValueError("no version")
    if version > newest:
        raise InputError(
            f"This {what} was made by a newer fraccolor (format {version}; this one reads up to "
            f"{newest}). Update fraccolor to open it."
        )


@contextlib.contextmanager
def _as_damage(what: str) -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except (zlib.error, ValueError, LookupError, TypeError, AttributeError) as error:
        raise InputError(
            f"The {what} is damaged or cut short, so it was not opened. Ask for it again."
        ) from error
