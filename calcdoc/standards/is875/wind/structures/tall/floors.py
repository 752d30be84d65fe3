"""A clad building's inputs, its blocks between setbacks, and its levels."""

from collections.abc import Sequence
from dataclasses import replace

from calcdoc.library.extremes import first_least
from calcdoc.library.inputs import LENGTH, Arguments, Choice, Group, Parameter, Series
from calcdoc.record.figures import Point
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.standards.is875.wind.coefficients.uniform_section import SHAPES, force_coefficient
from calcdoc.standards.is875.wind.editions import clause, edition_of
from calcdoc.standards.is875.wind.editions.rules import WindSpeed
from calcdoc.standards.is875.wind.site.model import DIRECTION, Site
from calcdoc.standards.is875.wind.site.pressure import wind_pressure
from calcdoc.standards.is875.wind.site.size_class import CLASS, size_class
from calcdoc.standards.is875.wind.structures.tall.levels import (
    FORCE,
    MOST_LEVELS,
    Section,
    Structure,
    at_top,
    level_rows,
)
from calcdoc.standards.is875.wind.structures.tall.rectangular import from_chart, from_walls
from calcdoc.units import denoise

_USE_WALLS = (
    "If the plan is less than 4 times as long as it is wide, "
    "add `method: walls` to use the pressure coefficients of Table 5 instead."
)
_BREADTH = Parameter("breadth", LENGTH, "Breadth, across the wind", "50 m", name="b")
_DEPTH = Parameter("depth", LENGTH, "Depth, along the wind", "10 m", name="d")
_LOADED = Parameter(
    "loaded_width", LENGTH, "Width that is loaded", "5 m", name="b_L", default="the breadth", help="As for one frame."
)
_SETBACK = (Parameter("above", LENGTH, "Level above which it holds", "40 m", name="z_s"), _BREADTH, _DEPTH, _LOADED)
FLOOR_INPUTS = (
    Parameter("height", LENGTH, "Height to the roof", "60 m", name="h"),
    _BREADTH,
    _DEPTH,
    Parameter("storey_height", LENGTH, "Storey height", "4 m", "h_s", False, help="Give this or `levels`."),
    Parameter(
        "levels",
        Series(replace(LENGTH, least=0)),
        "Heights of the levels",
        "[4.5 m, 8 m, 11.5 m]",
        required=False,
        help="Above the ground, rising to the roof.",
    ),
    _LOADED,
    Parameter("parapet", LENGTH, "Height of the parapet", "1.2 m", name="h_p", default="none"),
    Parameter(
        "setbacks",
        Group(_SETBACK, repeats=True),
        "Setbacks",
        "[{above: 40 m, breadth: 30 m, depth: 10 m}]",
        default="none",
        help="Each at a level, from the lowest up. The building's own breadth and depth are those at its base.",
    ),
    Parameter("plan", Choice(("rectangle", *SHAPES)), "Shape in plan", "octagon", default="rectangle"),
    Parameter(
        "method",
        Choice(("force", "walls")),
        "Coefficients",
        "walls",
        default="force",
        help="A force coefficient, or the pressure coefficients of the windward and leeward walls.",
    ),
    Parameter(
        "load_on",
        Choice(("levels", "strips")),
        "The load acts on",
        "strips",
        symbol="on",
        default="levels",
        help="A level takes half the storey above and below. A strip runs from a level down to the next, takes the "
        "pressure at its top, and acts at its middle.",
    ),
    CLASS,
    DIRECTION,
)


