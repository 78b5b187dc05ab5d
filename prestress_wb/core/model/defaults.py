"""Which values of a model the user left to the program."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

from prestress_wb.core.model.fields import Record, Spec, specs, stated
from prestress_wb.core.model.model import Model


class Default(NamedTuple):
    key: str
    """Dotted as in the beam file, with lists numbered from 1: "tendon.1.friction"."""
    owner: Record
    spec: Spec
    value: Any
    """None where the value is the one that `spec.automatic` describes."""


def defaults_used(model: Model) -> list[Default]:
    return [default for default in _defaults(model, "", model.ruling_code) if default.key not in model.given]


def _defaults(owner: Record, prefix: str, code: str) -> Iterator[Default]:
    unused = owner.unused_fields()
    for name, spec in specs(type(owner)).items():
        value, key = stated(owner, name), prefix + spec.key
        if name in unused or spec.kind == "text" or not spec.used_under(code):
            continue
        if isinstance(value, Record):
            yield from _defaults(value, key + ".", code)
        elif spec.kind == "record":
            for number, item in enumerate(value or (), start=1):
                yield from _defaults(item, f"{key}.{number}.", code)
        elif value == spec.default and (spec.automatic if value is None else value != ()):
            yield Default(key, owner, spec, value)
