"""Saved documents: old ones, newer ones, and ones saved without the add-on."""

import subprocess
import sys
from pathlib import Path

import FreeCAD
import pytest

from prestress_wb import api
from prestress_wb.document import base, family
from tests.document.fixtures.save import every_record

FIXTURES = Path(__file__).parent / "fixtures"


@pytest.mark.parametrize("schema", range(1, base.SCHEMA + 1))
def test_a_document_of_each_released_schema_opens(document, schema):
    (beam,) = api.beams(api.open_document(FIXTURES / f"schema_{schema}.FCStd"))
    assert api.model_of(beam) == every_record(schema)
    beam.SectionWeb = 260
    beam.Document.recompute()
    assert api.model_of(beam).section.web == 260
    assert all(obj.isValid() and obj.SchemaVersion == base.SCHEMA for obj in beam.Document.Objects)


def test_an_older_document_gains_the_properties_that_it_lacks(document, beam, tendon, plain_model, reopen):
    beam.removeProperty("Cover")
    beam.removeProperty("Bpel91Creep")
    tendon.removeProperty("MinRadiusGiven")
    opened = reopen(document)
    assert not any("Touched" in obj.State for obj in opened.Objects)
    assert api.model_of(api.beams(opened)[0]) == plain_model


def test_migrations_run_on_restore(document, beam, reopen, monkeypatch):
    def double_cover(obj):
        obj.Cover *= 2

    monkeypatch.setattr(base, "SCHEMA", base.SCHEMA + 1)
    monkeypatch.setattr(family.proxy_class("Beam"), "migrations", {base.SCHEMA - 1: double_cover})
    assert api.model_of(api.beams(reopen(reopen(document)))[0]).beam.cover == 60


@pytest.mark.parametrize(("name", "value"), [("SchemaVersion", 99), ("PrestressType", "YetToCome")])
def test_an_object_of_a_newer_version_is_refused_by_name(document, tendon, reopen, name, value):
    setattr(tendon, name, value)
    with pytest.raises(api.InputError, match=rf"^T1: was saved by a newer Prestress .*{value}"):
        api.results_of(api.beams(reopen(document))[0])


def test_a_document_saved_without_the_add_on_is_repaired(document, beam, tmp_path):
    path = tmp_path / "bare.FCStd"
    api.save_document(document, path)
    script = (
        f"import sys; sys.modules['prestress_wb'] = None; sys.path += {sys.path!r}; import FreeCAD;"
        f"d = FreeCAD.openDocument({str(path)!r}); assert d.Beam.Proxy is None and not d.Beam.Status;"
        "d.Beam.SectionHeight = 1500; d.recompute(); d.save()"
    )
    subprocess.run(
        [sys.executable if "python" in Path(sys.executable).name else "python3", "-c", script], check=True
    )
    opened = FreeCAD.openDocument(str(path))
    assert len(api.repair(opened)) == len(opened.Objects)
    assert opened.Beam.Shape.BoundBox.ZMax == pytest.approx(1500)
    assert api.model_of(opened.Beam).section.height == 1500


def test_saving_leaves_one_file_and_a_failure_spoils_nothing(document, plain_model, tmp_path):
    path = tmp_path / "out" / "poutre à 2.5.fcstd"
    for _ in range(2):
        api.close_document(api.build_document(plain_model, path))
    assert list(path.parent.iterdir()) == [path]
    opened = len(FreeCAD.listDocuments())
    with pytest.raises(api.InputError, match="cannot be written"):
        api.build_document(plain_model, path / "inside a file.FCStd")
    assert len(FreeCAD.listDocuments()) == opened
    assert api.model_of(api.beams(api.open_document(path))[0]) == plain_model


@pytest.mark.parametrize(
    ("content", "cause"), [(None, "cannot be read"), (b"PK half", "is not a FreeCAD document")]
)
def test_a_file_that_is_no_document_is_named(tmp_path, content, cause):
    if content:
        (tmp_path / "bad.FCStd").write_bytes(content)
    with pytest.raises(api.InputError, match=f"bad.FCStd: {cause}"):
        api.open_document(tmp_path / "bad.FCStd")
