"""The results file, with a JSON record to a line, and its summary."""

import json
from collections import Counter


def read_records(file):
    """By id; a later record replaces an earlier one."""
    lines = file.read_text(encoding="utf-8").splitlines() if file.exists() else []
    return {record["id"]: record for record in map(json.loads, lines)}


def add_record(file, record):
    file.parent.mkdir(parents=True, exist_ok=True)
    with file.open("a", encoding="utf-8") as stream:
        stream.write(json.dumps(record) + "\n")


def summary(records):
    survivors = [record for record in records if record["verdict"] == "survived"]
    for record in sorted(
        survivors, key=lambda record: (not record["unsafe"], record["path"], record["line"])
    ):
        yield f"\n{'UNSAFE' if record['unsafe'] else 'safe'}  {record['path']}:{record['line']}"
        yield record["diff"]
        yield f"  {record['unsafe'] or record['change']}"
        yield f"  passed {record['tests_run']} of the {record['tests']} tests that reach it"
    counts = Counter(record["verdict"] for record in records)
    changed = counts["caught"] + counts["survived"]
    yield (
        f"\n{len(records)} mutants: {counts['unreached']} reached by no beam, "
        f"{counts['unchanged']} change no result, {changed} change one."
    )
    if changed:
        unsafe = sum(bool(record["unsafe"]) for record in survivors)
        untried = sum(record["tests_run"] < record["tests"] for record in survivors)
        yield (
            f"Of these, {counts['caught']} caught ({100 * counts['caught'] / changed:.1f} %) and "
            f"{len(survivors)} survived, {unsafe} on the unsafe side."
        )
        if untried:
            yield f"{untried} ran out of time for their tests: --survivors --budget inf runs them all."
