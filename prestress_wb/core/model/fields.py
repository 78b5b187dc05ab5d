"""Self-describing, self-checking records.

Each field is declared once, with its unit, range and tooltip. The beam file, the FreeCAD
properties, the task panels and the note's input tables are all driven by these declarations.
"""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import MISSING, dataclass
from functools import cache
from numbers import Real
from typing import Any, Literal, cast

from prestress_wb.core.errors import InputError, suggestion
from prestress_wb.core.message import Message
from prestress_wb.core.model import hints, words
from prestress_wb.core.model.units import LENGTH, NUMBER, Unit
from prestress_wb.core.provenance import Provenance

MOST_ITEMS = 2000
MOST_CHARACTERS = 500
_REQUIRED = object()


@dataclass(frozen=True)
class Spec:
    """What one field holds. A default of None means that the field may be left out."""

    kind: Literal["quantity", "count", "choice", "flag", "text", "record"]
    label: str
    doc: str
    default: Any = _REQUIRED
    unit: Unit = NUMBER
    low: float = -math.inf
    high: float = math.inf
    choices: tuple[str, ...] = ()
    records: tuple[type[Record], ...] = ()
    """The record's type, or its alternatives, told apart by their `tag`."""
    selector: str = ""
    """The beam-file key that holds the tag."""
    shape: tuple[int | None, ...] = ()
    """Nesting of lists, None for any length: (None, 3) is a list of 3D points."""
    key: str = ""
    """The beam-file key; the field's name unless given."""
    automatic: str = ""
    """What is used when a field whose default is None is left out."""
    stand_in: float | None = None
    """What such a field reads as when left out, if not None: see `Usual`."""
    unconfirmed: bool = False
    """A code rule that could not be confirmed against a source."""
    source: Provenance | None = None
    """Where a code's value comes from, if that is not what its record says of all its fields."""
    code: str = ""
    """The only design code that reads the field; empty if all do."""
    notation: str = ""
    """The trade's way of writing the value, which is read besides a number: see `notations`."""

    def used_under(self, code: str) -> bool:
        return self.code in ("", code)

    @property
    def required(self) -> bool:
        return self.default is _REQUIRED

    @property
    def optional(self) -> bool:
        return self.default is None


class Usual(float):
    """The usual value of a field that was left out. Scripts read a number; `stated` tells it apart."""


def stated(item: Record, name: str) -> Any:
    """A field's value, or None if it was left out."""
    value = getattr(item, name)
    return None if isinstance(value, Usual) else value


def _field(spec: Spec) -> Any:
    return dataclasses.field(default=MISSING if spec.required else spec.default, metadata={"spec": spec})


def quantity(label: str, doc: str, unit: Unit, low: float, high: float, **more: Any) -> Any:
    """A number in core units, whose range is given in the unit that users read."""
    return _field(
        Spec("quantity", label, doc, unit=unit, low=low * unit.scale, high=high * unit.scale, **more)
    )


def size(label: str, doc: str, low: float = 1, **more: Any) -> Any:
    return quantity(label, doc, LENGTH, low, 1e5, **more)


def position(label: str, doc: str, **more: Any) -> Any:
    return quantity(label, doc, LENGTH, -1e7, 1e7, **more)


def factor(label: str, doc: str, low: float, high: float, **more: Any) -> Any:
    return quantity(label, doc, NUMBER, low, high, **more)


def count(label: str, doc: str, low: int, high: int, **more: Any) -> Any:
    return _field(Spec("count", label, doc, low=low, high=high, **more))


def choice(label: str, doc: str, *choices: str, **more: Any) -> Any:
    """One of some words; the first is the default."""
    return _field(Spec("choice", label, doc, choices=choices, **{"default": choices[0], **more}))


def flag(label: str, doc: str, default: bool, **more: Any) -> Any:
    return _field(Spec("flag", label, doc, default, **more))


def text(label: str, doc: str, default: str = "") -> Any:
    return _field(Spec("text", label, doc, default))


def record(label: str, doc: str, *records: type[Record], **more: Any) -> Any:
    return _field(Spec("record", label, doc, records=records, **more))


def records(label: str, doc: str, kind: type[Record], **more: Any) -> Any:
    return record(label, doc, kind, shape=(None,), **{"default": (), **more})


