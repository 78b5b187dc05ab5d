"""The note and the defaults say only what the beam's own code uses."""

from dataclasses import replace

import pytest

from prestress_wb import api
from prestress_wb.core.model.defaults import defaults_used
from prestress_wb.exchange.language import Language
from prestress_wb.exchange.note.chapters.factors import load_factors
from tests.exchange.drawings import beams
from tests.exchange.reading import text_of
from tests.exchange.test_note import page

OWN = {
    "BPEL91": {"beam.class", "concrete.shrinkage"},
    "EC2": {"beam.exposure", "beam.use", "concrete.cement", "concrete.curing", "tendon.1.relaxation_class"},
}


def factors(model):
    grid = next(block for block in load_factors(api.analyse(model), Language("en")) if hasattr(block, "rows"))
    return {row[0]: row[1:] for row in grid.rows}


@pytest.mark.parametrize("code", OWN)
def test_only_the_codes_own_fields_are_listed(code):
    model = replace(beams.short(), code=code)
    assert {default.key for default in defaults_used(model)} & (OWN["BPEL91"] | OWN["EC2"]) == OWN[code]
    text = text_of(page(api.analyse(model)))
    assert ("Relaxation class" in text) == ("Curing" in text) == (code == "EC2")
    assert ("the code's, from the humidity" in text) == (code == "BPEL91")
    assert "the category's" not in text


def test_fields_declared_for_one_code_change_nothing_under_the_other():
    model = beams.short()
    tendons = (replace(model.tendons[0], relaxation_class=1),)
    changes = {
        "BPEL91": ({"exposure": "XS3", "use": "road bridge"}, {"cement": "R", "curing": 20}, tendons),
        "EC2": ({"verification_class": 1}, {"shrinkage": 1e-3}, model.tendons),
    }
    for code, (beam, concrete, tendons) in changes.items():
        before = replace(model, code=code)
        after = replace(
            before,
            beam=replace(model.beam, **beam),
            concrete=replace(model.concrete, **concrete),
            tendons=tendons,
        )
        assert api.analyse(after).utilisation == pytest.approx(api.analyse(before).utilisation, nan_ok=True)


def test_the_factors_are_those_of_en_1990():
    loads = (
        api.Load(name="Finishes", uniform=2, gamma=1.5),
        api.Load(name="Stock", uniform=2, case="variable", category="storage"),
        api.Load(name="Own", uniform=2, case="variable", psi0=0.4, gamma=2),
        api.Load(name="Site", uniform=1, case="construction"),
    )
    assert factors(replace(beams.short(), code="EC2", loads=loads)) == {
        "Self-weight": ["1", "–", "–", "–", "1.35", "1.35"],
        "Finishes": ["1", "–", "–", "–", "1.5", "1.5"],
        "Stock": ["1", "1", "0.9", "0.8", "1.5", "1.5"],
        "Own": ["1", "0.4", "0.5", "0.3", "2", "0.8"],
        "Site": ["1", "–", "–", "–", "1.5", "1.5"],
    }


def test_axles_and_lane_load_of_a_bridge_have_their_own_factors():
    model = beams.short()
    bridge = replace(model.beam, use="road bridge")
    rows = factors(replace(model, code="EC2", beam=bridge, traffic=(api.Traffic(name="L1", system="LM1"),)))
    assert rows["L1, axles"] == ["1", "0.75", "0.75", "0", "1.35", "1.0125"]
    assert rows["L1, lane load"] == ["1", "0.4", "0.4", "0", "1.35", "0.54"]


@pytest.mark.parametrize(("code", "symbols"), [("BPEL91", ("Mu", "MRu")), ("EC2", ("MEd", "MRd"))])
def test_bending_takes_the_codes_symbols(code, symbols):
    check = api.analyse(replace(beams.short(), code=code)).check("bending.sagging")
    assert (check.demand.symbol, check.limit.symbol) == symbols
