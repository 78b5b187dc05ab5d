"""Girders that the tests of composite beams share, with their model-worked properties."""

from dataclasses import replace

import numpy as np

from prestress_wb.core.model import (
    Bars,
    Beam,
    Collapse,
    Composite,
    Concrete,
    Load,
    Model,
    Polyline,
    Slab,
    SteelGirder,
    Tendon,
)

EA, EC, EP = 210_000, 30_000, 195_000


def girder(
    spans=(30000,), height=1300, web=20, flanges=(400, 30), slab=(2500, 200), fu=360, rules=None, **changes
):
    """Weightless, with 1 kN in the middle of each span, so that load factors read in kN."""
    steel = SteelGirder(
        height=height, web=web, top_flange=flanges, bottom_flange=flanges, fy=240, fu=fu, unit_weight=0
    )
    section = Composite(slab=Slab(width=slab[0], thickness=slab[1]), girder=steel)
    middles = np.cumsum(spans) - np.array(spans) / 2
    fields = {
        "beam": Beam(spans=spans),
        "section": replace(section, rules=replace(section.rules, **rules or {})),
        "concrete": Concrete(fck=30, modulus=EC, unit_weight=0, stressing_age=28),
        "loads": [Load(case="variable", point=1e3, at=float(x)) for x in middles],
    }
    return Model(**fields | changes)


def short_girder(**changes):
    """The 7.5 m girder of Aribert, Hamadeh and Chabrolin."""
    return girder(
        **{"spans": (7500,), "height": 800, "web": 4, "flanges": (300, 20), "slab": (1200, 100)} | changes
    )


def external(*points, y=0, area=3000, stress=1200, **changes):
    """Through (x, z) points, with no losses unless they are asked for."""
    fields = {
        "jacking_stress": stress,
        "friction": 0,
        "anchor_set": 0,
        "modulus": EP,
        "fp01": 1640,
        "relaxation": 0,
    }
    path = Polyline(points=[(x, y, z) for x, z in points])
    return Tendon(kind="external", area=area, path=path, **fields | changes)


def pair(*points, y=150, **changes):
    return [external(*points, y=side * y, area=1500, **changes) for side in (1, -1)]


STRAIGHT = (0, 300), (30000, 300)
DRAPED = (0, 1000), (10000, 150), (20000, 150), (30000, 1000)
TWO_SPANS = (0, 1000), (9000, 150), (19000, 150), (30000, 1150), (41000, 150), (51000, 150), (60000, 1000)


def two_spans(**changes):
    fields = {
        "spans": (30000, 30000),
        "tendons": [external(*TWO_SPANS)],
        "bars": [Bars(area=6000, z=1400, fyk=400)],
    }
    return girder(**fields | changes)


def with_settings(model, **changes):
    return replace(model, collapse=replace(model.collapse or Collapse(), **changes))


def plates(model):
    """(width, lowest z, highest z) of the three plates, then of the slab."""
    steel, slab = model.section.girder, model.section.slab
    (top, upper), (bottom, lower), height = steel.top_flange, steel.bottom_flange, steel.height
    return [
        (bottom, 0, lower),
        (steel.web, lower, height - upper),
        (top, height - upper, height),
        (slab.width, height, height + slab.thickness),
    ]


def elastic_section(model, slab_modulus=EC):
    """Area, centroid and inertia, in steel, with no bars."""
    width, low, high = np.array(plates(model)).T
    width[-1] *= slab_modulus / EA
    area = width @ (high - low)
    centroid = width @ (high**2 - low**2) / 2 / area
    return area, centroid, width @ (high**3 - low**3) / 3 - area * centroid**2


def plastic_moment(model, sense=1, tendon=(0, 0), web=True):
    """By thin slices of stress blocks. `tendon` is a force and its level. Bars must be in tension."""
    slices = []
    for number, (width, low, high) in enumerate(plates(model)):
        step = (high - low) / 4000
        strengths = (0.85 * model.concrete.fck, 0) if number == 3 else (240 * (web or number != 1),) * 2
        slices += [(z, *(width * step * f for f in strengths)) for z in np.arange(low + step / 2, high, step)]
    slices += [(layer.z, layer.area * layer.fyk, layer.area * layer.fyk) for layer in model.bars]
    z, pushes, pulls = np.array(sorted(slices, key=lambda row: -sense * row[0])).T
    share = np.clip(
        (pulls.sum() + tendon[0] - np.cumsum(pushes + pulls)) / np.maximum(pushes + pulls, 1e-9) + 1, 0, 1
    )
    return sense * ((share * pushes - (1 - share) * pulls) @ z - tendon[0] * tendon[1])
