"""The loads on a flat, sloping or curved roof, and on its covering and members (clause 4 and Table 2)."""

import math
from dataclasses import replace
from itertools import pairwise

from calcdoc.library.data_table import Row, extract, state
from calcdoc.library.drafting import Stretch, metres, module, section_of
from calcdoc.library.inputs import Arguments
from calcdoc.record.figures import DimensionLine, Drawing, Line, Shape
from calcdoc.record.steps import Column
from calcdoc.sheet.sheet import Sheet, Style, doubt
from calcdoc.standards.is875.imposed.edition import clause, table
from calcdoc.standards.is875.imposed.model import max_formula, sum_added_loads

_TABLE = clause("4.1", "Table 2")
_COLUMNS = {
    "item": Column("Item"),
    "access": Column("Access"),
    "q": Column(symbol="q", unit="kN/m²"),
    "W_slab": Column("Slab", unit="kN", group="Least on a span"),
    "W_beam": Column("Beam", unit="kN", group="Least on a span"),
}


def is_flat(sheet: Sheet) -> bool:
    return sheet.is_true("theta <= 10 deg")


def _flat_row(sheet: Sheet) -> Row:
    return table("table_2_flat_roofs").where(access=str(sheet["access"]))[0]


def distributed_load(sheet: Sheet, inputs: Arguments) -> None:
    """Work `q` for the whole roof (clause 4.1 and Table 2)."""
    name, label = ("q_use", "Load of the table, on plan") if _has_other_loads(sheet) else ("q", "Imposed load, on plan")
    if "rise" in inputs:
        _curved_load(sheet, name, label)
    else:
        _load_by_slope(sheet, name, label)
    if _has_other_loads(sheet):
        places = [place for key, place in (("ceiling", "3.1, Note 9"), ("dust", "4.4")) if key in inputs]
        sum_added_loads(sheet, ("q_dust", "q_ceiling"), clause(*places))
        _total_load(sheet, "Imposed load in all, on plan")


def _load_by_slope(sheet: Sheet, name: str, label: str) -> None:
    """Work the load of a flat or sloping roof (Table 2, items i and ii)."""
    if is_flat(sheet):
        row = _flat_row(sheet)
        shown = extract(table("table_2_flat_roofs").rows, _COLUMNS, ["q"], row)
        note = f"The slope, {sheet['theta']}, is not over 10°, so item i applies."
        state(sheet, name, f"{row['q']} kN/m^2", Style(label, _TABLE, note=note, extract=[shown]))
    else:
        formula = "max(0.75 kN/m^2 - 0.02 kN/m^2 * (theta - 10 deg) / 1 deg, 0.4 kN/m^2)"
        note = f"The slope, {sheet['theta']}, is over 10°, so item ii applies."
        sheet.let(f"{name} = {formula}", label, _TABLE, unit="kN/m^2", note=note)


def _has_other_loads(sheet: Sheet) -> bool:
    """Tell whether the roof has loads besides the table's, which is then called `q_use`."""
    return any(name in sheet.scope for name in ("q_floor", "q_rain", "q_dust", "q_ceiling"))


def _total_load(sheet: Sheet, label: str) -> None:
    """Work `q`. A floor's load or rain replaces the table's where it is greater. Dust and a ceiling add to it."""
    places = {"q_floor": "4.1.1", "q_rain": "4.3"}
    others = [name for name in places if name in sheet.scope]
    note = "Rain and the imposed load do not act together." if "q_rain" in others else ""
    formula = max_formula(["q_use", *others])
    if "q_added" in sheet.scope:
        formula += " + q_added"
    sheet.let(f"q = {formula}", label, clause("4.1", *(places[name] for name in others)), unit="kN/m^2", note=note)


def _curved_load(sheet: Sheet, name: str, label: str) -> None:
    """Work the uniform load of a curved roof (Table 2, item iii)."""
    sheet.let("theta = atan(2 * h / l)", "Slope of the line from the springing to the crown", _TABLE, unit="deg")
    if is_flat(sheet):
        _load_by_slope(sheet, name, label)
        return
    sheet.let("gamma = h / l", "Rise over width", _TABLE)
    formula = "max(0.75 kN/m^2 - 0.52 kN/m^2 * gamma^2, 0.4 kN/m^2)"
    note = f"The slope, {sheet['theta']}, is over 10°, so item iii applies."
    sheet.let(f"{name} = {formula}", label, _TABLE, unit="kN/m^2", note=note)


