"""What was probably meant by a value that is refused. Each hint ends a message, or is empty."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from prestress_wb.core.errors import InputError
from prestress_wb.core.message import Message
from prestress_wb.core.model import units

if TYPE_CHECKING:
    from prestress_wb.core.model.beam import Beam
    from prestress_wb.core.model.fields import Spec

_LIKELY_UNITS = {
    units.LENGTH: ("m", "cm"),
    units.AREA: ("m²",),
    units.FORCE: ("N",),
    units.LINE_LOAD: ("N/m",),
    units.STRESS: ("GPa", "ksi", "psi", "kg/cm²", "kPa"),
    units.UNIT_WEIGHT: ("kg/m³", "pcf", "N/m³"),
}
_LIGHTEST = 10e-6
"""No concrete or steel has a lower unit weight."""


def hinted(error: InputError, hint: str) -> InputError:
    return InputError(Message("{cause}{hint}", cause=error.cause, hint=hint), *error.where) if hint else error


def out_of_range(value: float, spec: Spec) -> str:
    unit = spec.unit
    number = value / unit.scale

    def fits(other: float) -> bool:
        return spec.low <= other <= spec.high and (unit is not units.UNIT_WEIGHT or other > _LIGHTEST)

    if number <= 0 or spec.kind == "count":
        return ""
    if spec.notation == "share of fpk" and number <= 100 and not 1 < number < 40:
        return _did_you_mean(f'"{number * 100 if number <= 1 else number:g} %"')
    if spec.notation == "span ratio":
        return _did_you_mean(f"L/{1 / number:.0f}") if fits(1 / number) else ""
    if unit is units.PERCENT and number <= 1 and fits(100 * number):
        return _did_you_mean(f"{100 * number:g} %")
    if unit is units.NUMBER and spec.high < 0.01:
        # A strain, in thousandths, ten-thousandths or millionths.
        strain = number * (1e-3 if number < 1 else 1e-4 if number < 20 else 1e-6)
        return _did_you_mean(f"{strain:g}") if fits(strain) else ""
    if unit is units.NUMBER and number >= 5 and fits(number / 100):
        return _did_you_mean(f"{number / 100:g}")
    symbols = [symbol for symbol in _LIKELY_UNITS.get(unit, ()) if fits(number * unit.others[symbol])]
    if unit is units.LENGTH and len(symbols) == 2 and number >= 10 and spec.low < 100:
        symbols.reverse()  # A web of 18 is not 18 m thick.
    return _did_you_mean(f"{number:g} {symbols[0]}") if symbols else ""


def rescaled(value: Any, spec: Spec) -> Iterator[tuple[Any, str]]:
    """A length, or a list of them, as it would be in the unit that it is small enough to be in."""
    largest = max(_numbers(value), key=abs, default=0.0)
    is_position = spec.low < 0
    if 0 < abs(largest) < (500 if is_position else 10):
        yield _times(value, 1000), _did_you_mean(f"{largest:g} m")
    elif 0 < largest < 300:
        yield _times(value, 10), _did_you_mean(f"{largest:g} cm")


def off_the_beam(x: float, beam: Beam) -> str:
    length = beam.support_positions[-1]
    overhang = beam.overhangs[0 if x < 0 else 1]
    beyond = -x if x < 0 else x - length
    if 0 < overhang < 100:
        symbol = "m" if overhang < 5 else "cm"
        if beyond <= overhang * units.LENGTH.others[symbol] + 1:
            return Message("; is the overhang {value:g} {unit}?", value=overhang, unit=symbol)
    if 9 * length < x < 11 * length:
        return Message("; are the spans in cm?")
    return ""


def end_too_near(start: float, end: float, beam: Beam) -> str:
    for symbol in ("m", "cm"):
        if start < end * units.LENGTH.others[symbol] <= beam.end:
            return _did_you_mean(f"{end:g} {symbol}")
    return ""


def shallow_section(depth: float, beam: Beam) -> str:
    """For steel that lies outside a section far too shallow for its spans."""
    if depth >= max(beam.spans) / 70:
        return ""
    symbol = "m" if depth < 10 else "cm"
    return Message("; is the section {value:g} {unit} deep?", value=depth, unit=symbol)


def _did_you_mean(value: str) -> str:
    return Message("; did you mean {value}?", value=value)


def _numbers(value: Any) -> Iterator[float]:
    if isinstance(value, tuple):
        for item in value:
            yield from _numbers(item)
    elif value is not None:
        yield value


def _times(value: Any, factor: float) -> Any:
    return tuple(_times(item, factor) for item in value) if isinstance(value, tuple) else value * factor
