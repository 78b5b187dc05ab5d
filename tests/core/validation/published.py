"""Published examples"""

import numpy as np

from prestress_wb.core.analysis import analyse
from prestress_wb.core.codes.bpel.time_laws import relaxation
from prestress_wb.core.design.room import Room
from prestress_wb.core.design.sizing import guessed
from prestress_wb.core.mechanics.laws import Block, Cracking, ParabolaRectangle, SteelLaw
from prestress_wb.core.mechanics.section_solver import Pivots
from prestress_wb.core.model import Courtot, Parabolas, Rectangle
from tests.core.beams import at, lossless, plain, worked_example
from tests.core.test_section_solver import cross_section
from tests.core.test_structure import FIXED, constant_force
from tests.core.validation.case import Figure, figures, source


@source("BPEL course, model-worked")
def worked_beam():
    """A 10 m post-tensioned beam of 170 × 330 mm from a BPEL course, at mid-span. The course's figures hold
    errors, so these are model-worked from its data."""
    results = analyse(worked_example())
    sections, prestress, losses = results.member.sections, results.prestress, results.prestress.losses
    transfer, rare = results.situations["transfer"], results.situations["rare"]
    last = rare.cases.index("P2 after all losses, greatest moment")
    for name, expected, values in (
        ("Net area (mm²)", 53586.7, sections.net.area),
        ("Net inertia (10⁶ mm⁴)", 474.059, sections.net.inertia / 1e6),
        ("Homogenised inertia (10⁶ mm⁴)", 495.867, sections.homogenised.inertia / 1e6),
        ("Friction (MPa)", 15.328, losses["Friction"][0]),
        ("Anchor set (MPa)", 53.714, losses["Anchor set"][0]),
        ("Elastic shortening (MPa)", 19.508, losses["Elastic shortening"][0]),
        ("Shrinkage (MPa)", 60.438, losses["Shrinkage"][0]),
        ("Creep (MPa)", 133.472, losses["Creep"][0]),
        ("5/6 of the relaxation (MPa)", 52.192 * 5 / 6, losses["Relaxation"][0]),
        ("Final stress (MPa)", 989.846, prestress.final[0]),
        ("P1 at transfer (kN)", 393.587, transfer.force[0] / 1e3),
        ("P2 after all losses (kN)", 278.126, rare.force[last] / 1e3),
        ("Top at transfer (MPa)", -2.709, transfer.fibres(1)[0][0]),
        ("Soffit at transfer (MPa)", 18.078, transfer.fibres(1)[1][0]),
        ("Top, rare (MPa)", 12.143, rare.fibres(1)[0][last]),
        ("Soffit, rare (MPa)", -1.704, rare.fibres(1)[1][last]),
    ):
        yield Figure(name, expected, at(results, values, 5000), 2e-3)
    for law, bars, moment in (("flat", 462, 118.214), ("rising", 0, 91.881), ("fifth power", 462, 118.631)):
        results = analyse(worked_example(bars, tendon_law=law, concrete_law="block"))
        name = f"Ultimate moment, {law} law, {bars} mm² of bars (kN·m)"
        yield Figure(name, moment, at(results, results.bending.sagging, 5000) / 1e6, 2e-3)


@source("BPEL course")
def sizing():
    """The same beam, sized with the course's first guesses."""
    found = guessed(Room(worked_example(strength_law="logarithmic")), distance=50)
    formulas = found.formulas
    forces = formulas.subcritical_force, formulas.sagging_force, formulas.economic_force, found.jacking_force
    names = "Sub-critical force", "Over-critical force", "Economic force", "Jacking force"
    yield from figures(
        [f"{name} (kN)" for name in names], (199.963, 279.430, 559.598, 410.926), np.divide(forces, 1e3)
    )
    yield Figure("Steel area (mm²)", 312.3, found.steel_area)


@source("Code_Aster SSNL143")
def relaxation_with_time():
    """A bar of 20 mm held at 0.75 of its strength, under BPEL's law."""
    published = {5: 421855.77, 100: 419991.60, 500: 418530.71, 1000: 417754.48, 4000: 415865.26}
    for hours, force in published.items():
        lost = relaxation(1350, 1800, 2.5, hours - 1) * np.pi * 100
        yield Figure(f"Force lost at {hours} h (N)", 1350 * np.pi * 100 - force, lost, 1e-4)


