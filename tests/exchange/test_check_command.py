import json
import subprocess
import sys

import numpy as np
import pytest

from prestress_wb.cli import main
from tests.exchange.test_beam_file import BEAM, EXAMPLES


@pytest.fixture
def check(tmp_path, capsys):
    def check(text, *flags):
        (tmp_path / "beam.toml").write_text(text, encoding="utf-8")
        code = main(["check", str(tmp_path / "beam.toml"), *flags])
        return code, *capsys.readouterr()

    return check


def test_json_has_the_promised_keys_units_and_signs(check):
    code, out, _ = check(BEAM.replace("uniform = 10", "point = 100\nat = 4000"), "--json")
    data = json.loads(out)
    x = np.array(data["x"])
    assert (np.diff(x) >= 0).all()
    assert ((x == 7300).sum(), (x == 4000).sum()) == (1, 2)
    middle = data["x"].index(10000)
    arrays = [*data["moments"].values(), *data["resistance"].values(), *data["tendons"][0]["stress"].values()]
    assert {len(values) for values in [*arrays, *data["section"]["net"].values()]} == {len(x)}
    assert set(data["moments"]) >= {
        "permanent",
        "variable_max",
        "variable_min",
        "primary_initial",
        "secondary_initial",
        "primary_final",
        "secondary_final",
    }
    assert [
        data["section"]["gross"][key][middle] for key in ("area", "centroid", "inertia")
    ] == pytest.approx([440000, 550, 400 * 1100**3 / 12])
    assert data["moments"]["permanent"][middle] == pytest.approx(550 + 200)
    stress = data["tendons"][0]["stress"]
    assert stress["friction"][middle] == pytest.approx(
        1400 * np.exp(-0.18 * np.arctan(0.08) - 0.02), rel=1e-4
    )
    lever = 150 - data["section"]["net"]["centroid"][middle]
    assert data["moments"]["primary_final"][middle] == pytest.approx(
        1800 * stress["final"][middle] * lever / 1e6
    )
    families = {"stress", "bending", "shear", "crack", "deflection", "support", "anchorage", "layout"}
    families |= {"durability"}
    for record in data["checks"]:
        assert record["id"].split(".")[0] in families
        assert record["clause"]
        assert (record["status"] == "not checked") == (record["utilisation"] is None)
    assert len({record["id"] for record in data["checks"]}) == len(data["checks"])
    assert (code, data["status"] != "pass") == (1, True)


def test_a_failing_beam_exits_with_1_and_still_reports(check):
    code, out, _ = check(BEAM.replace("uniform = 10", "uniform = 60"))
    assert code == 1
    assert out.splitlines()[-1].startswith("FAIL")


def test_bad_input_exits_with_2_and_names_file_key_and_cause(check):
    code, out, err = check(BEAM.replace("[10000, 0, 150]", "[10000, 0, -150]"), "--json")
    assert (code, out) == (2, "")
    assert 'beam.toml: tendon "T1": path: lies outside the concrete' in err


def test_one_bad_file_does_not_stop_the_others(capsys):
    assert main(["check", "absent.toml", str(EXAMPLES[0]), "--json"]) == 2
    out, err = capsys.readouterr()
    assert json.loads(out)["checks"]
    assert "absent.toml: cannot be read" in err


def test_a_beam_file_needs_no_freecad():
    script = (
        "import sys; from prestress_wb.cli import main; main(sys.argv[1:]); assert 'FreeCAD' not in "
        "sys.modules"
    )
    done = subprocess.run(
        [sys.executable, "-c", script, "check", str(EXAMPLES[0])], capture_output=True, check=False
    )
    assert (done.returncode, done.stderr) == (0, b"")


def test_json_gives_the_forces_that_act_together_in_a_column(check):
    frame = next(path for path in EXAMPLES if path.stem == "portal_frame")
    data = json.loads(check(frame.read_text(encoding="utf-8"), "--json")[1])
    cases = data["ultimate_support_forces"]
    assert cases["vertical_max"]["vertical"] == data["reactions"]["ultimate_max"]
    assert cases["moment_min"]["moment"][0] < cases["vertical_min"]["moment"][0]
    left, right = cases["vertical_max"]["moment"]
    assert left == pytest.approx(-right)
    for case in cases.values():
        assert case["moment"] == pytest.approx(7 * np.array(case["horizontal"]))
        assert case["foot_moment"] == pytest.approx([0, 0], abs=1e-6)
    simple = json.loads(check(BEAM, "--json")[1])
    assert simple["ultimate_support_forces"]["moment_max"]["foot_moment"] == [None, None]
