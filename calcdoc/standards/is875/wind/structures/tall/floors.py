"""A clad building's inputs, its blocks between setbacks, and its levels."""

from collections.abc import Sequence
from dataclasses import replace

from calcdoc.formula.tree import NamedValue
from calcdoc.library.inputs import LENGTH, Arguments, Choice, Group, Parameter, Series, optional
from calcdoc.record.figures import Point
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.standards.is875.wind.coefficients.uniform_section import SHAPES, force_coefficient
from calcdoc.standards.is875.wind.editions import clause, edition_of
from calcdoc.standards.is875.wind.editions.rules import WindSpeed
from calcdoc.standards.is875.wind.site.model import DIRECTION, Site
from calcdoc.standards.is875.wind.site.pressure import wind_pressure
from calcdoc.standards.is875.wind.site.size_class import CLASS, size_class
from calcdoc.standards.is875.wind.structures.tall import rows
from calcdoc.standards.is875.wind.structures.tall.levels import FORCE, Structure, at_top, level_rows, section_of
from calcdoc.standards.is875.wind.structures.tall.rectangular import from_chart, from_walls
from calcdoc.standards.is875.wind.structures.tall.rows import LENGTH_OR_ZERO, MOST_LEVELS
from calcdoc.units import denoise

_USE_WALLS = (
    "If the plan is less than 4 times as long as it is wide, "
    "add `method: walls` to use the pressure coefficients of Table 5 instead."
)
_BREADTH = Parameter("breadth", LENGTH, "Breadth, across the wind", "50 m", name="b")
_DEPTH = Parameter("depth", LENGTH, "Depth, along the wind", "10 m", name="d")
_LOADED = Parameter("loaded_width", LENGTH, "Width that is loaded", "5 m", name="b_L", default="the breadth").with_help(
    "As for one frame."
)
_SETBACK = (Parameter("above", LENGTH, "Level above which it holds", "40 m", name="z_s"), _BREADTH, _DEPTH, _LOADED)
FLOOR_INPUTS = (
    Parameter("height", LENGTH, "Height to the roof", "60 m", name="h"),
    _BREADTH,
    _DEPTH,
    optional("storey_height", LENGTH, "Storey height", "4 m", "h_s").with_help("Give this or `levels`."),
    optional("levels", Series(LENGTH_OR_ZERO), "Heights of the levels", "[4.5 m, 8 m, 11.5 m]").with_help(
        "Above the ground, rising to the roof."
    ),
    _LOADED,
    Parameter("parapet", LENGTH, "Height of the parapet", "1.2 m", name="h_p", default="none"),
    Parameter(
        "setbacks",
        Group(_SETBACK, repeats=True),
        "Setbacks",
        "[{above: 40 m, breadth: 30 m, depth: 10 m}]",
        default="none",
    ).with_help("Each at a level, from the lowest up. The building's own breadth and depth are those at its base."),
    Parameter("plan", Choice(("rectangle", *SHAPES)), "Shape in plan", "octagon", default="rectangle"),
    Parameter("method", Choice(("force", "walls")), "Coefficients", "walls", default="force").with_help(
        "A force coefficient, or the pressure coefficients of the windward and leeward walls."
    ),
    rows.load_on_input(
        "levels",
        "strips",
        help="A level takes half the storey above and below. A strip runs from a level down to the next, takes the "
        "pressure at its top, and acts at its middle.",
    ),
    CLASS,
    DIRECTION,
)


def lay_out_floors(sheet: Sheet, inputs: Arguments, site: Site) -> Structure:
    """Enter a building, and return it with the area and the force coefficient of each level."""
    sheet.heading("The building")
    inputs.enter_given(sheet, "height", "breadth", "depth", "storey_height", "loaded_width", "parapet")
    inputs.enter_given(sheet, "plan", "method", "load_on")
    if "parapet" not in inputs:
        sheet.assume("The building has no parapet.")
    size_class(sheet, "max(h + h_p, b, d)" if "parapet" in inputs else "max(h, b, d)", inputs)
    levels = _levels(sheet, inputs)
    blocks = _blocks(sheet, inputs, [level.si("z") for level in levels])
    sheet.heading("Force coefficient")
    plan = inputs.text("plan") or "rectangle"
    height_ratio = "h_b = (h + h_p) / b" if "parapet" in inputs else "h_b = h / b"
    if plan == "rectangle":
        _rectangular_coefficients(blocks, inputs, height_ratio)
    else:
        _uniform_section_coefficient(sheet, inputs, site, height_ratio)
    sheet.heading("Levels")
    _areas(levels, blocks, strips=inputs.text("load_on") == "strips")
    return Structure(sheet, site, "building", levels, _outline(sheet, blocks), section_of({plan}))


