"""Friction and seating along a straight tendon, whose friction curve is one exponential."""

import numpy as np
import pytest

from prestress_wb.core.errors import InputError
from prestress_wb.core.model import Tendon
from tests.core.beams import plain, straight
from tests.core.mechanics.worked import run, same

WOBBLE, STEEL = 7e-6, 190000


def stressed(**changes):
    fields = {"area": 800, "jacking_stress": 1400, "wobble": WOBBLE} | changes
    return run(plain(tendons=[Tendon(path=straight(20000, 400), **fields)]))


def pulled(distance):
    return 1400 * np.exp(-WOBBLE * distance)


def area_under(distance):
    return (1400 - pulled(distance)) / WOBBLE


@pytest.mark.parametrize(
    ("end", "reach", "further"),
    [("start", 11000, 0), ("end", 11000, 0), ("both", 7000, 0), ("start", 20000, 25), ("both", 10000, 25)],
)
def test_the_draw_in_that_mirrors_the_curve_over_a_given_length(end, reach, further):
    """`further` is the stress that the whole length loses besides, once the mirror reaches its end."""
    draw_in = (2 * (area_under(reach) - reach * pulled(reach)) + further * reach) / STEEL
    results = stressed(jacked_at=end, anchor_set=draw_in)
    x, prestress = results.x, results.prestress
    friction = pulled({"start": x, "end": 20000 - x, "both": np.minimum(x, 20000 - x)}[end])
    same(prestress.friction, friction)
    same(prestress.anchor_set, np.minimum(friction, 2 * pulled(reach) - further - friction))
    drawn = area_under(10000 if end == "both" else 20000) / STEEL
    assert [live.end for live in prestress.live_ends[0]] == (["start", "end"] if end == "both" else [end])
    same([live[1:] for live in prestress.live_ends[0]], [1400 * 800, drawn, drawn - draw_in, reach])


@pytest.mark.parametrize(("end", "length"), [("start", 20000), ("both", 10000)])
def test_a_draw_in_may_take_nearly_all_the_elongation_of_its_end(end, length):
    fields = {"jacked_at": end, "jacking_stress": 300, "wobble": 0}
    elongation = 300 * length / STEEL
    same(stressed(anchor_set=0.99 * elongation, **fields).prestress.anchor_set, 3)
    with pytest.raises(InputError, match="would go slack"):
        stressed(anchor_set=1.01 * elongation, **fields)
