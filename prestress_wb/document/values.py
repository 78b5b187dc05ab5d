"""How one value of the model is held in a FreeCAD property."""

from __future__ import annotations

import json
from functools import lru_cache
from typing import Any

from prestress_wb.core.errors import InputError
from prestress_wb.core.model import units
from prestress_wb.core.model.fields import Spec
from prestress_wb.core.model.plain import read_field, to_plain

# The quantity types that FreeCAD 0.20 and 1.0 share, with the size of their internal unit in the core's.
# Lengths are Distances because a Length turns a negative into zero without a word.
_QUANTITIES = {
    units.LENGTH: ("Distance", 1.0),
    units.AREA: ("Area", 1.0),
    units.FORCE: ("Force", 1e-3),
    units.STRESS: ("Pressure", 1e-3),
    units.ANGLE: ("Angle", units.ANGLE.scale),
}
_PLAIN = {"count": "Integer", "choice": "Enumeration", "flag": "Bool", "text": "String"}


def property_type(spec: Spec) -> str:
    """The name that follows "App::Property"."""
    if not spec.shape:
        return _PLAIN.get(spec.kind) or _QUANTITIES.get(spec.unit, ("Float",))[0]
    if spec.kind == "quantity" and len(spec.shape) == 1:
        return "FloatList"
    if spec.unit is units.LENGTH and spec.shape in ((None, 2), (None, 3)):
        return "VectorList"
    return "StringList"


def tooltip(spec: Spec) -> str:
    kind, notes = property_type(spec), [spec.doc]
    if kind in ("Float", "FloatList") and spec.unit.symbol:
        notes.append(f"Unit: {spec.unit.symbol}.")
    elif kind == "VectorList":
        notes.append("In mm, in the beam's axes" + ("." if spec.shape[1] == 3 else "; x stays 0."))
    elif kind == "StringList":
        notes.append("One a line, as JSON with the keys and units of the beam file.")
    if spec.source:
        notes.append(f"Source: {spec.source}.")
    return " ".join(notes)


def to_property(value: Any, spec: Spec) -> Any:
    kind = property_type(spec)
    if kind == "StringList":
        return [json.dumps(item, ensure_ascii=False) for item in to_plain(value, spec, frozenset(), "")]
    if kind == "VectorList":
        return [(0.0, *point)[-3:] for point in value]
    if kind == "FloatList":
        return [_scaled(item, 1 / spec.unit.scale) for item in value]
    return _scaled(value, 1 / _scale(spec)) if spec.kind == "quantity" else value


def from_property(stored: Any, spec: Spec) -> Any:
    kind = property_type(spec)
    if kind == "StringList":
        return _parsed(tuple(stored), spec)
    if kind == "VectorList":
        if spec.shape[1] == 2 and any(point.x for point in stored):
            raise InputError("a corner of a section is given by its y and z; x stays 0")
        return tuple((point.x, point.y, point.z)[3 - (spec.shape[1] or 3) :] for point in stored)
    if kind == "FloatList":
        return tuple(_scaled(item, spec.unit.scale) for item in stored)
    return _scaled(getattr(stored, "Value", stored), _scale(spec)) if spec.kind == "quantity" else stored


def _scale(spec: Spec) -> float:
    return _QUANTITIES.get(spec.unit, ("", spec.unit.scale))[1]


def _scaled(value: float, scale: float) -> float:
    """Rounded as in the beam file, so that a value comes back from its property unchanged."""
    return float(value) if scale == 1 else float(f"{value * scale:.15g}")


@lru_cache(maxsize=64)
def _parsed(lines: tuple[str, ...], spec: Spec) -> Any:
    items = []
    for number, line in enumerate(lines, start=1):
        try:
            items += [json.loads(line)] if line.strip() else []
        except (ValueError, RecursionError) as error:
            raise InputError(f"line {number} is not valid JSON: {error}") from None
    try:
        return _frozen(read_field(items, spec, set(), ""))
    except InputError as error:
        raise InputError(error.cause, *(place for place in error.where if place != spec.key)) from None


def _frozen(value: Any) -> Any:
    return tuple(map(_frozen, value)) if isinstance(value, list) else value
