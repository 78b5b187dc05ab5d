"""The panel that offers a concordant layout."""

from __future__ import annotations

from prestress_wb import api
from prestress_wb.core.design.concordant import Concordance
from prestress_wb.core.design.scope import fate_of_bars
from prestress_wb.core.model import Courtot, Model, units
from prestress_wb.document.properties import Object
from prestress_wb.gui.design.base import DesignPanel, Figures
from prestress_wb.gui.plot import Chart, Curve, Plot, figure
from prestress_wb.gui.qt import plain_label
from prestress_wb.gui.text import tr


class ConcordantPanel(DesignPanel):
    def __init__(self, beam: Object) -> None:
        present = api.results_of(beam)
        self.found = found = api.concordant_layout(present.model)
        super().__init__(beam, tr("Concordant layout"), "Concordant")
        self.summary, figures, plot = plain_label(_summary(found)), Figures(), Plot()
        shown = {tr("Present"): present}
        if found.model:
            shown[tr("Concordant")] = api.analyse(found.model)
            paths = {tendon.name: tendon.path for tendon in found.model.tendons}
            rows: list[tuple[str, ...]] = [(tr("Heights at supports and low points (mm)"),)]
            for name, path in paths.items():
                if isinstance(path, Courtot):
                    rows.append((f"{name}, R = {path.r:zg}", ", ".join(map(figure, path.heights))))
            figures.show_rows(rows)
        curves = [
            Curve(
                name, results.x / 1000, results.moments["secondary_final"] / units.MOMENT.scale, filled=True
            )
            for name, results in shown.items()
        ]
        plot.show_chart(Chart(tr("Secondary moment"), units.MOMENT.symbol, curves, downwards=True))
        plot.setMinimumHeight(190)
        for widget in (self.summary, plot, figures):
            self.column.addWidget(widget)
        if found.model:
            self.column.addWidget(plain_label(" ".join(map(tr, fate_of_bars(present.model, found.model)))))
            self.apply_button = self.add_button(
                "Apply", "Redraw the tendons, and check the beam with them", self.adopt
            )

    def refresh(self) -> Model | None:
        return self.found.model


def _summary(found: Concordance) -> str:
    if not found.obstacle:
        return tr("A concordant layout fits, with the same drapes.")
    text = tr("No concordant layout with these drapes fits in the concrete. {why}", why=found.obstacle)
    if not found.model:
        return text
    return (
        text
        + "\n\n"
        + tr(
            "One fits with {share:.0f} % of the drapes. It needs about {more:.0f} % more force to carry "
            "the same load.",
            share=100 * found.drape,
            more=100 / found.drape - 100,
        )
    )
