import math
import re
import sys
from dataclasses import dataclass, replace

import numpy as np
import pytest

from prestress_wb.core.analysis import analyse
from prestress_wb.core.check import Check, Formula
from prestress_wb.core.errors import InputError
from prestress_wb.core.model import Analysis, Concrete, Load, Support
from prestress_wb.core.model.fields import size
from prestress_wb.core.model.units import FORCE, STRESS
from prestress_wb.exchange.language import Language
from prestress_wb.exchange.note import CHAPTERS, Chapter, compose, write_html, write_pdf
from prestress_wb.exchange.note.chapters.forces import support_forces
from prestress_wb.exchange.note.chapters.symbols import meanings
from prestress_wb.exchange.note.content import Paragraph
from prestress_wb.exchange.note.html_page import html_of
from tests.core.beams import plain
from tests.exchange.reading import calculated, page_of, pdf_pages, pdf_words, sides_of, text_of
from tests.exchange.varied_beams import HOSTILE, MODELS, results_of

SIZES = {"kN": 1e3, "kN·m": 1e6, "°": math.pi / 180, "mm²/m": 1e-3}
PRINTABLE = HOSTILE[:-1]


def page(results, chapters=CHAPTERS):
    return page_of(html_of(compose(results, chapters)))


def equations(element):
    return [div for div in element.iter("div") if div.get("class") == "equation"]


def half_step(digits):
    return 0.50001 * 10.0 ** -len(digits.partition(".")[2])


def with_check(demand, limit):
    results = results_of("no_tendon")
    return replace(results, checks=(Check("stress.made_up", "Title", "Clause", results.x, demand, limit),))


def rows_after(tree, heading):
    """The cells of the first table that has this heading, by the text of each row's first cell."""
    table = next(t for t in tree.iter("table") if heading in map(text_of, t.iter("th")))
    return {text_of(row[0]): [text_of(cell) for cell in row[1:]] for row in table.find("tbody")}


@pytest.mark.parametrize("language", ["en", "fr"])
@pytest.mark.parametrize("name", MODELS)
def test_a_calculator_gives_every_printed_result(name, language):
    results, substituted = results_of(name, language), 0
    cards = {card.get("id"): card for card in page(results).iter("section")}
    assert list(cards) == [check.id for check in results.checks]
    for check in results.checks:
        formulas = check.workings(check.telling_station)
        for formula, equation in zip(formulas, equations(cards[check.id]), strict=True):
            sides = sides_of(equation)
            answer, unit = sides[-1]
            scale = SIZES.get(unit, 1)
            assert float(answer) == pytest.approx(formula.result / scale, abs=half_step(answer)), check.id
            assert not re.search("by hand|à la main", text_of(equation)), (check.id, formula)
            for keys, _ in sides[2:-1]:
                assert calculated(keys) / scale == pytest.approx(float(answer), abs=half_step(answer)), keys
                substituted += 1
    assert substituted >= len(results.checks) / 2


@pytest.mark.parametrize("name", ["topped", "cracked", "continuous"])
def test_the_formula_in_symbols_is_the_one_that_was_calculated(name):
    results = results_of(name)
    for check, card in zip(results.checks, page(results).iter("section"), strict=True):
        for formula, equation in zip(check.workings(check.telling_station), equations(card), strict=True):
            if formula.expression and formula.values:
                values = {key.replace("_", ""): value for key, value in formula.values.items()}
                keys = re.sub(r"_|(?<=\w),(?=\w)", "", sides_of(equation)[1][0])
                assert eval(keys, {**vars(math), **values}) == pytest.approx(
                    formula.result, rel=1e-6, abs=1e-5
                ), keys


@pytest.mark.parametrize("name", ["short", "long", "irregular"])
def test_a_calculator_gives_the_delayed_losses(name):
    worked = [sides_of(div) for div in page(results_of(name)) if div.get("class") == "equation"]
    worked = [(sides[2][0], sides[-1][0]) for sides in worked if len(sides) > 3]
    assert len(worked) >= 3
    for keys, answer in worked:
        assert calculated(keys) == pytest.approx(float(answer), abs=half_step(answer))


