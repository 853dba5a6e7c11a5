"""A solve's state in plain words, for the page, the command and the report."""

from collections.abc import Sequence

from fraccolor.solving.methods import METHODS
from fraccolor.solving.result import Result

_ENDINGS = {"time_limit": "Out of time", "stopped": "Stopped", "failed": "The solver failed"}
_BINDS = {
    "clashes": "The clashes alone rule out {}, whatever the capacity.",
    "weight": "The total weight alone is too much for {}.",
    "both": "The clashes and the capacity together rule out {}, and neither does alone.",
}


def counted(number: int, noun: str, plural: str | None = None) -> str:
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def listed(words: Sequence[str]) -> str:
    return " and ".join(filter(None, [", ".join(words[:-1]), *words[-1:]]))


def duration(seconds: float) -> str:
    return f"{seconds:.{3 if seconds < 0.01 else 2 if seconds < 1 else 1}f} s"


def between(lower: int, upper: int) -> str:
    return f"the answer lies between {lower} and {upper} colors"


def status_sentence(result: Result) -> str:
    if not result.balance:
        return _about_the_colors(result)
    largest, least = result.balance["largest"], result.balance["lower_bound"]
    proved = "which is proved the least" if largest == least else f"and cannot go below {least:,}"
    return f"{_about_the_colors(result)} The largest class has {largest:,}, {proved}."


def no_solution(result: Result) -> str:
    digits = sum(name is not None for name in result.color_names)
    if not result.is_a_puzzle or result.lower_bound <= digits:
        return ""
    return f"The puzzle has no solution: {digits} digits are too few."


def _about_the_colors(result: Result) -> str:
    if no_solution(result):
        least = "at least " * (result.status != "optimal")
        return f"{no_solution(result)} It takes {least}{result.lower_bound} colors."
    if result.status in ("stopped", "time_limit") and not METHODS[result.method].proves:
        return f"Best found: {counted(result.colors, 'color')}. It is not proved optimal."
    if result.status != "optimal":
        return f"{_ENDINGS[result.status]}: {between(result.lower_bound, result.colors)}."
    word = "Optimal, not certified" if result.why_not_certified else "Optimal"
    answer = f"{word}: {counted(result.colors, 'color')}."
    if result.colors <= 1:
        return answer
    if result.binds:
        return f"{answer} {_BINDS[result.binds].format(result.colors - 1)}"
    proof = result.proved_by or ""
    return (
        f"{answer} {proof[:1].upper()}{proof[1:]} ruled out {result.colors - 1} "
        f"in {duration(result.seconds)}."
    )
