"""What the title block says, and the stamp over it that gives the beam's verdict."""

from __future__ import annotations

from prestress_wb.core.check import Status
from prestress_wb.exchange.drawings.figure import FRAME, TEXT, WARNING, Line, Text, View
from prestress_wb.exchange.drawings.lettering import SMALL, shortened, width
from prestress_wb.exchange.drawings.paper import Paper
from prestress_wb.exchange.drawings.subject import Subject
from prestress_wb.exchange.language import Verbatim
from prestress_wb.exchange.verdict import verdict


def title_fields(subject: Subject, title: str, scales: str, place: str) -> dict[str, str]:
    model, project, tr = subject.model, subject.model.project, subject.tr
    cells = {
        "Office": (tr("Office"), project.office),
        "Project": (tr("Project"), project.title),
        "Client": (tr("Client"), project.client),
        "Title": (tr("Drawing"), title),
        "Author": (tr("Designed by"), project.author),
        "Checker": (tr("Checked by"), project.checker),
        "Beam": (tr("Beam"), model.name),
        "Code": (tr("Code"), model.code),
        "Date": (tr("Date"), project.date),
        "Scale": (tr("Scales on {paper}", paper=Verbatim(subject.paper.name)), scales),
        "Number": (tr("Document number"), project.number),
        "Revision": (tr("Revision"), project.revision),
        "Sheet": (tr("Sheet"), place),
    }
    values = {name: Verbatim(value) for name, (_, value) in cells.items()}
    return subject.paper.fitted(values | {name + "Label": label for name, (label, _) in cells.items()})


def verdict_stamp(subject: Subject) -> View:
    results, tr = subject.results, subject.tr
    if results.status == "pass" and results.waived:
        detail = tr("The engineer's reasons are with the general notes, on the formwork sheet.")
    elif results.status == "pass":
        detail = tr("The calculation note lists what the program does not check.")
    else:
        wanted = Status.FAIL if results.status == "fail" else Status.NOT_CHECKED
        detail = Verbatim("; ".join(tr(check.title) for check in results.checks if check.status is wanted))
    return stamp(subject.paper, verdict(results, tr), detail, warning=results.status != "pass")


def stamp(paper: Paper, headline: str, detail: str, *, warning: bool = True) -> View:
    view, box, ink = View("stamp"), paper.stamp, WARNING if warning else TEXT
    x, room = box.centre[0], box.width - 4
    size = min(3.6, room / width(headline, 1, True))
    view.add(
        Line(WARNING if warning else FRAME, box.corners, True),
        Text(headline, (x, box.top - 4.8), size, 0.5, bold=True, layer=ink),
        Text(shortened(detail, room, SMALL), (x, box.bottom + 2), SMALL, 0.5, layer=ink),
    )
    return view


def title_view(subject: Subject) -> View:
    """The title block and the verdict with no sheet around them."""
    view, paper = View("title"), subject.paper
    items = paper.items(title_fields(subject, subject.tr("Full-size views"), "1:1", ""))
    view.add(*(item for item in items if item != Line(FRAME, paper.frame.corners, True)))
    view.add(*verdict_stamp(subject).items)
    return view
