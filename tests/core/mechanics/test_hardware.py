"""Threading, grouting and jacking the tendons, and where their plates sit."""

import numpy as np
import pytest

from prestress_wb.core.codes.bpel.parameters import Parameters
from prestress_wb.core.mechanics.parts import seats
from prestress_wb.core.model import Anchor, Parabolas, Polyline, StrandRow, Tendon
from tests.core.beams import plain, straight
from tests.core.mechanics.worked import made, run, same, sided

LEVEL = straight(20000, 300)


def layout(*tendons, **parameters):
    return run(plain(tendons=tendons, parameters=Parameters(**parameters)), "layout.")


def line(*points):
    return Tendon(path=Polyline(points=points), area=600)


@pytest.mark.parametrize(
    ("steel", "most"),
    [
        ({"area": 900}, 0.45),
        ({"area": 300}, 0.45),
        ({"area": 150}, 0.7),
        ({"area": 900, "form": "bar"}, 0.7),
        ({"area": 900, "kind": "unbonded"}, 0.8),
        ({"area": 900, "kind": "external"}, 0.8),
        ({"area": 900, "kind": "unbonded", "form": "bar"}, 1),
    ],
)
def test_how_full_a_duct_may_be(steel, most):
    check = layout(Tendon(path=LEVEL, duct=60, **steel), duct_fill=0.45).check("layout.duct_fill")
    same(check.utilisation, steel["area"] / (np.pi * 30**2) / most)
    assert not check.reason


@pytest.mark.parametrize("size", [0, 47])
def test_the_duct_that_is_most_too_small_is_named_with_the_size_it_needs(size):
    tendons = [
        Tendon(name="A", path=straight(20000, 600), area=1200, duct=43, kind="unbonded"),
        Tendon(name="B", path=LEVEL, area=1000, duct=size),
    ]
    check = layout(*tendons).check("layout.duct_fill")
    # 2000 mm² is a circle of 50.5 mm.
    assert check.reason == "B needs a duct of at least 51 mm."
    assert (check.missing == (size == 0)).all()


@pytest.mark.parametrize(
    ("end", "used"), [("start", [500, None]), ("end", [None, 900]), ("both", [500, 900])]
)
def test_a_jack_must_reach_each_live_anchor_along_its_axis(end, used):
    path = Polyline(points=[(500, 0, 300), (19100, 0, 672)])
    results = layout(Tendon(name="A", path=path, area=600, jacked_at=end), deepest_recess=800)
    check = results.check("layout.jack_access")
    for x, depth in zip((500, 19100), used, strict=True):
        found = np.fmax.reduce(check.utilisation[results.x == x])
        same(found, depth * np.hypot(1, 0.02) / 800 if depth else np.nan)
    assert set(results.x[made(check)]) <= {500, 19100}
    assert list(check.cases) == [f"{each} of A" for each in ("start", "end") if end in (each, "both")]
    assert bool(check.reason) == (end != "start")


@pytest.mark.parametrize(
    ("tendon", "depth"),
    [
        (line((0, 0, 300), (20000, 0, 300)), 0),
        (line((0.5, 0, 300), (20000, 0, 300)), 0.5),
        (line((3000, 0, 300), (20000, 0, 300)), 3000),
        (line((3000, 0, 1000), (7000, 0, 200), (20000, 0, 200)), 0),
    ],
)
def test_a_pocket_in_another_face_needs_no_reach_and_a_buried_anchor_has_none(tendon, depth):
    same(layout(tendon).check("layout.jack_access").demand.result, depth)


@pytest.mark.parametrize(
    ("points", "depth"),
    [
        ([(0, 0, 300), (9000, 0, 300)], 0),
        ([(1990, 0, 300), (9000, 0, 300)], 1990),
        ([(2010, 0, 300), (9000, 0, 300)], 0),
        ([(240, 0, 300), (2640, 0, 1000)], 250),
        # The axis leaves the top after 375 mm, and is followed in hundredths of the way to the end or of 2 m.
        ([(5000, 0, 995), (7400, 0, 295)], 380),
        ([(1152, 0, 995), (3552, 0, 295)], 384),
    ],
)
def test_the_depth_of_a_recess_at_either_end(points, depth):
    mirrored = [(20000 - x, y, z) for x, y, z in points[::-1]]
    same(seats(line(*points), plain())[0].depth, depth)
    same(seats(line(*mirrored), plain())[1].depth, depth)


def test_each_seat_faces_outwards_with_its_own_plate():
    anchors = {"anchor": Anchor(width=210, height=170), "end_anchor": Anchor(width=140, recess_margin=45)}
    tendon = Tendon(path=Polyline(points=[(0, 0, 300), (2400, 0, 1000)]), area=600, **anchors)
    first, last = seats(tendon, plain())
    same([first.centre, last.centre], [(0, 0, 300), (2400, 0, 1000)])
    same([first.outward, last.outward], [(-0.96, 0, -0.28), (0.96, 0, 0.28)])
    assert [(seat.width, seat.height, seat.margin) for seat in (first, last)] == [
        (210, 170, 30),
        (140, 140, 45),
    ]
    assert seats(Tendon(kind="pre-tensioned", strands=1, path=LEVEL), plain()) == []


@pytest.mark.parametrize(
    ("steel", "count"), [({"strands": 1}, 1), ({"strands": 2}, 2), ({"rows": [StrandRow(strands=3)]}, 1)]
)
def test_each_strand_needs_a_place_of_its_own(steel, count):
    results = layout(Tendon(kind="pre-tensioned", path=straight(15000, 300, start=3000), **steel))
    there = (sided(results) > 3000) & (sided(results) < 15000)
    same(results.check("layout.strand_pattern").utilisation, np.where(there, count, np.nan))
    same(results.check("layout.strand_straight").utilisation, np.where(there, 0, np.nan))
    assert bool(results.check("layout.strand_pattern").reason) == (count > 1)
    assert results.check("layout.strand_pattern").detailing
    assert results.check("layout.strand_ends").status == "not checked"


@pytest.mark.parametrize(("scale", "curved"), [(1, False), (2, True)])
def test_a_strand_s_bow_is_measured_from_its_chord(scale, curved):
    path = Parabolas(points=[(0, 20, 300), (10000, 30 + 3 * scale, 350 + 4 * scale), (20000, 40, 400)])
    results = layout(Tendon(kind="pre-tensioned", strands=1, path=path), straight_tolerance=7)
    share, check = results.x / 20000, results.check("layout.strand_straight")
    same(check.utilisation, 20 * scale * share * (1 - share) / 7)
    assert bool(check.reason) == curved
