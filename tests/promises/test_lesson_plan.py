"""Each row of the lesson plan shows what it promises, when it is opened by its link.

A test quotes the passage that it checks. So a new row, or a changed one, fails until its test has
been written or read again.
"""

import math
import re
from itertools import combinations, pairwise

import networkx as nx
import pytest

from fraccolor.figures import node_picture
from fraccolor.formulations.chords import chord
from fraccolor.formulations.cuts.own import OWN, Inequality
from fraccolor.graphs.samples import samples
from fraccolor.solving.options import Options
from fraccolor.solving.pair_search.position import AddCuts, Branch
from fraccolor.solving.tasks.example_cuts import example_cuts
from fraccolor.ui.compare.state import Comparison, all_the_models, cuts_off_and_on
from fraccolor.ui.lesson import partition
from fraccolor.ui.lesson.steps import STEPS
from fraccolor.ui.solve import painting
from fraccolor.ui.solve.answers import reply_to
from fraccolor.ui.solve.state import SolveState
from fraccolor.ui.state import storage
from fraccolor.ui.state.session import Session
from fraccolor.ui.state.work import Work
from fraccolor.ui.tree import by_hand, own_cut
from fraccolor.ui.tree.state import TreeState
from tests.outside import ROOT
from tests.promises import lesson_plan
from tests.promises.trying import (
    answer_of,
    assert_branching_proves,
    assert_stalls_where_the_cuts_finish,
    assert_the_lp_proves,
    assert_two_families_prove_43,
    has_branched_a_second,
    solve,
    solve_until,
    two_bounds,
)
from tests.waiting import until

CHECKED = []
PAGE_OF = {}


def checks(link, page, text):
    """Record the passage that a test checks, and open its link for the test."""
    CHECKED.append((link, text))
    PAGE_OF[link] = page
    return pytest.mark.parametrize("session", [link], indirect=True)


@pytest.fixture
def session(request):
    opened = Session(*lesson_plan.opened_by(request.param))
    yield opened
    opened.close()


@pytest.fixture
def tree(session):
    """The Tree page's state, with the root solved."""
    state = session.of(TreeState)
    state.begin_if_needed()
    wait_for(state)
    return state


def wait_for(state):
    until(lambda: state.refresh() or not state.running)


def play(tree, move):
    tree.move(move)
    wait_for(tree)
    assert tree.trouble == ""


def fractions_at(tree, node):
    return [
        pair for pair, x in tree.position.facts[node].x.items() if node_picture.is_fractional(x)
    ]


def first_cut(tree, family):
    """Give the move that adds the first cut of a family under "Add a cut", if one is listed."""
    for offer in by_hand._offers(tree, tree.position):
        if offer.family == family:
            return AddCuts(tree.node, family, (offer.key,))
    return None


def test_every_passage_is_checked_as_it_stands():
    assert lesson_plan.passages() == CHECKED


def test_every_link_opens_the_page_that_its_test_expects():
    pages = {
        name: re.fullmatch(r"http://127\.0\.0\.1:8501(.*)[?&]g=[^&]+", link)[1]
        for name, link in lesson_plan.LINKS.items()
    }
    assert pages == PAGE_OF


@pytest.mark.parametrize("name", [name for name in lesson_plan.LINKS if name != "cycles"])
def test_a_link_holds_its_sample_with_the_text_that_it_has_now(name):
    work, settings = lesson_plan.opened_by(name)
    (sample,) = (sample for sample in samples().values() if sample.title == work.problem.title)
    fresh = f"The link should end in g={storage.to_link(Work.of(sample.graph()), settings)}"
    assert work.problem.graph.adj == sample.graph().adj, fresh
    assert work.problem.graph.graph["lesson"] == sample.lesson, fresh
    assert settings.options == (Options(extra_cuts=()) if name == "sparse" else Options())


def test_the_rows_fill_twenty_minutes():
    spans = [re.match(r"\| (\d+)-(\d+) ", row).groups() for row in lesson_plan.ROWS]
    assert (spans[0][0], spans[-1][1]) == ("0", "20")
    assert all(end == start for (_, end), (start, _) in pairwise(spans))


def test_every_control_in_quotes_is_in_the_app():
    files = (ROOT / "fraccolor" / "ui").rglob("*.py")
    source = "".join(path.read_text(encoding="utf-8") for path in files)
    for _, text in lesson_plan.passages():
        for label in re.findall(r'"[^"]+"', text):
            assert label in source


