"""Sound beams pass: a program that doubts everything is of no use."""

from dataclasses import replace

import pytest

from prestress_wb.core.analysis import analyse, reinforced
from prestress_wb.core.model import Load
from tests.core.beams import with_tendon
from tests.core.verdicts.beams import case, checked, floor_beam, precast_beam, step


@pytest.mark.parametrize(
    "name", ["strand_end_initial_stress", "strand_spreading_shear", "compression_in_xc1"]
)
def test_it_passes_with_its_bars(name):
    assert analyse(reinforced(case(name))).status == "pass"


@pytest.mark.parametrize("code", ["BPEL91", "EC2"])
@pytest.mark.parametrize("make", [floor_beam, precast_beam])
def test_an_ordinary_beam_needs_no_waiver(make, code):
    results = analyse(reinforced(make(code)))
    assert [check.id for check in results.checks if check.status != "pass"] == []


def test_a_strand_is_judged_where_it_carries_its_stress():
    check = checked("strand_end_initial_stress").check("layout.initial_stress")
    assert step(check, "σpm0") == pytest.approx(1322, rel=5e-3)
    assert step(check, "σp_max") == pytest.approx(0.85 * 0.85 * 1860)


@pytest.mark.parametrize(
    ("beam", "share"),
    [
        ({"exposure": "XC1"}, 1),
        ({"exposure": "XC3"}, 1),
        ({"exposure": "XC4"}, 0.6),
        ({"exposure": "XC4", "frost": "none"}, 1),
        ({"exposure": "XC1", "frost": "XF2"}, 0.6),
        ({"exposure": "XD1"}, 0.6),
        ({"exposure": "XS3"}, 0.6),
        ({"use": "road bridge"}, 0.6),
    ],
)
def test_compression_is_limited_against_chlorides_and_frost(beam, share):
    results = analyse(floor_beam("EC2", beam), only=("stress.",))
    assert results.check("stress.rare.compression").limit.result == pytest.approx(share * 40)
    assert results.check("stress.quasi_permanent.compression").limit.result == pytest.approx(0.6 * 40)


@pytest.mark.parametrize(("cover", "status"), [(29, "fail"), (30, "pass")])
def test_bpel_asks_a_cover_of_30_mm_over_tendons(cover, status):
    assert analyse(floor_beam("BPEL91", {"cover": cover})).check("durability.cover").status == status


def test_too_high_a_jacking_stress_says_which_would_pass():
    check = checked("default_jacking").check("layout.initial_stress")
    assert check.status == "fail"
    eased = with_tendon(case("default_jacking"), jacking_stress=check.reason.values["stress"])
    assert analyse(eased).check("layout.initial_stress").status == "pass"


def test_a_beam_that_rises_is_not_said_to_go_down():
    check = analyse(replace(floor_beam("EC2"), loads=[Load(uniform=0.5)])).check("deflection.long_term")
    assert check.cases[check.case[check.station]] == "upwards"
