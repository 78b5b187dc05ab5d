"""The form of a record, and the choice of a widget for each kind of field."""

from __future__ import annotations

import dataclasses
from collections.abc import Collection, Mapping
from contextlib import suppress
from typing import Any

from prestress_wb.core.errors import InputError, within
from prestress_wb.core.model import Load, Model, units
from prestress_wb.core.model.fields import Record, Spec, specs, stated
from prestress_wb.core.provenance import Provenance
from prestress_wb.document.sourced import sourced_specs
from prestress_wb.gui.forms import habits
from prestress_wb.gui.forms.editor import ChoiceEditor, Editor, FlagEditor, Fold, TextEditor
from prestress_wb.gui.forms.lists import Column, FixedList, Pages, Table
from prestress_wb.gui.forms.numbers import LengthEditor, NumberEditor
from prestress_wb.gui.qt import QtWidgets, plain_label
from prestress_wb.gui.text import sentence, source_text, tr

Hints = Mapping[type, Mapping[str, Any]]
"""By type of record, the values that its fields take when they first appear."""
_GIVEN_AT_ONCE = {(Load, "category")}
"""Their automatic value is only a guess, so the form shows a choice as soon as they come into use."""


class RecordForm(Editor):
    """`skip` and `only` name fields, with a dot for those of a nested record."""

    wide = True

    def __init__(
        self,
        kind: type,
        skip: Collection[str] = (),
        only: Collection[str] | None = None,
        hints: Hints | None = None,
    ) -> None:
        super().__init__(stacked=True)
        self.kind, self._hints = kind, hints or {}
        self._held: dict[str, Any] = {}
        self._editors: dict[str, Editor] = {}
        self._rows: dict[str, list[Any]] = {}
        self._unused: set[str] = set()
        self._foreign: set[str] = set()
        self.remarks: dict[str, Any] = {}
        names = [name for name in specs(kind) if name not in skip]
        if only is not None:
            names = [name for name in dict.fromkeys(path.partition(".")[0] for path in only) if name in names]
        usual = habits.usual_fields(kind) if only is None else names
        front, back = _grid(), _grid()
        folded = [tr(specs(kind)[name].label) for name in names if name not in usual]
        self.more = Fold(
            tr("More: {first}…", first=folded[0]) if kind is Model and folded else tr("More"), back
        )
        self.more.button.setToolTip(", ".join(folded))
        self._alone = len(names) == 1
        self.box.addWidget(front)
        self.box.addWidget(self.more)
        for name in names:
            inner = _under(name, skip), _under(name, only or ()) or None
            editor = editor_for(specs(kind)[name], self._hints, self._hints.get(kind, {}).get(name), *inner)
            self._add_row((front if name in usual else back).layout(), name, editor)
        self._folded = set(names) - set(usual)

    def editor(self, path: str) -> Editor:
        """Such as "section.height" or "beam.spans.1"."""
        found: Editor = self
        for name in path.split("."):
            found = found.part(name)
        return found

    def part(self, name: str) -> Editor:
        return self._editors[name]

    def use_code(self, code: str) -> RecordForm:
        """Hide the fields that only another design code reads. They keep their values."""
        for form in (self, *self.findChildren(RecordForm)):
            form._foreign = {name for name, spec in specs(form.kind).items() if not spec.used_under(code)}
            if form._held:
                form._show_used()
        return self

    def set_value(self, value: Any) -> None:
        names = (field.name for field in dataclasses.fields(value) if field.init)
        self._held = {name: stated(value, name) for name in names}
        for name, editor in self._editors.items():
            editor.set_value(self._held[name])
        self._show_used()

    def start(self, like: Mapping[str, Any] = {}) -> None:
        """Fill the form of a record that does not exist yet; `like` has values worth keeping."""
        hinted = {**self._hints.get(self.kind, {}), **like}
        for name, spec in specs(self.kind).items():
            self._held[name] = (
                spec.default if spec.optional else hinted.get(name, None if spec.required else spec.default)
            )
            if name in self._editors and self._held[name] is None and spec.required:
                _start(self._editors[name], spec, None)
            elif name in self._editors:
                self._editors[name].set_value(self._held[name])
        self._show_used()

    def value(self) -> Any:
        fields, values = specs(self.kind), dict(self._held)
        for name, editor in self._editors.items():
            hidden = name in self._unused or name in self._foreign
            with suppress(InputError) if hidden else within(tr(fields[name].label)):
                values[name] = editor.value()
        with suppress(InputError):
            return self.kind(**habits.completed(self.kind, values))
        values |= {name: fields[name].default for name in self._unused if not fields[name].required}
        try:
            return self.kind(**habits.completed(self.kind, values))
        except InputError as error:
            labels = {spec.key: tr(spec.label) for spec in fields.values()}
            raise InputError(error.cause, *(labels.get(key, key) for key in error.where)) from None

    def readable(self) -> dict[str, Any]:
        """The values that can be read now, whether or not they make a record."""
        values = dict(self._held)
        for name, editor in self._editors.items():
            with suppress(InputError):
                values[name] = editor.value()
        return values

    def _add_row(self, grid: Any, name: str, editor: Editor) -> None:
        spec = sourced_specs(self.kind)[name]
        title, tip = tr(spec.label), tr(spec.doc)
        if spec.source:
            tip += "\n" + source_text(spec.source)
        if spec.source not in (None, Provenance.READ, Provenance.MECHANICS):
            title += "\u00a0*"
        label, row = plain_label(title), grid.rowCount()
        for widget in (label, editor):
            widget.setToolTip(tip)
        if editor.wide:
            label.setStyleSheet("font-weight: bold; margin-top: 4px")
        if isinstance(editor, Optional) and editor.wide:
            label.setWordWrap(False)
            editor.head.insertWidget(0, label)
            grid.addWidget(editor, row, 0, 1, 2)
        elif editor.wide and self._alone:
            label.hide()
            label = editor
            grid.addWidget(editor, row, 0, 1, 2)
        else:
            grid.addWidget(label, row, 0, 1, 1 + editor.wide)
            grid.addWidget(editor, row + editor.wide, 1 - editor.wide, 1, 1 + editor.wide)
        self._editors[name], self._rows[name] = editor, [label, editor]
        if (self.kind, name) in habits.REMARKS:
            self.remarks[name] = _aside("")
            grid.addWidget(self.remarks[name], grid.rowCount(), 0, 1, 2)
        editor.setObjectName(name)
        editor.changed.connect(self._edited)

    def _edited(self) -> None:
        name, fields = self.sender().objectName(), specs(self.kind)
        rivals = habits.EXCLUSIVE.get(self.kind, ())
        if name in rivals and self.readable()[name] not in (None, ()):
            for other in set(rivals) & set(self._editors) - {name}:
                self._editors[other].set_value(fields[other].default)
        hidden = self._unused
        self._show_used()
        for other in (
            hidden - self._unused
        ):  # A field that comes into use, and has no automatic value, is needed.
            needed = not fields[other].automatic or (self.kind, other) in _GIVEN_AT_ONCE
            if isinstance(editor := self._editors.get(other), Optional) and needed:
                editor.give(True)
        self.announce()

    def _show_used(self) -> None:
        # A record that is half typed cannot be made, yet it can say which fields it would use.
        draft: Record = object.__new__(self.kind)
        draft.__dict__.update(self.readable())
        self._unused = draft.unused_fields()
        hidden = self._unused | self._foreign
        for name, widgets in self._rows.items():
            for widget in widgets:
                widget.setVisible(name not in hidden)
        for name, remark in self.remarks.items():
            remark.setText("" if name in hidden else habits.REMARKS[self.kind, name](draft))
            remark.setVisible(bool(remark.text()))
        self.more.setVisible(bool(self._folded - hidden))