@checks(
    "finals",
    "/",
    'Press Solve. Then turn "Independent-set cuts" off: it solves again, and the first run stays '
    "as a pale line. | With the cuts the LP gives 4.67, which proves 5 slots. Without them it "
    "gives 3.62, and the proof takes 9 nodes.",
)
def test_the_first_minute(session):
    """The second solve and the pale line are the page's work, which a browser test checks."""
    assert two_bounds(session) == ["3.62", "4.67"]
    assert_the_lp_proves(solve(session), 5)
    without = solve(session, cuts=False)
    assert_branching_proves(without, 5)
    assert without.statistics.nodes == 9


@checks(
    "exams",
    "/",
    'Turn on "Try it yourself" and let the room color it. Then press Solve, and "Show mine" to '
    "compare. | Finding 4 slots is one job, and proving that 3 fail is another.",
)
def test_the_rooms_coloring_outlasts_the_solve(session):
    problem = session.work.problem
    assert session.work.editable
    session.of(SolveState).keep_own_colors({name: i for i, name in enumerate(problem.graph)})
    result = solve(session)
    found = next(event for event in result.history if event.incumbent == 4)
    proved = next(event for event in result.history if event.lower_bound == 4)
    assert found.source != proved.source
    mine = session.of(SolveState).own_colors
    assert painting.hand_verdict(session, mine).endswith("11 colors. The optimum is 4.")


@checks(
    "pairs",
    "/Formulation?step=1",
    "Steps 1 and 2. Turn on a second x to break a row, and the third to mend it. | One x stands "
    "for 7,920 solutions of the assignment model.",
)
def test_a_second_x_breaks_a_row_and_the_third_mends_it(session):
    graph = session.work.problem.graph
    assert math.perm(len(graph), solve(session).colors) == 7920
    assert graph.subgraph(partition._telling_trio(graph)).number_of_edges() == 0

    def is_broken(*values):
        x = dict(zip(combinations(range(3), 2), values, strict=True))
        return any(partition._row(x, center)["Verdict"] == "Broken" for center in range(3))

    assert not is_broken(1, 0, 0)
    assert is_broken(1, 1, 0)
    assert is_broken(1, 0, 1)
    assert not is_broken(1, 1, 1)


@checks(
    "fractions",
    "/Formulation?step=3",
    "Steps 3 to 5. In step 4, move d between two whole numbers. | Each class counts 1, and chords "
    "make that linear.",
)
def test_the_chords_count_each_class_as_one(session):
    assert [STEPS[step][0] for step in "345"] == ["Fractions", "Chords", "Cuts"]
    for members in solve(session).classes:
        share = max(chord(i, len(members) - 1) for i in range(8))
        assert len(members) * share == pytest.approx(1)
    assert chord(1, 1.5) == pytest.approx((1 / 2 + 1 / 3) / 2)


@checks(
    "island",
    "/",
    'Switch to "Graph" and back. Press Solve, and ask "Why not fewer colors?". | A map is a graph, '
    "and an odd ring of neighbors costs the fourth color.",
)
def test_an_odd_ring_costs_the_fourth_color(session):
    assert session.work.backdrop["kind"] == "map"
    assert solve(session).colors == 4
    until(lambda: session.refresh() or reply_to(session, "why").words)
    assert reply_to(session, "why").words.startswith("A ring of 5 neighbors takes three colors")


@checks(
    "cuts",
    "/Compare",
    'Press "Cuts off against cuts on". Then press "All the models", which takes half a minute. | '
    "The cuts lift the LP from 3.40 to 5.67, which proves 6 with no branching. Of the other "
    "models, only the cover model's LP is as high.",
)
def test_the_cuts_close_the_gap_in_the_papers_model(session):
    options = session.settings.options
    comparison = session.of(Comparison)
    comparison.queue += cuts_off_and_on(options)
    wait_for(comparison)
    off, on = comparison.rows()
    assert (off["Run"], on["Run"]) == ("1. Paper's model, cuts off", "2. Paper's model, cuts on")
    assert (off["LP bound"], on["LP bound"]) == (3.4, 5.667)
    assert off["Nodes"] > on["Nodes"] == 0
    assert_the_lp_proves(comparison.attempts[1].result, 6)

    runs = all_the_models(options)
    assert {run.time_limit for run in runs} == {10}  # Two or three models use theirs up.
    bounds = {}
    for run in runs:
        if run.facts.proves:
            result = solve_until(session, lambda now: now.statistics.lp_bound, method=run.method)
            bounds[run.method] = result.statistics.lp_bound
    assert {method for method, bound in bounds.items() if bound > 5.66} == {"pairs", "cover"}


