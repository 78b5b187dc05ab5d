"""BPEL's stirrups over the end strut."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from prestress_wb.core.check import Formula
from prestress_wb.core.codes.bpel.end_zone import CLAUSE, COMBINATION, EndZone
from prestress_wb.core.codes.bpel.shear import Shear, strut_angle, strut_angle_step
from prestress_wb.core.codes.bpel.state import State
from prestress_wb.core.codes.bpel.stirrups import stirrup_area
from prestress_wb.core.codes.common.places import stretches
from prestress_wb.core.codes.common.steel import Finding, steel_check
from prestress_wb.core.mechanics.cables import column
from prestress_wb.core.mechanics.prestress import LONG_TRANSFER
from prestress_wb.core.model.units import AREA_PER_LENGTH, FORCE, LENGTH, NUMBER, STRESS
from prestress_wb.core.reinforcement.cage import Cage, spread
from prestress_wb.core.reinforcement.requirements import Spread

_STEEPEST_RISE = 2.5
"""Where the stirrups would grow by more than this, bottom bars are chosen to hold the strut alone."""


def end_stirrup_findings(
    state: State, shear: Shear, cage: Cage, zones: Sequence[EndZone]
) -> Iterator[Finding]:
    """The strut rests on the tendons that hold it, so it is shallower than those in the span."""
    member, fyd, found = state.member, state.model.detailing.fyk / state.parameters.gamma_steel, []
    waiting = []
    for zone in zones:
        rank = zone.rank(zone.provided * fyd)
        # A strut that rests on a high tendon is so flat that bottom bars serve it far better.
        tie = (zone.reaction + zone.horizontal) / fyd
        depth = 0.9 * zone.height - zone.level[rank - 1] if rank else np.inf
        flat = not zone.pretensioned and shear.lever_arm[zone.station] > _STEEPEST_RISE * depth
        if flat:
            yield zone.tie._replace(area=tie)
            rank *= zone.provided < tie
        waiting.append(flat and rank > 0 and not cage.has("corner"))
        level = zone.level[rank - 1] if rank else zone.height / 10
        reach = 0.0
        if zone.pretensioned:
            level = zone.area @ zone.level / zone.area.sum()
            reach = np.hypot(LONG_TRANSFER * state.prestress.transfer_length.max(), zone.height - level)
        forces = zone.mean[:rank]
        arm = max(0.9 * zone.height - level, zone.height / 100)
        found.append(
            (rank, arm, abs(zone.reaction - forces @ zone.sin[:rank]), forces @ zone.cos[:rank], reach)
        )
    rank, arm, force, thrust, reach = np.array(found).T[..., None]
    at = [zone.station for zone in zones]
    section = member.sections.late if member.outline.topping else member.sections.early
    stress, normal = force / (shear.lever_arm * shear.net_width), thrust / section.axial.area
    angle = strut_angle(stress, normal)
    concrete, plain = stirrup_area(state, stress, normal, angle, shear.net_width, state.concrete.tensile)
    area = np.asarray(plain.result) * np.maximum(shear.lever_arm / arm, 1)
    length = np.maximum(arm[:, 0] / np.tan(angle[range(len(zones)), at]), reach[:, 0])
    limits = [
        (zone.bearing.outer_edge, zone.edge + zone.way * run) for zone, run in zip(zones, length, strict=True)
    ]
    where = stretches(member, limits) & ~state.recessed & ~member.outline.split
    provided = spread(cage, "stirrup", "web", member.stations)[0]
    # Stirrups are not chosen for a flat strut that the bottom bars are about to take over.
    wanted = (area * where * (column(waiting) == 0)).max(axis=0)
    yield Spread("stirrup", "web", wanted, np.full(len(member.x), np.inf))
    yield steel_check(
        "support.stirrups",
        "Stirrups over the end strut",
        CLAUSE,
        member.x,
        Formula(
            "Areq",
            area,
            AREA_PER_LENGTH,
            "At * max(Z / Zr, 1)",
            {"At": plain.result, "Z": shear.lever_arm, "Zr": arm},
            "Stirrups required",
        ),
        provided,
        placed=bool(provided.any()),
        applies=where,
        combination=COMBINATION,
        cases=tuple(zone.bearing.name for zone in zones),
        steps=(
            Formula("r", rank, NUMBER, meaning="Number of tendons, from the bottom, that hold the strut"),
            Formula("Zr", arm, LENGTH, meaning="Depth of the last of them, less h / 10"),
            Formula("Vred", force, FORCE, meaning="Reaction less their lift"),
            Formula("σx", normal, STRESS, meaning="Their mean compression"),
            Formula(
                "τu",
                stress,
                STRESS,
                "Vred / (Z * bn)",
                {"Vred": force, "Z": shear.lever_arm, "bn": shear.net_width},
                "Ultimate shear stress",
            ),
            strut_angle_step(stress, normal, angle),
            concrete,
            plain,
        ),
    )
