"""Where beam theory is flagged as not enough, on both sides of each threshold."""

import re

import numpy as np
import pytest

from prestress_wb.core.codes.common.limits_of_theory import equivalent_span
from prestress_wb.core.model import Analysis, Concrete, Polygon, Rectangle, Segment, Support, Topping
from tests.core.beams import lossless, plain, straight
from tests.core.mechanics.worked import ids, run, same, sided


def flagged(model, check):
    """The results, and the stations where a check was not made."""
    results = run(model, check)
    return results, results.check(check).missing if check in ids(results) else np.zeros(len(results.x), bool)


@pytest.mark.parametrize(("offset", "expected"), [(3.9, False), (4.1, True), (-4.1, True)])
def test_prestress_is_off_centre_beyond_a_hundredth_of_the_width(offset, expected):
    section = Polygon(outline=[(100, 0), (500, 0), (500, 1100), (100, 1100)])
    tendon = lossless(straight(15000, 400, y=300 + offset, start=3000))
    results, found = flagged(plain(section=section, tendons=[tendon]), "bending.biaxial")
    assert (found == expected * (sided(results) > 3000) * (sided(results) < 15000)).all()


def test_tendons_that_balance_only_in_the_end_are_off_centre_at_their_stage():
    tendons = [lossless(straight(20000, 400, y), 5e5, stressing_age=age) for y, age in ((50, 10), (-50, 20))]
    assert flagged(plain(tendons=tendons), "bending.biaxial")[1].all()


@pytest.mark.parametrize(("lean", "expected"), [(3.9, False), (4.1, True), (-4.1, True)])
def test_a_leaning_section_is_skew_beyond_a_hundredth(lean, expected):
    # The product of inertia over the root of both moments is lean / hypot(width, lean).
    section = Polygon(outline=[(0, 0), (400, 0), (400 + lean, 1100), (lean, 1100)])
    assert (flagged(plain(section=section), "bending.biaxial")[1] == expected).all()


@pytest.mark.parametrize(("y", "expected"), [(39, False), (41, True), (-41, True)])
def test_a_section_is_lopsided_when_its_centroid_is_a_hundredth_off(y, expected):
    # The void is an eleventh of the outline, so it moves the centroid by a tenth of its offset.
    void = [(y - 50, 350), (y + 50, 350), (y + 50, 750), (y - 50, 750)]
    section = Polygon(outline=[(-200, 0), (200, 0), (200, 1100), (-200, 1100)], holes=[void])
    assert (flagged(plain(section=section), "bending.biaxial")[1] == expected).all()


@pytest.mark.parametrize(
    ("height", "lift", "expected"),
    [(1000, 0, 0), (999, 0, 1), (1001, 99, 0), (999, 101, 1), (1100, 54, 0), (1100, -56, 1)],
)
def test_a_step_of_a_tenth_of_the_depth_is_flagged_over_half_a_depth(height, lift, expected):
    step = Segment(start=9000, end=20000, section=Rectangle(width=400, height=height), lift=(lift, lift))
    marks = Analysis(stations=[8440, 8460, 9490, 9560])
    results, found = flagged(plain(segments=[step], analysis=marks), "stress.discontinuity")
    assert results.x[found].tolist() == [8460, 9000, 9000, 9490] * expected


def test_a_steep_taper_is_no_step():
    first, last = Rectangle(width=400, height=1100), Rectangle(width=400, height=2000)
    taper = Segment(start=19000, end=20000, section=first, end_section=last)
    assert not flagged(plain(segments=[taper]), "stress.discontinuity")[1].any()


def test_an_opening_is_flagged_along_its_length():
    lower, upper = ([(-200, z), (200, z), (200, z + 300), (-200, z + 300)] for z in (0, 800))
    opening = Segment(start=5000, end=7000, section=Polygon(outline=lower, parts=[upper]))
    results, found = flagged(plain(segments=[opening]), "shear.opening")
    assert (found == (sided(results) > 5000) & (sided(results) < 7000)).all()


@pytest.mark.parametrize(("span", "expected"), [(3290, True), (3300, False)])
def test_a_span_under_three_depths_is_deep_but_an_overhang_never(span, expected):
    model = plain((span, 9000, span), beam={"overhangs": (500, 700)})
    results, found = flagged(model, "bending.deep_beam")
    side = sided(results)
    short = ((side > 0) & (side < span)) | ((side > span + 9000) & (side < 2 * span + 9000))
    assert (found == expected * short).all()


@pytest.mark.parametrize(("end", "expected"), [(1580, False), (1620, True)])
def test_a_tapering_span_is_judged_on_its_mean_depth(end, expected):
    first, last = Rectangle(width=400, height=800), Rectangle(width=400, height=end)
    taper = Segment(start=0, end=3600, section=first, end_section=last)
    assert (flagged(plain((3600,), segments=[taper]), "bending.deep_beam")[1] == expected).all()


@pytest.mark.parametrize(
    ("kinds", "lengths"),
    [
        (("pinned",) * 4, [1000, 3000, 9000, 4000, 1400]),
        (("free", "pinned", "pinned", "pinned"), [7000, 7000, 9000, 4000, 1400]),
        (("pinned", "pinned", "pinned", "free"), [1000, 3000, 9000, 9400, 9400]),
    ],
)
def test_a_cantilever_counts_twice_its_length(kinds, lengths):
    beam = {"overhangs": (500, 700), "supports": [Support(kind=kind) for kind in kinds]}
    results = run(plain((3000, 9000, 4000), beam=beam))
    region = np.searchsorted([0, 3000, 12000, 16000], sided(results))
    same(equivalent_span(results.member), np.array(lengths)[region])


@pytest.mark.parametrize(
    ("service", "ages", "topping", "reason"),
    [
        (27.5, [14], None, "take the strength at 28 days"),
        (28, [14], None, ""),
        (20, [30], None, ""),
        (20, [14, 28], None, "begins at 20 days.* only at 28:"),
        (20, [30, 45], None, "begins at 30 days.* only at 45:"),
        (45, [14, 45], None, ""),
        (77.5, [14], 50, "begins at 77.5 days.* only at 78:"),
        (78, [14], 50, ""),
    ],
)
def test_service_must_begin_on_a_finished_and_hardened_beam(service, ages, topping, reason):
    model = plain(
        concrete=Concrete(fck=40, service_age=service),
        tendons=[lossless(straight(20000, 400), 5e5, stressing_age=age) for age in ages],
        topping=topping and Topping(width=900, thickness=150, age=topping),
    )
    results, found = flagged(model, "stress.early_service")
    assert (found == bool(reason)).all()
    assert not reason or re.search(reason, results.check("stress.early_service").reason)
