"""Each load pattern as a drawing, a table and a total."""

from collections.abc import Sequence

from calcdoc.formula.tree import NamedValue
from calcdoc.record.steps import Cell, Column
from calcdoc.sheet.sheet import Sheet, Style, doubt
from calcdoc.sheet.tabulation import Content
from calcdoc.standards.is875.snow.drawing import Block, pattern_drawing
from calcdoc.standards.is875.snow.editions import is_1987
from calcdoc.standards.is875.snow.model import BARE, LoadStretch, Pattern, SnowRoof
from calcdoc.units import format_number

_NAMES = ("x_a", "x_b", "s_a", "s_b", "W")
_KEY = "Positions are from the left edge. In each part the load runs straight from $s_a$ at $x_a$ to $s_b$ at $x_b$."


def show_patterns(sheet: Sheet, plan: Sheet, roof: SnowRoof) -> None:
    """Positions and totals for a typical width are printed, but are not values: nothing can be built on them."""
    tables = [
        [
            _part(sheet, plan, pattern, part, first=(m, n) == (0, _shown(pattern)))
            for n, part in enumerate(pattern.parts)
        ]
        for m, pattern in enumerate(roof.patterns)
    ]
    peak = max(row[name].quantity.si for rows in tables for row in rows for name in ("s_a", "s_b"))
    for pattern, rows in zip(roof.patterns, tables, strict=True):
        title = "Loads on plan, in kN/m²" + ("" if plan is sheet else ", over a typical width")
        blocks = [Block(*(row[name].quantity.si for name in Block._fields)) for row in rows]
        drawing = pattern_drawing(roof, blocks, peak, pattern.wind, title)
        reading = pattern.reading
        if is_1987(sheet) and pattern.key != "uniform" and pattern is roof.patterns[-1]:
            reading = f"{reading} The shapes of the load are those that the 2021 edition draws.".strip()
        key = _KEY + " Positions and totals are for the typical width." * (plan is not sheet)
        note = f"{key * (pattern is roof.patterns[0])} {reading}".strip()
        style = Style(pattern.title, pattern.citation, note=note, extract=[drawing], doubt=doubt(reading))
        _table(sheet, pattern, rows, style, typical=plan is not sheet)
        if plan is sheet:
            own, label = sheet.row("patterns", pattern.key, worked=True), "Its total, on each metre of the length"
            own.let("W = sum(parts.W)", label, pattern.citation, unit="kN/m")


def _shown(pattern: Pattern) -> int:
    """The part whose load is worked in full."""
    loaded = [n for n, part in enumerate(pattern.parts) if part.s_a != BARE]
    return next((n for n, part in enumerate(pattern.parts) if part.worked), loaded[0])


def _part(sheet: Sheet, plan: Sheet, pattern: Pattern, part: LoadStretch, *, first: bool) -> dict[str, NamedValue]:
    def row(on: Sheet, *, worked: bool = False) -> Sheet:
        return on.row("patterns", pattern.key, worked=True).row("parts", part.name, worked=worked)

    citation, found = pattern.citation, {}
    title = f"{pattern.title}, " + (f"part {part.name}" if part.name.isdigit() else part.name)
    for name, formula, end in (("x_a", part.x_a, "left"), ("x_b", part.x_b, "right")):
        found[name] = row(plan).let(f"{name} = {formula}", f"{title}: its {end} end", citation, unit="m")
    for name, formula, end in (("s_a", part.s_a, "left"), ("s_b", part.s_b, "right")):
        own, label = row(sheet, worked=name == part.worked), f"{title}: load at its {end} end"
        found[name] = own.let(f"{name} = {formula}", label, citation, unit="kN/m^2")
    sized = row(plan, worked=first)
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

    def cell(name: str, known: NamedValue) -> Content:
        return Cell(known.printed.number, "number") if typical and name[0] != "s" and known.printed else known

    cells: list[list[Content]] = [
        [part.name, *(cell(name, row[name]) for name in _NAMES)] for part, row in zip(pattern.parts, rows, strict=True)
    ]
    if typical and len(rows) > 1:
        total = format_number(sum(row["W"].quantity.si for row in rows) / 1000)
        cells.append(["total", "", "", "", "", Cell(total, "number")])
    sheet.table(style, columns, cells)
