"""The sections of a beam at its stations: gross, effective, net and homogenised."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple, Protocol

import numpy as np

from prestress_wb.core.arrays import Array, ratio
from prestress_wb.core.mechanics.cables import Cables
from prestress_wb.core.mechanics.edges import face, rectangles
from prestress_wb.core.mechanics.profile import Profile
from prestress_wb.core.mechanics.properties import Properties
from prestress_wb.core.mechanics.stations import Stations
from prestress_wb.core.mechanics.webs import Reach, Webs
from prestress_wb.core.model import Beam, Topping
from prestress_wb.core.model.geometry import Geometry


class FlangeRule(Hashable, Protocol):
    def __call__(self, beam: Beam, x: Array) -> tuple[Array, Array | Reach]:
        """How far a flange may reach from a web's face: for normal force, and for bending."""


class Part(NamedTuple):
    """One concrete: all of it, and what is effective for normal force and for bending."""

    whole: Properties
    axial: Properties
    bending: Properties
    profile: Profile
    """Of what is effective for bending."""
    limits: Array | None = None
    """Of both effective parts across the beam, each laid out like `Webs.faces`; None if nothing is cut."""


class Outline:
    """The concrete alone, which does not change while tendons are moved."""

    def __init__(
        self, geometry: Geometry, beam: Beam, topping: Topping | None, stations: Stations, rule: FlangeRule
    ) -> None:
        self.geometry, self.probe = geometry, stations.probe
        self.edges = geometry.edges_at(stations.probe)
        self.bottom: Array = self.edges[..., 1].min(axis=1)
        self.top: Array = self.edges[..., 1].max(axis=1)
        self.height: Array = self.top - self.bottom
        self.width: Array = np.ptp(self.edges[..., 0], axis=1)
        self.perimeter: Array = np.linalg.norm(self.edges[..., 2:] - self.edges[..., :2], axis=-1).sum(axis=1)
        self.webs = Webs.along(geometry, stations.probe)
        self._overhangs = rule(beam, stations.x) if beam.effective_flange else None
        self.concrete = self._part(self.edges)
        self.topping: Part | None = None
        self.overall_top = self.top
        if topping:
            self.overall_top = self.top + topping.thickness
            middle = face(self.edges, self.top)[0]
            self.topping = self._part(rectangles(middle, topping.width, self.top, self.overall_top))

    @cached_property
    def whole_profile(self) -> Profile:
        """With the flanges at their full width."""
        return Profile.of_edges(self.edges)

    @cached_property
    def soffit_width(self) -> Array:
        return face(self.edges, self.bottom)[1]

    @cached_property
    def split(self) -> Array:
        """Stations where an opening cuts the section into separate parts."""
        pieces = self.geometry.pieces
        return np.array([len(piece.first.outlines) > 1 for piece in pieces])[
            self.geometry.piece_index(self.probe)
        ]

    @cached_property
    def drift(self) -> Array:
        """How fast the corners move along the beam, in the layout of `edges`."""
        change = self.geometry.padded_edges[1]
        index = self.geometry.piece_index(self.probe)
        return np.asarray(change[index] / np.diff(self.geometry.joints)[index, None, None])

    @cached_property
    def face_slopes(self) -> tuple[Array, Array]:
        """The slopes of the soffit and of the top."""
        rows, z = np.arange(len(self.edges)), self.edges[..., 1]
        return self.drift[rows, z.argmin(axis=1), 1], self.drift[rows, z.argmax(axis=1), 1]

    def duct_shares(self, cables: Cables) -> Array | None:
        """(2, cable, station): how much of each duct lies in what is effective for normal force, and for
        bending. None if they all lie in both."""
        if self.concrete.limits is None or not cables.duct.any():
            return None
        upper = (cables.z > self.webs.levels[:, 1]).astype(int)
        limits = self.concrete.limits[:, np.arange(len(self.top)), upper]
        y, radius = cables.y[..., None], cables.duct[..., None] / 2
        inside = np.minimum(limits[..., 1] - y, radius) + np.minimum(y - limits[..., 0], radius)
        shares = ratio(np.maximum(inside, 0).sum(axis=-1), cables.duct, 1)
        return shares if (shares < 1).any() else None

    def _part(self, edges: Array) -> Part:
        whole = Properties.of_edges(edges)
        if self._overhangs is None:
            return Part(whole, whole, whole, Profile.of_edges(edges))
        sides, limits = zip(*(self.webs.effective(edges, reach) for reach in self._overhangs), strict=True)
        axial, bending = map(Properties.of_edges, sides)
        cut = (np.minimum(axial.area, bending.area) < whole.area - 1).any()
        return Part(whole, axial, bending, Profile.of_edges(sides[1]), np.array(limits) if cut else None)


outline_of = lru_cache(maxsize=8)(Outline)


@dataclass(frozen=True, eq=False)
class Resisting:
    """What carries a normal force, and what carries a moment."""

    axial: Properties
    bending: Properties

    def stress(self, force: Array, moment: Array, z: Array) -> Array:
        return np.asarray(
            force / self.axial.area + moment * (z - self.bending.centroid) / self.bending.inertia
        )


class Sections:
    """`early` carries the prestress and the permanent loads; `late` carries the variable loads, and
    whatever comes after a topping has hardened."""

    def __init__(self, outline: Outline, cables: Cables, steel_ratio: float, topping_ratio: float) -> None:
        concrete, topping = outline.concrete, outline.topping
        holes = -np.pi / 4 * cables.duct**2 * cables.present
        ducts = Properties.of_discs(holes, cables.y, cables.z, cables.duct)
        steel = Properties.of_discs(steel_ratio * cables.area * cables.bonded, cables.y, cables.z)
        self.gross = concrete.whole
        self.net = self.gross + ducts
        self.homogenised = self.net + steel
        # A duct in a part of a flange that does not count takes nothing from the rest.
        shares, lost = outline.duct_shares(cables), [ducts, ducts]
        if shares is not None:
            lost = [Properties.of_discs(holes * share, cables.y, cables.z, cables.duct) for share in shares]
        self.duct_share: Array = np.ones(cables.duct.shape) if shares is None else shares[1]
        """How much of each duct lies in what is effective for bending."""
        self.early = Resisting(concrete.axial + lost[0], concrete.bending + lost[1])
        axial, bending = self.early.axial + steel, self.early.bending + steel
        if topping:
            axial, bending = axial + topping.axial * topping_ratio, bending + topping.bending * topping_ratio
        self.late = Resisting(axial, bending)
        self.steel_ratio, self.topping_ratio = steel_ratio, topping_ratio


def section_moduli(sections: Sections, outline: Outline) -> Array:
    """At the soffit, then at the top, of the section that carries the variable loads."""
    section = sections.late.bending
    reach = np.array([section.centroid - outline.bottom, outline.overall_top - section.centroid])
    return np.asarray(section.inertia / reach)
