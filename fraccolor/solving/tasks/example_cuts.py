"""The task behind the lesson's step on sparse graphs: one star cut and one clique cut."""

from dataclasses import dataclass

from fraccolor.combinatorics.bitsets import Adjacency, complement, mask_of
from fraccolor.combinatorics.cliques import GLANCE, QUICK, largest_clique, largest_clique_within
from fraccolor.formulations.chords import chord
from fraccolor.solving.workers.messages import Answer, Channel

_CENTERS = 40


@dataclass(frozen=True)
class ExampleCuts:
    at_half: float  # the objective with every x at 1/2
    clique: list[int]
    center: int
    star: list[int]  # non-neighbors of the center, all adjacent to each other


def example_cuts(channel: Channel, adjacency: Adjacency) -> None:
    """The cuts that x = 1/2 breaks most, as far as a short search finds."""
    others = complement(adjacency)
    at_half = sum(chord(row.bit_count() // 2, row.bit_count() / 2) for row in others)
    clique = largest_clique(adjacency, QUICK).vertices
    inside = mask_of(clique)
    centers = sorted(range(len(others)), key=lambda v: -(others[v] & inside).bit_count())
    stars = {
        v: largest_clique_within(adjacency, others[v], GLANCE).vertices for v in centers[:_CENTERS]
    }
    center = max(stars, key=lambda v: len(stars[v]))
    channel.send(Answer(ExampleCuts(at_half, clique, center, stars[center])))
