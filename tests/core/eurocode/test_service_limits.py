"""The forces and stress limits of 5.10 and 7.2, and the rules for the tendons themselves."""

import numpy as np
import pytest

from prestress_wb.core.model import Bars, Bed, Concrete, Load, Rectangle, Tendon, Topping
from tests.core.beams import lossless, straight
from tests.core.eurocode.worked import (
    ECM,
    EP,
    FCK,
    NATIONAL,
    YOUNG_FCK,
    YOUNG_FCTM,
    H,
    L,
    Stack,
    agree,
    built_up,
    fctm,
    mean_stresses,
    national,
    run,
    same,
    strands,
)

SHARES = national(transfer_compression=0.65, characteristic_compression=0.7, highest_lasting_compression=0.55)


def limits(results, kind):
    return {c.id.split(".")[1]: float(c.limit.result) for c in results.checks if c.id.endswith(f".{kind}")}


@pytest.mark.parametrize(("parameters", "share"), [(NATIONAL, 1), (national(transfer_tension=0.6), 0.6)])
def test_tension_at_transfer_is_limited_by_the_strength_of_that_day(parameters, share):
    results = run("stress.", tendons=[lossless(straight(L, 200), 1000e3)], parameters=parameters)
    assert limits(results, "tension") == same({"transfer": -share * YOUNG_FCTM})
    agree(
        results.check("stress.transfer.tension").utilisation,
        -Stack().stress(1100e3, 200, 0, H) / (share * YOUNG_FCTM),
    )


def test_a_beam_with_no_tendon_may_crack_at_any_age():
    assert not limits(run("stress.", loads=[Load(uniform=30, age=0)]), "tension")


@pytest.mark.parametrize(
    ("exposure", "share", "decompressed"),
    [("XC1", 1, []), ("XC3", 1, ["quasi_permanent"]), ("XD1", 0.7, ["frequent"])],
)
def test_limits_by_combination(exposure, share, decompressed):
    results = run(
        "stress.",
        tendons=[lossless(straight(L, 300), duct=60)],
        beam={"exposure": exposure},
        parameters=SHARES,
    )
    expected = {
        "transfer": 0.65 * YOUNG_FCK,
        "rare": share * FCK,
        "frequent": share * FCK,
        "quasi_permanent": 0.55 * FCK,
    }
    assert limits(results, "compression") == same(expected)
    assert limits(results, "cover") == dict.fromkeys(decompressed, 0)
    for id in decompressed:
        stress = results.situations[id].stress
        agree(results.check(f"stress.{id}.cover").demand.result, np.vstack([stress(355), stress(245)]))


def test_a_topping_has_limits_at_its_own_age_once_it_has_hardened():
    topping, concrete = Topping(width=900, thickness=150, fck=28, age=40), Concrete(fck=FCK, cement="R")
    results = run(
        "stress.", topping=topping, concrete=concrete, loads=[Load(uniform=5, age=47)], parameters=SHARES
    )
    young, service = np.exp(-0.2), ("rare", "frequent", "quasi_permanent")
    assert limits(results, "topping_tension") == same(
        {"loading_1": -young * fctm(28)} | dict.fromkeys(service, -fctm(28))
    )
    expected = {
        "loading_1": 0.65 * (36 * young - 8),
        "rare": 28,
        "frequent": 28,
        "quasi_permanent": 0.55 * 28,
    }
    assert limits(results, "topping_compression") == same(expected)
    assert results.member.sections.topping_ratio == same((36 / 53) ** 0.3)


@pytest.mark.parametrize(
    ("kind", "scatter"), [("post-tensioned", 0.1), ("unbonded", 0.05), ("external", 0.05)]
)
def test_upper_and_lower_forces_in_service(kind, scatter):
    results = run("stress.", tendons=[lossless(straight(L, 300), kind=kind)])
    early, final, _ = 1500 * mean_stresses(results)
    agree(results.situations["rare"].force, [(1 + scatter) * early] * 2 + [(1 - scatter) * final] * 2)


