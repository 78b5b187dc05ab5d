"""Surface, bursting and general-equilibrium links."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from prestress_wb.core.model import BarGroup
from prestress_wb.core.reinforcement.requirements import UPRIGHT, Crossing, Cut
from prestress_wb.core.reinforcement.selection.site import INSETS, Site
from prestress_wb.core.reinforcement.selection.spirals import spiral_for

_ORDER = ("surface", "bursting", "equilibrium")
_COMFORTABLE = 90.0
_CLOSEST = 40.0
_MOST_GROUPS = 400


def add_end_links(site: Site) -> None:
    """Each pass takes the first cut that lacks steel, with all those that the same links would serve."""
    waiting = sorted(
        (need for need in site.needs(Crossing) if need.area > 0),
        key=lambda need: (_ORDER.index(need.cut.roles[0]), _rank(need.cut), -need.area),
    )
    for _ in range(_MOST_GROUPS):
        cage = site.cage()
        waiting = [need for need in waiting if cage.crossing(need.cut) < need.area]
        if not waiting:
            return
        cut = waiting[0].cut
        batch = [
            need for need in waiting if (need.cut.roles, need.cut.stretch[0]) == (cut.roles, cut.stretch[0])
        ]
        if _is_full(site, cut):
            waiting = waiting[1:]
            continue
        lack = [need.area - cage.crossing(need.cut) for need in batch]
        # Links that cannot miss the tendons are still placed, for the clash to be seen and reported.
        trials = (
            _sized(site, pattern, batch, lack, wanted_pitch, clear=clear)
            for wanted_pitch, clear in ((_COMFORTABLE, True), (_CLOSEST, True), (_COMFORTABLE, False))
            for pattern in _patterns(site, batch)
        )
        group = _spiral(site, batch, lack) or next(filter(None, trials), None)
        if group is None or _users_answer(site, group, cut):
            waiting = waiting[1:]
        else:
            site.added.append(group)


def _is_full(site: Site, cut: Cut) -> bool:
    """Whether the user's stirrups leave no room between them along a cut. Searching for it takes minutes."""
    low, high = sorted(cut.stretch)
    return any(
        group.spacing < group.diameter + site.link_diameters[0] and start <= low + 100 and end >= high - 100
        for group in site.kept
        if (group.role, group.part) == ("stirrup", "web")
        for start, end in site.formwork.extents(group)
    )


def _spiral(site: Site, batch: Sequence[Crossing], lack: Sequence[float]) -> BarGroup | None:
    """Links make up whatever a spiral leaves lacking."""
    cut = batch[0].cut
    if site.detailing.bursting != "spirals" or cut.roles[0] != "bursting" or site.cage().crossing(cut):
        return None
    links = next(_patterns(site, batch))
    return spiral_for(site, links, batch, lack) if links.positions else None


def _rank(cut: Cut) -> float:
    """Bursting links in the shorter prism also count in the longer; otherwise upright legs come first."""
    return abs(cut.stretch[1] - cut.stretch[0]) if cut.roles[0] == "bursting" else -cut.direction


def _users_answer(site: Site, group: BarGroup, cut: Cut) -> bool:
    """The user's own links of the same kind stand, even if they are too few."""
    own = [other for other in site.kept if (other.role, other.part) == (group.role, group.part)]
    return bool(own and site.cage(*own).crossing(cut))


