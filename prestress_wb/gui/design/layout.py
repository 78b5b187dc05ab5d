"""The automatic layout: one button, one undo step."""

from __future__ import annotations

from prestress_wb import api
from prestress_wb.core.design.layout.automatic import Cancelled, Layout
from prestress_wb.core.design.layout.wording import sentences
from prestress_wb.document.properties import Object
from prestress_wb.gui.design.base import with_template
from prestress_wb.gui.feedback import progress, tell
from prestress_wb.gui.text import tr
from prestress_wb.gui.verdict import verdict


def lay_out(beam: Object) -> None:
    title, model = tr("Automatic layout"), with_template(api.model_of(beam))
    try:
        with progress(tr("Searching for the lightest layout…")) as report:
            outcome = api.design_layout(model, report)
    except Cancelled:
        return
    lines = [tr(line) for line in sentences(outcome)]
    if isinstance(outcome, Layout):
        api.adopt_design(beam, outcome.model, title)
        lines += verdict(outcome.results).waivers
    tell(title, "\n".join(lines), problem=not isinstance(outcome, Layout))
