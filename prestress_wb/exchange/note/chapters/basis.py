"""Assumptions, the values left to the program, the code's parameters and the materials."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from prestress_wb.core.codes import parameters_of
from prestress_wb.core.codes.sources import source_of_parameter
from prestress_wb.core.model import Model
from prestress_wb.core.model.defaults import defaults_used
from prestress_wb.core.model.fields import specs
from prestress_wb.core.provenance import Provenance
from prestress_wb.core.results import Results
from prestress_wb.exchange.language import Language, Verbatim
from prestress_wb.exchange.note import maths
from prestress_wb.exchange.note.chapters.factors import left_to_the_factors
from prestress_wb.exchange.note.chapters.inputs import label_of, value_text
from prestress_wb.exchange.note.content import Block, Bullets, Cell, Grid, Heading, Marked, Paragraph
from prestress_wb.exchange.note.workings import quantity_text

_NOT_CALCULATED_WITH = {"project", "reinforcement"}


def basis(results: Results, tr: Language) -> Iterator[Block]:
    yield Heading(tr("Assumptions"))
    yield Bullets([tr(assumption) for assumption in results.assumptions])
    if defaults := _defaults(results.model, tr):
        yield Heading(tr("Defaults used"))
        yield Paragraph(tr("These values were left to the program, for at least one item. Confirm each."))
        yield Grid([tr("Input data"), tr("Defaults used")], defaults, "l")
    yield Heading(tr("Adjustable parameters"))
    yield Paragraph(
        tr(
            "Each parameter, and each check, states its source. What was taken second-hand or recalled by a "
            "language model has not been compared with the text of the code: compare it. The program's own "
            "rules are in no code."
        )
    )
    yield Grid(
        [tr("Parameter"), tr("Value"), tr("Meaning"), tr("Source")], _parameters(results.model, tr), "l"
    )


def materials(results: Results, tr: Language) -> Iterator[Block]:
    rows: list[list[Cell]] = [
        [tr(f.meaning), maths.symbol(f.symbol), quantity_text(float(np.asarray(f.result)), f.unit, tr)]
        for f in results.materials
    ]
    yield Grid([tr("Property"), tr("Symbol"), tr("Value")], rows, "llr")
    steel = []
    for index, tendon in enumerate(results.model.tendons):
        cable = int(np.argmax(results.member.cables.owner == index))
        modulus, jacking = (
            float(v[cable, 0]) for v in (results.prestress.modulus, results.prestress.jacking)
        )
        relaxation = float(results.prestress.relaxation[cable, 0])
        values = tendon.steel_area, tendon.fpk, tendon.proof_stress, modulus, jacking, relaxation
        steel.append([Verbatim(tendon.name), *map(tr.number, values)])
    if steel:
        stresses = (
            f"{tr(label)} (MPa)" for label in ("Breaking stress", "Proof stress", "Modulus", "Jacking stress")
        )
        yield Grid([tr("Tendon"), f"{tr('Area')} (mm²)", *stresses, f"{tr('Relaxation')} (%)"], steel)


def _defaults(model: Model, tr: Language) -> list[list[str]]:
    owners = {spec.key: spec.label for spec in specs(Model).values()}
    found: dict[str, dict[str, None]] = {}
    for default in defaults_used(model):
        owner = default.key.partition(".")[0]
        if owner not in _NOT_CALCULATED_WITH:
            value = Verbatim(value_text(default.value, default.spec, tr))
            if left_to_the_factors(default.owner, default.spec.key):
                value = tr("as in the factors on the loads")
            text = tr("{what}: {when}", what=Verbatim(label_of(default.spec, tr)), when=value)
            found.setdefault(owners[owner], {})[text] = None
    return [[tr(owner), " · ".join(texts)] for owner, texts in found.items()]


def _parameters(model: Model, tr: Language) -> list[list[Cell]]:
    parameters, rows = model.composite.rules if model.composite else parameters_of(model), []
    for name, spec in specs(type(parameters)).items():
        value = getattr(parameters, name)
        source = source_of_parameter(parameters, name)
        mark = tr(source.value)
        if value != spec.default:
            template = "changed from {value} ({source})"
            default = Verbatim(value_text(spec.default, spec, tr))
            mark = tr(template, value=default, source=mark)
        status = Marked(mark, "open" if value != spec.default or source is Provenance.RECALLED else "")
        row: list[Cell] = [label_of(spec, tr), value_text(value, spec, tr), tr(spec.doc), status]
        rows.append(row)
    return rows
