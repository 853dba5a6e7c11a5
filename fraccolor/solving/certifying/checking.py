"""Put a problem and a certificate before the checker."""

import contextlib
import gzip
import io
import time
import zlib
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import IO

from fraccolor.combinatorics.bitsets import Adjacency, induced
from fraccolor.errors import InputError
from fraccolor.graphs.source import parse_json
from fraccolor.proofs import check
from fraccolor.proofs.outline import Outline
from fraccolor.solving.problem import Problem
from fraccolor.solving.workers.messages import Answer, Cancelled, Channel, Progress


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