def _patterns(site: Site, batch: Sequence[Crossing]) -> Iterator[BarGroup]:
    """Shapes of link to try, the most fitting first."""
    cut, role = batch[0].cut, batch[0].cut.roles[0]
    hoops = sorted({hoop for need in batch for hoop in need.cut.hoops})
    around = []
    if hoops:
        # One size for all, where the prisms are nearly alike.
        own = (cut.hoops or hoops)[0]
        alike = [hoop for hoop in hoops if all(0.7 <= hoop[k] / own[k] <= 1.43 for k in (2, 3))]
        width, height = (max(10 * math.floor(min(hoop[k] for hoop in alike) / 10), 20) for k in (2, 3))
        places = tuple((round(y, 1), round(z, 1)) for y, z, _, _ in alike)
        around = [
            BarGroup(
                role=role, part="anchor", positions=tuple(dict.fromkeys(places)), width=width, height=height
            )
        ]
    web, bottom, top = (BarGroup(role=role, part=part) for part in ("web", "bottom flange", "top flange"))
    webs = [replace(web, inset=inset) for inset in INSETS]
    if cut.direction == UPRIGHT and role != "bursting":
        yield from (*webs, *around, bottom, top)
    else:
        yield from (*around, bottom, *webs, top)


def _sized(
    site: Site,
    pattern: BarGroup,
    batch: Sequence[Crossing],
    lack: Sequence[float],
    wanted_pitch: float,
    *,
    clear: bool,
) -> BarGroup | None:
    """Enough links of a pattern for the first cut and the others that they cross; None if it cannot serve."""
    near, far = batch[0].cut.stretch
    way, (start, end) = 1 if far > near else -1, site.formwork.ends
    for diameter in site.link_diameters:
        margin = site.rules.cover + diameter / 2
        grid = site.rounded(near, 5, way) + way * np.arange(15, abs(far - near) - 5, 5)
        grid = grid[(grid >= start + margin) & (grid <= end - margin)]
        if not len(grid):
            continue
        trial = replace(pattern, diameter=diameter)
        # One link at the far end of the stretch, where a taper leaves it least.
        single = site.cage(replace(trial, at=(float(grid[-1]),)))
        if not single.crossing(batch[0].cut):
            continue
        # Only a link round an anchor serves both directions well.
        number = max(
            math.ceil(area / each)
            for (cut, _), area in zip(batch, lack, strict=True)
            if (cut.direction == batch[0].cut.direction or pattern.part == "anchor")
            and (each := single.crossing(cut))
        )
        pitch = abs(grid[-1] - grid[0]) / max(number - 1, 1)
        if (
            pitch < wanted_pitch
            and number > 1
            and diameter != site.link_diameters[-1]
            and (pitch < _CLOSEST or diameter < 16)
        ):
            continue
        number = min(number, 1 + int(abs(grid[-1] - grid[0]) / diameter))
        if at := _spread(site, trial, grid.tolist(), number, clear=clear):
            return replace(trial, at=at)
    return None


def _spread(
    site: Site, pattern: BarGroup, grid: list[float], number: int, *, clear: bool
) -> tuple[float, ...]:
    """Evenly along the grid, each link moved to the nearest place that is free."""

    def faults(*at: float) -> list[float]:
        return list(site.faults(replace(pattern, at=at))) if clear else []

    taken = [
        (x, (group.diameter + pattern.diameter) / 2)
        for group in site.groups
        if group.is_link and group.role != "interface" and (group.role != "stirrup" or group.part == "web")
        if not group.is_spiral or pattern.part == "anchor"
        for x in site.formwork.link_positions(group)
        if min(grid) - 50 < x < max(grid) + 50
    ]
    first = 0.0 if pattern.role == "surface" else 0.5
    found: list[float] = []
    free = np.array(grid)
    # A clash seldom ends within a few steps, so a coarse survey is enough to rule most of them out.
    survey = free[:: max(len(free) // 12, 1)]
    blocked = faults(*survey.tolist())
    if len(blocked) >= len(survey):
        return ()
    for x in blocked:
        free = free[np.abs(free - x) > abs(survey[min(1, len(survey) - 1)] - survey[0]) / 2]
    for index in range(number):
        if not len(free):
            break
        ideal = free[min(int(len(free) * (index + first) / number), len(free) - 1)]
        for x in sorted(free.tolist(), key=lambda x: abs(x - ideal)):
            if all(abs(x - other) >= gap for other, gap in taken) and not faults(x):
                found.append(x)
                taken.append((x, pattern.diameter))
                break
    return tuple(sorted(found))
