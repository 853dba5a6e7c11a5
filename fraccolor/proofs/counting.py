"""A bound with no rows, in words. It is a count: no class through v is larger than I_v."""

import math
from collections import Counter
from fractions import Fraction

from fraccolor.proofs.naming import Naming
from fraccolor.proofs.steps import Step
from fraccolor.wording import counted

_MAX_TERMS = 3
_ROOM_FOR_TERMS = 60  # a list's budget, below which the terms are left out too


def count_in_words(step: Step, naming: Naming) -> str:
    """Give the simplest count that proves the step's bound."""
    sizes = step.largest_classes
    largest = max(sizes)
    too_few = step.need - 1
    if len(sizes) > too_few * largest:
        return (
            f"No {largest + 1} of the {len(sizes):,} vertices can share a color. With "
            f"{counted(too_few, 'color')}, at most {too_few} × {largest} = {too_few * largest:,} "
            f"of them get one. So it takes {step.need} colors."
        )
    alone = [v for v, size in zip(step.case.scope, sizes, strict=True) if size == 1]
    rest = len(sizes) - len(alone)
    more = math.ceil(rest / largest)
    if len(alone) + more >= step.need:
        takes = "takes a color of its own" if len(alone) == 1 else "take a color each"
        if more == 1:
            return (
                f"{naming.groups(step.case, alone)} {takes}, and the rest need another. "
                f"So it takes {step.need} colors."
            )
        return (
            f"{naming.groups(step.case, alone)} {takes}. No {largest + 1} of the other {rest:,} "
            f"vertices can share a color, and {more - 1} × {largest} is less than {rest:,}, so "
            f"they take {more} more. So it takes {step.need} colors."
        )
    return f"{_shares(step, naming)} So it takes {step.need} colors."


def _shares(step: Step, naming: Naming) -> str:
    """Add up the least share of a color that each vertex uses."""
    terms = sorted(Counter(step.largest_classes).items())
    too_few = step.need - 1
    total = sum(Fraction(count, size) for size, count in terms)
    shown = Fraction(math.floor(100 * total), 100)
    if len(terms) > _MAX_TERMS or naming.longest_list < _ROOM_FOR_TERMS or shown <= too_few:
        return (
            "A vertex in a class of k uses 1/k of a color. Even with each in its largest class, "
            f"they use more than {too_few}."
        )
    (size, count), *others = terms
    limits = [f"{counted(count, 'vertex fits', 'vertices fit')} in no class larger than {size}"]
    limits += [f"{count:,} in none larger than {size}" for size, count in others]
    addition = " + ".join(f"{count}/{size}" for size, count in terms)
    addition += f" {'=' if shown == total else '≈'} {float(shown):g}"
    return (
        f"A vertex in a class of k uses 1/k of a color. Here {', '.join(limits[:-1])}, and "
        f"{limits[-1]}. Together they use at least {addition} colors."
    )
