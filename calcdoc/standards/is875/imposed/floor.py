"""`imposed/floor`: the loads of Table 1, and light partitions (clause 3.1)."""

from calcdoc.errors import OutOfRangeError
from calcdoc.library.catalogue import Calculation
from calcdoc.library.data_table import Row, state
from calcdoc.library.inputs import Arguments, Group, Parameter, Size, Words, YesNo, optional
from calcdoc.record.steps import Cell, Column, Table
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.standards.is875.imposed import occupancies
from calcdoc.standards.is875.imposed.edition import EDITION, clause
from calcdoc.standards.is875.imposed.model import CEILING, PRESSURE, WEIGHT, ImposedLoad, max_formula, sum_added_loads
from calcdoc.standards.is875.imposed.occupancies import BUILDINGS, building_of
from calcdoc.units import parse_unit

_TABLE, _PARTITIONS = clause("3.1", "Table 1"), clause("3.1.2")
_COLUMNS = tuple(map(Column, ("Item", "Use", "Distributed", "Concentrated")))
_CONDITIONS = {
    "teaching": "The classroom is not used for assembly (Table 1).",
    "seats": "The seats are unlikely to be taken out for another use of the floor (Table 1).",
    "handling": "The real loads of equipment that handles goods are worked separately (Table 1).",
}
_NEEDS_NOTICE = ("assembly", "business", "mercantile", "industrial", "storage")


def _run(sheet: Sheet, inputs: Arguments) -> None:
    sheet.follow(EDITION)
    row = occupancies.occupancy(inputs.text("occupancy"))
    _validate_inputs(inputs, row)
    for key in inputs.declared:
        if key in inputs and key != "partitions":
            inputs.enter(sheet, key, clause("3.1, Note 9") if key == "ceiling" else None)
    _show_row(sheet, row)

    if "partitions" in inputs or "ceiling" in inputs:
        _distributed(sheet, inputs, row, "q_use", "Distributed load from the use")
        for partitions in inputs.groups("partitions"):
            _partitions(sheet, partitions)
        sum_added_loads(sheet, ("q_partition", "q_ceiling"), clause("3.1"))
        sheet.let("q = q_use + q_added", "Distributed load, in all", clause("3.1"), unit="kN/m^2")
    else:
        _distributed(sheet, inputs, row, "q", "Distributed load")
    sheet.governing(sheet["q"])
    _concentrated(sheet, inputs, row)
    _conditions(sheet, inputs, row)
    # A load that was calculated from machines or vehicles is machinery "specifically allowed for" in clause 3.2.1.1.
    machines = "machinery" in row["rules"].split() and "calculated" in inputs
    sheet.scope.model = ImposedLoad(sheet, "plant" if machines else row["kind"] or "ordinary")


def _validate_inputs(inputs: Arguments, row: Row) -> None:
    rules, has = row["rules"].split(), f"Table 1 gives `{row['name']}`"
    for key, needed, what in (
        ("storage_height", bool(row["per_metre"]), "load by the height of what is stored"),
        ("serves", "serves" in rules, "load that follows the rooms it serves"),
    ):
        if needed:
            inputs.require(key, f"{has} a {what}", because_of="occupancy")
        else:
            inputs.forbid(key, f"{has} no {what}", "Remove it. For a greater load than the table's, give `calculated`.")
    if "assembly" not in rules:
        hint = "Remove it. For a room where people crowd, take an `assembly/…` occupancy."
        inputs.forbid("crowded", f"{has} no second load for a crowd", hint)


def _show_row(sheet: Sheet, row: Row) -> None:
    loads = (Cell(text or "–", used=True) for text in (occupancies.distributed(row), occupancies.concentrated(row)))
    cells = (Cell(row["item"]), Cell(occupancies.spaces(row)), *loads)
    sheet.step(Style(f"{BUILDINGS[building_of(row)][0]}: the row of the table", _TABLE), [Table(_COLUMNS, (cells,))])


def _distributed(sheet: Sheet, inputs: Arguments, row: Row, name: str, label: str) -> None:
    """Work the greatest of the table's load, that of the rooms served, and the calculated one (Table 1)."""
    least, rate, note = f"{row['q']} kN/m^2", f"{row['per_metre']} kN/m^3", ""
    if row["from_height"]:
        terms = [f"{least} + {rate} * max(h - {row['from_height']} m, 0 m)"]
    elif row["per_metre"]:
        terms = [f"{rate} * h", least] if row["q"] else [f"{rate} * h"]
    elif inputs.text("crowded") == "yes":
        terms, note = ["4.0 kN/m^2"], "People may gather here freely, so the table's footnote raises the load."
    else:
        terms = [least]
    terms += [each for each in ("q_served", "q_calculated") if each in sheet.scope.names]
    sheet.let(f"{name} = {max_formula(terms)}", label, _TABLE, unit="kN/m^2", note=note)


def _partitions(sheet: Sheet, inputs: Arguments) -> None:
    """Work the allowance for light partitions (clause 3.1.2)."""
    inputs.enter_all(sheet, of="Partitions")
    sheet.let("w_wall = g_wall * h_wall", "Weight of a metre of partition", _PARTITIONS, unit="kN/m")
    label = "Allowance for light partitions"
    for name, too_heavy, key in (
        ("g_wall", "g_wall > 1.5 kN/m^2", "weight"),
        ("w_wall", "w_wall > 4.0 kN/m", "height"),
    ):
        if sheet.is_true(too_heavy):
            error = OutOfRangeError(
                f"The partitions weigh {sheet[name]}. Cl. 3.1.2 is for those of up to 1.5 kN/m² of wall and 4.0 kN/m.",
                "Take heavier walls as dead loads where they stand, and remove `partitions`. "
                "Or, under `override:`, add `q_partition:` with its `value` and `why`.",
                about=f"partitions.{key}",
            )
            sheet.uncovered("q_partition", Style(label, _PARTITIONS, parse_unit("kN/m^2")), error)
            return
    sheet.let(
        "q_partition = max(w_wall / (3 * 1 m), 1 kN/m^2)",
        label,
        _PARTITIONS,
        unit="kN/m^2",
        note="They are light: within 1.5 kN/m² of wall and 4.0 kN/m. A third of a metre's weight goes on each m².",
        unconfirmed="The fraction in the clause is illegible in the copy read. It is taken as 33⅓ %.",
    )


