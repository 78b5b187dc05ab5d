"""A beam under Eurocode 2: the code's answers to what the common state asks."""

from __future__ import annotations

from functools import cached_property
from typing import ClassVar

import numpy as np

from prestress_wb.core.arrays import Array, ratio, running_integral
from prestress_wb.core.check import Formula
from prestress_wb.core.codes.common import state
from prestress_wb.core.codes.common.stresses import share_of
from prestress_wb.core.codes.ec2 import bond, combinations, durability
from prestress_wb.core.codes.ec2.concrete import concrete_at
from prestress_wb.core.codes.ec2.losses import Losses
from prestress_wb.core.codes.ec2.parameters import Parameters
from prestress_wb.core.codes.ec2.time_laws import Ageing, non_linear_creep, relaxation_at_1000_hours
from prestress_wb.core.errors import InputError
from prestress_wb.core.mechanics.actions import FOR_EVER
from prestress_wb.core.mechanics.cables import column
from prestress_wb.core.mechanics.member import Member
from prestress_wb.core.mechanics.prestress import Prestress
from prestress_wb.core.mechanics.situation import Grade, StressLimits
from prestress_wb.core.model import Bars, Concrete, Tendon, Topping

STRAND_MODULUS, WIRE_MODULUS = 195_000.0, 205_000.0


class State(state.State):
    force_names = "Pk,sup", "Pk,inf", "Pm"
    concrete_symbols = "fck", "fctm", "Ecm"
    service_titles: ClassVar[dict[str, str]] = {
        "rare": "characteristic combination",
        "frequent": "frequent combination",
        "quasi_permanent": "quasi-permanent combination",
    }
    parameters: Parameters

    def __init__(self, member: Member, parameters: Parameters) -> None:
        model, self.parameters = member.model, parameters
        self.bridge = model.road_bridge
        self.service_factors = combinations.service_factors(bridge=self.bridge)
        self.ultimate_factors = combinations.ultimate_factors(parameters, bridge=self.bridge)
        volume, surface = running_integral(
            np.array([member.sections.gross.area, member.outline.perimeter]), member.x
        )[:, -1]
        self.ageing = Ageing(model.concrete, 2 * volume / surface)
        self.creep_ratio = 1 / (1 + float(self.ageing.creep(min(model.stressing_ages))))
        super().__init__(member)

    def concrete_at(self, age: float) -> Grade:
        return concrete_at(self.model.concrete, age)

    def topping_at(self, topping: Topping, age: float) -> Grade:
        if age - topping.age <= 3:
            raise InputError(
                "is loaded within 3 days, when Eurocode 2 gives it no strength", "topping", "age"
            )
        return concrete_at(Concrete(fck=topping.fck, cement=self.model.concrete.cement), age - topping.age)

    def design_strength(self, fck: Array | float) -> Array:
        """fcd (3.15)."""
        return np.asarray(self.parameters.alpha_cc * fck / self.parameters.gamma_concrete)

    @property
    def bar_strength(self) -> float:
        """fyd of the placed bars."""
        return self.model.detailing.fyk / self.parameters.gamma_steel

    @property
    def gamma_shrinkage(self) -> float:
        """γSH (2.4.2.1)."""
        return 1.0

    def relaxation(self, tendon: Tendon) -> float:
        return relaxation_at_1000_hours(tendon)

    @cached_property
    def creep_growth(self) -> float:
        """By (3.7), at the highest quasi-permanent compression."""
        stress = np.maximum(*self.situations["quasi_permanent"].fibres(1)).max()
        return float(non_linear_creep(stress / self.concrete.strength, self.parameters.lasting_compression))

    def shrinkage_after(self, age: float) -> float:
        return float(self.ageing.shrinkage(FOR_EVER) - self.ageing.shrinkage(age))

    def steel_modulus(self, tendon: Tendon) -> float:
        return tendon.modulus or (STRAND_MODULUS if tendon.form == "strand" else WIRE_MODULUS)

    def jacking_shares(self, tendon: Tendon) -> tuple[float, float]:
        return self.parameters.jacking_breaking, self.parameters.jacking_proof

    def bar_anchorage(self, layer: Bars, tensile: float) -> float:
        outline, at = self.member.outline, self.member.stations.nearest(sum(self.model.extent(layer)) / 2)
        good = bond.lies_well(layer.z - outline.bottom[at], outline.height[at])
        return bond.bar_anchorage(layer.diameter, layer.fyk, tensile, self.parameters, good=good)

    def compression_limit(self, combination: str, strength: float) -> Formula:
        """In service the code limits it only against chlorides and frost (7.2). Elsewhere the limits are
        those of the analysis: the concrete must stay whole, and its creep must be known."""
        parameters = self.parameters
        share = parameters.characteristic_compression if durability.limits_compression(self.model) else 1.0
        if combination == "quasi_permanent":
            share = min(share, parameters.highest_lasting_compression)
        elif combination not in self.service_titles:
            share = parameters.transfer_compression
        return share_of("σmax", share, "fck", strength, "Highest compression allowed")

    def stress_limits(self, combination: str, grade: Grade, age: float) -> StressLimits:
        beam, parameters, meaning = self.model.beam, self.parameters, "Lowest stress allowed"
        compression = self.compression_limit(combination, grade.strength)
        if combination == "construction" and self.model.tendons:
            return StressLimits(
                compression,
                share_of("σmin", -parameters.transfer_tension, "fctm", grade.tensile, meaning),
                None,
            )
        if combination != durability.decompression_combination(beam):
            return StressLimits(compression, None, None)
        return StressLimits(
            compression,
            None,
            share_of("σmin", 0, "", 0, meaning),
            durability.decompression_depth(self.model, parameters),
        )

    def _losses(self, *, long_bed: bool) -> Prestress:
        return Losses(self, long_bed=long_bed).prestress()

    def _characteristic(self, mean: Array, sign: int) -> Array:
        grouted = column([cable.tendon.kind == "post-tensioned" for cable in self.member.cables.items])
        return np.asarray(
            mean
            * (1 + sign * np.where(grouted, self.parameters.grouted_scatter, self.parameters.other_scatter))
        )

    def _loss_progress(self, age: float) -> Array:
        """The slower of creep and shrinkage."""
        ageing, stressed = self.ageing, self.member.ages
        final, now, then = (
            ageing.shrinkage(time) for time in (FOR_EVER, np.maximum(age, stressed), stressed)
        )
        return np.minimum(
            ageing.creep_progress(np.maximum(age - stressed, 0)), ratio(now - then, final - then)
        )
