"""Running a code's checks, family by family, and gathering the results."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cached_property

import numpy as np

from prestress_wb.core.check import FAMILIES, Check, Formula, in_order
from prestress_wb.core.codes.common import statements
from prestress_wb.core.codes.common.bending import UltimateBending
from prestress_wb.core.codes.common.cracked import CrackedSection
from prestress_wb.core.codes.common.deflection import Deflections
from prestress_wb.core.codes.common.hardware import hardware_checks
from prestress_wb.core.codes.common.limits_of_theory import theory_checks
from prestress_wb.core.codes.common.state import State
from prestress_wb.core.codes.common.steel import Finding
from prestress_wb.core.codes.common.ultimate import UltimateRules, bending_checks, ultimate_bending
from prestress_wb.core.reinforcement.bars import Formwork
from prestress_wb.core.reinforcement.cage import cage_of
from prestress_wb.core.reinforcement.requirements import BarRules
from prestress_wb.core.reinforcement.summary import Reinforcement
from prestress_wb.core.results import Bending, Results

Family = tuple[tuple[str, ...], Callable[[], Iterable[Finding]]]
"""The prefixes of the ids that it may give, and how to get its checks and what they ask of the bars."""


class Verification(ABC):
    def __init__(self, state: State, ultimate: UltimateRules, bars: BarRules, deflection_clause: str) -> None:
        self.cage = cage_of(state.model.reinforcement, Formwork.of(state.model, bars))
        self.state, self.ultimate, self._deflection_clause = state, ultimate, deflection_clause

    @abstractmethod
    def families(self) -> Iterable[Family]:
        """The code's own checks. Ultimate bending and deflection are added to them."""

    @property
    @abstractmethod
    def cracked(self) -> Mapping[str, CrackedSection]:
        """By situation, at the long-term modular ratio."""

    @abstractmethod
    def material_values(self) -> Iterable[Formula]: ...

    @abstractmethod
    def assumptions(self) -> Iterable[str]: ...

    @abstractmethod
    def warnings(self) -> Iterable[str]: ...

    @cached_property
    def bending(self) -> UltimateBending:
        return ultimate_bending(self.state, self.ultimate)

    @cached_property
    def stage_bending(self) -> list[UltimateBending]:
        return [ultimate_bending(self.state, self.ultimate, stage) for stage in self.state.stages]

    @cached_property
    def deflections(self) -> Deflections:
        return Deflections(self.state, self.cracked, self._deflection_clause)

    def results(self, only: tuple[str, ...]) -> Results:
        state, unknown = self.state, np.full((2, len(self.state.member.x)), np.nan)
        findings = list(self._findings(only))
        checks = [item for item in findings if isinstance(item, Check) and item.relevant]
        requirements = tuple(item for item in findings if not isinstance(item, Check))
        return Results(
            member=state.member,
            actions=state.actions,
            factors={**state.service_factors, "ultimate": state.ultimate_factors},
            prestress=state.prestress,
            situations=state.situations,
            bending=self.bending.summary if _wanted(("bending.",), only) else Bending(unknown, unknown),
            ultimate_moment=state.ultimate_moment,
            ultimate_shear=state.ultimate_shear,
            deflections=self.deflections.shapes if _wanted(("deflection.",), only) else {},
            reinforcement=Reinforcement(state.member, self.cage, requirements),
            checks=in_order(checks),
            materials=(*statements.concrete_values(state), *self.material_values()),
            warnings=(*state.model.remarks, *self.warnings(), *statements.warnings(state, checks)),
            assumptions=(*self.assumptions(), *statements.assumptions(state)),
            ultimate_section=self.bending if _wanted(("bending.",), only) else None,
        )

    def _findings(self, only: tuple[str, ...]) -> Iterator[Finding]:
        state = self.state
        families: list[Family] = [
            (("bending.",), lambda: bending_checks(state, self.ultimate, self.bending, self.stage_bending)),
            *self.families(),
            (("layout.",), lambda: hardware_checks(state.member, state.parameters)),
            (("deflection.",), lambda: self.deflections.checks()),
            (
                ("stress.", "bending.", "shear.", "layout.", "anchorage."),
                lambda: theory_checks(state.member, state.situations.values()),
            ),
        ]
        for prefixes, checks in families:
            if _wanted(prefixes, only):
                yield from (
                    item
                    for item in checks()
                    if not only or not isinstance(item, Check) or item.id.startswith(only)
                )
        for name in FAMILIES if only else ():
            if f"{name}." not in only:
                yield Check.not_made(
                    f"{name}.skipped", "Checks not asked for", "", state.member.x, "They were left out."
                )
                return


def _wanted(prefixes: tuple[str, ...], only: tuple[str, ...]) -> bool:
    return not only or any(word.startswith(prefixes) for word in only)
