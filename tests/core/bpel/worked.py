"""The method's formulas and plain statics, written out apart from the program, and ways to read a check."""

import math

import numpy as np

from prestress_wb.core.codes.bpel.parameters import Parameters
from prestress_wb.core.model import Analysis, Beam, Concrete, Detailing, Model, Polyline, Rectangle, Tendon

# Unusual values, so that none can be mistaken for a default or for 1.
FCK, FE, GAMMA_S, GAMMA_B = 45, 450, 1.2, 1.4
FYD, FT28 = FE / GAMMA_S, 3.3
STRESSED, IN_SERVICE = 10, 70
ANCHORAGE = FE / (4 * 0.6 * 1.5**2 * FT28)
"""In diameters."""


def parameters(**changes):
    return Parameters(**{"gamma_steel": GAMMA_S, "gamma_concrete": GAMMA_B} | changes)


def concrete(**changes):
    ages = {"stressing_age": STRESSED, "service_age": IN_SERVICE}
    return Concrete(**{"fck": FCK, "unit_weight": 0, "shrinkage": 2.5e-4} | ages | changes)


def model(width=320, height=900, span=11000, beam=None, stations=(), **changes):
    """A weightless rectangle on one span, with unequal overhangs."""
    fields = {
        "beam": Beam(**{"spans": (span,), "overhangs": (350, 500), "effective_flange": False} | (beam or {})),
        "section": Rectangle(width=width, height=height),
        "concrete": concrete(),
        "detailing": Detailing(fyk=FE),
        "parameters": parameters(),
        "analysis": Analysis(intervals=14, stations=stations),
    }
    return Model(**fields | changes)


def tendon(*points, area=900, y=0, **changes):
    """Straight between (x, z) points, with no duct."""
    fields = {"jacking_stress": 1350, "duct": 0, "anchor_set": 2}
    return Tendon(path=Polyline(points=[(x, y, z) for x, z in points]), area=area, **fields | changes)


def strands(rows, start=-350, end=11500, z=70, **changes):
    fields = {"kind": "pre-tensioned", "strand": "T13S", "jacking_stress": 1400}
    return Tendon(path=Polyline(points=[(start, 0, z), (end, 0, z)]), rows=rows, **fields | changes)


def fcj(age, fck=FCK):
    if age >= 28:
        return fck
    return fck * age / (4.76 + 0.83 * age if fck <= 40 else 1.40 + 0.95 * age)


def ftj(age, fck=FCK):
    return 0.6 + 0.06 * fcj(age, fck)


def eij(age, fck=FCK):
    return 11000 * fcj(age, fck) ** (1 / 3)


def bar(diameter):
    return math.pi * diameter**2 / 4


def mean_radius(section):
    """Of a rectangle, in cm."""
    return section.width * section.height / (2 * (section.width + section.height)) / 10


def pm(results, age=math.inf):
    """(cable, station): the mean stress in a rectangular beam, whose delayed losses follow r(t)."""
    prestress = results.prestress
    if age == math.inf:
        return prestress.final
    days = np.maximum(age - results.member.ages, 0)
    share = days / (days + 9 * mean_radius(results.model.section))
    return prestress.after(age) - share * (prestress.initial - prestress.final)


def p1(results, age=math.inf):
    jacking = results.prestress.jacking
    return 1.02 * jacking - 0.8 * (jacking - pm(results, age))


def p2(results, age=math.inf):
    jacking = results.prestress.jacking
    return 0.98 * jacking - 1.2 * (jacking - pm(results, age))


def built_up(distance, length):
    """The share of a strand's force at a distance from its end."""
    u = np.clip(distance / length, 0, 1)
    return u * (2 - u)


def sided(results):
    """The stations, each of a pair moved a hair to its own side, and the two ends inwards."""
    x = results.x
    same = np.diff(x) == 0
    return x + 1e-4 * (np.append(True, same) * 1.0 - np.append(same, True))


def past(results, x, way):
    """The station at x, on the side of `way` where there are two."""
    return int(np.abs(sided(results) - (x + way * 1e-4)).argmin())


def between(results, first, second):
    x = sided(results)
    return (x >= min(first, second)) & (x <= max(first, second))


def statics(results, load):
    """Shear, moment and both reactions of a single span under one load."""
    x, beam = results.x, results.model.beam
    span, side = beam.spans[0], sided(results)
    if load.point is not None:
        total, centre = load.point, load.at
        passed, lever = total * (side > centre), x - centre
    else:
        start = beam.start if load.start is None else load.start
        end = beam.end if load.end is None else load.end
        total, centre = load.uniform * (end - start), (start + end) / 2
        reached = np.clip(x, start, end)
        passed, lever = load.uniform * (reached - start), x - (start + reached) / 2
    right = total * centre / span
    left = total - right
    shear = left * (side > 0) + right * (side > span) - passed
    moment = left * np.maximum(x, 0) + right * np.maximum(x - span, 0) - passed * lever
    return shear, moment, np.array([left, right])


def design(results, loads, part=0):
    """The greatest and the least ultimate value of one part of `statics`, with one variable load at most."""
    greatest = least = 0
    for load in loads:
        value = statics(results, load)[part]
        high, low = (1.35, 1) if load.case == "permanent" else (1.5, 0)
        greatest = greatest + np.maximum(high * value, low * value)
        least = least + np.minimum(high * value, low * value)
    return np.array([greatest, least])


def every(check, values):
    return np.broadcast_to(values, (len(check.cases), len(check.x)))


def shown(check, symbol):
    """(case, station): the result of a step, the demand or the limit, or else a value in one of them."""
    formulas = (*check.steps, check.demand, check.limit)
    found = {name: value for formula in formulas for name, value in formula.values.items()}
    return every(check, (found | {formula.symbol: formula.result for formula in formulas})[symbol])


def where(check):
    return every(check, check.applies).astype(bool)


def case(check, *words):
    (row,) = (row for row, name in enumerate(check.cases) if all(word in name for word in words))
    return row


def ids(results):
    return {check.id for check in results.checks}


def needs(results, kind, **fields):
    """What the code asks of the bars."""
    return [
        need
        for need in results.reinforcement.requirements
        if isinstance(need, kind) and all(getattr(need, name) == value for name, value in fields.items())
    ]


def same(found, expected, rel=1e-6, tiny=1e-7):
    """`expected` is broadcast to what was found."""
    found = np.asarray(found, float)
    assert found.size
    expected = np.broadcast_to(np.asarray(expected, float), found.shape)
    np.testing.assert_allclose(found, expected, rtol=rel, atol=tiny)


def printed_right(check):
    """Each printed formula gives its result, at the worst station and a few others."""
    names = {name: getattr(math, name) for name in ("sqrt", "exp", "sin", "cos", "tan", "atan2", "pi")}
    for station in {check.telling_station, *np.flatnonzero(np.isfinite(check.utilisation))[::5].tolist()}:
        for formula in check.workings(station):
            if formula.expression and formula.symbol != "u":
                same(eval(formula.expression, names | formula.values), formula.result)
