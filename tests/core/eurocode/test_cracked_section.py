"""Stresses, crack widths (7.3.4) and fatigue (6.8) on the cracked section, in sagging and in hogging."""

import numpy as np
import pytest

from prestress_wb.core.model import Bars, Load, Topping
from prestress_wb.core.reinforcement.requirements import Lengthwise
from tests.core.beams import lossless, straight
from tests.core.eurocode.worked import (
    ECM,
    EP,
    ES,
    FCD,
    FCK,
    FCTM,
    MODULUS,
    NATIONAL,
    B,
    H,
    L,
    Stack,
    agree,
    anchorage,
    applies,
    applies_just,
    built_up,
    cracked_plane,
    creep,
    fcd,
    ids,
    maturity,
    mean_stresses,
    national,
    needs,
    run,
    strands,
)

BRIEF, LASTING = ES / ECM, ES / ECM * (1 + creep(14))
PSI = {"rare": 1, "frequent": 0.7, "quasi_permanent": 0.6}


def bar_area(number, diameter):
    return number * np.pi * diameter**2 / 4


class Case:
    """Levels are distances from the face in tension; `layers` holds (distance, number, diameter)."""

    def __init__(self, sense, g, q, layers=(), tendon=None, distance=0, only="crack. stress.", **changes):
        self.sense, self.g, self.q, self.distance = sense, g, q, distance
        self.bars = [(a, bar_area(number, size)) for a, number, size in layers]
        bars = [Bars(z=self.level(a), number=number, diameter=size, fyk=450) for a, number, size in layers]
        loads = [Load(uniform=sense * g), Load(case="variable", uniform=sense * q, category="shopping")]
        tendons = [tendon(self.level(distance))] if tendon else []
        changes = {"parameters": national(fatigue=True)} | changes
        self.results = run(only, bars=bars, loads=loads, tendons=tendons, **changes)
        self.unit = self.results.x * (L - self.results.x) / 2
        self.force = self.results.situations["rare"].force
        self.bonded = tendons[0].steel_area * tendons[0].bonded if tendons else 0
        if tendons and tendons[0].pretensioned:
            self.bonded = self.bonded * built_up(self.results, 1.2)
        self.precompression = Stack().stress(self.force, distance, g * self.unit, distance)
        self.opened = (self.uncracked("rare", 0) < -FCTM).any(axis=0)

    def level(self, distance):
        return distance if self.sense > 0 else H - distance

    def uncracked(self, id, distance):
        return self.results.situations[id].stress(self.level(distance))

    def stretched(self, id):
        return self.uncracked(id, 0) < -1e-6

    def cracked(self, id):
        return self.opened & self.stretched(id)

    def stress(self, id, ratio, distance):
        """The tendon pulls with the force that it has when the concrete beside it is decompressed."""
        loads = np.tile([self.g + PSI[id] * self.q, self.g][:: self.sense], 2)
        force = self.force + EP / ECM * self.bonded * self.precompression
        steel = [(a, ratio * area) for a, area in (*self.bars, (self.distance, self.bonded))]
        face, slope = cracked_plane(steel, force, force * self.distance + np.outer(loads, self.unit))
        return face + slope * distance

    def tension_depth(self, id):
        face, far = (self.stress(id, LASTING, distance) for distance in (0, H))
        with np.errstate(all="ignore"):
            return H * face / (face - far)

    def width(self, id, outer, centre, steel, diameter, k1=0.8, close=True):
        depth = self.tension_depth(id)
        height = np.minimum(2.5 * centre, depth / 3)
        stress, rho = -LASTING * self.stress(id, LASTING, np.minimum(outer, height)), steel / (B * height)
        strain = np.maximum(stress - 0.4 * FCTM / rho * (1 + BRIEF * rho), 0.6 * stress) / ES
        return strain * (
            3.4 * (outer - diameter / 2) + k1 * 0.5 * 0.425 * diameter / rho if close else 1.3 * depth
        )

    def extremes(self, distance):
        """Under the frequent loads, as (case of prestress, station)."""
        stress = np.where(
            self.stretched("frequent"),
            self.stress("frequent", BRIEF, distance),
            self.uncracked("frequent", distance),
        )
        return np.maximum(stress[::2], stress[1::2]), np.minimum(stress[::2], stress[1::2])

    def swing(self, distance):
        return BRIEF * np.subtract(*self.extremes(distance)).max(axis=0)


