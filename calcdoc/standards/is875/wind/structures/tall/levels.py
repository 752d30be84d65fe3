"""A structure as a column of levels: their forces, the shear and moment that these add up to, and the load cases."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from calcdoc.formula.tree import NamedValue
from calcdoc.library.load_model import CaseLoads, Direction, JointForce, LoadModel
from calcdoc.record.figures import Point
from calcdoc.record.steps import Citation, Column
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.standards.is875.wind.coefficients.uniform_section import CIRCLES
from calcdoc.standards.is875.wind.editions import clause
from calcdoc.standards.is875.wind.site import pressure
from calcdoc.standards.is875.wind.site.base import is_on_roof, own_height
from calcdoc.standards.is875.wind.site.model import Site
from calcdoc.standards.is875.wind.structures.tall.rows import borrow_as, tabulate_rows

CrossSection: TypeAlias = Literal["rectangular", "circular", ""]

FORCE = clause("7.4")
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
    section: CrossSection = ""
    other_winds: "Mapping[str, Structure]" = field(default_factory=dict)
    method: str = "static"
    source: Sheet | None = None  # the calculation that it takes its levels from
    wind: str = ""  # on to a face or a corner, if that matters
    open_framing: Sequence[tuple[float, float]] = ()  # the foot and top of each length that is not clad

    def load_model(self) -> LoadModel:
        """Publish the wind both ways along X, each with any response across it both ways along Z."""
        sheet, levels = self.sheet, self.levels
        joints = {f"level {level.row_key}": level for level in levels}
        winds = [[Direction("X", sign)] for sign in (1, -1)]
        if "across" in sheet.scope.names:
            winds = [[*along, Direction("Z", sign)] for along in winds for sign in (1, -1)]
        cases = []
        for directions in winds:
            forces = []
            for joint, level in joints.items():
                for direction in directions:
                    row = level if direction.axis == "X" else sheet.into("across").row("levels", level.row_key)
                    forces.append(JointForce(joint, direction, row["F"]))
            cases.append(CaseLoads("WL", "wind", "wind", directions, forces=forces))

        number = sheet.chapter.number
        omissions, warnings = [], []
        if "ground" in sheet.scope.names:
            text = f"The wind of section {number} below its lowest level's band goes to the ground, and is left out."
            omissions.append(text)
        if "drop" in levels[0].scope:
            text = f"Each force of section {number} is put on the level above it, which overstates the moments."
            omissions.append(text)
        if self.other_winds:
            text = f"The wind on a corner, in section {number}, is not among the cases. Add it as a case of your own."
            warnings.append(text)
        heights = {joint: level["z"] for joint, level in joints.items()}
        return LoadModel(sheet.scope, number, cases, levels=heights, omissions=omissions, warnings=warnings)


def section_of(shapes: set[str]) -> CrossSection:
    """Return the section, for vortex shedding, of a structure whose clad parts have these shapes in plan."""
    if shapes == {"rectangle"}:
        return "rectangular"
    return "circular" if shapes and shapes <= {"circle", *CIRCLES} else ""


def level_rows(sheet: Sheet, keys: Sequence[str]) -> list[Sheet]:
    """Return a row for each level, from the top down. The second is worked in full, since it has a level above it."""
    return [sheet.row("levels", key, worked=index == min(1, len(keys) - 1)) for index, key in enumerate(keys)]


def at_top(sheet: Sheet) -> Sheet:
    """Return the group `top`, whose `z` is the height of the structure's top above the ground."""
    if "top" not in sheet.scope.names:
        equation = "z = z_base + h" if is_on_roof(sheet) else "z = h"
        sheet.group("top").let(equation, "Height of the top", clause("6.3"), unit="m")
    return sheet.into("top")