def segment_loads(sheet: Sheet, inputs: Arguments) -> None:
    """Work the alternative of Table 2, item iii: a load on each segment of the arc, by its own slope."""
    if sheet.is_true("h > l / 2"):
        message = f"The segments are those of a circular arc, whose rise is at most half its width of {sheet['l']}."
        raise inputs.error("segments", message, "Check `rise` and `width`, or remove `segments`.")
    sheet.heading("The alternative, by segments")
    sheet.assume("The curved roof is an arc of a circle, and its segments are of equal length.")
    sheet.let("phi = 2 * theta", "Half the angle of the arc", _TABLE, unit="deg")
    sheet.let("c = l * sin(phi / n) / sin(phi)", "Chord of a segment", _TABLE, unit="m")
    rows = [sheet.row("segments", str(index), worked=index == 1) for index in range(1, round(sheet.si("n")) + 1)]
    for row in rows:
        of = f"Segment {row.row_key}"
        row.let(f"theta = phi * abs(n + 1 - 2 * {row.row_key}) / n", f"{of}: slope of its chord", _TABLE, unit="deg")
        row.let("b = c * cos(theta)", f"{of}: width on plan", _TABLE, unit="m")
        _load_by_slope(row, "q_use" if _has_other_loads(sheet) else "q", f"{of}: imposed load on plan")
        if _has_other_loads(sheet):
            _total_load(row, f"{of}: load in all")
    names = ["theta", "b", "q_use", "q"] if _has_other_loads(sheet) else ["theta", "b", "q"]
    note = "Each has the load of item i or ii for its own slope. These loads may be used in place of the uniform one."
    sheet.table(
        Style("Loads on the segments, from one springing to the other", _TABLE, note=note),
        [Column("Segment"), *(Column(symbol=name) for name in names)],
        [[row.row_key, *(row[name] for name in names)] for row in rows],
    )
    sheet.step(Style("The segments, by number", _TABLE), [_section(sheet, len(rows))])


def _section(sheet: Sheet, count: int) -> Drawing:
    width, rise = sheet.si("l"), sheet.si("h")
    half_angle, gap = 2 * math.atan(2 * rise / width), module(width, rise)
    radius = width / 2 / math.sin(half_angle)
    angles = [half_angle * (2 * index / count - 1) for index in range(count + 1)]
    points = [(radius * math.sin(angle), rise - radius * (1 - math.cos(angle))) for angle in angles]
    shapes: list[Shape] = [
        *section_of((Stretch(ends, str(index)) for index, ends in enumerate(pairwise(points), 1)), gap),
        Line((points[0], points[-1]), "thin"),
        DimensionLine(points[0], points[-1], -gap, metres(width)),
        DimensionLine((width / 2, 0), (width / 2, rise), -2 * gap, metres(rise)),
    ]
    return Drawing(tuple(shapes), "Section", 40)


def truss_load(sheet: Sheet, inputs: Arguments) -> None:
    """Work the load on a member that carries purlins: two thirds, where the slope is over 10° (clause 4.5.1)."""
    label, citation = "Load for a truss, beam or girder that carries purlins", clause("4.5.1")
    exclusions = {
        "is used as a floor": "used_as" in inputs,
        "slopes at 10° or less": is_flat(sheet),
        "is curved": "rise" in inputs,
    }
    for reason, applies in exclusions.items():
        if applies:
            sheet.let("q_truss = q", label, citation, note=f"The roof {reason}, so the load is not cut to two thirds.")
            return
    if "rain" in inputs and "q_added" in sheet.scope:
        equation = "q_truss = max(q - q_use / 3, q_rain + q_added)"
    elif "rain" in inputs:
        equation = "q_truss = max(q - q_use / 3, q_rain)"
    else:
        equation = "q_truss = q - q_use / 3" if _has_other_loads(sheet) else "q_truss = 2 / 3 * q"
    note, reading = "The slope is over 10°, so two thirds of the imposed load may be taken.", ""
    if _has_other_loads(sheet):
        note += " Rain, dust and a ceiling are taken in full."
    if sheet.scratch().let(equation, label, citation).quantity.si < 400 - 1e-6:
        reading = "The minimum of 0.4 kN/m² is read as for sheets and purlins, so two thirds of their load may be less."
    sheet.governing(sheet.let(equation, label, citation, unit="kN/m^2", note=note, unconfirmed=reading))


