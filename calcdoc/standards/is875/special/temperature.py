"""`loads/temperature`: the range of temperature, and what it does to a member (clause 2)."""

from calcdoc.errors import suggest
from calcdoc.library.catalogue import Calculation
from calcdoc.library.data_table import Row, load_table
from calcdoc.library.inputs import Arguments, Parameter, Size, Words
from calcdoc.library.text import with_minus_signs
from calcdoc.sheet.sheet import Sheet
from calcdoc.standards.is875.special.edition import EDITION, clause
from calcdoc.standards.is875.special.thermal_effects import MEMBER, member_effects

_MATERIAL, _CHANGE = clause("2.1.2"), clause("2.1.3")
_ALLOWANCE = Size("°C", most=60, least=-40, inclusive=True)
_HALF_BAND = 1.25  # °C, allowed on each side of an isotherm that a town lies on


def _run(sheet: Sheet, inputs: Arguments) -> None:
    sheet.follow(EDITION)
    inputs.enter(sheet, "highest", clause("2.1.1", "Fig. 1"))
    inputs.enter(sheet, "lowest", clause("2.1.1", "Fig. 2"))
    inputs.enter_given(sheet, "town", "above_air", "below_air", "construction", "construction_spread")
    if sheet.is_true("T_low >= T_high"):
        hint = "Read `highest` from Fig. 1, `lowest` from Fig. 2."
        raise inputs.error("lowest", "`lowest` is not below `highest`.", hint)
    if not sheet.is_true("T_low <= T_0 <= T_high"):
        message = f"The temperature at construction is outside that of the air, {sheet['T_low']} to {sheet['T_high']}."
        raise inputs.error("construction", message, "Give the member's mean temperature when it is fixed in place.")

    sheet.heading("Range of temperature")
    if "town" in inputs:
        _compare_with_town(sheet, inputs)
    sheet.let("range_air = T_high - T_low", "Range of the air in the shade", clause("2.1.1"), symbol="ΔT_air")
    _changes(sheet, inputs)
    member_effects(sheet, inputs)


def _changes(sheet: Sheet, inputs: Arguments) -> None:
    sheet.let("T_max = T_high + T_above", "Highest mean temperature of the member", _MATERIAL)
    sheet.let("T_min = T_low - T_below", "Lowest mean temperature of the member", _MATERIAL)
    if sheet.is_true("T_min > T_max"):
        message = f"The member's lowest temperature, {sheet['T_min']}, is above its highest, {sheet['T_max']}."
        raise inputs.error("below_air", message, "`below_air` is positive for a member that is colder than the air.")
    for condition, key, words in (
        ("T_above < 0", "above_air", "cooler than the hottest"),
        ("T_below < 0", "below_air", "warmer than the coldest"),
    ):
        if sheet.is_true(condition):
            sheet.warn(
                f"The input {key} is negative: the member is taken to stay {words} air, which lessens the range."
            )
    sheet.governing(sheet.let("range = T_max - T_min", "Range of the member's temperature", _MATERIAL, symbol="ΔT"))
    if "construction_spread" in inputs:
        rise, fall = "rise = max(T_max - T_0 + T_spread, 0 °C)", "fall = max(T_0 - T_min + T_spread, 0 °C)"
    else:
        rise, fall = "rise = max(T_max - T_0, 0 °C)", "fall = max(T_0 - T_min, 0 °C)"
        sheet.assume(f"The member is fixed in place at {sheet['T_0']}, whatever the season of construction.")
    sheet.governing(sheet.let(rise, "Rise of temperature, in the hot season", _CHANGE, symbol="t_1"))
    sheet.governing(sheet.let(fall, "Fall of temperature, in the cold season", _CHANGE, symbol="t_2"))


def _compare_with_town(sheet: Sheet, inputs: Arguments) -> None:
    """Compare the engineer's temperatures with the bands in which Figs. 1 and 2 show the town."""
    row, shown = _town(inputs), []
    for key, name, figure in (("highest", "T_high", "Fig. 1"), ("lowest", "T_low", "Fig. 2")):
        low, high = row[f"{key}_from"], row[f"{key}_to"]
        band = _in_words(low, high)
        shown.append(f"a {key} temperature {band}")
        margin = _HALF_BAND if low == high else 0
        if not float(low or "-inf") - margin <= sheet.si(name) <= float(high or "inf") + margin:
            mapped = f"{figure} seems to give {row['town']} one {band}"
            sheet.warn(f"The {key} temperature is {sheet[name]}, but {mapped}. Read the map again.")
    reading = "The bands are read by eye from a coarse print, and may be one out. No value is taken from them."
    text = f"The maps give {row['town']} {' and '.join(shown)}. {reading}"
    sheet.remark("The town on the maps", clause("2.1.1", "Fig. 1", "Fig. 2"), text)


