"""Struts and ties where the prestress spreads over the section: EN 1992-1-1, 6.5, 8.10.2 and 8.10.3.

The zone is a deep beam, loaded by the tendons and held by linear stresses at its far end. The moment on a cut
parallel to the axis, over half the zone's length, is the tie across it; for one central plate that is (6.58).
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from prestress_wb.core.arrays import Array, running_integral
from prestress_wb.core.check import Check, Formula
from prestress_wb.core.codes.common.places import stretches
from prestress_wb.core.codes.common.spreading import (
    END_ROLES,
    Source,
    Zone,
    cut_steps,
    plate_source,
    strand_sources,
    zones_of,
)
from prestress_wb.core.codes.common.steel import Finding, steel_check
from prestress_wb.core.codes.ec2.anchorages import working_stress
from prestress_wb.core.codes.ec2.shear_formulas import strut_efficiency
from prestress_wb.core.codes.ec2.state import State
from prestress_wb.core.mechanics.cables import column
from prestress_wb.core.model.units import AREA, FORCE, LENGTH, MOMENT, STRESS
from prestress_wb.core.reinforcement.anchors import Plate
from prestress_wb.core.reinforcement.cage import Cage, crossings
from prestress_wb.core.reinforcement.requirements import ACROSS, UPRIGHT, Crossing

CLAUSE = "EN 1992-1-1, 6.5 and 8.10.3"
_CUTS = 24


class _TieRule(NamedTuple):
    id: str
    title: str
    sign: int
    """Of the moment that it takes."""
    arm: float
    reach: float
    """The lever arm, and how far from the face bars count, both over lr."""
    roles: tuple[str, ...]


_TIES = (
    _TieRule("anchorage.equilibrium", "General equilibrium steel", 1, 0.5, 1.0, END_ROLES),
    _TieRule(
        "anchorage.spalling",
        "Ties near the loaded face",
        -1,
        0.75,
        0.25,
        ("surface", "equilibrium", "bursting"),
    ),
)


def spreading_findings(state: State, cage: Cage, clusters: Sequence[tuple[Plate, ...]]) -> Iterator[Finding]:
    member, prestress = state.member, state.upper_prestress
    design = state.parameters.gamma_local * member.cables.area[:, 0]
    sources = [
        plate_source(
            state, plates, [design[p.cable] * prestress.jacking[p.cable, 0] for p in plates], spread=True
        )
        for plates in clusters
    ]
    if ends := strand_sources(state, design * (prestress.initial * prestress.bond()).max(axis=1)):
        yield from _strand_ends(state, cage, ends)
    if zones := list(zones_of(member, [*sources, *ends], _CUTS, cage.formwork.rules.cover)):
        where = stretches(member, [zone.stretch for zone in zones])
        moments = [_moments(zone) for zone in zones]
        yield _struts(state, zones, where)
        yield from _ties(state, cage, zones, moments, where)


def _moments(zone: Zone) -> Array:
    """(phase, cut): positive where the tension lies deep in the zone, negative where it is at the face."""
    return running_integral(zone.shear, zone.cuts.level)


def _ties(
    state: State, cage: Cage, zones: Sequence[Zone], moments: Sequence[Array], where: Array
) -> Iterator[Finding]:
    stress = working_stress(state)
    allowed = float(np.asarray(stress.result))
    for id, title, sign, arm, reach, roles in _TIES:
        found = []
        for zone, each in zip(zones, moments, strict=True):
            moment = np.maximum(sign * each, 0).max(axis=0)
            needed = moment / (arm * zone.length * allowed)
            rows = np.flatnonzero(needed > 1)
            rows = rows if len(rows) else np.zeros(1, int)
            moment, needed = (values[rows] * (needed[rows] > 1) for values in (moment, needed))
            cuts = zone.crossed(rows, reach, roles)
            provided = crossings(cage, cuts)
            yield from map(Crossing, cuts, needed.tolist())
            worst = int((needed / (provided + 1e-3)).argmax())
            found.append(
                (zone.cuts.level[rows[worst]], moment[worst], zone.length, needed[worst], provided[worst])
            )
        level, moment, length, area, provided = np.array(found).T[..., None]
        meaning = "Steel across the cut, within lr" if sign > 0 else "Steel across the cut, within lr / 4"
        values: dict[str, Any] = {"Mx": moment, "lr": length, "σs": allowed}
        yield steel_check(
            id,
            title,
            CLAUSE,
            state.member.x,
            Formula("As", area, AREA, f"Mx / ({arm} * lr * σs)", values, meaning),
            provided,
            placed=cage.has(*roles),
            applies=where,
            combination="jacking",
            cases=tuple(zone.name for zone in zones),
            steps=(
                *cut_steps(level, length),
                Formula(
                    "Mx", moment, MOMENT, meaning="Moment on it as the tendons are stressed in turn, with γP"
                ),
                stress,
            ),
        )


def _struts(state: State, zones: Sequence[Zone], where: Array) -> Check:
    """Struts at 45° carry the shear along a cut over half the zone, or as far as strands take to enter."""
    found = []
    for zone in zones:
        force, fck = np.abs(zone.shear), zone.source.grades[:, :1]
        used = force / (zone.cuts.thickness * strut_efficiency(fck) * fck)
        phase, row = np.unravel_index(used.argmax(), used.shape)
        found.append(
            (
                zone.cuts.level[row],
                force[phase, row],
                zone.cuts.thickness[row],
                zone.length,
                fck[phase, 0],
                zone.source.entry,
            )
        )
    level, force, thickness, length, fck, entry = np.array(found).T[..., None]
    nu, fcd = strut_efficiency(fck), state.design_strength(fck)
    return Check(
        "anchorage.equilibrium_shear",
        "Shear where the prestress spreads",
        CLAUSE,
        state.member.x,
        Formula(
            "τd",
            force / (thickness * np.maximum(length / 2, entry)),
            STRESS,
            "Vx / (e * max(lr / 2, lpt1))",
            {"Vx": force, "e": thickness, "lr": length, "lpt1": entry},
            "Shear stress from the spreading",
        ),
        Formula(
            "vRd",
            0.5 * nu * fcd,
            STRESS,
            "0.5 * ν * fcd",
            {"ν": nu, "fcd": fcd},
            "Shear stress that crushes the struts",
        ),
        "jacking",
        tuple(zone.name for zone in zones),
        steps=(
            *cut_steps(level, length),
            Formula(
                "Vx", force, FORCE, meaning="Shear along it as the tendons are stressed in turn, with γP"
            ),
            Formula("e", thickness, LENGTH, meaning="Its mean thickness"),
        ),
        applies=where,
    )


def _strand_ends(state: State, cage: Cage, ends: Sequence[Source]) -> Iterator[Finding]:
    stress = working_stress(state)
    share = state.parameters.strand_splitting
    force = float(ends[0].phases.sum())
    cases = [(end, direction) for end in ends for direction in (UPRIGHT, ACROSS)]
    cuts = tuple(end.face_cut(direction, end.least_length / 4) for end, direction in cases)
    area = share * force / float(np.asarray(stress.result))
    yield from (Crossing(cut, area) for cut in cuts)
    values: dict[str, Any] = {"k": share, "Pd": force, "σs": stress.result}
    yield steel_check(
        "anchorage.strand_end",
        "Links at the ends of strands",
        "The program's rule, for EN 1992-1-1, 8.10.2",
        state.member.x,
        Formula("As", area, AREA, "k * Pd / σs", values, "Links within a quarter of the dispersion length"),
        column(crossings(cage, cuts).tolist()),
        placed=cage.has("surface"),
        applies=stretches(state.member, [cut.stretch for cut in cuts]),
        combination="transfer",
        cases=tuple(end.name(direction) for end, direction in cases),
        steps=(
            Formula("Pd", force, FORCE, meaning="Force of all the strands after release, times γP"),
            stress,
        ),
    )
