"""The ``fraccolor`` command.

Each subcommand imports what it needs when it runs, so that a worker can boot in the meantime.
"""

import io
import sys
from collections.abc import Sequence

from fraccolor.cli.arguments import parse
from fraccolor.cli.terminal import say, say_lines, until_the_pipe_closes
from fraccolor.errors import AmbiguousError, FraccolorError, InputError

_INTERRUPTED = 130


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    words = list(sys.argv[1:] if argv is None else argv)
    if not words or (words[0].startswith("--") and words[0] != "--help"):
        words.insert(0, "app")
    arguments = parse(words)
    try:
        with until_the_pipe_closes():
            return arguments.run(arguments)
        return 0
    except FraccolorError as error:
        with until_the_pipe_closes():
            (say_lines if isinstance(error, AmbiguousError) else say)(f"fraccolor: {error}")
        return 2 if isinstance(error, InputError) else 1
    except KeyboardInterrupt:
        return _INTERRUPTED
