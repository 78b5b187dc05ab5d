"""Small beams under Eurocode 2, and the model-worked formulas that they are checked against."""

from dataclasses import replace

import numpy as np
import pytest
from structuralcodes.codes import ec2_2004 as peer

from prestress_wb.core.analysis import analyse
from prestress_wb.core.codes.ec2.parameters import Parameters
from prestress_wb.core.model import Analysis, Beam, Concrete, Model, Rectangle, StrandRow, Tendon
from tests.core.beams import straight

L, B, H, FCK = 12000, 350, 900, 45
AREA, INERTIA, MODULUS = B * H, B * H**3 / 12, B * H**2 / 6
SIZE = AREA / (B + H)
ECM, EP, ES = 22000 * 5.3**0.3, 195000, 200000
NATIONAL = Parameters(gamma_concrete=1.4, gamma_steel=1.1, alpha_cc=0.9, alpha_ct=0.85)
"""No factor is 1, so that none can be dropped unseen."""
FYD = 500 / 1.1


def fctm(fck):
    return 0.3 * fck ** (2 / 3) if fck <= 50 else 2.12 * np.log(1 + (fck + 8) / 10)


def fcd(fck):
    return 0.9 * fck / 1.4


def fctd(mean):
    return 0.85 * 0.7 * mean / 1.4


def maturity(age):
    return np.exp(0.25 * (1 - (28 / age) ** 0.5))


FCTM, FCD, FCTD = fctm(FCK), fcd(FCK), fctd(fctm(FCK))
YOUNG_FCK, YOUNG_FCTM = 53 * maturity(14) - 8, FCTM * maturity(14)
"""At transfer."""


def national(**changes):
    return replace(NATIONAL, **changes)


def member(spans=(L,), beam=None, fck=FCK, **changes):
    """A weightless rectangle."""
    fields = {
        "code": "EC2",
        "beam": Beam(spans=spans, **beam or {}),
        "section": Rectangle(width=B, height=H),
        "concrete": Concrete(fck=fck, unit_weight=0),
        "parameters": NATIONAL,
        "analysis": Analysis(intervals=16),
    }
    return Model(**fields | changes)


def run(only, *spans, **changes):
    return analyse(member(*spans, **changes), only=tuple(only.split()))


def strands(z=120, number=5, length=L, **changes):
    fields = {"strand": "T13S", "jacking_stress": 1300, "rows": [StrandRow(strands=number, spacing=55)]}
    return Tendon(kind="pre-tensioned", **fields | {"path": straight(length, z)} | changes)


def same(expected, rel=1e-6, abs=1e-6):
    return pytest.approx(expected, rel=rel, abs=abs)


def agree(found, expected, where=True, rel=1e-6, abs=1e-6):
    """On arrays that broadcast together."""
    found, expected, where = np.broadcast_arrays(found, expected, where)
    assert where.any()
    np.testing.assert_allclose(found[where], expected[where], rtol=rel, atol=abs, equal_nan=False)


def step(check, symbol):
    return np.asarray(next(each.result for each in check.steps if each.symbol == symbol))


def applies(check):
    return np.broadcast_to(np.asarray(check.applies, bool), (len(check.cases), len(check.x)))


def applies_just(check, expected):
    np.testing.assert_array_equal(applies(check), np.broadcast_to(expected, applies(check).shape))


def ids(results):
    return {check.id for check in results.checks}


def needs(results, kind):
    return [need for need in results.reinforcement.requirements if isinstance(need, kind)]


def asks(results, kind, role, area):
    """The requirements on the bars of a role that are for this area."""
    found = [need for need in needs(results, kind) if need.role == role]
    found = [need for need in found if np.allclose(need.area, area, rtol=1e-6, atol=1e-6)]
    assert found
    return found[0]


def creep(age, size=SIZE):
    drying = peer.phi_RH(size, 53, 70, peer.alpha_1(53), peer.alpha_2(53))
    return peer.phi_0(drying, peer.beta_fcm(53), peer.beta_t0(age))


