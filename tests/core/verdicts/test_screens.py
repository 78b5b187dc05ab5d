"""The value of each screen, against its closed form."""

import math

import pytest

from prestress_wb.core.analysis import analyse
from prestress_wb.core.model import (
    Anchor,
    Bars,
    Concrete,
    Handling,
    Load,
    Rectangle,
    Support,
    Tee,
    Topping,
    Traffic,
)
from tests.core.beams import plain
from tests.core.verdicts.beams import checked, draped, floor_beam, row

ECM = 22000 * 4.8**0.3
FCTM = 0.3 * 40 ** (2 / 3)
TEE = Tee(height=900, web=500, top_width=2500, top_thickness=160)


def values(model, id):
    detail = row(analyse(model), id).detail
    return detail.values["first"].values if "first" in detail.values else detail.values


def test_a_stocky_beam_is_screened_by_its_proportions():
    found = values(floor_beam("EC2"), "stability.lateral")
    assert (found["slenderness"], found["depth"]) == pytest.approx((14000 / 500 * 1.8 ** (1 / 3), 1.8))


def test_a_slender_one_by_its_moment_of_buckling():
    model = plain(code="EC2", width=250, loads=[Load(uniform=10)])
    lateral = 1100 * 250**3 / 12
    torsion = (250 * 1100) ** 4 / (40 * (lateral + 250 * 1100**3 / 12))
    critical = math.pi / 20000 * math.sqrt(ECM * lateral * ECM / 2.4 * torsion)
    assert values(model, "stability.lateral")["used"] == pytest.approx(1.35 * 10 * 20000**2 / 8 / critical)


def test_a_hanging_beam_by_masts_factors():
    model = plain(
        code="EC2",
        width=300,
        concrete=Concrete(fck=40, stressing_age=28),
        handling=[Handling(points=(0, 20000))],
    )
    weight = 25e-6 * 300 * 1100
    lateral = 1100 * 300**3 / 12
    sag = weight * 20000**4 / (120 * ECM * lateral)
    offset = 2 / 3 * 20000 / 960 + 6
    tilt = math.sqrt(offset / (2.5 * sag))
    moment = weight * 20000**2 / 8
    cracking_tilt = (0.8 * moment / (300 * 1100**2 / 6) + FCTM) * lateral / (150 * moment)
    found = values(model, "stability.lifting")
    assert found["rolling"] == pytest.approx(550 * tilt / (sag * (1 + 2.5 * tilt) * tilt + offset))
    assert found["cracking"] == pytest.approx(550 / (sag + offset / cracking_tilt))


def test_a_counterweight_holds_the_beam_down_only_once_it_is_there():
    def used(age):
        model = floor_beam(
            "EC2", {"overhangs": (500, 9000)}, loads=[Load(uniform=30, start=0, end=14000, age=age)]
        )
        return values(model, "stability.equilibrium")["used"]

    own = 25 * 0.45 * (7 + 0.5 * 14.25 / 14)
    lifting = 1.1 * 25 * 0.45 * 9**2 / 2 / 14
    assert (used(None), used(0)) == pytest.approx((lifting / (0.9 * own), lifting / (0.9 * (own + 30 * 7))))


def test_a_column_by_its_buckling_load():
    supports = [Support(kind="column", length=500, width=400, height=5000, foot="pinned")] * 2
    model = plain(code="EC2", beam={"supports": supports}, loads=[Load(uniform=10)])
    critical = math.pi**2 * 0.3 * ECM * 400 * 500**3 / 12 / (2.2 * 5000) ** 2
    assert values(model, "stability.columns")["buckling"] == pytest.approx(1.35 * 100e3 / critical)


def test_an_overhang_by_its_bending_stress():
    pressure = 1.35 * 25e-6 * 160 + (1.35 * 8 + 1.5 * 8) / 2500
    found = values(floor_beam("EC2", section=TEE), "local.flange_bending")
    assert (found["stress"], found["limit"]) == pytest.approx((pressure * 1000**2 / 2 / (160**2 / 6), FCTM))


def test_a_topping_overhangs_the_beams_top_face():
    pressure = 1.35 * 25e-6 * 150 + (1.35 * 8 + 1.5 * 8) / 2100
    found = values(floor_beam("EC2", topping=Topping(width=2100, thickness=150)), "local.flange_bending")
    expected = pressure * 800**2 / 2 / (150**2 / 6), 0.3 * 30 ** (2 / 3)
    assert (found["stress"], found["limit"]) == pytest.approx(expected)


def test_a_wheel_by_punching():
    found = values(floor_beam("EC2", section=TEE, traffic=[Traffic(system="LM1", share=0.6)]), "local.wheels")
    stress = 1.35 * 150e3 / (120 * (1600 + 4 * math.pi * 120))
    assert (found["stress"], found["limit"]) == pytest.approx((stress, 0.035 * 2**1.5 * 40**0.5))


def test_a_point_load_by_its_pressure():
    found = values(floor_beam("EC2", loads=[Load(point=100e3, at=5000)]), "local.point_loads")
    assert (found["pressure"], found["limit"]) == pytest.approx((135e3 / 500**2, 80))


def test_a_plate_by_its_pressure():
    found = values(floor_beam("EC2", tendons=[draped(anchor=Anchor(width=200))]), "local.plates")
    assert found["share"] == pytest.approx(9 * 150 * 1380 / (200**2 - math.pi * 35**2) / 40)


def test_a_curved_duct_by_the_shear_in_its_cover():
    """The hump has a radius of 3.9 m. Its duct lies 107 to 139 mm above the soffit."""
    results = checked("curve_near_face")
    found = row(results, "local.curvature").detail.values["first"].values
    push = 1.2 * 1350 * results.prestress.friction[0, results.member.stations.nearest(7000)] / (500**2 / 64)
    assert push / (2 * 139) < found["stress"] < push / (2 * 107)
    assert found["limit"] == pytest.approx(0.5 * 0.7 * 3 / 1.5)


def test_too_few_bars_would_break_as_the_concrete_cracks():
    def state(area):
        model = plain((6000,), bars=[Bars(area=area, z=60)], loads=[Load(uniform=18)])
        return row(analyse(model), "bending.warning").state

    # The design moment is 109 kN·m, and each 100 mm² resists 45.
    assert (state(280), state(340)) == ("not checked", "screened")


@pytest.mark.parametrize(("axle", "state"), [(20e3, "screened"), (200e3, "not checked")])
def test_a_crane_that_cracks_the_beam_puts_fatigue_at_stake(axle, state):
    model = floor_beam("EC2", traffic=[Traffic(axles=[axle])], section=Rectangle(width=500, height=900))
    assert row(analyse(model), "stress.fatigue").state == state
