"""What a careless user does in the middle of things."""

import subprocess
import sys

import FreeCAD
import FreeCADGui
import Part
import pytest

from prestress_wb import api
from prestress_wb.exchange.drawings import objects
from prestress_wb.exchange.schedules.spreadsheets import spreadsheets_of
from prestress_wb.gui import display, feedback
from prestress_wb.gui.editing.panel import EditorPanel
from prestress_wb.gui.panels.base import Panel
from prestress_wb.gui.qt import QtWidgets
from tests.document.fixtures.save import VERSIONS, fixture_path
from tests.gui import user
from tests.gui.test_every_command import COMMANDS, NO_FORM, dialog, prepare, run
from tests.support import gui

ALIKE = "Beam CompositeGirder Topping Stiffeners Strands ExternalTendon MirrorTendon PointLoad Traffic Bars"
ONE_OF_EACH_PANEL = [each for each in COMMANDS if each.name not in (*NO_FORM, *ALIKE.split(), "Drawing")]


@pytest.fixture
def cancelling(monkeypatch):
    """Once armed, the real progress dialog is cancelled when a job has begun."""
    report, pressed = feedback.Progress.__call__, []

    def press(self, share):
        if share > 0:
            pressed.append(share)
            self._dialog.findChild(QtWidgets.QPushButton).click()
        return report(self, share)

    yield lambda: monkeypatch.setattr(feedback.Progress, "__call__", press) or pressed


def top_of_the_tree():
    trees = user.window().findChildren(QtWidgets.QTreeWidget)
    model = next(tree for tree in trees if tree.inherits("Gui::TreeWidget") and tree.isVisible()).model()
    row = model.index(0, 0)
    if not row.data().startswith("Test"):
        row = model.index(0, 0, row)
    return [model.index(number, 0, row).data() for number in range(model.rowCount(row))]


@pytest.mark.parametrize("ending", ["close", "delete"])
@pytest.mark.parametrize("each", ONE_OF_EACH_PANEL, ids=lambda each: each.name)
def test_the_beam_goes_while_a_panel_is_open(document, each, ending):
    user.start()
    prepare(document, each.name)
    run(each)
    if Panel.active:
        Panel.active.changed()
    if ending == "close":
        FreeCAD.closeDocument(document.Name)
    else:
        for beam in api.beams(document):
            api.remove(beam)
    gui.wait_until(lambda: not (Panel.active or EditorPanel.active), what="the panel to close")
    gui.settle(0.4)  # Time for a late callback to do harm, if one is going to.
    assert not (Panel.active or EditorPanel.active or FreeCADGui.Control.activeDialog() or dialog())
    assert not FreeCAD.getActiveTransaction()


def test_deleting_any_linked_object_leaves_no_stale_verdict(document):
    user.start()
    opened = FreeCAD.openDocument(str(fixture_path(1, VERSIONS[0])))
    issued, adopted = (opened.getObjectsByLabel(label)[0] for label in ("Issued", "Adopted"))
    for beam in api.beams(opened):
        if beam not in (issued, adopted):
            api.remove(beam)
    sheet, drawings = spreadsheets_of(issued)[0], objects.drawings_of(issued)
    page = drawings.Group[0]
    # The views go before their page: on FreeCAD 1.0, removing a page that still holds them crashes.
    doomed = [api.children(issued, "BarGroup")[0], spreadsheets_of(issued)[1], page.Template]
    doomed += [*page.Views, page]
    for name in [obj.Name for obj in (*doomed, opened.Wire, opened.Solid, opened.Inputs)]:
        opened.removeObject(name)
        opened.recompute()
        display.refresh()
        objects.refresh_waiting()
        for beam in (issued, adopted):
            assert getattr(display.shown(beam), "status", "error") == beam.Status
    assert issued.Status == adopted.Status == "error" and sheet.get("A2").startswith("NO SCHEDULE")
    stamps = [
        view for page in drawings.Group for view in page.Views if getattr(view, "ViewId", "") == "stamp"
    ]
    assert stamps and all("OUT OF DATE" in stamp.Symbol for stamp in stamps)


