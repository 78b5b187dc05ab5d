"""Which views go on which sheets. A new view is a function of the Subject, named here."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import NamedTuple

from prestress_wb.exchange.drawings.figure import View
from prestress_wb.exchange.drawings.subject import Subject
from prestress_wb.exchange.drawings.views import (
    collapse,
    end_zones,
    formwork,
    notes,
    ordinates,
    reinforcement,
    sections,
    tables,
    tendons,
)

Maker = Callable[[Subject], Iterable[View]]


class Details(NamedTuple):
    """Views that can be drawn a number of standard scales larger."""

    make: Callable[[Subject, int], Iterable[View]]


# Saved documents hold these ids.
CHAPTERS: dict[str, tuple[str, tuple[Maker | Details, ...]]] = {
    "formwork": (
        "Formwork",
        (formwork.elevation, formwork.plan, Details(sections.bare), notes.general, notes.waivers),
    ),
    "tendons": ("Tendon layout", (tendons.elevation, tendons.plan, ordinates.table, notes.prestress)),
    "reinforcement": (
        "Reinforcement",
        (reinforcement.elevation, Details(sections.reinforced), notes.reinforcement),
    ),
    "end-zones": ("End zones", (Details(end_zones.details),)),
    "collapse": ("Analysis to failure", (collapse.sheet,)),
    "schedules": ("Bar schedules", (tables.of_bars, reinforcement.positions)),
    "stressing": ("Stressing", (tables.of_tendons,)),
    "figures": ("Design data", (tables.quantities, tables.key_figures)),
}
SHARING = {
    "end-zones": ("reinforcement",),
    "schedules": ("reinforcement", "formwork"),
    "stressing": ("tendons", "schedules"),
    "figures": ("formwork", "stressing", "schedules", "tendons", "end-zones"),
}
"""The chapters whose sheets a chapter may share, the best first."""


class Chapter(NamedTuple):
    """Views that belong together."""

    id: str
    title: str
    parts: list[list[View]]
    """What each of its makers drew."""

    @property
    def views(self) -> list[View]:
        return [view for part in self.parts for view in part]

    def closer(self, subject: Subject, steps: int) -> Chapter:
        """The same, with its details that many scales larger than their smallest."""
        parts = [
            list(maker.make(subject, steps)) if isinstance(maker, Details) else part
            for maker, part in zip(CHAPTERS[self.id][1], self.parts, strict=True)
        ]
        return self._replace(parts=parts)


def contents(subject: Subject) -> list[Chapter]:
    def drawn(maker: Maker | Details) -> list[View]:
        return list(maker.make(subject, 0) if isinstance(maker, Details) else maker(subject))

    return [
        Chapter(id, subject.tr(title), parts)
        for id, (title, makers) in CHAPTERS.items()
        if any(parts := [drawn(maker) for maker in makers])
    ]
