"""Stressing in groups, handling, toppings, frames and deflections, against model-worked figures."""

from dataclasses import replace

import numpy as np
import pytest

from prestress_wb.core.analysis import analyse
from prestress_wb.core.model import (
    Analysis,
    Bars,
    Concrete,
    Handling,
    Load,
    Rectangle,
    Segment,
    Support,
    Topping,
)
from tests.core.beams import at, lossless, parabola, plain, post_tensioned, pre_tensioned, straight

AREA, INERTIA, MODULUS = 440000, 400 * 1100**3 / 12, 11000 * 40 ** (1 / 3)
HEAVY = Concrete(fck=40, stressing_age=28, shrinkage=0)


def test_a_later_group_shortens_the_earlier_one():
    tendons = [lossless(straight(20000, 550, y), stressing_age=age) for y, age in ((-80, 28), (80, 40))]
    results = analyse(plain(tendons=tendons))
    assert list(results.situations)[:3] == ["transfer", "before_transfer_2", "transfer_2"]
    assert results.prestress.by_stage[28][0] == pytest.approx(1200)
    # The second tendon also bends the beam sideways, which stretches the first.
    beside = 1800e3 * (1 / AREA - 80**2 / (1100 * 400**3 / 12))
    assert results.prestress.initial[:, 9] == pytest.approx([1200 - 190000 / MODULUS * beside, 1200])
    assert results.situations["transfer"].force[0] == pytest.approx(1.02 * 1800e3)


def test_only_loads_in_place_relieve_the_transfer():
    loads = [Load(uniform=3, age=0), Load(uniform=7), Load(case="construction", uniform=2)]
    results = analyse(post_tensioned(loads=loads))
    moments = at(results, results.situations["transfer"].loads.total.moment, 10000) / 50e6
    assert (moments.min(), moments.max()) == pytest.approx((14, 16))
    assert at(results, results.situations["rare"].loads.total.moment, 10000) == pytest.approx(21 * 50e6)


def test_a_load_that_arrives_after_service_begins_may_be_absent():
    results = analyse(plain(loads=[Load(uniform=7, age=400)]))
    moments = at(results, results.situations["rare"].loads.total.moment, 10000)
    assert (moments.min(), moments.max()) == pytest.approx((0, 350e6))


def test_lifting_far_from_the_ends_cracks_the_top():
    results = analyse(post_tensioned(handling=[Handling(points=(4000, 16000))]))
    moments = results.situations["handling_1"].loads.total.moment[:2]
    assert at(results, moments, 4000) == pytest.approx(-11 * 4000**2 / 2 * np.array([1.2, 0.8]))
    assert at(results, moments, 10000) == pytest.approx(
        11 * (12000**2 / 8 - 4000**2 / 2) * np.array([1.2, 0.8])
    )
    assert [results.check(f"stress.{id}.tension").status for id in ("transfer", "handling_1")] == [
        "pass",
        "fail",
    ]


def composite(steel=0):
    """Area, centroid and inertia of the 400 x 1100 beam with a 1200 x 200 slab of the same concrete."""
    areas, levels = np.array([AREA, 240000, steel]), np.array([550, 1200, 300])
    centroid = areas @ levels / areas.sum()
    return areas.sum(), centroid, INERTIA + 1200 * 200**3 / 12 + areas @ (levels - centroid) ** 2


@pytest.mark.parametrize("propped", [False, True])
def test_stresses_accumulate_on_the_section_of_each_stage(propped):
    topping = Topping(width=1200, thickness=200, fck=40, shrinkage=0, propped=propped)
    results = analyse(
        plain(concrete=HEAVY, topping=topping, loads=[Load(uniform=4), Load(case="variable", uniform=5)])
    )
    _, centroid, inertia = composite()
    early, late = 50e6 * np.array([11, 15] if propped else [17, 9])
    rare = results.situations["rare"]
    assert at(results, rare.fibres(1)[1][0], 10000) == pytest.approx(
        -early * 550 / INERTIA - late * centroid / inertia
    )
    assert at(results, rare.topping_stress(results.member.outline.overall_top)[0], 10000) == pytest.approx(
        late * (1300 - centroid) / inertia
    )
    assert at(results, results.situations["topping"].loads.total.moment[0], 10000) == pytest.approx(early)


