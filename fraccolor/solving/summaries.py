"""What a result keeps of its problem and of evening out, so that it can be put into words."""

import math
from fractions import Fraction

from fraccolor.graphs.nouns import Nouns
from fraccolor.graphs.weights import in_words, plain
from fraccolor.solving.problem import Problem
from fraccolor.solving.result import Asked


def asked_in(problem: Problem) -> Asked:
    """Sum up a problem for the sentences about its answer."""
    limits = problem.limits
    capacity = ""
    total = "weight"
    if limits.capacity is not None:
        capacity = problem.amount(limits.capacity)
        if problem.load_noun != Nouns.weight:
            total = f"of {in_words(problem.total_weight)}"
    has_other_colors = len(limits.color_names) > len(limits.names)
    beyond_givens = problem.same, problem.apart, limits.barred, capacity, has_other_colors
    return Asked(
        capacity=capacity,
        total=total,
        color_class=problem.nouns.color_class,
        has_rules=problem.has_rules,
        digits=len(limits.names),
        is_the_puzzle_alone=not any(beyond_givens),
    )


def balance_in_numbers(largest: Fraction, least: Fraction) -> dict[str, float]:
    """Give `Result.balance`. Its two numbers are equal only if the exact ones are."""
    lower_bound = plain(least)
    if least < largest and lower_bound == plain(largest):
        lower_bound = math.nextafter(lower_bound, 0)
    return {"largest": plain(largest), "lower_bound": lower_bound}
