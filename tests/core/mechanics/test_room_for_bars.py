"""Cover and room for layers of bars, clear distances between placed bars, and where parts are drawn."""

import numpy as np
import pytest

from prestress_wb.core.codes.bpel.parameters import Parameters
from prestress_wb.core.mechanics.parts import layer_bars, topping_pieces, whole_bars
from prestress_wb.core.model import BarGroup, Bars, Box, Polygon, Rectangle, Segment, Topping
from tests.core.beams import lossless, plain, straight
from tests.core.mechanics.worked import ids, made, run, same, sided

BOX = Box(width=1600, height=1200, web=260, top_thickness=180, bottom_thickness=200)


def layout(aggregate=15, **changes):
    return run(plain(parameters=Parameters(aggregate=aggregate), **changes), "layout.")


def bottom(diameter, *positions, **changes):
    return BarGroup(role="bottom", diameter=diameter, positions=positions, **changes)


@pytest.mark.parametrize(("diameter", "aggregate", "clear"), [(16, 10, 20), (16, 22, 27), (32, 22, 32)])
def test_a_row_needs_its_bars_and_the_gaps_between_them(diameter, aggregate, clear):
    results = layout(aggregate, bars=[Bars(number=5, diameter=diameter, z=70, start=3000, end=15000)])
    there = (results.x > 3000) & (results.x < 15000)
    fit, cover = results.check("layout.layer_fit"), results.check("layout.layer_cover")
    same(fit.demand.result[:, there], 5 * diameter + 4 * clear)
    same(cover.utilisation, np.where(there, max(diameter, 30) / (70 - diameter / 2), np.nan))
    assert (made(fit) == there).all()
    # The width is sampled in 800 steps, and never found too small.
    spare = fit.limit.result - (400 - 2 * max(diameter, 30))
    assert ((spare >= 0) & (spare <= 1 + 1e-9)).all()
    assert fit.detailing
    assert cover.detailing


@pytest.mark.parametrize(("number", "crowded"), [(9, False), (10, True)])
def test_a_row_that_just_fits_passes(number, crowded):
    check = layout(bars=[Bars(number=number, diameter=20, z=40)]).check("layout.layer_fit")
    assert (check.status == "fail") == bool(check.reason) == crowded


@pytest.mark.parametrize(("above", "shared"), [(42, True), (42.5, False)])
def test_layers_too_close_to_pass_each_other_share_a_row(above, shared):
    bars = [Bars(number=3, diameter=25, z=50), Bars(number=2, diameter=20, z=50 + above, end=9000)]
    results = layout(bars=bars)
    both = results.x < 9000
    needed = results.check("layout.layer_fit").demand.result
    same(needed[0], 125 + 80 * shared * both)
    same(needed[1, both], 60 + 150 * shared)


@pytest.mark.parametrize(("z", "beside"), [(137, True), (138, False), (63, True), (62, False)])
def test_a_duct_at_the_level_of_a_row_takes_its_width_and_a_gap(z, beside):
    tendons = [
        lossless(straight(15000, z, start=3000), duct=60),
        lossless(straight(20000, 100, 400), kind="external"),
    ]
    results = layout(bars=[Bars(number=3, z=100)], tendons=tendons)
    there = (sided(results) > 3000) & (sided(results) < 15000)
    same(results.check("layout.layer_fit").demand.result, 88 + 80 * beside * there)


@pytest.mark.parametrize(("z", "beside"), [(113, True), (114, False), (87, True)])
def test_placed_bars_at_the_level_of_a_row_take_their_own_width(z, beside):
    group = bottom(12, (-100, z), (100, z), start=3000, end=15000)
    results = layout(bars=[Bars(number=3, z=100)], reinforcement=[group])
    there = (results.x > 3000) & (results.x < 15000)
    same(results.check("layout.layer_fit").demand.result, 88 + 24 * beside * there)


def test_a_row_through_both_webs_of_a_box_has_two_stretches():
    results = layout(section=BOX, bars=[Bars(number=6, z=600)])
    fit = results.check("layout.layer_fit")
    same(fit.demand.result, 6 * 16 + 4 * 20)
    same(results.check("layout.layer_cover").demand.result, 122)
    assert ((fit.limit.result >= 400) & (fit.limit.result <= 400 + 4 * 260 / 800)).all()


def test_a_row_that_lacks_cover_keeps_the_width_in_which_it_has_its_best():
    results = layout(bars=[Bars(number=3, z=28)])
    same(results.check("layout.layer_cover").utilisation, 30 / 20)
    width = results.check("layout.layer_fit").limit.result
    assert ((width >= 360) & (width <= 361 + 1e-9)).all()


