"""A beam's waivers, which its Waivers property holds. Each change is one undo step."""

from __future__ import annotations

from prestress_wb.core.errors import within
from prestress_wb.core.model import Waiver
from prestress_wb.document.base import proxy_of
from prestress_wb.document.editing import editing
from prestress_wb.document.properties import Object


def waivers_of(beam: Object) -> tuple[Waiver, ...]:
    with within(beam.Label):
        return tuple(proxy_of(beam).layout().field("waivers").read(beam))


def waive(beam: Object, waiver: Waiver) -> None:
    """It takes the place of any with the same id."""
    by_id = {each.id: each for each in (*waivers_of(beam), waiver)}
    _write(beam, tuple(by_id.values()), "Take over a check")


def withdraw(beam: Object, id: str) -> None:
    _write(beam, tuple(each for each in waivers_of(beam) if each.id != id), "Remove a waiver")


def _write(beam: Object, waivers: tuple[Waiver, ...], title: str) -> None:
    with editing(beam.Document, title):
        proxy_of(beam).layout().field("waivers").write(beam, waivers)
