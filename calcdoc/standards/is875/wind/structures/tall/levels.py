"""A structure as a column of levels, and the shear and moment that their forces add up to."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal, TypeAlias

from calcdoc.library.load_model import LoadModel
from calcdoc.record.figures import Point
from calcdoc.record.steps import Citation, Column
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.sheet.tabulation import Content
from calcdoc.standards.is875.wind.editions import clause
from calcdoc.standards.is875.wind.site.base import above_ground, is_on_roof, own_height
from calcdoc.standards.is875.wind.site.model import Site
from calcdoc.standards.is875.wind.site.pressure import (
    assume_open_site,
    design_wind_pressure,
    directionality_factor,
    no_area_averaging,
    no_combination,
    speed_cells,
    speed_columns,
    wind_pressure,
)
from calcdoc.standards.is875.wind.structures.tall.load_cases import storey_load_model

Section: TypeAlias = Literal["rectangular", "circular", ""]

FORCE = clause("7.4")
MOST_LEVELS = 1000
SHEAR_AND_MOMENT = "$V$ is the shear just above the next level down, and $M$ the overturning moment at the level."


@dataclass(frozen=True)
class Structure:
    """What `wind/gust` and `wind/compare` take from a calculation. Its sheet has its own height `h`.

    Each level is a row with its height `z` above the ground, its area `A_e`, its coefficient `C_f`, and the mean
    overall breadth `b` down to the next. It may have `drop`, by which its force acts below it, and `A_a`, the area of
    its appurtenances times their own coefficients. A stack with a `section` sheds vortices from a breadth `b_s` and
    length `l_s`. On a roof, the sheet has `z_base` and each level has `z_own`.
    """

    sheet: Sheet
    site: Site
    kind: Literal["building", "tower", "stack"]
    levels: Sequence[Sheet]  # from the top down
    outline: Sequence[Point]  # breadth and height, from the base up
    section: Section = ""
    other_winds: "Mapping[str, Structure]" = field(default_factory=dict)
    method: str = "static"
    source: Sheet | None = None  # the calculation that it takes its levels from
    wind: str = ""  # on to a face or a corner, if that matters
    open_framing: Sequence[tuple[float, float]] = ()  # the foot and top of each length that is not clad

    def load_model(self) -> LoadModel:
        return storey_load_model(self.sheet, self.levels, has_corner_wind=bool(self.other_winds))


def level_rows(sheet: Sheet, keys: Sequence[str], table: str = "levels") -> list[Sheet]:
    """From the top down. The second is worked in full, since it has a level above it."""
    return [sheet.row(table, key, worked=index == min(1, len(keys) - 1)) for index, key in enumerate(keys)]


def at_top(sheet: Sheet) -> Sheet:
    """The group `top`, whose `z` is the height of the structure's top above the ground."""
    if "top" not in sheet.scope.names:
        sheet.group("top").let(f"z = {above_ground(sheet, 'h')}", "Height of the top", clause("6.3"), unit="m")
    return sheet.into("top")


def pressure_factors(sheet: Sheet, site: Site, *, circular: bool) -> None:
    directionality_factor(sheet, site, circular=circular)
    no_area_averaging(sheet, "The reduction is for pressure coefficients on a member's own area, not for the whole.")
    no_combination(sheet)


def level_pressures(structure: Structure, about: str) -> None:
    """`p_d` at each level. The input `about` sets the height."""
    sheet, site = structure.sheet, structure.site
    for level in structure.levels:
        foot = level.si(own_height(level)) - 2 * level.si("drop") if "drop" in level.scope else None
        wind_pressure(level, site, about, foot=foot)
        design_wind_pressure(level, site, f"Level {level.row_key}: design wind pressure")
    rows = [[each.row_key, *speed_cells(each, site, surfaces=True), each["p_d"]] for each in structure.levels]
    columns = [Column("Level"), *speed_columns(site, surfaces=True), Column(symbol="p_d")]
    tabulate_levels(sheet, Style("Every level, worked in the same way", clause("6.3", "Table 2", "7.2")), columns, rows)
    assume_open_site(sheet, site, structure.levels)


