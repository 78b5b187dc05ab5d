"""A check that the engineer takes over."""

from __future__ import annotations

from dataclasses import dataclass

from prestress_wb.core.errors import InputError
from prestress_wb.core.model.fields import Record, text


@dataclass(frozen=True, kw_only=True)
class Waiver(Record):
    """It covers a check that the program could not make, and never one that fails."""

    id: str = text("Check", "The id of the check that was not made, or of its failure mode.")
    reason: str = text("Reason", "Who deals with it, and where. It is printed beside every verdict.")

    def validate(self) -> None:
        if not self.id.strip():
            raise InputError("name the check that is taken over", "id")
        if not self.reason.strip():
            raise InputError("say who deals with this check, and where", "reason")
        object.__setattr__(self, "id", self.id.strip().lower())
