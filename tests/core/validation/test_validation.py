from itertools import zip_longest

import pytest

from tests.core.validation import beam_files, page
from tests.core.validation.case import Figure, at_peak, cases_of

CASES = [case for chapter in page.CHAPTERS for case in cases_of(chapter)]


@pytest.mark.parametrize("case", CASES, ids=lambda case: f"{case.__module__.split('.')[-1]}.{case.__name__}")
def test_every_figure_is_within_its_tolerance_or_marked_as_missed(case):
    figures = page.figures_of(case)
    assert figures
    for figure in figures:
        if figure.missed:
            assert abs(figure.difference) > figure.tolerance, f"no longer missed: {figure}"
        else:
            assert abs(figure.difference) <= figure.tolerance, figure


def test_links_are_needed_only_above_the_published_resistance():
    below = beam_files.results_of("ecp-6-3-shear-below").check("shear.stirrups")
    above = beam_files.results_of("ecp-6-3-shear-above").check("shear.stirrups")
    assert below.status == "pass"
    assert above.status == "not checked"


def test_the_page_is_current():
    written = page.PAGE.read_text(encoding="utf-8").splitlines()
    for old, new in zip_longest(written, page.lines()):
        assert old is not None and new and page.still_holds(old, *new), f"run {page.COMMAND}"


@pytest.mark.parametrize(
    ("written", "holds"),
    [
        ("| Moment | Book | 200 | 200.101 | 0.051 | 0.1 |", True),
        ("| Moment | Book | 200 | 200.15 | 0.050 | 0.1 |", False),
        ("| Moment | Book | 200 | 200.1 | 0.080 | 0.1 |", False),
        ("| Moment | Book | 200 | 200.1 | 0.050 | 0.2 |", False),
        ("| Shear | Book | 200 | 200.1 | 0.050 | 0.1 |", False),
        ("", False),
    ],
)
def test_only_the_last_digits_may_differ(written, holds):
    line = "| Moment | Book | 200 | 200.1 | 0.050 | 0.1 |"
    assert page.still_holds(written, line, Figure("Moment", 200, 200.1)) == holds


@pytest.mark.parametrize("noise", [-1e-6, 0, 1e-6])
def test_noise_does_not_choose_between_equal_peaks(noise):
    figure = at_peak("Reaction", [1, -3, 3 + noise], [10, 20, 30])
    assert (figure.expected, figure.ours) == (-3, 20)
