"""Eurocode 2's reinforcement, against model-worked figures and structuralcodes."""

from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from structuralcodes.codes import ec2_2004 as peer

from prestress_wb.core.analysis import analyse, reinforced
from prestress_wb.core.codes.ec2.parameters import Parameters
from prestress_wb.core.comparison import compare_codes
from prestress_wb.core.errors import InputError
from prestress_wb.core.model import Anchor, BarGroup, Bars, Concrete, Load, Rectangle, Tee, Topping
from prestress_wb.exchange.beam_file import read_beam_file
from tests.core.beams import GIRDER, at, lossless, plain, post_tensioned, pre_tensioned, straight
from tests.core.reinforcement import beams
from tests.core.test_ec2_beams import AREA, FCTM, ec2

EXAMPLES = Path(__file__).parents[2] / "examples"
FYD, MODULUS = 500 / 1.15, 400 * 1100**2 / 6
BAR_CHECKS = (
    *beams.BAR_CHECKS,
    *("shear.leg_spacing", "shear.flange_ties", "anchorage.spalling", "anchorage.tie_back"),
    *(f"bending.{name}" for name in ("minimum", "robustness", "brittle", "shifted", "sagging", "hogging")),
    *(f"crack.{name}" for name in ("rare.bars", "frequent.width", "quasi_permanent.width")),
    *("stress.fatigue.bars", "stress.fatigue.tendons"),
)


def needed(results, id):
    return np.asarray(results.check(id).demand.result)


def sheared(**changes):
    """VEd = 405 kN all along, and d = 1000 mm."""
    fields = {"loads": [Load(point=600e3, at=4000)], "bars": [Bars(area=4500, z=100)]}
    return plain((8000,), **fields | changes)


def anchored(z=550, **changes):
    """1800 kN on a plate 250 mm square, in concrete of 40 MPa."""
    plate = Anchor(width=250, **changes)
    tendon = lossless(straight(20000, z), anchor=plate)
    return plain(tendons=[tendon], concrete=Concrete(fck=40, stressing_age=28, unit_weight=0))


def test_a_beam_with_no_bars_is_not_a_pass():
    results = ec2(post_tensioned())
    waiting = {check.id for check in results.checks if check.status == "not checked"}
    assert {"shear.minimum", "anchorage.surface", "anchorage.bursting"} <= waiting


@pytest.mark.parametrize(("spacing", "status"), [(200, "pass"), (280, "fail")])
def test_stirrups(spacing, status):
    results = ec2(sheared(reinforcement=[BarGroup(diameter=8, spacing=spacing)]))
    pitch, check = 7930 / np.ceil(7930 / spacing), results.check("shear.stirrups")
    resistance = peer.VRds(32 * np.pi, pitch, 900, np.degrees(np.arctan(0.4)), 500)
    assert (at(results, check.utilisation, 2000), check.status) == (pytest.approx(405e3 / resistance), status)
    assert needed(results, "shear.minimum") == pytest.approx(0.08 * 40**0.5 / 500 * 400)
    assert at(results, results.check("shear.spacing").limit.result, 2000) == pytest.approx(750)


@pytest.mark.parametrize(("inner", "gap"), [((), 920), ((-150, 150), 310)])
def test_legs_across_a_wide_web(inner, gap):
    check = ec2(sheared(width=1000, reinforcement=[BarGroup(inner_legs=inner)])).check("shear.leg_spacing")
    assert check.worst == pytest.approx(gap / 600)


def test_flange_ties():
    section = Tee(height=1100, web=200, top_width=1000, top_thickness=150)
    found = needed(ec2(sheared(section=section)), "shear.flange_ties")
    assert found.max() == pytest.approx(405e3 / 900 * 0.4 / (FYD * 1.25))


def test_a_haunch_does_not_hide_the_shear_in_a_thin_flange():
    section = Tee(height=1100, web=200, top_width=1000, top_thickness=100, top_haunch=100)
    check = ec2(sheared(section=section)).check("shear.flange_struts")
    assert 100 <= check.demand.values["hf"][0, 0] <= 150.1


def test_the_joint_with_a_topping_takes_the_national_factors():
    model = sheared(topping=Topping(width=1200, thickness=150, fck=30))
    parameters = Parameters(alpha_cc=0.85)
    assert ec2(model, parameters).check("shear.interface").limit.result == pytest.approx(0.5 * 0.528 * 17)


