"""A certificate's steps in words, each held by brute force to the goal that it speaks of."""

import io
import re
from itertools import combinations

from fraccolor.proofs import check
from fraccolor.proofs.outline import Outline
from tests.proofs.mutations import Case, real_cases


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


def is_true(kind, goal, numbers, words):
    everyone, listed = range(len(goal.names)), [v - 1 for v in numbers]

    def said(pattern):
        return [int(number.replace(",", "")) for number in re.search(pattern, words).groups()]

    match kind:
        case "clique" if goal.need > 1:
            differ = not any(can_be_a_class(goal, pair) for pair in combinations(listed, 2))
            return differ and said(r"which takes (\d+) colors") == [len(listed)]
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
            return needs(goal, everyone, *said(r"So it takes (\d+) colors"))
        case "lrat":
            return needs(goal, everyone, said(r"that (\d+) colors would do")[0] + 1)
        case "mycielski":
            base = listed[2 : 2 + (len(numbers) - 2) // numbers[0]]
            return needs(goal, base, *said(r"smaller graph needs (\d+)"))
        case "contradiction":
            return goal.is_contradictory
    return needs(goal, everyone, goal.need)  # a branching, or a single vertex, claims no more


def steps_of(case):
    outline, steps = Outline([f"v{v}" for v in range(len(case.question.neighbors))]), []

    def watch(kind, goal, numbers, lines):
        outline.add(kind, goal, numbers, lines)
        steps.append((kind, goal, numbers, outline.steps[-1].words))

    assert check.Checker(watch=watch).verdict(case.question, io.BytesIO(case.certificate))
    return steps


def test_every_step_says_what_is_true():
    lines = b"coloring 1 2\nbound 2\nbranch 1 2\ncontradiction\npart 2 1\nclique 1 2\nend"
    on_an_edge = Case(check.Question([0b10, 0b01]), b"fraccolor-certificate 1\n" + lines, 2)
    steps = [step for case in (*real_cases(), on_an_edge) for step in steps_of(case)]
    for step in steps:
        assert is_true(*step), step
    assert {kind for kind, *_ in steps} == set(check.STEPS)
