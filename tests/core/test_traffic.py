import numpy as np
import pytest

from prestress_wb.core.analysis import analyse
from prestress_wb.core.mechanics.effects import MOMENT, SHEAR
from prestress_wb.core.model import Traffic
from tests.core.beams import at, plain


def envelope(spans, **traffic):
    results = analyse(plain(spans, traffic=[Traffic(**traffic)]))
    return results, sum(part.envelope for part in results.actions.variable)[..., : len(results.x)]


def two_span_influence(length, x, places):
    """Moment at x in the first of two equal spans, from the three-moment equation."""
    near = np.clip(np.minimum(places, 2 * length - places), 0, None)
    over_support = -near * (length**2 - near**2) / (4 * length**2)
    free = np.clip(np.minimum(places * (length - x), x * (length - places)) / length, 0, None)
    return free + over_support * x / length


def test_two_axles_give_their_shear_peak_and_the_moment_that_goes_with_it():
    results, found = envelope((30000,), axles=(300e3, 300e3), spacings=(1200,))
    assert (found[SHEAR, 0, SHEAR].max(), found[SHEAR, 1, SHEAR].min()) == pytest.approx(
        (588e3, -588e3), rel=1e-5
    )
    assert results.reactions["variable_max"] == pytest.approx([588e3] * 2, rel=1e-5)
    assert found[MOMENT, 0, MOMENT].max() == pytest.approx(600e3 * 14700**2 / 30000)
    assert at(results, found[SHEAR, 0, :2], 6000) == pytest.approx([468e3 * 6000, 468e3])
    assert at(results, found[SHEAR, 1, :2], 6000) == pytest.approx([108e3 * 24000, -108e3])


def test_an_uneven_train_runs_both_ways_over_two_spans():
    axles, behind = np.array([50e3, 200e3, 120e3]), np.array([0, 3100, 4450])
    results, found = envelope((20000, 20000), axles=axles.tolist(), spacings=(3100, 1350))
    heads = np.arange(-5000, 45000, 10.0)[:, None]
    for x in (2000, 8000, 17200, 20000):
        moments = np.concatenate(
            [two_span_influence(20000, x, heads + way * behind) @ axles for way in (1, -1)]
        )
        assert at(results, found[MOMENT, :, MOMENT], x) == pytest.approx(
            [moments.max(), moments.min()], rel=1e-3, abs=1e3
        )


def test_a_lane_load_covers_only_the_harmful_part_of_a_span():
    results, found = envelope((20000,), lane=10)
    assert at(results, found[SHEAR, :, SHEAR], 10000) == pytest.approx([25e3, -25e3])
    results, found = envelope((20000, 20000), lane=10)
    influence = two_span_influence(20000, 18000, np.arange(5, 40000, 10.0))
    expected = [100 * influence.clip(0).sum(), 100 * influence.clip(None, 0).sum()]
    assert at(results, found[MOMENT, :, MOMENT], 18000) == pytest.approx(expected, rel=2e-3)


def test_load_model_1_takes_the_girder_s_share():
    results, found = envelope((30000,), system="LM1", share=0.6)
    assert at(results, found[MOMENT, 0, MOMENT], 15000) == pytest.approx(
        0.6 * (300e3 * (7500 + 6900) + 27 * 30000**2 / 8)
    )


def test_system_a_weakens_with_the_loaded_length():
    results, found = envelope((30000, 30000), system="A", lane_width=3500)
    one, both = (3.5 * (2.3 + 360 / (length + 12)) * 30000**2 for length in (30, 60))
    assert at(results, found[MOMENT, 0, MOMENT], 12000) == pytest.approx(one * 0.095, rel=1e-3)
    assert at(results, found[MOMENT, 1, MOMENT], 30000) == pytest.approx(-both / 8, rel=1e-3)
    rare = at(results, results.situations["rare"].loads.total.moment, 30000).min()
    assert (rare, at(results, results.bending.design[1], 30000)) == pytest.approx(
        (-1.2 * both / 8, -1.605 * both / 8), rel=1e-3
    )


def test_two_bc_lorries_part_to_load_both_spans():
    results, found = envelope((40000, 40000), system="Bc", share=1)
    heads = np.arange(-7000, 80000, 100.0)
    for x, side in ((40000, 1), (16000, 0)):
        lorry = two_span_influence(40000, x, heads[:, None] + [0, 4500, 6000]) @ [60e3, 120e3, 120e3]
        other = two_span_influence(40000, x, heads[:, None] + [0, 1500, 6000]) @ [120e3, 120e3, 60e3]
        pairs = np.array([(way[:, None] + way)[heads[:, None] - heads >= 10500] for way in (lorry, other)])
        assert at(results, found[MOMENT, side, MOMENT], x) == pytest.approx(
            pairs.min() if side else pairs.max(), rel=1e-3
        )
