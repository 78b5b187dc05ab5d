"""Stresses on the uncracked section along whole beams, and how they are held against their limits."""

import numpy as np
import pytest

from prestress_wb.core.codes.bpel.parameters import Parameters
from prestress_wb.core.codes.ec2.parameters import Parameters as Eurocode
from prestress_wb.core.model import Concrete, Load, Polygon, Support, Topping
from tests.core.beams import lossless, parabola, plain, straight
from tests.core.mechanics.worked import (
    characteristic,
    duct,
    hanging_moment,
    made,
    modulus,
    parabola_level,
    properties,
    run,
    same,
    sided,
    spent,
    strength,
)

BEAM = [(0, 1100, 400, 400)]
AREA, INERTIA = 400 * 1100, 400 * 1100**3 / 12
RATIO = (25 / 40) ** (1 / 3)
SLAB = Topping(width=380, thickness=160, fck=25, age=50, shrinkage=3.5e-4)
COMPOSITE = [*BEAM, (1100, 1260, 380 * RATIO, 380 * RATIO)]
HELD = (3.5e-4 - 2e-4 * (1 - spent(50))) * 3700 * 25 ** (1 / 3)
"""The tension that keeps the slab at the beam's length."""


def on(section, force, level, moment, z):
    """The stress at z, from a force at a level and a moment."""
    area, centroid, inertia = section
    return force / area + (force * (level - centroid) + moment) * (z - centroid) / inertia


@pytest.mark.parametrize(("kind", "bonded"), [("post-tensioned", 1), ("unbonded", 0)])
def test_variable_loads_act_on_a_section_with_the_grouted_tendons_only(kind, bonded):
    tendon = lossless(parabola(20000, 700, 160), kind=kind, duct=70)
    results = run(
        plain(tendons=[tendon], loads=[Load(uniform=9), Load(case="variable", uniform=7)]), "stress."
    )
    x, situation = results.x, results.situations["rare"]
    level, unit, force = (
        parabola_level(x, 20000, 700, 160),
        x * (20000 - x) / 2,
        situation.prestress.forces[:, 0],
    )
    net, late = (properties(BEAM, [duct(70, level), (steel, level, 0)]) for steel in (0, 7500 * bonded))
    live = np.c_[[7, 0, 7, 0]] * unit

    def stress(*levels):
        return np.concatenate([on(net, force, level, 9 * unit, z) + on(late, 0, 0, live, z) for z in levels])

    faces, band = stress(1100, 0), stress(level + 105, level - 105)
    for name, expected, limit in (("compression", faces, 24), ("tension", faces, -4.5), ("cover", band, -3)):
        check = results.check(f"stress.rare.{name}")
        same(check.demand.result, expected)
        same(check.utilisation, np.maximum((expected / limit).max(axis=0), 0))
        assert check.at_least == (limit < 0)
    same(situation.eccentricity, level - net[1])
    same(situation.pressure_line, level + (9 * unit + live) / force)


def test_against_no_tension_the_utilisation_is_the_share_of_the_precompression_that_is_used():
    tendon = lossless(parabola(20000, 900, 160))
    results = run(
        plain(tendons=[tendon], loads=[Load(uniform=19)], beam={"verification_class": 1}), "stress."
    )
    x, force = results.x, results.situations["rare"].prestress.forces[:, 0]
    level, section, used = parabola_level(x, 20000, 900, 160), properties(BEAM), []
    for z in (1100, 0):
        stored = np.maximum(on(section, force, level, 0, z), force / AREA)
        used.append(1 - on(section, force, level, 9.5 * x * (20000 - x), z) / stored)
    check = results.check("stress.rare.tension")
    same(check.utilisation, np.maximum(np.max(used, axis=(0, 1)), 0))
    assert check.at_least


def test_with_no_prestress_any_tension_fails_class_1():
    results = run(plain(loads=[Load(uniform=0.001)], beam={"verification_class": 1}), "stress.")
    same(results.check("stress.rare.tension").utilisation[1:-1], 999)


