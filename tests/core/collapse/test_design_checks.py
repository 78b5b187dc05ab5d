"""The checks of composite girders and of external tendons, against model-worked figures."""

import math
from dataclasses import replace

import numpy as np
import pytest

from prestress_wb.core.analysis import analyse
from prestress_wb.core.errors import InputError
from prestress_wb.core.mechanics.deviators import deviator_forces
from prestress_wb.core.model import (
    Bars,
    Box,
    Deviator,
    EndBlock,
    Load,
    Rectangle,
    Segment,
    Stiffeners,
    Tendon,
    Topping,
)
from tests.core.beams import at, parabola, plain
from tests.core.collapse.girders import (
    DRAPED,
    EA,
    EC,
    STRAIGHT,
    elastic_section,
    external,
    girder,
    pair,
    plastic_moment,
    short_girder,
    two_spans,
)


def timeless(model):
    section = replace(model.section, rules=replace(model.section.rules, creep=0))
    return replace(model, section=section, concrete=replace(model.concrete, shrinkage=0))


def point(force, x=15000):
    return [Load(case="variable", point=force, at=x)]


def worst(results, id, part="demand"):
    check = results.check(id)
    return check.along(getattr(check, part).result)[check.station]


def test_elastic_stresses_with_no_tendon():
    model = timeless(girder(loads=point(500e3)))
    results, (area, centroid, inertia) = analyse(model), elastic_section(model)
    moment = 500e3 * 30000 / 4
    assert results.member.sections.gross.area == pytest.approx(area)
    assert worst(results, "stress.rare.steel") == pytest.approx(moment * centroid / inertia)
    assert worst(results, "stress.rare.compression") == pytest.approx(
        moment * (1500 - centroid) / inertia * EC / EA
    )
    assert worst(results, "stress.rare.compression", "limit") == pytest.approx(18)


def test_self_weight_is_that_of_both_materials():
    model = girder()
    steel = replace(model.section.girder, unit_weight=78.5e-6)
    model = replace(
        model,
        section=replace(model.section, girder=steel),
        concrete=replace(model.concrete, unit_weight=25e-6),
    )
    weight = 78.5e-6 * (2 * 400 * 30 + 1240 * 20) + 25e-6 * 2500 * 200
    assert analyse(model).moments["permanent"].max() == pytest.approx(weight * 30000**2 / 8)


def test_creep_and_shrinkage_move_stress_into_the_steel():
    model = girder(loads=[Load(uniform=40)])
    area, centroid, inertia = elastic_section(model, EC / 3)
    held = 3.25e-4 * EC / 3 * 2500 * 200
    moment = 40 * 30000**2 / 8 + held * (1400 - centroid)
    assert worst(analyse(model), "stress.rare.steel") == pytest.approx(
        moment * centroid / inertia - held / area
    )


def test_second_order_follows_the_secant_formula():
    model = timeless(girder(tendons=pair(*STRAIGHT)))
    results, (_, centroid, inertia) = analyse(model), elastic_section(model)
    effects = results.situations["transfer"].effects.total
    force = at(results, effects.axial[0], 15000)
    expected = force * (300 - centroid) / math.cos(15000 * math.sqrt(force / (EA * inertia)))
    assert at(results, effects.moment[0], 15000) == pytest.approx(expected, rel=1e-3)


def test_a_girder_that_buckles_under_its_tendons_never_passes():
    tendons = [external((0, 330), (30000, 330), y=y, area=3000) for y in (200, -200)]
    results = analyse(timeless(girder(height=400, web=40, slab=(400, 50), tendons=tendons)))
    assert results.check("stress.rare.steel").status == "not checked"
    assert "buckles" in results.check("stress.rare.steel").reason


def test_plastic_resistance_counts_the_tendons_at_their_final_force():
    model = girder(tendons=pair(*STRAIGHT), bars=[Bars(area=6000, z=1400, fyk=400)])
    results = analyse(model)
    tendon = 3000 * at(results, results.prestress.final[0], 15000), 300
    assert at(results, results.bending.sagging, 15000) == pytest.approx(
        plastic_moment(model, 1, tendon), rel=1e-3
    )
    assert at(results, results.bending.hogging, 15000) == pytest.approx(
        plastic_moment(model, -1, tendon), rel=1e-3
    )


