"""One beam's concrete, tendons, anchors and bars as IFC elements."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from prestress_wb.core.arrays import Array
from prestress_wb.core.check import Status
from prestress_wb.core.composite.parts import flats, saddle, steel_and_slab
from prestress_wb.core.coverage.row import Covered
from prestress_wb.core.mechanics.deviators import corners as corners_of
from prestress_wb.core.mechanics.edges import face
from prestress_wb.core.mechanics.parts import PLATE_THICKNESS, seats, topping_pieces
from prestress_wb.core.mechanics.trajectory import Trajectory
from prestress_wb.core.model import Tendon
from prestress_wb.core.model.reinforcement import bar_area
from prestress_wb.core.reinforcement.bent_bar import BentBar
from prestress_wb.core.results import Results
from prestress_wb.exchange.ifc import solids
from prestress_wb.exchange.ifc.project import Entity, Project, Properties, label
from prestress_wb.exchange.language import Language
from prestress_wb.exchange.schedules.bars import given_layers
from prestress_wb.exchange.schedules.quantities import concrete_volume
from prestress_wb.exchange.schedules.tendons import cables_of, make_up, steel_mass
from prestress_wb.exchange.verdict import verdict, waiver_lines, waiver_sentence

_CHORD_ERROR = 1.0
"""How far, in mm, a tendon's polyline may stray from its axis."""
_BAR_TYPES = {
    "stirrup": "SHEAR",
    "interface": "SHEAR",
    "bottom": "MAIN",
    "top": "MAIN",
    "corner": "ANCHORING",
}


