"""Taking over a check with the mouse, and what the dock and the legend then show."""

from dataclasses import replace

import pytest

from prestress_wb import api
from prestress_wb.core.check import Status
from prestress_wb.gui import display, legend
from prestress_wb.gui.qt import QtWidgets
from prestress_wb.gui.results import dock
from tests.exchange.waived_beams import REASON, open_beam, open_checks, waived_beam
from tests.gui import user
from tests.support import gui


@pytest.fixture
def results_dock(document):
    user.start()
    yield dock.instance()
    dock.instance().hide()


def show(document, model):
    beam = api.make_beam(model, document)
    dock.show()
    gui.settle(0.2)
    return beam


def choose(results_dock, id, button="left"):
    checks = results_dock.checks
    index = checks.indexFromItem(checks.rows[id], 0)
    user.click_row(checks, index, lambda point: gui.click(point, button))


def dialog_and_ok():
    dialog = gui.wait_until(QtWidgets.QApplication.activeModalWidget)
    return dialog, dialog.findChild(QtWidgets.QDialogButtonBox).button(QtWidgets.QDialogButtonBox.Ok)


def give_reason(text):
    dialog, ok = dialog_and_ok()
    gui.type_text(text, into=dialog.findChild(QtWidgets.QLineEdit))
    gui.click(ok)
    gui.wait_until(lambda: not QtWidgets.QApplication.activeModalWidget())
    gui.settle(0.3)


def test_a_check_is_taken_over_edited_and_given_back(document, results_dock):
    beam = show(document, open_beam())
    check = open_checks(open_beam())[0]
    bar = results_dock.waivers
    assert bar.take.isVisible() and not bar.take.isEnabled()
    steps = document.UndoCount
    choose(results_dock, check.id)
    gui.click(bar.take)
    assert not dialog_and_ok()[1].isEnabled()
    give_reason("See <b>note</b> 4")
    assert api.model_of(beam).waivers == (api.Waiver(id=check.id, reason="See <b>note</b> 4"),)
    assert document.UndoCount == steps + 1
    assert "See <b>note</b> 4" in results_dock.checks.rows[check.id].text(0)
    assert "See <b>note</b> 4" in legend.instance().verdict.waivers.text()

    assert not bar.take.isVisible()
    gui.click(bar.edit)
    give_reason("See note 5")
    assert [waiver.reason for waiver in api.model_of(beam).waivers] == ["See note 5"]
    gui.click(bar.remove)
    gui.wait_until(bar.take.isVisible)
    assert not api.model_of(beam).waivers and not legend.instance().verdict.waivers.isVisible()
    document.undo()
    gui.wait_until(lambda: "See note 5" in results_dock.checks.rows[check.id].text(0))


def test_the_context_menu_takes_over_too_and_cancel_changes_nothing(document, results_dock):
    beam = show(document, open_beam())
    check = open_checks(open_beam())[-1]
    for reason in ("", "By others"):
        choose(results_dock, check.id, "right")
        menu = gui.wait_until(QtWidgets.QApplication.activePopupWidget)
        (action,) = menu.actions()
        middle = menu.actionGeometry(action).center()
        gui.click(gui.at(menu, middle.x(), middle.y()))
        if reason:
            give_reason(reason)
        else:
            dialog_and_ok()
            gui.key("Escape")
            gui.wait_until(lambda: not QtWidgets.QApplication.activeModalWidget())
        assert [each.id for each in api.results_of(beam).waived] == [check.id] * bool(reason)


def test_nothing_is_offered_on_a_check_that_fails_or_passes(document, results_dock):
    checks = api.results_of(show(document, open_beam(60))).checks
    for status in (Status.FAIL, Status.PASS):
        choose(results_dock, next(check.id for check in checks if check.status is status), "right")
        gui.settle(0.2)
        assert not results_dock.waivers.take.isEnabled() and not QtWidgets.QApplication.activePopupWidget()


def test_tooltips_say_where_a_check_and_a_parameter_come_from(document, results_dock):
    beam = show(document, open_beam())
    assert "Source: statics or geometry." in results_dock.checks.rows["support.uplift"].toolTip(0)
    assert "Source: recalled by a model." in beam.getDocumentationOfProperty("Bpel91Creep")
    assert "Source: recalled by a model." in user.use_tool("Parameters").fields.editor("creep").toolTip()


def test_a_waiver_with_no_effect_can_be_removed(document, results_dock):
    beam = show(document, replace(open_beam(), waivers=(api.Waiver(id="gone", reason="Old"),)))
    checks = results_dock.checks
    group = next(each for each in map(checks.topLevelItem, range(3)) if each.text(0).startswith("Waived"))
    assert group.child(0).text(0) == "No effect: gone\n“Old”"
    user.click_row(checks, checks.indexFromItem(group.child(0), 0))
    gui.click(results_dock.waivers.remove)
    gui.wait_until(lambda: not api.model_of(beam).waivers)


def test_no_waiver_joins_the_step_of_an_open_panel(document, results_dock):
    user.edit(show(document, open_beam()))
    choose(results_dock, open_checks(open_beam())[0].id)
    gui.click(results_dock.waivers.take)
    assert "task panel" in gui.wait_until(QtWidgets.QApplication.activeModalWidget).text()


def test_the_verdict_and_the_failure_modes_show_the_waivers(document, results_dock):
    beam = show(document, waived_beam())
    display.refresh()
    assert legend.instance().verdict.word.text() == "Lintel: Passes with waivers"
    assert REASON in legend.instance().verdict.waivers.text()
    index, tab = next((n, tab) for n, tab in enumerate(results_dock.tabs) if tab.title == "Failure modes")
    titles = results_dock.pages.tabBar()
    middle = titles.tabRect(index).center()
    gui.click(gui.at(titles, middle.x(), middle.y()))
    text = gui.wait_until(tab.text.toPlainText)
    assert all(row.title in text for row in api.results_of(beam).coverage)
    assert text.index("Waived by") < text.index(REASON) < text.index("Screened out") < text.index("Checked:")


def test_a_whole_failure_mode_is_waived_in_the_beams_panel(document, results_dock):
    beam = show(document, replace(open_beam(), waivers=(api.Waiver(id="gone", reason="By others"),)))
    results_dock.hide()
    panel = user.edit(beam)
    gui.click(panel.fields.more.button)
    user.fill(panel, "waivers.0.id", "shear.webs")
    user.press("Ok")
    assert {check.waiver for check in api.results_of(beam).waived} == {"By others"}
    dock.show()
    assert results_dock.checks.waivable["waiver shear.webs"].title == "Shear in the webs"
