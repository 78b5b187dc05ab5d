"""Behind anchor plates and at the ends of strands: 6.5.3, 6.7, 8.10 and annex J."""

import numpy as np
import pytest

from prestress_wb.core.model import Anchor, BarGroup, Bed, Detailing, Polygon
from prestress_wb.core.reinforcement.requirements import Crossing
from tests.core.beams import lossless, straight
from tests.core.eurocode.worked import (
    FCD,
    FCK,
    YOUNG_FCK,
    B,
    H,
    L,
    agree,
    applies,
    applies_just,
    built_up,
    fcd,
    national,
    needs,
    run,
    same,
    strands,
)

PLATE = Anchor(width=200, height=160)


def tendon(z=450, force=1500e3, **changes):
    return lossless(straight(L, z), force, **{"anchor": PLATE} | changes)


def demand(results, id):
    return np.asarray(results.check(f"anchorage.{id}").demand.result)[:, 0]


def cuts(results, role):
    """The requirements that one kind of link alone can meet."""
    return [need for need in needs(results, Crossing) if need.cut.roles == (role,)]


@pytest.mark.parametrize(
    ("changes", "stress"),
    [
        ({}, 300),
        ({"beam": {"use": "road bridge"}}, 250),
        ({"detailing": Detailing(fyk=400), "parameters": national(gamma_steel=1.6)}, 250),
    ],
)
def test_links_behind_a_plate(changes, stress):
    results = run("anchorage.", tendons=[tendon(duct=60)], **changes)
    area = 1.2 * 1500e3 / stress
    bursting = [0.25 * (1 - 160 / H) * area, 0.15 * area] * 2
    agree(demand(results, "surface"), 0.03 * area)
    agree(demand(results, "bursting"), bursting)
    agree(demand(results, "equilibrium"), [bursting[0], 0.25 * (1 - 200 / B) * area] * 2, rel=1e-4)
    # The rectangle grows 1.75 times across, so no more than 1.25² times that upwards.
    height = 160 * 1.75 * 1.25**2
    agree([abs(np.subtract(*need.cut.stretch)) for need in cuts(results, "bursting")], [1.2 * height, B] * 2)
    agree(results.check("anchorage.compression").utilisation[0], 1500e3 / (B * height) / (0.6 * YOUNG_FCK))
    loaded, spread = 200 * 160 - 900 * np.pi, 200 * 160 * 1.75**2 - 900 * np.pi
    agree(
        results.check("anchorage.bearing").utilisation[0],
        1.2 * 1500e3 / (fcd(YOUNG_FCK) * (loaded * spread) ** 0.5),
    )
    for id in ("compression", "bearing"):
        applies_just(results.check(f"anchorage.{id}"), [results.x < H, results.x > L - H])


def test_6_63_stops_at_three_and_needs_both_of_the_makers_distances_to_be_waived():
    anchors = {
        "anchor": Anchor(width=100, spacing=300),
        "end_anchor": Anchor(width=100, spacing=300, edge_distance=150),
    }
    check = run("anchorage.", tendons=[tendon(**anchors)]).check("anchorage.bearing")
    agree(check.limit.result, 3e4 * fcd(YOUNG_FCK))
    assert applies(check).any(axis=1).tolist() == [True, False]


def test_corners_that_stick_out_of_the_section_do_not_count():
    octagon = [(-200, 0), (200, 0), (300, 100), (300, 500), (200, 600), (-200, 600), (-300, 500), (-300, 100)]
    results = run(
        "anchorage.", section=Polygon(outline=octagon), tendons=[tendon(300, anchor=Anchor(width=250))]
    )
    agree(demand(results, "compression"), 1500e3 / (600**2 - 2e4))
    agree(results.check("anchorage.bearing").limit.result, 250 * fcd(YOUNG_FCK) * (600**2 - 2e4) ** 0.5)


def test_neighbours_take_the_links_of_the_strongest_and_each_its_own_concrete():
    tendons = [tendon(250, 900e3), tendon(600, 1400e3, stressing_age=30)]
    results = run("anchorage.", tendons=tendons, parameters=national(least_bursting=0.05))
    area = 1.2 * 1400e3 / 300
    agree(demand(results, "surface"), 0.03 * area)
    agree(demand(results, "bursting"), [0.25 * (1 - 160 / 350) * area, 0.25 * (1 - 200 / B) * area] * 4)
    agree(demand(results, "compression"), np.tile([900e3, 1400e3], 2) / 350**2)
    agree(results.check("anchorage.compression").limit.result[:, 0], [0.6 * YOUNG_FCK, 0.6 * FCK] * 2)


