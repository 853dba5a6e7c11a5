"""The task that writes a model as an LP or MPS file."""

import gzip
import tempfile
from collections.abc import Sequence
from pathlib import Path

from fraccolor.combinatorics.bitsets import Adjacency
from fraccolor.combinatorics.colorings import color_count, dsatur
from fraccolor.combinatorics.independent_sets import largest_set_sizes
from fraccolor.formulations.instance import Instance
from fraccolor.solving.methods import METHODS
from fraccolor.solving.options import Options
from fraccolor.solving.workers.messages import Answer, Channel


def checked_colors(adjacency: Adjacency, options: Options) -> int:
    """The colors that the written model offers. Raises if that model is too large."""
    colors = color_count(dsatur(adjacency)) if options.warm_start else len(adjacency)
    if check_size := METHODS[options.method].check_size:
        check_size(adjacency, colors)
    return colors


def write_model(
    channel: Channel, adjacency: Adjacency, labels: Sequence[str], options: Options, suffix: str
) -> None:
    """No cutoff is written, so another solver finds the optimum from the file alone."""
    colors = checked_colors(adjacency, options)
    build = METHODS[options.method].load().build
    assert build
    cuts = options.cuts and options.method == "pairs"
    largest_set = largest_set_sizes(adjacency) if cuts else None
    program = build(Instance(adjacency, colors, largest_set, labels))
    with tempfile.TemporaryDirectory() as folder:
        program.model.write(str(Path(folder) / f"model.{suffix}"))
        # CBC adds endings of its own, and may compress.
        (path,) = Path(folder).iterdir()
        data = path.read_bytes()
    channel.send(Answer(gzip.decompress(data) if path.suffix == ".gz" else data))
