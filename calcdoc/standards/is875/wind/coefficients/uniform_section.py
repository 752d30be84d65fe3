"""Force coefficients of clad buildings of uniform section (clause 7.4.2.1 and Table 25)."""

from collections.abc import Callable
from dataclasses import replace

from calcdoc.formula.tree import NamedValue
from calcdoc.library.data_table import Row, Scale, extract, load_table, number, state
from calcdoc.library.extremes import exceeds
from calcdoc.record.steps import Citation, Column
from calcdoc.sheet.sheet import Sheet, Style, doubt
from calcdoc.standards.is875.wind.editions import clause, edition, edition_of, table
from calcdoc.standards.is875.wind.editions.rules import WindSpeed
from calcdoc.standards.is875.wind.site.hourly import hourly_mean_speed
from calcdoc.standards.is875.wind.site.model import Site

SHAPES = tuple(
    dict.fromkeys(row["shape"] for row in load_table(edition("2015").package, "table_25_uniform_sections").rows)
)
NEARLY_ROUND = ("dodecagon", "octagon", "hexagon")  # for the directionality factor
_TABLE = "table_25_uniform_sections"
_CITATION = clause("7.4.2.1", "Table 25")
_RATIOS = ("0.5", "1", "2", "5", "10", "20")
_COLUMNS = (
    {"0.5": Column("up to 1/2", group="Height/breadth")}
    | {ratio: Column(ratio, group="Height/breadth") for ratio in _RATIOS[1:]}
    | {"infinite": Column("infinite", group="Height/breadth")}
)
_BEYOND_20 = "The table has no rule between 20 and an infinite height, so the infinite column, the greater, is taken."


def flow_speed(sheet: Sheet, site: Site) -> str:
    """The name of the speed that sets the flow regime. The sheet has its `z` and `V_z`."""
    if edition_of(sheet).coefficients.flow_regime_speed is WindSpeed.DESIGN:
        return "V_z"
    if "V_bar" not in sheet.scope.names:
        hourly_mean_speed(sheet, site)
    return "V_bar"


def force_coefficient(sheet: Sheet, site: Site, shape: str, breadth: str = "b") -> NamedValue:
    """`C_f` of a shape of the table, at the sheet's height/breadth `h_b`. `breadth` names that across the wind."""
    rows = {row["flow"]: row for row in table(sheet, _TABLE).where(shape=shape)}
    style = Style(f"Force coefficient, {shape}", _CITATION)
    if "all" in rows:
        return _read(sheet, "C_f", rows["all"], replace(style, note="It holds at every speed."))
    formula = f"speed_breadth = {flow_speed(sheet, site)} * {breadth}"
    label = "Speed times breadth, for the flow regime"
    sheet.let(formula, label, _CITATION, unit="m^2/s", symbol=f"V·{breadth}")

    def read(on: Sheet, name: str, flow: str, style: Style) -> NamedValue:
        return _read(on, name, rows[flow], style)

    return by_flow_regime(sheet, "speed_breadth", rows["from"]["limit"], read, style, clause("7.4.2.1"))


def by_flow_regime(
    sheet: Sheet,
    flow: str,
    limit: str,
    read: Callable[[Sheet, str, str, Style], NamedValue],
    style: Style,
    rule: Citation,
) -> NamedValue:
    """`C_f`, which drops where the value `flow` reaches `limit` m²/s. `read` gives it "below" or "from" there.

    Just past the limit, a slower wind gives the greater force. The clause `rule` asks for that to be examined.
    """
    if sheet.is_true(f"{flow} < {limit} m^2/s"):
        return read(sheet, "C_f", "below", replace(style, note=f"{sheet[flow]} is under {limit} m²/s."))
    note = f"{sheet[flow]} is {limit} m²/s or more."
    slow, fast = (read(sheet.scratch(), "C_f", each, Style()).quantity.si for each in ("below", "from"))
    if slow * (float(limit) / sheet.si(flow)) ** 2 <= fast:
        note += " No slower wind, in subcritical flow, gives a greater force." * (
            exceeds(slow, fast) or exceeds(fast, slow)
        )
        return read(sheet, "C_f", "from", replace(style, note=note))
    read(sheet, "C_f_sup", "from", replace(style, label=f"{style.label}, at the design speed", note=note))
    read(sheet, "C_f_sub", "below", replace(style, label=f"{style.label}, in subcritical flow"))
    return sheet.let(
        f"C_f = max(C_f_sup, C_f_sub * ({limit} m^2/s / {flow})^2)",
        "Force coefficient, on the design pressure",
        rule,
        note="The fastest wind that leaves the flow subcritical gives a greater force than the design wind does.",
    )


def _read(sheet: Sheet, name: str, row: Row, style: Style) -> NamedValue:
    def with_row(used: list[str], note: str = "") -> Style:
        return replace(style, extract=[extract([row], _COLUMNS, used)], note=f"{style.note} {note}".strip())

    if sheet.is_true("h_b > 20"):
        beyond = replace(with_row(["infinite"], _BEYOND_20), doubt=doubt(_BEYOND_20))
        return state(sheet, name, row["infinite"], beyond)
    at = number(_RATIOS[0]) if sheet.is_true("h_b <= 0.5") else sheet["h_b"]
    below = [ratio for ratio in _RATIOS if sheet.is_true(f"{ratio} <= h_b")]
    above = [ratio for ratio in _RATIOS if sheet.is_true(f"{ratio} >= h_b")]
    cells = [{"h_b": ratio, "C_f": row[ratio]} for ratio in _RATIOS]
    scale = Scale(table(sheet, _TABLE), cells, "h_b", "", {}, subject="ratio of height to breadth")
    return scale.read(sheet, name, "C_f", at, with_row([*below[-1:], above[0]]), marked=())
