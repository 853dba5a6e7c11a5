"""The functions that a program or a notebook calls."""

import io
import os
import warnings
from collections.abc import Callable, Hashable, Iterable, Mapping
from decimal import Decimal
from fractions import Fraction
from functools import partial
from pathlib import Path
from typing import IO, TYPE_CHECKING, Any

import networkx as nx

from fraccolor.errors import InputError
from fraccolor.formulations.cuts.families import chosen_families
from fraccolor.formulations.sizes import check_pairs
from fraccolor.proofs.check import Verdict
from fraccolor.solving.certifying.checking import Claim, verdict_on, verdict_on_a_file
from fraccolor.solving.options import Options
from fraccolor.solving.problem import Problem
from fraccolor.solving.result import Event, Result
from fraccolor.solving.run import Run

if TYPE_CHECKING:
    from fraccolor.formulations.named_pairs import NamedPairModel

Rules = Iterable[Iterable[Any]]
Number = float | Decimal | Fraction | str


def solve(
    graph: nx.Graph,
    method: str = Options.method,
    cuts: bool = Options.cuts,
    warm_start: bool = Options.warm_start,
    time_limit: float | None = Options.time_limit,
    seed: int = Options.seed,
    same: Rules = (),
    apart: Rules = (),
    on_event: Callable[[Event], object] | None = None,
    *,
    extra_cuts: Iterable[str] = Options.extra_cuts,
    certify: bool = False,
    capacity: Number | None = None,
    weight: Hashable = None,
    balance: bool = False,
    fixed: Mapping[Any, Any] | None = None,
    barred: Mapping[Any, Any] | None = None,
) -> Result:
    """Color a graph with as few colors as possible.

    Args:
        graph: Any networkx graph. Directions, loops and edge weights are ignored, with a notice.
        method: "pairs" (the paper's), "auto" (the fastest), "assignment", "ordered", "supernodal",
            "representatives", "cover" or "qubo".
        cuts: Whether "pairs" uses the paper's independent-set cuts.
        warm_start: Whether a heuristic finds a first coloring.
        time_limit: In seconds, or None. When it runs out, the best coloring and bound come back.
        seed: For the search's random choices.
        same: Pairs of vertices that must share a color.
        apart: Pairs of vertices that must not.
        on_event: Called in this thread with each `Event`: a better coloring, or a higher bound.
        extra_cuts: Any of "star", "pair-size" and "clique". With () or "none", "pairs" is the
            paper's model alone.
        certify: Whether to write a certificate once the answer is known, and have it checked. That
            gets `time_limit` again. See `Result.certified`, `Result.certificate` and `verify`.
        capacity: The most vertices in a class, or with `weight`, the most weight. "pairs",
            "assignment", "cover" and "auto" take one.
        weight: The node attribute that holds each vertex's weight. Decimals are added exactly.
        balance: Whether to go on, with the fewest colors, to the smallest largest class.
        fixed: For a vertex, the name of its color. Every name counts as a color.
        barred: For a vertex, a list of names of colors that it must not have.

    Raises:
        FraccolorError: For a bad option, rules that conflict, or a model too large to build.
        KeyboardInterrupt: Its attribute ``result`` has the best coloring and bound so far.
    """
    for name, switch in (("cuts", cuts), ("warm_start", warm_start)):
        if isinstance(switch, Iterable):
            hint = " To choose families of cuts, use extra_cuts." if name == "cuts" else ""
            message = f"{name} is True or False, so {switch!r} counts as {bool(switch)}.{hint}"
            warnings.warn(message, stacklevel=2)
    options = Options(method, cuts, warm_start, time_limit, seed, chosen_families(extra_cuts))
    limits = {"capacity": capacity, "weight": weight, "fixed": fixed, "barred": barred}
    run = Run(Problem.of(graph, same, apart, balance=balance, **limits), options)
    try:
        for event in run.start().follow():
            if event and on_event:
                on_event(event)
        if certify and not run.error:
            run.certify().finish()
    except KeyboardInterrupt as interrupt:
        run.stop()
        vars(interrupt)["result"] = run.result()
        interrupt.add_note("The best coloring so far is in this exception's attribute `result`.")
        raise
    finally:
        run.stop()
    if run.refusal:
        raise run.refusal
    result = run.result()
    vars(result)["_draw"] = partial(_draw, run.problem)
    return result


def _draw(problem: Problem, result: Result) -> str:
    from fraccolor.figures import notebook

    return notebook.html(result, problem)


def pair_model(graph: nx.Graph, cuts: bool = True) -> "NamedPairModel":
    """The paper's model, to add rows to, relax and solve in this process.

    Args:
        graph: Any networkx graph.
        cuts: Whether it has the independent-set cuts.

    It has ``model``, a python-mip model; ``x[u, v]``, for each pair that is not an edge, in either
    order; ``f[v]``; and ``coloring()``, once the model is solved in whole numbers.
    """
    problem = Problem.of(graph)
    check_pairs(problem.adjacency, len(problem.names))
    from fraccolor.formulations.named_pairs import NamedPairModel

    return NamedPairModel(problem.adjacency, problem.names, cuts)


def verify(
    graph: nx.Graph,
    certificate: bytes | str | os.PathLike[str] | IO[bytes],
    *,
    same: Rules = (),
    apart: Rules = (),
    capacity: Number | None = None,
    weight: Hashable = None,
    balance: bool = False,
    fixed: Mapping[Any, Any] | None = None,
    barred: Mapping[Any, Any] | None = None,
) -> Verdict:
    """Check a certificate, with no solver and in exact arithmetic.

    Args:
        graph: The graph that it should be about.
        certificate: Its bytes, its path, or an open binary file.
        same: The pairs that must share a color. A certificate can assume no rule of its own.
        apart: The pairs that must not.
        capacity: The most that a class may hold, as in `solve`.
        weight: The node attribute that holds each vertex's weight.
        fixed: For a vertex, the name of its color.
        barred: For a vertex, a list of names of colors that it must not have.
        balance: Has no effect: a certificate is about the number of colors alone.

    The verdict is true if it was accepted. It has ``accepted``, ``colors``, ``lower_bound``, and a
    ``reason`` that states the whole claim or names the step that failed.
    """
    limits = {"capacity": capacity, "weight": weight, "fixed": fixed, "barred": barred}
    problem = Problem.of(graph, same, apart, **limits)
    if isinstance(certificate, str | os.PathLike):
        return verdict_on_a_file(problem, Path(certificate))
    data = certificate.read() if hasattr(certificate, "read") else certificate
    if not isinstance(data, bytes | bytearray):
        raise InputError(f"A certificate is bytes, a path or a binary file, and not {data!r:.40}.")
    return verdict_on(Claim.of(problem), io.BytesIO(data))[0]
