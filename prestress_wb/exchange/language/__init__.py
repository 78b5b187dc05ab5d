"""The words and numbers of the issued documents, in English or French.

The program's strings are English. Every TOML file in a language's folder maps some of them, or the
templates of Messages, to that language.
"""

from __future__ import annotations

import math
import re
import tomllib
from collections.abc import Iterator, Mapping
from functools import cache
from importlib.resources import files
from numbers import Real
from string import Formatter

from prestress_wb.core.message import Message
from prestress_wb.core.model import Model, Project
from prestress_wb.core.model.fields import Record, match_word, specs
from prestress_wb.exchange.digits import formatted

_WORD = re.compile(r"[A-Za-z]{2}")
_DECIMAL_POINT = re.compile(r"(?<=\d)\.(?=\d)")
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\ud800-\udfff\ufffe\uffff]")


class Verbatim(str):
    """Text that is never translated: the user's own, or a translation. It is one printable line."""

    def __new__(cls, text: str) -> Verbatim:
        return super().__new__(cls, _UNPRINTABLE.sub(" ", text))


@cache
def catalogue(code: str) -> Mapping[str, str]:
    folder = files(__name__) / code
    entries: dict[str, str] = {}
    for file in sorted(folder.iterdir() if folder.is_dir() else (), key=lambda file: file.name):
        if file.name.endswith(".toml"):
            entries |= tomllib.loads(file.read_text(encoding="utf-8"))
    return entries


class Language:
    """Call it to translate a string or a Message. What has no entry stays English and joins `missing`."""

    def __init__(self, code: str = "en", own_words: frozenset[str] = frozenset()) -> None:
        self.code = match_word(code, specs(Project)["language"].choices)
        self.decimal_mark = "." if self.code == "en" else ","
        self.missing: set[str] = set()
        self._own_words = own_words

    @classmethod
    def of(cls, model: Model) -> Language:
        """The project's language, which leaves the model's names alone inside messages."""
        return cls(model.project.language, frozenset(_texts(model)))

    def __call__(self, text: str, /, **values: object) -> Verbatim:
        """`values` fill a template, as those of a Message do."""
        if isinstance(text, Verbatim):
            return text
        if isinstance(text, Message):
            values, text = text.values, text.template
        template = self._look_up(text)
        if not values:
            return Verbatim(template)
        formatter, parts = Formatter(), []
        for literal, name, form, _ in formatter.parse(template):
            parts.append(literal)
            if name:
                parts.append(self._value(formatter.get_field(name, (), values)[0], form or ""))
        return Verbatim("".join(parts))

    def name(self, text: str) -> Verbatim:
        """Translate a name that may be the program's or the user's."""
        return Verbatim(text) if type(text) is str and text in self._own_words else self(text)

    def unit(self, symbol: str) -> Verbatim:
        """Symbols are the same in every language, but a few units are words."""
        return Verbatim(catalogue(self.code).get(symbol, symbol))

    def number(self, value: float, decimals: int | None = None) -> Verbatim:
        """With that many decimals, or up to six significant digits; empty for NaN. No digit grouping."""
        if not math.isfinite(value):
            return Verbatim("")
        text = f"{value:z.{decimals}f}" if decimals is not None else plain_digits(value, 6)
        return Verbatim(text.replace(".", self.decimal_mark))

    def _look_up(self, text: str) -> str:
        if self.code == "en":
            return text
        found = catalogue(self.code).get(text)
        if found is None and _WORD.search(re.sub(r"\{.*?\}", "", text)):
            self.missing.add(text)
        return text if found is None else found

    def _value(self, value: object, form: str) -> str:
        if isinstance(value, str):
            return format(self.name(value), form)
        text = formatted(value, form)
        return _DECIMAL_POINT.sub(self.decimal_mark, text) if isinstance(value, Real) else text


def plain_digits(value: float, digits: int) -> str:
    """Up to that many significant digits, with no exponent and no trailing zero."""
    if value == 0:
        return "0"
    decimals = min(max(digits - 1 - math.floor(math.log10(abs(value))), 0), 15)
    text = f"{value:z.{decimals}f}"
    return text.rstrip("0").rstrip(".") if decimals else text


def _texts(value: object) -> Iterator[str]:
    if isinstance(value, tuple):
        for item in value:
            yield from _texts(item)
    elif isinstance(value, Record):
        for name, spec in specs(type(value)).items():
            if spec.kind == "text" and not spec.shape:
                yield getattr(value, name)
            elif spec.kind == "record":
                yield from _texts(getattr(value, name))
