"""Where stations are placed, and which of them are doubled."""

import numpy as np
import pytest

from prestress_wb.core.analysis import analyse
from prestress_wb.core.errors import InputError
from prestress_wb.core.model import (
    Analysis,
    BarGroup,
    Bars,
    EndBlock,
    Handling,
    Load,
    Polyline,
    Rectangle,
    Segment,
    StrandRow,
)
from tests.core.beams import GIRDER, lossless, plain, pre_tensioned, straight
from tests.core.mechanics.worked import run, same

TENTHS = np.linspace(0, 20000, 11)


def holds(results, single, doubled=()):
    expected = np.sort([*np.setdiff1d(np.round(single, 6), doubled), *doubled, *doubled])
    assert results.x.shape == expected.shape
    same(results.x, expected, rel=1e-12)


def test_one_span_has_100_intervals_and_several_have_50_each():
    holds(analyse(plain(), ("input.",)), np.linspace(0, 20000, 101))
    both = [*np.linspace(0, 9000, 51), *np.linspace(9000, 21000, 51)]
    holds(analyse(plain((9000, 12000)), ("input.",)), both, [9000])


def test_an_overhang_has_steps_no_longer_than_the_longest_span_s_and_no_more_of_them():
    results = run(plain((4000, 6000), beam={"overhangs": (1300, 7000)}))
    stretches = [(-1300, 0, 4), (0, 4000, 11), (4000, 10000, 11), (10000, 17000, 11)]
    holds(results, np.concatenate([np.linspace(*each) for each in stretches]), [0, 4000, 10000])


def test_jumps_are_doubled_and_other_marks_are_single():
    model = plain(
        loads=[Load(point=1e3, at=3100), Load(uniform=2, start=4300, end=7700)],
        bars=[Bars(area=500, z=50, start=900, end=18300)],
        handling=[Handling(points=(1300, 17100))],
        tendons=[lossless(straight(15500, 400, start=2700))],
        analysis=Analysis(stations=[12345]),
    )
    holds(run(model), [*TENTHS, 4300, 7700, 900, 18300, 12345], [3100, 1300, 17100, 2700, 15500])


def test_a_step_of_section_is_doubled_and_a_taper_is_marked_at_its_middle():
    deeper = Segment(start=8500, end=9700, section=Rectangle(width=400, height=1400))
    model = plain(section=GIRDER, end_block=EndBlock(length=700, web=400, taper=500), segments=[deeper])
    holds(run(model), [*TENTHS, 700, 950, 1200, 18800, 19050, 19300], [8500, 9700])


def test_a_zone_of_stirrups_is_doubled_at_its_ends():
    holds(run(plain(reinforcement=[BarGroup(start=2500, end=7300)])), TENTHS, [2500, 7300])


@pytest.mark.parametrize(
    ("turn", "kind", "doubled"),
    [(0.00195, "post-tensioned", []), (0.00205, "post-tensioned", [7000]), (0.001, "external", [7000])],
)
def test_a_kink_is_doubled_beyond_two_milliradians_and_a_deviator_always(turn, kind, doubled):
    path = Polyline(points=[(0, 0, 300), (7000, 0, 300), (20000, 0, 300 + 13000 * turn)])
    holds(run(plain(tendons=[lossless(path, kind=kind)])), [*TENTHS, 7000], doubled)


def test_strands_are_followed_every_15_diameters_up_to_180_from_where_their_bond_starts():
    results = run(pre_tensioned([StrandRow(strands=4, debonded=2, debonded_length=1111)]))
    zone = np.concatenate([sleeve + 12.9 * 15 * np.arange(13) for sleeve in (0, 1111)])
    holds(results, [*np.linspace(0, 10000, 11), *zone, *(10000 - zone)])


@pytest.mark.parametrize(
    ("marks", "kept"),
    [
        ([3100.035, 3099.965, 0.035, 19999.965], []),
        ([3100.045, 3099.955, 0.045, 19999.955], [3100.045, 3099.955, 0.045, 19999.955]),
        ([500, 500.009], [500]),
        ([500, 500.011], [500, 500.011]),
    ],
)
def test_marks_within_a_hair_of_a_jump_or_of_each_other_are_dropped(marks, kept):
    model = plain(loads=[Load(point=1e3, at=3100)], analysis=Analysis(stations=marks))
    holds(run(model), [*TENTHS, *kept], [3100])


def test_each_of_a_doubled_pair_looks_to_its_own_side():
    results = run(plain((9000, 12000)))
    stations = results.member.stations
    sides = np.zeros(22)
    sides[[0, 10, 11, 21]] = 1, -1, 1, -1
    same(stations.probe - results.x, 0.02 * sides)
    assert [stations.nearest(x) for x in (-50, 1300, 1400, 8999, 9001, 30000)] == [0, 1, 2, 10, 11, 21]


def test_too_many_stations_are_refused():
    with pytest.raises(InputError, match="would need 10020 stations; the limit is 10000"):
        run(plain((9000,) * 20), intervals=500)
