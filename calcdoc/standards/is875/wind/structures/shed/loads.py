"""The line load on every member in each load case (clause 7.3.1)."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from calcdoc.formula.tree import NamedValue
from calcdoc.library.data_table import state
from calcdoc.library.extremes import first_greatest
from calcdoc.library.load_model import in_ranges, name_frames
from calcdoc.library.text import with_minus_signs
from calcdoc.record.steps import Column
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.sheet.tabulation import Content
from calcdoc.standards.is875.wind.editions import clause, edition_of
from calcdoc.standards.is875.wind.site.model import Site
from calcdoc.standards.is875.wind.site.pressure import design_wind_pressure, floor_governs, no_combination
from calcdoc.standards.is875.wind.structures.building.cases import WindCase, load_cases, meets, note_on_cases
from calcdoc.standards.is875.wind.structures.building.exposure import Exposures
from calcdoc.standards.is875.wind.structures.shed.geometry import Shed
from calcdoc.standards.is875.wind.structures.shed.members import Member, members_of

SIGNS = (
    "X runs across the ridge from wall A to wall B, and Z along it from gable C to gable D. Frames are numbered from "
    "gable C. A coefficient is positive towards its surface. GX and GZ loads are positive along X and Z; an LY load is "
    "normal to the roof, per metre of member, and positive outward (uplift)."
)
_LINE_LOAD = clause("7.3.1")
_COMBINATION = clause("7.3.3.13")
_FLOOR_MARK = "†"
_LOAD_SYMBOL = "q"  # its name is `w`, but in print that is the shed's width


@dataclass(frozen=True)
class Loads:
    sheet: Sheet
    members: Sequence[Member]
    cases: Sequence[WindCase]

    def coefficient(self, wind: str, member: Member) -> NamedValue:
        return self.sheet.row("coefficients", f"{wind} {member.key}")["C_pe"]

    def row(self, case: WindCase, member: Member) -> Sheet:
        return self.sheet.row("loads", f"{case.name} {member.key}")


def line_loads(shed: Shed, site: Site, exposures: Exposures) -> Loads:
    sheet = shed.sheet
    loads = Loads(sheet, members_of(shed), load_cases(shed.form))
    for wind in shed.form.winds:
        for member in loads.members:
            row, formula = sheet.row("coefficients", f"{wind} {member.key}"), member.coefficients[wind].formula
            row.let(f"C_pe = {formula}", "External pressure coefficient", _LINE_LOAD, symbol="C_pe")
    sheet.heading("Load cases")
    _tabulate_cases(loads, note_on_cases(shed.form, loads.cases))
    for side, canopy in shed.canopies.items():
        reason = "A canopy is outside the envelope, and has no internal pressure to combine with."
        no_combination(canopy.sheet, reason, f"Canopy {side}: combination factor")
    sheet.heading("Line loads")
    sheet.remark("Axes and signs", _LINE_LOAD, SIGNS)
    floors: dict[str, str] = {}
    typical = [each for each in loads.members if each.position != "end C" or not shed.has_interior_frames]
    examples = [next((m for m in typical if m.part.startswith(kind)), None) for kind in ("column", "rafter", "canopy")]
    for case in loads.cases:
        pressures: dict[str, NamedValue] = {}
        for member in loads.members:
            worked = case is loads.cases[0] and member in examples
            label = f"{case.title}, {member.part}, {name_frames(member.frames)}"
            if member.surface not in pressures:
                row = sheet.row("pressures", f"{case.name} {member.surface}", worked=worked)
                surface = exposures.of(member.surface, case.wind)
                row.borrow(p_z=surface["p_z"])
                if edition_of(sheet).pressure.has_factors:
                    owner = case.sheet if member.encloses else shed.canopies[member.side].sheet
                    row.borrow(K_a=surface["K_a"], K_c=owner["K_c"])
                title = f"{label}: design wind pressure"
                pressures[member.surface] = design_wind_pressure(row, site, title, roof=member.axis == "LY")
                if floor_governs(row):
                    floors[row["p_d"].path] = _FLOOR_MARK
            _line_load(loads, case, member, pressures[member.surface], label if worked else "")
    for wind in shed.form.winds:
        _tabulate_wind(loads, wind, floors)
    return loads


def _tabulate_cases(loads: Loads, note: str) -> None:
    rows: list[list[Content]] = [[case.title, meets(case.wind), case.sheet["C_pi"]] for case in loads.cases]
    columns = [Column("Case"), Column("Wind meets"), Column(symbol="C_pi")]
    if not edition_of(loads.sheet).pressure.has_factors:
        loads.sheet.table(Style("Internal pressure", clause("7.3.2"), note=note), columns, rows)
        return
    for case, row in zip(loads.cases, rows, strict=True):
        roof = [loads.coefficient(case.wind, member).quantity.si for member in loads.members if member.is_roof]
        opposed = all(each * case.sheet.si("C_pi") < 0 for each in roof)
        row.append("Suction" if max(roof) < 0 else "Pressure" if min(roof) > 0 else "Not all one way")
        row.append(state(case.sheet, "K_c", "0.90" if opposed else "1.0", Style("Combination factor", _COMBINATION)))
    rule = "$K_c$ is 0.90 only where the whole roof is under suction and the inside under pressure, or the reverse."
    style = Style(
        "Internal pressure and combination factor", clause("7.3.2", "7.3.3.13"), note=f"{rule} {note}".strip()
    )
    loads.sheet.table(style, [*columns, Column("On the roof"), Column(symbol="K_c")], rows)


def _line_load(loads: Loads, case: WindCase, member: Member, pressure: NamedValue, worked_as: str) -> None:
    row = loads.sheet.row("loads", f"{case.name} {member.key}", worked=bool(worked_as))
    row.borrow(C_pe=loads.coefficient(case.wind, member), C_pi=case.sheet["C_pi"], p_d=pressure)
    net = "C_pe - C_pi" if member.encloses else "C_pe"
    row.let(f"C_p = {net}", f"{worked_as or 'Member'}: net coefficient", _LINE_LOAD)
    note = f"The sign is reversed, since pressure on this surface acts against {member.axis}." * (member.sign < 0)
    formula = f"w = {'-' * (member.sign < 0)}C_p * p_d * {member.width}"
    row.let(formula, f"{worked_as or 'Member'}: line load", _LINE_LOAD, unit="kN/m", symbol=_LOAD_SYMBOL, note=note)


def _merged(
    members: Sequence[Member], cells_of: Callable[[Member], list[Content]], sheet: Sheet
) -> tuple[list[list[Content]], list[str]]:
    """One row for the frames in which a member's figures are all alike, and the paths that the rows stand for."""
    rows: dict[tuple[object, ...], tuple[list[int], list[Content]]] = {}
    paths = []
    for member in members:
        cells = cells_of(member)
        known = [cell for cell in cells if isinstance(cell, NamedValue)]
        paths += [cell.path for cell in known]
        figures = (*map(str, cells), *(cell.path in sheet.book.overrides for cell in known))
        rows.setdefault((member.title, *figures), ([], cells))[0].extend(member.frames)
    return [[str(key[0]), in_ranges(frames), *cells] for key, (frames, cells) in rows.items()], paths


