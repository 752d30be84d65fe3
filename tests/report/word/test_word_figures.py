"""Pictures in the Word copy."""

import io

import pytest
from PIL import ExifTags, Image
from support.projects import project, run_text
from support.word_reader import Word, name

from calcdoc.report.typeset.blocks import Figure
from calcdoc.report.word.pictures import picture_of


def svg(content):
    return f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 100">{content}</svg>'.encode()


def drawn(content):
    """One unit is three pixels."""
    picture = picture_of(Figure(svg(content), "image/svg+xml", width_mm=25.4), (100, 100))
    return Image.open(io.BytesIO(picture.content)).convert("RGB")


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
        ('<circle cx="50%" cy="30" r="10"/>', [40, 20, 60, 40]),
        (
            '<style>g > rect { fill: red }</style><g fill="none"><rect x="10" width="20" height="5"/></g>',
            [10, 0, 30, 5],
        ),
        (
            '<marker id="m" markerWidth="10" markerHeight="10"><rect width="10" height="10"/></marker>'
            '<path d="M20 50H60" stroke="red" marker-end="url(#m)"/>',
            [20, 49.5, 70, 60],
        ),
    ],
)
def test_a_shape_is_drawn_where_it_belongs(content, box):
    assert inked(drawn(content)) == pytest.approx(box, abs=0.7)


def test_text_stands_on_its_baseline_and_follows_its_anchor():
    left, top, right, bottom = inked(drawn('<text x="50" y="60" font-size="20" text-anchor="middle">HH</text>'))
    assert ((left + right) / 2, bottom) == pytest.approx((50, 60), abs=0.5)
    assert bottom - top == pytest.approx(0.73 * 20, abs=0.7)  # the height of DejaVu's capitals


@pytest.mark.parametrize("text", ['<text y="50" font-family="No such font">Beam</text>', '<text y="50">भार</text>'])
def test_text_is_drawn_though_our_fonts_are_not_named_or_lack_it(text):
    assert inked(drawn(text))[2] > 15


def test_a_fault_in_one_shape_costs_only_that_shape():
    assert inked(drawn('<path d="nonsense"/><rect width="9" height="9" fill="no such colour"/>')) == [0, 0, 9, 9]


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
    assert (0x1B, 0x36, 0x5D) in {colour for _, colour in image.convert("RGB").getcolors(10**6)}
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
