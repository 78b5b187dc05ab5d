"""Values that are legal, but were probably not meant."""

from __future__ import annotations

from collections.abc import Iterator

from prestress_wb.core.check import Check
from prestress_wb.core.mechanics.member import Member
from prestress_wb.core.message import Message, sentences
from prestress_wb.core.model import Model
from prestress_wb.core.slips.search import suspects
from prestress_wb.core.slips.slip import AsIs, Slip
from prestress_wb.core.slips.typed import doubts, is_settled

TITLES = {
    "position": "A position may be in the wrong unit",
    "size": "A size may be in the wrong unit",
    "duct": "A duct may be in the wrong unit",
    "area": "An area may be in the wrong unit",
    "weight": "A weight may be in the wrong unit",
    "load": "A load may be in the wrong unit",
    "stress": "A stress may be in the wrong unit",
    "percentage": "A percentage may be typed as a fraction",
    "friction": "The wobble may be in the wrong unit",
    "material": "A property of a material is unlikely",
    "sign": "The loads may have the wrong sign",
    "self_weight": "The self-weight may be counted twice",
    "separator": "A number can be read in two ways",
}
"""By the second word of the check's id."""
_MOST_NAMED = 8


def slip_checks(member: Member) -> Iterator[Check]:
    """One check that is not made for each kind of slip found."""
    slips = slips_of(member.model)
    for kind, title in TITLES.items():
        if found := [slip for slip in slips if slip.kind == kind]:
            yield Check.not_made(f"input.{kind}", title, "", member.x, _reason(found))


def slips_of(model: Model) -> list[Slip]:
    return [*(slip for slip in suspects(model) if not is_settled(slip, model)), *doubts(model)]


def _reason(slips: list[Slip]) -> str:
    named = list(dict.fromkeys(slip.sentence for slip in slips))
    if len(named) > _MOST_NAMED:
        named[_MOST_NAMED:] = [Message("There are {count} more.", count=len(named) - _MOST_NAMED)]
    check = AsIs(f"input.{slips[0].kind}")
    if slips[0].values:
        advice = Message(
            "If it was meant, write it with its unit in the beam file, or add a waiver of {id}.", id=check
        )
    else:
        advice = Message("If it was meant, add a waiver of {id}.", id=check)
    return sentences(*named, advice)
