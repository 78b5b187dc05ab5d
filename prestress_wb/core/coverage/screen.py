"""A quick criterion that rules a failure mode out, or shows that it is at stake."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from prestress_wb.core.arrays import Array
from prestress_wb.core.codes import parameters_of
from prestress_wb.core.codes.common.parameters import CommonParameters
from prestress_wb.core.results import Results


class Screen(NamedTuple):
    criterion: str
    """With its value for this beam."""
    at_stake: Array | np.bool_ | bool = False
    """The stations where the criterion is missed."""
    remedy: str = ""


def limits_of(results: Results) -> CommonParameters:
    """The adjustable limits of the screens."""
    parameters = parameters_of(results.model)
    assert isinstance(parameters, CommonParameters)
    return parameters


def design_tensile(results: Results, tensile: float) -> float:
    """From the mean tensile strength, as Eurocode 2 takes it."""
    return 0.7 * tensile / limits_of(results).gamma_concrete
