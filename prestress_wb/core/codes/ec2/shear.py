"""Shear in the webs at the ultimate state: EN 1992-1-1, 6.2.2 and 6.2.3."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from prestress_wb.core.arrays import Array, ratio
from prestress_wb.core.check import Check, Formula
from prestress_wb.core.codes.common.bending import UltimateBending
from prestress_wb.core.codes.common.flange_shear import Flows
from prestress_wb.core.codes.common.state import MEAN
from prestress_wb.core.codes.ec2 import shear_formulas as formulas
from prestress_wb.core.codes.ec2.bond import design_tensile
from prestress_wb.core.codes.ec2.state import State
from prestress_wb.core.mechanics.actions import FOR_EVER
from prestress_wb.core.mechanics.cables import column
from prestress_wb.core.mechanics.effects import MOMENT, SHEAR, Effects
from prestress_wb.core.mechanics.prestress import LONG_TRANSFER, pull
from prestress_wb.core.mechanics.shear_flow import (
    Cuts,
    duct_loss,
    elastic_lever_arms,
    least_width,
    net_widths,
    other_cuts,
    web_cuts,
    web_shear,
)
from prestress_wb.core.message import joined
from prestress_wb.core.model.units import ANGLE, FORCE, LENGTH

CLAUSE = "EN 1992-1-1, 6.2.3"
COMBINATION = "ultimate combination"
NIL_MOMENT = 100.0
"""A moment below this, in N·mm, is rounding."""
NIL_STRESS = 0.01
"""A mean stress below this, in MPa, is no normal force."""
IN_SERVICE = slice(4)
"""The cases of `Shear` that come before those of the stages."""


class Shear:
    """Arrays are (case, station): the greatest and least shear, in service and at each stage."""

    def __init__(
        self, state: State, in_service: UltimateBending, at_stages: Sequence[UltimateBending]
    ) -> None:
        self._state, member = state, state.member
        self.bending = in_service
        self._bendings = [in_service, in_service, *at_stages]
        stages = [None, None, *state.stages]
        ages = [state.service_age, FOR_EVER, *(stage.age for stage in state.stages)]
        names = [state.force_name(MEAN, when) for when in ("when service begins", "after all losses")]
        names += [stage.title for stage in state.stages]
        self.cases = tuple(joined(name, load) for name in names for load in ("greatest shear", "least shear"))
        self._each = each = np.arange(len(self.cases)) // 2
        loads = [state.ultimate(SHEAR, stage) if stage else state.ultimate_shear for stage in stages]
        stress = np.array([state.forces.mean(age, LONG_TRANSFER) for age in ages])
        self._prestress = pull(member, stress, restrained=False).primary.total[each]
        self._loads = Effects(np.concatenate([load.data for load in loads]), len(member.x))
        grades = np.array([state.concrete_at(stage.age if stage else FOR_EVER) for stage in stages])[each]
        self.fck, self._fctm = grades[:, :1], grades[:, 1:2]
        self.fcd = state.design_strength(self.fck)
        self._stages, self._cuts = stages, web_cuts(member)
        self._in_service = np.array([stage is None for stage in stages])[each, None]
        topping = state.model.topping
        composite = column([topping is not None and age > topping.age for age in ages])[each] > 0
        self._composite = composite
        self._top = np.where(composite, member.outline.overall_top, member.outline.top)
        area = np.where(composite, member.sections.late.axial.area, member.sections.early.axial.area)
        self.normal: Array = (self._prestress.axial + self._loads.axial) / area
        """σcp."""
        self.web_width: Array = self._cuts.width[1]

    @cached_property
    def design(self) -> Array:
        """VEd, net of the tendons' vertical force. The chords that slope are those along the faces."""
        return np.abs(web_shear(self._state.member, self._loads + self._prestress, 0.9 * self.depth))

    @cached_property
    def _duct_shares(self) -> tuple[Array, Array]:
        """What a duct takes from a web, over its diameter: in service, then while empty (6.16, 6.17).

        Narrow grouted ducts are deducted too, to be safe.
        """
        plastic = self._state.parameters.plastic_ducts
        metal = column([cable.tendon.bonded and not plastic for cable in self._state.member.cables.items])
        return np.where(metal, 0.5, 1.2), np.full(metal.shape, 1.2)

    @cached_property
    def net_width(self) -> Array:
        """bw,nom."""
        grouted, empty = (least_width(self._state.member, share) for share in self._duct_shares)
        return np.where(self._in_service, grouted, empty)

    @cached_property
    def _chord(self) -> tuple[Array, Array]:
        """The effective depth, and the area of bonded steel in the half that the moment stretches."""
        state, member, cables = self._state, self._state.member, self._state.member.cables
        bottom, sagging = member.outline.bottom, self._loads.moment >= -NIL_MOMENT
        grouted = cables.bonded[:, None] & (cables.pretensioned[..., None] | self._in_service)
        tendons = (cables.area * state.prestress.bond(LONG_TRANSFER))[:, None] * grouted
        # A bar counts only if it runs on, anchored, for d beyond the section (figure 6.3).
        anchored, x = member.bar_areas * state.anchored_shares(FOR_EVER), member.stations.probe
        for row in anchored:
            beyond = np.interp(x + np.array([[-0.9], [0.9]]) * member.outline.height, x, row)
            row[:] = np.minimum(row, beyond.min(axis=0))
        bars = anchored[:, None] + 0 * self.normal
        z = np.concatenate([cables.z, member.bar_levels])[:, None]
        depth, height = np.where(sagging, self._top - z, z - bottom), self._top - bottom
        area = np.concatenate([tendons, bars]) * (depth > height / 2) * (depth < height)
        mean = ratio((area * depth).sum(axis=0), area.sum(axis=0))
        return np.maximum(mean, state.parameters.least_depth * height), area.sum(axis=0)

    @property
    def depth(self) -> Array:
        return self._chord[0]

    @cached_property
    def lever_arm(self) -> Array:
        """z. It is 0.9 d only with no normal force (6.2.3). With one, it is no more than that of the section
        at failure where a face cracks, and than I / S elsewhere."""
        usual = 0.9 * self.depth
        bare, composite = elastic_lever_arms(self._state.member)
        cracked = np.moveaxis(self._stresses[1::-1], 0, 1) <= -self._fctd[:, None]
        at_failure = np.array([bending.lever_arms for bending in self._bendings])[self._each]
        arm = np.fmin.reduce(np.where(cracked, at_failure, np.nan), axis=1)
        arm = np.where(np.isnan(arm), np.where(self._composite, composite, bare), arm)
        return np.where(np.abs(self.normal) > NIL_STRESS, np.minimum(arm, usual), usual)

    @cached_property
    def _stresses(self) -> Array:
        """(top then soffit, case, station)."""
        outline = self._state.member.outline
        return self._least_stress(np.array([outline.top, outline.bottom]))

    def _least_stress(self, levels: Array) -> Array:
        """(level, case, station), under the design moments."""
        member = self._state.member
        moments = np.array([self._state.ultimate(MOMENT, stage).moment for stage in self._stages])
        section = member.sections.early
        axial = self._prestress.axial + self._loads.axial
        moment = self._prestress.moment + axial * (member.sections.gross.centroid - section.axial.centroid)
        extremes = moment + np.moveaxis(moments[self._each], 1, 0)
        return np.asarray(section.stress(axial, extremes, levels[:, None, None]).min(axis=1))

    @cached_property
    def least_stresses(self) -> Array:
        """At the soffit, then at the top, under the design moments in service."""
        return np.asarray(self._stresses[1::-1, IN_SERVICE].min(axis=1))

    @cached_property
    def shift(self) -> Array:
        """VEd al in service: what inclined cracks add to the moment that the chord must take (9.2.1.3)."""
        linked = self.design > self.without_links
        added = self.design * np.where(linked, self.cotangent * self.lever_arm / 2, self.depth)
        return np.asarray(added[self.design[IN_SERVICE].argmax(axis=0), np.arange(added.shape[1])])

    @cached_property
    def cracks(self) -> Array:
        """Where the design loads crack the web or a face."""
        opened = self.least_stresses.min(axis=0) <= -self._fctd[0]
        return np.asarray(opened | (self.design > self.without_links)[IN_SERVICE].any(axis=0))

    @property
    def elastic_lever_arm(self) -> Array:
        """I / S of the composite section."""
        return elastic_lever_arms(self._state.member)[1]

    @property
    def flows(self) -> Flows:
        """The greatest in service, then at each stage."""
        pairs = (self.design / self.lever_arm).reshape(len(self._stages), 2, -1).max(axis=1)
        titles = tuple(stage.title for stage in self._state.stages)
        return Flows(("in service", *titles), np.vstack([pairs[:2].max(axis=0), pairs[2:]]), self.fck[2::2])

    @cached_property
    def _fctd(self) -> Array:
        return column([design_tensile(fctm, self._state.parameters) for fctm in self._fctm[:, 0]])

    @cached_property
    def uncracked(self) -> Array:
        """Where a single span is not cracked in bending, so that (6.4) holds."""
        model = self._state.model
        simple = len(model.beam.spans) == 1 and self._state.member.structure.determinate and not model.topping
        return np.asarray(simple & (self._stresses.min(axis=0) > -self._fctd) & (self.normal > 0))

    @cached_property
    def without_links(self) -> Array:
        """VRd,c."""
        state, (depth, steel) = self._state, self._chord
        rho = ratio(steel, self.net_width * depth)
        cracked = (
            self.net_width
            * depth
            * formulas.cracked_resistance(self.fck, depth, rho, self.normal, self.fcd, state.parameters)
        )
        if not self.uncracked.any():
            return np.asarray(cracked)
        member = state.member
        others = other_cuts(member)
        # The ducts of a web are taken off its named cuts wherever they lie.
        named = [np.maximum(self._cuts.width - duct_loss(member, share), 0) for share in self._duct_shares]
        met = [net_widths(member, others, share) for share in self._duct_shares]
        uncracked = np.minimum(self._web_shear(self._cuts, named), self._web_shear(others, met))
        # Where a strand's force is still growing it shears the web too, which (6.4) leaves out.
        cables = state.member.cables
        growing = cables.pretensioned & cables.bonded & (state.prestress.bond(LONG_TRANSFER) < 1)
        uncracked = np.where(growing.any(axis=0), np.minimum(uncracked, cracked), uncracked)
        return np.where(self.uncracked, uncracked, cracked)

    def _web_shear(self, cuts: Cuts, widths: Sequence[Array]) -> Array:
        """(6.4) on the worst of some cuts, whose net widths are given in service and with empty ducts."""
        width = np.where(self._in_service, widths[0][:, None], widths[1][:, None])
        arm = ratio(self._state.member.sections.early.bending.inertia, np.abs(cuts.first_moment), 1e12)
        stress = formulas.uncracked_resistance(self._fctd, self._least_stress(cuts.level))
        return np.asarray(np.where(cuts.inner[:, None], arm[:, None] * width * stress, np.inf).min(axis=0))

    @cached_property
    def _prestressing(self) -> Array:
        """The σcp of αcw: the thrust of columns alone does not strengthen the struts (6.2.3)."""
        return np.where(self._prestress.axial > 0, self.normal, 0)

    @cached_property
    def cotangent(self) -> Array:
        """The flattest struts that do not crush."""
        parameters = self._state.parameters
        steepest = (
            formulas.strut_resistance(self.fck, self.fcd, self._prestressing, 1.0)
            * self.net_width
            * self.lever_arm
        )
        room = np.maximum(ratio(steepest, self.design, 1e3), 1)
        return np.clip(room + np.sqrt(room**2 - 1), parameters.steepest_strut, parameters.flattest_strut)

    @cached_property
    def link_force(self) -> Array:
        """Asw fywd / s; nothing where the concrete needs no help."""
        return formulas.link_force(self.design, self.lever_arm, self.cotangent) * (
            self.design > self.without_links
        )

    @property
    def steps(self) -> tuple[Formula, ...]:
        return (
            Formula("VEd", self.design, FORCE, meaning="Design shear less the tendons' vertical force"),
            Formula(
                "VRd_c",
                self.without_links,
                FORCE,
                meaning="Resistance without links: (6.4) where uncracked in bending, else (6.2)",
            ),
            Formula("d", self.depth, LENGTH, meaning="Effective depth"),
            Formula("z", self.lever_arm, LENGTH, meaning="Lever arm: 0.9 d, or less under a normal force"),
            Formula(
                "θ", np.arctan(1 / self.cotangent), ANGLE, meaning="The flattest struts that do not crush"
            ),
        )

    def struts(self) -> Check:
        state, cotangent = self._state, self._state.parameters.steepest_strut
        split = state.member.outline.split
        values: dict[str, Array | float] = {
            "αcw": formulas.compression_factor(self._prestressing, self.fcd),
            "bw": self.net_width,
            "z": self.lever_arm,
            "ν": formulas.strut_efficiency(self.fck),
            "fcd": self.fcd,
            "θ": np.arctan(1 / cotangent),
        }
        most = (
            formulas.strut_resistance(self.fck, self.fcd, self._prestressing, cotangent)
            * self.net_width
            * self.lever_arm
        )
        limit = Formula(
            "VRd_max",
            most,
            FORCE,
            "αcw * bw * z * ν * fcd / (tan(θ) + 1 / tan(θ))",
            values,
            "Shear that crushes the steepest struts",
        )
        return Check(
            "shear.struts",
            "Crushing of the struts",
            CLAUSE,
            state.member.x,
            self.steps[0],
            limit,
            COMBINATION,
            self.cases,
            steps=(Formula("θ", values["θ"], ANGLE, meaning="The steepest struts allowed"),),
            unchecked=split,
            reason="An opening splits the section." * bool(split.any()),
        )