def test_cancelling_a_real_slice_leaves_nothing_or_an_error(document, cancelling):
    user.start()
    solid = document.addObject("Part::Feature", "Mine")
    solid.Shape = Part.makeBox(8000, 300, 600)
    beam = api.beam_from_shape(solid)
    display.refresh()
    pressed = cancelling()
    solid.Shape = Part.makeBox(8000, 300, 610).cut(Part.makeBox(500, 300, 100, FreeCAD.Vector(3000, 0, 0)))
    document.recompute()
    gui.wait_until(lambda: pressed and beam.Status == "error", what="the slicing to be cancelled")
    assert pressed and beam.Status == "error" and display.results_shown(beam) is None
    api.remove(beam)
    FreeCADGui.Selection.addSelection(solid)
    FreeCADGui.runCommand("Prestress_BeamFromShape")
    assert "ancel" in Panel.active.problem.text()
    Panel.active.reject()
    assert document.Objects == [solid]


def test_placing_bars_can_be_cancelled(document, cancelling):
    user.start()
    beam = user.make(document)
    pressed = cancelling()
    FreeCADGui.runCommand("Prestress_Reinforce")
    assert pressed and api.model_of(beam) == user.small_beam()


def test_closing_the_document_stops_the_analysis_to_failure(document):
    from prestress_wb.gui.collapse.result_tabs import TAB
    from prestress_wb.gui.results import dock

    user.start()
    user.make(document)
    FreeCADGui.runCommand("Prestress_Collapse")
    worker = TAB.worker
    FreeCAD.closeDocument(document.Name)
    gui.wait_until(lambda: not worker.is_alive(), 60)
    assert worker.cancelled and TAB.study is None
    dock.show().hide()


def test_a_document_saved_without_the_add_on_shows_no_old_verdict(document, tmp_path):
    path = tmp_path / "bare.FCStd"
    script = (
        f"import sys; sys.modules['prestress_wb'] = None; sys.path += {sys.path!r}; import FreeCAD;"
        f"d = FreeCAD.openDocument({str(fixture_path(1, VERSIONS[0]))!r}); d.Inputs.set('A1', '300');"
        f"d.saveAs({str(path)!r})"
    )
    subprocess.run(["python3", "-c", script], check=True, capture_output=True)
    user.start()
    opened = FreeCAD.openDocument(str(path))
    (beam,) = opened.getObjectsByLabel("Issued")
    api.model_of(beam)
    gui.wait_until(lambda: display.results_shown(beam))
    gui.wait_until(lambda: {sheet.get("A2")[:5] for sheet in spreadsheets_of(beam)} == {"FAILS"})


def test_new_spans_say_what_they_leave_behind(document):
    user.start()
    segment = api.Segment(start=0, end=1000, section=api.Rectangle(width=500, height=800))
    panel = user.edit(user.make(document, segments=(segment,), reinforcement=(api.BarGroup(),)))
    assert not panel.left_behind.text()
    user.fill(panel, "beam.spans.1", "14 m")
    assert panel.accept()
    assert "segments stay" in dialog().text() and "bars stay" in dialog().text()


def test_no_message_moves_the_fields(document):
    user.start()
    beam = user.make(document)
    for obj in (beam, api.children(beam, "Tendon")[0]):
        user.edit(obj)
        panel, places = Panel.active or EditorPanel.active, set()
        for words in (0, 3, 200):
            panel.problem.setText("wrong " * words)
            panel.problem.setVisible(bool(words))
            panel.verdict.detail.setText("fine " * words)
            gui.settle(0.1)
            places.add(panel.fields.y())
        assert len(places) == 1
        panel.reject()


@pytest.mark.parametrize("history", ["just made", "settled", "reopened"])
def test_the_anchors_of_new_tendons_stay_inside_a_folded_beam(document, history, tmp_path):
    user.start()
    beam = user.make(document)
    if history == "reopened":
        api.save_document(document, tmp_path / "Test.FCStd")
        api.close_document(document)
        document = api.open_document(tmp_path / "Test.FCStd")
        (beam,) = api.beams(document)
    if history != "just made":
        gui.settle(0.4)
    tendon = api.children(beam, "Tendon")[0]
    for step in (lambda: api.array_tendon(tendon, 2, 0, 100), document.undo, document.redo):
        step()
        gui.settle(0.6)
        gui.wait_until(lambda: top_of_the_tree() == [beam.Label], what=f"one item, not {top_of_the_tree()}")
    FreeCADGui.Selection.addSelection(tendon)
    FreeCADGui.runCommand("Prestress_MirrorTendon")
    for y in ("50", "60"):
        user.fill(Panel.active, "y", y)
    user.press("Ok")
    gui.settle(0.6)
    gui.wait_until(lambda: top_of_the_tree() == [beam.Label], what=f"one item, not {top_of_the_tree()}")
