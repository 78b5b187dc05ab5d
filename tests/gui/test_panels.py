import FreeCAD
import FreeCADGui
import Part
import pytest

from prestress_wb import api
from prestress_wb.gui import command, feedback
from prestress_wb.gui.panels.base import Panel
from prestress_wb.gui.panels.commands import Edit
from prestress_wb.gui.qt import QtWidgets
from tests.gui import user
from tests.support import gui


@pytest.fixture(autouse=True)
def workbench(document):
    user.start()


def test_beam_tendon_and_load_are_made_in_panels_and_a_heavier_load_turns_the_beam_red(document):
    user.fill(user.use_tool("Beam"), "beam.spans.1", "15 m")
    user.press("Ok")
    user.use_tool("Tendon")
    user.press("Ok")
    user.fill(user.use_tool("Load"), "uniform", "4")
    user.press("Ok")
    (beam,) = api.beams(document)
    model = api.model_of(beam)
    assert (model.beam.spans, len(model.tendons), model.loads[0].uniform) == ((15000,), 1, 4)
    assert document.UndoCount == 3
    user.look_from_front()
    assert user.seen(beam, 7500, 650) == {"green"}

    gui.type_text("60", into=user.edit(api.children(beam, "Load")[0]).fields.editor("uniform").input)
    gui.wait_until(lambda: api.model_of(beam).loads[0].uniform == 60, what="the preview")
    assert user.seen(beam, 7500, 650, 20) == {"red", "dark stripe"}
    user.press("Ok")
    assert document.UndoCount == 4

    gui.click(gui.at(gui.viewport(), 5, 300))
    gui.key("ctrl+z")
    assert api.model_of(beam) == model
    assert user.seen(beam, 7500, 650) == {"green"}


def test_cancel_restores_an_edit_and_removes_a_new_object(document):
    beam = user.make(document)
    model, objects, steps = api.model_of(beam), len(document.Objects), document.UndoCount
    user.fill(user.edit(beam), "section.height", "900")
    gui.wait_until(lambda: beam.SectionHeight.Value == 900)
    user.press("Cancel")
    user.use_tool("Tendon")
    assert len(document.Objects) > objects
    user.press("Cancel")
    assert (api.model_of(beam), len(document.Objects), document.UndoCount) == (model, objects, steps)


def test_bad_input_is_named_in_the_panel_and_refuses_ok(document):
    beam = user.make(document)
    panel = user.edit(beam)
    user.fill(panel, "beam.spans.1", "30 mm")
    user.press("Ok")
    assert Panel.active is panel
    assert "Spans" in panel.problem.text() and "did you mean 30 m?" in panel.problem.text()
    user.press("Cancel")

    FreeCADGui.runCommand("Prestress_Strands")
    panel = Panel.active
    panel.fields.editor("path.points").input.item(0, 2).setText("-200")
    user.press("Ok")
    assert Panel.active is panel and "outside the concrete" in panel.problem.text()


def test_a_longer_span_takes_its_tendon_along_and_expressions_survive(document):
    beam = user.make(document)
    beam.setExpression("SectionHeight", "Span1 / 15")
    document.recompute()
    panel = user.edit(beam)
    user.fill(panel, "beam.spans.1", "15 m")
    gui.wait_until(lambda: beam.Span1.Value == 15000)
    user.fill(panel, "concrete.fck", "50")
    user.press("Ok")
    model = api.model_of(beam)
    assert (model.section.height, model.concrete.fck) == (1000, 50)
    assert [path for path, _ in beam.ExpressionEngine] == ["SectionHeight"]
    assert [x for x, _, _ in model.tendons[0].path.points] == [-300, 7500, 15300]


def test_shape_spans_and_kind_of_load_can_be_switched(document):
    panel = user.use_tool("Beam")
    gui.click(panel.fields.editor("beam.spans").add_button)
    user.pick(panel.fields.editor("section").input, "Box")
    user.press("Ok")
    panel = user.use_tool("Load")
    gui.click(panel.fields.editor("point").tick)
    user.press("Ok")
    model = api.model_of(api.beams(document)[0])
    assert isinstance(model.section, api.Box) and model.section.height == 1000
    assert len(model.beam.supports) == 3
    assert (model.loads[0].uniform, model.loads[0].at) == (None, 7000)


