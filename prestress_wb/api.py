"""The scripting interface. FreeCAD is loaded only when a function needs a document.

Records are in N, mm, MPa and days. Each function that edits a document is one undo step and
leaves it recomputed. Bad input raises InputError.
"""

from __future__ import annotations

import dataclasses
from collections.abc import Callable
from contextlib import AbstractContextManager
from importlib import import_module
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from prestress_wb.core.errors import InputError, suggestion, within
from prestress_wb.core.model import (
    Analysis,
    Anchor,
    BarGroup,
    Bars,
    Beam,
    Bed,
    Box,
    Collapse,
    Composite,
    CompositeRules,
    Concrete,
    Courtot,
    Detailing,
    Deviator,
    EndBlock,
    Handling,
    IShape,
    Load,
    Model,
    Parabolas,
    Polygon,
    Polyline,
    Project,
    Rectangle,
    Segment,
    Slab,
    SteelGirder,
    Stiffeners,
    StrandRow,
    Support,
    Tee,
    Tendon,
    Topping,
    Traffic,
    Waiver,
)  # fmt: skip
from prestress_wb.core.model.fields import Record, match_word
from prestress_wb.document import family, tendon_copies
from prestress_wb.document.events import Progress
from prestress_wb.document.properties import Document, Object
from prestress_wb.exchange.beam_file import read_beam_file, write_beam_file
from prestress_wb.exchange.document_file import require_sound_document
from prestress_wb.exchange.drawings.settings import DrawingSettings
from prestress_wb.exchange.files import replacing
from prestress_wb.host import load_freecad

if TYPE_CHECKING:
    from prestress_wb.core.analysis import Results
    from prestress_wb.core.collapse.study import Study
    from prestress_wb.core.design.concordant import Concordance
    from prestress_wb.core.design.layout.automatic import Conflict, Layout
    from prestress_wb.core.design.partial.design import PartialDesign
    from prestress_wb.core.design.sizing import Sizing

__all__ = [
    "Analysis",
    "Anchor",
    "BarGroup",
    "Bars",
    "Beam",
    "Bed",
    "Box",
    "Collapse",
    "Composite",
    "CompositeRules",
    "Concrete",
    "Courtot",
    "Detailing",
    "Deviator",
    "DrawingSettings",
    "EndBlock",
    "Handling",
    "IShape",
    "InputError",
    "Issued",
    "Load",
    "Model",
    "Parabolas",
    "Polygon",
    "Polyline",
    "Project",
    "Rectangle",
    "Segment",
    "Slab",
    "SteelGirder",
    "Stiffeners",
    "StrandRow",
    "Support",
    "Tee",
    "Tendon",
    "Topping",
    "Traffic",
    "Waiver",
    "add",
    "add_drawings",
    "add_tendon_along",
    "adopt_design",
    "analyse",
    "array_tendon",
    "beam_from_shape",
    "beam_of",
    "beams",
    "build_document",
    "children",
    "close_document",
    "collapse",
    "concordant_layout",
    "copy",
    "design_layout",
    "editing",
    "export_beam_file",
    "import_beam_file",
    "issue",
    "make_beam",
    "mirror_tendon",
    "model_of",
    "new_document",
    "open_document",
    "outcome",
    "partial_prestress",
    "read_beam_file",
    "record_of",
    "reinforce",
    "reinforced",
    "remove",
    "repair",
    "results_of",
    "save_document",
    "size",
    "slice_again",
    "update",
    "write_beam_file",
]  # fmt: skip

FilePath = str | PathLike[str]
Direction = tuple[float, float, float]
_OUTPUTS = ("drawings.objects", "schedules.spreadsheets")
beams, beam_of, children = family.beams, family.beam_of, family.children


class Issued(NamedTuple):
    files: list[Path]
    results: list[Results]
    """One for each beam."""


def analyse(model: Model) -> Results:
    from prestress_wb.core import analysis

    return analysis.analyse(model)


def collapse(model: Model, *, compare: bool = False) -> Study:
    """Load a beam to failure; `compare` does so also without prestress, and to first order."""
    from prestress_wb.core.collapse.study import study

    return study(model, compare=compare)


def new_document(name: str = "Beam") -> Document:
    """An empty document, with undo turned on."""
    document = load_freecad().newDocument(name)
    document.UndoMode = 1
    return document


def open_document(path: FilePath) -> Document:
    """Open an .FCStd file, and repair it if it was saved without the add-on."""
    path = Path(path)
    with within(str(path)):
        require_sound_document(path)
        freecad = load_freecad()
        family.listed_kinds()  # FreeCAD restores only proxies that are in an add-on or already imported.
        for module in _OUTPUTS:
            _output(module)
        try:
            document = freecad.openDocument(str(path.resolve()))
        except (OSError, RuntimeError) as error:
            raise InputError(f"cannot be opened: {error}") from None
    document.UndoMode = 1
    repair(document)
    return document


