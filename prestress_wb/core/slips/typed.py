"""What the text of a beam file adds to its numbers: a doubt, or the unit that settles one."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from prestress_wb.core.errors import InputError
from prestress_wb.core.message import Message
from prestress_wb.core.model import Model, digits
from prestress_wb.core.model.spelling import (
    Place,
    Spelling,
    owners,
    places,
    point_in_doubt,
    same,
    space_in_doubt,
)
from prestress_wb.core.model.units import LENGTH
from prestress_wb.core.slips.search import suspects
from prestress_wb.core.slips.slip import AsIs, Slip, Subject


def spellings_of(model: Model, table: Mapping[str, Any]) -> Iterator[Spelling]:
    """Those that bear on a slip, in the table that the model was read from."""
    found = list(places(model, table))
    if not any(isinstance(place.written, str) for place in found):
        return
    suspected = {(slip.key, value) for slip in suspects(model) for value in slip.values}
    bare = {(place.key, place.value) for place in found if not _has_unit(place.written)}
    for place in found:
        if _in_doubt(place, model):
            yield Spelling(place.key, place.owner, place.value, place.written.strip(), doubtful=True)
        elif (place.key, place.value) in suspected and (place.key, place.value) not in bare:
            unit = place.spec.unit
            text = f"{place.value / unit.scale:.15g} {unit.symbol}"
            yield Spelling(place.key, place.owner, place.value, text, doubtful=False)


def respell(model: Model, table: dict[str, Any]) -> None:
    """Put the texts that still hold in the table that the model was written to."""
    holding: dict[tuple[str, str], list[Spelling]] = {}
    for spelling in model.spellings:
        for owner in owners(model, spelling):
            holding.setdefault((spelling.key, owner), []).append(spelling)
    for place in list(places(model, table)) if holding else ():
        for spelling in holding.get((place.key, place.owner), ()):
            if same(place.value, spelling.value):
                place.holder[place.index_in_holder] = spelling.text


def is_settled(slip: Slip, model: Model) -> bool:
    """Whether each of its values was typed with a unit."""
    sure = [each.value for each in model.spellings if each.key == slip.key and not each.doubtful]
    return bool(slip.values) and all(any(same(value, typed) for typed in sure) for value in slip.values)


def doubts(model: Model) -> Iterator[Slip]:
    for spelling in model.spellings:
        for owner in owners(model, spelling) if spelling.doubtful else ():
            key, _, inner = spelling.key.partition(".")
            yield Slip("separator", _doubt(Subject(key, owner).place(inner), spelling.text))


def _doubt(place: AsIs, text: str) -> str:
    if digits.may_be_two(text):
        return Message(
            '{place} = "{text}" was read as {read}, but may be two values: write each without a space.',
            place=place,
            text=AsIs(text),
            read=AsIs(text.replace(" ", "")),
        )
    figures, symbol = digits.split(text)
    return Message(
        '{place} = "{text}" was read as {read}, but may mean {meant}: write one of those.',
        place=place,
        text=AsIs(text),
        read=AsIs(f"{digits.with_sure_point(figures)} {symbol}".strip()),
        meant=AsIs(f"{figures.replace('.', '')} {symbol}".strip()),
    )


def _has_unit(written: Any) -> bool:
    if not isinstance(written, str):
        return False
    try:
        return digits.inches(written) is not None or bool(digits.split(written)[1])
    except InputError:
        return True  # A notation, such as C40/50.


def _in_doubt(place: Place, model: Model) -> bool:
    text = place.written
    unit = place.spec.unit
    if not isinstance(text, str) or not digits.tidy(text).lstrip("+-")[:1].isdigit():
        return False
    most = model.beam.end - model.beam.start if unit is LENGTH else place.spec.high
    possible = abs(1000 * place.value) <= min(most, place.spec.high)
    return space_in_doubt(text, unit, place.value) or (possible and point_in_doubt(text, unit, place.value))
