"""Sideways buckling, and the roll of a hanging beam."""

import numpy as np
import pytest

from prestress_wb.core.mechanics import buckling
from tests.core.beams import plain
from tests.core.mechanics.worked import hanging_moment, run, same


def test_the_torsion_constant_is_saint_venant_s_estimate():
    gross = run(plain(width=300, height=900)).member.sections.gross
    polar = 300 * 900**3 / 12 + 900 * 300**3 / 12
    same(buckling.torsion_constant(gross), (300 * 900) ** 4 / (40 * polar))


def test_the_critical_moment_is_that_of_a_beam_between_forks():
    young, lateral, torsion, length = 34000, 2.1e9, 5.3e9, 23000
    shear = young / (2 * (1 + 0.2))
    expected = np.pi / length * np.sqrt(young * lateral * shear * torsion)
    same(buckling.critical_moment(young, lateral, torsion, length), expected)


@pytest.mark.parametrize("overhang", [0, 1700, 5200, 9000])
def test_the_sideways_sag_is_the_mean_deflection(overhang):
    weight, length, rigidity = 9.5, 26000, 7e13
    x = (np.arange(26000) + 0.5) * length / 26000
    moment = hanging_moment(x, 0, length, overhang, length - overhang)
    # By virtual work, with a unit load spread over the beam.
    same(buckling.sideways_sag(weight, length, overhang, rigidity), weight * (moment**2).mean() / rigidity)


@pytest.mark.parametrize(
    ("sag", "offset", "tilt"),
    [(300, 30, 0.2), (100, 38.025, 0.39), (100, 42.025, 0.4), (20, 30, 0.4), (0, 30, 0.4)],
)
def test_a_hanging_beam_rolls_at_its_best_tilt_up_to_0_4(sag, offset, tilt):
    cracked = sag * (1 + 2.5 * tilt)
    same(buckling.rolling_factor(720, sag, offset), 720 * tilt / (cracked * tilt + offset))


def test_the_factor_against_cracking_is_the_ratio_of_the_two_lever_arms():
    same(buckling.cracking_factor(720, 260, 18, 0.07), 720 * 0.07 / (260 * 0.07 + 18))


@pytest.mark.parametrize("tilt", [0, -0.03])
def test_a_beam_that_cracks_upright_has_no_margin(tilt):
    assert buckling.cracking_factor(720, 260, 18, tilt) == 0


def test_a_beam_hung_below_its_centre_of_mass_has_no_margin():
    assert buckling.rolling_factor(-50, 260, 18) == 0
    assert buckling.cracking_factor(-50, 260, 18, 0.07) == 0
