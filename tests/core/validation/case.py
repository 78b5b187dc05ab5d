"""What the validation table is made of."""

from inspect import isfunction
from typing import NamedTuple

import numpy as np

_TIE = 1e-4


class Figure(NamedTuple):
    case: str
    expected: float
    ours: float
    tolerance: float = 1e-3
    """As a share of the expected value."""
    missed: str = ""
    """Why the figure is out of tolerance, if it is known to be."""

    @property
    def difference(self):
        return float(self.ours / self.expected - 1)


def figures(names, expected, ours, tolerance=1e-3):
    return [Figure(*row, tolerance) for row in zip(names, expected, np.ravel(ours), strict=True)]


def at_peak(case, expected, ours, tolerance=1e-3):
    """Two curves or lists, compared where the expected one is largest."""
    size = np.abs(expected)
    # The first of equal peaks: noise would choose between a portal's two opposite reactions.
    peak = (size >= (1 - _TIE) * size.max()).argmax()
    return Figure(case, np.ravel(expected)[peak], np.ravel(ours)[peak], tolerance)


def source(name):
    """Marks a function that yields figures. Its docstring describes them on the page."""

    def mark(function):
        function.source = name
        return function

    return mark


def cases_of(module):
    return [item for item in vars(module).values() if isfunction(item) and hasattr(item, "source")]
