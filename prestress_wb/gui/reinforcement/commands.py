"""The commands that place bars."""

from __future__ import annotations

from prestress_wb import api
from prestress_wb.core.check import Status
from prestress_wb.gui import display, selection
from prestress_wb.gui.command import Command
from prestress_wb.gui.feedback import progress, tell
from prestress_wb.gui.text import tr

_MOST_LISTED = 8


class Reinforce(Command):
    name, text, group, order = "Reinforce", "Place bars", "reinforcement", 5
    tip = "Choose and place all the bars that the checks ask for, keeping the groups that you changed"

    def run(self) -> None:
        beam = selection.current_beam()
        with progress(tr("Placing the bars…")) as report:
            api.reinforce(beam, report)
        display.refresh()
        checks = api.results_of(beam).checks
        left = [tr(check.title) for check in checks if check.status in (Status.FAIL, Status.NOT_CHECKED)]
        if left:
            lines = [tr("The bars are placed, but these checks still do not pass:"), *left[:_MOST_LISTED]]
            tell(tr(self.text), "\n• ".join(lines) + "\n…" * (len(left) > _MOST_LISTED), problem=True)


class AddBarGroup(Command):
    name, text, group, order, toolbar = "BarGroup", "Bar group", "reinforcement", 20, False
    tip = "Add a group of links or bars of your own"

    def run(self) -> None:
        from prestress_wb.gui.panels.record import RecordPanel

        RecordPanel.adding(selection.current_beam(), api.BarGroup(), tr(self.text)).open()


COMMANDS = [Reinforce(), AddBarGroup()]
