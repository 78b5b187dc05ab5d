"""Pressure and uplift, and which supports are bearings or ends."""

import numpy as np
import pytest

from prestress_wb.core.analysis import analyse
from prestress_wb.core.model import IShape, Load, Rectangle, Segment, Support
from tests.core.bpel.worked import (
    GAMMA_B,
    between,
    design,
    ids,
    model,
    parameters,
    printed_right,
    same,
    shown,
    tendon,
    where,
)

LOADS = [Load(uniform=40), Load(case="variable", point=300e3, at=3100)]


def run(**changes):
    return analyse(model(**{"loads": LOADS} | changes), only=("support.",))


def test_only_what_lies_under_the_beam_carries_it():
    supports = Support(length=300, width=250), Support(length=500, width=900)
    results = run(
        beam={"supports": supports, "overhangs": (100, 60)},
        parameters=parameters(bearing_pressure=1.1),
        stations=(140, 160, 10720, 10760),
    )
    check = results.check("support.pressure")
    same(shown(check, "σ"), (design(results, LOADS, 2)[0] / [250 * 250, 310 * 320])[:, None])
    same(shown(check, "σmax"), 1.1 * 45 / GAMMA_B)
    same(where(check), [between(results, -150, 150), between(results, 10750, 11250)])
    printed_right(check)


def test_the_reaction_spreads_through_a_heel_into_the_net_web():
    section = IShape(
        height=900, web=150, top_width=500, top_thickness=100, bottom_width=600, bottom_thickness=130
    )
    results = run(section=section, tendons=[tendon((-350, 400), (11500, 400), duct=60)])
    expected = design(results, LOADS, 2)[0] / ((200 + 2 * 130) * (150 - 30))
    same(shown(results.check("support.pressure"), "σ"), expected[:, None])


@pytest.mark.parametrize("lift", [-5e3, 0.5, 3, 47e3])
def test_uplift_is_left_to_the_engineer_with_its_force(lift):
    check = run(loads=[Load(point=lift / 1.35 * 11000 / 400, at=11400)]).check("support.uplift")
    same(shown(check, "T")[0], lift if lift > 1 else 0)
    same(shown(check, "Tmax"), 0)
    if lift > 0:
        assert check.status == ("not checked" if lift > 1 else "pass")
        assert (f"up to {lift / 1e3:.0f} kN" in check.reason) == (lift > 1)
        assert check.detailing


@pytest.mark.parametrize(
    ("first", "is_bearing"),
    [
        (Support(kind="spring", stiffness=1e6), True),
        (Support(kind="spring", stiffness=1e6, rotational_stiffness=1e9), False),
        (Support(kind="fixed"), False),
        (Support(kind="free"), False),
        (Support(kind="column", height=3000, foot="pinned"), False),
    ],
)
def test_a_bearing_is_a_support_that_the_beam_simply_rests_on(first, is_bearing):
    results = run(beam={"spans": (4000, 7000), "supports": (first, Support(), Support())})
    assert results.check("support.pressure").cases == ("support 1",) * is_bearing + ("support 2", "support 3")
    assert results.check("support.strut").cases == ("support 1",) * is_bearing + ("support 3",)


def test_a_clamped_beam_has_no_bearing():
    assert "support.pressure" not in ids(run(beam={"supports": (Support(kind="fixed"),) * 2}))


@pytest.mark.parametrize(("overhangs", "end"), [((1800, 1210), "support 1"), ((1810, 1200), "support 2")])
def test_a_beam_is_continuous_over_a_bearing_that_it_passes_by_twice_its_depth(overhangs, end):
    shallow = Segment(start=8000, end=11000 + overhangs[1], section=Rectangle(width=320, height=600))
    check = run(beam={"overhangs": overhangs}, segments=[shallow]).check("support.strut")
    assert check.cases == (end,)
    assert np.isfinite(shown(check, "R")).all()
