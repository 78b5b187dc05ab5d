"""Each stress-strain law against its definition, and its tangent against its own slope."""

import numpy as np
import pytest

from prestress_wb.core.mechanics import laws
from tests.core.mechanics.worked import same

STRAINS = np.linspace(-6e-3, 6e-3, 601) + 3.3e-6
"""None falls on a break of a law."""
STEEL = laws.SteelLaw(((0.002, 400), (0.003, 450), (0.005, 480)))


def evaluated(law, strains, part="stress", least=-6.1e-3, most=6.1e-3):
    branches = law.branches(np.array(least), np.array(most))
    return sum(((strains > b.low) & (strains < b.high)) * getattr(b, part)(strains) for b in branches)


def power(strength, peak, exponent):
    return lambda e: strength * (1 - (1 - np.clip(e, 0, peak) / peak) ** exponent)


def steel(e):
    return np.sign(e) * np.interp(np.abs(e), [0, 0.002, 0.003, 0.005], [0, 400, 450, 480])


def cracking_and_crushing(e):
    # The knee is at 12 MPa and 0.4 per thousand, where the curve starts at the elastic slope.
    curve = 30 - 18 * np.clip((2.5e-3 - e) / 2.1e-3, 0, 1) ** (30000 * 2.1e-3 / 18)
    return np.where(e > 4e-4, curve, np.interp(e, [-3.2e-4, -8e-5, 4e-4], [0, -2.4, 12]))


@pytest.mark.parametrize(
    ("law", "stress"),
    [
        (laws.Cracking(31000), lambda e: 31000 * np.maximum(e, 0)),
        (laws.Cracking(31000, 2e-4), lambda e: 31000 * np.maximum(e - 2e-4, 0)),
        (laws.ParabolaRectangle(23), power(23, 2e-3, 2)),
        (laws.ParabolaRectangle(23, 2.3e-3), power(23, 2.3e-3, 2)),
        (laws.PowerRectangle(47, 2.4e-3, 1.45), power(47, 2.4e-3, 1.45)),
        (laws.RigidPlastic(21, 3), lambda e: np.where(e > 0, 21, -3)),
        (laws.Metal(STEEL), steel),
        (laws.CrackingAndCrushing(30000, 30, 2.5e-3, 2.4, 4), cracking_and_crushing),
    ],
)
def test_a_law_and_its_tangent(law, stress):
    same(evaluated(law, STRAINS), stress(STRAINS))
    slope = (stress(STRAINS + 1e-9) - stress(STRAINS - 1e-9)) / 2e-9
    same(evaluated(law, STRAINS, "tangent"), slope, tiny=1e-3)


def test_steel_is_the_same_in_compression_and_flat_past_its_last_point():
    same(STEEL.stress(STRAINS), steel(STRAINS))
    same(STEEL.tangent(STRAINS), (steel(STRAINS + 1e-9) - steel(STRAINS - 1e-9)) / 2e-9)
    same(laws.SteelLaw.elastic(195000).stress(10 * STRAINS), 1950000 * STRAINS)
    same(laws.SteelLaw.elastic_plastic(2e5, 430).stress(STRAINS), np.clip(2e5 * STRAINS, -430, 430))


def test_a_block_covers_its_share_of_the_depth_until_nothing_is_in_tension():
    block, strains = laws.Block(21, 0.8, laws.ParabolaRectangle(23)), STRAINS[STRAINS < 3.5e-3]
    for least in (-1e-3, 0):
        same(evaluated(block, strains, least=least, most=3.5e-3), 21 * (strains > 0.7e-3))
    same(evaluated(block, strains, least=1e-5, most=3.5e-3), power(23, 2e-3, 2)(strains))


def test_the_integrals_of_the_parabola_rectangle():
    law, step = laws.ParabolaRectangle(23, 2.3e-3), 1e-9
    once, twice = (np.array(law.integrals(STRAINS + step)) - law.integrals(STRAINS - step)) / (2 * step)
    same(once, power(23, 2.3e-3, 2)(STRAINS))
    same(twice, law.integrals(STRAINS)[0], tiny=1e-12)
    same(law.integrals(np.array(0.0)), 0, tiny=0)
