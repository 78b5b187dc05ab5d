"""The shear and support figures of the BPEL course's 10 m beam, on the course's own assumptions.

It keeps Pm = 332.85 kN all along. For shear it takes the net section of mid-span, with both ducts at 50 mm,
and a slope of 0.00621. For the support zone it takes a lower tendon anchored 100 mm up,
whose slope is that of a parabola that drops 40 mm in 5.3 m.
"""

import math
from dataclasses import replace

import numpy as np
import pytest

from prestress_wb.core.analysis import analyse
from prestress_wb.core.codes.bpel.end_zone import EndZone
from prestress_wb.core.codes.bpel.parameters import Parameters
from prestress_wb.core.codes.bpel.state import State
from prestress_wb.core.codes.bpel.verification import Verification
from prestress_wb.core.codes.common.bearings import bearings_of
from prestress_wb.core.model import BarGroup, Detailing, Polyline
from tests.core.beams import worked_example
from tests.core.reinforcement.test_formulas import shown


def near(value):
    return pytest.approx(value, rel=1e-3)


class ConstantForce(State):
    def _losses(self, *, long_bed):
        prestress = super()._losses(long_bed=long_bed)
        stress = np.full(prestress.final.shape, 332850 / 309.6)
        return replace(
            prestress, initial=stress, final=stress, by_stage=dict.fromkeys(prestress.by_stage, stress)
        )


def verification(*anchors):
    """Each tendon leaves its anchor (y, z, slope) in a straight line, and is level from x = 1 m."""
    model = worked_example()
    tendons = [
        replace(
            tendon,
            path=Polyline(
                points=[(-300, y, z), (1000, y, z - 1300 * slope), (9000, y, z - 1300 * slope), (10300, y, z)]
            ),
        )
        for tendon, (y, z, slope) in zip(model.tendons, anchors, strict=True)
    ]
    stirrups = BarGroup(diameter=20 / math.sqrt(2), start=-200, end=10200, spacing=260)
    model = replace(model, tendons=tendons, detailing=Detailing(fyk=400), reinforcement=[stirrups])
    return Verification(ConstantForce(analyse(model).member, Parameters()))


@pytest.fixture(scope="module")
def span():
    return verification(*((y, 50 + 300 * 0.00621, 0.00621) for y in (-35, 35))).results(())


@pytest.fixture(scope="module")
def end():
    return verification((0, 100, 80 / 5300), (0, 200, 80 / 5300))


def at_support(results, id):
    return shown(results, id, 0.02, "" if id.startswith("support") else "greatest shear")


def test_shear_at_the_support(span):
    found = at_support(span, "shear.struts")
    assert (found["Vred"], found["τu"], found["bn"], found["Z"]) == near((29900, 1.050, 130, 218.9))
    assert math.degrees(math.atan(2 * found["τu"] / found["σx"]) / 2) == near(9.34)
    assert (math.degrees(found["β"]), found["τmax"]) == near((30, 6.543))
    service = shown(span, "shear.rare", 0.02, "centroid")
    assert (service["S"], service["I"]) == near((2165307, 474.06e6))


def test_stirrups_at_the_support(span):
    found = at_support(span, "shear.stirrups")
    ratio = found["Aprov"] * found["fe"] / found["γs"] / found["bn"]
    assert (ratio, ratio / math.tan(found["β"]) + found["τb"]) == near((3.23, 6.597))
    assert 260 * shown(span, "shear.minimum", 0.02)["Amin"] == near(58.3)


def test_the_lower_tendon_holds_the_strut(end):
    state = end.state
    bearing, stresses = bearings_of(state.model.beam)[0], (state.forces.mean(), state.forces.low())
    zone = EndZone(state, end.shear, end.cage, bearing, stresses)
    assert (zone.reaction, zone.strength[0], zone.tie_forces[0]) == near((31963, 196800, 50200))
    assert (math.degrees(zone.angle), zone.rank(0)) == near((30, 1))
    assert zone.planes.max() == near(4)
    assert at_support(end.results(()), "support.stirrups")["Zr"] == near(201.5)


def test_the_corner_holds(end):
    results = end.results(())
    assert [results.check(f"support.{id}").status for id in ("strut", "corner", "minimum_tie")] == [
        "pass"
    ] * 3
    assert at_support(results, "support.minimum_tie")["Amin"] == pytest.approx(18.4, abs=0.05)