class Optional(Editor):
    """A tick box gives the value; without it, the field says what is used instead."""

    def __init__(self, spec: Spec, hints: Hints, hint: Any) -> None:
        self.wide = spec.kind == "record"
        super().__init__(stacked=self.wide)
        self._spec = dataclasses.replace(spec, default=())
        self._hints = hints
        self._hint = spec.stand_in if hint is None else hint
        self._inner: Editor | None = None
        self.tick = QtWidgets.QCheckBox()
        self.tick.setToolTip(tr("Give a value"))
        self.tick.clicked.connect(self._ticked)
        automatic = tr("automatic: {value}", value=tr(spec.automatic))
        self._instead = _aside(automatic if spec.automatic else tr("none"))

        self.head = QtWidgets.QHBoxLayout()
        self.head.addWidget(self.tick)
        self.head.addWidget(self._instead, 3)
        self.head.addStretch()
        self.box.addLayout(self.head)

    def value(self) -> Any:
        return self._inner.value() if self._inner and self.tick.isChecked() else None

    def set_value(self, value: Any) -> None:
        self.give(value is not None)
        if self._inner and value is not None:
            self._inner.set_value(value)

    def part(self, name: str) -> Editor:
        return self._inner.part(name) if self._inner else super().part(name)

    def give(self, given: bool) -> None:
        if given and self._inner is None:
            self._inner = editor_for(self._spec, self._hints)
            _start(self._inner, self._spec, self._hint)
            self._inner.changed.connect(self.announce)
            self.input = self._inner.input
            self.box.addWidget(self._inner, 1)
        self.tick.setChecked(given)
        self._instead.setVisible(not given)
        if self._inner:
            self._inner.setVisible(given)

    def _ticked(self, *_: object) -> None:
        self.give(self.tick.isChecked())
        self.announce()