def _tabulate_wind(loads: Loads, wind: str, floors: Mapping[str, str]) -> None:
    cases, names = [case for case in loads.cases if case.wind == wind], ("C_p", "p_d", "w")
    columns = [Column("Member"), Column("Frames"), Column(symbol="s"), Column("From"), Column(symbol="C_pe")]
    columns += [
        Column(symbol=_LOAD_SYMBOL if name == "w" else name, group=case.title) for case in cases for name in names
    ]
    rows, paths = _merged(
        loads.members,
        lambda member: [
            loads.sheet[member.width],
            loads.sheet.renumber(member.coefficients[wind].source),
            loads.coefficient(wind, member),
            *(loads.row(case, member)[name] for case in cases for name in names),
        ],
        loads.sheet,
    )
    floored = any(isinstance(cell, NamedValue) and cell.path in floors for row in rows for cell in row)
    note = f"{_FLOOR_MARK} The floor of $0.70 * p_z$ governs." if floored else ""
    label = f"Wind {with_minus_signs(wind)}, on to {meets(wind)}: every member, worked in the same way"
    loads.sheet.table(Style(label, clause("7.2", "7.3.1"), note=note), columns, rows, floors, paths)


def summarise(loads: Loads) -> None:
    sheet = loads.sheet
    columns = [Column("Member"), Column("Frames"), Column("Axis"), *(Column(case.title) for case in loads.cases)]
    extent = " A rafter's load runs from the eaves to the monitor's foot." * ("monitor" in sheet.scope.names)
    rows, _ = _merged(
        loads.members, lambda member: [member.axis, *(loads.row(case, member)["w"] for case in loads.cases)], sheet
    )
    sheet.table(Style("Line loads for the analysis model", _LINE_LOAD, note=SIGNS + extent), columns, rows)
    kinds: dict[str, list[tuple[WindCase, Member]]] = {}
    for member in loads.members:
        kinds.setdefault(member.surface.removeprefix("end_"), []).extend((case, member) for case in loads.cases)
    for candidates in kinds.values():
        case, member = first_greatest(candidates, key=lambda pair: abs(loads.row(*pair).si("w")))
        label = f"{member.title}, greatest: {case.title}, {name_frames(member.frames)}"
        sheet.governing(loads.row(case, member)["w"], label)
