"""A beam under BPEL: the code's answers to what the common state asks."""

from __future__ import annotations

from typing import ClassVar

import numpy as np

from prestress_wb.core.arrays import Array
from prestress_wb.core.codes.bpel import combinations, limits, materials
from prestress_wb.core.codes.bpel.losses import Losses
from prestress_wb.core.codes.bpel.parameters import Parameters
from prestress_wb.core.codes.bpel.time_laws import Ageing
from prestress_wb.core.codes.common import state
from prestress_wb.core.mechanics.member import Member
from prestress_wb.core.mechanics.prestress import Prestress
from prestress_wb.core.mechanics.situation import Grade, StressLimits
from prestress_wb.core.model import Bars, Tendon, Topping


class State(state.State):
    force_names = "P1", "P2", "Pm"
    concrete_symbols = "fcj", "ftj", "Eij"
    service_titles: ClassVar[dict[str, str]] = {
        "rare": "rare combination",
        "frequent": "frequent combination",
        "quasi_permanent": "quasi-permanent combination",
    }
    parameters: Parameters

    def __init__(self, member: Member, parameters: Parameters) -> None:
        self.parameters, self.creep_ratio = parameters, materials.CREEP_RATIO
        self.service_factors = combinations.service_factors(parameters)
        self.ultimate_factors = combinations.ultimate_factors(parameters)
        self.ageing = Ageing.of(member)
        super().__init__(member)

    def concrete_at(self, age: float) -> Grade:
        return materials.concrete_at(self.model.concrete, age, self.parameters)

    def topping_at(self, topping: Topping, age: float) -> Grade:
        law = self.parameters.strength_law
        return materials.grade_of(materials.strength_at(topping.fck, age - topping.age, law))

    def shrinkage_after(self, age: float) -> float:
        return self.ageing.shrinkage * (1 - float(self.ageing.spent(age)))

    def steel_modulus(self, tendon: Tendon) -> float:
        return materials.steel_modulus(tendon, self.parameters)

    def jacking_shares(self, tendon: Tendon) -> tuple[float, float]:
        if tendon.form == "bar":
            return 0.70, 0.90
        return (0.85, 0.95) if tendon.pretensioned and self.parameters.factory else (0.80, 0.90)

    def bar_anchorage(self, layer: Bars, tensile: float) -> float:
        return materials.anchorage_length(
            layer.diameter, layer.fyk, tensile, self.parameters, ribbed=layer.ribbed
        )

    def stress_limits(self, combination: str, grade: Grade, age: float) -> StressLimits:
        return limits.stress_limits(
            self.model.beam.verification_class, combination, grade, age, self.parameters
        )

    def _losses(self, *, long_bed: bool) -> Prestress:
        return Losses(self, long_bed=long_bed).prestress()

    def _characteristic(self, mean: Array, sign: int) -> Array:
        """P1 = 1.02 P0 - 0.8 ΔP and P2 = 0.98 P0 - 1.2 ΔP."""
        if self.parameters.mean_prestress:
            return mean
        jacking = self.prestress.jacking
        return np.maximum(mean + sign * (0.02 * jacking + 0.2 * (jacking - mean)), 0)

    def _loss_progress(self, age: float) -> Array:
        """The delayed losses follow r(t) from each cable's stressing."""
        return self.parameters.early_losses * self.ageing.spent(np.maximum(age - self.member.ages, 0))
