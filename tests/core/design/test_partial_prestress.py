from dataclasses import replace

import numpy as np
import pytest

from prestress_wb.core.analysis import analyse
from prestress_wb.core.design.partial.design import PartialPrestress
from prestress_wb.core.design.partial.section import PartialSection
from prestress_wb.core.design.partial.settings import PartialSettings
from prestress_wb.core.design.partial.study import study
from prestress_wb.core.errors import InputError
from prestress_wb.core.mechanics.profile import Profile
from prestress_wb.core.model import Beam, Load, Polygon, Support, Tee, Topping
from tests.core.beams import at, lossless, plain, post_tensioned, straight
from tests.core.design.random_beams import placeholder

WIDTH, HEIGHT, MOMENT, SETTINGS = 400, 1000, 7e8, PartialSettings(fyk=460)


def rectangle(**changes):
    """With 1500 MPa proof stress, 900 left after losses, and bars of 460."""
    profile = Profile.of_edges(plain(width=WIDTH, height=HEIGHT).section.section().edges[None])
    return replace(PartialSection(profile, MOMENT, 0.6 * MOMENT, 120, 50, 900, 1500, 30, SETTINGS), **changes)


def test_at_zero_it_is_reinforced_concrete():
    found = study(rectangle())
    depth, block = HEIGHT - 50, 0.85 * 30 * WIDTH
    bars = block * (depth - np.sqrt(depth**2 - 2 * 1.8 * MOMENT / block)) / 460
    share = 10 * bars / (WIDTH * depth)
    axis = (np.sqrt(share**2 + 2 * share) - share) * depth
    arm = depth - axis / 3
    assert (found.tendon_area[0], found.bar_area[0], found.safety[0]) == pytest.approx((0, bars, 1.8))
    assert found.stresses.bars[0] == pytest.approx(MOMENT / (bars * arm), rel=1e-5)
    assert found.stresses.concrete[0] == pytest.approx(2 * MOMENT / (WIDTH * axis * arm), rel=1e-5)


def test_at_one_the_face_is_just_decompressed():
    found, force = study(rectangle()), MOMENT / (380 + HEIGHT / 6)
    assert found.tendon_area[-1] == pytest.approx(force / 900)
    # The stress runs from nothing at the soffit to twice the mean at the top; bonded steel takes a little.
    top = 2 * force / (WIDTH * HEIGHT)
    plain_concrete = rectangle(bonded=False).stresses(found.tendon_area[-1:], np.zeros(1), MOMENT)
    assert (plain_concrete.bars[0], plain_concrete.concrete[0]) == pytest.approx(
        (-10 * top * 50 / HEIGHT, top), rel=1e-4
    )
    assert found.stresses.concrete[-1] == pytest.approx(top, rel=0.01)
    assert found.stresses.bars[-1] < 0
    assert found.bar_area[-1] == pytest.approx(0.0025 * WIDTH * HEIGHT)


def test_allowed_tension_lowers_the_force():
    section = rectangle(settings=replace(SETTINGS, allowed_tension=2))
    assert section.force_for(1.0) == pytest.approx((MOMENT - 2 * WIDTH * HEIGHT**2 / 6) / (380 + HEIGHT / 6))


def test_the_papers_trends():
    found = study(rectangle())
    stresses, least = found.stresses, round(100 * found.least_steel)
    # The paper's section is lost. As there, the least steel is at a medium degree: where the minimum bars
    # and the tendons just give the safety.
    pull = found.tendon_area[least] * 1500, 1000 * 460
    half_block = sum(pull) / (2 * 0.85 * 30 * WIDTH)
    assert pull[0] * (880 - half_block) + pull[1] * (950 - half_block) == pytest.approx(
        1.8 * MOMENT, rel=0.02
    )
    assert 0.4 < found.least_steel < 0.8
    assert found.safety[: least - 1] == pytest.approx(1.8)
    assert (np.diff(found.safety[least + 1 :]) > 0).all()
    assert found.safety[-1] > 2.3
    assert (stresses.bars[70:] < 0.6 * stresses.bars[0]).all()
    sensitivity = found.weak_force.bars - stresses.bars
    assert abs(int(sensitivity.argmax()) - least) <= 10
    assert (found.heavy_moment.bars > stresses.bars).all()
    # Under permanent load alone the section stays closed once κ passes Mg / Mq.
    resting = stresses.bars - found.ranges[0.5].bars
    assert (resting[:45] > 0).all()
    assert (resting[51:] < 0).all()


def test_prices_move_the_least_cost():
    dear, cheap = (study(rectangle(settings=replace(SETTINGS, tendon_price=price))) for price in (15, 1.5))
    assert (dear.least_cost, cheap.least_cost) == (0, cheap.least_steel)


