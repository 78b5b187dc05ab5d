"""Does a mutant change a result, and to which side? The product is imported only inside a fork."""

import sys
import tempfile
import tomllib
from pathlib import Path
from typing import NamedTuple

import numpy as np

from mutation.forks import allow
from mutation.tracing import Trace, Tracer

_RANDOM = [f"random beam {seed}" for seed in range(24)]
_REINFORCED = _RANDOM[:6]
"""Placing bars in a senseless beam is slow."""
_NOISE = 1e-6
_WITH_BARS = ", with bars"


class Outcome(NamedTuple):
    arrays: dict[str, np.ndarray]
    statuses: dict[str, str]


class Baseline(NamedTuple):
    trace: Trace
    outcome: Outcome
    placed: str | None
    """The beam file once bars are placed, as placing them for each mutant would be slow."""


def names():
    files = [*Path("examples").glob("*.toml"), *Path("tests").rglob("*.toml")]
    return [*sorted(map(str, files)), *_RANDOM]


def record(send, name):
    """Sends the beam's baseline and, as many checks need bars, that of the beam with its bars."""
    tracer = Tracer()
    from prestress_wb.core.analysis import reinforced
    from prestress_wb.core.errors import InputError
    from prestress_wb.exchange.beam_file import write_beam_file

    def baseline(label, placed=None):
        tracer.find_caches()
        with tracer.trace(label):
            outcome = _outcome(_model(name, placed))
        return Baseline(tracer.last, outcome, placed)

    try:
        send(baseline(name))
        if name.startswith("examples") or name in _REINFORCED:
            with tempfile.TemporaryDirectory() as folder:
                file = Path(folder, "beam.toml")
                write_beam_file(reinforced(_model(name, None)), file)
                send(baseline(name + _WITH_BARS, file.read_text(encoding="utf-8")))
    except InputError as error:
        print(f"Left out, as it is refused with no mutant: {name}: {error}", file=sys.stderr)


def compare(send, baselines, every):
    """Sends (beam, what changed, what became unsafe) for the first beam that changes, or for every one."""
    import prestress_wb.core.analysis  # noqa: F401 (so that no beam is charged for it)

    for trace, old, placed in baselines:
        allow(trace.seconds)
        try:
            new = _outcome(_model(trace.name, placed))
        except Exception as error:
            change = f"crash: {type(error).__name__}"
            danger = None
        else:
            change = _change(old, new)
            danger = max(_dangers(old, new), default=None)
        if change:
            send((trace.name, change, danger))
            if not every:
                return


def _model(name, placed):
    from prestress_wb.exchange.beam_file import model_from_table, read_beam_file
    from tests.core.random_beams import random_beam

    if placed:
        return model_from_table(tomllib.loads(placed))
    return read_beam_file(name) if name.endswith(".toml") else random_beam(int(name.split()[-1]))


def _outcome(model):
    from prestress_wb.core.analysis import analyse
    from prestress_wb.exchange.results_json import results_to_json

    results = analyse(model)
    # The JSON shows a check at one station, which noise may choose among equals.
    arrays = dict(_numbers(results_to_json(results) | {"checks": None}, "results"))
    arrays |= {f"deflection {name}": values for name, values in results.deflections.items()}
    for check in results.checks:
        needed = check.missing | ~np.isnan(check.utilisation)
        arrays[f"{check.id} utilisation"] = np.where(check.missing, np.nan, np.nan_to_num(check.utilisation))
        arrays[f"{check.id} demand"] = np.where(needed, check.along(check.demand.result), np.nan)
        arrays[f"{check.id} limit"] = np.where(needed, check.along(check.limit.result), np.nan)
    return Outcome(arrays, {check.id: check.status.value for check in results.checks})


def _numbers(node, name):
    if isinstance(node, list) and all(item is None or isinstance(item, int | float) for item in node):
        yield name, np.array(node, float)
    elif isinstance(node, int | float):
        yield name, np.array([node], float)
    elif isinstance(node, dict | list):
        for key, item in node.items() if isinstance(node, dict) else enumerate(node):
            yield from _numbers(item, f"{name}.{key}")


def _change(old, new):
    for id in sorted(old.statuses.keys() | new.statuses.keys()):
        if old.statuses.get(id) != new.statuses.get(id):
            return f"{id} status"
    for name, before in old.arrays.items():
        after = new.arrays.get(name)
        if after is None or after.shape != before.shape:
            return name
        if not np.allclose(after, before, rtol=_NOISE, atol=_NOISE, equal_nan=True):
            return name
    return None


def _dangers(old, new):
    """Each (size, description) of a change to the unsafe side. A better verdict outweighs any fall."""
    for id, status in old.statuses.items():
        now = new.statuses.get(id, "gone")
        if status != "pass" and now in ("pass", "gone"):
            yield np.inf, f"{id}: {status} -> {now}"
        before = old.arrays[f"{id} utilisation"]
        after = new.arrays.get(f"{id} utilisation", np.zeros_like(before))
        if not np.array_equal(old.arrays["results.x"], new.arrays["results.x"]):
            before = np.fmax.reduce(before, keepdims=True)
            after = np.fmax.reduce(after, keepdims=True)
        fall = np.nan_to_num(before - after) / np.fmax(before, 1)
        worst = fall.argmax()
        if fall[worst] > _NOISE:
            yield float(fall[worst]), f"{id}: {before[worst]:.5g} -> {after[worst]:.5g}"
