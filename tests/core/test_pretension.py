from dataclasses import replace

import numpy as np
import pytest

from prestress_wb.core.analysis import analyse
from prestress_wb.core.codes.bpel.parameters import Parameters
from prestress_wb.core.codes.bpel.time_laws import Ageing, final_relaxation
from prestress_wb.core.model import Bed, Load, StrandRow
from tests.core.beams import at, pre_tensioned

# The shared beam, model-worked: 300 x 600, 400 mm² at z = 150, released at 7 days, mean radius 10 cm.
FCJ = 50 * 7 / (1.40 + 0.95 * 7)
RATIO = 190000 / (11000 * FCJ ** (1 / 3))
PER_FORCE, WEIGHT = 1 / 180000 + 150**2 / 5.4e9, -4.5 * 10000**2 / 8 * 150 / 5.4e9
SEATED = 1400 * 0.99 - 6 * 190000 / 10000


def relaxed(stress, hours):
    mu = stress / 1860
    return 0.015 * (hours / 1000) ** (0.75 * (1 - mu)) * np.exp((10 * mu - 7.5) / 1.1) * stress


AT_RELEASE = SEATED - 190000 * 3e-4 * 7 / 97 - relaxed(SEATED, 168)
INITIAL = AT_RELEASE - RATIO * (AT_RELEASE * 400 * PER_FORCE + WEIGHT) / (1 + RATIO * 400 * PER_FORCE)


def test_the_simple_relaxation_formula_by_class():
    found = final_relaxation(np.array([1350, 1350, 700]), 1800, np.array([2.5, 8, 2.5]), 0.3)
    assert found == pytest.approx([0.048 * 1350, 0.216 * 1350, 0])


def test_shrinkage_and_creep_laws():
    ageing = Ageing(mean_radius=20, humidity=70, steel_ratio=0.01)
    assert ageing.shrinkage == pytest.approx(30 * (6 + 8 / 7) * 1e-6 / 1.2)
    assert (ageing.spent(60), ageing.spent(np.inf), ageing.creep_progress(500)) == pytest.approx(
        (0.25, 1, 0.5)
    )
    assert ageing.creep_coefficient(25) == pytest.approx((0.4 + 0.8 * (5 / 3 + 0.5)) / 1.2)


def test_losses_in_one_step():
    results = analyse(pre_tensioned())
    shrinkage = 190000 * 3e-4 * 90 / 97
    fixed = INITIAL - shrinkage - 5 / 6 * (relaxed(INITIAL, 5e5) - relaxed(INITIAL, 168))
    creep = RATIO * (400 * PER_FORCE * (INITIAL + fixed) + 2 * WEIGHT) / (1 + RATIO * 400 * PER_FORCE)
    prestress = results.prestress
    found = at(results, [prestress.anchor_set[0], prestress.initial[0], prestress.final[0]], 5000)
    assert found == pytest.approx([SEATED, INITIAL, fixed - creep], rel=1e-5)


def test_one_phase_follows_the_creep_law_and_the_interaction():
    results = analyse(replace(pre_tensioned(), parameters=Parameters(pretension_losses="phases")))
    coefficient = (0.4 + (50 / 30 + 20 / 30) * 100 / 107) / (1 + 20 * 400 / 180000)
    creep = 190000 * (INITIAL * 400 * PER_FORCE + WEIGHT) / (11000 * 50 ** (1 / 3)) * coefficient
    shrinkage, so_far = 190000 * 3e-4 * 90 / 97, relaxed(INITIAL, 168)
    hours = np.geomspace(1, 1e3, 100000)
    equivalent = np.interp(so_far, relaxed(INITIAL + so_far, hours), hours)
    pure = relaxed(INITIAL + so_far, equivalent + 5e5 - 168) - so_far
    expected = INITIAL - shrinkage - creep - pure * (1 - 2 * (shrinkage + creep) / INITIAL)
    assert at(results, results.prestress.final[0], 5000) == pytest.approx(expected, rel=1e-5)