def lay_out_floors(sheet: Sheet, inputs: Arguments, site: Site) -> Structure:
    sheet.heading("The building")
    for key in ("height", "breadth", "depth", "storey_height", "loaded_width", "parapet", "plan", "method", "load_on"):
        if key in inputs:
            inputs.enter(sheet, key)
    plan, top = inputs.text("plan") or "rectangle", "(h + h_p)" if "parapet" in inputs else "h"
    if "parapet" not in inputs:
        sheet.assume("The building has no parapet.")
    size_class(sheet, f"max({top}, b, d)", inputs)
    levels = _levels(sheet, inputs)
    blocks = _blocks(sheet, inputs, [level.si("z") for level in levels])
    sheet.heading("Force coefficient")
    if plan != "rectangle":
        for key in ("setbacks", *["method"] * (inputs.text("method") == "walls")):
            inputs.forbid(key, "the plan is not a rectangle")
        _of_uniform_section(sheet, site, plan, top)
    for count, block in enumerate(blocks * (plan == "rectangle")):
        title = f"Setback {count}" * bool(count)
        if inputs.text("method") == "walls":
            from_walls(block, top, title)
        else:
            from_chart(block, top, f"setbacks.{count - 1}." if count else "", title, sheet.renumber(_USE_WALLS))
    if len(blocks) > 1:
        reading = "The standard covers uniform sections. Each block is read with its own plan and the whole height."
        sheet.remark("Setbacks", FORCE, reading, unconfirmed="The standard has no rule for setbacks.")
    sheet.heading("Levels")
    _areas(levels, blocks, strips=inputs.text("load_on") == "strips")
    section: Section = "rectangular" if plan == "rectangle" else "circular" if "circle" in plan else ""
    return Structure(sheet, site, "building", levels, _outline(sheet, blocks), section)


def below_lowest_level(building: Structure, pressure: str, factor: str = "") -> None:
    """`ground.F`, from the lowest level's `pressure`."""
    base, lowest, group = building.source or building.sheet, building.levels[-1], building.sheet.group("ground")
    width = "b_L" if "b_L" in base.scope else "b"
    group.borrow(**{name: base[name] for name in ("C_f", width)}, **{name: lowest[name] for name in ("z", pressure)})
    formula = f"F = {f'{factor} * ' * bool(factor)}C_f * {width} * z / 2 * {pressure}"
    label = "Force on the lower half of the lowest storey, not in the base shear"
    note = "It goes straight into the ground. Add it to check sliding."
    building.sheet.governing(group.let(formula, label, FORCE, unit="kN", symbol="F_0", note=note))


def least_width(building: Structure) -> str:
    """The formula of the least dimension in plan, which may be that above a setback."""
    sheet = building.sheet
    least = first_least((level[name] for level in building.levels for name in "bd"), key=lambda each: each.quantity.si)
    if least.quantity.si >= min(sheet.si("b"), sheet.si("d")):
        return "min(b, d)"
    sheet.borrow(b_least=replace(least, symbol="b_least"))
    return "b_least"


def _levels(sheet: Sheet, inputs: Arguments) -> list[Sheet]:
    if "levels" not in inputs:
        inputs.require("storey_height", "no `levels` are given", because_of="height")
        count = denoise(sheet.si("h") / sheet.si("h_s"))
        if not count.is_integer() or count > MOST_LEVELS:
            message = f"The height, {sheet['h']}, is {count:.6g} storeys of {sheet['h_s']}."
            hint = f"It must be a whole number of them, up to {MOST_LEVELS}. For uneven storeys, give `levels` instead."
            raise inputs.error("storey_height", message, hint)
        rows = level_rows(sheet, [str(n) for n in range(int(count), 0, -1)])
        for row in rows:
            replace(row, quiet=True).let(f"z = {row.row_key} * h_s", f"Level {row.row_key}: height", FORCE, unit="m")
        return rows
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
    given = given[not heights[0] :]  # the ground is no level
    rows = level_rows(sheet, [str(n) for n in range(len(given), 0, -1)])
    for row, working in zip(rows, reversed(given), strict=True):
        replace(row, quiet=True).given("z", working, Style(f"Level {row.row_key}: height"))
    return rows


