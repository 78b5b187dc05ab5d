"""Elastic shear stress in the webs."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from prestress_wb.core.arrays import Array, ratio
from prestress_wb.core.mechanics.effects import Effects, Staged
from prestress_wb.core.mechanics.member import Member


class Cuts(NamedTuple):
    """Level cuts through the section, as (cut, station)."""

    level: Array
    width: Array
    """Before ducts are taken off."""
    first_moment: Array
    """Of the early section above the cut."""
    late_first_moment: Array
    inner: Array
    """False where the cut has run out to a face, as in a section with no flange."""


CUT_NAMES = (
    "centroid",
    "narrowest web",
    "top flange junction",
    "bottom flange junction",
    "composite centroid",
)


_EVEN_CUTS = 10
_MOST_CUTS = 16


@lru_cache(maxsize=2)
def web_cuts(member: Member) -> Cuts:
    """Those of CUT_NAMES."""
    outline = member.outline
    foot, waist, head = outline.webs.levels.T
    levels = [member.sections.early.bending.centroid, waist, head, foot]
    if outline.topping:
        levels.append(member.sections.late.bending.centroid)
    return _cuts_at(member, np.clip(levels, foot + 1e-3, head - 1e-3))


@lru_cache(maxsize=2)
def other_cuts(member: Member) -> Cuts:
    """Over the whole depth: on both sides of each corner, through the ducts, and evenly between."""
    outline = member.outline
    profile = outline.concrete.profile
    corners = np.concatenate([profile.low + 1e-3, profile.high - 1e-3], axis=1).T
    if len(corners) > _MOST_CUTS:
        # The first moment is nearly a parabola over the depth, which tells the corners that may govern.
        flow = (corners - outline.bottom) * (outline.top - corners)
        rank = np.argsort(-ratio(flow, profile.width_at(corners)), axis=0, kind="stable")
        corners = np.take_along_axis(corners, rank[:_MOST_CUTS], axis=0)
    ducts = np.unique(member.cables.z[member.cables.duct[:, 0] > 0], axis=0)
    even = outline.bottom + outline.height * np.arange(1, _EVEN_CUTS)[:, None] / _EVEN_CUTS
    levels = np.concatenate([corners, ducts[:: 1 + len(ducts) // _MOST_CUTS], even])
    return _cuts_at(member, np.clip(levels, outline.bottom + 1e-3, outline.top - 1e-3))


def _cuts_at(member: Member, level: Array) -> Cuts:
    outline, sections, cables = member.outline, member.sections, member.cables
    early, late = sections.early.bending.centroid, sections.late.bending.centroid
    profile = member.net_profile
    steel = sections.steel_ratio * cables.area * cables.bonded * (cables.z - late)
    z, areas = profile.quadrature(level, np.inf)
    area = areas.sum(axis=-1)
    moment = np.einsum("...i,...i->...", areas, z)
    late_moment = moment - area * late + (steel * (cables.z > level[:, None])).sum(axis=1)
    if outline.topping:
        slab = outline.topping.bending
        late_moment += sections.topping_ratio * slab.area * (slab.centroid - late)
    inner = np.minimum(level - outline.bottom, outline.overall_top - level) > outline.height / 50
    return Cuts(
        level,
        outline.concrete.profile.width_at(level),
        moment - area * early,
        late_moment,
        inner,
    )


def duct_loss(member: Member, share: Array) -> Array:
    """The most width that ducts lying side by side take from the webs; each takes a share of its diameter.

    A duct in one web of a box weakens that web alone, so the worst web stands for them all.
    """
    cables, webs = member.cables, member.outline.webs
    ducts = cables.duct[:, 0] > 0
    y, z, diameter = cables.y[ducts], cables.z[ducts], cables.duct[ducts]
    in_web = (
        cables.present[ducts]
        & (z + diameter / 2 > webs.levels[:, 0])
        & (z - diameter / 2 < webs.levels[:, 2])
    )
    web = np.abs(y[..., None] - webs.faces.mean(axis=(1, 3))).argmin(axis=-1)
    beside = (np.abs(z[:, None] - z) < 0.999 * (diameter[:, None] + diameter) / 2) & (web[:, None] == web)
    rows = (beside * in_web * (share * cables.duct)[ducts]).sum(axis=1) * in_web
    return np.asarray(rows.max(axis=0, initial=0) * webs.number)


def net_widths(member: Member, cuts: Cuts, share: Array) -> Array:
    """(cut, station): less a share of each duct that the cut meets. The worst web stands for them all."""
    cables, webs = member.cables, member.outline.webs
    ducts = cables.duct[:, 0] > 0
    met = cables.present[ducts] & (np.abs(cables.z[ducts] - cuts.level[:, None]) < cables.duct[ducts] / 2)
    lost = met * (share * cables.duct * member.sections.duct_share)[ducts]
    loss = lost.sum(axis=1)
    if webs.number.max() > 1:
        web = np.abs(cables.y[ducts][..., None] - webs.faces.mean(axis=(1, 3))).argmin(axis=-1)
        worst = np.max([(lost * (web == each)).sum(axis=1) for each in range(webs.number.max())], axis=0)
        in_webs = (cuts.level > webs.levels[:, 0]) & (cuts.level < webs.levels[:, 2])
        loss = np.where(in_webs, worst * webs.number, loss)
    return np.maximum(cuts.width - loss, 0)


def least_width(member: Member, share: Array) -> Array:
    """The narrowest net width between the chords.

    Near a face the flow has mostly left the web, so a level that carries less than half of the greatest flow
    counts as wider in proportion.
    """
    cuts = other_cuts(member)
    flow = np.abs([cuts.first_moment, cuts.late_first_moment])
    carried = np.minimum(2 * (flow / flow.max(axis=1, keepdims=True)).max(axis=0), 1)
    anywhere = ratio(net_widths(member, cuts, share), carried * cuts.inner, np.inf).min(axis=0)
    return np.maximum(np.minimum(web_cuts(member).width[1] - duct_loss(member, share), anywhere), 0)


def elastic_lever_arms(member: Member) -> tuple[Array, Array]:
    """I / S at the centroid: of the bare beam, then with any topping."""
    early = member.sections.early.bending
    bare = early.inertia / member.net_profile.first_moment_above(early.centroid, early.centroid)
    if not member.outline.topping:
        return bare, bare
    return bare, member.sections.late.bending.inertia / web_cuts(member).late_first_moment[-1]


def chord_shear(member: Member, effects: Effects, lever_arm: Array) -> Array:
    """The shear that sloping chords carry (Résal): each has half the normal force, and M / z."""
    soffit, top = member.outline.face_slopes
    return np.asarray(effects.axial * (soffit + top) / 2 + effects.moment * (top - soffit) / lever_arm)


def web_shear(member: Member, effects: Effects, lever_arm: Array) -> Array:
    """The shear left to the webs. What sloping chords carry counts only where it does harm."""
    left = effects.shear - chord_shear(member, effects, lever_arm)
    return np.where(np.abs(left) > np.abs(effects.shear), left, effects.shear)


def staged_web_shear(member: Member, effects: Staged, lever_arms: tuple[Array, Array]) -> tuple[Array, Array]:
    """On the early and on the late section. Whether the chords do harm is judged on the two together."""
    early = chord_shear(member, effects.early, lever_arms[0])
    late = chord_shear(member, effects.late, lever_arms[1])
    harmful = np.abs(effects.total.shear - early - late) > np.abs(effects.total.shear)
    return effects.early.shear - harmful * early, effects.late.shear - harmful * late
