"""What every field's widget offers, and the widgets of words and flags."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from prestress_wb.core.model.fields import MOST_CHARACTERS, Spec, specs
from prestress_wb.gui.qt import Qt, QtWidgets, Signal
from prestress_wb.gui.text import tr


class Editor(QtWidgets.QWidget):
    """`changed` tells of the user's edits only. A value that was not edited comes back exactly."""

    changed = Signal()
    wide = False
    """It takes the form's whole width, under its label."""
    input: Any = None
    """The widget to click or type in."""

    def __init__(self, *, stacked: bool = False) -> None:
        super().__init__()
        self.box = QtWidgets.QVBoxLayout(self) if stacked else QtWidgets.QHBoxLayout(self)
        self.box.setContentsMargins(0, 0, 0, 0)
        self.box.setSpacing(4)

    def value(self) -> Any:
        """Raises InputError for what cannot be read."""
        raise NotImplementedError

    def set_value(self, value: Any) -> None:
        raise NotImplementedError

    def part(self, name: str) -> Editor:
        """The editor of a field or of a numbered item."""
        raise KeyError(name)

    def spec(self) -> Spec | None:
        """The declaration of the field that this edits, if it is in a record's form."""
        name = self.objectName()
        for holder in self._holders():
            if hasattr(holder, "kind"):
                return specs(holder.kind).get(name)
            name = holder.objectName() or name
        return None

    def neighbour(self, name: str) -> Editor | None:
        """The editor of another field of the same record, or of one that holds it."""
        for holder in self._holders():
            if hasattr(holder, "kind"):
                with suppress(KeyError):
                    found: Editor = holder.part(name)
                    return found
        return None

    def _holders(self) -> Iterator[Any]:
        """The editors around this one, from the nearest."""
        widget = self.parentWidget()
        while widget is not None:
            if isinstance(widget, Editor):
                yield widget
            widget = widget.parentWidget()

    def announce(self, *_: object) -> None:
        self.changed.emit()

    def hold(self, widget: Any) -> Any:
        self.input = widget
        widget.setMinimumWidth(60)
        widget.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
        self.box.addWidget(widget, 1)
        return widget


class ComboBox(QtWidgets.QComboBox):
    """Scrolling a panel past it must not change it."""

    def __init__(self) -> None:
        super().__init__()
        self.setFocusPolicy(Qt.StrongFocus)

    def wheelEvent(self, event: Any) -> None:
        event.ignore()


class TextEditor(Editor):
    def __init__(self) -> None:
        super().__init__()
        self.hold(QtWidgets.QLineEdit()).textEdited.connect(self.announce)
        self.input.setMaxLength(MOST_CHARACTERS)

    def value(self) -> str:
        return str(self.input.text())

    def set_value(self, value: str) -> None:
        if not self.input.hasFocus():
            self.input.setText(value)


class FlagEditor(Editor):
    def __init__(self) -> None:
        super().__init__()
        self.hold(QtWidgets.QCheckBox()).clicked.connect(self.announce)

    def value(self) -> bool:
        return bool(self.input.isChecked())

    def set_value(self, value: bool) -> None:
        self.input.setChecked(value)


class ChoiceEditor(Editor):
    def __init__(self, choices: tuple[str, ...]) -> None:
        super().__init__()
        self._choices = choices
        self.hold(ComboBox()).addItems([tr(word) for word in choices])
        self.input.activated.connect(self.announce)

    def value(self) -> str:
        return self._choices[self.input.currentIndex()]

    def set_value(self, value: str) -> None:
        self.input.setCurrentIndex(self._choices.index(value))


def small_button(text: str, tip: str, action: Any) -> Any:
    button = QtWidgets.QToolButton()
    button.setText(text)
    button.setToolTip(tip)
    button.clicked.connect(action)
    return button


class Fold(QtWidgets.QWidget):
    """A heading that shows or hides a widget."""

    def __init__(self, title: str, body: Any) -> None:
        super().__init__()
        self.body, self.button = body, QtWidgets.QToolButton()
        self.button.setText(title)
        self.button.setAutoRaise(True)
        self.button.setToolButtonStyle(Qt.ToolButtonTextBesideIcon)
        self.button.clicked.connect(self._toggle)
        column = QtWidgets.QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.button)
        column.addWidget(body)
        self.set_open(False)

    def set_open(self, shown: bool) -> None:
        self.body.setVisible(shown)
        self.button.setArrowType(Qt.DownArrow if shown else Qt.RightArrow)

    def _toggle(self, *_: object) -> None:
        self.set_open(self.body.isHidden())
