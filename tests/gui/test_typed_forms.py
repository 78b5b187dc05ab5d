"""What engineers type and paste, with the real keyboard."""

from prestress_wb import api
from prestress_wb.gui.editing.panel import EditorPanel
from prestress_wb.gui.qt import QtWidgets
from tests.gui import user
from tests.support import gui


def paste(text):
    QtWidgets.QApplication.clipboard().setText(text)
    gui.key("ctrl+v")


def edit_tendon(document):
    user.start()
    (tendon,) = api.children(user.make(document), "Tendon")
    user.edit(tendon)
    gui.settle(0.3)
    return tendon, EditorPanel.active


def show(widget):
    """Scroll the panel down to a field."""
    holder = widget.parentWidget()
    while holder is not None:
        if isinstance(holder, QtWidgets.QScrollArea):
            holder.ensureWidgetVisible(widget)
        holder = holder.parentWidget()
    gui.settle(0.3)


def click_cell(table, row, column):
    middle = table.visualItemRect(table.item(row, column)).center()
    gui.click(gui.at(table.viewport(), middle.x(), middle.y()))


def test_a_pasted_row_is_two_values_and_a_typed_one_is_questioned(document):
    tendon, panel = edit_tendon(document)
    click_cell(panel.table, 0, 0)
    paste("500 400")
    assert api.record_of(tendon).path.points[0] == (500, 0, 400)
    click_cell(panel.table, 1, 0)
    gui.type_text("500 400")
    gui.key("Return")
    assert "one value or two" in panel.problem.text()
    assert api.record_of(tendon).path.points[1] == (6000, 0, 120)
    panel.reject()


def test_a_tendon_takes_its_trade_name_and_a_share_of_fpk(document):
    tendon, panel = edit_tendon(document)
    gui.type_text("9T13", into=panel.fields.editor("strands").input)
    jacking = panel.fields.editor("jacking_stress")
    show(jacking)
    if not jacking.tick.isChecked():
        gui.click(jacking.tick)
    gui.settle(0.6)
    gui.type_text("75 %", into=jacking.input)
    user.press("Close")
    found = api.record_of(tendon)
    assert (found.strands, found.strand, found.jacking_stress) == (9, "T13", 0.75 * 1860)


def test_a_beam_takes_a_class_of_concrete_and_inches_but_not_two_values_in_one_field(document):
    user.start()
    beam = user.make(document)
    panel = user.edit(beam)
    user.fill(panel, "concrete.fck", "C45/55")
    user.fill(panel, "beam.spans.1", "500 400")
    assert "one value or two" in panel.problem.text()
    gui.settle(0.6)
    user.fill(panel, "beam.spans.1", "12 m")
    gui.settle(0.6)
    user.fill(panel, "section.height", "2'-7 1/2\"")
    user.press("Ok")
    model = api.model_of(beam)
    assert (model.concrete.fck, model.section.height) == (45, 800.1)
