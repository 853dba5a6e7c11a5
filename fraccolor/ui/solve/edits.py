"""Edits to a graph, from the canvas or the keyboard. Each gives new work and says what it did."""

import math
from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Any

import networkx as nx

from fraccolor.combinatorics.rules import Pairs
from fraccolor.errors import InputError
from fraccolor.figures.layout import HEIGHT, WIDTH, Point, Positions, tidy_positions
from fraccolor.graphs.backdrops import maps, masts
from fraccolor.graphs.weights import weigh_by_table
from fraccolor.names import isolated
from fraccolor.solving.color_names import checked_labels, labels_in
from fraccolor.solving.limits import Limits
from fraccolor.solving.problem import Problem
from fraccolor.ui.state.work import MOST_EDITED_VERTICES, Work

# The words go before "took the optimum from 3 to 4". They are empty if the optimum cannot change.
Edited = tuple[Work, str]


def add(work: Work, name: str, x: float, y: float, joined: bool) -> Edited:
    graph = work.problem.graph.copy()
    _check_new_name(graph, name)
    graph.add_edges_from([(name, other) for other in graph] if joined else [])
    graph.add_node(name)
    return _with(work, graph, {**work.positions, name: _point(x, y)}), f"Adding {name}"


def append(work: Work, name: str) -> Edited:
    """Add a vertex wherever there is room."""
    return add(work, name.strip(), *_free_spot(work.positions), joined=False)


def edge(work: Work, u: str, v: str, present: bool) -> Edited:
    graph = work.problem.graph.copy()
    _check_pair(graph, u, v)
    if present:
        graph.add_edge(u, v)
    else:
        graph.remove_edges_from([(u, v)])
    return _with(work, graph), f"{'Adding' if present else 'Removing'} {isolated(u)}-{isolated(v)}"


def move(work: Work, name: str, x: float, y: float) -> Edited:
    _check_known(work.problem.graph, name)
    return replace(work, positions={**work.positions, name: _point(x, y)}, drawn=True), ""


def delete(work: Work, name: str) -> Edited:
    graph = work.problem.graph.copy()
    _check_known(graph, name)
    graph.remove_node(name)
    return _with(work, graph), f"Deleting {name}"


def rename(work: Work, name: str, to: str) -> Edited:
    problem, to = work.problem, to.strip()
    _check_known(problem.graph, name)
    _check_new_name(problem.graph, to)

    def renamed(pairs: Pairs) -> Pairs:
        return tuple((to if u == name else u, to if v == name else v) for u, v in pairs)

    graph = nx.relabel_nodes(problem.graph, {name: to})
    positions = {**work.positions, to: work.positions[name]}
    fixed, barred = (
        tuple((to if v == name else v, color) for v, color in entries)
        for entries in (problem.limits.fixed, problem.limits.barred)
    )
    work = replace(
        work, problem=replace(problem, limits=replace(problem.limits, fixed=fixed, barred=barred))
    )
    return _with(work, graph, positions, renamed(problem.same), renamed(problem.apart)), ""


def rule(work: Work, u: str, v: str, rule: str) -> Edited:
    """Add a "same" or "apart" rule, or with "none", take the pair's rule away."""
    problem = work.problem
    _check_pair(problem.graph, u, v)
    rules = {"same": problem.same, "apart": problem.apart}
    for kind in rules if rule == "none" else [rule]:
        others = tuple(pair for pair in rules[kind] if set(pair) != {u, v})
        rules[kind] = (*others, (u, v)) if kind == rule else others
    u, v = isolated(u), isolated(v)
    words = {"same": f"The rule {u} = {v}", "apart": f"The rule {u} ≠ {v}"}
    said = words.get(rule, f"Dropping the rule on {u} and {v}")
    return _with(work, problem.graph, None, rules["same"], rules["apart"]), said


def table(work: Work, rows: Iterable[tuple[str, str]]) -> Edited:
    """Make the graph that of an edge table. A row with one name is a vertex."""
    pairs = [(u.strip(), v.strip()) for u, v in rows]
    named = dict.fromkeys(name for pair in pairs for name in pair if name)
    graph = nx.Graph(**work.problem.graph.graph)
    # A vertex stays when its last edge goes. Only its own row, or Delete, removes it.
    old = work.problem.graph
    graph.add_nodes_from([*(v for v in old if v in named or old[v]), *named])
    graph.add_nodes_from((v, facts) for v, facts in old.nodes(data=True) if v in graph)
    for u, v in pairs:
        if u and v:
            _check_pair(graph, u, v)
            graph.add_edge(u, v)
    positions = dict(work.positions)
    for name in graph:
        positions.setdefault(name, _free_spot(positions))
    return _with(work, graph, positions), "The table's changes"


def limit(work: Work, words: str, **changes: Any) -> Edited:
    """Change the capacity, the kind of weight or the balance."""
    problem = work.problem
    if capacity := changes.get("capacity"):
        changes["capacity"] = Limits.of(problem.graph, capacity).capacity
    work = replace(work, problem=replace(problem, limits=replace(problem.limits, **changes)))
    return _with(work, problem.graph), words


def weigh(work: Work, data: bytes, name: str) -> Edited:
    graph = work.problem.graph.copy()
    weigh_by_table(graph, data, name)
    problem = replace(work.problem, graph=graph)
    return limit(replace(work, problem=problem), "The new weights", weight="weight")


def name_a_color(work: Work, v: str, color: str, way: str) -> Edited:
    """Make v "fixed" to the color or "barred" from it, or with "none", neither."""
    limits, entry = work.problem.limits, (v, color.strip())
    _check_known(work.problem.graph, v)
    if not entry[1]:
        raise InputError("A color needs a name, such as Mon.")
    if way == "none":
        changes = {
            w: tuple(e for e in getattr(limits, w) if e != entry) for w in ("fixed", "barred")
        }
    else:
        changes = {way: tuple(dict.fromkeys([*getattr(limits, way), entry]))}
    words = {"fixed": "Putting {} on {}", "barred": "Keeping {} off {}", "none": "Freeing {}"}
    return limit(work, words[way].format(*map(isolated, entry)), **changes)


