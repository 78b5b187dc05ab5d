"""Records as FreeCAD properties, derived from the declarations of their fields.

A nested record's fields take its name as a prefix. A field that may be left out has a
companion flag, named after it with "Given", which a change of the value ticks.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cache, cached_property
from typing import Any

from prestress_wb.core.errors import InputError, within
from prestress_wb.core.model.beam import MOST_SPANS
from prestress_wb.core.model.fields import Record, Spec, stated
from prestress_wb.document import values
from prestress_wb.document.properties import (
    Object,
    bound_paths,
    describe,
    ensure,
    ensure_choice,
    override,
    show,
    unbind,
)
from prestress_wb.document.sourced import sourced_specs

# FreeCAD keeps Name for itself and makes each Label unique, so a record's name is its Mark.
_RENAMED = {"name": "Mark", "beam": ""}
# What a user finds on switching to another section, or on ticking an end block or a topping.
_STARTING_VALUES = {
    "SectionWidth": 600, "SectionHeight": 1200, "SectionWeb": 200, "SectionTopWidth": 1000,
    "SectionTopThickness": 150, "SectionBottomWidth": 600, "SectionBottomThickness": 200,
    "SectionOutline": ((-200, 0), (200, 0), (200, 1200), (-200, 1200)),
    "EndBlockLength": 1200, "EndBlockWeb": 600, "ToppingWidth": 2000, "ToppingThickness": 200, "PathR": 0.15,
    "SectionSlabWidth": 3000, "SectionSlabThickness": 220, "SectionGirderHeight": 1200,
    "SectionGirderWeb": 14,
    "SectionGirderTopFlange1": 400, "SectionGirderTopFlange2": 25,
    "SectionGirderBottomFlange1": 500, "SectionGirderBottomFlange2": 35,
}  # fmt: skip


@dataclass(frozen=True)
class Field:
    """A field held in one property."""

    name: str
    spec: Spec
    stem: str
    group: str

    @property
    def gate(self) -> str:
        return self.stem + "Given"

    def names(self, obj: Object) -> list[str]:
        """The properties that now hold the value."""
        return [self.stem]

    def every_name(self, obj: Object) -> list[str]:
        return self.names(obj)

    def declare(self, obj: Object) -> None:
        default = None if self.spec.required else self.spec.default
        if self.spec.stand_in is not None:
            default = self.spec.stand_in
        self._declare_value(
            obj, self.stem, self.spec, _STARTING_VALUES.get(self.stem) if default is None else default
        )

    def read(self, obj: Object) -> Any:
        with within(self.stem):
            return values.from_property(getattr(obj, self.stem), self.spec)

    def write(self, obj: Object, value: Any) -> None:
        override(obj, self.stem, values.to_property(value, self.spec))

    def is_given(self, obj: Object) -> bool:
        if not self.spec.optional or getattr(obj, self.gate):
            return True
        return bool(obj.ExpressionEngine) and any(bound_paths(obj, name) for name in self.every_name(obj))

    def _declare_value(self, obj: Object, name: str, spec: Spec, value: Any) -> None:
        if spec.kind == "choice" and not spec.shape:
            ensure_choice(obj, name, self.group, values.tooltip(spec), spec.choices, value)
        elif not hasattr(obj, name):
            stored = None if value is None else values.to_property(value, spec)
            ensure(obj, values.property_type(spec), name, self.group, values.tooltip(spec), stored)
        describe(obj, name, values.tooltip(spec))


class Numbered(Field):
    """A short list with one property an item, which an expression can drive: Overhang1, Overhang2."""

    @cached_property
    def item(self) -> Spec:
        return replace(self.spec, shape=())

    def size(self, obj: Object) -> int:
        return self.spec.shape[0] or 0

    def items(self, count: int) -> list[str]:
        return [f"{self.stem.removesuffix('s')}{number + 1}" for number in range(count)]

    def names(self, obj: Object) -> list[str]:
        return self.items(self.size(obj))

    def declare(self, obj: Object) -> None:
        for index, name in enumerate(self.items(self.size(obj))):
            default = (
                self.spec.default[index]
                if isinstance(self.spec.default, tuple)
                else _STARTING_VALUES.get(name)
            )
            self._declare_value(obj, name, self.item, default)

    def read(self, obj: Object) -> Any:
        return tuple(
            values.from_property(getattr(obj, name), self.item) for name in self.items(self.size(obj))
        )

    def write(self, obj: Object, value: Any) -> None:
        for name, item in zip(self.items(len(value)), value, strict=True):
            override(obj, name, values.to_property(item, self.item))


class Spans(Numbered):
    """SpanCount, then Span1, Span2 and so on. A span that is dropped keeps its length, hidden."""

    def size(self, obj: Object) -> int:
        return int(min(max(obj.SpanCount, 1), MOST_SPANS))

    def names(self, obj: Object) -> list[str]:
        return ["SpanCount", *super().names(obj)]

    def every_name(self, obj: Object) -> list[str]:
        return ["SpanCount", *(name for name in self.items(MOST_SPANS) if hasattr(obj, name))]

    def declare(self, obj: Object) -> None:
        ensure(
            obj, "Integer", "SpanCount", self.group, "Number of spans; a new one is as long as the last.", 1
        )
        length = None
        for name in self.items(self.size(obj)):
            self._declare_value(obj, name, self.item, length)
            length = getattr(obj, name).Value

    def read(self, obj: Object) -> Any:
        if obj.SpanCount != self.size(obj):
            raise InputError(f"expected 1 to {MOST_SPANS} spans, not {obj.SpanCount}", "SpanCount")
        return super().read(obj)

    def write(self, obj: Object, value: Any) -> None:
        override(obj, "SpanCount", len(value))
        self.declare(obj)
        super().write(obj, value)


@dataclass(frozen=True)
class Nested(Field):
    """A record inside another. Its alternatives share the properties whose names they share."""

    layouts: tuple[Layout, ...]

    @property
    def selector(self) -> str:
        return self.stem + _camel(self.spec.selector)

    def chosen(self, obj: Object) -> Layout:
        tag = getattr(obj, self.selector) if self.spec.selector else self.layouts[0].kind.tag
        for option in self.layouts:
            if option.kind.tag == tag:
                return option
        raise InputError(f'"{tag}" is unknown to this version of Prestress', self.selector)

    def names(self, obj: Object) -> list[str]:
        return [self.selector] if self.spec.selector else []

    def every_name(self, obj: Object) -> list[str]:
        return self.names(obj) + [name for option in self.layouts for name in option.every_name(obj)]

    def declare(self, obj: Object) -> None:
        if self.spec.selector:
            ensure_choice(
                obj, self.selector, self.group, self.spec.doc, [option.kind.tag for option in self.layouts]
            )
        for option in self.layouts:
            option.declare(obj)

    def read(self, obj: Object) -> Any:
        return self.chosen(obj).read(obj)

    def write(self, obj: Object, value: Any) -> None:
        if self.spec.selector:
            override(obj, self.selector, value.tag)
        self.chosen(obj).write(obj, value)


@dataclass(frozen=True)
class Layout:
    """The properties of one type of record."""

    kind: type[Record]
    fields: tuple[Field, ...]

    def field(self, name: str) -> Field:
        return next(field for field in self.fields if field.name == name)

    def declare(self, obj: Object) -> None:
        """Add the properties that the object lacks, with their defaults."""
        for field in self.fields:
            field.declare(obj)
            if field.spec.optional:
                otherwise = field.spec.automatic or "none"
                ensure(
                    obj, "Bool", field.gate, field.group, f"{field.spec.doc} When this is off: {otherwise}."
                )

    def read(self, obj: Object, **known: Any) -> Any:
        return self.build(obj, {**self.values(obj, known), **known})

    def values(self, obj: Object, leave: Mapping[str, Any] = {}) -> dict[str, Any]:
        return {f.name: f.read(obj) if f.is_given(obj) else None for f in self.fields if f.name not in leave}

    def build(self, obj: Object, entries: Mapping[str, Any]) -> Any:
        try:
            return self.kind(**entries)
        except InputError as error:
            raise InputError(error.cause, *self.locate(obj, error.where)) from None

    def write(self, obj: Object, record: Record, leave: tuple[str, ...] = ()) -> None:
        for field in self.fields:
            if field.name in leave:
                continue
            value = stated(record, field.name)
            if value is not None:
                field.write(obj, value)
            elif field.is_given(obj):
                for name in field.every_name(obj):
                    unbind(obj, name)
            if field.spec.optional:
                override(obj, field.gate, value is not None)

    def locate(self, obj: Object, where: tuple[str, ...]) -> tuple[str, ...]:
        """Turn the beam-file keys that lead to a fault into the name of its property."""
        for field in self.fields:
            if where[:1] in ((field.spec.key,), (field.name,)):
                if not isinstance(field, Nested):
                    return (" or ".join(name for name in field.names(obj) if name != "SpanCount"), *where[1:])
                inner = field.chosen(obj).locate(obj, where[1:])
                return inner if inner != where[1:] else (field.stem or field.spec.label, *inner)
        return where

    def every_name(self, obj: Object) -> list[str]:
        gates = [field.gate for field in self.fields if field.spec.optional]
        return gates + [name for field in self.fields for name in field.every_name(obj)]

    def gates_over(self, obj: Object, name: str) -> list[str]:
        """The flags that must be on for a property to count."""
        for field in self.fields:
            if name == field.gate and getattr(obj, name, False):
                return [name]
            inner = field.chosen(obj).gates_over(obj, name) if isinstance(field, Nested) else []
            if inner or name in field.names(obj):
                return [*inner, field.gate if field.spec.optional else ""]
        return []

    def show_used(self, obj: Object, leave: tuple[str, ...] = (), active: bool = True) -> None:
        """Hide the properties that have no effect."""
        used = set(self._used_names(obj, leave)) if active else set()
        for name in set(self.every_name(obj)):
            show(obj, name, name in used)

    def _used_names(self, obj: Object, leave: tuple[str, ...] = ()) -> Iterator[str]:
        unused = self._unused_fields(obj) | set(leave)
        for field in self.fields:
            if field.name in unused:
                continue
            if field.spec.optional:
                yield field.gate
            if field.is_given(obj):
                yield from field.names(obj)
                if isinstance(field, Nested):
                    yield from field.chosen(obj)._used_names(obj)

    def _unused_fields(self, obj: Object) -> set[str]:
        if self.kind.unused_fields is Record.unused_fields:
            return set()
        try:
            return set(self.read(obj).unused_fields())
        except InputError:
            return set()  # The fault may lie in any of them, so all must be within reach.


@cache
def layout(kind: Any, group: str, prefix: str = "", skip: frozenset[str] = frozenset()) -> Layout:
    """`skip` names the fields, at any depth, that other objects hold."""
    held = {name: spec for name, spec in sourced_specs(kind).items() if name not in skip}
    return Layout(kind, tuple(_field(name, spec, group, prefix, skip) for name, spec in held.items()))


def _field(name: str, spec: Spec, group: str, prefix: str, skip: frozenset[str]) -> Field:
    stem = prefix + (_camel(name) if prefix else _RENAMED.get(name, _camel(name)))
    if spec.kind == "record" and not spec.shape:
        kinds: tuple[Any, ...] = spec.records
        options = tuple(layout(kind, spec.label, stem, skip) for kind in kinds)
        return Nested(name, spec, stem, spec.label, options)
    if name == "spans":
        return Spans(name, spec, stem, group)
    short = len(spec.shape) == 1 and spec.shape[0] is not None and spec.kind != "record"
    return (Numbered if short else Field)(name, spec, stem, group)


def _camel(name: str) -> str:
    return "".join(word.capitalize() for word in name.split("_"))
