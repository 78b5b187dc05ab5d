"""Vertical loads, summed from the beam's start. The stiffness solver adds what the supports do."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from prestress_wb.core.arrays import Array, running_integral, running_sum
from prestress_wb.core.mechanics.stations import Stations


class Loading(NamedTuple):
    """The moment and shear, as (case, station), of the loads before each station, and each case's total."""

    moment: Array
    shear: Array
    total: Array


def together(loadings: Sequence[Loading]) -> Loading:
    """One case that holds them all."""
    return Loading(*(np.sum(parts, axis=0) for parts in zip(*loadings, strict=True)))


def side_by_side(loadings: Sequence[Loading]) -> Loading:
    return Loading(*(np.concatenate(parts) for parts in zip(*loadings, strict=True)))


def point_loads(stations: Stations, forces: Array, places: Array) -> Loading:
    """`forces` and `places` are (case, load); a load exactly at a station's probe counts as past it."""
    moment, shear = np.zeros((2, len(places), len(stations.x)))
    for force, place in zip(forces.T, places.T, strict=True):
        before = force[:, None] * (stations.probe - place[:, None] > 1e-7)
        shear -= before
        moment -= before * (stations.x - place[:, None])
    return Loading(moment, shear, forces.sum(axis=1))


def uniform_load(stations: Stations, intensity: float, start: float, end: float) -> Loading:
    covered = np.clip(stations.x, start, end) - start
    load = intensity * covered
    return Loading(
        -(load * (stations.x - start - covered / 2))[None], -load[None], np.array([intensity * (end - start)])
    )


def varying_load(stations: Stations, intensity: Array) -> Loading:
    """A load that varies linearly from station to station."""
    load, steps = running_integral(intensity, stations.x), np.diff(stations.x)
    moment = running_sum(load[:-1] * steps + (2 * intensity[:-1] + intensity[1:]) * steps**2 / 6)
    return Loading(-moment[None], -load[None], load[-1:])


def cut_at(loading: Loading, stations: Stations, places: Array) -> Loading:
    """One case cut into what lies before the first of some places, between each two, and past the last."""
    at = np.array([stations.nearest(x) for x in places])[:, None]
    reached = np.minimum(np.arange(len(stations.x)), at)
    shear = loading.shear[0, reached]
    moment = loading.moment[0, reached] + shear * (stations.x - stations.x[reached])
    up_to = zip((moment, shear, -shear[:, -1]), loading, strict=True)
    return Loading(*(np.diff(part, axis=0, prepend=0 * whole, append=whole) for part, whole in up_to))