def grouted(z, force=600e3, **changes):
    return lossless(straight(L, z), force, **changes)


@pytest.fixture(scope="module", params=[1, -1], ids=["sagging", "hogging"])
def partial(request):
    """Bars and a grouted tendon near one face, and bars near the other."""
    return Case(request.param, 19, 24, [(50, 4, 20), (840, 2, 12)], grouted, 110)


def test_stresses_of_the_concrete_and_the_bars(partial):
    results, cracked = partial.results, partial.cracked("rare")
    assert cracked.any() and (partial.stretched("rare") & ~cracked).any()
    for id, share in (("rare", 1), ("quasi_permanent", 0.6)):
        check = results.check(f"crack.{id}.concrete")
        agree(check.demand.result, partial.stress(id, BRIEF, H), partial.cracked(id))
        agree(check.limit.result, share * FCK)
        agree(applies(check), partial.cracked(id), partial.uncracked(id, H) > 0)
    bars = results.check("crack.rare.bars")
    expected = np.vstack([-LASTING * partial.stress("rare", LASTING, a) for a in (50, 840)])
    # The solver leaves the cracked concrete a trace of stiffness.
    agree(bars.demand.result, expected, np.tile(cracked, (2, 1)), abs=1e-4)
    agree(bars.limit.result, 0.8 * 450)
    agree(applies(bars), np.tile(cracked, (2, 1)), np.tile(partial.uncracked("rare", H) > 0, (2, 1)))


def test_a_tendon_gains_stress_before_and_after_cracking(partial):
    check = partial.results.check("stress.rare.tendons")
    before = EP / ECM * (partial.precompression - partial.uncracked("rare", 110))
    after = EP / ECM * partial.precompression - LASTING * partial.stress("rare", LASTING, 110)
    mean = mean_stresses(partial.results)[[0, 0, 1, 1]]
    expected = mean + np.where(partial.cracked("rare"), after, before)
    agree(check.demand.result, expected, partial.uncracked("rare", H) > 0)
    agree(check.limit.result, 0.75 * 1860)
    assert applies(check).all()


def test_a_crack_must_stay_clear_of_the_tendon(partial):
    check, cracked = (
        partial.results.check("crack.quasi_permanent.decompression"),
        partial.cracked("quasi_permanent"),
    )
    edge = 110 - (500 / np.pi) ** 0.5 - 25
    agree(check.demand.result, -partial.stress("quasi_permanent", BRIEF, edge), cracked)
    assert (check.limit.result, check.status) == (0, "fail")


def test_crack_width_with_bars_and_a_tendon(partial):
    check, bars = partial.results.check("crack.frequent.width"), bar_area(4, 20)
    steel = bars + 500 * 0.5 * 20 / (1.6 * 500**0.5)
    expected = partial.width("frequent", 50, (bars * 50 + 500 * 110) / (bars + 500), steel, 20)
    agree(
        check.demand.result, expected, partial.cracked("frequent") & (partial.tension_depth("frequent") > 330)
    )
    assert check.limit.result == 0.2 and "crack.quasi_permanent.width" not in ids(partial.results)


def test_fatigue_of_bars_and_tendons(partial):
    bars, tendons = (partial.results.check(f"stress.fatigue.{kind}") for kind in ("bars", "tendons"))
    area = bar_area(4, 20) + bar_area(2, 12)
    eta = (area + 500) / (area + 500 * (0.5 * 20 / (1.6 * 500**0.5)) ** 0.5)
    where = (partial.uncracked("frequent", H) > 0).all(axis=0)
    agree(bars.demand.result, [eta * partial.swing(a) for a in (50, 840)], where)
    agree(tendons.demand.result, partial.swing(110), where)
    for check in (bars, tendons):
        agree(applies(check), partial.stretched("frequent").any(axis=0), where)


