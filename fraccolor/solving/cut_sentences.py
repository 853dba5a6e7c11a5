"""What the independent-set cuts did, in words, from two runs that differ only in them.

Each sentence is a claim, and is listed in tests/sentences/.
"""

import re

from fraccolor.formulations.cuts.families import FAMILIES
from fraccolor.solving.bounds import round_up, shown_bound
from fraccolor.solving.result import Result
from fraccolor.solving.sentences import duration
from fraccolor.wording import counted

_THE_LP = "the LP relaxation of the pair model"
_BY_THE_LP = "the LP proves it"
_NO_OTHER_LP = "The other run did not solve its LP."
# Times that are closer than this can differ by chance.
_TELLING_SECONDS = 3
_TELLING_RATIO = 2


def what_the_cuts_did(with_cuts: Result, without: Result) -> str:
    """Say how each run ended, or that the two ended alike. Neither was stopped or has failed."""
    first = _outcome(with_cuts)
    second = _outcome(without)
    if first == second:
        if first == _BY_THE_LP or not _times_differ(with_cuts, without):
            return f"The cuts made no difference to the proof: {first} either way."
        first += f", in {duration(with_cuts.seconds)}"
        second += f", in {duration(without.seconds)}"
    return f"With the cuts {first}. Without them {second}."


def what_was_switched(with_cuts: Result) -> str:
    """Say what the cuts are, or that another family went with them, if the run used that."""
    for name, rows in with_cuts.statistics.extra_cuts.items():
        if rows and FAMILIES[name].needs_independent_sets:
            return f"The paper's cuts take the {name} cuts off and on with them."
    return "The paper's cuts cap the size of each vertex's class."


def why_they_did(with_cuts: Result, without: Result) -> str:
    """Say what the cuts did to the LP bound, and whether that is enough for a proof."""
    if with_cuts.asked.capacity:
        return "They act on the paper's LP, which leaves the capacity out."
    lifted = with_cuts.statistics.lp_bound
    plain = without.statistics.lp_bound
    colors = min(with_cuts.colors, without.colors)
    if plain is None:
        if lifted is None:
            return "They act on the paper's LP, and both runs ended without solving it."
        return f"With them the LP bound is {_judged(lifted, colors)}. {_NO_OTHER_LP}"
    if lifted is None:
        return f"Without them the LP bound is {_judged(plain, colors)}. {_NO_OTHER_LP}"

    if shown_bound(lifted) == shown_bound(plain):
        return f"They do not lift the LP bound here: it is {_judged(plain, colors)}."
    lift = f"They lift the LP bound from {shown_bound(plain)} to {shown_bound(lifted)}"
    if round_up(plain) == colors:
        return f"{lift}, but both round up to {colors}."
    if round_up(lifted) == colors:
        return f"{lift}, which is enough to prove {colors} colors."
    too_little = f"{lift}, but neither proves {colors} colors."
    if _is_searched_by_cliques(with_cuts) and _is_searched_by_cliques(without):
        return f"{too_little} The search's clique cuts need no LP."
    return too_little


def _is_searched_by_cliques(result: Result) -> bool:
    """Tell whether clique cuts were the only further cuts that a run used."""
    used = [name for name, rows in result.statistics.extra_cuts.items() if rows]
    return used == ["clique"]


def _judged(bound: float, colors: int) -> str:
    proves = "proves" if round_up(bound) == colors else "does not prove"
    return f"{shown_bound(bound)}, which {proves} {counted(colors, 'color')}"


def _outcome(result: Result) -> str:
    if result.status != "optimal":
        return f"time ran out between {result.lower_bound} and {result.colors} colors"
    nodes = result.statistics.nodes or 0
    if result.proved_by == _THE_LP and nodes > 1:
        return f"the LP gives the bound, but the coloring took {counted(nodes, 'node')}"
    if result.proved_by == _THE_LP:
        return _BY_THE_LP
    if nodes > 1:
        return f"it took {counted(nodes, 'node')}"
    # The root was enough, or the search did not count its nodes.
    proof = re.sub(r" (on|of) the pair model", "", result.proved_by or "")
    return f"the proof came from {proof}" if proof.startswith("the ") else f"it took {proof}"


def _times_differ(one: Result, other: Result) -> bool:
    if one.status != "optimal":
        return False
    quicker, slower = sorted((one.seconds, other.seconds))
    return slower > max(quicker + _TELLING_SECONDS, quicker * _TELLING_RATIO)
