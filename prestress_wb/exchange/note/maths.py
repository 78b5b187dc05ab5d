"""From a check's Python expression to a formula as it is written by hand."""

from __future__ import annotations

import ast
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from prestress_wb.exchange.language import plain_digits


@dataclass(frozen=True)
class Atom:
    text: str
    kind: str
    """name, word, number, operator or unit."""


@dataclass(frozen=True)
class Group:
    """A row of any parts; a fraction, power or subscript of two; a root, brackets or bars of one."""

    kind: str
    parts: tuple[Node, ...]


Node = Atom | Group
MOST_DIGITS = 14

_SIGNS: dict[type, str] = {
    ast.Add: "+",
    ast.Sub: "−",
    ast.Gt: ">",
    ast.GtE: "≥",
    ast.Lt: "<",
    ast.LtE: "≤",
    ast.Eq: "=",
    ast.NotEq: "≠",
    ast.And: "∧",
    ast.Or: "∨",
}
_FENCES = {"sqrt": "root", "abs": "bars"}
_CONDITION, _SUM, _PRODUCT, _FRACTION, _ATOM = range(5)
"""How tightly a form holds together."""


def row(*parts: Node) -> Group:
    return Group("row", parts)


def operator(text: str) -> Atom:
    return Atom(text, "operator")


def symbol(name: str) -> Node:
    """The first letter, after any Δ or Σ, is the symbol, and the rest its subscript."""
    length = 2 if name[:1] in "ΔΣ" else 1
    base, index = Atom(name[:length], "name"), name[length:].strip("_").replace("_", ",")
    return Group("subscript", (base, Atom(index, "word"))) if index else base


def number(value: float, digits: int, mark: str) -> Node:
    """Very large and very small numbers take a power of ten that is a multiple of three."""
    size = abs(value)
    exponent = 0 if size == 0 or 1e-3 <= size < 1e6 else 3 * math.floor(math.log10(size) / 3)
    mantissa = figure(plain_digits(float(f"{value / 10.0**exponent:z.{digits}g}"), digits), mark)
    if not exponent:
        return mantissa
    return row(mantissa, operator("×"), Group("power", (figure("10", mark), figure(str(exponent), mark))))


def figure(digits: str, mark: str) -> Atom:
    return Atom(digits.replace(".", mark).replace("-", "−"), "number")


class Typesetter:
    """Names are replaced by their `values`; without them, they stay symbols."""

    def __init__(self, mark: str, words: Sequence[str], values: Mapping[str, float] | None = None) -> None:
        self._mark, self._values = mark, values
        self._if, self._otherwise = words

    def __call__(self, tree: ast.expr, least: int = _CONDITION) -> Node:
        node, binding = self._form(tree)
        return node if binding >= least else Group("brackets", (node,))

    def _form(self, tree: ast.expr) -> tuple[Node, int]:
        match tree:
            case ast.Name("pi"):
                return Atom("π", "name"), _ATOM
            case ast.Name(name):
                return self._number(self._values[name]) if self._values else (symbol(name), _ATOM)
            case ast.Constant(int(value) | float(value)):
                return self._number(value)
            case ast.UnaryOp(ast.USub(), operand):
                return row(Atom("−", "word"), self(operand, _PRODUCT)), _SUM
            case ast.BinOp(left, ast.Div(), right):
                return Group("fraction", (self(left), self(right))), _FRACTION
            case ast.BinOp(left, ast.Pow(), right):
                return Group("power", (self(left, _ATOM), self(right))), _ATOM
            case ast.BinOp(left, ast.Mult(), right):
                sign = operator("×" if self._values else "·")
                if isinstance(left, ast.UnaryOp):  # A leading minus needs no brackets.
                    return row(self(left), sign, self(right, _PRODUCT)), _SUM
                return row(self(left, _PRODUCT), sign, self(right, _PRODUCT)), _PRODUCT
            case ast.BinOp(left, ast.Add() | ast.Sub() as sign, right):
                return row(self(left, _SUM), operator(_SIGNS[type(sign)]), self(right, _PRODUCT)), _SUM
            case ast.Call(ast.Name(name), arguments):
                return self._call(name, arguments)
            case ast.Compare(left, signs, others):
                parts = [self(left, _SUM)]
                for relation, other in zip(signs, others, strict=True):
                    parts += [operator(_SIGNS[type(relation)]), self(other, _SUM)]
                return row(*parts), _CONDITION
            case ast.BoolOp(join, terms):
                return _listed([self(term, _SUM) for term in terms], _SIGNS[type(join)]), _CONDITION
            case ast.IfExp(test, body, other):
                condition = operator(self._if), self(test), operator(self._otherwise)
                return row(self(body, _SUM), *condition, self(other)), _CONDITION
        raise ValueError(f"cannot be typeset: {ast.unparse(tree)}")

    def _number(self, value: float) -> tuple[Node, int]:
        node = number(value, MOST_DIGITS, self._mark)
        return node, _SUM if value < 0 else _ATOM if isinstance(node, Atom) else _PRODUCT

    def _call(self, name: str, arguments: Sequence[ast.expr]) -> tuple[Node, int]:
        inside = _listed([self(argument) for argument in arguments], ";")
        if name in _FENCES:
            return Group(_FENCES[name], (inside,)), _FRACTION if name == "sqrt" else _ATOM
        return row(Atom(name, "word"), Group("brackets", (inside,))), _FRACTION


def _listed(nodes: Sequence[Node], separator: str) -> Node:
    return row(*[part for node in nodes for part in (operator(separator), node)][1:])
