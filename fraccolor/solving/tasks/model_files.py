"""The task that writes a model as a file."""

from collections.abc import Sequence
from importlib import import_module

from fraccolor.combinatorics.bitsets import Adjacency
from fraccolor.combinatorics.colorings import color_count, dsatur
from fraccolor.combinatorics.independent_sets import largest_set_sizes
from fraccolor.combinatorics.loads import Loads, packed
from fraccolor.errors import InputError
from fraccolor.formulations.instance import Instance
from fraccolor.solving.methods import check_takes_a_capacity
from fraccolor.solving.options import Options
from fraccolor.solving.workers.messages import Answer, Channel


def checked_colors(adjacency: Adjacency, options: Options, loads: Loads | None = None) -> int:
    """The colors that the written model offers. Raises if that model is too large."""
    method = options.facts
    if loads:
        check_takes_a_capacity(method)
    if loads and method.check_file:
        raise InputError(
            "Under a capacity the cover model's sets are generated, so it has no file."
        )
    # A model that only finds colorings would have nothing to find with n colors.
    is_tight = options.warm_start or not method.proves
    colors = len(adjacency)
    if is_tight:
        colors = color_count(packed(adjacency, loads) if loads else dsatur(adjacency))
    if check_size := method.check_file or method.check_size:
        check_size(adjacency, colors)
    return colors


def write_model(
    channel: Channel,
    adjacency: Adjacency,
    labels: Sequence[str],
    options: Options,
    suffix: str,
    loads: Loads | None = None,
) -> None:
    """No cutoff is written, so another solver finds the optimum from the file alone."""
    colors = checked_colors(adjacency, options, loads)
    adjacency = loads.joined(adjacency) if loads else adjacency
    model = import_module(f"fraccolor.formulations.{options.facts.model}")
    largest_set = (
        largest_set_sizes(adjacency) if options.cuts and options.facts.takes_cuts else None
    )
    instance = Instance(adjacency, colors, largest_set, labels, loads, is_for_a_file=True)
    data = model.matrix_file(instance) if suffix == "mtx" else model.build(instance).as_file(suffix)
    channel.send(Answer(data))