class Variant(Editor):
    """One of several types of record. Sizes of the same name carry over from one to the next."""

    wide = True

    def __init__(self, spec: Spec, hints: Hints) -> None:
        super().__init__(stacked=True)
        self._kinds, self._hints = spec.records, hints
        self._forms: dict[type, RecordForm] = {}
        self._choice = ChoiceEditor(tuple(sentence(kind.tag) for kind in spec.records))
        self._choice.changed.connect(self._switch)
        self._shown: type = spec.records[0]
        self.input = self._choice.input
        self.box.addWidget(self._choice)

    def value(self) -> Any:
        return self._forms[self._shown].value()

    def set_value(self, value: Any) -> None:
        self._show(type(value)).set_value(value)

    def part(self, name: str) -> Editor:
        return self._forms[self._shown].part(name)

    def start(self) -> None:
        self._show(self._shown).start()

    def _show(self, kind: type) -> RecordForm:
        if kind not in self._forms:
            self._forms[kind] = RecordForm(kind, hints=self._hints)
            self._forms[kind].changed.connect(self.announce)
            self.box.addWidget(self._forms[kind])
        self._shown = kind
        self.input.setCurrentIndex(self._kinds.index(kind))
        for other, form in self._forms.items():
            form.setVisible(other is kind)
        return self._forms[kind]

    def _switch(self) -> None:
        kind, like = self._kinds[self.input.currentIndex()], self._forms[self._shown].readable()
        fresh, form = kind not in self._forms, self._show(kind)
        if fresh:
            form.start({name: value for name, value in like.items() if isinstance(value, float)})
        self.announce()


def editor_for(
    spec: Spec,
    hints: Hints | None = None,
    hint: Any = None,
    skip: Collection[str] = (),
    only: Collection[str] | None = None,
) -> Editor:
    """The widget for one field. `hint` is the value that it takes when first given."""
    known = hints or {}
    if spec.optional:
        return Optional(spec, known, hint)
    if spec.shape:
        item = dataclasses.replace(spec, shape=spec.shape[1:], default=())
        if spec.shape[0] is not None:
            return FixedList([editor_for(item, known) for _ in range(spec.shape[0])])
        if len(item.shape) == 1 and item.shape[0] is not None and spec.kind == "quantity":
            return Table(item.shape[0], spec.unit)
        if item.shape or spec.kind == "record":
            fixed = bool(spec.automatic)  # Its length follows from another field.
            return Pages(lambda: editor_for(item, known), lambda page: _start(page, item, None), fixed=fixed)
        return Column(lambda: editor_for(item, known), hint[-1] if hint else _blank(item))
    if spec.kind == "record":
        return Variant(spec, known) if spec.selector else RecordForm(spec.records[0], skip, only, known)
    if spec.kind in ("quantity", "count"):
        return LengthEditor() if spec.unit is units.LENGTH else NumberEditor(spec.unit)
    if spec.kind == "choice":
        return ChoiceEditor(spec.choices)
    return FlagEditor() if spec.kind == "flag" else TextEditor()


def _start(editor: Editor, spec: Spec, hint: Any) -> None:
    if hint is None and isinstance(editor, RecordForm | Variant):
        editor.start()
    else:
        editor.set_value(_blank(spec) if hint is None else hint)


def _blank(spec: Spec) -> Any:
    if spec.shape:
        return (_blank(dataclasses.replace(spec, shape=spec.shape[1:])),) * (spec.shape[0] or 0)
    if spec.kind in ("quantity", "count"):
        return min(max(0.0, spec.low), spec.high)
    return spec.choices[0] if spec.choices else {"flag": False, "text": ""}.get(spec.kind)


def _under(name: str, paths: Collection[str]) -> list[str]:
    return [path.removeprefix(name + ".") for path in paths if path.startswith(name + ".")]


def _aside(text: str) -> Any:
    label = plain_label(text)
    label.setStyleSheet("color: gray; font-style: italic")
    return label


def _grid() -> Any:
    widget = QtWidgets.QWidget()
    grid = QtWidgets.QGridLayout(widget)
    grid.setContentsMargins(0, 0, 0, 0)
    grid.setVerticalSpacing(3)
    grid.setColumnStretch(0, 2)
    grid.setColumnStretch(1, 3)
    grid.setColumnMinimumWidth(0, 105)
    return widget