def test_a_phase_that_changes_nothing_changes_little_and_a_real_load_lessens_creep():
    def creep(*loads):
        results = analyse(pre_tensioned(loads=loads, parameters=Parameters(pretension_losses="phases")))
        return at(results, results.prestress.losses["Creep"][0], 5000)

    assert creep(Load(uniform=0, age=60)) == pytest.approx(creep(), rel=0.12)
    assert creep(Load(uniform=4, age=60)) < 0.8 * creep()


def test_a_long_bed_and_heat_curing():
    plain, heated = (
        analyse(pre_tensioned(tendon={"bed": Bed(length=60000, heating=rise)})).prestress for rise in (0, 40)
    )
    seated = 1386 - 19
    assert plain.anchor_set[0, 0] == pytest.approx(seated)
    name = "Shrinkage, relaxation and heat on the bed"
    faster = relaxed(seated, 144 + 24 * 1.14**40) - relaxed(seated, 168)
    assert heated.losses[name][0, 0] - plain.losses[name][0, 0] == pytest.approx(0.9 * 1.9 * 40 + faster)


def test_the_force_builds_up_over_the_short_and_the_long_transfer_length():
    results = analyse(pre_tensioned(tendon={"bed": Bed(length=10000)}))
    length = AT_RELEASE / 1860 / 0.85 * 75 * 12.9
    assert results.prestress.transfer_length[0, 0] == pytest.approx(length)
    lost = 1400 - at(results, results.prestress.initial[0], 400)
    share = 400 / (length * np.array([0.8, 1.2]))
    expected = 400 * np.array([1428 - 0.8 * lost, 1372 - 1.2 * lost]) * share * (2 - share)
    assert at(results, results.situations["transfer"].force, 400) == pytest.approx(expected)


def test_strands_near_the_end_cannot_reach_their_strength():
    results = analyse(pre_tensioned())
    pull = results.check("bending.sagging").limit.values["Fp"]
    assert at(results, pull, 400) == pytest.approx(
        400 * at(results, (results.prestress.final * results.prestress.bond(1.2))[0], 400)
    )
    assert at(results, pull, 5000) == pytest.approx(400 * 1640 / 1.15)


def test_debonding_cures_the_tension_at_the_ends():
    rows = [StrandRow(strands=6, spacing=42, offset=-100), StrandRow(strands=2, spacing=210, offset=-50)]
    sleeved = [replace(rows[0], debonded=4, debonded_length=2500), rows[1]]
    bonded, debonded = (analyse(pre_tensioned(rows=r)) for r in (rows, sleeved))
    assert at(bonded, bonded.check("stress.transfer.tension").utilisation, 1000) > 1
    assert at(debonded, debonded.check("stress.transfer.tension").utilisation, 1000) < 0.6
    forces = [at(r, r.situations["transfer"].force[0], 5000) for r in (bonded, debonded)]
    assert forces[0] == pytest.approx(forces[1], rel=1e-6)


@pytest.mark.parametrize(("strands", "debonded"), [(6, 2), (5, 2), (5, 1), (5, 3), (4, 4)])
def test_sleeves_keep_a_row_symmetric(strands, debonded):
    row = StrandRow(strands=strands, debonded=debonded, debonded_length=1000)
    sleeved, bare = row.offsets(debonded=True), row.offsets(debonded=False)
    assert (len(sleeved), len(bare), sum(sleeved), sum(bare)) == (debonded, strands - debonded, 0, 0)


def test_a_harped_row_rises_from_its_hold_downs():
    results = analyse(
        pre_tensioned(rows=[StrandRow(strands=4, harp=200)], tendon={"bed": Bed(hold_down=4000)})
    )
    assert [at(results, results.member.cables.z[0], x) for x in (0, 2000, 4000, 9000)] == pytest.approx(
        [350, 250, 150, 300]
    )
    assert results.prestress.friction[0, 0] == pytest.approx(1386 * np.exp(-0.25 * 2 * np.arctan(0.05)))


def test_too_much_compression_at_release_fails():
    rows = [StrandRow(strands=6, spacing=42, offset=offset) for offset in (-100, -50, 0, 50)]
    assert (
        analyse(pre_tensioned(rows=rows, tendon={"strand": "T15S"})).check("stress.release").status == "fail"
    )