def below_lowest_level(building: Structure, equation: str) -> None:
    """Write `ground.F` by the equation, in which `b` is the loaded width and the pressure is the lowest level's."""
    base, group = building.source or building.sheet, building.sheet.group("ground")
    group.borrow(C_f=base["C_f"], b=_loaded_width(base))
    rows.borrow_from(group, building.levels[-1], "z", "p_d", "p_bar")
    label = "Force on the lower half of the lowest storey, not in the base shear"
    note = "It goes straight into the ground. Add it to check sliding."
    building.sheet.governing(group.let(equation, label, FORCE, unit="kN", symbol="F_0", note=note))


def _loaded_width(block: Sheet) -> NamedValue:
    return block["b_L" if "b_L" in block.scope else "b"]


def _levels(sheet: Sheet, inputs: Arguments) -> list[Sheet]:
    """Return the levels from the top down, each with its height `z`."""
    if "levels" not in inputs:
        inputs.require("storey_height", "no `levels` are given", because_of="height")
        count = denoise(sheet.si("h") / sheet.si("h_s"))
        if not count.is_integer() or count > MOST_LEVELS:
            message = f"The height, {sheet['h']}, is {count:.6g} storeys of {sheet['h_s']}."
            hint = f"It must be a whole number of them, up to {MOST_LEVELS}. For uneven storeys, give `levels` instead."
            raise inputs.error("storey_height", message, hint)
        levels = level_rows(sheet, [str(n) for n in range(int(count), 0, -1)])
        for row in levels:
            replace(row, quiet=True).let(f"z = {row.row_key} * h_s", f"Level {row.row_key}: height", FORCE, unit="m")
        return levels
    inputs.forbid("storey_height", "`levels` are given", "Give one of the two.")
    given = inputs.series("levels")
    heights = [denoise(each.quantity.si) for each in given]
    for index in range(1, len(heights)):
        if heights[index] <= heights[index - 1]:
            hint = "List the heights above the ground, from the lowest up; not the height of each storey."
            raise inputs.error(f"levels.{index}", "This level is no higher than the one before it.", hint)
    if heights[-1] != denoise(sheet.si("h")):
        message = f"The last level is not the roof, which is at {sheet['h']}."
        raise inputs.error(f"levels.{len(heights) - 1}", message, "End the list with the `height`.")
    if heights[0] == 0:  # the ground is no level
        given = given[1:]
    levels = level_rows(sheet, [str(n) for n in range(len(given), 0, -1)])
    for row, working in zip(levels, reversed(given), strict=True):
        replace(row, quiet=True).given("z", working, Style(f"Level {row.row_key}: height"))
    return levels


def _blocks(sheet: Sheet, inputs: Arguments, heights: Sequence[float]) -> list[Sheet]:
    """Return the blocks from the ground up. Each has its `b`, `d` and, above the first, `z_s`."""
    blocks, foot = [sheet], 0.0
    if "loaded_width" in inputs and sheet.is_true("b_L > b"):
        raise inputs.error("loaded_width", "This is wider than the building.", "Check it and the `breadth`.")
    for count, each in enumerate(inputs.groups("setbacks"), 1):
        block = sheet.group(f"setback_{count}")
        each.enter_all(block, of=f"Setback {count}")
        if denoise(block.si("z_s")) not in map(denoise, heights[1:]) or block.si("z_s") <= foot:
            hint = "Give the height of a level under the roof, and list setbacks from the lowest up."
            raise each.error("above", "A setback starts at a level, above any earlier one.", hint)
        if "loaded_width" in each and "loaded_width" not in inputs:
            each.forbid("loaded_width", "the building below is loaded over its whole breadth")
        if "b_L" in block.scope and block.is_true("b_L > b"):
            raise each.error("breadth", "This is less than the loaded width.", "Give the setback its `loaded_width`.")
        blocks, foot = [*blocks, block], block.si("z_s")
    return blocks


