"""Every sentence that the command or a page can say about an answer, and what makes it true.

`check` takes a text apart into these sentences. One that is not listed here fails the test.
test_steps.py checks a certificate's steps, and solving/boards.py a tree's nodes.
"""

import math
import re
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import combinations

import networkx as nx

from tests.oracle import chromatic_number
from tests.sentences.cases import CAUSES, Case

CLAIMS = {}
_PARTS = {
    "#": r"(\d[\d,]*(?:\.\d+)?)",
    "<noun>": r"(vertex|vertices|exams?|students?|units?)(?: of weight)?",
    "<class>": "(?:class|slot)",
    "<classes>": "(?:classes|slots)",
    "<flaws>": "([^.]*)",
    "<causes>": f"((?:(?i:{'|'.join(CAUSES)})(?:, | and )?)+)",
    "<list>": r"\(([^)]*)\)",
    "<name>": "(?:[A-Z][a-z]+ )?",
    "<conditions>": "([^:]*)",
    "<bound>": r"(, from the same LP bound of [\d.]+?|\. Their LP bounds were \S+ and [\d.]+?|)",
    "<is>": "(?: is|s are)",
    "<s>": "s?",
    "<words>": r"([^.]+?)",
    "<outcome>": r"([^.]+?(?:, in [\d.]+ s)?)",
    "<proves>": "(proves|does not prove)",
}


@dataclass(frozen=True)
class Scene:
    """What a text was said of."""

    case: Case
    classes: list | None = None  # the coloring that is shown, with the colors' names
    vertices: tuple = ()  # marked
    edges: tuple = ()  # marked
    before: Case | None = None  # the problem before an edit
    ending: str = "done"
    labels: tuple = ()
    undecided: int = 0  # edges
    runs: tuple = ()  # the results with the cuts and without them


def claim(*templates):
    """List a sentence. In a template, # is a number, and the parts in brackets are those above."""

    def register(is_true):
        for template in templates:
            pieces = re.split("(#|<[a-z]+>)", template)
            pattern = "".join(_PARTS.get(piece) or re.escape(piece) for piece in pieces)
            CLAIMS[template] = re.compile(pattern + "(?: |$)"), is_true
        return is_true

    return register


def check(text, scene):
    """Assert that each sentence is true, and give the templates of all."""
    said, rest = [], text
    while rest:
        found = [(t, m) for t, (pattern, _) in CLAIMS.items() if (m := pattern.match(rest))]
        assert found, f"This sentence is not listed: {rest}"
        template, match = max(found, key=lambda each: each[1].end())
        assert CLAIMS[template][1](scene, *map(_value, match.groups())), (match[0], text, scene)
        said.append(template)
        rest = rest[match.end() :]
    return said


def _value(text):
    return Fraction(text.replace(",", "")) if re.fullmatch(_PARTS["#"], text) else text


def _causes(text):
    return re.split(", | and ", text.lower())


def _rule_out(case, causes, colors):
    return case.only(causes).optimum > colors


def _largest(scene):
    return max(map(scene.case.load, scene.classes))


# The status: the page's first line, the command's, the report's and the notebook's.


@claim("Optimal: # color<s>.", "Optimal, not certified: # color<s>.", "It takes # colors.")
def _optimum(scene, colors):
    return colors == scene.case.optimum == len(scene.classes) and scene.case.allows(scene.classes)


@claim("The optimum is #.")
def _optimum_alone(scene, colors):
    return colors == scene.case.optimum


@claim(
    "Out of time: the answer lies between # and # colors.",
    "Stopped: the answer lies between # and # colors.",
    "The solver failed: the answer lies between # and # colors.",
    "Solving: the answer lies between # and # colors.",
)
def _range(scene, lower, upper):
    return lower <= scene.case.optimum <= upper == len(scene.classes)


@claim(
    "Best found: # color<s>. It is not proved optimal.",
    "Solving: # color<s> so far.",
    "A proper coloring with # color<s>.",
    "The reload kept this #-coloring, but not its bound. Press Solve.",
)
def _a_coloring(scene, colors):
    return colors == len(scene.classes) and scene.case.allows(scene.classes)


@claim("It takes at least # colors.")
def _at_least(scene, colors):
    return colors <= scene.case.optimum


@claim("The puzzle has no solution: # digits are too few.")
def _no_solution(scene, digits):
    case = scene.case
    puzzle = replace(case, same=(), apart=(), barred=(), capacity=None)
    return digits == len(case.digits) < puzzle.optimum