def shrinkage(age, size=SIZE):
    basic = peer.eps_cd_0(4, 0.12, 53, peer.beta_RH(70))
    drying = peer.eps_cd(peer.beta_ds(age, 3, size), peer.k_h(size), basic)
    return drying + peer.eps_ca(peer.beta_as(age), peer.eps_ca_inf(FCK))


def progress(age, stressed=14, size=SIZE):
    """The share of the delayed losses that is over: the slower of creep and shrinkage."""
    delay = min(1.5 * (1 + 0.84**18) * size + 250 * (35 / 53) ** 0.5, 1500 * (35 / 53) ** 0.5)
    then, now, final = (shrinkage(time, size) for time in (stressed, age, 1e14))
    return min(((age - stressed) / (delay + age - stressed)) ** 0.3, (now - then) / (final - then))


def mean_stresses(results, size=SIZE):
    """Of the first tendon: when service begins, after all losses, and at transfer."""
    initial, final = results.prestress.initial[0], results.prestress.final[0]
    return np.array([initial - progress(90, size=size) * (initial - final), final, initial])


def built_up(results, stretch):
    """The share of the first tendon's force that bond has passed to the concrete."""
    x = results.x
    return np.minimum(
        np.minimum(x - x[0], x[-1] - x) / (stretch * results.prestress.transfer_length[0, 0]), 1
    )


def anchorage(diameter, fyk=500, mean=FCTM, eta=1.0):
    """(8.3)."""
    return diameter / 4 * fyk / 1.1 / (2.25 * eta * fctd(mean))


class Stack:
    """Rectangles as (width, foot, head), less a duct whose level may vary along the beam."""

    def __init__(self, parts=((B, 0, H),), duct=0, z=0):
        self.parts, self.duct, self.z, self.hole = parts, duct, z, np.pi * duct**2 / 4
        self.area = sum(b * (top - foot) for b, foot, top in parts) - self.hole
        self.centroid = (
            sum(b * (top**2 - foot**2) / 2 for b, foot, top in parts) - self.hole * z
        ) / self.area
        about_soffit = sum(b * (top**3 - foot**3) / 3 for b, foot, top in parts)
        self.inertia = about_soffit - self.hole * (z**2 + duct**2 / 16) - self.area * self.centroid**2

    def first_moment(self, level):
        """Of what lies above a level."""
        total = 0
        for width, foot, top in self.parts:
            low = np.clip(level, foot, top)
            total = total + width * (top - low) * ((top + low) / 2 - self.centroid)
        if not self.duct:
            return total
        radius = self.duct / 2
        angle = np.arccos(np.clip((level - self.z) / radius, -1, 1))
        segment = radius**2 * (angle - np.sin(2 * angle) / 2)
        return total - segment * (self.z - self.centroid) - 2 / 3 * (radius * np.sin(angle)) ** 3

    def stress(self, force, z, moment, level):
        """Under a tendon at z and a sagging moment."""
        bending = force * (z - self.centroid) + moment
        return force / self.area + bending * (level - self.centroid) / self.inertia


def cracked_plane(steel, force, moment, width=B, height=H):
    """Stress at the soffit and its slope, in a rectangle that takes no tension.

    `steel` holds (level, area times the modular ratio); the moment is about the soffit.
    """
    force, moment = np.broadcast_arrays(force, moment)
    low, high = 0.0 * force, height + 0.0 * force
    for _ in range(40):
        a, s, i = (
            width * (high**k - low**k) / k + sum(area * z ** (k - 1) for z, area in steel) for k in (1, 2, 3)
        )
        with np.errstate(all="ignore"):
            soffit, slope = (
                (force * i - moment * s) / (a * i - s * s),
                (moment * a - force * s) / (a * i - s * s),
            )
            axis = np.clip(np.nan_to_num(-soffit / slope), 0, height)
        low, high = np.where(slope > 0, axis, 0), np.where(slope < 0, axis, height)
    return soffit, slope
