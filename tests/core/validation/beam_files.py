"""Published examples, as whole beams"""

from pathlib import Path

import numpy as np

from prestress_wb.core.analysis import analyse
from prestress_wb.exchange.beam_file import read_beam_file
from tests.core.beams import at
from tests.core.validation.case import Figure, source

FOLDER = Path(__file__).with_name("beams")
ROUNDING = 5e-3
INTRODUCTION = f"""Each case analyses a beam file of `tests/core/validation/beams`. The tolerance is
{100 * ROUNDING:g} %, as sources round their inputs and print as few as three digits, unless the case gives a
reason for another. A second-hand figure was read in the tests of a program that quotes it, not in the
original."""


def model_of(name):
    return read_beam_file(FOLDER / f"{name}.toml")


def results_of(name):
    return analyse(model_of(name))


def figure(case, expected, ours, tolerance=ROUNDING, missed=""):
    return Figure(case, expected, float(ours), tolerance, missed)


def force(results, stress, x):
    """Of all the tendons, in kN, just before x."""
    areas = np.array([tendon.steel_area for tendon in results.model.tendons])
    return areas @ at(results, stress, x, side=-1) / 1e3


def demand(results, id):
    check = results.check(id)
    return check.along(check.demand.result)[check.telling_station]


def limit(results, id):
    check = results.check(id)
    return check.along(check.limit.result)[check.telling_station]


@source("SOFiSTiK DCE-EN17, 18")
def prestress_and_its_losses():
    """A 20 m square of 1000 mm under 3653 kN, to Eurocode 2. From SOFiSTiK's benchmarks DCE-EN17 and
    DCE-EN18; second-hand, from the tests of XC."""
    results = results_of("sofistik-dce-en17-18")
    moment = at(results, results.moments["primary_initial"], 10000) / 1e6
    yield figure("Moment of the prestress (kN·m)", -1435.91, moment)
    yield figure("Soffit at transfer (MPa)", 4.82, demand(results, "stress.transfer.compression"))
    yield figure("Highest jacking stress (MPa)", 1368, limit(results, "layout.jacking_stress"))
    yield figure("Highest initial stress (MPa)", 1292, limit(results, "layout.initial_stress"))
    lost = force(results, results.prestress.initial - results.prestress.final, 10000)
    why = """The benchmark divides the creep coefficient by 1.05, and takes the stress at the soffit instead
    of at the tendon. The two nearly cancel; our loss is the smaller."""
    yield figure("Loss by creep and shrinkage (kN)", 195.11, lost, missed=why)


@source("SOFiSTiK DCE-EN10")
def shear_between_web_and_flange():
    """A 10 m tee under 155 kN/m. From SOFiSTiK's benchmark DCE-EN10; second-hand, from the tests of XC."""
    results = results_of("sofistik-dce-en10-flange")
    why = """We take the peak shear over a lever arm of 0.9 d, where the benchmark takes the mean shear of
    the first metre over 0.967 d. Ours is on the safe side."""
    yield figure("Shear stress (MPa)", 2.72, demand(results, "shear.flange_struts"), missed=why)
    why = """The higher stress, and struts at cot θ = 1.25 where the benchmark flattens them to 1.62. Ours is
    on the safe side."""
    yield figure("Ties (mm²/m)", 579, 1e3 * demand(results, "shear.flange_ties"), missed=why)


@source("ECP 6.3, by XC")
def shear_without_links():
    """A rectangle of 100 × 200 mm under 5 MPa. Example 6.3 of the European Concrete Platform's *Eurocode 2
    Worked Examples*; second-hand, as the tests of XC recompute it. Our strand leaves 5.1 MPa, which adds
    0.7 %, hence the tolerance. The tests also hold that 43 kN needs no links and that 45 kN does."""
    results = results_of("ecp-6-3-shear-below")
    (step,) = (step for step in results.check("shear.stirrups").steps if step.symbol == "VRd_c")
    yield figure("VRd,c (kN)", 43.96, at(results, step.result, 0).min() / 1e3, 0.01)


@source("ECP 6.4, by XC")
def shear_with_links():
    """A rectangle of 150 × 600 mm, loaded to the resistance that its links give it, must need those links.
    Example 6.4 of the same book; second-hand, as the tests of XC recompute it."""
    for name, case in (("ecp-6-4a-links", "C30, 382.9 kN"), ("ecp-6-4b-links", "C60, 562.6 kN")):
        yield figure(f"{case}: links (mm²/m)", 1508, 1e3 * demand(results_of(name), "shear.stirrups"))


@source("ECP 7.3")
def crack_width_of_a_beam():
    """A rectangle of 400 × 600 mm under 300 kN·m. Example 7.3 of the same book; second-hand, from the tests
    of XC."""
    width = demand(results_of("ecp-7-3-crack"), "crack.quasi_permanent.width")
    why = "The book's load is short-term (kt = 0.6, n = 15) and ours lasts (kt = 0.4): the safe side."
    yield figure("Crack width (mm)", 0.184, width, missed=why)


@source("XC, on ECP 7.5")
def crack_widths_of_a_slab():
    """A strip of 1000 × 500 mm under 600 kN·m. The sections are those of example 7.5 of the same book, but
    the figures are not the book's: they come from a fibre model in the tests of XC."""
    why = """XC takes tension stiffening from its concrete's law, where we follow 7.3.4 of EN 1992-1-1. Ours
    are on the safe side."""
    for bars, published in ((10, 0.3188), (13, 0.2287), (21, 0.1242)):
        width = demand(results_of(f"ecp-7-5-crack-{bars}"), "crack.quasi_permanent.width")
        yield figure(f"Width with {bars} bars of 26 mm (mm)", published, width, missed=why)


