"""Whole beams under Eurocode 2, against model-worked figures and structuralcodes."""

from dataclasses import replace

import numpy as np
import pytest
from shapely import Point, box
from structuralcodes.codes import ec2_2004 as peer
from structuralcodes.geometry import PointGeometry, SurfaceGeometry
from structuralcodes.materials.basic import GenericMaterial
from structuralcodes.materials.concrete import ConcreteEC2_2004
from structuralcodes.materials.constitutive_laws import ElasticPlastic
from structuralcodes.sections import BeamSection

from prestress_wb.core.analysis import analyse
from prestress_wb.core.codes.ec2.parameters import Parameters
from prestress_wb.core.codes.ec2.state import State
from prestress_wb.core.codes.ec2.verification import Verification
from prestress_wb.core.errors import InputError
from prestress_wb.core.model import Bars, Bed, Concrete, Load, StrandRow, Tee, Traffic
from tests.core.beams import (
    at,
    lossless,
    parabola,
    plain,
    post_tensioned,
    pre_tensioned,
    straight,
    with_tendon,
)

AREA, INERTIA, ECM, FCTM = 440000, 400 * 1100**3 / 12, 22000 * 4.8**0.3, 0.3 * 40 ** (2 / 3)
SIZE = 2 * AREA / 3000
CREEP = peer.phi_0(
    peer.phi_RH(SIZE, 48, 70, peer.alpha_1(48), peer.alpha_2(48)), peer.beta_fcm(48), peer.beta_t0(14)
)


def ec2(model, parameters=None, **beam):
    return analyse(replace(model, code="EC2", beam=replace(model.beam, **beam), parameters=parameters))


def shrinkage(age):
    drying = peer.eps_cd(
        peer.beta_ds(age, 3, SIZE), peer.k_h(SIZE), peer.eps_cd_0(4, 0.12, 48, peer.beta_RH(70))
    )
    return drying + peer.eps_ca(peer.beta_as(age), peer.eps_ca_inf(40))


def test_delayed_losses_follow_5_46():
    results = ec2(plain(tendons=[lossless(straight(20000, 300))], loads=[Load(uniform=6, age=0)]))
    unit = 1500 * (1 / AREA + 250**2 / INERTIA)
    relaxed = 0.66 * 2.5 * np.exp(9.1 * 1200 / 1860) * 500 ** (0.75 * (1 - 1200 / 1860)) * 1e-5 * 1200
    crept = 195000 / ECM * CREEP * (1200 * unit - 300e6 * 250 / INERTIA)
    loss = (195000 * (shrinkage(1e12) - shrinkage(14)) + 0.8 * relaxed + crept) / (
        1 + 195000 / ECM * unit * (1 + 0.8 * CREEP)
    )
    assert at(results, results.prestress.final[0], 10000) == pytest.approx(1200 - loss, rel=1e-6)
    assert results.situations["transfer"].force[:, 0] == pytest.approx([1.1 * 1800e3, 0.9 * 1800e3])


def test_creep_grows_faster_under_a_high_stress():
    results = ec2(plain(tendons=[lossless(straight(20000, 550), force=8800e3)]))
    creep = CREEP * np.exp(1.5 * (20 / (48 * np.exp(0.25 * (1 - 2**0.5)) - 8) - 0.45))
    expected = 195000 / ECM * creep * 20 / (1 + 195000 / ECM / 60 * (1 + 0.8 * creep))
    assert results.prestress.losses["Creep"][0] == pytest.approx(expected)


def test_wobble_is_friction_times_k():
    first = ec2(with_tendon(post_tensioned(), friction=0.19, unintended_angle=1e-5))
    second = ec2(with_tendon(post_tensioned(), friction=0.19, wobble=1.9e-6))
    assert first.prestress.friction == pytest.approx(second.prestress.friction)
    assert next(value.result for value in second.materials if value.symbol == "k") == pytest.approx(1e-5)


def test_strands_build_up_in_a_straight_line():
    results = ec2(pre_tensioned(tendon={"bed": Bed(length=10000)}))
    fctd = 0.7 * 0.3 * 50 ** (2 / 3) * np.exp(-0.25) / 1.5
    length = results.prestress.transfer_length[0, 0]
    anchored = np.interp(1.3 * length, results.x, results.prestress.initial[0])
    assert length == pytest.approx(0.19 * 12.9 * anchored / (3.2 * fctd), rel=2e-3)
    force = 400 * at(results, results.prestress.initial[0], 300) * 300 / length
    assert at(results, results.situations["transfer"].force, 300) == pytest.approx(
        [1.05 * force / 0.8, 0.95 * force / 1.2]
    )


