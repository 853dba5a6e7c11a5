"""An LRAT leaf: CaDiCaL's refutation of one color fewer, cut down to the clauses that it used."""

import itertools
import random
from collections.abc import Generator, Iterable

import numpy as np

from fraccolor.combinatorics.bitsets import Adjacency
from fraccolor.combinatorics.colorings import color_count, is_proper
from fraccolor.errors import SolverError
from fraccolor.solving.certifying.attempts import Attempt, TooFewNeeded, first_of, from_one, line
from fraccolor.solving.fastest_proof import sat

_MOST_TRACE_BYTES = 400_000_000
_BYTES_A_PAUSE = 1 << 21
_LINES_A_PAUSE = 5000
_PROBE_CONFLICTS = 16 * sat.CONFLICTS_A_SLICE
# For each id: a learned clause's literals, its 0, and then its hints.
Learned = dict[int, np.ndarray]


def by_refutation(adjacency: Adjacency, need: int, clique: list[int]) -> Attempt:
    """On a graph that is its own core."""
    k = need - 1
    if not sat.fits(adjacency, k):
        return None
    slices = itertools.repeat(sat.CONFLICTS_A_SLICE)
    main = _refute(adjacency, k, clique, slices)
    return (yield from first_of(main, _probes(adjacency, k, len(clique)), head_start=0.5))


def _probes(adjacency: Adjacency, k: int, size: int) -> Attempt:
    """A refutation can be short near one clique and out of reach from another."""
    rng = random.Random(0)
    while size == k and (clique := sat.clique_to_probe(adjacency, k, rng)) is not None:
        if clique and (proof := (yield from _refute(adjacency, k, clique, [_PROBE_CONFLICTS]))):
            return proof
        yield
    return None


def _refute(adjacency: Adjacency, k: int, clique: list[int], slices: Iterable[int]) -> Attempt:
    question = sat.Question(adjacency, k, clique, traced=True)
    if question.too_large_clique:
        return [line("clique", *from_one(question.too_large_clique))]
    for conflicts in slices:
        yield
        answer = question.ask(conflicts)
        if answer:
            if not is_proper(adjacency, found := question.coloring()) or color_count(found) > k:
                raise SolverError("A coloring from CaDiCaL failed its check.")
            raise TooFewNeeded
        if answer is False:
            learned = yield from _learned(question.trace())
            return (yield from _lines(question, learned))
        if question.trace_size > _MOST_TRACE_BYTES:
            break
    return None


def _learned(trace: bytes) -> Generator[None, None, Learned]:
    """The trace is a row of numbers in base 128, each with its sign in its lowest bit. A record is
    "a" ID LITERALS 0 HINTS 0, or "d" IDS 0."""
    parts, start = [], 0
    while start < len(trace):
        end = trace.find(0, min(start + _BYTES_A_PAUSE, len(trace) - 1)) + 1 or len(trace)
        digits = np.frombuffer(trace[start:end], dtype=np.uint8).astype(np.int32)
        firsts = np.flatnonzero(np.append(True, digits[:-1] < 128))
        places = np.arange(len(digits)) - np.repeat(firsts, np.diff(firsts, append=len(digits)))
        raw = np.add.reduceat((digits & 127) << (7 * places), firsts)
        parts.append(np.where(raw & 1, -(raw >> 1), raw >> 1).astype(np.int32))
        start = end
        yield
    learned: Learned = {}
    numbers, start = np.concatenate(parts), 0
    zeros = iter(np.flatnonzero(numbers == 0).tolist())
    for end in zeros:
        if numbers[start] != ord("d") >> 1:
            end = next(zeros)
            learned[int(numbers[start + 1])] = numbers[start + 2 : end]
        start = end + 1
    return learned


def _lines(question: sat.Question, learned: Learned) -> Attempt:
    """Backward from the empty clause, so the first use met is the last, after which it can go."""
    last = next(name for name, numbers in learned.items() if numbers[0] == 0)
    # The given clauses take the ids that the learned ones leave free.
    free = (name for name in itertools.count(1) if name not in learned)
    given = dict(zip(free, question.clauses, strict=False))
    meanings = question.meanings
    wanted, used, lines = {last}, set[int](), ["refuted"]
    for count, (name, numbers) in enumerate(reversed(learned.items())):
        if name in wanted:
            zero = int((numbers == 0).argmax())
            literals, hints = numbers[:zero].tolist(), numbers[zero + 1 :].tolist()
            if fresh := set(hints) - wanted:
                wanted |= fresh
                used |= fresh & given.keys()
                lines += [line("forget", *spent)] if (spent := fresh - used) else []
            meant = (meanings[x] if x > 0 else -meanings[-x] for x in literals)
            lines.append(line("learn", name, *meant, 0, *hints))
        if count % _LINES_A_PAUSE == 0:
            yield
    lines += (line(given[name][0], name, *given[name][1:]) for name in sorted(used, reverse=True))
    lines.append(line("lrat", *from_one(question.fixed), 0, *from_one(question.ordered)))
    return lines[::-1]
