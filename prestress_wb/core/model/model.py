"""The whole of what the user said about one beam."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from typing import Any

from prestress_wb.core.errors import InputError, within
from prestress_wb.core.message import Message
from prestress_wb.core.model import hints
from prestress_wb.core.model.bars import Bars
from prestress_wb.core.model.beam import Beam
from prestress_wb.core.model.collapse import Collapse
from prestress_wb.core.model.composite import Composite, Stiffeners
from prestress_wb.core.model.concrete import Concrete, Topping
from prestress_wb.core.model.fields import (
    Record,
    count,
    position,
    record,
    records,
    specs,
    text,
)
from prestress_wb.core.model.geometry import SAME_PLACE, EndBlock, Geometry, Segment, lay_out
from prestress_wb.core.model.handling import Handling
from prestress_wb.core.model.loads import Load, Traffic
from prestress_wb.core.model.project import Project
from prestress_wb.core.model.reinforcement import BarGroup, Detailing
from prestress_wb.core.model.shapes import SHAPES, Shape
from prestress_wb.core.model.spelling import Spelling, spellings_in
from prestress_wb.core.model.tendon import Tendon
from prestress_wb.core.model.waiver import Waiver

MOST_TENDONS = 200
MOST_LOADS = 500
_NAME_PREFIXES = {
    "tendons": "T",
    "bars": "Bars ",
    "loads": "Load ",
    "traffic": "Traffic ",
    "handling": "Handling ",
    "stiffeners": "Stiffeners ",
    "reinforcement": "",
}
_lay_out = lru_cache(maxsize=16)(lay_out)


@dataclass(frozen=True, kw_only=True)
class Analysis(Record):
    stations: tuple[float, ...] = position(
        "Extra stations", "Positions to check besides the program's own.", shape=(None,), default=()
    )
    intervals: int | None = count(
        "Intervals",
        "Number of equal steps between stations in each span.",
        10,
        2000,
        default=None,
        automatic="100 for one span, 50 for more",
    )


@dataclass(frozen=True, kw_only=True)
class Model(Record):
    name: str = text("Name", "Name of the beam.", "Beam")
    code: str = text("Code", "The design code.", "BPEL91")
    project: Project = record("Project", "Text for title blocks.", Project, default=Project())
    beam: Beam = record("Beam", "Spans, supports and class.", Beam)
    section: Shape = record("Section", "The typical cross-section.", *SHAPES, selector="shape")
    end_block: EndBlock | None = record("End block", "Thickened webs at both ends.", EndBlock, default=None)
    segments: tuple[Segment, ...] = records(
        "Segments", "Stretches with another section.", Segment, key="segment"
    )
    concrete: Concrete = record("Concrete", "The beam's concrete.", Concrete)
    topping: Topping | None = record("Topping", "A slab cast on the beam.", Topping, default=None)
    tendons: tuple[Tendon, ...] = records("Tendons", "In their order of stressing.", Tendon, key="tendon")
    bars: tuple[Bars, ...] = records("Bars", "Layers of longitudinal bars.", Bars)
    loads: tuple[Load, ...] = records("Loads", "Loads besides the self-weight.", Load, key="load")
    traffic: tuple[Traffic, ...] = records("Traffic", "Moving loads.", Traffic)
    handling: tuple[Handling, ...] = records("Handling", "Lifting and storage.", Handling)
    detailing: Detailing = record("Detailing", "Choices for placed bars.", Detailing, default=Detailing())
    reinforcement: tuple[BarGroup, ...] = records("Reinforcement", "Groups of placed bars.", BarGroup)
    stiffeners: tuple[Stiffeners, ...] = records("Stiffeners", "Stiffeners of a steel web.", Stiffeners)
    collapse: Collapse | None = record(
        "Collapse", "Settings of the analysis to failure.", Collapse, default=None
    )
    waivers: tuple[Waiver, ...] = records(
        "Waivers", "Checks that were not made, and that the engineer takes over.", Waiver, key="waiver"
    )
    analysis: Analysis = record("Analysis", "Where sections are checked.", Analysis, default=Analysis())
    parameters: Record | None = None
    """The code's adjustable values; its defaults if None."""
    remarks: tuple[str, ...] = ()
    """What was assumed in reading the user's own geometry; the results repeat it as warnings."""
    given: frozenset[str] = field(default=frozenset(), compare=False)
    """Dotted keys that a beam file spelt out, so that they are not reported as defaults.

    It also holds the entries of `spellings`, so that whatever keeps the keys keeps those too.
    """
    spellings: tuple[Spelling, ...] = field(init=False, default=(), repr=False)
    """Values whose text says more than their number. Unlike the keys, they bear on the results."""

    def validate(self) -> None:
        for items, most, key in ((self.tendons, MOST_TENDONS, "tendon"), (self.loads, MOST_LOADS, "load")):
            if len(items) > most:
                raise InputError(f"{len(items)} of them; the limit is {most}", key)
        for name, prefix in _NAME_PREFIXES.items():
            object.__setattr__(self, name, _named(getattr(self, name), prefix))
        object.__setattr__(self, "spellings", spellings_in(self.given))
        self._validate_composite()
        self.geometry  # noqa: B018 (building it is what checks it)
        for tendon in self.tendons:
            with within(f'tendon "{tendon.name}"', "path"):
                points = tendon.path.arc_points(self.beam.support_positions)
                self._require_on_beam("outside the concrete", points[0][0], points[-1][0])
        for load in self.loads:
            with within(f'load "{load.name}"'):
                self._require_on_beam("at", load.at)
                self._require_extent(load.start, load.end)
        for layer in self.bars:
            with within(f'bars "{layer.name}"'):
                self._require_extent(layer.start, layer.end)
        for stage in self.handling:
            with within(f'handling "{stage.name}"'):
                self._require_on_beam("points", *stage.points)
        with within("analysis"):
            self._require_on_beam("stations", *self.analysis.stations)
        if self.topping and self.topping.age <= min(self.stressing_ages):
            raise InputError("the slab must be cast after the beam is first stressed", "topping", "age")

    @cached_property
    def geometry(self) -> Geometry:
        return _lay_out(self.beam.start, self.beam.end, self.section, self.end_block, self.segments)

    @cached_property
    def longitudinal_bars(self) -> tuple[Bars, ...]:
        """The user's layers and those of the placed groups."""
        return (*self.bars, *(layer for group in self.reinforcement for layer in group.layers(self)))

    @property
    def stressing_ages(self) -> tuple[float, ...]:
        """One for each tendon; the beam's own if it has none."""
        usual = self.concrete.stressing_age
        return tuple(tendon.stressing_age or usual for tendon in self.tendons) or (usual,)

    @property
    def ruling_code(self) -> str:
        """The code whose own fields count. A steel-concrete girder takes BPEL's concrete under either."""
        return "BPEL91" if self.composite else self.code.upper().replace(" ", "")

    @property
    def road_bridge(self) -> bool:
        """Said to be one, or loaded by a code's road traffic."""
        return self.beam.use == "road bridge" or any(item.system != "axles" for item in self.traffic)

    @property
    def composite(self) -> Composite | None:
        return self.section if isinstance(self.section, Composite) else None

    @property
    def cracked_zones(self) -> list[tuple[float, float]]:
        """Where the slab of a composite girder is taken as cracked."""
        if not self.composite:
            return []
        beam, share = self.beam, self.composite.rules.cracked_share
        reach = [beam.overhangs[0], *(share * span for span in beam.spans), beam.overhangs[1]]
        for end, span in ((0, 1), (-1, -2)):
            if beam.supports[end].kind == "free":
                reach[span] = beam.spans[end] + beam.overhangs[end]
        places = enumerate(zip(beam.support_positions, beam.holding_moment, strict=True))
        return [(x - reach[n], x + reach[n + 1]) for n, (x, held) in places if held]

    def extent(self, item: Load | Bars) -> tuple[float, float]:
        """Start and end of a uniform load or a layer of bars."""
        start, end = self.beam.start, self.beam.end
        return start if item.start is None else item.start, end if item.end is None else item.end

    def _validate_composite(self) -> None:
        if any(
            isinstance(shape, Composite)
            for item in self.segments
            for shape in (item.section, item.end_section)
        ):
            raise InputError("cannot be composite: only the whole beam can", "segment")
        if not self.composite:
            if self.stiffeners:
                raise InputError("only a composite girder has them", "stiffeners")
            return
        for name in ("segments", "end_block", "topping", "handling", "reinforcement"):
            if getattr(self, name):
                raise InputError("is not covered on a composite girder", specs(Model)[name].key)
        if any(support.kind == "column" for support in self.beam.supports):
            raise InputError("columns are not covered under a composite girder", "beam", "supports")
        for tendon in self.tendons:
            if not tendon.external:
                raise InputError(
                    'must be "external" on a composite girder', f'tendon "{tendon.name}"', "kind"
                )
        for group in self.stiffeners:
            with within(f'stiffeners "{group.name}"'):
                self._require_on_beam("at", *group.at)
                self._require_extent(group.start, group.end)
                group.positions(self.beam.support_positions)

    def _require_on_beam(self, key: str, *positions: float | None) -> None:
        start, end = self.beam.start, self.beam.end
        for x in positions:
            if x is not None and not start - SAME_PLACE <= x <= end + SAME_PLACE:
                cause = Message(
                    "x = {x:g} mm is off the beam, which runs from {start:g} to {end:g} mm",
                    x=x,
                    start=start,
                    end=end,
                )
                raise hints.hinted(InputError(cause, key), hints.off_the_beam(x, self.beam))

    def _require_extent(self, start: float | None, end: float | None) -> None:
        self._require_on_beam("start", start)
        self._require_on_beam("end", end)
        first = self.beam.start if start is None else start
        last = self.beam.end if end is None else end
        if last <= first:
            hint = hints.end_too_near(first, last, self.beam)
            raise hints.hinted(InputError("must lie beyond the start", "end"), hint)


def _named(items: tuple[Any, ...], prefix: str) -> tuple[Any, ...]:
    """Number the items that have no name."""
    return tuple(item if item.name else replace(item, name=f"{prefix}{n}") for n, item in enumerate(items, 1))