def test_creep_sets_the_pace_of_the_losses_in_a_thin_beam():
    size = 100 * 150 / 250
    results = run(
        "stress.",
        (3000,),
        section=Rectangle(width=100, height=150),
        tendons=[lossless(straight(3000, 75), 60e3)],
    )
    agree(results.situations["rare"].force[0], 1.1 * 50 * mean_stresses(results, size)[0])


@pytest.mark.parametrize(
    ("proof", "jacking", "initial"), [(1500, 0.9 * 1500, 0.85 * 1500), (1700, 0.8 * 1860, 0.75 * 1860)]
)
def test_stress_at_the_jack_and_after_each_tendons_own_transfer(proof, jacking, initial):
    tendons = [lossless(straight(L, z), fp01=proof, stressing_age=age) for z, age in ((350, 14), (550, 40))]
    results = run("layout.", tendons=tendons)
    agree(results.check("layout.jacking_stress").utilisation, 1200 / jacking)
    agree(results.check("layout.initial_stress").limit.result, initial)
    agree(results.check("layout.initial_stress").demand.result, 1200)


def test_a_strand_is_checked_on_the_longest_bed_and_the_shortest_transmission():
    results = run("layout.", tendons=[strands()])
    known = run("layout.", tendons=[strands(bed=Bed(length=2e5))])
    agree(
        results.check("layout.initial_stress").demand.result, known.prestress.initial * built_up(known, 0.8)
    )


@pytest.mark.parametrize(
    ("tendon", "beam", "aggregate", "cover"),
    [
        (strands(), {}, 20, 1.5 * 12.9 + 7),
        (strands(form="wire"), {}, 40, 2.5 * 12.9 + 5 + 7),
        (strands(), {"exposure": "XD2"}, 40, 50 + 7),
        (strands(), {"cover": 45}, 20, 45),
        (lossless(straight(L, 300), duct=70), {}, 20, 70 + 7),
        (lossless(straight(L, 300), duct=100), {}, 20, 80 + 7),
    ],
)
def test_cover_to_tendons(tendon, beam, aggregate, cover):
    parameters = national(cover_deviation=7, aggregate=aggregate)
    results = run(
        "layout.cover", tendons=[tendon], beam={"exposure": "X0", "cover": 15} | beam, parameters=parameters
    )
    agree(results.check("layout.cover").limit.result, cover)


@pytest.mark.parametrize(
    ("size", "aggregate", "clear"),
    [("T15S", 20, 31.4), ("T9", 10, 20), ("T9", 25, 30), (40, 20, 50), (70, 20, 70), (40, 60, 65)],
)
def test_clear_spacing_of_strands_and_ducts(size, aggregate, clear):
    tendons = (
        [strands(strand=size)]
        if isinstance(size, str)
        else [lossless(straight(L, 300, y), 500e3, duct=size) for y in (-70, 70)]
    )
    results = run("layout.spacing", tendons=tendons, parameters=national(aggregate=aggregate))
    agree(results.check("layout.spacing").limit.result, clear)


def test_cover_to_layers_of_bars():
    bars = [Bars(number=2, diameter=size, z=z) for size, z in ((32, 70), (12, 830))]
    results = run("layout.", bars=bars, parameters=national(cover_deviation=7))
    agree(results.check("layout.layer_cover").limit.result, [[39], [32]])


@pytest.mark.parametrize(
    ("steel", "modulus"), [({}, 195000), ({"form": "wire"}, 205000), ({"modulus": 190000}, 190000)]
)
def test_the_modulus_of_the_steel(steel, modulus):
    results = run("durability.", tendons=[Tendon(area=500, path=straight(L, 300), **steel)])
    agree(results.prestress.modulus, modulus)
    assert results.member.sections.steel_ratio == same(EP / ECM)
