"""Values whose text says more than their number: "1.500 kN" is in doubt, and "10 mm" is surely not 10 m."""

from __future__ import annotations

import json
from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import lru_cache
from typing import Any, NamedTuple

from prestress_wb.core.model import digits, units
from prestress_wb.core.model.fields import Record, Spec, specs

_MOST_CREDIBLE = {
    units.LENGTH: 5e5,
    units.AREA: 5e4,
    units.FORCE: 5e6,
    units.LINE_LOAD: 500.0,
    units.STRESS: 3000.0,
    units.UNIT_WEIGHT: 1e-4,
    units.STIFFNESS: 1e8,
    units.ROTATIONAL_STIFFNESS: 1e15,
    units.AGE: 1e5,
    units.AREA_PER_LENGTH: 20.0,
}
"""In core units: beyond these, nobody meant a mark to group thousands."""
_IMPERIAL = ("in", "f", "k/", "kip", "klf", "kcf", "ksi", "lb", "p", '"')


class Spelling(NamedTuple):
    """It holds only while the model still has that value under that key."""

    key: str
    """Dotted, without the numbers of list items, which change as others come and go: "load.point"."""
    owner: str
    """The name of the tendon, load or other item, if it has one."""
    value: float
    text: str
    doubtful: bool

    @property
    def entry(self) -> str:
        """As one of the strings of `Model.given`."""
        return json.dumps(self, ensure_ascii=False)


class Place(NamedTuple):
    """One number of a model, and where it stands in a table of the beam file."""

    key: str
    owner: str
    spec: Spec
    value: float
    holder: Any
    index_in_holder: str | int

    @property
    def written(self) -> Any:
        return self.holder[self.index_in_holder]


@lru_cache(maxsize=16)
def spellings_in(given: frozenset[str]) -> tuple[Spelling, ...]:
    found = []
    for entry in sorted(entry for entry in given if entry.startswith("[")):
        with suppress(ValueError, TypeError):
            key, owner, value, text, doubtful = json.loads(entry)
            found.append(Spelling(str(key), str(owner), float(value), str(text), bool(doubtful)))
    return tuple(found)


def owners(model: Record, spelling: Spelling) -> list[str]:
    """The names of the items that hold the value. It follows its own item through a change of name."""
    found = list(_values(model, spelling.key.split("."), ""))
    if any(owner == spelling.owner for owner, _ in found):
        found = [(owner, value) for owner, value in found if owner == spelling.owner]
    return list(dict.fromkeys(owner for owner, value in found if same(value, spelling.value)))


def same(first: float, second: float) -> bool:
    """But for the rounding of a trip through other units."""
    return abs(first - second) <= 1e-12 * abs(second)


def places(record: Record, table: Any, prefix: str = "", owner: str = "") -> Iterator[Place]:
    """Every quantity of a record that stands in the table that it was read from or written to."""
    keys = {key.strip().lower(): key for key in table} if isinstance(table, Mapping) else {}
    for name, spec in specs(type(record)).items():
        if spec.key not in keys or spec.kind not in ("quantity", "record"):
            continue
        for value, holder, index in _paired(getattr(record, name), table, keys[spec.key]):
            if isinstance(value, Record):
                yield from places(value, holder[index], f"{prefix}{spec.key}.", _name(value, owner))
            else:
                yield Place(prefix + spec.key, owner, spec, value, holder, index)


def point_in_doubt(text: str, unit: units.Unit, value: float) -> bool:
    """Whether "1.500 kN", read as `value`, could credibly have meant 1500 kN."""
    if digits.inches(text) is not None:
        return False
    figures, symbol = digits.split(text)
    if not digits.point_may_group(figures) or symbol.lower().startswith(_IMPERIAL):
        return False
    # Nobody needs a load to three decimals of which the last is nought.
    idle_nought = figures.endswith("0") and unit in (units.FORCE, units.LINE_LOAD)
    return abs(1000 * value) <= _MOST_CREDIBLE.get(unit, 0) * (10 if idle_nought else 1)


def space_in_doubt(text: str, unit: units.Unit, value: float) -> bool:
    """Whether "500 400", read as `value`, is more likely two values."""
    if unit is units.STRESS:
        return False  # A modulus has six digits.
    is_load = unit in (units.FORCE, units.LINE_LOAD)
    return digits.likely_two(text) or (
        is_load and digits.may_be_two(text) and abs(value) > _MOST_CREDIBLE[unit]
    )


def _paired(value: Any, holder: Any, index: str | int) -> Iterator[tuple[Any, Any, str | int]]:
    if not isinstance(value, tuple):
        yield value, holder, index
        return
    for number, item in enumerate(value[: len(holder[index])]):
        yield from _paired(item, holder[index], number)


def _values(value: Any, keys: list[str], owner: str) -> Iterator[tuple[str, float]]:
    if isinstance(value, tuple):
        for item in value:
            yield from _values(item, keys, _name(item, owner))
    elif isinstance(value, Record):
        for name, spec in specs(type(value)).items():
            if [spec.key] == keys[:1]:
                yield from _values(getattr(value, name), keys[1:], owner)
    elif isinstance(value, float) and not keys:
        yield owner, value


def _name(item: Any, otherwise: str) -> str:
    return str(getattr(item, "name", otherwise))
