"""Each slip is made in a sound 20 m beam, by writing a value as it would be in another unit."""

import copy
import tomllib
from dataclasses import replace
from pathlib import Path

import pytest

from prestress_wb.core.analysis import analyse
from prestress_wb.core.check import Status
from prestress_wb.core.errors import InputError
from prestress_wb.core.slips import TITLES, slips_of
from prestress_wb.exchange import toml_text
from prestress_wb.exchange.beam_file import model_from_table, model_to_table, read_beam_file
from prestress_wb.exchange.language import Language

EXAMPLES = sorted((Path(__file__).parents[2] / "examples").glob("*.toml"))
BEAM = tomllib.loads("""
beam = { spans = [20000], overhangs = [400, 400] }
section = { shape = "rectangle", width = 400, height = 1100 }
concrete = { fck = 40 }
load = [{ case = "variable", uniform = 6 }]
[[tendon]]
strands = 12
path = { type = "parabolas", points = [[-400, 0, 550], [10000, 0, 150], [20400, 0, 550]] }
""")
STRAIGHT = 'path = { type = "polyline", points = [[-400, 0, 60], [20400, 0, 60]] }'
BED = f'[[tendon]]\nkind = "pre-tensioned"\n{STRAIGHT}\n'
TEE = '[section]\nshape = "tee"\nheight = 1100\ntop_width = 1200\n'
DEEPER = 'section = { shape = "rectangle", width = 400, height = 1200 }'
STEEL = """tendon = []
[section]
shape = "composite"
slab = { width = 3000, thickness = 220 }
girder = { height = 1000, web = 14, top_flange = [400, 25], bottom_flange = [500, 35] }
"""


def beam(text=""):
    """`[one]` changes keys of the tendon, and `[beam]` and `[concrete]` theirs; other tables are replaced."""
    table = copy.deepcopy(BEAM)
    changes = tomllib.loads(text)
    table["tendon"][0] |= changes.pop("one", {})
    if "area" in table["tendon"][0]:
        del table["tendon"][0]["strands"]
    for key in ("beam", "concrete"):
        table[key] |= changes.pop(key, {})
    return model_from_table(table | changes)


def path(*points):
    return f'[one]\npath = {{ type = "parabolas", points = {[list(point) for point in points]} }}'


def kinds(model):
    return {slip.kind for slip in slips_of(model)}


def exported(model):
    return model_from_table(tomllib.loads(toml_text.dumps(model_to_table(model))))