@pytest.mark.parametrize(("stress", "applies"), [(0.99, False), (1.01, True)])
def test_a_stub_past_a_recessed_anchor_is_checked_beyond_a_third_of_the_tensile_strength(stress, applies):
    """The stub's last station is 400 mm in, and ftj is 3 MPa."""
    # Ultimate bending takes the whole depth for the distance to the fibre.
    for check, reach, factor in (("stress.rare.tension", 550, 1), ("bending.sagging", 1100, 1.35)):
        load = Load(uniform=stress * INERTIA / reach / (400 * 19600 / 2) / factor)
        results = run(plain(tendons=[lossless(straight(19600, 400, start=400))], loads=[load]), check)
        assert made(results.check(check)).tolist() == [False, applies, *[True] * 11, applies, False]


def test_a_stub_is_no_longer_than_half_the_depth():
    results = run(plain(tendons=[lossless(straight(19440, 400, start=550))]))
    assert results.member.stub.tolist() == [True, True, *[False] * 12, True]


def test_the_cover_section_spans_the_tendons_in_the_concrete_that_are_stressed():
    tendons = [
        lossless(straight(15000, 70, start=3000), 5e5, duct=60),
        lossless(straight(17000, 300, start=1000), 5e5, duct=24),
        lossless(straight(17000, 1060, start=1000), 2e5, duct=40, stressing_age=30),
        lossless(straight(20000, -200), 1e5, kind="external"),
    ]
    results = run(plain(tendons=tendons), "stress.")
    side = sided(results)
    there, lowest = (side > 1000) & (side < 17000), np.where((side > 3000) & (side < 15000), 0, 258)
    for name, highest in (("transfer", 342), ("transfer_2", 1100), ("rare", 1100)):
        low, high, present = results.situations[name].cover_band
        same(low[there], lowest[there])
        same(high[there], highest)
        assert (present == there).all()
        assert (made(results.check(f"stress.{name}.cover")) == there).all()


def test_decompression_under_eurocode_2_is_round_the_bonded_tendons_only():
    tendons = [
        lossless(straight(20000, 200), duct=60),
        lossless(straight(20000, 600), 3e5, kind="unbonded", duct=30),
    ]
    model = plain(
        tendons=tendons, code="EC2", beam={"exposure": "XD1"}, parameters=Eurocode(decompression_depth=45)
    )
    low, high, _ = run(model).situations["frequent"].cover_band
    same([low, high], [[125], [275]])


def test_an_angle_with_an_off_centre_tendon_is_checked_at_its_worst_corners():
    corners = np.array([(0, 0), (300, 0), (300, 800), (700, 800), (700, 1000), (0, 1000)])
    loads = [Load(uniform=6), Load(case="variable", uniform=4)]
    tendon = lossless(straight(20000, 250, y=110), kind="unbonded")
    model = plain(
        section=Polygon(outline=corners.tolist()),
        tendons=[tendon],
        loads=loads,
        beam={"effective_flange": False},
    )
    results = run(model, "stress.")
    # The plane of stress that is in equilibrium with the force and both moments.
    integrals = np.zeros((3, 3))
    for width, height, y, z in ((300, 1000, 150, 500), (400, 200, 500, 900)):
        integrals += (
            width * height * (np.outer([1, y, z], [1, y, z]) + np.diag([0, width**2, height**2]) / 12)
        )
    force, x = results.situations["rare"].prestress.forces[:, 0], results.x
    moment = np.c_[[10, 6, 10, 6]] * x * (20000 - x) / 2
    plane = np.tensordot(np.linalg.inv(integrals), [force, 110 * force, 250 * force + moment], 1)

    def stress(points):
        return np.array([plane[0] + plane[1] * y + plane[2] * z for y, z in points])

    middle = [(y, integrals[0, 2] / integrals[0, 0]) for y in (0, 300)]
    upper, lower = stress([*corners[2:], *middle]), stress([*corners[:2], *middle])
    same(results.check("stress.rare.compression").demand.result, [*upper.max(axis=0), *lower.max(axis=0)])
    same(results.check("stress.rare.tension").demand.result, [*upper.min(axis=0), *lower.min(axis=0)])
    radius = np.sqrt(1500 / np.pi)
    band = stress([(y, 250 + way * (radius + 30)) for y in (0, 300) for way in (1, -1)])
    same(results.check("stress.rare.cover").demand.result, [*band.min(axis=0)] * 2)


