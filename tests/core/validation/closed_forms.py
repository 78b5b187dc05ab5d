"""Closed forms"""

import numpy as np

from prestress_wb.core.analysis import analyse
from prestress_wb.core.collapse.loading import load_to_failure
from prestress_wb.core.design.partial.study import study
from prestress_wb.core.mechanics.effects import MOMENT, SHEAR
from prestress_wb.core.model import Concrete, Load
from tests.core import test_pretension as strands
from tests.core.beams import at, lossless, parabola, plain, pre_tensioned, straight
from tests.core.collapse import test_closed_forms as collapse
from tests.core.collapse.girders import girder, plastic_moment, short_girder
from tests.core.design import test_partial_prestress as partial
from tests.core.test_friction import MODULUS, stressed
from tests.core.test_structure import FIXED, PINNED, RIGIDITY, constant_force
from tests.core.test_traffic import envelope
from tests.core.validation.case import Figure, source


@source("Beam theory")
def beams():
    """A 20 m rectangle of 400 × 1100 mm."""
    results = analyse(plain(beam={"supports": (FIXED, PINNED)}, concrete=Concrete(fck=40)))
    effects = results.actions.permanent_at().total
    yield Figure("Propped cantilever, -wL²/8 (kN·m)", -11 * 20**2 / 8, effects.moment[0] / 1e6)
    sag = at(results, effects.deflection, 10000)
    yield Figure("Its sag at mid-span, wL⁴/192EI (mm)", 11 * 20000**4 / (192 * RIGIDITY), sag)
    results = analyse(plain(tendons=[lossless(parabola(20000, 550, 150))]))
    camber = -at(results, constant_force(results).secondary.total.deflection, 10000)
    expected = 5 * 1800e3 * 400 * 20000**2 / (48 * RIGIDITY)
    yield Figure("Camber of a parabola, 5PeL²/48EI (mm)", expected, camber)


@source("Model-worked")
def losses():
    """Tendons jacked to 1400 MPa, and four strands in a 10 m rectangle of 300 × 600 mm under BPEL."""
    friction = stressed(parabola(20000, 500, 200), wobble=0)[1][-1]
    yield Figure("Far end of a parabola (MPa)", 1400 * np.exp(-0.18 * 2 * np.arctan(0.06)), friction)
    seated = stressed(straight(12000, 300), friction=0, wobble=0)[2][0]
    yield Figure("Anchor set with no friction, gEp/L (MPa)", 6 * MODULUS / 12000, 1400 - seated)
    results = analyse(pre_tensioned())
    released = at(results, results.prestress.initial[0], 5000)
    yield Figure("Strands after release (MPa)", strands.INITIAL, released)


@source("Influence lines")
def moving_loads():
    """On one span of 30 m, or two."""
    _, found = envelope((30000,), axles=(300e3, 300e3), spacings=(1200,))
    yield Figure("Two axles: moment (kN·m)", 600 * 14.7**2 / 30, found[MOMENT, 0, MOMENT].max() / 1e6)
    yield Figure("Two axles: shear (kN)", 300 * (1 + 28.8 / 30), found[SHEAR, 0, SHEAR].max() / 1e3)
    results, found = envelope((30000,), system="LM1")
    ours = at(results, found[MOMENT, 0, MOMENT], 15000) / 1e6
    yield Figure("Load model 1, mid-span (kN·m)", 300 * (7.5 + 6.9) + 27 * 30**2 / 8, ours)
    results, found = envelope((30000, 30000), system="A", lane_width=3500)
    ours = at(results, found[MOMENT, 1, MOMENT], 30000) / 1e6
    yield Figure("System A, inner support (kN·m)", -3.5 * (2.3 + 360 / 72) * 30**2 / 8, ours)


@source("Model-worked")
def partial_prestress():
    """The two ends of the study of a rectangle of 400 × 1000 mm under 700 kN·m."""
    found, block = study(partial.rectangle()), 0.85 * 30 * partial.WIDTH
    bars = block * (950 - np.sqrt(950**2 - 2 * 1.8 * partial.MOMENT / block)) / 460
    yield Figure("No prestress: bars (mm²)", bars, found.bar_area[0])
    tendons = partial.MOMENT / (380 + partial.HEIGHT / 6) / 900
    yield Figure("Full prestress: tendons (mm²)", tendons, found.tendon_area[-1])


@source("Virtual work")
def collapse_in_the_elastic_range():
    """The first step of the analysis to failure of a 30 m girder, or of a 20 m concrete beam."""
    yield Figure("Gain of a straight external tendon (N per kN)", *collapse.straight_gain(), 0.002)
    yield Figure("Gain of an unbonded parabola (N per kN/m)", *collapse.unbonded_gain(), 0.005)
    yield Figure("Second-order sag with no deviator (mm per kN)", *collapse.amplified_sag(), 0.003)


@source("Plastic mechanisms")
def collapse_loads():
    """Steel-concrete girders with no hardening."""
    model = short_girder(loads=[Load(case="variable", point=1e3, at=3750)], fu=240)
    expected = 4 * plastic_moment(model) / 7500 / 1e3
    yield Figure("7.5 m span, central load (kN)", expected, load_to_failure(model).peak, 0.01)
    model = girder((30000, 30000), fu=240, bars=collapse.BARS, loads=collapse.UNIFORM)
    sagging, hogging = plastic_moment(model), plastic_moment(model, -1)
    expected = 2 * (np.sqrt(sagging) + np.sqrt(sagging + hogging)) ** 2 / 30000**2
    yield Figure("Two 30 m spans, uniform load (kN/m)", expected, load_to_failure(model).peak, 0.01)
