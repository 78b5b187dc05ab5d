"""Tracing the tests, and running those that reach a mutant."""

import ast
import signal
import time
from collections import Counter
from pathlib import Path

import pytest

from mutation.forks import allow, allow_loading
from mutation.mutants import read
from mutation.tracing import Trace, Tracer

_OPTIONS = ["-q", "--assert=plain", "--tb=no", "--capture=no", "-p", "no:cacheprovider"]
_BATCHES = (slice(8), slice(8, 60), slice(60, None))
"""Most mutants fall to the first few tests, so only their files are collected at first."""


def inputs_of(file):
    """The core, a test file, the modules of the tests that it imports, and the data beside them."""
    found = {Path(file)}
    waiting = [Path(file)]
    while waiting:
        for node in ast.walk(ast.parse(read(waiting.pop()))):
            if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("tests"):
                base = Path(*node.module.split("."))
                paths = {path.with_suffix(".py") for path in (base, *(base / a.name for a in node.names))}
                waiting += [path for path in paths - found if path.exists()]
                found.update(waiting)
    return [*found, *Path(file).parent.rglob("*.toml"), *Path("prestress_wb/core").rglob("*.py")]


def record(send, file, slowest):
    """Sends each test's trace, and "passed", "failed" or "slow"."""
    if pytest.main([*_OPTIONS, file], [_Recorder(send, slowest)]) == pytest.ExitCode.INTERRUPTED:
        send((Trace(file, 0, {}), "failed"))


def in_order(traces, path):
    """The quickest and most specific first. A test's many parameters take turns with other tests."""

    def cost(trace):
        share = (len(trace.lines.get(path, ())) + 1) / (sum(map(len, trace.lines.values())) + 1)
        return (trace.seconds + 0.02) / share

    turns = Counter()
    costs = {}
    for trace in sorted(traces, key=cost):
        function = trace.name.partition("[")[0]
        turns[function] += 1
        costs[trace.name] = cost(trace) * turns[function]
    return sorted(traces, key=lambda trace: costs[trace.name])


def run(send, traces, budget):
    """Sends each test's name as it starts, and ends badly at the first that fails."""
    for batch in _BATCHES:
        files = sorted({trace.name.partition("::")[0] for trace in traces[batch]})
        if files and time.process_time() < budget:
            allow_loading()
            if pytest.main([*_OPTIONS, "-x", *files], [_Runner(send, traces[batch], budget)]):
                raise SystemExit(1)


def _joined(traces):
    lines = {}
    for trace in traces:
        for path, found in trace.lines.items():
            lines.setdefault(path, set()).update(found)
    return Trace(traces[0].name, sum(trace.seconds for trace in traces), lines)


class _TooSlow(BaseException):
    """Not an Exception, which the product or Hypothesis might catch."""


def _interrupt(*_):
    raise _TooSlow


class _Recorder:
    def __init__(self, send, slowest):
        self._send = send
        self._slowest = min(slowest, 3600)
        self._tracer = Tracer()
        self._outcome = "passed"
        self._built = []
        self._fixtures = {}
        signal.signal(signal.SIGPROF, _interrupt)

    def pytest_collection_finish(self):
        self._tracer.find_caches()

    def pytest_fixture_setup(self, fixturedef):
        if fixturedef.scope != "function":
            self._built.append(fixturedef.argname)

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtest_makereport(self, call):
        if call.excinfo and not call.excinfo.errisinstance(pytest.skip.Exception):
            self._outcome = "slow" if call.excinfo.errisinstance(_TooSlow) else "failed"

    @pytest.hookimpl(wrapper=True)
    def pytest_pyfunc_call(self):
        signal.setitimer(signal.ITIMER_PROF, self._slowest)
        try:
            return (yield)
        finally:
            signal.setitimer(signal.ITIMER_PROF, 0)

    @pytest.hookimpl(wrapper=True)
    def pytest_runtest_protocol(self, item):
        self._outcome = "passed"
        self._built.clear()
        with self._tracer.trace(item.nodeid):
            result = yield
        # A shared fixture runs in its first test only, but any of its tests may be run alone.
        traces = [self._tracer.last]
        for name in item.fixturenames:
            if name in self._built:
                self._fixtures[name] = self._tracer.last
            elif name in self._fixtures:
                traces.append(self._fixtures[name])
        self._send((_joined(traces), self._outcome))
        return result


class _Runner:
    def __init__(self, send, traces, budget):
        self._send = send
        self._seconds = {trace.name: trace.seconds for trace in traces}
        self._budget = budget

    @pytest.hookimpl(trylast=True)
    def pytest_collection_modifyitems(self, items):
        named = {item.nodeid: item for item in items}
        items[:] = [named[name] for name in self._seconds if name in named]

    def pytest_runtest_setup(self, item):
        seconds = self._seconds[item.nodeid]
        allow(seconds)
        if time.process_time() + seconds > self._budget:
            pytest.skip("out of time")
        self._send(item.nodeid)