@pytest.mark.parametrize(("stress", "status"), [(1394, "pass"), (1395, "fail")])
def test_the_stress_after_transfer_is_limited(stress, status):
    model = plain(tendons=[lossless(straight(20000, 550), jacking_stress=stress, fp01=1640)])
    assert ec2(model).check("layout.initial_stress").status == status


def test_combinations_for_a_building_and_for_a_bridge():
    def moments(results):
        service = [
            results.situations[id].loads.total.moment.max() for id in ("rare", "frequent", "quasi_permanent")
        ]
        return [*service, results.bending.design.max()]

    loads = [
        Load(uniform=10),
        Load(case="variable", uniform=6),
        Load(case="variable", uniform=2, category="snow", action="snow"),
    ]
    assert moments(ec2(plain(loads=loads))) == pytest.approx(50e6 * np.array([17, 13, 11.8, 24]))
    axles, lane = 300e3 * 9400, 27 * 50e6
    found = moments(ec2(plain(traffic=[Traffic(system="LM1")]), use="road bridge"))
    assert found == pytest.approx(
        [axles + lane, 0.75 * axles + 0.4 * lane, 0, 1.35 * (axles + lane)], rel=2e-3
    )


@pytest.mark.parametrize(
    ("exposure", "expected"), [("XC1", []), ("XC4", ["quasi_permanent"]), ("XS1", ["frequent"])]
)
def test_decompression_by_exposure(exposure, expected):
    results = ec2(post_tensioned(), exposure=exposure)
    assert [id for id, situation in results.situations.items() if situation.limits.cover] == expected
    for id in expected:
        assert at(results, results.situations[id].cover_band[:2], 10000) == pytest.approx([85, 215])


def test_effective_flange():
    results = ec2(plain((10000,), section=Tee(height=900, web=300, top_width=4000, top_thickness=150)))
    assert results.member.outline.concrete.bending.area == pytest.approx(
        270000 + 2 * 150 * (0.2 * 1850 + 1000)
    )


@pytest.mark.parametrize("fck", [35, 70, 90])
def test_ultimate_moment_agrees_with_structuralcodes(fck):
    results = ec2(plain(concrete=Concrete(fck=fck, unit_weight=0), bars=[Bars(area=7000, z=70)]))
    geometry = SurfaceGeometry(box(-200, 0, 200, 1100), ConcreteEC2_2004(fck, alpha_cc=1.0))
    steel = GenericMaterial(7850, ElasticPlastic(2e5, 500 / 1.15, eps_su=0.5))
    geometry = geometry + PointGeometry(Point(0, 70), (4 * 7000 / np.pi) ** 0.5, steel)
    expected = -BeamSection(geometry).section_calculator.calculate_bending_strength().m_y
    assert results.bending.sagging == pytest.approx(expected, rel=1e-3)


def test_an_unbonded_tendon_gains_100_mpa():
    results = ec2(plain(tendons=[lossless(straight(20000, 200), kind="unbonded")]))
    pull = 1500 * (results.prestress.final[0] + 100)
    assert results.bending.sagging == pytest.approx(
        pull * (900 - 99 / 238 * pull / (17 / 21 * 400 * 40 / 1.5))
    )


def cracked_rectangle(modular, steel, depth):
    """The neutral axis, and the second moment in units of concrete."""
    x = modular * steel / 400 * ((1 + 2 * 400 * depth / (modular * steel)) ** 0.5 - 1)
    return x, 400 * x**3 / 3 + modular * steel * (depth - x) ** 2


@pytest.mark.parametrize("number", [5, 1])
def test_crack_width_of_reinforced_concrete(number):
    diameter = 25 if number == 5 else 56
    results = ec2(plain(loads=[Load(uniform=10)], bars=[Bars(number=number, diameter=diameter, z=60)]))
    steel, modular = number * np.pi * diameter**2 / 4, 2e5 / ECM * (1 + CREEP)
    x, inertia = cracked_rectangle(modular, steel, 1040)
    stress, rho = modular * 500e6 * (1040 - x) / inertia, steel / (400 * peer.hc_eff(1100, 1040, x))
    spacing = peer.sr_max_close(47.5, 25, rho, 0.8, 0.5) if number == 5 else peer.sr_max_far(1100, x)
    check = results.check("crack.quasi_permanent.width")
    assert check.demand.result.max() == pytest.approx(
        peer.wk(spacing, peer.eps_sm_eps_cm(stress, 2e5 / ECM, rho, 0.4, FCTM, 2e5)), rel=1e-6
    )
    assert check.limit.result == 0.3
    assert np.isnan(at(results, check.utilisation, 2000))


