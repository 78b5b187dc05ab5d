"""The Tendon object: one duct, or a whole pattern of pre-tensioned strands."""

from __future__ import annotations

from contextlib import suppress
from types import MappingProxyType
from typing import Any

from prestress_wb.core import model as records
from prestress_wb.core.errors import InputError, within
from prestress_wb.document import deviator, family, source
from prestress_wb.document.base import Child, Drawing, bare_model, owner
from prestress_wb.document.migrations import free_usual_relaxation
from prestress_wb.document.properties import Object, ensure, writing
from prestress_wb.document.shapes import tendons


class Tendon(Child):
    record = records.Tendon
    field = "tendons"
    mark_prefix = "T"
    migrations = MappingProxyType({1: free_usual_relaxation})

    def declare(self, obj: Object) -> None:
        super().declare(obj)
        ensure(obj, "LinkGlobal", "Source", "Path", "A sketch, wire or B-spline that the tendon follows.")

    def read(self, obj: Object) -> Any:
        if not obj.Source:
            return super().read(obj)
        with within(obj.Label):
            return self.layout().read(obj, path=source.tendon_path(obj.Source, owner(obj)))

    def write(self, obj: Object, record: Any) -> None:
        """A path other than the source's cuts the tendon loose from it."""
        with suppress(InputError):
            if obj.Source and source.tendon_path(obj.Source, owner(obj)) != record.path:
                obj.Source = None
        super().write(obj, record)

    def show_used(self, obj: Object) -> None:
        self.layout().show_used(obj, ("path",) if obj.Source else ())

    def reconcile(self, obj: Object) -> None:
        missing = [] if obj.Kind == "pre-tensioned" else ["start", "end"]
        for anchor in family.children(obj, "Anchor"):
            if anchor.End in missing:
                missing.remove(anchor.End)
                automatic = anchor.Label.rstrip("0123456789").endswith(f" {anchor.End} anchor")
                if automatic and not anchor.Label.startswith(f"{obj.Label} {anchor.End}"):
                    anchor.Label = f"{obj.Label} {anchor.End} anchor"
                    anchor.purgeTouched()
            else:
                obj.Document.removeObject(anchor.Name)
        for end in missing:
            family.proxy_class("Anchor").create_in(obj, End=end, Label=f"{obj.Label} {end} anchor")
        deviator.reconcile(obj)

    def execute(self, obj: Object) -> None:
        if obj.Source:  # Kept in the properties, the path outlives its source.
            with suppress(InputError), writing():
                self.layout().field("path").write(obj, source.tendon_path(obj.Source, owner(obj)))
        super().execute(obj)

    def drawing(self, obj: Object) -> Drawing:
        return tendons.tubes, tendons.tubes_of(self.read(obj), bare_model(obj))