def save_document(document: Document, path: FilePath) -> None:
    """Write a copy of the document. A failure leaves any earlier file as it was."""
    with replacing(Path(path).resolve()) as scratch:
        written = scratch.with_name(scratch.name + ".FCStd")  # FreeCAD would add this ending to any other.
        try:
            document.saveCopy(str(written))
            written.replace(scratch)
        except RuntimeError as error:
            raise OSError(str(error)) from None
        finally:
            written.unlink(missing_ok=True)


def close_document(document: Document) -> None:
    load_freecad().closeDocument(document.Name)


def build_document(model: Model, path: FilePath | None = None) -> Document:
    """A new document that holds the beam, saved if a path is given."""
    document = new_document(Path(path).stem if path else "Beam")
    try:
        make_beam(model, document)
        if path:
            save_document(document, path)
    except BaseException:
        close_document(document)
        raise
    return document


def repair(document: Document) -> list[Object]:
    """Revive the objects of a document that was saved without the add-on, and list them."""
    outputs = [obj for module in _OUTPUTS for obj in _output(module).repair(document)]
    lost = [*_document("base").repair(document), *outputs]
    if outputs:
        for beam in beams(document):
            _document("observer").unsettle(beam)
        document.recompute()
    return lost


def editing(document: Document, title: str = "Edit") -> AbstractContextManager[None]:
    """`with editing(document):` makes many edits one undo step, with one recompute at the end."""
    context: AbstractContextManager[None] = _document("editing").editing(document, title)
    return context


def make_beam(model: Model, document: Document | None = None, placement: Any = None) -> Object:
    """A beam with all its children, in the active document unless one is given."""
    document = document or load_freecad().ActiveDocument or new_document()
    return _document("editing").make_beam(document, model, placement)


def beam_from_shape(
    source: Object,
    model: Model | None = None,
    *,
    axis: Direction | None = None,
    up: Direction | None = None,
    reverse: bool = False,
    progress: Progress | None = None,
) -> Object:
    """A beam that follows a solid, or has a sketch or face as its section. `model` gives everything else."""
    model = model or Model(
        beam=Beam(spans=(10000,)), section=Rectangle(width=20, height=20), concrete=Concrete(fck=40)
    )
    return _document("adopting").beam_from(source, model, axis, up, reverse, progress)


def slice_again(beam: Object, progress: Progress | None = None) -> None:
    """Read a beam's source after its slicing was cancelled."""
    _document("adopting").slice_again(beam, progress)


def add(beam: Object, record: Record) -> Object:
    """Give a beam a Tendon, Bars, BarGroup, Stiffeners, Load, Traffic or Handling, and return it.

    A Waiver takes the place of any with its id. It has no object of its own, so the beam is returned.
    """
    if isinstance(record, Waiver):
        beam = _document("base").owner(beam)
        _document("waivers").waive(beam, record)
        return beam
    return _document("editing").add(beam, record)


def reinforced(model: Model) -> Model:
    """The model with the bars that its checks ask for. Groups that the user made or changed are kept."""
    from prestress_wb.core import analysis

    return analysis.reinforced(model)


def reinforce(beam: Object, progress: Progress | None = None) -> list[Object]:
    """Place a beam's bars, as `reinforced` chooses them, and list its groups."""
    return list(_document("reinforcement.placing").reinforce(beam, progress))


def design_layout(model: Model, progress: Progress | None = None) -> Layout | Conflict:
    """The fewest strands that pass the stress and layout checks, or the limits that conflict.

    The first tendon gives the steel, the duct and the largest unit.
    """
    from prestress_wb.core.design.layout import automatic

    return automatic.design_layout(model, progress)


def size(model: Model, x: float | None = None, distance: float | None = None) -> list[Sizing]:
    """One section's forces and strands: the first guess, then each step on the real losses."""
    from prestress_wb.core.design import sizing

    return sizing.size(model, x, distance)


def partial_prestress(model: Model, degree: float, **settings: Any) -> PartialDesign:
    """Tendons and bars for a degree of prestress. `settings` are the fields of PartialSettings."""
    from prestress_wb.core.design.partial.design import PartialPrestress
    from prestress_wb.core.design.partial.settings import PartialSettings

    return PartialPrestress(model).design(degree, PartialSettings(**settings))


def concordant_layout(model: Model) -> Concordance:
    """Courtot paths with no secondary moment, or why none fits in the concrete."""
    from prestress_wb.core.design import concordant

    return concordant.concordant_layout(model)


