"""What a result says of one failure mode."""

from __future__ import annotations

from enum import StrEnum
from typing import NamedTuple


class Covered(StrEnum):
    CHECKED = "checked"
    SCREENED = "screened"
    NOT_CHECKED = "not checked"
    WAIVED = "waived"
    OUTSIDE = "outside"


class Coverage(NamedTuple):
    id: str
    title: str
    state: Covered
    detail: str
    """The checks made, the criterion and its value, the engineer's reason, or what cannot be known."""
