"""Plant one-line faults in the core, and count those that change a result and that the tests catch."""

import argparse
import contextlib
import multiprocessing
import shutil
import subprocess
import sys
import tempfile
import time
import zlib
from concurrent.futures import ProcessPoolExecutor, as_completed
from pathlib import Path

from mutation import beams, report, suite
from mutation.forks import forked, warm_up
from mutation.mutants import modules, mutants_of, sample
from mutation.tracing import reaching, remembered, trace_import

ROOT = Path(__file__).resolve().parents[2]
_maps = {}
"""Filled before the workers are forked, which spares sending it with each mutant."""


def parse_arguments():
    parser = argparse.ArgumentParser(prog="scripts/mutate", description=__doc__)
    add = parser.add_argument
    add("files", nargs="*", type=in_checkout, help="mutate only these files or folders")
    add("-n", type=int, default=300, help="mutants to draw (300)")
    add("--seed", type=int, default=0, help="of the draw (0)")
    add("--results", type=Path, help="the file to add to, and resume from (out/mutation-SEED.jsonl)")
    add("--survivors", action="store_true", help="try again only the survivors in the results file")
    add("--beams", type=int, default=24, help="most beams to try before a mutant counts as unchanged (24)")
    add("--budget", type=float, default=15, help="processor seconds of tests for a mutant, or inf (15)")
    add("--slowest", type=float, default=2, help="leave out tests of more processor seconds, or inf (2)")
    add("--tests", nargs="+", type=in_checkout, default=[Path("tests/core")], help="files or folders")
    add("--workers", type=int, default=2, help="(2)")
    return parser.parse_args()


def in_checkout(name):
    path = Path(name).resolve()
    if not path.exists() or not path.is_relative_to(ROOT):
        raise argparse.ArgumentTypeError(f"{name} is not in the checkout")
    return path.relative_to(ROOT)


def is_within(path, places):
    return not places or any(Path(path).is_relative_to(place) for place in places)


def copy_checkout(folder):
    command = ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]
    for name in subprocess.check_output(command, cwd=ROOT, text=True).split("\0"):
        if (ROOT / name).is_file():
            Path(folder, name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy2(ROOT / name, Path(folder, name))


@contextlib.contextmanager
def workers(count):
    pool = ProcessPoolExecutor(count, multiprocessing.get_context("fork"))
    try:
        yield pool
    finally:
        pool.shutdown(cancel_futures=True)


def make_maps(options):
    say("Tracing the beams and the tests that have changed since the last run.")
    files = sorted(str(path) for path in Path("tests").rglob("test_*.py") if is_within(path, options.tests))
    product = [*Path("prestress_wb").rglob("*.py"), "tests/core/random_beams.py"]
    with workers(options.workers) as pool:
        tests = [
            pool.submit(remembered, suite.record, (file, options.slowest), suite.inputs_of(file))
            for file in files
        ]
        baselines = [
            pool.submit(remembered, beams.record, (name,), [*product, *filter(Path.exists, [Path(name)])])
            for name in beams.names()
        ]
        tests = [item for job in tests for item in job.result()]
        baselines = [item for job in baselines for item in job.result()]
    for trace, outcome in tests:
        if outcome == "failed":
            say(f"Left out, as it fails with no mutant: {trace.name}")
    # Shuffled, so that the first few are of every kind.
    baselines.sort(key=lambda baseline: zlib.crc32(baseline.trace.name.encode()))
    _maps["beams"] = {baseline.trace.name: baseline for baseline in baselines}
    _maps["tests"] = [trace for trace, outcome in tests if outcome == "passed"]
    _maps["import"] = forked(trace_import)[0][0]
    slow = sum(outcome == "slow" for _, outcome in tests)
    say(f"{len(baselines)} beams and {len(_maps['tests'])} tests; {slow} more tests are left out as slow.")


def judge(mutant, options):
    record = {"id": mutant.id, "path": mutant.path, "line": mutant.line, "diff": mutant.diff()}
    traces = reaching(mutant, [baseline.trace for baseline in _maps["beams"].values()], _maps["import"])
    baselines = [_maps["beams"][trace.name] for trace in traces]
    if not baselines:
        return record | {"verdict": "unreached"}
    changes, finished = forked(beams.compare, baselines[: options.beams], False, mutant=mutant)
    if finished and not changes:
        return record | {"verdict": "unchanged"}
    record["change"] = f"{changes[0][1]}, on {changes[0][0]}" if changes else "crash or hang"
    tests = suite.in_order(reaching(mutant, _maps["tests"], _maps["import"]), mutant.path)
    started, passed = forked(suite.run, tests, options.budget, mutant=mutant)
    record |= {"tests": len(tests), "tests_run": len(started)}
    if not passed:
        return record | {"verdict": "caught", "by": started[-1] if started else "import"}
    changes, _ = forked(beams.compare, baselines, True, mutant=mutant)
    dangers = [(danger[0], f"{danger[1]}, on {name}") for name, _, danger in changes if danger]
    return record | {"verdict": "survived", "unsafe": max(dangers)[1] if dangers else ""}


def timed_judge(mutant, options):
    started = time.monotonic()
    return judge(mutant, options) | {"seconds": round(time.monotonic() - started, 1)}


def run(options, file):
    records = report.read_records(file)
    with workers(options.workers) as pool:
        paths = [path for path in modules() if is_within(path, options.files)]
        mutants = [mutant for found in pool.map(mutants_of, paths) for mutant in found]
    if options.survivors:
        # One whose line has since been rewritten no longer exists.
        chosen = [mutant for mutant in mutants if mutant.id in records]
        waiting = [mutant for mutant in chosen if records[mutant.id]["verdict"] == "survived"]
    else:
        chosen = sample(mutants, options.n, options.seed)
        waiting = [mutant for mutant in chosen if mutant.id not in records]
    if not chosen:
        raise SystemExit(f"no mutant of these files is in {file}" if mutants else "no file to mutate")
    say(f"{len(chosen)} of {len(mutants)} mutants; {len(waiting)} to try.")
    if waiting:
        warm_up()
        make_maps(options)
        try_all(waiting, options, file)
    records = report.read_records(file)
    print("\n".join(report.summary([records[mutant.id] for mutant in chosen])))


def try_all(mutants, options, file):
    started = time.monotonic()
    with workers(options.workers) as pool:
        jobs = [pool.submit(timed_judge, mutant, options) for mutant in mutants]
        for done, job in enumerate(as_completed(jobs), start=1):
            record = job.result()
            report.add_record(file, record)
            place = f"{record['path']}:{record['line']}"
            say(f"{done}/{len(jobs)} {record['verdict']} {place} {record['seconds']} s")
    say(f"{(time.monotonic() - started) / len(mutants):.1f} s a mutant, with {options.workers} workers.")


def say(text):
    print(text, file=sys.stderr, flush=True)


def main():
    options = parse_arguments()
    file = (options.results or ROOT / "out" / f"mutation-{options.seed}.jsonl").resolve()
    with tempfile.TemporaryDirectory(prefix="prestress-mutation-") as folder, contextlib.chdir(folder):
        copy_checkout(folder)
        sys.path.insert(0, str(Path.cwd()))
        run(options, file)


if __name__ == "__main__":
    main()
