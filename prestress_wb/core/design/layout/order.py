"""An order of stressing that the beam can stand."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from prestress_wb.core.analysis import analyse
from prestress_wb.core.check import PASS_LIMIT
from prestress_wb.core.model import Model, Tendon
from prestress_wb.core.results import Results


def in_sound_order(model: Model) -> Model:
    """The same tendons: as listed, then balanced one by one, then in pairs on two jacks, then all at once."""
    results = _stresses(model)
    if _worst_step(results) <= PASS_LIMIT:
        return model
    singly = [[index] for index in range(len(model.tendons))]
    best = model
    least = _worst_step(results)
    every = list(range(len(model.tendons)))
    pairs = [every[start : start + 2] for start in every[::2]]
    for groups in (singly, _mirrored(results), pairs, [every]):
        trial = replace(model, tendons=_balanced(results, groups))
        if (used := _worst_step(_stresses(trial))) < least:
            best = trial
            least = used
        if least <= PASS_LIMIT:
            break
    return best


def _stresses(model: Model) -> Results:
    return analyse(model, only=("stress.",))


def _worst_step(results: Results) -> float:
    return max((check.worst or 0 for check in results.checks if "_in_turn." in check.id), default=0.0)


def _mirrored(results: Results) -> list[list[int]]:
    """Tendons at the same level all along."""
    cables = results.member.cables
    groups: dict[bytes, list[int]] = {}
    for index in range(len(results.model.tendons)):
        groups.setdefault(cables.z[cables.owner == index].round().tobytes(), []).append(index)
    return list(groups.values())


def _balanced(results: Results, groups: list[list[int]]) -> tuple[Tendon, ...]:
    """Each step takes the group that keeps the prestress nearest to its final line."""
    cables = results.member.cables
    gross = results.member.sections.gross
    force = cables.area * cables.present
    final = (force * cables.z).sum(axis=0) / np.maximum(force.sum(axis=0), 1)
    offsets = np.array(
        [
            force * (cables.z - final) / np.sqrt(gross.inertia),
            force * (cables.y - gross.centroid_y) / np.sqrt(gross.lateral_inertia),
        ]
    )
    left = [(group, offsets[:, np.isin(cables.owner, group)].sum(axis=1)) for group in groups]
    so_far = np.zeros((2, len(final)))
    tendons = []
    while left:
        strays = [round(float(np.abs(so_far + offset).sum(axis=0).max()), 6) for _, offset in left]
        group, offset = left.pop(strays.index(min(strays)))
        so_far += offset
        tendons += [replace(results.model.tendons[index], with_previous=index != group[0]) for index in group]
    return tuple(tendons)
