"""The Beam object: the concrete, and every setting of the Model that no child holds."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from types import MappingProxyType
from typing import Any

from prestress_wb.core import model as records
from prestress_wb.core.codes import CODE_NAMES, code_named, parameters_of
from prestress_wb.core.errors import InputError, within
from prestress_wb.core.model import Model
from prestress_wb.document import family, mapping, source, support
from prestress_wb.document.base import Drawing, Proxy, container_placement, proxy_of
from prestress_wb.document.migrations import mend_heat_loss
from prestress_wb.document.properties import (
    HIDDEN,
    Object,
    assign,
    ensure,
    ensure_choice,
    ensure_result,
    override,
    show,
)
from prestress_wb.document.shapes import anchors, concrete

_VERDICT = (
    (
        "String",
        "Status",
        "pass, fail or incomplete; error if the input is refused; stale until it is checked again.",
    ),
    ("Float", "Utilisation", "Utilisation of the governing check; 0 while there are no results."),
    ("String", "Message", "The governing check and any waivers, or why there are no results."),
)
_SOURCE_SETTINGS = ("SourceAxis", "SourceUp", "SourceReverse", "SourceNotes")


class Beam(Proxy):
    record = Model
    migrations = MappingProxyType({1: mend_heat_loss})

    def layout(self) -> mapping.Layout:
        return mapping.layout(Model, "Beam", skip=frozenset({"code", "supports", *family.listed_kinds()}))

    def declare(self, obj: Object) -> None:
        super().declare(obj)
        ensure_choice(obj, "Code", "Beam", "The design code.", CODE_NAMES)
        ensure(obj, "StringList", "GivenKeys", "Prestress", "Keys that a beam file spelt out.", flags=HIDDEN)
        for name in CODE_NAMES:
            _parameters(name).declare(obj)
        source.declare_for_beam(obj)
        for kind, name, tip in _VERDICT:
            ensure_result(obj, kind, name, tip)

    def entries(self, obj: Object, *, supported: bool) -> dict[str, Any]:
        """The arguments of the Model, but for the lists that children hold."""
        with within(obj.Label):
            found = source.beam_source(obj)
            beam = self._spans(obj, found)
            known: dict[str, Any] = {"beam": beam}
            if found:
                known["section"] = found.section
            if source.is_solid(found):
                known |= {"segments": found.segments_from(beam.start), "end_block": None}
            entries = self.layout().values(obj, known) | known
            if not supported:
                return entries
            parameters = _parameters(obj.Code).read(obj)
        supports = support.read_all(obj, len(beam.spans))
        with within(obj.Label):
            entries["beam"] = replace(beam, supports=supports)
        adjusted = None if parameters == type(parameters)() else parameters
        return entries | {
            "remarks": tuple(found.notes) if found else (),
            "code": obj.Code,
            "parameters": adjusted,
            "given": frozenset(obj.GivenKeys),
        }

    def read_bare(self, obj: Object) -> Model:
        entries = self.entries(obj, supported=False)
        # Drawing needs neither ages nor stations, and the tendons that are left out may be stressed earlier.
        entries |= {
            "concrete": replace(entries["concrete"], stressing_age=0.25),
            "analysis": records.Analysis(),
        }
        with within(obj.Label):
            model: Model = self.layout().build(obj, entries)
        return model

    def write(self, obj: Object, model: Model) -> None:
        """A section other than the source's cuts the beam loose from it."""
        with suppress(InputError):
            if obj.SourceGiven and (not obj.Source or source.beam_source(obj).section != model.section):
                obj.Source, obj.SourceGiven = None, False
        self.layout().write(obj, model, ("section", "segments") if obj.SourceGiven else ())
        override(obj, "Code", code_named(model.code).name)
        _parameters(obj.Code).write(obj, parameters_of(model))
        assign(obj, "GivenKeys", sorted(model.given))
        support.write_all(obj, model.beam.supports)

    def edited(self, obj: Object, name: str) -> None:
        super().edited(obj, name)
        if name == "SpanCount":
            self.layout().declare(obj)
        elif name == "Source" and obj.Source:
            obj.SourceGiven = True
        elif name == "SourceGiven" and obj.Source and not obj.SourceGiven:
            self._keep_concrete(obj)

    def restore(self, obj: Object) -> None:
        super().restore(obj)
        if obj.Document.Importing and sum(other.Mark == obj.Mark for other in family.beams(obj.Document)) > 1:
            obj.Mark = obj.Label

    def show_used(self, obj: Object) -> None:
        solid = obj.SourceGiven and bool(obj.SourceSlices)
        supplied = ("section", "segments", "end_block") if solid else ("section",) if obj.SourceGiven else ()
        self.layout().show_used(obj, supplied)
        for name in CODE_NAMES:
            _parameters(name).show_used(obj, active=name == obj.Code)
        obj.setEditorMode("Placement", ["ReadOnly"] if solid else [])
        for name in _SOURCE_SETTINGS:
            show(obj, name, obj.SourceGiven)

    def reconcile(self, obj: Object) -> None:
        support.reconcile(obj, len(self.read_bare(obj).beam.spans))
        topping = family.children(obj, "Topping")
        for spare in topping[obj.ToppingGiven :]:
            obj.Document.removeObject(spare.Name)
        if obj.ToppingGiven and not topping:
            family.proxy_class("Topping").create_in(obj)

    def execute(self, obj: Object) -> None:
        with suppress(InputError):
            if source.is_solid(found := source.beam_source(obj)):
                spans = self._spans(obj, found).spans
                assign(obj, f"Span{len(spans)}", spans[-1])
                self.show_used(obj)
        super().execute(obj)

    def placement(self, obj: Object) -> Any:
        found = source.beam_source(obj)
        if not source.is_solid(found):
            return obj.Placement
        return container_placement(obj).inverse().multiply(found.placement_from(0.0 - obj.Overhang1.Value))

    def drawing(self, obj: Object) -> Drawing:
        model, recesses = self.read_bare(obj), []
        for tendon in family.children(obj, "Tendon"):
            with suppress(InputError):
                recesses += anchors.recesses(proxy_of(tendon).read(tendon), model)
        if source.is_solid(found := source.beam_source(obj)):
            return concrete.adopted, source.solid_of(obj, found, model.beam.start), recesses
        return concrete.beam, model.geometry.pieces, recesses

    def _keep_concrete(self, obj: Object) -> None:
        """Cut loose from its source, the beam stays what it was."""
        found = source.interpret(
            obj.Source, obj.SourceAxis, obj.SourceUp, obj.SourceReverse, obj.SourceSlices
        )
        self.layout().field("section").write(obj, found.section)
        if source.is_solid(found):
            self.layout().field("segments").write(obj, found.segments_from(0.0 - obj.Overhang1.Value))
            obj.EndBlockGiven = False

    def _spans(self, obj: Object, found: Any) -> records.Beam:
        field = self.layout().field("beam")
        assert isinstance(field, mapping.Nested)
        layout = field.chosen(obj)
        entries = layout.values(obj)
        if source.is_solid(found):
            entries["spans"] = source.fitted_spans(found, entries["spans"], entries["overhangs"])
        beam: records.Beam = layout.build(obj, entries)
        return beam


def _parameters(code: str) -> mapping.Layout:
    kind: Any = code_named(code).Parameters
    return mapping.layout(kind, f"{code} parameters", code.capitalize())
