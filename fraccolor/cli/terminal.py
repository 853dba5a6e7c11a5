"""What the command says beside its output."""

import contextlib
import shutil
import sys
from collections.abc import Iterator
from typing import Any


@contextlib.contextmanager
def progress_line() -> Iterator[Any]:
    """A function that rewrites one line of the terminal, and does nothing without a terminal."""

    def show(text: str) -> None:
        if sys.stderr.isatty():
            width = shutil.get_terminal_size().columns - 1
            print(f"\r{text[:width]:{width}}\r", end="", file=sys.stderr, flush=True)

    try:
        yield show
    finally:
        show("")


def say(message: str) -> None:
    print(printable(message), file=sys.stderr)


def say_lines(message: str) -> None:
    """For a message whose line ends are all its own."""
    for line in message.split("\n"):
        say(line)


def printable(text: str) -> str:
    """Names stay text: a terminal gets no control characters from them."""
    return "".join(c if c.isprintable() else repr(c)[1:-1] for c in text)
