"""Each load pattern as a drawing, a table and a total."""

from collections.abc import Sequence

from calcdoc.formula.tree import NamedValue
from calcdoc.record.steps import Cell, Column
from calcdoc.sheet.sheet import Sheet, Style, doubt
from calcdoc.sheet.tabulation import Content
from calcdoc.standards.is875.snow.drawing import PlottedStretch, pattern_drawing
from calcdoc.standards.is875.snow.editions import SnowEdition
from calcdoc.standards.is875.snow.model import BARE, LoadStretch, Pattern, SnowRoof
from calcdoc.units import format_number

_KEY = "Positions are from the left edge. In each part the load runs straight from $s_a$ at $x_a$ to $s_b$ at $x_b$."


def show_patterns(sheet: Sheet, plan: Sheet, roof: SnowRoof, edition: SnowEdition) -> None:
    """Draw and tabulate each pattern. Positions and totals for a typical width are printed, but are not values."""
    typical = plan is not sheet
    first, last = roof.patterns[0], roof.patterns[-1]
    example = _worked_example(first)
    tables = [
        [_part(sheet, plan, pattern, part, show_total=pattern is first and part is example) for part in pattern.parts]
        for pattern in roof.patterns
    ]
    peak = max(row[name].quantity.si for rows in tables for row in rows for name in ("s_a", "s_b"))
    title, key = "Loads on plan, in kN/m²", _KEY
    if typical:
        title += ", over a typical width"
        key += " Positions and totals are for the typical width."
    for pattern, rows in zip(roof.patterns, tables, strict=True):
        stretches = [PlottedStretch(*(row[name].quantity.si for name in PlottedStretch._fields)) for row in rows]
        drawing = pattern_drawing(roof, stretches, peak, pattern.wind, title)
        reading = pattern.reading
        if pattern is last and not pattern.is_uniform:
            reading = f"{reading} {edition.load_shape_reading}".strip()
        note = f"{key} {reading}".strip() if pattern is first else reading
        style = Style(pattern.title, pattern.citation, note=note, extract=[drawing], doubt=doubt(reading))
        _table(sheet, pattern, rows, style, typical=typical)
        if not typical:
            row = sheet.row("patterns", pattern.key, worked=True)
            row.let("W = sum(parts.W)", "Its total, on each metre of the length", pattern.citation, unit="kN/m")


def _worked_example(pattern: Pattern) -> LoadStretch:
    """Return the part whose total is worked in print: the one whose load is, or else the first that has snow."""
    worked = [part for part in pattern.parts if part.worked]
    loaded = [part for part in pattern.parts if part.s_a != BARE]
    return (worked or loaded)[0]


def _part(sheet: Sheet, plan: Sheet, pattern: Pattern, part: LoadStretch, *, show_total: bool) -> dict[str, NamedValue]:
    """Work the positions, loads and total of one part, and return them by name."""

    def row(on: Sheet, *, worked: bool = False) -> Sheet:
        return on.row("patterns", pattern.key, worked=True).row("parts", part.name, worked=worked)

    citation, found = pattern.citation, {}
    title = f"{pattern.title}, " + (f"part {part.name}" if part.name.isdigit() else part.name)
    for name, formula, end in (("x_a", part.x_a, "left"), ("x_b", part.x_b, "right")):
        found[name] = row(plan).let(f"{name} = {formula}", f"{title}: its {end} end", citation, unit="m")
    for name, formula, end in (("s_a", part.s_a, "left"), ("s_b", part.s_b, "right")):
        own, label = row(sheet, worked=name == part.worked), f"{title}: load at its {end} end"
        found[name] = own.let(f"{name} = {formula}", label, citation, unit="kN/m^2")
    sized = row(plan, worked=show_total)
    sized.borrow(s_a=found["s_a"], s_b=found["s_b"])
    label = f"{title}: load on each metre of the length"
    found["W"] = sized.let("W = (s_a + s_b) / 2 * (x_b - x_a)", label, citation, unit="kN/m")
    return found


def _table(
    sheet: Sheet, pattern: Pattern, rows: Sequence[dict[str, NamedValue]], style: Style, *, typical: bool
) -> None:
    position = "Typical position" if typical else "Position"
    columns = [
        Column("Part"),
        *(Column(symbol=name, unit="m", group=position) for name in ("x_a", "x_b")),
        *(Column(symbol=name, group="Load on plan") for name in ("s_a", "s_b")),
        Column(symbol="W", unit="kN/m", group="Total"),
    ]

    def sized(known: NamedValue) -> Content:
        return Cell(known.printed.number, "number") if typical and known.printed else known

    cells: list[list[Content]] = [
        [part.name, sized(row["x_a"]), sized(row["x_b"]), row["s_a"], row["s_b"], sized(row["W"])]
        for part, row in zip(pattern.parts, rows, strict=True)
    ]
    if typical and len(rows) > 1:
        total = format_number(sum(row["W"].quantity.si for row in rows) / 1000)
        cells.append(["total", "", "", "", "", Cell(total, "number")])
    sheet.table(style, columns, cells)
