"""Time-dependent losses by EN 1992-1-1 (5.46)."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from prestress_wb.core.arrays import Array
from prestress_wb.core.check import Formula
from prestress_wb.core.codes.common import losses
from prestress_wb.core.codes.common.bed import LIFE_HOURS
from prestress_wb.core.codes.ec2.bond import strand_lies_well, transmission_length
from prestress_wb.core.codes.ec2.time_laws import non_linear_creep, relaxation, relaxation_class
from prestress_wb.core.mechanics.actions import FOR_EVER
from prestress_wb.core.mechanics.biaxial import beside_cables
from prestress_wb.core.mechanics.cables import column
from prestress_wb.core.mechanics.prestress import pull
from prestress_wb.core.model.units import NUMBER, STRESS

if TYPE_CHECKING:
    from prestress_wb.core.codes.ec2.state import State


class Losses(losses.Losses):
    linear_transfer = True

    def __init__(self, state: State, *, long_bed: bool = False) -> None:
        super().__init__(state, long_bed=long_bed)
        self._ageing, self._parameters = state.ageing, state.parameters
        self._classes = column([relaxation_class(cable.tendon) for cable in state.member.cables.items])

    def _relaxation(self, stress: Array, hours: Array | float) -> Array:
        return relaxation(stress, self._breaking, self._rho, self._classes, hours)

    def _waiting(self, stress: Array) -> Array:
        return self._modulus * self._ageing.shrinkage(self._member.ages) + self._relaxation(
            stress, self._bed_hours
        )

    def _transfer_length(self, stress: Array, *, released: bool) -> Array:
        """The stress just after release is taken where the strand has fully anchored."""
        member, cables = self._member, self._member.cables
        lengths = np.zeros(cables.area.shape)
        for row in np.flatnonzero(cables.pretensioned):
            station = np.argmax(self._bond[row]) if released else 0
            tensile = self._state.concrete_at(member.ages[row, 0]).tensile
            lengths[row] = transmission_length(
                cables.items[row].tendon,
                stress[row, station],
                tensile,
                self._parameters,
                good=strand_lies_well(member, row),
            )
        return lengths

    def _delayed(self, initial: Array, peak: Array) -> losses.Delayed:
        """Quasi-permanent variable loads, which would lessen the creep, are not counted on."""
        member, ageing = self._member, self._ageing
        lasting = np.maximum(self._beside(initial, FOR_EVER), 0)
        creep = ageing.creep(member.ages) * non_linear_creep(
            peak / self._strength, self._parameters.lasting_compression
        )
        modular = self._modulus / self._state.concrete.modulus
        # Ap/Ac (1 + Ac zcp²/Ic) is the stress that a unit stress in every tendon gives the concrete.
        tendons = pull(member, self._bond, restrained=False)
        unit = np.maximum(beside_cables(member, tendons.forces, tendons.primary), 0)
        eased = 1 + modular * unit * (1 + 0.8 * creep)
        loaded = initial - np.minimum(self._later_loads, 0)
        relaxed = self._relaxation(loaded, LIFE_HOURS) - self._relaxation(loaded, self._bed_hours)
        strain = ageing.shrinkage(FOR_EVER) - ageing.shrinkage(member.ages)
        delayed = {
            "Shrinkage": self._modulus * strain / eased,
            "Creep": modular * creep * lasting / eased,
            "Relaxation": 0.8 * relaxed / eased,
        }
        steps = (
            Formula("εcs", strain, NUMBER, meaning="Shrinkage after stressing"),
            Formula("φ", creep, NUMBER, meaning="Final creep coefficient, raised if the stress is high"),
            Formula("Δσpr", relaxed, STRESS, meaning="Relaxation to 500 000 hours"),
            Formula("σc", lasting, STRESS, meaning="Lasting stress in the concrete beside the tendon"),
            Formula(
                "α",
                modular,
                NUMBER,
                "Ep / Ecm",
                {"Ep": self._modulus, "Ecm": self._state.concrete.modulus},
                "Modular ratio",
            ),
            Formula("a", unit, NUMBER, meaning="Ap / Ac (1 + Ac zcp² / Ic), for all the tendons"),
        )
        values = {"Ep": self._modulus, **{step.symbol: step.result for step in steps}}
        expression = "(εcs * Ep + 0.8 * Δσpr + α * φ * σc) / (1 + α * a * (1 + 0.8 * φ))"
        return delayed, (
            *steps,
            Formula("Δσp", sum(delayed.values()), STRESS, expression, values, "Delayed losses (5.46)"),
        )
