"""Capacity rows that a solver's tolerances cannot blur.

A solver takes a row as met when it is off by a millionth of its scale. So with a capacity of a
million, it cannot tell a full class from an overfull one. The rows here have only small whole
numbers, where whole values that break a row break it by a ten-thousandth of its scale or more.

A solve gets there by coarser loads, which keep every coloring that fits, and cuts off the overfull
classes that it then meets. A model's file has nobody to do that, so its rows go digit by digit.
"""

from collections.abc import Sequence

import mip

from fraccolor.formulations.instance import MAX_COEFFICIENT

_BASE = 1000

Terms = Sequence[tuple[int, mip.Var]]  # each a weight and its binary variable


def add_capacity_row(
    model: mip.Model, name: str, terms: Terms, room: int, used: mip.Var | int = 1
) -> None:
    """sum_i w_i x_i <= room * used, in one row if its numbers are small, and else in several.

    Those rows add as on paper, in base 1000 from the last digit up, with a whole carry from each to
    the next. Times the powers of 1000 they sum to the one row, so they allow nothing more. And a
    load that fits meets them all, when each carry is the least that its row allows.
    """
    carried: mip.Var | int = 0
    place = 0
    while room > MAX_COEFFICIENT:
        place += 1
        carry = model.add_var(f"carry_{name}_{place}", ub=len(terms) + 1, var_type=mip.INTEGER)
        digits = mip.xsum(weight % _BASE * x for weight, x in terms)
        model.add_constr(
            digits + carried <= room % _BASE * used + _BASE * carry,
            f"digit_{name}_{place}",
        )
        terms = [(weight // _BASE, x) for weight, x in terms]
        room //= _BASE
        carried = carry
    load = mip.xsum(weight * x for weight, x in terms)
    model.add_constr(load + carried <= room * used, f"capacity_{name}")
