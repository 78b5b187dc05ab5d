"""Loads summed from the beam's start, and cut into stretches."""

import numpy as np

from prestress_wb.core.mechanics.loading import cut_at, point_loads, together, uniform_load, varying_load
from tests.core.beams import plain
from tests.core.mechanics.worked import run, same, sided

RESULTS = run(plain((8000, 12000), beam={"overhangs": (1500, 2500)}))
STATIONS, X = RESULTS.member.stations, RESULTS.x


def before(intensity, start, end):
    """The moment and shear of a uniform load, as the difference of two that run on for ever."""
    first, second = np.maximum(X - start, 0), np.maximum(X - end, 0)
    return -intensity * (first**2 - second**2) / 2, -intensity * (first - second)


def test_a_load_is_cut_into_what_lies_on_each_overhang_and_span():
    point = point_loads(STATIONS, np.array([[9e3]]), np.array([[11111.0]]))
    whole = together([uniform_load(STATIONS, 7, -900, 21700), point])
    parts = cut_at(whole, STATIONS, np.array([0, 8000, 20000]))
    stretches = [(-900, 0), (0, 8000), (8000, 20000), (20000, 21700)]
    moment, shear = np.array([before(7, *ends) for ends in stretches]).swapaxes(0, 1)
    moment[2] -= 9e3 * np.maximum(X - 11111, 0)
    shear[2] -= 9e3 * (sided(RESULTS) > 11111)
    same(parts.moment, moment, tiny=1e-3)
    same(parts.shear, shear)
    same(parts.total, [6300, 56000, 84000 + 9e3, 11900])


def test_a_load_that_grows_along_the_beam():
    run_in = X + 1500
    found = varying_load(STATIONS, 3 + run_in / 4000)
    same(found.shear, -(3 * run_in + run_in**2 / 8000))
    same(found.moment, -(3 * run_in**2 / 2 + run_in**3 / 24000))
    same(found.total, 3 * 24000 + 24000**2 / 8000)
