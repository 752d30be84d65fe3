"""Judge one annotation by itself: can it hide or imitate the content of a page? Sizes are in points."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from calcdoc.archive.pdf.geometry import Area
from calcdoc.archive.pdf.marks import BLACK, Colour, PageMark, UnreadableError, appearances, brightness, colour_of
from calcdoc.archive.pdf.pages import annotations, entry, is_plain_link
from calcdoc.archive.reports import Report

LINES = {"/Underline": "underline", "/Squiggly": "underline", "/StrikeOut": "strike-through"}
ICONS = {"/Text": "note", "/Caret": "insertion mark"}
KINDS = {"/Highlight": "highlight", **LINES, **ICONS}

SHORTEST_PLAIN_LINE = 15  # a shorter line could pass for a minus sign
LEAST_BRIGHTNESS = 0.2  # black text can still be read through pure red, which has 0.3
_LARGEST_ICON = 32
_LOWEST_MARKED_TEXT = 4  # smaller patches could be put together into a figure
_TALLEST_MARKED_TEXT = 40  # viewers make a line thicker for taller text
_THICKEST_LINE = 2.5


def is_markup(annotation: Any) -> bool:
    """Tell whether a reader has added it, as a comment of any kind, harmless or not."""
    return annotation.get("/Subtype") not in ("/Widget", "/Link")


def has_markup(report: Report) -> bool:
    return any(is_markup(annotation) for _, annotation in annotations(report.pdf))


def harmless_comments(report: Report) -> dict[int, list[Any]]:
    """Return the comments that are harmless by themselves, by the number of their page."""
    comments: dict[int, list[Any]] = {}
    for page, annotation in annotations(report.pdf):
        if annotation.get("/Subtype") in KINDS and is_harmless(annotation):
            comments.setdefault(page, []).append(annotation)
    return comments


def marked_areas(annotation: Any) -> list[Area]:
    corners = entry(annotation, "/QuadPoints", [])
    return [Area.of(corners[n : n + 8]) for n in range(0, len(corners), 8)] or [Area.of(annotation["/Rect"])]


def own_marks(annotation: Any) -> list[PageMark]:
    """Return what the comment paints with its own appearance."""
    return [mark for look in appearances(annotation) for mark in look]


def viewers_marks(annotation: Any) -> list[PageMark]:
    """Return what a viewer paints for a highlight or a line if it does not use the comment's own appearance."""
    subtype = annotation["/Subtype"]
    if subtype in ICONS or ("/C" not in annotation and own_marks(annotation)):
        return []
    colour = colour_of(annotation["/C"]) if "/C" in annotation else BLACK
    mark = PageMark("fill", Area.of(annotation["/Rect"]), colour, float(entry(annotation, "/CA", 1)))
    if subtype == "/Highlight":
        return [replace(mark, area=area, only_darkens=True) for area in marked_areas(annotation)]
    width = float(entry(entry(annotation, "/BS", {}), "/W", 1))
    lines = []
    for area in marked_areas(annotation):
        level = area.bottom + (area.height / 2 if subtype == "/StrikeOut" else 1)
        line = area._replace(bottom=level, top=level)
        lines.append(replace(mark, kind="line", area=line, size=width, clip=mark.area))
    return lines


def is_harmless(annotation: Any) -> bool:
    """Tell whether it is a plain link, or a comment that by itself can neither hide nor imitate content."""
    subtype = annotation.get("/Subtype")
    try:
        if "/AF" in annotation or "/FS" in annotation:  # it carries a file
            return False
        if subtype in ICONS:
            return all(_is_icon(Area.of(annotation["/Rect"]), look) for look in appearances(annotation))
        if subtype not in KINDS:
            return is_plain_link(annotation) or (subtype == "/Popup" and not own_marks(annotation))
        areas, own = marked_areas(annotation), own_marks(annotation)
        if len(own) > 2 * len(areas) or any(area.height < _LOWEST_MARKED_TEXT for area in areas):
            return False
        if entry(annotation, "/Border", [0, 0, 0])[2] > _THICKEST_LINE:
            return False
        marks = [*own, *viewers_marks(annotation)]
        if subtype == "/Highlight":
            is_blended = entry(annotation, "/BM", "/Multiply") in ("/Multiply", "/Darken")
            return all(_lets_text_show(mark if is_blended else replace(mark, only_darkens=False)) for mark in marks)
        return all(area.height <= _TALLEST_MARKED_TEXT for area in areas) and all(map(_is_thin_line, marks))
    except (UnreadableError, LookupError, TypeError, ValueError, AttributeError):
        return False


def _is_coloured(colour: Colour) -> bool:
    """Tell whether a mark in this colour is seen to be a mark, in a report that is black, grey and white."""
    return max(colour) - min(colour) >= 0.2 and max(colour) >= 0.55


def contrast_left(highlights: Iterable[PageMark]) -> float:
    """Return the share of the contrast between text and paper that is left under these highlights together."""
    red = green = blue = 1.0
    for mark in highlights:
        passed = [1 - mark.opacity * (1 - part if mark.only_darkens else 1) for part in mark.colour]
        red, green, blue = red * passed[0], green * passed[1], blue * passed[2]
    return brightness((red, green, blue))


def _lets_text_show(mark: PageMark) -> bool:
    # White is never a highlight: a viewer that does not blend it would erase the text without a trace.
    is_patch = mark.kind == "line" or (mark.kind == "fill" and mark.area.height >= _LOWEST_MARKED_TEXT)
    is_visible = _is_coloured(mark.colour) or (mark.only_darkens and min(mark.colour) <= 0.92)
    return is_patch and is_visible and contrast_left([mark]) >= LEAST_BRIGHTNESS


def _is_thin_line(mark: PageMark) -> bool:
    thickness = mark.size if mark.kind == "line" else mark.area.height
    if mark.kind not in ("line", "fill") or thickness > _THICKEST_LINE or mark.area.height > 2 * _THICKEST_LINE:
        return False
    is_long = not mark.is_dashed and mark.shown.width >= SHORTEST_PLAIN_LINE
    return _is_coloured(mark.colour) or (is_long and brightness(mark.colour) < 0.7)


def _is_icon(area: Area, marks: list[PageMark]) -> bool:
    """Tell whether the marks are small, have no words, and show a colour that cannot pass for blank paper."""
    if not marks:
        return True
    if max(area.width, area.height) > _LARGEST_ICON or any(mark.kind in ("text", "picture") for mark in marks):
        return False
    for position, mark in enumerate(marks):
        is_ground = mark.kind == "fill" and _is_coloured(mark.colour) and mark.opacity >= 0.3
        if is_ground and mark.shown.size >= area.size / 4:
            later = (each for each in marks[position + 1 :] if not _is_coloured(each.colour))
            return sum(each.shown.size for each in later if brightness(each.colour) >= 0.7) <= mark.shown.size / 2
    return False
