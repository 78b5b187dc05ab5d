"""A schedule as the rows of a spreadsheet: its title, verdict and waivers, its table, then its notes."""

from __future__ import annotations

from prestress_wb.core.results import Results
from prestress_wb.exchange.language import Language, Verbatim
from prestress_wb.exchange.schedules.table import Cell, Column, Sketch, Table
from prestress_wb.exchange.verdict import verdict, waiver_sentence

HEADING_ROW = 3
"""Counted from 0."""


def sheet_rows(results: Results, table: Table) -> list[list[str | float]]:
    """Numbers are rounded as they are printed."""
    name, tr = Verbatim(results.model.name), Language.of(results.model)
    rows: list[list[str | float]] = [[f"{table.title} – {name}"], [verdict(results, tr)]]
    waivers = waiver_sentence(results, tr)
    rows.append([waivers] if waivers else [])
    rows.append([column.heading for column in table.columns])
    rows += [[_plain(*pair) for pair in zip(row, table.columns, strict=True)] for row in table.rows]
    rows.append([])
    rows += [[note] for note in table.notes]
    return rows


def _plain(cell: Cell, column: Column) -> str | float:
    if cell is None or isinstance(cell, str | Sketch):
        return cell.text if isinstance(cell, Sketch) else cell or ""
    return float(Language().number(cell, column.decimals))