def test_a_small_difference_of_large_values_gets_the_digits_that_it_needs():
    demand = Formula("F", 123.4, FORCE, "a - b", {"a": 98765555.5, "b": 98765432.1})
    sides = sides_of(equations(page(with_check(demand, Formula("R", 1e3, FORCE))))[0])
    assert sides[-1] == ("0.123", "kN")
    assert calculated(sides[2][0]) == pytest.approx(123, abs=0.51)


def test_a_formula_that_misses_its_result_says_so():
    wrong = Formula("σ", 5.0, STRESS, "2 * a", {"a": 2.0})
    assert "check it by hand" in text_of(equations(page(with_check(wrong, Formula("f", 9.0, STRESS))))[0])


def test_a_check_that_barely_fails_never_reads_one():
    card = next(page(with_check(Formula("σ", 10.0002, STRESS), Formula("f", 10.0, STRESS))).iter("section"))
    assert "u = 1.00002" in text_of(card[0])


@pytest.mark.parametrize("name", MODELS)
def test_every_symbol_is_explained(name):
    assert [symbol for symbol, texts in meanings(results_of(name)).items() if not texts] == []


@pytest.mark.parametrize("language", ["en", "fr"])
@pytest.mark.parametrize("name", MODELS)
def test_pages_are_numbered_and_their_words_neither_overlap_nor_leave_the_margins(name, language, tmp_path):
    write_pdf(results_of(name, language), tmp_path / "note.pdf")
    pages = pdf_pages(tmp_path / "note.pdf")
    for number, (text, words) in enumerate(
        zip(pages, pdf_words(tmp_path / "note.pdf"), strict=True), start=1
    ):
        assert f"Page {number} {'of' if language == 'en' else 'sur'} {len(pages)}" in text
        left, top, right, bottom = np.array([word[:4] for word in words]).T
        assert left.min() > 53 and right.max() < 555 and top.min() > 28 and bottom.max() < 815
        across = np.minimum.outer(right, right) - np.maximum.outer(left, left)
        down = np.minimum.outer(bottom, bottom) - np.maximum.outer(top, top)
        clashes = np.argwhere(np.triu((across > 1) & (down > 1.5), 1))
        assert [(number, words[a], words[b]) for a, b in clashes] == []


def test_the_contents_give_the_page_of_each_heading(tmp_path):
    results = results_of("topped")
    write_pdf(results, tmp_path / "note.pdf")
    pages = pdf_pages(tmp_path / "note.pdf")
    contents = next(text for text in pages if "Contents" in text)
    for heading in compose(results).headings:
        title = f"{heading.number} {heading.text}"
        number = int(re.search(rf" {re.escape(title)} (\d+)", contents)[1])
        assert pages[number - 1].count(f" {title} ") > (pages[number - 1] is contents), title


def test_page_one_of_a_failing_beam_says_so_and_names_what_fails(tmp_path):
    results = results_of("failing")
    write_pdf(results, tmp_path / "note.pdf")
    pages = pdf_pages(tmp_path / "note.pdf")
    assert pages[0].count("FAILS") == 2 and all("Not for construction" in text for text in pages)
    assert results.governing.title in pages[0]
    assert all(topic in pages[0] for topic in results.out_of_scope)
    assert not any("PASSES" in text for text in pages)


def test_page_one_of_an_incomplete_beam_gives_the_reasons(tmp_path):
    results = with_check(Formula("σ", 1.0, STRESS), Formula("f", 2.0, STRESS))
    open_check = Check.not_made("shear.opening", "Web openings", "Clause", results.x, "No method here.")
    write_pdf(replace(results, checks=(*results.checks, open_check)), tmp_path / "note.pdf")
    first = pdf_pages(tmp_path / "note.pdf")[0]
    assert "INCOMPLETE: 1 of 2 checks not made" in first and "PASSES" not in first
    assert "Web openings (between x = 0.000 and 20.000 m): No method here." in first


