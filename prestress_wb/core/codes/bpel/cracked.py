"""Class III: BPEL's limits on the cracked section."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from prestress_wb.core.arrays import Array
from prestress_wb.core.check import Check, Formula
from prestress_wb.core.codes.bpel.materials import CRACKED_RATIO, SHORT_TERM_RATIO
from prestress_wb.core.codes.bpel.parameters import Parameters
from prestress_wb.core.codes.bpel.state import State
from prestress_wb.core.codes.common.cracked import CrackedSection
from prestress_wb.core.mechanics.cables import column
from prestress_wb.core.model import Bars
from prestress_wb.core.model.units import STRESS

CLAUSE = "BPEL 91: class III, cracked section"
GROUTED_BOND = 0.5


def cracked_sections(state: State) -> dict[str, CrackedSection]:
    if state.model.beam.verification_class != 3:
        return {}
    return {
        situation.id: CrackedSection(state, situation, CRACKED_RATIO, GROUTED_BOND)
        for situation in (*state.situations.values(), *state.in_turn)
    }


def cracked_checks(section: CrackedSection, parameters: Parameters) -> Iterator[Check]:
    yield section.compression_check(CLAUSE)
    if section.situation.id != "quasi_permanent":
        if section.bar_areas.any():
            yield _bars(section, parameters)
        if section.bond.any():
            yield _tendons(section, parameters)


def _cracking_factor(layer: Bars) -> float:
    """η."""
    return 1.0 if not layer.ribbed else 1.3 if layer.diameter < 6 else 1.6


def _bars(section: CrackedSection, parameters: Parameters) -> Check:
    layers, situation = section.state.model.longitudinal_bars, section.situation
    applies = section.bar_areas > 0
    if situation.id == "frequent":
        low, high, _ = situation.cover_band
        applies = applies & (section.bar_levels >= low) & (section.bar_levels <= high)
        limit = Formula(
            "σs_max", parameters.frequent_bar_stress, STRESS, meaning="Limit in the cover section"
        )
    else:
        fe = section.flat(column([layer.fyk for layer in layers])[:, None])
        eta = section.flat(column([_cracking_factor(layer) for layer in layers])[:, None])
        first = parameters.rare_bar_stress
        second = parameters.rare_bar_factor
        tensile = situation.concrete.tensile
        values: dict[str, Array | float] = {"fe": fe, "η": eta, "k1": first, "k2": second, "ftj": tensile}
        bound = np.minimum(2 * fe / 3, np.minimum(first * eta, second * np.sqrt(eta * tensile)))
        limit = Formula(
            "σs_max", bound, STRESS, "min(2 * fe / 3, k1 * η, k2 * sqrt(η * ftj))", values, "Limit for bars"
        )
    names = [layer.name for layer in layers]
    return section.check(
        "bars",
        "Stress in the bars",
        CLAUSE,
        names,
        section.bar_stress(),
        limit,
        section.flat(applies[:, None]),
    )


def _tendons(section: CrackedSection, parameters: Parameters) -> Check:
    cables = section.state.member.cables
    bond, before = section.flat(section.bond[:, None]), section.flat(section.precompression)
    tension = section.flat(-section.stress(cables.z[:, None]))
    rise = bond * (SHORT_TERM_RATIO * before + CRACKED_RATIO * tension)
    values = {"kb": bond, "σb": before, "σt": tension}
    demand = Formula("Δσp", rise, STRESS, "kb * (5 * σb + 15 * σt)", values, "Rise of the tendon's stress")
    if section.situation.id == "frequent":
        bound = parameters.frequent_tendon_rise + 0 * cables.area
    else:
        bound = parameters.rare_tendon_rise * column([cable.tendon.fpk for cable in cables.items])
        bound = np.where(cables.pretensioned, np.minimum(bound, parameters.rare_bar_stress), bound)
    limit = Formula("Δσp_max", section.flat(bound[:, None]), STRESS, meaning="Limit on the rise")
    names = [cable.tendon.name for cable in cables.items]
    return section.check("tendons", "Rise of tendon stress", CLAUSE, names, demand, limit, bond > 0)
