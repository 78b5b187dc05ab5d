"""The validation table. Running this module rewrites its page."""

import textwrap
from functools import cache
from pathlib import Path

from tests.core.validation import beam_files, closed_forms, peers, physical, published
from tests.core.validation.case import cases_of

PAGE = Path(__file__).parents[3] / "docs" / "validation.md"
COMMAND = "scripts/python --plain -m tests.core.validation.page"
CHAPTERS = published, beam_files, physical, closed_forms, peers
_INTRODUCTION = f"""# Validation

The tests compute each figure below, and fail if it is out of tolerance or if this page is out of date.
`{COMMAND}` rewrites the page from the cases in `tests/core/validation`.

The table shows that the program follows its stated methods. It does not show that those are the codes' own:
see [BPEL 91](bpel.md) and [Eurocode 2](eurocode2.md). Only [one case](#a-physical-test) is a physical test.

A figure that is known to be out of tolerance is marked **missed**, with the reason under its table; the tests
hold it at the value shown. A *model-worked* figure was worked out from the formulas by a language model,
apart from the program, as were the closed forms."""


@cache
def figures_of(case):
    return list(case())


def lines():
    """Each line of the page, with the figure that it shows, if any."""
    yield from _prose(_INTRODUCTION)
    for chapter in CHAPTERS:
        yield from _prose(f"\n## {chapter.__doc__}")
        if hasattr(chapter, "INTRODUCTION"):
            yield from _prose(f"\n{_filled(chapter.INTRODUCTION)}")
        for case in cases_of(chapter):
            title = case.__name__.replace("_", " ").capitalize()
            yield from _prose(f"\n### {title}\n\n{_filled(case.__doc__)}\n")
            yield from _prose("| case | source | expected | ours | difference (%) | tolerance (%) |")
            yield from _prose("|---|---|--:|--:|--:|--:|")
            for figure in figures_of(case):
                values = (f"{float(value):.6g}" for value in (figure.expected, figure.ours))
                difference = f"{round(100 * figure.difference, 3) + 0.0:.3f}"
                tolerance = f"{100 * figure.tolerance:g}" + ", **missed**" * bool(figure.missed)
                cells = figure.case, case.source, *values, difference, tolerance
                yield f"| {' | '.join(cells)} |", figure
            yield from _misses(figures_of(case))


def still_holds(written, line, figure):
    """Words must match. Numbers may differ by a tenth of the tolerance, as platforms round differently."""
    if figure is None or written.count("|") != line.count("|"):
        return written == line
    old, new = written.split(" | "), line.split(" | ")
    slack = figure.tolerance / 10 + 2e-5
    scales = abs(figure.expected), abs(figure.expected), 100
    return [*old[:2], old[-1]] == [*new[:2], new[-1]] and all(
        abs(float(a) - float(b)) <= slack * scale
        for a, b, scale in zip(old[2:5], new[2:5], scales, strict=True)
    )


def _misses(figures):
    for why in dict.fromkeys(figure.missed for figure in figures if figure.missed):
        names = "; ".join(figure.case for figure in figures if figure.missed == why)
        yield from _prose("\n" + _filled(f"**Missed:** {names}. {why}"))


def _filled(text):
    return textwrap.fill(" ".join(text.split()), 110, break_on_hyphens=False)


def _prose(text):
    return ((line, None) for line in text.split("\n"))


if __name__ == "__main__":
    PAGE.write_text("".join(f"{line}\n" for line, _ in lines()), encoding="utf-8", newline="\n")