def test_an_anchor_inside_the_beam_is_tied_back():
    results = run(
        "anchorage.", tendons=[lossless(straight(8000, 450), 1500e3)], parameters=national(tie_back=0.3)
    )
    assert demand(results, "tie_back") == same([0.3 * 1.2 * 1500e3 / 300])


def on_cuts(level, plates):
    """Shear and moment on level cuts of the end block, from plates as (z, force, height)."""
    shear = moment = 0
    for z, force, height in plates:
        foot, slope = force * (1 / H - 6 * (z - 450) / H**2), force * 12 * (z - 450) / H**3
        below = np.clip(level - z + height / 2, 0, height)
        shear = shear + foot * level + slope * level**2 / 2 - force * below / height
        moment = (
            moment
            + foot * level**2 / 2
            + slope * level**3 / 6
            - force * below / height * (level - z + height / 2 - below / 2)
        )
    return shear, moment


def test_the_end_block_as_the_tendons_are_stressed_in_turn():
    plates = (170, 1.2 * 1300e3, 160), (690, 1.2 * 900e3, 160)
    links = [BarGroup(role="equilibrium", diameter=12, at=(100, 215, 235, 880, 920)), BarGroup(diameter=16)]
    results = run(
        "anchorage.", tendons=[tendon(170, 1300e3), tendon(690, 900e3, stressing_age=30)], reinforcement=links
    )
    level = np.linspace(0, H, 901)
    shear, moment = np.moveaxis([on_cuts(level, plates[:count]) for count in (1, 2)], 1, 0)
    for id, sign, arm, reached in (("equilibrium", 1, 0.5, 4), ("spalling", -1, 0.75, 2)):
        check = results.check(f"anchorage.{id}")
        # The program integrates between cuts a 24th of the depth apart.
        agree(demand(results, id)[2], (sign * moment).max() / (arm * H * 300), rel=0.02)
        agree(check.limit.result[::2, 0], [reached * 72 * np.pi, 0])
        assert check.status == "fail"
        applies_just(check, [results.x < H, results.x < B, results.x > L - H, results.x > L - B])
    struts = results.check("anchorage.equilibrium_shear")
    agree(demand(results, "equilibrium_shear")[::2], np.abs(shear[0]).max() / (B * H / 2), rel=1e-4)
    agree(struts.limit.result[::2], 0.3 * (1 - YOUNG_FCK / 250) * fcd(YOUNG_FCK))
    assert max(need.area for need in needs(results, Crossing) if len(need.cut.roles) > 1) == same(
        max(demand(results, id).max() for id in ("equilibrium", "spalling"))
    )


def test_the_struts_are_checked_when_they_are_most_used():
    """The second tendon doubles the shear beside the plates, on concrete that is little stronger."""
    results = run("anchorage.", tendons=[tendon(300, 500e3), tendon(600, 1800e3, stressing_age=30)])
    shear = on_cuts(np.linspace(0, H, 901), ((300, 600e3, 160), (600, 2160e3, 160)))[0]
    check = results.check("anchorage.equilibrium_shear")
    agree(check.demand.result[0], np.abs(shear).max() / (B * H / 2), rel=1e-4)
    agree(check.limit.result[0], 0.3 * 0.82 * FCD)


def test_the_ends_of_strands():
    links = BarGroup(role="surface", at=(60, 150, 500))
    results = run("anchorage.", tendons=[strands(bed=Bed(length=50e3))], reinforcement=[links])
    force = 1.2 * 500 * (results.prestress.initial[0] * built_up(results, 1)).max()
    entry = 0.8 * results.prestress.transfer_length[0, 0]
    check, dispersion = results.check("anchorage.strand_end"), np.hypot(entry, H - 120)
    agree(check.demand.result, 0.04 * force / 300)
    agree(check.limit.result[:, 0], [100 * np.pi] * 2 + [0] * 2)
    agree([need.area for need in cuts(results, "surface")], 0.04 * force / 300)
    applies_just(check, [results.x < dispersion / 4] * 2 + [results.x > L - dispersion / 4] * 2)
    shear = np.abs(on_cuts(np.array([119.99, 120.01]), [(120, force, 1e-3)])[0]).max()
    agree(demand(results, "equilibrium_shear")[::2], shear / (B * max(entry, dispersion / 2)), rel=1e-4)
