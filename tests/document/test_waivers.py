"""Waivers in a document."""

import pytest

from prestress_wb import api
from prestress_wb.document import waivers
from prestress_wb.exchange.drawings import pages
from prestress_wb.exchange.schedules.spreadsheets import add_spreadsheets
from tests.exchange.waived_beams import REASON, open_beam, open_checks, waived_beam


def test_a_script_adds_replaces_and_removes_a_waiver_each_in_one_step(document):
    beam = api.make_beam(open_beam(), document)
    check = open_checks(open_beam())[0]
    steps = document.UndoCount
    assert api.add(beam, api.Waiver(id=check.id, reason="First")) is beam
    api.add(beam, api.Waiver(id=check.id.upper(), reason=REASON))
    assert api.model_of(beam).waivers == (api.Waiver(id=check.id, reason=REASON),)
    assert check.title in beam.Message and REASON in beam.Message
    waivers.withdraw(beam, check.id)
    assert document.UndoCount == steps + 3 and "Waived" not in beam.Message
    document.undo()
    assert [each.waiver for each in api.results_of(beam).waived] == [REASON]


def test_the_status_the_schedules_and_the_pages_follow_and_survive_saving(document, reopen):
    beam = api.make_beam(open_beam(), document)
    sheet = add_spreadsheets(beam)[0]
    drawings = api.add_drawings(beam)
    assert beam.Status == "incomplete"
    api.update(beam, waivers=waived_beam().waivers)
    assert beam.Status == "pass" and REASON in beam.Message
    assert sheet.get("A2").startswith("PASSES WITH WAIVERS") and REASON in sheet.get("A3")
    symbols = "".join(view.Symbol for page in pages.pages_of(drawings).values() for view in page.Views)
    assert "PASSES WITH WAIVERS" in symbols and "drawing P-7" in symbols
    assert api.model_of(api.beams(reopen(document))[0]).waivers == waived_beam().waivers


def test_a_waiver_with_no_reason_is_refused_by_name(beam):
    beam.Waivers = ['{"id": "shear.links", "reason": " "}']
    with pytest.raises(api.InputError, match=r"^Girder: Waivers: .*reason"):
        api.results_of(beam)
