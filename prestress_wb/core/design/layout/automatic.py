"""The automatic layout from end to end: a confirmed layout, or the conflict that leaves none."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial

import numpy as np

from prestress_wb.core.analysis import analyse
from prestress_wb.core.check import Check, Status
from prestress_wb.core.design.layout import cracking
from prestress_wb.core.design.layout.arrangement import anchor_room
from prestress_wb.core.design.layout.deeper import deepened
from prestress_wb.core.design.layout.draped import draped
from prestress_wb.core.design.layout.family import Family
from prestress_wb.core.design.layout.order import in_sound_order
from prestress_wb.core.design.layout.search import Found, Search
from prestress_wb.core.design.layout.strand_pattern import Grid
from prestress_wb.core.design.programme import Limit
from prestress_wb.core.design.room import Room, webs
from prestress_wb.core.design.scope import failures, fate_of_bars, with_tendons
from prestress_wb.core.errors import InputError
from prestress_wb.core.message import Message
from prestress_wb.core.model import Model
from prestress_wb.core.results import Results

MOST_SPANS = 12
DEPTH_STEP = 25.0
MOST_DEEPENING = 2.0
"""Times the present depth."""


class Cancelled(Exception):
    """The progress callback asked to stop."""


@dataclass(frozen=True, eq=False)
class Layout:
    results: Results
    """Of the ordinary full check."""
    strands: int
    notes: tuple[str, ...]

    @property
    def model(self) -> Model:
        return self.results.model

    @property
    def remaining(self) -> tuple[Check, ...]:
        """The checks that still fail or could not be made."""
        return tuple(
            check for check in self.results.checks if check.status in (Status.FAIL, Status.NOT_CHECKED)
        )


@dataclass(frozen=True)
class Conflict:
    reason: str
    limits: tuple[Limit, ...]
    extra_depth: float | None
    """With this much more a layout was found; None if depth alone does not help."""
    depth: float
    notes: tuple[str, ...] = ()

    @property
    def remedy(self) -> str:
        if self.extra_depth is None:
            return Message(
                "No deeper section, up to {most:.0f} mm, helps: widen it, or change the concrete or "
                "the tendon.",
                most=(1 + MOST_DEEPENING) * self.depth,
            )
        return Message(
            "The section must be {extra:.0f} mm deeper: a layout exists at a depth of {depth:.0f} mm.",
            extra=self.extra_depth,
            depth=self.depth + self.extra_depth,
        )


def design_layout(model: Model, progress: Callable[[float], bool | None] | None = None) -> Layout | Conflict:
    """The first tendon gives the steel, the duct and the largest unit; all tendons are replaced.

    `progress` is given a share from 0 to 1, and raises Cancelled by returning False.
    """
    if len(model.beam.spans) > MOST_SPANS:
        raise InputError(f"the automatic layout takes up to {MOST_SPANS} spans", "beam", "spans")
    steps = 0

    def tick() -> None:
        nonlocal steps
        steps += 1
        if progress and progress(steps / (steps + 40)) is False:
            raise Cancelled

    room = Room(model)
    cracks = bool(cracking.may_crack(room.probe))
    failed: list[Search] = []
    for with_cracks in dict.fromkeys((cracks, False)):
        for anchored, families in _families(room):
            best: tuple[Search, Found] | None = None
            failed = [Search(room, family, tick, cracks=with_cracks) for family in families]
            for search in failed:
                if found := search.fewest(best[1].strands if best else math.inf):
                    best = search, found
                    if isinstance(families[0], Grid) and families[0].packs(found.results):
                        break
            if best:
                found = best[0].tidied(best[1])
                results = analyse(with_tendons(model, in_sound_order(found.results.model).tendons))
                return Layout(
                    results,
                    found.strands,
                    (*_notes(model, results, anchored=anchored), *fate_of_bars(model, results.model)),
                )
    _, bottom, _, top = model.section.section().bounds
    return Conflict(
        *_explained(failed), _extra_depth(model, top - bottom, tick), top - bottom, _thin_web(room)
    )


def _families(room: Room) -> list[tuple[bool, list[Family]]]:
    """In order of preference, each with whether it leaves the anchors their room."""
    if room.stock.template.pretensioned:
        banded = any(situation.limits.cover is not None for situation in room.probe.situations.values())
        lifted = [Grid(room, lift=rows) for rows in (1, 2, 3) if banded]
        return [(True, [Grid(room), Grid(room, top=True), *lifted])]
    return [(anchored, [partial(draped, room, anchored=anchored)]) for anchored in (True, False)]


def _notes(asked: Model, results: Results, *, anchored: bool) -> Iterator[str]:
    model = results.model
    if (jacking := model.tendons[0].jacking_stress) != asked.tendons[0].jacking_stress:
        yield Message(
            "The jacking stress is lowered to {stress:.0f} MPa, for the limits on the steel.", stress=jacking
        )
    if any(tendon.with_previous for tendon in model.tendons):
        yield Message("Some tendons must be stressed together, on a jack each, or in small steps by turns.")
    if not anchored:
        tendon = max(model.tendons, key=lambda tendon: tendon.steel_area)
        edge, spacing = anchor_room(tendon, 0, model.beam.cover)
        yield Message(
            "No layout leaves the anchors their room: {edge:.0f} mm from a face and {spacing:.0f} mm apart. "
            "Add or enlarge end blocks, or choose smaller units.",
            edge=edge,
            spacing=spacing,
        )
    if not cracking.cracks_pass(results):
        yield Message("No layout meets the limits on the cracked section with these bars: add bars.")


def _explained(searches: list[Search]) -> tuple[str, tuple[Limit, ...]]:
    tried = [(search.nearest, search.most) for search in searches if search.nearest]
    if not tried:
        return Message(
            "The tendons do not fit in the concrete with the cover and spacing that they need."
        ), ()
    (need, results), most = min(tried, key=lambda each: each[0][0].shortfall)
    if need.shortfall > 1e-3:
        reason = Message(
            "These limits conflict. The best compromise, with about {strands:.0f} strands, misses them by "
            "{shortfall:.2f} MPa.",
            strands=need.strands,
            shortfall=need.shortfall,
        )
        return reason, need.binding
    limits = tuple(Limit(check.title, float(check.x[check.telling_station])) for check in failures(results))
    if need.strands > most:
        reason = Message(
            "About {strands:.0f} strands are needed, and there is room for {most:.0f}. With those, these "
            "fail.",
            strands=math.ceil(need.strands),
            most=most,
        )
        return reason, limits
    return Message("No whole number of strands passes these checks."), limits


def _thin_web(room: Room) -> tuple[str, ...]:
    outline, clear = room.probe.member.outline, room.clearances(room.stock.template)
    web = min(float(np.ptp(webs(outline, station), axis=1).min()) for station in range(len(outline.top)))
    needed = clear.diameter + 2 * clear.cover
    if room.stock.template.pretensioned or web > needed:
        return ()
    text = "The duct cannot rise in a web of {web:.0f} mm: widen that to over {needed:.0f} mm first."
    return (Message(text, web=web, needed=needed),)


def _extra_depth(model: Model, depth: float, tick: Callable[[], None]) -> float | None:
    def fits(steps: int) -> bool:
        room = Room(deepened(model, steps * DEPTH_STEP))
        return any(Search(room, family, tick, cracks=False).any() for family in _families(room)[-1][1][:2])

    most = math.floor(MOST_DEEPENING * depth / DEPTH_STEP)
    short, enough = 0, max(most // 16, 1)
    while not fits(enough):
        if enough >= most:
            return None
        short, enough = enough, min(2 * enough, most)
    while enough - short > 1:
        middle = (short + enough) // 2
        short, enough = (short, middle) if fits(middle) else (middle, enough)
    return enough * DEPTH_STEP
