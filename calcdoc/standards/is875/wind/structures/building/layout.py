"""The inputs that describe a building, and the form that they make."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from importlib import import_module

from calcdoc.library.inputs import LENGTH, Arguments, Choice, Count, Group, Parameter, Size, Slope
from calcdoc.sheet.sheet import Sheet
from calcdoc.standards.is875.wind.coefficients.walls import height_group, wall_coefficients
from calcdoc.standards.is875.wind.editions import clause
from calcdoc.standards.is875.wind.site.base import BASE_HEIGHT, enter_base, is_on_roof
from calcdoc.standards.is875.wind.site.model import SITE
from calcdoc.standards.is875.wind.site.size_class import CLASS, size_class
from calcdoc.standards.is875.wind.structures.building.drag import SURFACES
from calcdoc.standards.is875.wind.structures.building.forms.monitor import with_monitor
from calcdoc.standards.is875.wind.structures.building.model import Face, Form

# For each roof: its function, the inputs that it needs, and the others that it takes.
_ROOFS = {
    "flat": ("pitched.flat", (), ("slope", "monitor")),
    "pitched": ("pitched.pitched", ("slope",), ("monitor",)),
    "hipped": ("pitched.hipped", ("slope",), ()),
    "monoslope": ("monoslope.monoslope", ("slope",), ()),
    "multispan": ("multispan.multispan", ("slope", "spans"), ()),
    "saw-tooth": ("multispan.saw_tooth", ("slope", "spans"), ("steep_slope",)),
    "curved": ("curved.curved", ("rise",), ("lower_curve",)),
    "combined": ("combined.combined", ("slope", "annexe"), ()),
}
_OF_SOME_ROOFS = {key for _, needed, others in _ROOFS.values() for key in (*needed, *others)}
COMPASS = ("north", "north-east", "east", "south-east", "south", "south-west", "west", "north-west")
_FROM_ZERO = replace(LENGTH, least=0)
_EAVES = (
    "Where the roof meets the wall; for a monoslope roof, the low eaves. Do not include a parapet, since the roof "
    "would be raised with it. The code counts a parapet in h/w: to do so, override `h_w`. The wind on the parapet "
    "itself is not calculated."
)
_MONITOR = (
    Parameter("width", LENGTH, "Width", "10 m", name="b_2"),
    Parameter("height", LENGTH, "Height of its sides", "2 m", name="h_m", help="Above its foot."),
    Parameter("shape", Choice(("upright", "triangular")), "Shape", "triangular", default="upright"),
)
_ANNEXE = (
    Parameter("width", LENGTH, "Width", "3 m", name="b_1"),
    Parameter("height", LENGTH, "Height where it meets the wall", "4 m", name="h_2"),
    Parameter("slope", Slope(), "Slope, down from the wall", "18 deg", name="alpha_1"),
    Parameter("sides", Choice(("clad", "open")), "Sides", "clad"),
)
_LOWER_CURVE = (
    Parameter("span", LENGTH, "Span", "12 m", name="L"),
    Parameter("rise", LENGTH, "Rise", "5 m", name="H_1"),
)


def building_inputs(roofs: Sequence[str] = tuple(_ROOFS), default: str = "") -> list[Parameter]:
    """Those that a building with one of these roofs may have."""
    taken = {key for roof in roofs for keys in _ROOFS[roof][1:] for key in keys}
    inputs = [
        SITE,
        Parameter(
            "length",
            LENGTH,
            "Length, along the ridge",
            "60 m",
            name="l",
            help="Between the walls, like the width. It may be less than the width.",
        ),
        Parameter(
            "width",
            LENGTH,
            "Width",
            "24 m",
            name="w",
            help="Of one span" + "; of the main block, if there is an annexe" * ("combined" in roofs) + ".",
        ),
        Parameter(
            "eaves",
            _FROM_ZERO,
            "Height to the eaves",
            "9 m",
            name="h",
            help=f"{_EAVES} Enter 0 m for an arch that springs from the ground." if "curved" in roofs else _EAVES,
        ),
        BASE_HEIGHT,
        Parameter("roof", Choice(roofs), "Form of the roof", "pitched", name="form", default=default),
        Parameter(
            "slope",
            Slope(),
            "Slope of the roof",
            "5.71 deg",
            "alpha",
            False,
            help="Needed for a roof that slopes straight.",
        ),
        Parameter(
            "spans",
            Count(least=2, most=50),
            "Number of spans",
            "4",
            "n",
            False,
            help="Needed for a multispan or saw-tooth roof. They are equal.",
        ),
        Parameter("steep_slope", Slope(most=90), "Slope of the steep faces", "60 deg", "beta", default="upright"),
        Parameter("rise", LENGTH, "Rise of the arc", "5 m", "H", False, help="Needed for a curved roof."),
        Parameter(
            "lower_curve",
            Group(_LOWER_CURVE),
            "Steep lower part of a doubly curved roof",
            "{span: 12 m, rise: 5 m}",
            default="none",
            help="`width`, `rise` and `eaves` are then those of the upper arc.",
        ),
        Parameter(
            "annexe",
            Group(_ANNEXE),
            "Lean-to against wall A",
            "{width: 3 m, height: 4 m, slope: 18 deg, sides: clad}",
            required=False,
            help="Needed for a combined roof.",
        ),
        Parameter("monitor", Group(_MONITOR), "Skylight along the ridge", "{width: 10 m, height: 2 m}", default="none"),
        Parameter(
            "openings",
            Size("%", most=100, inclusive=True),
            "Openings, of the wall area",
            "10 %",
            required=False,
            help="Give this or `open_side`.",
        ),
        Parameter(
            "open_side",
            Choice(("A", "B", "C", "D")),
            "Side that is wholly open",
            "A",
            required=False,
            symbol="open",
            help="Give this or `openings`.",
        ),
        Parameter(
            "surface",
            Choice(tuple(SURFACES)),
            "Surface of the cladding",
            "corrugated",
            required=False,
            help="Needed where frictional drag is due.",
        ),
        Parameter(
            "facing",
            Choice(COMPASS),
            "Direction that wall A faces",
            "north",
            default="each wind takes the most severe quarter",
            help="For a site that differs by direction. Gable C faces a quarter turn clockwise from it.",
        ),
        CLASS,
    ]
    return [each for each in inputs if each.key not in _OF_SOME_ROOFS - taken]


OVERHANGS = (
    Parameter(
        "overhang",
        LENGTH,
        "Overhang of the roof",
        "0.5 m",
        name="o",
        default="none",
        help="In plan. Leave it out if there is none.",
    ),
    Parameter("gable_overhang", _FROM_ZERO, "Overhang at the gables", "0 m", name="o_g", default="as `overhang`"),
)


def lay_out(sheet: Sheet, inputs: Arguments) -> Form:
    roof = inputs.text("roof") or "pitched"
    function, needed, others = _ROOFS[roof]
    for key in needed:
        inputs.require(key, f"the roof is {roof}", because_of="roof")
    for key in sorted(_OF_SOME_ROOFS - {*needed, *others}):
        inputs.forbid(key, f"the roof is {roof}", "Remove it, or choose another `roof`.")
    if "open_side" in inputs:
        inputs.forbid("openings", "`open_side` sets the internal pressure", "Give one of the two.")
    else:
        inputs.require("openings", "no `open_side` is given", because_of="eaves")
    enter_base(sheet, inputs)
    keys = (
        "roof",
        "length",
        "width",
        "eaves",
        "overhang",
        "gable_overhang",
        "openings",
        "open_side",
        "surface",
        "facing",
    )
    for key in (key for key in keys if key in inputs):
        inputs.enter(sheet, key)
    if sheet.is_true("h < 0.1 m") and (roof != "curved" or sheet.is_true("h > 0")):
        raise inputs.error("eaves", "`eaves` must be at least 0.1 m.", "Only an arch on the ground has eaves of 0 m.")
    module, _, name = function.partition(".")
    make: Callable[[Sheet, Arguments], Form] = getattr(import_module(f"{__package__}.forms.{module}"), name)
    form = make(sheet, inputs)
    for each in inputs.groups("monitor"):
        form = with_monitor(form, each)
    if inputs.text("open_side") in ("A", "B") and form.height != "h":
        raise inputs.error("open_side", "An arch on the ground has no side walls.", "Its gables are `C` and `D`.")
    if roof == "hipped" and sheet.is_true("l < w"):
        raise inputs.error("length", "A hipped roof's ridge runs along its longer side.", "Exchange length and width.")
    if "overhang" in inputs and any(_reaches_ground(form, face) for face in form.faces):
        hint = "It continues the roof's slope. Give its width in plan, from the wall."
        raise inputs.error("overhang", "The overhang reaches the ground.", hint)
    lesser, greater = ("l", form.width) if is_turned(form) else (form.width, "l")
    note = "The tables take the lesser plan dimension as the width." if is_turned(form) else ""
    if roof in ("pitched", "monoslope", "combined") and sheet.is_true("l < w"):
        sheet.assume(
            f"The roof spans the longer side, {sheet['w']}, and its eaves run along the shorter, {sheet['l']}."
        )
    sheet.let(f"h_w = {form.height} / {lesser}", "Height ratio", clause(*form.tables[:1]), symbol="r_h", note=note)
    sheet.let(f"l_w = {greater} / {lesser}", "Plan ratio", clause("Table 5"), symbol="r_l")
    if is_on_roof(sheet) and sheet["h_w"].path not in sheet.book.overrides:
        _compare_with_whole_building(sheet, f"(z_base + {form.height}) / {lesser}")
    size_class(sheet, f"max(l, {form.width}, {form.top})", inputs)
    return form


def _compare_with_whole_building(sheet: Sheet, ratio: str) -> None:
    """A shed that covers the roof it stands on is the top storey of a taller building, which has other coefficients."""
    whole = sheet.scratch()
    whole.let(f"h_w = {ratio}", "", clause())
    if height_group(whole)[0] != height_group(sheet)[0]:
        sheet.warn(
            f"The coefficients are read at h/w = {sheet['h_w']}, with the height above the roof that this building "
            f"stands on. If its walls are at or near the edges of that roof, h/w is {whole['h_w']} with the height "
            "above the ground, and the suctions can be higher. In that case, override h_w with that value."
        )


def _reaches_ground(form: Form, face: Face) -> bool:
    if not face.eaves or form.tips[face.eaves] != "down":
        return False
    return form.size(f"o * ({face.rise}) / ({face.run})") >= min(y for _, y in face.lines[0])


def is_turned(form: Form) -> bool:
    """Whether the gables are the longer walls, so that the ridge runs along the lesser plan dimension."""
    return form.sheet.is_true(f"l < {form.width}")


def external_coefficients(form: Form) -> None:
    wall_coefficients(form.sheet, turned=is_turned(form))
    form.look_up()
