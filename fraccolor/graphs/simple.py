"""Any networkx graph as the simple undirected graph that coloring is about."""

import networkx as nx

from fraccolor.errors import InputError


def simplified(graph: nx.Graph) -> nx.Graph:
    """A view or a copy, whose notices also name what was dropped here."""
    if not isinstance(graph, nx.Graph):
        raise InputError(
            f"Expected a networkx graph, not {type(graph).__name__}. "
            "To open a file, call read_graph first."
        )
    stored = graph.graph.get("notices")
    notices = list(stored) if isinstance(stored, list | tuple) else []
    if graph.is_directed():
        notices.append("Directions were dropped.")
    if graph.is_multigraph():
        notices.append("Repeated edges were merged.")
    loops = list(nx.nodes_with_selfloops(graph))
    if loops or graph.is_directed() or graph.is_multigraph():
        graph = nx.Graph(graph)
        graph.remove_edges_from(zip(loops, loops, strict=True))
    if loops:
        notices.append(f"Loops were dropped ({len(loops)}): no vertex can differ from itself.")
    # Most edges have no data at all, which `any` sees without a step in Python.
    with_data = (ends for _, ends in graph.adjacency() if any(ends.values()))
    if any("weight" in data for ends in with_data for data in ends.values()):
        notices.append("Edge weights were ignored: every edge keeps its ends apart.")
    view = graph.copy(as_view=True)
    view.graph = {**graph.graph, "notices": notices}
    return view
