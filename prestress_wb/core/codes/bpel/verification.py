"""The list of BPEL's checks, and what the note says of them."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from prestress_wb.core.check import Check, Formula
from prestress_wb.core.codes.bpel.anchorages import anchorage_findings
from prestress_wb.core.codes.bpel.bar_rules import bar_rules
from prestress_wb.core.codes.bpel.cracked import cracked_checks, cracked_sections
from prestress_wb.core.codes.bpel.diffusion import diffusion_findings
from prestress_wb.core.codes.bpel.limits import compression_limit, tension_limit
from prestress_wb.core.codes.bpel.longitudinal import longitudinal_findings
from prestress_wb.core.codes.bpel.service_shear import service_shear_checks
from prestress_wb.core.codes.bpel.shear import Shear
from prestress_wb.core.codes.bpel.state import State
from prestress_wb.core.codes.bpel.stirrups import stirrup_findings, strength_findings
from prestress_wb.core.codes.bpel.supports import support_findings
from prestress_wb.core.codes.bpel.tendon_checks import relaxation_warnings, tendon_checks
from prestress_wb.core.codes.bpel.ultimate import ultimate_rules
from prestress_wb.core.codes.common import verification
from prestress_wb.core.codes.common.bar_layout import bar_layout_checks
from prestress_wb.core.codes.common.bar_spacing import bar_spacing_checks
from prestress_wb.core.codes.common.cracked import CrackedSection
from prestress_wb.core.codes.common.faces import resistance_findings
from prestress_wb.core.codes.common.flange_shear import Flows, Strengths, flange_findings
from prestress_wb.core.codes.common.interface import topping_findings
from prestress_wb.core.codes.common.layers import layer_checks
from prestress_wb.core.codes.common.steel import Finding
from prestress_wb.core.codes.common.stresses import stress_checks, topping_checks
from prestress_wb.core.mechanics.cables import column
from prestress_wb.core.model.units import LENGTH
from prestress_wb.core.reinforcement.anchors import clusters

_STRESS_CLAUSE = "BPEL 91: normal stresses at the serviceability limit state"


class Verification(verification.Verification):
    state: State

    def __init__(self, state: State) -> None:
        super().__init__(
            state,
            ultimate_rules(state),
            bar_rules(state.model, state.parameters),
            "The project's limits, with BPEL 91 moduli",
        )

    def families(self) -> Iterator[verification.Family]:
        yield ("stress.",), self._normal_stresses
        yield ("crack.",), lambda: self._cracked_stresses
        yield ("shear.",), lambda: service_shear_checks(self.state)
        yield ("shear.",), lambda: (self.shear.struts("shear.struts", "Crushing of the struts"),)
        yield ("layout.", "stress.", "durability."), lambda: tendon_checks(self.state)
        state, cage = self.state, self.cage
        yield ("crack.",), lambda: longitudinal_findings(state, cage, self._cracked_stresses)
        yield (
            ("bending.",),
            lambda: resistance_findings(
                state,
                cage,
                self.bending,
                self.stage_bending,
                state.parameters.gamma_steel,
                self.ultimate.clause,
            ),
        )
        yield ("shear.",), lambda: stirrup_findings(state, self.shear, cage)
        yield ("shear.",), self._construction_shear
        yield ("shear.",), self._junctions
        yield ("support.",), lambda: support_findings(state, self.shear, cage)
        yield ("anchorage.",), self._anchorages
        yield ("layout.",), self._bar_layout

    @cached_property
    def cracked(self) -> dict[str, CrackedSection]:
        return cracked_sections(self.state)

    @cached_property
    def shear(self) -> Shear:
        return Shear(self.state)

    @cached_property
    def stage_shear(self) -> Shear:
        return Shear(self.state, in_service=False)

    def material_values(self) -> Iterator[Formula]:
        yield Formula(
            "rm", 10 * self.state.ageing.mean_radius, LENGTH, meaning="Mean radius: volume over surface"
        )

    def assumptions(self) -> Iterator[str]:
        yield (
            "The rules of BPEL 91 (revised 99) were taken from secondary sources; those that could "
            "not be confirmed are adjustable parameters."
        )
        yield (
            "Prestress and permanent loads act on the net section, and variable loads on the section "
            "homogenised with 5 Ap."
        )
        yield (
            "Service stresses are checked with P1 = 1.02 P0 - 0.8 ΔP when service begins and P2 = "
            "0.98 P0 - 1.2 ΔP after all losses; the ultimate state takes Pm."
        )
        yield (
            "Ducts are empty during construction and grouted in service; unbonded tendons gain no "
            "stress at failure."
        )

        yield (
            "Shear between webs, flanges and any topping is checked to EN 1992-1-1, 6.2.4 and 6.2.5, for "
            "want of a BPEL rule in the sources."
        )

    def warnings(self) -> Iterator[str]:
        yield from relaxation_warnings(self.state)
        variable = [load for load in self.state.model.loads if load.case == "variable"]
        if any(not load.category and None in (load.psi1, load.psi2) for load in variable):
            yield (
                "A variable load with no category takes the ψ factors of road bridges, which are too low for "
                "a building."
            )

    def _normal_stresses(self) -> Iterator[Check]:
        state, topping = self.state, self.state.model.topping
        for situation in (*state.situations.values(), *state.in_turn):
            yield from stress_checks(situation, _STRESS_CLAUSE)
            if topping and situation.age > topping.age:
                combination = situation.id if situation.in_service else "rare"
                grade = state.topping_at(topping, situation.age)
                compression = compression_limit(combination, grade.strength, situation.age, state.parameters)
                tension = tension_limit(-1.5, grade.tensile)
                yield from topping_checks(situation, _STRESS_CLAUSE, compression, tension)

    @cached_property
    def _cracked_stresses(self) -> list[Check]:
        return [
            check
            for section in self.cracked.values()
            for check in cracked_checks(section, self.state.parameters)
        ]

    def _construction_shear(self) -> Iterator[Finding]:
        shear = self.stage_shear
        yield shear.struts("shear.construction_struts", "Crushing of the struts during construction")
        yield from strength_findings(
            self.state, shear, self.cage, "shear.construction_stirrups", "Stirrups during construction"
        )

    def _junctions(self) -> Iterator[Finding]:
        """BPEL's own rules for these could not be found, so Eurocode 2's serve, on the whole flange."""
        state = self.state
        parameters = state.parameters
        strengths = Strengths(parameters.gamma_concrete, state.model.detailing.fyk / parameters.gamma_steel)
        in_service = (np.abs(self.shear.reduced) / self.shear.lever_arm).max(axis=0)
        at_stages = np.abs(self.stage_shear.reduced) / self.stage_shear.lever_arm
        flows = Flows(
            ("in service", *(stage.title for stage in state.stages)),
            np.vstack([in_service, np.maximum(at_stages[::2], at_stages[1::2])]),
            np.vstack([state.concrete.strength, self.stage_shear.strength[::2]]),
        )
        yield from flange_findings(state, self.cage, flows, strengths, state.member.outline.whole_profile)
        fatigue = bool(state.model.traffic) or state.model.road_bridge
        yield from topping_findings(
            state, self.cage, self.shear.reduced, self.shear.lever_arm, strengths, fatigue=fatigue
        )

    def _bar_layout(self) -> Iterator[Check]:
        member = self.state.member
        clause = "BAEL 91: detailing of bars"
        aggregate = self.state.parameters.aggregate
        yield from bar_layout_checks(member, self.cage, clause)
        yield from bar_spacing_checks(self.cage, member.stations, aggregate)
        cover = column([max(layer.diameter, member.model.beam.cover) for layer in member.model.bars])
        yield from layer_checks(member, clause, cover, aggregate)

    def _anchorages(self) -> Iterator[Finding]:
        plates = clusters(self.state.member)
        yield from anchorage_findings(self.state, self.cage, plates)
        yield from diffusion_findings(self.state, self.cage, plates)
