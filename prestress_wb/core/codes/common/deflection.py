"""Camber and deflection with a code's moduli, against the user's limits."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

import numpy as np

from prestress_wb.core.arrays import Array
from prestress_wb.core.check import Check, Formula
from prestress_wb.core.codes.common.cracked import CrackedSection
from prestress_wb.core.codes.common.limits_of_theory import equivalent_span
from prestress_wb.core.codes.common.state import State
from prestress_wb.core.mechanics.actions import FOR_EVER
from prestress_wb.core.mechanics.effects import DEFLECTION
from prestress_wb.core.mechanics.laws import BAR_MODULUS
from prestress_wb.core.mechanics.prestress import pull
from prestress_wb.core.model.units import LENGTH

WAYS = ("downwards", "upwards")
LONG_TERM = "long term"
LONG_TERM_LOADED = "long term, with quasi-permanent loads"
LIVE = "frequent variable loads alone"


class Deflections:
    """Positive downwards, on gross sections, with the mean prestress and no creep between stages."""

    def __init__(self, state: State, cracked: Mapping[str, CrackedSection], clause: str) -> None:
        self._state, self._cracked, self._clause = state, cracked, clause
        self._obstacle = max((section.reason for section in cracked.values()), default="")
        actions, factors = state.actions, state.service_factors
        self._stages = [stage for stage in state.stages if not stage.handling]
        ages = [*(stage.age for stage in self._stages), FOR_EVER]
        cambers = pull(
            state.member, np.array([state.forces.mean(age) for age in ages]), camber=True
        ).secondary.total.deflection
        self.shapes: dict[str, Array] = {}
        shape, before = 0 * cambers[0], 0 * cambers[0]
        for stage, camber in zip(self._stages, cambers, strict=False):
            elastic = camber + actions.permanent_at(stage.age).total.deflection
            shape = shape + (elastic - before) * state.concrete.modulus / state.concrete_at(stage.age).modulus
            self.shapes[stage.title], before = shape + self._cracking(stage.id), elastic
        weight, creep = (
            actions.permanent_at().total.deflection,
            state.creep_growth * (1 / state.creep_ratio - 1),
        )
        self._finished = shape + weight + cambers[-2] - before
        """With all the permanent loads, before any creep."""
        # Creep follows the mean of the first and last prestress.
        lasting = shape + weight + cambers[-1] - before + creep * (weight + (cambers[-2] + cambers[-1]) / 2)
        self.shapes[LONG_TERM] = lasting + state.shrinkage.secondary.total.deflection / state.creep_ratio

        def live(combination: str) -> Array:
            return np.array(
                [
                    actions.live(DEFLECTION, sign, factors[combination], actions.variable).deflection
                    for sign in (1, -1)
                ]
            )

        cracking = self._cracking("quasi_permanent")
        self._loaded = self.shapes[LONG_TERM] + live("quasi_permanent") * (1 + creep) + _one_way(cracking)
        self._live = live("frequent") + _one_way(self._cracking("frequent") - cracking)
        self.shapes[LONG_TERM_LOADED], self.shapes[LIVE] = self._loaded[0], self._live[0]

    def checks(self) -> Iterator[Check]:
        beam, titles = self._state.model.beam, tuple(stage.title for stage in self._stages)
        stages = np.abs(self._from_supports(np.array([self.shapes[title] for title in titles])))
        yield self._check("construction", "Camber during construction", stages, titles, beam.deflection_limit)
        loaded = each_way(self._from_supports(self._loaded))
        yield self._check("long_term", "Long-term camber or sag", loaded, WAYS, beam.deflection_limit)
        if self._state.actions.variable:
            title = "Deflection under frequent variable loads"
            live = each_way(self._from_supports(self._live))
            yield self._check("variable", title, live, WAYS, beam.live_deflection_limit)

    def after_finishes(self) -> Check:
        """What creep, the losses and the quasi-permanent loads add to the sag of the finished beam."""
        sag = each_way(self._from_supports(self._loaded - self._finished))[:1]
        divisor = self._state.model.beam.finishes_deflection_limit
        return self._check("after_finishes", "Sag after the finishes", sag, WAYS[:1], divisor)

    def _from_supports(self, shapes: Array) -> Array:
        member = self._state.member
        held = np.array([support.kind != "free" for support in member.model.beam.supports])
        places = member.structure.nodes[held]
        stations = member.structure.node_stations[held]
        return np.asarray(shapes - [np.interp(member.x, places, shape[stations]) for shape in shapes])

    def _cracking(self, situation: str) -> Array:
        """What cracking adds, with no help from the concrete between cracks. The cracked section's
        modular ratio is a long-term one, which errs on the high side for short loads."""
        member, section = self._state.member, self._cracked.get(situation)
        if section is None or not section.cracked.any():
            return np.zeros(len(member.x))
        outline, uncracked = member.outline, section.situation
        slope = (uncracked.stress(outline.top) - uncracked.stress(outline.bottom)) / outline.height
        extra = np.where(section.cracked, section.plane[1] - slope, 0) * section.ratio / BAR_MODULUS
        sagging = np.maximum(extra * (slope > 0), 0).max(axis=0)
        hogging = np.minimum(extra * (slope < 0), 0).min(axis=0)
        return member.structure.restrain((sagging + hogging)[None]).deflection[0]

    def _check(self, id: str, title: str, shapes: Array, cases: tuple[str, ...], divisor: float) -> Check:
        member, structure = self._state.member, self._state.member.structure
        span = equivalent_span(member)
        # The tip of a short overhang only follows the rotation of its support.
        overhang = (structure.region == 0) | (structure.region == len(structure.nodes))
        return Check(
            f"deflection.{id}",
            title,
            self._clause,
            member.x,
            Formula(
                "f",
                shapes,
                LENGTH,
                meaning="Movement from the line of the supports, up or down",
            ),
            Formula(
                "fmax",
                span / divisor,
                LENGTH,
                "L / n",
                {"L": span, "n": divisor},
                "L is twice the length of a cantilever",
            ),
            cases=cases,
            applies=~overhang | (span > 4 * member.outline.height),
            reason=self._obstacle if np.isnan(shapes).any() else "",
        )


def each_way(shapes: Array) -> Array:
    """The furthest that any of the shapes goes downwards, then upwards."""
    return np.maximum([shapes.max(axis=0), -shapes.min(axis=0)], 0)


def _one_way(extra: Array) -> Array:
    """Cracks may or may not open: count them downwards in the first case and upwards in the second."""
    return np.array([np.maximum(extra, 0), np.minimum(extra, 0)])
