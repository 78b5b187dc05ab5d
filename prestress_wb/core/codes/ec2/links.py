"""Links in the webs (EN 1992-1-1, 6.2.3 and 9.2.2), in the flanges (6.2.4) and into a topping (6.2.5)."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from typing import Any

import numpy as np

from prestress_wb.core.arrays import Array
from prestress_wb.core.check import Check, Formula
from prestress_wb.core.codes.common.flange_shear import Strengths, flange_findings
from prestress_wb.core.codes.common.interface import topping_findings
from prestress_wb.core.codes.common.steel import Finding, steel_check
from prestress_wb.core.codes.ec2.shear import CLAUSE, COMBINATION, IN_SERVICE, Shear
from prestress_wb.core.codes.ec2.state import State
from prestress_wb.core.mechanics.cables import column
from prestress_wb.core.model.units import AREA_PER_LENGTH, LENGTH, NUMBER
from prestress_wb.core.reinforcement.cage import Cage, spread
from prestress_wb.core.reinforcement.cells import chords
from prestress_wb.core.reinforcement.links import seeds
from prestress_wb.core.reinforcement.requirements import Spread

_DETAILING = "EN 1992-1-1, 9.2.2"


def link_findings(state: State, shear: Shear, cage: Cage) -> Iterator[Finding]:
    parameters, fck, fyk = state.parameters, state.concrete.strength, state.model.detailing.fyk
    values = {"k": parameters.least_links, "fck": fck, "fyk": fyk}
    share = parameters.least_links * fck**0.5 / fyk
    least = Formula("ρw_min", share, NUMBER, "k * sqrt(fck) / fyk", values, "Least ratio of links")
    yield from _webs(state, shear, cage, least)
    strengths = Strengths(
        gamma_concrete=parameters.gamma_concrete,
        fyd=state.bar_strength,
        alpha_cc=parameters.alpha_cc,
        alpha_ct=parameters.alpha_ct,
        without_ties=parameters.flange_shear_without_ties,
    )
    # The code asks for nothing under a low shear, but a flange is never left with no links at all.
    yield from flange_findings(
        state, cage, shear.flows, strengths, state.member.outline.concrete.profile, share
    )
    if state.model.topping:
        fatigue = state.bridge or parameters.fatigue or bool(state.model.traffic)
        net_shear = shear.design[IN_SERVICE]
        yield from topping_findings(
            state, cage, net_shear, shear.elastic_lever_arm, strengths, fatigue=fatigue
        )


def _webs(state: State, shear: Shear, cage: Cage, least: Formula) -> Iterator[Finding]:
    member, x, parameters = state.member, state.member.x, state.parameters
    provided, spacing = spread(cage, "stirrup", "web", member.stations)
    placed, solid = bool(provided.any()), ~member.outline.split
    area, applies = shear.link_force / state.bar_strength, solid & ~state.recessed
    values: dict[str, Any] = {step.symbol: step.result for step in shear.steps} | {"fyd": state.bar_strength}
    expression = "VEd * tan(θ) / (z * fyd) if VEd > VRd_c else 0"
    yield steel_check(
        "shear.stirrups",
        "Stirrups",
        CLAUSE,
        x,
        Formula("Asw", area, AREA_PER_LENGTH, expression, values, "Stirrups required, all legs together"),
        provided,
        placed=placed,
        applies=solid,
        combination=COMBINATION,
        cases=shear.cases,
        steps=shear.steps,
    )
    minimum = np.asarray(least.result) * shear.web_width
    values = {"ρw_min": least.result, "bw": shear.web_width}
    yield steel_check(
        "shear.minimum",
        "Least stirrups",
        _DETAILING,
        x,
        Formula("Amin", minimum, AREA_PER_LENGTH, "ρw_min * bw", values, "Least stirrups"),
        provided,
        placed=placed,
        applies=applies,
        steps=(least,),
        detailing=True,
    )
    depth, k, cap = shear.depth[IN_SERVICE].min(axis=0), parameters.widest_links, parameters.widest_legs
    held = _compressed_diameter(state, shear)
    along = np.minimum(k * depth, 15 * held)
    across = np.minimum(0.75 * depth, cap)
    allowed = np.where(solid, along, np.inf)
    # The inner legs of a wide web need some play, to pass the ducts.
    play = np.where(shear.web_width / member.outline.webs.number > 2 * across, 0.85, 1)
    yield Spread("stirrup", "web", area.max(axis=0) * solid, allowed, across=play * across)
    yield Spread("stirrup", "web", minimum * applies, allowed, least=True)
    for id, title, demand, limit in (
        (
            "shear.spacing",
            "Spacing of stirrups",
            Formula("s", spacing, LENGTH, meaning="Spacing of the stirrups"),
            Formula(
                "smax",
                along,
                LENGTH,
                "min(k * d, 15 * φ)",
                {"k": k, "d": depth, "φ": np.minimum(held, depth)},
                "Widest spacing; φ is that of compressed bars that the resistance needs, or else d",
            ),
        ),
        (
            "shear.leg_spacing",
            "Spacing of legs across the web",
            Formula("st", _leg_spacing(state, cage), LENGTH, meaning="Widest distance between two legs"),
            Formula("st_max", across, LENGTH, f"min(0.75 * d, {cap:g})", {"d": depth}, "Widest spacing"),
        ),
    ):
        where = applies & np.isfinite(spacing)
        yield Check(id, title, _DETAILING, x, demand, limit, applies=where, detailing=True)


def _compressed_diameter(state: State, shear: Shear) -> Array:
    """Of the thinnest compressed bars, where the resistance needs them: links must hold those (9.2.1.2)."""
    member = state.member
    upper = member.bar_levels > member.sections.gross.centroid
    sagging, hogging = shear.bending.relies_on_compressed_bars
    needed = (member.bar_areas > 0) & np.where(upper, sagging, hogging)
    diameters = column([layer.diameter for layer in state.model.longitudinal_bars])
    return np.asarray(np.where(needed, diameters, np.inf).min(axis=0, initial=np.inf))


def _leg_spacing(state: State, cage: Cage) -> Array:
    """Links between the recesses, ahead of the anchors, are left out."""
    (places, gaps), x = _leg_gaps(cage), state.member.x
    kept = np.interp(places, state.member.stations.probe, state.recessed) == 0
    places, gaps = places[kept], gaps[kept]
    return np.asarray(gaps[np.searchsorted((places[1:] + places[:-1]) / 2, x)] if len(places) else 0 * x)


@lru_cache(maxsize=16)
def _leg_gaps(cage: Cage) -> tuple[Array, Array]:
    """The places of the stirrups, and the widest gap at each. Those of overlapping zones work together."""
    zones = [
        each
        for each in cage.placed
        if (each.group.role, each.group.part) == ("stirrup", "web") and len(each.legs)
    ]
    places = np.unique(np.concatenate([[], *(each.legs[:, 0] for each in zones)]))
    reached, gaps = [cage.reaches(each.group, places) for each in zones], np.zeros(len(places))
    for index, x in enumerate(places.tolist()):
        links = []
        for each, there in zip(zones, reached, strict=True):
            distance = np.abs(each.legs[:, 0] - x)
            if there[index] or not distance.min():
                links.append(each.legs[distance == distance.min(), 1:])
        section = cage.formwork.geometry.section_at(x)
        for _, level in seeds(section, "web")[:1]:
            y0, z0, y1, z1 = np.concatenate(links).T
            met = (z0 < level) != (z1 < level)
            legs = np.sort(y0[met] + (level - z0[met]) * (y1 - y0)[met] / (z1 - z0)[met])
            for left, right in chords(section.edges, level):
                gaps[index] = np.diff(legs[(legs > left) & (legs < right)]).max(initial=gaps[index])
    return places, gaps
