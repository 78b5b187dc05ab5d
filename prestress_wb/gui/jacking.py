"""The jacking stress that a new tendon starts with."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from prestress_wb.core.check import PASS_LIMIT
from prestress_wb.core.errors import InputError
from prestress_wb.core.model import Model, Tendon

INITIAL_STRESS = "layout.initial_stress"
_STEP = 10
_MOST_TRIALS = 30


def safely_jacked(model: Model, tendon: Tendon) -> Tendon:
    """Eurocode 2 limits the stress after transfer too, which its greatest jacking stress often exceeds."""
    if model.ruling_code != "EC2":
        return tendon
    try:
        jacking, use = _trial(model, tendon)
        stress = _rounded_down(jacking)
        if use > PASS_LIMIT:
            # The losses are not in proportion to the stress, so the search starts a little above.
            stress = min(stress, _rounded_down(jacking / use) + 3 * _STEP)
        for _ in range(_MOST_TRIALS):
            candidate = replace(tendon, jacking_stress=stress)
            if _trial(model, candidate)[1] <= PASS_LIMIT:
                return candidate
            stress -= _STEP
    except InputError:
        pass  # The panel tells of it.
    return tendon


def _trial(model: Model, tendon: Tendon) -> tuple[float, float]:
    """The jacking stress of the added tendon, and the share of its limit that is left after transfer."""
    from prestress_wb.core.analysis import analyse  # Opening the workbench need not load the solvers.

    results = analyse(replace(model, tendons=(*model.tendons, tendon)), (INITIAL_STRESS,))
    own = results.member.cables.owner == len(model.tendons)
    check = results.check(INITIAL_STRESS)
    use = np.where(check.applies, np.divide(check.demand.result, check.limit.result), 0)
    return float(results.prestress.jacking[own].max()), float(np.nanmax(use[own]))


def _rounded_down(stress: float) -> float:
    return float(_STEP * math.floor(stress / _STEP + 1e-9))
