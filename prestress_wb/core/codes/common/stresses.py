"""Normal stresses on the uncracked section, against the limits of a situation."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import ArrayLike

from prestress_wb.core.arrays import Array, ratio
from prestress_wb.core.check import Check, Formula
from prestress_wb.core.mechanics.situation import Situation
from prestress_wb.core.message import joined, titled
from prestress_wb.core.model.units import NUMBER, STRESS

_TRACE = 1e-6
"""A stress below this, in MPa, is rounding."""
_ORDER_HINT = "Tendons are stressed in the order listed: those nearest the centroid do least harm first."


def stress_checks(situation: Situation, clause: str) -> Iterator[Check]:
    outline, limits = situation.member.outline, situation.limits
    faces = {"top": outline.top, "soffit": outline.bottom}
    stress = _stress(situation, list(faces.values()), situation.fibres(1))
    yield _check(situation, "compression", "Compression", clause, list(faces), stress, limits.compression)
    if limits.tension is not None:
        stress = _stress(situation, list(faces.values()), situation.fibres(-1))
        # Past a recessed anchor nothing is prestressed, and a trace of tension there means nothing.
        applies = ~situation.member.stub | (np.asarray(stress.result) < -situation.concrete.tensile / 3)
        yield _check(situation, "tension", "Tension", clause, list(faces), stress, limits.tension, applies)
    if limits.cover is not None:
        low, high, present = situation.cover_band
        stress = _stress(
            situation, [high, low], [situation.extreme_stress(z, low, high, -1) for z in (high, low)]
        )
        names = ["top of the cover section", "bottom of the cover section"]
        yield _check(
            situation, "cover", "Tension in the cover section", clause, names, stress, limits.cover, present
        )


def topping_checks(
    situation: Situation, clause: str, compression: Formula, tension: Formula
) -> Iterator[Check]:
    """The topping is taken as uncracked, so it must stay so."""
    member = situation.member
    levels, late = [member.outline.overall_top, member.outline.top], member.sections.late
    force, moment = (np.concatenate([values] * 2) for values in member.resultants(situation.effects)[2:])
    held = np.broadcast_to(situation.topping_tension, situation.force.shape)
    values = {
        "n": member.sections.topping_ratio,
        "Nq": force,
        "Bh": late.axial.area,
        "Mq": moment,
        "yh": np.repeat(levels, len(situation.cases), axis=0) - late.bending.centroid,
        "Ih": late.bending.inertia,
        "σr": np.concatenate([held] * 2),
    }
    result = np.concatenate([situation.topping_stress(z) for z in levels])
    stress = Formula(
        "σ", result, STRESS, "n * (Nq / Bh + Mq * yh / Ih) - σr", values, "Stress in the topping"
    )
    fibres = ["top of the topping", "bottom of the topping"]
    yield _check(
        situation, "topping_compression", "Compression in the topping", clause, fibres, stress, compression
    )
    yield _check(situation, "topping_tension", "Tension in the topping", clause, fibres, stress, tension)


def _stress(situation: Situation, levels: Sequence[Array], stresses: Sequence[Array]) -> Formula:
    """The cases at the first level, then at the second. Terms that are nil everywhere are left out."""
    member = situation.member
    early, late = member.sections.early, member.sections.late

    def twice(values: Array) -> Array:
        return np.concatenate([values, values])

    z, result = np.repeat(levels, len(situation.cases), axis=0), np.concatenate(stresses)
    force, moment = map(twice, member.resultants(situation.loads)[:2])
    late_force, late_moment = map(twice, member.resultants(situation.effects)[2:])
    sideways = result - np.concatenate([situation.stress(level) for level in levels])
    expression = "P / B + (P * e + M) * y / I"
    values = {
        "P": twice(situation.force),
        "B": early.axial.area,
        "e": twice(situation.eccentricity),
        "M": moment,
        "y": z - early.bending.centroid,
        "I": early.bending.inertia,
    }
    for term, present, own in (
        ("N / B", force, {"N": force}),
        ("Nq / Bh", late_force, {"Nq": late_force, "Bh": late.axial.area}),
        (
            "Mq * yh / Ih",
            late_moment,
            {"Mq": late_moment, "yh": z - late.bending.centroid, "Ih": late.bending.inertia},
        ),
        ("σlat", sideways, {"σlat": sideways}),
    ):
        if np.abs(present).max() > _TRACE:
            expression += f" + {term}"
            values.update(own)
    return Formula("σ", result, STRESS, expression, values, "Concrete stress, positive in compression")


def _check(
    situation: Situation,
    kind: str,
    title: str,
    clause: str,
    fibres: Sequence[str],
    stress: Formula,
    limit: Formula,
    applies: ArrayLike = True,
) -> Check:
    bound, measure = float(np.asarray(limit.result)), None
    steps: tuple[Formula, ...] = ()
    if bound < 0:
        values = {"σ": stress.result, limit.symbol: bound}
        measure = Formula("u", np.asarray(stress.result) / bound, NUMBER, f"σ / {limit.symbol}", values)
    elif bound == 0:
        steps, measure = _decompression(stress)
    return Check(
        f"stress.{situation.id}.{kind}",
        titled(title, situation.title),
        clause,
        situation.member.x,
        stress,
        limit,
        situation.title,
        tuple(joined(case, fibre) for fibre in fibres for case in situation.cases),
        at_least=bound <= 0,
        measure=measure,
        steps=steps,
        applies=applies,
        situation="" if situation.id.endswith("_in_turn") else situation.id,
        reason=_ORDER_HINT if situation.id.endswith("_in_turn") else "",
    )


def _decompression(stress: Formula) -> tuple[tuple[Formula, ...], Formula]:
    """Against a limit of zero, the utilisation is the share of the fibre's precompression that is used up."""
    result, values = np.asarray(stress.result), {key: np.asarray(stress.values[key]) for key in "PBeyI"}
    stored = values["P"] * (1 / values["B"] + np.maximum(values["e"] * values["y"] / values["I"], 0))
    step = Formula(
        "σ0", stored, STRESS, "P / B + max(P * e * y / I, 0)", values, "Precompression of the fibre"
    )
    used = np.where(
        stored > _TRACE,
        np.maximum(1 - ratio(result, stored), 0),
        np.where(result < -_TRACE, np.inf, 0 * result),
    )
    expression = "max(1 - σ / σ0, 0) if σ0 > 1e-6 else 0"
    return (step,), Formula("u", used, NUMBER, expression, {"σ": result, "σ0": stored})


def share_of(symbol: str, share: float, name: str, value: float, meaning: str) -> Formula:
    """A stress limit that is a multiple of a strength."""
    if not share:
        return Formula(symbol, 0.0, STRESS, meaning=meaning)
    return Formula(symbol, share * value, STRESS, f"{share:.10g} * {name}", {name: value}, meaning)
