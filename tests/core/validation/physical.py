"""A physical test"""

from prestress_wb.core.collapse.loading import load_to_failure
from tests.core.beams import at
from tests.core.validation.beam_files import figure, model_of, results_of
from tests.core.validation.case import source


@source("Sigrist and Marti, T6")
def girder_tested_to_failure():
    """A grouted I girder with a span of 9.6 m and a cantilever, with its mean strengths and factors of 1.
    Girder T6 of Sigrist and Marti's tests at ETH Zurich (1993); second-hand, from a study that recalculates
    it (PascalGitz/vertiefungsmodul_2 on GitHub). The moment is that of the measured 512 kN at 3 m and of the
    cantilever's weight. One test says nothing of scatter, so the tolerance is only that of rounding."""
    why = """Our bars cannot harden, and the test's rose from 500 to 630 MPa. The load is on the safe side,
    but the mode is wrong: we predict crushing, and the strands broke."""
    peak = load_to_failure(model_of("test-sigrist-t6")).peak
    yield figure("Peak load over the measured one", 1, peak, missed=why)
    results = results_of("test-sigrist-t6")
    why = "The design laws of the bars and the strands are flat after yield. Ours is on the safe side."
    yield figure("Hogging resistance (kN·m)", 1580, at(results, results.bending.hogging, 0) / 1e6, missed=why)