@pytest.mark.parametrize("name", ["Strands", "PointLoad", "Traffic", "Handling", "Bars", "Topping"])
def test_ok_at_once_adds_something_that_can_be_checked_and_reopened_unchanged(document, name):
    beam = user.make(document, tendons=())
    before = set(document.Objects)
    FreeCADGui.runCommand(f"Prestress_{name}")
    assert Panel.active.accept()
    gui.settle()
    (added,) = set(document.Objects) - before
    model = api.results_of(beam).model
    Edit().edit(added)
    assert Panel.active.obj is added and Panel.active.accept()
    assert api.model_of(beam) == model


def test_supports_and_code_parameters_reach_the_model(document):
    beam = user.make(document)
    user.pick(user.use_tool("Supports").fields.editor("beam.supports.2.kind").input, "column")
    user.press("Ok")
    user.fill(user.use_tool("Parameters"), "gamma_permanent", "1,4")
    user.press("Ok")
    model = api.model_of(beam)
    assert [support.kind for support in model.beam.supports] == ["pinned", "column"]
    assert model.parameters.gamma_permanent == 1.4
    assert (len(model.tendons), len(model.loads)) == (1, 1)


def test_a_solid_becomes_a_beam_whose_up_can_be_corrected_and_a_wire_its_tendon(document):
    solid = document.addObject("Part::Box", "Solid")
    solid.Length, solid.Width, solid.Height = 400, 10000, 800
    wire = document.addObject("Part::Feature", "Wire")
    wire.Shape = Part.makeLine((200, 0, 400), (200, 10000, 400))
    document.recompute()
    FreeCADGui.Selection.addSelection(solid)
    panel = user.use_tool("BeamFromShape")
    (beam,) = api.beams(document)
    assert api.model_of(beam).beam.spans == (9200,)
    user.pick(panel.source.up.input, "X")
    user.press("Ok")
    _, bottom, _, top = api.model_of(beam).section.section().bounds
    assert top - bottom == pytest.approx(400)

    FreeCADGui.Selection.clearSelection()
    FreeCADGui.Selection.addSelection(wire)
    user.use_tool("TendonFromWire")
    user.press("Ok")
    assert api.children(beam, "Tendon")[0].Source is wire

    document.removeObject(solid.Name)
    gui.wait_until(lambda: beam.Status == "error")
    assert "is gone" in beam.Message


@pytest.mark.parametrize("ending", ["close", "delete", "undo"])
def test_a_panel_closes_when_what_it_edits_goes_in_mid_edit(document, ending):
    beam = user.make(document)
    load = api.children(beam, "Load")[0]
    panel = user.edit(load)
    user.fill(panel, "uniform", "7")
    panel.changed()
    if ending == "close":
        FreeCAD.closeDocument(document.Name)
    elif ending == "delete":
        api.remove(beam)
    else:
        document.undo()
    gui.wait_until(lambda: Panel.active is None, what="the panel to close")
    gui.settle(0.4)  # Time for a late callback to do harm, if one is going to.
    assert Panel.active is None and not FreeCADGui.Control.activeDialog()
    assert not FreeCAD.getActiveTransaction()


def test_the_tree_nests_opens_and_deletes_a_beam_with_its_children(document):
    beam = user.make(document)
    gui.settle(0.3)
    tree = next(
        t
        for t in user.window().findChildren(QtWidgets.QTreeWidget)
        if t.inherits("Gui::TreeWidget") and t.isVisible()
    )
    model = tree.model()
    row = model.index(0, 0)
    while row.data() != beam.Label:
        gui.wait_until(lambda row=row: model.rowCount(row) == 1, what="one item at the top")
        row = model.index(0, 0, row)
    user.click_row(tree, row, gui.double_click)
    assert gui.wait_until(lambda: Panel.active).obj is beam
    user.press("Cancel")
    FreeCADGui.Selection.addSelection(beam)
    FreeCADGui.runCommand("Std_Delete")
    assert document.Objects == []
    document.undo()
    assert api.model_of(api.beams(document)[0]) == user.small_beam()
    user.look_from_front()
    assert user.seen(api.beams(document)[0], 6000, 550) == {"green"}


def test_a_long_job_can_be_cancelled():
    with feedback.progress("Working") as report:
        assert report(0.1)
        dialog = gui.wait_until(QtWidgets.QApplication.activeModalWidget)
        gui.click(dialog.findChild(QtWidgets.QPushButton))
        gui.wait_until(lambda: not report(0.2))


def test_every_command_is_registered_with_a_tooltip():
    for each in command.every_command():
        assert each.id in FreeCADGui.listCommands()
        assert each.text and each.tip