@source("NBR6118-ts")
def losses_when_jacked_at_both_ends():
    """Three parabolic tendons in a 15 m rectangle. The figures are not a book's: they are those that the
    tests of the library NBR6118-ts expect."""
    results = results_of("nbr-15m-both-ends")
    prestress = results.prestress
    for stage, stress, published in (
        ("friction", prestress.friction, {7500: 2399.636}),
        ("anchor set", prestress.anchor_set, {0: 2167.98, 3000: 2207.08, 7500: 2267.06}),
        ("shortening", prestress.initial, {0: 2156.1, 3000: 2190.4, 7500: 2241.8}),
    ):
        for x, expected in published.items():
            yield figure(f"After {stage}, at {x / 1000:g} m (kN)", expected, force(results, stress, x))


@source("Code_Aster SSNP108")
def release_of_a_centred_tendon():
    """200 kN released into a section of 2000 × 600 mm. From the command file of Code_Aster's test SSNP108."""
    results = results_of("aster-ssnp108")
    yield figure("Elastic loss (N)", 174.847, 1e3 * (200 - force(results, results.prestress.initial, 5000)))


@source("Code_Aster SSNV137")
def release_of_a_tendon_off_both_axes():
    """1000 kN released into a square of 400 mm, which bends sideways too. From the command file of
    Code_Aster's test SSNV137; the section and the eccentricities were inferred from its displacements."""
    results = results_of("aster-ssnv137-bpel")
    yield figure("Force after release (kN)", 795.58, force(results, results.prestress.initial, 1500))


@source("Code_Aster ZZZZ111")
def friction_round_a_half_circle():
    """A radius of 10 m, jacked at both ends, after anchor set. From the command file of Code_Aster's test
    ZZZZ111, with its lump-sum losses and relaxation added back. Our path has 64 straight pieces, and each
    kink takes a hundredth of the force, hence the tolerance."""
    results = results_of("aster-zzzz111")
    for angle, x, expected in ((45, 2928.932, 166.95), (90, 10000, 139.36)):
        yield figure(
            f"Force at {angle}° (kN)", expected, force(results, results.prestress.anchor_set, x), 0.01
        )


@source("Code_Aster SSNV229")
def friction_round_a_ring():
    """A radius of 20.5 m, unrolled, with its curvature put into the wobble; after anchor set. From the
    command file of Code_Aster's test SSNV229."""
    results = results_of("aster-ssnv229")
    stress = results.prestress.anchor_set
    why = """Over the length of the set we mirror the friction curve, where the source reverses its exponent.
    With friction this strong, that leaves us less force at the anchor."""
    yield figure("Force at the anchor (kN)", 9537, force(results, stress, 0), missed=why)
    yield figure("Force at 9.2 m (kN)", 10436, force(results, stress, 9200))
    yield figure("Force half-way round (kN)", 6273, force(results, stress, 64402.5))


@source("SETRA PSIDP.EL")
def road_traffic_on_four_spans():
    """System A of Fascicule 61 on two lanes. From SETRA's model calculation note PSIDP.EL, version 84-1
    (1985); second-hand, from the tests of PSIDA. Our moments are multiplied by the note's own factors for
    transverse distribution and skew, and 1 t is 10 kN."""
    results = results_of("setra-psidp-traffic-a")
    for support, expected in ((2, 137.7), (3, 137.8)):
        yield figure(
            f"Reaction {support} (t)", expected, results.reactions["variable_max"][support - 1] / 1e4
        )
    end_span = 1.018 * 0.963
    inner_span = 1.011 * 0.975
    for case, expected, name, x, factor in (
        ("Moment at 0.4 of span 1", 198.1, "variable_max", 5400, end_span),
        ("Moment in the middle of span 2", 219.5, "variable_max", 22305, inner_span),
        ("Moment at support 3", -221.8, "variable_min", 31110, inner_span),
    ):
        yield figure(f"{case} (t·m)", expected, factor * at(results, results.moments[name], x) / 1e7)


@source("Sétra CHAMOA-PSIDA")
def weight_and_gradient_on_four_spans():
    """A rectangle with the deck's depth and inertia. From chapter 4 of Sétra's guide to CHAMOA-PSIDA (2012);
    second-hand, from the tests of PSIDA."""
    results = results_of("chamoa-gradient")
    for x, expected in ((3500, 1285.5), (10000, -3514.9), (25000, -4507.4)):
        ours = at(results, results.moments["permanent"], x) / 1e6
        yield figure(f"Self-weight, at {x / 1000:g} m (kN·m)", expected, ours)
    ours = at(results, results.moments["variable_max"], 10000) / 1e6
    yield figure("Gradient of 12 K, at 10 m (kN·m)", 2819.9, ours)


@source("JRC EUR 25193")
def composite_girder():
    """From chapter 6 of the Joint Research Centre's *Bridge Design to Eurocodes: Worked Examples*, EUR 25193
    EN (2012); second-hand, from the tests of PSIDA. These give the slab's area but not its haunched outline,
    so its centroid is an estimate: 20 mm on it is 1 % on the moment, hence that tolerance."""
    moment = limit(results_of("jrc-composite-plastic"), "bending.sagging") / 1e6
    yield figure("Section B: plastic moment (kN·m)", 79600, moment, 0.01)
    shear = limit(results_of("jrc-composite-web"), "shear.web_buckling") / 1e3
    yield figure("Section A: web buckling (kN)", 8140, shear)
