"""Slips in the passive steel."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from prestress_wb.core.model import BarGroup, Bars
from prestress_wb.core.model.units import AREA, LENGTH
from prestress_wb.core.slips import positions
from prestress_wb.core.slips.scale import Scale
from prestress_wb.core.slips.slip import Slip, Subject


def of_layer(layer: Bars, scale: Scale) -> Iterator[Slip]:
    subject = Subject("bars", layer.name)
    yield from positions.of_stretch(subject, layer.start, layer.end, scale, steel=True)
    if scale.from_soffit:
        yield from _of_levels(subject, "z", [layer.z], layer.diameter, scale)
    # One bar of 8 mm has 50 mm².
    if layer.area and layer.area < min(50, scale.area / 2000):
        yield subject.misread("area", "area", [layer.area], AREA, "cm²")


def of_group(group: BarGroup, scale: Scale) -> Iterator[Slip]:
    if not group.is_users:
        return
    subject = Subject("reinforcement", group.name)
    unused = group.unused_fields()
    # Links crowd at the ends, so a small position is in doubt only where all of them are small.
    if "at" not in unused and len(group.at) > 1 and all(scale.in_metres(x) for x in group.at):
        yield from positions.of_points(subject, "at", group.at, scale)
    if "end" not in unused and not group.is_spiral:
        yield from positions.of_stretch(subject, group.start, group.end, scale, steel=True)
    if "spacing" not in unused and not group.is_spiral:
        yield from subject.too_short("spacing", group.spacing, 35, 600)
    if not group.is_link and group.datum != "level":
        yield from _of_levels(subject, "positions", [z for _, z in group.positions], group.diameter, scale)


def _of_levels(
    subject: Subject, key: str, levels: Sequence[float], diameter: float, scale: Scale
) -> Iterator[Slip]:
    """Bars that would stick out of the face that they are measured from."""
    suspects = [z for z in levels if 0 < abs(z) < diameter / 2]
    if suspects:
        in_metres = 1000 * max(map(abs, suspects)) <= scale.depth + 300
        yield subject.misread("position", key, suspects, LENGTH, "m" if in_metres else "cm")