@pytest.mark.parametrize(("fck", "cap"), [(50, 0.9), (51, 0.8)])
def test_fatigue_of_the_concrete(fck, cap):
    """A beam that stays compressed, so heavily that both parts of the limit govern."""
    parameters = national(fatigue=True, fatigue_concrete=0.8)
    case = Case(
        1, 15, 20, [(50, 2, 16)], lambda z: grouted(z, 6000e3), 440, "stress.", fck=fck, parameters=parameters
    )
    strength = 0.8 * maturity(90) * fcd(fck) * (1 - fck / 250)
    most, least = (np.vstack(each) for each in zip(case.extremes(H), case.extremes(0), strict=True))
    check, allowed = case.results.check("stress.fatigue.concrete"), 0.5 + 0.45 * least / strength
    assert allowed.min() < cap < allowed.max()
    agree(check.demand.result, most)
    agree(check.limit.result, strength * np.minimum(allowed, cap))
    assert not {"stress.fatigue.bars", "stress.fatigue.tendons"} & ids(case.results)


def test_a_cracked_face_has_no_compression_to_its_credit(partial):
    check, strength = partial.results.check("stress.fatigue.concrete"), 0.85 * maturity(90) * FCD * 0.82
    faces = [partial.extremes(partial.level(z)) for z in (H, 0)]
    most, least = (np.maximum(np.vstack(each), 0) for each in zip(*faces, strict=True))
    where = (partial.uncracked("frequent", H) > 0).all(axis=0)
    agree(check.demand.result, most, where)
    agree(check.limit.result, np.minimum(0.5 * strength + 0.45 * least, 0.9 * strength), where)


def test_bars_never_take_less_than_their_share_and_each_steel_has_its_own_range():
    parameters = national(fatigue_bar_range=60, fatigue_tendon_range=85)
    changes = {"beam": {"use": "road bridge"}, "parameters": parameters}
    case = Case(1, 19, 24, [(50, 3, 25)], lambda z: strands(z, 3), 110, "stress.", **changes)
    bars, tendons = (case.results.check(f"stress.fatigue.{kind}") for kind in ("bars", "tendons"))
    agree(bars.demand.result, case.swing(50), np.abs(case.results.x - L / 2) < 4000)
    assert (bars.limit.result, tendons.limit.result) == (60, 85)
    building = Case(1, 19, 24, [(50, 3, 25)], only="stress.", parameters=NATIONAL)
    assert not any("fatigue" in id for id in ids(building.results))


@pytest.mark.parametrize("sense", [1, -1])
def test_crack_width_with_several_layers_of_bars(sense):
    """The third layer lies within hc,ef once the second has deepened it; the fourth does not."""
    layers = [(50, 3, 20), (100, 4, 12), (145, 2, 10), (300, 2, 16), (850, 2, 12)]
    case = Case(sense, 14, 12, layers, only="crack.")
    areas = np.array([bar_area(number, size) for _, number, size in layers[:3]])
    diameter = (3 * 20**2 + 4 * 12**2 + 2 * 10**2) / (3 * 20 + 4 * 12 + 2 * 10)
    expected = case.width("quasi_permanent", 50, areas @ [50, 100, 145] / areas.sum(), areas.sum(), diameter)
    check = case.results.check("crack.quasi_permanent.width")
    agree(check.demand.result, expected, case.cracked("quasi_permanent"))
    applies_just(check, case.cracked("quasi_permanent"))
    assert check.limit.result == 0.3 and "crack.frequent.width" not in ids(case.results)


@pytest.mark.parametrize(
    ("outer", "behind", "close"), [(35.5, 45, True), (34.5, 45, False), (34.5, 18, True)]
)
def test_bars_are_close_up_to_five_times_their_distance_from_the_face(outer, behind, close):
    """Bars within a diameter of the outer ones count as in their row."""
    case = Case(1, 14, 12, [(outer, 2, 20), (outer + behind, 2, 20)], only="crack.")
    expected = case.width("quasi_permanent", outer, outer + behind / 2, bar_area(4, 20), 20, close=close)
    agree(
        case.results.check("crack.quasi_permanent.width").demand.result,
        expected,
        case.cracked("quasi_permanent"),
    )


