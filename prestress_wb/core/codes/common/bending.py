"""The ultimate moment by strain compatibility, against the design moment."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from prestress_wb.core.arrays import Array, ratio
from prestress_wb.core.check import Check, Formula
from prestress_wb.core.mechanics.effects import Effects
from prestress_wb.core.mechanics.member import Member
from prestress_wb.core.mechanics.section_solver import SAGGING_AND_HOGGING, CrossSection, Pivots
from prestress_wb.core.message import Message
from prestress_wb.core.model.units import FORCE, LENGTH, MOMENT, NUMBER
from prestress_wb.core.results import Bending

_ROUNDING = 100.0
"""A moment below this, in N·mm, is nil."""


class UltimateBending:
    """`design` holds the greatest then the least moment. `unbonded` is (cable, station): forces that stay
    as they are."""

    def __init__(
        self,
        member: Member,
        section: CrossSection,
        pivots: Pivots,
        design: Effects,
        unbonded: Array,
        symbols: tuple[str, str],
    ) -> None:
        self._member, self.section, self._symbols = member, section, symbols
        self._design = np.where(np.abs(design.moment) < _ROUNDING, 0, design.moment)
        self._force = design.axial + unbonded.sum(axis=0)
        self._state = section.ultimate(pivots, self._force)
        self._axial = design.axial
        self._unbonded = unbonded
        self._held = (unbonded * member.cables.z).sum(axis=0) + design.axial * member.sections.gross.centroid
        moment = self._state.moment - self._held
        self._resistance = np.where(np.abs(moment) < _ROUNDING, 0, moment)

    @property
    def summary(self) -> Bending:
        return Bending(self._design, np.where(self._state.crushed, 0, self._resistance))

    @cached_property
    def lever_arms(self) -> Array:
        """(sagging then hogging, station): from the concrete's thrust to the steel that pulls against it.

        Steel within a third of the depth of the compressed face belongs to that chord. NaN if there is none.
        """
        state = self._state
        section = self.section
        middle = SAGGING_AND_HOGGING * (section.top + section.bottom) / 2
        limit = (middle + (section.top - section.bottom) / 6)[:, None]
        pulls = [(self._member.cables.z, self._unbonded)]
        for steel in section.layers:
            pulls.append(
                (steel.z, steel.area * steel.stress(state.strain[:, None], state.curvature[:, None]))
            )
        force = np.zeros(state.depth.shape)
        moment = np.zeros(state.depth.shape)
        for z, pull in pulls:
            counted = np.maximum(pull, 0) * (SAGGING_AND_HOGGING[..., None] * z < limit)
            force += counted.sum(axis=1)
            moment += (counted * z).sum(axis=1)
        thrust = ratio(state.concrete[1], state.concrete[0], np.nan)
        arms = SAGGING_AND_HOGGING * (thrust - ratio(moment, force, np.nan))
        return np.where(np.isnan(state.moment) | (arms <= 0), np.nan, arms)

    @cached_property
    def relies_on_compressed_bars(self) -> Array:
        """(sagging then hogging, station): where the neutral axis lies so deep that they add to the
        resistance, and the design moment comes within a fifth of that."""
        deep = self._state.depth > 0.3 * (self.section.top - self.section.bottom)
        return np.asarray(deep & (ratio(self._design, self._resistance) > 0.8))

    def moment_curvature(self, steps: int = 20, *, hogging: bool = False) -> tuple[Array, Array]:
        """Curvatures and moments as (step, station), in equal steps up to failure, under the design laws."""
        side = int(hogging)
        curvature = np.linspace(0, self._state.curvature[side], steps + 1)[1:]
        return curvature, self.section.moment_at(curvature, self._force[side]) - self._held[side]

    def checks(self, prefix: str, when: str, clause: str, tensile: float) -> Iterator[Check]:
        member, steps = self._member, self._steps()
        outline, gross = member.outline, member.sections.gross
        # A stub beyond recessed anchors has no steel of its own; uncracked by a wide margin, it needs none.
        stressed = np.abs(self._design) * outline.height / gross.inertia > tensile / 3
        for side, (name, title) in enumerate(
            (("sagging", "Sagging resistance"), ("hogging", "Hogging resistance"))
        ):
            sense = SAGGING_AND_HOGGING[side, 0]
            demand, limit = sense * self._design[side], sense * self._resistance[side]
            own = [
                Formula(step.symbol, np.asarray(step.result)[side], step.unit, meaning=step.meaning)
                for step in steps
            ]
            values = {step.symbol: step.result for step in own[1:]}
            expression = " + ".join(
                f"{a.symbol} * {b.symbol}" for a, b in zip(own[1::2], own[2::2], strict=True)
            )
            yield Check(
                f"{prefix}.{name}",
                Message("{what}: {when}", what=title, when=when),
                clause,
                member.x,
                Formula(
                    self._symbols[0],
                    demand,
                    MOMENT,
                    meaning="Design moment in this sense, with secondary moments",
                ),
                Formula(
                    self._symbols[1],
                    np.where(self._state.crushed[side], 0, limit),
                    MOMENT,
                    expression,
                    values,
                    "Resisting moment",
                ),
                when,
                measure=self._measure(side, demand, limit),
                steps=tuple(own),
                applies=~member.stub | stressed[side],
            )

    def _measure(self, side: int, demand: Array, limit: Array) -> Formula:
        """Prestress alone can leave a section unable to stand without load. Its resistance is then
        negative, and the utilisation is counted from the middle of the range of moments that it can take."""
        middle = np.where(limit > 0, 0, SAGGING_AND_HOGGING[side, 0] * self._resistance.mean(axis=0))
        reach = limit - middle
        used = np.where(
            reach > 0,
            np.maximum(ratio(demand - middle, reach), 0),
            np.where(demand > limit, np.inf, 0 * reach),
        )
        used = np.where(self._state.crushed.any(axis=0), np.inf, used)
        acting, resisting = self._symbols
        expression = f"max(({acting} - M0) / ({resisting} - M0), 0) if {resisting} > M0 else 0"
        return Formula("u", used, NUMBER, expression, {acting: demand, "M0": middle, resisting: limit})

    def _steps(self) -> list[Formula]:
        """The depth of the neutral axis, then each force with its lever arm."""
        state, member = self._state, self._member
        thrust = ratio(state.concrete[1], state.concrete[0])
        tendons, bars, pressed = sums = np.zeros((3, 2, *thrust.shape))
        tendons += np.sum([self._unbonded, self._unbonded * member.cables.z], axis=1)[:, None]
        for steel in self.section.layers:
            pull = steel.area * steel.stress(state.strain[:, None], state.curvature[:, None])
            for group, part in (
                (0 if steel.prestressed else 1, np.maximum(pull, 0)),
                (2, np.minimum(pull, 0)),
            ):
                sums[group] += part.sum(axis=1), (part * steel.z).sum(axis=1)
        forces = [
            ("Fp", "zp", "Force in the tendons", tendons),
            ("Fs", "zs", "Force in the bars in tension", bars),
        ]
        if pressed.any():
            forces.append(("Fsc", "zsc", "Force in the compressed steel, negative", pressed))
        if np.abs(self._axial).max() > 1:
            forces.append(
                (
                    "Nu",
                    "zn",
                    "Compression from the columns",
                    np.array([self._axial, self._axial * member.sections.gross.centroid]),
                )
            )
        steps = [
            Formula(
                "y", state.depth, LENGTH, meaning="Depth of the neutral axis, from equilibrium at the pivot"
            )
        ]
        for symbol, arm, meaning, (force, moment) in forces:
            lever = SAGGING_AND_HOGGING * (thrust - ratio(moment, force)) * (force != 0)
            steps.append(Formula(symbol, force, FORCE, meaning=meaning))
            steps.append(Formula(arm, lever, LENGTH, meaning="Its lever arm to the concrete's compression"))
        return steps