@claim("With your limits, the puzzle has no solution: # digits are too few.")
def _no_solution_with_limits(scene, digits):
    return digits == len(scene.case.digits) < scene.case.optimum


@claim("Each <class> holds at most # <noun>.")
def _capacity(scene, most, noun):
    return _largest(scene) <= most == scene.case.capacity and noun in scene.case.load_nouns


@claim("<words> ruled out # in # s.")
def _proof(scene, proof, colors, _seconds):
    case, proof = scene.case, proof.lower()
    if not proof.startswith("with the rules, "):
        case = case.only(["the clashes", "the capacity"])
    if proof == "a clique":
        return nx.max_weight_clique(case.problem.graph, None)[1] > colors
    if proof.endswith("the total weight"):
        return case.load(case.vertices) > colors * case.capacity
    return case.optimum > colors


@claim("The total weight alone is too much for #.")
def _total(scene, colors):
    return scene.case.load(scene.case.vertices) > colors * scene.case.capacity


@claim("The total of # alone is too much for #.")
def _stated_total(scene, total, colors):
    return total == scene.case.load(scene.case.vertices) and _total(scene, colors)


@claim("The capacity alone rules out #.")
def _capacity_alone(scene, colors):
    return _rule_out(scene.case, ["the capacity"], colors)


@claim("<causes> alone rule out #, whatever the capacity.")
def _one_cause(scene, words, colors):
    return _rule_out(scene.case, _causes(words), colors) and "capacity" not in words


@claim(
    "<causes> together rule out #, and neither does alone.",
    "<causes> together rule out #, and no fewer of them do.",
)
def _together(scene, words, colors):
    causes = _causes(words)
    fewer = combinations(causes, len(causes) - 1)
    is_least = not any(_rule_out(scene.case, some, colors) for some in fewer)
    return is_least and _rule_out(scene.case, causes, colors)


@claim("Certified.")
def _certified(scene):
    return len(scene.classes) == scene.case.optimum and scene.case.allows(scene.classes)


@claim("Step # of #: # color<s>, from <words>.")
def _step_with_a_coloring(scene, step, steps, colors, _source):
    return step <= steps and _a_coloring(scene, colors)


@claim("Step # of #: a bound of #, from <words>.")
def _step_with_a_bound(scene, step, steps, bound, _source):
    return step <= steps and bound <= scene.case.optimum


@claim("It takes # <classes>, and you have named only #.")
def _too_few_names(scene, colors, named):
    return scene.case.optimum == colors > named == len({*scene.labels, *scene.case.names})


@claim(
    "The optimum is still being proved.",
    "The optimum is not known.",
    "Proving the optimum first…",
    "Evening out…",
    "This question needs a proved optimum. None was found in time.",
    "No reason was found. It did not finish within # s.",
    "That is not known. It did not finish within # s.",
    "No edge was tried. It did not finish within # s.",
)
def _nothing_is_claimed(scene, *_seconds):
    return scene.ending != "done"


# Evening out.


@claim("The largest <class> has # <noun>.")
def _largest_class(scene, load, noun):
    return load == _largest(scene) and noun in scene.case.load_nouns


@claim("The largest <class> has # <noun>, and cannot go below #.")
def _largest_class_and_bound(scene, load, noun, least):
    is_a_bound = least <= scene.case.least_largest(len(scene.classes))
    return is_a_bound and _largest_class(scene, load, noun)


@claim("The largest <class> has # <noun>, which is proved the least.")
def _evenest(scene, load, noun):
    return _largest_class_and_bound(scene, load, noun, load)


@claim("Evening out ran out of time.", "Time ran out before evening out, which needs the optimum.")
def _evening_out_of_time(scene):
    return scene.ending == "time_limit"


@claim("Evening out was stopped.", "Evening out needs the optimum first.")
def _evening_cut_short(scene):
    return scene.ending in ("stopped", "failed")


# "Why not fewer colors?"


@claim("With no edge there is nothing to explain.")
def _no_edge(scene):
    return not scene.case.edges


@claim("The loads add up to #, and there is room for only # × # = #.")
def _no_room(scene, total, colors, each, room):
    case = scene.case
    holds = all(load <= each or load > case.capacity for load in _all_loads(case))
    adds_up = case.load(case.vertices) == total > room == colors * each
    return holds and adds_up and colors == case.optimum - 1


