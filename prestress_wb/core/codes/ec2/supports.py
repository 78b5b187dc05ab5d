"""Support zones: the node over a bearing (EN 1992-1-1, 6.5.4) and the bottom steel (9.2.1.4, 9.2.1.5)."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from prestress_wb.core.check import Check, Formula
from prestress_wb.core.codes.common.bearings import Bearing, bearing_checks, bearings_of, end_bearings
from prestress_wb.core.codes.common.places import station_past, stretches
from prestress_wb.core.codes.common.steel import Finding, steel_check
from prestress_wb.core.codes.ec2.shear import COMBINATION, IN_SERVICE, Shear
from prestress_wb.core.codes.ec2.state import State
from prestress_wb.core.mechanics.cables import column
from prestress_wb.core.mechanics.prestress import LONG_TRANSFER
from prestress_wb.core.message import Message
from prestress_wb.core.model.units import AREA, FORCE, LENGTH, MOMENT, STRESS
from prestress_wb.core.reinforcement.cage import Cage, rows, tied, within_depth
from prestress_wb.core.reinforcement.requirements import Lengthwise


def support_findings(state: State, shear: Shear, cage: Cage) -> Iterator[Finding]:
    parameters, fck = state.parameters, state.concrete.strength
    bearings, ends = bearings_of(state.model.beam), end_bearings(state.member)
    if bearings:
        k = column([parameters.tied_node if each in ends else parameters.pressed_node for each in bearings])
        fcd = float(state.design_strength(fck))
        values: dict[str, Any] = {"k": k, "fck": fck, "fcd": fcd}
        limit = Formula(
            "σRd_max",
            k * (1 - fck / 250) * fcd,
            STRESS,
            "k * (1 - fck / 250) * fcd",
            values,
            "Allowed pressure",
        )
        pressure, uplift = bearing_checks(state, bearings, shear.net_width[0], limit, "EN 1992-1-1, 6.5.4")
        yield from (pressure, uplift, _strut_face(state, pressure, bearings, ends))
    if ends:
        yield from _end_ties(state, shear, cage, ends)
    if state.model.longitudinal_bars:
        yield from _carried_through(state, cage)


def _strut_face(state: State, pressure: Check, bearings: Sequence[Bearing], ends: Sequence[Bearing]) -> Check:
    """The other face of an end node, for a strut at 45° and a tie as deep as a fifth of the beam."""
    member = state.member
    length = column([each.stretch[1] - each.stretch[0] for each in bearings])
    tie = column([member.outline.height[member.stations.nearest(each.middle)] / 5 for each in bearings])
    under = np.asarray(pressure.demand.result)
    demand = Formula(
        "σ2",
        2 * under * length / (length + tie),
        STRESS,
        "2 * σ * a / (a + u)",
        {"σ": under, "a": length, "u": tie},
        "Stress on the strut's face, with u the depth of the tie",
    )
    at_ends = np.asarray(pressure.applies) & (column([each in ends for each in bearings]) > 0)
    title = "Strut at the end bearings"
    return replace(
        pressure, id="support.node", title=title, demand=demand, steps=(pressure.demand,), applies=at_ends
    )


def _end_ties(state: State, shear: Shear, cage: Cage, ends: Sequence[Bearing]) -> Iterator[Finding]:
    """(9.3) at the bearing's inner edge, with the moment there. The chords share each tendon by the lever
    rule, and a strand gives only what it has anchored by then."""
    member, outline, cables, fyd = state.member, state.member.outline, state.member.cables, state.bar_strength
    forces = cables.area * state.forces.mean(transfer=LONG_TRANSFER) * cables.tangent[..., 0]
    arms, found, ties = shear.lever_arm[IN_SERVICE].min(axis=0), [], []
    for bearing in ends:
        support = state.model.beam.supports[bearing.number]
        edge, at = bearing.inner_edge, station_past(member, bearing.middle, bearing.way)
        height = outline.overall_top[at] - outline.bottom[at]
        share = np.minimum((outline.overall_top[at] - 0.1 * height - cables.z[:, at]) / (0.8 * height), 1)
        anchored = [np.interp(edge, member.stations.probe, row) for row in forces]
        reaction = max(state.ultimate_shear.reaction[0, bearing.number], 0)
        found.append(
            (shear.shift[at], reaction * support.length / 2, arms[at], support.horizontal, share @ anchored)
        )
        ties.append(bearing.tie(outline.bottom[at], height))
    shift, moment, arm, horizontal, held = np.array(found).T[..., None]
    values = {"ΔM": shift, "MEd": moment, "z": arm, "H": horizontal}
    pull = (shift + moment) / arm + horizontal
    area = np.maximum(pull - held, 0) / fyd
    yield from (tie._replace(area=needed) for tie, needed in zip(ties, area[:, 0].tolist(), strict=True))
    yield steel_check(
        "support.strut",
        "Tie of the end strut",
        "EN 1992-1-1, 9.2.1.4",
        member.x,
        Formula(
            "Areq",
            area,
            AREA,
            "max(FE - Fp, 0) / fyd",
            {"FE": pull, "Fp": held, "fyd": fyd},
            "Bottom bars that the strut needs besides the tendons",
        ),
        column([tied(cage, member, tie) for tie in ties]),
        placed=cage.has("corner"),
        applies=stretches(member, [(bearing.inner_edge, bearing.outer_edge) for bearing in ends]),
        combination=COMBINATION,
        cases=tuple(bearing.name for bearing in ends),
        steps=(
            Formula("ΔM", shift, MOMENT, meaning="0.5 VEd z cot θ, or VEd d without links"),
            Formula("MEd", moment, MOMENT, meaning="Moment of the reaction about the bearing's inner edge"),
            Formula("z", arm, LENGTH, meaning="Lever arm"),
            Formula("FE", pull, FORCE, "(ΔM + MEd) / z + H", values, "Tension to anchor"),
            Formula("Fp", held, FORCE, meaning="The bottom chord's share of the prestress anchored there"),
        ),
    )


def _carried_through(state: State, cage: Cage) -> Iterator[Finding]:
    member, beam, share = state.member, state.model.beam, state.parameters.steel_at_supports
    depth, region = member.outline.height / 3, member.structure.region
    bars = within_depth(rows(cage, member), member, "bottom", depth)
    faces, names, most = [], [], []
    for number, (support, x) in enumerate(zip(beam.supports, beam.support_positions, strict=True)):
        for span, way in ((number - 1, -1), (number, 1)):
            if 0 <= span < len(beam.spans) and "free" not in (support.kind, beam.supports[number + way].kind):
                faces.append((x + way * support.length / 2,) * 2)
                names.append(Message("support {number}", number=number + 1))
                most.append(bars[region == span + 1].max())
    if not faces:
        return
    where, area = stretches(member, faces) & ~state.recessed, share * column(most)
    yield Lengthwise("bottom", (area * where).max(axis=0), depth)
    values: dict[str, Any] = {"β2": share, "As": column(most)}
    yield steel_check(
        "support.minimum_tie",
        "Least bottom tie",
        "EN 1992-1-1, 9.2.1.4 and 9.2.1.5",
        member.x,
        Formula(
            "Amin",
            area,
            AREA,
            "β2 * As",
            values,
            "Share of the span's bottom bars that must reach the support",
        ),
        bars,
        placed=True,
        applies=where,
        cases=tuple(names),
        detailing=True,
    )
