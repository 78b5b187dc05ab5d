"""Text that remembers how it was built, so that a report can translate it."""

from __future__ import annotations

from functools import lru_cache


class Message(str):
    """An English string that keeps its `template` and the `values` formatted into it."""

    template: str
    values: dict[str, object]

    def __new__(cls, template: str, /, **values: object) -> Message:
        message = super().__new__(cls, template.format(**values) if values else template)
        message.template = template
        message.values = values
        return message


@lru_cache(maxsize=4096, typed=True)
def joined(first: str, second: str) -> str:
    """Two names in one, each still translatable."""
    return Message("{first}, {second}", first=first, second=second) if first and second else first or second


def titled(what: str, when: str) -> str:
    """A title and the stage, face or tendon that it is for, each still translatable."""
    return Message("{what}: {when}", what=what, when=when)


def sentences(*parts: str) -> str:
    """Those that are not empty, one after another, each still translatable."""
    kept = [part for part in parts if part]
    if len(kept) < 2:
        return kept[0] if kept else ""
    return Message("{first} {rest}", first=kept[0], rest=sentences(*kept[1:]))
