"""A solve's state in plain words, for the page, the command and the report.

Each sentence is a claim. tests/sentences/ lists them all, and checks each against brute force.
"""

from fraccolor.combinatorics.local_search import EVICTION
from fraccolor.solving.findings import Cause
from fraccolor.solving.methods import METHODS
from fraccolor.solving.result import Result
from fraccolor.wording import counted, listed

_ENDINGS = {"time_limit": "Out of time", "stopped": "Stopped", "failed": "The solver failed"}
_EVENING_CUT_SHORT = {
    "time_limit": "Evening out ran out of time.",
    "stopped": "Evening out was stopped.",
}
_CAUSES = {
    Cause.CLASHES: "the clashes",
    Cause.RULES: "the rules on pairs",
    Cause.NAMED_COLORS: "the named colors",
    Cause.CAPACITY: "the capacity",
}


def capitalized(words: str) -> str:
    return words[:1].upper() + words[1:]


def plain_source(source: str) -> str:
    """Put an event's source in words that a student knows. The result keeps the exact ones."""
    return "local search" if source == EVICTION else source


def duration(seconds: float) -> str:
    return f"{seconds:.{3 if seconds < 0.01 else 2 if seconds < 1 else 1}f} s"


def between(lower: int, upper: int) -> str:
    return f"the answer lies between {lower} and {upper} colors"


def status_sentence(result: Result) -> str:
    """Say the answer, what was counted, why no fewer colors do, and how even the classes are."""
    parts = [_answer(result), _what_was_counted(result), _reason(result), _evenness(result)]
    return " ".join(filter(None, parts))


def full_verdict(result: Result) -> str:
    """Give the status, with what a reader who sees no page must also know."""
    parts = [status_sentence(result)]
    if result.certified:
        parts.append("Certified.")
    if not result.certain:
        parts.append("The reading of the file was guessed.")
    return " ".join(parts)


def no_solution(result: Result) -> str:
    """Say that a puzzle needs more colors than it has digits, or give "" if that is not proved."""
    digits = result.asked.digits
    if not digits or result.lower_bound <= digits:
        return ""
    puzzle = "The puzzle" if result.asked.is_the_puzzle_alone else "With your limits, the puzzle"
    return f"{puzzle} has no solution: {digits} digits are too few."


def what_binds(result: Result) -> str:
    """Say what rules out one color fewer under a capacity, or give "" if that is not known."""
    too_few = result.colors - 1
    match result.binds:
        case ():
            return ""
        case (Cause.TOTAL,):
            return f"The total {result.asked.total} alone is too much for {too_few}."
        case (Cause.CAPACITY,):
            return f"The capacity alone rules out {too_few}."
        case (cause,):
            return f"{capitalized(_CAUSES[cause])} alone rule out {too_few}, whatever the capacity."
    together = capitalized(listed([_CAUSES[cause] for cause in result.binds]))
    fewer = "neither does alone" if len(result.binds) == 2 else "no fewer of them do"
    return f"{together} together rule out {too_few}, and {fewer}."


def _answer(result: Result) -> str:
    if no_solution(result):
        least = "" if result.status == "optimal" else "at least "
        return f"{no_solution(result)} It takes {least}{result.lower_bound} colors."
    if result.status in ("stopped", "time_limit") and not METHODS[result.method].proves:
        return f"Best found: {counted(result.colors, 'color')}. It is not proved optimal."
    if result.status != "optimal":
        return f"{_ENDINGS[result.status]}: {between(result.lower_bound, result.colors)}."
    word = "Optimal, not certified" if result.why_not_certified else "Optimal"
    return f"{word}: {counted(result.colors, 'color')}."


def _what_was_counted(result: Result) -> str:
    asked = result.asked
    return f"Each {asked.color_class} holds at most {asked.capacity}." if asked.capacity else ""


def _reason(result: Result) -> str:
    if result.status != "optimal" or result.colors <= 1 or no_solution(result):
        return ""
    if result.binds:
        return what_binds(result)
    proof = result.proved_by or ""
    proof = f"With the rules, {proof}" if result.asked.has_rules else capitalized(proof)
    seconds = result.seconds
    if result.evening or result.asked.capacity:  # then the solve goes on after its proof
        seconds = next(e.seconds for e in result.history if e.lower_bound == e.incumbent)
    return f"{proof} ruled out {result.colors - 1} in {duration(seconds)}."


def _evenness(result: Result) -> str:
    evening = result.evening
    if evening is None:
        return ""
    largest = f"The largest {result.asked.color_class} has {evening.largest}"
    if evening.is_proved:
        return f"{largest}, which is proved the least."
    if result.status == "optimal":
        why = _EVENING_CUT_SHORT.get(evening.ending or "", "")
        return f"{largest}, and cannot go below {evening.least}. {why}".strip()
    if result.status == "time_limit":
        return f"{largest}. Time ran out before evening out, which needs the optimum."
    return f"{largest}. Evening out needs the optimum first."
