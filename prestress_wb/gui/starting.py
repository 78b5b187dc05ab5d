"""Starting values: what pressing OK at once gives. They fit the beam; they are not a design."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise, product
from typing import Any, NamedTuple

import numpy as np

from prestress_wb import api
from prestress_wb.core.check import Status
from prestress_wb.core.mechanics.properties import Properties
from prestress_wb.core.model import paths
from prestress_wb.core.model.tendon import STRANDS
from prestress_wb.gui.collapse.starting import external_tendon
from prestress_wb.gui.jacking import INITIAL_STRESS, safely_jacked
from prestress_wb.gui.text import language_code

_RECESS = 150.0
_PRECOMPRESSION = 4.2
"""MPa, from one tendon at jacking."""
_STRAND_FORCE = 1400 * STRANDS["T15S"].area
_LEVELS = 8
_CATEGORY = "offices"


class Cut(NamedTuple):
    """The levels of the section at one place."""

    bottom: float
    top: float
    centroid: float
    area: float
    kern: float
    """The lowest level at which a force puts no tension on the top."""


def beam() -> api.Model:
    return api.Model(
        beam=api.Beam(spans=(14000,), overhangs=(400, 400)),
        section=api.Tee(height=1000, web=450, top_width=1200, top_thickness=150, top_haunch=50),
        concrete=api.Concrete(fck=45),
        project=api.Project(language=language_code()),
    )


def tendon(model: api.Model) -> api.Tendon:
    """A draped tendon in a web, clear of those that the beam has."""
    if model.composite:
        return external_tendon(model)
    middle = _middle(model)
    cut = _cut(model, middle)
    webs = _runs(model, middle, cut.centroid)
    line = api.Polyline(points=((0, 0, 0), (1, 0, 0)))
    sizes = [api.Tendon(path=line, strands=count) for count in (1, 2, 4, 7, 9, 12, 19)]
    fitting = [
        size
        for size in sizes
        if size.strand_count * _STRAND_FORCE * len(webs) <= _PRECOMPRESSION * cut.area
        and size.duct_diameter + 2 * max(model.beam.cover, size.duct_diameter) <= webs[0][1]
    ]
    offsets = [y for y, _ in webs]
    placed = (
        _best(model, (replace(size, path=path) for path in _draped(model, size, offsets)), ("layout.",))
        for size in (fitting or sizes[:1])[:-4:-1]
    )
    return safely_jacked(
        model, _best(model, placed, ("layout.", "anchorage.", "stress.transfer.compression"))
    )


def strands(model: api.Model) -> api.Tendon:
    """Straight pre-tensioned strands as low as they can be: in rows, or in pairs on either side of a duct."""
    start, end, middle = model.beam.start, model.beam.end, _middle(model)
    cut, margin = _cut(model, middle), model.beam.cover + 20

    def rows() -> Iterator[api.Tendon]:
        for beside_ducts, level in product((False, True), range(_LEVELS)):
            z = min(cut.bottom + margin + 50 * level, (cut.bottom + cut.top) / 2)
            y, width = _runs(model, middle, z)[0]
            count = max(
                1, int(min((width - 2 * margin) / 50 + 1, 0.5 * _PRECOMPRESSION * cut.area / _STRAND_FORCE))
            )
            path = api.Polyline(points=((start, y, z), (end, y, z)))
            row = api.StrandRow(strands=count)
            pattern = (row,) if model.tendons else (row, replace(row, offset=50))
            if beside_ducts:
                pair = api.StrandRow(strands=2, spacing=max(_rounded(width - 2 * margin - 40), 50))
                pattern = pair, replace(pair, offset=50)
            yield api.Tendon(kind="pre-tensioned", path=path, rows=pattern)

    return safely_jacked(model, _best(model, rows(), ("layout.", "stress.transfer.")))


def bars(model: api.Model) -> api.Bars:
    if model.composite:
        return api.Bars(z=model.composite.girder.height + model.composite.slab.thickness / 2, number=10)
    return api.Bars(z=_cut(model, _middle(model)).bottom + model.beam.cover + 20, number=3)


def load(model: api.Model) -> api.Load:
    """Half the beam's own weight: a permanent load first, then a variable one."""
    weight = max(1, round(_cut(model, _middle(model)).area * 25e-6 / 2))
    if model.loads:
        return api.Load(case="variable", category=_CATEGORY, uniform=weight)
    return api.Load(uniform=weight)


