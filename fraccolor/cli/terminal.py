"""What the command says beside its output."""

import contextlib
import os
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


@contextlib.contextmanager
def until_the_pipe_closes() -> Iterator[None]:
    """Let a reader such as `head` leave early, without changing the command's exit status."""
    try:
        yield
        sys.stdout.flush()
    except BrokenPipeError:
        # Python would otherwise try to flush the closed pipe once more, on exit.
        for stream in (sys.stdout, sys.stderr):
            try:
                stream.flush()
            except BrokenPipeError:
                os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def say(message: str) -> None:
    print(printable(message), file=sys.stderr)


def say_lines(message: str) -> None:
    """For a message whose line ends are all its own."""
    for line in message.split("\n"):
        say(line)


def printable(text: str) -> str:
    """Names stay text: a terminal gets no control characters from them."""
    return "".join(c if c.isprintable() else repr(c)[1:-1] for c in text)
