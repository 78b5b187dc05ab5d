"""The form of the load combinations, which the codes share."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple, TypeAlias

from prestress_wb.core.mechanics.actions import Factors
from prestress_wb.core.model import Load
from prestress_wb.core.model.loads import Factored


class Psi(NamedTuple):
    combination: float
    frequent: float
    quasi_permanent: float


CATEGORIES = {
    "dwellings": Psi(0.7, 0.5, 0.3),
    "offices": Psi(0.7, 0.5, 0.3),
    "congregation": Psi(0.7, 0.7, 0.6),
    "shopping": Psi(0.7, 0.7, 0.6),
    "storage": Psi(1.0, 0.9, 0.8),
    "light vehicles": Psi(0.7, 0.7, 0.6),
    "heavy vehicles": Psi(0.7, 0.5, 0.3),
    "roof": Psi(0.0, 0.0, 0.0),
    "snow": Psi(0.5, 0.2, 0.0),
    "snow above 1000 m": Psi(0.7, 0.5, 0.2),
    "wind": Psi(0.6, 0.2, 0.0),
    "temperature": Psi(0.6, 0.5, 0.0),
    "bridge axles": Psi(0.75, 0.75, 0.0),
    "bridge lane": Psi(0.4, 0.4, 0.0),
    "bridge temperature": Psi(0.6, 0.6, 0.5),
}
"""The recommended values of EN 1990, tables A1.1 and A2.1."""

_Scale: TypeAlias = Callable[[Factored], float]


def psi_of(load: Factored, usual: Psi) -> Psi:
    """The load's own values, or else the usual ones. ψ1 is never less than ψ2."""
    given = load.psi0, load.psi1, load.psi2
    first, second, third = (other if own is None else own for own, other in zip(given, usual, strict=True))
    return Psi(first, max(second, third), third)


def service_factors(psi: Callable[[Factored], Psi], scale: _Scale = lambda _: 1) -> dict[str, Factors]:
    """`scale` turns a load as given into its characteristic value."""

    def lasting(load: Factored) -> float:
        return psi(load).quasi_permanent * scale(load)

    return {
        "rare": Factors(lambda _: 1.0, scale, lambda load: psi(load).combination * scale(load)),
        "frequent": Factors(lambda _: 1.0, lambda load: psi(load).frequent * scale(load), lasting),
        "quasi_permanent": Factors(lambda _: 1.0, lasting, lasting),
    }


def ultimate_factors(
    psi: Callable[[Factored], Psi],
    permanent: float,
    variable: Callable[[Factored], tuple[float, float]],
    scale: _Scale = lambda _: 1,
) -> Factors:
    """`variable` gives a load's partial factor when it leads and when it accompanies."""

    def accompanying(load: Factored) -> float:
        # Loads on site all act at once.
        share = 1.0 if isinstance(load, Load) and load.case == "construction" else psi(load).combination
        return (load.gamma or variable(load)[1]) * share * scale(load)

    return Factors(
        lambda part: part.gamma or permanent,
        lambda load: (load.gamma or variable(load)[0]) * scale(load),
        accompanying,
    )