def test_users_text_stays_text(tmp_path):
    results = results_of("hostile", "fr")
    write_html(results, tmp_path / "note.html")
    tree = page_of((tmp_path / "note.html").read_text(encoding="utf-8"))
    assert not list(tree.iter("script")) and PRINTABLE in text_of(tree.find("header"))
    assert "Creep" in map(text_of, tree.iter("th"))
    write_pdf(results, tmp_path / "note.pdf")
    assert PRINTABLE in pdf_pages(tmp_path / "note.pdf")[0]


def test_the_html_needs_no_other_file():
    html = html_of(compose(results_of("short")))
    assert not re.search(r'src=|url\(|@import|<link|href="[^#]', html)
    anchors = set(re.findall(r' id="(.*?)"', html))
    assert set(re.findall(r'href="#(.*?)"', html)) <= anchors


def test_reactions_and_moments_are_those_of_statics():
    tree = page(analyse(plain((10000,), loads=[Load(point=100e3, at=2000)])))
    assert [cells[1] for cells in rows_after(tree, "Support").values()] == ["80.0", "20.0"]
    assert rows_after(tree, "Permanent (kN·m)")["5.000"][0] == "100.0"
    assert rows_after(tree, "x\u00a0=\u00a05.000\u00a0m")["Gross section › area (mm²)"][1] == "440000"


def test_the_losses_add_up():
    rows = rows_after(page(results_of("topped")), "Losses")
    lost = np.sum([np.array(cells, float) for label, cells in rows.items() if label[0] == "−"], axis=0)
    final = np.array(rows["= Stress after all losses (MPa)"], float)
    assert 1400 - lost == pytest.approx(final, abs=0.5)


def test_a_pinned_foot_takes_no_moment_and_a_fixed_one_does():
    fixed, pinned = (support_forces(results_of("frame"), n, Language()).rows for n in (0, 1))
    assert {row[-1] for row in pinned} == {"0.0"} and all(abs(float(row[-2])) > 1 for row in pinned)
    assert any(abs(float(row[-1])) > 10 for row in fixed)


def test_a_cantilever_reports_its_fixing_moment():
    supports = [Support(kind="fixed"), Support(kind="free")]
    results = analyse(plain((4000,), beam={"supports": supports}, loads=[Load(point=10e3, at=4000)]))
    assert rows_after(page(results), "Support 1")["rare combination, greatest M"] == ["10.0", "0.0", "40.0"]


def test_a_new_field_and_a_new_chapter_appear():
    @dataclass(frozen=True, kw_only=True)
    class Richer(Analysis):
        reach: float = size("Reach of the crane", "", default=1234.5)

    results = analyse(plain(analysis=Richer(), concrete=Concrete(fck=40)))
    extra = Chapter("Study", lambda results, tr: [Paragraph(results.model.code)])
    text = text_of(page(results, (*CHAPTERS, extra)))
    assert "Reach of the crane (mm)1234.5" in text and re.search(r"\d+ Study\nBPEL91", text)


def test_parameters_state_their_source_and_any_change():
    rows = rows_after(page(results_of("topped")), "Parameter")
    assert rows["Creep"][-1] == "recalled by a model"
    assert "changed from one step" in rows["Delayed losses of strands"][-1]


def test_a_missing_library_or_a_cancel_spoils_no_earlier_note(tmp_path, monkeypatch):
    def cancel(share):
        raise InputError("cancelled")

    path = tmp_path / "note.pdf"
    path.write_text("earlier")
    with pytest.raises(InputError, match="cancelled"):
        write_pdf(results_of("short"), path, cancel)
    monkeypatch.setitem(sys.modules, "matplotlib", None)
    with pytest.raises(InputError, match="pip install matplotlib"):
        write_pdf(results_of("short"), path)
    write_html(results_of("short"), tmp_path / "note.html")
    assert path.read_text() == "earlier"
    with pytest.raises(InputError, match="cannot be written"):
        write_html(results_of("short"), path / "note.html")
