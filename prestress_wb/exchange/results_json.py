"""Results as JSON, in the beam file's units."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from prestress_wb.core.check import Check, Status
from prestress_wb.core.codes.sources import source_of_check
from prestress_wb.core.mechanics.deviators import deviator_forces
from prestress_wb.core.mechanics.properties import Properties
from prestress_wb.core.message import Message
from prestress_wb.core.model import Model
from prestress_wb.core.model.defaults import defaults_used
from prestress_wb.core.model.units import FORCE, MOMENT
from prestress_wb.core.results import Results, SupportForces
from prestress_wb.exchange.language import Language


def results_to_json(results: Results) -> dict[str, Any]:
    """Plain data, with None wherever a value does not exist."""
    sections, zone = results.member.sections, results.cable_zone
    return {
        "name": results.model.name,
        "code": results.model.code,
        "status": results.status,
        "x": _plain(results.x),
        "section": {name: _section(getattr(sections, name)) for name in ("gross", "net", "homogenised")},
        "tendons": [_tendon(results, index) for index in range(len(results.model.tendons))],
        "moments": {name: _plain(values, MOMENT.scale) for name, values in results.moments.items()},
        "resistance": {
            "sagging": _plain(results.bending.sagging, MOMENT.scale),
            "hogging": _plain(results.bending.hogging, MOMENT.scale),
        },
        "cable_zone": {name: _plain(getattr(zone, name)) for name in ("lower", "upper", "resultant")},
        "degree_of_prestress": _plain(results.degree_of_prestress),
        "reactions": {name: _plain(values, FORCE.scale) for name, values in results.reactions.items()},
        "ultimate_support_forces": {
            name: _support_forces(forces) for name, forces in results.ultimate_support_forces.items()
        },
        "checks": [_check(check, results.model) for check in results.checks],
        "waivers": _waivers(results),
        "coverage": [
            {"id": row.id, "title": row.title, "state": row.state.value, "detail": _text(row.detail)}
            for row in results.coverage
        ],
        "warnings": [_text(warning) for warning in results.warnings],
        "out_of_scope": list(results.out_of_scope),
        "defaults": [default.key for default in defaults_used(results.model)],
    }


def _waivers(results: Results) -> list[dict[str, str]]:
    """One for each check that is taken over. A waiver that covers nothing is among the warnings."""
    return [{"id": check.id, "title": check.title, "reason": check.waiver} for check in results.waived]


def _section(properties: Properties) -> dict[str, Any]:
    return {name: _plain(getattr(properties, name)) for name in ("area", "centroid", "inertia")}


def _support_forces(forces: SupportForces) -> dict[str, Any]:
    return {
        name: _plain(values, (MOMENT if name.endswith("moment") else FORCE).scale)
        for name, values in forces._asdict().items()
    }


def _tendon(results: Results, index: int) -> dict[str, Any]:
    tendon, prestress = results.model.tendons[index], results.prestress
    stress = {
        name: prestress.of_tendon(index, getattr(prestress, name)) for name in ("friction", "anchor_set")
    }
    stress |= {
        name: prestress.of_tendon(index, getattr(prestress, name), built_up=True)
        for name in ("initial", "final")
    }
    cable = int(np.argmax(results.member.cables.owner == index))
    return {
        "name": tendon.name,
        "area": tendon.steel_area,
        "jacking_stress": float(prestress.jacking[cable, 0]),
        "stress": {name: _plain(values) for name, values in stress.items()},
        "deviators": [
            {"point": _plain(item.corner.point), "angle": item.corner.angle, "friction": item.corner.friction}
            | {name: _plain(getattr(item, name), FORCE.scale) for name in ("jacking", "initial", "final")}
            for item in deviator_forces(prestress)
            if item.corner.tendon == tendon
        ],
        "elongation": {end.end: end.elongation for end in prestress.live_ends[cable]},
    }


def _check(check: Check, model: Model) -> dict[str, Any]:
    station = check.telling_station
    # A check that was not made everywhere has no worst value, unless it already fails.
    made = not math.isnan(check.utilisation[station]) and check.status in (Status.PASS, Status.FAIL)
    return {
        "id": check.id,
        "title": check.title,
        "clause": check.clause,
        "source": source_of_check(model, check).value,
        "status": check.status.value,
        "utilisation": check.worst if made else None,
        "x": _plain(check.x[station]),
        "case": check.cases[check.case[station]],
        "demand": _plain(check.along(check.demand.result)[station], check.demand.unit.scale),
        "limit": _plain(check.along(check.limit.result)[station], check.limit.unit.scale),
        "unit": check.demand.unit.symbol,
        "reason": _text(check.reason) or None,
    }


def _text(text: str) -> str:
    """A message is filled in again, which takes the sign off any zero."""
    return str(Language()(text)) if isinstance(text, Message) else text


def _plain(values: ArrayLike, scale: float = 1.0) -> Any:
    numbers = np.asarray(values, float) / scale + 0.0
    return np.where(np.isfinite(numbers), numbers.astype(object), np.array(None)).tolist()
