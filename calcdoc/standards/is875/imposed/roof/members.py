"""The least loads of Table 2, and the loads on a roof's covering and members (clauses 4.2 and 4.5)."""

from dataclasses import replace

from calcdoc.library.data_table import state
from calcdoc.library.inputs import Arguments
from calcdoc.record.steps import Column
from calcdoc.sheet.sheet import Sheet, Style, doubt
from calcdoc.standards.is875.imposed.edition import clause
from calcdoc.standards.is875.imposed.roof.table import TABLE, flat_row, has_other_loads, is_flat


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
        equation = "q_truss = q - q_use / 3" if has_other_loads(sheet) else "q_truss = 2 / 3 * q"
    note, reading = "The slope is over 10°, so two thirds of the imposed load may be taken.", ""
    if has_other_loads(sheet):
        note += " Rain, dust and a ceiling are taken in full."
    if sheet.scratch().let(equation, label, citation).quantity.si < 400 - 1e-6:
        reading = "The minimum of 0.4 kN/m² is read as for sheets and purlins, so two thirds of their load may be less."
    sheet.governing(sheet.let(equation, label, citation, unit="kN/m^2", note=note, unconfirmed=reading))


def least_loads(sheet: Sheet, inputs: Arguments) -> None:
    """Give the least loads on a span, for a slope of up to 10° (Table 2, item i)."""
    if not is_flat(sheet):
        inputs.forbid("slab_span", "Table 2 has a least load on a span only for slopes of up to 10°")
        return
    row = flat_row(sheet)
    for name, member in (("W_slab", "a metre's width of slab"), ("W_beam", "a beam, truss or wall")):
        style = Style(f"Least load, spread over the span of {member}", TABLE)
        sheet.governing(state(sheet, name, f"{row[name]} kN", style))
    if "slab_span" in inputs:
        equation = "q_slab = max(q, W_slab / (1 m * L_slab))"
        if "q_added" in sheet.scope:
            equation = "q_slab = max(q, W_slab / (1 m * L_slab) + q_added)"
        sheet.governing(sheet.let(equation, "Load for the slab", TABLE, unit="kN/m^2"))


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