@pytest.mark.parametrize(("share", "status"), [(0.99, "pass"), (1.01, "fail")])
def test_sagging_fails_just_past_the_plastic_moment(share, status):
    force = share * 4 * plastic_moment(girder()) / 30000 / 1.5
    check = analyse(girder(loads=point(force))).check("bending.sagging")
    assert (check.status, check.worst) == (status, pytest.approx(share, rel=1e-3))


def test_the_cracked_slab_draws_moment_away_from_the_support():
    model = two_spans(tendons=[], bars=[], loads=[Load(uniform=10)])
    x = np.arange(0.5, 30000)
    give = 1 / np.where(x > 24000, elastic_section(model, 0)[2], elastic_section(model)[2])
    expected = -(give * 5 * x * (30000 - x)) @ (x / 30000) / (give @ (x / 30000) ** 2)
    results = analyse(model)
    assert at(results, results.moments["permanent"], 30000) == pytest.approx(expected, rel=1e-3)


def test_a_slender_web_cannot_count_on_its_plastic_moment():
    model = two_spans(web=9, tendons=[], loads=[Load(uniform=26)])
    results = analyse(model)
    assert results.check("bending.hogging").status == "not checked"
    assert "slender" in results.check("bending.hogging").reason
    assert results.check("bending.elastic").status != "pass"
    assert (
        analyse(two_spans(web=30, tendons=[], loads=[Load(uniform=26)])).check("bending.hogging").status
        == "pass"
    )


@pytest.mark.parametrize(
    ("rules", "spacing", "chi"),
    [
        ({}, None, lambda slenderness: 0.83 / slenderness),
        ({"rigid_end_post": True}, None, lambda slenderness: 1.37 / (0.7 + slenderness)),
        ({"web_buckling": "post-critical"}, None, lambda slenderness: 0.9 / slenderness),
        ({}, 1250, lambda slenderness: 0.83 / slenderness),
        ({}, 500, lambda slenderness: 0.83 / slenderness),
    ],
)
def test_shear_resistance_of_the_web(rules, spacing, chi):
    stiffeners = [Stiffeners(spacing=spacing)] if spacing else []
    results = analyse(short_girder(rules=rules, stiffeners=stiffeners, loads=point(100e3, 3750)))
    ratio = (760 / (spacing or 7500)) ** 2
    k = 5.34 + 4 * ratio if ratio <= 1 else 4 + 5.34 * ratio
    slenderness = 760 / (37.4 * 4 * math.sqrt(235 / 240) * math.sqrt(k))
    assert worst(results, "shear.web_buckling") == pytest.approx(75e3)
    assert worst(results, "shear.web_buckling", "limit") == pytest.approx(
        chi(slenderness) * 240 * 760 * 4 / math.sqrt(3), rel=0.002
    )


def test_shear_and_bending_interact():
    model = girder((12000,), web=12, slab=(1400, 200), loads=point(1600e3, 6000))
    results, plastic, flanges = analyse(model), plastic_moment(model), plastic_moment(model, web=False)
    used = results.check("shear.web_buckling").worst
    expected = 1.5 * 1600e3 * 3000 / plastic + (1 - flanges / plastic) * (2 * used - 1) ** 2
    assert used > 0.5 and results.check("shear.interaction").worst == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize("code", ["BPEL91", "EC2"])
def test_connection_and_lateral_buckling_are_never_a_pass(code):
    results = analyse(girder(code=code))
    assert results.status == "incomplete"
    assert (
        results.check("shear.connection").status
        == results.check("bending.lateral_torsional").status
        == "not checked"
    )


def test_deviators_report_the_difference_of_their_segment_forces():
    tendon = external(*DRAPED, y=150, friction=0.2, deviators=[Deviator(number=2, friction=0)])
    first, second = deviator_forces(analyse(girder(tendons=[tendon])).prestress)
    angle = math.atan(850 / 10000)
    after = 3.6e6 * math.exp(-0.2 * angle)
    assert first.jacking == pytest.approx([after - 3.6e6 * math.cos(angle), 0, 3.6e6 * math.sin(angle)])
    assert second.jacking == pytest.approx([after * (math.cos(angle) - 1), 0, after * math.sin(angle)])


