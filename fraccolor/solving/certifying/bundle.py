"""The command that checks a certificate with nothing installed, and a zip of all that it reads."""

import io
import shlex
import zipfile
from pathlib import Path

from fraccolor.graphs.formats import dimacs
from fraccolor.graphs.weights import shown
from fraccolor.proofs import check
from fraccolor.solving.problem import Problem

COMMAND_FILE = "check.sh"


def checker_command(problem: Problem, certificate_name: str) -> str:
    """Write the command that puts this problem, with its rules and its capacity, to check.py."""
    limits = problem.limits
    number = {name: str(v) for v, name in enumerate(problem.names, 1)}
    # A name such as "-A" would be read as a flag. Only the order of the names matters.
    has_a_dash = any(name.startswith("-") for name in limits.color_names)
    prefix = "color:" if has_a_dash else ""
    words = ["python", "check.py", "graph.col", certificate_name]
    for flag, pairs in (("--same", problem.same), ("--apart", problem.apart)):
        for u, v in pairs:
            words += [flag, number[u], number[v]]
    for flag, entries in (("--fix", limits.fixed), ("--bar", limits.barred)):
        for v, color in entries:
            words += [flag, number[v], prefix + color]
    for name in limits.names:
        words += ["--name", prefix + name]
    if limits.capacity:
        words += ["--capacity", shown(limits.capacity)]
        if limits.weight:
            words.append("--weighted")
    return shlex.join(words)


def bundle(problem: Problem, certificate: bytes, certificate_name: str) -> bytes:
    """Pack the graph, the certificate, the checker and its command into a zip archive."""
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("graph.col", dimacs.write(problem.graph))
        archive.writestr(certificate_name, certificate)
        archive.writestr("check.py", Path(check.__file__).read_bytes())
        archive.writestr(COMMAND_FILE, checker_command(problem, certificate_name) + "\n")
    return packed.getvalue()
