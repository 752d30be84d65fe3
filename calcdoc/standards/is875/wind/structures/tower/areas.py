"""The length of tower that each level carries, with its solid area and its solidity."""

from collections.abc import Sequence
from dataclasses import replace

from calcdoc.library.inputs import Arguments
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.standards.is875.wind.site.base import own_height, set_height
from calcdoc.standards.is875.wind.structures.tall.levels import level_rows
from calcdoc.standards.is875.wind.structures.tall.rows import borrow_as, borrow_from, tabulate_rows
from calcdoc.standards.is875.wind.structures.tower.panels import TOWER

_WHOLE_PANEL = "z_1 = z_level - h_s", "z_2 = z_level", "A_g = b * h_s", "A_e = A"
_ON_PANELS = "Each panel takes the pressure at its top. Its force acts at the centre of its members and appurtenances."
_ON_LEVELS = (
    "Each panel point carries the tower from mid-panel to mid-panel, at its own pressure. The lowest carries it down "
    "to the base."
)


def lay_out_levels(sheet: Sheet, inputs: Arguments, panels: Sequence[Sheet], *, lumped: bool) -> list[Sheet]:
    """Return the levels from the top down. Each carries the tower from `z_1` to `z_2`, and has `A_e` and `phi`.

    Those heights, and its own `z_level`, are above the base.
    """
    panels = panels[::-1]
    levels = level_rows(sheet, [panel.row_key for panel in panels])
    sheet.remark("Where the loads act", TOWER, _ON_LEVELS if lumped else _ON_PANELS)
    for level, panel, above in zip(levels, panels, [None, *panels], strict=False):
        title = f"Level {level.row_key}"
        borrow_from(level, panel, "z_t", "h_s", "b", "b_t", "b_f", "A", "A_t", "A_L", "D")
        set_height(level, f"{title}: height, at the top of panel {panel.row_key}", TOWER)
        level.borrow(z_level=level[own_height(level)])
        foot, top, outline, solid = _lumped(level, above, lowest=panel is panels[-1]) if lumped else _WHOLE_PANEL
        level.let(foot, f"{title}: lower end of what it carries", TOWER, unit="m")
        level.let(top, f"{title}: upper end", TOWER, unit="m")
        level.let(outline, f"{title}: area of that outline", TOWER, unit="m^2")
        level.let(solid, f"{title}: solid area of one face", TOWER, unit="m^2")
        level.let("phi = A_e / A_g", f"{title}: solidity ratio", TOWER)
        if "A_L" in level.scope and level.is_true("phi > 1"):
            given = inputs.groups("panels")[int(level.row_key) - 1]
            message = f"The solid area is more than the whole outline, {level['A_g']}."
            raise given.error("level_area", message, "Count the members of one face only, and check the units.")
        if lumped and above and "D" in level.scope and above.si("D") < level.si("D"):
            level.borrow(D=above["D"])
    style = Style("Areas at every level, worked in the same way", TOWER)
    tabulate_rows(sheet, style, "Level", levels, ("z_own", "z", "z_1", "z_2", "A_g", "A_e", "phi"))
    return levels


def _lumped(level: Sheet, above: Sheet | None, *, lowest: bool) -> tuple[str, str, str, str]:
    """Return the equations of a level that carries its share of the panel below it, plus half of any panel above."""
    foot, top, outline, solid = "z_1 = 0 m", "z_2 = z_level", "A_g = b * h_s", "A_e = A"
    if not lowest:
        foot, outline = "z_1 = z_level - h_s / 2", "A_g = (b_t + b) / 2 * h_s / 2"
        solid = "A_e = (A + A_t) / 2" if "A_t" in level.scope else "A_e = A / 2"
    if above:
        top = "z_2 = z_level + h_above / 2"
        borrow_as(level, h_above=above["h_s"], b_above=above["b"])
        if "A" in above.scope:
            borrow_as(level, A_above=above["A"])
        if "A_t" in above.scope:
            level.borrow(A_t_above=replace(above["A_t"], symbol="A_t,above"))
        outline += " + (b_t + b_above) / 2 * h_above / 2"
        solid += " + (A_above - A_t_above) / 2" if "A_t" in above.scope else " + A_above / 2"
    return foot, top, outline, "A_e = A_L" if "A_L" in level.scope else solid
