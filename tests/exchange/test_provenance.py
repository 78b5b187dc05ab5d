"""The note and the JSON say where each check and each parameter comes from."""

from dataclasses import replace

import pytest

from prestress_wb import api
from prestress_wb.core.codes import parameters_of
from prestress_wb.core.codes.sources import source_of_check, source_of_parameter
from prestress_wb.core.model.fields import specs
from prestress_wb.core.provenance import Provenance
from prestress_wb.exchange.note import compose
from prestress_wb.exchange.note.html_page import html_of
from prestress_wb.exchange.results_json import results_to_json
from scripts import write_reference
from tests.exchange.reading import page_of, text_of
from tests.exchange.varied_beams import model_of
from tests.exchange.waived_beams import open_beam

MODELS = {
    "BPEL91": open_beam,
    "EC2": lambda: replace(open_beam(), code="EC2"),
    "composite": lambda: model_of("composite.toml"),
}


@pytest.mark.parametrize("name", MODELS)
def test_each_check_and_parameter_states_its_source(name):
    model = MODELS[name]()
    results = api.analyse(model)
    page = page_of(html_of(compose(results)))
    cards = {card.get("id"): card for card in page.iter("section")}
    for check, plain in zip(results.checks, results_to_json(results)["checks"], strict=True):
        source = source_of_check(model, check)
        assert plain["source"] == source and text_of(cards[check.id][1]).endswith(source)
    stated = {text_of(row[2]): text_of(row[3]) for row in page.iter("tr") if len(row) == 4}
    parameters = model.composite.rules if model.composite else parameters_of(model)
    for key, spec in specs(type(parameters)).items():
        assert source_of_parameter(parameters, key) in stated[spec.doc]
    assert "unconfirmed" not in text_of(page).lower()


def test_the_page_of_parameters_states_the_source_of_each():
    text = write_reference.pages()[write_reference.DOCS / "parameters.md"]
    sources = [line.split("|")[-2].strip() for line in text.splitlines() if line.startswith("| `")]
    assert len(sources) > 80 and set(sources) <= set(Provenance)
