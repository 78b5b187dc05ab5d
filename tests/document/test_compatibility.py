"""What was released keeps working: documents of either FreeCAD, a script and a beam file."""

import json
import subprocess
import sys
from dataclasses import replace

import pytest

from prestress_wb import api
from prestress_wb.document import base, family
from prestress_wb.exchange.beam_file import model_from_table, model_to_table
from prestress_wb.exchange.drawings import objects, pages
from prestress_wb.exchange.schedules.spreadsheets import spreadsheets_of
from tests.document.fixtures import script_1
from tests.document.fixtures.save import HERE, VERSIONS, as_schema_1_meant, fixture_path

FIXTURES = [fixture_path(schema, version) for schema in range(1, base.SCHEMA + 1) for version in VERSIONS]
pytestmark = pytest.mark.usefixtures("document")
each_fixture = pytest.mark.parametrize("path", FIXTURES, ids=lambda path: path.stem)


def labelled(document, label):
    return document.getObjectsByLabel(label)[0]


def stressing_record(beam):
    return next(sheet for sheet in spreadsheets_of(beam) if sheet.Schedule == "stressing")


def page_of_the_remark(document):
    drawings = objects.drawings_of(labelled(document, "Issued"))
    return next(page for page in pages.pages_of(drawings).values() if document.Remark in page.Views)


def assert_whole(document):
    promised = json.loads(document.Meta["Promised"])
    document.recompute()
    assert set(promised["objects"]) <= {obj.Name for obj in document.Objects}
    assert [obj.Name for obj in document.Objects if not obj.isValid()] == []
    for name, table in promised["models"].items():
        beam = document.getObject(name)
        found = model_to_table(replace(api.model_of(beam), given=frozenset()))
        meant = replace(model_from_table(table), given=frozenset())
        assert found == model_to_table(meant if "schema" in promised else as_schema_1_meant(meant))
        assert beam.Shape.Volume > 0
    groups = api.children(labelled(document, "Issued"), "BarGroup")
    assert groups and all(group.Shape.Solids and not api.record_of(group).is_users for group in groups)
    assert stressing_record(labelled(document, "Issued")).get("M5") == 27.5
    drawings = objects.drawings_of(labelled(document, "Issued"))
    assert list(filter(pages.is_customised, pages.pages_of(drawings).values())) == [
        page_of_the_remark(document)
    ]


def assert_alive(document):
    issued, adopted = labelled(document, "Issued"), labelled(document, "Adopted")
    document.Inputs.set("A1", "300")
    document.Solid.Height = 700
    document.recompute()
    assert api.model_of(issued).loads[0].uniform == 300
    assert stressing_record(issued).get("A2").startswith("FAILS")
    stamp = next(
        view for view in page_of_the_remark(document).Views if getattr(view, "ViewId", "") == "stamp"
    )
    assert "FAILS" in stamp.Symbol
    assert api.model_of(adopted).section.section().bounds == pytest.approx((-150, 0, 150, 700))
    assert api.children(adopted, "Tendon")[0].Source is document.Wire


@each_fixture
def test_a_document_of_either_freecad_opens_whole_and_can_be_saved_again(path, reopen):
    opened = api.open_document(path)
    assert_whole(opened)
    opened = reopen(opened)
    assert_whole(opened)
    assert_alive(opened)


@each_fixture
def test_no_property_or_function_has_been_renamed(path, document):
    saved = api.open_document(path)
    assert set(json.loads(saved.Meta["Promised"])["api"]) <= set(api.__all__) <= set(dir(api))
    for kind, old in {family.kind_of(obj): obj for obj in reversed(saved.Objects)}.items():
        if kind:
            new = family.proxy_class(kind).create(document, **({"SpanCount": 9} if kind == "Beam" else {}))
            new.Proxy.declare(new)
            ours = (name for name in old.PropertiesList if old.getGroupOfProperty(name) not in ("", "Base"))
            assert {(name, old.getTypeIdOfProperty(name)) for name in ours} <= {
                (name, new.getTypeIdOfProperty(name)) for name in new.PropertiesList
            }


def test_drawings_and_schedules_saved_without_the_add_on_are_repaired(tmp_path):
    path = tmp_path / "bare.FCStd"
    script = (
        f"import sys; sys.modules['prestress_wb'] = None; sys.path += {sys.path!r}; import FreeCAD;"
        f"d = FreeCAD.openDocument({str(FIXTURES[0])!r});"
        "assert d.Drawings.Proxy is d.Schedule.Proxy is None;"
        f"d.saveAs({str(path)!r})"
    )
    subprocess.run([sys.executable, "-c", script], check=True, capture_output=True)
    opened = api.open_document(path)
    assert api.repair(opened) == []
    assert_whole(opened)
    assert_alive(opened)


def test_the_first_script_and_beam_file_still_mean_the_same(tmp_path):
    built, reopened, results, table = script_1.main(tmp_path)
    assert built == reopened == api.read_beam_file(HERE / "format_1.toml")
    assert built == api.read_beam_file(tmp_path / "beam.toml")
    assert results.reactions["variable_max"][0] == pytest.approx(30e3 * (20300 + 19100) / 20000, rel=1e-5)
    assert "bending.sagging" in [id for id, *_ in table]
