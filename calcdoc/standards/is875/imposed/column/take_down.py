"""The load on the column below each floor, tabulated as in Appendix A and drawn (clauses 3.2.1 and 3.2.1.1)."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from calcdoc.library.data_table import extract, load_table, state
from calcdoc.record.figures import Drawing, Label, Line, Point, Shape, Zone
from calcdoc.record.steps import Citation, Column
from calcdoc.sheet.sheet import Sheet, Style, doubt
from calcdoc.sheet.tabulation import Content
from calcdoc.standards.is875.imposed.column.floors import Floor
from calcdoc.standards.is875.imposed.edition import clause
from calcdoc.standards.is875.imposed.model import max_formula

_CLAUSE, _LIMITS, _DEAD = clause("3.2.1"), clause("3.2.1.1"), clause("7.1")
_COLUMNS = {"floors": Column("Floors carried"), "r": Column("Reduction", unit="%")}
_MIXED = (
    "A floor that is not reduced still counts as a floor carried. Its load is added in full, after the reduced load "
    "has been held to that of the column above."
)
_HEAVY = (
    "In the limit, every reduced floor counts at 5.0 kN/m² and a lighter roof at its own load. It holds from the "
    "first floor of 5.0 kN/m² or more downward, and never asks for more than the load with no reduction."
)
_MOST_LABELS = 24
_LONGEST_NAME = 28


@dataclass(frozen=True)
class Level:
    """The column below one floor."""

    sheet: Sheet
    floor: Floor

    def has(self, name: str) -> bool:
        return name in self.sheet.scope.names


def take_down(sheet: Sheet, floors: Sequence[Floor]) -> list[Level]:
    """Work the load below each floor (clause 3.2.1). The lowest is printed, since every rule applies there."""
    stack = [floor for floor in floors for _ in range(floor.count)]
    reduces, in_full = any(floor.reduced for floor in floors), any(floor.sheet.si("W_f") for floor in floors)
    if not reduces:
        imposed, unreduced = "P_imposed = S_f", "P_unreduced = S_f"
    elif in_full:
        imposed, unreduced = "P_imposed = P_r + S_f", "P_unreduced = S_r + S_f"
    else:
        imposed, unreduced = "P_imposed = P_r", "P_unreduced = S_r"
    levels, limited, carried = [], False, 0
    for number, floor in enumerate(stack, 1):
        level = Level(sheet.row("floors", str(number), worked=number == len(stack)), floor)
        limited = limited or floor.is_heavy
        if floor.is_loaded:
            carried += 1
        if reduces:
            _reduced(level, carried, limited)
        if in_full or not reduces:
            _sum(level, "S_f", "W_f", "Sum of the loads that are taken in full", _LIMITS)
        level.sheet.let(imposed, _label(level, "Imposed load"), _CLAUSE, unit="kN")
        level.sheet.let(unreduced, _label(level, "Imposed load with no reduction"), _CLAUSE, unit="kN")
        if floor.has("G"):
            _sum(level, "P_dead", "G", "Dead load", _DEAD)
            level.sheet.let("P_total = P_dead + P_imposed", _label(level, "Total, unfactored"), _DEAD, unit="kN")
        levels.append(level)
    _tabulate(sheet, levels, mixed=reduces and not all(floor.reduced for floor in floors))
    note = "The shaded load is the one taken. The dashed line is the load with no reduction."
    sheet.step(Style("Imposed load down the column", _CLAUSE, note=note), [_load_diagram(levels)])
    return levels


def _label(level: Level, label: str) -> str:
    return f"Below floor {level.sheet.row_key}: {label[0].lower()}{label[1:]}"


def _above(level: Level, name: str) -> list[str]:
    number = int(level.sheet.row_key)
    return [f"floors['{number - 1}'].{name}"] if number > 1 else []


def _sum(level: Level, name: str, load: str, label: str, citation: Citation, note: str = "") -> None:
    terms = [*_above(level, name), f"loads['{level.floor.sheet.row_key}'].{load}"]
    level.sheet.let(f"{name} = {' + '.join(terms)}", _label(level, label), citation, unit="kN", note=note)


def _reduced(level: Level, carried: int, limited: bool) -> None:
    """Reduce the sum for the number of floors carried (clause 3.2.1), within the limits of clause 3.2.1.1."""
    sheet, rows = level.sheet, load_table(__package__, "reductions").rows
    is_top = sheet.row_key == "1"
    note = "" if is_top else f"To the sum above is added one floor of entry {level.floor.sheet.row_key}."
    _sum(level, "S_r", "W_r", "Sum of the loads that may be reduced", _CLAUSE, note)
    row = [each for each in rows if int(each["least"]) <= max(carried, 1)][-1]
    note = f"The column carries {carried} {'floor' if carried == 1 else 'floors'}, with the roof counted as one."
    if carried < int(sheet.row_key):
        note += " A floor with no imposed load is not counted."
    shown = [extract([row], _COLUMNS, ["r"])]
    state(sheet, "r", f"{row['r']} %", Style(_label(level, "Reduction"), _CLAUSE, note=note, extract=shown))
    sheet.let("R = (1 - r) * S_r", _label(level, "That sum, reduced"), _CLAUSE, unit="kN")
    if level.floor.has("W_5"):
        _sum(level, "S_5", "W_5", "Sum with every floor at 5.0 kN/m²", _LIMITS)
    if limited:
        label, note = _label(level, "Least load"), "A floor has 5.0 kN/m² or more, which limits the reduction."
        sheet.let("R_min = min(S_5, S_r)", label, _LIMITS, unit="kN", note=note, unconfirmed=_HEAVY)
    formula = max_formula((["R", "R_min"] if limited else ["R"]) + _above(level, "P_r"))
    note = "" if is_top else "It is never less than in the column above."
    sheet.let(f"P_r = {formula}", _label(level, "Reduced load that is taken"), _LIMITS, unit="kN", note=note)


def _governs(level: Level) -> str:
    """Return what is taken in place of the reduced sum, if anything."""
    if level.sheet.is_true("P_r <= R"):
        return ""
    return "limit" if level.has("R_min") and level.sheet.is_true("P_r <= R_min") else "above"


def _tabulate(sheet: Sheet, levels: Sequence[Level], *, mixed: bool) -> None:
    def table(style: Style, names: Sequence[str], *, governs: bool = False) -> None:
        names = [name for name in names if levels[-1].has(name)]
        rows: list[list[Content]] = [
            [level.sheet.row_key, level.floor.name, *(level.sheet[name] if level.has(name) else "–" for name in names)]
            for level in levels
        ]
        columns = [Column("No."), Column("Below"), *(Column(symbol=name) for name in names)]
        if governs:
            columns.append(Column("Held to"))
            rows = [[*row, _governs(level)] for row, level in zip(rows, levels, strict=True)]
        sheet.table(style, columns, rows)

    reduction = ["S_r", "r", "R", "S_5", "R_min", "P_r"]
    loads = ["S_f", "P_unreduced", "P_imposed", "P_dead", "P_total"]
    held = levels[-1].has("R") and any(map(_governs, levels))
    note = "“Held to” names what is taken in place of the reduced sum: the load above, or the limit." if held else ""
    citation, reading = clause("3.2.1", "3.2.1.1", "Appendix A"), _MIXED if mixed else ""
    note = f"{note} {reading}".strip()
    style = Style("Load on the column below each floor", citation, note=note, doubt=doubt(reading))
    if len([name for name in reduction + loads if levels[-1].has(name)]) <= 7:
        table(style, reduction + loads, governs=held)
    else:
        table(replace(style, label="The reduction below each floor"), reduction, governs=held)
        table(Style(style.label, _CLAUSE), ["P_r", *loads])


def _load_diagram(levels: Sequence[Level]) -> Drawing:
    """Draw the load taken and the unreduced load down the column. Every storey is one unit high."""
    count = len(levels)
    taken = [level.sheet.si("P_imposed") for level in levels]
    unreduced = [sum(level.sheet.si(name) for name in ("S_r", "S_f") if level.has(name)) for level in levels]
    every, height = math.ceil(count / _MOST_LABELS), min(12 + 4.5 * count, 105)
    mm = count / (height - 10)
    scale = 55 * mm / (max(*taken, *unreduced) or 1)

    def steps(loads: Sequence[float]) -> tuple[Point, ...]:
        sides = [(load * scale, -index - down) for index, load in enumerate(loads) for down in (0, 1)]
        return (0, 0), *sides, (0, -count)

    shapes: list[Shape] = [Zone(steps(taken)), Line(steps(taken), "thin"), Line(steps(unreduced), "dashed")]
    shapes += [Line(((0, 0), (0, -count))), Line(((-8 * mm, -count), (58 * mm, -count)), "ground")]
    shapes.append(Label((58 * mm, 2 * mm), "Load taken", "right", bold=True))
    for index, level in enumerate(levels):
        if (count - 1 - index) % every:
            continue
        name = level.floor.name
        name = name if len(name) <= _LONGEST_NAME else name[: _LONGEST_NAME - 1] + "…"
        shapes += [
            Line(((-6 * mm, -index), (0, -index))),
            Label((-6 * mm, -index), f"{name} ({index + 1})", "left"),
            Label((58 * mm, -index - 0.5), str(level.sheet["P_imposed"]), "right"),
        ]
    return Drawing(tuple(shapes), f"One floor in {every} is labelled" if every > 1 else "", height)
