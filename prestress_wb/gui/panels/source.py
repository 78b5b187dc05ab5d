"""The part of the beam's panel that says how the user's solid, sketch or face is read."""

from __future__ import annotations

from typing import Any

import FreeCAD
import FreeCADGui

from prestress_wb import api
from prestress_wb.core.errors import InputError
from prestress_wb.core.model import Model
from prestress_wb.document.properties import Object, override
from prestress_wb.document.source import has_volume, world_shape
from prestress_wb.gui.feedback import progress
from prestress_wb.gui.forms.editor import ComboBox, Editor
from prestress_wb.gui.qt import QtWidgets, plain_label
from prestress_wb.gui.text import tr

_AUTOMATIC = (0.0, 0.0, 0.0)
_AXES = {"X": (1, 0, 0), "Y": (0, 1, 0), "Z": (0, 0, 1), "−X": (-1, 0, 0), "−Y": (0, -1, 0), "−Z": (0, 0, -1)}


class DirectionEditor(Editor):
    def __init__(self, value: Any) -> None:
        super().__init__()
        self._ways: list[Any] = [_AUTOMATIC, *_AXES.values(), None]
        self.hold(ComboBox()).addItems([tr("automatic"), *_AXES, tr("along the selected edge")])
        self.input.activated.connect(self._chosen)
        self.set_value(tuple(value))

    def value(self) -> Any:
        if (way := self._ways[self.input.currentIndex()]) is None:
            raise InputError("select an edge in the 3D view, then choose this again")
        return way

    def set_value(self, value: Any) -> None:
        if value not in self._ways:
            self._ways.append(value)
            self.input.addItem("; ".join(f"{part:z.3f}" for part in value))
        self.input.setCurrentIndex(self._ways.index(value))

    def _chosen(self, index: int) -> None:
        picked = [part for each in FreeCADGui.Selection.getSelectionEx("", 0) for part in each.SubObjects]
        edges = [part for part in picked if part.ShapeType == "Edge" and not part.isClosed()]
        if self._ways[index] is None and edges:
            self.set_value(tuple((edges[0].Vertexes[-1].Point - edges[0].Vertexes[0].Point).normalize()))
        self.announce()


class SourceBox(Editor):
    def __init__(self, source: Object, beam: Object | None) -> None:
        shape = world_shape(source)
        super().__init__(stacked=True)
        self._source, self._solid = source, has_volume(shape)
        self.axis = DirectionEditor(beam.SourceAxis if beam else _AUTOMATIC)
        self.up = DirectionEditor(beam.SourceUp if beam else _AUTOMATIC)
        self.reverse, self._notes = QtWidgets.QCheckBox(tr("Start at the other end")), plain_label()
        self.reverse.setChecked(bool(beam and beam.SourceReverse))
        self.axis.setToolTip(tr("The direction of the beam's length."))
        self.up.setToolTip(tr("The direction of the section's top."))
        rows = QtWidgets.QFormLayout()
        rows.addRow(tr("Follows"), plain_label(source.Label))
        rows.addRow(tr("Up"), self.up)
        if self._solid:
            rows.addRow(tr("Axis"), self.axis)
            rows.addRow(self.reverse)
        rows.addRow(self._notes)
        self.box.addLayout(rows)
        for signal in (self.axis.changed, self.up.changed, self.reverse.clicked):
            signal.connect(self.announce)

    def supplied(self) -> tuple[str, ...]:
        """The fields of the Model that come from the source."""
        return ("section", "end_block", "segments") if self._solid else ("section", "end_block")

    def adopt(self, model: Model) -> Object:
        with progress(tr("Reading the solid…")) as report:
            beam = api.beam_from_shape(
                self._source,
                model,
                axis=self.axis.value(),
                up=self.up.value(),
                reverse=self.reverse.isChecked(),
                progress=report,
            )
        self._show_notes(beam)
        return beam

    def write(self, beam: Object) -> None:
        wanted = {
            "SourceAxis": FreeCAD.Vector(*self.axis.value()),
            "SourceUp": FreeCAD.Vector(*self.up.value()),
            "SourceReverse": self.reverse.isChecked(),
        }
        if beam.Status == "error" or any(getattr(beam, name) != value for name, value in wanted.items()):
            for name, value in wanted.items():
                override(beam, name, value)
            with progress(tr("Reading the solid…")) as report:
                api.slice_again(beam, report)
        self._show_notes(beam)

    def _show_notes(self, beam: Object) -> None:
        solid = [tr("The solid sets the length: the last span takes what is left.")] if self._solid else []
        self._notes.setText("\n".join([*solid, *map(tr, beam.SourceNotes)]))
