"""The loads of one crane's wheels, with the allowances of clause 6.3."""

from calcdoc.library.data_table import state
from calcdoc.library.drafting import chain, corners, metres, outline
from calcdoc.library.inputs import Arguments
from calcdoc.record.figures import Arrow, DimensionLine, Drawing, Label, Shape, Zone
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.standards.is875.imposed.edition import clause

_STATIC = clause("6.0")
_OVERLOADING = (
    "Overloading and impact are each a share of the static load, and are added. Foundations take overloading."
)


def static_loads(sheet: Sheet, inputs: Arguments) -> None:
    """Work the static wheel loads from the crane's data, unless the maker's are given (clause 6.0)."""
    if "wheel_load" in inputs:
        _validate_makers_loads(sheet, inputs)
        return
    if sheet.is_true("a > L / 2"):
        message = f"The hook approach, {sheet['a']}, is more than half the span, {sheet['L']}."
        raise inputs.error("hook_approach", message, "Give the least distance from the hook to a rail.")
    sheet.heading("Static wheel loads")
    label = "Greatest static wheel load"
    sheet.let("W_max = (W_bridge / 2 + (W_lift + W_crab) * (L - a) / L) / n", label, _STATIC, unit="kN")
    label = "Static wheel load on the other rail"
    sheet.let("W_min = (W_bridge / 2 + (W_lift + W_crab) * a / L) / n", label, _STATIC, unit="kN")
    sheet.step(Style("The crane, with its load nearest to one rail", _STATIC), [_cross_section(sheet)])
    sheet.assume("The weight of the crane's bridge is shared equally by the two rails.")


def _validate_makers_loads(sheet: Sheet, inputs: Arguments) -> None:
    if sheet.is_true("W_min > W_max"):
        raise inputs.error("least_wheel_load", "`least_wheel_load` is more than `wheel_load`.", "Check the two.")
    if sheet.is_true("n * (W_max + W_min) <= W_lift + W_crab"):
        message = (
            "The wheel loads add up to no more than the capacity and the crab, which leaves nothing for the bridge."
        )
        raise inputs.error("wheel_load", message, "Give the loads under the full lift, and check `wheels_per_rail`.")


def vertical_loads(sheet: Sheet, inputs: Arguments) -> None:
    """Add impact and overloading to the greatest wheel load (clauses 6.3(a), 6.3(b) and 6.3.1)."""
    sheet.heading("Vertical loads")
    if inputs.text("drive") == "hand":
        citation = clause("6.3(b)")
        i_girder, girder_note = "10 %", "For a hand crane."
        i_column, column_note = "0 %", "A hand crane has it on the girder only."
    else:
        citation, duty = clause("6.3(a)"), inputs.text("class")
        i_girder, girder_note = "25 %", "For an electric crane of any class."
        i_column = "25 %" if duty in ("III", "IV", "3", "4") else "10 %"
        column_note = f"For an electric crane of class {duty}."
    if inputs.text("overloading") == "yes":
        state(sheet, "i_over", "10 %", Style("Allowance for overloading", clause("6.3.1")))
        girder, column = "W_girder = (1 + i_girder + i_over) * W_max", "W_column = (1 + i_column + i_over) * W_max"
        foundation, reading = "W_foundation = (1 + i_over) * W_max", _OVERLOADING
    else:
        girder, column = "W_girder = (1 + i_girder) * W_max", "W_column = (1 + i_column) * W_max"
        foundation, reading = "W_foundation = W_max", ""
    state(sheet, "i_girder", i_girder, Style("Impact allowance for the girder", citation, note=girder_note))
    sheet.let(girder, "Wheel load for the girder", citation, unit="kN", unconfirmed=reading)
    state(sheet, "i_column", i_column, Style("Impact allowance for the column", citation, note=column_note))
    sheet.let(column, "Wheel load for the column", citation, unit="kN")
    sheet.let(foundation, "Wheel load for the foundation", citation, unit="kN", note="Foundations take no impact.")
    sheet.governing(sheet["W_max"])
    sheet.governing(sheet["W_girder"])


def horizontal_loads(sheet: Sheet, inputs: Arguments) -> None:
    """Work the surge across the rails and the traction along them (clauses 6.3(c) and 6.3(d))."""
    sheet.heading("Horizontal loads, at the level of the rails")
    surge, mast = clause("6.3(c)"), inputs.text("rigid_mast") == "yes"
    note = f"The trolley has {'a' if mast else 'no'} rigid mast."
    state(sheet, "c_surge", "10 %" if mast else "5 %", Style("Share for surge", surge, note=note))
    label, note = "Surge of one crane, across the rails", "It acts on one rail at a time, in either direction."
    sheet.let("H_crane = c_surge * (W_lift + W_crab)", label, surge, unit="kN", note=note)
    sheet.governing(sheet.let("H_wheel = H_crane / n", "Surge at each wheel on that rail", surge, unit="kN"))

    several = sheet.is_true("N > 1")
    note = "The bay has more than one crane, now or later." if several else "The bay will only ever have one crane."
    style = Style("Cranes that brake together", clause("6.4.3.2" if several else "6.4.3.1"), note=note)
    state(sheet, "N_T", "2" if several else "1", style)
    traction = clause("6.3(d)")
    sheet.let("T = 5 % * N_T * n * (W_max + W_min)", "Traction, along both rails together", traction, unit="kN")
    label, note = "Traction along the more loaded rail", "Each rail takes the share of its own wheels."
    sheet.let("T_rail = 5 % * N_T * n * W_max", label, traction, unit="kN", note=note, unconfirmed=note)
    sheet.governing(sheet["T_rail"])


def _cross_section(sheet: Sheet) -> Drawing:
    span, hook = sheet.si("L"), sheet.si("a")
    gap = span / 28
    bridge, crab = corners(0, 0, span, gap), corners(hook - gap, gap, hook + gap, 1.7 * gap)
    shapes: list[Shape] = [Zone(bridge), outline(bridge), Zone(crab, "dark"), outline(crab)]
    shapes += [
        Label((hook + gap, 1.7 * gap), f"Crab {sheet['W_crab']}", "right"),
        Label((0.7 * span, gap), f"Bridge {sheet['W_bridge']}", "above"),
        Arrow((hook, 0), (hook, -2 * gap)),
        Label((hook, -1.2 * gap), f"Lift {sheet['W_lift']}", "right"),
        DimensionLine((0, -2.5 * gap), (span, -2.5 * gap), -gap, metres(span)),
        *chain([(0, 1.7 * gap), (hook, 1.7 * gap)], gap),
    ]
    shapes += [Arrow((x, -2.5 * gap), (x, 0)) for x in (0, span)]
    shapes += [
        Label((0, -1.2 * gap), f"{sheet['n']} × {sheet['W_max']}", "left"),
        Label((span, -1.2 * gap), f"{sheet['n']} × {sheet['W_min']}", "right"),
    ]
    return Drawing(tuple(shapes), "Section across the bay", 36)
