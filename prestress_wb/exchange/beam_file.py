"""The beam file: one model as TOML."""

from __future__ import annotations

from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import Any

from prestress_wb.core.codes import code_named
from prestress_wb.core.errors import InputError, within
from prestress_wb.core.mechanics.workload import require_within
from prestress_wb.core.model import Model
from prestress_wb.core.model.fields import MOST_CHARACTERS, Record
from prestress_wb.core.model.plain import from_table, lower_keys, to_table
from prestress_wb.core.slips.typed import respell, spellings_of
from prestress_wb.exchange import toml_text
from prestress_wb.exchange.files import read_text, write_text

FORMAT = 1
_MOST_PAIRS_OF_CORNERS = 6e7


def read_beam_file(path: str | PathLike[str]) -> Model:
    """A beam with no name takes that of its file."""
    path = Path(path)
    with within(str(path)):
        return model_from_table(toml_text.loads(read_text(path)), path.stem[:MOST_CHARACTERS], path.parent)


def write_beam_file(model: Model, path: str | PathLike[str]) -> None:
    write_text(Path(path), toml_text.dumps(model_to_table(model)))


def read_parameters(path: str | PathLike[str], code: str) -> Record:
    """The `[parameters]` of a file, such as those of a national annex. Any beam file will do too."""
    with within(str(path)):
        entries = lower_keys(toml_text.loads(read_text(Path(path))))
        if (own := code_named(entries.get("code", code)).name) != code:
            raise InputError(f"holds values for {own}, not {code}", "code")
        with within("parameters"):
            if "parameters" not in entries:
                raise InputError("is missing")
            return from_table(code_named(code).Parameters, entries["parameters"])


def model_from_table(table: dict[str, Any], name: str = "Beam", folder: Path = Path()) -> Model:
    entries = lower_keys(table)
    if (version := entries.pop("format", FORMAT)) not in (FORMAT, str(FORMAT)):
        raise InputError(f"this version reads format {FORMAT}, not {version!r}", "format")
    _require_few_corners(entries.get("segment"))
    given: set[str] = set()
    code = code_named(entries.pop("code", Model.code))
    with within("parameters"):
        own = lower_keys(entries.pop("parameters", {}))
        shared = (
            read_parameters(folder / str(own.pop("file")), code.name) if "file" in own else code.Parameters()
        )
        parameters = from_table(code.Parameters, to_table(shared) | own, given, "parameters.")
    adjusted = None if parameters == code.Parameters() else parameters
    model = from_table(Model, entries, given, name=name, code=code.name, parameters=adjusted)
    given.update(spelling.entry for spelling in spellings_of(model, entries))
    return replace(model, given=frozenset(given))


def model_to_table(model: Model) -> dict[str, Any]:
    table = {"format": FORMAT, "name": model.name, "code": model.code, **to_table(model, model.given)}
    if model.parameters and (adjusted := to_table(model.parameters, model.given, "parameters.")):
        table["parameters"] = adjusted
    respell(model, table)
    return table


def _require_few_corners(segments: Any) -> None:
    """Each side of a section is tested against every other, so this must be known before any is read."""

    def corners(value: Any, depth: int = 5) -> int:
        items = list(value.values()) if isinstance(value, dict) else value if isinstance(value, list) else []
        return depth and (sum(corners(item, depth - 1) for item in items) or int(isinstance(value, list)))

    if isinstance(segments, list):
        pairs = sum(corners(segment) ** 2 for segment in segments)
        with within("segment"):
            require_within(pairs, _MOST_PAIRS_OF_CORNERS, "fewer segments, or fewer corners in each")