@pytest.mark.parametrize(("y", "counts"), [(0.0009, 0), (0.0011, 1), (-40, 1)])
def test_sideways_bending_counts_beyond_a_trace(y, counts):
    results = run(
        plain(tendons=[lossless(straight(20000, 400, y), 3e7, kind="external")], width=4000), "stress."
    )
    force = results.situations["transfer"].prestress.forces[:, 0]
    section = properties([(0, 1100, 4000, 4000)])
    expected = on(section, force, 400, 0, 0) + counts * force * abs(y) * 6 / (1100 * 4000**2)
    same(results.check("stress.transfer.compression").demand.result[2:], expected, 1e-10, 0)


def test_a_tendon_stressed_after_the_topping_bends_the_whole_section_sideways():
    tendons = [lossless(straight(20000, 400), 9e5, kind="external")]
    tendons.append(lossless(straight(20000, 300, 70), 6e5, kind="external", stressing_age=80))
    results = run(plain(tendons=tendons, topping=SLAB), "stress.")
    x, forces = results.x, results.situations["transfer_2"].prestress.forces
    weight, lateral = 25e-6 * 380 * 160 * x * (20000 - x) / 2, (1100 * 400**3 + RATIO * 160 * 380**3) / 12
    soffit = on(properties(BEAM), forces[:, 0], 400, weight, 0) + on(
        properties(COMPOSITE), forces[:, 1], 300, 0, 0
    )
    found = results.check("stress.transfer_2.compression").demand.result[2:]
    same(found, soffit + forces[:, 1] * 70 * 200 / lateral)


@pytest.mark.parametrize(
    ("beam", "free_ends"),
    [
        ({}, [0, 20000]),
        ({"supports": [Support(kind="fixed"), Support(kind="free")]}, [20000]),
        ({"supports": [Support(kind="free"), Support(kind="fixed")]}, [0]),
        ({"supports": [Support(kind="fixed"), Support(kind="free")], "overhangs": (900, 0)}, [-900, 20000]),
    ],
)
def test_a_topping_s_shrinkage_builds_up_over_one_depth_from_each_free_end(beam, free_ends):
    tendon = lossless(straight(20000, 500), kind="external")
    results = run(plain(tendons=[tendon], topping=SLAB, beam=beam), "stress.", intervals=40)
    built = np.minimum(np.abs(results.x - np.c_[free_ends]).min(axis=0) / 1260, 1)
    # Two cases of load with each of four forces, of which the second and the last come after all losses.
    held = np.c_[[0, 0, 1, 1, 0, 0, 1, 1]] * HELD * built
    expected = [RATIO * on(properties(COMPOSITE), held * 380 * 160, 1180, 0, z) - held for z in (1260, 1100)]
    for kind in ("compression", "tension"):
        same(results.check(f"stress.rare.topping_{kind}").demand.result, np.concatenate(expected))


