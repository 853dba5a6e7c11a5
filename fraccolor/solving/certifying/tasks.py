"""The worker's tasks: write a certificate and have it checked, or check one that was given.

The parent imports this file to name a task, so each imports its solvers only when it runs.
"""

import contextlib
import gzip
import io
import json
import time
import zlib
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import IO

from fraccolor.combinatorics.bitsets import Adjacency, induced
from fraccolor.combinatorics.cliques import QUICK, largest_clique
from fraccolor.combinatorics.colorings import Coloring
from fraccolor.errors import ContradictionError, SolverError
from fraccolor.graphs.formats.node_link import parse_json
from fraccolor.proofs import check
from fraccolor.proofs.outline import Outline
from fraccolor.solving.certifying.attempts import (
    Attempt,
    Proof,
    TooFewNeeded,
    after,
    first_of,
    from_one,
    line,
)
from fraccolor.solving.pair_search.position import Position
from fraccolor.solving.pair_search.tree import Outcome, Tree
from fraccolor.solving.problem import Problem
from fraccolor.solving.workers.messages import Answer, Cancelled, Channel, Progress

_MOST_PLAIN_BYTES = 2_000_000
_MOST_FOLLOWED_NODES, _MOST_SMALL_NODES, _SMALL = 5000, 101, 24
_HEAD_START_SECONDS = 0.3


@dataclass(frozen=True)
class Claim:
    """A problem without its networkx graph, for a worker."""

    question: check.Question
    names: list[str]
    adjacency: Adjacency  # with the rules built in
    number: list[int]  # each vertex's number there

    @staticmethod
    def of(problem: Problem) -> "Claim":
        place = {name: v for v, name in enumerate(problem.names)}
        rules = ([(place[u], place[v]) for u, v in some] for some in (problem.same, problem.apart))
        question, ruled = check.Question(problem.adjacency, *rules), problem.ruled
        return Claim(question, list(map(str, place)), ruled.adjacency, list(ruled.number.values()))


@dataclass(frozen=True)
class Checked:
    certificate: bytes
    verdict: check.Verdict
    outline: Outline
    seconds: float  # that the check took


def certify(
    channel: Channel,
    claim: Claim,
    coloring: Coloring,
    bound: int,
    tree: Tree | None,
    seconds: float,
) -> None:
    """Where there is a gap, each answer proves more than the last, so the best one stays."""
    adjacency, need = claim.adjacency, bound
    if bound < len(set(coloring)):
        clique = largest_clique(adjacency, QUICK).vertices
        need = min(len(clique), bound)
        _deliver(channel, claim, coloring, need, [line("clique", *from_one(clique))])
        need += 1
    while need <= bound:
        channel.send(Progress(f"Proving again that it takes {need} colors"))
        # The bound itself may be as easy as the next step toward it.
        goals = sorted({bound, need}, reverse=True)
        attempts = (_attempt(adjacency, coloring, goal, tree, seconds) for goal in goals)
        proof = _finish(channel, first_of(*attempts))
        need = int(proof[0].split()[1])
        _deliver(channel, claim, coloring, need, proof[1:])
        need += 1


def certify_position(channel: Channel, claim: Claim, position: Position) -> None:
    from fraccolor.solving.certifying.pair_tree import of_position

    assert position.coloring and not position.tree.open_nodes
    proof = of_position(claim.adjacency, position)
    _deliver(channel, claim, position.coloring, position.lower_bound, proof)


def verify(channel: Channel, claim: Claim, certificate: bytes) -> None:
    channel.send(Progress("Checking the certificate"))
    channel.send(Answer(_checked(channel, claim, certificate)))


def verdict_on(
    claim: Claim, file: IO[bytes], poll: Callable[[], None] = lambda: None
) -> tuple[check.Verdict, Outline]:
    """A file of another format may list the same vertices in another order. So if the certificate
    names them all, the question is put in its order, which changes nothing that is asked."""
    order = _order_in(file, claim.names)
    file.seek(0)
    question, outline = claim.question, Outline([claim.names[v] for v in order])
    if order != sorted(order):
        place = {v: i for i, v in enumerate(order)}
        same, apart = ([(place[u], place[v]) for u, v in some] for some in question[1:])
        question = check.Question(induced(question.neighbors, order), same, apart)
    return check.Checker(poll, outline.add).verdict(question, file), outline


