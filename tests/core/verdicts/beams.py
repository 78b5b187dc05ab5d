"""Beam files on which a verdict was once wrong, and sound beams to spoil."""

from dataclasses import replace
from functools import cache
from pathlib import Path

from prestress_wb.core.analysis import analyse
from prestress_wb.core.model import (
    Anchor,
    Beam,
    Bed,
    Concrete,
    Load,
    Model,
    Parabolas,
    Polyline,
    Rectangle,
    StrandRow,
    Support,
    Tendon,
)
from prestress_wb.exchange.beam_file import read_beam_file

FOLDER = Path(__file__).parent


def case(name):
    return read_beam_file(next(FOLDER.glob(f"*/{name}.toml")))


@cache
def checked(name):
    return analyse(case(name))


def row(results, id):
    return next(each for each in results.coverage if each.id == id)


def step(check, symbol, station=None):
    workings = check.workings(check.telling_station if station is None else station)
    return next(formula.result for formula in workings if formula.symbol == symbol)


def draped(ends=450, middle=130, y=0, **changes):
    path = Parabolas(points=[(-350, y, ends), (7000, y, middle), (14350, y, ends)])
    fields = {"path": path, "strands": 9, "jacking_stress": 1380, "duct": 70, "anchor": Anchor(width=280)}
    return Tendon(**fields | changes)


def floor_beam(code, beam=None, **changes):
    """A post-tensioned 14 m span that passes once its bars are placed."""
    supports = [Support(length=400)] * 2
    fields = {
        "beam": Beam(**{"spans": [14000], "overhangs": (500, 500), "supports": supports} | (beam or {})),
        "section": Rectangle(width=500, height=900),
        "concrete": Concrete(fck=40, stressing_age=28),
        "tendons": [draped()],
        "loads": [Load(uniform=8), Load(case="variable", category="offices", uniform=8)],
    }
    return Model(code=code, **fields | changes)


def strands(rows=None, **changes):
    rows = rows or [StrandRow(strands=5, spacing=70), StrandRow(strands=4, spacing=70, offset=60)]
    path = Polyline(points=[(-500, 0, 260), (14500, 0, 260)])
    fields = {
        "kind": "pre-tensioned",
        "path": path,
        "rows": rows,
        "jacking_stress": 1380,
        "bed": Bed(length=8e4),
    }
    return Tendon(**fields | changes)


def precast_beam(code, **changes):
    """The same span, pre-tensioned."""
    concrete = Concrete(fck=50, stressing_age=2, stressing_strength=38)
    return replace(floor_beam(code, concrete=concrete, tendons=[strands()]), **changes)
