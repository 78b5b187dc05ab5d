"""A beam's or a check's verdict, in words and as a swatch."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, NamedTuple

from prestress_wb.core.check import Check, Status
from prestress_wb.core.errors import InputError
from prestress_wb.gui import palette
from prestress_wb.gui.feedback import error_text
from prestress_wb.gui.qt import Qt, QtGui, QtWidgets, plain_label
from prestress_wb.gui.text import tr

if TYPE_CHECKING:
    from prestress_wb.core.results import Results

UNKNOWN = -1
"""The level of what was not checked."""
_NOT_MADE = Status.NOT_CHECKED, Status.WAIVED
_MOST_WAIVERS = 3
_MOST_LETTERS = 160
"""More would hide the beam. The list of checks has the waivers in full."""


class Verdict(NamedTuple):
    word: str
    detail: str
    level: int
    waivers: tuple[str, ...] = ()


def verdict(outcome: Results | InputError | None) -> Verdict:
    if outcome is None:
        return Verdict(tr("Out of date"), tr("The input has changed: recompute the document."), UNKNOWN)
    if isinstance(outcome, InputError):
        return Verdict(tr("No results"), error_text(outcome), UNKNOWN)
    statuses = [check.status for check in outcome.checks]
    worst = outcome.governing
    detail = tr(
        "{passed} pass, {failed} fail, {open} not checked, {waived} waived. Worst: {check}, {use}"
        if outcome.waived
        else "{passed} pass, {failed} fail, {open} not checked. Worst: {check}, {use}",
        waived=len(outcome.waived),
        passed=statuses.count(Status.PASS),
        failed=statuses.count(Status.FAIL),
        open=statuses.count(Status.NOT_CHECKED),
        check=tr(worst.title),
        use=utilisation_text(worst),
    )
    waivers = tuple(_waivers(outcome))
    if outcome.status == "fail" and not outcome.model.tendons:
        detail = tr("The beam has no tendon yet.")
    if outcome.status == "incomplete":
        if not (outcome.model.reinforcement or outcome.model.composite):
            detail += ". " + tr("Next: Place bars.")
        return Verdict(tr("Incomplete"), detail, UNKNOWN, waivers)
    if outcome.status == "fail":
        return Verdict(tr("Fails"), detail, _level(worst), waivers)
    return Verdict(tr("Passes with waivers") if waivers else tr("Passes"), detail, _level(worst), waivers)


def _waivers(results: Results) -> Iterator[str]:
    """A line for each reason."""
    for reason in dict.fromkeys(check.waiver for check in results.waived):
        titles = [tr(check.title) for check in results.waived if check.waiver == reason]
        checks = tr("{count} checks", count=len(titles)) if titles[1:] else titles[0]
        yield tr("Waived: {checks} — “{reason}”", checks=checks, reason=reason)


def level_of(check: Check) -> int:
    return UNKNOWN if check.status in _NOT_MADE else _level(check)


def _level(check: Check) -> int:
    return 1 + bisect_left(palette.STEPS, check.worst or 0.0)


def utilisation_text(check: Check) -> str:
    """Rounded up, so that a failure never reads 1.00."""
    partial = check.status in _NOT_MADE
    if check.worst is None or (partial and not check.worst):
        return "–"
    if check.worst > 99:
        return "> 99"
    least = 1.01 if check.status is Status.FAIL else 0
    return "≥ " * partial + f"{max(math.ceil(check.worst * 100 - 1e-6) / 100, least):z.2f}"


def swatch(level: int, width: int = 16, height: int = 14) -> Any:
    pixmap = QtGui.QPixmap(width, height)
    pixmap.fill(QtGui.QColor(*(palette.GREY if level == UNKNOWN else palette.COLOURS[level])))
    if level in (UNKNOWN, palette.FAILING):
        painter = QtGui.QPainter(pixmap)
        painter.setRenderHint(QtGui.QPainter.Antialiasing)
        stripe, lean = (
            (palette.MISSING_STRIPE, height) if level == UNKNOWN else (palette.FAIL_STRIPE, -height)
        )
        painter.setPen(QtGui.QPen(QtGui.QColor(*stripe), 2))
        for x in range(-height, width + height, 8):
            painter.drawLine(x, 0, x + lean, height)
        painter.end()
    return pixmap


class VerdictLine(QtWidgets.QWidget):
    """A swatch and the verdict in bold, above its detail and any waivers."""

    def __init__(self) -> None:
        super().__init__()
        self._swatch, self.word, self.detail = QtWidgets.QLabel(), plain_label(), plain_label()
        self.word.setStyleSheet("font-weight: bold")
        self.detail.setTextInteractionFlags(Qt.TextSelectableByMouse)
        self.waivers = plain_label()
        self.waivers.setStyleSheet("font-style: italic")
        grid = QtWidgets.QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setVerticalSpacing(2)
        grid.addWidget(self._swatch, 0, 0)
        grid.addWidget(self.word, 0, 1)
        grid.addWidget(self.detail, 1, 0, 1, 2)
        grid.addWidget(self.waivers, 2, 0, 1, 2)
        grid.setColumnStretch(1, 1)
        grid.setRowStretch(3, 1)

    def show_verdict(self, found: Verdict, name: str = "") -> None:
        self._swatch.setPixmap(swatch(found.level, 24))
        self.word.setText(tr("{name}: {verdict}", name=name, verdict=found.word) if name else found.word)
        self.detail.setText(found.detail)
        self.waivers.setText(_in_short(found.waivers))
        self.waivers.setVisible(bool(found.waivers))


def _in_short(waivers: tuple[str, ...]) -> str:
    lines = [line[:_MOST_LETTERS] + "…" * (len(line) > _MOST_LETTERS) for line in waivers[:_MOST_WAIVERS]]
    if more := len(waivers) - len(lines):
        lines.append(tr("Other waivers, in the results: {count}", count=more))
    return "\n".join(lines)
