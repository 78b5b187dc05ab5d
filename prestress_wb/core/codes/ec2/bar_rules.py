"""Eurocode 2's cover, bends, anchorages and laps (EN 1992-1-1, 4.4.1 and 8.3 to 8.7)."""

from __future__ import annotations

from prestress_wb.core.codes.ec2.bond import bar_anchorage
from prestress_wb.core.codes.ec2.concrete import mean_tensile
from prestress_wb.core.codes.ec2.durability import coarse_allowance, durability_cover
from prestress_wb.core.codes.ec2.parameters import Parameters
from prestress_wb.core.model import Model
from prestress_wb.core.reinforcement.requirements import BarRules

_LARGEST_LINK = 20


def bond_allowance(parameters: Parameters) -> float:
    """The nominal cover for bond, less the bar's diameter."""
    return parameters.cover_deviation + coarse_allowance(parameters)


def durable_cover(model: Model, parameters: Parameters) -> float:
    """The nominal cover to bars for the exposure, and no less than the beam's own."""
    least = durability_cover(model.beam, parameters, prestressing=False)
    return max(least + parameters.cover_deviation, model.beam.cover)


def bar_rules(model: Model, parameters: Parameters) -> BarRules:
    """All bars may be lapped in one section. No credit is taken for confinement or for a loop, and straight
    bars are given the lengths that they would need near the top."""
    fyk, fctm, sizes = model.detailing.fyk, mean_tensile(model.concrete.fck), model.detailing.diameters
    thickest = max(sizes)
    good, poor = (
        bar_anchorage(thickest, fyk, fctm, parameters, good=good) / thickest for good in (True, False)
    )
    # The thickest bar lies behind a link, which may be the thinnest.
    bond = max(min(max(sizes), _LARGEST_LINK), max(sizes) - min(sizes)) + bond_allowance(parameters)
    return BarRules(
        cover=max(bond, durable_cover(model, parameters)),
        link_mandrel=4,
        mandrel=7,
        hook=max(10, 70 / min(sizes)),
        anchorage=poor,
        loop_anchorage=good,
        lap=1.5 * poor,
        thin_link=16,
    )