@pytest.mark.parametrize(
    ("tendons", "status"),
    [
        (pair(*DRAPED), "pass"),
        (pair(*DRAPED, y=30), "fail"),
        ([external(*DRAPED)], "fail"),
        (pair((0, 900), (14000, 900), (14100, -300), (30000, -300), duct=10), "fail"),
        (pair((0, 900), (15000, -300), (30000, 900), y=300), "pass"),
    ],
)
def test_a_tendon_must_clear_the_web_and_the_flanges(tendons, status):
    assert analyse(girder(tendons=tendons)).check("layout.external_clash").status == status


def test_a_tendon_must_clear_the_stiffeners_unless_they_are_pierced():
    def clash(**sizes):
        results = analyse(girder(tendons=pair(*DRAPED), stiffeners=[Stiffeners(spacing=3000, **sizes)]))
        return [check.status for check in results.checks if check.id == "layout.stiffener_clash"]

    assert (clash(width=90), clash(width=160), clash(width=160, pierced=True)) == (["pass"], ["fail"], [])


def box(tendon, **changes):
    section = Box(width=2000, height=1400, web=250, top_thickness=200, bottom_thickness=180)
    return plain(section=section, tendons=[tendon], loads=[Load(uniform=20)], **changes)


IN_THE_VOID = (0, 800), (7000, 300), (13000, 300), (20000, 800)


@pytest.mark.parametrize("code", ["BPEL91", "EC2"])
def test_an_external_tendon_in_a_box(code):
    diaphragm = Segment(start=6850, end=7150, section=Rectangle(width=2000, height=1400))
    results = analyse(
        box(
            external(*IN_THE_VOID), code=code, end_block=EndBlock(length=1500, web=1000), segments=[diaphragm]
        )
    )
    sections, ids = results.member.sections, {check.id for check in results.checks}
    assert results.check("layout.external_clash").status == "pass"
    assert results.check("anchorage.deviators").status == "not checked"
    assert sections.net.area == pytest.approx(sections.gross.area) == sections.homogenised.area
    assert not ids & {"layout.cover", "layout.radius", "bending.second_order"}
    force = 3000 * at(results, results.prestress.final[0], 10000)
    assert 0.95 * force * 1100 < at(results, results.bending.sagging, 10000) < force * 1100


def test_an_external_tendon_may_not_run_along_inside_the_concrete():
    assert analyse(box(external(*IN_THE_VOID, y=880))).check("layout.external_clash").status == "fail"
    assert analyse(plain(tendons=[external(*IN_THE_VOID)])).check("layout.external_clash").status == "fail"


def test_a_long_free_length_in_concrete_is_not_left_unsaid():
    assert (
        analyse(box(external((0, 500), (20000, 500)))).check("bending.second_order").status == "not checked"
    )


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda: Tendon(kind="external", area=100, path=parabola(30000, 900, 200)), "polyline"),
        (lambda: external(*DRAPED, deviators=[Deviator(number=3)]), "no deviator 3"),
        (lambda: girder(tendons=[Tendon(area=100, path=parabola(30000, 900, 200))]), "external"),
        (lambda: girder(topping=Topping(width=1000, thickness=100)), "topping"),
        (lambda: girder(flanges=(20, 400)), "width first"),
        (lambda: girder(fu=200), "below the yield"),
        (lambda: analyse(girder(bars=[Bars(area=100, z=100)])), "slab"),
        (lambda: plain(stiffeners=[Stiffeners(spacing=1000)]), "composite"),
        (lambda: girder(stiffeners=[Stiffeners(at=[31000])]), "off the beam"),
    ],
)
def test_bad_input_is_refused_by_name(make, words):
    with pytest.raises(InputError, match=words):
        make()


def test_a_young_slab_has_its_mean_strength_less_8_mpa():
    model = girder()
    results = analyse(replace(model, concrete=replace(model.concrete, stressing_age=4)))
    strength = 38 * math.exp(0.25 * (1 - 7**0.5)) - 8
    assert results.situations["transfer"].limits.compression.result == pytest.approx(0.6 * strength)


@pytest.mark.parametrize(("fy", "flagged"), [(355, False), (460, True)])
def test_the_plastic_moment_of_strong_steel_is_flagged(fy, flagged):
    model = girder(fu=540)
    section = replace(model.section, girder=replace(model.section.girder, fy=fy))
    ids = {check.id for check in analyse(replace(model, section=section)).checks}
    assert ("bending.high_strength_steel" in ids) == flagged