def test_a_crack_with_no_bonded_steel_across_it_fails():
    model = plain(tendons=[lossless(straight(20000, 200), kind="unbonded")], loads=[Load(uniform=24)])
    assert ec2(model).check("crack.quasi_permanent.width").status == "fail"


def test_a_shallow_crack_that_reaches_no_steel_is_narrow():
    loads = [Load(uniform=15), Load(case="variable", uniform=12, psi0=0, psi1=0, psi2=0)]
    results = ec2(plain(tendons=[lossless(straight(20000, 300), kind="unbonded")], loads=loads))
    force = 0.95 * 1500 * at(results, results.prestress.final[0], 10000)
    # The compression is a triangle, three times as deep as its resultant.
    depth = 3 * (800 - 750e6 / force)
    strain = 2 * force / (400 * depth) * (1100 - depth) / depth * (1 + CREEP) / ECM
    width = results.check("crack.quasi_permanent.width").demand.result
    assert at(results, width, 10000).max() == pytest.approx(peer.sr_max_far(1100, depth) * strain, rel=1e-4)


def test_steel_far_from_the_face_does_not_make_its_crack_look_small():
    results = ec2(plain(loads=[Load(uniform=6)], bars=[Bars(area=3000, z=500)]))
    modular = 2e5 / ECM * (1 + CREEP)
    x, inertia = cracked_rectangle(modular, 3000, 600)
    check = results.check("crack.quasi_permanent.width")
    stress = next(step.result for step in check.workings(check.station) if step.symbol == "σs")
    assert stress == pytest.approx(modular * 300e6 * 2 / 3 * (1100 - x) / inertia)


def test_a_grouted_tendon_shares_the_crack_with_the_bars():
    model = plain(
        tendons=[lossless(straight(20000, 120), force=1000e3)],
        loads=[Load(uniform=21)],
        bars=[Bars(number=4, diameter=20, z=55)],
    )
    results = ec2(model, exposure="XC1")
    check = results.check("crack.frequent.width")
    steps = {step.symbol: step.result for step in check.workings(check.station)}
    area = 1000e3 / 1200
    expected = peer.rho_p_eff(400 * np.pi, peer.xi1(0.5, 1.6 * area**0.5, 20), area, steps["Ac_eff"])
    assert (steps["ρ"], check.limit.result) == pytest.approx((expected, 0.2))


def test_fatigue_of_bars_and_concrete():
    model = plain(loads=[Load(uniform=8), Load(case="variable", uniform=8)], bars=[Bars(area=5000, z=60)])
    results = ec2(model, use="road bridge")
    x, inertia = cracked_rectangle(2e5 / ECM, 5000, 1040)
    assert results.check("stress.fatigue.bars").demand.result.max() == pytest.approx(
        2e5 / ECM * 300e6 * (1040 - x) / inertia
    )
    gain = np.exp(0.25 * (1 - (28 / 90) ** 0.5))
    limit = 0.5 * 0.85 * gain * 40 / 1.5 * 0.84 + 0.45 * 400e6 * x / inertia
    assert results.check("stress.fatigue.concrete").worst == pytest.approx(700e6 * x / inertia / limit)
    assert not any("fatigue" in check.id for check in ec2(model).checks)


def test_shear_uncracked_at_the_support_and_cracked_in_the_span():
    results = ec2(plain(tendons=[lossless(parabola(20000, 550, 150))], loads=[Load(uniform=22)]))
    shear, case = Verification(State(results.member, Parameters())).shear, 2
    force = 1500 * results.prestress.final[0] * results.member.cables.tangent[0, :, 0]
    assert shear.design[case, 0] == pytest.approx(1.35 * 220e3 - 0.08 * force[0])
    fctd = 0.7 * FCTM / 1.5
    assert shear.without_links[case, 0] == pytest.approx(
        peer.VRdc_prin_stress(INERTIA, 400, AREA * 1100 / 8, fctd, force[0], AREA)
    )
    expected = peer.VRdc(40, 934, 1500, 400, at(results, force, 8000), AREA, 40 / 1.5)
    assert at(results, shear.without_links[case], 8000) == pytest.approx(expected)
    struts = results.check("shear.struts").limit.result[case, 0]
    assert struts == pytest.approx(peer.VRdmax(400, 2 / 3 * 1100, 40, 45, force[0], AREA, 40 / 1.5))


