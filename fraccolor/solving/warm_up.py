"""A task that loads all that a solve needs, so that no click waits for an import or a compiler."""

from importlib import import_module

from fraccolor.combinatorics.local_search import compile_kernels
from fraccolor.solving.messages import Channel
from fraccolor.solving.methods import METHODS


def warm_up(channel: Channel) -> None:
    for method in METHODS.values():
        for module in filter(None, (method.search, method.formulation)):
            import_module(module)
    import_module("fraccolor.solving.cbc").has_progress_callback()
    compile_kernels()
