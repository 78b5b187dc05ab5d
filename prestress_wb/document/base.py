"""What all proxies share. They hold no state: it is all in the object's properties."""

from __future__ import annotations

import hashlib
from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import Any, ClassVar

import FreeCAD
import Part

from prestress_wb.core.errors import InputError, within
from prestress_wb.core.model import Model
from prestress_wb.document import events, family, mapping
from prestress_wb.document.properties import (
    DERIVED,
    HIDDEN,
    INTERNAL,
    NOT_INPUT,
    Document,
    Object,
    assign,
    ensure,
    is_user_edit,
    writing,
)
from prestress_wb.document.stateless import Stateless

SCHEMA = 2
Drawing = tuple[Any, ...]
"""A function that makes a shape in the beam's axes, then its arguments, whose repr tells shapes apart."""


class Proxy(Stateless):
    """The class's name is the object's type marker."""

    field: ClassVar[str] = ""
    """The list of the Model that these objects make up, if any."""
    migrations: ClassVar[Mapping[int, Callable[[Object], None]]] = {}
    """What takes an object from a schema to the next, where gaining properties is not enough."""

    @classmethod
    def create(cls, document: Document, **settings: Any) -> Object:
        with writing():
            obj = document.addObject("Part::FeaturePython", cls.__name__)
            ensure(
                obj,
                "String",
                "PrestressType",
                "Prestress",
                "What this object is.",
                cls.__name__,
                DERIVED | HIDDEN,
            )
            ensure(
                obj,
                "Integer",
                "SchemaVersion",
                "Prestress",
                "Version of its properties.",
                SCHEMA,
                DERIVED | HIDDEN,
            )
            obj.Proxy = cls()
            obj.Proxy.declare(obj)
            for name, value in settings.items():
                setattr(obj, name, value)
        _attach(obj)
        return obj

    def layout(self) -> mapping.Layout:
        raise NotImplementedError

    def declare(self, obj: Object) -> None:
        """Add the properties that the object lacks."""
        ensure(
            obj, "String", "ShapeKey", "Prestress", "Digest of what the shape was made from.", flags=INTERNAL
        )
        self.layout().declare(obj)

    def show_used(self, obj: Object) -> None:
        self.layout().show_used(obj)

    def drawing(self, obj: Object) -> Drawing:
        raise NotImplementedError

    def placement(self, obj: Object) -> Any:
        return obj.Placement

    def reconcile(self, obj: Object) -> None:
        """Create and remove the objects that follow from this one's properties."""

    def edited(self, obj: Object, name: str) -> None:
        """React to a property that the user, a script or an expression has changed."""
        for gate in filter(None, self.layout().gates_over(obj, name)):
            assign(obj, gate, True)
        if name == "Mark" and obj.Mark:
            obj.Label = obj.Mark
        elif name == "Label" and hasattr(obj, "Mark"):
            assign(obj, "Mark", obj.Label)

    def redraw(self, obj: Object) -> bool:
        """Bring the placement and the shape up to date; say whether the shape was rebuilt."""
        placement = self.placement(obj)
        if obj.Placement != placement:
            obj.Placement = placement
        make, *arguments = self.drawing(obj)
        key = hashlib.sha256(repr((make.__name__, arguments)).encode()).hexdigest()[:32]
        if key == obj.ShapeKey:
            return False
        try:
            shape = make(*arguments)
        except Part.OCCError as error:  # The checks do not use the shape, so they go on without it.
            FreeCAD.Console.PrintWarning(f"{obj.Label} could not be drawn: {error}\n")
            shape = Part.Shape()
        if not shape.isNull():
            if not shape.Placement.isIdentity():
                shape = Part.makeCompound([shape])
            shape.Placement = placement
        obj.Shape = shape
        if obj.Placement != placement:
            obj.Placement = placement
        obj.ShapeKey = key
        return True

    def execute(self, obj: Object) -> None:
        # Bad input leaves the last shape in place; the beam's Status and Message tell of it.
        with suppress(InputError), writing():
            require_known(obj)
            self.redraw(obj)

    def onChanged(self, obj: Object, name: str) -> None:
        if name not in NOT_INPUT and is_user_edit(obj) and is_known(obj):
            with suppress(InputError), writing():
                self.edited(obj, name)
                self.show_used(obj)

    def onDocumentRestored(self, obj: Object) -> None:
        if is_known(obj):
            untouched = "Touched" not in obj.State
            with suppress(InputError), writing():
                self.restore(obj)
            if untouched:
                obj.purgeTouched()
        _attach(obj)

    def restore(self, obj: Object) -> None:
        for version in range(obj.SchemaVersion, SCHEMA):
            if version in self.migrations:
                self.migrations[version](obj)
        assign(obj, "SchemaVersion", SCHEMA)
        self.declare(obj)
        self.show_used(obj)


