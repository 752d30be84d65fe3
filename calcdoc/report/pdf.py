"""HTML to PDF, through WeasyPrint, with nothing fetched and no letter missing."""

import ctypes.util
import gc
import io
import logging
import os
import sys
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from functools import partial
from importlib import import_module
from textwrap import indent
from typing import Any

import pydyf

from calcdoc.errors import MachineError
from calcdoc.record.front import HouseStyle
from calcdoc.record.record import Record
from calcdoc.record.stored import Presentation, Stored
from calcdoc.report.fonts import FACES, FONT_SCHEME, font_path
from calcdoc.report.install_hints import install_pango
from calcdoc.report.paintable import with_painted_lines
from calcdoc.report.painted_lines import Painter

_VARIANT = "pdf/a-3b"


class MissingGlyphError(Exception):
    def __init__(self, characters: list[str]) -> None:
        super().__init__(characters)
        self.characters = characters


@contextmanager
def _no_library_search() -> Iterator[None]:
    """WeasyPrint tries other systems' names first; on Linux each miss runs a slow search, and the hit none."""
    search = ctypes.util.find_library
    if sys.platform == "linux":
        ctypes.util.find_library = lambda name: None
    try:
        yield
    finally:
        ctypes.util.find_library = search


def load_weasyprint() -> Any:
    if sys.platform == "darwin":
        os.environ.setdefault("DYLD_FALLBACK_LIBRARY_PATH", "/opt/homebrew/lib:/usr/local/lib:/opt/local/lib:/usr/lib")
    try:
        with (
            redirect_stdout(io.StringIO()),
            redirect_stderr(io.StringIO()),
            _no_library_search(),
        ):  # it prints advice of its own
            import weasyprint
    except OSError:
        raise MachineError(
            "A PDF needs the system library Pango, which was not found. Install it with:\n"
            f"{indent(install_pango(), '    ')}\n"
            "`calcdoc values` and `calcdoc build -o report.html` work without it."
        ) from None
    return weasyprint


def _fetcher(weasyprint: Any) -> Any:
    fonts = {f"{FONT_SCHEME}:{face.file}": face for face in FACES}

    class OwnResources(weasyprint.URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: Any = None) -> Any:
            if url in fonts:
                return weasyprint.urls.URLFetcherResponse(url, font_path(fonts[url]).read_bytes())
            return super().fetch(url, headers)

    return OwnResources(allowed_protocols={"data"})


class _Listener(logging.Handler):
    """WeasyPrint only logs a missing letter or image, and goes on."""

    def __init__(self) -> None:
        super().__init__(logging.WARNING)
        self.missing: list[str] = []
        self.errors: list[str] = []

    def emit(self, record: logging.LogRecord) -> None:
        if ".notdef" in str(record.msg) and isinstance(record.args, tuple):
            self.missing.append(str(record.args[0]))
        elif record.levelno >= logging.ERROR:
            self.errors.append(record.getMessage()[:120])


@contextmanager
def _watched() -> Iterator[None]:
    listener, logger = _Listener(), logging.getLogger("weasyprint")
    logger.addHandler(listener)
    collecting = gc.isenabled()
    gc.disable()  # layout makes millions of objects that all stay alive
    try:
        yield
    finally:
        logger.removeHandler(listener)
        if collecting:
            gc.enable()
    if listener.missing:
        raise MissingGlyphError(list(dict.fromkeys(listener.missing)))
    if listener.errors:
        raise MachineError(f"Part of the report could not be drawn: {listener.errors[0]}")


def load_writers() -> None:
    """All that a PDF needs, ahead of the need. Much of it is loaded only by a first page."""
    render_pdf("<p>a", "", lambda *_: None)
    import_module("calcdoc.report.embedding")
    import_module("calcdoc.report.pdf_audit")


def self_contained_pdf(
    html: str, underlay: str, record: Record, presentation: Presentation, files: Mapping[str, bytes]
) -> tuple[bytes, Stored]:
    """With the record and the input inside it."""
    from calcdoc.report.embedding import embed

    stored: list[Stored] = []

    def finish(document: Any, pdf: Any) -> None:
        stored.append(embed(document, pdf, record, presentation, files))

    return render_pdf(html, underlay, finish, record.front.style), stored[0]


def render_pdf(html: str, underlay: str, finish: Callable[[Any, Any], None], style: HouseStyle | None = None) -> bytes:
    """`underlay` is one page that shows on all. `finish` gets WeasyPrint's document and pydyf's, before writing.

    With the `style` of a report, we paint most of its lines ourselves, which is far quicker. Not with a firm's
    templates, whose style sheets we do not follow.
    """
    with _watched():
        weasyprint = load_weasyprint()
        fetcher, fonts = _fetcher(weasyprint), weasyprint.text.fonts.FontConfiguration()
        painter = Painter()
        document, shared, specimens = (
            weasyprint.HTML(string=each, url_fetcher=fetcher).render(fonts, pdf_variant=_VARIANT, cache=painter.images)
            for each in (
                with_painted_lines(html, style, painter) if style and not style.templates else html,
                underlay,
                painter.specimens(),
            )
        )
        painter.attach(document.pages, specimens.pages)
        _lay_under(document.pages, shared.pages[0])

        def finisher(document: Any, pdf: Any) -> None:
            for each in pdf.objects:
                getattr(each, "extra", {}).pop("Interpolate", None)  # WeasyPrint sets it, and PDF/A forbids it
            _keep_own_figures(pdf)
            finish(document, pdf)

        return bytes(document.write_pdf(finisher=finisher, pdf_variant=_VARIANT))


def _keep_own_figures(pdf: Any) -> None:
    """WeasyPrint lists every figure on every page, and the test of a signature follows every way to each."""

    def referred(reference: bytes) -> Any:
        return pdf.objects[int(reference.split()[0])]

    for page in (pdf.objects[number] for number in pdf.pages["Kids"][::3]):
        shared, commands = referred(page["Resources"]), referred(page["Contents"]).stream
        drawn = [each[1:-3].decode() for each in commands if isinstance(each, bytes) and each.endswith(b" Do")]
        page["Resources"] = pydyf.Dictionary(
            {**shared, "XObject": pydyf.Dictionary({name: shared["XObject"][name] for name in drawn})}
        )


def _lay_under(pages: list[Any], underlay: Any) -> None:
    """Paint it once and reuse it. As a running header it would be laid out for each page, a sixth of a build's time."""
    painted: list[str] = []

    def paint(own: Callable[[Any, float], None], stream: Any, scale: float) -> None:
        if not painted:
            group = stream.add_group(0, 0, underlay.width * scale, underlay.height * scale)
            del group.extra["Group"]  # it needs no transparency, which printers dislike
            underlay.paint(group, scale)
            painted.append(group.id)
        stream.draw_x_object(painted[0])
        own(stream, scale)

    for page in pages:
        page.paint = partial(paint, page.paint)


def render_piece(html: str) -> bytes:
    """A PDF whose first page is to be placed in another."""
    with _watched():
        weasyprint = load_weasyprint()
        return bytes(weasyprint.HTML(string=html, url_fetcher=_fetcher(weasyprint)).write_pdf())
