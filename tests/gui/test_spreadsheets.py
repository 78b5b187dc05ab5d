from pathlib import Path

from prestress_wb import api
from prestress_wb.exchange.schedules.spreadsheets import add_spreadsheets
from tests.support import gui


def test_a_schedule_opens_and_follows_its_beam_in_a_window(document):
    model = api.read_beam_file(Path(__file__).parents[2] / "examples" / "portal_frame.toml")
    beam = api.make_beam(model, document)
    sheet = next(sheet for sheet in add_spreadsheets(beam) if sheet.Schedule == "tendons")
    assert sheet.ViewObject.doubleClicked()
    api.update(api.children(beam, "Tendon")[0], strands=5)
    assert gui.wait_until(lambda: sheet.get("D5") == 750, what="the schedule to follow")
