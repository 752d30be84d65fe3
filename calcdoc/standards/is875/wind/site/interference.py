"""A neighbouring building that raises the load (clause 8 of 2015)."""

from calcdoc.errors import OutOfRangeError
from calcdoc.formula.tree import NamedValue
from calcdoc.library.data_table import state
from calcdoc.library.inputs import LENGTH, Arguments, Choice, Group, Parameter, Size
from calcdoc.sheet.sheet import Sheet, Style, doubt
from calcdoc.standards.is875.wind.editions import clause

_ZONES = {"Z1": "1.35", "Z2": "1.25", "Z3": "1.15", "Z4": "1.07"}
# From the building outward. A boundary belongs to the zone with the greater factor.
_EXTENTS = {
    "upwind": (("x < 4 * b + y / 5", "Z2"), ("x <= 10 * b", "Z1"), ("x <= 15 * b", "Z2"), ("x <= 20 * b", "Z3")),
    "downwind": (("x <= 2 * b + y / 5", "Z2"), ("x <= 4 * b", "Z3")),
}
_DISTANCE = Size("m", most=100_000, inclusive=True)
_ONLY_TALL = ("height", "own_height", "offset", "side")
_NEIGHBOUR = (
    Parameter(
        "kind",
        Choice(("tall", "low-rise")),
        "Kind",
        "tall",
        help="A tall neighbour raises every load; a similar low building raises that on the roof.",
    ),
    Parameter("distance", _DISTANCE, "Distance along the wind", "150 m", name="x", help="Centre to centre."),
    Parameter(
        "breadth",
        LENGTH,
        "Breadth across the wind",
        "30 m",
        name="b",
        help="Of the building that is designed, if `tall`; of the neighbour, if `low-rise`.",
    ),
    Parameter("height", LENGTH, "Height", "90 m", name="h_n", required=False, help="Needed if `tall`."),
    Parameter(
        "own_height",
        LENGTH,
        "Height of the building designed",
        "100 m",
        name="h",
        required=False,
        help="Needed if `tall`.",
    ),
    Parameter("offset", _DISTANCE, "Distance across the wind", "20 m", name="y", default="0 m"),
    Parameter("side", Choice(tuple(_EXTENTS)), "Side that it stands on", "downwind", default="upwind"),
)
NEIGHBOURS = Parameter(
    "neighbours",
    Group(_NEIGHBOUR, repeats=True),
    "Neighbours that interfere",
    "[{kind: low-rise, distance: 80 m, breadth: 12 m}]",
    default="none",
    edition="2015",
    help="The greatest factor is applied in every wind.",
)


def interference_factors(sheet: Sheet, inputs: Arguments) -> None:
    """`IF` if there is a tall neighbour, and `IF_roof` if there is a low one."""
    factors: dict[str, dict[str, NamedValue]] = {"tall": {}, "low-rise": {}}
    neighbours = inputs.groups("neighbours")
    for count, each in enumerate(neighbours, 1):
        part, title, tall = sheet.group(f"neighbour_{count}"), f"Neighbour {count}", each.text("kind") == "tall"
        for key in _ONLY_TALL[: 2 * tall]:
            each.require(key, "the neighbour is tall", because_of="kind")
        for key in _ONLY_TALL * (not tall):
            each.forbid(key, "the neighbour is low-rise (cl. 8.2)")
        for key in (declared.key for declared in _NEIGHBOUR if declared.key in each):
            each.enter(part, key, clause("8.3" if tall else "8.2"), of=title)
        factor = _tall(part, each, title, f"IF_{count}") if tall else _low(part, title, f"IF_{count}")
        factors[each.text("kind")][f"IF_{count}"] = factor
    sides = [each.text("side") or "upwind" for each in neighbours if each.text("kind") == "tall"]
    if sides.count("downwind") > sides.count("upwind"):
        sheet.warn(
            "A neighbour that is downwind in one wind is upwind in the opposite one, where its factor may be greater: "
            "list it as upwind too."
        )
    sheet.borrow(**factors["tall"], **factors["low-rise"])
    for name, label, kind, among in (
        ("IF", "Interference factor", "tall", [*factors["tall"]]),
        ("IF_roof", "Interference factor of a roof", "low-rise", [*factors["tall"], *factors["low-rise"]]),
    ):
        if factors[kind]:
            formula = f"max({', '.join(among)})" if len(among) > 1 else among[0]
            sheet.governing(sheet.let(f"{name} = {formula}", label, clause("8.1"), note="It multiplies the pressure."))
            sheet.warn("The interference factors of clause 8 are for preliminary design only.")


def _low(sheet: Sheet, title: str, symbol: str) -> NamedValue:
    citation, reading = clause("8.2", "Fig. 7"), ""
    ratio = sheet.let("r = x / b", f"{title}: spacing ratio", citation)
    if sheet.is_true("r >= 20"):
        formula, note = "1.0", f"{ratio} ≥ 20, so the effect is negligible."
    elif sheet.is_true("r >= 5"):
        formula, note = "1.25 - 0.25 * (r - 5) / (20 - 5)", "From 1.25 at a ratio of 5, to 1.0 at 20."
    else:
        formula, note = "1.25", "The clause starts at a ratio of 5. Its greatest value is taken for a closer building."
        reading = "The standard gives no value under a spacing ratio of 5."
    return sheet.let(f"IF = {formula}", f"{title}: factor", citation, symbol=symbol, note=note, unconfirmed=reading)


def _tall(sheet: Sheet, inputs: Arguments, title: str, symbol: str) -> NamedValue:
    citation, side = clause("8.3", "Fig. 8"), inputs.text("side") or "upwind"
    if "offset" not in inputs:
        state(sheet, "y", "0 m", Style(f"{title}: it is taken to stand on the wind's axis", citation))
    label = f"{title}: factor at full height"
    if sheet.is_true("x == 0 m") and sheet.is_true("y == 0 m"):
        hint = "Give its `distance` along the wind, or its `offset` across it, centre to centre."
        raise inputs.error("distance", "The neighbour stands where the building does.", hint)
    if sheet.is_true("y > 5 * b"):
        message = (
            f"The offset of the neighbour is {sheet['y']}. Fig. 8 (cl. 8.3) covers offsets up to 5 times the breadth, "
            f"which is {sheet['b']}."
        )
        sheet.uncovered("IF_Z", Style(label, citation), OutOfRangeError(message, about=f"{inputs.prefix}offset"))
    else:
        extent, zone = next((each for each in _EXTENTS[side] if sheet.is_true(each[0])), ("", "Z4"))
        since = f"${extent}$, beyond the zones that are nearer" if extent else "it is beyond the other zones"
        on_edge = side == "upwind" and sheet.is_true("x == 4 * b + y / 5")
        style = Style(label, citation, note=f"Zone {zone}, {side}: {since}.", doubt=doubt("On a boundary." * on_edge))
        state(sheet, "IF_Z", _ZONES[zone], style)
    if sheet.is_true("h_n >= h"):
        formula, note = "IF_Z", "It is at least as high as the building."
    elif sheet.is_true("h_n <= h / 3"):
        formula, note = "1.0", "It is no more than a third as high as the building, so the effect is negligible."
    else:
        formula, note = "1 + (IF_Z - 1) * (3 * h_n / h - 1) / 2", "Between a third of the height and the full height."
    return sheet.let(f"IF = {formula}", f"{title}: factor", clause("8.3"), symbol=symbol, note=note)
