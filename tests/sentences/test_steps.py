"""A certificate's steps in words, each held by brute force to the goal that it speaks of."""

import io
import re
from fractions import Fraction
from itertools import combinations

import pytest

from fraccolor.graphs.samples import samples
from fraccolor.proofs import check
from fraccolor.proofs.explaining import MAX_CHARACTERS
from fraccolor.proofs.outline import OutliningChecker
from fraccolor.solving.certifying.checking import Claim
from fraccolor.solving.problem import Problem
from tests.proofs.mutations import Case, mutated, real_cases


def weight_of(goal, members):
    return sum(goal.loads[v] for v in members) if goal.loads else 0


def can_be_a_class(goal, members):
    has_an_edge = any(goal.neighbors[u] >> v & 1 for u, v in combinations(members, 2))
    return not has_an_edge and weight_of(goal, members) <= goal.capacity


def needs(goal, vertices, colors):
    """Whether these vertices of the goal cannot do with fewer colors."""

    def completes(classes, left):
        if not left:
            return True
        v, choices = left[0], [*classes, []] if len(classes) < colors - 1 else classes
        tied = [
            i for i, members in enumerate(classes) if any(goal.tied[v] >> u & 1 for u in members)
        ]
        return any(
            can_be_a_class(goal, [*members, v])
            and completes([*classes[:i], [*members, v], *classes[i + 1 :]], left[1:])
            for i, members in enumerate(choices)
            if tied in ([], [i])
        )

    return goal.is_contradictory or colors < 1 or not completes([], list(vertices))


def largest_class(goal, v):
    others = [u for u in range(len(goal.names)) if u != v and can_be_a_class(goal, [u, v])]
    sizes = range(len(others) + 1)
    classes = ([v, *rest] for size in sizes for rest in combinations(others, size))
    return max(len(members) for members in classes if can_be_a_class(goal, members))


def is_a_true_count(goal, words):
    """Whether each number in the words of a bound with no rows is right."""
    sizes = [largest_class(goal, v) for v in range(len(goal.names))]

    def numbers_in(pattern):
        found = re.search(pattern, words)
        return found and [int(number) for number in found.groups()]

    if said := numbers_in(r"No (\d+) of the (\d+) .* With (\d+) .* (\d+) × (\d+) = (\d+)"):
        n, most, colors = len(sizes), max(sizes), goal.need - 1
        return said == [most + 1, n, colors, colors, most, colors * most] and colors * most < n
    if said := numbers_in(r"No (\d+) of the other (\d+) .* (\d+) × (\d+) .* take (\d+) more"):
        rest, most, more = len(sizes) - sizes.count(1), max(sizes), said[-1]
        adds_up = (more - 1) * most < rest and sizes.count(1) + more >= goal.need
        return said == [most + 1, rest, more - 1, most, more] and adds_up
    if "the rest need another" in words:
        return goal.need - 1 <= sizes.count(1) < len(sizes)
    total = sum(Fraction(1, size) for size in sizes)
    if said := numbers_in(r"they use more than (\d+)"):
        return total > said[0]
    terms = [(str(sizes.count(size)), str(size)) for size in sorted(set(sizes))]
    limits = re.findall(r"(\d+) [a-z ]+ larger than (\d+)", words)
    shown = Fraction(re.search(r"([\d.]+) colors\. So", words)[1])
    return limits == terms == re.findall(r"(\d+)/(\d+)", words) and goal.need - 1 < shown <= total