def test_the_cracked_section_agrees_with_concreteproperties():
    from concreteproperties import stress_strain_profile as laws
    from concreteproperties.material import Concrete, SteelBar, SteelStrand
    from concreteproperties.pre import add_bar
    from concreteproperties.prestressed_section import PrestressedSection
    from sectionproperties.pre.library import rectangular_section

    tendon, bars = 750.0, 1500.0
    block = laws.RectangularStressBlock(30, 0.85, 0.8, 0.003)
    concrete = Concrete("concrete", 0, laws.ConcreteLinearNoTension(2e4), "grey", block, 0.0)
    bar = SteelBar("bar", 0, laws.SteelElasticPlastic(460, 2e5, 0.05), "black")
    strand = SteelStrand("strand", 0, laws.StrandHardening(1500, 2e5, 0.035, 1700), "red", 900)
    shape = rectangular_section(HEIGHT, WIDTH, concrete).shift_section(-WIDTH / 2)
    peer = PrestressedSection(add_bar(add_bar(shape, bars, bar, 0, 50), tendon, strand, 0, 120))
    cracked = peer.calculate_cracked_stress(peer.calculate_cracked_properties(m_ext=MOMENT))
    ours = rectangle().stresses(np.array([tendon]), np.array([bars]), MOMENT)
    assert ours.bars[0] == pytest.approx(-cracked.lumped_reinforcement_stresses[0], rel=2e-3)
    assert ours.tendons[0] == pytest.approx(-cracked.strand_stresses[0] - 900, rel=2e-3)
    assert ours.concrete[0] == pytest.approx(max(map(np.max, cracked.concrete_stresses)), rel=2e-3)


def test_the_degree_along_a_beam():
    tendon = lossless(straight(20000, 300), 1500e3, kind="unbonded")
    results = analyse(plain(tendons=[tendon], loads=[Load(uniform=10), Load(case="variable", uniform=6)]))
    for x in (5000, 10000):
        force = at(results, results.prestress.final[0], x) * tendon.steel_area
        expected = force * (250 + 1100 / 6) / (16 * x * (20000 - x) / 2)
        assert at(results, results.degree_of_prestress, x) == pytest.approx(expected)
    assert np.isnan(results.degree_of_prestress[0])
    assert np.nanmax(analyse(plain(loads=[Load(uniform=10)])).degree_of_prestress) == 0


@pytest.mark.parametrize("code", ["BPEL91", "EC2"])
def test_a_whole_beam_gets_the_degree_and_the_safety_asked_for(code):
    model = post_tensioned(
        code=code, tendons=[placeholder(strands=7)], loads=[Load(case="variable", uniform=16)]
    )
    designer = PartialPrestress(model)
    design = designer.design(0.6, PartialSettings())
    (face,), results = design.faces, analyse(design.model)
    assert 0.6 <= face.degree < 0.6 + 1.5 * face.degree / design.strands
    assert at(results, results.degree_of_prestress, 10000) == pytest.approx(face.degree, rel=0.04)
    assert face.for_shear == pytest.approx((16 + 11) * 10000 / 240)
    assert face.provided >= max(face.for_failure, face.minimum, face.for_shear)
    assert face.criteria[0].value >= 1.8
    assert not [
        check.id for check in results.checks if check.id.startswith("layout.") and check.status == "fail"
    ]
    assert not designer.design(0, PartialSettings()).model.tendons
    again = PartialPrestress(design.model).design(0.6, PartialSettings(bar_limit=1, closed_at_rest=True))
    assert again.model.bars == again.faces[0].layers
    assert (
        next(criterion.title for criterion in again.faces[0].criteria if not criterion.met)
        == "Stress in the bars"
    )


def test_a_hogging_section_is_a_sagging_one_turned_over():
    tee = Tee(height=900, web=400, top_width=1000, top_thickness=150, top_haunch=100)
    turned = Polygon(outline=[(y, 900 - z) for y, z in tee.section().rings[0]])
    faces = []
    for section, load in ((tee, 30), (turned, -30)):
        beam = Beam(
            spans=[8000], supports=[Support(kind="fixed"), Support(kind="free")], effective_flange=False
        )
        model = replace(
            plain(tendons=[placeholder(strands=4)], loads=[Load(uniform=load)]), beam=beam, section=section
        )
        faces.append(PartialPrestress(model).design(0, PartialSettings()).faces[0])
    assert [face.sense for face in faces] == [-1, 1]
    assert faces[0].for_failure == pytest.approx(faces[1].for_failure)
    assert faces[0].layers[0].z == pytest.approx(900 - faces[1].layers[0].z)
    assert faces[0].minimum == pytest.approx(0.0025 * 400 * 900 + 0.006 * 600 * 200)


def test_what_cannot_be_studied_is_refused():
    with pytest.raises(InputError, match="topping"):
        PartialPrestress(post_tensioned(topping=Topping(width=1000, thickness=150)))
    with pytest.raises(InputError, match="bend no section"):
        PartialPrestress(plain(tendons=[placeholder(strands=4)]))
    with pytest.raises(InputError, match="crush"):
        PartialPrestress(post_tensioned(loads=[Load(uniform=90)])).design(0.1, PartialSettings())