@source("Gilbert et al., 11.1")
def secondary_moments():
    """Spans of 20 and 18 m and an overhang of 8 m, under a constant 1800 kN. From Gilbert, Mickleborough
    and Ranzi, *Design of Prestressed Concrete to AS3600-2009*; second-hand, as quoted by pycba."""
    heights = {0: 100, 10: -350, 20: 350, 24.5: 0, 29: -350, 33.5: 0, 38: 350, 42: 200, 46: 50}
    path = Parabolas(points=[(1000 * x, 0, 450 + e) for x, e in heights.items()])
    model = plain((20000, 18000), 400, 900, beam={"overhangs": (0, 8000)}, tendons=[lossless(path)])
    results = analyse(model)
    effects = constant_force(results)
    for x, moment in ((10, -547), (20, 796), (38, 630)):
        ours = at(results, effects.whole.total.moment, 1000 * x) / 1e6
        yield Figure(f"Resultant moment at {x} m (kN·m)", moment, ours)
    ours = at(results, effects.secondary.total.moment, 20000) / 1e6
    yield Figure("Secondary moment at 20 m (kN·m)", 166, ours, 2e-3)


@source("Gilbert et al., 6.1 to 6.3")
def ultimate_moments():
    """A rectangle of 350 × 750 mm under the book's laws; second-hand, as quoted by concreteproperties. The
    tendon's curve is taken as two straight lines, hence the wider tolerance."""
    decompression = 1200e3 * (1 / (350 * 750) + 275**2 / (350 * 750**3 / 12)) / 32750
    tendon = 100, 1000, SteelLaw(((1770 / 195000, 1770), (0.035, 1910))), 1200 / 195000 + decompression
    for name, bars, published in (
        ("No bars", [], (197, 1036)),
        ("Bottom bars", [(60, 1350)], (264, 1353)),
        ("Top and bottom bars", [(60, 1350), (690, 900)], (225, 1422)),
    ):
        rows = [(z, area, SteelLaw.elastic_plastic(200000, 500)) for z, area in bars]
        block = Block(34.0, 0.77, ParabolaRectangle(34))
        section = cross_section(Rectangle(width=350, height=750), block, tendon, *rows)
        state = section.ultimate(Pivots(1.0, 0.003, 0.002))
        names = f"{name}: neutral axis (mm)", f"{name}: moment (kN·m)"
        yield from figures(names, published, (state.depth[0, 0], state.moment[0, 0] / 1e6), 0.02)


@source("Gilbert et al., 5.7")
def cracked_section():
    """A rectangle of 200 × 750 mm under 400 kN·m, less the concrete that its compressed bars displace.
    Second-hand, as quoted by concreteproperties."""
    steel = SteelLaw.elastic(200000)
    rows = (700, 500 * (1 - 30 / 200), steel), (50, 1000, steel), (175, 750, steel, 0.006)
    section = cross_section(Rectangle(width=200, height=750), Cracking(30000), *rows)
    strain, curvature = section.equilibrium(np.zeros(1), np.array([400e6]))
    ours = [750 + strain / curvature, 30000 * (strain + 750 * curvature)]
    ours += [row.stress(strain, curvature) for row in section.steel]
    names = "Neutral axis (mm)", "Concrete (MPa)", "Top bars (MPa)", "Bottom bars (MPa)", "Tendon (MPa)"
    return figures(names, (508.1, 18.0, -108.1, 45.6, 1216.0), ours, 3e-3)


@source("Courtot, model-worked")
def fixed_end_moments():
    """M / (H d) under a constant force, for the layouts of P. Courtot, *Bulletin technique de la Suisse
    romande* 89 (1963). The figures are model-worked, by exact integrals of the equivalent loads; the paper
    keeps first-order terms."""
    for layout, share, r, q, expected in (
        ("Standard", 0.5, 0.1, 1, 0.633333),
        ("Standard", 0.6, 0.15, 1, 0.385657),
        ("Standard", 0.45, 0.2, 1, 0.782667),
        ("Sloping anchorage", 0.5, 0.1, 1, 0.636898),
        ("Sloping anchorage", 0.6, 0.15, 1, 0.388653),
        ("Straight bottom", 0.5, 0.1, 0.6, 0.78),
        ("Straight bottom", 0.6, 0.15, 0.6, 0.590748),
    ):
        sloping = layout == "Sloping anchorage"
        other = 500 * ((1 - share) / share) ** 2 / (1 - r if sloping else 1)
        path = Courtot(heights=(650, 150, 150 + other), r=r, q=q, anchorages="end" if sloping else "none")
        results = analyse(plain(beam={"supports": (FIXED, FIXED)}, tendons=[lossless(path)]))
        ours = constant_force(results).whole.total.moment[0] / (1800e3 * 500)
        yield Figure(f"{layout}, λ = {share}, R = {r}, Q = {q}", expected, ours, 1e-5)
