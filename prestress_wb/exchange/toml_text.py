"""TOML text to and from tables. The standard library reads TOML but does not write it."""

from __future__ import annotations

import json
import re
import tomllib
from typing import Any

from prestress_wb.core.errors import InputError

_WIDTH = 100
_ESCAPES = {code: f"\\u{code:04x}" for code in (0x7F, 0xA0, 0x202F)}
_HINTS = (
    (r"\d'[ -]*\d[\d /]*\"|\d\"\"", 'write feet and inches as "65 ft 7 in", or as "65\'-7\\""'),
    (r"=\s*\[[^\"]*\d +-?\d", "put a comma between the values of a list, and no space inside a number"),
    (r"=\s*[+-]?\d+ \d", "write one number, with no space inside it"),
    (r"=\s*[+-]?\d+,\d", 'write the decimal mark as a point, or put the value in quotes: "0,18"'),
    (r"=[\s\[]*[+-]?[\d./]+\s*[A-Za-z%°]", 'put a value with its unit in quotes: "30 m"'),
    (r"[“”‘’«»]", 'use straight quotes: "'),
    (r"=\s*(True|False|TRUE|FALSE)\b", "write true and false in lower case"),
    (r"=\s*[A-Za-z]", "put text in quotes"),
)


def loads(text: str) -> dict[str, Any]:
    text = text.replace("\u00a0", " ").replace("\u202f", " ")
    try:
        return tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        raise InputError(f"is not valid TOML: {error}{_hint(text, str(error))}") from None
    except (RecursionError, ValueError):
        raise InputError("is not valid TOML: a value is nested too deeply or has too many digits") from None


def _hint(text: str, error: str) -> str:
    place = re.search(r"line (\d+)", error)
    if not place:
        return ""
    line = text.split("\n")[int(place[1]) - 1].strip()
    advice = next((f"; {hint}" for pattern, hint in _HINTS if re.search(pattern, line)), "")
    return f": {line[:80]}{advice}"


def dumps(document: dict[str, Any]) -> str:
    """Top-level tables become sections; anything deeper is written inline."""
    keys, sections = [], []
    for key, value in document.items():
        if isinstance(value, dict):
            sections.append(_section(f"[{key}]", value))
        elif isinstance(value, list) and value and isinstance(value[0], dict):
            sections += [_section(f"[[{key}]]", table) for table in value]
        else:
            keys.append(_entry(key, value))
    return "\n\n".join(["\n".join(keys), *sections]) + "\n"


def _section(header: str, table: dict[str, Any]) -> str:
    return "\n".join([header, *(_entry(key, value) for key, value in table.items())])


def _entry(key: str, value: Any) -> str:
    line = f"{key} = {_inline(value)}"
    if len(line) <= _WIDTH or not isinstance(value, list | dict):
        return line
    if isinstance(value, dict):
        return "\n".join(_entry(f"{key}.{inner}", item) for inner, item in value.items())
    lines: list[str] = []
    for item in value:
        text = f"{_inline(item)},"
        if lines and not isinstance(item, dict) and len(lines[-1]) + len(text) < _WIDTH:
            lines[-1] += f" {text}"
        else:
            lines.append(f"    {text}")
    return "\n".join([f"{key} = [", *lines, "]"])


def _inline(value: Any) -> str:
    if isinstance(value, dict):
        return "{ " + ", ".join(f"{key} = {_inline(item)}" for key, item in value.items()) + " }"
    if isinstance(value, list):
        return "[" + ", ".join(map(_inline, value)) + "]"
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return json.dumps(value, ensure_ascii=False).translate(_ESCAPES)
