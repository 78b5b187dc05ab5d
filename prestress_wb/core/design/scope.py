"""What the design tools take from a model, and what they refuse."""

from __future__ import annotations

import math
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

from prestress_wb.core.analysis import analyse, reinforced
from prestress_wb.core.check import Check, Status
from prestress_wb.core.errors import InputError
from prestress_wb.core.message import Message
from prestress_wb.core.model import Model, Tendon
from prestress_wb.core.model.paths import Path
from prestress_wb.core.model.tendon import STRANDS
from prestress_wb.core.results import Results

SEARCHED = ("stress.", "layout.")
"""The families of checks that a layout must pass."""


def failures(results: Results) -> list[Check]:
    """Those that another layout could mend. The order of stressing is chosen once the layout is found."""
    return [
        check
        for check in results.checks
        if check.id.startswith(SEARCHED) and check.status is Status.FAIL
        if "_in_turn." not in check.id and not check.id.startswith("layout.layer_")
    ]


def require_concrete_beam(model: Model) -> None:
    if model.composite:
        raise InputError("the design tools do not cover steel-concrete composite girders", "section")
    for tendon in model.tendons:
        if tendon.external:
            raise InputError(
                "the design tools do not cover external tendons", f'tendon "{tendon.name}"', "kind"
            )


def with_tendons(model: Model, tendons: tuple[Tendon, ...]) -> Model:
    """New tendons in place of the old. Any placed bars are placed again, or dropped if they would clash.

    What a beam file spelt out for the first tendon counts as spelt out for each.
    """
    spelt = [key.removeprefix("tendon.1.") for key in model.given if key.startswith("tendon.1.")]
    given = {key for key in model.given if not key.startswith("tendon.")}
    given |= {
        f"tendon.{n}.{key}" for n in range(1, len(tendons) + 1) for key in spelt if not key.startswith("rows")
    }
    changed = replace(model, tendons=tendons, given=frozenset(given))
    if not model.reinforcement:
        return changed
    with suppress(InputError):
        placed = reinforced(changed)
        bare = replace(changed, reinforcement=())
        if len(failures(analyse(placed, only=SEARCHED))) <= len(failures(analyse(bare, only=SEARCHED))):
            return placed
    return replace(changed, reinforcement=())


def fate_of_bars(before: Model, after: Model) -> list[str]:
    """What became of the placed bars, if there were any."""
    if after.reinforcement:
        return [Message("The program's groups of bars were placed again; your own are kept.")]
    if before.reinforcement:
        return [Message("The groups of placed bars did not suit the new tendons, and are removed.")]
    return []


@dataclass(frozen=True)
class Stock:
    """The prestressing steel on offer: that of a model's first tendon, which is also the largest unit."""

    template: Tendon
    strand_area: float
    most: int
    """Strands in one tendon."""

    @classmethod
    def of(cls, model: Model) -> Stock:
        require_concrete_beam(model)
        if not model.tendons:
            raise InputError("add one first: it gives the steel, the duct and the largest unit", "tendon")
        tendon = model.tendons[0]
        area = tendon.steel_area
        if tendon.form == "bar" and not tendon.pretensioned:
            return cls(tendon, area, 1)
        # A bare area is read as the catalogue's strand that divides it, if one does.
        for name in (tendon.strand, *reversed(STRANDS)):
            count = area / STRANDS[name].area
            if abs(count - round(count)) < 1e-6:
                return cls(replace(tendon, strand=name), STRANDS[name].area, round(count))
        if tendon.pretensioned:
            name = min(STRANDS, key=lambda name: abs(STRANDS[name].area - area))
            name = name if tendon.strand_count == 1 else tendon.strand
            return cls(replace(tendon, strand=name), STRANDS[name].area, tendon.strand_count)
        return cls(tendon, area / tendon.strand_count, tendon.strand_count)

    def strands_for(self, area: float) -> int:
        return max(math.ceil(area / self.strand_area - 1e-9), 0)

    def tendons_for(self, strands: int) -> int:
        return math.ceil(strands / self.most)

    def tendon(self, strands: int, path: Path | None = None, name: str = "") -> Tendon:
        """Its size is written as the template's is: as an area, or as a number of strands."""
        size: dict[str, Any] = {"area": None, "strands": strands}
        if self.template.area:
            size = {"area": round(strands * self.strand_area, 6), "strands": None}
        return replace(self.template, name=name, path=path or self.template.path, rows=(), **size)
