"""The panel for partial prestress: a slider, Bachmann's five steps, and his study."""

from __future__ import annotations

from prestress_wb import api
from prestress_wb.core.design.partial.design import Face, PartialDesign, PartialPrestress
from prestress_wb.core.design.partial.settings import PartialSettings
from prestress_wb.core.design.partial.study import Study
from prestress_wb.core.model import Model
from prestress_wb.core.model.fields import specs
from prestress_wb.document.properties import Object
from prestress_wb.gui.design.base import DesignPanel, Figures, with_template
from prestress_wb.gui.design.study_charts import LEAST_COST, LEAST_STEEL, study_charts
from prestress_wb.gui.forms import RecordForm
from prestress_wb.gui.forms.editor import Fold
from prestress_wb.gui.plot import Chart, Plot, figure
from prestress_wb.gui.qt import Qt, QtGui, QtWidgets, plain_label
from prestress_wb.gui.results.tabs import offer
from prestress_wb.gui.text import tr


class PartialPanel(DesignPanel):
    last_settings = PartialSettings()
    """Prices and limits stay from one opening to the next."""

    def __init__(self, beam: Object) -> None:
        self._model = api.model_of(beam)
        self._designer = PartialPrestress(with_template(self._model))
        super().__init__(beam, tr("Partial prestress"), "PartialPrestress")
        self.study: Study | None = None
        self.design: PartialDesign | None = None
        self._studied: PartialSettings | None = None
        self._charts: list[Chart] = []

        self.heading, self.slider = plain_label(), QtWidgets.QSlider(Qt.Horizontal)
        self.slider.setRange(0, 100)
        self.slider.setValue(70)
        self.slider.setTickInterval(10)
        self.slider.setTickPosition(QtWidgets.QSlider.TicksBelow)
        self.slider.setToolTip(
            tr("0 is reinforced concrete; at 1 the full service load just decompresses the face")
        )
        self.slider.valueChanged.connect(self._slid)
        self.selector, self.plot = QtWidgets.QComboBox(), Plot()
        self.selector.setToolTip(tr("What to plot against the degree of prestress"))
        self.selector.activated.connect(lambda *_: self._show_chart())
        self.plot.setMinimumHeight(240)
        self.optima = QtWidgets.QPushButton(), QtWidgets.QPushButton()
        row = QtWidgets.QHBoxLayout()
        for index, (button, colour) in enumerate(zip(self.optima, (LEAST_STEEL, LEAST_COST), strict=True)):
            swatch = QtGui.QPixmap(10, 10)
            swatch.fill(QtGui.QColor(*colour))
            button.setIcon(QtGui.QIcon(swatch))
            button.setToolTip(tr("Move the slider there"))
            button.clicked.connect(lambda *_, index=index: self._go_to(index))
            row.addWidget(button)
        self.figures, self.advice, self.fields = (
            Figures(),
            plain_label(),
            RecordForm(PartialSettings, only=list(specs(PartialSettings))),
        )
        self.fields.set_value(self.last_settings)
        self.fields.changed.connect(self.changed)
        self.settings = Fold(tr("Limits, steel and prices"), self.fields)
        for widget in (self.heading, self.slider, self.selector, self.plot):
            self.column.addWidget(widget)
        self.column.addLayout(row)
        self.apply_button = self.add_button("Apply", "Put these tendons and bars in the beam", self.adopt)
        for widget in (
            self.figures,
            self.advice,
            self.settings,
        ):
            self.column.addWidget(widget)

    @property
    def degree(self) -> float:
        return float(self.slider.value()) / 100

    def refresh(self) -> Model:
        self.design = None
        self.figures.show_rows([])
        self.figures.setEnabled(True)
        self.advice.clear()
        settings = PartialPanel.last_settings = self.fields.value()
        if settings != self._studied:
            self.study, self._studied = self._designer.study(settings), settings
            self._charts = study_charts(self.study, settings)
            offer(self.selector, [chart.title for chart in self._charts])
            titles = "Least steel: {degree}", "Least cost: {degree}"
            for button, title, least in zip(self.optima, titles, self._least(), strict=True):
                button.setText(tr(title, degree="–" if least is None else f"{least:z.2f}"))
        self._show_chart()
        self.design = self._designer.design(self.degree, settings)
        self.figures.show_rows(*_rows(self.design))
        self.advice.setText(" ".join(self._advice(self.design)))
        return self.design.model

    def _advice(self, design: PartialDesign) -> list[str]:
        texts = [tr(design.faces[0].detailing)]
        if self.degree < 1 and not self._designer.may_crack:
            texts.append(
                tr("The beam's class allows no cracking, so its own checks may fail: choose class 3.")
            )
        if self._model.reinforcement:
            texts.append(tr("Applying removes the groups of placed bars; place them again afterwards."))
        return texts

    def _least(self) -> tuple[float | None, float | None]:
        return (self.study.least_steel, self.study.least_cost) if self.study else (None, None)

    def _go_to(self, index: int) -> None:
        if (least := self._least()[index]) is not None:
            self.slider.setValue(round(100 * least))

    def _slid(self, *_: object) -> None:
        self.figures.setEnabled(False)  # They are those of the last degree until the slider rests.
        self._show_chart()
        self.changed()

    def _show_chart(self) -> None:
        self.heading.setText(
            tr(
                "1. Degree of prestress at x = {x:.2f} m: κ = {degree:.2f}",
                x=self._designer.x / 1000,
                degree=self.degree,
            )
        )
        if self._charts:
            self.plot.show_chart(self._charts[self.selector.currentIndex()]._replace(marker=self.degree))


def _rows(design: PartialDesign) -> tuple[list[tuple[str, ...]], list[int]]:
    """A column for each face that needs bars."""
    faces, faulty = design.faces, []

    def each(title: str, values: list[float]) -> tuple[str, ...]:
        return (title, *map(figure, values))

    rows: list[tuple[str, ...]] = [
        (tr("2. Tendons"),),
        each(tr("Final force needed (kN)"), [design.force_needed / 1000]),
        (tr("Strands / tendons"), f"{design.strands} / {len(design.model.tendons)}"),
        ("", *(tr("Bottom") if face.sense > 0 else tr("Top") for face in faces)),
        each(tr("Degree reached"), [face.degree for face in faces]),
        (tr("3. Passive steel"),),
        each(tr("For safety at failure (mm²)"), [face.for_failure for face in faces]),
        (tr("4. Detailing"),),
        each(tr("Minimum (mm²)"), [face.minimum for face in faces]),
        each(tr("For shear at the supports (mm²)"), [face.for_shear for face in faces]),
        (tr("Bars"), *map(_bars, faces)),
        each(tr("Provided (mm²)"), [face.provided for face in faces]),
        (tr("5. Cracked section (MPa)"),),
    ]
    by_title = [{criterion.title: criterion for criterion in face.criteria} for face in faces]
    for title, first in {title: criterion for own in by_title for title, criterion in own.items()}.items():
        found = [own.get(title) for own in by_title]
        if any(criterion and not criterion.met for criterion in found):
            faulty.append(len(rows))
        label = f"{tr(title)} {'≥' if first.at_least else '≤'} {figure(first.limit)}"
        rows.append((label, *(figure(criterion.value) if criterion else "–" for criterion in found)))
    return rows, faulty


def _bars(face: Face) -> str:
    if not face.layers:
        return "–"
    return f"{sum(layer.number or 0 for layer in face.layers)} Ø{face.layers[0].diameter:zg}"