SLIPS = [
    ("[[load]]\npoint = 300\nat = 10", "position", 'load "Load 1": at = 10 mm probably means 10 m.'),
    ("[[load]]\npoint = 300\nat = -0.3", "position", "-0.3 m"),
    ("[[load]]\nuniform = 9\nstart = 5\nend = 15", "position", "end = 15 mm probably means 15 m"),
    ("[[load]]\nuniform = 9\nstart = 5", "position", "start = 5 mm probably means 5 m"),
    ("[[load]]\nuniform = 9\nend = 20", "position", "20 m."),
    ("[[bars]]\nnumber = 4\nz = 0.05", "position", "0.05 m."),
    ("[[bars]]\nnumber = 4\nz = 5", "position", "5 cm"),
    ("[[bars]]\nnumber = 4\nz = 50\nstart = 2\nend = 18", "position", "18 m."),
    ("[[handling]]\npoints = [100, 1900]", "position", "1900 cm"),
    ("[[handling]]\npoints = [1, 19000]", "position", "1 m."),
    ("[analysis]\nstations = [7.3]", "position", "7.3 m."),
    (f"[[segment]]\nstart = 8\nend = 12\n{DEEPER}", "position", "segment 1: end = 12 mm"),
    (f"[[segment]]\nstart = 8000\nend = 12000\nlift = [-0.1, -0.1]\n{DEEPER}", "size", "-0.1 m."),
    (path((-0.4, 0, 550), (10, 0, 150), (20.4, 0, 550)), "position", "20.4 m."),
    (path((-40, 0, 550), (1000, 0, 150), (2040, 0, 550)), "position", "2040 cm"),
    (path((-400, 0, 550), (10, 0, 150), (20400, 0, 550)), "position", "10 m."),
    (path((-400, 0, 0.55), (10000, 0, 0.15), (20400, 0, 0.55)), "position", "0.55 m."),
    (path((-400, 0, 55), (10000, 0, 15), (20400, 0, 55)), "position", "55 cm"),
    (path((-400, 0.1, 550), (10000, 0.1, 150), (20400, 0.1, 550)), "position", "0.1 m."),
    ('[one]\npath = { type = "courtot", heights = [55, 15, 55], r = 0.1 }', "position", "55 cm"),
    (BED + "rows = [{ strands = 4 }, { strands = 4, offset = 5 }]", "position", "rows.offset = 5 mm"),
    (BED + "rows = [{ strands = 4, harp = 300 }]\nbed = { hold_down = 800 }", "position", "800 cm"),
    (BED + "rows = [{ strands = 4, spacing = 5 }]", "size", "5 cm"),
    (BED + "rows = [{ strands = 4, debonded = 2, debonded_length = 3 }]", "size", "3 m."),
    (BED + "rows = [{ strands = 4 }]\nbed = { length = 8000 }", "size", "8000 cm"),
    ("tendon = []\n[beam]\noverhangs = [0.4, 0.4]", "size", "beam: overhangs = 0.4 mm probably means 0.4 m."),
    ("tendon = []\n[beam]\noverhangs = [40, 40]", "size", "40 cm"),
    ("tendon = []\n[beam]\nspans = [2000]", "size", "2000 cm"),
    ("[beam]\nsupports = [{ settlement = 0.01 }, { length = 300 }]", "size", "supports 1: settlement"),
    ("[beam]\nsupports = [{ length = 30 }, { length = 300 }]", "size", "30 cm"),
    ("[one]\nanchor_set = 0.006", "size", "0.006 m."),
    ("[one]\nanchor_set = 0.6", "size", "0.6 cm"),
    ("[one]\nmin_radius = 600", "size", "600 cm"),
    ("[one]\nanchor = { width = 25 }", "size", "anchor.width = 25 mm"),
    ('[section]\nshape = "rectangle"\nwidth = 40\nheight = 1100', "size", "40 cm"),
    ('tendon = []\n[section]\nshape = "rectangle"\nwidth = 40\nheight = 110', "size", "110 cm"),
    (TEE + "web = 25\ntop_thickness = 150", "size", "25 cm"),
    (TEE + "web = 250\ntop_thickness = 0.15e2", "size", "15 cm"),
    ("[end_block]\nlength = 120\nweb = 600", "size", "120 cm"),
    ("[topping]\nwidth = 200\nthickness = 20", "size", "thickness = 20 mm probably means 20 cm"),
    ("[[traffic]]\naxles = [120, 120]\nspacings = [150]", "size", "150 cm"),
    (STEEL + "[[stiffeners]]\nat = [5, 10, 15]", "position", "15 m."),
    (STEEL + "[[stiffeners]]\nat = [500, 1000, 1500]", "position", "1500 cm"),
    (STEEL + "[[stiffeners]]\nspacing = 150", "size", "150 cm"),
    (STEEL.replace("web = 14", "web = 1.4"), "size", "1.4 cm"),
    ("[[reinforcement]]\nspacing = 20", "size", "20 cm"),
    ("[one]\nduct = 8", "duct", "8 cm"),
    ("[one]\nduct = 0.08", "duct", "0.08 m."),
    ("[one]\narea = 18", "area", "18 cm²"),
    ("[[bars]]\narea = 12\nz = 50", "area", "12 cm²"),
    ("[concrete]\nunit_weight = 2.5", "weight", "2.5 t/m³"),
    (STEEL.replace("web = 14", "web = 14, unit_weight = 7.85"), "weight", "7.85 t/m³"),
    ("[[traffic]]\naxles = [12, 12]\nspacings = [1500]", "weight", "12 t."),
    ("[[traffic]]\naxles = [12000]", "weight", "12000 kg"),
    ("[[load]]\npoint = 300000\nat = 10000", "load", "300000 N"),
    ("[[load]]\nuniform = 6000", "load", "6000 N/m"),
    ("[[load]]\nuniform = 0.006", "load", "0.006 MN/m"),
    ("[one]\njacking_stress = 80", "stress", "80 % of fpk"),
    ("[one]\njacking_stress = 202.5", "stress", "202.5 ksi"),
    ("[one]\njacking_stress = 1.4", "stress", "1.4 GPa"),
    ("[concrete]\nstressing_strength = 5", "stress", "5 ksi"),
    ("[one]\nrelaxation = 0.025", "percentage", "2.5 %"),
    ("[one]\nwobble = 2e-6", "friction", "/mm"),
    ("[[load]]\nuniform = -6", "sign", "probably means 6 kN/m"),
    ("[[load]]\nuniform = 11", "self_weight", "11 kN/m"),
    ('[[load]]\nname = "Poids propre"\nuniform = 10.5', "self_weight", "11 kN/m"),
    ('[[load]]\npoint = "1.500 kN"\nat = 10000', "separator", "read as 1.5 kN, but may mean 1500 kN"),
    ('[[load]]\nuniform = "1.250 kg/m"', "separator load", "may mean 1250 kg/m"),
    ('[[bars]]\narea = "500 400"\nz = 50', "separator", "may be two values"),
]


