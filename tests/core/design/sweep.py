"""One random beam, designed and then judged from outside."""

import time
from dataclasses import replace
from typing import NamedTuple

from prestress_wb.core.analysis import analyse
from prestress_wb.core.design.layout.automatic import Conflict, design_layout
from prestress_wb.core.model import Model
from tests.core.design.brute_force import FAMILIES, anchors_have_room, exists, failing, fewest_strands


class Verdict(NamedTuple):
    model: Model
    strands: int | None
    brute: int | None
    """The brute-force search's fewest, if it found as few as ours."""
    faults: list
    seconds: float


def judge(model, *, brute=True):
    started = time.process_time()
    layout = design_layout(model)
    seconds = time.process_time() - started
    brute = brute and len(model.beam.spans) == 1
    if isinstance(layout, Conflict):
        return Verdict(model, None, _any_layout(model) if brute else None, [], seconds)
    template, notes = model.tendons[0], " ".join(layout.notes)
    families = FAMILIES[:2] if "cracked" in notes else FAMILIES
    tendons, anchored = layout.model.tendons, "anchors" not in notes
    faults = [check.id for check in failing(analyse(replace(model, tendons=tendons)), families)]
    # The layout does not look at the user's own layers of bars; it reports those that it crowds.
    faults = [id for id in faults if id != "layout.layer_fit"]
    if sum(tendon.strand_count for tendon in tendons) != layout.strands:
        faults.append("miscounted")
    if not template.pretensioned:
        faults += ["unit too large"] * any(tendon.strands > template.strands for tendon in tendons)
        plates = failing(layout.results, ("anchorage.edge_distance", "anchorage.spacing"))
        faults += ["anchors"] * (anchored and (bool(plates) or not anchors_have_room(layout.model)))
    fewest = fewest_strands(model, layout.strands, anchored=anchored, families=families) if brute else None
    return Verdict(model, layout.strands, fewest, faults, seconds)


def beaten(verdict):
    """Whether brute force saves more than one strand and more than 2 %, or finds what we did not."""
    if verdict.brute is None:
        return False
    return verdict.strands is None or verdict.strands - verdict.brute > max(1, 0.02 * verdict.strands)


def _any_layout(model):
    return next((strands for strands in range(4, 61, 4) if exists(model, strands, True, FAMILIES[:2])), None)
