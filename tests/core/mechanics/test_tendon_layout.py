"""Cover, spacing and curvature of the tendons, and their stress at the jack."""

import numpy as np
import pytest

from prestress_wb.core.codes.bpel.parameters import Parameters
from prestress_wb.core.model import Analysis, Parabolas, Polyline, Rectangle, Segment, StrandRow, Tendon
from tests.core.beams import lossless, parabola, plain, straight
from tests.core.mechanics.worked import ids, made, parabola_level, parabola_slope, run, same, sided


def ducts(*places):
    """Straight, at (y, z, diameter)."""
    return [lossless(straight(20000, z, y), 1e5, duct=size) for y, z, size in places]


def layout(tendons, **changes):
    return run(plain(tendons=tendons, **changes), "layout.")


def test_the_cover_of_a_slanting_duct_is_to_its_ellipse_and_to_the_nearest_face():
    results = layout([lossless(parabola(20000, 1000, 110, y=40), duct=70)])
    level, slope = parabola_level(results.x, 20000, 1000, 110), parabola_slope(results.x, 20000, 1000, 110)
    cover = np.minimum(np.minimum(level, 1100 - level), 160) - 35 * np.hypot(1, slope)
    same(results.check("layout.cover").utilisation, 70 / cover)


def test_the_cover_to_a_slanting_face_is_square_to_it():
    first, last = Rectangle(width=900, height=1100), Rectangle(width=900, height=2100)
    taper = Segment(start=0, end=4000, section=first, end_section=last, lift=(0, -1000))
    results = run(
        plain((4000,), segments=[taper], tendons=[lossless(straight(4000, 100), duct=60)]), "layout."
    )
    same(
        results.check("layout.cover").demand.result,
        (np.minimum(100 + sided(results) / 4, 450) - 30) / np.hypot(1, 0.25),
    )


def test_the_rules_hold_only_where_a_duct_runs_in_the_concrete():
    tendons = [
        lossless(straight(15000, 300, start=3000), duct=60),
        lossless(straight(17000, 300, y=130, start=5000), duct=70),
        lossless(straight(20000, -900), kind="external"),
    ]
    results = layout(tendons[:2])
    side = sided(results)
    for name in ("spacing", "clash"):
        assert (made(results.check(f"layout.{name}")) == (side > 5000) & (side < 15000)).all()
    for name in ("cover", "radius", "duct_fill"):
        assert (made(layout(tendons).check(f"layout.{name}")) == (side > 3000) & (side < 17000)).all()
    assert (made(results.check("layout.jacking_stress")) == (side > 3000) & (side < 17000)).all()
    assert all(check.detailing for check in results.checks if check.id.startswith("layout."))


@pytest.mark.parametrize(
    ("places", "used"),
    [
        ([(-50, 300, 50), (40, 420, 70)], 70 / 90),
        ([(-50, 300, 70), (40, 420, 50)], 70 / 90),
        ([(0, 100, 50), (0, 1000, 70)], 70 / 840),
        # A pair is a bundle if their axes are within a quarter of their mean diameter across.
        ([(0, 300, 50), (15, 370, 70)], None),
        ([(15.5, 300, 50), (0, 370, 70)], 70 / (np.hypot(15.5, 70) - 60)),
        ([(0, 300, 50), (0, 429, 70)], None),
        ([(0, 300, 50), (0, 430, 70)], 1),
        # No third may come near either.
        ([(0, 300, 60), (0, 370, 60), (0, 480, 60)], 6),
        ([(0, 300, 60), (0, 370, 60), (110, 300, 60)], 6),
        ([(0, 480, 60), (0, 300, 60), (0, 370, 60)], 6),
        ([(0, 300, 60), (0, 370, 60), (0, 500, 60)], 60 / 70),
        # A pair is listed up to four diameters apart, though a closer one hides it.
        ([(0, 300, 60), (0, 370, 40), (0, 609, 60)], 60 / 189),
        ([(0, 300, 60), (0, 370, 40), (0, 611, 60)], None),
    ],
)
def test_the_clear_spacing_of_ducts(places, used):
    results = layout(ducts(*places))
    if used is None:
        assert "layout.spacing" not in ids(results)
    else:
        same(results.check("layout.spacing").utilisation, used)


def test_strands_never_form_a_bundle():
    strand = Tendon(kind="pre-tensioned", strands=1, path=straight(20000, 300))
    for tendons in ([strand, *ducts((0, 350, 50))], [*ducts((0, 350, 50)), strand]):
        same(layout(tendons).check("layout.spacing").utilisation, 50 / (25 - 15.7 / 2))