def point_load(model: api.Model) -> api.Load:
    return api.Load(case="variable", category=_CATEGORY, point=20e3, at=_middle(model))


def traffic(model: api.Model) -> api.Traffic:
    return api.Traffic(axles=(30e3, 30e3), spacings=(1200,))


def handling(model: api.Model) -> api.Handling:
    start, end = model.beam.start, model.beam.end
    inset = max(round((end - start) / 20, -2), 100)
    return api.Handling(points=(start + inset, end - inset))


def topping(model: api.Model) -> api.Topping:
    left, _, right, _ = model.section.section().bounds
    return api.Topping(
        width=max(1500, right - left), thickness=180, age=max(60, 2 * min(model.stressing_ages))
    )


def hints(model: api.Model) -> dict[type, dict[str, Any]]:
    """What a field takes when it is first given, and a record when it is first chosen."""
    start, end, middle = model.beam.start, model.beam.end, _middle(model)
    cut, section = _cut(model, middle), model.section.section()
    depth, low, level = (
        cut.top - cut.bottom,
        _rounded(cut.bottom + 0.12 * (cut.top - cut.bottom)),
        _rounded(cut.centroid),
    )
    flanges = {"height": depth, "web": 200, "top_width": 1000, "top_thickness": 150}
    extent = {"start": start, "end": middle}
    return {
        api.Rectangle: {"width": 400, "height": depth},
        api.Tee: flanges,
        api.IShape: flanges | {"bottom_width": 600, "bottom_thickness": 180, "bottom_haunch": 100},
        api.Box: flanges | {"width": 1600, "top_width": 2400, "bottom_thickness": 180},
        api.Polygon: {"outline": section.outlines[0], "holes": section.holes, "parts": section.outlines[1:]},
        api.Slab: {"width": 3000, "thickness": 220},
        api.SteelGirder: {
            "height": depth,
            "web": 14,
            "top_flange": (400, 25),
            "bottom_flange": (500, 35),
            "fu": 490,
        },
        api.Stiffeners: {"spacing": 2000, "at": (middle,), "start": 0, "end": middle},
        api.Deviator: {"number": 1, "friction": 0.12},
        api.Collapse: {"girder_strain_limit": 0.05, "tensile_strength": 2.4},
        api.EndBlock: {"length": _rounded(depth), "web": 500},
        api.Segment: extent | {"section": model.section, "end_section": model.section},
        api.Parabolas: {"points": ((start, 0, level), ((start + end) / 2, 0, low), (end, 0, level))},
        api.Polyline: {"points": ((start, 0, level), (end, 0, level))},
        api.Courtot: {"heights": (level, low) * len(model.beam.spans) + (level,), "r": 0.15},
        api.Tendon: {
            "strands": 7,
            "area": 1050,
            "duct": 70,
            "jacking_stress": 1400,
            "fp01": 1600,
            "modulus": 195e3,
        },
        api.StrandRow: {"strands": 4},
        api.Bars: extent | {"number": 3, "area": 600},
        api.Load: extent
        | {"uniform": 10, "point": 20e3, "at": middle, "gradient": 10, "category": _CATEGORY},
        api.Traffic: {"axles": (30e3,), "spacings": (1200,)},
        api.Support: {"width": 300, "stiffness": 1e6, "height": 4000},
    }


def _middle(model: api.Model) -> float:
    first, second = max(pairwise(model.beam.support_positions), key=lambda span: span[1] - span[0])
    return (first + second) / 2


def _rounded(size: float) -> float:
    return 5.0 * round(size / 5)