def _rectangular_coefficients(blocks: Sequence[Sheet], inputs: Arguments, height_ratio: str) -> None:
    for count, block in enumerate(blocks):
        title, about = (f"Setback {count}", f"setbacks.{count - 1}.") if count else ("", "")
        if inputs.text("method") == "walls":
            from_walls(block, title)
        else:
            from_chart(block, height_ratio, about, title, block.renumber(_USE_WALLS))
    if len(blocks) > 1:
        reading = "The standard covers uniform sections. Each block is read with its own plan and the whole height."
        blocks[0].remark("Setbacks", FORCE, reading, unconfirmed="The standard has no rule for setbacks.")


def _uniform_section_coefficient(sheet: Sheet, inputs: Arguments, site: Site, height_ratio: str) -> None:
    inputs.forbid("setbacks", "the plan is not a rectangle")
    if inputs.text("method") == "walls":
        inputs.forbid("method", "the plan is not a rectangle")
    sheet.let(height_ratio, "Height over breadth", clause("Table 25"), symbol="h/b")
    group = at_top(sheet)
    if edition_of(sheet).coefficients.flow_regime_speed is WindSpeed.DESIGN:
        wind_pressure(group, site, "height")
    force_coefficient(group, site, inputs.text("plan"))
    sheet.let("C_f = top.C_f", "It is taken at every level", clause("7.4.2.1"))


def _areas(levels: Sequence[Sheet], blocks: Sequence[Sheet], *, strips: bool) -> None:
    """Write the height `h_t` and the area `A_e` that each level carries, and give it its `C_f`."""

    def block_under(level: Sheet) -> Sheet:
        setbacks = [block for block in blocks[1:] if denoise(block.si("z_s")) < denoise(level.si("z"))]
        return setbacks[-1] if setbacks else blocks[0]

    for above, level, below in zip([None, *levels], levels, [*levels[1:], None], strict=False):
        title, own = f"Level {level.row_key}", block_under(level)
        rows.borrow_from(level, own, "b", "d", "b_L", "C_w", "C_l")
        level.borrow(b_1=_loaded_width(own))
        if above:
            rows.borrow_as(level, z_above=above["z"])
        if below:
            rows.borrow_as(level, z_below=below["z"])
        parapet = not above and "h_p" in level.scope
        if strips:
            drop, carried = _strip_equations(lowest=not below, parapet=parapet)
            level.let(drop, f"{title}: its force acts below it by", FORCE, unit="m", symbol="e")
        elif above:
            carried = "h_t = (z_above - z_below) / 2" if below else "h_t = z_above / 2"
        elif parapet:
            carried = "h_t = (z - z_below) / 2 + h_p" if below else "h_t = z / 2 + h_p"
        else:
            carried = "h_t = (z - z_below) / 2" if below else "h_t = z / 2"
        level.let(carried, f"{title}: height that it carries", FORCE, unit="m")
        upper = block_under(above) if above and not strips else own
        if upper is own:
            level.borrow(C_f=own["C_f"])
            level.let("A_e = b_1 * h_t", f"{title}: frontal area", FORCE, unit="m^2")
            continue
        level.borrow(C_1=replace(own["C_f"], symbol="C_f,1"), C_2=replace(upper["C_f"], symbol="C_f,2"))
        rows.borrow_as(level, b_above=_loaded_width(upper))
        shown, lower = replace(level, quiet=False), "A_1 = b_1 * (z - z_below) / 2" if below else "A_1 = b_1 * z / 2"
        shown.let(lower, f"{title}, at a setback: area below it", FORCE, unit="m^2")
        shown.let("A_2 = b_above * (z_above - z) / 2", f"{title}: area above it", FORCE, unit="m^2")
        shown.let("A_e = A_1 + A_2", f"{title}: frontal area", FORCE, unit="m^2")
        shown.let("C_f = (C_1 * A_1 + C_2 * A_2) / A_e", f"{title}: mean force coefficient", FORCE)


def _strip_equations(*, lowest: bool, parapet: bool) -> tuple[str, str]:
    if lowest:
        return ("drop = (z - h_p) / 2", "h_t = z + h_p") if parapet else ("drop = z / 2", "h_t = z")
    if parapet:
        return "drop = (z - z_below - h_p) / 2", "h_t = z - z_below + h_p"
    return "drop = (z - z_below) / 2", "h_t = z - z_below"


def _outline(sheet: Sheet, blocks: Sequence[Sheet]) -> list[Point]:
    feet = [0.0, *(block.si("z_s") for block in blocks[1:])]
    tops = [*feet[1:], sheet.si("h") + (sheet.si("h_p") if "h_p" in sheet.scope else 0)]
    return [(block.si("b"), z) for block, *ends in zip(blocks, feet, tops, strict=True) for z in ends]
