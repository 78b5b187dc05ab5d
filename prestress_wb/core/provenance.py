"""How far a rule can be trusted."""

from __future__ import annotations

from enum import StrEnum


class Provenance(StrEnum):
    READ = "read in the standard"
    SECOND_HAND = "taken second-hand"
    RECALLED = "recalled by a model"
    OWN = "the program's own rule"
    MECHANICS = "statics or geometry"
