"""What takes a saved object from one schema to the next, where gaining properties is not enough.

The numbers are those of the schema that is left, so they never follow the model's defaults.
"""

from __future__ import annotations

import math

from prestress_wb.document.properties import Object, bound_paths


def keep_share(traffic: Object) -> None:
    """Schema 1 always held a share, and a 1 that was typed cannot be told from the default."""
    traffic.Proxy.declare(traffic)
    traffic.ShareGiven = True


def free_usual_relaxation(tendon: Object) -> None:
    """Schema 1 gave every steel 2.5 %, which is too little in Eurocode classes 1 and 3."""
    tendon.Proxy.declare(tendon)
    tendon.RelaxationGiven = not _was_left_at(tendon, "Relaxation", 2.5)


def mend_heat_loss(beam: Object) -> None:
    """Schema 1 gave Eurocode 2 the factor of BPEL."""
    if _was_left_at(beam, "Ec2HeatLoss", 0.9):
        beam.Ec2HeatLoss = 0.5


def _was_left_at(obj: Object, name: str, default: float) -> bool:
    return math.isclose(getattr(obj, name, math.nan), default) and not bound_paths(obj, name)
