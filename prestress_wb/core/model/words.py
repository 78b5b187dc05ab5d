"""Other names that engineers give to the fixed words of the model."""

from __future__ import annotations

import re
import unicodedata

_OTHER_NAMES = {
    "pinned": "pin, hinge, hinged, simple, simply supported, articulé, articulation, rotule, appui simple",
    "fixed": "encastré, encastrement, clamped, built-in",
    "free": "libre",
    "spring": "elastic, ressort",
    "column": "poteau",
    "permanent": "dead, dead load, superimposed dead, permanente, G",
    "variable": "live, live load, imposed, exploitation, Q",
    "post-tensioned": "post-tension, post-tensioning",
    "pre-tensioned": "pre-tension, pre-tensioning",
    "start": "left",
    "end": "right",
    "both": "both ends",
    "rectangle": "rectangular",
    "tee": "T",
    "parabolas": "parabola, parabolic",
    "offices": "office",
    "dwellings": "dwelling, residential",
    "T9": "T9.3",
    "T13": "T12.5",
    "T13S": "T12.9",
    "T15": "T15.2",
    "T15S": "T15.7",
}
_ROLLERS = ("roller", "rollers", "sliding", "rouleau")


def meant(word: str, choices: tuple[str, ...]) -> str:
    """The choice that a word names, whatever its accents, spaces and hyphens; empty if none."""
    plain = _squeezed(word)
    # Pinned supports let the beam shorten, as rollers do. The pinned foot of a column does not.
    if plain in _ROLLERS and "column" in choices:
        return "pinned"
    for choice in choices:
        names = f"{choice}, {_OTHER_NAMES.get(choice, choice)}".split(", ")
        if plain in map(_squeezed, names):
            return choice
    return ""


def _squeezed(word: str) -> str:
    return re.sub("[\\s_\u0300-\u036f-]", "", unicodedata.normalize("NFKD", word)).lower().replace(",", ".")
