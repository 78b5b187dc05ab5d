"""The commands that draw a beam and issue its documents."""

from __future__ import annotations

from pathlib import Path

from prestress_wb import api
from prestress_wb.document.properties import Document, Object
from prestress_wb.gui import feedback, selection
from prestress_wb.gui.command import Command
from prestress_wb.gui.qt import QtCore, QtGui, QtWidgets
from prestress_wb.gui.text import language_code, tr


class Drawings(Command):
    name = "Drawing"
    text = "Drawings…"
    tip = "Draw the beam on TechDraw pages that follow it; choose the paper, the ordinates and the sections"
    group = "outputs"
    order = 10

    def run(self) -> None:
        self.edit(selection.current_beam())

    def edit(self, obj: Object) -> None:
        from prestress_wb.gui.outputs.dialog import ask_and_draw

        with feedback.reported(tr(self.text)):
            ask_and_draw(obj)


class Issue(Command):
    name = "Issue"
    text = "Issue the set…"
    tip = "Place any missing bars, then write the note, drawings, schedules and IFC model to a folder"
    group = "outputs"
    order = 90

    def run(self) -> None:
        if (beam := selection.current_beam()) and (folder := _ask_folder(beam.Document)):
            _issue(beam.Document, folder)


def _ask_folder(document: Document) -> Path | None:
    start = document.Meta.get("PrestressIssueFolder", "")
    start = start if Path(start).is_dir() and start else str(Path(document.FileName).parent)
    return feedback.ask_folder(tr("Folder for the set"), start)


def _issue(document: Document, folder: Path) -> None:
    from prestress_wb.exchange.issue import IssueCancelled
    from prestress_wb.exchange.language import Language
    from prestress_wb.exchange.verdict import verdict, waiver_lines

    title = tr("Issue the set")
    try:
        with feedback.progress(title) as report:
            issued = api.issue(document, folder, progress=lambda share, _: report(share))
    except IssueCancelled:
        return
    document.Meta = document.Meta | {"PrestressIssueFolder": str(folder)}
    lines = [tr("{count} files were written to {folder}.", count=len(issued.files), folder=folder), ""]
    language = Language(language_code())
    for results in issued.results:
        lines.append(f"{results.model.name}: {verdict(results, language)}")
        lines += [f"• {line}" for line in waiver_lines(results, language)]
    passed = all(each.status == "pass" for each in issued.results)
    box = feedback.message_box(title, "\n".join(lines), problem=not passed)
    box.addButton(QtWidgets.QMessageBox.Close)
    browse = box.addButton(tr("Open the folder"), QtWidgets.QMessageBox.ActionRole)
    browse.clicked.connect(lambda: QtGui.QDesktopServices.openUrl(QtCore.QUrl.fromLocalFile(str(folder))))
    box.open()


DRAWINGS = Drawings()
COMMANDS = [DRAWINGS, Issue()]
