"""The factors that road loads take when no share is given, and their extremes by brute force."""

from itertools import product

import numpy as np
import pytest

from prestress_wb.core.errors import InputError
from prestress_wb.core.mechanics.traffic import dynamic_factor, heaviest_axle, system_a
from prestress_wb.core.model import Load, Traffic
from tests.core.beams import plain
from tests.core.mechanics.worked import run, same


def delta(metres, weight, lorries):
    return 1 + 0.4 / (1 + 0.2 * metres) + 0.6 / (1 + 4 * weight / lorries)


def shares(spans, traffic, **changes):
    return run(plain(spans, traffic=[traffic], **changes)).actions.shares


def test_the_dynamic_factor():
    same(dynamic_factor(15000, 900e3, 720e3), 1 + 0.4 / 4 + 0.6 / 6)


@pytest.mark.parametrize(
    ("span", "kilonewtons"),
    [(1490, 120), (1500, 240), (5990, 240), (6000, 300), (10490, 300), (10500, 420), (11990, 420),
     (12000, 540), (16490, 540), (16500, 600), (31000, 600)],
)  # fmt: skip
def test_bc_takes_the_dynamic_factor_of_the_axles_that_fit_on_the_span(span, kilonewtons):
    found = shares((span,), Traffic(system="Bc"), loads=[Load(uniform=37)])
    same(found, 1.2 * delta(span / 1000, 37 * span, 1.2e3 * kilonewtons))


@pytest.mark.parametrize("spans", [(7000, 18000), (18000, 7000)])
def test_the_worst_span_sets_the_dynamic_factor_under_the_mean_weight(spans):
    loads = [Load(uniform=21), Load(point=54e3, at=3000), Load(case="variable", uniform=9)]
    found = shares(spans, Traffic(system="Bc"), loads=loads, beam={"overhangs": (1500, 500)})
    same(found, 1.2 * delta(7, (21 + 54e3 / 27000) * 7000, 1.2 * 300e3))


def test_an_uplift_counts_as_no_weight_in_the_dynamic_factor():
    same(shares((20000,), Traffic(system="Bc"), loads=[Load(uniform=-3)]), 1.2 * delta(20, 0, 720e3))


@pytest.mark.parametrize(
    ("traffic", "share"),
    [
        (Traffic(system="A", lane_width=2800), 1.25),
        (Traffic(system="A", lane_width=3900), 1),
        (Traffic(system="A", lane_width=2800, share=0.6), 0.6),
        (Traffic(system="Bc", share=0.7), 0.7),
        (Traffic(system="LM1"), 1),
        (Traffic(axles=[50e3]), 1),
    ],
)
def test_a_given_share_is_kept_and_a_narrow_lane_carries_a_full_one(traffic, share):
    same(shares((12000,), traffic), share)


@pytest.mark.parametrize(("metres", "load"), [(8, 20.3), (108, 5.3), (288, 3.5), (348, 3.304), (588, 2.9)])
def test_system_a_has_a_floor_on_long_lengths(metres, load):
    same(1000 * system_a(np.array(1000.0 * metres)), load)


@pytest.mark.parametrize(
    ("traffic", "axle"),
    [
        (Traffic(system="LM1"), 300e3),
        (Traffic(system="Bc"), 120e3),
        (Traffic(system="A"), 0),
        (Traffic(axles=[40e3, 95e3, 70e3], spacings=[1000, 2000]), 95e3),
    ],
)
def test_the_heaviest_axle(traffic, axle):
    assert heaviest_axle(traffic) == axle


def influence(x, at, span):
    """Of the moment at x in a simple span."""
    return np.where((at >= 0) & (at <= span), np.minimum(x * (span - at), at * (span - x)) / span, 0)


def test_a_file_of_bc_lorries_along_a_simple_span():
    results = run(plain((27000,), traffic=[Traffic(system="Bc", share=0.8)]))
    behind, axles = np.array([0, 4500, 6000, 10500, 15000, 16500]), np.array([60e3, 120e3, 120e3] * 2)
    worst = [
        max(axles @ influence(x, x + way * (behind - own), 27000) for way, own in product((1, -1), behind))
        for x in results.x
    ]
    # An axle stands a hair to the side of a doubled station.
    same(results.moments["variable_max"], 0.8 * np.array(worst), tiny=1)
    same(results.reactions["variable_max"], 0.8 * axles[::-1] @ (1 - (16500 - behind[::-1]) / 27000), 1e-5)


def test_load_model_1_along_a_simple_span():
    results = run(plain((17000,), traffic=[Traffic(system="LM1", share=0.45, lane_width=3200)]))
    x = results.x
    second = np.maximum(influence(x, x - 1200, 17000), influence(x, x + 1200, 17000))
    expected = 300e3 * (influence(x, x, 17000) + second) + 9e-3 * 3200 * x * (17000 - x) / 2
    same(results.moments["variable_max"], 0.45 * expected, tiny=1)


def test_system_a_along_a_simple_span():
    results = run(plain((24000,), traffic=[Traffic(system="A", share=0.7, lane_width=3100)]))
    x = results.x
    same(results.moments["variable_max"], 0.7 * 3100 * 12.3e-3 * x * (24000 - x) / 2, tiny=1)


def test_traffic_is_refused_beyond_2500_stations():
    model = plain((9000,) * 5, traffic=[Traffic(lane=5)], loads=[Load(uniform=1, start=2345)])
    with pytest.raises(InputError, match="2501 stations; the limit under traffic is 2500"):
        run(model, intervals=499)
