import re
from itertools import combinations
from xml.etree import ElementTree

from fraccolor.figures import node_picture, tree_pictures
from fraccolor.figures.tree_layout import view_of
from fraccolor.solving.bounds import shown_bound
from fraccolor.solving.pair_search.tree import Outcome, Tree

NAMES = ["<b>&", "50% $x_1$", "\x07"]


def full_tree(size):
    tree = Tree(2.5)
    for node in range(size // 2):
        tree.branch(node, 0, 1)
    for node in tree.open_nodes[:-1]:
        tree.note(node, 4, Outcome.BOUND)
    return tree


def test_a_large_tree_folds_into_counts_and_keeps_the_chosen_node_in_view():
    tree = full_tree(20_001)
    view = view_of(tree, NAMES, 0, most=23, levels=5)
    assert len(view.nodes) <= 23
    assert sum(1 + node.folded for node in view.nodes) == 20_001
    assert sum(node.holds_open and bool(node.folded) for node in view.nodes) == 1
    deep = view_of(tree, NAMES, 15_000, most=23, levels=5)
    assert 15_000 in [node.node for node in deep.nodes]
    assert deep.levels_above == len(tree.rules(deep.nodes[0].node)) > 0


def test_names_stay_text_in_every_picture():
    view = view_of(full_tree(3), NAMES, 0, most=23, levels=5)
    for svg in (tree_pictures.svg(view), node_picture.svg(NAMES, {(0, 2): 0.5}, True)):
        assert "<b>&" in "".join(ElementTree.fromstring(svg).itertext())
    assert r"\textless{}b\textgreater{}\& $\neq$ 50\% \$x\_1\$" in tree_pictures.as_tikz(view)


def test_a_bound_never_reads_as_the_whole_number_below_it():
    assert list(map(shown_bound, (3.00001, 3.002, 3.5))) == ["3", "3.0020", "3.50"]


def test_a_large_tree_in_tikz_comes_in_parts_that_fit_a_page():
    view = view_of(full_tree(201), ["Ann", "Bo"], 0, most=201, levels=40)
    latex = tree_pictures.as_tikz(view)
    placed = re.findall(r"\(n(\d+)\) at \(([\d.]+),", latex)
    assert {int(node) for node, _ in placed} == set(range(201))
    assert max(float(x) for _, x in placed) < 400
    assert latex.count("see part") == latex.count("begin{tikzpicture}") - 1 > 0
    assert "lualatex" not in latex
    assert "lualatex" in tree_pictures.as_tikz(view_of(full_tree(3), ["אבי", "Bo"], 0, 9, 9))


def test_crowded_fractions_get_a_key():
    x = dict.fromkeys(combinations(range(9), 2), 0.5)
    assert "x = 0.5 on 36 lines" in node_picture.svg(list("ABCDEFGHI"), x, True)
