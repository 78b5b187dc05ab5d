import subprocess
from importlib import import_module

import FreeCAD
import FreeCADGui
import numpy as np
import pytest

from prestress_wb import api
from prestress_wb.exchange.drawings import objects, pages
from prestress_wb.gui.outputs.printing import print_pages
from prestress_wb.gui.qt import QtGui, QtWidgets, later
from tests.exchange.drawings import beams
from tests.support import gui

shiboken = import_module(QtGui.QImage.__module__.partition(".")[0].replace("PySide", "shiboken"))


@pytest.fixture
def beam(document):
    FreeCADGui.activateWorkbench("PrestressWorkbench")
    document.UndoMode = 1
    return api.make_beam(beams.short(), document)


def symbol(page, id):
    return next(view for view in page.Views if getattr(view, "ViewId", "") == id)


def visible(kind):
    return next((w for w in FreeCADGui.getMainWindow().findChildren(kind) if w.isVisible()), None)


def ink(pdf):
    subprocess.run(
        ["pdftoppm", "-r", "100", "-gray", "-singlefile", pdf, pdf], check=True, capture_output=True
    )
    image = QtGui.QImage(f"{pdf}.pgm").convertToFormat(QtGui.QImage.Format_Grayscale8)
    rows = np.frombuffer(image.constBits(), np.uint8).reshape(image.height(), -1)
    return rows[:1160, :1650] < 200


def places_shown(page):
    """Where each item of a page's window lies, in mm."""
    # PySide drops a wrapper's children with it, so each is kept while the next is in use.
    window = FreeCADGui.getMainWindow()
    area = window.findChild(QtWidgets.QMdiArea)
    sheet = area.currentSubWindow()
    if not sheet or not sheet.windowTitle().startswith(page.Label):
        return np.empty((0, 2))
    canvas = sheet.findChild(QtWidgets.QGraphicsView)
    items = canvas.items()
    places = np.array([(item.scenePos().x() / 10, -item.scenePos().y() / 10) for item in items])
    # PySide is not told when TechDraw deletes an item. It would hand out the dead wrapper, whatever its
    # class, for the next item made at that address, and crash.
    for item in items:
        shiboken.invalidate(item)
    return places


def choose_folder(folder):
    if dialog := visible(QtWidgets.QFileDialog):
        dialog.findChild(QtWidgets.QLineEdit).setText(str(folder))
        dialog.accept()
    else:
        later(lambda: choose_folder(folder), 50)


def test_the_command_draws_pages_that_follow_the_beam_and_keep_additions(document, beam):
    FreeCADGui.runCommand("Prestress_Drawing")
    buttons = gui.wait_until(lambda: visible(QtWidgets.QDialogButtonBox), what="the panel")
    gui.click(buttons.button(QtWidgets.QDialogButtonBox.Ok))
    page = pages.pages_of(objects.drawings_of(beam))["formwork-1"]
    with api.editing(document, "Annotate"):
        page.addView(note := document.addObject("TechDraw::DrawViewAnnotation", "Mine"))
        symbol(page, "shape-1").X = 100
    api.update(beam, section=api.Rectangle(width=250, height=473))
    assert "OUT OF DATE" in symbol(page, "stamp").Symbol
    gui.wait_until(lambda: "OUT OF DATE" not in symbol(page, "stamp").Symbol)
    assert ">473<" in symbol(page, "shape-1").Symbol
    assert symbol(page, "shape-1").X.Value == 100 and note in page.Views
    document.undo()
    gui.wait_until(lambda: ">450<" in symbol(page, "shape-1").Symbol)
    assert document.RedoCount == 1
    assert [p for p in pages.pages_of(objects.drawings_of(beam)).values() if pages.is_customised(p)] == [page]


def test_techdraw_prints_a_page_as_we_do(document, beam, tmp_path):
    from prestress_wb.exchange.drawings.pdf import sheets_pdf

    drawings = api.add_drawings(beam)
    sheet, page = objects.current_sheets(drawings)[1], pages.pages_of(drawings)["tendons-1"]
    print_pages(document, [page.Name], str(tmp_path))
    (tmp_path / "ours.pdf").write_bytes(sheets_pdf([sheet], ""))
    ours, theirs = ink(tmp_path / "ours.pdf"), ink(tmp_path / f"{page.Name}.pdf")
    for first, second in ((ours, theirs), (theirs, ours)):
        near = np.any([np.roll(second, (y, x), (0, 1)) for y in range(-2, 3) for x in range(-2, 3)], axis=0)
        assert (first & near).sum() > 0.97 * first.sum() > 10000


def test_the_set_is_issued_with_a_view_that_the_user_added(document, beam, tmp_path):
    page = pages.pages_of(api.add_drawings(beam))["formwork-1"]
    block = document.addObject("Part::Box")
    view = document.addObject("TechDraw::DrawViewPart")
    page.addView(view)
    view.Source, view.ScaleType, view.Scale, view.X, view.Y = [block], "Custom", 2, 35, 270
    choose_folder(tmp_path)
    FreeCADGui.runCommand("Prestress_Issue")
    assert "files were written" in visible(QtWidgets.QMessageBox).text()
    # The 20 mm square has its left side 25 mm from the sheet's edge.
    assert ink(tmp_path / "Test-drawings.pdf")[75:135, 96:102].any(axis=1).all()
    reopened = FreeCAD.openDocument(str(tmp_path / "Test.FCStd"))
    (drawings,) = objects.drawing_sets(reopened)
    gui.settle(1.5)  # Time for the sheets to be stamped, if they are going to be.
    assert all("OUT OF DATE" not in symbol(p, "stamp").Symbol for p in pages.pages_of(drawings).values())
    assert [id for id, p in pages.pages_of(drawings).items() if pages.is_customised(p)] == ["formwork-1"]


def test_cancel_writes_nothing(beam, tmp_path):
    def cancel():
        if dialog := visible(QtWidgets.QProgressDialog):
            dialog.findChild(QtWidgets.QPushButton).click()
        else:
            later(cancel, 20)

    choose_folder(tmp_path)
    cancel()
    FreeCADGui.runCommand("Prestress_Issue")
    assert not list(tmp_path.iterdir()) and not visible(QtWidgets.QMessageBox)


def test_views_lie_where_they_were_laid_out_in_a_reopened_file(document, tmp_path):
    # On this beam's second sheet, a table lies nearly over the stamp: TechDraw 1.0 would line them up.
    api.add_drawings(api.make_beam(beams.MAKERS["example-portal_frame"](), document))
    document.saveCopy(str(tmp_path / "frame.FCStd"))
    reopened = api.open_document(str(tmp_path / "frame.FCStd"))
    try:
        (drawings,) = objects.drawing_sets(reopened)
        objects.refresh_waiting()
        for page in pages.pages_of(drawings).values():
            page.ViewObject.doubleClicked()
            gui.wait_until(lambda page=page: len(places_shown(page)) > len(page.Views), what="the page")
            gui.settle(0.3)  # Time for a snap to happen, if one is going to.
            shown = places_shown(page)
            for view in page.Views:
                place = view.LaidOutAt.x, view.LaidOutAt.y
                assert (view.X.Value, view.Y.Value) == pytest.approx(place, abs=0.2), view.Label
                assert np.abs(shown - place).max(axis=1).min() < 0.2, view.Label
            page.ViewObject.hide()
            gui.settle(0.1)
    finally:
        FreeCAD.closeDocument(reopened.Name)
    preferences = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/TechDraw/General")
    assert "SnapViews" not in preferences.GetBools()
