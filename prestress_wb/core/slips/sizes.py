"""Sizes of the concrete, the steel girder and the supports that were typed in metres or centimetres."""

from __future__ import annotations

from collections.abc import Iterator

from prestress_wb.core.model import (
    Beam,
    Composite,
    EndBlock,
    Polygon,
    Rectangle,
    Slab,
    Stiffeners,
    Topping,
)
from prestress_wb.core.model.shapes import Shape
from prestress_wb.core.model.units import AREA_PER_LENGTH, LENGTH
from prestress_wb.core.slips import positions
from prestress_wb.core.slips.scale import Scale
from prestress_wb.core.slips.slip import Slip, Subject

_SLENDEREST = 70
"""Span over depth."""


def of_beam(beam: Beam, scale: Scale) -> Iterator[Slip]:
    for overhang in dict.fromkeys(beam.overhangs):
        yield from Subject("beam").too_short("overhangs", overhang, 50, scale.span / 2)
    if scale.span < 2 * scale.depth and scale.span <= 6000:
        yield Subject("beam").misread("size", "spans", beam.spans, LENGTH, "cm")
    for number, support in enumerate(beam.supports, start=1):
        if support.kind == "free":
            continue
        subject = Subject("beam.supports", number)
        least = min(100, scale.depth / 5) if support.kind == "column" else min(65, scale.depth / 12)
        yield from subject.too_short("length", support.length, least, 3000)
        yield from subject.too_short("width", support.width, least, 3000)
        yield from subject.too_short("settlement", support.settlement, 0.2, 200)
        if support.kind == "column":
            yield from subject.too_short("height", support.height, min(1000, 2 * support.length), 2e4)


def of_shape(subject: Subject, key: str, shape: Shape, scale: Scale) -> Iterator[Slip]:
    """`key` is that of the shape in a segment, with its dot."""
    if isinstance(shape, Composite):
        yield from _of_composite(shape, scale)
        return
    if isinstance(shape, Polygon):
        levels = [z for _, z in shape.outline]
        depth = max(levels) - min(levels)
        # A stretch of a solid may be as shallow as it likes.
        if not key and depth < scale.span / _SLENDEREST:
            yield subject.misread("size", "outline", levels, LENGTH, "m" if depth < 10 else "cm")
        return
    yield from subject.too_short(key + "height", shape.height, scale.span / _SLENDEREST, scale.span / 3)
    depth = shape.height
    if isinstance(shape, Rectangle):
        yield from subject.too_short(key + "width", shape.width, min(100, depth / 10), 5000)
        return
    least = {
        "web": min(75, depth / 22),
        "top_thickness": min(30, depth / 25),
        "bottom_thickness": min(30, depth / 25),
        "top_haunch": 10,
        "bottom_haunch": 10,
        "chamfer": 10,
    }
    for name, size in least.items():
        yield from subject.too_short(key + name, getattr(shape, name, None), size, depth)


def of_end_block(block: EndBlock, scale: Scale) -> Iterator[Slip]:
    subject = Subject("end_block")
    yield from subject.too_short("length", block.length, min(300, scale.depth / 5), scale.length / 2)
    yield from subject.too_short("web", block.web, min(100, scale.depth / 10), 3000)
    yield from subject.too_short("taper", block.taper, 20, scale.length / 2)


def of_topping(topping: Topping, scale: Scale) -> Iterator[Slip]:
    subject = Subject("topping")
    yield from _of_slab(subject, topping, min(400, scale.bounds.right - scale.bounds.left))
    bars = topping.transverse_bars
    if bars and bars < 50 * AREA_PER_LENGTH.scale:
        yield subject.misread("area", "transverse_bars", [bars], AREA_PER_LENGTH, "cm²/m")


def of_stiffeners(group: Stiffeners, scale: Scale) -> Iterator[Slip]:
    subject = Subject("stiffeners", group.name)
    yield from positions.of_row(subject, "at", group.at, scale)
    yield from positions.of_stretch(subject, group.start, group.end, scale)
    yield from subject.too_short("spacing", group.spacing, scale.depth / 5, scale.span)
    yield from subject.too_short("width", group.width, min(30, scale.depth / 20), 500)
    yield from subject.too_short("thickness", group.thickness, min(4, scale.depth / 200), 60)


def _of_composite(shape: Composite, scale: Scale) -> Iterator[Slip]:
    girder = shape.girder
    subject = Subject("section.girder")
    yield from _of_slab(Subject("section.slab"), shape.slab, min(500, girder.height / 2))
    yield from subject.too_short("height", girder.height, scale.span / _SLENDEREST, scale.span / 3)
    yield from subject.too_short("web", girder.web, min(4, girder.height / 250), 60)
    for key in ("top_flange", "bottom_flange"):
        width, thickness = getattr(girder, key)
        yield from subject.too_short(key, width, min(100, girder.height / 12), 2000)
        yield from subject.too_short(key, thickness, min(6, girder.height / 150), 150)


def _of_slab(subject: Subject, slab: Slab | Topping, narrowest: float) -> Iterator[Slip]:
    yield from subject.too_short("width", slab.width, narrowest, 1e4)
    yield from subject.too_short("thickness", slab.thickness, 30, 500)
