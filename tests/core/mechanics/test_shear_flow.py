"""Cuts through the webs: their first moments, their net widths, and the shear that is left to them."""

import numpy as np
import pytest

from prestress_wb.core.mechanics import shear_flow
from prestress_wb.core.mechanics.effects import Effects, Staged
from prestress_wb.core.model import Box, Rectangle, Segment, Topping
from tests.core.beams import GIRDER, lossless, parabola, plain, straight
from tests.core.mechanics.worked import (
    GIRDER_LAYERS,
    duct,
    integral,
    parabola_level,
    properties,
    run,
    same,
    sided,
    stacked,
)

BOX = Box(width=1600, height=1200, web=260, top_thickness=180, bottom_thickness=200)
WHOLE = {"effective_flange": False}
HAIR = 1e-3
"""Cuts are made this far inside a corner."""


def ducted(section, places, **changes):
    """Straight tendons at (y, z, duct)."""
    tendons = [lossless(straight(20000, z, y), 1.2e5, duct=size) for y, z, size in places]
    return run(plain(section=section, tendons=tendons, **{"beam": WHOLE} | changes)).member


def band(diameter, z):
    """A duct as a band of its height and area."""
    return z - diameter / 2, z + diameter / 2, -np.pi * diameter / 4, -np.pi * diameter / 4


def first_moment(layers, level, axis):
    return integral(layers, 1, level) - axis * integral(layers, 0, level)


@pytest.fixture(scope="module")
def topped():
    tendon = lossless(parabola(20000, 1000, 120), duct=80)
    slab = Topping(width=1500, thickness=160, fck=25)
    results = run(plain(section=GIRDER, tendons=[tendon], topping=slab, beam=WHOLE))
    z, width = parabola_level(results.x, 20000, 1000, 120), 1500 * (25 / 40) ** (1 / 3)
    both = [*GIRDER_LAYERS, (1400, 1560, width, width)]
    early = properties(GIRDER_LAYERS, [duct(80, z)])
    late = properties(both, [duct(80, z), (5 * 1500, z, 0)])

    def moments(level):
        steel = 5 * 1500 * (z - late[1]) * (z > level)
        bare = first_moment([*GIRDER_LAYERS, band(80, z)], level, early[1])
        return bare, first_moment([*both, band(80, z)], level, late[1]) + steel

    return results.member, z, early, late, moments


def test_the_named_cuts_of_a_girder_with_a_topping(topped):
    member, _, early, late, moments = topped
    levels = np.array(np.broadcast_arrays(early[1], 700, 1170 - HAIR, 330 + HAIR, late[1]))
    cuts = shear_flow.web_cuts(member)
    same(cuts.level, levels, 1e-9)
    same(cuts.width, 200)
    same([cuts.first_moment, cuts.late_first_moment], moments(levels))
    assert cuts.inner.all()


def test_the_elastic_lever_arms_are_i_over_s_at_each_centroid(topped):
    member, _, early, late, moments = topped
    same(
        shear_flow.elastic_lever_arms(member),
        [early[2] / moments(early[1])[0], late[2] / moments(late[1])[1]],
    )
    same(shear_flow.elastic_lever_arms(ducted(Rectangle(width=300, height=900), [])), 600)


def test_other_cuts_pass_each_corner_each_duct_and_each_tenth_of_the_depth(topped):
    member, z, *_, moments = topped
    corners = [level for low, high, *_ in GIRDER_LAYERS for level in (low + HAIR, high - HAIR)]
    levels = np.sort(np.broadcast_arrays(*corners, *(140 * np.arange(1, 10)), z), axis=0)
    cuts = shear_flow.other_cuts(member)
    same(np.sort(cuts.level, axis=0), levels, 1e-9)
    same(cuts.width, np.interp(cuts.level, [180, 330, 1170, 1250], [600, 200, 200, 1200]))
    same(cuts.first_moment, moments(cuts.level)[0], tiny=0.01)
    # The top of the beam is no free face under a slab.
    assert (cuts.inner == (cuts.level > 1)).all()


def test_a_centroid_in_the_flange_is_cut_at_the_head_of_the_web():
    member = ducted(stacked((100, 0), (100, 300), (3000, 300), (3000, 500)), [])
    same(shear_flow.web_cuts(member).level[0], 300 - HAIR, 1e-9)
    same(shear_flow.web_cuts(member).width, 100)


