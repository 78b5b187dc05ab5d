"""Damaged documents and mistyped properties give a result or a named refusal, never another beam."""

import io
import json
import re
import tempfile
import zipfile
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from prestress_wb import api
from prestress_wb.commands.inputs import read_models
from tests.document.fixtures.save import as_schema_1_meant
from tests.support.fuzzing import ANYTHING, damaged, fuzz

SAVED = (Path(__file__).parent / "fixtures" / "schema_1.FCStd").read_bytes()
with zipfile.ZipFile(io.BytesIO(SAVED)) as saved:
    MEMBERS = {name: saved.read(name) for name in saved.namelist()}
XML = MEMBERS["Document.xml"]


def with_xml(xml):
    with zipfile.ZipFile(data := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in (MEMBERS | {"Document.xml": xml}).items():
            archive.writestr(name, content)
    return data.getvalue()


def models_in(data):
    """None if the file is refused."""
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder, "beam.FCStd")).write_bytes(data)
        try:
            return read_models(path)
        except api.InputError as error:
            assert error.where[0] == str(path)
    return None


@fuzz(40)
@given(data=damaged(SAVED))
def test_a_damaged_archive_is_refused_or_reads_the_same(full_model, data):
    assert models_in(data) in (None, [as_schema_1_meant(full_model)])


@fuzz(10)
@given(share=st.floats(0, 0.999))
def test_a_document_that_was_cut_short_is_refused(share):
    assert models_in(with_xml(XML[: int(share * len(XML))])) is None


@fuzz(20)
@given(
    place=st.sampled_from([match.span(1) for match in re.finditer(rb' value="([^"]*)"', XML)]),
    value=st.sampled_from([b"", b"-1", b"99", b"nan", b"inf", b"1e308", b"1,5", b"word"]),
)
def test_a_document_with_a_wrong_value(place, value):
    models = models_in(with_xml(XML[: place[0]] + value + XML[place[1] :]))
    assert models is None or len(models) == 1


@pytest.mark.parametrize("name", ["Segments", "Rows", "SectionHoles"])
def test_any_line_in_a_property_that_holds_json(document, full_model, name):
    beam = api.make_beam(full_model, document)
    beam.SectionShape = "polygon" if name == "SectionHoles" else "i"
    obj = api.children(beam, "Tendon")[2] if name == "Rows" else beam
    (first, *_) = getattr(obj, name) or ["[[0, 500], [50, 500], [0, 600]]"]
    item = json.loads(first)
    changed = st.builds(lambda key, value: {**item, key: value}, st.sampled_from([*map(str, item)]), ANYTHING)
    values = changed | ANYTHING if isinstance(item, dict) else st.lists(st.lists(ANYTHING, max_size=2))

    @fuzz(40)
    @given(values.map(json.dumps) | damaged(first.encode()).map(lambda data: data.decode("latin-1")))
    def check(line):
        setattr(obj, name, [line.replace("\0", "")])
        document.recompute()
        assert obj.isValid() and beam.Status != "stale"
        assert beam.Status != "error" or beam.Message.startswith(
            tuple(each.Label for each in document.Objects)
        )

    check()
