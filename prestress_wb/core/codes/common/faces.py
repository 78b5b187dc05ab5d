"""The bottom and the top in tension: the zone that is stretched, and the bars that resistance still needs."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from prestress_wb.core.arrays import Array, ratio
from prestress_wb.core.check import MOST_UTILISATION, PASS_LIMIT, Check, Formula
from prestress_wb.core.codes.common.bending import UltimateBending
from prestress_wb.core.codes.common.state import State
from prestress_wb.core.codes.common.steel import Finding, steel_check
from prestress_wb.core.mechanics.member import Member
from prestress_wb.core.mechanics.sections import Outline
from prestress_wb.core.mechanics.situation import Situation
from prestress_wb.core.message import titled
from prestress_wb.core.model.units import AREA, MOMENT, NUMBER
from prestress_wb.core.reinforcement.cage import Cage, Rows, rows, within_depth
from prestress_wb.core.reinforcement.requirements import Lengthwise
from prestress_wb.core.results import Bending

FACES = ("bottom", "top")


def tension_zone(outline: Outline, face: str, tension: Array, opposite: Array) -> tuple[Array, Array, Array]:
    """Depth, area and force, from the tension at a face (nil if none) and the compression at the other."""
    fall = (tension + opposite) / outline.height
    depth = np.where(opposite > 0, ratio(tension, fall), outline.height) * (tension > 0)
    level, inward = (outline.bottom, 1) if face == "bottom" else (outline.top, -1)
    z, areas = outline.whole_profile.quadrature(*(level + 0 * depth, level + inward * depth)[::inward])
    area = areas.sum(axis=-1)
    return depth, area, tension * area - fall * (areas * np.abs(z - level[:, None])).sum(axis=-1)


def nearest_depth(member: Member, cover: float | None = None) -> Array:
    """However shallow the zone in tension, the bars within this depth of its face serve it."""
    height = member.outline.height
    return np.minimum(np.maximum(height / 6, (cover or member.model.beam.cover) + 60), height / 2)


def face_stresses(outline: Outline, situations: Iterable[Situation]) -> Array:
    """(face, case, station), for the cases of all the situations."""
    levels = np.array([outline.bottom, outline.top])[:, None]
    return np.concatenate([each.stress(levels) for each in situations], axis=1)


def relieving_bars(
    member: Member, found: Rows, stresses: Array, checks: Iterable[Check]
) -> Iterator[Lengthwise]:
    """More bars at the face that is stretched most, where checks of the cracked section fail."""
    overstress = np.zeros(len(member.x))
    for check in checks:
        # With no topping, such a check is left unmade only for want of bars.
        unheld = check.missing & (member.model.topping is None)
        overstress = np.fmax(overstress, np.where(unheld, MOST_UTILISATION, check.utilisation))
    least, depth = stresses.min(axis=1), member.outline.height / 4
    for side, face in enumerate(FACES):
        if (cracks := (overstress > PASS_LIMIT) & (least[side] <= least[1 - side])).any():
            # The tendons share the tension, so the stress falls more slowly than the bars grow.
            provided = np.maximum(within_depth(found, member, face, depth), 100)
            yield Lengthwise(face, cracks * np.minimum(1.05 * overstress**2, 3) * provided, depth)


def resistance_findings(
    state: State,
    cage: Cage,
    in_service: UltimateBending,
    at_stages: Sequence[UltimateBending],
    gamma: float,
    clause: str,
    others: Sequence[tuple[str, Bending]] = (),
    yield_symbol: str = "fe",
) -> Iterator[Finding]:
    """`others` are more moments to resist, by name."""
    member, found = state.member, rows(cage, state.member)
    titles = ("ultimate combination", *(stage.title for stage in state.stages), *(name for name, _ in others))
    summaries = [each.summary for each in (in_service, *at_stages)] + [bending for _, bending in others]
    depth = member.outline.height / 3
    for face in FACES:
        provided = within_depth(found, member, face, depth)
        yield from _ultimate(state, face, titles, summaries, provided, depth, gamma, clause, yield_symbol)


def _ultimate(
    state: State,
    face: str,
    titles: tuple[str, ...],
    summaries: Sequence[Bending],
    provided: Array,
    depth: Array,
    gamma: float,
    clause: str,
    yield_symbol: str,
) -> Iterator[Finding]:
    """An estimate for choosing bars. The resistance is then worked out again with them."""
    member, side = state.member, FACES.index(face)
    design, resistance = (
        (1 - 2 * side) * np.array([summary[part][side] for summary in summaries]) for part in (0, 1)
    )
    lack = np.nan_to_num(np.maximum(design - resistance, 0)) * ~member.stub
    height, fe = member.outline.height, state.model.detailing.fyk
    required = np.where(lack > 0, provided + lack * gamma / (0.7 * height * fe), 0)
    scale = np.maximum(np.abs(design), np.abs(resistance))
    yield Lengthwise(face, required, depth)
    yield steel_check(
        f"bending.steel.{face}",
        titled("Steel that the ultimate moment still needs", face),
        clause,
        member.x,
        Formula(
            "Areq",
            required,
            AREA,
            f"As + ΔM * γs / (0.7 * h * {yield_symbol}) if ΔM > 0 else 0",
            {"As": provided, "ΔM": lack, "γs": gamma, "h": height, yield_symbol: fe},
            "Estimate of the bars required, with a lever arm of 0.7 h",
        ),
        provided,
        placed=bool(provided.any()),
        cases=titles,
        steps=(Formula("ΔM", lack, MOMENT, meaning="Design moment beyond the resistance"),),
        measure=Formula(
            "u",
            (lack > 0) + ratio(lack, scale),
            NUMBER,
            "1 + ΔM / M if ΔM > 0 else 0",
            {"ΔM": lack, "M": scale},
        ),
        detailing=True,
    )
