"""The note as A4 pages."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from prestress_wb.exchange.note import picture
from prestress_wb.exchange.note.content import Note, Paragraph
from prestress_wb.exchange.note.pdf.blocks import Layout
from prestress_wb.exchange.note.pdf.file import A4, Link, Page, Target, pdf_file
from prestress_wb.exchange.note.pdf.fonts import Fonts, load_fonts
from prestress_wb.exchange.note.pdf.strips import Strip
from prestress_wb.exchange.note.picture import GREY, PAGE_WIDTH, Item, Text, line, moved

LEFT, TOP, BOTTOM = 54.0, 60.0, A4[1] - 54
_LONGEST_KEPT = 0.75 * (BOTTOM - TOP)
"""Strips that ask to stay together are parted if they are taller than this."""
_VERDICT_ROOM = PAGE_WIDTH - 70
"""What the page number leaves of the footer."""

Placed = list[tuple[float, Strip]]


def pdf_of(note: Note, progress: Callable[[float], object]) -> bytes:
    fonts = load_fonts()
    layout = Layout(fonts, note)
    strips = layout.title()
    for done, block in enumerate(note.blocks):
        progress(0.6 * done / len(note.blocks))
        strips += layout.strips(block)
        if isinstance(block, Paragraph) and not block.small:  # It introduces what follows.
            strips[-1].keep = True
    placed = _paginate(strips)
    targets = {
        strip.anchor: Target(number, y)
        for number, page in enumerate(placed)
        for y, strip in page
        if strip.anchor
    }
    pages = []
    for number, page in enumerate(placed):
        items, links = _furniture(note, fonts, number + 1, len(placed)), []
        for y, strip in page:
            items += moved(strip.items, LEFT, y)
            if target := targets.get(strip.link):
                links.append(Link((LEFT, y, LEFT + PAGE_WIDTH, y + strip.height), target))
                if strip.shows_page:
                    items.append(
                        Text(LEFT + PAGE_WIDTH, y + strip.height - 3, str(target.page + 1), 8, align=1)
                    )
        pages.append(Page(items, links))
    progress(0.7)
    bookmarks = [(f"{h.number} {h.text}", targets[h.number]) for h in note.headings if h.level == 1]
    data = pdf_file(pages, fonts, f"{note.title} – {note.subject}", note.language.code, bookmarks)
    progress(1.0)
    return data


def _paginate(strips: Sequence[Strip]) -> list[Placed]:
    pages: list[Placed] = [[]]
    y = TOP
    for index, strip in enumerate(strips):
        starts_run = index == 0 or not strips[index - 1].keep
        needed = _run_height(strips, index) if starts_run else strip.height
        if pages[-1] and ((strip.leaves_first_page and len(pages) == 1) or y + strip.gap + needed > BOTTOM):
            pages.append([])
            y = TOP
            if strip.head:
                pages[-1].append((y, strip.head))
                y += strip.head.height
        y += strip.gap if pages[-1] else 0
        pages[-1].append((y, strip))
        y += strip.height
    return pages


def _run_height(strips: Sequence[Strip], index: int) -> float:
    height = strips[index].height
    while strips[index].keep and index + 1 < len(strips):
        index += 1
        height += strips[index].gap + strips[index].height
        if height > _LONGEST_KEPT:
            return _LONGEST_KEPT / 4
    return height


def _furniture(note: Note, fonts: Fonts, number: int, total: int) -> list[Item]:
    """The running header and footer. Every page carries the verdict."""
    right, half = LEFT + PAGE_WIDTH, PAGE_WIDTH / 2 - 8
    title = fonts.fitted(f"{note.title} – {note.subject}", 7, half if note.reference else PAGE_WIDTH)
    ink = picture.TONES[note.verdict.tone][0]
    size = min(7, _VERDICT_ROOM / fonts.width(note.verdict.text, 1, "bold"))
    return [
        Text(LEFT, TOP - 22, title, 7, GREY),
        Text(right, TOP - 22, fonts.fitted(note.reference, 7, half), 7, GREY, 1),
        line(LEFT, TOP - 17, right, TOP - 17),
        line(LEFT, BOTTOM + 10, right, BOTTOM + 10),
        Text(LEFT, BOTTOM + 22, note.verdict.text, size, ink, face="bold"),
        Text(right, BOTTOM + 22, note.language("Page {n} of {total}", n=number, total=total), 7, GREY, 1),
    ]