@checks(
    "dinner",
    "/Tree",
    "Branch on Ann and Di, then on any fractions until no node is open. Start over, add the first "
    "star cut, and branch on Ann and Di again. | A proof is a tree, and one good cut makes it "
    "smaller: 3 nodes, where it took 7 or more.",
)
def test_one_star_cut_makes_the_tree_smaller(session, tree):
    ann_and_di = tuple(map(session.work.problem.names.index, ("Ann", "Di")))
    assert ann_and_di in fractions_at(tree, 0)
    play(tree, Branch(0, *ann_and_di))
    assert len(tree.position.tree.open_nodes) == 2  # Each needs two more nodes at least.
    while (node := tree.position.next_node) is not None:
        play(tree, Branch(node, *fractions_at(tree, node)[0]))
    assert tree.position.tree.node_count == 7

    tree.start_over()
    wait_for(tree)
    play(tree, first_cut(tree, "star"))
    assert ann_and_di in fractions_at(tree, 0)
    play(tree, Branch(0, *ann_and_di))
    assert (tree.position.tree.open_nodes, tree.position.tree.node_count) == ([], 3)


@checks(
    "dense",
    "/",
    "Solve, and see star and pair-size cuts lift the bound from 41.17 until it proves 43. | Few "
    "open pairs make a small, tight model.",
)
def test_the_dense_graph_has_a_small_tight_model(session):
    result = solve(session)
    assert_two_families_prove_43(result)
    assert result.statistics.variables < 130 * 43 / 5  # A fifth of the assignment model's.


@checks(
    "sparse",
    "/",
    'This link has "Cuts beyond the paper" off. Solve, and stop. Turn them on, and solve again. '
    "Step 6b of Formulation says why. | The paper's model stalls on 23 vertices, and clique cuts "
    "finish at once.",
)
def test_clique_cuts_finish_where_the_papers_model_stalls(session):
    assert len(session.work.problem.graph) == 23
    stalled = solve_until(session, has_branched_a_second)
    assert_stalls_where_the_cuts_finish(stalled, solve(session, extra_cuts=Options().extra_cuts))
    assert "sparse graphs" in STEPS["6b"][1]
    assert answer_of(session, example_cuts).at_half < 3


@checks(
    "cycles",
    "/Tree",
    'With five minutes more, open [two five-cycles][cycles]. Under "Add a cut", build your own: '
    "the five pairs around A to E add up to at most 2. None of our families has that odd-cycle "
    "inequality. It lifts the bound from 5 to 5.5, which proves 6 with no branching.",
)
def test_an_odd_cycle_inequality_proves_six(session, tree):
    problem = session.work.problem
    assert list(map(len, nx.cycle_basis(nx.complement(problem.graph)))) == [5, 5]
    around = pairwise(map(problem.names.index, "ABCDEA"))
    cut = Inequality({tuple(sorted(pair)): 1 for pair in around}, 2)
    is_valid, words = own_cut.verdict(cut, problem.adjacency, tree.position.facts[0].x)
    assert is_valid
    assert words.endswith("None of our families has it.")
    assert tree.position.tree.rows["bound"].tolist() == pytest.approx([5])
    play(tree, AddCuts(0, OWN, (cut.key,)))
    assert tree.position.tree.rows["bound"].tolist() == pytest.approx([5.5])
    assert (tree.position.tree.open_nodes, tree.position.colors) == ([], 6)


@checks(
    "groetzsch",
    "/Tree",
    "For homework, [give each student a graph](homework.md). Or prove the "
    "[Grötzsch graph][groetzsch] in fewer nodes than the solver takes. At its root every x is 1/2, "
    "so click a line to branch.",
)
def test_a_student_can_beat_the_solver_on_the_groetzsch_graph(session, tree):
    x = tree.position.facts[0].x
    open_pairs = nx.complement(session.work.problem.graph).number_of_edges()
    assert list(x.values()) == pytest.approx([0.5] * open_pairs)
    assert node_picture.is_crowded(x)  # So the picture has lines, and no fractions to click.
    tree.finish()
    wait_for(tree)
    solvers_nodes = tree.position.tree.node_count

    tree.start_over()
    wait_for(tree)
    while (node := tree.position.next_node) is not None:
        play(tree, first_cut(tree, "clique") or Branch(node, *fractions_at(tree, node)[0]))
    assert tree.position.tree.node_count < solvers_nodes
