"""The lines and rows that we paint, against WeasyPrint's own layout of the same HTML."""

import io

import pdfplumber
import pytest
from fontTools.ttLib import TTFont
from PIL import ImageChops, ImageFilter
from support.projects import calculate

from calcdoc.record.front import HouseStyle
from calcdoc.report import line_layout
from calcdoc.report.fonts import MATHS, MATHS_BOLD, MATHS_ITALIC, TEXT, TEXT_BOLD, font_path
from calcdoc.report.line_layout import lay_out
from calcdoc.report.paintable import with_painted_lines
from calcdoc.report.painted_lines import Painter
from calcdoc.report.pdf import render_pdf

STEPS = """
- {given: w = -10 kN/m, label: Line load}
- {given: L = 4 m, symbol: "bar(L)_Ed,y"}
- {given: f = 25 MPa, symbol: "f'_c"}
- given: grade = 'M25 <&>'
- heading: Bending
- let: M = w * L^2 / 8
  label: Moment
  ref: Cl. 4
- {given: b = 2 m, label: Width, ref: Drawing number 12}
- let: r = sqrt(L^2 + (2 m)^2) + sqrt(L^3 / (1.5e-5 m)) + (L / (2 m))^(-1.5) * 1 m
- let: q = 2 * L if w < 0 kN/m else 3 * L
- let: s = {long}
- check: abs(M) <= 30 kN*m
- check: f >= 30 MPa
  label: Strength of the “concrete”
- table: beams
  label: Beams
  columns: [mark, L_b (m), A_b (mm^4)]
  rows: [[B1, 6.25, 1.2e7], [B2 <i>, -12, 400]]
  each:
    - let: k = L_b / L
    - check: k <= 1.5
- let: p = beams['B1'].k
- table: wide
  columns: [mark, {heads}]
  rows: [[a, {cells}], [b, {cells}]]
- let: A = integrate(x^2, x, 0, 2)
""".replace("{long}", " + ".join(f"{n}.25 * L^2 / (2 m)" for n in range(12)))
STEPS = STEPS.replace("{heads}", ", ".join(f"c{n}" for n in range(11))).replace("{cells}", ", ".join(["1234.567"] * 11))


@pytest.fixture(scope="module")
def both():
    html = calculate(STEPS).html.replace("<body>", "<style>html { font-kerning: none }</style><body>")
    opened = [pdfplumber.open(io.BytesIO(render_pdf(html, "", lambda *_: None, each))) for each in (HouseStyle(), None)]
    yield opened
    for each in opened:
        each.close()


@pytest.fixture(params=[1, 2, 3], ids=["summary", "working", "tables"])
def pages(both, request):
    return [each.pages[request.param] for each in both]


def test_most_of_a_report_is_painted():
    html = with_painted_lines(calculate(STEPS).html, HouseStyle(), Painter())
    assert html.count('<p class="m"') == 1  # the integral
    assert '<p class="l">' not in html and html.count('<a class="row') == 3
    assert html.count("<tr><td") - html.count('<td class="row"') < 8 <= html.count('<td class="row"')


def letters(page):
    return [each for each in page.chars if each["text"].strip()]


def test_every_letter_is_where_the_style_sheet_puts_it(pages):
    def key(char):
        return (
            char["text"],
            char["fontname"],
            round(char["size"], 1),
            [round(part, 2) for part in char["non_stroking_color"]],
        )

    ours, theirs = map(letters, pages)
    assert len(ours) == len(theirs) > 100
    for char in theirs:
        near = (each for each in ours if abs(each["x0"] - char["x0"]) < 0.4 and abs(each["top"] - char["top"]) < 0.4)
        assert key(char) in map(key, near), char


def test_every_link_is_where_the_style_sheet_puts_it(pages):
    def within(link, other):
        across, down = (
            abs(link["x0"] - other["x0"]),
            abs(link["top"] + link["bottom"] - other["top"] - other["bottom"]) / 2,
        )
        return link["data"]["Dest"] == other["data"]["Dest"] and across + down < 1

    ours, theirs = (page.annots for page in pages)
    assert all(any(within(link, other) for other in theirs) for link in ours)
    assert {link["data"]["Dest"] for link in ours} == {link["data"]["Dest"] for link in theirs} != set()


def test_every_bar_is_where_the_style_sheet_puts_it(pages):
    """As ink, since WeasyPrint draws a border as a frame that it clips."""
    ours, theirs = (page.to_image(resolution=200).original.convert("L") for page in pages)
    for one, other in ((ours, theirs), (theirs, ours)):
        stray = ImageChops.subtract(other.filter(ImageFilter.MinFilter(3)), one)  # ink with none near it in the other
        assert stray.getextrema()[1] < 110


@pytest.mark.parametrize("face", [MATHS, MATHS_BOLD, MATHS_ITALIC, TEXT, TEXT_BOLD], ids=lambda face: face.file)
def test_each_face_has_the_letters_that_we_paint(face):
    with TTFont(font_path(face), lazy=True) as font:
        known = font.getBestCmap()
    assert [
        each for each in line_layout.LETTERS + line_layout._BEYOND_LETTERS.get(face, "") if ord(each) not in known
    ] == []


@pytest.mark.parametrize("html", ["<i>क</i>", '<span class="sign">∫</span>', "a<br>b", '<b style="color:#123">1</b>'])
def test_what_we_do_not_know_is_left_to_weasyprint(html):
    assert lay_out("<i>x</i> = 1") and lay_out(html) is None
