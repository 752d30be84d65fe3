"""The length of tower that each level carries, with its solid area and its solidity."""

from collections.abc import Sequence
from dataclasses import replace

from calcdoc.library.inputs import Arguments
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.standards.is875.wind.site.base import own_height, set_height
from calcdoc.standards.is875.wind.structures.tall.levels import level_rows
from calcdoc.standards.is875.wind.structures.tower.panels import TOWER
from calcdoc.standards.is875.wind.structures.tower.rows import by_key, lend, tabulate_rows

_ON_PANELS = "Each panel takes the pressure at its top. Its force acts at the centre of its members and appurtenances."
_ON_LEVELS = (
    "Each panel point carries the tower from mid-panel to mid-panel, at its own pressure. The lowest carries it down "
    "to the base."
)


def lay_out_levels(sheet: Sheet, inputs: Arguments, panels: Sequence[Sheet], *, lumped: bool) -> list[Sheet]:
    """From the top down. Each carries the tower from `z_1` to `z_2` above its base, and has `A_e` and `phi`."""
    panels = panels[::-1]
    levels = level_rows(sheet, [panel.row_key for panel in panels])
    sheet.remark("Where the loads act", TOWER, _ON_LEVELS if lumped else _ON_PANELS)
    for level, panel, above in zip(levels, panels, [None, *panels], strict=False):
        title = f"Level {level.row_key}"
        own = ("z_t", "h_s", "b", "b_t", "b_f", "A", "A_t", "A_L", "D")
        level.borrow(**{name: panel[name] for name in own if name in panel.scope})
        set_height(level, "z_t", f"{title}: height, at the top of panel {panel.row_key}", TOWER)
        z = own_height(level)
        formulas = _lumped(level, above, lowest=panel is panels[-1]) if lumped else (f"{z} - h_s", z, "b * h_s", "A")
        labels = ("lower end of what it carries", "upper end", "area of that outline", "solid area of one face")
        for name, formula, label in zip(("z_1", "z_2", "A_g", "A_e"), formulas, labels, strict=True):
            level.let(f"{name} = {formula}", f"{title}: {label}", TOWER, unit="m" if name[0] == "z" else "m^2")
        level.let("phi = A_e / A_g", f"{title}: solidity ratio", TOWER)
        if "A_L" in level.scope and level.is_true("phi > 1"):
            given = inputs.groups("panels")[int(level.row_key) - 1]
            message = f"The solid area is more than the whole outline, {level['A_g']}."
            raise given.error("level_area", message, "Count the members of one face only, and check the units.")
        if lumped and above and "D" in level.scope and above.si("D") < level.si("D"):
            level.borrow(D=above["D"])
    style = Style("Areas at every level, worked in the same way", TOWER)
    tabulate_rows(sheet, style, "Level", by_key(levels), ("z_own", "z", "z_1", "z_2", "A_g", "A_e", "phi"))
    return levels


def _lumped(level: Sheet, above: Sheet | None, *, lowest: bool) -> tuple[str, str, str, str]:
    z = own_height(level)
    foot, outline, solid = ("0 m", "b * h_s", "A")
    if not lowest:
        foot, outline = f"{z} - h_s / 2", "(b_t + b) / 2 * h_s / 2"
        solid = "(A + A_t) / 2" if "A_t" in level.scope else "A / 2"
    if above:
        lend(level, h_above=above["h_s"], b_above=above["b"])
        if "A" in above.scope:
            lend(level, A_above=above["A"])
        outline += " + (b_t + b_above) / 2 * h_above / 2"
        if "A_t" in above.scope:
            level.borrow(A_t_above=replace(above["A_t"], symbol="A_t,above"))
            solid += " + (A_above - A_t_above) / 2"
        else:
            solid += " + A_above / 2"
    return foot, f"{z} + h_above / 2" if above else z, outline, "A_L" if "A_L" in level.scope else solid
