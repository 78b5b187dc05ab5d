"""BPEL's stirrups along the span."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from prestress_wb.core.arrays import Array
from prestress_wb.core.check import Check, Formula
from prestress_wb.core.codes.bpel.shear import ULTIMATE_CLAUSE, Shear
from prestress_wb.core.codes.bpel.state import State
from prestress_wb.core.codes.common.steel import Finding, steel_check
from prestress_wb.core.model.units import AREA_PER_LENGTH, LENGTH, STRESS
from prestress_wb.core.reinforcement.cage import Cage, part_counts, spread
from prestress_wb.core.reinforcement.links import FLANGES
from prestress_wb.core.reinforcement.requirements import Spread

CLAUSE = "BPEL 91: least transverse steel"
SMALL_SECTION = 400.0


def stirrup_area(
    state: State, stress: Array, normal: Array, angle: Array, width: Array, tensile: Array | float
) -> tuple[Formula, Formula]:
    """The concrete's share of the shear stress, and At / s. A section in tension gives the concrete none."""
    fe, gamma = state.model.detailing.fyk, state.parameters.gamma_steel
    concrete = np.where(normal > -0.001, tensile / 3, 0)
    values: dict[str, Any] = {"τu": stress, "τb": concrete, "β": angle, "bn": width, "γs": gamma, "fe": fe}
    return (
        Formula(
            "τb",
            concrete,
            STRESS,
            "ftj / 3 if σx > -0.001 else 0",
            {"ftj": tensile, "σx": normal},
            "The concrete's share",
        ),
        Formula(
            "At",
            np.maximum(stress - concrete, 0) * np.tan(angle) * width * gamma / fe,
            AREA_PER_LENGTH,
            "max(τu - τb, 0) * tan(β) * bn * γs / fe",
            values,
            "Stirrups required, all legs together",
        ),
    )


def strength_findings(state: State, shear: Shear, cage: Cage, id: str, title: str) -> Iterator[Finding]:
    """The stirrups that the design shear needs."""
    member = state.member
    provided = spread(cage, "stirrup", "web", member.stations)[0]
    solid = ~member.outline.split
    concrete, required = stirrup_area(
        state, shear.stress, shear.normal, shear.angle, shear.net_width, shear.tensile
    )
    yield Spread("stirrup", "web", np.max(required.result, axis=0) * solid, np.full(len(member.x), np.inf))
    yield steel_check(
        id,
        title,
        ULTIMATE_CLAUSE,
        member.x,
        required,
        provided,
        placed=bool(provided.any()),
        applies=solid,
        combination="ultimate combination",
        cases=shear.cases,
        steps=(*shear.steps, shear.demand, concrete),
    )


def stirrup_findings(state: State, shear: Shear, cage: Cage) -> Iterator[Finding]:
    member, x, parameters = state.member, state.member.x, state.parameters
    provided, spacing = spread(cage, "stirrup", "web", member.stations)
    placed, solid = bool(provided.any()), ~member.outline.split
    yield from strength_findings(state, shear, cage, "shear.stirrups", "Stirrups")
    fe, gamma, applies = state.model.detailing.fyk, parameters.gamma_steel, solid & ~state.recessed
    least = parameters.minimum_stirrups * shear.net_width * gamma / fe
    values: dict[str, Any] = {
        "wmin": parameters.minimum_stirrups,
        "bn": shear.net_width,
        "γs": gamma,
        "fe": fe,
    }
    formula = Formula("Amin", least, AREA_PER_LENGTH, "wmin * bn * γs / fe", values, "Least stirrups")
    yield steel_check(
        "shear.minimum",
        "Least stirrups",
        CLAUSE,
        x,
        formula,
        provided,
        placed=placed,
        applies=applies,
        detailing=True,
    )

    height = member.outline.overall_top - member.outline.bottom
    web = shear.web_width / member.outline.webs.number
    widest = np.minimum(np.minimum(0.8 * height, 3 * web), 1000)
    allowed = np.where(solid, widest, np.inf)
    yield Spread("stirrup", "web", least * applies, allowed, least=True)
    yield Check(
        "shear.spacing",
        "Spacing of stirrups",
        CLAUSE,
        x,
        Formula("s", spacing, LENGTH, meaning="Spacing of the stirrups"),
        Formula(
            "smax", widest, LENGTH, "min(1000, 0.8 * h, 3 * b0)", {"h": height, "b0": web}, "Widest spacing"
        ),
        applies=applies & np.isfinite(spacing),
        detailing=True,
    )
    yield from _skin(state, cage, applies)


def _skin(state: State, cage: Cage, applies: Array) -> Iterator[Finding]:
    member, least = state.member, state.parameters.transverse_skin
    large = applies & (np.maximum(member.outline.height, member.outline.width) > SMALL_SECTION)
    parts = ("web", *FLANGES)
    counts = np.array([part_counts(cage.formwork, part, member.stations) for part in parts])
    legs = np.array([2 * counts[0], counts[1] > 0, counts[2] > 0])
    provided = np.array([spread(cage, "stirrup", part, member.stations, True)[0] for part in parts])
    for part, row in zip(parts, legs, strict=True):
        yield Spread("stirrup", part, least * row * large, np.full(len(member.x), np.inf), True, faces=True)
    yield steel_check(
        "shear.transverse_skin",
        "Transverse skin steel",
        CLAUSE,
        member.x,
        Formula(
            "Amin",
            least * legs,
            AREA_PER_LENGTH,
            "n * a",
            {"n": legs, "a": least},
            "Least steel along n faces",
        ),
        provided,
        placed=provided.any(axis=1, keepdims=True),
        applies=large & (legs > 0),
        cases=parts,
        detailing=True,
    )
