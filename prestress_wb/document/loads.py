"""The Load, Traffic and Handling objects."""

from __future__ import annotations

from types import MappingProxyType

from prestress_wb.core import model as records
from prestress_wb.document import family
from prestress_wb.document.base import Child, Drawing, bare_model, owner
from prestress_wb.document.migrations import keep_share
from prestress_wb.document.properties import Object
from prestress_wb.document.shapes import symbols


class Load(Child):
    record = records.Load
    field = "loads"
    mark_prefix = "Load "

    def drawing(self, obj: Object) -> Drawing:
        load, model = self.read(obj), bare_model(obj)
        if load.gradient is not None:
            return symbols.gradient, symbols.frame(model, 0), load.gradient >= 0
        if load.point is not None:
            return symbols.point_load, symbols.frame(model, 0), load.at, load.point >= 0
        return symbols.uniform_load, symbols.frame(model, _tier(obj)), *model.extent(load), load.uniform >= 0


class Traffic(Child):
    record = records.Traffic
    field = "traffic"
    mark_prefix = "Traffic "
    migrations = MappingProxyType({1: keep_share})

    def drawing(self, obj: Object) -> Drawing:
        traffic = self.read(obj)
        return (
            symbols.vehicle,
            symbols.frame(bare_model(obj), _tier(obj)),
            traffic.spacings if traffic.axles else None,
        )


class Handling(Child):
    record = records.Handling
    field = "handling"
    mark_prefix = "Handling "

    def drawing(self, obj: Object) -> Drawing:
        return symbols.lifting_eyes, symbols.frame(bare_model(obj), 0), self.read(obj).points


def _tier(obj: Object) -> int:
    """Uniform loads and vehicles are stacked, so that none hides another."""
    spread = [
        other
        for other in family.children(owner(obj))
        if other is obj or other.PrestressType == "Traffic" or getattr(other, "UniformGiven", False)
    ]
    return spread.index(obj)
