"""Lines of a report, handed to WeasyPrint as pictures that paint themselves in real text."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property
from html import escape
from types import SimpleNamespace
from typing import Any

from calcdoc.report.fonts import Typeface, text_width
from calcdoc.report.line_layout import LaidLine

_PIXELS = 4 / 3  # to a point


@dataclass
class Painter:
    """Of one document. `images` is the cache in which WeasyPrint finds the lines."""

    images: dict[str, Any] = field(default_factory=dict)
    _specimens: Sequence[Any] = ()
    _fonts: dict[Typeface, tuple[str, dict[int, str]]] = field(
        default_factory=dict
    )  # its name in the PDF, and its glyphs

    def image(self, line: LaidLine, style: str) -> str:
        """The element that stands for it."""
        address = f"line:{len(self.images)}"
        self.images[address] = _LineImage(line, self)
        return f'<img class="{style}" src="{address}">'

    @cached_property
    def _letters(self) -> dict[Typeface, dict[str, None]]:
        found: dict[Typeface, dict[str, None]] = {}
        for line in (each.line for each in self.images.values() if isinstance(each, _LineImage)):
            for each in line.letters:
                found.setdefault(each.face, {}).update(dict.fromkeys(each.text + "0123456789" * bool(line.sheet_of)))
        return found

    def specimens(self) -> str:
        """A page for each face with the letters that are used, from which to learn their glyphs."""
        return "".join(
            f"<p style=\"font: {face.style} {face.weight} 9pt '{face.family}'; font-variant-ligatures: none; "
            f'white-space: pre; break-after: page">{escape("".join(letters))}</p>'
            for face, letters in self._letters.items()
        )

    def attach(self, pages: Sequence[Any], specimens: Sequence[Any]) -> None:
        """Once both are laid out. It adds the lines' links to their pages, and sheet numbers to the contents."""
        self._specimens = specimens
        sheets = {anchor: number for number, page in reversed([*enumerate(pages, 1)]) for anchor in page.anchors}
        for page in pages:
            for box in page._page_box.descendants():
                if isinstance(image := getattr(box, "replacement", None), _LineImage):
                    if image.line.sheet_of:
                        last, number = image.line.letters[-1], str(sheets[image.line.sheet_of])
                        x = image.line.end - text_width(number, last.face) * last.size
                        image.line.letters.append(last._replace(x=x, text=number))
                    x, y = box.content_box_x(), box.content_box_y() + image.baseline * _PIXELS
                    for left, top, right, bottom, anchor in image.line.links:
                        area = (x + left * _PIXELS, y + top * _PIXELS, x + right * _PIXELS, y + bottom * _PIXELS)
                        page.links.append(("internal", anchor, area, SimpleNamespace()))

    def fonts(self, stream: Any) -> dict[Typeface, tuple[str, dict[int, str]]]:
        """Painting a specimen aside makes WeasyPrint embed its glyphs, and shows what it calls them."""
        for (face, letters), page in zip(self._letters.items(), self._specimens, strict=False):
            page.paint(aside := stream.clone())
            commands = b"\n".join(aside.stream).decode()
            (name,) = set(re.findall(r"/(\S+) \S+ Tf", commands))
            glyphs = re.findall("....", "".join(re.findall("<([0-9a-f]*)>", commands)))
            self._fonts[face] = name, dict(zip(map(ord, letters), glyphs, strict=True))
        self._specimens = ()
        return self._fonts


@dataclass
class _LineImage:
    """What WeasyPrint asks of an image."""

    line: LaidLine
    painter: Painter

    @property
    def baseline(self) -> float:
        return self.line.gap - self.line.top

    def get_intrinsic_size(self, resolution: float, font_size: float) -> tuple[float, float, None]:
        return 1, (self.baseline + self.line.bottom) * _PIXELS, None

    def draw(self, stream: Any, *_: object) -> None:
        fonts = self.painter.fonts(stream)
        commands = [f"{_PIXELS:.6f} 0 0 {_PIXELS:.6f} 0 {self.baseline * _PIXELS:.3f} cm"]
        for left, top, right, bottom, colour in self.line.patches:
            commands += [_fill(colour), f"{left:.2f} {top:.2f} {right - left:.2f} {bottom - top:.2f} re", "f"]
        commands.append("BT")
        colour = ""
        for each in self.line.letters:
            name, glyphs = fonts[each.face]
            commands += [_fill(colour := each.colour)] if each.colour != colour else []
            commands += [f"/{name} {each.size:g} Tf", f"1 0 0 -1 {each.x:.2f} {each.y:.2f} Tm"]
            commands.append(f"[<{each.text.translate(glyphs)}>] TJ")
        stream.stream.append("\n".join([*commands, "ET"]).encode())


@cache
def _fill(colour: str) -> str:
    return " ".join(f"{part / 255:.4f}" for part in bytes.fromhex(colour[1:])) + " rg"
