"""The tendon's panel, with a short way to set a simple path."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from typing import Any

from prestress_wb import api
from prestress_wb.core.errors import InputError
from prestress_wb.core.model import Model, Tendon
from prestress_wb.document.base import bare_model
from prestress_wb.document.properties import Object
from prestress_wb.document.source import tendon_path
from prestress_wb.gui import starting
from prestress_wb.gui.forms import RecordForm
from prestress_wb.gui.forms.numbers import LengthEditor
from prestress_wb.gui.jacking import safely_jacked
from prestress_wb.gui.panels.record import RecordPanel
from prestress_wb.gui.qt import QtWidgets
from prestress_wb.gui.text import tr

_SIMPLE = {2: {"start": 0, "end": 1}, 3: {"start": 0, "middle": 1, "end": 2}}
"""By number of points, the point whose height each field sets."""


def tendon_form(model: Model) -> RecordForm:
    """Everything about a tendon but its path."""
    return RecordForm(Tendon, skip=("path",), hints=starting.hints(model)).use_code(model.ruling_code)


class TendonPanel(RecordPanel):
    def __init__(self, obj: Object, title: str, record: Any = None) -> None:
        self._drawn = record is None and bool(getattr(obj, "Source", None))
        super().__init__(obj, title, record)
        self.sizes: dict[str, LengthEditor] = {}
        self._rows = QtWidgets.QFormLayout()
        for name, label, tip in (
            ("start", tr("Start height"), tr("Height of the first point of the path.")),
            ("middle", tr("Middle height"), tr("Height of the middle point of the path.")),
            ("end", tr("End height"), tr("Height of the last point of the path.")),
            ("offset", tr("Offset"), tr("Position of the whole path across the beam.")),
        ):
            self.sizes[name] = LengthEditor()
            self.sizes[name].setToolTip(tip)
            self.sizes[name].changed.connect(lambda name=name: self._set(name))
            self._rows.addRow(label, self.sizes[name])
        self.column.insertLayout(self.column.indexOf(self.fields), self._rows)
        self.fields.changed.connect(self._show_sizes)
        self._show_sizes()

    def make_form(self) -> RecordForm:
        model = bare_model(self.beam)
        if self._drawn:
            return tendon_form(model)
        return RecordForm(Tendon, hints=starting.hints(model)).use_code(model.ruling_code)

    def apply(self) -> None:
        for editor in self.sizes.values():
            editor.value()
        super().apply()

    def _points(self) -> tuple[Any, ...]:
        return () if self._drawn else getattr(self.fields.readable()["path"], "points", ())

    def _show_sizes(self) -> None:
        points = self._points()
        values = {name: points[index][2] for name, index in _SIMPLE.get(len(points), {}).items()}
        if values and len({point[1] for point in points}) == 1:
            values["offset"] = points[0][1]
        for name, editor in self.sizes.items():
            for widget in (editor, self._rows.labelForField(editor)):
                widget.setVisible(name in values)
            editor.set_value(values.get(name, 0.0))

    def _set(self, name: str) -> None:
        with suppress(InputError):
            size, points = self.sizes[name].value(), self._points()
            moved = tuple(
                (x, size if name == "offset" else y, size if _SIMPLE[len(points)].get(name) == index else z)
                for index, (x, y, z) in enumerate(points)
            )
            path = self.fields.editor("path")
            path.set_value(replace(path.value(), points=moved))
        self.changed()


class WirePanel(RecordPanel):
    """Adds a tendon that follows the user's wire."""

    def __init__(self, beam: Object, wire: Object, title: str) -> None:
        self._wire = wire
        tendon = Tendon(path=tendon_path(wire, beam), strands=7)
        with suppress(InputError):
            tendon = safely_jacked(api.model_of(beam), tendon)
        self._jacking = tendon.jacking_stress
        super().__init__(beam, title, tendon)

    def make_form(self) -> RecordForm:
        return tendon_form(bare_model(self.beam))

    def apply(self) -> None:
        if self.obj is None:
            self.obj = api.add_tendon_along(self.beam, self._wire, strands=7, jacking_stress=self._jacking)
        super().apply()
