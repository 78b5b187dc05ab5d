"""A path as a table of x, y and z, typed into or pasted from a spreadsheet."""

from __future__ import annotations

import re
from dataclasses import replace

from prestress_wb.core.design.path_editing.handles import X, Y, Z
from prestress_wb.core.errors import InputError, within
from prestress_wb.core.message import Message
from prestress_wb.core.model import Courtot, digits
from prestress_wb.core.model.fields import MOST_ITEMS
from prestress_wb.core.model.paths import Path
from prestress_wb.core.model.units import LENGTH

MOST_CHARACTERS = 200_000
_HEADING = re.compile(r"([xyz])(?:[\s(\[]+([a-z]+)[)\]]?)?", re.IGNORECASE)
_BETWEEN_VALUES = re.compile(r"(?<![' ]), +|(?<![' ]) +(?!0\d\d\b|\d+/\d)(?=[-+\u2212.\d]|[xyzXYZ]\b)")
"""Spaces, but not those inside 15 000, 1,2 m, 1 1/2 in or 65' 7"."""
_SPACED = re.compile(r"\s*[+-]?[1-9]\d{0,2} [1-9]\d\d([.,]\d*)?\s*[a-z]*\s*")
Cells = list[dict[int, float]]
"""For each row, its values by axis."""


def with_cells(path: Path, cells: Cells, row: int = 0) -> Path:
    """Write cells from a row downwards, exactly. Rows with x and z, from the top, are a whole path."""
    if isinstance(path, Courtot):
        return _with_heights(path, cells, row)
    points = [list(point) for point in path.points]
    if row == 0 and len(cells) > 1 and all({X, Z} <= {*values} for values in cells):
        del points[len(cells) :]
    for number, values in enumerate(cells, start=row):
        if number == len(points):
            if not {X, Z} <= {*values}:
                raise InputError(Message("row {row} would be a new point, and needs x and z", row=number + 1))
            points.append(list(points[-1]))
        for axis, value in values.items():
            points[number][axis] = value
    return replace(path, points=tuple((x, y, z) for x, y, z in points))


def read_cells(text: str, column: int = X) -> Cells:
    """Cells apart by tabs or semicolons, or else by spaces. A first row such as "x (m)" names the columns.

    Without one, three columns are x, y and z; two pasted on x are x and z; others start at `column`.
    """
    if len(text) > MOST_CHARACTERS:
        raise InputError(Message("more than {most} characters of cells", most=MOST_CHARACTERS))
    lines = [line for line in text.lstrip("\ufeff").splitlines() if line.strip()]
    if len(lines) > MOST_ITEMS + 1:
        raise InputError(Message("{count} rows; the limit is {most}", count=len(lines), most=MOST_ITEMS))
    rows = [[_unquoted(cell) for cell in row] for row in _split(lines)]
    headings = [match for cell in rows[0] if (match := _HEADING.fullmatch(cell))] if rows else []
    named = bool(headings) and len(headings) == len([cell for cell in rows[0] if cell])
    if named:
        axes = ["xyz".index(match[1].lower()) for match in headings]
        units, rows = [match[2] or "" for match in headings], rows[1:]
    if not rows:
        raise InputError("there are no cells to paste")
    width = max(max((n for n, cell in enumerate(row, 1) if cell), default=0) for row in rows)
    if not named:
        axes = [X, Z] if (width, column) == (2, X) else list(range(X if width == 3 else column, 3))
        units = [""] * len(axes)
    if width > len(axes):
        raise InputError(Message("{width} columns do not fit in x, y and z from here", width=width))
    cells: Cells = []
    for number, row in enumerate(rows, start=1):
        cells.append({})
        for axis, unit, cell in zip(axes, units, row, strict=False):
            if cell:
                with within(f"row {number}", "xyz"[axis]):
                    cells[-1][axis] = _length(cell, unit)
    return cells


def _length(cell: str, unit: str) -> float:
    if digits.likely_two(cell):
        raise digits.one_or_two(cell)
    bare = cell[-1].isdigit() and digits.inches(cell) is None
    return LENGTH.parse(f"{cell} {unit}" if bare else cell)


def _unquoted(cell: str) -> str:
    """A quote at the end alone is the mark of inches."""
    cell = cell.strip()
    return cell[1:].removesuffix('"').replace('""', '"') if cell.startswith('"') else cell


def _split(lines: list[str]) -> list[list[str]]:
    for separator in "\t;":
        if any(separator in line for line in lines):
            return [line.split(separator) for line in lines]
    rows = [_BETWEEN_VALUES.split(line.strip()) for line in lines]
    # "12 500" is one value in a column of single values, and two among rows of two.
    unsure = [line for line in lines if _SPACED.fullmatch(line)]
    widths = {len(row) for row, line in zip(rows, lines, strict=True) if not _SPACED.fullmatch(line)}
    if widths == {1}:
        return [[line] for line in lines]
    if not widths and not any(digits.likely_two(line) for line in unsure):
        if all(line.rstrip()[-1].isalpha() for line in unsure):
            return [[line] for line in lines]
        raise digits.one_or_two(unsure[0])
    if len({len(row) for row in rows}) > 1:
        raise InputError("the rows hold different numbers of values: put tabs or semicolons between them")
    return rows


def _with_heights(path: Courtot, cells: Cells, row: int) -> Courtot:
    """Its x follow from the spans, and it has one y."""
    heights, y = list(path.heights), path.y
    if row + len(cells) > len(heights):
        raise InputError(Message("a Courtot path over these spans has {count} heights", count=len(heights)))
    if all({*values} <= {X} for values in cells):
        raise InputError("the x of a Courtot path follow from the spans, R and Q")
    for number, values in enumerate(cells, start=row):
        heights[number], y = values.get(Z, heights[number]), values.get(Y, y)
    return replace(path, heights=tuple(heights), y=y)
