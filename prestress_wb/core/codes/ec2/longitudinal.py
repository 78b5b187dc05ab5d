"""Least and most longitudinal steel: EN 1992-1-1, 9.2.1.1, and EN 1992-2, 6.1 against brittle failure."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from prestress_wb.core.arrays import Array, ratio
from prestress_wb.core.check import Check, Formula
from prestress_wb.core.codes.common.faces import FACES
from prestress_wb.core.codes.common.steel import Finding, steel_check
from prestress_wb.core.codes.ec2.chords import stretched_faces
from prestress_wb.core.codes.ec2.durability import durability_cover
from prestress_wb.core.codes.ec2.shear import Shear
from prestress_wb.core.codes.ec2.state import State
from prestress_wb.core.mechanics.cables import column
from prestress_wb.core.mechanics.prestress import LONG_TRANSFER
from prestress_wb.core.mechanics.section_solver import SAGGING_AND_HOGGING
from prestress_wb.core.mechanics.sections import section_moduli
from prestress_wb.core.mechanics.spacing import covers
from prestress_wb.core.model.units import AREA, LENGTH, MOMENT
from prestress_wb.core.reinforcement.cage import Cage, rows, within_depth
from prestress_wb.core.reinforcement.requirements import Lengthwise
from prestress_wb.core.results import Bending

CLAUSE = "EN 1992-1-1, 9.2.1.1"


def longitudinal_findings(state: State, shear: Shear, cage: Cage, bending: Bending) -> Iterator[Finding]:
    member, found = state.member, rows(cage, state.member)
    depth = member.outline.height / 3
    provided = np.array([within_depth(found, member, face, depth) for face in FACES])
    rules = [("bending.minimum", "Least steel in tension", CLAUSE, *_minimum(state, shear, cage, bending))]
    if state.bridge and len(member.cables):
        title = "Steel against brittle failure"
        rules.append(("bending.robustness", title, "EN 1992-2, 6.1", *_robustness(state, cage)))
    for id, title, clause, required, steps, applies in rules:
        for face, area in zip(FACES, np.asarray(required.result) * applies, strict=True):
            yield Lengthwise(face, area, depth)
        placed = provided.any(axis=1, keepdims=True)
        shown: dict[str, Any] = {"cases": FACES, "steps": steps, "applies": applies, "detailing": True}
        yield steel_check(id, title, clause, member.x, required, provided, placed=placed, **shown)
    if state.model.longitudinal_bars:
        yield _maximum(state)


def _distances(state: State) -> Array:
    """(face, cable, station)."""
    outline, z = state.member.outline, state.member.cables.z
    return np.array([z - outline.bottom, outline.overall_top - z])


def _minimum(
    state: State, shear: Shear, cage: Cage, bending: Bending
) -> tuple[Formula, tuple[Formula, ...], Array]:
    """(9.1N), where bonded tendons count for their area alone.

    In a building this steel is also what stands if grouted tendons corrode (5.10.1), so only strands count.
    """
    member, outline, cables = state.member, state.member.outline, state.member.cables
    centroid, profile = member.sections.gross.centroid, outline.concrete.profile
    halves = [profile.quadrature(*ends)[1].sum(axis=-1) for ends in ((-np.inf, centroid), (centroid, np.inf))]
    width = halves / np.array([centroid - outline.bottom, outline.top - centroid])
    height = outline.overall_top - outline.bottom
    depth, near = height - cage.formwork.rules.cover, _distances(state) <= height / 3
    counted = cables.bonded & (cables.pretensioned | state.bridge | state.parameters.inspectable_tendons)
    tendons = (cables.area * counted * state.prestress.bond(LONG_TRANSFER) * near).sum(axis=1)
    k, fctm, fyk = state.parameters.least_steel, state.concrete.tensile, state.model.detailing.fyk
    values = {"k": k, "fctm": fctm, "fyk": fyk, "bt": width, "d": depth, "Ap": tendons}
    area = np.maximum(max(k * fctm / fyk, 0.0013) * width * depth - tendons, 0)
    expression = "max(max(k * fctm / fyk, 0.0013) * bt * d - Ap, 0)"
    steps = (
        Formula("bt", width, LENGTH, meaning="Mean width between the face and the centroid"),
        Formula("Ap", tendons, AREA, meaning="Tendons that count, within a third of the depth"),
    )
    required = Formula("Amin", area, AREA, expression, values, "Bars required besides the tendons")
    return required, steps, stretched_faces(member, shear, bending)


def _robustness(state: State, cage: Cage) -> tuple[Formula, tuple[Formula, ...], Array]:
    """Bars must carry the cracking moment of the plain section, should the tendons corrode."""
    member = state.member
    outline = state.member.outline
    cables = state.member.cables
    own = state.member.strands.cable
    height, fyk = outline.overall_top - outline.bottom, state.model.detailing.fyk
    moduli, arm = section_moduli(member.sections, outline), 0.9 * (height - cage.formwork.rules.cover)
    kept = np.zeros(moduli.shape)
    if cables.pretensioned.any():
        safe = covers(member) >= 2 * durability_cover(state.model.beam, state.parameters, prestressing=True)
        proof = column([cable.tendon.proof_stress / len(cable.offsets) for cable in cables.items])
        force = (proof * cables.area * cables.pretensioned * state.prestress.bond(LONG_TRANSFER))[own] * safe
        distance = _distances(state)[:, own]
        kept = (force * 0.9 * (height - distance) * (distance <= height / 3)).sum(axis=1)
    moment = state.situations["rare"].loads.total.moment
    applies = SAGGING_AND_HOGGING * np.array([moment.max(axis=0), moment.min(axis=0)])
    # A short overhang's own weight does not make a region in tension.
    applies = (applies > 0.1 * state.concrete.tensile * moduli) & ~member.stub
    # A span's bars run on to its inner supports.
    nodes = member.structure.nodes
    if len(nodes) > 2 and applies[0].any():
        applies[0] |= (member.x >= min(nodes[1], member.x[applies[0]][0])) & (
            member.x <= max(nodes[-2], member.x[applies[0]][-1])
        )
    cracking = state.concrete.tensile * moduli
    steps = (
        Formula(
            "Mrep",
            cracking,
            MOMENT,
            "fctm * W",
            {"fctm": state.concrete.tensile, "W": moduli},
            "Cracking moment with no prestress",
        ),
        Formula("Mp", kept, MOMENT, meaning="Moment that strands with twice the least cover can carry"),
        Formula("z", arm, LENGTH, meaning="Lever arm"),
    )
    values = {step.symbol: step.result for step in steps} | {"fyk": fyk}
    area = ratio(np.maximum(cracking - kept, 0), arm * fyk)
    meaning = "Bars required besides the tendons"
    return Formula("Amin", area, AREA, "max(Mrep - Mp, 0) / (z * fyk)", values, meaning), steps, applies


def _maximum(state: State) -> Check:
    member, share, gross = state.member, state.parameters.most_steel, state.member.sections.gross
    low = member.bar_levels < gross.centroid
    area = np.array([(member.bar_areas * half).sum(axis=0) for half in (low, ~low)])
    return Check(
        "bending.maximum",
        "Most steel",
        CLAUSE,
        member.x,
        Formula("As", area, AREA, meaning="Bars on one side of the centroid"),
        Formula("As_max", share * gross.area, AREA, "k * Ac", {"k": share, "Ac": gross.area}, "Most steel"),
        cases=FACES,
        detailing=True,
    )
