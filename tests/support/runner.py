"""`./run test`: gives each test path the Python that it needs, and runs them side by side.

With --system-python, the tests that need no FreeCAD run on Debian's numpy too, where their peers allow.
"""

import os
import re
import subprocess
import sys
import tempfile
import threading
import time
from collections import Counter, deque
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

import pytest

TESTS = Path(__file__).resolve().parents[1]
OPTIONS_WITH_A_VALUE = {"-k", "-m", "--ignore", "--deselect", "--basetemp", "--junitxml"}
WITHOUT_FREECAD = ("core", "exchange")
LONGEST_FIRST = ("tests/core", "tests/exchange")
"""Started last, one of these would run alone for minutes."""
LONGEST_TEST = 600
"""Seconds. A test that takes longer has hung: its stack is printed, and its process ends."""
EVERY_RUN = ["-p", "tests.support.tally", "-o", f"faulthandler_timeout={LONGEST_TEST}"]
EVERY_RUN += ["-o", "faulthandler_exit_on_timeout=true"]
ONE_THREAD = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")


class Job(NamedTuple):
    """One process of pytest."""

    name: str
    command: list[str]
    in_window: bool = False


def suite_of(target):
    return Path(target.partition("::")[0]).relative_to(TESTS).parts[0]


def jobs_for(targets, system_python=False):
    """A job for each suite, and a window for each file of the GUI's, so that a crash stops no other."""
    groups = {}
    for target in targets:
        if suite_of(target) != "gui":
            groups.setdefault(suite_of(target), []).append(target)
            continue
        for part in map(str, sorted(Path(target).rglob("test_*.py"))) if Path(target).is_dir() else [target]:
            groups.setdefault(Path(part.partition("::")[0]).relative_to(TESTS).as_posix(), []).append(part)
    return [
        Job(f"tests/{name}", [*launcher(suite_of(own[0]), system_python), *own], suite_of(own[0]) == "gui")
        for name, own in groups.items()
    ]


def launcher(suite, system_python):
    if suite == "gui":
        return [sys.executable, "-m", "tests.support.window"]
    if suite in WITHOUT_FREECAD and system_python:
        return [sys.executable, "-m", "pytest", "-p", "tests.support.absent_peers"]
    if suite in (*WITHOUT_FREECAD, "qt6"):
        return [str(TESTS.parent / "scripts" / "python"), "--plain", "-m", "pytest"]
    return [sys.executable, "-m", "pytest", "-p", "tests.support.headless"]


def every_suite():
    folders = (path for path in TESTS.iterdir() if path.is_dir() and any(path.rglob("test_*.py")))
    return sorted(map(str, [*folders, *TESTS.glob("test_*.py")]))


def split_arguments(args):
    """The tests named, as absolute paths, and the remaining arguments."""
    targets, options = [], []
    for previous, arg in zip(["", *args], args, strict=False):
        name, separator, test = arg.partition("::")
        places = [(base / name).resolve() for base in (Path.cwd(), TESTS.parent)]
        path = next((place for place in places if place.exists() and place.is_relative_to(TESTS)), None)
        if previous in OPTIONS_WITH_A_VALUE and previous.startswith("--"):
            options[-1] += f"={arg}"
        elif previous in OPTIONS_WITH_A_VALUE or not arg or arg.startswith("-"):
            options.append(arg)
        elif path == TESTS:
            targets += every_suite()
        elif path:
            targets.append(f"{path}{separator}{test}")
        elif name.endswith(".py") or name.startswith("tests" + os.sep):
            sys.exit(f"{name} is not a test file or folder under {TESTS}")
        else:
            options.append(arg)
    return targets or every_suite(), options


def run_job(job, options, alone):
    """What it printed, unless it is alone and prints for itself, and each test's (outcome, name)."""
    with tempfile.TemporaryDirectory(prefix="prestress-tests-") as folder:
        tally, log = Path(folder, "tally"), Path(folder, "log")
        tally.touch()
        if not alone:  # Each job writes to its own place.
            tag = re.sub(r"\W", "_", job.name)
            options = [re.sub(r"^(--(?:basetemp|junitxml)=.*?)(\.xml)?$", rf"\1-{tag}\2", o) for o in options]
        # A window waits on real events, so it has the processor first.
        priority = [] if alone or job.in_window else ["nice", "-n", "5"]
        with log.open("wb") as stream:
            code = subprocess.call(
                [*priority, *job.command, *EVERY_RUN, f"--tally={tally}", *options],
                env=ONE_THREAD | dict(os.environ),
                **{} if alone else {"stdin": subprocess.DEVNULL, "stdout": stream, "stderr": stream},
            )
        outcomes = [tuple(line.split(" ", 1)) for line in tally.read_text(encoding="utf-8").splitlines()]
        sound = code in (pytest.ExitCode.OK, pytest.ExitCode.NO_TESTS_COLLECTED)
        if not sound and not any(outcome == "failed" for outcome, _ in outcomes):
            outcomes.append(("failed", f"{job.name} did not run to its end (status {code})"))
        return log.read_text(errors="replace"), outcomes


def run_all(jobs, options):
    """One lane takes the windows first, and the others the rest, so that two windows seldom compete."""
    waiting = deque(sorted(jobs, key=lambda job: (job.in_window, job.name not in LONGEST_FIRST)))
    outcomes, printing, alone = [], threading.Lock(), len(jobs) == 1

    def lane(take):
        while True:
            try:
                job, started = take(), time.monotonic()
            except IndexError:
                return
            output, own = run_job(job, options, alone)
            with printing:
                outcomes.extend(own)
                if not alone:
                    print(
                        f"\n#### {job.name}, {time.monotonic() - started:.0f} s\n{output}", end="", flush=True
                    )

    lanes = [waiting.pop, *[waiting.popleft] * (min(len(os.sched_getaffinity(0)), 4) - 1)]
    with ThreadPoolExecutor(len(lanes)) as pool:
        try:
            list(pool.map(lane, lanes))
        finally:
            waiting.clear()  # After Ctrl+C, nothing more starts.
    return outcomes


def main(args):
    targets, options = split_arguments([arg for arg in args if arg != "--system-python"])
    jobs = jobs_for(targets, "--system-python" in args)
    if len(jobs) > 1:
        print(f"Running {len(jobs)} groups of tests; each reports when it ends.", flush=True)
    outcomes = run_all(jobs, options)
    counts = Counter(outcome for outcome, _ in outcomes)
    print()
    for outcome, name in outcomes:
        if outcome == "failed":
            print("FAILED", name)
    skipped = f", {counts['skipped']} skipped" if counts["skipped"] else ""
    print(f"{counts['passed']} passed, {counts['failed']} failed{skipped}")
    # A filter may leave one suite empty, but not all of them.
    return int(counts["failed"] > 0) if outcomes else pytest.ExitCode.NO_TESTS_COLLECTED


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
