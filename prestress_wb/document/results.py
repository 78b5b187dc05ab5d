"""A beam's current results. They are cached on the value of its Model, so they cannot be stale."""

from __future__ import annotations

from functools import lru_cache
from typing import TYPE_CHECKING

from prestress_wb.core.errors import InputError
from prestress_wb.core.model import Model
from prestress_wb.document import events, reading
from prestress_wb.document.properties import Object, assign, writing

if TYPE_CHECKING:
    from prestress_wb.core.analysis import Results

STALE, ERROR = "stale", "error"


def outcome(beam: Object) -> Results | InputError:
    """The results for the input as it now stands, or the reason why there are none."""
    try:
        model = reading.model_of(beam)
    except InputError as error:
        _publish(beam, ERROR, 0.0, str(error))
        return error
    found = _analysed(model, model.given)
    if isinstance(found, InputError):
        located = reading.located(found, beam)
        _publish(beam, ERROR, 0.0, str(located))
        return located
    _publish(beam, found.status, found.governing.worst or 0.0, _message(found))
    return found


def _message(results: Results) -> str:
    waivers = (f"Waived: {check.title} — “{check.waiver}”" for check in results.waived)
    return ". ".join((str(results.governing.title), *waivers))


def mark_stale(beam: Object) -> None:
    _publish(beam, STALE, 0.0, "The input has changed since it was last checked.")


@lru_cache(maxsize=16)
def _analysed(model: Model, given: frozenset[str]) -> Results | InputError:
    """`given` is no part of a Model's value, but results carry it to the note."""
    from prestress_wb.core.analysis import analyse  # Opening a document need not load the solvers.

    try:
        return analyse(model)
    except InputError as error:
        return error


def _publish(beam: Object, status: str, utilisation: float, message: str) -> None:
    shown = [getattr(beam, name, None) for name in ("Status", "Utilisation", "Message")]
    if None in shown or shown == [status, utilisation, message]:
        return
    with writing():
        for name, value in (("Status", status), ("Utilisation", utilisation), ("Message", message)):
            assign(beam, name, value)
    events.announce(events.status_changed, beam)
