"""What differed between some runs, in one sentence."""

from collections.abc import Sequence

from fraccolor.formulations.cuts.families import FAMILIES
from fraccolor.solving.bounds import shown_bound
from fraccolor.solving.options import Options
from fraccolor.solving.result import Result
from fraccolor.solving.sentences import capitalized, duration
from fraccolor.wording import listed


def described(run: Options, other: Options) -> str:
    """A run as a noun phrase, with the settings in which the other one differs."""
    both_pairs = run.facts.takes_cuts and other.facts.takes_cuts
    name = run.facts.in_a_sentence
    if run.facts.takes_cuts and not run.families:
        name = "the paper's model"
    extra = "all the extra" if run.families == tuple(FAMILIES) else listed(run.families)
    traits = {
        f"cuts {'on' if run.cuts else 'off'}": both_pairs and run.cuts != other.cuts,
        f"{extra} cuts": both_pairs and run.families not in ((), other.families),
        f"{'a' if run.warm_start else 'no'} warm start": run.warm_start != other.warm_start,
        f"seed {run.seed}": run.seed != other.seed,
    }
    telling = listed([trait for trait, differs in traits.items() if differs])
    return f"{name} with {telling}" if telling else name


def what_differed(runs: Sequence[tuple[Options, Result]]) -> str:
    """One sentence on the best and the worst of some runs."""
    ranked = sorted(runs, key=lambda run: (run[1].gap, run[1].seconds))
    (one, best), (other, worst) = ranked[0], ranked[-1]
    winner, loser = described(one, other), described(other, one)
    if winner == loser:
        loser = "its other run"
    winner = capitalized(winner)
    first, second = best.statistics.lp_bound, worst.statistics.lp_bound
    same_lp = first is None or second is None or abs(first - second) < 0.005
    proved = f"{winner} proved {best.colors} in {duration(best.seconds)}"
    if best.gap:
        outcome = f"{winner} left a gap of {best.gap:.1%}, and {loser} of {worst.gap:.1%}"
    elif worst.gap:
        outcome = f"{proved}, while {loser} left a gap of {worst.gap:.1%}"
    elif worst.seconds < 1.3 * best.seconds + 0.01 and same_lp:
        outcome = f"Each run proved {best.colors} in about the same time"
    else:
        outcome = f"{proved}, and {loser} in {duration(worst.seconds)}"
    if first is None or second is None:
        return f"{outcome}."
    if same_lp:
        return f"{outcome}, from the same LP bound of {shown_bound(first)}."
    return f"{outcome}. Their LP bounds were {shown_bound(first)} and {shown_bound(second)}."
