"""Where a value is left out, the documents print the one that was used, not its stand-in."""

from dataclasses import replace

from prestress_wb import api
from prestress_wb.exchange.key_figures import support_table
from prestress_wb.exchange.language import Language
from prestress_wb.exchange.note import compose
from prestress_wb.exchange.note.html_page import html_of
from tests.exchange.reading import page_of, text_of
from tests.exchange.waived_beams import open_beam


def test_the_share_and_the_relaxation():
    model = open_beam()
    tendon = replace(model.tendons[0], relaxation_class=1)
    results = api.analyse(replace(model, code="EC2", tendons=(tendon,), traffic=(api.Traffic(system="Bc"),)))
    (share,) = results.actions.shares
    page = page_of(html_of(compose(results)))
    rows = [[text_of(cell) for cell in row] for row in page.iter("tr")]
    assert share > 1 and f"Bc × {share:.4g}" in text_of(page)
    assert f"Bc × {share:g}" in support_table(results, Language()).notes[-1]
    assert next(row for row in rows if row[0] == "T1")[-1] == "8"
    assert ["Share", "1"] not in rows and ["Relaxation (%)", "2.5"] not in rows
