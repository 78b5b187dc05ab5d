"""The beam's own scale, by which a value is judged small or large."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

from prestress_wb.core.model import Beam, Composite
from prestress_wb.core.model.polygon import Bounds, signed_area
from prestress_wb.core.model.shapes import Shape

_CONCRETE_WEIGHT = 25e-6


class Scale(NamedTuple):
    """In N and mm, for the typical section and the longest span."""

    start: float
    end: float
    span: float
    bounds: Bounds
    area: float

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def depth(self) -> float:
        return self.bounds.top - self.bounds.bottom

    @property
    def weight(self) -> float:
        """Of one span, were it all of ordinary concrete."""
        return _CONCRETE_WEIGHT * self.area * self.span

    @property
    def from_soffit(self) -> bool:
        """Whether levels count from the soffit. From any other origin, a small one says nothing."""
        return abs(self.bounds.bottom) < 1e-6

    def in_metres(self, x: float | None) -> bool:
        """Whether a position is so near the origin that, in metres, it would still be on the beam."""
        return x is not None and abs(x) >= 0.05 and self.start - 1 <= 1000 * x <= self.end + 1


@lru_cache(maxsize=16)
def scale_of(beam: Beam, shape: Shape) -> Scale:
    section = shape.section()
    return Scale(
        start=beam.start,
        end=beam.end,
        span=max(beam.spans),
        bounds=section.bounds,
        area=sum(signed_area(ring) for ring in section.rings),
    )


def self_weight(shape: Shape, area: float, unit_weight: float) -> float:
    """Per length, from the area of the whole outline."""
    if not isinstance(shape, Composite):
        return area * unit_weight
    return shape.girder.area * shape.girder.unit_weight + (area - shape.girder.area) * unit_weight
