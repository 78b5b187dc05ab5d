"""BPEL's longitudinal bars: skin steel, steel in the zones in tension, and what resistance still needs."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise

import numpy as np

from prestress_wb.core.arrays import Array, ratio
from prestress_wb.core.check import Check, Formula
from prestress_wb.core.codes.bpel.state import State
from prestress_wb.core.codes.common.faces import (
    FACES,
    face_stresses,
    nearest_depth,
    relieving_bars,
    tension_zone,
)
from prestress_wb.core.codes.common.steel import Finding, steel_check
from prestress_wb.core.mechanics.edges import between_levels
from prestress_wb.core.mechanics.member import Member
from prestress_wb.core.mechanics.sections import Outline
from prestress_wb.core.mechanics.situation import Situation
from prestress_wb.core.message import joined, titled
from prestress_wb.core.model.units import AREA, FORCE, LENGTH, STRESS
from prestress_wb.core.reinforcement.cage import Cage, Rows, rows, serving, within_depth
from prestress_wb.core.reinforcement.requirements import Lengthwise

CLAUSE = "BPEL 91: passive longitudinal steel"
_SKIN_STEEL = 0.3
"""In mm² for each mm of face: 3 cm² a metre."""
_NO_TENSION = 1e-3
_REACH = 150.0
"""A skin bar serves the faces this far above and below it."""


def longitudinal_findings(state: State, cage: Cage, cracked: Sequence[Check]) -> Iterator[Finding]:
    """`cracked` holds the class III checks, whose steel stresses may call for more bars."""
    member, outline, found = state.member, state.member.outline, rows(cage, state.member)
    area = np.maximum(_SKIN_STEEL * outline.perimeter, member.sections.gross.area / 1000)
    values = {"p": outline.perimeter, "B": member.sections.gross.area}
    yield Lengthwise("skin", area * ~member.stub, outline.height)
    yield steel_check(
        "crack.skin",
        "Longitudinal skin steel",
        CLAUSE,
        member.x,
        Formula(
            "Amin", area, AREA, "max(0.3 * p, B / 1000)", values, "3 cm² a metre of perimeter, and 0.1 %"
        ),
        within_depth(found, member, "skin", outline.height),
        placed=cage.has("skin", *FACES),
        applies=~member.stub,
        detailing=True,
    )
    yield from _skin_spread(member, cage, found)
    near, stresses = nearest_depth(member), face_stresses(outline, _situations(state))
    for side, face in enumerate(FACES):
        yield from _tension_zone(state, cage, found, face, -stresses[side], stresses[1 - side], near)
    steel = (check for check in cracked if not check.id.endswith(".concrete"))
    yield from relieving_bars(member, found, stresses, steel)


def _situations(state: State) -> list[Situation]:
    """The minutes between two tendons ask for bars only if they can crack the concrete."""
    cracking = [each for each in state.in_turn if np.minimum(*each.fibres(-1)).min() < -each.concrete.tensile]
    return [*state.situations.values(), *cracking]


@lru_cache(maxsize=8)
def _thirds(outline: Outline) -> tuple[Array, Array]:
    """The levels that cut the depth in three, and the length of the faces in each third."""
    levels = outline.bottom + outline.height * np.array([[-1], [1 / 3], [2 / 3], [2]])
    sides = (between_levels(outline.edges, low + 1e-6, high) for low, high in pairwise(levels))
    lengths = [
        (np.linalg.norm(part[..., 2:] - part[..., :2], axis=-1) * kept).sum(axis=1) for part, kept in sides
    ]
    return levels, np.array(lengths)


def _skin_spread(member: Member, cage: Cage, found: Rows) -> Iterator[Finding]:
    """The total alone would let the main bars along one face stand for the skin steel of the others."""
    levels, faces = _thirds(member.outline)
    needs = [
        Lengthwise(
            "skin", _SKIN_STEEL * length * ~member.stub, member.outline.height, (low - _REACH, high + _REACH)
        )
        for length, (low, high) in zip(faces, pairwise(levels), strict=True)
    ]
    yield from needs
    yield steel_check(
        "crack.skin_spread",
        "Spread of the skin steel over the depth",
        CLAUSE,
        member.x,
        Formula(
            "Amin",
            _SKIN_STEEL * faces,
            AREA,
            "0.3 * p",
            {"p": faces},
            "From the bars in this third, or within 150 mm of it",
        ),
        np.array([serving(found, member, need) for need in needs]),
        placed=cage.has("skin", *FACES),
        applies=~member.stub,
        cases=("bottom third", "middle third", "top third"),
        steps=(Formula("p", faces, LENGTH, meaning="Length of the faces in this third of the depth"),),
        detailing=True,
    )


def tension_steel(area: Array, force: Array, peak: Array, tensile: Array | float, fe: float) -> Array:
    return area / 1000 + ratio(force * tensile, fe * peak)


def _tension_zone(
    state: State, cage: Cage, found: Rows, face: str, tension: Array, opposite: Array, near: Array
) -> Iterator[Finding]:
    member, outline, fe = state.member, state.member.outline, state.model.detailing.fyk
    cases = [(situation, case) for situation in _situations(state) for case in situation.cases]
    stretched = (tension > _NO_TENSION) & ~member.stub
    kept = np.flatnonzero(stretched.any(axis=1)) if stretched.any() else np.zeros(1, int)
    tension, opposite = (tension * stretched)[kept], opposite[kept]
    tensile = np.array([[cases[row][0].concrete.tensile] for row in kept])
    depth, zone, force = tension_zone(outline, face, tension, opposite)
    peak = np.maximum(tension, -opposite * stretched[kept])
    required = tension_steel(zone, force, peak, tensile, fe)
    depth = np.minimum(np.maximum(depth, near), outline.height / 2)
    provided = within_depth(found, member, face, depth)
    yield Lengthwise(face, required, depth)
    yield steel_check(
        f"crack.tension_zone.{face}",
        titled("Steel in the zone in tension", face),
        CLAUSE,
        member.x,
        Formula(
            "Areq",
            required,
            AREA,
            "Bt / 1000 + NBt / fe * ftj / σBt if σBt > 0 else 0",
            {"Bt": zone, "NBt": force, "fe": fe, "ftj": tensile, "σBt": peak},
            "Steel required in the zone",
        ),
        provided,
        placed=cage.has(face) or bool(provided.any()),
        cases=tuple(joined(cases[row][0].title, cases[row][1]) for row in kept),
        steps=(
            Formula("σBt", peak, STRESS, meaning="Greatest tension"),
            Formula("Bt", zone, AREA, meaning="Area of concrete in tension"),
            Formula("NBt", force, FORCE, meaning="Tensile force on it"),
        ),
        detailing=True,
    )