def test_differential_shrinkage_is_self_balanced_and_matches_its_closed_form():
    results = analyse(
        plain(
            concrete=replace(HEAVY, unit_weight=0),
            topping=Topping(width=1200, thickness=200, fck=40, shrinkage=3e-4),
        )
    )
    rare, level = results.situations["rare"], np.ones(len(results.x))
    case = rare.cases.index("P2 after all losses, greatest moment")
    beam, slab = (
        at(results, stress(z * level)[case], 10000)
        for stress, z in ((rare.stress, 550), (rare.topping_stress, 1200))
    )
    assert beam * AREA + slab * 240000 == pytest.approx(0, abs=1e-3)
    area, centroid, inertia = composite()
    force = 3e-4 * 3700 * 40 ** (1 / 3) * 240000
    assert at(results, rare.fibres(1)[1][case], 10000) == pytest.approx(
        force / area - force * (1200 - centroid) * centroid / inertia - 6 * 50e6 * 550 / INERTIA
    )


def test_the_topping_takes_the_compression_at_failure():
    results = analyse(
        plain(
            concrete=HEAVY, topping=Topping(width=1200, thickness=200, fck=25), bars=[Bars(area=2000, z=60)]
        )
    )
    check = results.check("bending.sagging")
    depth, pull = at(results, check.steps[0].result, 10000), 2000 * 500 / 1.15
    # In pivot A the slab has reached only this share of the parabola.
    reached = 5 * depth / (1240 - depth)
    assert 1200 * depth * 0.85 * 25 / 1.5 * (reached - reached**2 / 3) == pytest.approx(pull)
    arm = 1240 - depth * (4 - reached) / (12 - 4 * reached)
    assert at(results, check.limit.result, 10000) == pytest.approx(pull * arm)


def test_a_tendon_stressed_after_the_topping_acts_on_the_whole_section():
    tendons = [lossless(straight(20000, 550), force=1200), lossless(straight(20000, 300), stressing_age=80)]
    results = analyse(
        plain(
            concrete=replace(HEAVY, unit_weight=0),
            topping=Topping(width=1200, thickness=200, fck=40),
            tendons=tendons,
        )
    )
    area, centroid, inertia = composite(steel=5 * 1500)
    force, weight = 1.02 * 1800e3, 6 * 50e6 * 550 / INERTIA
    expected = force / area + force * (centroid - 300) * centroid / inertia - weight
    assert at(results, results.situations["transfer_2"].fibres(1)[1][0], 10000) == pytest.approx(
        expected, rel=1e-3
    )


def test_columns_take_part_of_the_prestress_and_hold_back_shrinkage():
    column = Support(kind="column", length=800, height=3000, foot="pinned")
    results = analyse(plain(beam={"supports": (column, column)}, tendons=[lossless(straight(20000, 550))]))
    flexibility = 2 * 3000**3 / (3 * 400 * 800**3 / 12) + 3550**2 * 20000 / INERTIA + 20000 / AREA
    assert results.situations["transfer"].loads.total.axial[0] == pytest.approx(
        -1.02 * 1800e3 * 20000 / AREA / flexibility
    )
    rare = results.situations["rare"]
    held = (rare.loads.total.axial - rare.prestress.secondary.total.axial).min()
    assert held == pytest.approx(-2e-4 * 20000 * 3700 * 40 ** (1 / 3) / flexibility)
    assert any("buckling load" in row.detail for row in results.coverage if row.id == "stability.columns")


def test_deflections_at_transfer_and_in_the_long_term():
    results = analyse(
        plain(
            concrete=replace(HEAVY, stressing_age=10),
            loads=[Load(uniform=4), Load(case="variable", uniform=5, psi2=0.3)],
        )
    )
    unit, young = 5 * 20000**4 / (384 * MODULUS * INERTIA), 1.306 ** (1 / 3)
    lasting = unit * (11 * young + 4 + (110 / 37 - 1) * 15)
    expected = [11 * unit * young, lasting, lasting + 1.5 * unit * 110 / 37, 3 * unit]
    assert [at(results, shape, 10000) for shape in results.deflections.values()] == pytest.approx(
        expected, rel=1e-5
    )
    assert results.check("deflection.long_term").worst == pytest.approx(expected[2] / 80, rel=1e-5)


def test_a_cracked_beam_deflects_with_its_cracked_stiffness():
    results = analyse(
        plain(beam={"verification_class": 3}, loads=[Load(uniform=15)], bars=[Bars(area=5000, z=60)])
    )
    depth = 75000 / 400 * ((1 + 2 * 400 * 1040 / 75000) ** 0.5 - 1)
    cracked = 400 * depth**3 / 3 + 75000 * (1040 - depth) ** 2
    load = 5 * 15 * 20000**4 / 384
    expected = load / (3700 * 40 ** (1 / 3) * INERTIA) + load * 15 / 200000 * (1 / cracked - 1 / INERTIA)
    assert results.check("deflection.long_term").demand.result.max() == pytest.approx(expected, rel=1e-3)


