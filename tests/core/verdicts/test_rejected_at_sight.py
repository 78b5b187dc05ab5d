"""Sound beams, each spoilt in one way that an engineer would see at once. Placing bars mends none of them."""

from dataclasses import replace

import pytest

from prestress_wb.core.analysis import analyse, reinforced
from prestress_wb.core.model import (
    Anchor,
    BarGroup,
    Bars,
    Box,
    Concrete,
    Handling,
    IShape,
    Load,
    Parabolas,
    Polygon,
    Polyline,
    Rectangle,
    Segment,
    StrandRow,
    Support,
    Tee,
    Topping,
    Traffic,
)
from prestress_wb.core.model.polygon import mirrored
from tests.core.verdicts.beams import draped, floor_beam, precast_beam, strands


def column(size, height):
    return Support(kind="column", length=size, width=size, height=height, foot="pinned")


def in_span(section):
    """The end zones keep their solid section."""
    return [Segment(start=900, end=13100, section=section)]


HEAVY = [Load(uniform=10), Load(case="variable", category="offices", uniform=12)]
NECK_UNDER_THE_TOP = Polygon(
    outline=mirrored((250, 0), (250, 700), (8, 700), (8, 740), (250, 740), (250, 900))
)
GROOVED_FLANGE = Polygon(
    outline=mirrored(
        (250, 0), (250, 720), (270, 720), (270, 892), (300, 892), (300, 720), (1100, 720), (1100, 900)
    )
)
INVERTED_TEE = Polygon(outline=mirrored((500, 0), (500, 250), (250, 250), (250, 900)))
TROUGH = Polygon(outline=mirrored((1800, 0), (1800, 900), (1500, 900), (1500, 120)))
THIN_WEB = IShape(
    height=900, web=75, top_width=500, top_thickness=150, bottom_width=500, bottom_thickness=220
)
PAPER_BOX = Box(width=1500, height=900, web=200, top_thickness=15, bottom_thickness=15)
SIDEWAYS = Parabolas(
    points=[
        (-350, 0, 450), (2800, 0, 210), (6000, 0, 140), (6300, -14, 135), (6600, -56, 132), (7000, -140, 130),
        (7400, -56, 132), (7700, -14, 135), (8000, 0, 140), (11200, 0, 210), (14350, 0, 450),
    ]
)  # fmt: skip
SAGGING_STRANDS = Parabolas(points=[(-500, 0, 400), (7000, 0, 120), (14500, 0, 400)])
INNER = Polyline(points=[(3000, 0, 700), (11000, 0, 700)])
LATE = draped(ends=600, middle=300, stressing_age=70)
EARLY = draped(ends=250, middle=120, strands=2, duct=40)

