"""Sizes that are each allowed can together exhaust a computer. These limits keep a check within about
2 GB and a minute; benchmarks/limits.py tries them."""

from __future__ import annotations

from collections.abc import Iterator

from prestress_wb.core.errors import InputError
from prestress_wb.core.model import Model

_OVERHEAD = 200
"""What it costs to handle an array at all, in stations."""
_AXLES = {"LM1": 3, "A": 4, "Bc": 20}
"""The number of axles that would cost as much."""
_FEWER_STATIONS = ", or fewer stations (analysis.intervals)"


def require_within(amount: float, limit: float, remedy: str) -> None:
    if amount > limit:
        raise InputError(f"this beam is {amount / limit + 0.05:.1f} times too large to check: use {remedy}")


def require_affordable(model: Model, cables: int, stations: int) -> None:
    for amount, limit, remedy in _amounts(model, cables, stations + _OVERHEAD):
        require_within(amount, limit, remedy)


def _amounts(model: Model, cables: int, stations: int) -> Iterator[tuple[float, float, str]]:
    corners = max(sum(map(len, piece.first.rings)) for piece in model.geometry.pieces)
    stages = len({*model.stressing_ages, *(load.age for load in model.loads if load.age)}) + len(
        model.handling
    )
    parts = 18 + 1.5 * corners + 4 * cables + len(model.longitudinal_bars) / 2
    yield (stages + 4) * stations * parts, 5e6, "fewer stages, corners, tendons or bars" + _FEWER_STATIONS

    yield len(model.tendons) * cables * stations, 4e7, "fewer tendons" + _FEWER_STATIONS
    live = [*(load for load in model.loads if load.case != "permanent"), *model.traffic]
    repeats = 1 + stages / 8 * any(load.case == "construction" for load in model.loads)
    combinations = len({load.action for load in live}) * len(live) * repeats
    yield combinations * stations, 5e7, "fewer actions among the variable loads" + _FEWER_STATIONS

    axles = sum(_AXLES.get(traffic.system, len(traffic.axles) + 1) for traffic in model.traffic)
    yield axles * stations**2, 5e7, "fewer moving loads or axles" + _FEWER_STATIONS

    beam, groups = model.beam, model.reinforcement
    zones = [(group, group.extents(beam.start, beam.end, beam.cover)) for group in groups if group.is_link]
    links = sum(
        len(group.at) or (end - start) / group.spacing for group, both in zones for start, end in both
    )
    yield len(groups), 800, "fewer groups of bars"
    yield links, 40_000, "fewer links"
