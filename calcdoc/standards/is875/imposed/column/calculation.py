"""`imposed/column`: the take-down of a column, wall, pier or foundation, with its reduction (clause 3.2.1)."""

from collections.abc import Sequence
from dataclasses import replace

from calcdoc.library.catalogue import Calculation
from calcdoc.library.inputs import AnyOf, Arguments, Choice, Count, Group, Parameter, Size, Words, YesNo, optional
from calcdoc.sheet.sheet import Sheet
from calcdoc.standards.is875.imposed.column.floors import Floor, read_floors
from calcdoc.standards.is875.imposed.column.take_down import take_down
from calcdoc.standards.is875.imposed.edition import EDITION, clause
from calcdoc.standards.is875.imposed.model import AREA, FLOOR, KIND


def _run(sheet: Sheet, inputs: Arguments) -> None:
    sheet.follow(EDITION)
    inputs.enter_given(sheet, "building", "reduce", "area")
    if inputs.text("building") != "other":
        sheet.remark("Reduction", clause("3.2.1.1"), "None is allowed in a building for storage or in a garage.")
    sheet.heading("Load from each floor")
    floors = read_floors(sheet, inputs)

    sheet.heading("Take-down")
    levels = take_down(sheet, floors)
    foot = f"floors['{len(levels)}']"
    sheet.governing(sheet.let(f"P_imposed = {foot}.P_imposed", "Imposed load at the foot", clause("3.2.1"), unit="kN"))
    if levels[-1].has("P_dead"):
        sheet.governing(sheet.let(f"P_dead = {foot}.P_dead", "Dead load at the foot", clause("7.1"), unit="kN"))
        label = "Total unfactored load at the foot"
        sheet.governing(sheet.let("P_total = P_dead + P_imposed", label, clause("7.1"), unit="kN"))
    label, note = "Imposed load at the foot, with no reduction", "Use this with an earthquake."
    sheet.let(f"P_unreduced = {foot}.P_unreduced", label, clause("3.2.1"), unit="kN", note=note)
    _conditions(sheet, floors)


def _conditions(sheet: Sheet, floors: Sequence[Floor]) -> None:
    reduced = [floor for floor in floors if floor.reduced]
    if any(not floor.earlier and "kind" not in floor.inputs for floor in reduced):
        sheet.assume("A typed load of no stated kind is not from storage, a garage or plant (cl. 3.2.1.1).")
    unsized = any(floor.sheet.si("W_r") and not floor.has_area and floor.kind != "roof" for floor in reduced)
    if unsized and sheet.is_true("P_imposed < P_unreduced"):
        sheet.warn(
            "A floor whose load is a force, with no area, is reduced as if it had under 5.0 kN/m². "
            "Give its area, so that the limit of cl. 3.2.1.1 can be applied."
        )
    if floors[0].has("G") and not floors[0].has("G_self"):
        sheet.assume("The dead load of each floor includes its beams and walls, and the column itself.")
    if sum(floor.count for floor in floors if floor.kind == "roof" or (floor.earlier and floor.earlier.is_roof)) > 1:
        sheet.warn("The column carries more than one roof. Each counts as a floor of its own for the reduction.")
    sheet.assume("Each floor loads the column by its tributary area. Moments and frame action are worked separately.")


_LOAD = AnyOf(("kN/m^2", "kN"))
_FLOOR = (
    Parameter("name", Words(), "Name", "Offices", default="the id of its `floor`, or a number"),
    Parameter("count", Count(most=200), "Number of like floors", "4", default="1").with_help(
        "Each entry is a whole level or several. For two uses on one level, type their sum as its `load`."
    ),
    FLOOR,
    optional("load", _LOAD, "Imposed load", "3 kN/m^2").with_help("On each m², or the whole force. Not negative."),
    replace(KIND, default="ordinary"),
    Parameter("area", AREA, "Tributary area", "25 m^2", name="A", default="the column's `area`"),
    Parameter("unreduced", _LOAD, "Further imposed load that is not reduced", "30 kN", default="none").with_help(
        "Plant and machinery; and partitions, if they are not in `floor`."
    ),
    Parameter("reduce", YesNo(), "Reduce this floor's load", "no", default="as for the column").with_help(
        "`no` on a floor of 5.0 kN/m² or more takes it in full, so that it does not limit the other floors' reduction."
    ),
    Parameter("dead", _LOAD, "Dead load", "5 kN/m^2", default="no dead loads").with_help(
        "Give it for every floor or for none."
    ),
    Parameter(
        "self_weight",
        Size("kN", most=1e6, inclusive=True),
        "Weight of beams, walls and the column below",
        "40 kN",
        name="G_self",
        default="it is in `dead`",
    ).with_help("For one storey. Give it for every floor or for none."),
)
CALCULATION = Calculation(
    "imposed/column",
    "Load take-down of the column",
    (
        Parameter(
            "building", Choice(("storage", "warehouse", "garage", "other")), "Main use of the building", "other"
        ).with_help(
            "Nothing is reduced in the first three. In any `other`, a floor for storage, a garage or plant is "
            "taken in full and the rest are reduced."
        ),
        Parameter("reduce", YesNo(), "Reduce the imposed load", "no", default="wherever the standard allows").with_help(
            "`yes` asks for it on every floor, and is refused if the standard forbids it on one."
        ),
        optional("area", AREA, "Tributary area", "25 m^2", name="A").with_help("Of each floor that gives none."),
        Parameter(
            "floors",
            Group(_FLOOR, repeats=True),
            "Floors, from the roof down",
            "[{load: 1.5 kN/m^2, kind: roof}, {load: 3 kN/m^2, count: 4}]",
        ).with_help("Leave out a floor that rests on the ground."),
    ),
    _run,
    summary="The imposed, dead and total load on a column below each floor, with the reduction for floors carried",
    example="building: other\narea: 25 m^2\nfloors:\n"
    "  - {name: Roof, load: 1.5 kN/m^2, kind: roof, dead: 6 kN/m^2}\n"
    "  - {name: Offices, count: 5, load: 4 kN/m^2, dead: 7 kN/m^2}\n"
    "  - {name: Parking, load: 2.5 kN/m^2, kind: garage, dead: 7 kN/m^2}",
    values={
        "P_imposed": "Imposed load at the foot, as reduced",
        "P_unreduced": "That with no reduction, for combinations with an earthquake",
        "P_dead": "Dead load at the foot; `P_total` is the sum of the two, with no load factors",
        "floors['1'].P_imposed": "Imposed load below a floor, numbered from the top; also `P_unreduced`, "
        "`P_dead` and `P_total`",
        "floors['1'].r": "Reduction there; `S_r` is the sum that it acts on, and `R` the result",
        "floors['1'].R_min": "Least reduced load, below a floor of 5.0 kN/m² or more",
        "loads['1'].W_r": "Load from one floor of an entry of `floors` that may be reduced; `W_f` is taken in full",
    },
)
