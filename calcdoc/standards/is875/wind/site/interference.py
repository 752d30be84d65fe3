"""A neighbouring building that raises the load (clause 8 of 2015)."""

from dataclasses import replace

from calcdoc.errors import OutOfRangeError
from calcdoc.formula.tree import NamedValue
from calcdoc.library.data_table import state
from calcdoc.library.inputs import LENGTH, Arguments, Choice, Group, Parameter, Size, optional
from calcdoc.sheet.sheet import Sheet, Style, doubt
from calcdoc.standards.is875.wind.editions import clause

_ZONES = {"Z1": "1.35", "Z2": "1.25", "Z3": "1.15", "Z4": "1.07"}
# From the building outward. A boundary belongs to the zone with the greater factor.
_EXTENTS = {
    "upwind": (("x < 4 * b + y / 5", "Z2"), ("x <= 10 * b", "Z1"), ("x <= 15 * b", "Z2"), ("x <= 20 * b", "Z3")),
    "downwind": (("x <= 2 * b + y / 5", "Z2"), ("x <= 4 * b", "Z3")),
}
_DISTANCE = Size("m", most=100_000, inclusive=True)
_HEIGHT = optional("height", LENGTH, "Height", "90 m", name="h_n").with_help("Needed if `tall`.")
_NEIGHBOUR = (
    Parameter("kind", Choice(("tall", "low-rise")), "Kind", "tall").with_help(
        "A tall neighbour raises every load; a similar low building raises that on the roof."
    ),
    Parameter("distance", _DISTANCE, "Distance along the wind", "150 m", name="x").with_help("Centre to centre."),
    Parameter("breadth", LENGTH, "Breadth across the wind", "30 m", name="b").with_help(
        "Of the building that is designed, if `tall`; of the neighbour, if `low-rise`."
    ),
    _HEIGHT,
    replace(_HEIGHT, key="own_height", label="Height of the building designed", example="100 m", name="h"),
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
).with_help("The greatest factor is applied in every wind.")


def interference_factors(sheet: Sheet, inputs: Arguments) -> None:
    """Write `IF` if there is a tall neighbour, and `IF_roof` if there is a low one (clause 8.1)."""
    tall, low, sides = {}, {}, []
    for count, given in enumerate(inputs.groups("neighbours"), 1):
        part, title, symbol = sheet.group(f"neighbour_{count}"), f"Neighbour {count}", f"IF_{count}"
        _enter_neighbour(part, given, title)
        if given.text("kind") == "tall":
            tall[symbol] = _tall_neighbour(part, given, title, symbol)
            sides.append(given.text("side") or "upwind")
        else:
            low[symbol] = _low_neighbour(part, title, symbol)
    if sides.count("downwind") > sides.count("upwind"):
        sheet.warn(
            "A neighbour that is downwind in one wind is upwind in the opposite one, where its factor may be greater: "
            "list it as upwind too."
        )
    sheet.borrow(**tall, **low)
    if tall:
        _greatest_factor(sheet, "IF", "Interference factor", [*tall])
    if low:
        _greatest_factor(sheet, "IF_roof", "Interference factor of a roof", [*tall, *low])


def _enter_neighbour(sheet: Sheet, given: Arguments, title: str) -> None:
    is_tall = given.text("kind") == "tall"
    if is_tall:
        for key in ("height", "own_height"):
            given.require(key, "the neighbour is tall", because_of="kind")
    else:
        for key in ("height", "own_height", "offset", "side"):
            given.forbid(key, "the neighbour is low-rise (cl. 8.2)")
    for key in given.declared:
        if key in given:
            given.enter(sheet, key, clause("8.3" if is_tall else "8.2"), of=title)


def _greatest_factor(sheet: Sheet, name: str, label: str, factors: list[str]) -> None:
    formula = f"max({', '.join(factors)})" if len(factors) > 1 else factors[0]
    sheet.governing(sheet.let(f"{name} = {formula}", label, clause("8.1"), note="It multiplies the pressure."))
    sheet.warn("The interference factors of clause 8 are for preliminary design only.")


def _low_neighbour(sheet: Sheet, title: str, symbol: str) -> NamedValue:
    citation, reading = clause("8.2", "Fig. 7"), ""
    ratio = sheet.let("r = x / b", f"{title}: spacing ratio", citation)
    if sheet.is_true("r >= 20"):
        equation, note = "IF = 1.0", f"{ratio} ≥ 20, so the effect is negligible."
    elif sheet.is_true("r >= 5"):
        equation, note = "IF = 1.25 - 0.25 * (r - 5) / (20 - 5)", "From 1.25 at a ratio of 5, to 1.0 at 20."
    else:
        equation = "IF = 1.25"
        note = "The clause starts at a ratio of 5. Its greatest value is taken for a closer building."
        reading = "The standard gives no value under a spacing ratio of 5."
    return sheet.let(equation, f"{title}: factor", citation, symbol=symbol, note=note, unconfirmed=reading)


def _tall_neighbour(sheet: Sheet, inputs: Arguments, title: str, symbol: str) -> NamedValue:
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
        zone, since = _zone(sheet, side)
        edge = "On a boundary." if side == "upwind" and sheet.is_true("x == 4 * b + y / 5") else ""
        style = Style(label, citation, note=f"Zone {zone}, {side}: {since}.", doubt=doubt(edge))
        state(sheet, "IF_Z", _ZONES[zone], style)
    if sheet.is_true("h_n >= h"):
        equation, note = "IF = IF_Z", "It is at least as high as the building."
    elif sheet.is_true("h_n <= h / 3"):
        equation, note = "IF = 1.0", "It is no more than a third as high as the building, so the effect is negligible."
    else:
        equation = "IF = 1 + (IF_Z - 1) * (3 * h_n / h - 1) / 2"
        note = "Between a third of the height and the full height."
    return sheet.let(equation, f"{title}: factor", clause("8.3"), symbol=symbol, note=note)


def _zone(sheet: Sheet, side: str) -> tuple[str, str]:
    """Return the zone of Fig. 8 that the neighbour stands in, and why."""
    for extent, zone in _EXTENTS[side]:
        if sheet.is_true(extent):
            return zone, f"${extent}$, beyond the zones that are nearer"
    return "Z4", "it is beyond the other zones"
