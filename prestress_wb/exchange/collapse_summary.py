"""The load factors of an analysis to failure: their titles, and a few lines for a terminal."""

from __future__ import annotations

from prestress_wb.core.collapse.curve import Curve
from prestress_wb.core.collapse.study import ASSUMPTIONS, Study
from prestress_wb.core.model.units import FORCE

LIMIT_TITLES = {
    "service": "Simplified service limit",
    "ultimate": "Simplified ultimate limit",
    "web_buckling": "Shear resistance of the web",
}
COMPARISON_TITLES = {"without_prestress": "Without prestress", "first_order": "First order"}


def comparisons(study: Study) -> dict[str, Curve]:
    return {name: curve for name in COMPARISON_TITLES if (curve := getattr(study, name))}


def study_summary(study: Study) -> str:
    rows = {"First yield": study.curve.first_yield}
    if study.limits:
        rows |= {title: getattr(study.limits, name) for name, title in LIMIT_TITLES.items()}
    lines = [study.model.name, "", study.verdict, ""]
    lines += [f"  {title:28} {factor:z10.4g}" for title, factor in rows.items() if factor is not None]
    for name, curve in comparisons(study).items():
        peak = "" if curve.peak is None else f"{curve.peak:z.4g}"
        lines.append(f"  {COMPARISON_TITLES[name]:28} {peak:>10}  {curve.failure}")
    for tendon, forces, *_ in study.curve.tendons:
        first, most = forces[0].max() / FORCE.scale, forces.max() / FORCE.scale
        lines.append(f"  {tendon.name}: {first:z.0f} kN when stressed, {most:z.0f} kN at most")
    return "\n".join([*lines, "", *ASSUMPTIONS, *(f"Warning: {warning}" for warning in study.warnings)])
