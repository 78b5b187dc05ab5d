"""A document of schema 1 keeps its meaning, but for the defaults that gave a wrong result."""

import pytest

from prestress_wb import api
from prestress_wb.core.codes import code_named
from prestress_wb.core.model.fields import specs, stated
from prestress_wb.document import base
from tests.document.fixtures.save import HERE, every_record


@pytest.fixture
def as_schema_1(document, reopen):
    """Takes from the objects what schema 1 lacked, and opens the document again."""

    def downgrade():
        document.recompute()
        for obj in document.Objects:
            obj.SchemaVersion = 1
        saved = [(obj, name) for obj in document.Objects for name in ("ShareGiven", "RelaxationGiven")]
        for obj, name in saved:
            if hasattr(obj, name):
                obj.removeProperty(name)
        return api.beams(reopen(document))[0]

    return downgrade


@pytest.mark.parametrize("share", [1, 0.6])
def test_a_share_stays_given(beam, as_schema_1, share):
    api.add(beam, api.Traffic(system="Bc", share=share))
    assert stated(api.model_of(as_schema_1()).traffic[0], "share") == share


@pytest.mark.parametrize(("stored", "meant"), [(2.5, None), (2.4, 2.4), (8, 8)])
def test_only_the_old_default_of_relaxation_is_left_out(tendon, as_schema_1, stored, meant):
    tendon.Relaxation = stored
    assert stated(api.model_of(as_schema_1()).tendons[0], "relaxation") == meant


@pytest.mark.parametrize(("stored", "meant"), [(0.9, 0.5), (0.8, 0.8)])
def test_only_the_old_default_of_the_eurocodes_heat_loss_changes(beam, as_schema_1, stored, meant):
    beam.Ec2HeatLoss = stored
    opened = as_schema_1()
    assert (opened.Ec2HeatLoss, opened.Bpel91HeatLoss) == (meant, 0.9)


def test_a_value_that_an_expression_gives_is_the_users(beam, tendon, as_schema_1):
    beam.setExpression("Ec2HeatLoss", "0.9")
    tendon.setExpression("Relaxation", "2.5")
    opened = as_schema_1()
    assert (opened.Ec2HeatLoss, stated(api.model_of(opened).tendons[0], "relaxation")) == (0.9, 2.5)


def test_what_is_given_in_schema_2_is_not_migrated(document, beam, tendon, reopen):
    beam.Ec2HeatLoss = 0.9
    tendon.Relaxation = 2.5
    api.add(beam, api.Traffic(system="Bc"))
    opened = api.beams(reopen(document))[0]
    model = api.model_of(opened)
    assert opened.Ec2HeatLoss == 0.9
    assert (stated(model.tendons[0], "relaxation"), stated(model.traffic[0], "share")) == (2.5, None)


def test_a_released_document_gains_every_parameter_and_todays_tooltips(document, beam):
    (old,) = api.beams(api.open_document(HERE / "schema_1.FCStd"))
    old.Code = "EC2"
    assert api.model_of(old).parameters is None and old.Ec2HeatLoss == 0.5
    names = [name for name in beam.PropertiesList if name.startswith("Ec2") and not name.endswith("Given")]
    assert len(names) >= len(specs(code_named("EC2").Parameters))
    for name in names:
        assert old.getDocumentationOfProperty(name) == beam.getDocumentationOfProperty(name)


def test_what_this_schema_adds_comes_back_unchanged(document, reopen):
    model = every_record(base.SCHEMA)
    api.make_beam(model, document)
    assert api.model_of(api.beams(reopen(document))[0]) == model


def test_a_script_that_sets_a_share_or_a_relaxation_gives_it(beam, tendon):
    traffic = api.add(beam, api.Traffic(system="Bc"))
    assert (traffic.Share, tendon.Relaxation) == (1, 2.5)
    traffic.Share = 1.0
    tendon.Relaxation = 2.5
    assert stated(api.record_of(traffic), "share") == 1
    assert stated(api.record_of(tendon), "relaxation") == 2.5
    api.update(tendon, relaxation=None)
    tendon.RelaxationGiven = True
    assert stated(api.record_of(tendon), "relaxation") == 2.5
    with pytest.raises(api.InputError, match="unknown field"):
        api.update(traffic, share_given=False)
