"""The worker's tasks that write a certificate, and have it checked.

The parent imports this file to name a task, so each imports its solvers only when it runs.
"""

import gzip
import json

from fraccolor.combinatorics.bitsets import Adjacency
from fraccolor.combinatorics.cliques import QUICK, largest_clique
from fraccolor.combinatorics.colorings import Coloring
from fraccolor.combinatorics.loads import Loads
from fraccolor.errors import ContradictionError, SolverError
from fraccolor.proofs import check
from fraccolor.solving.certifying.attempts import (
    Attempt,
    Proof,
    TooFewNeeded,
    after,
    first_of,
    from_one,
    line,
)
from fraccolor.solving.certifying.checking import Claim, checked
from fraccolor.solving.pair_search.position import Position
from fraccolor.solving.pair_search.tree import Outcome, Tree
from fraccolor.solving.workers.messages import Answer, Cancelled, Channel, Progress

_MOST_PLAIN_BYTES = 2_000_000
_MOST_FOLLOWED_NODES, _MOST_SMALL_NODES, _SMALL = 5000, 101, 24
_HEAD_START_SECONDS = 0.3


def certify(
    channel: Channel,
    claim: Claim,
    coloring: Coloring,
    bound: int,
    tree: Tree | None,
    seconds: float,
) -> None:
    """Where there is a gap, each answer proves more than the last, so the best one stays."""
    loads, need = claim.loads, bound
    adjacency = loads.joined(claim.adjacency) if loads else claim.adjacency
    if bound < len(set(coloring)):
        clique = largest_clique(adjacency, QUICK).vertices
        need = min(len(clique), bound)
        _deliver(channel, claim, coloring, need, [line("clique", *from_one(clique))])
        need += 1
    while need <= bound:
        channel.send(Progress(f"Proving again that it takes {need} colors"))
        # The bound itself may be as easy as the next step toward it.
        goals = sorted({bound, need}, reverse=True)
        attempts = (_attempt(adjacency, coloring, goal, tree, seconds, loads) for goal in goals)
        proof = _finish(channel, first_of(*attempts))
        need = int(proof[0].split()[1])
        _deliver(channel, claim, coloring, need, proof[1:])
        need += 1


def certify_position(channel: Channel, claim: Claim, position: Position) -> None:
    from fraccolor.solving.certifying.pair_tree import of_position

    assert position.coloring and not position.tree.open_nodes
    proof = of_position(claim.adjacency, position)
    _deliver(channel, claim, position.coloring, position.lower_bound, proof)


def _attempt(
    adjacency: Adjacency,
    coloring: Coloring,
    need: int,
    tree: Tree | None,
    seconds: float,
    loads: Loads | None,
) -> Attempt:
    """The goal's line, and its proof. A pair model's run is followed where that is worth it."""
    from fraccolor.solving.certifying.pair_tree import PairTree
    from fraccolor.solving.certifying.routes import prove, prove_under
    from fraccolor.solving.pair_search.branch_and_cut import lps_pay_off

    if loads:
        return after(line("bound", need), prove_under(loads, adjacency, need, coloring))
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
    if claim.number != list(range(len(claim.names))):  # one of each group that the rules tie
        firsts = {number: v for v, number in reversed(list(enumerate(claim.number)))}
        lines.append(line("part", *from_one(firsts[number] for number in sorted(firsts))))
    data = "\n".join([*lines, *proof, "end\n"]).encode()
    if len(data) > _MOST_PLAIN_BYTES:
        data = gzip.compress(data, compresslevel=1, mtime=0)
    channel.send(Progress("Checking the certificate"))
    found = checked(channel, claim, data)
    if not found.verdict:
        raise SolverError(f"The checker did not accept the proof. {found.verdict.reason}")
    channel.send(Answer(found))