class Child(Proxy):
    """An object that belongs to a beam and is drawn in its axes."""

    record: ClassVar[Any]
    mark_prefix: ClassVar[str] = ""
    """Numbered, it names a record that has no name."""
    parent_link: ClassVar[str] = "Beam"

    @classmethod
    def create_in(cls, parent: Object, **settings: Any) -> Object:
        obj = cls.create(parent.Document, **{cls.parent_link: parent}, **settings)
        if container := parent.getParentGeoFeatureGroup():
            container.addObject(obj)
        return obj

    def layout(self) -> mapping.Layout:
        return mapping.layout(self.record, type(self).__name__)

    def declare(self, obj: Object) -> None:
        group = type(self).__name__
        ensure(obj, "Link", self.parent_link, group, f"The {self.parent_link.lower()} that this belongs to.")
        if self.field:
            ensure(obj, "Integer", "Order", group, "Rank among its kind; tendons are stressed in this order.")
        super().declare(obj)
        obj.setEditorMode("Placement", ["ReadOnly", "Hidden"])

    def read(self, obj: Object) -> Any:
        with within(obj.Label):
            return self.layout().read(obj)

    def write(self, obj: Object, record: Any) -> None:
        self.layout().write(obj, record)

    def placement(self, obj: Object) -> Any:
        return container_placement(obj).inverse().multiply(owner(obj).getGlobalPlacement())

    def restore(self, obj: Object) -> None:
        super().restore(obj)
        beam = family.beam_of(obj)
        if self.field and beam and obj.Document.Importing:
            others = [other for other in family.children(beam, obj.PrestressType) if other is not obj]
            if any(other.Mark == obj.Mark and other.ID < obj.ID for other in others):
                obj.Mark, obj.Order = obj.Label, max(other.Order for other in others) + 1


def _attach(obj: Object) -> None:
    from prestress_wb.document import observer  # It reads beams through the proxies defined here.

    observer.install()
    if beam := family.beam_of(obj):
        observer.unsettle(beam)
    events.announce(events.attached, obj)


def owner(obj: Object) -> Object:
    beam = family.beam_of(obj)
    if beam is None:
        raise InputError("belongs to no beam", obj.Label)
    return beam


def bare_model(obj: Object) -> Model:
    """The concrete of an object's beam: its Model on plain supports, with no tendons, bars or loads."""
    beam = owner(obj)
    model: Model = proxy_of(beam).read_bare(beam)
    return model


def container_placement(obj: Object) -> Any:
    container = obj.getParentGeoFeatureGroup()
    return container.getGlobalPlacement() if container else FreeCAD.Placement()


def is_known(obj: Object) -> bool:
    return family.kind_of(obj) in family.PROXIES and getattr(obj, "SchemaVersion", SCHEMA) <= SCHEMA


def require_known(obj: Object) -> None:
    if not family.kind_of(obj):
        raise InputError("is not a Prestress object", getattr(obj, "Label", repr(obj)))
    if not is_known(obj):
        found = f"{obj.PrestressType}, schema {obj.SchemaVersion}"
        raise InputError(
            f"was saved by a newer Prestress ({found}; this one reads {SCHEMA}): update it", obj.Label
        )


def proxy_of(obj: Object) -> Any:
    """An object's proxy, put back if the document was saved without the add-on."""
    require_known(obj)
    if not isinstance(getattr(obj, "Proxy", None), Proxy):
        with writing():
            obj.Proxy = family.proxy_class(obj.PrestressType)()
        obj.Proxy.onDocumentRestored(obj)
        obj.touch()
    return obj.Proxy


def repair(document: Document) -> list[Object]:
    lost = [obj for obj in document.Objects if is_known(obj) and not isinstance(obj.Proxy, Proxy)]
    for obj in lost:
        proxy_of(obj)
    if lost:
        document.recompute()
    return lost