@claim("Every load is a multiple of #, so no <class> can have more than #.")
def _rounded(scene, unit, most):
    case = scene.case
    are_multiples = all(load % unit == 0 for load in _all_loads(case))
    return are_multiples and most == case.capacity // unit * unit


def _all_loads(case):
    sizes = range(len(case.vertices) + 1)
    return [case.load(some) for size in sizes for some in combinations(case.vertices, size)]


def _marked_part(scene, listed, with_capacity=False):
    """The listed vertices and names as a graph: tied ones are one vertex, and conflicts edges."""
    case, names = scene.case, listed.split(", ")
    assert set(scene.vertices) == set(names) & set(case.vertices)
    ties = nx.Graph([*case.same, *case.fixed, *((v, v) for v in names)])
    groups = [frozenset(group) for group in nx.connected_components(ties) if group & set(names)]
    assert set().union(*groups) == set(names)
    rules = replace(case, capacity=case.capacity if with_capacity else None)
    part = nx.empty_graph(groups)
    part.add_edges_from((a, b) for a, b in combinations(groups, 2) if not rules.allows([a | b]))
    return part


def _is_a_clique(part, size):
    return len(part) == size and part.number_of_edges() == size * (size - 1) // 2


@claim("Every two of these # <list> conflict, or are together above # <noun>.")
def _heavy_clique(scene, size, listed, capacity, noun):
    case = scene.case
    is_a_clique = _is_a_clique(_marked_part(scene, listed, with_capacity=True), size)
    return is_a_clique and (size, capacity) == (case.optimum, case.capacity)


@claim("A clique of #: every two of these vertices conflict <list>, so # cannot do.")
def _clique(scene, size, listed, too_few):
    return _is_a_clique(_marked_part(scene, listed), size) and size > too_few


@claim("An odd cycle of #: two colors would have to alternate around it <list>, so # cannot do.")
def _odd_cycle(scene, size, listed, too_few):
    part = _marked_part(scene, listed)
    is_a_cycle = any(len(cycle) == size == len(part) for cycle in nx.simple_cycles(part))
    return is_a_cycle and size % 2 == 1 and too_few == 2


@claim("A ring of # neighbors takes three colors, and its center a fourth <list>, so # cannot do.")
def _ring(scene, size, listed, too_few):
    part = _marked_part(scene, listed)
    has_a_center = max(degree for _, degree in part.degree) == size == len(part) - 1
    return has_a_center and chromatic_number(part) > too_few == 3


@claim("These # vertices are the smallest part found that is as hard alone <list>, so # cannot do.")
def _subgraph(scene, size, listed, too_few):
    part = _marked_part(scene, listed)
    return len(part) == size and chromatic_number(part) == scene.case.optimum > too_few


@claim("A named color counts as a vertex.")
def _names_count(scene):
    return bool(scene.case.names)


@claim("Vertices tied by a rule count as one.")
def _ties_count(scene):
    return bool(scene.case.same or scene.case.fixed)


@claim("No short reason was found.")
def _no_reason(scene):
    return not scene.vertices


# "How many seats would save a color?"


@claim("A capacity of # <noun> is enough for # color<s>, and it takes at least #.")
def _enough_seats(scene, seats, noun, colors, least):
    case = scene.case
    needed = replace(case, capacity=None).least_largest(colors)
    return least <= needed <= seats and colors == case.optimum - 1 and noun in case.load_nouns


@claim("A capacity of # <noun> is enough for # color<s>, and no smaller one is.")
def _fewest_seats(scene, seats, noun, colors):
    return _enough_seats(scene, seats, noun, colors, seats)


@claim("No capacity saves a color: # color<s> cannot do even without one.")
def _no_seats(scene, colors):
    return replace(scene.case, capacity=None).optimum == scene.case.optimum == colors + 1


# "Which edges matter?"


def _edges_that_matter(case):
    def without(edge):
        return replace(case, edges=tuple(other for other in case.edges if other != edge))

    return {frozenset(edge) for edge in case.edges if without(edge).optimum < case.optimum}


@claim("Removing any one of the marked edges (# of #) saves a color.")
def _critical_edges(scene, marked, edges):
    found, matter = set(map(frozenset, scene.edges)), _edges_that_matter(scene.case)
    is_right = found <= matter and len(matter - found) <= scene.undecided
    return is_right and (marked, edges) == (len(scene.edges), len(scene.case.edges))