def _order_in(file: IO[bytes], names: Sequence[str]) -> list[int]:
    place, is_packed = {name: v for v, name in enumerate(names)}, file.read(2) == check.GZIP
    file.seek(0)
    lines = gzip.GzipFile(fileobj=file) if is_packed else file
    with contextlib.suppress(OSError, EOFError, zlib.error, ValueError, LookupError, TypeError):
        _, second = (lines.readline(check.MOST_LINE_BYTES) for _ in range(2))
        order = [place[name] for name in parse_json(second.removeprefix(b"#").decode())]
        if sorted(order) == list(range(len(names))):
            return order
    return list(range(len(names)))


def _attempt(
    adjacency: Adjacency, coloring: Coloring, need: int, tree: Tree | None, seconds: float
) -> Attempt:
    """The goal's line, and its proof. A pair model's run is followed where that is worth it."""
    from fraccolor.solving.certifying.pair_tree import PairTree
    from fraccolor.solving.certifying.routes import prove
    from fraccolor.solving.pair_search.branch_and_cut import lps_pay_off

    routes, head_start = [prove(adjacency, need, coloring)], 0.0
    if tree and not tree.open_nodes and len(largest_clique(adjacency, QUICK, need).vertices) < need:
        if lps_pay_off(adjacency) and tree.node_count <= _MOST_FOLLOWED_NODES:
            routes.insert(0, PairTree(adjacency, need, tree, with_lps=True).prove())
            head_start = seconds / 2
        elif tree.node_count <= _MOST_SMALL_NODES:
            with_lps = len(adjacency) <= _SMALL and Outcome.CLIQUE not in tree.rows["outcome"]
            routes.insert(0, PairTree(adjacency, need, tree, with_lps).prove())
            head_start = _HEAD_START_SECONDS
    return after(line("bound", need), first_of(*routes, head_start=head_start))


def _finish(channel: Channel, attempt: Attempt) -> Proof:
    try:
        while not channel.cancelled:
            next(attempt)
    except TooFewNeeded:
        raise ContradictionError(
            "The solver contradicted itself: while its bound was being certified, a coloring with "
            "fewer colors turned up. Every bound of this run was dropped."
        ) from None
    except StopIteration as ended:
        if ended.value is None:
            raise SolverError("No route led to a proof that the checker could follow.") from None
        return ended.value
    raise Cancelled


def _deliver(channel: Channel, claim: Claim, coloring: Coloring, bound: int, proof: Proof) -> None:
    lines = [line("fraccolor-certificate", check.VERSION)]
    if len(names := json.dumps(claim.names)) < check.MOST_LINE_BYTES // 2:
        lines.append(f"# {names}")
    lines += [line("coloring", *(coloring[v] + 1 for v in claim.number)), line("bound", bound)]
    if len(claim.adjacency) < len(claim.names):  # one of each group that the rules tie
        firsts = {number: v for v, number in reversed(list(enumerate(claim.number)))}
        lines.append(line("part", *from_one(sorted(firsts.values()))))
    data = "\n".join([*lines, *proof, "end\n"]).encode()
    if len(data) > _MOST_PLAIN_BYTES:
        data = gzip.compress(data, compresslevel=1, mtime=0)
    channel.send(Progress("Checking the certificate"))
    checked = _checked(channel, claim, data)
    if not checked.verdict:
        raise SolverError(f"The checker did not accept the proof. {checked.verdict.reason}")
    channel.send(Answer(checked))


def _checked(channel: Channel, claim: Claim, certificate: bytes) -> Checked:
    def poll() -> None:
        if channel.cancelled:
            raise Cancelled

    started = time.monotonic()
    verdict, outline = verdict_on(claim, io.BytesIO(certificate), poll)
    return Checked(certificate, verdict, outline, time.monotonic() - started)
