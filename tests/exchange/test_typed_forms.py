"""Expected values follow from the definitions of the inch, the pound and standard gravity."""

import pytest

from prestress_wb.core.design.path_editing.cells import read_cells
from prestress_wb.core.design.path_editing.handles import X, Y, Z
from prestress_wb.core.errors import InputError
from prestress_wb.core.model import units
from prestress_wb.exchange import toml_text
from prestress_wb.exchange.beam_file import model_to_table
from tests.core.test_slips import BED, STEEL, beam

INCH = 25.4
FOOT = 12 * INCH
GRAVITY = 9.80665
POUND = 0.45359237 * GRAVITY


@pytest.mark.parametrize(
    ("unit", "text", "value"),
    [
        (units.LENGTH, "65'-7\"", 65 * FOOT + 7 * INCH),
        (units.LENGTH, "65\u2019 7\u201d", 65 * FOOT + 7 * INCH),
        (units.LENGTH, "65\u20327\u2033", 65 * FOOT + 7 * INCH),
        (units.LENGTH, "65 ft 7 1/2 in", 65 * FOOT + 7.5 * INCH),
        (units.LENGTH, "-1'-6\"", -18 * INCH),
        (units.LENGTH, "65'", 65 * FOOT),
        (units.LENGTH, "1/4 in", INCH / 4),
        (units.LENGTH, "1 1/2 in", 1.5 * INCH),
        (units.LENGTH, '1-1/2"', 1.5 * INCH),
        (units.LENGTH, "1½ in", 1.5 * INCH),
        (units.LENGTH, "1,5 inches", 1.5 * INCH),
        (units.LENGTH, "1'500", 1500),
        (units.LENGTH, "20 000 mm", 20000),
        (units.FORCE, "12 t", 12000 * GRAVITY),
        (units.FORCE, "500 kg", 500 * GRAVITY),
        (units.FORCE, "32 kips", 32000 * POUND),
        (units.FORCE, "500 lbs", 500 * POUND),
        (units.LINE_LOAD, "6 kN/ml", 6),
        (units.LINE_LOAD, "1,2 T/ml", 1.2 * GRAVITY),
        (units.LINE_LOAD, "800 kg/m", 0.8 * GRAVITY),
        (units.LINE_LOAD, "0.64 klf", 640 * POUND / FOOT),
        (units.LINE_LOAD, "640 plf", 640 * POUND / FOOT),
        (units.LINE_LOAD, "0.64 kips/ft", 640 * POUND / FOOT),
        (units.MOMENT, "2 kip-ft", 2000 * POUND * FOOT),
        (units.UNIT_WEIGHT, "2500 kg/m3", 2500 * GRAVITY / 1e9),
        (units.UNIT_WEIGHT, "2.5 t/m³", 2500 * GRAVITY / 1e9),
        (units.UNIT_WEIGHT, "150 pcf", 150 * POUND / FOOT**3),
        (units.UNIT_WEIGHT, "150 lb/ft3", 150 * POUND / FOOT**3),
        (units.PER_LENGTH, "0.002 1/m", 2e-6),
    ],
)
def test_units(unit, text, value):
    assert unit.parse(text) == pytest.approx(value, rel=1e-12)


