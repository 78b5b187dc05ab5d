"""Rewrite docs/keys.md and docs/parameters.md from the declarations of the model."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from prestress_wb.core.codes import CODE_NAMES, code_named
from prestress_wb.core.model import CompositeRules, Model
from prestress_wb.core.model.fields import Spec, specs
from prestress_wb.document.sourced import sourced_specs

DOCS = Path(__file__).parents[1] / "docs"
SOURCE = "This page is written by `scripts/write_reference.py`."


def _value(value: Any, spec: Spec) -> str:
    if isinstance(value, tuple):
        return "[" + ", ".join(_value(item, spec) for item in value) + "]"
    if spec.kind == "quantity":
        return f"{value / spec.unit.scale:.6g}"
    return (
        str(value).lower()
        if isinstance(value, bool)
        else f'"{value}"'
        if isinstance(value, str)
        else str(value)
    )


def _default(spec: Spec) -> str:
    if spec.required:
        return "**required**"
    if spec.automatic or spec.default is None or spec.kind == "record":
        return spec.automatic
    return f"`{_value(spec.default, spec)}`"


def _table(kind: type) -> Iterator[str]:
    fields = sourced_specs(kind).values()
    sourced = any(spec.source for spec in fields)
    yield "| key | unit | default | meaning |" + " source |" * sourced
    yield "|---" * (4 + sourced) + "|"
    for spec in fields:
        meaning = spec.doc
        if spec.choices:
            meaning += " One of " + ", ".join(f"`{word}`" for word in spec.choices) + "."
        if spec.records:
            links = ", ".join(f"[{record.__name__}](#{record.__name__.lower()})" for record in spec.records)
            meaning += f" {'A list of' if spec.shape else 'See'} {links}."
        if spec.code:
            meaning += f" Used under {spec.code} only."
        row = f"| `{spec.key}` | {spec.unit.symbol} | {_default(spec)} | {meaning} |"
        yield f"{row} {spec.source} |" if sourced else row
    yield ""


def _records(kind: type, selector: str, seen: set[type]) -> Iterator[str]:
    if kind in seen:
        return
    seen.add(kind)
    yield f"## {kind.__name__}\n"
    if selector:
        yield f'Chosen by `{selector} = "{getattr(kind, "tag", "")}"`.\n'
    yield from _table(kind)
    for spec in specs(kind).values():
        for record in spec.records:
            yield from _records(record, spec.selector, seen)


def pages() -> dict[Path, str]:
    keys = [f"# Keys of the beam file\n\n`Model` is the top level of a [beam file](beam-file.md). {SOURCE}\n"]
    keys += _records(Model, "", set())
    parameters = [
        "# Code parameters\n\nSet them in a beam file's `[parameters]`, or in the Code parameters"
        " panel. The last column says\n"
        "[where each default comes from](note.md#where-a-rule-comes-from), as the calculation note does.\n"
        f"Only those read in the standard have been compared with its text. {SOURCE}\n"
    ]
    for name in CODE_NAMES:
        parameters += [f"## {name}\n", *_table(code_named(name).Parameters)]
    parameters += [
        "## Steel-concrete girders\n",
        "These belong to the [section](keys.md#composite).\n",
        *_table(CompositeRules),
    ]
    return {DOCS / "keys.md": "\n".join(keys), DOCS / "parameters.md": "\n".join(parameters)}


if __name__ == "__main__":
    for path, text in pages().items():
        path.write_text(text, encoding="utf-8")
