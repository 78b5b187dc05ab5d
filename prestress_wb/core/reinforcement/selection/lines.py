"""Where a longitudinal bar can run."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from prestress_wb.core.arrays import Array
from prestress_wb.core.model import BarGroup
from prestress_wb.core.model.polygon import clearance
from prestress_wb.core.reinforcement.cells import distance_from_origin
from prestress_wb.core.reinforcement.clashes import Pieces
from prestress_wb.core.reinforcement.selection.site import Site

CLEAR = 20.0
"""Least room for concrete between two bars, in mm."""
_TENDON_GAP = 5.0
_ALIKE = 50.0
_ALL = slice(None)
DATUMS = ("soffit", "top", "level")


class Line(NamedTuple):
    datum: str
    y: float
    z: float


class Run(NamedTuple):
    line: Line
    start: float
    end: float


def least_pitch(diameter: float) -> float:
    """Between the axes of two bars, leaving a little for laps."""
    return 1.5 * diameter + max(diameter, CLEAR)


class Survey:
    """The concrete along the whole beam, and the bars so far."""

    def __init__(self, site: Site) -> None:
        self.site, formwork = site, site.formwork
        (start, end), cover = formwork.ends, site.rules.cover
        low, high = start + cover, end - cover
        near_end = np.arange(0, min(600, (high - low) / 2), 20)
        joints = (formwork.geometry.joints[:, None] + [-cover, -1, 1, cover]).ravel()
        x = np.concatenate(
            [
                np.linspace(low, high, math.ceil((high - low) / 150) + 1),
                low + near_end,
                high - near_end,
                joints,
            ]
        )
        self.x = np.unique(x[(x >= low) & (x <= high)].round(2))
        self.limits = float(self.x[0]), float(self.x[-1])
        stub = site.member.x[~site.member.stub]
        self.first, self.last = (
            max(low, stub[0] + 60 * site.member.stub[0]),
            min(high, stub[-1] - 60 * site.member.stub[-1]),
        )
        """How far a bar must reach to serve an end, where it may have to stop short of a recess."""
        self.bay = -math.inf, math.inf
        """Steps in the section at which a bar may stop."""
        self._edges = formwork.geometry.edges_at(self.x)
        self._near_steps, beyond = formwork.across_steps(self.x)
        self._beyond = formwork.geometry.edges_at(beyond) if len(beyond) else self._edges[:0]
        self._faces = {datum: formwork.face(datum, self.x) for datum in DATUMS}
        links = [group for group in site.groups if group.is_link and group.part != "anchor"]
        self.skin = cover + max((group.diameter for group in links), default=0)
        """Depth of the inner face of the links."""
        self._links = Pieces.of(site.cage(*links).placed if links else [])
        self._placed = list(site.added), list(self._runs_of_groups())

    def face(self, datum: str, low: float, high: float) -> Array:
        return np.asarray(self._faces[datum][(self.x >= low) & (self.x <= high)])

    def fit(self, line: Line, diameter: float, runs: Iterable[Run] = (), steps: slice = _ALL) -> Array:
        """For each step along the beam, whether a bar has its cover and is clear of all but links.

        Only those of `steps` are looked at; the others are taken as blocked.
        """
        first, last, _ = steps.indices(len(self.x) - 1)
        own, free = slice(first, last + 1), np.zeros(len(self.x) - 1, bool)
        x, z = self.x[own], self._faces[line.datum][own] + line.z
        inside = clearance(self._edges[own], line.y + 0 * z, z) >= self.skin + diameter / 2 - 1
        near = (self._near_steps >= first) & (self._near_steps <= last)
        if near.any():
            at = self._near_steps[near] - first
            inside[at] &= (
                clearance(self._beyond[near], line.y + 0 * z[at], z[at])
                >= self.site.rules.cover + diameter / 2
            )
        pitch = least_pitch(diameter)
        for run in (*runs, *self.placed_runs()):
            if abs(run.line.y - line.y) < pitch and run.start <= x[-1] and run.end >= x[0]:
                level = self._faces[run.line.datum][own] + run.line.z
                close = np.hypot(run.line.y - line.y, level - z) < pitch
                inside &= ~(close & (x >= run.start) & (x <= run.end))
        clear = np.flatnonzero(inside[1:] & inside[:-1] & (np.abs(np.diff(z)) <= np.diff(x)))
        if len(clear):
            # A bar that has to be lapped needs room for its neighbour on any side.
            lapped = self.x[-1] - self.x[0] > self.site.detailing.stock_length / 1.5
            points, radius = np.stack([x, line.y + 0 * z, z], axis=1), diameter * (1.5 if lapped else 0.5)
            ends = np.stack([points[clear], points[clear + 1]], axis=1)
            free[first + clear] = ~self.site.blocked(
                Pieces(ends, np.full(len(clear), radius), clear), _TENDON_GAP
            )
        return free

    def steps(self, low: float, high: float) -> slice:
        """Those that reach into a stretch."""
        first = max(int(np.searchsorted(self.x, low, "right")) - 1, 0)
        return slice(min(first, len(self.x) - 2), max(int(np.searchsorted(self.x, high)), first + 1))

    def fits(self, line: Line, diameter: float, low: float, high: float) -> bool:
        steps = self.steps(low, high)
        return bool(self.fit(line, diameter, (), steps)[steps].all())

    def runs(self, line: Line, free: Array, shortest: float) -> list[Run]:
        changes = np.flatnonzero(np.diff(np.concatenate([[0], free, [0]])))
        ends = [(float(self.x[a]), float(self.x[b])) for a, b in changes.reshape(-1, 2)]
        return [
            Run(
                line,
                low if low == self.x[0] else self.site.rounded(low, 10, 1),
                high if high == self.x[-1] else self.site.rounded(high, 10, -1),
            )
            for low, high in ends
            if high - low >= shortest
        ]

    def links_met(self, line: Line, diameter: float) -> int:
        ends = self._links.ends
        level = np.interp(ends[:, 0, 0], self.x, self._faces[line.datum]) + line.z
        first, last = (np.stack([ends[:, k, 1] - line.y, ends[:, k, 2] - level], axis=1) for k in (0, 1))
        return int((distance_from_origin(first, last) < self._links.radius + diameter / 2 - 1).sum())

    def placed_runs(self) -> list[Run]:
        if self._placed[0] != self.site.added:
            self._placed = list(self.site.added), list(self._runs_of_groups())
        return self._placed[1]

    def _runs_of_groups(self) -> Iterable[Run]:
        for layer, (start, end, places) in self.site.layers:
            yield from (Run(Line("level", y, layer.z), start, end) for y in places)
        for group in (group for group in self.site.groups if not group.is_link):
            sides = (-(group.width or 0) / 2, (group.width or 0) / 2) if group.role == "corner" else (0,)
            for low, high in self.site.formwork.extents(group):
                yield from (
                    Run(Line(group.datum, y + side, z), low, high)
                    for y, z in group.positions
                    for side in sides
                )


def grouped(role: str, diameter: float, runs: Sequence[Run], limits: tuple[float, float]) -> list[BarGroup]:
    """One group for the bars that have the same datum and ends."""
    found: dict[tuple[str, float, float], list[tuple[float, float]]] = {}
    for (datum, y, z), low, high in runs:
        # Bars that stop at neighbouring recesses are all cut to the shortest.
        start = max(
            run.start
            for run in runs
            if low <= run.start <= low + _ALIKE and (run.start == low or low > limits[0])
        )
        end = min(
            run.end
            for run in runs
            if high - _ALIKE <= run.end <= high and (run.end == high or high < limits[1])
        )
        found.setdefault((datum, start, end), []).append((y + 0.0, z))
    return [
        BarGroup(
            role=role,
            diameter=diameter,
            start=start,
            end=end,
            datum=datum,
            positions=tuple(sorted(places, key=lambda place: place[::-1])),
        )
        for (datum, start, end), places in found.items()
    ]
