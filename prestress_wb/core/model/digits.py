"""Numbers as people write them: decimal marks, groups of digits, fractions, feet and inches."""

from __future__ import annotations

import re
import unicodedata

from prestress_wb.core.errors import InputError
from prestress_wb.core.message import Message

_NUMBER = re.compile(r"([+-]?(?:\d[\d.,' ]*|[.,]\d+)(?:e[+-]?\d+)?)\s*(.*)", re.IGNORECASE | re.ASCII)
_GROUPED = re.compile(r"[+-]?\d{1,3}([' ]\d{3})+([.,]\d*)?")
_COMMA_OR_THOUSANDS = re.compile(r"[+-]?[1-9]\d{0,2},\d{3}")
_POINT_OR_THOUSANDS = re.compile(r"[+-]?[1-9]\d{0,2}\.\d{3}")
_ONE_OR_TWO = re.compile(r"[+-]?([1-9]\d{0,2}) [1-9]\d\d(?:[.,]\d*)?")
_MARKS = str.maketrans(
    {"\u2212": "-", "\u2013": "-", "\u2044": "/", "\u2019": "'", "\u2032": "'", "\u201d": '"'}
)
_AMOUNT = r"(?:(?:\d{1,9}[ -]+)?\d{1,3}/[1-9]\d{0,2}|\d{1,9}(?:\.\d{1,20})?)"
_FEET_AND_INCHES = re.compile(
    rf"(?P<sign>[+-]?)(?:(?P<feet>{_AMOUNT}) ?(?:'|ft|feet|foot)[ -]*)?"
    rf"(?:(?P<inches>{_AMOUNT}) ?(?P<mark>\"|in|inch|inches)?)?",
    re.IGNORECASE | re.ASCII,
)


class AmbiguousError(InputError):
    """Text with two readings, of which none may be taken."""


def tidy(text: str) -> str:
    """With plain signs, spaces and quotes. A fraction such as ½ is kept apart from the number before it."""
    apart = re.sub("(?<=[0-9])(?=[¼-¾⅐-⅞])", " ", text)
    return unicodedata.normalize("NFKC", apart).translate(_MARKS).replace("''", '"').strip()


def split(text: str) -> tuple[str, str]:
    """The digits, and what follows them."""
    match = _NUMBER.fullmatch(tidy(text).replace(" 1/m", " /m"))
    if not match:
        raise InputError(Message('"{text}" is not a number', text=text))
    return match[1].strip(), match[2]


def read_digits(digits: str) -> float:
    if _COMMA_OR_THOUSANDS.fullmatch(digits):
        raise two_readings(digits, decimal=digits.replace(",", "."), thousands=digits.replace(",", ""))
    plain = re.sub("[' ]", "", digits) if _GROUPED.fullmatch(digits) else digits
    try:
        return float(plain.replace(",", "."))
    except ValueError:
        raise InputError(f'"{digits}" is not a number: use one decimal mark and no other separator') from None


def two_readings(digits: str, *, decimal: str, thousands: str) -> AmbiguousError:
    return AmbiguousError(
        Message(
            '"{digits}" could mean {decimal} or {thousands}: write one of those',
            digits=digits,
            decimal=decimal,
            thousands=thousands,
        )
    )


def inches(text: str) -> float | None:
    """65'-7", 65 ft 7 1/2 in or 1/4 in, as inches. None for other text, such as the Swiss 1'500."""
    match = _FEET_AND_INCHES.fullmatch(tidy(text))
    if not match or not (match["feet"] or match["mark"]):
        return None
    if match["feet"] and re.match(r"\d{3}", match["inches"] or ""):
        return None
    feet = _amount(match["feet"] or "0")
    rest = _amount(match["inches"] or "0")
    if feet and rest >= 12:
        return None
    return (12 * feet + rest) * (-1 if match["sign"] == "-" else 1)


def point_may_group(digits: str) -> bool:
    """Whether the point, as in 1.500, could be a thousands mark."""
    return bool(_POINT_OR_THOUSANDS.fullmatch(digits))


def with_sure_point(digits: str) -> str:
    """The same decimal number, written so that its point cannot be a thousands mark."""
    return digits.rstrip("0").rstrip(".") if digits.endswith("0") else digits + "0"


def may_be_two(text: str) -> bool:
    """Whether a plain space, as in 12 500, could lie between two values. In 15 000 it cannot."""
    return bool(_ONE_OR_TWO.fullmatch(text.strip()))


def likely_two(text: str) -> bool:
    """As in 500 400: so large a number is seldom meant."""
    match = _ONE_OR_TWO.fullmatch(text.strip())
    return match is not None and len(match[1]) == 3


def one_or_two(text: str) -> AmbiguousError:
    return AmbiguousError(
        Message(
            '"{text}" could be one value or two: write {whole}, or give each value its own cell',
            text=text.strip(),
            whole=text.replace(" ", ""),
        )
    )


def _amount(text: str) -> float:
    total = 0.0
    for part in re.split("[ -]+", text):
        top, _, bottom = part.partition("/")
        total += float(top) / float(bottom or 1)
    return total
