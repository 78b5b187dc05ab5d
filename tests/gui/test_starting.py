"""What a new object starts with, and the values that may be left out."""

from dataclasses import replace

import pytest

from prestress_wb import api
from prestress_wb.core.check import Status
from prestress_wb.core.model.fields import stated
from prestress_wb.gui.jacking import INITIAL_STRESS
from tests.gui import user
from tests.support import gui


@pytest.fixture(autouse=True)
def workbench(document):
    user.start()


@pytest.mark.parametrize("tool", ["Tendon", "Strands"])
def test_a_new_eurocode_tendon_is_jacked_as_far_as_the_stress_after_transfer_allows(document, tool):
    beam = user.make(document, code="EC2", tendons=(), beam=api.Beam(spans=(20000,), overhangs=(450, 450)))
    user.use_tool(tool)
    user.press("Ok")
    model = api.model_of(beam)
    (tendon,) = model.tendons
    assert tendon.jacking_stress % 10 == 0
    assert api.analyse(model).check(INITIAL_STRESS).status is Status.PASS
    harder = api.analyse(
        replace(model, tendons=(replace(tendon, jacking_stress=tendon.jacking_stress + 10),))
    )
    assert Status.FAIL in (harder.check(INITIAL_STRESS).status, harder.check("layout.jacking_stress").status)


def test_a_new_bpel_tendon_leaves_its_jacking_stress_to_the_code(document):
    beam = user.make(document, tendons=())
    user.use_tool("Tendon")
    user.press("Ok")
    assert api.model_of(beam).tendons[0].jacking_stress is None


@pytest.mark.parametrize("tool", ["Load", "PointLoad"])
def test_a_new_variable_load_is_of_offices(document, tool):
    beam = user.make(document)
    user.use_tool(tool)
    user.press("Ok")
    assert api.model_of(beam).loads[-1].category == "offices"


def test_a_load_that_is_made_variable_is_of_offices(document):
    beam = user.make(document, loads=())
    user.pick(user.use_tool("Load").fields.editor("case").input, "variable")
    user.press("Ok")
    assert api.model_of(beam).loads[0].category == "offices"


def test_a_share_stays_left_out_until_it_is_ticked_and_then_starts_at_one(document):
    traffic = api.add(user.make(document), api.Traffic(axles=(30e3,)))
    user.fill(user.edit(traffic), "name", "Van")
    user.press("Ok")
    assert traffic.Mark == "Van" and stated(api.record_of(traffic), "share") is None
    for share in (1, None):
        gui.click(user.edit(traffic).fields.editor("share").tick)
        user.press("Ok")
        assert stated(api.record_of(traffic), "share") == share
