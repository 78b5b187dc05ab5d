"""Envelopes of moving loads, with the effects that go with each extreme."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import product
from typing import NamedTuple

import numpy as np

from prestress_wb.core.arrays import Array
from prestress_wb.core.errors import InputError
from prestress_wb.core.mechanics.effects import SHEAR, Effects
from prestress_wb.core.mechanics.loading import point_loads
from prestress_wb.core.mechanics.structure import Structure
from prestress_wb.core.model import Traffic

MOST_STATIONS = 2500
_BATCH = 48
"""Placings solved at once: few enough for their arrays to stay in the processor's cache."""
_SIGNS = (1, -1)


class Train(NamedTuple):
    axles: tuple[float, ...]
    spacings: tuple[float, ...]


LM1_TANDEM, LM1_SURFACE = Train((300e3, 300e3), (1200,)), 9e-3
"""The first lane of load model 1, EN 1991-2."""
BC_LORRY, BC_LEAST_GAP = Train((60e3, 120e3, 120e3), (4500, 1500)), 4500
"""Fascicule 61, titre II: a file is one lorry or two, this far apart or further."""
BC_FILE = Train(BC_LORRY.axles * 2, (*BC_LORRY.spacings, BC_LEAST_GAP, *BC_LORRY.spacings))
BC_CLASS_FACTOR = 1.2
"""bc for one file on a first-class bridge."""
A_LANE_WIDTH = 3500.0
"""v0 of a first-class bridge: a narrower lane still carries the load of this width."""


def system_a(length: Array) -> Array:
    """Fascicule 61, titre II: the surface load A(l) on a loaded length, in MPa."""
    return np.asarray(np.maximum(2.3 + 360 / (length / 1000 + 12), 4 - 2e-6 * length) / 1000)


def dynamic_factor(span: float, weight: float, lorries: float) -> float:
    """δ of Fascicule 61, from a span, its permanent weight and the most that the lorries on it weigh."""
    return 1 + 0.4 / (1 + 0.2 * span / 1000) + 0.6 / (1 + 4 * weight / lorries)


def lanes_carried(traffic: Traffic, spans: Sequence[float], weight: float) -> float:
    """The share as given. Otherwise one lane of a first-class bridge, whose permanent load is `weight`."""
    if traffic.share_given or traffic.system not in ("A", "Bc"):
        return float(traffic.share)
    if traffic.system == "A":
        return max(A_LANE_WIDTH / traffic.lane_width, 1)
    axles = np.array(BC_FILE.axles)
    places = np.cumsum([0, *BC_FILE.spacings])
    behind = places - places[:, None]
    factors = []
    for span in spans:
        lorries = BC_CLASS_FACTOR * (((behind >= 0) & (behind <= span)) @ axles).max()
        factors.append(dynamic_factor(span, max(weight, 0) * span, float(lorries)))
    return BC_CLASS_FACTOR * max(factors)


def heaviest_axle(traffic: Traffic) -> float:
    own = {"LM1": LM1_TANDEM.axles, "Bc": BC_LORRY.axles}.get(traffic.system, traffic.axles)
    return max(own, default=0.0)


def components(traffic: Traffic) -> list[Traffic]:
    """Axles and lane load apart, since a code may give them different ψ factors."""
    if traffic.system in ("A", "Bc"):
        return [traffic]
    if traffic.system == "LM1":
        lane = LM1_SURFACE * traffic.lane_width
        traffic = replace(
            traffic, system="axles", axles=LM1_TANDEM.axles, spacings=LM1_TANDEM.spacings, lane=lane
        )
    parts = [replace(traffic, lane=0)] if traffic.axles else []
    return parts + ([replace(traffic, axles=(), spacings=())] if traffic.lane else [])


@lru_cache(maxsize=16)
def traffic_envelope(traffic: Traffic, structure: Structure) -> Array:
    """(row made extreme, greatest then least, 4, stations + supports), as the data of Effects, for one lane
    of one of the components."""
    if (count := len(structure.stations.x)) > MOST_STATIONS:
        raise InputError(
            f"this beam has {count} stations; the limit under traffic is {MOST_STATIONS}", "traffic"
        )
    if traffic.system == "A":
        envelope = traffic.lane_width * _loaded_zones(structure)
    elif traffic.system == "Bc":
        envelope = _worst([_sweep(BC_FILE, structure), _two_lorries(structure)])
    elif traffic.axles:
        envelope = _sweep(Train(traffic.axles, traffic.spacings), structure)
    else:
        envelope = traffic.lane * _lane(structure)
    return np.asarray(envelope)


def _placings(train: Train, structure: Structure, way: int) -> Array:
    """(placing, axle): each axle in turn over each station, which is where the extremes lie."""
    behind = way * np.cumsum([0, *train.spacings])[: len(train.axles)]
    heads = np.unique(np.add.outer(behind, structure.stations.probe).round(8))
    return np.asarray(heads[:, None] - behind)