def test_a_tendon_that_stops_inside_acts_only_along_its_length():
    results = analyse(
        plain(tendons=[lossless(parabola(20000, 550, 150)), lossless(straight(15000, 800, start=6000))])
    )
    force = results.situations["transfer"].force[0]
    assert at(results, force, 6000, 1) / at(results, force, 6000, -1) == pytest.approx(2, rel=0.02)
    assert np.isnan(at(results, results.prestress.of_tendon(1, results.prestress.final), 16000))


def test_a_tendon_cannot_lose_more_than_it_has():
    results = analyse(plain(tendons=[lossless(straight(20000, 200), jacking_stress=10)]))
    assert results.prestress.final == pytest.approx(0)
    assert sum(results.prestress.losses.values()) == pytest.approx(10)


def test_a_load_on_young_concrete_is_checked_at_its_own_age():
    young = Concrete(fck=40, stressing_age=3, unit_weight=0)
    results = analyse(plain(concrete=young, loads=[Load(uniform=30, age=5), Load(uniform=1, age=28)]))
    assert list(results.situations)[:3] == ["transfer", "loading_1", "rare"]
    used = 30 * 50e6 * 550 / INERTIA / (0.6 * 40 * 5 / (4.76 + 0.83 * 5))
    assert results.check("stress.loading_1.compression").worst == pytest.approx(used)
    assert results.check("stress.rare.compression").worst < 1 < used


@pytest.mark.parametrize(("age", "flagged"), [(20, True), (28, False)])
def test_service_on_young_concrete_is_not_a_pass(age, flagged):
    results = analyse(post_tensioned(concrete=Concrete(fck=40, service_age=age)))
    unchecked = {check.id for check in results.checks if check.status == "not checked"}
    assert ("stress.early_service" in unchecked) == flagged


@pytest.mark.parametrize(
    ("code", "strength"), [("BPEL91", 30 * 7 / (4.76 + 0.83 * 7)), ("EC2", 38 * np.exp(-0.25) - 8)]
)
def test_a_young_topping_has_the_strength_of_its_own_age(code, strength):
    tendons = [lossless(straight(20000, 400)), lossless(straight(20000, 900), stressing_age=67)]
    results = analyse(
        plain(
            code=code,
            beam={"exposure": "XD1"},
            topping=Topping(width=1200, thickness=200, age=60),
            tendons=tendons,
        )
    )
    limits = [results.check(f"stress.{id}.topping_compression").limit.result for id in ("transfer_2", "rare")]
    assert limits == pytest.approx([0.6 * strength, 0.6 * 30])


def test_a_topping_s_shrinkage_leaves_a_free_end_face_unstressed():
    results = analyse(pre_tensioned(topping=Topping(width=1200, thickness=100)))
    rare = results.situations["rare"]
    faces = [*rare.fibres(1), rare.topping_stress(results.member.outline.overall_top)]
    assert np.array(faces)[..., [0, -1]] == pytest.approx(0, abs=1e-9)
    assert at(results, results.check("stress.frequent.cover").utilisation, 0) == 0
    held = rare.topping_tension[-1]
    assert [at(results, held, x) / held.max() for x in (300, 700, 9700)] == pytest.approx([3 / 7, 1, 3 / 7])


def test_sloping_faces_count_by_what_they_do_to_the_whole_shear():
    """Weight down on the net section and uplift on the homogenised one, near the tip of a cantilever."""
    root, tip = Rectangle(width=400, height=1500), Rectangle(width=400, height=500)
    results = analyse(
        plain(
            (5000,),
            beam={"supports": (Support(kind="fixed"), Support(kind="free"))},
            segments=[Segment(start=0, end=5000, section=root, end_section=tip, lift=(0, 1000))],
            loads=[Load(point=100e3, at=2600), Load(case="variable", point=-10e3, at=5000)],
            analysis=Analysis(stations=[2500]),
        )
    )
    check = results.check("shear.rare")
    case = check.cases.index("P1 when service begins, least shear, centroid")
    left = 100e3 - 10e3 - (100e3 * 100 - 10e3 * 2500) * 0.2 / (2 / 3 * 1000)
    assert at(results, check.demand.result[case], 2500) == pytest.approx(1.5 * left / (400 * 1000))


def test_the_deflection_of_a_cracked_beam_with_a_topping_says_why_it_is_not_checked():
    model = plain(
        beam={"verification_class": 3},
        topping=Topping(width=1200, thickness=200),
        bars=[Bars(area=5000, z=60)],
    )
    check = analyse(model).check("deflection.long_term")
    assert (check.status, "topping" in check.reason) == ("not checked", True)
