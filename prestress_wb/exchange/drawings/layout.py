"""Views in rows on sheets, clear of each other and of the title block."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import accumulate
from typing import NamedTuple

from prestress_wb.exchange.drawings.contents import SHARING, Chapter, contents
from prestress_wb.exchange.drawings.figure import Box, Item, Point, Text, View, moved
from prestress_wb.exchange.drawings.lettering import LARGE, LINE, SMALL, wrapped
from prestress_wb.exchange.drawings.paper import Paper
from prestress_wb.exchange.drawings.subject import Subject
from prestress_wb.exchange.drawings.title_block import title_fields, verdict_stamp

GAP = 8.0
_WIDEST_GAP = 35.0
_TABLE_ZOOMS = 1.6, 1.4, 1.2


class Placed(NamedTuple):
    view: View
    shift: Point


Stack = list[View]
Pages = list[list[Placed]]
LayOut = Callable[[Sequence[Chapter]], Pages]


@dataclass(frozen=True)
class Sheet:
    id: str
    title: str
    paper: Paper
    views: tuple[Placed, ...]
    fields: Mapping[str, str]
    stamp: View
    """The verdict, in the sheet's coordinates."""

    def items(self) -> list[Item]:
        drawn = [moved(item, shift) for view, shift in self.views for item in view.items]
        return [*drawn, *self.paper.items(self.fields), *self.stamp.items]


def sheets(subject: Subject, kept: Sequence[str] = ()) -> list[Sheet]:
    """The set. A sheet whose id is in `kept` stays, at the end, even if nothing of ours is left on it."""
    found: dict[str, tuple[str, list[Placed]]] = {}
    fitted = cache(lambda view: _fitted(view, subject))

    def lay_out(chapters: Sequence[Chapter]) -> Pages:
        return _pages([fitted(view) for chapter in chapters for view in chapter.views], subject.paper)

    for group in _sharing(contents(subject), lay_out):
        pages = _lettered_larger(lay_out(_enlarged(group, subject, lay_out)), subject)
        name = " / ".join(chapter.title for chapter in group)
        for number, views in enumerate(pages, start=1):
            title = f"{name} ({number}/{len(pages)})" if len(pages) > 1 else name
            found[f"{group[0].id}-{number}"] = title, views
    found |= {id: (subject.tr("Additions"), []) for id in kept if id not in found}
    made, stamp = [], verdict_stamp(subject)
    for number, (id, (title, views)) in enumerate(found.items(), start=1):
        scales = sorted({view.scale for view, _ in views if view.scale})
        fields = title_fields(
            subject, title, ", ".join(f"1:{s:zg}" for s in scales), f"{number}/{len(found)}"
        )
        made.append(Sheet(id, title, subject.paper, tuple(views), fields, stamp))
    return made


def _sharing(chapters: list[Chapter], lay_out: LayOut) -> list[list[Chapter]]:
    """A chapter joins another whose sheets have room for it."""
    groups: dict[str, list[Chapter]] = {}
    for chapter in chapters:
        for host in (groups[id] for id in SHARING.get(chapter.id, ()) if id in groups):
            if len(lay_out([*host, chapter])) <= len(lay_out(host)):
                host.append(chapter)
                break
        else:
            groups[chapter.id] = [chapter]
    return list(groups.values())


def _enlarged(group: list[Chapter], subject: Subject, lay_out: LayOut) -> list[Chapter]:
    """Details grow, scale by scale, as long as they keep to scale and need no more sheets."""
    count, growing, steps = len(lay_out(group)), list(range(len(group))), 0
    while growing:
        steps += 1
        for n in list(growing):
            trial = [*group[:n], group[n].closer(subject, steps), *group[n + 1 :]]
            scales = [[view.scale for view in each[n].views] for each in (group, trial)]
            if (
                scales[0] != scales[1]
                and all(_fits(_captioned(view, subject), subject) for view in trial[n].views)
                and len(lay_out(trial)) <= count
            ):
                group = trial
            else:
                growing.remove(n)
    return group


def finished(view: View, subject: Subject) -> View:
    """The view at its size on the sheet, with its title and scale over it."""
    return _captioned(view, subject).enlarged(subject.zoom)


def _captioned(view: View, subject: Subject, note: str = "") -> View:
    if not (view.scale or note):  # Tables and notes have their own titles.
        return view
    tr, box, view = subject.tr, view.box, replace(view, items=list(view.items))
    scale = view.scale / subject.zoom
    if view.stretch != 1:
        template = "Lengths 1:{along:g}, heights 1:{up:g}: depth exaggerated {stretch:g} times"
        note = tr(template, along=scale, up=scale / view.stretch, stretch=view.stretch)
    elif not note:
        note = tr(
            "Full size, lettered for 1:{scale:g}" if subject.full_size else "Scale 1:{scale:g}", scale=scale
        )
    x, y, room = _middle(view), box.top + 3, max(box.width, 50)
    for text, size, bold in ((note, SMALL, False), (view.title, LARGE, True)):
        for line in reversed(wrapped(text, room, size, bold, 3)):
            view.add(Text(line, (x, y), size, 0.5, bold=bold))
            y += size * LINE + 0.8
    return view


