"""A waiver's reason stands beside the verdict in every output, and no failure mode goes unsaid."""

import csv
import json
import re
from dataclasses import replace
from xml.etree import ElementTree

import ezdxf
import ifcopenshell
import ifcopenshell.util.element
import numpy as np
import pytest

from prestress_wb import api, cli
from prestress_wb.core.check import Status
from prestress_wb.core.coverage.row import Covered
from prestress_wb.exchange.drawings.dxf import write_dxf
from prestress_wb.exchange.drawings.layout import sheets
from prestress_wb.exchange.drawings.subject import Subject
from prestress_wb.exchange.drawings.svg import sheet_svg
from prestress_wb.exchange.ifc import write_ifc
from prestress_wb.exchange.language import Language
from prestress_wb.exchange.note import compose, write_pdf
from prestress_wb.exchange.note.html_page import html_of
from prestress_wb.exchange.schedules import schedules
from prestress_wb.exchange.schedules.csv_file import write_csv
from prestress_wb.exchange.summary import summary
from prestress_wb.exchange.verdict import verdict
from tests.exchange.reading import page_of, pdf_pages, text_of
from tests.exchange.varied_beams import results_of
from tests.exchange.waived_beams import REASON, open_beam, open_checks, waived_beam


@pytest.fixture(params=[5.0, 60.0], ids=["passing", "failing"])
def results(request):
    found = api.analyse(waived_beam(request.param))
    assert found.status == ("pass" if request.param == 5 else "fail") and found.waived
    return found


def run(capsys, tmp_path, model, command, *words):
    api.write_beam_file(model, tmp_path / "beam.toml")
    code = cli.main([command, str(tmp_path / "beam.toml"), *map(str, words)])
    return code, capsys.readouterr().out


def words_on(sheet):
    svg = sheet_svg(sheet.items(), sheet.paper.width, sheet.paper.height)
    texts = ElementTree.fromstring(svg).iter("{http://www.w3.org/2000/svg}text")
    return " ".join(text_of(text) for text in texts)


def test_only_the_checks_that_were_made_count_as_met():
    results = api.analyse(waived_beam())
    met = sum(check.status is Status.PASS for check in results.checks)
    waived = len(results.waived)
    assert met + waived == len(results.checks)
    assert verdict(results, Language()) == f"PASSES WITH WAIVERS: {met} checks met, {waived} waived."
    assert summary(results).endswith(f"PASS: {met} checks pass, 0 fail, 0 not checked, {waived} waived")


def test_the_terminal_gives_the_reasons_just_above_the_verdict(capsys, tmp_path, results):
    code, text = run(capsys, tmp_path, results.model, "check")
    assert code == (results.status != "pass")
    assert REASON in text.rpartition("Waived by the engineer:")[2]
    assert text.count(" WAIVED ") == len(results.waived)
    listed = " ".join(text.split())
    for row in results.coverage:
        assert row.title in listed or row.state in (Covered.CHECKED, Covered.NOT_CHECKED)


def test_the_design_command_gives_the_reasons(capsys, tmp_path):
    code, text = run(capsys, tmp_path, waived_beam(), "design", "--out", tmp_path / "new.toml")
    assert code == 0 and REASON in text
    assert api.read_beam_file(tmp_path / "new.toml").waivers == waived_beam().waivers


def test_json(capsys, tmp_path, results):
    found = json.loads(run(capsys, tmp_path, results.model, "check", "--json")[1])
    waived = [check for check in found["checks"] if check["status"] == "waived"]
    assert [check["id"] for check in waived] == [waiver["id"] for waiver in found["waivers"]]
    assert found["waivers"][0]["reason"] == REASON
    assert {check["utilisation"] for check in waived} == {None}
    assert found["coverage"] == [row._asdict() for row in results.coverage]
    assert {"checked", "screened", "waived", "outside"} <= {row["state"] for row in found["coverage"]}


@pytest.mark.parametrize("language", ["en", "fr"])
def test_the_first_page_of_the_note_holds_the_reasons_and_still_the_signatures(tmp_path, language):
    write_pdf(api.analyse(waived_beam(language=language)), tmp_path / "note.pdf")
    first = pdf_pages(tmp_path / "note.pdf")[0]
    assert REASON in first and "Signature" in first
    assert ("rédigé par un modèle de langage" in first) == (language == "fr")


def test_the_note_lists_every_failure_mode_and_marks_no_waived_check_as_passed(results):
    page = page_of(html_of(compose(results)))
    rows = [[text_of(cell) for cell in row] for row in page.iter("tr")]
    for mode in results.coverage:
        assert [mode.title, mode.state.value] in [row[:2] for row in rows]
    cards = {card.get("id"): card for card in page.iter("section")}
    for check in results.waived:
        assert text_of(cards[check.id][0][1]) == "WAIVED" and check.waiver in text_of(cards[check.id])
    assert REASON in text_of(page.find("ul")) and not list(page.iter("b"))


def test_every_sheet_is_stamped_and_the_first_gives_the_reasons(results):
    texts = [words_on(sheet) for sheet in sheets(Subject(results))]
    assert all(verdict(results, Language()) in text and "aived" in text for text in texts)
    assert REASON in texts[0]


def test_many_long_reasons_stay_whole_and_on_the_paper():
    model = open_beam()
    waivers = [
        api.Waiver(id=check.id, reason=f"{'MEMORANDUM ' * 44}end{number}")
        for number, check in enumerate(open_checks(model))
    ]
    made = sheets(Subject(api.analyse(replace(model, waivers=waivers))))
    text = " ".join(map(words_on, made))
    assert all(waiver.reason in text for waiver in waivers)
    for sheet in made:
        for view, (_, y) in sheet.views:
            assert sheet.paper.frame.bottom < y + view.box.bottom < y + view.box.top < sheet.paper.frame.top


def test_dxf(tmp_path, results):
    write_dxf(Subject(results), tmp_path / "beam.dxf")
    text = " ".join(
        each.dxf.text for each in ezdxf.readfile(tmp_path / "beam.dxf").modelspace().query("TEXT")
    )
    assert verdict(results, Language()) in text and REASON in text


def test_a_schedule_gives_the_reasons_under_its_verdict_and_never_as_a_formula(tmp_path, results):
    table = schedules(results)[0]
    write_csv(results, table, tmp_path / "table.csv")
    rows = list(csv.reader((tmp_path / "table.csv").read_text("utf-8-sig").splitlines()))
    assert rows[1] == [verdict(results, Language())] and rows[3][0] == table.columns[0].heading
    assert rows[2][0].startswith("Waived by the engineer") and REASON.replace(";@", ";'@") in rows[2][0]


def test_ifc(tmp_path, results):
    write_ifc([(results, None)], tmp_path / "beam.ifc")
    file = ifcopenshell.open(str(tmp_path / "beam.ifc"))
    (beam,) = file.by_type("IfcBeam")
    found = ifcopenshell.util.element.get_psets(beam)["Prestress_Verification"]
    assert all(REASON in text for text in (beam.Description, found["Verdict"], found["Waivers"]))
    assert not any(check.title in (found["NotChecked"] or "").split("; ") for check in results.waived)


def test_the_sheets_ask_for_the_transverse_bars_of_a_topping():
    results = results_of("topping.toml")
    check = results.check("shear.topping_ties")
    needed = np.nanmax(check.along(check.demand.result)) * 1000
    asked = re.search(r"topping: at least (\d+) mm²/m", words_on(sheets(Subject(results))[0]))
    assert 0 < needed <= int(asked[1]) < needed + 1
