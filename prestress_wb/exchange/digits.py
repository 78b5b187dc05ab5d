"""Numbers in templates. One that rounds to zero has no sign."""

from __future__ import annotations

import re
from string import Formatter
from typing import Any

_NEGATIVE_ZERO = re.compile(r"\s*-0(\.0*)?(e[+-]\d+)?%?\s*")


def formatted(value: Any, form: str) -> str:
    """Like `format`."""
    text = format(value, form)
    return format(0.0, form) if not isinstance(value, str) and _NEGATIVE_ZERO.fullmatch(text) else text


class _Filler(Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        return formatted(value, format_spec)


def filled(template: str, /, **values: object) -> str:
    """Like `str.format`."""
    return _Filler().format(template, **values)