class Elements:
    def __init__(self, project: Project, results: Results, placement: Array) -> None:
        self._project, self._results, self._model = project, results, results.model
        self._tr, self._matrix = Language.of(results.model), placement

    def add(self) -> None:
        beam = self._beam()
        self._project.contain(
            [beam, *self._topping(), *self._steelwork(), *self._columns(), *self._tendons(), *self._bars()]
        )

    def _element(self, kind: str, name: str, shape: Entity, **attributes: object) -> Entity:
        project = self._project
        element = project.rooted(
            kind,
            f"{self._model.name}/{name}",
            Name=label(name),
            ObjectPlacement=project.placed(self._matrix, project.placement),
            Representation=project.new("IfcProductDefinitionShape", None, None, [shape]),
            **attributes,
        )
        if kind != "IfcBeam":
            project.describe(element, "Prestress_Part", {"Beam": ("IfcLabel", label(self._model.name))})
        return element

    def _concrete(self, element: Entity, strength: float) -> Entity:
        name = label(self._tr("Concrete, {fck:g} MPa", fck=strength))
        self._project.make_of(
            element, name, "Concrete", {"CompressiveStrength": ("IfcPressureMeasure", strength)}
        )
        return element

    def _beam(self) -> Entity:
        results, model, tr = self._results, self._model, self._tr
        pieces = steel_and_slab(model)[:1] if model.composite else model.geometry.pieces
        shape = solids.lofted(self._project, pieces)
        line = f"{verdict(results, tr)} {waiver_sentence(results, tr)}".rstrip()
        beam = self._element("IfcBeam", model.name, shape, Description=line, PredefinedType="BEAM")
        failed = (tr(check.title) for check in results.checks if check.status is Status.FAIL)
        open_ = (
            tr(check.title)
            for check in results.checks
            if check.missing.any() and check.status is not Status.WAIVED
        )
        screened = (tr(row.title) for row in results.coverage if row.state is Covered.SCREENED)
        checked: Properties = {
            "Code": ("IfcLabel", model.code),
            "Status": ("IfcLabel", results.status),
            "Verdict": ("IfcText", line),
            "Utilisation": ("IfcReal", results.governing.worst or 0.0),
            "GoverningCheck": ("IfcText", str(tr(results.governing.title))),
            "FailedChecks": ("IfcText", "; ".join(failed)),
            "NotChecked": ("IfcText", "; ".join(open_)),
            "Waivers": ("IfcText", " · ".join(waiver_lines(results, tr))),
            "ScreenedOut": ("IfcText", "; ".join(screened)),
            "OutOfScope": ("IfcText", "; ".join(map(tr, results.out_of_scope))),
            "GrossVolume": ("IfcVolumeMeasure", concrete_volume(model) / 1e9),
        }
        self._project.describe(beam, "Prestress_Verification", checked)
        common = {
            "LoadBearing": ("IfcBoolean", True),
            "Span": ("IfcPositiveLengthMeasure", max(model.beam.spans)),
        }
        self._project.describe(beam, "Pset_BeamCommon", common)
        return self._steel(beam) if model.composite else self._concrete(beam, model.concrete.fck)

    def _steel(self, element: Entity) -> Entity:
        assert self._model.composite
        fy = self._model.composite.girder.fy
        name = label(self._tr("Structural steel, {fy:g} MPa", fy=fy))
        self._project.make_of(element, name, "Steel", {"YieldStress": ("IfcPressureMeasure", fy)})
        return element

    def _steelwork(self) -> Iterator[Entity]:
        model, project = self._model, self._project
        if model.composite:
            shape = solids.lofted(project, steel_and_slab(model)[1:])
            yield self._concrete(
                self._element("IfcSlab", self._tr("Slab"), shape, PredefinedType="FLOOR"), model.concrete.fck
            )
        for group in model.stiffeners:
            yield self._steel(
                self._element(
                    "IfcPlate",
                    group.name,
                    solids.lofted(project, [flat.piece for flat in flats(group, model)]),
                )
            )
        for corner in (corner for tendon in model.tendons for corner in corners_of(tendon)):
            name = f"{corner.tendon.name}, {self._tr('Deviator {number}', number=corner.number)}"
            shape = solids.lofted(project, [part.piece for part in saddle(corner, model)])
            yield self._element(
                "IfcDiscreteAccessory", name, shape, Description=str(self._tr("Not designed by this program"))
            )

    def _topping(self) -> Iterator[Entity]:
        if topping := self._model.topping:
            shape = solids.lofted(self._project, topping_pieces(self._model))
            slab = self._element("IfcSlab", self._tr("Topping"), shape, PredefinedType="FLOOR")
            yield self._concrete(slab, topping.fck)

    def _columns(self) -> Iterator[Entity]:
        member, beam = self._results.member, self._model.beam
        middles, widths = face(member.outline.edges, member.outline.bottom)
        for n, (support, station) in enumerate(
            zip(beam.supports, member.structure.node_stations, strict=True)
        ):
            if support.kind == "column" and support.height:
                foot = (
                    beam.support_positions[n],
                    middles[station],
                    member.outline.bottom[station] - support.height,
                )
                sizes = support.length, support.width or widths[station], support.height
                column = self._element(
                    "IfcColumn",
                    self._tr("Column {n}", n=n + 1),
                    solids.block(self._project, foot, sizes),
                    Description=str(self._tr("Not designed by this program")),
                    PredefinedType="COLUMN",
                )
                yield self._concrete(column, self._model.concrete.fck)

    def _tendons(self) -> Iterator[Entity]:
        for index, tendon in enumerate(self._model.tendons):
            yield self._tendon(index, tendon)
            yield from self._anchors(tendon)

    def _tendon(self, index: int, tendon: Tendon) -> Entity:
        project, prestress = self._project, self._results.prestress
        rods = [
            solids.rod(project, _polyline(cable.trajectory) + np.array([0, offset, 0]), tendon.outer_diameter)
            for cable in cables_of(self._results, index)
            for offset in cable.offsets
        ]
        jacking, initial, final = (
            prestress.of_tendon(index, stress) * tendon.steel_area
            for stress in (prestress.jacking, prestress.initial, prestress.final)
        )
        force = float(np.nanmax(jacking))
        element = self._element(
            "IfcTendon",
            tendon.name,
            solids.representation(project, "AdvancedSweptSolid", rods),
            Description=f"{self._tr(tendon.kind)}, {make_up(tendon, self._tr)}",
            PredefinedType="COATED" if tendon.kind == "unbonded" else tendon.form.upper(),
            NominalDiameter=tendon.outer_diameter,
            CrossSectionArea=tendon.steel_area,
            TensionForce=force,
            PreStress=force / tendon.steel_area,
            FrictionCoefficient=None if tendon.pretensioned else tendon.friction,
            AnchorageSlip=tendon.anchor_set or None,
            MinCurvatureRadius=None if tendon.pretensioned else tendon.least_radius,
        )
        forces: Properties = {
            "Kind": ("IfcLabel", tendon.kind),
            "JackingForce": ("IfcForceMeasure", force),
            "GreatestInitialForce": ("IfcForceMeasure", float(np.nanmax(initial))),
            "LeastInitialForce": ("IfcForceMeasure", float(np.nanmin(initial))),
            "GreatestFinalForce": ("IfcForceMeasure", float(np.nanmax(final))),
            "LeastFinalForce": ("IfcForceMeasure", float(np.nanmin(final))),
            "Mass": ("IfcMassMeasure", steel_mass(self._results, index)),
        }
        project.describe(element, "Prestress_Tendon", forces)
        name = self._tr(
            "Prestressing steel, {proof:g} / {fpk:g} MPa", proof=tendon.proof_stress, fpk=tendon.fpk
        )
        strengths = {"ProofStress": tendon.proof_stress, "UltimateStress": tendon.fpk}
        project.make_of(
            element, label(name), "Steel", {k: ("IfcPressureMeasure", v) for k, v in strengths.items()}
        )
        return element

    def _anchors(self, tendon: Tendon) -> Iterator[Entity]:
        for end, seat in zip(("start", "end"), seats(tendon, self._model), strict=False):
            across = np.cross([0, 0, 1], seat.outward)
            across /= np.linalg.norm(across)
            axes = np.column_stack([across, np.cross(seat.outward, across), seat.outward])
            element = self._element(
                "IfcTendonAnchor",
                f"{tendon.name}, {self._tr(end)}",
                solids.block(self._project, seat.centre, (seat.width, seat.height, PLATE_THICKNESS), axes),
                PredefinedType="TENSIONING_END" if tendon.jacked_at in (end, "both") else "FIXED_END",
            )
            self._project.make_of(element, label(self._tr("Anchor steel")), "Steel", {})
            yield element

    def _bars(self) -> Iterator[Entity]:
        for bars in self._results.reinforcement.sets:
            kind = _BAR_TYPES.get(bars.group.role, "LIGATURE" if bars.group.is_link else "MAIN")
            yield self._bar(bars.mark, bars.bar, bars.placements, kind, self._model.detailing.fyk)
        for given in given_layers(self._results):
            layer, offsets = given.layer, given.offsets
            corners = np.array([[given.start, 0, layer.z], [given.end, 0, layer.z]])
            motions = np.tile(np.eye(4), (len(offsets), 1, 1))
            motions[:, 1, 3] = offsets
            bar = BentBar("straight", layer.diameter, corners, 0.0)
            yield self._bar(layer.name, bar, motions, "MAIN", layer.fyk, ribbed=layer.ribbed)

    def _bar(
        self, mark: str, bar: BentBar, motions: Array, kind: str, fyk: float, ribbed: bool = True
    ) -> Entity:
        points, segments = _bent_line(bar)
        # A closed link laps over itself, which no one solid may do.
        half = len(segments) // 2
        parts = [segments[:half], segments[half:]] if bar.shape == "closed link" else [segments]
        rods = [solids.rod(self._project, points, bar.diameter, part) for part in parts]
        element = self._element(
            "IfcReinforcingBar",
            mark,
            solids.repeated(self._project, rods, motions),
            Tag=label(mark),
            NominalDiameter=bar.diameter,
            CrossSectionArea=bar_area(bar.diameter),
            BarLength=bar.cut_length,
            PredefinedType=kind,
            BarSurface="TEXTURED" if ribbed else "PLAIN",
        )
        counted: Properties = {
            "Shape": ("IfcLabel", bar.shape),
            "Count": ("IfcInteger", len(motions)),
            "Mass": ("IfcMassMeasure", len(motions) * bar.mass),
        }
        self._project.describe(element, "Prestress_Bars", counted)
        name = label(self._tr("Reinforcing steel, {fyk:g} MPa", fyk=fyk))
        self._project.make_of(element, name, "Steel", {"YieldStress": ("IfcPressureMeasure", fyk)})
        return element


def _polyline(axis: Trajectory) -> Array:
    places = [axis.start]
    for start, end in zip(axis.joints, axis.joints[1:], strict=False):
        first, middle, last = axis.position(np.linspace(start, end, 3))
        sag = float(np.linalg.norm(middle - (first + last) / 2))
        places += np.linspace(start, end, max(math.ceil(math.sqrt(sag / _CHORD_ERROR)), 1) + 1)[1:].tolist()
    return np.column_stack([places, axis.position(np.array(places))])


def _bent_line(bar: BentBar) -> tuple[Array, list[list[int]]]:
    """The points of a bar's axis, and the lines and arcs that join them."""
    points, segments = [bar.corners[0]], []
    for following in [*((bend.start, bend.middle, bend.end) for bend in bar.bends), (bar.corners[-1],)]:
        if np.linalg.norm(following[0] - points[-1]) > 0.01:
            points.append(following[0])
            segments.append([len(points) - 1, len(points)])
        if len(following) == 3:
            points += following[1:]
            segments.append([len(points) - 2, len(points) - 1, len(points)])
    return np.array(points), segments
