"""Springs, settlements and columns, against the closed forms of their statics."""

import numpy as np
import pytest

from prestress_wb.core.model import Load, Support
from tests.core.beams import plain
from tests.core.mechanics.worked import modulus, run, same

AREA, INERTIA, YOUNG = 400 * 1100, 400 * 1100**3 / 12, modulus(28)


def test_a_rotational_spring_that_also_sinks_holds_part_of_the_fixed_moment():
    spring = Support(kind="spring", stiffness=9e3, rotational_stiffness=3e11)
    results = run(plain(beam={"supports": [spring, Support()]}, loads=[Load(uniform=7)]))
    rigidity, length, x = YOUNG * INERTIA, 20000, results.x
    free_turn = 7 * length**3 / (24 * rigidity) - 7 / 2 / 9e3
    held = free_turn / (length / (3 * rigidity) + 1 / 3e11 + 1 / (9e3 * length**2))
    same(results.moments["permanent"], 3.5 * x * (length - x) - held * (1 - x / length), tiny=1e-3)


@pytest.mark.parametrize("stiffness", [None, 4e4])
def test_a_settlement_under_unequal_spans_acts_at_the_long_term_modulus(stiffness):
    sinking = Support(kind="spring" if stiffness else "pinned", stiffness=stiffness, settlement=12)
    results = run(plain((8000, 12000), beam={"supports": [Support(), sinking, Support()]}))
    flexibility = 8000**2 * 12000**2 / (3 * YOUNG * INERTIA * 20000) + 1 / (stiffness or np.inf)
    moment = np.interp(results.x, [0, 8000, 20000], [0, 12 / flexibility * 4800 * 3700 / 11000, 0])
    same(results.situations["rare"].loads.total.moment[:2], [moment, 0 * moment], tiny=1e-3)
    same(results.moments["permanent"], 0)


def test_a_portal_with_fixed_feet_whose_columns_are_as_wide_as_the_soffit():
    column = Support(kind="column", height=5000, length=600)
    results = run(plain(beam={"supports": [column] * 2}, loads=[Load(uniform=7)]))
    # Cut at the feet, with a thrust and a moment at each as the unknowns; the beam's axis is 5550 mm up.
    own, arms = 400 * 600**3 / 12, np.array([5550, 1])
    flexibility = 2 / own * np.array([[5000**3 / 3, 5000**2 / 2], [5000**2 / 2, 5000]])
    flexibility += 20000 / INERTIA * np.outer(arms, arms) + np.diag([20000 / AREA, 0])
    thrust, foot = np.linalg.solve(flexibility, arms * 7 * 20000**3 / (12 * INERTIA))
    effects, x = results.actions.permanent_at().total, results.x
    same(effects.axial, thrust)
    same(effects.moment, 3.5 * x * (20000 - x) - 5550 * thrust - foot)
    same(effects.horizontal_reaction, [thrust, -thrust])
    same(effects.reaction, 7e4)


def test_a_point_load_on_each_overhang_of_two_unequal_spans():
    loads = [Load(point=3e4, at=-1200), Load(point=5e4, at=22000)]
    results = run(plain((8000, 12000), beam={"overhangs": (1500, 2500)}, loads=loads))
    first, last = -3e4 * 1200, -5e4 * 2000
    inner = -(first * 8000 + last * 12000) / (2 * 20000)
    expected = np.interp(results.x, [-1200, 0, 8000, 20000, 22000], [0, first, inner, last, 0])
    same(results.moments["permanent"], expected, tiny=1e-3)
