"""The screen of a frame's columns: they must be stocky, and able to hold the bars that they need."""

from __future__ import annotations

import numpy as np

from prestress_wb.core.codes.common.places import stretches
from prestress_wb.core.coverage.screen import Screen, limits_of
from prestress_wb.core.message import Message
from prestress_wb.core.results import Results

MOST_OF_BUCKLING = 0.1
"""Up to this share of the buckling load, second order adds about a tenth to the moments."""
MOST_STEEL = 0.04
_CRACKED_STIFFNESS = 0.3
_SWAY_LENGTH = {"pinned": 2.2, "fixed": 1.2}
"""Over the height, in the frame's plane. Across it the head is taken as held."""


def columns(results: Results) -> Screen:
    supports = results.model.beam.supports
    numbers = [number for number, support in enumerate(supports) if support.kind == "column"]
    if not numbers:
        return Screen("The beam has 0 columns.")
    buckling, steel = np.array([_column(results, number) for number in numbers]).T
    x = results.model.beam.support_positions
    places = stretches(
        results.member, [(x[n] - supports[n].length, x[n] + supports[n].length) for n in numbers]
    )
    return Screen(
        Message(
            "A column carries up to {buckling:.2f} of its buckling load when cracked, and needs about "
            "{steel:.1f} % of bars under these loads; 0.1 and 4 % are allowed. Design its bars and its joint "
            "from the forces reported, with any wind.",
            buckling=buckling.max(),
            steel=100 * steel.max(),
        ),
        places[(buckling > MOST_OF_BUCKLING) | (steel > MOST_STEEL)].any(axis=0),
        "Enlarge the columns, or check them to the second order.",
    )


def _column(results: Results, number: int) -> tuple[float, float]:
    """Its share of its buckling load, and a safe estimate of its bars over its area."""
    member = results.member
    support = results.model.beam.supports[number]
    limits = limits_of(results)
    depth = support.length
    width = support.width or float(member.outline.soffit_width[member.structure.node_stations[number]])
    height = support.height or 0.0
    forces = results.ultimate_support_forces.values()
    own_weight = limits.gamma_permanent * results.model.concrete.unit_weight * depth * width * height
    thrust = max(each.vertical[number] for each in forces) + own_weight
    pull = max(-min(each.vertical[number] for each in forces), 0)
    moment = max(max(abs(each.moment[number]), abs(each.foot_moment[number])) for each in forces)
    radius = min(depth / _SWAY_LENGTH[support.foot], width) / np.sqrt(12)
    critical = _CRACKED_STIFFNESS * member.structure.modulus * depth * width * (np.pi * radius / height) ** 2
    # Up to 0.4 of the squash load, a thrust only helps the column to resist its moment.
    helpful = 0.4 * depth * width * results.model.concrete.fck / limits.gamma_concrete
    bar_force = 2 * (1 + MOST_OF_BUCKLING) * moment / (0.8 * depth) + max(thrust - helpful, 0) + pull
    fyd = results.model.detailing.fyk / limits.gamma_steel
    return thrust / critical, bar_force / (fyd * depth * width)