@claim("No single edge matters: without any one, the optimum stays.")
def _no_critical_edge(scene):
    return not _edges_that_matter(scene.case)


@claim("No edge was found to matter.")
def _none_found(scene):
    return not scene.edges and scene.undecided > 0


@claim("# edge<s> could not be decided.")
def _undecided(scene, count):
    return count == scene.undecided


@claim("This question cannot take a capacity. Clear it under Limits to ask.")
def _refused_for_a_capacity(scene):
    return scene.case.capacity is not None


# "Try it yourself", and edits.


@claim("That is the optimum!")
def _own_optimum(scene):
    return len(scene.classes) == scene.case.optimum


@claim("Color # is over its capacity: <name>#/#.")
def _over(scene, _color, load, capacity):
    return load in map(scene.case.load, scene.classes) and load > capacity == scene.case.capacity


@claim("# conflict<s>, marked in red.")
def _conflicts(scene, count):
    case = scene.case
    color = {v: i for i, members in enumerate(scene.classes) for v in members}
    painted = [(u, v) for u, v in (*case.edges, *case.apart, *case.barred) if {u, v} <= {*color}]
    broken = {frozenset(pair) for pair in painted if color[pair[0]] == color[pair[1]]}
    parted = [(u, v) for u, v in case.same if {u, v} <= {*color} and color[u] != color[v]]
    return count == len(broken) + len(parted)


@claim("Your turn: # <noun> left to color.")
def _left(scene, count, _noun):
    left = set(scene.case.vertices).difference(*scene.classes)
    return count == len(left) and scene.case.allows(scene.classes)


@claim("Your own coloring has # color<s><flaws>.")
def _own(scene, colors, flaws):
    left = set(scene.case.vertices).difference(*scene.classes)
    uncolored = re.search(r"(\d+) \w+ left uncolored", flaws)
    is_flawed = not scene.case.allows(scene.classes)
    counts = len(scene.classes), len(left), is_flawed
    return counts == (colors, int(uncolored[1]) if uncolored else 0, "in conflict" in flaws)


@claim("<words> took the optimum from # to #.")
def _changed(scene, _edit, before, now):
    return scene.before.optimum == before != now == scene.case.optimum


@claim("<words> left the optimum at #.")
def _unchanged(scene, _edit, optimum):
    return scene.before.optimum == optimum == scene.case.optimum


# The checker's verdict, the Tree page and the Compare page.


@claim("The fewest colors for this graph of # vertices and # edges<conditions>: exactly #.")
def _verdict(scene, vertices, edges, conditions, colors):
    case = scene.case
    capacity = re.search(r"capacity of ([\d.]+) \(counting (\w+)\)", conditions)
    if case.capacity is not None:
        counts_vertices = all(case.load([v]) == 1 for v in case.vertices)
        assert Fraction(capacity[1]) == case.capacity
        assert capacity[2] == ("vertices" if counts_vertices else "weights")
    return (vertices, edges, colors) == (len(case.vertices), len(case.edges), case.optimum)


@claim("The fewest colors for this graph of # vertices and # edges<conditions>: from # to #.")
def _verdict_with_a_gap(scene, vertices, edges, conditions, lower, upper):
    optimum = scene.case.optimum
    return lower <= optimum <= upper and _verdict(scene, vertices, edges, conditions, optimum)


@claim("The root's LP proves it alone.")
def _root_alone(scene):
    return scene.ending == "done"


@claim("No coloring is known yet.", "# node<is> open.")
def _still_open(scene, *_count):
    return scene.ending != "done"


@claim("Optimal without the capacity: # color<s>.")
def _tree_optimum(scene, colors):
    return colors == replace(scene.case, capacity=None).optimum


@claim("Between # and # colors.")
def _tree_range(scene, lower, upper):
    return lower <= scene.case.optimum <= upper


@claim("Between # and # colors without the capacity.")
def _tree_range_without(scene, lower, upper):
    return lower <= replace(scene.case, capacity=None).optimum <= upper


@claim("<words> proved # in # s, and <words> in # s<bound>.")
def _compared(scene, _winner, colors, quicker, _loser, slower, bound):
    return quicker <= slower and _compared_alike(scene, colors, bound)


@claim("Each run proved # in about the same time<bound>.")
def _compared_alike(scene, colors, bounds):
    are_bounds = all(Fraction(b) <= colors for b in re.findall(r"\d+(?:\.\d+)?", bounds))
    return colors == scene.case.optimum and are_bounds


