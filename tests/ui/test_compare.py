from dataclasses import replace

import networkx as nx

import fraccolor
from fraccolor.graphs.samples import samples
from fraccolor.solving.options import Options
from fraccolor.ui.compare.state import Comparison, cuts_off_and_on
from fraccolor.ui.compare.verdict import what_differed
from fraccolor.ui.state.session import Session
from fraccolor.ui.state.work import Settings, Work
from tests.waiting import until


def test_an_lp_that_the_proof_came_before_is_filled_in():
    graph = nx.relabel_nodes(nx.karate_club_graph(), str)
    comparison = Session(Work.of(graph), Settings()).of(Comparison)
    comparison.queue.append(Options(cuts=False))
    until(lambda: comparison.refresh() or comparison.rows()[0]["LP bound"])
    assert comparison.attempts[0].result.statistics.lp_bound is None
    assert not comparison.solving
    row = comparison.rows()[0]
    ends = [float(end) for end in str(row["LP bound"]).split(" to ")]
    assert 1 < ends[0] <= ends[-1] <= row["Colors"] == 5
    others = [33 - degree for _, degree in graph.degree]
    assert row["Rows"] == sum(d * (d - 1) // 2 + d for d in others)
    comparison.clear()
    assert not comparison.running


def test_the_sentence_names_the_quicker_run_first():
    graph = samples()["cuts"].graph()
    runs = [
        (run, replace(fraccolor.solve(graph, cuts=run.cuts, extra_cuts=()), seconds=seconds))
        for run, seconds in zip(cuts_off_and_on(Options()), (2, 0.5), strict=True)
    ]
    assert what_differed(runs) == (
        "The paper's model with cuts on proved 14 in 0.50 s, and the paper's model with cuts off "
        "in 2.0 s. Their LP bounds were 13.08 and 10.42."
    )
