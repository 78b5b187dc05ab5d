"""Columns, haunches, recessed anchors and stages, where the rules meet their exceptions."""

import numpy as np
import pytest

from prestress_wb.core.codes.common.cracked import CrackedSection
from prestress_wb.core.codes.ec2.state import State
from prestress_wb.core.model import (
    BarGroup,
    Bars,
    Handling,
    Load,
    Rectangle,
    Segment,
    Support,
    Tee,
    Topping,
    Traffic,
)
from prestress_wb.core.reinforcement.requirements import Lengthwise, Spread
from tests.core.beams import lossless, straight
from tests.core.eurocode.worked import (
    AREA,
    ECM,
    ES,
    FCD,
    FCK,
    FCTM,
    MODULUS,
    NATIONAL,
    B,
    H,
    L,
    agree,
    applies,
    asks,
    cracked_plane,
    creep,
    national,
    needs,
    run,
    step,
    strands,
)

BARS = [Bars(number=6, diameter=25, z=z) for z in (60, 840)]
STEEL = 6 * np.pi * 25**2 / 4


def framed(only, height, load, length=500):
    supports = [Support(kind="column", height=height, length=length)] * 2
    return run(only, beam={"supports": supports}, bars=BARS, loads=[Load(uniform=load)])


def test_the_thrust_of_columns_helps_the_concrete_but_not_the_struts():
    results = framed("shear.", 3000, 90)
    links, normal = results.check("shear.stirrups"), results.ultimate_shear.axial / AREA
    assert normal.min() > 0.1
    dowel = 0.18 / 1.4 * (1 + (200 / 840) ** 0.5) * (100 * STEEL / (B * 840) * FCK) ** (1 / 3)
    agree(step(links, "VRd_c")[:2], (dowel + 0.15 * normal) * B * 840)
    agree(results.check("shear.struts").limit.result[:2], 0.3 * 0.82 * FCD * B * step(links, "z")[:2])


def test_a_beam_that_its_columns_stretch_cracks_right_through():
    results = framed("crack.", 1200, 30, 1500)
    effects, ratio = results.situations["quasi_permanent"].effects.total, ES / ECM * (1 + creep(14))
    soffit, slope = cracked_plane(
        [(60, ratio * STEEL), (840, ratio * STEEL)], effects.axial, effects.moment + 450 * effects.axial
    )
    faces = -np.array([soffit, soffit + slope * H])
    most, least = faces.max(axis=0), faces.min(axis=0)
    check, rho = results.check("crack.quasi_permanent.width"), STEEL / (B * 150)
    stress = ratio * (most - (most - least) * 60 / H)
    strain = np.maximum(stress - 0.4 * FCTM * (1 / rho + ES / ECM), 0.6 * stress) / ES
    with np.errstate(all="ignore"):
        spacing = 3.4 * 47.5 + 0.8 * (most + least) / (2 * most) * 0.425 * 25 / rho
    agree(check.demand.result, spacing * strain, applies(check) & (least > 0))
    # (7.1) under a pull.
    normal = np.maximum(effects.axial.min(axis=0) / AREA, -0.99 * FCTM)
    depth, kc = np.minimum(H / 2 * FCTM / (FCTM + normal), H), np.minimum(0.4 * (1 - 1.5 * normal / FCTM), 1)
    agree(results.check("crack.tension_zone.bottom").demand.result, kc * 0.65 * FCTM * B * depth / 500)


def test_a_sloping_soffit_adds_to_the_shear_but_never_relieves_it():
    taper = Segment(
        start=0,
        end=L,
        section=Rectangle(width=B, height=H),
        end_section=Rectangle(width=B, height=1500),
        lift=(0, -600),
    )
    results = run("shear.", segments=[taper], loads=[Load(uniform=40)])
    x = results.x
    shear, chord = 54 * (L / 2 - x), 27 * x * (L - x) * 0.05 / (0.72 * (H + 0.05 * x))
    agree(
        step(results.check("shear.stirrups"), "VEd").max(axis=0),
        np.maximum(np.abs(shear), np.abs(shear - chord)),
        x > L / 2,
    )


