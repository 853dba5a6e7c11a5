import networkx as nx

from fraccolor.combinatorics.rules import apply_rules
from fraccolor.solving.tasks import insights
from fraccolor.solving.workers.job import Job
from tests.oracle import chromatic_number, small_graph

GRAPHS = [
    nx.petersen_graph(),
    nx.disjoint_union(nx.complete_bipartite_graph(2, 3), nx.cycle_graph(7)),
    nx.disjoint_union(nx.mycielski_graph(4), nx.cycle_graph(3)),
    nx.wheel_graph(6),
    *(graph for graph in map(small_graph, range(25)) if graph.edges),
]


def ask(task, graph, *arguments):
    return (
        Job(task, apply_rules(graph).adjacency, chromatic_number(graph), *arguments)
        .start()
        .outcome()
    )


def test_a_reason_is_a_subgraph_that_needs_as_many_colors():
    kinds = set()
    for graph in GRAPHS:
        reason = ask(insights.why_not_fewer, graph)
        part = nx.Graph(reason.edges)
        kinds.add(reason.kind)
        assert all(graph.has_edge(*edge) for edge in reason.edges)
        assert set(part) == set(reason.vertices)
        assert chromatic_number(part) == chromatic_number(graph)
        assert all(
            chromatic_number(part.subgraph(set(part) - {v})) < chromatic_number(graph) for v in part
        )
    assert kinds == {"clique", "odd cycle", "ring", "subgraph"}


def test_critical_edges_agree_with_brute_force():
    for graph in GRAPHS:
        optimum = chromatic_number(graph)
        truth = [
            e for e in graph.edges if chromatic_number(nx.restricted_view(graph, [], [e])) < optimum
        ]
        assert ask(insights.critical_edges, graph, list(graph.edges)) == insights.EdgeVerdicts(
            truth, 0
        )