def _middle(view: View) -> float:
    return sum(view.window) / 2 / view.scale if view.own_row else view.box.centre[0]


def _fitted(view: View, subject: Subject) -> View:
    """As a last resort, a view that no sheet can hold is reduced, and says so."""
    full, room = _captioned(view, subject), subject.room
    if not _fits(full, subject):
        factor = min((room.width - 2) / view.box.width, (room.height - 25) / view.box.height, 1)
        small = replace(view.enlarged(factor), scale=0.0, stretch=1.0, own_row=False)
        full = _captioned(small, subject, subject.tr("Reduced to fit: not to scale"))
    return full.enlarged(subject.zoom)


def _fits(view: View, subject: Subject) -> bool:
    return view.box.width <= subject.room.width - 0.1 and view.box.height <= subject.room.height - 0.1


def _lettered_larger(pages: Pages, subject: Subject) -> Pages:
    """Sheets that hold only tables are filled by enlarging them."""
    views = [view for page in pages for view, _ in page]
    room = Box(*(side * subject.zoom for side in subject.room))
    for factor in () if any(view.scale for view in views) else _TABLE_ZOOMS:
        if all(
            v.box.width * factor < room.width - 1 and v.box.height * factor < room.height - 1 for v in views
        ):
            trial = _pages([view.enlarged(factor) for view in views], subject.paper)
            if len(trial) <= len(pages):
                return trial
    return pages


def _pages(views: list[View], paper: Paper) -> Pages:
    pages = []
    while views:
        rows, top = [], paper.room.top
        while row := _row(views, top, paper):
            rows.append((row, top))
            views, top = views[sum(map(len, row)) :], top - max(map(_height, row)) - GAP
        assert rows, "every view fits on an empty sheet"
        # Spare height goes between the rows, as long as that brings none down beside the title block.
        spare = min(max(top + GAP - paper.stamp.top - 3, 0) / (len(rows) + 1), _WIDEST_GAP - GAP)
        pages.append(
            [p for n, (row, top) in enumerate(rows, 1) for p in _spaced(row, top - (n - 0.5) * spare, paper)]
        )
    return pages


def _row(views: list[View], top: float, paper: Paper) -> list[Stack]:
    """Once the row is full, tables go under its last table, as far down as its tallest view reaches."""
    row: list[Stack] = []
    for view in views:
        if row and (view.own_row or row[0][0].own_row):
            break
        trials = [[*row, [view]]]
        if (
            row
            and not (view.scale or row[-1][0].scale)
            and _height([*row[-1], view]) <= max(map(_height, row))
        ):
            trials.append([*row[:-1], [*row[-1], view]])
        if not (fitting := [trial for trial in trials if _spaced(trial, top, paper)]):
            break
        row = fitting[0]
    return row


def _height(stack: Stack) -> float:
    return sum(view.box.height for view in stack) + GAP * (len(stack) - 1)


def _spaced(row: list[Stack], top: float, paper: Paper) -> list[Placed]:
    """Spread across the sheet, or else beside the title block, or else packed; nothing if it cannot fit."""
    room, first = paper.room, row[0][0]
    widths = [max(view.box.width for view in stack) for stack in row]
    trials = [(room.centre[0] - _middle(first) + first.box.left, GAP)] if first.own_row else []
    for right in (room.right, paper.stamp.left - 3):
        gap = min(max((right - room.left - sum(widths)) / (len(row) + 1), GAP), _WIDEST_GAP)
        trials.append(((room.left + right - sum(widths) - gap * (len(row) - 1)) / 2, gap))
    for start, gap in (*trials, (room.left, GAP)):
        boxes = {}
        for stack, x in zip(row, accumulate((width + gap for width in widths), initial=start), strict=False):
            tops = accumulate((-view.box.height - GAP for view in stack), initial=top)
            for view, y in zip(stack, tops, strict=False):
                boxes[view] = Box(x, y - view.box.height, x + view.box.width, y)
        if all(_is_free(box, paper) for box in boxes.values()):
            return [Placed(v, (b.left - v.box.left, b.top - v.box.top)) for v, b in boxes.items()]
    return []


def _is_free(box: Box, paper: Paper) -> bool:
    room = paper.room
    inside = box.left >= room.left and box.right <= room.right and box.bottom >= room.bottom
    return inside and (box.bottom > paper.stamp.top + 2 or box.right < paper.stamp.left - 2)