def test_heavy_shear_steepens_the_struts_and_adds_to_the_chord():
    results = ec2(plain((8000,), loads=[Load(point=3000e3, at=4000)], bars=[Bars(area=9000, z=100)]))
    shear = Verification(State(results.member, Parameters())).shear
    cotangent = at(results, shear.cotangent[0], 2000)
    assert peer.VRdmax(
        400, 900, 40, np.degrees(np.arctan(1 / cotangent)), 1e-9, AREA, 40 / 1.5
    ) == pytest.approx(2025e3)
    chord = results.check("bending.shifted").demand.result[0]
    assert [at(results, chord, x) for x in (2000, 3920)] == pytest.approx(
        [2025e3 * (2000 + 450 * cotangent), 2025e3 * 4000]
    )


def test_the_chord_tension_follows_a_cantilever_into_its_span():
    bars = [Bars(area=4000, z=100), Bars(area=2500, z=1000)]
    loads = [Load(point=200e3, at=11000), Load(uniform=60, end=8000)]
    results = ec2(plain((8000,), beam={"overhangs": (0, 3000)}, loads=loads, bars=bars))
    sagging = -results.bending.design[1] < 0
    assert (results.check("bending.shifted").applies[1] & sagging).any()


def test_where_strands_still_build_up_the_web_has_only_its_cracked_resistance():
    results = ec2(pre_tensioned(loads=[Load(uniform=5)]))
    shear = Verification(State(results.member, Parameters())).shear
    force = at(results, 400 * results.prestress.final[0] * results.prestress.bond(1.2)[0], 300)
    expected = peer.VRdc(
        50, 480, at(results, 400 * results.prestress.bond(1.2)[0], 300), 300, force, 180_000, 50 / 1.5
    )
    assert at(results, shear.without_links[2], 300) == pytest.approx(expected)


def test_top_strands_and_top_bars_bond_poorly():
    rows = [StrandRow(strands=2, offset=-100), StrandRow(strands=2, offset=400)]
    low, high = ec2(pre_tensioned(rows)).prestress.transfer_length[:, 0]
    assert high / low == pytest.approx(1 / 0.7, rel=0.02)
    results = ec2(plain(bars=[Bars(area=500, z=z, start=0) for z in (50, 1050)]))
    bottom, top = State(results.member, Parameters()).anchored_shares(28)[
        :, results.member.stations.nearest(300)
    ]
    assert top / bottom == pytest.approx(0.7)


def test_ducts_narrow_the_web_by_half_or_by_1_2_diameters():
    model = plain(tendons=[lossless(straight(20000, 400), duct=80)])
    for parameters, widths in ((Parameters(), [360, 304]), (Parameters(plastic_ducts=True), [304, 304])):
        assert ec2(model, parameters).check("shear.struts").limit.values["bw"][[0, -1], 0] == pytest.approx(
            widths
        )


def test_flange_shear():
    results = ec2(
        plain(
            section=Tee(height=1000, web=200, top_width=1000, top_thickness=150),
            loads=[Load(uniform=20)],
            bars=[Bars(area=4000, z=100)],
        )
    )
    assert results.check("shear.flange_struts").demand.result.max() == pytest.approx(
        270e3 / 810 * 0.4 / 150, rel=1e-4
    )


def test_cover_to_a_duct():
    assert ec2(post_tensioned()).check("layout.cover").limit.result == pytest.approx(90)
    assert ec2(pre_tensioned(), exposure="XD3").check("layout.cover").limit.result == pytest.approx(65)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"concrete": Concrete(fck=100)}, "up to 90 MPa"),
        ({"concrete": Concrete(fck=50, stressing_age=1)}, "stressing_strength"),
        ({"bars": [Bars(area=500, z=50, ribbed=False)]}, "plain bars"),
        ({"bars": [Bars(area=500, z=50, fyk=235)]}, "400 to 600 MPa"),
    ],
)
def test_what_is_out_of_scope_is_refused(changes, message):
    with pytest.raises(InputError, match=message):
        ec2(plain(**changes))