# What the independent-set cuts did.


def _proves(scene, bound):
    return math.ceil(bound - 1e-4) == scene.case.optimum


def _ended_so(scene, result, words):
    """Tell whether a run ended as the words say."""
    words, _, seconds = words.partition(", in ")
    if seconds and abs(float(seconds.removesuffix(" s")) - result.seconds) > 0.05:
        return False
    if between := re.fullmatch(r"time ran out between (\d+) and (\d+) colors", words):
        is_a_range = int(between[1]) <= scene.case.optimum <= int(between[2])
        return result.status == "time_limit" and is_a_range
    if result.status != "optimal":
        return False
    nodes = result.statistics.nodes or 0
    if words.startswith("the LP "):
        lps = [event.bound for event in result.history if event.source.startswith("the LP ")]
        rest = f"gives the bound, but the coloring took {nodes:,} nodes"
        is_said = words == f"the LP {rest if nodes > 1 else 'proves it'}"
        return is_said and any(_proves(scene, bound) for bound in lps)
    if words.endswith(" nodes"):
        return words == f"it took {nodes:,} nodes"
    return set(re.sub("^(it took|the proof came from) ", "", words).split()) <= set(
        result.proved_by.split()
    )


@claim("With the cuts <outcome>. Without them <outcome>.")
def _cuts_differed(scene, first, second):
    with_cuts, without = scene.runs
    are_true = _ended_so(scene, with_cuts, first) and _ended_so(scene, without, second)
    return are_true and first != second


@claim("The cuts made no difference to the proof: <outcome> either way.")
def _cuts_did_not_differ(scene, outcome):
    return all(_ended_so(scene, result, outcome) for result in scene.runs)


def _lp_bounds(scene):
    return [result.statistics.lp_bound for result in scene.runs]


def _is_lifted(scene, plain, lifted):
    """Give which of the two bounds prove the optimum, or None if they are not the runs' own."""
    with_cuts, without = _lp_bounds(scene)
    if plain < lifted and abs(plain - without) < 0.0051 and abs(lifted - with_cuts) < 0.0051:
        return _proves(scene, without), _proves(scene, with_cuts)
    return None


@claim("They lift the LP bound from # to #, but both round up to #.")
def _lifted_in_vain(scene, plain, lifted, colors):
    return _is_lifted(scene, plain, lifted) == (True, True) and colors == scene.case.optimum


@claim("They lift the LP bound from # to #, which is enough to prove # colors.")
def _lifted_enough(scene, plain, lifted, colors):
    return _is_lifted(scene, plain, lifted) == (False, True) and colors == scene.case.optimum


@claim("They lift the LP bound from # to #, but neither proves # colors.")
def _lifted_too_little(scene, plain, lifted, colors):
    is_lifted = _is_lifted(scene, plain, lifted) is not None
    return is_lifted and math.ceil(lifted) < colors and colors >= scene.case.optimum


@claim("The search's clique cuts need no LP.")
def _searched_by_cliques(scene):
    return all(result.statistics.extra_cuts["clique"] for result in scene.runs)


def _is_the_bound(known, bound, verb, colors):
    proves = math.ceil(known - 1e-4) >= colors
    return abs(known - bound) < 0.0051 and proves == (verb == "proves")


@claim("They do not lift the LP bound here: it is #, which <proves> # color<s>.")
def _not_lifted(scene, *said):
    return all(_is_the_bound(known, *said) for known in _lp_bounds(scene))


@claim(
    "With them the LP bound is #, which <proves> # color<s>. The other run did not solve its LP."
)
def _known_with_the_cuts(scene, *said):
    with_cuts, without = _lp_bounds(scene)
    return without is None and _is_the_bound(with_cuts, *said)


@claim(
    "Without them the LP bound is #, which <proves> # color<s>. The other run did not solve its LP."
)
def _known_without_the_cuts(scene, *said):
    with_cuts, without = _lp_bounds(scene)
    return with_cuts is None and _is_the_bound(without, *said)


@claim("They act on the paper's LP, and both runs ended without solving it.")
def _no_lp(scene):
    sources = [event.source for result in scene.runs for event in result.history]
    return not any("LP relaxation" in source for source in sources)


@claim("They act on the paper's LP, which leaves the capacity out.")
def _lp_without_the_capacity(scene):
    return scene.case.capacity is not None
