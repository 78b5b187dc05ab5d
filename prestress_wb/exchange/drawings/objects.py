"""The group that holds a beam's pages and keeps them in step with it. Saved files name this module."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache, lru_cache
from importlib import import_module

import FreeCAD

from prestress_wb.core.errors import InputError, within
from prestress_wb.core.model.project import PAPERS
from prestress_wb.core.results import Results
from prestress_wb.document import events, family, reading, results
from prestress_wb.document.editing import editing
from prestress_wb.document.properties import (
    DERIVED,
    HIDDEN,
    INTERNAL,
    Document,
    Object,
    assign,
    ensure,
    ensure_choice,
    is_replaying,
    override,
)
from prestress_wb.exchange.drawings import pages
from prestress_wb.exchange.drawings.layout import Sheet, sheets
from prestress_wb.exchange.drawings.paper import paper_named
from prestress_wb.exchange.drawings.settings import DrawingSettings
from prestress_wb.exchange.drawings.subject import Subject, suitable_paper
from prestress_wb.exchange.drawings.title_block import stamp
from prestress_wb.exchange.language import Language

KIND = "Drawings"
_SETTINGS = ("Beam", "Paper", "OrdinateSpacing", "ExtraSections")
_waiting: set[tuple[str, str]] = set()
"""The sets that are to be drawn again, by the names of their document and object."""
postponers: list[Callable[[], None]] = []
"""A window adds one, which calls `refresh_waiting` once the user pauses. Otherwise each recompute does."""


class DrawingSet:
    def declare(self, obj: Object) -> None:
        ensure(obj, "String", "PrestressOutput", "Prestress", "What this object is.", KIND, DERIVED | HIDDEN)
        ensure(obj, "Link", "Beam", KIND, "The beam that is drawn.")
        ensure_choice(obj, "Paper", KIND, "Size of the sheets.", PAPERS)
        tip = "Distance between the stations in the table of duct heights; 0 leaves it to the beam's project."
        ensure(obj, "Length", "OrdinateSpacing", KIND, tip)
        tip = "Where to draw cross-sections besides the supports and mid-spans, in mm from the first support."
        ensure(obj, "FloatList", "ExtraSections", KIND, tip)
        ensure(obj, "String", "Language", "Prestress", "Language of the pages as they stand.", "en", INTERNAL)

    def execute(self, obj: Object) -> None:
        """The pages wait for the beam's results, which come after the recompute."""

    def onChanged(self, obj: Object, name: str) -> None:
        if name in _SETTINGS and hasattr(obj, "Language") and not is_replaying(obj.Document):
            _outdate(obj)

    def onDocumentRestored(self, obj: Object) -> None:
        self.declare(obj)
        _attach(obj)
        _wait(obj)

    def dumps(self) -> None:
        return None

    def loads(self, state: object) -> None:
        return None

    __getstate__, __setstate__ = dumps, loads


def drawing_sets(document: Document) -> list[Object]:
    groups = document.findObjects("App::DocumentObjectGroup")
    return [obj for obj in groups if getattr(obj, "PrestressOutput", "") == KIND]


def drawings_of(beam: Object) -> Object | None:
    return next((obj for obj in drawing_sets(beam.Document) if obj.Beam is beam), None)


def add_drawings(beam: Object, settings: DrawingSettings | None = None) -> Object:
    """Give a beam its pages, or bring up to date those that it has."""
    found = results.outcome(beam)
    if isinstance(found, InputError):
        raise found
    import_module("TechDraw")
    with editing(beam.Document, "Drawings"):
        obj = drawings_of(beam)
        if obj is None:
            obj = beam.Document.addObject("App::DocumentObjectGroupPython", KIND)
            obj.Label = f"{beam.Label} drawings"
            settings = settings or DrawingSettings()
        if not isinstance(obj.Proxy, DrawingSet):  # New, or saved without the add-on.
            obj.Proxy = DrawingSet()
            obj.Proxy.declare(obj)
        _attach(obj)
        if settings:
            assign(obj, "Beam", beam)
            override(obj, "Paper", settings.paper or suitable_paper(found.model))
            override(obj, "OrdinateSpacing", settings.spacing or 0.0)
            override(obj, "ExtraSections", list(settings.sections))
        pages.prune(obj, current_sheets(obj))
        refresh(obj)
    return obj


