"""From a composite girder to the same results as any other beam."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from prestress_wb.core.arrays import Array
from prestress_wb.core.check import Check, Formula, in_order
from prestress_wb.core.codes import code_named
from prestress_wb.core.codes.common.deflection import WAYS, each_way
from prestress_wb.core.codes.common.hardware import hardware_checks
from prestress_wb.core.codes.common.layers import layer_checks
from prestress_wb.core.codes.common.layout import LayoutRules, layout_checks
from prestress_wb.core.codes.common.limits_of_theory import equivalent_span, theory_checks
from prestress_wb.core.codes.common.parameters import CommonParameters
from prestress_wb.core.composite import statements
from prestress_wb.core.composite.elastic import second_order
from prestress_wb.core.composite.girder import Girder
from prestress_wb.core.composite.losses import highest_jacking_stress
from prestress_wb.core.composite.service import service_checks
from prestress_wb.core.composite.state import SIGNS, State
from prestress_wb.core.composite.ultimate import Ultimate
from prestress_wb.core.mechanics.actions import AS_GIVEN, FOR_EVER
from prestress_wb.core.mechanics.cables import column
from prestress_wb.core.mechanics.effects import DEFLECTION, MOMENT, SHEAR
from prestress_wb.core.mechanics.prestress import pull
from prestress_wb.core.mechanics.stages import construction_stages
from prestress_wb.core.model import Model
from prestress_wb.core.model.units import LENGTH, STRESS
from prestress_wb.core.reinforcement.bars import Formwork
from prestress_wb.core.reinforcement.cage import cage_of
from prestress_wb.core.reinforcement.summary import Reinforcement
from prestress_wb.core.results import Results

_HIGHEST_PLASTIC_GRADE = 355.0


def verify_girder(model: Model) -> Results:
    girder = Girder(model)
    state = State(girder)
    situations = [state.situation(s.id, s.title, AS_GIVEN, s.age) for s in construction_stages(model)]
    situations.append(state.situation("rare", "rare combination", state.service["rare"], FOR_EVER))
    ultimate, shapes = Ultimate(state), _deflections(state)
    checks = [
        *(check for situation in situations for check in service_checks(girder, situation)),
        *ultimate.checks(),
        *ultimate.web.stiffener_checks(),
        *_deflection_checks(state, shapes),
        *_tendon_checks(state),
        *hardware_checks(girder, CommonParameters()),
        *layer_checks(girder, "Geometry", column([model.beam.cover] * len(model.bars)), 15.0),
        *theory_checks(girder, situations, second_order=True),
        *_not_checked(girder),
    ]
    formwork = Formwork.of(model, code_named(model.code)(model).bar_rules())
    return Results(
        member=girder,
        actions=state.actions,
        factors={**state.service, "ultimate": state.ultimate},
        prestress=state.prestress,
        situations={situation.id: situation for situation in situations},
        bending=ultimate.bending,
        ultimate_moment=ultimate.extremes(MOMENT),
        ultimate_shear=ultimate.extremes(SHEAR),
        deflections=shapes,
        reinforcement=Reinforcement(girder, cage_of((), formwork), ()),
        checks=in_order(check for check in checks if check.relevant),
        materials=tuple(statements.material_values(state)),
        warnings=tuple(statements.warnings(girder, ultimate.slender)),
        assumptions=tuple(statements.assumptions(girder)),
    )


def _deflections(state: State) -> dict[str, Array]:
    girder, prestress, actions = state.girder, state.prestress, state.actions
    last = max(prestress.by_stage)
    pulls = pull(girder, np.array([prestress.initial, prestress.final]) * girder.cables.present, camber=True)
    lasting = actions.extreme(DEFLECTION, 1, state.service["quasi_permanent"]).total + state.ageing.secondary
    shapes = pulls.secondary.total.deflection + np.array(
        [actions.permanent_at(last).total.deflection, lasting.deflection]
    )
    shapes = shapes + second_order(girder, pulls.forces, shapes).deflection
    return {"transfer": shapes[0], "long term": shapes[1]}


def _deflection_checks(state: State, shapes: dict[str, Array]) -> Iterator[Check]:
    girder, beam, actions = state.girder, state.model.beam, state.actions
    span = np.maximum(equivalent_span(girder), 1)
    frequent = [actions.live(DEFLECTION, sign, state.service["frequent"], actions.variable) for sign in SIGNS]
    live = dict(zip(WAYS, each_way(np.array([each.deflection for each in frequent])), strict=True))
    in_span = (girder.structure.region > 0) & (girder.structure.region < len(girder.structure.nodes))
    for id, title, cases, share in (
        ("permanent", "Camber and long-term sag", shapes, beam.deflection_limit),
        ("variable", "Deflection under frequent variable loads", live, beam.live_deflection_limit),
    ):
        deflection = np.array(list(cases.values()))
        yield Check(
            f"deflection.{id}",
            title,
            "The project's limit",
            girder.x,
            Formula("f", np.abs(deflection), LENGTH, meaning="Size of the deflection"),
            Formula("fmax", span / share, LENGTH, "L / n", {"L": span, "n": share}, "Its limit"),
            cases=tuple(cases),
            # A short overhang only follows the rotation of its span.
            applies=in_span | (span > 4 * girder.outline.height),
        )


def _tendon_checks(state: State) -> Iterator[Check]:
    girder, cables, tendons = state.girder, state.girder.cables, state.model.tendons
    if not tendons:
        return
    yield from layout_checks(
        girder, LayoutRules("Geometry", Formula("", 0.0), 0 * cables.diameter, 5.0, 10.0)
    )
    names, breaking = tuple(tendon.name for tendon in tendons), column([tendon.fpk for tendon in tendons])
    values = {"fpk": breaking, "fp01": column([tendon.proof_stress for tendon in tendons])}
    highest = column([highest_jacking_stress(tendon) for tendon in tendons])
    yield Check(
        "layout.jacking_stress",
        "Jacking stress",
        "EN 1992-1-1, 5.10.2.1",
        girder.x,
        Formula("σp0", state.prestress.jacking, STRESS, meaning="Jacking stress"),
        Formula("σp0_max", highest, STRESS, "min(0.8 * fpk, 0.9 * fp01)", values, "Highest jacking stress"),
        cases=names,
        applies=cables.present,
        detailing=True,
    )
    stress = state.loaded_stress() + state.gain(state.service["rare"])
    yield Check(
        "stress.rare.tendon",
        "Stress in the tendons",
        "The steel stays elastic",
        girder.x,
        Formula("σp", stress, STRESS, meaning="Initial stress with its gain under the loads"),
        Formula("fp01", values["fp01"], STRESS, meaning="Proof stress"),
        "rare combination",
        names,
        applies=cables.present,
        detailing=True,
    )


def _not_checked(girder: Girder) -> Iterator[Check]:
    """They concern the whole girder, and are marked at its supports so that the other colours still show."""
    x = girder.x
    where = (np.abs(x - girder.structure.nodes[:, None]) <= girder.outline.height / 2).any(axis=0)
    yield Check.not_made(
        "shear.connection",
        "Shear connection",
        "EN 1994-1-1, 6.6",
        x,
        "Full connection is assumed all along: the connectors and the slab's transverse bars need their own"
        " design.",
        where,
    )
    yield Check.not_made(
        "bending.lateral_torsional",
        "Lateral-torsional buckling",
        "EN 1994-1-1, 6.4",
        x,
        "The bottom flange is assumed held sideways wherever the tendons or a hogging moment compress it.",
        where,
    )
    yield Check.not_made(
        "support.web_bearing",
        "Bearing stiffeners and loads on the web",
        "EN 1993-1-5, sections 6 and 9",
        x,
        "Every support is assumed to have a stiffener; its strength, and that of the web under concentrated "
        "loads, need their own design.",
        where,
    )
    if girder.model.composite and girder.model.composite.girder.fy > _HIGHEST_PLASTIC_GRADE:
        yield Check.not_made(
            "bending.high_strength_steel",
            "Plastic moment of steel above S355",
            "EN 1994-1-1, 6.2",
            x,
            "The slab may crush before such steel has all yielded: the plastic moment is not "
            "reduced for that.",
        )
