"""The factors of EN 1990, read from the moments of a simple span."""

import numpy as np
import pytest

from prestress_wb.core.codes.common import combinations
from prestress_wb.core.codes.ec2.combinations import service_factors, ultimate_factors
from prestress_wb.core.model import Load, Traffic
from tests.core.eurocode.worked import L, agree, national, run, same

PSI = {
    "dwellings": (0.7, 0.5, 0.3), "offices": (0.7, 0.5, 0.3), "congregation": (0.7, 0.7, 0.6),
    "shopping": (0.7, 0.7, 0.6), "storage": (1, 0.9, 0.8), "light vehicles": (0.7, 0.7, 0.6),
    "heavy vehicles": (0.7, 0.5, 0.3), "roof": (0, 0, 0), "snow": (0.5, 0.2, 0),
    "snow above 1000 m": (0.7, 0.5, 0.2), "wind": (0.6, 0.2, 0), "temperature": (0.6, 0.5, 0),
    "bridge axles": (0.75, 0.75, 0), "bridge lane": (0.4, 0.4, 0), "bridge temperature": (0.6, 0.6, 0.5),
}  # fmt: skip
FACTORS = national(gamma_permanent=1.25, gamma_variable=1.6, gamma_traffic=1.4)


def variable(**fields):
    return Load(case="variable", **fields)


def found(service, ultimate, load):
    """Leading then accompanying: characteristic, frequent, quasi-permanent and ultimate."""
    return [factor(load) for each in (*service.values(), ultimate) for factor in tuple(each)[1:3]]


@pytest.mark.parametrize(
    ("load", "bridge", "psi", "gamma"),
    [
        *((variable(uniform=1, category=name), False, psi, 1.6) for name, psi in PSI.items()),
        (variable(uniform=1), False, PSI["offices"], 1.6),
        (variable(uniform=1), True, PSI["bridge axles"], 1.6),
        (variable(uniform=1, category="bridge lane"), True, PSI["bridge lane"], 1.4),
        (variable(uniform=1, category="bridge axles"), True, PSI["bridge axles"], 1.4),
        (variable(gradient=5), False, PSI["temperature"], 1.6),
        (variable(gradient=5), True, PSI["bridge temperature"], 1.6),
        (Traffic(axles=(1e3,)), False, PSI["heavy vehicles"], 1.6),
        (Traffic(axles=(1e3,)), True, PSI["bridge axles"], 1.4),
        (Traffic(lane=3), True, PSI["bridge lane"], 1.4),
        (variable(uniform=1, psi0=0, psi2=0.65, gamma=1.9), False, (0, 0.65, 0.65), 1.9),
    ],
)
def test_the_factors_of_each_kind_of_load(load, bridge, psi, gamma):
    factors = service_factors(bridge=bridge), ultimate_factors(FACTORS, bridge=bridge)
    assert found(*factors, load) == same([1, psi[0], psi[1], psi[2], psi[2], psi[2], gamma, gamma * psi[0]])


def test_a_scale_turns_a_nominal_load_into_a_characteristic_one():
    def psi(_):
        return combinations.Psi(0.7, 0.5, 0.3)

    service = combinations.service_factors(psi, lambda _: 1.2)
    ultimate = combinations.ultimate_factors(psi, 1.35, lambda _: (1.5, 1.3), lambda _: 1.2)
    assert found(service, ultimate, variable(uniform=1)) == same(
        1.2 * np.array([1, 0.7, 0.5, 0.3, 0.3, 0.3, 1.5, 0.91])
    )
    assert found(service, ultimate, Load(case="construction", uniform=1))[-2:] == same([1.8, 1.56])


def test_actions_lead_in_turn_over_the_permanent_loads():
    loads = [
        Load(uniform=7),
        Load(uniform=2, gamma=1.8),
        variable(uniform=5, action="floor", category="shopping"),
        variable(uniform=4, action="snow", category="snow above 1000 m"),
    ]
    results = run("durability.", loads=loads, parameters=FACTORS)
    unit = results.x * (L - results.x) / 2
    for id, load in (
        ("rare", 5 + 0.7 * 4),
        ("frequent", 0.6 * 5 + 0.5 * 4),
        ("quasi_permanent", 0.6 * 5 + 0.2 * 4),
    ):
        agree(results.situations[id].loads.total.moment[:2], np.outer([9 + load, 9], unit), abs=1e-2)
    agree(results.ultimate_moment.moment, np.outer([1.25 * 7 + 1.8 * 2 + 1.6 * 7.8, 9], unit), abs=1e-2)