@pytest.mark.parametrize(("edge", "inner"), [(19.8, False), (20.2, True)])
def test_a_cut_within_a_fiftieth_of_a_face_has_run_out(edge, inner):
    section = stacked((280, 100), (300, 100 + edge), (300, 1100 - edge), (280, 1100))
    cuts = shear_flow.other_cuts(ducted(section, []))
    depth = np.minimum(cuts.level - 100, 1100 - cuts.level)
    assert (cuts.inner == np.where(depth > 50, True, (depth > 1) & inner)).all()
    same(np.sort(cuts.level[depth > 50].reshape(9, -1), axis=0).T, np.arange(200, 1001, 100))


def test_of_many_corners_the_sixteen_with_most_flow_for_their_width_are_cut():
    levels = 200 + np.array([0, 70, 160, 250, 330, 420, 540, 610, 690, 780, 850, 930, 1010])
    widths = np.array([500, 90, 480, 700, 300, 1900, 260, 240, 2500, 350, 420, 130, 400])
    cuts = shear_flow.other_cuts(ducted(stacked(*zip(widths, levels, strict=True)), []))
    flow = (levels - 200) * (1210 - levels) / widths
    kept = levels[np.argsort(flow)[-8:]]
    expected = np.sort([*(kept - HAIR), *(kept + HAIR), *(200 + 101 * np.arange(1, 10))])
    same(np.sort(cuts.level, axis=0).T, expected, 1e-9)


@pytest.mark.parametrize(("number", "step"), [(15, 1), (16, 2)])
def test_up_to_fifteen_levels_of_ducts_are_all_cut(number, step):
    levels = 63 + 60 * np.arange(number)
    cuts = shear_flow.other_cuts(ducted(Rectangle(width=400, height=1100), [(0, z, 30) for z in levels]))
    assert [z for z in levels if np.abs(cuts.level[:, 0] - z).min() < 1e-6] == list(levels[::step])


@pytest.mark.parametrize(
    ("section", "places", "lost"),
    [
        (GIRDER, [], 0),
        (GIRDER, [(0, 600, 0)], 0),
        (GIRDER, [(-45, 600, 60), (45, 600, 50)], 110),
        # Side by side as long as their heights overlap.
        (GIRDER, [(-45, 600, 60), (45, 654.5, 50)], 110),
        (GIRDER, [(-45, 600, 60), (45, 655, 50)], 60),
        # In the web as soon as they reach into it.
        (GIRDER, [(0, 301, 60)], 60),
        (GIRDER, [(0, 299, 60)], 0),
        (GIRDER, [(0, 1199, 60)], 60),
        (GIRDER, [(0, 1201, 60)], 0),
        (GIRDER, [(-45, 320, 60), (45, 290, 70)], 60),
        (GIRDER, [(-45, 310, 40), (0, 345, 36), (45, 290, 70)], 36),
        # The worst web of a box stands for both.
        (BOX, [(670, 600, 70)], 140),
        (BOX, [(-670, 600, 70)], 140),
        (BOX, [(-670, 600, 70), (670, 600, 50)], 140),
        (BOX, [(-670, 600, 70), (620, 500, 50), (720, 500, 40)], 180),
    ],
)
def test_the_width_that_ducts_take_from_the_webs(section, places, lost):
    member = ducted(section, places)
    same(shear_flow.duct_loss(member, np.full((len(places), 1), 0.6)), 0.6 * lost)


@pytest.mark.parametrize(
    ("level", "width"),
    [
        (600, 520 - 2 * 0.5 * 70),
        (634, 520 - 2 * 0.5 * 70),
        (636, 520),
        (566, 520 - 2 * 0.5 * 70),
        (564, 520),
        (400, 520 - 2 * (0.7 * 50 + 1.2 * 40)),
        (422, 520 - 2 * 0.7 * 50),
        # In a slab every duct counts once.
        (100, 1600 - 0.9 * 60 - 0.8 * 80),
        (1110, 1600 - 1.1 * 56),
    ],
)
def test_the_net_width_of_a_box_at_a_cut(level, width):
    places = [(-670, 600, 70), (670, 600, 30), (620, 400, 50), (720, 400, 40)]
    member = ducted(BOX, [*places, (-300, 100, 60), (250, 100, 80), (400, 1110, 56)])
    share = np.array([0.5, 0.6, 0.7, 1.2, 0.9, 0.8, 1.1])[:, None]
    gross = np.full((1, 11), 520 if 200 < level < 1020 else 1600)
    cuts = shear_flow.Cuts(np.full((1, 11), level), gross, None, None, None)
    same(shear_flow.net_widths(member, cuts, share), width)


