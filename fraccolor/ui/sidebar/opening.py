"""How the sidebar's sources replace the graph."""

from collections.abc import Callable

import networkx as nx

from fraccolor.errors import InputError
from fraccolor.ui.state.session import Session
from fraccolor.ui.state.work import Work


def open_graph(session: Session, make: Callable[[], nx.Graph]) -> None:
    """Make a graph and open it. If it is refused, keep the old one and say why."""
    try:
        session.open(Work.of(make()))
    except InputError as error:
        session.message = str(error)