def label_the_classes(work: Work, text: str) -> Edited:
    """Give the classes the names in a list such as "Mon, Tue, Wed".

    Where a new name takes the very place of one that is gone, the rules follow it.
    """
    problem, labels = work.problem, checked_labels(labels_in(text))
    renamed = {}
    if len(labels) == len(problem.labels):
        for old, new in zip(problem.labels, labels, strict=True):
            if old not in labels and new not in problem.color_names.in_order:
                renamed[old] = new
    limits = replace(
        problem.limits,
        fixed=tuple((v, renamed.get(name, name)) for v, name in problem.limits.fixed),
        barred=tuple((v, renamed.get(name, name)) for v, name in problem.limits.barred),
    )
    return replace(work, problem=replace(problem, limits=limits, labels=labels), drawn=True), ""


def reach(work: Work, within: float) -> Edited:
    """Join anew the masts, or the regions that have a gap between them.

    What was said of the file's reading is then out of date, so it is said anew or dropped.
    """
    before = work.backdrop or {}
    backdrop = {**before, "within": within}
    names = work.problem.names
    if backdrop["kind"] == "map":
        graph = work.problem.graph.copy()
        joined_before = maps.pairs_within(before)
        joined = maps.pairs_within(backdrop)
        graph.remove_edges_from((names[u], names[v]) for u, v in joined_before - joined)
        graph.add_edges_from((names[u], names[v]) for u, v in sorted(joined - joined_before))
        reading = maps.sentence(backdrop, "")
    else:
        graph = nx.create_empty_copy(work.problem.graph)
        graph.add_edges_from((names[u], names[v]) for u, v in masts.pairs_within(backdrop))
        reading = masts.sentence(backdrop, "")
    graph.graph["backdrop"] = backdrop
    graph.graph.pop("notices", None)
    if graph.graph.get("reading"):
        graph.graph["reading"] = reading
    problem = replace(work.problem, graph=graph).checked()
    return replace(work, problem=problem), f"A distance of {within:g}"


def tidy(work: Work) -> Edited:
    return replace(work, positions=tidy_positions(work.problem.graph)), ""


def clear(work: Work) -> Edited:
    return Work(Problem(nx.Graph(name="Drawing")), {}), ""


EDITS: dict[str, Callable[..., Edited]] = {
    edit.__name__: edit
    for edit in (
        add,
        append,
        edge,
        move,
        delete,
        rename,
        rule,
        table,
        limit,
        weigh,
        name_a_color,
        label_the_classes,
        reach,
        tidy,
        clear,
    )
}


def _with(
    work: Work,
    graph: nx.Graph,
    positions: Positions | None = None,
    same: Pairs | None = None,
    apart: Pairs | None = None,
) -> Work:
    if len(graph) > max(MOST_EDITED_VERTICES, len(work.problem.graph)):
        raise InputError(f"The editor holds up to {MOST_EDITED_VERTICES} vertices.")
    if graph is not work.problem.graph:
        title = work.problem.title
        name = title if title.endswith(("Drawing", "edited")) else f"{title}, edited"
        # The backdrop stays while every vertex keeps its place, under its name or a new one.
        old = work.problem.names
        is_alike = len(graph) == len(old) and sum(map(str.__ne__, graph, old)) < 2
        graph.graph = {"name": name}
        if work.backdrop and is_alike:
            graph.graph["backdrop"] = work.backdrop
        if nouns := work.problem.graph.graph.get("nouns"):
            graph.graph["nouns"] = nouns

    def kept(pairs: Pairs | None, old: Pairs) -> Pairs:
        return tuple(
            p for p in (old if pairs is None else pairs) if p[0] in graph and p[1] in graph
        )

    limits = work.problem.limits
    fixed, barred = (
        tuple(e for e in some if e[0] in graph) for some in (limits.fixed, limits.barred)
    )
    for v in graph.nodes - work.problem.graph.nodes if limits.weight else ():
        graph.nodes[v].setdefault("weight", 1)
    rules = kept(same, work.problem.same), kept(apart, work.problem.apart)
    limits = replace(limits, fixed=fixed, barred=barred)
    problem = Problem(graph, *rules, limits, work.problem.labels).checked()
    positions = positions or work.positions
    return Work(problem, {name: positions[name] for name in graph if name in positions}, drawn=True)


def _point(x: Any, y: Any) -> Point:
    if not all(isinstance(value, int | float) and abs(value) < 1e6 for value in (x, y)):
        raise InputError("That position is off the canvas.")
    return round(x), round(y)


def _free_spot(positions: Positions) -> Point:
    spots = [(WIDTH * i // 8, HEIGHT * j // 6) for i in range(-4, 5) for j in range(-3, 4)]
    return max(spots, key=lambda s: min((math.dist(s, p) for p in positions.values()), default=0))


def _check_known(graph: nx.Graph, name: str) -> None:
    if name not in graph:
        raise InputError(f'There is no vertex "{name}".')


def _check_pair(graph: nx.Graph, u: str, v: str) -> None:
    _check_known(graph, u)
    _check_known(graph, v)
    if u == v:
        raise InputError(f'"{u}" is given twice. Choose two different vertices.')


def _check_new_name(graph: nx.Graph, name: str) -> None:
    if not name.strip():
        raise InputError("A vertex needs a name.")
    if name in graph:
        raise InputError(f'There is already a vertex "{name}". Choose another name.')