def level_pressures(structure: Structure, about: str, *, circular: bool = False, strips: bool = False) -> None:
    """Write `p_d` at each level, whose height the input `about` sets. `strips` reach down by their height `h_s`."""
    sheet, site = structure.sheet, structure.site
    pressure.force_factors(sheet, site, circular=circular)
    rows = []
    for level in structure.levels:
        z = level.si(own_height(level))
        foot = z - level.si("h_s") if strips else None
        if "drop" in level.scope:
            foot = z - 2 * level.si("drop")
        pressure.wind_pressure(level, site, about, foot=foot)
        design = pressure.design_wind_pressure(level, site, f"Level {level.row_key}: design wind pressure")
        rows.append([level.row_key, *pressure.speed_cells(level, site, surfaces=True), design])
    columns = [Column("Level"), *pressure.speed_columns(site, surfaces=True), Column(symbol="p_d")]
    filled = [index for index in range(len(columns)) if any(row[index] != "" for row in rows)]
    style = Style("Every level, worked in the same way", clause("6.3", "Table 2", "7.2"))
    sheet.table(style, [columns[index] for index in filled], [[row[index] for index in filled] for row in rows])
    pressure.assume_open_site(sheet, site, structure.levels)


def shears_and_moments(sheet: Sheet, levels: Sequence[Sheet], citation: Citation, suffix: str = "") -> None:
    """Write each level's `V` and `M`, and the sheet's `V_base` and `M_base`, from `F`. Each name has the `suffix`."""
    for above, level in zip([None, *levels], levels, strict=False):
        title = f"Level {level.row_key}"
        moment = _moment_of(above, level, level["z"], suffix) if above else "0 kN*m"
        level.let(f"M{suffix} = {moment}", f"{title}: overturning moment", citation, unit="kN*m" if above else None)
        shear = f"V{suffix} = V_above + F{suffix}" if above else f"V{suffix} = F{suffix}"
        level.let(shear, f"{title}: shear below it", citation, unit="kN")
    moment = _moment_of(levels[-1], sheet, sheet["z_base"] if is_on_roof(sheet) else None, suffix)
    sheet.let(f"V_base{suffix} = V_above", "Base shear", citation, unit="kN")
    sheet.let(f"M_base{suffix} = {moment}", "Overturning moment at the base", citation, unit="kN*m")


def _moment_of(above: Sheet, sheet: Sheet, height: NamedValue | None, suffix: str) -> str:
    """Borrow the loads of the level above, and return the formula of their moment about the `height`, or the ground."""
    borrow_as(sheet, **{f"{name}_above": above[name + suffix] for name in ("F", "V", "M")}, z_above=above["z"])
    if height:
        sheet.borrow(z_here=height)
    if "drop" not in above.scope:
        return "M_above + V_above * (z_above - z_here)" if height else "M_above + V_above * z_above"
    borrow_as(sheet, e_above=above["drop"])
    if height:
        return "M_above + V_above * (z_above - z_here) - F_above * e_above"
    return "M_above + V_above * z_above - F_above * e_above"


def static_forces(structure: Structure, extra: Sequence[str] = (), title: str = "") -> None:
    """Write each level's `F`, `V` and `M` from its `p_d`, and tabulate them with its `extra` values (clause 7.4)."""
    sheet, levels = structure.sheet, structure.levels
    for level in levels:
        equation = "F = (C_f * A_e + A_a) * p_d" if "A_a" in level.scope else "F = C_f * A_e * p_d"
        level.let(equation, f"Level {level.row_key}: force", FORCE, unit="kN")
    shears_and_moments(sheet, levels, FORCE)
    names = ["z_own", "z", *extra, "A_e", "C_f", "A_a", "drop", "F", "V", "M"]
    label = f"{title}: forces at every level" if title else "Forces at every level"
    tabulate_levels(sheet, Style(f"{label}, worked in the same way", FORCE, note=SHEAR_AND_MOMENT), levels, names)
    for name, label in (("V_base", "Base shear"), ("M_base", "Overturning moment at the base")):
        sheet.governing(sheet[name], f"{label}: {title.lower()}" if title else label)


def tabulate_levels(sheet: Sheet, style: Style, levels: Sequence[Sheet], names: Iterable[str]) -> None:
    tabulate_rows(sheet, style, "Level", levels, names, borrowed=True)
