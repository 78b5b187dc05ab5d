"""Factors on loads, limits on normal stress, effective flanges and the rules for tendons."""

import numpy as np
import pytest

from prestress_wb.core.analysis import analyse
from prestress_wb.core.codes.bpel.combinations import service_factors, ultimate_factors
from prestress_wb.core.codes.bpel.flanges import effective_overhangs
from prestress_wb.core.model import Bars, Beam, Load, StrandRow, Support, Topping, Traffic
from tests.core.bpel.worked import (
    FT28,
    concrete,
    design,
    fcj,
    ftj,
    ids,
    model,
    parameters,
    same,
    shown,
    strands,
    tendon,
)

LINE = (-350, 300), (11500, 300)
OWN = parameters(gamma_variable=1.6, gamma_accompanying=1.25, road_service=1.15, road_ultimate=1.1)


def variable(category=None, **changes):
    return Load(case="variable", uniform=1, category=category, **changes)


@pytest.mark.parametrize(
    ("load", "psi", "in_service", "at_failure"),
    [
        (variable(), (0.77, 0.6, 0), 1, 1),
        (variable("snow"), (0.5, 0.2, 0), 1, 1),
        (variable("storage"), (1, 0.9, 0.8), 1, 1),
        *(
            (variable(floor), (0.77, 0.75, 0.65), 1, 1)
            for floor in (
                "offices",
                "dwellings",
                "congregation",
                "shopping",
                "light vehicles",
                "heavy vehicles",
            )
        ),
        (variable("offices", psi0=0.4, psi1=0.3, psi2=0.2), (0.4, 0.3, 0.2), 1, 1),
        (Traffic(system="A", psi2=0.1), (0.77, 0.6, 0.1), 1.15, 1.1),
        (Traffic(system="Bc"), (0.77, 0.6, 0), 1.15, 1.1),
        (Traffic(system="LM1"), (0.77, 0.6, 0), 1, 1),
        (Traffic(axles=[1e5]), (0.77, 0.6, 0), 1, 1),
    ],
)
def test_factors_on_a_leading_and_an_accompanying_load(load, psi, in_service, at_failure):
    found = {**service_factors(OWN), "ultimate": ultimate_factors(OWN)}
    expected = {
        "rare": in_service * np.array([1, psi[0]]),
        "frequent": in_service * np.array(psi[1:]),
        "quasi_permanent": in_service * psi[2],
        "ultimate": at_failure * np.array([1.6, 1.25 * psi[0]]),
    }
    for name, factors in found.items():
        same([factors.leading(load), factors.accompanying(load)], expected[name])


def test_the_ultimate_combination():
    loads = [Load(uniform=12), Load(point=-30e3, at=4000), variable(start=2000, end=11000)]
    results = analyse(model(loads=loads), only=("stress.",))
    same(results.ultimate_moment.moment, design(results, loads, 1), tiny=1)


@pytest.mark.parametrize(
    ("load", "warned"),
    [
        (variable(), True),
        (variable(psi1=0.5), True),
        (variable(psi2=0.2), True),
        (variable(psi1=0.5, psi2=0.2), False),
        (variable("offices"), False),
        (Load(uniform=1), False),
    ],
)
def test_a_load_that_takes_the_factors_of_bridges_is_pointed_out(load, warned):
    warnings = analyse(model(loads=[load]), only=("stress.",)).warnings
    assert any("road bridges" in warning for warning in warnings) == warned


def limits(results, situation, kinds=("compression", "tension", "cover")):
    names = [f"stress.{situation}.{kind}" for kind in kinds]
    return [results.check(name).limit.result if name in ids(results) else None for name in names]


@pytest.mark.parametrize(
    ("number", "table"),
    [
        (1, [(0, None)] * 4),
        (2, [(-1.5, -0.7), (-1.5, -1), (-1.5, 0), (-1.5, 0)]),
        (3, [(None, None), (None, None), (None, None), (None, 0)]),
    ],
)
def test_the_limits_by_class(number, table):
    results = analyse(model(beam={"verification_class": number}, tendons=[tendon(*LINE)]), only=("stress.",))
    situations = ("transfer", 10, 0.6), ("rare", 28, 0.6), ("frequent", 28, 0.6), ("quasi_permanent", 28, 0.5)
    for (name, age, share), tensions in zip(situations, table, strict=True):
        expected = [share * fcj(age), *(None if k is None else k * ftj(age) for k in tensions)]
        assert limits(results, name) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("age", "changes", "share", "scale"),
    [
        (2.9, {}, 0.55, 1),
        (3, {}, 0.6, 1),
        (2, {"young_compression": 0.45}, 0.45, 1),
        (2, {"factory": True}, 2 / 3, 1),
        (10, {"factory": True, "mean_prestress": True}, 2 / 3, 0.9),
    ],
)
def test_compression_in_young_concrete_and_in_the_factory(age, changes, share, scale):
    beam = model(
        tendons=[tendon(*LINE)], concrete=concrete(stressing_age=age), parameters=parameters(**changes)
    )
    results = analyse(beam, only=("stress.",))
    found = [limits(results, name)[0] for name in ("transfer", "rare", "quasi_permanent")]
    same(found, scale * np.array([share * fcj(age), 0.6 * 45, 0.5 * 45]))


