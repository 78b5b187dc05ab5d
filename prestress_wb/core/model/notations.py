"""The trade's ways of writing a value: C40/50, B500B, class II, L/250, 12T15 and 80 % of fpk."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any

from prestress_wb.core.errors import InputError, within
from prestress_wb.core.message import Message
from prestress_wb.core.model import digits
from prestress_wb.core.model.fields import Spec, match_word
from prestress_wb.core.model.units import NUMBER

_FIGURE = r"(\d{1,9}(?:[.,]\d{0,20})?|[.,]\d{1,20})"
_PATTERNS = {
    "concrete": r"(?:[CB] ?|(?=\d+ ?/))(\d{2,3})(?: ?/ ?(\d{2,3}))?",
    "steel": r"(?:B|S|Fe ?E?) ?(\d{3}) ?(?:[ABC]|J[R02]|K2|[NM]L?|W)?",
    "class": r"(?:classe? ?)?(I{1,3}|[123])",
    "span ratio": rf"(?:L|1|span) ?/ ?{_FIGURE}",
    "strands": r"(\d{1,4}) ?[x×-]? ?(T ?\d[\d.,]* ?S?)",
    "share of fpk": rf"{_FIGURE} ?(?=[^ ])(%)? ?(?:(?:of|de|[x×*·]) ?)?(f_?p(?:k|u|rg))?",
}


def read(text: str, spec: Spec, fpk: float | None = None) -> float | None:
    """The value in core units, or None if the text is not in the field's notation."""
    if spec.kind == "quantity" and spec.unit is NUMBER and spec.high <= 1 and text.rstrip().endswith("%"):
        return _rounded(NUMBER.parse(text.rstrip()[:-1]) / 100)
    match = _match(spec.notation, text)
    if not match:
        return None
    if spec.notation == "class":
        return float(match[1]) if match[1].isdigit() else len(match[1])
    number = float(match[1].replace(",", ".")) if spec.notation == "share of fpk" else NUMBER.parse(match[1])
    if spec.notation == "concrete" and match[2] and not number < float(match[2]) <= 1.35 * number:
        raise InputError(
            Message(
                '"{text}" is no class of concrete: give the cylinder strength, then the cube\'s', text=text
            )
        )
    if spec.notation == "share of fpk":
        if fpk is None or not isinstance(fpk, float | int) or not (match[2] or match[3]):
            return None
        return _rounded(number * fpk / (100 if match[2] else 1))
    return number


def strand_named(text: object, strands: tuple[str, ...]) -> str:
    """The strand of "12T15"; empty for a plain number."""
    match = _match("strands", text) if isinstance(text, str) else None
    return match_word(match[2], strands) if match else ""


def strand_entry(tendon: Mapping[str, Any], strands: tuple[str, ...]) -> dict[str, str]:
    """The `strand` that a tendon's table names in its number of strands, or in those of its rows."""
    rows = tendon.get("rows")
    tables = (
        [tendon, *(row for row in rows if isinstance(row, Mapping))] if isinstance(rows, list) else [tendon]
    )
    texts = [value for table in tables for key, value in table.items() if key.strip().lower() == "strands"]
    with within("strand"):
        strand = match_word(tendon["strand"], strands) if "strand" in tendon else ""
    with within("strands"):
        for text in texts:
            named = strand_named(text, strands)
            if named and strand and named != strand:
                raise InputError(
                    Message(
                        '"{text}" names strand {named}, but the tendon\'s is {strand}: keep one of the two',
                        text=text,
                        named=named,
                        strand=strand,
                    )
                )
            strand = strand or named
    return {"strand": strand} if strand else {}


def _match(notation: str, text: str) -> re.Match[str] | None:
    if not notation:
        return None
    return re.fullmatch(_PATTERNS[notation], " ".join(digits.tidy(text).split()), re.IGNORECASE | re.ASCII)


def _rounded(value: float) -> float:
    return float(f"{value:.15g}")
