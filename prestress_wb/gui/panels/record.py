"""The panel of any object that stands for one record."""

from __future__ import annotations

import dataclasses
from contextlib import suppress
from typing import Any

from prestress_wb import api
from prestress_wb.core.errors import InputError
from prestress_wb.core.model.fields import Record, stated
from prestress_wb.document import family
from prestress_wb.document.base import bare_model, owner
from prestress_wb.document.properties import Object
from prestress_wb.gui import starting
from prestress_wb.gui.forms import RecordForm
from prestress_wb.gui.panels.base import Panel, expressions_note


def merged(current: Any, before: Any, after: Any) -> Any:
    """`current`, with only what the user changed from `before` to `after`.

    An expression may have moved a value since the form was filled; writing the old one back would undo it.
    """
    if after == before:
        return current
    if isinstance(after, Record) and type(current) is type(before) is type(after):
        record: Any = current
        names = [field.name for field in dataclasses.fields(record) if field.init]
        changes = {name: merged(*(stated(each, name) for each in (current, before, after))) for name in names}
        return dataclasses.replace(record, **changes)
    if all(isinstance(each, tuple) and len(each) == len(after) for each in (after, current, before)):
        return tuple(map(merged, current, before, after))
    return after


class RecordPanel(Panel):
    """Edits `obj`; or, given a `record`, adds that to the beam `obj`."""

    def __init__(self, obj: Object, title: str, record: Any = None) -> None:
        self._before = record or api.record_of(obj)
        super().__init__(obj.Document, title, type(self._before).__name__)
        self.beam, self.obj = owner(obj), None if record else obj
        self.fields = self.make_form()
        self.fields.set_value(self._before)
        self.fields.changed.connect(self.changed)
        self.column.addWidget(self.fields)
        if self.obj:
            self.column.addWidget(expressions_note(obj))

    @classmethod
    def adding(cls, beam: Object, record: Record, title: str) -> Any:
        return cls(beam, title, record)

    def make_form(self) -> RecordForm:
        return RecordForm(type(self._before), hints=starting.hints(bare_model(self.beam)))

    def apply(self) -> None:
        after = self.fields.value()
        if self.obj is None:
            self.obj = api.add(self.beam, after)
        elif after != self._before:
            api.update(self.obj, merged(api.record_of(self.obj), self._before, after))
        self._before = after
        with suppress(InputError):
            self.fields.set_value(api.record_of(self.obj))
            self._before = self.fields.value()
        # Another object's fault is shown by the verdict, but is no reason to refuse this one.
        outcome = api.outcome(self.beam)
        own = [member.Label for member in family.members(self.obj)]
        if isinstance(outcome, InputError) and outcome.where and outcome.where[0] in own:
            raise outcome
