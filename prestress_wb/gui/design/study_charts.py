"""Bachmann's study as charts against the degree of prestress."""

from __future__ import annotations

import numpy as np

from prestress_wb.core.arrays import Array
from prestress_wb.core.design.partial.settings import PartialSettings
from prestress_wb.core.design.partial.study import Study
from prestress_wb.gui.plot import INK, SERIES, Chart, Curve
from prestress_wb.gui.text import tr

LEAST_STEEL, LEAST_COST = SERIES[6], SERIES[3]


def study_charts(study: Study, settings: PartialSettings) -> list[Chart]:
    degrees = study.degrees

    def chart(title: str, unit: str, lines: dict[str, Array], limit: float | None = None) -> Chart:
        curves = [Curve(label, degrees, values) for label, values in lines.items()]
        if limit is not None:
            curves.append(Curve(tr("Limit"), degrees, limit + 0 * degrees, INK, dashed=True))
        values = np.nan_to_num([curve.y for curve in curves])
        reach = np.array([min(values.min(), 0), values.max()])
        for least, colour in ((study.least_steel, LEAST_STEEL), (study.least_cost, LEAST_COST)):
            if least is not None:
                curves.append(Curve("", np.full(2, least), reach, colour, dashed=True))
        return Chart(title, unit, curves, "κ")

    def sensitivity(title: str, part: int, limit: float | None) -> Chart:
        cases = {"P, Mq": study.stresses, "0.8 P": study.weak_force, "1.2 Mq": study.heavy_moment}
        return chart(title, "MPa", {name: stresses[part] for name, stresses in cases.items()}, limit)

    def ranges(title: str, part: int, limit: float) -> Chart:
        return chart(
            title, "MPa", {f"Mg {share:z.2f}": each[part] for share, each in study.ranges.items()}, limit
        )

    return [
        chart(
            tr("Steel"), "mm²", {tr("Sum"): study.steel_area, "Ap": study.tendon_area, "As": study.bar_area}
        ),
        chart(tr("Cost of the steel, per metre"), "", {tr("Cost"): study.cost}),
        chart(tr("Safety at failure"), "", {"s": study.safety}, settings.safety),
        sensitivity(tr("Stress in the bars"), 0, settings.bar_limit),
        sensitivity(tr("Rise in the tendons"), 1, settings.tendon_limit),
        sensitivity(tr("Stress in the concrete"), 2, None),
        ranges(tr("Range in the bars, by Mg / Mq"), 0, settings.bar_range),
        ranges(tr("Range in the tendons, by Mg / Mq"), 1, settings.tendon_range),
    ]
