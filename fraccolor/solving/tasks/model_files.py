"""The task that writes a model as an LP or MPS file."""

import gzip
import tempfile
from collections.abc import Sequence
from pathlib import Path

from fraccolor.combinatorics.bitsets import Adjacency
from fraccolor.combinatorics.colorings import color_count, dsatur
from fraccolor.combinatorics.independent_sets import largest_set_sizes
from fraccolor.formulations.program import Instance
from fraccolor.solving.methods import METHODS
from fraccolor.solving.options import Options
from fraccolor.solving.searches.one_model import build
from fraccolor.solving.workers.messages import Answer, Channel


def write_model(
    channel: Channel, adjacency: Adjacency, labels: Sequence[str], options: Options, suffix: str
) -> None:
    """No cutoff is written, so another solver finds the optimum from the file alone."""
    colors = color_count(dsatur(adjacency)) if options.warm_start else len(adjacency)
    METHODS[options.method].check_size(adjacency, colors)
    cuts = options.cuts and options.method == "pairs"
    largest_set = largest_set_sizes(adjacency) if cuts else None
    program = build(options.method, Instance(adjacency, colors, largest_set, labels))
    with tempfile.TemporaryDirectory() as folder:
        program.model.write(str(Path(folder) / f"model.{suffix}"))
        # CBC adds endings of its own, and may compress.
        (path,) = Path(folder).iterdir()
        data = path.read_bytes()
    channel.send(Answer(gzip.decompress(data) if path.suffix == ".gz" else data))