def test_least_steel_of_reinforced_concrete():
    results = ec2(sheared())
    assert needed(results, "crack.tension_zone.bottom") == pytest.approx(
        peer.As_min(AREA / 2, 500, FCTM, 0.65, 0.4)
    )
    assert needed(results, "crack.skin").max() == pytest.approx(0.4 * 0.5 * FCTM * AREA / 2 / 500)
    assert needed(results, "bending.minimum")[0] == pytest.approx(0.26 * FCTM / 500 * 400 * 1065)
    assert results.check("bending.maximum").worst == pytest.approx(4500 / (0.04 * AREA))
    # The main bars are no skin steel.
    assert results.check("crack.skin").status == "not checked"


def test_least_steel_for_cracking_of_a_flange_in_tension():
    section = Tee(height=1000, web=200, top_width=1000, top_thickness=200)
    results = ec2(plain(section=section, loads=[Load(uniform=-10)], bars=[Bars(area=2000, z=950)]))
    depth = (200_000 * 100 + 160_000 * 600) / 360_000
    force = 160_000 * FCTM * (1 - 100 / depth)
    flange = peer.As_min(160_000, 500, FCTM, 0.65, peer.kc_flanges_area(force / 1e3, 160_000, FCTM))
    # The web's mean stress is that at its mid-depth.
    kc = peer.kc_rect_area(1000, 200, FCTM, FCTM * (500 / depth - 1) * 200)
    web = peer.As_min(200 * depth, 500, FCTM, 0.65, kc)
    assert needed(results, "crack.tension_zone.top") == pytest.approx(web + flange)


def test_prestress_lessens_the_steel_for_cracking_and_none_is_needed_below_fctm():
    model = plain(tendons=[lossless(straight(20000, 200))], loads=[Load(uniform=24)])
    results = ec2(model)
    force = at(results, 0.9 * 1500 * results.prestress.final[0], 10000)
    area = AREA / 2 * FCTM / (FCTM + force / AREA)
    expected = peer.As_min(area, 500, FCTM, 0.65, peer.kc_rect_area(1100, 400, FCTM, force / 1e3))
    check = results.check("crack.tension_zone.bottom")
    assert at(results, check.demand.result, 10000) == pytest.approx(expected)
    assert not at(results, check.missing, 2000)


def test_an_unbonded_beam_must_outlast_its_cracking():
    model = plain(tendons=[lossless(straight(20000, 200), 600e3, kind="unbonded")], loads=[Load(uniform=6)])
    results = ec2(model)
    force = 500 * at(results, results.prestress.final[0], 10000)
    cracking = (FCTM + force / AREA) * MODULUS + force * 350
    assert at(results, needed(results, "bending.brittle")[0], 10000) == pytest.approx(1.15 * cracking)
    assert [results.check(f"bending.{id}").status for id in ("sagging", "brittle")] == ["pass", "fail"]


def test_a_bridge_keeps_bars_for_its_cracking_moment():
    model = plain(tendons=[lossless(straight(20000, 550))], loads=[Load(uniform=6)])
    found = needed(ec2(model, use="road bridge"), "bending.robustness")
    assert found == pytest.approx(FCTM * MODULUS / (0.9 * 1065 * 500), rel=1e-5)


def test_the_end_support():
    results = ec2(sheared(beam={"overhangs": (300, 300)}))
    assert results.check("support.pressure").worst == pytest.approx(405e3 / 80_000 / (0.85 * 0.84 * 40 / 1.5))
    assert needed(results, "support.strut") == pytest.approx(405e3 * (1125 + 100) / 900 / FYD)
    assert needed(results, "support.minimum_tie") == pytest.approx(4500 / 4)


def test_bars_that_stop_short_of_the_support_do_not_pass():
    results = ec2(sheared(bars=[Bars(area=4500, z=100, start=150)]))
    assert results.check("support.minimum_tie").status == "fail"
    assert results.check("support.strut").status == "not checked"


def test_strands_give_the_support_only_what_they_have_anchored():
    results = ec2(pre_tensioned(loads=[Load(uniform=10)]))
    length, stress = 1.2 * results.prestress.transfer_length[0, 0], results.prestress.final[0]
    held = 400 * np.interp(100, results.x, stress) * 100 / length * (540 - 150) / 480
    assert results.check("support.strut").demand.values["Fp"] == pytest.approx(held, rel=2e-3)


