"""No claim under a capacity rests on a difference that a solver's tolerance hides."""

import random
from itertools import combinations

import highspy
import networkx as nx
import pytest

import fraccolor
from fraccolor.combinatorics.bin_packing import least_bins
from fraccolor.combinatorics.loads import Loads
from fraccolor.solving.options import Options
from fraccolor.solving.problem import Problem
from fraccolor.solving.tasks.model_files import write_model
from tests.outside import data_file
from tests.packings import SETTINGS, Packing, tight_packing
from tests.solving.boards import Recorder


@pytest.mark.parametrize("settings", SETTINGS, ids=str)
def test_tight_packings_match_brute_force(settings):
    for seed in range(25):
        packing = tight_packing(seed)
        assert packing.fault(packing.fewest_colors(), **settings) is None, seed


@pytest.mark.parametrize(
    ("name", "capacity", "colors"),
    [("a-million", 10**6, 3), ("near-exact-fit", 10**8, 3), ("overfull", 10**12, 2)],
)
def test_the_reported_packings(name, capacity, colors):
    graph = fraccolor.read_graph(data_file(f"false-statements/{name}.col"))
    for settings in SETTINGS:
        assert Packing(graph, str(capacity)).fault(colors, **settings) is None, settings


@pytest.mark.parametrize("settings", [{"method": "assignment"}, {"extra_cuts": ()}], ids=str)
def test_one_row_cuts_off_every_triple_that_is_overfull_by_a_hair(settings):
    graph = nx.empty_graph(8)
    nx.set_node_attributes(graph, {v: 10**12 // 3 + 1 + v for v in graph}, "weight")
    assert Packing(graph, str(10**12)).fault(4, warm_start=False, **settings) is None


def random_loads(seed):
    problem = limited(tight_packing(seed))
    return problem.loads, range(len(problem.names))


def limited(packing):
    return Problem.of(packing.graph, capacity=packing.capacity, weight="weight")


def test_coarse_loads_are_small_and_keep_every_class_that_fits():
    for seed in range(200):
        loads, vertices = random_loads(seed)
        coarse = loads.coarsened(100)
        assert max(coarse.capacity, *coarse.weights) <= 100
        for chosen in range(1 << len(vertices)):
            assert coarse.of(chosen) <= coarse.capacity or loads.of(chosen) > loads.capacity


def test_a_cover_holds_for_every_class_that_fits_and_not_for_the_overfull_one():
    covers = 0
    for seed in range(200):
        loads, vertices = random_loads(seed)
        coloring = random.Random(seed).choices(range(2), k=len(vertices))
        found = loads.covers(coloring)
        assert bool(found) != loads.fits(coloring)
        for cover in found:
            covers += 1
            colors = [coloring[v] for v in cover.vertices]
            assert max(map(colors.count, colors)) > cover.most
            for some in combinations(cover.vertices, cover.most + 1):
                assert sum(loads.weights[v] for v in some) > loads.capacity
    assert covers > 100


def test_the_bound_of_bin_packing_holds_and_can_beat_the_total():
    gains = 0
    for seed in range(300):
        rng, graph = random.Random(seed), nx.empty_graph(7)
        nx.set_node_attributes(graph, {v: str(rng.randint(0, 12)) for v in graph}, "weight")
        packing = Packing(graph, str(rng.randint(12, 15)))
        loads = limited(packing).loads
        assert loads.least_colors <= least_bins(loads) <= packing.fewest_colors(), seed
        gains += least_bins(loads) > loads.least_colors
    assert gains > 10


def test_loads_that_are_small_already_stay_exact():
    assert Loads([3, 7], 100).coarsened(100) == Loads([3, 7], 100)


@pytest.mark.parametrize("suffix", ["lp", "mps"])
@pytest.mark.parametrize("method", ["pairs", "assignment"])
def test_another_solver_gets_the_optimum_from_a_downloaded_model(method, suffix, tmp_path):
    for seed in range(20):
        packing = tight_packing(seed)
        problem, options = limited(packing), Options(method, warm_start=False)
        channel = Recorder()
        write_model(
            channel, problem.adjacency, problem.ruled.labels, options, suffix, problem.loads
        )
        (path := tmp_path / f"model.{suffix}").write_bytes(channel[-1].value)
        solver = highspy.Highs()
        solver.silent()
        solver.readModel(str(path))
        solver.run()
        assert solver.getObjectiveValue() == pytest.approx(packing.fewest_colors(), abs=1e-4), seed


def test_evening_out_matches_brute_force():
    for seed in range(30):
        packing = tight_packing(seed)
        limits = {"capacity": packing.capacity, "weight": "weight"}
        result = fraccolor.solve(packing.graph, "assignment", balance=True, **limits)
        largest = max(map(packing.load, result.classes))
        assert result.colors == packing.fewest_colors()
        assert result.balance == {"largest": float(largest), "lower_bound": float(largest)}
        tighter = Packing(packing.graph, str(largest - limited(packing).unit))
        heaviest = max(packing.load([v]) for v in packing.graph)
        assert heaviest == largest or tighter.fewest_colors() > result.colors, seed