def least_loads(sheet: Sheet, inputs: Arguments) -> None:
    """Give the least loads on a span, for a slope of up to 10° (Table 2, item i)."""
    if not is_flat(sheet):
        inputs.forbid("slab_span", "Table 2 has a least load on a span only for slopes of up to 10°")
        return
    row = _flat_row(sheet)
    for name, member in (("W_slab", "a metre's width of slab"), ("W_beam", "a beam, truss or wall")):
        style = Style(f"Least load, spread over the span of {member}", _TABLE)
        sheet.governing(state(sheet, name, f"{row[name]} kN", style))
    if "slab_span" in inputs:
        equation = "q_slab = max(q, W_slab / (1 m * L_slab))"
        if "q_added" in sheet.scope:
            equation = "q_slab = max(q, W_slab / (1 m * L_slab) + q_added)"
        sheet.governing(sheet.let(equation, "Load for the slab", _TABLE, unit="kN/m^2"))


def incidental_loads(sheet: Sheet, inputs: Arguments) -> None:
    """Give the concentrated loads on the covering and on its members (clauses 4.2 and 4.5)."""
    reading = "The area is printed as 12.5 cm². A square of 12.5 cm may be meant."
    note = "It stands on 12.5 cm², wherever it is worst. Glass and clear fibreglass sheets are exempt."
    style = Style("Concentrated load on the covering", clause("4.2"), note=note, doubt=doubt(reading))
    state(sheet, "Q_covering", "0.90 kN", style)
    load, note = "0.90 kN", "It stands on a length of 12.5 cm, wherever it is worst, in place of the distributed load."
    if inputs.text("planks") == "yes":
        load, note = "0.5 kN", f"{note} It is the lower load, for a roof that is crossed only on planks and ladders."
        sheet.assume("The Engineer-in-Charge approves 0.5 kN on a member, as planks spread the load (cl. 4.5).")
    label = "Concentrated load on a member that carries the covering"
    state(sheet, "Q_member", load, Style(label, clause("4.5"), note=note))


def member_loads(sheet: Sheet, inputs: Arguments) -> None:
    """Work the line load on each member (clause 4.5). Only the first of each kind prints its working."""
    sheet.heading("Members")
    citation = clause("4.5", "Table 2")
    if not is_flat(sheet):
        equations = {"covering": "w = q * s", "purlins": "w = q_truss * s"}
    elif "q_added" in sheet.scope:
        equations = {
            "covering": "w = max(q * s, W_beam / L + q_added * s)",
            "purlins": "w = max(q_truss * s, W_beam / L + q_added * s)",
        }
    else:
        equations = {"covering": "w = max(q * s, W_beam / L)", "purlins": "w = max(q_truss * s, W_beam / L)"}
    rows: dict[str, Sheet] = {}
    kinds: dict[str, str] = {}
    for member in inputs.groups("members"):
        name, carries = member.text("name"), member.text("carries")
        if name in rows:
            raise member.error("name", f"Two members are called `{name}`.", "Give each a name of its own.")
        row = rows[name] = sheet.row("members", name, worked=carries not in kinds.values())
        kinds[name] = carries
        for key in ("span", "spacing"):
            member.enter(replace(row, quiet=False), key, of=name)
        sheet.governing(row.let(equations[carries], f"{name}: load on each metre, on plan", citation, unit="kN/m"))
    cells = [
        [name, kinds[name], row["L"], row["s"], row["w"], sheet["Q_member"] if kinds[name] == "covering" else "–"]
        for name, row in rows.items()
    ]
    columns = [Column("Member"), Column("Carries"), *(Column(symbol=each) for each in ("L", "s", "w", "Q_member"))]
    note = "A member with both loads is designed for the worse, not for their sum."
    sheet.table(Style("Loads on the members", citation, note=note), columns, cells)
