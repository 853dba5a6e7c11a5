"""Everything that can be taken away. It is always of the final result, also in a replay."""

import json
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from typing import Any

import networkx as nx
import streamlit as st

from fraccolor.errors import InputError
from fraccolor.figures import interactive, palette, sheets, svg, tikz
from fraccolor.figures.backdrops import TITLES
from fraccolor.figures.report import report
from fraccolor.figures.scene import Colors, Scene
from fraccolor.figures.workbook import workbook
from fraccolor.graphs.backdrops import colored_map
from fraccolor.graphs.formats import dimacs, graphml
from fraccolor.solving.color_names import ColorNames
from fraccolor.solving.methods import PAIRS
from fraccolor.solving.options import Options
from fraccolor.solving.result import Result
from fraccolor.solving.sentences import full_verdict
from fraccolor.solving.tasks.model_files import checked_colors, write_model
from fraccolor.solving.workers.job import Job
from fraccolor.ui import panes
from fraccolor.ui.controls import Maker, download
from fraccolor.ui.sidebar.sources import describe, save_button
from fraccolor.ui.state.session import Session
from fraccolor.ui.state.work import Work
from fraccolor.ui.text import say


def downloads(session: Session, result: Result | None) -> None:
    work, attempt = session.work, session.attempt
    solved = attempt.colors(len(result.history) - 1) if attempt and result else {}
    colors = work.problem.color_names.shown(solved)
    scenes = session.memo("scenes", (work, colors), lambda: _scenes(work, colors))
    groups: dict[str, list[tuple[str, str, Maker | None]]] = {
        "Result": _result_files(session, result, solved, scenes),
        "Graph": [
            ("DIMACS", "graph.col", lambda: dimacs.write(_placed(work))),
            ("GraphML with colors", "graph.graphml", lambda: _graphml(work, colors)),
        ],
        "Picture": [
            (
                f"{name} as {kind}",
                f"{name.lower()}.{suffix}",
                partial(draw, scenes[name]) if name in scenes else None,
            )
            for name in ("Graph", "Complement")
            for kind, suffix, draw in (("SVG", "svg", svg.picture), ("TikZ", "tex", tikz.picture))
        ],
    }
    if work.backdrop:
        groups["Picture"].insert(
            0,
            (
                f"{(title := TITLES[work.backdrop['kind']])} as SVG",
                f"{title.lower()}.svg",
                partial(svg.picture, scenes[title]),
            ),
        )
        groups["Result"] += _backdrop_files(work, work.backdrop, colors)
    graphs = {name: scene for name, scene in scenes.items() if not scene.art}
    both = partial(interactive.page, graphs) if graphs else None
    groups["Picture"].append(("Both as interactive HTML", "pictures.html", both))
    for title, files in groups.items():
        with _row(title):
            for file in files:
                download(*file)
    with _row("Model"):
        _model_files(session)
    with _row("Work"):
        save_button(session, "save")
        say("The address bar holds the same work, for a graph that fits a link.")


def _row(title: str) -> st.delta_generator.DeltaGenerator:
    row = st.container(horizontal=True, vertical_alignment="center", gap="xsmall")
    row.markdown(f"**{title}**", width=70)
    return row


def _result_files(
    session: Session, result: Result | None, solved: Colors, scenes: dict[str, Scene]
) -> list[tuple[str, str, Maker | None]]:
    problem, attempt = session.work.problem, session.attempt
    rules, names = problem.conditions, problem.color_names.in_order
    colors = problem.color_names.shown(solved)
    facts = f"{describe(session)}. {attempt.options.title if attempt else ''}."
    facts += f" Rules: {'; '.join(rules)}." * bool(rules)

    def as_workbook(result: Result) -> bytes:
        latest = attempt.result if attempt else None  # it may have been certified since
        return workbook(colors, problem, full_verdict(latest or result))

    makers: list[tuple[str, str, Callable[[Result], str | bytes]]] = [
        ("Workbook for Excel", "coloring.xlsx", as_workbook),
        ("Coloring as CSV", "coloring.csv", lambda _: sheets.coloring_csv(colors, names)),
        ("Classes as CSV", "classes.csv", lambda _: sheets.classes_csv(colors, problem)),
        ("Result as JSON", "result.json", lambda r: _as_json(r, solved, problem.color_names)),
        ("History as CSV", "history.csv", sheets.history_csv),
        (
            "Report as HTML",
            "report.html",
            lambda r: report(problem.title, facts, r, colors, scenes, problem),
        ),
    ]
    return [
        (label, name, partial(make, result) if result else None) for label, name, make in makers
    ]


