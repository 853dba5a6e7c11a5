"""What the Generate controls ask for, and whether a change of them makes the graph at once."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, TypeVar

import networkx as nx
import streamlit as st

from fraccolor.graphs import generators
from fraccolor.graphs.generators import GENERATORS, Parameter
from fraccolor.graphs.samples import samples
from fraccolor.ui.sidebar.opening import open_graph
from fraccolor.ui.state.session import PageState, Session
from fraccolor.ui.state.work import Work

GENERATOR_KEY = "generator"
MAX_VERTICES_AT_ONCE = 200  # Making and placing so many takes under half a second.
MAX_SECONDS_DROPPED = 10  # Results that took longer are not dropped without a click.

T = TypeVar("T")


@dataclass(frozen=True)
class Recipe:
    """A generator with a value for each of its parameters."""

    name: str
    values: Mapping[str, float]

    @property
    def title(self) -> str:
        """Give the title that its graph would have."""
        return generators.title_of(self.name, self.values)

    @property
    def is_quick(self) -> bool:
        """Tell whether its graph is small enough to make without being asked."""
        return GENERATORS[self.name].vertex_count(**self.values) <= MAX_VERTICES_AT_ONCE

    def graph(self) -> nx.Graph:
        """Make the graph."""
        return generators.generate(self.name, self.values)


def key_of(name: str, parameter: Parameter) -> str:
    """Give the key of the widget for one of a generator's parameters."""
    return f"{name}-{parameter.name}"


class GenerateState(PageState):
    """Keeps the graph in step with the controls, or knows that it is not."""

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.is_behind = False  # The controls were changed, and their graph was not made.
        self._last_seen: dict[str, Any] = {}
        self._recipe = self._read_the_controls()

    def follow_the_controls(self) -> None:
        """Make the graph if the controls have changed, unless that is slow or would lose work."""
        recipe = self._read_the_controls()
        if recipe == self._recipe:
            return
        self._recipe = recipe
        self.is_behind = recipe.title != self.session.work.problem.title
        if self.is_behind and recipe.is_quick and not would_lose_work(self.session):
            self.make()

    def make(self) -> None:
        """Make the graph that the controls ask for, whatever its size and whatever it replaces."""
        self._recipe = self._read_the_controls()
        self.is_behind = True  # It stays so if the graph is refused.
        open_graph(self.session, self._recipe.graph)

    def before_a_solve(self) -> None:
        self.follow_the_controls()

    def work_replaced(self, before: Work) -> None:
        self.is_behind = False

    def _read_the_controls(self) -> Recipe:
        """Read the widgets. Streamlit has every new value before it runs the first callback."""
        name = self._read(GENERATOR_KEY, next(iter(GENERATORS)))
        values = {
            parameter.name: self._read(key_of(name, parameter), parameter.default)
            for parameter in GENERATORS[name].parameters
        }
        return Recipe(name, values)

    def _read(self, key: str, default: T) -> T:
        """Read one widget. One that has left the page must never look as if it had changed."""
        self._last_seen[key] = st.session_state.get(key, self._last_seen.get(key, default))
        return self._last_seen[key]


def would_lose_work(session: Session) -> bool:
    """Tell whether the graph on show, or anything made on it, would be hard to get again."""
    work = session.work
    if not work.problem.graph:
        return False
    if work.drawn or work.problem.rules or not _comes_from_the_sidebar(work.problem.title):
        return True
    made_by_hand = session.keepsakes.get(work.problem.fingerprint, {})
    if any(value for name, value in made_by_hand.items() if name != "result"):
        return True
    return session.seconds_solved > MAX_SECONDS_DROPPED


def _comes_from_the_sidebar(title: str) -> bool:
    """Tell a sample or a generated graph, or its complement, from a file or an exercise."""
    title = title.replace(generators.COMPLEMENT_OF, "")
    is_a_sample = any(sample.title == title for sample in samples().values())
    return is_a_sample or generators.is_generated(title)