def test_behind_a_central_anchor():
    results, design = ec2(anchored()), 1.2 * 1800e3
    assert results.check("anchorage.bearing").worst == pytest.approx(design / (250 * 400 * 40 / 1.5))
    assert results.check("anchorage.compression").worst == pytest.approx(1800e3 / (400 * 625) / 24)
    assert needed(results, "anchorage.surface") == pytest.approx(0.03 * design / 300)
    upright, across = 0.25 * (1 - 250 / 1100) * design / 300, 0.25 * (1 - 250 / 400) * design / 300
    assert needed(results, "anchorage.bursting")[:2, 0] == pytest.approx([upright, 0.15 * design / 300])
    assert needed(results, "anchorage.equilibrium")[:2, 0] == pytest.approx([upright, across], rel=1e-4)
    assert needed(results, "anchorage.spalling") == pytest.approx(0)
    assert needed(results, "anchorage.equilibrium_shear")[0] == pytest.approx(
        design * 425 / 1100 / (400 * 550), rel=1e-3
    )


def test_an_eccentric_anchor_pulls_the_face_apart():
    # Above the plate only the linear stresses act. Their moment is greatest where their sum is nil.
    top, slope = 1 / 1100 - 6 * 400 / 1100**2, 12 * 400 / 1100**3
    depth = -2 * top / slope
    moment = -1.2 * 1800e3 * (top * depth**2 / 2 + slope * depth**3 / 6)
    found = needed(ec2(anchored(150)), "anchorage.spalling")[0]
    assert found == pytest.approx(moment / (0.75 * 1100 * 300), rel=0.01)


def test_an_approved_anchor_replaces_the_partially_loaded_area():
    assert "anchorage.bearing" not in [
        check.id for check in ec2(anchored(edge_distance=190, spacing=340)).checks
    ]


@pytest.mark.parametrize(
    ("group", "id", "expected"),
    [
        (BarGroup(role="bottom", diameter=32, positions=((0, 54),)), "layout.bar_cover", 42 / 38),
        (BarGroup(role="bottom", diameter=16, positions=((0, 60), (36, 60))), "layout.bar_spacing", 25 / 20),
    ],
)
def test_cover_for_bond_and_clear_spacing(group, id, expected):
    assert ec2(plain(reinforcement=[group])).check(id).worst == pytest.approx(expected)


@pytest.mark.parametrize(("diameter", "radius"), [(16, 32), (20, 70)])
def test_thick_links_take_a_wider_mandrel(diameter, radius):
    (links,) = ec2(plain(reinforcement=[BarGroup(diameter=diameter)])).reinforcement.sets
    assert links.bar.bend_radius == pytest.approx(radius)


def _loaded(section, tendons, span):
    return beams.loaded(section, tendons, (span,), 14)


PLACED = {
    # No bar can be anchored in the dropped soffit of the stepped beam, so its cracks stay too wide.
    **{kind.__name__: kind for kind in beams.KINDS if kind is not beams.stepped},
    "cracked bridge": lambda: beams.i_girder(load=26, beam={"use": "road bridge", "exposure": "XC1"}),
    "thick cover": lambda: replace(
        beams.i_girder(),
        beam=replace(beams.i_girder().beam, exposure="XD1"),
        section=replace(GIRDER, web=280),
    ),
    "no tendon": lambda: plain(
        (9000,), beam={"overhangs": (250, 3000)}, loads=[Load(uniform=50), Load(case="variable", uniform=40)]
    ),
    "unbonded": lambda: _loaded(
        Rectangle(width=400, height=900), [beams.draped(16000, 450, 150, kind="unbonded")], 16000
    ),
    "wide": lambda: _loaded(
        Rectangle(width=1500, height=500), [beams.draped(12000, 250, 120, y) for y in (-400, 400)], 12000
    ),
}


@pytest.mark.parametrize("name", PLACED)
def test_placed_bars_settle_their_checks(name):
    results = analyse(reinforced(replace(PLACED[name](), code="EC2")))
    checks = [c for c in results.checks if c.id.startswith(BAR_CHECKS) and not c.id.endswith("_shear")]
    assert len(checks) > 10 and [check.id for check in checks if check.status != "pass"] == []


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.toml")), ids=lambda path: path.stem)
def test_every_concrete_example_runs_under_both_codes(path):
    model = read_beam_file(path)
    if model.composite:
        with pytest.raises(InputError, match="same rules"):
            compare_codes(model)
        return
    both = {row.id for row in compare_codes(model).rows if None not in row.checks}
    assert {"stress.rare.compression", "bending.sagging", "shear.stirrups", "anchorage.equilibrium"} <= both


def test_the_bridge_example_passes_with_its_bars():
    model = read_beam_file(EXAMPLES / "eurocode_bridge.toml")
    assert (model.code, analyse(model).status) == ("EC2", "pass")
    assert analyse(replace(model, reinforcement=())).status != "pass"