def repair(document: Document) -> list[Object]:
    """Revive the sets of a document that was saved without the add-on."""
    lost = [obj for obj in drawing_sets(document) if not isinstance(obj.Proxy, DrawingSet)]
    for obj in lost:
        obj.Proxy = DrawingSet()
        obj.Proxy.onDocumentRestored(obj)
        _outdate(obj)
    return lost


def settings_of(obj: Object) -> DrawingSettings:
    with within(obj.Label):
        spacing = obj.OrdinateSpacing.Value or None
        return DrawingSettings(paper=obj.Paper, spacing=spacing, sections=tuple(obj.ExtraSections))


def current_sheets(obj: Object) -> list[Sheet]:
    """The sheets for the beam as it now stands, whatever the pages show."""
    if family.kind_of(obj.Beam) != "Beam":
        raise InputError("its beam has been deleted", obj.Label)
    found = results.outcome(obj.Beam)
    if isinstance(found, InputError):
        raise found
    settings, beam = settings_of(obj), found.model.beam
    for x in settings.sections:
        if not beam.start <= x <= beam.end:
            cause = f"x = {x:zg} mm is off the beam, which runs from {beam.start:zg} to {beam.end:zg} mm"
            raise InputError(cause, obj.Label, "ExtraSections")
    kept = sorted(id for id, page in pages.pages_of(obj).items() if pages.additions(page))
    return _sheets(found, settings, tuple(kept))


@lru_cache(maxsize=4)
def _sheets(found: Results, settings: DrawingSettings, kept: tuple[str, ...]) -> list[Sheet]:
    return sheets(Subject(found, settings), kept)


def refresh(obj: Object) -> None:
    """Draw the pages again; if that cannot be done, their stamp says why."""
    try:
        current = current_sheets(obj)
    except InputError as error:
        _stamp_out_of_date(obj, str(error))
    else:
        assign(obj, "Language", reading.model_of(obj.Beam).project.language)
        tr = Language(obj.Language)
        pages.show_sheets(obj, current, (tr("WITHDRAWN"), tr("This sheet is no longer part of the set.")))
    obj.purgeTouched()
    _waiting.discard((obj.Document.Name, obj.Name))


def refresh_waiting(only: Document | None = None) -> None:
    for names in sorted(_waiting):
        document = FreeCAD.listDocuments().get(names[0])
        obj = document and document.getObject(names[1])
        if getattr(obj, "PrestressOutput", "") != KIND:
            _waiting.discard(names)
        elif only in (None, document):
            refresh(obj)


def _stamp_out_of_date(obj: Object, why: str) -> None:
    tr = Language(obj.Language)
    pages.restamp(obj, stamp(paper_named(obj.Paper), tr("OUT OF DATE. Not for construction."), tr(why)))


def _outdate(obj: Object) -> None:
    _stamp_out_of_date(obj, "The beam has changed since this sheet was drawn.")
    _wait(obj)


def _wait(obj: Object) -> None:
    _waiting.add((obj.Document.Name, obj.Name))
    for postpone in postponers:
        postpone()


def _attach(obj: Object) -> None:
    _install()
    if FreeCAD.GuiUp:  # By name: this layer lies below the GUI, whose workbench may never be opened.
        import_module("prestress_wb.gui.outputs.live").dress(obj)


@cache
def _install() -> None:
    events.status_changed.append(_status_changed)
    FreeCAD.addDocumentObserver(_Observer())


def _status_changed(beam: Object) -> None:
    for obj in drawing_sets(beam.Document):
        if obj.Beam is beam:
            stale = beam.Status in (results.STALE, results.ERROR) and not is_replaying(beam.Document)
            (_outdate if stale else _wait)(obj)


class _Observer:
    def slotRecomputedDocument(self, document: Document) -> None:
        if not postponers:
            refresh_waiting(document)

    def slotUndoDocument(self, document: Document) -> None:
        for obj in drawing_sets(document):
            _outdate(obj)

    slotRedoDocument = slotAbortTransaction = slotUndoDocument
