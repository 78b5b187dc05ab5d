"""Write the same beam with the fewest strands that pass the stress and layout checks.

The file's first tendon gives the steel, the duct and the largest unit; its path is not used. Exit code: 0 a
layout was written; 1 none fits; 2 bad input.
"""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from collections.abc import Mapping
from pathlib import Path

from prestress_wb import api
from prestress_wb.commands import NOT_PASSED, PASSED
from prestress_wb.commands.inputs import is_document
from prestress_wb.core.errors import InputError, within
from prestress_wb.core.model import Model
from prestress_wb.core.model.fields import MOST_CHARACTERS
from prestress_wb.core.model.plain import lower_keys
from prestress_wb.exchange import toml_text
from prestress_wb.exchange.beam_file import model_from_table
from prestress_wb.exchange.files import read_text
from prestress_wb.exchange.language import Language
from prestress_wb.exchange.summary import waiver_list

_ANY_PATH = {"type": "polyline", "points": [[0, 0, 0], [1, 0, 0]]}


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help="a beam file")
    parser.add_argument("--out", type=Path, required=True, metavar="NEW.toml", help="the beam file to write")


def run(arguments: Namespace) -> int:
    from prestress_wb.core.design.layout.automatic import Layout
    from prestress_wb.core.design.layout.wording import sentences

    for path in (arguments.file, arguments.out):
        if is_document(path) or path.is_dir():
            raise InputError(
                "must be a beam file; in a document, use the Automatic layout command", str(path)
            )
    with within(str(arguments.file)):
        outcome = api.design_layout(_read(arguments.file))
    if isinstance(outcome, Layout):
        api.write_beam_file(outcome.model, arguments.out)
    print("\n".join(map(Language(), sentences(outcome))))
    if isinstance(outcome, Layout) and outcome.results.waived:
        print("\n".join(waiver_list(outcome.results)))
    return PASSED if isinstance(outcome, Layout) else NOT_PASSED


def _read(path: Path) -> Model:
    """Paths are about to be replaced, so they may be anything, or left out."""
    table = lower_keys(toml_text.loads(read_text(path)))
    tendons = table.get("tendon")
    if isinstance(tendons, list) and all(isinstance(tendon, Mapping) for tendon in tendons):
        with within("tendon"):
            table["tendon"] = [_without_path(lower_keys(tendon)) for tendon in tendons]
    return model_from_table(table, path.stem[:MOST_CHARACTERS], path.parent)


def _without_path(tendon: dict[str, object]) -> dict[str, object]:
    return {key: value for key, value in tendon.items() if key != "deviators"} | {"path": _ANY_PATH}
