"""What the user said, as frozen records in N, mm, MPa and days."""

from prestress_wb.core.model.bars import Bars
from prestress_wb.core.model.beam import Beam, Support
from prestress_wb.core.model.collapse import Collapse
from prestress_wb.core.model.composite import Composite, CompositeRules, Slab, SteelGirder, Stiffeners
from prestress_wb.core.model.concrete import Concrete, Topping
from prestress_wb.core.model.geometry import EndBlock, Segment
from prestress_wb.core.model.handling import Handling
from prestress_wb.core.model.hardware import Anchor, Deviator
from prestress_wb.core.model.loads import Load, Traffic
from prestress_wb.core.model.model import Analysis, Model
from prestress_wb.core.model.paths import Courtot, Parabolas, Polyline
from prestress_wb.core.model.pretension import Bed, StrandRow
from prestress_wb.core.model.project import Project
from prestress_wb.core.model.reinforcement import BarGroup, Detailing
from prestress_wb.core.model.shapes import Box, IShape, Polygon, Rectangle, Tee
from prestress_wb.core.model.tendon import Tendon
from prestress_wb.core.model.waiver import Waiver

__all__ = [
    "Analysis",
    "Anchor",
    "BarGroup",
    "Bars",
    "Beam",
    "Bed",
    "Box",
    "Collapse",
    "Composite",
    "CompositeRules",
    "Concrete",
    "Courtot",
    "Detailing",
    "Deviator",
    "EndBlock",
    "Handling",
    "IShape",
    "Load",
    "Model",
    "Parabolas",
    "Polygon",
    "Polyline",
    "Project",
    "Rectangle",
    "Segment",
    "Slab",
    "SteelGirder",
    "Stiffeners",
    "StrandRow",
    "Support",
    "Tee",
    "Tendon",
    "Topping",
    "Traffic",
    "Waiver",
]
