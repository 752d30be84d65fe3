"""A checker's comments: which of them leave the report readable as it was built, and what each one marks."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from calcdoc.archive.findings import Part, one_line
from calcdoc.archive.pdf.geometry import Area
from calcdoc.archive.pdf.marks import BLACK, Colour, Mark, UnreadableError, appearances, brightness, colour_of
from calcdoc.archive.pdf.pages import annotations, entry, is_plain_link
from calcdoc.archive.reports import Report
from calcdoc.record.stored import Page
from calcdoc.report.page_content import PageReader

_LINES = {"/Underline": "underline", "/Squiggly": "underline", "/StrikeOut": "strike-through"}
_ICONS = {"/Text": "note", "/Caret": "insertion mark"}
_KINDS = {"/Highlight": "highlight", **_LINES, **_ICONS}

# Sizes are in points.
_LARGEST_ICON = 32
_LEAST_HIGHLIGHT = 2  # smaller patches could be put together into a figure
_SHORTEST_PLAIN_LINE = 15  # a shorter black line could pass for a minus sign
_THICKEST_LINE = 2.5
_TALLEST_MARKED_TEXT = 40  # viewers make the line thicker for taller text
_NEAREST_TEXT = 14
_LEAST_BRIGHTNESS = 0.25  # black text can still be read through pure red, which has 0.3


@dataclass(frozen=True)
class Comment:
    page: int
    step: str  # empty if it is outside every step
    kind: str
    author: str
    text: str

    def __str__(self) -> str:
        step = f", step {self.step}" if self.step else ""
        author = f" by {self.author}" if self.author else ""
        return f"Page {self.page}{step}, {self.kind}{author}: {self.text or '(no text)'}"


def is_markup(annotation: Any) -> bool:
    """Tell whether a reader has added it, as a comment of any kind, harmless or not."""
    return annotation.get("/Subtype") not in ("/Widget", "/Link")


def has_markup(report: Report) -> bool:
    return any(is_markup(annotation) for _, annotation in annotations(report.pdf))


def is_harmless(annotation: Any) -> bool:
    """Tell whether it is a link or a comment that can neither hide nor imitate the content of the page."""
    subtype = annotation.get("/Subtype")
    try:
        looks = appearances(annotation)
        if subtype == "/Highlight":
            return _is_see_through_highlight(annotation, [mark for look in looks for mark in look])
        if subtype in _LINES:
            return _is_thin_line(annotation, [mark for look in looks for mark in look])
        if subtype in _ICONS:
            return all(_is_icon(Area.of(annotation["/Rect"]), look) for look in looks)
        return is_plain_link(annotation) or (subtype == "/Popup" and not any(looks))
    except (UnreadableError, LookupError, TypeError, ValueError, AttributeError):
        return False


def _marked_areas(annotation: Any) -> list[Area]:
    corners = entry(annotation, "/QuadPoints", [])
    return [Area.of(corners[n : n + 8]) for n in range(0, len(corners), 8)] or [Area.of(annotation["/Rect"])]


def _colour(annotation: Any) -> Colour:
    return colour_of(annotation["/C"]) if "/C" in annotation else BLACK


def _is_coloured(colour: Colour) -> bool:
    """The report is black, grey and white, so a mark in a clear colour is seen to be a mark."""
    return max(colour) - min(colour) >= 0.2 and max(colour) >= 0.45


def _lets_text_show(mark: Mark) -> bool:
    if mark.kind not in ("fill", "line"):
        return False
    if mark.only_darkens:
        return 1 - mark.opacity * (1 - brightness(mark.colour)) >= _LEAST_BRIGHTNESS
    return mark.opacity <= 0.6


def _is_see_through_highlight(annotation: Any, marks: list[Mark]) -> bool:
    areas = _marked_areas(annotation)
    if "/C" in annotation or not marks:  # a viewer may draw it from these alone
        opacity = float(annotation["/CA"]) if "/CA" in annotation else 1
        if not _lets_text_show(Mark("fill", areas[0], _colour(annotation), opacity, only_darkens=True)):
            return False
    fills = [mark for mark in marks if mark.kind == "fill"]
    is_coarse = all(area.height >= _LEAST_HIGHLIGHT for area in (*areas, *(mark.area for mark in fills)))
    is_one_layer = len(marks) <= 2 * len(areas) and not any(
        sum(_is_mostly_over(mark.area, other.area) for other in fills) > 1 for mark in fills
    )
    return is_coarse and is_one_layer and all(map(_lets_text_show, marks))


def _is_mostly_over(one: Area, other: Area) -> bool:
    return one.shared_with(other).size > 0.6 * other.size


def _is_plainly_a_line(colour: Colour, area: Area) -> bool:
    return _is_coloured(colour) or (brightness(colour) < 0.7 and area.width >= _SHORTEST_PLAIN_LINE)


def _is_thin_line(annotation: Any, marks: list[Mark]) -> bool:
    areas = _marked_areas(annotation)
    width = annotation["/BS"].get("/W", 1) if "/BS" in annotation else 1
    if width > _THICKEST_LINE or any(area.height > _TALLEST_MARKED_TEXT for area in areas):
        return False
    if ("/C" in annotation or not marks) and not all(_is_plainly_a_line(_colour(annotation), area) for area in areas):
        return False
    return len(marks) <= 2 * len(areas) and all(
        mark.kind in ("line", "fill")
        and (mark.size if mark.kind == "line" else mark.area.height) <= _THICKEST_LINE
        and mark.area.height <= 2 * _THICKEST_LINE  # room for a wavy line
        and _is_plainly_a_line(mark.colour, mark.area)
        for mark in marks
    )


def _is_icon(area: Area, marks: list[Mark]) -> bool:
    """An icon is small and has no words. Its colour shows, so it cannot pass for blank paper or for a figure."""
    if not marks:
        return True
    if max(area.width, area.height) > _LARGEST_ICON or any(mark.kind in ("text", "picture") for mark in marks):
        return False
    for position, mark in enumerate(marks):
        shown = mark.area.shared_with(mark.clip or area).size
        if mark.kind == "fill" and _is_coloured(mark.colour) and mark.opacity >= 0.3 and shown >= area.size / 4:
            return sum(map(_whitened, marks[position + 1 :])) <= shown / 2
    return False


def _whitened(mark: Mark) -> float:
    if _is_coloured(mark.colour) or brightness(mark.colour) < 0.7:
        return 0
    spread = mark.size if mark.kind == "line" else 0
    return (mark.area.width + spread) * (mark.area.height + spread)


def list_comments(report: Report) -> list[Comment]:
    """Return the harmless comments. Any other annotation is a fault of the page."""
    try:
        return list(_comments(report))
    except Exception:  # the pages are damaged, and their own check says so
        return []


def _comments(report: Report) -> Iterator[Comment]:
    heights: dict[int, list[tuple[float, str]]] = {}
    for page, annotation in annotations(report.pdf):
        if annotation.get("/Subtype") not in _KINDS or not is_harmless(annotation):
            continue
        if page not in heights:
            heights[page] = list(_step_heights(report.pdf.pages[page - 1], report.stored.pages[page - 1]))
        area = _marked_areas(annotation)[0]
        level = area.top - min(area.height, 20) * 0.7  # about the baseline of the text that it marks
        distance, step = min(((abs(height - level), step) for height, step in heights[page]), default=(0, ""))
        author, text = (one_line(annotation[key]) if key in annotation else "" for key in ("/T", "/Contents"))
        yield Comment(page, step if distance <= _NEAREST_TEXT else "", _KINDS[annotation["/Subtype"]], author, text)


def _step_heights(page: Any, stored: Page) -> Iterator[tuple[float, str]]:
    """Yield the height of each word on the page, with its step. The record lists the words in the same order."""
    heights = (run.height for run in PageReader().runs(page) for _ in run.text.split())
    steps = (passage.step for passage in stored.passages for _ in passage.text.split())
    yield from zip(heights, steps, strict=False)


def comments_part(comments: list[Comment], is_intact: bool) -> Part:
    added = "One comment was" if len(comments) == 1 else f"{len(comments)} comments were"
    intact = " The report underneath is intact." if is_intact else ""
    summary = f"{added} added.{intact}"
    return Part("comments", "ok" if is_intact else "none", summary, tuple(map(str, comments)))
