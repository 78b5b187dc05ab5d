"""What a user of the workbench does and sees."""

from dataclasses import replace

import FreeCAD
import FreeCADGui

from prestress_wb import api
from prestress_wb.gui import display, palette, resources
from prestress_wb.gui.panels.base import Panel
from prestress_wb.gui.qt import Qt, QtWidgets, later
from tests.support import gui

GIRDER = resources.EXAMPLES / "girder.toml"


def window():
    return FreeCADGui.getMainWindow()


def start():
    """Activate the workbench, with the tree in sight."""
    FreeCADGui.activateWorkbench("PrestressWorkbench")
    for dock in window().findChildren(QtWidgets.QDockWidget):
        if dock.objectName() in ("Combo View", "Model"):
            dock.show()
    gui.settle()


def small_beam(uniform=5.0):
    """12 m, 400 × 800, with one parabolic tendon."""
    path = api.Parabolas(points=((-300, 0, 400), (6000, 0, 120), (12300, 0, 400)))
    return api.Model(
        beam=api.Beam(spans=(12000,), overhangs=(300, 300)),
        section=api.Rectangle(width=400, height=800),
        concrete=api.Concrete(fck=40),
        tendons=(api.Tendon(path=path, strands=7),),
        loads=(api.Load(uniform=uniform, case="variable"),),
    )


def make(document, uniform=5.0, placement=None, **changes):
    beam = api.make_beam(replace(small_beam(uniform), **changes), document, placement)
    display.refresh()
    return beam


def use_tool(name):
    """Click a button of the toolbar, and return the panel that opens."""
    bar = next(bar for bar in window().findChildren(QtWidgets.QToolBar) if bar.objectName() == "Prestress")
    action = next(action for action in bar.actions() if action.objectName() == f"Prestress_{name}")
    FreeCADGui.updateGui()
    gui.wait_until(action.isEnabled, what=f"{name} to be enabled")
    middle = bar.actionGeometry(action).center()
    gui.click(gui.at(bar, middle.x(), middle.y()))
    return Panel.active


def edit(obj):
    """Open an object's panel as its double-click does."""
    assert obj.ViewObject.doubleClicked()
    gui.settle()
    return Panel.active


def press(button):
    """Click "Ok" or "Cancel" in the task panel."""
    gui.settle()
    kind = QtWidgets.QDialogButtonBox
    box = gui.wait_until(lambda: [box for box in window().findChildren(kind) if box.isVisible()])[0]
    gui.click(box.button(getattr(QtWidgets.QDialogButtonBox, button)))
    gui.wait_until(lambda: not Panel.active or (button == "Ok" and Panel.active.problem.isVisible()))


def fill(panel, path, text):
    gui.type_text(text, into=panel.fields.editor(path).input)
    panel.preview()  # Or a message about a half-typed value could still be showing.


def pick(combo, text):
    gui.click(combo)
    gui.wait_until(combo.view().isVisible)
    index = combo.model().index(combo.findText(text, Qt.MatchExactly), 0)
    combo.view().scrollTo(index)
    gui.settle(0.25)  # A list ignores a click that comes as it opens.
    click_row(combo.view(), index)


def click_row(view, index, click=gui.click):
    view.scrollTo(index)
    area = view.visualRect(index)
    click(gui.at(view.viewport(), area.left() + min(50, area.width() / 2), area.center().y()))


def answer_with_file(path):
    """Give this name to the next file dialog."""
    dialog = QtWidgets.QApplication.activeModalWidget()
    if dialog is None or not dialog.inherits("QFileDialog"):
        later(lambda: answer_with_file(path), 50)
        return
    dialog.findChild(QtWidgets.QLineEdit, "fileNameEdit").setText(str(path))
    dialog.accept()


def look_from_front():
    view = FreeCADGui.ActiveDocument.ActiveView
    view.getCameraNode().orientation.setValue(*FreeCAD.Rotation(FreeCAD.Vector(1, 0, 0), 90).Q)
    view.fitAll()
    gui.settle()


def seen(beam, x, z, reach=8):
    """The names of the scale's colours on the screen, in a row of pixels about a point of the beam."""
    gui.move(gui.at(gui.viewport(), 2, 2))
    gui.settle(0.1)
    image = QtWidgets.QApplication.primaryScreen().grabWindow(0).toImage()
    middle = gui.position(beam.getGlobalPlacement().multVec(FreeCAD.Vector(x, 0, z)))
    names = {
        "green": (palette.GREEN, palette.PALE_GREEN),
        "amber": (palette.AMBER,),
        "red": (palette.RED,),
        "dark stripe": (palette.FAIL_STRIPE,),
        "grey": (palette.GREY,),
        "pale stripe": (palette.MISSING_STRIPE,),
        "plain": (palette.CONCRETE,),
    }
    pixels = [
        image.pixelColor(middle.x() + step, middle.y()).getRgb()[:3] for step in range(-reach, reach + 1)
    ]
    return {
        name
        for name, colours in names.items()
        for colour in colours
        if sum(max(abs(a - b) for a, b in zip(pixel, colour, strict=True)) < 12 for pixel in pixels) > 1
    }