def _effects(train: Train, structure: Structure, places: Array) -> tuple[Array, Array]:
    """The effects with an axle on a station taken as just past it, and as just before it."""
    stations = structure.stations
    forces = np.array(train.axles) * ((places >= stations.x[0]) & (places <= stations.x[-1]))
    past = structure.carry(point_loads(stations, forces, places)).data
    before = past.copy()
    station = np.minimum(np.searchsorted(stations.probe, places - 1e-7), len(stations.x) - 1)
    placing, axle = np.nonzero(np.abs(stations.probe[station] - places) <= 1e-7)
    before[placing, SHEAR, station[placing, axle]] -= forces[placing, axle]
    return past, before


def _sweep(train: Train, structure: Structure) -> Array:
    columns = np.arange(len(structure.stations.x) + len(structure.nodes))
    found = [np.zeros((4, 2, 4, len(columns)))]
    symmetric = train == Train(train.axles[::-1], train.spacings[::-1])
    for way in (1,) if symmetric else _SIGNS:
        places = _placings(train, structure, way)
        for batch in np.array_split(places, 1 + len(places) // _BATCH):
            past, before = _effects(train, structure, batch)
            best = np.empty(found[0].shape)
            for row in range(4):
                best[row, 0] = past[past[:, row].argmax(axis=0), :, columns].T
                best[row, 1] = before[before[:, row].argmin(axis=0), :, columns].T
            found = [_worst([*found, best])]
    return found[0]


def _two_lorries(structure: Structure) -> Array:
    """A lorry anywhere, with a second at the worst place far enough behind it, or with none."""
    found, pitch = [], sum(BC_LORRY.spacings) + BC_LEAST_GAP
    for way in _SIGNS:
        places = _placings(BC_LORRY, structure, way)
        clear = np.searchsorted(places[:, 0], places[:, 0] - pitch, side="right")
        sides = [np.concatenate([0 * data[:1], data]) for data in _effects(BC_LORRY, structure, places)]
        columns, order = np.arange(sides[0].shape[-1]), np.arange(len(sides[0]))[:, None]
        best = np.empty((4, 2, *sides[0].shape[1:]))
        for row, side in product(range(4), range(2)):
            data, harm = sides[side], _SIGNS[side] * sides[side][:, row]
            so_far = np.maximum.accumulate(harm)
            follower = np.maximum.accumulate(np.where(harm == so_far, order, 0))[clear]
            leader = (harm[1:] + so_far[clear]).argmax(axis=0)
            best[row, side] = (data[leader + 1, :, columns] + data[follower[leader, columns], :, columns]).T
        found.append(best)
    return _worst(found)


def _worst(envelopes: list[Array]) -> Array:
    stacked = np.array(envelopes)
    harm = np.einsum("ersrc->ersc", stacked) * np.array(_SIGNS)[:, None]
    return np.asarray(np.take_along_axis(stacked, harm.argmax(axis=0)[None, :, :, None], axis=0)[0])


def _slices(structure: Structure) -> tuple[Effects, Array, Array]:
    """The effects of a unit line load on each interval between stations, its length and its span."""
    x = structure.stations.x
    real = np.diff(x) > 0
    lengths, middles = np.diff(x)[real], ((x[1:] + x[:-1]) / 2)[real]
    effects = structure.carry(point_loads(structure.stations, lengths[:, None], middles[:, None]))
    return effects, lengths, np.searchsorted(structure.nodes, middles)


def _lane(structure: Structure) -> Array:
    data = _slices(structure)[0].data
    return np.array(
        [[(data * (sign * data[:, row, None] > 0)).sum(axis=0) for sign in _SIGNS] for row in range(4)]
    )


def _loaded_zones(structure: Structure) -> Array:
    """System A weakens as more is loaded, so the worst choice of zones is searched for."""
    effects, lengths, spans = _slices(structure)
    zones = (spans == np.unique(spans)[:, None]).astype(float)
    leading = min(len(zones), 5)
    choices = np.array(
        [[*picked, *[rest] * (len(zones) - leading)] for *picked, rest in product((0, 1), repeat=leading + 1)]
    )
    columns = np.arange(effects.data.shape[-1])
    envelope = np.empty((4, 2, 4, len(columns)))
    for row, side in product(range(4), range(2)):
        harm = _SIGNS[side] * effects.data[:, row]
        loaded = harm > 1e-9 * np.abs(harm).max(axis=0)
        by_zone = np.einsum("zi,irc->zrc", zones, effects.data * loaded[:, None])
        order = np.argsort(-_SIGNS[side] * by_zone[:, row], axis=0)
        length = choices @ np.take_along_axis(zones @ (lengths[:, None] * loaded), order, axis=0)
        totals = np.einsum("kz,zrc->krc", choices, np.take_along_axis(by_zone, order[:, None], axis=0))
        totals = totals * system_a(length)[:, None]
        envelope[row, side] = totals[(_SIGNS[side] * totals[:, row]).argmax(axis=0), :, columns].T
    return envelope
