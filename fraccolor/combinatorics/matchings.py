"""Fractional matchings, which say how far edge rows alone hold a sum of variables down."""

from fraccolor.combinatorics.bitsets import Adjacency, members


def fractional_matching_size(adjacency: Adjacency, vertices: int) -> float:
    """The largest total weight on the edges among ``vertices``, with at most 1 at each vertex.

    That is half the largest matching between two copies of the vertices.
    """
    left_of: dict[int, int] = {}
    unmatched = vertices
    for start in members(vertices):
        # Each step is a left vertex, with the right vertex that it would give up.
        path, unseen = [(start, -1)], vertices
        while path:
            reach = adjacency[path[-1][0]] & unseen
            if not reach:
                path.pop()
                continue
            right = (reach & unmatched or reach).bit_length() - 1
            unseen ^= 1 << right
            if right in left_of:
                path.append((left_of[right], right))
                continue
            unmatched ^= 1 << right
            while path:
                left_of[right], right = path.pop()
    return len(left_of) / 2
