"""`imposed/crane`: an overhead travelling crane, from its wheels to the brackets of a frame (clauses 6.3 and 6.4)."""

from calcdoc.library.catalogue import Calculation
from calcdoc.library.inputs import Arguments, Choice, Count, Parameter, Reference, Series, Size, YesNo, optional
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.standards.is875.imposed.crane.combinations import bracket_loads, list_combinations, two_bays
from calcdoc.standards.is875.imposed.crane.wheels import horizontal_loads, static_loads, vertical_loads
from calcdoc.standards.is875.imposed.edition import EDITION
from calcdoc.standards.is875.imposed.model import SPAN, WEIGHT

_CRANE_DATA = ("bridge", "span", "hook_approach")
_AT_A_FRAME = ("wheel_base", "wheel_spacings", "crane_gap", "eccentricity", "other_bay")


def _run(sheet: Sheet, inputs: Arguments) -> None:
    sheet.follow(EDITION)
    _validate_inputs(inputs)
    inputs.enter_all(sheet, but=["wheel_spacings", "other_bay"])
    spacings = _wheel_spacings(sheet, inputs) if "frame_spacing" in inputs else []
    static_loads(sheet, inputs)
    vertical_loads(sheet, inputs)
    horizontal_loads(sheet, inputs)
    if spacings:
        bracket_loads(sheet, inputs, spacings)
    if "other_bay" in inputs:
        two_bays(sheet, inputs)
    list_combinations(sheet, inputs)

    if sheet.is_true("n > 2"):
        total = f"Each crane has {2 * round(sheet.si('n'))} wheels in all, {sheet['n']} on each rail."
        sheet.assume(total)
        if sheet.is_true("W_lift < 50 tf") and "wheel_spacings" not in inputs:
            sheet.warn(
                f"{total} One that lifts under 50 t seldom has more than 4. If {sheet['n']} is the total, halve it. "
                "If it is right, give the spacing of the frames and of the wheels."
            )
    sheet.assume("The wheels of a crane on one rail are equally loaded.")
    if sheet.is_true("N > 1"):
        sheet.assume("The cranes of the bay are alike.")
    if inputs.text("drive") == "electric" and "rigid_mast" not in inputs:
        sheet.assume("The crane's load hangs on ropes, not on a rigid mast (cl. 6.3).")
    if "overloading" not in inputs:
        sheet.assume("The crane is not a ladle or charging crane that may be overloaded (cl. 6.3.1).")


def _validate_inputs(inputs: Arguments) -> None:
    if inputs.text("drive") == "electric":
        inputs.require("class", "the impact on a column depends on it (cl. 6.3)", because_of="drive")
    else:
        for key in ("class", "rigid_mast"):
            inputs.forbid(key, "cl. 6.3 has one set of allowances for all hand cranes")
    if "wheel_load" in inputs:
        inputs.require("least_wheel_load", "traction is a share of the loads of all wheels", because_of="wheel_load")
        for key in _CRANE_DATA:
            inputs.forbid(key, "`wheel_load` is given", "Remove it, or remove the two wheel loads.")
    else:
        inputs.forbid("least_wheel_load", "there is no `wheel_load`", "Give both wheel loads, or neither.")
        for key in _CRANE_DATA:
            inputs.require(key, "the maker's `wheel_load` is not given", because_of="capacity")
    if "frame_spacing" not in inputs:
        for key in _AT_A_FRAME:
            inputs.forbid(key, "only the loads at a frame depend on it", "Add `frame_spacing`, or remove it.")


def _wheel_spacings(sheet: Sheet, inputs: Arguments) -> list[str]:
    """Enter the distances from each wheel to the next, and return their names."""
    if sheet.is_true("N > 1"):
        inputs.require("crane_gap", "two cranes work in tandem (cl. 6.4.1)", because_of="cranes")
    else:
        inputs.forbid("crane_gap", "the bay has one crane")
    gaps = round(sheet.si("n")) - 1
    if gaps == 1:
        inputs.forbid("wheel_spacings", "there are two wheels on a rail", "Give `wheel_base` in its place.")
        inputs.require("wheel_base", "the reaction at a frame depends on it", because_of="frame_spacing")
        return ["c"]
    hint = f"Give `wheel_spacings` in its place. If the crane has {gaps + 1} wheels in all, halve `wheels_per_rail`."
    inputs.forbid("wheel_base", f"it does not say where each of {gaps + 1} wheels on a rail is", hint)
    inputs.require("wheel_spacings", "the reaction at a frame depends on them", because_of="wheels_per_rail")
    spacings = inputs.series("wheel_spacings")
    if len(spacings) != gaps:
        message = f"{gaps + 1} wheels on a rail have {gaps} spacings, not {len(spacings)}."
        raise inputs.error("wheel_spacings", message, "Give the distance from each wheel to the next.")
    for number, spacing in enumerate(spacings, 1):
        sheet.given(f"c_{number}", spacing, Style(f"Distance from wheel {number} to wheel {number + 1}"))
    return [f"c_{number}" for number in range(1, gaps + 1)]


