"""Deviators, the air round an external tendon, and its free lengths."""

import numpy as np
import pytest

from prestress_wb.core.mechanics.deviators import corners, deviator_forces
from prestress_wb.core.model import Analysis, Box, Deviator, Polyline, Rectangle, Segment
from tests.core.beams import lossless, plain, straight
from tests.core.mechanics.worked import ids, made, run, same, sided

BOX = Box(width=1600, height=1200, web=260, top_thickness=180, bottom_thickness=200)
POINTS = np.array([(0, 0, 900), (7000, 150, 300), (12500, 150, 300), (20000, -100, 800)])
CLASH = "layout.external_clash", "bending.second_order"
"""The checks of external tendons are made together."""


def external(path, **changes):
    return lossless(path, kind="external", **{"duct": 80} | changes)


def test_the_corners_and_their_forces():
    own = {"friction": 0.1, "deviators": [Deviator(number=2, friction=0.25)], "min_radius": 2500}
    tendon = external(Polyline(points=POINTS.tolist()), **own)
    results = run(plain(section=BOX, tendons=[lossless(straight(20000, 100), 3e5), tendon]))
    ways = np.diff(POINTS, axis=0) / np.linalg.norm(np.diff(POINTS, axis=0), axis=1)[:, None]
    angles = np.arccos((ways[1:] * ways[:-1]).sum(axis=1))
    jacked = 1200 * np.exp(-np.cumsum([0, *(angles * [0.1, 0.25])]))
    between = np.searchsorted(results.x, [4000, 10000, 16000])
    found = deviator_forces(results.prestress)
    assert [(each.corner.number, each.corner.friction) for each in found] == [(1, 0.1), (2, 0.25)]
    same([each.corner.point for each in found], POINTS[1:3])
    same([each.corner.angle for each in found], angles)
    same([each.corner.saddle_length for each in found], [2500 * angles[0], 200])
    same([each.jacking for each in found], 1500 * np.diff(jacked[:, None] * ways, axis=0))
    for name in ("initial", "final"):
        stress = getattr(results.prestress, name)[1, between]
        same([getattr(each, name) for each in found], 1500 * np.diff(stress[:, None] * ways, axis=0))
    assert corners(lossless(tendon.path)) == []


@pytest.mark.parametrize("gap", [100, 50, 30, -20])
def test_the_sheath_must_clear_the_beam(gap):
    results = run(plain(section=BOX, tendons=[external(straight(17000, 200 + gap, start=3000))]), *CLASH)
    there, check = (sided(results) > 3000) & (sided(results) < 17000), results.check("layout.external_clash")
    same(check.utilisation, np.where(there, max(2 - gap / 40, 0), np.nan))
    assert check.detailing
    assert check.at_least


def test_the_gap_is_the_least_of_four_places_up_to_the_next_station():
    path = Polyline(points=[(0, 0, 500), (20000, 0, 300)])
    results = run(plain(section=BOX, tendons=[external(path)]), *CLASH)
    same(
        results.check("layout.external_clash").demand.result, 300 - np.minimum(results.x + 1500, 20000) / 100
    )


@pytest.mark.parametrize(("length", "allowed"), [(3600, True), (3610, False)])
def test_a_tendon_may_cross_a_diaphragm_of_up_to_three_depths(length, allowed):
    solid = Segment(start=7000, end=7000 + length, section=Rectangle(width=1600, height=1200))
    results = run(plain(section=BOX, segments=[solid], tendons=[external(straight(20000, 500))]), *CLASH)
    inside = (sided(results) > 7000) & (sided(results) < 7000 + length)
    expected = np.where(inside, np.nan if allowed else 2 + 500 / 40, 0)
    same(results.check("layout.external_clash").utilisation, expected)


@pytest.mark.parametrize(("length", "allowed"), [(1100, True), (1110, False)])
@pytest.mark.parametrize("at_start", [True, False])
def test_a_tendon_may_run_into_its_anchor_over_one_depth(at_start, length, allowed):
    points = [(0, 0, 100), (length, 0, -39), (length + 1, 0, -300), (20000, 0, -300)]
    if not at_start:
        # Each station looks ahead, so the last one outside already sees the beam.
        points = [(0, 0, -300), (20000 - length, 0, -300), (20001 - length, 0, -39), (20000, 0, 100)]
    results = run(plain(tendons=[external(Polyline(points=points))]), *CLASH)
    assert (results.check("layout.external_clash").status == "pass") == allowed


def test_a_tendon_may_not_dip_into_the_typical_section():
    path = Polyline(
        points=[(0, 0, -300), (9700, 0, -300), (10000, 0, 10), (10300, 0, -300), (20000, 0, -300)]
    )
    check = run(plain(tendons=[external(path)]), *CLASH).check("layout.external_clash")
    assert made(check).all()
    same(check.worst, 2 + 10 / 40)


def test_anchors_and_deviators_are_left_to_the_engineer_over_a_quarter_of_the_depth():
    marks = Analysis(stations=[300, 310, 6690, 6700, 12800, 12810])
    model = plain(section=BOX, tendons=[external(Polyline(points=POINTS.tolist()))], analysis=marks)
    results = run(model, "anchorage.deviators", "bending.")
    expected = [0, 300, 6700, 7000, 7000, 12500, 12500, 12800, 20000]
    assert results.x[results.check("anchorage.deviators").missing].tolist() == expected


@pytest.mark.parametrize(("free", "flagged"), [(14400, False), (14410, True)])
def test_a_free_length_of_over_twelve_depths_is_flagged(free, flagged):
    path = Polyline(points=[(500, 0, 600), (3100, 0, 300), (3100 + free, 0, 300), (19000, 0, 600)])
    held = Polyline(points=[(0, 200, 600), (10000, 200, 500), (20000, 200, 600)])
    results = run(plain(section=BOX, tendons=[external(path), external(held)]), "bending.")
    assert ("bending.second_order" in ids(results)) == flagged
    if flagged:
        missing, x = results.check("bending.second_order").missing, results.x
        assert missing[(x > 3100) & (x < 3100 + free)].all()
        assert not missing[(x < 3100) | (x > 3100 + free)].any()
