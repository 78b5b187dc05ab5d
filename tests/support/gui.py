"""A user's hands and eyes: real X11 mouse and key events, and the pixels on the screen.

A target is a widget (its centre), a point of the active 3D view (a Vector or three numbers),
or a screen position from `at`.
"""

import subprocess
import time
from pathlib import Path

import FreeCAD
import FreeCADGui
from pivy import coin
from PySide import QtCore, QtGui

BUTTONS = {"left": 1, "middle": 2, "right": 3}
DOUBLE_CLICK_MS = 400


def settle(seconds=0.05):
    """Let the GUI handle its events for a while."""
    end = time.monotonic() + seconds
    while True:
        finished = time.monotonic() >= end
        QtGui.QApplication.processEvents()
        QtGui.QApplication.sendPostedEvents(None, QtCore.QEvent.DeferredDelete)
        if finished:
            return
        time.sleep(0.005)


def wait_until(condition, timeout=60.0, what="the condition"):
    """Handle events until `condition()` is true, and return its value."""
    end = time.monotonic() + timeout
    while not (value := condition()):
        assert time.monotonic() < end, f"waited {timeout:g} s for {what}"
        settle(0.02)
    return value


def viewport():
    """The widget that shows the active 3D view."""
    area = FreeCADGui.getMainWindow().findChild(QtGui.QMdiArea)
    return area.currentSubWindow().findChild(QtGui.QGraphicsView).viewport()


def at(widget, x, y):
    """The screen position of a widget's pixel (x, y), counted from its top left corner."""
    return widget.mapToGlobal(QtCore.QPoint(round(x), round(y)))


def position(target):
    """The screen position of a target, which must be in sight."""
    if isinstance(target, QtCore.QPoint):
        return target
    if isinstance(target, QtGui.QWidget):
        return _widget_position(target)
    view, widget = FreeCADGui.ActiveDocument.ActiveView, viewport()
    volume = view.getCameraNode().getViewVolume(widget.width() / widget.height())
    if widget.width() < widget.height():
        volume.scale(widget.height() / widget.width())
    x, y, _ = volume.projectToScreen(coin.SbVec3f(*map(float, target))).getValue()
    assert 0 <= x <= 1 and 0 <= y <= 1, f"{target} is outside the view"
    return at(widget, x * widget.width(), (1 - y) * widget.height())


def _widget_position(widget):
    wait_until(widget.isVisible, what=f"{widget} to be shown")
    parent = widget.parentWidget()
    while parent:
        if isinstance(parent, QtGui.QScrollArea):
            parent.ensureWidgetVisible(widget)
        parent = parent.parentWidget()
    _wait_until_still(widget)
    # A stretched check box answers only over its box and label.
    boxed = isinstance(widget, QtGui.QCheckBox | QtGui.QRadioButton)
    return at(widget, 8 if boxed else widget.width() / 2, widget.height() / 2)


def _wait_until_still(widget):
    """Task boxes slide open and shut, a step to each turn of the event loop, so slower under load."""
    places = []

    def still():
        settle(0.01)
        places.append((at(widget, 0, 0), widget.size()))
        return places[-3:] == [places[-1]] * 3

    wait_until(still, what=f"{widget} to stop moving")


def _xdotool(*words):
    subprocess.run(["xdotool", *map(str, words)], check=True, timeout=60)
    settle()


def move(target):
    point = position(target)
    _xdotool("mousemove", point.x(), point.y())


def press(target, button="left"):
    move(target)
    _xdotool("mousedown", BUTTONS[button])


def release(button="left"):
    _xdotool("mouseup", BUTTONS[button])


def click(target, button="left"):
    move(target)
    _single(lambda: _xdotool("click", "--delay", 0, BUTTONS[button]))


def _single(action):
    """Two clicks in quick succession stay two clicks."""
    QtGui.QApplication.setDoubleClickInterval(0)
    try:
        action()
    finally:
        QtGui.QApplication.setDoubleClickInterval(DOUBLE_CLICK_MS)


def double_click(target):
    move(target)
    settle(DOUBLE_CLICK_MS / 1000)
    _xdotool("click", "--repeat", 2, "--delay", 40, BUTTONS["left"])


def drag(start, end, steps=8, drop=True):
    """Drag with the left button. With drop=False it stays down, until `release()`."""
    first, last = position(start), position(end)
    _single(lambda: press(first))
    for step in range(1, steps + 1):
        move(first + (last - first) * (step / steps))
    if drop:
        release()


def _give_keyboard():
    """With no window manager, nothing else hands the keyboard to a window."""
    application = QtGui.QApplication
    if application.activePopupWidget():
        return
    window = application.activeModalWidget() or application.activeWindow() or FreeCADGui.getMainWindow()
    if not window.isActiveWindow():
        _xdotool("windowfocus", int(window.winId()))
        wait_until(window.isActiveWindow, what="the keyboard focus")


def key(*names):
    """Press keys by their X11 names: key("Return"), key("ctrl+z")."""
    _give_keyboard()
    _xdotool("key", *names)


def type_text(text, into=None):
    """Type text; given a field, click it first and replace what it holds."""
    assert text.isascii(), "the virtual keyboard has ASCII keys only: paste this from the clipboard"
    if into is not None:
        _give_keyboard()
        click(into)
        key("ctrl+a")
    _give_keyboard()
    _xdotool("type", "--", text)


def _screen_image():
    settle(0.15)
    return QtGui.QApplication.primaryScreen().grabWindow(0).toImage()


def screenshot(path, widget=None):
    """Save what the screen shows of a widget (by default the main window) as a PNG."""
    widget = widget or FreeCADGui.getMainWindow()
    Path(path).parent.mkdir(parents=True, exist_ok=True)
    image = _screen_image().copy(QtCore.QRect(at(widget, 0, 0), widget.size()))
    assert image.save(str(path)), f"could not write {path}"
    return Path(path)


def colour_at(target):
    """The (red, green, blue) on the screen at a target, each 0 to 255."""
    # FreeCAD highlights what lies under the pointer, but a drag must not be disturbed.
    if QtGui.QApplication.mouseButtons() == QtCore.Qt.NoButton:
        move(at(viewport(), 2, 2))
    image = _screen_image()
    return image.pixelColor(position(target)).getRgb()[:3]


def close_everything():
    """Let go of the mouse, and close menus, dialogs, task panels and documents."""
    if QtGui.QApplication.mouseButtons() != QtCore.Qt.NoButton:
        for button in BUTTONS:
            release(button)
    for widget in QtGui.QApplication.topLevelWidgets():
        if widget.isVisible() and isinstance(widget, QtGui.QDialog | QtGui.QMenu):
            widget.close()
    for name in FreeCAD.listDocuments():
        FreeCADGui.getDocument(name).resetEdit()
    FreeCADGui.Control.closeDialog()
    FreeCADGui.Selection.clearSelection()
    settle()
    for name in FreeCAD.listDocuments():
        FreeCAD.closeDocument(name)
    settle()
