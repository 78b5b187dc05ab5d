"""Every rule, over a whole model. What one record gives is kept, since a drag changes only one."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import Any

from prestress_wb.core.model import Model
from prestress_wb.core.slips import bars, loads, materials, positions, sizes, tendons, unlikely
from prestress_wb.core.slips.scale import Scale, scale_of, self_weight
from prestress_wb.core.slips.slip import Slip, Subject


def suspects(model: Model) -> Iterator[Slip]:
    """Judged by their numbers alone, however they were typed."""
    scale = scale_of(model.beam, model.section)
    rules: tuple[tuple[Callable[..., Iterator[Slip]], tuple[Any, ...]], ...] = (
        (sizes.of_beam, (model.beam,)),
        (_of_section, (model.section,)),
        (_of_segments, (model.segments,)),
        (sizes.of_end_block, (model.end_block,)),
        (sizes.of_topping, (model.topping,)),
        (sizes.of_stiffeners, model.stiffeners),
        (tendons.of_tendon, model.tendons),
        (unlikely.of_tendon, model.tendons),
        (bars.of_layer, model.bars),
        (bars.of_group, model.reinforcement),
        (loads.of_load, model.loads),
        (positions.of_handling, model.handling),
    )
    for rule, records in rules:
        for record in filter(None, records):
            yield from _kept(rule, record, scale)
    yield from materials.of_materials(model.concrete, model.section)
    yield from positions.of_points(Subject("analysis"), "stations", model.analysis.stations, scale)
    for traffic in model.traffic:
        yield from loads.of_traffic(traffic, scale, on_bridge=model.road_bridge)
    yield from unlikely.of_concretes(model, scale)
    yield from loads.of_signs(model.loads)
    weight = self_weight(model.section, scale.area, model.concrete.unit_weight)
    for load in model.loads:
        yield from loads.of_self_weight(load, weight, scale)


@lru_cache(maxsize=2048)
def _kept(rule: Callable[..., Iterator[Slip]], record: Any, scale: Scale) -> tuple[Slip, ...]:
    return tuple(rule(record, scale))


def _of_section(shape: Any, scale: Scale) -> Iterator[Slip]:
    return sizes.of_shape(Subject("section"), "", shape, scale)


def _of_segments(segments: Any, scale: Scale) -> Iterator[Slip]:
    yield from positions.of_segments(segments, scale)
    for number, segment in enumerate(segments, start=1):
        for key in ("section", "end_section"):
            if shape := getattr(segment, key):
                yield from sizes.of_shape(Subject("segment", number), f"{key}.", shape, scale)
