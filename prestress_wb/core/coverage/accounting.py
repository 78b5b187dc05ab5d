"""From the checks that were made to an account of every failure mode."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from difflib import get_close_matches
from functools import reduce

import numpy as np

from prestress_wb.core.check import Check, Status, in_order
from prestress_wb.core.coverage.features import NO_CHECK
from prestress_wb.core.coverage.register import CONCRETE, STEEL, Mode, mode_of, modes_of
from prestress_wb.core.coverage.row import Coverage, Covered
from prestress_wb.core.coverage.screen import Screen
from prestress_wb.core.message import Message, joined, sentences, titled
from prestress_wb.core.model import Waiver
from prestress_wb.core.results import Results
from prestress_wb.core.slips import slip_checks

SCREENING = "Screening"
"""The clause of a check that stands for a missed screen."""
_NOTHING = Screen("", True, NO_CHECK)


def accounted(results: Results) -> Results:
    """The same results with their coverage. A mode at stake with no check gains one that was not made."""
    kind = STEEL if results.model.composite else CONCRETE
    by_mode: dict[str, list[Check]] = {mode.id: [] for mode in modes_of(kind)}
    for check in (*results.checks, *slip_checks(results.member)):
        by_mode[mode_of(check.id, kind).id].append(check)
    waivers = results.model.waivers
    rows = []
    checks: list[Check] = []
    for mode in modes_of(kind):
        own = by_mode[mode.id]
        if mode.unknown:
            rows.append(Coverage(mode.id, mode.title, Covered.OUTSIDE, mode.unknown))
            continue
        if not own:
            screen = mode.screen(results) if mode.screen else _NOTHING
            if not np.any(screen.at_stake):
                rows.append(Coverage(mode.id, mode.title, Covered.SCREENED, screen.criterion))
                continue
            reason = sentences(screen.criterion, screen.remedy)
            own.append(Check.not_made(mode.id, mode.title, SCREENING, results.x, reason, screen.at_stake))
        own[:] = [_waived(check, mode, waivers) for check in own]
        rows.append(_row(mode, own))
        checks += own
    place = {check.id: number for number, check in enumerate(results.checks)}
    return replace(
        results,
        checks=in_order(sorted(checks, key=lambda check: place.get(check.id, len(place)))),
        coverage=tuple(rows),
        warnings=(*results.warnings, *_idle_waivers(waivers, by_mode)),
    )


def _waived(check: Check, mode: Mode, waivers: Sequence[Waiver]) -> Check:
    if waivers and check.status is Status.NOT_CHECKED:
        for id in (check.id, mode.id):
            for waiver in waivers:
                if waiver.id == id:
                    return replace(check, waiver=waiver.reason)
    return check


def _row(mode: Mode, checks: Sequence[Check]) -> Coverage:
    if open_checks := [check for check in checks if check.missing.any() and not check.waiver]:
        first = open_checks[0]
        detail = first.reason if first.title == mode.title else titled(first.title, first.reason)
        if len(open_checks) > 1:
            detail = Message("{first} Others not made: {count}.", first=detail, count=len(open_checks) - 1)
        return Coverage(mode.id, mode.title, Covered.NOT_CHECKED, detail)
    if waived := [check for check in checks if check.waiver]:
        reasons = dict.fromkeys(check.waiver for check in waived)
        return Coverage(mode.id, mode.title, Covered.WAIVED, reduce(joined, reasons))
    # A rule that is simply met, such as a cover, often stands at 1 and tells little.
    worst = max(
        checks, key=lambda check: (check.status is Status.FAIL, not check.detailing, check.worst or 0)
    )
    detail = Message(
        "Checks made: {count}. The most used, at {used:.2f}: {title}.",
        count=len(checks),
        used=worst.worst or 0.0,
        title=worst.title,
    )
    return Coverage(mode.id, mode.title, Covered.CHECKED, detail)


def _idle_waivers(waivers: Sequence[Waiver], by_mode: dict[str, list[Check]]) -> Iterator[str]:
    """Those that take nothing over. They stay in the model, since moving a tendon may make them count."""
    if not waivers:
        return
    named = by_mode | {check.id: [check] for own in by_mode.values() for check in own}
    for waiver in waivers:
        found = {check.status for check in named.get(waiver.id, [])}
        if Status.FAIL in found:
            yield Message("The waiver of {id} does not cover a check that fails.", id=waiver.id)
        elif waiver.id not in named:
            nearest = get_close_matches(waiver.id, named, n=1)
            hint = Message("Did you mean {id}?", id=nearest[0]) if nearest else ""
            yield sentences(Message("The waiver of {id} names no check of this beam.", id=waiver.id), hint)
        elif waiver.id.startswith("outside."):
            yield Message(
                "The waiver of {id} changes nothing: that is always left to the engineer.", id=waiver.id
            )
        elif Status.WAIVED not in found:
            yield Message("The waiver of {id} is not needed: nothing there is left unchecked.", id=waiver.id)
