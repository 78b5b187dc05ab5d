"""Every string that the user reads passes through `tr`."""

from __future__ import annotations

import FreeCAD

from prestress_wb.exchange.digits import filled

CONTEXT = "Prestress"
LANGUAGE_CONTEXT = "PrestressLanguage"


def tr(text: str, /, **values: object) -> str:
    """Translate a template, then fill it in. A core `Message` brings its own template and values."""
    if hasattr(text, "template"):
        given = getattr(text, "values", {})
        values = {name: tr(value) if isinstance(value, str) else value for name, value in given.items()}
        text = text.template
    translated = _look_up(str(text)) if text else ""
    return filled(translated, **values) if values else translated


def source_text(source: str) -> str:
    """Where a rule comes from, as a sentence."""
    return tr("Source: {source}.", source=tr(source))


def language_code() -> str:
    """That of the interface: "en", unless Qt has loaded one of our translations."""
    return str(FreeCAD.Qt.translate(LANGUAGE_CONTEXT, "en"))


def _look_up(text: str) -> str:
    """What Qt's files lack, such as the words of the results, comes from the documents' catalogue."""
    translated = str(FreeCAD.Qt.translate(CONTEXT, text))
    if translated != text or (code := language_code()) == "en":
        return translated
    from prestress_wb.exchange.language import catalogue  # It loads numpy, which FreeCAD's start is spared.

    return catalogue(code).get(text, text)


def sentence(name: str) -> str:
    """A key such as "anchor_set" as a translated label."""
    words = tr(name if hasattr(name, "template") else name.replace("_", " "))
    return words[:1].upper() + words[1:]