@pytest.mark.parametrize(("text", "kind", "words"), SLIPS, ids=[f"{n}-{s[1]}" for n, s in enumerate(SLIPS)])
def test_a_slip_is_named_with_its_likely_meaning(text, kind, words):
    slips = slips_of(beam(text))
    assert {slip.kind for slip in slips} == set(kind.split())
    assert words in " ".join(slip.sentence for slip in slips)
    french = Language("fr")
    for slip in slips:
        french(slip.sentence)
        french(TITLES[slip.kind])
    assert not french.missing


@pytest.mark.parametrize(
    "text",
    [
        "",
        "[[load]]\npoint = 300\nat = 0",
        "[[load]]\npoint = 300\nat = 20000",
        "[[load]]\npoint = 300\nat = 250",
        "[[load]]\npoint = 1\nat = -400",
        "[[load]]\nuniform = 0.2\nstart = 0\nend = 2000",
        '[[load]]\nuniform = -3\ncase = "variable"\ncategory = "wind"',
        "[[load]]\nuniform = -3\n[[load]]\nuniform = 8",
        '[[load]]\nname = "Floor"\nuniform = 11',
        '[[load]]\nname = "Self-weight"\nuniform = 11\n[concrete]\nunit_weight = 0',
        '[[load]]\nuniform = "4.375 kN/m"',
        '[[load]]\npoint = "1.500 MN"\nat = "1.500 m"',
        '[[load]]\npoint = "1.500 kips"\nat = "12 500"',
        '[[traffic]]\naxles = [10, 10]\nspacings = [2500]\ncategory = "light vehicles"',
        "[concrete]\nunit_weight = 16",
        "[one]\nduct = 0\nwobble = 0\nanchor_set = 0\nrelaxation = 0\nstraight_length = 0",
        "[one]\nduct = 45",
        "[one]\narea = 52",
        "[one]\njacking_stress = 400",
        '[one]\nmodulus = "195 500"\nfpk = "1.860 GPa"',
        "tendon = []\n[beam]\nspans = [40000]\noverhangs = [0, 0]\n[[bars]]\nnumber = 4\nz = 50\nstart = 30",
        BED + "rows = [{ strands = 4 }]",
        STEEL,
    ],
)
def test_sensible_input_is_not_doubted(text):
    assert slips_of(beam(text)) == []


@pytest.mark.parametrize("file", EXAMPLES, ids=lambda file: file.stem)
def test_no_example_is_doubted(file):
    assert slips_of(read_beam_file(file)) == []


