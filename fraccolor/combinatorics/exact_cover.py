"""Choose sets that hold each vertex exactly once, by Knuth's Algorithm X. It can pause."""

from collections.abc import Sequence

import numpy as np

from fraccolor.combinatorics.bitsets import matrix, words_of


class ExactCover:
    def __init__(self, sets: Sequence[int], n: int) -> None:
        self._sets, self._words = sets, words_of(matrix(sets, n))
        deepest = n // min((chosen.bit_count() for chosen in sets), default=1) + 2
        self._options = np.empty((deepest, len(sets)), dtype=np.int32)
        self._options[0] = np.arange(len(sets))
        self._marks = np.zeros((deepest, 3), dtype=np.int64)
        self._marks[0] = len(sets), -1, 0
        self._uncovered = words_of(np.ones((deepest, n), dtype=np.bool_))
        self._depth = 0

    @property
    def is_exhausted(self) -> bool:
        return self._depth < 0

    def search(self, work: int) -> list[int] | None:
        """A cover, if this much more work finds one."""
        from fraccolor.combinatorics import set_kernels  # numba takes a second to import

        stack = self._options, self._marks, self._uncovered, self._depth
        self._depth, is_found = set_kernels.cover_exactly(self._words, *stack, work)
        if not is_found:
            return None
        return [self._sets[self._options[d, self._marks[d, 2] - 1]] for d in range(self._depth)]
