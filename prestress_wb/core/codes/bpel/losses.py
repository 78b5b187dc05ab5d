"""What BPEL says of shrinkage, creep, relaxation and the release of strands."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from prestress_wb.core.arrays import Array
from prestress_wb.core.check import Formula
from prestress_wb.core.codes.bpel.phases import Strand, losses_by_phases
from prestress_wb.core.codes.bpel.time_laws import final_relaxation, relaxation, relaxation_threshold
from prestress_wb.core.codes.common import losses
from prestress_wb.core.codes.common.bed import LIFE_HOURS
from prestress_wb.core.mechanics.actions import FOR_EVER
from prestress_wb.core.mechanics.cables import column
from prestress_wb.core.model.units import STRESS

if TYPE_CHECKING:
    from prestress_wb.core.codes.bpel.state import State

HIGHEST_RELEASE = 0.66
"""The concrete's stress beside the strands at release, over fcj, beyond which the elastic loss is unknown."""


class Losses(losses.Losses):
    linear_transfer = False

    def __init__(self, state: State, *, long_bed: bool = False) -> None:
        super().__init__(state, long_bed=long_bed)
        self._ageing, self._parameters = state.ageing, state.parameters

    def _waiting(self, stress: Array) -> Array:
        shrinkage = self._modulus * self._ageing.shrinkage * self._ageing.spent(self._member.ages)
        return np.asarray(shrinkage + relaxation(stress, self._breaking, self._rho, self._bed_hours))

    def _transfer_length(self, stress: Array, *, released: bool) -> Array:
        """lsn, from the stress just before release and the concrete's strength then."""
        if not released:
            cables = self._member.cables
            wire = column([cable.tendon.form != "strand" for cable in cables.items])
            conventional = self._parameters.transfer_diameters * cables.diameter * (1 + wire / 3)
            mean_strength = np.clip(1.25 * self._strength, 25, 40)
            self._length = stress[:, :1] / self._breaking / 0.85 * (conventional + 20 * (40 - mean_strength))
        return np.asarray(self._length)

    def _inelastic(self, concrete: Array) -> Array:
        overstress = np.clip(concrete / self._strength, 0.5, HIGHEST_RELEASE) - 0.5
        return np.asarray(1 + 4 * overstress**self._parameters.release_exponent)

    def _delayed(self, initial: Array, peak: Array) -> losses.Delayed:
        member, parameters, strands = self._member, self._parameters, self._member.cables.pretensioned
        left = self._ageing.shrinkage * (1 - self._ageing.spent(member.ages))
        shrinkage = self._modulus * left + 0 * initial
        pure = final_relaxation(initial, self._breaking, self._rho, parameters.mu0_other)
        if strands.any():
            life, bed = (
                relaxation(np.maximum(initial, 0), self._breaking, self._rho, hours)
                for hours in (LIFE_HOURS, self._bed_hours)
            )
            pure = np.where(strands, life - bed, pure)
        relaxed = parameters.relaxation_share * pure
        fixed = initial - self._later_loads - shrinkage - relaxed
        rate = parameters.creep * self._modulus / self._concrete_modulus
        creep = losses.fixed_point(
            lambda trial: rate * np.maximum(peak + self._beside(fixed - trial, FOR_EVER), 0), 0 * initial
        )
        delayed = {"Shrinkage": shrinkage, "Creep": creep, "Relaxation": relaxed}
        by_phases = strands & (parameters.pretension_losses == "phases")
        if by_phases.any():
            steel = Strand(self._modulus, self._breaking, self._rho, self._bed_hours, member.ages)
            phased = losses_by_phases(
                initial, steel, self._phase_starts(), self._beside, self._ageing, self._state.concrete.modulus
            )
            for name, values in zip(delayed, phased, strict=True):
                delayed[name] = np.where(strands, values, delayed[name])
        shown, ages = np.where(by_phases, np.nan, 1), member.ages
        steel_values: dict[str, Array | float] = {
            "k": parameters.relaxation_share,
            "ρ": self._rho,
            "σpi": initial,
            "fpr": self._breaking,
            "μ0": relaxation_threshold(self._rho, parameters.mu0_other),
        }
        lasting = self._beside(fixed - creep, FOR_EVER)
        return delayed, (
            Formula("σpi", initial, STRESS, meaning="Initial stress"),
            Formula(
                "Δσr",
                shown * shrinkage,
                STRESS,
                "Ep * εr * (1 - t / (t + 0.9 * rm))",
                {
                    "Ep": self._modulus,
                    "εr": self._ageing.shrinkage,
                    "t": ages,
                    "rm": 10 * self._ageing.mean_radius,
                },
                "Shrinkage after the stressing age t, with rm in mm",
            ),
            Formula(
                "σM", shown * peak, STRESS, meaning="Highest lasting stress in the concrete beside the tendon"
            ),
            Formula("σb", shown * lasting, STRESS, meaning="Its final value"),
            Formula(
                "Δσfl",
                shown * rate * np.maximum(peak + lasting, 0),
                STRESS,
                "k * max(σb + σM, 0) * Ep / Eij",
                {
                    "k": parameters.creep,
                    "σb": lasting,
                    "σM": peak,
                    "Ep": self._modulus,
                    "Eij": self._concrete_modulus,
                },
                "Creep",
            ),
            Formula(
                "Δσρ",
                np.where(strands, np.nan, relaxed),
                STRESS,
                "k * 0.06 * ρ * max(σpi / fpr - μ0, 0) * σpi",
                steel_values,
                "Relaxation, with ρ at 1000 hours in %",
            ),
        )

    def _phase_starts(self) -> list[tuple[float, float]]:
        """When each phase starts, and the age whose weight is in place during it."""
        model = self._member.model
        first, service = min(model.stressing_ages), model.concrete.service_age
        arrivals = {part.age for part in self._actions.permanent if part.age > first} | set(
            model.stressing_ages
        )
        last = max([service, *(age for age in arrivals if age < FOR_EVER)])
        return [(min(age, last), age) for age in sorted(arrivals)]
