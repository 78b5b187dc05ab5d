"""Which beams and which tests execute each line."""

import functools
import gc
import hashlib
import importlib
import os
import pickle
import re
import time
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from coverage import Coverage

from mutation.forks import forked
from mutation.mutants import FOLDERS, modules, read


class Trace(NamedTuple):
    """Of a beam or a test, on the sound product."""

    name: str
    seconds: float
    lines: dict[str, set[int]]


class Tracer:
    def __init__(self):
        include = [os.path.abspath(f"{folder}/*") for folder in FOLDERS]
        self._coverage = Coverage(data_file=None, config_file=False, include=include)
        self._coverage.set_option("run:disable_warnings", ["no-data-collected"])
        self._coverage.start()
        self._caches = []
        with self.trace("import"):
            for path in modules():
                importlib.import_module(_dotted(path))

    def find_caches(self):
        kind = type(functools.cache(print))
        self._caches = [item for item in gc.get_objects() if type(item) is kind]

    @contextmanager
    def trace(self, name):
        """Leaves its Trace in `last`."""
        # A cached answer would hide the lines that made it.
        for cache in self._caches:
            cache.cache_clear()
        self._coverage.switch_context(name)
        started = time.process_time()
        try:
            yield
        finally:
            seconds = time.process_time() - started
            self._coverage.switch_context("")
            data = self._coverage.get_data()
            data.set_query_context(name)
            lines = {os.path.relpath(path): set(data.lines(path)) for path in data.measured_files()}
            self.last = Trace(name, seconds, {path: found for path, found in lines.items() if found})


def trace_import(send):
    send(Tracer().last)


def remembered(job, arguments, inputs):
    """What a job sends, kept for as long as the files that it depends on do not change."""
    digest = hashlib.sha256()
    for path in [*sorted(map(str, inputs)), __file__, job.__code__.co_filename]:
        digest.update(Path(path).read_bytes())
    folder = Path(os.environ["MUTATION_CACHE"])
    stem = re.sub(r"\W", "_", repr(arguments)).strip("_")
    file = folder / f"{stem}-{digest.hexdigest()[:16]}.pickle"
    if not file.exists():
        sent, finished = forked(job, *arguments)
        if not finished:
            raise SystemExit(f"{arguments[0]} does not run, even with no mutant")
        folder.mkdir(parents=True, exist_ok=True)
        for old in folder.glob(f"{stem}-*"):
            old.unlink()
        file.with_suffix(".part").write_bytes(pickle.dumps(sent))
        file.with_suffix(".part").replace(file)
    return pickle.loads(file.read_bytes())


def reaching(mutant, traces, at_import):
    """The traces that a mutant may affect."""
    lines = set(mutant.statement())
    if lines.isdisjoint(at_import.lines.get(mutant.path, ())):
        return [trace for trace in traces if not lines.isdisjoint(trace.lines.get(mutant.path, ()))]
    # A constant or a default acts in its module and in those that import it, which may hold only data.
    name = re.compile(rf"\b{_dotted(mutant.path).rpartition('.')[2]}\b")
    users = {mutant.path}
    for path in modules():
        if any(name.search(line) for line in re.findall(r"^from prestress_wb.*", read(path), re.MULTILINE)):
            users.add(path)
    return [trace for trace in traces if not users.isdisjoint(trace.lines)] or list(traces)


def _dotted(path):
    return path.removesuffix(".py").removesuffix("/__init__").replace("/", ".")
