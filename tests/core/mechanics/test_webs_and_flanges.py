"""Telling webs from flanges, and the sizes of the overhangs."""

import numpy as np
import pytest

from prestress_wb.core.mechanics.flanges import flanges_of
from prestress_wb.core.mechanics.properties import Properties
from prestress_wb.core.mechanics.webs import Reach
from prestress_wb.core.model import Box, Polygon, Rectangle, Segment, Tee
from tests.core.beams import GIRDER, plain
from tests.core.mechanics.worked import run, same, sided, stacked

WINGED = Box(width=1600, height=1200, web=220, top_thickness=180, bottom_thickness=140, top_width=3000)
THREE_WEBS = Polygon(
    outline=[(0, 0), (3000, 0), (3000, 1000), (0, 1000)],
    holes=[
        [(200, 120), (1000, 120), (1000, 840), (200, 840)],
        [(1250, 120), (2820, 120), (2820, 840), (1250, 840)],
    ],
)


def outline_of(section, **changes):
    return run(plain(section=section, **changes)).member.outline


def lopsided(left, right):
    """A web from 100 to 300, under a flange 150 thick."""
    web = [(100, 850), (100, 0), (300, 0), (300, 850)]
    return Polygon(
        outline=[*web, (300 + right, 850), (300 + right, 1000), (100 - left, 1000), (100 - left, 850)]
    )


@pytest.mark.parametrize(
    ("section", "levels"),
    [
        (Rectangle(width=300, height=900), (0, 450, 900)),
        (GIRDER, (330, 700, 1170)),
        # A ledge of less than 25 mm is still web, above and below.
        (stacked((248, 0), (248, 200), (200, 200), (200, 900), (248, 900), (248, 1000)), (0, 500, 1000)),
        (stacked((250, 0), (250, 200), (200, 200), (200, 900), (250, 900), (250, 1000)), (200, 500, 900)),
        # So is a face at 45°, but no flatter.
        (stacked((600, 0), (200, 200), (200, 900), (400, 1000)), (0, 500, 1000)),
        (stacked((602, 0), (200, 200), (200, 900), (401, 1000)), (200, 500, 900)),
        (stacked((600, 0), (200, 200), (200, 900), (401, 1000)), (0, 500, 900)),
        (stacked((602, 0), (200, 200), (200, 900), (400, 1000)), (200, 500, 1000)),
        # The narrowest level is sought in the middle half.
        (stacked((200, 100), (500, 1300)), (100, 400, 1300)),
        (stacked((500, 100), (200, 1300)), (100, 1000, 1300)),
        (stacked((400, 0), (180, 620), (300, 1000)), (0, 620, 1000)),
        (stacked((100, 0), (100, 200), (300, 200), (300, 1000)), (200, 500, 1000)),
        (stacked((300, 0), (300, 400), (200, 400), (200, 1000)), (400, 575, 1000)),
        # A flat-sided strip is no web, however narrow it ends.
        (stacked((300, 0), (300, 700), (900, 700), (100, 760), (100, 1000)), (0, 475, 700)),
    ],
)
def test_the_foot_waist_and_head_of_a_web(section, levels):
    same(outline_of(section).webs.levels, levels)


def test_a_web_s_faces_are_its_widest_below_and_above_the_waist():
    webs = outline_of(stacked((400, 0), (180, 620), (180, 700), (300, 1000), (900, 1000), (900, 1100))).webs
    same(webs.faces[:, 0], [-200, 200])
    same(
        outline_of(stacked((220, 0), (180, 200), (180, 850), (300, 1000))).webs.faces,
        [[[-110, 110]], [[-150, 150]]],
    )


def test_webs_follow_a_taper_and_change_in_number():
    first = Tee(height=1000, web=200, top_width=900, top_thickness=150)
    last = Tee(height=1300, web=320, top_width=1500, top_thickness=210)
    taper = Segment(start=4000, end=12000, section=first, end_section=last, lift=(0, -300))
    results = run(plain(section=WINGED, segments=[taper]))
    outline, side = results.member.outline, sided(results)
    inside = (side > 4000) & (side < 12000)
    share = (side[inside] - 4000) / 8000
    assert (outline.webs.number == np.where(inside, 1, 2)).all()
    # The webs are read a ten-thousandth inside each end of a taper.
    same(outline.webs.levels[inside].T, [-300 * share, 500 - 150 * share, 850 - 60 * share], tiny=0.031)
    same(outline.webs.faces[inside, 1, 0, 1], 100 + 60 * share, tiny=0.007)
    same(outline.webs.faces[~inside], [[-800, -580], [580, 800]])
    same(flanges_of(outline).reach[0, inside], 350 + 240 * share, tiny=0.025)
    same(flanges_of(outline).reach[0, ~inside], 700)


