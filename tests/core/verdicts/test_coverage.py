"""Every result accounts for every failure mode, and a waiver covers only what was not made."""

from dataclasses import replace
from functools import cache
from pathlib import Path

import pytest

from prestress_wb.core.analysis import analyse
from prestress_wb.core.codes import code_named
from prestress_wb.core.codes.sources import source_of_check, source_of_parameter
from prestress_wb.core.coverage.accounting import accounted
from prestress_wb.core.coverage.register import CONCRETE, MODES, STEEL, mode_of, modes_of
from prestress_wb.core.errors import InputError
from prestress_wb.core.model import Load, Waiver
from prestress_wb.exchange.beam_file import read_beam_file
from tests.core.random_beams import random_beam
from tests.core.verdicts.beams import checked, floor_beam, row

EXAMPLES = Path(__file__).parents[3] / "examples"
REASON = "Checked by the steelwork contractor"


@cache
def example(name):
    return read_beam_file(EXAMPLES / f"{name}.toml")


def waiving(model, *ids):
    return analyse(replace(model, waivers=[Waiver(id=id, reason=REASON) for id in ids]))


def open_ids(model):
    return [check.id for check in analyse(model).checks if check.status == "not checked"]


@pytest.mark.parametrize("seed", range(12))
def test_each_mode_has_one_row_that_agrees_with_its_checks(seed):
    results = analyse(random_beam(seed))
    assert [each.id for each in results.coverage] == [mode.id for mode in modes_of(CONCRETE)]
    for each in results.coverage:
        own = [check for check in results.checks if mode_of(check.id, CONCRETE).id == each.id]
        assert each.detail and bool(own) == (each.state in ("checked", "not checked"))
        assert (each.state == "not checked") == any(check.missing.any() for check in own)
        if each.state == "screened":
            assert any(letter.isdigit() for letter in each.detail), each


def test_ids_are_unique_and_an_unnamed_check_is_a_fault():
    assert len({mode.id for mode in MODES}) == len(MODES)
    with pytest.raises(LookupError):
        mode_of("torsion.links", CONCRETE)


@pytest.mark.parametrize("family", ["shear.", "bending.s", "stress.", "deflection.", "anchorage.", "layout."])
def test_a_mode_whose_checks_went_missing_is_not_checked(family):
    results = analyse(example("girder"))
    kept = [check for check in results.checks if not check.id.startswith(family)]
    if family == "bending.s":
        kept = [check for check in kept if not check.id.startswith("bending.")]
    assert results.status == "pass"
    assert accounted(replace(results, checks=tuple(kept))).status == "incomplete"


def test_a_composite_girder_passes_once_all_that_is_open_is_taken_over():
    model = example("composite-two-spans")
    ids = open_ids(model)
    assert {"shear.connection", "crack.slab"} <= set(ids)
    assert waiving(model, *ids[1:]).status == "incomplete"
    results = waiving(model, *ids)
    assert results.status == "pass" and not results.missing.any()
    assert [(check.id, check.waiver) for check in results.waived] == [(id, REASON) for id in ids]
    assert [each.id for each in results.coverage] == [mode.id for mode in modes_of(STEEL)]
    assert row(results, "shear.studs")[2:] == ("waived", REASON)


def test_a_waiver_may_name_the_mode_in_any_letter_case():
    assert waiving(example("composite"), " Shear.Studs").check("shear.connection").status == "waived"


@pytest.mark.parametrize("id", ["bending.sagging", "bending.resistance"])
def test_a_failure_cannot_be_waived(id):
    results = waiving(replace(example("girder"), loads=[Load(uniform=90)]), id)
    assert (results.status, results.check("bending.sagging").status) == ("fail", "fail")
    assert f"The waiver of {id} does not cover a check that fails." in results.warnings


def test_a_waiver_that_takes_nothing_over_says_so():
    results = waiving(example("composite"), "shear.conection", "bending.sagging")
    mistyped, needless = results.warnings[-2:]
    assert "names no check" in mistyped and "shear.connection" in mistyped
    assert "not needed" in needless and not results.waived


@pytest.mark.parametrize(("fields", "key"), [({"id": "shear.opening"}, "reason"), ({"reason": REASON}, "id")])
def test_a_waiver_needs_its_check_and_its_reason(fields, key):
    with pytest.raises(InputError, match=key):
        Waiver(**fields)


def test_what_the_model_shows_to_be_at_stake_is_not_outside():
    results = checked("pencil_columns")
    assert row(results, "stability.columns").state == "not checked"
    assert not any("column" in topic for topic in results.out_of_scope)
    assert any("Earthquake" in topic for topic in results.out_of_scope)


@pytest.mark.parametrize(
    ("code", "id", "source"),
    [
        ("EC2", "shear.struts", "read in the standard"),
        ("EC2", "anchorage.compression", "recalled by a model"),
        ("EC2", "stress.transfer.tension", "the program's own rule"),
        ("BPEL91", "shear.struts", "taken second-hand"),
        ("BPEL91", "shear.rare", "recalled by a model"),
        ("BPEL91", "support.uplift", "statics or geometry"),
    ],
)
def test_each_check_says_where_its_rule_comes_from(code, id, source):
    results = analyse(floor_beam(code))
    assert source_of_check(results.model, results.check(id)) == source


def test_no_rule_of_bpel_is_said_to_have_been_read():
    results = analyse(example("three_spans"))
    read = [check for check in results.checks if source_of_check(results.model, check).name == "READ"]
    assert read and all(check.clause.startswith("EN 1992-1-1") for check in read)


@pytest.mark.parametrize(
    ("code", "name", "source"),
    [
        ("EC2", "heat_loss", "READ"),
        ("EC2", "gamma_variable", "SECOND_HAND"),
        ("EC2", "spalling", "RECALLED"),
        ("EC2", "least_depth", "OWN"),
        ("BPEL91", "heat_loss", "RECALLED"),
        ("BPEL91", "theta", "SECOND_HAND"),
    ],
)
def test_each_parameter_says_where_it_comes_from(code, name, source):
    assert source_of_parameter(code_named(code).Parameters(), name).name == source