def test_slips_of_a_kind_share_one_check_that_can_be_waived():
    loads = "[[load]]\npoint = 30\nat = 5\n[[load]]\npoint = 30\nat = 15\n"
    results = analyse(beam(loads))
    (check,) = [check for check in results.checks if check.id.startswith("input.")]
    assert (check.id, check.status) == ("input.position", Status.NOT_CHECKED)
    assert all(words in check.reason for words in ("Load 1", "Load 2", "15 m.", "waiver of input.position"))
    french = Language("fr")
    assert "at = 5 mm signifie" in french(check.reason) and not french.missing
    waived = analyse(beam(loads + '[[waiver]]\nid = "input.position"\nreason = "Meant."'))
    assert waived.check("input.position").status is Status.WAIVED


@pytest.mark.parametrize(
    "text",
    [
        '[[load]]\npoint = 300\nat = "10 mm"',
        '[[load]]\npoint = 300\nat = "1/4 in"',
        '[[traffic]]\naxles = ["12 kN", "12 kN"]\nspacings = [1500]',
        '[beam]\nsupports = [{ length = "30 mm" }, "pinned"]',
        '[one]\nwobble = "2e-6 /m"',
    ],
)
def test_a_unit_settles_the_doubt_and_is_exported(text):
    model = beam(text)
    assert kinds(model) == kinds(exported(model)) == set()


def test_a_unit_settles_only_its_own_value():
    assert kinds(beam('[[load]]\npoint = 3\nat = "10 mm"\n[[load]]\npoint = 3\nat = 10')) == {"position"}


def test_the_doubt_about_a_point_follows_its_value():
    text = '[[load]]\nuniform = 6\n[[load]]\npoint = "1.500 kN"\nat = 10000'
    model = beam(text)
    doubted = model.loads[1]
    assert doubted.point == 1500
    # Results are kept by the value of the model.
    assert model != beam(text.replace("1.500", "1.5"))
    assert exported(model) == model
    assert kinds(replace(model, loads=(replace(doubted, name="Crane", at=9000),))) == {"separator"}
    edited = replace(model, loads=(replace(doubted, point=1.5e6),))
    assert kinds(edited) == kinds(exported(edited)) == set()


@pytest.mark.parametrize(
    ("text", "hint"),
    [
        ("[beam]\ncover = 3", "did you mean 3 cm?"),
        ("[beam]\ncover = 0.03", "did you mean 0.03 m?"),
        ("[beam]\noverhangs = [0.4, 0.4]", "is the overhang 0.4 m?"),
        ("[beam]\nspans = [2000]", "are the spans in cm?"),
        ("[beam]\ndeflection_limit = 0.004", "did you mean L/250?"),
        ("[concrete]\nhumidity = 0.7", "did you mean 70 %?"),
        ("[concrete]\nunit_weight = 2500", "did you mean 2500 kg/m³?"),
        ("[concrete]\nunit_weight = 150", "did you mean 150 pcf?"),
        ("[concrete]\nfck = 6", "did you mean 6 ksi?"),
        ("[concrete]\nfck = 6000", "did you mean 6000 psi?"),
        ("[concrete]\nshrinkage = 300", "did you mean 0.0003?"),
        ("[one]\njacking_stress = 0.8", 'did you mean "80 %"?'),
        ("[one]\nfpk = 270", "did you mean 270 ksi?"),
        ("[one]\nmodulus = 195", "did you mean 195 GPa?"),
        ("[one]\nfriction = 18", "did you mean 0.18?"),
        ("[[handling]]\npoints = [1, 19]", "did you mean 19 m?"),
        ("[[load]]\nuniform = 5\nstart = 5000\nend = 15", "did you mean 15 m?"),
        ("[[traffic]]\naxles = [120, 120]\nspacings = [1.5]", "did you mean 1.5 m?"),
        (TEE + "web = 18\ntop_thickness = 150", "did you mean 18 cm?"),
        (TEE.replace("1200", "120") + "web = 200\ntop_thickness = 150", "did you mean 120 cm?"),
        (path((0, 0, 0.55), (0.5, 0, 0.5), (20, 0, 0.55)), "did you mean 20 m?"),
    ],
)
def test_a_refused_slip_says_what_was_meant(text, hint):
    with pytest.raises(InputError) as refusal:
        beam(text)
    assert str(refusal.value).endswith(hint)