_SPACING = Size("m", most=30, least=0.1, inclusive=True)
CALCULATION = Calculation(
    "imposed/crane",
    "Crane loads",
    (
        Parameter("drive", Choice(("electric", "hand")), "How it is driven", "electric"),
        optional(
            "class",
            Choice(("I", "II", "III", "IV", "1", "2", "3", "4"), ignored=r"^class\s*"),
            "Class, by IS 807",
            "II",
        ).with_help("Of an electric crane."),
        Parameter("cranes", Count(most=6), "Cranes in the bay, now or later", "1", name="N").with_help(
            "They are taken as alike."
        ),
        Parameter("capacity", WEIGHT, "Weight that it lifts", "10 tf", name="W_lift").with_help(
            "Write tonnes as `tf`."
        ),
        Parameter("crab", WEIGHT, "Weight of the crab", "3.5 tf", name="W_crab"),
        optional("bridge", WEIGHT, "Weight of the bridge, without the crab", "12 tf", name="W_bridge").with_help(
            "Give this, `span` and `hook_approach`; or the maker's two wheel loads."
        ),
        optional("span", SPAN, "Span, from rail to rail", "18 m", name="L"),
        optional(
            "hook_approach",
            Size("m", most=100, inclusive=True),
            "Least distance from the hook to a rail",
            "1 m",
            name="a",
        ),
        optional("wheel_load", WEIGHT, "Greatest static wheel load", "95 kN", name="W_max").with_help(
            "The maker's, under the full lift and with no impact."
        ),
        optional("least_wheel_load", WEIGHT, "Static wheel load on the other rail", "35 kN", name="W_min").with_help(
            "At the same time as the greatest."
        ),
        Parameter(
            "wheels_per_rail", Count(least=2, most=8), "Wheels of one crane on each rail", "2", name="n"
        ).with_help("Half of all its wheels."),
        Parameter("rigid_mast", YesNo(), "The load hangs on a rigid mast", "yes", default="no").with_help(
            "As in a soaker or stripper crane."
        ),
        Parameter("overloading", YesNo(), "A ladle or charging crane that may be overloaded", "yes", default="no"),
        Parameter(
            "frame_spacing", SPAN, "Spacing of the frames", "6 m", name="B", default="no loads at a frame"
        ).with_help("The span of the gantry girders. The inputs below need it."),
        optional("wheel_base", _SPACING, "Wheel base", "3.5 m", name="c").with_help("For two wheels on a rail."),
        optional(
            "wheel_spacings", Series(_SPACING, most=7), "Distances from each wheel to the next", "[1 m, 3 m, 1 m]"
        ).with_help("For more than two wheels on a rail."),
        optional(
            "crane_gap", _SPACING, "Distance between the nearest wheels of two cranes", "1.2 m", name="c_gap"
        ).with_help("With their buffers touching."),
        Parameter(
            "eccentricity",
            Size("m", most=10),
            "Distance from the rail to the column's axis",
            "0.6 m",
            name="e",
            default="no moments",
        ),
        Parameter(
            "other_bay",
            Reference("imposed/crane"),
            "Crane in another bay of the frame",
            "north_crane",
            default="a frame of one bay",
        ).with_help("Of several, the one with the worst surge."),
    ),
    _run,
    summary="The wheel loads, impact, surge and traction of overhead cranes, and their reactions at a frame",
    example="drive: electric\nclass: II\ncranes: 1\ncapacity: 100 kN\ncrab: 35 kN\nbridge: 120 kN\nspan: 18 m\n"
    "hook_approach: 1 m\nwheels_per_rail: 2\nframe_spacing: 6 m\nwheel_base: 3.5 m",
    values={
        "W_max": "Greatest static wheel load; `W_min` is that on the other rail at the same time",
        "W_girder": "Wheel load with impact, for the girder; also `W_column` and `W_foundation`",
        "H_wheel": "Surge at each wheel of one rail; `H_crane` is that of the whole crane",
        "T_rail": "Traction along the more loaded rail, from one crane or two; `T` is that on both rails",
        "R_max": "Greatest reaction on a bracket, with the column's impact",
        "R_min": "Reaction on the bracket opposite, at the same time",
        "H": "Surge at one bracket, from one crane, in either direction",
        "R_max_foundation": "Greatest reaction with no impact; `R_min_foundation` is that opposite",
        "M_max": "Moment of `R_max` about the column's axis; `M_min` is that of `R_min`",
        "one.R_max": "Greatest reaction from one crane; also `one.R_min`",
        "tandem.R_max": "That from two in tandem; `all.R_max` is that from three or more",
        "H_frame": "Surge on the frame from one crane in each of two bays",
    },
)
