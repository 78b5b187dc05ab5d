"""BPEL's factors on loads."""

from __future__ import annotations

from functools import partial

from prestress_wb.core.codes.bpel.parameters import Parameters
from prestress_wb.core.codes.common import combinations
from prestress_wb.core.mechanics.actions import Factors
from prestress_wb.core.model import Traffic
from prestress_wb.core.model.loads import Factored

_FLOORS = ("offices", "dwellings", "congregation", "shopping", "storage", "light vehicles", "heavy vehicles")


def psi(load: Factored, parameters: Parameters) -> combinations.Psi:
    """With no category: the usual ψ0 of buildings with the ψ1 and ψ2 of road bridges.

    A floor takes the greater of EN 1990's factors and the French ones, which are only recalled.
    """
    usual = combinations.Psi(0.77, 0.6, 0.0)
    if load.category:
        usual = combinations.CATEGORIES[load.category]
    if load.category in _FLOORS:
        french = parameters.floor_psi0, parameters.floor_psi1, parameters.floor_psi2
        usual = combinations.Psi(*map(max, usual, french))
    return combinations.psi_of(load, usual)


def _is_nominal(load: Factored) -> bool:
    return isinstance(load, Traffic) and load.system in ("A", "Bc")


def service_factors(parameters: Parameters) -> dict[str, Factors]:
    return combinations.service_factors(
        partial(psi, parameters=parameters), lambda load: parameters.road_service if _is_nominal(load) else 1
    )


def ultimate_factors(parameters: Parameters) -> Factors:
    return combinations.ultimate_factors(
        partial(psi, parameters=parameters),
        parameters.gamma_permanent,
        lambda _: (parameters.gamma_variable, parameters.gamma_accompanying),
        lambda load: parameters.road_ultimate if _is_nominal(load) else 1,
    )
