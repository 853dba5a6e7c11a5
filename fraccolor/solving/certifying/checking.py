"""Put a problem and a certificate before the checker."""

import contextlib
import gzip
import io
import time
import zlib
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from typing import IO

from fraccolor.combinatorics.bitsets import Adjacency, induced
from fraccolor.combinatorics.loads import Loads
from fraccolor.combinatorics.rules import NamedColor
from fraccolor.errors import InputError
from fraccolor.graphs.source import parse_json
from fraccolor.proofs import check
from fraccolor.proofs.outline import Outline, OutliningChecker
from fraccolor.solving.problem import Problem
from fraccolor.solving.workers.messages import Answer, Cancelled, Channel, Progress


@dataclass(frozen=True)
class Claim:
    """A problem without its networkx graph, for a worker."""

    question: check.Question
    names: list[str]
    adjacency: Adjacency  # with the rules built in
    number: list[int]  # each vertex's number there
    loads: Loads | None = None  # of those, under a capacity

    @staticmethod
    def of(problem: Problem) -> "Claim":
        colors = sorted(problem.checked().limits.color_names)
        place = {name: v for v, name in enumerate([*problem.names, *map(NamedColor, colors)])}
        same, apart = ([(place[u], place[v]) for u, v in s] for s in problem.with_named_colors[1:])
        neighbors = check.with_named_colors(problem.adjacency, len(colors))
        question = check.Question(neighbors, same, apart, len(colors))
        if (capacity := problem.limits.capacity) is not None:
            loads = [*problem.weights.values(), *[Fraction(0)] * len(colors)]
            question = question._replace(loads=loads, capacity=capacity)
        names = [*map(str, problem.names), *(f"the color {name}" for name in colors)]
        ruled, number = problem.ruled, [problem.ruled.number[name] for name in place]
        return Claim(question, names, ruled.adjacency, number, problem.capacity_loads)


@dataclass(frozen=True)
class Checked:
    certificate: bytes
    verdict: check.Verdict
    outline: Outline
    seconds: float  # that the check took


def verify(channel: Channel, claim: Claim, certificate: bytes) -> None:
    channel.send(Progress("Checking the certificate"))
    channel.send(Answer(checked(channel, claim, certificate)))


def verdict_on(
    claim: Claim, file: IO[bytes], poll: Callable[[], None] = lambda: None
) -> tuple[check.Verdict, Outline]:
    """A file of another format may list the same vertices in another order. So if the certificate
    names them all, the question is put in its order, which changes nothing that is asked."""
    order = _order_in(file, claim.names)
    file.seek(0)
    question = claim.question
    is_rounded = claim.loads is not None and claim.loads.spare > 0
    checker = OutliningChecker(question, claim.names, order, is_rounded, poll)
    if order != sorted(order):
        place = {v: i for i, v in enumerate(order)}
        same, apart = ([(place[u], place[v]) for u, v in some] for some in question[1:3])
        loads = [question.loads[v] for v in order] if question.loads else []
        neighbors = induced(question.neighbors, order)
        question = question._replace(neighbors=neighbors, same=same, apart=apart, loads=loads)
    return checker.verdict(question, file), checker.outline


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


def checked(channel: Channel, claim: Claim, certificate: bytes) -> Checked:
    def poll() -> None:
        if channel.cancelled:
            raise Cancelled

    started = time.monotonic()
    verdict, outline = verdict_on(claim, io.BytesIO(certificate), poll)
    return Checked(certificate, verdict, outline, time.monotonic() - started)


def verdict_on_a_file(problem: Problem, path: Path) -> check.Verdict:
    try:
        with (path.expanduser() if path.parts[:1] == ("~",) else path).open("rb") as file:
            whole = file if file.seekable() else io.BytesIO(file.read(check.MOST_BYTES + 1))
            return verdict_on(Claim.of(problem), whole)[0]
    except OSError as error:
        raise InputError(f"Cannot open the certificate {path!s:.200}: {error.strerror}.") from error