SPOILT = {
    "a neck under the top": ({"segments": in_span(NECK_UNDER_THE_TOP), "loads": HEAVY}, "shear."),
    "a web as thin as its duct": ({"segments": in_span(THIN_WEB)}, "shear."),
    "a groove at the flange's root": ({"section": GROOVED_FLANGE, "loads": HEAVY}, "shear.flange_struts"),
    "a box with slabs of 15 mm": (
        {"section": PAPER_BOX, "tendons": [draped(y=y, strands=4, duct=50) for y in (-650, 650)]},
        "local.flange_bending",
    ),
    "a wide flange of 50 mm": (
        {"section": Tee(height=900, web=500, top_width=3500, top_thickness=50)},
        "local.flange_bending",
    ),
    "lorries on a flange of 70 mm": (
        {
            "section": Tee(height=900, web=500, top_width=1400, top_thickness=70),
            "loads": [],
            "traffic": [Traffic(axles=[130e3])],
        },
        "local.wheels",
    ),
    "a topping 6 m wide and 40 mm thick": (
        {"topping": Topping(width=6000, thickness=40)},
        "local.flange_bending",
    ),
    "floors on ledges with no hangers": (
        {"section": INVERTED_TEE, "reinforcement": [BarGroup(diameter=6, spacing=300)], "loads": HEAVY * 3},
        "local.ledges",
    ),
    "floors before the main tendon": (
        {"tendons": [EARLY, LATE], "loads": [Load(uniform=18, age=35)]},
        "stress.loading_1.tension",
    ),
    "a topping cast before the main tendon": (
        {"tendons": [EARLY, LATE], "topping": Topping(width=3000, thickness=200, age=40)},
        "stress.topping.tension",
    ),
    "service before the main tendon": (
        {"tendons": [EARLY, LATE], "concrete": Concrete(fck=40, stressing_age=28, service_age=40)},
        "stress.early_service",
    ),
    "service on a topping a week old": (
        {"topping": Topping(width=1200, thickness=150, age=83)},
        "stress.early_service",
    ),
    "a wall on a topping four days old": (
        {"topping": Topping(width=600, thickness=150, fck=20), "loads": [Load(uniform=45, age=64)]},
        "stress.loading_1.topping_compression",
    ),
    "the side tendon stressed first": (
        {
            "section": Rectangle(width=900, height=900),
            "tendons": [draped(ends=300, y=y, strands=15, duct=90) for y in (-290, 290)],
        },
        "stress.transfer_in_turn.tension",
    ),
    "lifted from one half": ({"handling": [Handling(points=(0, 5000))]}, "stability.lifting"),
    "a blade 120 mm wide": (
        {"section": Rectangle(width=120, height=2400), "tendons": [], "loads": HEAVY * 4},
        "stability.lateral",
    ),
    "a load at the tip of a long overhang": (
        {"beam": {"overhangs": (500, 6000)}, "loads": [Load(point=130e3, at=20000)]},
        "stability.equilibrium",
    ),
    "columns like broom handles": ({"beam": {"supports": [column(150, 6000)] * 2}}, "stability.columns"),
    "a tendon that swerves near a side": (
        {"tendons": [draped(path=SIDEWAYS, min_radius=500)]},
        "local.curvature",
    ),
    "a tendon with no duct": ({"tendons": [draped(duct=0)]}, "layout.duct_fill"),
    "a sheath smaller than its strands": (
        {"tendons": [draped(kind="unbonded", duct=40)]},
        "layout.duct_fill",
    ),
    "a plate hardly wider than its duct": ({"tendons": [draped(anchor=Anchor(width=100))]}, "local.plates"),
    "a jack inside the concrete": (
        {"tendons": [draped(), draped(path=INNER, strands=2, jacked_at="end")]},
        "layout.jack_access",
    ),
    "strands that hang in a curve": ({"tendons": [strands(path=SAGGING_STRANDS)]}, "layout.strand_straight"),
    "strands that touch": ({"tendons": [strands([StrandRow(strands=9, spacing=16)])]}, "layout.spacing"),
    "bars at the top face": ({"bars": [Bars(z=890, number=4)]}, "layout.layer_cover"),
    "two full rows at one level": (
        {"bars": [Bars(z=60, number=7, diameter=25), Bars(z=65, number=7, diameter=25)]},
        "layout.layer_fit",
    ),
    "a plate of steel given as bars": ({"bars": [Bars(z=60, area=15000)]}, "layout.layer_fit"),
    "links side by side": ({"reinforcement": [BarGroup(diameter=16, spacing=20)]}, "layout.bar_pitch"),
    "a cover of 10 mm and a duct at the soffit": (
        {"beam": {"cover": 10}, "tendons": [draped(middle=50)]},
        "layout.cover",
    ),
    "a weight in tonnes": (
        {"concrete": Concrete(fck=40, stressing_age=28, unit_weight=2.5e-6)},
        "input.weight",
    ),
    "a beam that weighs nothing": (
        {
            "concrete": Concrete(fck=40, stressing_age=28, unit_weight=0),
            "loads": [Load(case="variable", uniform=8)],
        },
        "input.weight",
    ),
    "strand that nobody makes": ({"tendons": [draped(fpk=2790)]}, "input.material"),
    "a duct with hardly any friction": ({"tendons": [draped(friction=0.018)]}, "input.material"),
    "strands that reach no abutment": ({"tendons": [strands(path=INNER)]}, "layout.strand_ends"),
    "a column on a ledge": (
        {
            "section": INVERTED_TEE,
            "reinforcement": [BarGroup(spacing=200)],
            "loads": [Load(point=400e3, at=3000)],
        },
        "local.ledges",
    ),
    "a trough with a thin floor": (
        {"section": TROUGH, "tendons": [], "loads": HEAVY * 2},
        "local.flange_bending",
    ),
    "a heavy slab on one prop": (
        {"topping": Topping(width=4000, thickness=500, propped=True)},
        "stress.propped",
    ),
    "a spring as soft as a mattress": (
        {"beam": {"supports": [Support(), Support(kind="spring", stiffness=500)]}},
        "deflection.springs",
    ),
    "a line load that ends in metres": ({"loads": [Load(uniform=60, start=2, end=12)]}, "input.position"),
}


def spoilt(name, code):
    return floor_beam(code, **SPOILT[name][0])


@pytest.mark.parametrize("code", ["BPEL91", "EC2"])
@pytest.mark.parametrize("name", SPOILT)
def test_it_is_stopped_for_its_own_fault(name, code):
    stopped = [
        check.id
        for check in analyse(spoilt(name, code)).checks
        if check.status != "pass" and "place the bars" not in check.reason
    ]
    assert any(id.startswith(SPOILT[name][1]) for id in stopped), stopped


@pytest.mark.parametrize("code", ["BPEL91", "EC2"])
def test_a_slender_precast_beam_is_lifted_even_if_nobody_says_so(code):
    model = precast_beam(code, section=Rectangle(width=130, height=900))
    row = StrandRow(strands=2, spacing=50)
    path = Polyline(points=[(-500, 0, 330), (26500, 0, 330)])
    model = replace(model, beam=replace(model.beam, spans=[26000]), tendons=[strands([row], path=path)])
    assert analyse(model).check("stability.lifting").status == "not checked"


def test_placing_bars_among_links_that_touch_ends_and_is_no_pass():
    assert analyse(reinforced(spoilt("links side by side", "EC2"))).status == "fail"