def _cut(model: api.Model, x: float) -> Cut:
    section = model.geometry.section_at(x)
    whole = Properties.of_edges(section.edges[None])
    (bottom, top), centroid, area = section.bounds[1::2], float(whole.centroid[0]), float(whole.area[0])
    return Cut(bottom, top, centroid, area, centroid - float(whole.inertia[0]) / area / (top - centroid))


def _runs(model: api.Model, x: float, z: float) -> list[tuple[float, float]]:
    """The middle and the width of each stretch of concrete at a level, from the middle outwards."""
    edges = model.geometry.section_at(x).edges
    y0, z0, y1, z1 = edges[(edges[:, 1] <= z) != (edges[:, 3] <= z)].T
    sides = np.sort(y0 + (z - z0) * (y1 - y0) / (z1 - z0)).reshape(-1, 2)
    runs = [(round(float(left + right) / 2, 1) + 0.0, float(right - left)) for left, right in sides]
    return sorted(runs, key=lambda run: abs(run[0])) or [(0.0, 0.0)]


def _draped(model: api.Model, size: api.Tendon, offsets: list[float]) -> Iterator[paths.Path]:
    beam, duct = model.beam, size.duct_diameter
    margin, pitch = _rounded(max(beam.cover, duct) + duct / 2 + 10), size.anchor.plate(size)[1] + 60
    start, end = (
        tip + way * min(_RECESS, overhang)
        for tip, way, overhang in zip((beam.start, beam.end), (1, -1), beam.overhangs, strict=True)
    )
    supports, first, last = beam.support_positions, _cut(model, start), _cut(model, end)
    lows = [_cut(model, (a + b) / 2) for a, b in pairwise(supports)]
    roomy = max(pitch, 0.4 * (first.top - first.bottom))  # Anchors far apart load the end more evenly.
    hangs = "free" in (beam.supports[0].kind, beam.supports[-1].kind)
    for level in range(0 if hangs else _LEVELS):
        # Several tendons fan out from the kern, the lowest in the span being the lowest at the ends.
        for lift in dict.fromkeys((roomy * level, pitch * level, pitch * level / 2, 0.0)):
            ends = [_rounded(cut.kern + lift) for cut in (first, last)]
            bottoms = [cut.bottom + margin + 2 * duct * level + 5 * level for cut in lows]
            tops = [_cut(model, x).top - margin - (2 * duct + 5) * (2 - level) for x in supports[1:-1]]
            heights = [ends[0], *(z for pair in zip(bottoms, [*tops, ends[1]], strict=True) for z in pair)]
            for y in offsets:
                if len(lows) == 1:
                    yield api.Parabolas(
                        points=((start, y, ends[0]), ((start + end) / 2, y, bottoms[0]), (end, y, ends[1]))
                    )
                elif all(
                    low <= min(a, b) for a, low, b in zip(heights[::2], bottoms, heights[2::2], strict=False)
                ):
                    extensions = supports[0] - start, end - supports[-1]
                    yield api.Courtot(
                        heights=tuple(heights), r=0.15, y=y, anchorages="both", extensions=extensions
                    )
    for level in range(_LEVELS):
        for y in offsets:
            z = [_rounded(cut.centroid + pitch * level) for cut in (first, last)]
            yield api.Polyline(points=((start, y, z[0]), (end, y, z[1])))


def _best(model: api.Model, candidates: Iterator[api.Tendon], families: tuple[str, ...]) -> api.Tendon:
    """The first that adds no failure among these checks, or else the one that adds fewest."""

    def faults(*added: api.Tendon) -> float:
        try:
            checks = api.analyse(replace(model, tendons=(*model.tendons, *added))).checks
        except api.InputError:
            return np.inf
        failed = (check.id for check in checks if check.status is Status.FAIL)
        # The jacking stress, which is chosen last, mends the stress after transfer.
        return sum(id.startswith(families) and id != INITIAL_STRESS for id in failed)

    before, tried = faults() if model.tendons else 0, {}
    for candidate in candidates:
        tried[candidate] = faults(candidate)
        if tried[candidate] <= before:
            return candidate
    return min(tried, key=tried.__getitem__)
