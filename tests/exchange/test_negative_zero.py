"""What rounds to zero is printed with no sign."""

import ast
import json
import re
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

import prestress_wb
from prestress_wb.core.analysis import analyse
from prestress_wb.core.check import Check, Formula
from prestress_wb.core.message import Message
from prestress_wb.exchange.digits import filled
from prestress_wb.exchange.language import Language, plain_digits
from prestress_wb.exchange.note import compose
from prestress_wb.exchange.note.html_page import html_of
from prestress_wb.exchange.results_json import results_to_json
from prestress_wb.exchange.summary import summary
from tests.exchange.reading import page_of
from tests.exchange.varied_beams import results_of
from tests.exchange.waived_beams import open_beam

NEGATIVE_ZERO = re.compile(r"(?<![\w)])[-−]0(?:[.,]0+)?(?![.,]?\d)")
COORDINATES = ("note/pdf/", "note/html_page.py", "drawings/svg.py")


@pytest.mark.parametrize("value", [-0.0, -1e-20, np.float32(-1e-4), np.array(-4e-4)])
def test_templates(value):
    assert filled("{x:.3f} {x:6.0f}", x=value) == "0.000      0"
    assert filled("{x:.2f} {y:g} {name}", x=-0.006, y=-0.0, name="-0") == "-0.01 0 -0"
    assert Language("fr")(Message("{x:.1f}", x=float(value))) == "0,0"
    assert plain_digits(-1e-20, 12) == "0"


def test_a_check_whose_every_figure_is_just_under_zero():
    results = analyse(open_beam())
    x = np.full(len(results.x), -1e-9)
    reason = Message("At x = {x:.2f} m.", x=-1e-9)
    made = Check("stress.tiny", "Tiny", "", x, Formula("a", -1e-9), Formula("b", 1.0))
    checks = made, Check.not_made("stress.open", "Open", "", x, reason)
    results = replace(results, checks=checks, warnings=(reason,))
    assert NEGATIVE_ZERO.findall(summary(results) + json.dumps(results_to_json(results))) == []


@pytest.mark.parametrize("name", ["short", "continuous", "frame", "topped", "no_tendon"])
def test_outputs(name):
    results = results_of(name)
    note = page_of(html_of(compose(results_of(name, "fr"))))
    for text in (summary(results), json.dumps(results_to_json(results)), " ".join(note.itertext())):
        assert [text[max(n.start() - 40, 0) : n.end()] for n in NEGATIVE_ZERO.finditer(text)] == []


def test_every_f_string_that_rounds_a_number_drops_the_sign_of_zero():
    """Write `{value:z.2f}`. Templates need nothing: `tr` sees to them."""
    package = Path(prestress_wb.__file__).parent
    found = []
    for path in (path for top in ("exchange", "gui", "commands") for path in (package / top).rglob("*.py")):
        if any(name in path.as_posix() for name in COORDINATES):
            continue
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            form = ast.unparse(node.format_spec) if getattr(node, "format_spec", None) else ""
            if re.search(r"f['\"]$", form) and "z" not in form:
                found.append(f"{path.name}:{node.lineno}")
    assert found == []
