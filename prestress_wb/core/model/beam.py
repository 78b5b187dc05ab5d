"""The beam's spans and supports, and what it must meet in use."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import accumulate

from prestress_wb.core.errors import InputError
from prestress_wb.core.model import units
from prestress_wb.core.model.fields import (
    Record,
    choice,
    count,
    factor,
    flag,
    quantity,
    records,
    size,
)

MOST_SPANS = 50
EXPOSURES = ("X0", "XC1", "XC2", "XC3", "XC4", "XD1", "XD2", "XD3", "XS1", "XS2", "XS3")


@dataclass(frozen=True, kw_only=True)
class Support(Record):
    kind: str = choice(
        "Kind",
        "Pinned holds the beam up; fixed also holds its rotation; free holds nothing, as at a cantilever's "
        "tip; a column is cast with the beam and restrains its rotation and shortening.",
        "pinned",
        "fixed",
        "spring",
        "column",
        "free",
    )
    length: float = size("Length", "Size of the bearing or column along the beam.", 10, default=200.0)
    width: float | None = size(
        "Width",
        "Size of the bearing or column across the beam.",
        10,
        default=None,
        automatic="the soffit's width",
    )
    horizontal: float = quantity(
        "Horizontal reaction",
        "Ultimate horizontal force on the bearing, positive when it pulls towards the beam's end.",
        units.FORCE,
        -1e6,
        1e6,
        default=0.0,
    )
    stiffness: float | None = quantity(
        "Stiffness", "Vertical stiffness of a spring.", units.STIFFNESS, 1e-3, 1e9, default=None
    )
    rotational_stiffness: float = quantity(
        "Rotational stiffness",
        "Rotational stiffness of a spring.",
        units.ROTATIONAL_STIFFNESS,
        0,
        1e12,
        default=0.0,
    )
    height: float | None = size(
        "Height", "Height of a column, from its foot to the soffit.", 100, default=None
    )
    foot: str = choice("Foot", "How a column is held at its foot.", "fixed", "pinned")
    settlement: float = quantity(
        "Settlement",
        "How far the support may sink; counted only where it does harm.",
        units.LENGTH,
        -1e3,
        1e3,
        default=0.0,
    )

    def validate(self) -> None:
        if self.kind == "spring" and self.stiffness is None:
            raise InputError("a spring needs one", "stiffness")
        if self.kind == "column" and self.height is None:
            raise InputError("a column needs one", "height")

    def unused_fields(self) -> set[str]:
        unused = set() if self.kind == "spring" else {"stiffness", "rotational_stiffness"}
        unused |= {"horizontal"} if self.kind == "column" else {"height", "foot"}
        return unused | ({"length", "width", "horizontal", "settlement"} if self.kind == "free" else set())

    @property
    def restrains_rotation(self) -> bool:
        """Whether it puts a moment on the beam, as even a column with a pinned foot does."""
        return self.holds_rotation or self.kind == "column"

    @property
    def holds_rotation(self) -> bool:
        if self.kind == "column":
            return self.foot == "fixed"
        return self.kind == "fixed" or (self.kind == "spring" and self.rotational_stiffness > 0)


@dataclass(frozen=True, kw_only=True)
class Beam(Record):
    spans: tuple[float, ...] = quantity(
        "Spans", "Distances between the axes of the supports.", units.LENGTH, 500, 5e5, shape=(None,)
    )
    overhangs: tuple[float, float] = size(
        "Overhangs",
        "Length of beam before the first support and past the last.",
        0,
        shape=(2,),
        default=(0.0, 0.0),
    )
    supports: tuple[Support, ...] = records(
        "Supports", "One more than there are spans.", Support, automatic="all pinned"
    )
    verification_class: int = count(
        "Class",
        "BPEL class: 1 allows no tension, 2 limited tension, 3 cracking.",
        1,
        3,
        default=2,
        key="class",
        notation="class",
        code="BPEL91",
    )
    cover: float = quantity(
        "Cover",
        "Least cover to any steel: 30, 40 or 50 mm as the exposure grows harsher.",
        units.LENGTH,
        10,
        200,
        default=30.0,
    )
    exposure: str = choice(
        "Exposure",
        "Eurocode 2 exposure class: it sets the cover, crack width and decompression.",
        *EXPOSURES,
        default="XC3",
        code="EC2",
    )
    frost: str | None = choice(
        "Frost",
        "Eurocode 2 class of freeze-thaw attack: it limits the compression and sets a least strength.",
        "none",
        "XF1",
        "XF2",
        "XF3",
        "XF4",
        default=None,
        automatic="XF1 on a bridge or in XC4, otherwise none",
        code="EC2",
    )
    use: str = choice(
        "Use",
        "Under Eurocode 2, a road bridge takes EN 1992-2, its own load factors and the fatigue checks. "
        "A beam under LM1, A or Bc is always one.",
        "building",
        "road bridge",
        code="EC2",
    )
    effective_flange: bool = flag(
        "Effective flange", "Count only the flange width that the code takes as effective.", True
    )
    deflection_limit: float = factor(
        "Deflection limit",
        "The span over the largest allowed camber or long-term sag.",
        50,
        1e4,
        default=250.0,
        notation="span ratio",
    )
    live_deflection_limit: float = factor(
        "Live deflection limit",
        "The span over the largest allowed deflection under the frequent variable loads alone.",
        50,
        1e4,
        default=500.0,
        notation="span ratio",
    )
    finishes_deflection_limit: float = factor(
        "Limit after finishes",
        "The span over the largest allowed sag after construction, in a building. "
        "Lower it where nothing brittle rests on the beam.",
        50,
        1e4,
        default=500.0,
        notation="span ratio",
        code="EC2",
    )

    def validate(self) -> None:
        if not 1 <= len(self.spans) <= MOST_SPANS:
            raise InputError(f"expected 1 to {MOST_SPANS} spans, not {len(self.spans)}", "spans")
        wanted = len(self.spans) + 1
        if not self.supports:
            object.__setattr__(self, "supports", (Support(),) * wanted)
        if len(self.supports) != wanted:
            raise InputError(
                f"expected {wanted}, one more than the spans, not {len(self.supports)}", "supports"
            )
        held = [support for support in self.supports if support.kind != "free"]
        if len(held) < 2 and not any(support.holds_rotation for support in held):
            raise InputError(
                "the beam is a mechanism: it needs two supports, or one that is fixed", "supports"
            )
        if any(support.kind == "free" for support in self.supports[1:-1]):
            raise InputError("only an end can be free: join the two spans instead", "supports")

    @property
    def support_positions(self) -> tuple[float, ...]:
        return (0.0, *accumulate(self.spans))

    @property
    def holding_moment(self) -> tuple[bool, ...]:
        """For each support: whether the beam is continuous or clamped there."""
        last = len(self.spans)
        return tuple(0 < n < last or support.holds_rotation for n, support in enumerate(self.supports))

    @property
    def start(self) -> float:
        return 0.0 - self.overhangs[0]

    @property
    def end(self) -> float:
        return self.support_positions[-1] + self.overhangs[1]