def _as_json(result: Result, solved: Colors, names: ColorNames) -> str:
    """Its colors keep a solve's own order, with no gaps, and each has the name that is shown."""
    shown = tuple(names.name_of(color) or None for color in names.shown_numbers(result.colors))
    return json.dumps(replace(result, coloring=dict(solved.items()), color_names=shown).to_dict())


def _backdrop_files(
    work: Work, backdrop: Mapping[str, Any], colors: Colors
) -> list[tuple[str, str, Maker | None]]:
    names, vertices = dict(enumerate(work.problem.color_names.in_order)), work.problem.names

    def geojson() -> str:
        added = [{"color": colors[v] + 1, "fill": palette.fill(colors[v])} for v in vertices]
        for facts, v in zip(added, vertices if names else (), strict=False):
            facts["color_name"] = names.get(colors[v])
        return colored_map.write(backdrop, added)

    def rooms() -> str:
        return sheets.timeline_csv(
            backdrop, [names.get(colors[v], str(colors[v] + 1)) for v in vertices]
        )

    files = {
        "map": [("Colored map as GeoJSON", "map.geojson", geojson)],
        "timeline": [("Table with rooms", "rooms.csv", rooms)],
    }
    return [
        (label, name, make if colors else None)
        for label, name, make in files.get(backdrop["kind"], [])
    ]


def _model_files(session: Session) -> None:
    """The model of the chosen method. "Fastest proof" has none, so it gets the pair model."""
    ruled, options = session.work.problem.ruled, session.settings.options
    if not options.facts.model:
        options = replace(options, method=PAIRS)
    problem = session.work.problem
    refusal = session.memo("model-size", (problem, options), lambda: _refusal(session, options))

    def write(suffix: str) -> bytes:
        job = Job(
            write_model,
            ruled.adjacency,
            ruled.labels,
            options,
            suffix,
            problem.capacity_loads,
            owner=session.owner,
        )
        return job.start().outcome()

    for suffix in options.facts.files:
        download(
            f"Model as {suffix.upper()}",
            f"model.{suffix}",
            None if refusal else partial(write, suffix),
        )
    say(refusal or options.title)


def _refusal(session: Session, options: Options) -> str:
    adjacency = session.work.problem.ruled.adjacency
    if not adjacency:
        return "An empty graph has no model."
    try:
        checked_colors(adjacency, options, session.work.problem.capacity_loads)
    except InputError as error:
        return str(error)
    return ""


def _scenes(work: Work, colors: Colors) -> dict[str, Scene]:
    scenes = {
        **(
            {TITLES[work.backdrop["kind"]]: panes.backdrop_picture(work, colors)}
            if work.backdrop
            else {}
        ),
        "Graph": panes.graph_picture(work, colors, always=work.editable),
        "Complement": panes.partition_picture(work.problem, colors),
    }
    return {name: scene for name, scene in scenes.items() if scene}


def _placed(work: Work) -> nx.Graph:
    graph = work.problem.graph.copy()
    nx.set_node_attributes(graph, dict(work.positions), "pos")
    return graph


def _graphml(work: Work, colors: Colors) -> str:
    fills = {color + 1: palette.fill(color) for color in colors.values()}
    graph, names = _placed(work), dict(enumerate(work.problem.color_names.in_order))
    nx.set_node_attributes(
        graph, {v: names[c] for v, c in colors.items() if c in names}, "color_name"
    )
    return graphml.write(graph, {name: color + 1 for name, color in colors.items()}, fills)