def _concentrated(sheet: Sheet, inputs: Arguments, row: Row) -> None:
    apart = "It does not act together with the distributed load."
    if row["Q_edge"]:
        style = Style("Line load along the outer edge", _TABLE, note=apart)
        sheet.governing(state(sheet, "Q_edge", f"{row['Q_edge']} kN/m", style))
    terms = [f"{row['Q']} kN"] if row["Q"] else []
    if "calculated_point" in inputs:
        terms.append("Q_calculated")
    if terms:
        note = f"{apart} It stands wherever it is worst: at a point for bending and shear, "
        note += "and on 0.3 m × 0.3 m for crushing and punching."
        citation = clause("3.1", "3.1.1", "Table 1")
        sheet.governing(sheet.let(f"Q = {max_formula(terms)}", "Concentrated load", citation, unit="kN", note=note))
    elif not row["Q_edge"]:
        sheet.remark("Concentrated load", clause("3.1, Note 1"), "The table has none: the distributed load is enough.")


def _conditions(sheet: Sheet, inputs: Arguments, row: Row) -> None:
    rules = row["rules"].split()
    text = "The distributed load covers all of the floor or a part of it, whichever is worse for the member."
    sheet.remark("Arrangement", clause("3.1.1"), text)
    is_heavy = sheet.is_true("q > 3.0 kN/m^2")
    if is_heavy or building_of(row) in _NEEDS_NOTICE:
        why = "The load is over 3.0 kN/m²" if is_heavy else "It is a building of this kind"
        sheet.remark("Notice", clause("3.3"), f"{why}, so a permanent notice at the floor states its design loads.")
    if "calculated" in rules and "calculated" not in inputs:
        sheet.warn(
            f"Table 1 asks for the load of {row['name']} to be calculated, and gives only a minimum. "
            "That minimum is taken, since no calculated load is given."
        )
    if "assembly" in rules and "crowded" not in inputs:
        sheet.assume("People will not gather freely in the dining room; if they may, it takes 4.0 kN/m² (Table 1).")
    for rule in rules:
        if rule in _CONDITIONS:
            sheet.assume(_CONDITIONS[rule])
    if building_of(row) == "is-8888":
        sheet.assume("The dwelling is planned and built to IS 8888, for low-income housing (Table 1).")
    if "partitions" not in inputs:
        sheet.assume("The floor has no light partitions whose places are unknown (cl. 3.1.2).")
    if "ceiling" not in inputs:
        sheet.assume("No false ceiling hangs from the floor (cl. 3.1, Note 9).")


CALCULATION = Calculation(
    "imposed/floor",
    "Imposed loads on the floor",
    (
        Parameter("occupancy", Words(), "Occupancy", "dwelling/room").with_help(
            "A name such as `hotel/bedroom`, words that fit one row such as `hospital ward`, or an item of "
            "Table 1 such as `v a`. Words that fit several rows list them with their loads: try `office`."
        ),
        optional("storage_height", Size("m", most=50), "Height of what is stored", "3 m", name="h").with_help(
            "For a warehouse, a cold store, a stationery store or a library's stacks."
        ),
        optional("serves", PRESSURE, "Load of the rooms that it serves", "2.5 kN/m^2", name="q_served").with_help(
            "For most balconies and corridors. Give the greatest, typed or as `ID.q`. For a corridor of a hotel, "
            "a school or an office, leave out stores and projection rooms."
        ),
        Parameter("crowded", YesNo(), "People may gather freely", "yes", default="no").with_help(
            "For the dining rooms that then take 4.0 kN/m²."
        ),
        Parameter(
            "calculated",
            PRESSURE,
            "Calculated distributed load",
            "8 kN/m^2",
            name="q_calculated",
            default="the table's minimum",
        ).with_help(
            "The greatest that the use will bring. The table asks for it for plant, machinery, garages and "
            "storage, and the summary warns if it is missing there."
        ),
        Parameter(
            "calculated_point",
            WEIGHT,
            "Calculated concentrated load",
            "12 kN",
            name="Q_calculated",
            default="the table's minimum",
        ),
        Parameter(
            "partitions",
            Group(
                (
                    Parameter(
                        "weight", Size("kN/m^2", most=20), "Weight of each m² of wall", "1 kN/m^2", name="g_wall"
                    ),
                    Parameter("height", Size("m", most=20), "Height", "3 m", name="h_wall"),
                )
            ),
            "Light partitions whose places are not known",
            "{weight: 1 kN/m^2, height: 3 m}",
            default="none",
        ),
        CEILING,
    ),
    _run,
    summary="The distributed and concentrated loads on a floor by its occupancy, with light partitions",
    example="occupancy: business/office-with-separate-storage\npartitions: {weight: 1.2 kN/m^2, height: 3 m}",
    values={
        "q": "Distributed load, with any partitions and ceiling",
        "q_use": "Its part from the use alone, where there are partitions or a ceiling",
        "q_partition": "Allowance for light partitions",
        "Q": "Concentrated load, where the table has one. It does not act with `q`",
        "Q_edge": "Line load along the outer edge of a balcony",
    },
)