def specs(kind: type) -> Mapping[str, Spec]:
    """The declared fields of a record type, by name."""
    return _specs(kind)


@cache
def _specs(kind: Any) -> Mapping[str, Spec]:
    return {
        field.name: dataclasses.replace(spec, key=spec.key or field.name)
        for field in dataclasses.fields(kind)
        if (spec := field.metadata.get("spec"))
    }


class Record:
    """Base of the frozen dataclasses of the model. An invalid record cannot be made."""

    tag = ""

    def __post_init__(self) -> None:
        for name, spec in specs(type(self)).items():
            value = getattr(self, name)
            if spec.optional and (value is None or isinstance(value, Usual)):
                if spec.stand_in is not None:
                    object.__setattr__(self, name, Usual(spec.stand_in))
                continue
            try:
                object.__setattr__(self, name, _checked(value, spec, spec.shape))
            except InputError as error:
                raise InputError(error.cause, spec.key) from None
        try:
            self.validate()
        except InputError as error:
            raise hints.hinted(error, self._unit_hint(error)) from None

    def _unit_hint(self, error: InputError) -> str:
        """Name the unit in which the refused length would have fitted."""
        for name, spec in specs(type(self)).items():
            if error.where != (spec.key,) or spec.unit is not LENGTH:
                continue
            for value, hint in hints.rescaled(getattr(self, name), spec):
                trial = object.__new__(type(self))
                trial.__dict__.update({other: getattr(self, other) for other in specs(type(self))})
                trial.__dict__[name] = value
                with suppress(InputError):
                    trial.validate()
                    return hint
        return ""

    def validate(self) -> None:
        """Refuse values that are each in range but do not fit together."""

    def unused_fields(self) -> set[str]:
        """Fields that have no effect, given the others; panels hide them and the note leaves them out."""
        return set()


def _checked(value: Any, spec: Spec, shape: tuple[int | None, ...]) -> Any:
    if shape:
        if isinstance(value, str | Mapping) or not hasattr(value, "__len__"):
            raise InputError(f"expected a list, not {value!r}")
        if len(value) > MOST_ITEMS:
            raise InputError(f"{len(value)} items; the limit is {MOST_ITEMS}")
        if shape[0] is not None and len(value) != shape[0]:
            raise InputError(f"expected {shape[0]} values, not {len(value)}")
        return tuple(_checked(item, spec, shape[1:]) for item in value)
    if spec.kind in ("quantity", "count"):
        return _checked_number(value, spec)
    if spec.kind == "choice":
        return match_word(value, spec.choices)
    expected: Any = {"flag": bool, "text": str, "record": spec.records}[spec.kind]
    if not isinstance(value, expected):
        wanted = {"flag": "true or false", "text": "text in quotes", "record": "a table"}[spec.kind]
        raise InputError(f"expected {wanted}, not {value!r}")
    if spec.kind == "text" and len(value) > MOST_CHARACTERS:
        raise InputError(f"{len(value)} characters; the limit is {MOST_CHARACTERS}")
    return value


def match_word(value: object, choices: tuple[str, ...]) -> str:
    """The choice that `value` names, whatever its letter case, or by another of its names."""
    word = str(value).strip().lower()
    for known in choices:
        if known.lower() == word:
            return known
    if meant := words.meant(word, choices):
        return meant
    raise InputError(f'unknown value "{value}"; {suggestion(word, choices)}')


def _checked_number(value: Any, spec: Spec) -> float:
    if isinstance(value, bool) or not isinstance(value, float | Real):
        raise InputError(f"expected a number, not {value!r}")
    if not -1e300 < cast(float, value) < 1e300:
        raise InputError("not a number (NaN)" if value != value else "not a finite number")
    number, unit = float(value), spec.unit
    if not spec.low <= number <= spec.high:
        cause = Message(
            "must be at least {bound}, not {given}{hint}"
            if number < spec.low
            else "must be at most {bound}, not {given}{hint}",
            bound=unit.show(spec.low if number < spec.low else spec.high),
            given=unit.show(number),
            hint=hints.out_of_range(number, spec),
        )
        raise InputError(cause)
    if spec.kind == "count":
        if not number.is_integer():
            raise InputError(Message("expected a whole number, not {number:g}", number=number))
        return int(number)
    return number