def _in_words(low: str, high: str) -> str:
    if not low or not high:
        words = f"above {low}" if low else f"below {high}"
    else:
        words = f"of about {low}" if low == high else f"of {low} to {high}"
    return with_minus_signs(f"{words} °C")


def _town(inputs: Arguments) -> Row:
    towns, typed = load_table(EDITION.package, "figures_01_02_towns").rows, inputs.text("town")
    rows = {name: row for row in towns for name in (row["town"], *row["aliases"].split(";")) if name}
    for name, row in rows.items():
        if name.casefold() == typed.casefold():
            return row
    hint = f"{suggest(typed, rows)} For any other place, leave `town` out: it sets no value."
    raise inputs.error("town", f"`{typed}` is not among the towns that are read from Figs. 1 and 2.", hint)


CALCULATION = Calculation(
    "loads/temperature",
    "Temperature effects",
    (
        Parameter(
            "highest",
            Size("°C", most=60, least=10, inclusive=True),
            "Highest air temperature in the shade",
            "47.5 °C",
            name="T_high",
        ).with_help("Your reading of the map, Fig. 1, or of local records."),
        Parameter(
            "lowest",
            Size("°C", most=25, least=-60, inclusive=True),
            "Lowest air temperature in the shade",
            "-2.5 °C",
            name="T_low",
        ).with_help("Your reading of the map, Fig. 2, or of local records."),
        Parameter("town", Words(), "Town, to compare with the maps", "Delhi", default="no comparison").with_help(
            "A large town that the maps name. It sets no value, and warns if yours are not in its bands."
        ),
        Parameter("above_air", _ALLOWANCE, "Member hotter than the hottest air by", "10 °C", name="T_above").with_help(
            "For its mean temperature, as from the sun. The standard gives no figure. "
            "It is 0 °C to follow the air, and negative for a sheltered member that stays cooler."
        ),
        Parameter("below_air", _ALLOWANCE, "Member colder than the coldest air by", "0 °C", name="T_below").with_help(
            "It is 0 °C to follow the air, and negative for a sheltered member that stays warmer."
        ),
        Parameter(
            "construction",
            Size("°C", most=60, least=-60, inclusive=True),
            "Temperature at construction",
            "25 °C",
            name="T_0",
        ).with_help("The member's mean temperature when it is fixed in place."),
        Parameter(
            "construction_spread",
            Size("°C", most=40, inclusive=True),
            "Spread of that temperature, either way",
            "10 °C",
            name="T_spread",
            default="none",
        ).with_help("For a season of construction that is not known. It adds to both the rise and the fall."),
        *MEMBER,
    ),
    _run,
    summary="The range of temperature, and the movement, stress, force and bending that it causes in a member",
    example="highest: 47.5 °C\nlowest: -2.5 °C\ntown: Delhi\nabove_air: 10 °C\nbelow_air: 0 °C\nconstruction: 25 °C\n"
    "alpha: 12e-6 /°C\nlength: 30 m\nmodulus: 200 GPa\narea: 5600 mm^2",
    values={
        "range": "Range of the member's temperature, from `T_min` to `T_max`; `range_air` is that of the air",
        "rise": "Rise from the temperature at construction; `fall` is the fall",
        "expansion": "Free lengthening; `contraction` is the shortening, and `movement` that over the whole range",
        "sigma_c": "Compressive stress of the restrained rise; `sigma_t` is the tensile stress of the fall",
        "N_c": "Compressive force; `N_t` is the tensile force",
        "hot.v": "Gradient in the hot season. Each `hot` value has its like under `cold`",
        "hot.kappa": "Free curvature; `hot.bow` is the free bow at mid-length",
        "hot.sigma": "Bending stress at the faces, if the member is held straight; `hot.M` is the moment",
    },
)