def test_the_topping_has_the_limits_of_its_own_concrete_at_its_own_age():
    beam = model(
        tendons=[tendon(*LINE)],
        topping=Topping(width=900, thickness=140, fck=25, age=40),
        loads=[Load(uniform=3, age=46)],
        parameters=parameters(factory=True),
    )
    results, kinds = analyse(beam, only=("stress.",)), ("topping_compression", "topping_tension")
    assert limits(results, "transfer", kinds) == limits(results, "topping", kinds) == [None, None]
    same(limits(results, "loading_1", kinds), [0.6 * fcj(6, 25), -1.5 * ftj(6, 25)])
    same(limits(results, "rare", kinds), [15, -1.5 * 2.1])
    same(limits(results, "quasi_permanent", kinds), [12.5, -1.5 * 2.1])
    same(limits(results, "rare")[1], -1.5 * FT28)


@pytest.mark.parametrize(
    ("overhangs", "kinds", "allowances"),
    [
        ((600, 1400), ("pinned",) * 3, (30, 550, 70)),
        ((600, 0), ("fixed", "pinned", "pinned"), (9600 / 40, 550, 0)),
        ((0, 700), ("pinned", "pinned", "fixed"), (0, 550, 13700 / 40)),
        ((10000, 15000), ("pinned",) * 3, (19000 / 40, 550, 28000 / 40)),
        ((0, 0), ("pinned", "pinned", "free"), (0, 550, np.inf)),
    ],
)
def test_effective_overhangs(overhangs, kinds, allowances):
    beam = Beam(spans=(9000, 13000), overhangs=overhangs, supports=[Support(kind=kind) for kind in kinds])
    x = np.linspace(-overhangs[0], 22000 + overhangs[1], 398)
    axial, bending = effective_overhangs(beam, x)
    same(axial, 2 / 3 * np.minimum(x - x[0], x[-1] - x))
    reach = [2 / 3 * abs(x - node) + more for node, more in zip((0, 9000, 22000), allowances, strict=True)]
    same(bending, np.min([np.where(x < 9000, 900, 1300), *reach], axis=0))


def test_cover_and_spacing_of_ducts():
    tendons = [
        tendon((-350, 300), (11500, 300), y=y, area=300, duct=duct) for y, duct in ((-80, 70), (80, 35))
    ]
    results = analyse(model(beam={"cover": 40}, tendons=tendons), only=("layout.",))
    cover, spacing = results.check("layout.cover"), results.check("layout.spacing")
    same(shown(cover, "cmin"), [[70], [40]])
    same(shown(cover, "cexp"), 40)
    same(spacing.limit.result, 70)


def test_cover_and_spacing_of_strands():
    beam = model(
        beam={"cover": 10},
        tendons=[strands([StrandRow(strands=2)])],
        parameters=parameters(strand_spacing=2.5),
    )
    results = analyse(beam, only=("layout.",))
    same(shown(results.check("layout.cover"), "cmin"), 10)
    same(shown(results.check("layout.cover"), "D"), 0)
    same(results.check("layout.spacing").limit.result, 2.5 * 12.9)


def test_a_layer_of_bars_needs_its_diameter_as_cover():
    bars = [Bars(number=2, diameter=40, z=80), Bars(number=2, diameter=12, z=820)]
    same(
        shown(analyse(model(bars=bars), only=("layout.",)).check("layout.layer_cover"), "cmin"), [[40], [30]]
    )


@pytest.mark.parametrize(
    ("share", "wobble", "warned"),
    [
        (0.549, 0, True),
        (0.551, 0, False),
        (0.749, 0, False),
        (0.751, 0, True),
        (0.56, 4e-6, True),
        (0.76, 4e-6, True),
    ],
)
def test_the_range_of_the_relaxation_formula(share, wobble, warned):
    steel = tendon(*LINE, jacking_stress=share * 1860, wobble=wobble, anchor_set=0)
    warnings = analyse(model(tendons=[steel]), only=("stress.",)).warnings
    assert any("0.55 to 0.75" in warning for warning in warnings) == warned


def test_strands_have_no_such_range():
    beam = model(tendons=[strands([StrandRow(strands=2)], jacking_stress=900)])
    assert not any("0.55 to 0.75" in warning for warning in analyse(beam, only=("stress.",)).warnings)
