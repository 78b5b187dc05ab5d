"""All the views in one DXF model space, full size, in mm, with no exaggeration.

The tendon elevation has the beam's own origin, so that its coordinates are the model's x and z.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from prestress_wb.exchange.drawings.contents import contents
from prestress_wb.exchange.drawings.figure import (
    TICK,
    Circle,
    Dimension,
    Fill,
    Item,
    Layer,
    Line,
    Point,
    Text,
    View,
    moved,
)
from prestress_wb.exchange.drawings.layout import finished
from prestress_wb.exchange.drawings.lettering import CAPITAL, SMALL
from prestress_wb.exchange.drawings.subject import Subject
from prestress_wb.exchange.drawings.title_block import title_view
from prestress_wb.exchange.files import replacing
from prestress_wb.exchange.libraries import require

_GAP = 15.0
_STYLES = {False: "PRESTRESS", True: "PRESTRESS-BOLD"}


def write_dxf(subject: Subject, path: Path) -> None:
    ezdxf = require("ezdxf", "DXF files")
    subject = replace(subject, full_size=True)
    document = ezdxf.new("R2010", units=4)
    document.header["$MEASUREMENT"] = 1
    document.header["$LTSCALE"] = subject.scale
    for bold, name in _STYLES.items():
        document.styles.add(name, font="arialbd.ttf" if bold else "arial.ttf")
    space, reach = document.modelspace(), subject.model.beam.end - subject.model.beam.start
    for view, shift in _placed(subject):
        scale = view.scale or subject.scale / subject.zoom
        for item in view.items:
            _add(space, moved(item, shift, scale), scale)
    document.set_modelspace_vport(reach, (reach / 2, 0))
    with replacing(path) as scratch:
        document.saveas(scratch)


def _placed(subject: Subject) -> Iterator[tuple[View, Point]]:
    """Views of the whole length lie one under another, at their true x; the others fill rows between."""
    rows, gap = [[title_view(subject)]], _GAP * subject.scale
    for chapter in contents(subject):
        rows.append([])
        for view in (finished(view, subject) for view in chapter.views):
            taken = sum(other.box.width for other in [*rows[-1], view])
            if rows[-1] and (view.own_row or rows[-1][-1].own_row or taken > 2 * subject.paper.width):
                rows.append([])
            rows[-1].append(view)
    shifts, top = {}, 0.0
    for row in filter(None, rows):
        x, scales = subject.model.beam.start, [view.scale or subject.scale / subject.zoom for view in row]
        for view, scale in zip(row, scales, strict=True):
            shifts[view] = 0.0 if view.own_row else x - view.box.left * scale, top - view.box.top * scale
            x += view.box.width * scale + gap
        top -= max(view.box.height * scale for view, scale in zip(row, scales, strict=True)) + gap
    datum = next((y for view, (_, y) in shifts.items() if view.id == "tendon-elevation-1"), 0.0)
    return ((view, (x, y - datum)) for view, (x, y) in shifts.items())


def _add(space: Any, item: Item, scale: float) -> None:
    on_layer = {"layer": _layer(space.doc, item.layer)}
    if isinstance(item, Line):
        dashes = {"ltscale": scale / space.doc.header["$LTSCALE"], "flags": 128} if item.layer.dashes else {}
        space.add_lwpolyline(item.points, close=item.closed, dxfattribs=on_layer | dashes)
    elif isinstance(item, Fill):
        paths = space.add_hatch(color=256, dxfattribs=on_layer).paths
        for ring in item.rings:
            paths.add_polyline_path(ring)
    elif isinstance(item, Circle):
        space.add_circle(item.centre, item.radius, dxfattribs=on_layer)
        if item.filled:
            (x, y), radius = item.centre, item.radius
            halves = [(x - radius, y, 1), (x + radius, y, 1)]
            space.add_hatch(color=256, dxfattribs=on_layer).paths.add_polyline_path(halves)
    elif isinstance(item, Text):
        look = {"height": item.size * CAPITAL, "style": _STYLES[item.bold], "rotation": 90 * item.upright}
        place = {"insert": item.at, "align_point": item.at, "halign": round(2 * item.align)}
        space.add_text(_literal(item.text), dxfattribs=on_layer | look | place)
    else:
        _dimension(space, item, on_layer)


def _dimension(space: Any, item: Dimension, on_layer: dict[str, str]) -> None:
    upright, scale = item.label.upright, round(item.label.size / SMALL, 3)
    name = f"PRESTRESS-{scale:zg}"
    if name not in space.doc.dimstyles:
        sizes = {"dimtxt": SMALL * CAPITAL, "dimtsz": TICK, "dimexe": 1, "dimexo": 0, "dimgap": 0.6}
        figures = {
            "dimdec": 0,
            "dimlfac": 1,
            "dimzin": 8,
            "dimtad": 1,
            "dimtih": 0,
            "dimtoh": 0,
            "dimtmove": 2,
        }
        space.doc.dimstyles.new(name, {"dimscale": scale, "dimtxsty": _STYLES[False], **sizes, **figures})
    dimension = space.add_linear_dim(
        base=(item.level, item.first[1]) if upright else (item.first[0], item.level),
        p1=item.first,
        p2=item.second,
        angle=90 * upright,
        dimstyle=name,
        override={"dimtad": 0},
        dxfattribs=on_layer,
    )
    dimension.user_location_override(item.label.box.centre)
    dimension.render()


def _layer(document: Any, layer: Layer) -> str:
    if layer.name not in document.layers:
        if layer.dashes:
            pattern = [sum(layer.dashes), *(dash * (-1) ** n for n, dash in enumerate(layer.dashes))]
            document.linetypes.add(layer.name, pattern)
        linetype = layer.name if layer.dashes else "Continuous"
        document.layers.add(
            layer.name, color=layer.dxf_colour, linetype=linetype, lineweight=round(100 * layer.weight)
        )
    return layer.name


def _literal(text: str) -> str:
    """Disarm what a CAD program would read as a control code, a field or a character's number."""
    text = re.sub(r"%(?=[%<])|(?<=%)%", "%%%", text).replace("^", "^ ")
    return re.sub(r"\\(?=[UuMm]\+)", r"\\U+005C", text)