def test_a_duct_narrows_the_web_only_where_it_runs():
    tendon = lossless(straight(13000, 600, start=5000), duct=70)
    results = run(plain(section=GIRDER, tendons=[tendon], beam=WHOLE))
    member, share = results.member, np.array([[0.6]])
    lost = 42 * ((sided(results) > 5000) & (sided(results) < 13000))
    cuts = shear_flow.other_cuts(member)
    same(shear_flow.duct_loss(member, share), lost)
    same(shear_flow.net_widths(member, cuts, share), cuts.width - lost * (np.abs(cuts.level - 600) < 35))
    same(shear_flow.least_width(member, share), 200 - lost)


def test_no_width_is_negative():
    member, share = ducted(GIRDER, [(-45, 600, 80), (45, 600, 80)]), np.full((2, 1), 1.5)
    assert shear_flow.net_widths(member, shear_flow.other_cuts(member), share).min() == 0
    same(shear_flow.least_width(member, share), 0)


@pytest.mark.parametrize(("z", "share"), [(55, 1.2), (100, 1.15), (130, 1.05)])
def test_a_row_of_ducts_in_the_heel_counts_by_the_flow_at_its_level(z, share):
    member = ducted(GIRDER, [(y, z, 80) for y in (-225, -135, -45, 45, 135, 225)])
    net = [*GIRDER_LAYERS, *[band(80, z)] * 6]
    levels = np.array([z, *(140 * np.arange(1, 10))])
    early = first_moment(net, levels, properties(net)[1])
    axis = properties(net, [(5 * 600, z, 0)])[1]
    late = first_moment(net, levels, axis) + 5 * 600 * (z - axis) * (z > levels)
    carried = np.minimum(2 * np.maximum(early / early.max(), late / late.max()), 1)
    met = np.abs(levels - z) < 40
    expected = ((600 - 480 * share) / carried[met]).min()
    assert expected < 200
    same(shear_flow.least_width(member, np.full((6, 1), share)), expected)


def test_a_neck_above_the_web_governs():
    neck = stacked((300, 0), (300, 780), (120, 780), (120, 830), (900, 830), (900, 1000))
    same(shear_flow.least_width(ducted(neck, []), np.zeros((0, 1))), 120)


@pytest.fixture(scope="module")
def haunched():
    """The soffit falls at 1 in 40 and the top rises at 1 in 100."""
    first, last = Rectangle(width=400, height=1000), Rectangle(width=400, height=1700)
    segment = Segment(start=0, end=20000, section=first, end_section=last, lift=(0, -500))
    return run(plain(segments=[segment])).member


def forces(moment, shear, axial):
    """Each row of the arguments is a case."""
    return Effects(np.stack(np.broadcast_arrays(moment, shear, axial, np.zeros(11)), axis=-2), 11)


def chords(moment, axial, arm):
    return (axial / 2 + moment / arm) / 100 - (axial / 2 - moment / arm) / 40


def test_sloping_chords_count_only_where_they_add_to_the_shear(haunched):
    moment, shear = np.c_[[9e8, 9e8, -7e8, -7e8, 9e8]], np.c_[[2e5, -2e5, 2e5, -2e5, 4e3]]
    effects, carried = forces(moment, shear, 1.3e6), chords(moment, 1.3e6, 800)
    same(shear_flow.chord_shear(haunched, effects, 800), carried)
    same(shear_flow.web_shear(haunched, effects, 800), shear - carried * np.c_[[0, 1, 1, 0, 1]])


def test_the_chords_of_both_stages_are_judged_together(haunched):
    moment, shear = np.c_[[-2e8, -2e8, -16e8, -16e8, 0]], np.c_[[-3e5, 3e5, -3e5, 3e5, -3e5]]
    staged = Staged(forces(9e8, 1e5, 1.3e6), forces(moment, shear, 2e5))
    harmful = np.c_[[1, 0, 0, 1, 1]]
    expected = [1e5 - harmful * chords(9e8, 1.3e6, 800), shear - harmful * chords(moment, 2e5, 950)]
    same(shear_flow.staged_web_shear(haunched, staged, (800, 950)), expected)
