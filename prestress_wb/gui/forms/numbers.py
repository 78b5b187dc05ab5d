"""Number fields. What they show is rounded; what they hold changes only when the user types or steps."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

import FreeCAD
import FreeCADGui

from prestress_wb.core.errors import InputError
from prestress_wb.core.model import Tendon, digits, notations, units
from prestress_wb.core.model.fields import specs
from prestress_wb.core.model.spelling import point_in_doubt, space_in_doubt
from prestress_wb.gui.forms.editor import Editor
from prestress_wb.gui.qt import Qt, QtCore, QtGui, QtWidgets
from prestress_wb.gui.text import tr

_STEP_KEYS = (Qt.Key_Up, Qt.Key_Down, Qt.Key_PageUp, Qt.Key_PageDown)


def number_text(value: float, unit: units.Unit) -> str:
    return f"{value / unit.scale + 0.0:.8g}".replace(".", QtCore.QLocale().decimalPoint())


def read_number(text: str, unit: units.Unit) -> float:
    """A point or a comma is a decimal mark in any locale; where it may be a thousands mark, this asks.

    It also asks about "500 400", which is more likely two values than one.
    """
    value = unit.parse(text.replace(QtCore.QLocale().decimalPoint(), "."))
    if space_in_doubt(text, unit, value):
        raise digits.one_or_two(text)
    if "." in text and point_in_doubt(text, unit, value):
        figures, _ = digits.split(text)
        # A length to the micron is what the fields themselves show.
        if unit is not units.LENGTH or figures.endswith("0"):
            raise digits.two_readings(
                figures, decimal=digits.with_sure_point(figures), thousands=figures.replace(".", "")
            )
    return value


def read_cell(text: str, unit: units.Unit) -> float:
    """In a table, even "50 400" may be a whole row."""
    if digits.may_be_two(text):
        raise digits.one_or_two(text)
    return read_number(text, unit)


def _preferred_unit(length: float) -> float:
    """The size in mm of the unit that FreeCAD shows this length in, which a bare number is then read in."""
    return float(FreeCAD.Units.Quantity(length, FreeCAD.Units.Length).getUserPreferred()[1])


class NumberEditor(Editor):
    """In the unit that engineers use, written beside it; another unit may be typed.

    FreeCAD's own box has no unit for a line load or an age, and shows a zero force in millinewtons.
    """

    def __init__(self, unit: units.Unit) -> None:
        super().__init__()
        self._unit, self._value, self._typed = unit, 0.0, False
        self.hold(QtWidgets.QLineEdit()).textEdited.connect(self._edited)
        if unit.symbol:
            self.box.addWidget(QtWidgets.QLabel(tr(unit.symbol)))

    def value(self) -> float:
        if not self._typed:
            return self._value
        text = self.input.text()
        number = None
        if spec := self.spec():
            if spec.notation == "strands":
                self._strand()  # One that is not in the catalogue is refused.
            number = notations.read(text, spec, self._fpk() if spec.notation == "share of fpk" else None)
        return read_number(text, self._unit) if number is None else number

    def set_value(self, value: float) -> None:
        if not (self._typed and self.input.hasFocus()):
            self._value, self._typed = value, False
            if self.input.text() != (text := number_text(value, self._unit)):  # Or the selection is lost.
                self.input.setText(text)

    def _edited(self, *_: object) -> None:
        self._typed = True
        with suppress(InputError):
            if (strand := self._strand()) and (field := self.neighbour("strand")):
                field.set_value(strand)
        self.announce()

    def _strand(self) -> str:
        """That which a number of strands such as 12T15 names."""
        spec = self.spec()
        if spec is None or spec.notation != "strands":
            return ""
        return notations.strand_named(self.input.text(), specs(Tendon)["strand"].choices)

    def _fpk(self) -> float | None:
        field = self.neighbour("fpk")
        return field.value() if field else None


class LengthEditor(Editor):
    """FreeCAD's quantity box, in the user's unit scheme."""

    def __init__(self) -> None:
        super().__init__()
        self._value: float | InputError = 0.0
        self._typed: str | None = None
        self._stepping, self._shown_unit = False, 1.0
        spin = self.hold(FreeCADGui.UiLoader().createWidget("Gui::QuantitySpinBox"))
        for name, setting in (("unit", "mm"), ("minimum", -1e12), ("maximum", 1e12)):
            spin.setProperty(name, setting)
        spin.setFocusPolicy(Qt.StrongFocus)
        spin.setMinimumWidth(spin.fontMetrics().horizontalAdvance("0000.00 mm") + 30)
        spin.installEventFilter(self)
        self._line = spin.findChild(QtWidgets.QLineEdit)
        self._line.textEdited.connect(self._edited)
        self._line.textChanged.connect(self._stepped)
        self._show(0.0)

    def value(self) -> float:
        value = self._value if self._typed is None else self._read(self._typed)
        if isinstance(value, InputError):
            raise value
        return value

    def set_value(self, value: float) -> None:
        if self._typed is None and value != self._value:
            self._show(value)

    def _show(self, value: float) -> None:
        self._value, self._stepping = value, False
        self.input.setProperty("rawValue", float(value))
        self._shown_unit = _preferred_unit(value)

    def eventFilter(self, watched: Any, event: Any) -> bool:
        kind, events = event.type(), QtCore.QEvent
        if kind == events.Wheel and not watched.hasFocus():
            event.ignore()
            return True
        if kind == events.FocusOut:
            self._settle()
        elif kind in (events.Wheel, events.MouseButtonPress, events.MouseButtonDblClick):
            self._settle(stepping=True)
        elif kind == events.KeyPress and event.key() in (*_STEP_KEYS, Qt.Key_Return, Qt.Key_Enter):
            self._settle(stepping=event.key() in _STEP_KEYS)
        elif kind == events.KeyPress:
            self._stepping = False
            if self._would_upset_box(event):
                self._type_unseen(event)
                return True
        return False

    def _would_upset_box(self, event: Any) -> bool:
        """It takes the hyphen of 65'-7" for a minus, and reports an exception at each key."""
        if event.matches(QtGui.QKeySequence.Paste):
            return "-" in QtWidgets.QApplication.clipboard().text()[1:]
        edits = event.key() in (Qt.Key_Backspace, Qt.Key_Delete) or (event.text() or "\0").isprintable()
        return edits and "-" in self._line.text()[1:]

    def _type_unseen(self, event: Any) -> None:
        validator = self._line.validator()
        self._line.setValidator(None)
        self._line.blockSignals(True)
        self._line.event(event)
        self._line.blockSignals(False)
        self._line.setValidator(validator)
        self._edited(self._line.text())

    def _settle(self, *, stepping: bool = False) -> None:
        """The box would now read its own rounded text again: keep what was typed, and show that."""
        if self._typed is not None:
            self._value, self._typed = self._read(self._typed), None
            if not isinstance(self._value, InputError):
                self._show(self._value)
        self._stepping = stepping

    def _read(self, text: str) -> float | InputError:
        """FreeCAD drops a point under some locales, making 2.5 into 25, so it reads only what we cannot."""
        with suppress(InputError):
            return read_number(text, units.NUMBER) * self._shown_unit
        try:
            return read_number(text, units.LENGTH)
        except digits.AmbiguousError as error:
            return error
        except InputError as error:
            with suppress(ValueError, OSError, ArithmeticError):
                quantity = FreeCAD.Units.Quantity(text.replace(QtCore.QLocale().decimalPoint(), "."))
                if quantity.Unit == FreeCAD.Units.Length and "," not in text.replace(
                    QtCore.QLocale().decimalPoint(), ""
                ):
                    return float(quantity.Value)
            return error

    def _edited(self, text: str) -> None:
        self._typed, self._stepping = text, False
        self.announce()

    def _stepped(self, _: str) -> None:
        if self._stepping:
            self._value = float(self.input.property("rawValue"))
            self._shown_unit = _preferred_unit(self._value)
            self.announce()