def test_ducts_clash_within_99_hundredths_of_their_radii():
    same(layout(ducts((0, 300, 50), (30, 340, 70))).check("layout.clash").utilisation, 0.99 * 60 / 50)


@pytest.mark.parametrize(("crossing", "station"), [(8700, 4), (8980, 4), (9020, 5), (9900, 5)])
def test_ducts_that_cross_are_nearest_at_the_closer_station(crossing, station):
    paths = [
        Polyline(points=[(x, way * (x - crossing) / 100, z) for x in (0, 20000)])
        for way, z in ((1, 300), (-1, 390))
    ]
    results = layout([lossless(path, 1e5, duct=60) for path in paths])
    expected = np.hypot((results.x - crossing) / 50, 90)
    expected[station] = 90
    same(results.check("layout.clash").demand.result, expected)


def test_parallel_ducts_on_a_slope_are_measured_square_to_it():
    paths = [Polyline(points=[(0, y, z), (2000, y + 100, z + 600)]) for y, z in ((-90, 100), (-40, 260))]
    results = run(plain((2000,), tendons=[lossless(path, 1e5, duct=60) for path in paths]), "layout.")
    way = np.array([2000, 100, 600]) / np.linalg.norm([2000, 100, 600])
    same(results.check("layout.clash").demand.result, np.linalg.norm(np.cross([0, 50, 160], way)))


def test_the_radius_along_a_parabola():
    results = layout([lossless(parabola(20000, 1000, 110), min_radius=7000)])
    radius = np.hypot(1, parabola_slope(results.x, 20000, 1000, 110)) ** 3 / (8 * 890 / 20000**2)
    same(results.check("layout.radius").utilisation, 7000 / radius)


@pytest.mark.parametrize(("kink", "slope", "tolerance"), [(7000, 0.06, 4), (300, 0.03, 9), (19700, 0.03, 9)])
def test_a_kink_is_the_widest_arc_within_its_neighbours_and_the_tolerance(kink, slope, tolerance):
    path = Polyline(points=[(0, 0, 200 + slope * kink), (kink, 0, 200), (20000, 0, 200)])
    results = layout([lossless(path)], parameters=Parameters(kink_tolerance=tolerance))
    half = np.arctan(slope) / 2
    expected = np.full(len(results.x), 1e9)
    room = min(kink, 20000 - kink) / 2
    expected[np.searchsorted(results.x, kink)] = min(room / np.tan(half), tolerance / (1 / np.cos(half) - 1))
    same(results.check("layout.radius").demand.result, expected)


def test_each_anchor_has_its_own_offset_over_the_straight_length():
    path = Parabolas(
        points=[(1000, 0, 900), (4000, 0, 375), (7000, 0, 200), (13000, 0, 325), (19000, 0, 700)]
    )
    marks = Analysis(stations=[2200, 2200.2, 17799.8, 17800])
    model = {"analysis": marks, "parameters": Parameters(straight_tolerance=7)}
    results = layout([lossless(path, straight_length=1200)], **model)
    side, expected = sided(results), np.full(len(results.x), np.nan)
    for start, rise, reach in ((1000, 700, 6000), (17800, 500, 12000)):
        offset = rise * (1200 / reach) ** 2 / np.hypot(1, 2 * rise / reach)
        expected[(side >= start) & (side <= start + 1200)] = offset / 7
    same(results.check("layout.straight_length").utilisation, expected)
    assert "layout.straight_length" not in ids(layout([lossless(path, straight_length=0)]))


def test_strands_and_external_tendons_have_no_rule_of_curvature():
    strands = Tendon(kind="pre-tensioned", rows=[StrandRow(strands=2)], path=straight(20000, 300))
    found = ids(layout([strands, lossless(straight(20000, -100), kind="external")]))
    assert not found & {"layout.radius", "layout.straight_length", "layout.jack_access", "layout.duct_fill"}


@pytest.mark.parametrize(
    ("proof", "stress", "limit", "advice"),
    [(1700, 1488, 1488, ""), (1700, 1490, 1488, "1480"), (1590, 1500, 1431, "1430"), (1590, None, 1431, "")],
)
def test_the_jacking_stress_meets_the_lesser_limit(proof, stress, limit, advice):
    tendon = Tendon(name="B", path=straight(20000, 300), area=500, fp01=proof, jacking_stress=stress)
    check = layout([*ducts((0, 600, 50)), tendon]).check("layout.jacking_stress")
    same(check.utilisation, (stress or limit) / limit)
    assert check.reason == (advice and f"Lower the jacking stress of B to about {advice} MPa.")
