"""Adding and setting FreeCAD properties, and telling the user's edits from the program's."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any, TypeAlias

Object: TypeAlias = Any
"""A FreeCAD document object."""
Document: TypeAlias = Any

READ_ONLY, TRANSIENT, HIDDEN, OUTPUT = 1, 2, 4, 8
DERIVED = READ_ONLY | OUTPUT
INTERNAL = HIDDEN | OUTPUT
NOT_INPUT = frozenset(
    {"Shape", "ShapeKey", "Proxy", "Visibility", "Label2", "Status", "Utilisation", "Message", "SourceSlices",
     "SourceNotes", "PlateWidth", "PlateHeight", "RecessDepth", "DeviatorAngle", "DeviatorFriction",
     "DeviatorForceX", "DeviatorForceY", "DeviatorForceZ", "BarCount", "BarShape", "BarMass", "CutLength",
     "BendRadius", "RequiredArea", "ProvidedArea"}
)  # fmt: skip
_writers: list[None] = []


@contextmanager
def writing() -> Iterator[None]:
    """Changes made inside are the program's, so objects do not react to each of them."""
    _writers.append(None)
    try:
        yield
    finally:
        _writers.pop()


def is_replaying(document: Document) -> bool:
    """Whether FreeCAD is putting back stored values: opening, pasting, undoing or redoing."""
    return bool(document.Restoring or document.Importing or document.Transacting)


def is_user_edit(obj: Object) -> bool:
    return not (_writers or obj.Document is None or is_replaying(obj.Document) or "Restore" in obj.State)


def ensure(
    obj: Object, kind: str, name: str, group: str, tip: str, value: Any = None, flags: int = 0
) -> None:
    """Add a property unless the object has it."""
    if not hasattr(obj, name):
        obj.addProperty("App::Property" + kind, name, group, tip, flags)
        if value is not None:
            setattr(obj, name, value)


def describe(obj: Object, name: str, tip: str) -> None:
    """A document keeps the tooltips that it was saved with, which may no longer be true."""
    if obj.getDocumentationOfProperty(name) != tip:
        obj.setDocumentationOfProperty(name, tip)


def ensure_result(obj: Object, kind: str, name: str, tip: str) -> None:
    """Add a property that is never saved: a file opened without the add-on must not show old results."""
    ensure(obj, kind, name, "Results", tip, flags=DERIVED | TRANSIENT)
    obj.setPropertyStatus(name, "NoModify")


def ensure_choice(
    obj: Object,
    name: str,
    group: str,
    tip: str,
    choices: Sequence[str],
    value: str | None = None,
    flags: int = 0,
) -> None:
    """Add an enumeration, or give an older one the choices that it lacks."""
    ensure(obj, "Enumeration", name, group, tip, flags=flags)
    known = obj.getEnumerationsOfProperty(name) or []
    if missing := [word for word in choices if word not in known]:
        chosen = getattr(obj, name) if known else value or choices[0]
        setattr(obj, name, known + missing)
        setattr(obj, name, chosen)


def assign(obj: Object, name: str, value: Any) -> None:
    """Set a property only if that changes it, so that nothing is touched needlessly."""
    if _comparable(getattr(obj, name)) != _comparable(value):
        setattr(obj, name, value)


def override(obj: Object, name: str, value: Any) -> None:
    """Set an input. An expression survives unless it would undo the change."""
    if _comparable(getattr(obj, name)) != _comparable(value):
        unbind(obj, name)
        setattr(obj, name, value)


def bound_paths(obj: Object, name: str) -> list[str]:
    """The expression paths that drive a property or a part of it."""
    return [path for path, _ in obj.ExpressionEngine if path.lstrip(".").split(".")[0].split("[")[0] == name]


def unbind(obj: Object, name: str) -> None:
    for path in bound_paths(obj, name):
        obj.setExpression(path, None)


def show(obj: Object, name: str, visible: bool) -> None:
    if ("Hidden" in obj.getEditorMode(name)) == visible:
        obj.setPropertyStatus(name, "-Hidden" if visible else "Hidden")


def _comparable(value: Any) -> Any:
    if isinstance(value, list):
        return [tuple(item) if hasattr(item, "x") else item for item in value]
    return getattr(value, "Value", value)
