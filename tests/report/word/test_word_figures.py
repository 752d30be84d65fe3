"""Pictures in the Word copy."""

import io

import pytest
from PIL import ExifTags, Image
from support.projects import project, run_text
from support.word_reader import Word, name

from calcdoc.word.raster import rasterised
from calcdoc.word.svg import Svg

RED, WHITE = (255, 0, 0), (255, 255, 255)


def svg(content):
    return f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 100">{content}</svg>'.encode()


def drawn(content):
    """One unit is three pixels."""
    png, is_whole = rasterised(Svg(svg(content)), 25.4, 25.4)
    return Image.open(io.BytesIO(png)), is_whole


def inked(image):
    """The box round all that is not white, in the image's units."""
    return [side / 3 for side in image.convert("L").point(lambda shade: 255 * (shade < 200)).getbbox()]


def sizes_mm(word):
    return [
        [int(each.get(side)) / 36000 for side in ("cx", "cy")] for each in word.body.iter() if name(each) == "extent"
    ]


@pytest.mark.parametrize(
    ("content", "box"),
    [
        ('<rect x="10" y="20" width="30" height="40" rx="5"/>', [10, 20, 40, 60]),
        ('<circle cx="50%" cy="30" r="10"/>', [40, 20, 60, 40]),
        ('<path d="M10 50a20 20 0 0 1 40 0z"/>', [10, 30, 50, 50]),
        ('<polygon points="10,10 30,10 30,50"/>', [10, 10, 30, 50]),
        ('<line x1="10" y1="50" x2="90" y2="50" stroke="red" stroke-width="4"/>', [10, 48, 90, 52]),
        ('<g transform="translate(50 10) scale(2) rotate(90)"><rect width="20" height="5"/></g>', [40, 10, 50, 50]),
        ('<rect width="10" height="10" transform="translate(5) matrix(2 0 0 3 10 20)"/>', [15, 20, 35, 50]),
        ('<defs><rect id="a" width="10" height="10"/></defs><use href="#a" x="30" y="60"/>', [30, 60, 40, 70]),
        (
            '<symbol id="a" viewBox="0 0 1 1"><rect width="1" height="1"/></symbol>'
            '<use href="#a" x="10" y="10" width="20" height="20"/>',
            [10, 10, 30, 30],
        ),
        (
            '<clipPath id="c"><rect x="20" y="30" width="10" height="10"/></clipPath>'
            '<g clip-path="url(#c)"><rect width="90" height="90"/></g>',
            [20, 30, 30, 40],
        ),
        ('<rect width="9" height="9"/><rect width="90" height="90" style="display:none"/>', [0, 0, 9, 9]),
    ],
)
def test_a_shape_is_drawn_where_it_belongs(content, box):
    image, is_whole = drawn(content)
    assert is_whole
    assert inked(image) == pytest.approx(box, abs=0.7)


def test_a_style_sheet_wins_over_an_attribute_and_dashes_leave_gaps():
    image, _ = drawn(
        "<style>.a { stroke: #f00; stroke-dasharray: 10 }</style>"
        '<g stroke-width="6"><path class="a" stroke="blue" d="M0 50H100"/></g>'
    )
    assert [image.getpixel((3 * x, 150)) for x in (5, 15, 25)] == [RED, WHITE, RED]


def test_text_stands_on_its_baseline_and_follows_its_anchor():
    left, top, right, bottom = inked(drawn('<text x="50" y="60" font-size="20" text-anchor="middle">HH</text>')[0])
    assert ((left + right) / 2, bottom) == pytest.approx((50, 60), abs=0.5)
    assert bottom - top == pytest.approx(0.73 * 20, abs=0.7)  # the height of DejaVu's capitals


@pytest.mark.parametrize(
    "content",
    [
        '<path d="M0 90H9" marker-end="url(#arrow)"/>',
        '<rect y="90" width="5" height="5" fill="url(#hatch)"/>',
        '<text y="90">भार</text>',
        '<path d="M0 0 L nonsense"/>',
        '<rect y="90" width="5" height="5" fill="no such colour"/>',
        "<style>g > rect { fill: red }</style>",
    ],
)
def test_a_picture_says_so_when_it_leaves_something_out(content):
    image, is_whole = drawn(content)
    assert not is_whole
    assert inked(image.crop((0, 0, 300, 60)))[2] > 50


@pytest.mark.parametrize("size", ['width="1e999" height="1e-999"', 'viewBox="0 0 0 0"', 'width="-5" height="50%"', ""])
def test_an_svg_of_no_sensible_size_still_fits_the_page(size):
    sketch = f'<svg {size}><path d="M0 0L1e12 5" stroke="red" stroke-dasharray="3"/></svg>'
    ((width, height),) = sizes_mm(Word(run_text(project("- image: a.svg"), {"a.svg": sketch})))
    assert 0 < height <= width <= 137


def test_a_plot_is_a_png_at_print_resolution():
    word = Word(run_text(project("- let: f(x) = x^2\n- plot: f(x)\n  over: [0, 2]\n  label: A parabola")))
    (picture,) = [content for file, content in word.files.items() if "media" in file]
    image = Image.open(io.BytesIO(picture))
    assert image.width / sizes_mm(word)[0][0] * 25.4 == pytest.approx(300, abs=1)
    assert (0x1B, 0x36, 0x5D) in {colour for _, colour in image.getcolors(10**6)}
    assert b'descr="A parabola"' in word.files["word/document.xml"]


def test_a_users_svg_goes_in_beside_its_png_and_a_photograph_stands_upright():
    sketch, photograph, exif = svg('<rect width="50" height="50"/>'), io.BytesIO(), Image.Exif()
    exif[ExifTags.Base.Orientation] = 6  # turned a quarter
    Image.new("RGB", (192, 96)).save(photograph, "JPEG", exif=exif)
    steps = "- image: a.svg\n  width: 40 mm\n- image: b.jpg"
    word = Word(run_text(project(steps), {"a.svg": sketch, "b.jpg": photograph.getvalue()}))
    assert word.files["word/media/image2.svg"] == sketch
    assert Image.open(io.BytesIO(word.files["word/media/image3.jpeg"])).size == (96, 192)
    assert sizes_mm(word) == [[40, 40], [25.4, 50.8]]