def test_the_ends_beyond_recessed_anchors_need_no_least_steel():
    results = run(
        "shear. bending. crack.",
        section=Tee(height=H, web=B, top_width=900, top_thickness=150),
        tendons=[lossless(straight(L - 400, 400, start=300), 200e3)],
        loads=[Load(uniform=300)],
        reinforcement=[BarGroup()],
        bars=[Bars(area=3000, z=60)],
        parameters=national(uncracked_tension=0),
    )
    probe = results.member.stations.probe
    stressed = (probe > 300) & (probe < L - 400)
    for id in (
        "shear.minimum",
        "shear.spacing",
        "shear.flange_ties",
        "bending.minimum",
        "bending.shifted",
        "crack.tension_zone.bottom",
    ):
        agree(applies(results.check(id))[0], stressed)
    assert applies(results.check("shear.stirrups")).all()
    asks(results, Spread, "stirrup", 0.08 * FCK**0.5 / 500 * B * stressed)
    asks(results, Lengthwise, "skin", (3000 + 64 * np.pi) * stressed)


def test_a_cracked_section_counts_the_tendons_that_are_stressed_and_grouted():
    tendons = [
        lossless(straight(L, 300), 400e3),
        strands(stressing_age=14),
        lossless(straight(L, 400), 400e3, stressing_age=30),
    ]
    results = run("stress.", tendons=tendons)
    state, anchored = State(results.member, NATIONAL), np.abs(results.x - L / 2) < 3000
    for id, bonds in (("transfer", (0, 1, 0)), ("transfer_2", (0, 1, 0)), ("rare", (0.5, 1, 0.5))):
        agree(CrackedSection(state, state.situations[id], 15, 0.5).bond.T[anchored], bonds)


@pytest.mark.parametrize(("share", "cracked"), [(0.98, False), (1.02, True)])
def test_a_stub_bears_a_third_of_the_tensile_strength_uncracked(share, cracked):
    loads = [Load(point=share * FCTM / 3 * MODULUS / 400, at=-400)]
    results = run("stress.", beam={"overhangs": (400, 0)}, loads=loads)
    state = State(results.member, NATIONAL)
    agree(CrackedSection(state, state.situations["rare"], 15, 1).cracked, cracked, results.x == 0)


def test_the_shrinkage_of_a_topping_bends_the_beam_down():
    def sag(strain):
        topping = Topping(width=B, thickness=200, fck=FCK, shrinkage=strain)
        results = run("deflection.", topping=topping, handling=[Handling(points=(1000, 11000))], bars=BARS)
        assert len(results.check("deflection.construction").cases) == 2
        return results.x, results.deflections["long term"]

    (x, little), (_, much) = sag(1e-4), sag(3e-4)
    agree(much - little, 2e-4 * 200 * 450 / (1100**3 / 12) * x * (L - x) / 2)


@pytest.mark.parametrize(
    ("id", "parameters"),
    [
        ("crack.rare.bars", national(bar_stress=0.4, crack_width=1)),
        ("stress.fatigue.bars", national(fatigue=True, crack_width=1)),
    ],
)
def test_more_bars_are_asked_for_where_their_stress_is_too_high(id, parameters):
    loads = [Load(case="variable", uniform=16)]
    results = run("crack. stress.", loads=loads, bars=[Bars(area=1200, z=60)], parameters=parameters)
    more = next(
        need for need in needs(results, Lengthwise) if need.role == "bottom" and need.area.max() > 1200
    )
    agree(more.area > 0, np.nan_to_num(results.check(id).utilisation) > 1)


@pytest.mark.parametrize(
    ("system", "use", "expected"),
    [
        ("LM1", "building", [True, False]),
        ("Bc", "road bridge", [False, True]),
        ("A", "building", [True, True]),
    ],
)
def test_road_traffic_is_remarked_on(system, use, expected):
    warnings = " ".join(run("durability.", traffic=[Traffic(system=system)], beam={"use": use}).warnings)
    assert [words in warnings for words in ("checked as a road bridge", "not Eurocode loads")] == expected
