"""A formula with its values substituted, to as many digits as it takes to get the printed result."""

from __future__ import annotations

import ast
import math
import unicodedata
from collections.abc import Mapping
from itertools import product

import numpy as np

from prestress_wb.core.check import MOST_UTILISATION, PASS_LIMIT, Formula
from prestress_wb.core.model.units import Unit
from prestress_wb.exchange.language import Language
from prestress_wb.exchange.note import maths
from prestress_wb.exchange.note.content import Equation

_FUNCTIONS = {"abs": abs, "min": min, "max": max, "__builtins__": {}, **vars(math)}
_DIGITS = range(4, maths.MOST_DIGITS + 1)
_NOISE = 1e-6
"""A smaller value is shown as zero, unless the result needs it."""
_OPPOSITES: dict[type, ast.cmpop] = {
    ast.Gt: ast.LtE(),
    ast.GtE: ast.Lt(),
    ast.Lt: ast.GtE(),
    ast.LtE: ast.Gt(),
}
_CORE_UNITS = {"mm²/m": "mm²/mm"}


def equation(formula: Formula, tr: Language) -> Equation:
    """`formula` holds plain numbers, as those of `Check.workings` do."""
    result, unit, mark = float(np.asarray(formula.result)), formula.unit, tr.decimal_mark
    utilisation = formula.symbol == "u"
    decimals = _utilisation_decimals(result) if utilisation else _decimals(result / unit.scale, unit)
    shown = f"{round(result / unit.scale, decimals):z.{decimals}f}"
    meaning, name = (
        tr(formula.meaning or ("Utilisation" if utilisation else "")),
        maths.symbol(formula.symbol),
    )
    if not formula.expression:
        exact = decimals and abs(float(shown) - result / unit.scale) < 1e-9
        return Equation(
            meaning, [name, _quantity(shown.rstrip("0").rstrip(".") if exact else shown, unit, tr)]
        )

    # Python reads names in this normal form.
    values = {unicodedata.normalize("NFKC", k): float(np.asarray(v)) for k, v in formula.values.items()}
    tree, condition = _branch(ast.parse(formula.expression, mode="eval").body, values)
    words, printed = (tr("if"), tr("otherwise")), float(shown) * unit.scale
    symbolic, answer = maths.Typesetter(mark, words), _quantity(shown, unit, tr)
    if condition:
        answer = maths.row(answer, maths.operator(words[0]), symbolic(condition))
    rounded = _rounded_enough(tree, values, printed, 10.0**-decimals * unit.scale)
    if rounded is None:
        remark = "{meaning} (the values of this formula do not give its result: check it by hand)"
        return Equation(tr(remark, meaning=meaning), [name, symbolic(tree), answer])
    working = [] if isinstance(tree, ast.Constant) else [symbolic(tree)]
    if not isinstance(tree, ast.Name) and any(getattr(node, "id", "") in values for node in ast.walk(tree)):
        working.append(maths.Typesetter(mark, words, rounded)(tree))
        if unit.scale != 1:
            working.append(maths.row(maths.number(printed, 6, mark), maths.Atom(_core_unit(unit), "unit")))
    return Equation(meaning, [name, *working, answer])


def quantity_text(value: float, unit: Unit, tr: Language) -> str:
    """A result with its unit, to the digits that its equation shows."""
    if not math.isfinite(value):
        return ""
    scaled = value / unit.scale
    return f"{tr.number(scaled, _decimals(scaled, unit))}\u00a0{tr.unit(unit.symbol)}".strip()


def utilisation_text(value: float, tr: Language) -> str:
    return "∞" if value >= MOST_UTILISATION else tr.number(value, _utilisation_decimals(value))


def _quantity(digits: str, unit: Unit, tr: Language) -> maths.Node:
    value = maths.figure(digits, tr.decimal_mark)
    return maths.row(value, maths.Atom(tr.unit(unit.symbol), "unit")) if unit.symbol else value


def _core_unit(unit: Unit) -> str:
    named = (name for name, size in unit.others.items() if size == 1)
    return _CORE_UNITS.get(unit.symbol) or next(named, "")


def _decimals(value: float, unit: Unit) -> int:
    """Four significant digits, but none that are only noise."""
    if abs(value) < 1e-9:
        return 3
    return min(max(3 - math.floor(math.log10(abs(value))), 0), 3 if unit.symbol else 8)


def _utilisation_decimals(value: float) -> int:
    """A check that fails never reads 1.000."""
    return next(n for n in range(3, 12) if value <= PASS_LIMIT or round(value, n) > 1)


def _evaluated(tree: ast.expr, values: Mapping[str, float]) -> float:
    try:
        return float(eval(compile(ast.Expression(tree), "formula", "eval"), _FUNCTIONS, values))
    except (ArithmeticError, ValueError):
        return math.nan


def _branch(tree: ast.expr, values: Mapping[str, float]) -> tuple[ast.expr, ast.expr | None]:
    """Of a choice between two formulas, the one that holds here and the condition under which it does."""
    match tree:
        case ast.IfExp(test, body, _) if _evaluated(test, values) == 1:
            return body, test
        case ast.IfExp(ast.Compare(left, [sign], right), _, other) if type(sign) in _OPPOSITES:
            return other, ast.Compare(left, [_OPPOSITES[type(sign)]], right)
    return tree, None


def _rounded_enough(
    tree: ast.expr, values: Mapping[str, float], printed: float, step: float
) -> dict[str, float] | None:
    """The values to the fewest digits with which a calculator shows the printed result, if any do."""
    if not all(math.isfinite(values.get(getattr(node, "id", ""), 0)) for node in ast.walk(tree)):
        return None
    for noise, digits in product((_NOISE, 0), _DIGITS):
        rounded = {
            name: float(f"{value:z.{digits}g}") if abs(value) > noise else 0 for name, value in values.items()
        }
        if abs(_evaluated(tree, rounded) - printed) <= 0.500001 * step:
            return rounded
    return None
