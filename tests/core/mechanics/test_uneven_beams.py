"""Rules that a prismatic beam on two rigid supports cannot tell from a wrong one."""

import numpy as np
import pytest

from prestress_wb.core.analysis import analyse
from prestress_wb.core.codes.common.spreading import Source, Zone
from prestress_wb.core.mechanics.edges import between_verticals
from prestress_wb.core.mechanics.effects import SHEAR
from prestress_wb.core.mechanics.properties import Properties
from prestress_wb.core.model import Analysis, Bars, Concrete, Load, Rectangle, Segment, Support, Traffic
from prestress_wb.core.model.polygon import Section
from tests.core.beams import at, lossless, plain, straight

MODULUS = 11000 * 40 ** (1 / 3)
WIDER_END = [Segment(start=13000, end=20000, section=Rectangle(width=900, height=1100))]
FEW = Analysis(intervals=10)


def test_the_weight_that_the_first_tendon_lifts_follows_the_stiffness():
    tendons = [lossless(straight(20000, 350), force=900e3), lossless(straight(20000, 550))]
    concrete = Concrete(fck=40, stressing_age=28)
    results = analyse(plain(segments=WIDER_END, tendons=tendons, concrete=concrete), only=("stress.",))
    x = np.arange(10, 20000, 20.0)
    width = np.where(x < 13000, 400, 900)
    reaction = 25e-6 * 1100 * (400 * 10000 + 500 * 7000 * 3500 / 20000)
    weight = reaction * x - 25e-6 * 1100 * (400 * x**2 + 500 * np.maximum(x - 13000, 0) ** 2) / 2
    share = (1.02 * 900e3 * 200 * weight / width).sum() / (weight**2 / width).sum()
    moment = at(results, results.check("stress.transfer_in_turn.tension").demand.values["M"][0], 8000)
    assert 0 < share < 1 and moment == pytest.approx(share * np.interp(8000, x, weight), rel=1e-3)


def test_a_sloping_side_is_cut_by_both_verticals_whichever_way_it_runs():
    edges = Section.of([((0, 0), (1000, 100), (0, 600))]).edges[None]
    inside = Properties.of_edges(between_verticals(edges, np.array([200.0]), np.array([700.0])))
    assert inside.area == pytest.approx([500 * 600 * (1 - 0.45)])
    assert inside.centroid_y == pytest.approx([200 + 500 / 3 * (480 + 2 * 180) / (480 + 180)])


def test_the_deflection_passes_through_a_spring_and_a_support_behind_an_overhang():
    beam = {"overhangs": (3000, 0), "supports": [Support(kind="spring", stiffness=2e4), Support()]}
    model = plain(beam=beam, loads=[Load(point=80e3, at=10000)], analysis=FEW)
    results = analyse(model, only=("stress.",))
    deflection = results.actions.permanent_at().total.deflection
    rigidity = MODULUS * 400 * 1100**3 / 12
    tip = 2 + 2 * 3000 / 20000 - 3000 * 80e3 * 20000**2 / (16 * rigidity)
    expected = [tip, 2, 1 + 80e3 * 20000**3 / (48 * rigidity), 0]
    assert [at(results, deflection, x) for x in (-3000, 0, 10000, 20000)] == pytest.approx(expected, abs=1e-6)


def test_the_mean_radius_is_that_of_the_whole_beam():
    results = analyse(plain(segments=WIDER_END, analysis=FEW), only=("stress.",))
    volume = 1100 * (400 * 13000 + 900 * 7000)
    surface = 3000 * 13000 + 4000 * 7000
    assert next(value.result for value in results.materials if value.symbol == "rm") == pytest.approx(
        volume / surface
    )


def test_an_axle_gives_its_least_shear_on_both_sides_of_a_doubled_station():
    model = plain(loads=[Load(point=1, at=7000)], traffic=[Traffic(axles=[100e3])], analysis=FEW)
    results = analyse(model, only=("stress.",))
    least = results.actions.variable[0].envelope[SHEAR, 1, SHEAR, : len(results.x) - 1]
    assert least == pytest.approx(-100e3 * results.member.stations.probe[:-1] / 20000, abs=1e-3)


def test_the_end_zone_is_cut_just_outside_each_anchor_s_links():
    member = analyse(plain(analysis=FEW), only=("stress.",)).member
    places = np.array([[0.0, 430.0]])
    source = Source(
        0, 1, places, 0 * places + 150, np.ones((1, 1)), np.ones((1, 3)), hoops=((0, 430, 250, 310),)
    )
    levels = Zone(member, source, 1, 0, 30).cuts.level
    assert {260, 600} <= set(levels.round().tolist())


@pytest.mark.parametrize(("width", "status"), [(385, "pass"), (383, "fail")])
def test_a_row_that_just_fits_is_not_refused(width, status):
    """Seven bars of 25 mm, six gaps of 25 mm and two covers of 30 mm."""
    model = plain(width=width, bars=[Bars(z=60, number=7, diameter=25)], analysis=FEW)
    assert analyse(model, only=("layout.",)).check("layout.layer_fit").status == status
