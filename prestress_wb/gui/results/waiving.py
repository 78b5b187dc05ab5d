"""Taking over a check that was not made, and changing one's mind: the buttons, the menu and the dialog."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import FreeCADGui

from prestress_wb.core.errors import InputError
from prestress_wb.core.model import Waiver
from prestress_wb.document import waivers
from prestress_wb.document.properties import Object
from prestress_wb.gui import display, selection
from prestress_wb.gui.feedback import error_text, reported, tell
from prestress_wb.gui.forms.editor import TextEditor
from prestress_wb.gui.qt import Qt, QtWidgets, plain_label
from prestress_wb.gui.results.check_list import CheckList, Waivable
from prestress_wb.gui.text import tr

_DIALOG_WIDTH = 520


class WaiverBar(QtWidgets.QWidget):
    """What can be done with the list's current row."""

    def __init__(self, checks: CheckList) -> None:
        super().__init__()
        self._checks = checks
        self._row = QtWidgets.QHBoxLayout(self)
        self._row.setContentsMargins(0, 0, 0, 2)
        self.take = self._button(tr("Take over…"), _ask_reason)
        self.take.setToolTip(tr("Choose a check that was not made, and say who deals with it"))
        self.edit = self._button(tr("Edit the reason…"), _ask_reason)
        self.remove = self._button(tr("Remove the waiver"), _withdraw)
        self._row.addStretch()
        checks.itemSelectionChanged.connect(self.refresh)
        checks.setContextMenuPolicy(Qt.CustomContextMenu)
        checks.customContextMenuRequested.connect(self._show_menu)

    def refresh(self) -> None:
        offered = self._offered()
        self.take.setEnabled(self.take in offered)
        self.take.setVisible(self.edit not in offered)
        for button in (self.edit, self.remove):
            button.setVisible(button in offered)
        self.setVisible(bool(self._checks.waivable))

    def _offered(self) -> list[Any]:
        subject = self._checks.chosen_waivable()
        if subject is None:
            return []
        return [self.edit, self.remove] if subject.reason else [self.take]

    def _button(self, text: str, action: Callable[[Object, Waivable], None]) -> Any:
        button = QtWidgets.QPushButton(text)
        button.clicked.connect(lambda *_: self._run(action))
        self._row.addWidget(button)
        return button

    def _run(self, action: Callable[[Object, Waivable], None]) -> None:
        beam = selection.current_beam()
        subject = self._checks.chosen_waivable()
        if FreeCADGui.Control.activeDialog():  # Its Cancel would take the waiver with it.
            tell(tr("Waivers"), tr("Close the task panel first."))
        elif beam and subject:
            action(beam, subject)

    def _show_menu(self, point: Any) -> None:
        if not (self._checks.itemAt(point) and self._offered()):
            return
        menu = QtWidgets.QMenu(self._checks)
        menu.setAttribute(Qt.WA_DeleteOnClose)
        for button in self._offered():
            menu.addAction(button.text()).triggered.connect(lambda *_, button=button: button.click())
        menu.popup(self._checks.viewport().mapToGlobal(point))


def _withdraw(beam: Object, subject: Waivable) -> None:
    with reported(tr("Waivers")):
        waivers.withdraw(beam, subject.id)
        display.refresh()


def _ask_reason(beam: Object, subject: Waivable) -> None:
    dialog = QtWidgets.QDialog(FreeCADGui.getMainWindow())
    dialog.setObjectName("PrestressWaiver")
    dialog.setWindowTitle(tr("Take over a check"))
    dialog.setAttribute(Qt.WA_DeleteOnClose)
    dialog.setMinimumWidth(_DIALOG_WIDTH)
    title = plain_label(subject.title)
    title.setStyleSheet("font-weight: bold")
    prompt = plain_label(tr("Who deals with it, and where? Your reason is printed beside every verdict."))
    reason = TextEditor()
    reason.set_value(subject.reason)
    problem = plain_label()
    problem.hide()
    buttons = QtWidgets.QDialogButtonBox(QtWidgets.QDialogButtonBox.Ok | QtWidgets.QDialogButtonBox.Cancel)
    column = QtWidgets.QVBoxLayout(dialog)
    for widget in (title, plain_label(subject.why), prompt, reason, problem, buttons):
        column.addWidget(widget)

    def allow() -> None:
        buttons.button(QtWidgets.QDialogButtonBox.Ok).setEnabled(bool(reason.value().strip()))

    def accept() -> None:
        try:
            waivers.waive(beam, Waiver(id=subject.id, reason=reason.value().strip()))
        except InputError as error:
            problem.setText(error_text(error))
            problem.show()
            return
        dialog.accept()
        display.refresh()

    allow()
    reason.changed.connect(allow)
    buttons.accepted.connect(accept)
    buttons.rejected.connect(dialog.reject)
    dialog.open()
    reason.input.setFocus()