def _blocks(sheet: Sheet, inputs: Arguments, heights: Sequence[float]) -> list[Sheet]:
    """From the ground up. Each has its `b`, `d` and, above the first, `z_s`."""
    blocks, foot = [sheet], 0.0
    if "loaded_width" in inputs and sheet.is_true("b_L > b"):
        raise inputs.error("loaded_width", "This is wider than the building.", "Check it and the `breadth`.")
    for count, each in enumerate(inputs.groups("setbacks"), 1):
        block = sheet.group(f"setback_{count}")
        for key in (key for key in each.declared if key in each):
            each.enter(block, key, of=f"Setback {count}")
        if denoise(block.si("z_s")) not in map(denoise, heights[1:]) or block.si("z_s") <= foot:
            hint = "Give the height of a level under the roof, and list setbacks from the lowest up."
            raise each.error("above", "A setback starts at a level, above any earlier one.", hint)
        if "loaded_width" in each and "loaded_width" not in inputs:
            each.forbid("loaded_width", "the building below is loaded over its whole breadth")
        if "b_L" in block.scope and block.is_true("b_L > b"):
            raise each.error("breadth", "This is less than the loaded width.", "Give the setback its `loaded_width`.")
        blocks, foot = [*blocks, block], block.si("z_s")
    return blocks


def _of_uniform_section(sheet: Sheet, site: Site, plan: str, top: str) -> None:
    sheet.let(f"h_b = {top} / b", "Height over breadth", clause("Table 25"), symbol="h/b")
    group = at_top(sheet)
    if edition_of(sheet).coefficients.flow_regime_speed is WindSpeed.DESIGN:
        wind_pressure(group, site, "height")
    force_coefficient(group, site, plan)
    sheet.let("C_f = top.C_f", "It is taken at every level", clause("7.4.2.1"))


def _areas(levels: Sequence[Sheet], blocks: Sequence[Sheet], *, strips: bool) -> None:
    def block_under(z: float) -> Sheet:
        return next(each for each in reversed(blocks) if each is blocks[0] or denoise(each.si("z_s")) < denoise(z))

    def width(block: Sheet) -> str:
        return "b_L" if "b_L" in block.scope else "b"

    for index, level in enumerate(levels):
        title, own = f"Level {level.row_key}", block_under(level.si("z"))
        upper = block_under(levels[index - 1].si("z")) if index and not strips else own
        level.borrow(**{name: own[name] for name in ("b", "d", "b_L", "C_w", "C_l") if name in own.scope})
        for name, neighbour in (("z_above", index - 1), ("z_below", index + 1)):
            if 0 <= neighbour < len(levels):
                level.borrow(**{name: replace(levels[neighbour]["z"], symbol=name)})
        below = "(z - z_below)" if index + 1 < len(levels) else "z"
        parapet = " + h_p" * (not index and "h_p" in level.scope)
        if strips:
            level.let(
                f"drop = ({below}{parapet.replace('+', '-')}) / 2",
                f"{title}: its force acts below it by",
                FORCE,
                unit="m",
                symbol="e",
            )
        carried = below if strips else f"{below} / 2" if not index else f"(z_above{' - z_below' * (below != 'z')}) / 2"
        level.let(f"h_t = {carried}{parapet}", f"{title}: height that it carries", FORCE, unit="m")
        if upper is own:
            level.borrow(C_f=own["C_f"])
            level.let(f"A_e = {width(own)} * h_t", f"{title}: frontal area", FORCE, unit="m^2")
            continue
        level.borrow(C_1=replace(own["C_f"], symbol="C_f,1"), C_2=replace(upper["C_f"], symbol="C_f,2"))
        level.borrow(b_2=replace(upper[width(upper)], symbol="b_above"))
        shown = replace(level, quiet=False)
        shown.let(f"A_1 = {width(own)} * {below} / 2", f"{title}, at a setback: area below it", FORCE, unit="m^2")
        shown.let("A_2 = b_2 * (z_above - z) / 2", f"{title}: area above it", FORCE, unit="m^2")
        shown.let("A_e = A_1 + A_2", f"{title}: frontal area", FORCE, unit="m^2")
        shown.let("C_f = (C_1 * A_1 + C_2 * A_2) / A_e", f"{title}: mean force coefficient", FORCE)


def _outline(sheet: Sheet, blocks: Sequence[Sheet]) -> list[Point]:
    feet = [0.0, *(block.si("z_s") for block in blocks[1:])]
    tops = [*feet[1:], sheet.si("h") + (sheet.si("h_p") if "h_p" in sheet.scope else 0)]
    return [(block.si("b"), z) for block, *ends in zip(blocks, feet, tops, strict=True) for z in ends]
