"""The units that users type and read, and their size in the core's N, mm, MPa and days."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from prestress_wb.core.errors import InputError
from prestress_wb.core.model import digits

_INCH = 25.4
_FOOT = 304.8
_POUND = 4.4482216152605
_KIP = 1e3 * _POUND
_KILOGRAM = 9.80665
"""Its weight under standard gravity."""
_TONNE = 1e3 * _KILOGRAM
_SPELLINGS = {
    "m": "ml metre metres meter meters mètre mètres",
    "in": "inch inches",
    "ft": "foot feet",
    "t": "tf tonne tonnes",
    "kg": "kgf",
    "lbf": "lb lbs",
    "kip": "kips",
    "days": "jour",
    "hours": "hour heure heures",
    "weeks": "week semaine semaines",
    "years": "year an ans",
}
_USUAL_SPELLING = {word: usual for usual, words in _SPELLINGS.items() for word in words.split()}


@dataclass(frozen=True, eq=False)
class Unit:
    """A kind of quantity. A bare number is read in `symbol`, which is worth `scale` core units."""

    kind: str
    symbol: str
    scale: float = 1.0
    others: Mapping[str, float] = field(default_factory=dict)

    def scale_of(self, symbol: str) -> float | None:
        return self._scales.get(_plain(symbol))

    @cached_property
    def _scales(self) -> dict[str, float]:
        known = {self.symbol: self.scale, **self.others}
        return {_plain(name): size for name, size in known.items()}

    def parse(self, text: str) -> float:
        """Read "30 m" or "2,5 kN/m" into core units."""
        if self is LENGTH and (inches := digits.inches(text)) is not None:
            return float(f"{inches * _INCH:.15g}")
        figures, symbol = digits.split(text)
        number = digits.read_digits(figures)
        if symbol.startswith(("mN", "mP", "Mm")):
            raise InputError(f'"{text}": letter case tells milli from mega here; write mm, MN or MPa')
        scale = self.scale_of(symbol) if symbol else self.scale
        if scale is None:
            raise InputError(self._wrong_unit(text, symbol))
        return float(f"{number * scale:.15g}")  # As a bare number is rounded, so that both read alike.

    def show(self, value: float) -> str:
        return f"{value / self.scale:.6g} {self.symbol}".strip()

    def _wrong_unit(self, text: str, symbol: str) -> str:
        accepted = ", ".join(name for name in (self.symbol, *self.others) if name)
        wanted = f"expected {self.kind}" + (f" ({accepted})" if accepted else "")
        for unit in UNITS:
            if unit.scale_of(symbol) is not None:
                return f'wrong unit: "{text}" is {unit.kind}; {wanted}'
        return f'unknown unit "{symbol}" in "{text}"; {wanted}'


def _plain(symbol: str) -> str:
    words = re.sub(
        r"[^\W\d]+", lambda word: _USUAL_SPELLING.get(word[0], word[0]), digits.tidy(symbol).lower()
    )
    return re.sub(r"[\s^*·.⋅]|-(?=[a-z])", "", words)


LENGTH = Unit("a length", "mm", 1, {"cm": 10, "m": 1e3, "in": _INCH, "ft": _FOOT})
AREA = Unit("an area", "mm²", 1, {"cm²": 100, "m²": 1e6, "in²": _INCH**2})
FORCE = Unit(
    "a force",
    "kN",
    1e3,
    {"N": 1, "daN": 10, "MN": 1e6, "t": _TONNE, "kg": _KILOGRAM, "lbf": _POUND, "kip": _KIP},
)
LINE_LOAD = Unit(
    "a line load",
    "kN/m",
    1,
    {
        "N/mm": 1,
        "N/m": 1e-3,
        "daN/m": 1e-2,
        "MN/m": 1e3,
        "t/m": _TONNE / 1e3,
        "kg/m": _KILOGRAM / 1e3,
        "kip/ft": _KIP / _FOOT,
        "k/ft": _KIP / _FOOT,
        "klf": _KIP / _FOOT,
        "lbf/ft": _POUND / _FOOT,
        "plf": _POUND / _FOOT,
    },
)
MOMENT = Unit(
    "a moment", "kN·m", 1e6, {"N·mm": 1, "N·m": 1e3, "MN·m": 1e9, "t·m": _TONNE * 1e3, "kip·ft": _KIP * _FOOT}
)
STRESS = Unit(
    "a stress",
    "MPa",
    1,
    {
        "N/mm²": 1,
        "GPa": 1e3,
        "kPa": 1e-3,
        "kN/mm²": 1e3,
        "MN/m²": 1,
        "kg/cm²": _KILOGRAM / 100,
        "psi": _POUND / _INCH**2,
        "ksi": _KIP / _INCH**2,
    },
)
UNIT_WEIGHT = Unit(
    "a unit weight",
    "kN/m³",
    1e-6,
    {
        "N/m³": 1e-9,
        "N/mm³": 1,
        "daN/m³": 1e-8,
        "MN/m³": 1e-3,
        "t/m³": _TONNE / 1e9,
        "kg/m³": _KILOGRAM / 1e9,
        "pcf": _POUND / _FOOT**3,
        "lbf/ft³": _POUND / _FOOT**3,
        "kcf": _KIP / _FOOT**3,
    },
)
STIFFNESS = Unit("a stiffness", "kN/mm", 1e3, {"N/mm": 1, "kN/m": 1, "MN/m": 1e3, "kip/in": _KIP / _INCH})
ROTATIONAL_STIFFNESS = Unit("a rotational stiffness", "kN·m/rad", 1e6, {"MN·m/rad": 1e9})
AGE = Unit(
    "an age",
    "days",
    1,
    {"day": 1, "d": 1, "j": 1, "jours": 1, "h": 1 / 24, "hours": 1 / 24, "weeks": 7, "years": 365},
)
PER_LENGTH = Unit("a value per length", "/m", 1e-3, {"1/m": 1e-3, "rad/m": 1e-3, "/mm": 1, "/ft": 1 / _FOOT})
TEMPERATURE = Unit("a temperature difference", "K", 1, {"°C": 1, "C": 1})
PERCENT = Unit("a percentage", "%")
ANGLE = Unit("an angle", "°", math.pi / 180, {"deg": math.pi / 180, "rad": 1})
AREA_PER_LENGTH = Unit("an area per length", "mm²/m", 1e-3, {"cm²/m": 0.1, "in²/ft": _INCH**2 / _FOOT})
NUMBER = Unit("a plain number", "")

UNITS = (LENGTH, AREA, FORCE, LINE_LOAD, MOMENT, STRESS, UNIT_WEIGHT, STIFFNESS, AGE, PER_LENGTH, PERCENT)
