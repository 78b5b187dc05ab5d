"""Places where beam theory, as used here, does not tell the whole story. They are never shown as passing."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

import numpy as np

from prestress_wb.core.arrays import Array, ratio
from prestress_wb.core.check import Check
from prestress_wb.core.codes.common.external import external_checks
from prestress_wb.core.mechanics.member import Member
from prestress_wb.core.mechanics.situation import Situation
from prestress_wb.core.mechanics.stages import MATURE_AGE
from prestress_wb.core.message import Message
from prestress_wb.core.model import Model

OFF_CENTRE = 0.01
"""As a share of the section's width, or of its second moments."""
DEPTH_STEP = 0.1
LEAST_SLENDERNESS = 3
_CLAUSE = "Limits of beam theory"


def theory_checks(
    member: Member, situations: Iterable[Situation], *, second_order: bool = False
) -> Iterator[Check]:
    outline, x = member.outline, member.x
    yield from external_checks(member, second_order=second_order)
    yield Check.not_made(
        "bending.biaxial",
        "Biaxial resistance and torsion",
        _CLAUSE,
        x,
        "The section is unsymmetric or the prestress is off-centre. Service stresses allow for it; "
        "ultimate bending, cracked stresses and shear do not.",
        off_centre(member, situations) > OFF_CENTRE,
    )
    yield Check.not_made(
        "shear.opening",
        "Web openings",
        _CLAUSE,
        x,
        "An opening splits the section: the local bending and shear of its chords need a design "
        "of their own.",
        outline.split,
    )
    steps = x[1:][depth_steps(member) > DEPTH_STEP]
    yield Check.not_made(
        "stress.discontinuity",
        "Abrupt change of depth",
        _CLAUSE,
        x,
        "The depth changes abruptly, as at a notched end: this zone needs a strut-and-tie design.",
        (np.abs(x - steps[:, None]) <= outline.height / 2).any(axis=0),
    )
    reason = _early_service(member.model)
    yield Check.not_made("stress.early_service", "Service before 28 days", _CLAUSE, x, reason, bool(reason))
    yield Check.not_made(
        "bending.deep_beam",
        "Deep beam",
        _CLAUSE,
        x,
        "The span is less than three times the depth, so sections do not stay plane.",
        slenderness(member) < LEAST_SLENDERNESS,
    )


def _early_service(model: Model) -> str:
    """Why the checks in service, made on the finished and hardened beam, do not cover its first days."""
    ages = model.stressing_ages
    service = max(model.concrete.service_age, min(ages))
    if max(service, *ages) < MATURE_AGE:
        return "The checks in service take the strength at 28 days: give earlier loads as construction loads."
    finished = max(*ages, model.topping.age + MATURE_AGE if model.topping else 0)
    if service < finished:
        return Message(
            "Service begins at {service:g} days, but the last tendon is stressed or the topping is 28 days "
            "old only at {finished:g}: set a later service age, and give earlier loads as "
            "construction loads.",
            service=service,
            finished=finished,
        )
    return ""


def depth_steps(member: Member) -> Array:
    """Between each two stations: the sudden change of the faces' levels, over the depth."""
    outline = member.outline
    step = np.abs(np.diff(outline.bottom)) + np.abs(np.diff(outline.top))
    return np.asarray((np.diff(member.x) == 0) * step / outline.height[1:])


def slenderness(member: Member) -> Array:
    """Each station's span over its mean depth; infinite in an overhang."""
    region = member.structure.region
    mean_depth = ratio(np.bincount(region, member.outline.height), np.bincount(region))[region]
    in_span = (region > 0) & (region < len(member.structure.nodes))
    return np.where(in_span, equivalent_span(member) / mean_depth, np.inf)


def equivalent_span(member: Member) -> Array:
    """The span at each station; twice the length of an overhang or cantilever."""
    beam = member.model.beam
    lengths = np.array([2 * beam.overhangs[0], *beam.spans, 2 * beam.overhangs[1]])
    for end, span in ((0, 1), (-1, -2)):
        if beam.supports[end].kind == "free":
            lengths[end] = lengths[span] = 2 * lengths[span] + lengths[end]
    return np.asarray(lengths[member.structure.region])


def off_centre(member: Member, situations: Iterable[Situation]) -> Array:
    """The greatest of the centroid's and the prestress's offsets over the width, and the section's skew."""
    gross = member.sections.gross
    outline = member.outline
    middle = outline.edges[..., 0].min(axis=1) + outline.width / 2
    found = [
        np.abs(gross.centroid_y - middle) / outline.width,
        np.abs(gross.product) / np.sqrt(gross.inertia * gross.lateral_inertia),
    ]
    for situation in situations:
        forces = situation.prestress.forces[0]
        offset = ratio((forces * (member.cables.y - gross.centroid_y)).sum(axis=0), forces.sum(axis=0))
        found.append(np.abs(offset) / outline.width)
    return np.asarray(np.max(found, axis=0))
