import networkx as nx
import pytest

import fraccolor
from fraccolor.combinatorics.bitsets import degrees
from fraccolor.combinatorics.independent_sets import largest_set_sizes, maximal_sets
from fraccolor.combinatorics.rules import apply_rules
from fraccolor.formulations import pairs
from fraccolor.formulations.chords import priced_bound
from fraccolor.formulations.instance import Instance
from fraccolor.formulations.sizes import check_pairs, pair_counts, pair_size
from fraccolor.solving.tasks.relaxations import fractional_chromatic_number, relax_pairs
from fraccolor.solving.workers.job import Job
from tests.oracle import chromatic_number, small_graph
from tests.outside import data_file, table

GENERATED = {
    "cycle5": nx.cycle_graph(5),
    "petersen": nx.petersen_graph(),
    "wheel6": nx.wheel_graph(6),
    "chvatal": nx.chvatal_graph(),
    "dodecahedron": nx.dodecahedral_graph(),
}


def adjacency_of(name):
    graph = GENERATED.get(name) or fraccolor.read_graph(data_file(f"dimacs/{name}.col"))
    return apply_rules(graph).adjacency


def test_sizes_and_bounds_match_the_reference_table():
    rows = table("pair_model.tsv")
    assert len(rows) >= 11
    for row in rows:
        adjacency = adjacency_of(row.pop("graph"))
        counts, sizes = pair_counts(degrees(adjacency)), largest_set_sizes(adjacency)
        model = pairs.build(Instance(adjacency, len(adjacency))).model
        assert model.num_int == counts.pair_variables
        assert sum(c.name.startswith("tri_") for c in model.constrs) == counts.triangle_rows
        for largest_set in (None, sizes):
            built = pairs.build(Instance(adjacency, len(adjacency), largest_set)).model
            size = pair_size(adjacency, largest_set)
            assert (size.variables, size.rows) == (built.num_cols, built.num_rows)
        ours = {
            "vertices": len(adjacency),
            "edges": sum(degrees(adjacency)) // 2,
            "pair_variables": counts.pair_variables,
            "triangle_rows": counts.triangle_rows,
            "min_I_v": min(sizes),
            "max_I_v": max(sizes),
            "lp_plain": Job(relax_pairs, adjacency, False).start().outcome().low,
            "lp_cuts": Job(relax_pairs, adjacency, True).start().outcome().high,
            "maximal_independent_sets": len(list(maximal_sets(adjacency))),
            "fractional_chromatic": Job(fractional_chromatic_number, adjacency)
            .start()
            .outcome()[0],
        }
        assert ours == pytest.approx({key: float(value) for key, value in row.items()}, abs=1e-3)


@pytest.mark.parametrize(("name", "variables"), [("DSJC250.9", 3228), ("DSJR500.1c", 3475)])
def test_the_papers_largest_graphs_are_not_refused(name, variables):
    adjacency = adjacency_of(name)
    check_pairs(adjacency, len(adjacency))
    assert pair_counts(degrees(adjacency)).pair_variables == variables


@pytest.mark.parametrize(("cuts", "bound"), [(False, 2.7), (True, 3.0)])
def test_a_solve_reports_the_lp_as_toggled(cuts, bound):
    result = fraccolor.solve(nx.chvatal_graph(), cuts=cuts)
    first = next(event for event in result.history if event.kind == "bound")
    assert first.bound == pytest.approx(bound, abs=1e-6)
    assert (result.statistics.set_seconds is not None) == cuts


def test_every_price_gives_a_true_bound_and_the_least_of_each_bracket():
    for graph in map(small_graph, range(12)):
        sizes = largest_set_sizes(apply_rules(graph).adjacency)
        most = [len(graph) - 1 - degree for _, degree in graph.degree]
        for price in (0, 0.01, 1 / 6, 0.3, 2):
            brackets = (
                min(1 / (1 + d) + price * (d - size + 1) for d in range(top + 1))
                for top, size in zip(most, sizes, strict=True)
            )
            assert priced_bound(most, sizes, price) == pytest.approx(sum(brackets))
            assert priced_bound(most, sizes, price) <= chromatic_number(graph) + 1e-9
