"""The list of Eurocode 2's checks, and what the note says of them."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from prestress_wb.core.check import Check, Formula
from prestress_wb.core.codes.common import verification
from prestress_wb.core.codes.common.bar_layout import bar_layout_checks
from prestress_wb.core.codes.common.bar_spacing import bar_spacing_checks
from prestress_wb.core.codes.common.cracked import CrackedSection
from prestress_wb.core.codes.common.faces import resistance_findings
from prestress_wb.core.codes.common.layers import layer_checks
from prestress_wb.core.codes.common.steel import Finding
from prestress_wb.core.codes.ec2.anchorages import anchorage_findings
from prestress_wb.core.codes.ec2.bar_rules import bar_rules, bond_allowance, durable_cover
from prestress_wb.core.codes.ec2.bond import design_tensile
from prestress_wb.core.codes.ec2.chords import as_bending, brittle_checks, shifted_check
from prestress_wb.core.codes.ec2.cracking_steel import cracking_findings
from prestress_wb.core.codes.ec2.durability import strength_check
from prestress_wb.core.codes.ec2.fatigue import fatigue_checks
from prestress_wb.core.codes.ec2.links import link_findings
from prestress_wb.core.codes.ec2.longitudinal import longitudinal_findings
from prestress_wb.core.codes.ec2.service import Service
from prestress_wb.core.codes.ec2.shear import Shear
from prestress_wb.core.codes.ec2.spreading import spreading_findings
from prestress_wb.core.codes.ec2.state import State
from prestress_wb.core.codes.ec2.supports import support_findings
from prestress_wb.core.codes.ec2.tendon_checks import tendon_checks
from prestress_wb.core.codes.ec2.ultimate import ultimate_rules
from prestress_wb.core.mechanics.cables import column
from prestress_wb.core.mechanics.prestress import LONG_TRANSFER
from prestress_wb.core.message import titled
from prestress_wb.core.model.units import LENGTH, NUMBER, PER_LENGTH, STRESS
from prestress_wb.core.reinforcement.anchors import clusters


class Verification(verification.Verification):
    state: State

    def __init__(self, state: State) -> None:
        super().__init__(
            state, ultimate_rules(state), bar_rules(state.model, state.parameters), "EN 1992-1-1, 7.4"
        )
        self.service = Service(state)
        self._fatigue = state.bridge or state.parameters.fatigue

    def families(self) -> Iterator[verification.Family]:
        state, cage = self.state, self.cage
        yield ("stress.",), self.service.stress_checks
        yield ("stress.",), lambda: self._fatigue_checks
        yield ("crack.",), lambda: self._crack_checks
        yield ("crack.",), lambda: cracking_findings(state, cage, self._relieved)
        yield ("bending.",), self._resistance
        yield ("bending.",), lambda: longitudinal_findings(state, self.shear, cage, self.bending.summary)
        yield ("shear.",), lambda: (self.shear.struts(),)
        yield ("shear.",), lambda: link_findings(state, self.shear, cage)
        yield ("support.",), lambda: support_findings(state, self.shear, cage)
        yield ("anchorage.",), self._anchorages
        yield ("layout.",), lambda: tendon_checks(state)
        yield ("layout.",), self._bar_layout
        if not state.bridge:
            yield ("deflection.",), lambda: (self.deflections.after_finishes(),)
        yield ("durability.",), lambda: (strength_check(state.model, state.member.x),)

    @property
    def cracked(self) -> dict[str, CrackedSection]:
        return self.service.lasting

    @cached_property
    def shear(self) -> Shear:
        return Shear(self.state, self.bending, self.stage_bending)

    def material_values(self) -> Iterator[Formula]:
        state, grade, cables = self.state, self.state.concrete, self.state.member.cables
        yield Formula(
            "fcd", float(state.design_strength(grade.strength)), STRESS, meaning="Design compressive strength"
        )
        yield Formula(
            "fctd", design_tensile(grade.tensile, state.parameters), STRESS, meaning="Design tensile strength"
        )
        yield Formula("h0", state.ageing.notional_size, LENGTH, meaning="Notional size")
        yield Formula(
            "φ", 1 / state.creep_ratio - 1, NUMBER, meaning="Final creep coefficient from the first stressing"
        )
        for index, tendon in enumerate(state.model.tendons):
            row = int(np.argmax(cables.owner == index))
            if tendon.pretensioned:
                yield from self._strand_lengths(row)
            elif tendon.friction:
                meaning = titled("Unintended angle", tendon.name)
                yield Formula("k", tendon.length_loss / tendon.friction, PER_LENGTH, meaning=meaning)

    def assumptions(self) -> Iterator[str]:
        yield (
            "EN 1992-1-1:2004 is applied with the parameters listed, which are the recommended values"
            " unless changed; loads combine by (6.10) of EN 1990."
        )
        yield (
            "The rules of EN 1992-1-1 were read in its text by a model. Those of EN 1990 and EN 1992-2 were "
            "not: each check and each parameter says where it comes from."
        )
        yield (
            "Prestress and permanent loads act on the net section, and variable loads on the section "
            "homogenised with Ep/Ecm."
        )
        yield (
            "Service stresses are checked with Pk,sup when service begins and Pk,inf after all "
            "losses; the ultimate state takes Pm with γP = 1."
        )
        yield (
            "A section that the characteristic combination takes beyond fctm is cracked under all "
            "combinations. Its concrete is checked at Ecm; its steel, cracks and deflection at the "
            "long-term modulus, with no tension stiffening in the deflection."
        )
        yield "Ducts are empty during construction and grouted in service."

    def warnings(self) -> Iterator[str]:
        model = self.state.model
        if model.concrete.shrinkage is not None:
            yield (
                "The shrinkage strain given is BPEL's and is not used: Eurocode 2 finds its own from "
                "the humidity, the cement and the section."
            )
        if self.state.bridge and model.beam.use != "road bridge":
            yield "The beam carries a code's road traffic, so it is checked as a road bridge."
        if model.beam.exposure in ("X0", "XC1") and model.concrete.humidity >= 70:
            yield "Indoors the humidity is often about 50 %, which adds to the losses and the deflections."
        if any(tendon.fpk < 1.1 * tendon.proof_stress for tendon in model.tendons):
            yield "A tendon breaks at less than 1.1 times its proof stress: 3.3.4 asks for more ductility."
        if any(item.system in ("A", "Bc") for item in model.traffic):
            yield "Systems A and Bc are not Eurocode loads: their nominal values are taken as characteristic."
        if self.state.bridge and self.state.parameters.alpha_cc > 0.85:
            yield (
                "EN 1992-2 recommends αcc = 0.85 for bridges: check the national annex and set the parameter."
            )
        if self.state.bridge and self.state.parameters.structural_class == 4:
            yield "Covers are for structural class S4 and 50 years; a life of 100 years adds two classes."
        unsorted = [load for load in model.loads if load.case == "variable" and load.gradient is None]
        if not self.state.bridge and any(
            not load.category and None in (load.psi0, load.psi1, load.psi2) for load in unsorted
        ):
            yield (
                "A variable load with no category takes the ψ factors of offices, which are too low for "
                "storage or crowds."
            )

    @cached_property
    def _fatigue_checks(self) -> list[Check]:
        return list(fatigue_checks(self.state)) if self._fatigue else []

    @cached_property
    def _crack_checks(self) -> list[Check]:
        return list(self.service.crack_checks())

    @property
    def _relieved(self) -> list[Check]:
        """The checks that more bars can mend."""
        checks = (*self._crack_checks, *self._fatigue_checks)
        return [check for check in checks if check.id.endswith((".bars", ".width", ".tendons"))]

    def _resistance(self) -> Iterator[Finding]:
        state, bending = self.state, self.bending.summary
        checks = [
            shifted_check(state, self.shear, self.cage, bending),
            *brittle_checks(state, self.shear, bending),
        ]
        yield from checks
        others = [(check.title, as_bending(check)) for check in checks]
        gamma, clause = state.parameters.gamma_steel, self.ultimate.clause
        yield from resistance_findings(
            state, self.cage, self.bending, self.stage_bending, gamma, clause, others, "fyk"
        )

    def _anchorages(self) -> Iterator[Finding]:
        plates = clusters(self.state.member)
        yield from anchorage_findings(self.state, self.cage, plates)
        yield from spreading_findings(self.state, self.cage, plates)

    def _bar_layout(self) -> Iterator[Check]:
        member, parameters = self.state.member, self.state.parameters
        yield from bar_layout_checks(
            member, self.cage, "EN 1992-1-1, 4.4.1 and 8.3", bond_allowance(parameters)
        )
        yield from bar_spacing_checks(self.cage, member.stations, parameters.aggregate)
        diameters = column([layer.diameter for layer in member.model.bars])
        cover = np.maximum(diameters + bond_allowance(parameters), durable_cover(member.model, parameters))
        yield from layer_checks(member, "EN 1992-1-1, 4.4.1 and 8.2", cover, parameters.aggregate)

    def _strand_lengths(self, row: int) -> Iterator[Formula]:
        state, cables = self.state, self.state.member.cables
        tendon, length = cables.items[row].tendon, float(state.prestress.transfer_length[row, 0])
        rise = (
            tendon.proof_stress / state.parameters.gamma_steel
            - state.prestress.final[row, cables.present[row]].min()
        )
        for symbol, value, what in (
            ("lpt", length, "Transmission length"),
            (
                "ldisp",
                np.hypot(length, (state.member.outline.top - cables.z[row]).max()),
                "Dispersion length",
            ),
            ("lbpd", LONG_TRANSFER * length + rise / self.ultimate.strand_gain[row, 0], "Anchorage length"),
        ):
            yield Formula(symbol, float(value), LENGTH, meaning=titled(what, tendon.name))