def adopt_design(beam: Object, model: Model, title: str = "Design") -> None:
    """Make a beam hold a designed model. Tendons that followed a wire are let go of it."""
    with editing(beam.Document, title):
        for tendon in children(beam, "Tendon"):
            if tendon.Source and record_of(tendon) not in model.tendons:
                remove(tendon)
        update(beam, model)


def add_tendon_along(beam: Object, wire: Object, **fields: Any) -> Object:
    """A tendon that follows a sketch, wire or B-spline. `fields` are those of Tendon, but for the path."""
    path = _document("source").tendon_path(wire, beam)
    with editing(beam.Document, "Add tendon"):
        tendon = add(beam, Tendon(path=path, **fields))
        tendon.Source = wire
    return tendon


def update(obj: Object, record: Record | None = None, **changes: Any) -> None:
    """Make an object hold a record (a Model for a beam), or change some fields of the one that it holds."""
    current: Any = record or record_of(obj)
    with within(obj.Label):
        known = [field.name for field in dataclasses.fields(current) if field.init]
        for name in changes:
            if name not in known:
                raise InputError(f"unknown field; {suggestion(name, known)}", name)
        changed = dataclasses.replace(current, **changes) if changes else current
    _document("editing").update(obj, changed)


def remove(obj: Object) -> None:
    """Delete an object with all that belongs to it."""
    _document("editing").remove(obj)


def copy(obj: Object) -> Object:
    """A copy of a child belongs to the same beam; a copy of a beam has children of its own."""
    return _document("editing").copy(obj)


def array_tendon(tendon: Object, copies: int, dy: float = 0.0, dz: float = 0.0) -> list[Object]:
    """Add copies of a tendon, each a further step across and up."""
    record = _tendon_record(tendon)
    with within(tendon.Label):
        records = tendon_copies.arrayed(record, copies, dy, dz, len(children(tendon.Beam, "Tendon")))
    with editing(tendon.Document, "Array tendon"):
        return [add(tendon.Beam, shifted) for shifted in records]


def mirror_tendon(tendon: Object, direction: str = "across", y: float = 0.0) -> Object:
    """Add a tendon's image "across" the beam, in the vertical plane at `y`, or "along" it, end for end."""
    record, beam = _tendon_record(tendon), _document("base").bare_model(tendon).beam
    with within(tendon.Label):
        across = match_word(direction, ("across", "along")) == "across"
        image = (
            tendon_copies.mirrored_across(record, y) if across else tendon_copies.mirrored_along(record, beam)
        )
    return add(tendon.Beam, image)


def model_of(beam: Object) -> Model:
    model: Model = _document("reading").model_of(beam)
    return model


def record_of(obj: Object) -> Any:
    """What an object stands for: a Model for a beam, a Tendon for a tendon, and so on."""
    return _document("reading").record_of(obj)


def outcome(beam: Object) -> Results | InputError:
    """The results for the input as it now stands, or the reason why there are none."""
    found: Results | InputError = _document("results").outcome(beam)
    return found


def results_of(beam: Object) -> Results:
    """Like `outcome`, but raises the error."""
    found = outcome(beam)
    if isinstance(found, InputError):
        raise found
    return found


def import_beam_file(path: FilePath, document: Document | None = None) -> Object:
    return make_beam(read_beam_file(path), document)


def export_beam_file(beam: Object, path: FilePath) -> None:
    write_beam_file(model_of(beam), path)


def add_drawings(beam: Object, settings: DrawingSettings | None = None) -> Object:
    """Give a beam TechDraw pages that follow it, and return their group. A second call updates them."""
    return _output("drawings.objects").add_drawings(beam, settings)


def issue(
    document: Document,
    folder: FilePath,
    stem: str | None = None,
    progress: Callable[[float, str], bool | None] | None = None,
) -> Issued:
    """Place the missing bars, then write the document and each beam's note, drawings, schedules and IFC.

    Every file's name starts with `stem`, by default the document's. `progress` is told the share done and
    the step that starts, and cancels by returning False. Either all the files are written, or none.
    """
    issuing = _output("issue")
    stem = stem or Path(document.FileName).stem or issuing.safe_name(document.Label)
    if Path(stem).name != stem:
        raise InputError("must be a file's name, with no folder", "stem")
    return Issued(*issuing.issue(document, Path(folder), stem, reinforce, progress))


def _output(module: str) -> Any:
    _document("base")
    return import_module(f"prestress_wb.exchange.{module}")


def _document(module: str) -> Any:
    load_freecad()
    import_module("Part")
    return import_module(f"prestress_wb.document.{module}")


def _tendon_record(obj: Object) -> Tendon:
    record = record_of(obj)
    if not isinstance(record, Tendon) or not beam_of(obj):
        raise InputError("is not a tendon of a beam", obj.Label)
    return record