@pytest.mark.parametrize(
    ("typed", "plain"),
    [
        (
            '[concrete]\nfck = "C45/55"\nstressing_strength = "c 30/37"',
            "[concrete]\nfck = 45\nstressing_strength = 30",
        ),
        (
            '[topping]\nwidth = 2000\nthickness = 200\nfck = "B35"',
            "[topping]\nwidth = 2000\nthickness = 200\nfck = 35",
        ),
        ('[beam]\nsupports = ["Hinge", "roller"]', '[beam]\nsupports = ["pinned", "pinned"]'),
        ('[beam]\nsupports = ["encastré", { kind = "simple" }]', '[beam]\nsupports = ["fixed", "pinned"]'),
        ('[beam]\nclass = "III"', "[beam]\nclass = 3"),
        ('[beam]\nclass = "I"', "[beam]\nclass = 1"),
        ('[beam]\ndeflection_limit = "L/300"', "[beam]\ndeflection_limit = 300"),
        ('[beam]\nlive_deflection_limit = "l / 1000"', "[beam]\nlive_deflection_limit = 1000"),
        ('[beam]\nfinishes_deflection_limit = "1/350"', "[beam]\nfinishes_deflection_limit = 350"),
        ('[one]\nstrands = "12T15"', '[one]\nstrands = 12\nstrand = "T15"'),
        ('[one]\nstrands = "7 t 13"\nstrand = "T13"', '[one]\nstrands = 7\nstrand = "T13"'),
        ('[one]\nstrands = "19T15.7"', '[one]\nstrands = 19\nstrand = "T15S"'),
        (BED + 'rows = [{ strands = "4T13S" }]', BED + 'strand = "T13S"\nrows = [{ strands = 4 }]'),
        ('[one]\njacking_stress = "80 %"', "[one]\njacking_stress = 1488"),
        ('[one]\njacking_stress = "0,75 fpk"\nfpk = 1770', "[one]\njacking_stress = 1327.5\nfpk = 1770"),
        ('[one]\njacking_stress = "1400"\nfp01 = "90% of fpk"', "[one]\njacking_stress = 1400\nfp01 = 1674"),
        ('[[bars]]\nnumber = 4\nz = 50\nfyk = "FeE400"', "[[bars]]\nnumber = 4\nz = 50\nfyk = 400"),
        (STEEL.replace("web = 14", 'web = 14, fy = "S275"'), STEEL.replace("web = 14", "web = 14, fy = 275")),
        (
            '[[load]]\ncase = "live"\nuniform = "6 kN/ml"\npsi2 = "30 %"',
            '[[load]]\ncase = "variable"\nuniform = 6\npsi2 = 0.3',
        ),
    ],
)
def test_a_typed_form_is_read_and_written_back_as_the_plain_one(typed, plain):
    assert beam(typed) == beam(plain)
    assert model_to_table(beam(typed)) == model_to_table(beam(plain))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (
            '[one]\nstrands = "12T15"\nstrand = "T15S"',
            "strands: .* names strand T15, but the tendon's is T15S",
        ),
        (BED + 'rows = [{ strands = "4T13" }, { strands = "4T15" }]', "names strand T15"),
        ('[one]\nstrands = "12T16"', 'strands: unknown value "T16"'),
        ('[one]\njacking_stress = "105 %"', "would break the steel"),
        ('[concrete]\nfck = "C50/40"', "no class of concrete"),
        ('[concrete]\nfck = "LC40/44"', "not a number"),
        ('[beam]\nclass = "IV"', "not a number"),
        ('[beam]\nsupports = [{ kind = "column", height = 5000, foot = "roller" }, "pin"]', "foot: unknown"),
        ('[beam]\ncover = "1/0 in"', "unknown unit"),
        ('[beam]\nspans = ["65\'-14"]', "not a number"),
        ('[[load]]\npoint = "3 tons"\nat = 5000', "unknown unit"),
    ],
)
def test_what_cannot_be_meant_is_refused(text, words):
    with pytest.raises(InputError, match=words):
        beam(text)


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ('spans = ["65\'-7""]', "feet and inches"),
        ("axles = [500 400]", "comma between"),
        ("strands = 12T15", "quotes"),
    ],
)
def test_toml_that_cannot_be_read_gets_advice(line, words):
    with pytest.raises(InputError, match=words):
        toml_text.loads(line + "\n")


@pytest.mark.parametrize(
    ("text", "cells"),
    [
        ("500 400", [{X: 500, Z: 400}]),
        ("0 550\n50 400\n10000 150", [{X: 0, Z: 550}, {X: 50, Z: 400}, {X: 10000, Z: 150}]),
        ("x z\n50 400", [{X: 50, Z: 400}]),
        ("0 550\n10 000 150", [{X: 0, Z: 550}, {X: 10000, Z: 150}]),
        ("0 0 350", [{X: 0, Y: 0, Z: 350}]),
        ("0\n5 500\n15 000", [{X: 0}, {X: 5500}, {X: 15000}]),
        ("100\u00a0500", [{X: 100500}]),
        ('10\'-6"\t4"', [{X: 126 * INCH, Z: 4 * INCH}]),
        ('"10\'-6"""\t"1 1/2"""', [{X: 126 * INCH, Z: 1.5 * INCH}]),
        ("10' 6\" 1 1/2 in", [{X: 126 * INCH, Z: 1.5 * INCH}]),
    ],
)
def test_pasted_cells(text, cells):
    assert read_cells(text) == [pytest.approx(row) for row in cells]


@pytest.mark.parametrize("text", ["50 400", "500 400\t", "0\n500 400", "0 550\n10 500 150"])
def test_cells_with_two_readings_are_questioned(text):
    with pytest.raises(InputError, match=r"one value or two|different numbers of values"):
        read_cells(text)