@pytest.mark.parametrize(("width", "z", "cover"), [(900, 1140, 32), (900, 1200, 42), (400, 1120, 122)])
def test_bars_in_a_topping_need_cover_below_only_where_it_overhangs(width, z, cover):
    results = layout(
        topping=Topping(width=width, thickness=150), bars=[Bars(number=4, z=z), Bars(number=2, z=60)]
    )
    same(results.check("layout.layer_cover").demand.result.T, [cover, 52])
    same(results.check("layout.layer_fit").limit.result[0], width)
    same(results.check("layout.layer_fit").demand.result[0], 4 * 16 + 3 * 20)


def test_the_worst_pair_of_placed_bars_governs_each_stretch():
    groups = [
        bottom(12, (-120, 60), (-70, 60), start=1000, end=13000),
        bottom(32, (-28, 116), start=5000, end=17000),
        BarGroup(role="top", datum="top", diameter=16, positions=[(-28, -936)], start=9000, end=11000),
    ]
    results = layout(22, reinforcement=groups)
    x, check = results.x, results.check("layout.bar_spacing")
    away = np.abs(x - np.c_[[1000, 9000, 11000, 13000]]).min(axis=0) > 0
    expected = np.select([(x > 9000) & (x < 11000), (x > 1000) & (x < 13000)], [32 / 24, 27 / 38], np.nan)
    same(check.utilisation[away], expected[away])
    assert check.detailing


def test_a_crowded_stretch_between_two_stations_is_shown_at_the_nearer():
    skin = BarGroup(role="skin", diameter=10, positions=[(0, 85)], start=6300, end=6900)
    results = layout(reinforcement=[bottom(20, (0, 60), (90, 60), start=1000, end=19000), skin])
    inside = (results.x > 1000) & (results.x < 19000)
    expected = np.where(results.x == 6000, 20 / 10, 20 / 70)
    same(results.check("layout.bar_spacing").utilisation[inside], expected[inside])


def test_links_need_room_within_their_zone():
    groups = [
        BarGroup(diameter=12, spacing=60, start=3000, end=7000),
        BarGroup(role="interface", diameter=32, spacing=110, start=9000, end=15000),
        BarGroup(role="surface", diameter=12, spacing=25, start=100, end=900),
    ]
    results = layout(22, reinforcement=groups, topping=Topping(width=900, thickness=150))
    side, check = sided(results), results.check("layout.bar_pitch")
    zones = [(side > 3000) & (side < 7000), (side > 9000) & (side < 15000)]
    same(check.utilisation, np.select(zones, [27 / 48, 32 / 78], np.nan))
    assert check.detailing
    assert "layout.bar_spacing" not in ids(results)


@pytest.mark.parametrize(("bars", "whole"), [(3.0, 3), (3.014, 3), (3.016, 4), (0.2, 1)])
def test_an_area_is_rounded_up_to_whole_bars_but_for_half_a_percent(bars, whole):
    assert whole_bars(Bars(area=bars * np.pi * 100, diameter=20, z=50)) == whole


@pytest.mark.parametrize(
    ("layer", "ends", "across"),
    [
        (Bars(number=5, diameter=20, z=60), (30, 19970), [-160, -80, 0, 80, 160]),
        (Bars(number=2, diameter=20, z=25, start=900, end=7000), (900, 7000), [-175, 175]),
        (Bars(number=1, z=60), (30, 19970), [0]),
        (Bars(number=2, z=60, end=30), (30, 30), []),
    ],
)
def test_the_bars_of_a_layer_are_spread_inside_the_cover(layer, ends, across):
    start, end, found = layer_bars(layer, plain())
    assert (start, end, len(found)) == (*ends, len(across))
    same(found, across)


def test_a_layer_keeps_inside_its_narrowest_section_and_is_drawn_with_200_bars_at_most():
    narrow = Segment(start=8500, end=9500, section=Rectangle(width=300, height=1100))
    same(layer_bars(Bars(number=2, diameter=20, z=60), plain(segments=[narrow]))[2], [-110, 110])
    assert len(layer_bars(Bars(number=201, z=60), plain())[2]) == 200


def test_a_topping_lies_centred_on_each_piece():
    first, last = (
        Polygon(outline=[(100, 0), (y, 0), (y, z), (100, z)]) for y, z in ((500, 900), (700, 1300))
    )
    taper = Segment(start=0, end=20000, section=first, end_section=last)
    (piece,) = topping_pieces(plain(segments=[taper], topping=Topping(width=1000, thickness=150)))
    assert (piece.start, piece.end) == (0, 20000)
    for section, left, z in ((piece.first, -200, 900), (piece.last, -100, 1300)):
        assert set(section.rings[0]) == {(y, level) for y in (left, left + 1000) for level in (z, z + 150)}
    assert topping_pieces(plain()) == []
