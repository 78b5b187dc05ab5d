"""Records to and from plain tables, with the keys and units of the beam file."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar

from prestress_wb.core.errors import InputError, suggestion, within
from prestress_wb.core.model import notations
from prestress_wb.core.model.beam import Support
from prestress_wb.core.model.fields import MOST_ITEMS, Record, Spec, match_word, specs, stated

R = TypeVar("R", bound=Record)


def from_table(kind: type[R], table: Any, given: set[str] | None = None, prefix: str = "", **known: Any) -> R:
    """Build a record, adding the dotted keys that were spelt out to `given`."""
    by_key = {spec.key: (name, spec) for name, spec in specs(kind).items()}
    given = set() if given is None else given
    entries = lower_keys(table)
    for key in entries:
        if key not in by_key:
            raise InputError(f"unknown key; {suggestion(key, by_key)}", key)
    if "strand" in by_key:
        entries |= notations.strand_entry(entries, by_key["strand"][1].choices)
    values = dict(known)
    for key, (name, spec) in by_key.items():
        if key in entries:
            given.add(prefix + key)
            fpk = values.get("fpk", getattr(kind, "fpk", None))
            values[name] = read_field(entries[key], spec, given, prefix + key, fpk)
        elif spec.required and name not in values:
            raise InputError("is missing", key)
    return kind(**values)


def lower_keys(table: Any) -> dict[str, Any]:
    if not isinstance(table, Mapping):
        raise InputError(f"expected a table of keys, not {_sample(table)}")
    entries: dict[str, Any] = {}
    for key, value in table.items():
        if (plain := key.strip().lower()) in entries:
            raise InputError("is given twice", plain)
        entries[plain] = value
    return entries


def to_table(item: Record, keep: frozenset[str] = frozenset(), prefix: str = "") -> dict[str, Any]:
    """The fields that differ from their defaults, and those whose dotted key is in `keep`."""
    table: dict[str, Any] = {}
    for name, spec in specs(type(item)).items():
        value, key = stated(item, name), prefix + spec.key
        if value is not None and (value != spec.default or key in keep):
            table[spec.key] = to_plain(value, spec, keep, key)
    return table


def read_field(value: Any, spec: Spec, given: set[str], key: str, fpk: float | None = None) -> Any:
    """`fpk` is what a stress that is given as a share is a share of."""
    if spec.kind != "record":
        with within(spec.key):
            return _read_value(value, spec, fpk)
    if not spec.shape:
        with within(spec.key):
            return _read_record(value, spec, given, key)
    if not isinstance(value, list):
        raise InputError(f"expected a list; a table that can repeat is written [[{spec.key}]]", spec.key)
    if len(value) > MOST_ITEMS:
        raise InputError(f"{len(value)} items; the limit is {MOST_ITEMS}", spec.key)
    items = []
    for number, table in enumerate(value, start=1):
        name = table.get("name") if isinstance(table, Mapping) else None
        with within(f'{spec.key} "{name}"' if name else f"{spec.key} {number}"):
            items.append(_read_record(table, spec, given, f"{key}.{number}"))
    return items


def _read_record(table: Any, spec: Spec, given: set[str], key: str) -> Record:
    kind = spec.records[0]
    if kind is Support and isinstance(table, str):
        table = {"kind": table}
    if spec.selector:
        table, by_tag = lower_keys(table), {record.tag: record for record in spec.records}
        with within(spec.selector):
            if spec.selector not in table:
                raise InputError("is missing; expected one of " + ", ".join(by_tag))
            tag = str(table.pop(spec.selector)).lower()
            kind = by_tag[match_word(tag, tuple(by_tag))]
    return from_table(kind, table, given, key + ".")


def _read_value(value: Any, spec: Spec, fpk: float | None, depth: int = 0) -> Any:
    """Convert units; anything of the wrong type is left for the record to refuse."""
    if isinstance(value, list) and depth < len(spec.shape):
        return [_read_value(item, spec, fpk, depth + 1) for item in value]
    if spec.kind == "text" and not isinstance(value, list | Mapping):
        return str(value)
    if spec.kind in ("quantity", "count") and isinstance(value, str):
        number = notations.read(value, spec, fpk)
        return spec.unit.parse(value) if number is None else number
    if spec.kind == "quantity" and type(value) in (int, float) and abs(value) < 1e300:
        return float(f"{value * spec.unit.scale:.15g}")
    return value


def to_plain(value: Any, spec: Spec, keep: frozenset[str], key: str) -> Any:
    if isinstance(value, tuple):
        return [to_plain(item, spec, keep, f"{key}.{n}") for n, item in enumerate(value, start=1)]
    if isinstance(value, Record):
        table = to_table(value, keep, key + ".")
        if isinstance(value, Support) and set(table) <= {"kind"}:
            return value.kind
        return {spec.selector: value.tag, **table} if spec.selector else table
    return float(f"{value / spec.unit.scale:.15g}") if spec.kind == "quantity" else value


def _sample(value: Any) -> str:
    return "a list" if isinstance(value, list) else repr(value)[:60]
