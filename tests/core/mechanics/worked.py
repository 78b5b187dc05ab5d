"""Model-worked sums that the tests of this folder share. None of them calls the program."""

from dataclasses import replace

import numpy as np

from prestress_wb.core.analysis import analyse
from prestress_wb.core.model import Polygon

GIRDER_LAYERS = [
    (0, 180, 600, 600),
    (180, 330, 600, 200),
    (330, 1170, 200, 200),
    (1170, 1250, 200, 1200),
    (1250, 1400, 1200, 1200),
]
"""The shared girder, as trapezia: low, high, and the width at each."""


def run(model, *only, intervals=10):
    """With few stations, and only the checks asked for."""
    return analyse(replace(model, analysis=replace(model.analysis, intervals=intervals)), only or ("input.",))


def ids(results):
    return {check.id for check in results.checks}


def same(found, expected, rel=1e-6, tiny=1e-6):
    found, expected = np.broadcast_arrays(np.asarray(found, float), np.asarray(expected, float))
    np.testing.assert_allclose(found, expected, rtol=rel, atol=tiny)


def sided(results):
    """x, moved a little to its own side at the ends and where a station is doubled."""
    x = results.x
    twice = np.diff(x) == 0
    side = np.append(False, twice) * 1.0 - np.append(twice, False)
    side[[0, -1]] = 1, -1
    return x + 0.02 * side


def made(check):
    return ~np.isnan(check.utilisation)


def stacked(*corners):
    """A symmetric polygon, from its (width, level) upwards."""
    right = [(width / 2, z) for width, z in corners]
    return Polygon(outline=[*right, *((-y, z) for y, z in right[::-1])])


def integral(layers, power, above=-np.inf):
    """Of z ** power over the trapezia above a level, by Simpson's rule, which is exact here."""
    total = 0.0
    for low, high, first, last in layers:
        start = np.clip(above, low, high)
        for weight, z in ((1, start), (4, (start + high) / 2), (1, high)):
            width = first + (last - first) * (z - low) / (high - low)
            total = total + weight * (high - start) / 6 * width * z**power
    return total


def properties(layers, spots=()):
    """Area, centroid and inertia. Spots are (area, level, diameter), negative for a duct."""
    area, first, second = (integral(layers, power) for power in range(3))
    for size, z, diameter in spots:
        area, first, second = area + size, first + size * z, second + size * (z**2 + diameter**2 / 16)
    return area, first / area, second - first**2 / area


def duct(diameter, z):
    return -np.pi * diameter**2 / 4, z, diameter


def parabola_level(x, length, ends, middle):
    return middle + (ends - middle) * (2 * x / length - 1) ** 2


def parabola_slope(x, length, ends, middle):
    return (ends - middle) * 4 * (2 * x / length - 1) / length


def hanging_moment(x, start, end, first, second):
    """Under a unit load from start to end, on supports at first and second."""
    right = (end - start) * ((start + end) / 2 - first) / (second - first)
    left = end - start - right
    return left * np.maximum(x - first, 0) + right * np.maximum(x - second, 0) - (x - start) ** 2 / 2


def strength(age, fck=40):
    """BPEL's fcj, up to 40 MPa."""
    return fck if age >= 28 else fck * age / (4.76 + 0.83 * age)


def modulus(age, fck=40):
    return 11000 * strength(age, fck) ** (1 / 3)


def spent(days, width=400, height=1100):
    """BPEL's r(t) for a rectangle."""
    return days / (days + 0.9 * width * height / (2 * (width + height)))


def characteristic(mean, jacking, sign):
    """BPEL's P1 (+1) and P2 (-1)."""
    loss = jacking - mean
    return 1.02 * jacking - 0.8 * loss if sign > 0 else 0.98 * jacking - 1.2 * loss
