"""Cover, bends and clashes of placed bars, and the form of every check of an area."""

import numpy as np
import pytest

from prestress_wb.core.analysis import analyse
from prestress_wb.core.check import Formula
from prestress_wb.core.codes.common.bar_layout import bar_layout_checks
from prestress_wb.core.codes.common.places import end_station, station_past, stretches
from prestress_wb.core.codes.common.steel import steel_check
from prestress_wb.core.model import Anchor, BarGroup, StrandRow
from prestress_wb.core.model.units import AREA_PER_LENGTH
from tests.core.bpel.worked import ids, model, parameters, past, same, shown, strands, tendon, where


def run(*groups, **changes):
    return analyse(model(reinforcement=groups, **changes), only=("layout.",))


def skin(name, y, z, **changes):
    return BarGroup(
        name=name, role="skin", diameter=12, positions=[(y, z)], **{"start": 2000, "end": 5000} | changes
    )


def test_the_cover_of_each_group_where_it_runs():
    results = run(skin("a", 119, 400), skin("b", 0, 40.7), skin("c", 0, 800), beam={"cover": 35})
    check = results.check("layout.bar_cover")
    same(shown(check, "c").min(axis=1), [35, 34.7, 94])
    same(shown(check, "cmin"), 35)
    same(check.worst, 35 / 34.7)
    assert (check.reason, check.detailing) == ("Bars concerned: b.", True)
    assert not where(check)[:, (results.x < 1500) | (results.x > 5500)].any()


def test_a_link_is_shown_at_the_nearest_station():
    results = run(BarGroup(role="surface", at=[1150, 2000]))
    step = 11000 / 14
    for id in ("layout.bar_cover", "layout.bar_bends"):
        same(results.x[where(results.check(id))[0]], [step, 3 * step])
        assert (results.check(id).status, results.check(id).reason) == ("pass", "")


def test_bond_may_ask_for_more_cover_but_not_at_the_ends_of_the_beam():
    results = run(BarGroup(role="skin", diameter=25, positions=[(0, 400)]), skin("b", 0, 600))
    check = next(bar_layout_checks(results.member, results.reinforcement.cage, "", 10))
    expected = np.array([[35], [30]]) + 0 * results.x
    expected[0, [0, -1]] = 30
    same(shown(check, "cmin"), expected)


def test_a_narrow_loop_has_no_room_for_its_mandrel():
    loop = BarGroup(name="u", role="corner", diameter=20, end=900, width=150, positions=[(0, 100)])
    results = run(BarGroup(diameter=8), loop, parameters=parameters(link_mandrel=5, bar_mandrel=9))
    check = results.check("layout.bar_bends")
    same(shown(check, "rmin"), [[20], [90]])
    same(shown(check, "r").min(axis=1), [20, 65])
    assert (check.status, check.reason) == ("fail", "Bars concerned: u.")


@pytest.mark.parametrize(("apart", "used", "reason"), [(11.5, 1.02, "Bars concerned: b."), (12, 0, "")])
def test_bars_placed_twice(apart, used, reason):
    results = run(skin("a", 0, 400), skin("b", apart, 400, start=4400))
    check = results.check("layout.bar_overlap")
    same(check.utilisation, used * (np.arange(len(results.x)) == past(results, 4700, 1)))
    assert (check.reason, check.detailing) == (reason, True)


@pytest.mark.parametrize(("gap", "reason"), [(40, ""), (10, ""), (0, ""), (-0.3, "Bars concerned: b.")])
def test_the_gap_between_a_bar_and_each_duct(gap, reason):
    tendons = [tendon((-350, z), (11500, z), duct=60) for z in (700, 300)]
    results = run(skin("a", 100, 500), skin("b", 0, 300 - 36 - gap), tendons=tendons)
    check = results.check("layout.bar_clash")
    same(shown(check, "a").min(axis=1), [25, min(gap, 25)])
    same(check.worst, 1 - min(gap, 25) / 25)
    same(check.utilisation[(results.x < 1500) | (results.x > 5500)], 0)
    same(shown(check, "amin"), 0)
    assert (check.reason, check.at_least) == (reason, True)
    assert results.check("layout.bar_recess").worst == 0


def test_a_bar_in_a_recess():
    steel = tendon((-150, 400), (11500, 400), anchor=Anchor(width=200))
    results = run(skin("a", 80, 400, start=-200), tendons=[steel, strands([StrandRow(strands=2)])])
    assert (results.check("layout.bar_recess").status, results.check("layout.bar_clash").status) == (
        "fail",
        "pass",
    )
    assert results.check("layout.bar_recess").reason == "Bars concerned: a."


def test_only_what_exists_is_checked():
    def found(*groups, **changes):
        return ids(run(*groups, **changes)) & {"layout.bar_cover", "layout.bar_clash", "layout.bar_recess"}

    steel = [strands([StrandRow(strands=2)])]
    assert not found(tendons=steel)
    assert found(skin("a", 0, 400)) == {"layout.bar_cover"}
    assert found(skin("a", 0, 400), tendons=steel) == {"layout.bar_cover", "layout.bar_clash"}


@pytest.mark.parametrize(
    ("provided", "placed", "status", "reason"),
    [
        ([0.2, 0.4502, 0], False, "pass", ""),
        ([0.2, 0.45, 0], True, "fail", ""),
        (
            [0, 0, 0],
            False,
            "not checked",
            "451 mm²/m of steel is required and none is provided: place the bars.",
        ),
        (
            [0, 0.12, 0],
            False,
            "not checked",
            "451 mm²/m of steel is required and none is provided for it; other bars give 120.",
        ),
        (
            [0, 0.5, 0],
            False,
            "not checked",
            "200 mm²/m of steel is required and none is provided: place the bars.",
        ),
    ],
)
def test_steel_that_lacks_fails_only_once_bars_are_placed(provided, placed, status, reason):
    required = Formula("A", np.array([0.2, 0.4502, 0.9]), AREA_PER_LENGTH)
    applies = np.array([True, True, False])
    check = steel_check("shear.a", "", "", np.arange(3.0), required, provided, placed=placed, applies=applies)
    assert (check.status, check.reason) == (status, reason)


def test_the_stations_of_an_end_a_face_and_a_stretch():
    results = run(stations=(100, 200, 300))
    member, x = results.member, results.x
    assert (x[end_station(1)], x[end_station(-1)]) == (-350, 11500)
    assert [station_past(member, 0, way) for way in (-1, 1)] == np.flatnonzero(x == 0).tolist()
    found = stretches(member, [(100, 300), (290, 110), (120, 180), (180, 120)])
    assert [x[row].tolist() for row in found] == [[100, 200, 300], [200, 300], [100], [200]]