@pytest.mark.parametrize(
    ("reach", "wing", "inner"),
    [
        (Reach(np.array([300.0])), 300, 300),
        (Reach(np.array([650.0])), 650, 580),
        (Reach(np.array([900.0])), 700, 580),
        (Reach(np.array([200.0]), 0.2), 340, 316),
        (Reach(np.array([200.0]), 0.2, np.array([325.0])), 325, 316),
    ],
)
def test_each_overhang_of_a_box_is_cut_on_its_own(reach, wing, inner):
    outline = outline_of(WINGED)
    sides, kept = outline.webs.effective(outline.edges, reach)
    same(Properties.of_edges(sides).area, 2 * (220 * 1200 + 180 * (wing + inner) + 140 * inner))
    same(kept[:, 0], [[-800, inner - 580], [580 - inner, 800]])
    same(kept[:, 1], [[-800 - wing, inner - 580], [580 - inner, 800 + wing]])


def test_both_flanges_of_a_haunched_girder():
    flanges = flanges_of(outline_of(GIRDER))
    top, bottom = 1000 * (150 + 80 / 2), 400 * (180 + 150 / 2)
    same(flanges.reach.T, [500, 200])
    same(flanges.outstand.T, [1000, 400])
    same(flanges.thickness.T, [190, 255])
    same(flanges.share.T, [top / (top + 200 * 230) / 2, bottom / (bottom + 200 * 330) / 2])
    assert flanges.present.all()


@pytest.mark.parametrize(
    ("section", "reach", "outstand", "thickness", "share"),
    [
        (lopsided(250, 600), [600, 0], [850, 0], [150, 0], [850 / 1050 / 2, 0]),
        (lopsided(600, 250), [600, 0], [850, 0], [150, 0], [850 / 1050 / 2, 0]),
        (WINGED, [700, 580], [2560, 1160], [180, 140], [2560 / 3000 / 2, 1160 / 1600 / 2]),
        (THREE_WEBS, [785, 785], [2370, 2370], [160, 120], [2370 / 3000 / 3] * 2),
    ],
)
def test_the_overhangs_of_other_sections(section, reach, outstand, thickness, share):
    flanges = flanges_of(outline_of(section))
    same(np.array(flanges).swapaxes(1, 2), np.array([reach, outstand, thickness, share])[:, None], 1e-5)
    assert ((np.array(reach) > 0) == flanges.present.T).all()


@pytest.mark.parametrize("upside_down", [False, True])
@pytest.mark.parametrize("side", [1, -1])
def test_a_groove_thins_a_flange_by_the_area_beyond_it(side, upside_down):
    groove = [(200, 800), (200, 950), (260, 950), (260, 800)]
    corners = [(-100, 800), (-100, 0), (100, 0), (100, 800), *groove, (700, 800), (700, 1000)]
    corners += [(-500, 1000), (-500, 800)]
    section = Polygon(outline=[(side * y, 1000 - z if upside_down else z) for y, z in corners])
    mean, beyond = (1000 * 200 - 60 * 150) / 1000, 440 * 200 + 60 * 50
    same(flanges_of(outline_of(section)).thickness[int(upside_down)], mean * 600 / (beyond / 50), 1e-5)


def test_a_rectangle_has_no_flange():
    flanges = flanges_of(outline_of(Rectangle(width=300, height=900)))
    same([flanges.reach, flanges.thickness, flanges.share], 0)
    assert not flanges.present.any()


def test_the_outstand_is_measured_near_the_outer_face():
    section = stacked((1000, 0), (200, 100), (200, 800), (1400, 1000))
    flanges = flanges_of(outline_of(section))
    # A twentieth of each flange's depth inside it.
    same(flanges.outstand.T, [0.95 * 1200, 0.95 * 800])
    same(flanges.thickness.T, [100 / 0.95, 50 / 0.95])


def test_only_the_effective_part_of_a_flange_counts_when_it_is_given():
    outline = outline_of(Tee(height=1000, web=200, top_width=6000, top_thickness=150))
    flanges = flanges_of(outline, outline.concrete.profile)
    # At mid-span BPEL keeps a tenth of the span on each side.
    same([flanges.outstand[0, 5], flanges.thickness[0, 5], flanges.share[0, 5]], [4000, 150, 4000 / 4200 / 2])


@pytest.mark.parametrize(
    ("web", "width", "thickness", "present"),
    [(2960, 3020, 100, False), (2960, 3022, 100, True), (200, 900, 1, False), (200, 900, 1.1, True)],
)
def test_a_flange_that_passes_under_a_hundredth_or_is_a_film_is_none(web, width, thickness, present):
    tee = Tee(height=1000, web=web, top_width=width, top_thickness=thickness)
    assert (flanges_of(outline_of(tee)).present[0] == present).all()