def is_true(kind, goal, numbers, words):
    everyone, listed = range(len(goal.names)), [v - 1 for v in numbers]

    def said(pattern):
        return [int(number.replace(",", "")) for number in re.search(pattern, words).groups()]

    match kind:
        case "clique" if goal.need > 1:
            differ = not any(can_be_a_class(goal, pair) for pair in combinations(listed, 2))
            return differ and said(r"which takes (\d+) colors") == [len(listed)]
        case "total" if "has room for" in words:
            classes, most, n = said(r"(\d+) × (\d+) is less than (\d+)")
            fit = any(
                weight_of(goal, some) <= goal.capacity for some in combinations(everyone, most + 1)
            )
            return not fit and classes * most < n == len(everyone) and classes == goal.need - 1
        case "total":
            (classes,) = said(r"more than (\d+) classes")
            return weight_of(goal, everyone) > classes * goal.capacity
        case "part":
            return needs(goal, listed, *said(r"need (\d+) colors"))
        case "join":
            sides = [[v - 1 for v in side] for side in check.halves(numbers[1:])]
            differ = not any(can_be_a_class(goal, [u, v]) for u in sides[0] for v in sides[1])
            shares = said(r"They need (\d+) and (\d+)")
            return differ and all(map(needs, [goal, goal], sides, shares))
        case "weights":
            weights = dict(zip(listed[::2], numbers[1::2], strict=True))
            total, most, classes = said(r"up to ([\d,]+)\..* than ([\d,]+), so (\d+) classes")
            subsets = (s for size in range(len(weights) + 1) for s in combinations(weights, size))
            heaviest = max(sum(map(weights.get, s)) for s in subsets if can_be_a_class(goal, s))
            return total == sum(weights.values()) > classes * most and heaviest <= most
        case "prices":
            if "dual value" not in words and not is_a_true_count(goal, words):
                return False
            return needs(goal, everyone, *said(r"So it takes (\d+) colors"))
        case "lrat":
            return needs(goal, everyone, said(r"that (\d+) colors would do")[0] + 1)
        case "mycielski":
            base = listed[2 : 2 + (len(numbers) - 2) // numbers[0]]
            return needs(goal, base, *said(r"smaller graph needs (\d+)"))
        case "contradiction":
            return goal.is_contradictory
    return needs(goal, everyone, goal.need)  # a branching, or a single vertex, claims no more


def outlining(question, name="v{}"):
    vertices = range(len(question.neighbors))
    return OutliningChecker(question, [name.format(v) for v in vertices], vertices)


def steps_of(case, name="v{}"):
    checker = outlining(case.question, name)
    add_to_the_outline = checker.watch
    steps = []

    def watch(kind, goal, numbers, lines):
        add_to_the_outline(kind, goal, numbers, lines)
        steps.append((kind, goal, numbers, checker.outline.steps[-1].words))

    checker.watch = watch
    assert checker.verdict(case.question, io.BytesIO(case.certificate))
    return steps


def test_every_step_says_what_is_true():
    lines = b"coloring 1 2\nbound 2\nbranch 1 2\ncontradiction\npart 2 1\nclique 1 2\nend"
    on_an_edge = Case(check.Question([0b10, 0b01]), b"fraccolor-certificate 1\n" + lines, 2)
    steps = [step for case in (*real_cases(), on_an_edge) for step in steps_of(case)]
    for step in steps:
        assert is_true(*step), step
    assert {kind for kind, *_ in steps} == set(check.STEPS)


@pytest.mark.parametrize(
    ("sample", "colors", "reason"),
    [
        ("five-cycle", 3, "No 3 of the 5 vertices can share a color."),
        ("wheel", 4, "Hub takes a color of its own. No 4 of the other 7"),
        ("finals", 5, "at least 4/2 + 7/3 ≈ 4.33 colors"),
    ],
)
def test_a_bound_with_no_rows_is_told_as_a_count(sample, colors, reason):
    claim = Claim.of(Problem.of(samples()[sample].graph()))
    coloring = " ".join(map(str, range(len(claim.names))))
    lines = f"fraccolor-certificate 1\ncoloring {coloring}\nbound {colors}\nprices 1\nadd\nend"
    case = Case(claim.question, lines.encode(), colors)
    (step,) = steps_of(case)
    assert is_true(*step), step
    checker = OutliningChecker(claim.question, claim.names, range(len(claim.names)))
    checker.verdict(claim.question, io.BytesIO(case.certificate))
    assert reason in checker.outline.steps[0].words


@pytest.mark.parametrize(
    ("neighbors", "lines", "words"),
    [
        ([], "coloring\nbound 0\nclique\nend", "nothing to prove"),
        ([0, 0], "coloring 0 0\nbound 0\nprices 1\nadd\nend", "nothing to prove"),
        ([0, 0], "coloring 0 0\nbound 1\nprices 1\nadd\nend", "Any vertex takes a color"),
        ([6, 1, 1], "coloring 0 1 1\nbound 2\nprices 1\nadd\nend", "No 3 of the 3 vertices"),
        (
            [14, 13, 3, 3],
            "coloring 0 1 2 2\nbound 3\nprices 1\nadd\nend",
            "v0 and v1 take a color each, and the rest need another",
        ),
    ],
)
def test_the_smallest_proofs_get_sensible_words(neighbors, lines, words):
    case = Case(check.Question(neighbors), f"fraccolor-certificate 1\n{lines}".encode(), 0)
    ((*_, said),) = steps_of(case)
    assert words in said


def test_a_capacity_that_counts_vertices_is_told_with_its_numbers():
    question = check.Question([0] * 5, loads=(1,) * 5, capacity=Fraction(2))
    lines = b"fraccolor-certificate 1\ncoloring 0 0 1 1 2\nbound 3\ntotal\nend"
    (step,) = steps_of(Case(question, lines, 3))
    assert "2 × 2 is less than 5" in step[-1]
    assert is_true(*step)


def test_the_words_fit_two_lines_whatever_the_names():
    for case in real_cases():
        for name in ("v{}", "Seminar {}", "{}: " + "a very long name " * 5):
            for *_, words in steps_of(case, name):
                assert len(words) <= MAX_CHARACTERS, words


def test_the_outline_changes_no_verdict():
    for case in map(mutated, range(300)):
        plain = check.Checker().verdict(case.question, io.BytesIO(case.certificate))
        outlined = outlining(case.question).verdict(case.question, io.BytesIO(case.certificate))
        assert outlined == plain
