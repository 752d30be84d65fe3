"""The load on the column below each floor (clauses 3.2.1 and 3.2.1.1, laid out as in Appendix A)."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from calcdoc.library.data_table import extract, load_table, state
from calcdoc.record.steps import Citation, Column
from calcdoc.sheet.sheet import Sheet, Style, doubt
from calcdoc.sheet.tabulation import Content
from calcdoc.standards.is875.imposed.column.floors import Floor
from calcdoc.standards.is875.imposed.edition import clause
from calcdoc.standards.is875.imposed.model import greatest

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


@dataclass(frozen=True)
class Level:
    """The column below one floor."""

    sheet: Sheet
    floor: Floor

    def has(self, name: str) -> bool:
        return name in self.sheet.scope.names


def take_down(sheet: Sheet, floors: Sequence[Floor]) -> list[Level]:
    """The lowest floor is the one that is worked, since every rule has come into play there."""
    stack = [floor for floor in floors for _ in range(floor.count)]
    reduces, in_full = any(floor.reduced for floor in floors), any(floor.sheet.si("W_f") for floor in floors)
    levels, limited, carried = [], False, 0
    for number, floor in enumerate(stack, 1):
        level = Level(sheet.row("floors", str(number), worked=number == len(stack)), floor)
        limited = limited or floor.is_heavy
        carried += floor.is_loaded
        terms = []
        if reduces:
            _reduced(level, carried, limited)
            terms.append("P_r")
        if in_full or not reduces:
            _sum(level, "S_f", "W_f", "Sum of the loads that are taken in full", _LIMITS)
            terms.append("S_f")
        level.sheet.let(f"P_imposed = {' + '.join(terms)}", _of(level, "Imposed load"), _CLAUSE, unit="kN")
        whole = " + ".join(terms).replace("P_r", "S_r")
        level.sheet.let(f"P_unreduced = {whole}", _of(level, "Imposed load with no reduction"), _CLAUSE, unit="kN")
        if floor.has("G"):
            _sum(level, "P_dead", "G", "Dead load", _DEAD)
            level.sheet.let("P_total = P_dead + P_imposed", _of(level, "Total, unfactored"), _DEAD, unit="kN")
        levels.append(level)
    _tabulate(sheet, levels, mixed=reduces and not all(floor.reduced for floor in floors))
    return levels


def _of(level: Level, label: str) -> str:
    return f"Below floor {level.sheet.row_key}: {label[0].lower()}{label[1:]}"


def _above(level: Level, name: str) -> list[str]:
    number = int(level.sheet.row_key)
    return [f"floors['{number - 1}'].{name}"] * (number > 1)


def _sum(level: Level, name: str, load: str, label: str, citation: Citation) -> None:
    terms = [*_above(level, name), f"loads['{level.floor.sheet.row_key}'].{load}"]
    note = f"To the sum above is added one floor of entry {level.floor.sheet.row_key}." * (
        len(terms) > 1 and name == "S_r"
    )
    level.sheet.let(f"{name} = {' + '.join(terms)}", _of(level, label), citation, unit="kN", note=note)


def _reduced(level: Level, carried: int, limited: bool) -> None:
    sheet, rows = level.sheet, load_table(__package__, "reductions").rows
    _sum(level, "S_r", "W_r", "Sum of the loads that may be reduced", _CLAUSE)
    row = [each for each in rows if int(each["least"]) <= max(carried, 1)][-1]
    note = f"The column carries {carried} floor{'s' * (carried != 1)}, with the roof counted as one."
    note += " A floor with no imposed load is not counted." * (carried < int(sheet.row_key))
    shown = [extract([row], _COLUMNS, ["r"])]
    state(sheet, "r", f"{row['r']} %", Style(_of(level, "Reduction"), _CLAUSE, note=note, extract=shown))
    sheet.let("R = (1 - r) * S_r", _of(level, "That sum, reduced"), _CLAUSE, unit="kN")
    if level.floor.has("W_5"):
        _sum(level, "S_5", "W_5", "Sum with every floor at 5.0 kN/m²", _LIMITS)
    if limited:
        label, note = _of(level, "Least load"), "A floor has 5.0 kN/m² or more, which limits the reduction."
        sheet.let("R_min = min(S_5, S_r)", label, _LIMITS, unit="kN", note=note, unconfirmed=_HEAVY)
    formula = greatest(["R", *["R_min"] * limited, *_above(level, "P_r")])
    note = "It is never less than in the column above." * (sheet.row_key != "1")
    sheet.let(f"P_r = {formula}", _of(level, "Reduced load that is taken"), _LIMITS, unit="kN", note=note)


def _governs(level: Level) -> str:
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

    reduction, loads = (
        ["S_r", "r", "R", "S_5", "R_min", "P_r"],
        ["S_f", "P_unreduced", "P_imposed", "P_dead", "P_total"],
    )
    held = levels[-1].has("R") and any(map(_governs, levels))
    note = "“Held to” names what is taken in place of the reduced sum: the load above, or the limit." * held
    citation = clause("3.2.1", "3.2.1.1", "Appendix A")
    style = Style("Load on the column below each floor", citation, note=f"{note} {_MIXED * mixed}".strip())
    style = replace(style, doubt=doubt(_MIXED * mixed))
    if sum(map(levels[-1].has, reduction + loads)) <= 7:
        table(style, reduction + loads, governs=held)
    else:
        table(replace(style, label="The reduction below each floor"), reduction, governs=held)
        table(Style(style.label, _CLAUSE), ["P_r", *loads])
