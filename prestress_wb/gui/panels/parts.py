"""The panels that edit one part of what a beam holds itself: its supports, topping or code."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace
from typing import Any

from prestress_wb.core.codes import parameters_of
from prestress_wb.core.model import Model
from prestress_wb.core.model.fields import specs
from prestress_wb.document.properties import Object
from prestress_wb.exchange.beam_file import read_parameters
from prestress_wb.gui import starting
from prestress_wb.gui.feedback import ask_file, reported
from prestress_wb.gui.forms import RecordForm
from prestress_wb.gui.forms.editor import small_button
from prestress_wb.gui.panels.base import Panel
from prestress_wb.gui.panels.own_model import code_row, own_model, set_code, write_own
from prestress_wb.gui.panels.record import merged
from prestress_wb.gui.qt import plain_label
from prestress_wb.gui.text import tr


class PartPanel(Panel):
    """Some fields of the beam's Model. `changes` are made as it opens."""

    def __init__(self, beam: Object, title: str, icon: str, only: Collection[str], **changes: Any) -> None:
        self._before = own_model(beam)
        super().__init__(beam.Document, title, icon)
        self.obj = beam
        self.fields = RecordForm(Model, only=only, hints=starting.hints(self._before))
        self.fields.set_value(replace(self._before, **changes))
        self.fields.changed.connect(self.changed)
        self.column.addWidget(self.fields)

    def apply(self) -> None:
        after = self.fields.value()
        if after != self._before:
            write_own(self.obj, merged(own_model(self.obj), self._before, after))
            self._before = after


class ParametersPanel(Panel):
    fields: RecordForm
    _before: Any

    def __init__(self, beam: Object) -> None:
        model = own_model(beam)
        super().__init__(beam.Document, tr("Code parameters"), "Parameters")
        self.obj, self.code = beam, code_row(self, model.code)
        self.code.changed.connect(self._switch)
        self.load = small_button(
            tr("Load from file…"), tr("Take the values of a beam file or a national annex"), self._load
        )
        self.column.addWidget(self.load)
        self.column.addWidget(
            plain_label(tr("* Not read in the standard. Its tooltip says where it comes from."))
        )
        self._fill(parameters_of(model))

    def apply(self) -> None:
        model, after = own_model(self.obj), self.fields.value()
        if after != self._before:
            write_own(self.obj, replace(model, parameters=merged(parameters_of(model), self._before, after)))
            self._before = after

    def _fill(self, parameters: Any) -> None:
        self._before, self.fields = parameters, RecordForm(type(parameters), only=specs(type(parameters)))
        self.fields.set_value(parameters)
        self.fields.changed.connect(self.changed)
        self.column.addWidget(self.fields)

    def _switch(self) -> None:
        self.preview()
        with reported(self.title):
            set_code(self.obj, self.code.value())
            parameters = parameters_of(own_model(self.obj))
            self.fields.deleteLater()
            self._fill(parameters)
        self.changed()

    def _load(self, *_: object) -> None:
        if path := ask_file(tr("Load code parameters"), tr("Beam files (*.toml)")):
            with reported(self.title):
                self.fields.set_value(read_parameters(path, self.code.value()))
                self.preview()