@pytest.fixture(scope="module")
def continuous():
    tendon = lossless(straight(20000, 400), kind="external")
    loads = [Load(case="variable", uniform=7, start=0, end=8000)]
    model = plain(
        (8000, 12000),
        tendons=[tendon],
        topping=SLAB,
        loads=loads,
        parameters=Parameters(gamma_permanent=1.25),
    )
    results = run(model, "stress.", "bending.")
    x, prestress = results.x, results.prestress
    peak = np.interp(x, [0, 8000, 20000], [0, 1, 0])
    spans = np.where(x < 8000, x * (8000 - x), (x - 8000) * (20000 - x)) / 2
    slab = 25e-6 * 380 * 160 * (spans - peak * (8000**3 + 12000**3) / (8 * 20000))
    live = 7 * (spans * (x < 8000) - peak * 8000**3 / (8 * 20000))
    shrinkage = -1.5 * peak * HELD * 380 * 160 * (1180 - properties(COMPOSITE)[1])
    early = prestress.initial - spent(90 - 14) * (prestress.initial - prestress.final)
    return results, peak, slab, live, shrinkage, early, prestress.final


def test_under_a_topping_both_forces_are_taken_before_and_after_its_shrinkage(continuous):
    results, peak, slab, live, shrinkage, early, final = continuous
    held = HELD * np.minimum(np.minimum(results.x, 20000 - results.x) / 1260, 1) * 380 * 160
    expected = []
    for z in (1100, 0):
        for mean, sign, aged in ((early, 1, 0), (final, -1, 1), (early, -1, 0), (final, 1, 1)):
            force = 1500 * characteristic(mean[0], 1200, sign)
            bare = on(properties(BEAM), force, 400, slab + 1.5 * 150 * force * peak, z)
            for moment in (np.maximum(live, 0), np.minimum(live, 0)):
                expected.append(
                    bare + on(properties(COMPOSITE), aged * held, 1180, moment + aged * shrinkage, z)
                )
    same(results.check("stress.rare.compression").demand.result, expected)


def test_the_design_moment_takes_the_worse_secondary_moment_and_shrinkage_where_it_harms(continuous):
    results, peak, slab, live, shrinkage, early, final = continuous
    secondary = [1.5 * 150 * 1500 * mean[0] * peak for mean in (early, final)]
    for found, worse in zip(results.ultimate_moment.moment, (np.maximum, np.minimum), strict=True):
        loads = worse(slab, 1.25 * slab) + worse(1.5 * live, 0) + worse(1.25 * shrinkage, 0)
        same(found, loads + worse(*secondary), tiny=1e-2)
    expected = 1.5 * 150 * 1500 * results.prestress.initial[0] * peak
    same(results.check("bending.transfer.sagging").demand.result, expected, tiny=1e-2)


def test_a_shrinking_beam_pulls_on_its_columns_only():
    def tension(supports):
        results = run(
            plain(beam={"supports": supports}, concrete=Concrete(fck=40, unit_weight=0, shrinkage=3e-4))
        )
        return -results.situations["rare"].loads.total.axial

    assert not tension([Support(kind="fixed")] * 2).any()
    column = Support(kind="column", height=5000, length=500, width=350, foot="pinned")
    # Per unit of thrust: the columns bend, and the beam bends and stretches.
    flexibility = 2 * 5000**3 / (3 * 350 * 500**3 / 12) + 5550**2 * 20000 / INERTIA + 20000 / AREA
    expected = 3e-4 * 20000 * 3700 * 40 ** (1 / 3) / flexibility
    same(tension([column] * 2), np.c_[[0, 0, 1, 1, 0, 0, 1, 1]] * expected)


def test_construction_loads_act_at_the_stages_where_they_harm():
    loads = [Load(case="construction", uniform=3), Load(uniform=2, age=0)]
    results = run(plain(tendons=[lossless(straight(20000, 400))], loads=loads), "stress.")
    unit, situation = hanging_moment(results.x, 0, 20000, 0, 20000), results.situations["transfer"]
    same(situation.loads.early.moment, np.c_[[5, 2, 5, 2]] * unit, tiny=1e-3)
    same(situation.force, np.c_[[1.02, 1.02, 0.98, 0.98]] * 1800e3)
    same(situation.concrete, [strength(14), 0.6 + 0.06 * strength(14), modulus(14)])
    same(results.situations["rare"].loads.total.moment, 2 * unit, tiny=1e-3)
