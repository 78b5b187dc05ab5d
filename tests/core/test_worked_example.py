"""The BPEL course's 10 m beam, against figures recomputed independently of this program."""

from dataclasses import replace

import pytest

from prestress_wb.core.analysis import analyse
from prestress_wb.core.codes.bpel.materials import strength_at
from prestress_wb.core.codes.bpel.service_shear import service_limit_squared
from prestress_wb.core.mechanics.prestress import stress_at_cables
from tests.core.beams import at, worked_example


def near(value):
    return pytest.approx(value, rel=2e-3)


@pytest.fixture(scope="module")
def results():
    return analyse(worked_example())


def middle(results, values):
    return at(results, values, 5000)


def test_concrete_at_13_days(results):
    assert results.situations["transfer"].concrete == near((33.441, 2.6064, 35439))
    assert strength_at(40, 13, "logarithmic") == near(31.4)


def test_net_and_homogenised_sections(results):
    net, homogenised = results.member.sections.net, results.member.sections.homogenised
    assert middle(results, [net.area, net.centroid, net.inertia]) == near([53586.7, 170.394, 474.059e6])
    found = middle(results, [homogenised.area, homogenised.centroid, homogenised.inertia])
    assert found == near([55134.7, 167.013, 495.867e6])
    assert middle(results, results.situations["transfer"].eccentricity[0]) == near(-120.394)


def test_the_set_reaches_the_dead_end(results):
    assert results.prestress.losses["Anchor set"][0, [0, -1]] == near([84.371, 23.415])


def test_stresses_left_in_the_tendons(results):
    prestress, weight = results.prestress, results.actions.permanent_at()
    assert middle(results, [prestress.initial[0], prestress.final[0]]) == near([1227.25, 989.846])
    beside = [
        stress_at_cables(results.member, stress, weight)[0] for stress in (prestress.initial, prestress.final)
    ]
    assert middle(results, beside) == near([14.257, 10.638])


def test_fibre_stresses_and_their_limits(results):
    transfer, rare = results.situations["transfer"], results.situations["rare"]
    assert middle(results, transfer.fibres(1))[:, 0] == near([-2.709, 18.078])
    assert (transfer.limits.tension.result, transfer.limits.compression.result) == near((-3.910, 20.064))
    governing = rare.cases.index("P2 after all losses, greatest moment")
    assert middle(results, rare.fibres(1))[:, governing] == near([12.143, -1.704])


@pytest.mark.parametrize(("psi1", "passes"), [(0.86, True), (0.87, False)])
def test_the_soffit_stays_compressed_up_to_a_psi1_of_0_865(psi1, passes):
    model = worked_example()
    results = analyse(replace(model, loads=[model.loads[0], replace(model.loads[1], psi1=psi1)]))
    assert (middle(results, results.check("stress.frequent.cover").utilisation) <= 1) == passes


@pytest.mark.parametrize(
    ("law", "bars", "depth", "moment"),
    [
        ("flat", 462, 178.25, 118.214),
        ("flat", 0, 127.68, 90.105),
        ("rising", 0, 130.94, 91.881),
        ("fifth power", 462, 179.24, 118.631),
        ("elastic-plastic", 462, 179.81, 118.870),
    ],
)
def test_ultimate_moment(law, bars, depth, moment):
    results = analyse(worked_example(bars, tendon_law=law, concrete_law="block"))
    check = results.check("bending.sagging")
    assert middle(results, results.bending.sagging) == near(moment * 1e6)
    assert middle(results, check.steps[0].result) == near(depth)
    assert middle(results, check.demand.result) == near(79.909e6)


def test_heavy_wobble_keeps_the_set_inside_the_tendon():
    results = analyse(worked_example(tendon={"wobble": 2e-5}))
    losses = results.prestress.losses
    assert middle(results, losses["Friction"][0]) == near(133.66)
    assert losses["Anchor set"][0, 0] == near(242.37)
    assert middle(results, losses["Anchor set"][0]) == 0
    assert results.prestress.live_ends[0][0].set_length == near(4781)


def test_service_shear_limit():
    assert service_limit_squared(5.215, 40, 3, 2 / 3) ** 0.5 == near(2.788)
    assert service_limit_squared(5.215, 40, 3, 1) ** 0.5 == near(3.140)


def test_mid_span_passes_and_the_supports_fail_at_transfer(results):
    for check in results.checks:
        if check.id.startswith(("stress.", "bending.sagging")):
            assert middle(results, check.utilisation) <= 1, check.id
    for x in (0, 10000):
        assert at(results, results.check("stress.transfer.tension").utilisation, x) > 1.5
        assert at(results, results.check("stress.transfer.compression").utilisation, x) > 1
    assert results.status == "fail"


def test_the_ducts_lack_cover(results):
    assert results.check("layout.cover").worst == near(40 / 30)
