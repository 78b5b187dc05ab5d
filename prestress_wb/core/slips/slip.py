"""One value that was probably not meant, and the words for it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from prestress_wb.core.message import Message
from prestress_wb.core.model.units import LENGTH, Unit


@dataclass(frozen=True)
class AsIs:
    """A key, a name or a unit in a message. It is no string, so that no report translates it."""

    text: str

    def __str__(self) -> str:
        return self.text


class Slip(NamedTuple):
    kind: str
    """The second word of its check's id."""
    sentence: str
    key: str = ""
    """As in a `Spelling`."""
    values: tuple[float, ...] = ()
    """Those that a unit would put beyond doubt."""


class Subject(NamedTuple):
    """The record whose values are judged."""

    key: str
    name: str | int = ""
    """That of the item of a list, or its number."""

    def place(self, key: str) -> AsIs:
        """Such as `load "Crane": at`."""
        first, *inner = f"{self.key}.{key}".split(".")
        if isinstance(self.name, int):
            listed = self.key.rpartition(".")[2]
            return AsIs(f"{listed} {self.name}: {key}")
        return AsIs((f'{first} "{self.name}": ' if self.name else f"{first}: ") + ".".join(inner))

    def under(self, key: str) -> Subject:
        return Subject(f"{self.key}.{key}", self.name)

    def slip(self, kind: str, key: str, values: Iterable[float], unit: Unit, meant: str) -> Slip:
        """The largest of the values stands for all."""
        numbers = tuple(value for value in values if value)
        sentence = Message(
            "{place} = {value:g} {unit} probably means {meant}.",
            place=self.place(key),
            value=max(numbers, key=abs) / unit.scale,
            unit=AsIs(unit.symbol),
            meant=meant,
        )
        return Slip(kind, sentence, f"{self.key}.{key}", numbers)

    def misread(self, kind: str, key: str, values: Iterable[float], unit: Unit, *symbols: str) -> Slip:
        """The right number, in one of these units."""
        numbers = tuple(values)
        first, *others = (amount(max(numbers, key=abs) / unit.scale, symbol) for symbol in symbols)
        meant = Message("{first} or {second}", first=first, second=others[0]) if others else first
        return self.slip(kind, key, numbers, unit, meant)

    def too_short(
        self, key: str, value: float | None, least: float, most: float, kind: str = "size"
    ) -> Iterator[Slip]:
        """A length under `least`, which in centimetres or metres would lie between the two."""
        if value and abs(value) < least:
            symbols = [unit for unit in ("m", "cm") if least <= abs(value) * LENGTH.others[unit] <= most]
            if symbols:
                yield self.misread(kind, key, [value], LENGTH, *symbols)


def amount(number: float, symbol: str) -> str:
    return Message("{number:g} {unit}", number=number, unit=AsIs(symbol))