@pytest.mark.parametrize(("distance", "number", "close"), [(60, 5, True), (30, 2, False), (260, 5, True)])
def test_crack_width_with_strands_alone(distance, number, close):
    case = Case(1, 4 + 3 * number, 4 * number, (), lambda z: strands(z, number), distance, "crack.")
    expected = case.width("frequent", distance, distance, 0.6 * 100 * number, 1.75 * 12.9 / 3, 1.6, close)
    where = case.cracked("frequent") & (case.tension_depth("frequent") > distance)
    agree(case.results.check("crack.frequent.width").demand.result, expected, where)


def test_an_unbonded_tendon_neither_holds_a_crack_nor_gains_stress():
    case = Case(1, 19, 24, [(50, 4, 20)], lambda z: grouted(z, kind="unbonded"), 110)
    results, id = case.results, "quasi_permanent"
    where = case.cracked(id) & (case.tension_depth(id) > 50)
    agree(
        results.check(f"crack.{id}.width").demand.result, case.width(id, 50, 50, bar_area(4, 20), 20), where
    )
    agree(results.check("stress.rare.tendons").demand.result, mean_stresses(results)[[0, 0, 1, 1]], where)
    assert not {"crack.frequent.width", f"crack.{id}.decompression", "stress.fatigue.tendons"} & ids(results)


def test_a_crack_that_reaches_no_steel_opens_by_the_strain_at_the_face():
    case = Case(1, 14, 22, (), lambda z: grouted(z, 2400e3), 440, "crack.")
    depth = case.tension_depth("frequent")
    expected = -1.3 * depth * LASTING * case.stress("frequent", LASTING, 0) / ES
    agree(
        case.results.check("crack.frequent.width").demand.result,
        expected,
        case.cracked("frequent") & (depth < 440),
    )


@pytest.mark.parametrize(("share", "cracks"), [(0.995, False), (1.005, True)])
def test_a_section_cracks_at_fctm(share, cracks):
    results = run(
        "crack.", loads=[Load(uniform=share * FCTM * MODULUS * 8 / L**2)], bars=[Bars(area=900, z=60)]
    )
    assert ("crack.rare.bars" in ids(results)) == cracks


def test_cut_bars_count_as_far_as_they_are_anchored():
    bars = [Bars(area=1500, z=60), Bars(area=2000, z=110, diameter=32, start=2500, end=8000)]
    results = run("crack.", loads=[Load(uniform=30)], bars=bars)
    x, check = results.x, results.check("crack.rare.bars")
    moment, share = 15 * x * (L - x), np.clip(np.minimum(x - 2500, 8000 - x) / anchorage(32), 0, 1)
    face, slope = cracked_plane([(60, LASTING * 1500), (110, LASTING * 2000 * share)], 0.0, moment)
    cracked = moment > FCTM * MODULUS
    agree(check.demand.result[0], -LASTING * (face + 60 * slope), cracked)
    applies_just(check, [cracked] * 4 + [cracked & (share > 0)] * 4)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({}, "no equilibrium"),
        ({"topping": Topping(width=B, thickness=100), "bars": [Bars(area=2000, z=60)]}, "a topping"),
    ],
)
def test_a_crack_that_cannot_be_worked_out_is_never_a_pass(changes, words):
    results = run("crack. deflection.", loads=[Load(uniform=30)], **changes)
    for id in ("crack.rare.concrete", "deflection.long_term"):
        assert results.check(id).status == "not checked" and words in results.check(id).reason


def test_more_bars_are_asked_for_where_the_cracks_are_too_wide():
    results = run("crack.", loads=[Load(uniform=20)], bars=[Bars(number=4, diameter=20, z=60)])
    width = results.check("crack.quasi_permanent.width").utilisation
    assert results.check("crack.rare.bars").worst < 1 < np.nanmax(width)
    more = [
        need
        for need in needs(results, Lengthwise)
        if need.role == "bottom" and need.area.max() > bar_area(4, 20)
    ]
    agree(more[0].area > 0, np.nan_to_num(width) > 1)