def drag_area(level: Sheet) -> str:
    return "(C_f * A_e + A_a)" if "A_a" in level.scope else "C_f * A_e"


def add_up(sheet: Sheet, levels: Sequence[Sheet], citation: Citation, suffix: str = "") -> None:
    """From each level's `F`, its `V` and `M`, and the sheet's `V_base` and `M_base`; each name with the `suffix`."""

    def moment(on: Sheet, name: str, label: str, above: Sheet, lever: str) -> None:
        names = {"M": f"M{suffix}", "V": f"V{suffix}", "F": f"F{suffix}", "z": "z", "e": "drop"}
        known = {symbol: above[name] for symbol, name in names.items() if name in above.scope}
        on.borrow(**{f"{symbol}_above": replace(each, symbol=f"{symbol}_above") for symbol, each in known.items()})
        formula = f"M_above + V_above * {lever}" + " - F_above * e_above" * ("e" in known)
        on.let(f"{name}{suffix} = {formula}", label, citation, unit="kN*m")

    for above, level in zip([None, *levels], levels, strict=False):
        title = f"Level {level.row_key}"
        if above:
            moment(level, "M", f"{title}: overturning moment", above, "(z_above - z)")
        else:
            level.let(f"M{suffix} = 0 kN*m", f"{title}: overturning moment", citation, symbol=f"M{suffix}")
        formula = f"V{suffix} = {'V_above + ' * bool(above)}F{suffix}"
        level.let(formula, f"{title}: shear below it", citation, unit="kN", symbol=f"V{suffix}")
    sheet.borrow(V_lowest=replace(levels[-1][f"V{suffix}"], symbol="V_above"))
    sheet.let(f"V_base{suffix} = V_lowest", "Base shear", citation, unit="kN")
    lever = "(z_above - z_base)" if is_on_roof(sheet) else "z_above"
    moment(sheet, "M_base", "Overturning moment at the base", levels[-1], lever)


def static_forces(structure: Structure, extra: Sequence[str] = (), title: str = "") -> None:
    """Each level's `F`, `V` and `M`, tabulated with its `extra` values. The levels have their `p_d`."""
    sheet, levels = structure.sheet, structure.levels
    for level in levels:
        level.let(f"F = {drag_area(level)} * p_d", f"Level {level.row_key}: force", FORCE, unit="kN")
    add_up(sheet, levels, FORCE)
    names = ["z_own", "z", *extra, "A_e", "C_f", "A_a", "drop", "F", "V", "M"]
    label = f"{title}: forces at every level" if title else "Forces at every level"
    tabulate_values(sheet, Style(f"{label}, worked in the same way", FORCE, note=SHEAR_AND_MOMENT), levels, names)
    for name in ("V_base", "M_base"):
        sheet.governing(sheet[name], sheet.book.values[sheet[name].path].label + f": {title.lower()}" * bool(title))


def tabulate_values(sheet: Sheet, style: Style, levels: Sequence[Sheet], names: Iterable[str]) -> None:
    """Those of the `names` that any level has. All else on the levels counts as printed here."""
    first = {name: level[name] for name in names for level in levels if name in level.scope}
    rows = [[level.row_key, *(level[name] if name in level.scope else "" for name in first)] for level in levels]
    paths = [path for level in levels for path in level.scope.paths()]
    columns = [Column("Level"), *(Column(symbol=known.symbol) for known in first.values())]
    sheet.table(style, columns, rows, paths=paths)


def tabulate_levels(sheet: Sheet, style: Style, columns: Sequence[Column], rows: Sequence[Sequence[Content]]) -> None:
    """Without a column that is empty throughout."""
    kept = [index for index in range(len(columns)) if any(row[index] != "" for row in rows)]
    sheet.table(style, [columns[index] for index in kept], [[row[index] for index in kept] for row in rows])
