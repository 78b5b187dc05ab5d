"""The note's chapters. To add one, write a function that yields blocks and list it in `CHAPTERS`."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from prestress_wb.core.results import Results
from prestress_wb.exchange.language import Language, Verbatim
from prestress_wb.exchange.note.chapters import (
    basis,
    checks,
    collapse,
    coverage,
    degree,
    forces,
    inputs,
    prestress,
    sections,
    stages,
    summary,
)
from prestress_wb.exchange.note.chapters.schedules import schedule_tables
from prestress_wb.exchange.note.chapters.symbols import legend
from prestress_wb.exchange.note.content import Banner, Block, Contents, Heading, Note
from prestress_wb.exchange.verdict import verdict


class Chapter(NamedTuple):
    title: str
    """In English."""
    blocks: Callable[[Results, Language], Iterable[Block]]
    """A chapter that yields nothing is left out."""


CHAPTERS = (
    Chapter("Summary", summary.summary),
    Chapter("Input data", inputs.inputs),
    Chapter("Basis of the calculation", basis.basis),
    Chapter("Materials", basis.materials),
    Chapter("Sections", sections.sections),
    Chapter("Prestress and losses", prestress.losses),
    Chapter("Internal forces and deflections", forces.diagrams),
    Chapter("Reactions", forces.reactions),
    Chapter("Stages and stresses", stages.stages),
    Chapter("Cable zone", prestress.cable_zone),
    Chapter("Degree of prestress", degree.degree),
    Chapter("Failure modes", coverage.coverage),
    Chapter("Checks", checks.checks),
    Chapter("Analysis to failure", collapse.collapse),
    Chapter("Schedules", schedule_tables),
    Chapter("Symbols", legend),
)


def compose(results: Results, chapters: Sequence[Chapter] = CHAPTERS) -> Note:
    """The contents follow the first chapter, so that the verdict has page one."""
    model, project = results.model, results.model.project
    tr = Language.of(model)
    written = [(chapter.title, list(chapter.blocks(results, tr))) for chapter in chapters]
    blocks: list[Block] = []
    for number, (title, own) in enumerate((chapter for chapter in written if chapter[1]), start=1):
        blocks += [Heading(tr(title), 1, str(number)), *_numbered(own, number)]
        if number == 1:
            blocks.append(Contents(tr("Contents")))
    revision = project.revision and tr("rev. {index}", index=Verbatim(project.revision))
    reference = Verbatim(" · ".join(filter(None, (project.number, revision, project.title))))
    banner = Banner(verdict(results, tr), checks.tone(results.status))
    return Note(tr, tr("Calculation note"), Verbatim(model.name), reference, banner, blocks)


def _numbered(blocks: Iterable[Block], chapter: int) -> Iterator[Block]:
    section = 0
    for block in blocks:
        if isinstance(block, Heading):
            section += 1
            block = replace(block, number=f"{chapter}.{section}")
        yield block
