"""The factors on each load, read from the combinations that the checks used."""

from __future__ import annotations

from collections.abc import Iterator

from prestress_wb.core.mechanics.traffic import components
from prestress_wb.core.model.fields import Record
from prestress_wb.core.model.loads import Factored
from prestress_wb.core.results import Results
from prestress_wb.exchange.language import Language, Verbatim
from prestress_wb.exchange.note.content import Block, Grid, Heading, Paragraph


def left_to_the_factors(record: Record, name: str) -> bool:
    """A factor that the user did not give: its value is in the table."""
    factors = "psi0", "psi1", "psi2", "gamma"
    return isinstance(record, Factored) and name in factors and getattr(record, name) is None


def load_factors(results: Results, tr: Language) -> Iterator[Block]:
    model, ultimate = results.model, results.factors["ultimate"]
    rare, frequent = results.factors["rare"], results.factors["frequent"]

    def row(name: str, *values: float | None) -> list[str]:
        return [name, *("–" if value is None else tr.number(round(value, 4)) for value in values)]

    def variable(name: str, load: Factored) -> list[str]:
        whole = rare.leading(load)
        psi = (
            factor(load) / whole for factor in (rare.accompanying, frequent.leading, frequent.accompanying)
        )
        return row(name, whole, *psi, ultimate.leading(load), ultimate.accompanying(load))

    permanent = {part.name: ultimate.permanent(part) for part in results.actions.permanent}
    rows = [row(tr.name(name), 1, None, None, None, gamma, gamma) for name, gamma in permanent.items()]
    for load in model.loads:
        if load.case == "variable":
            rows.append(variable(tr.name(load.name), load))
        elif load.case == "construction":
            factors = ultimate.leading(load), ultimate.accompanying(load)
            rows.append(row(tr.name(load.name), 1, None, None, None, *factors))
    for whole in model.traffic:
        parts = list(components(whole))
        for part in parts:
            name, what = tr.name(whole.name), tr("axles" if part.axles else "lane load")
            rows.append(
                variable(tr("{first}, {second}", first=name, second=what) if parts[1:] else name, part)
            )
    yield Heading(tr("Factors on the loads"))
    yield Paragraph(
        tr(
            "In service, a load as given is multiplied by the first factor, then by ψ where the combination "
            "asks. The ultimate factors apply to the load as given; the accompanying one includes ψ0. "
            "A permanent load that helps counts once, and a variable load that helps is left out."
        )
    )
    headings = "In service", "ψ0", "ψ1", "ψ2", "γ, leading", "γ ψ0, accompanying"
    yield Grid([tr("Load"), *map(tr, headings)], rows)
    for item, share in zip(model.traffic, results.actions.shares, strict=True):
        template = "The moving load {name} is taken as {system} × {share:.4g}, before these factors."
        yield Paragraph(tr(template, name=Verbatim(item.name), system=tr(item.system), share=share))
