"""The line load on every member in each load case (clause 7.3.1)."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from calcdoc.formula.tree import NamedValue
from calcdoc.library.data_table import state
from calcdoc.library.extremes import first_greatest
from calcdoc.library.load_model import in_ranges, name_frames
from calcdoc.record.steps import Column
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.sheet.tabulation import Content
from calcdoc.standards.is875.wind.editions import clause, edition_of
from calcdoc.standards.is875.wind.site.model import Site
from calcdoc.standards.is875.wind.site.pressure import design_wind_pressure, floor_governs, no_combination
from calcdoc.standards.is875.wind.structures.building.cases import WindCase, load_cases, note_on_cases
from calcdoc.standards.is875.wind.structures.building.exposure import Exposures
from calcdoc.standards.is875.wind.structures.building.winds import Wind
from calcdoc.standards.is875.wind.structures.shed.geometry import Shed
from calcdoc.standards.is875.wind.structures.shed.members import Member, members_of

_SIGNS = (
    "X runs across the ridge from wall A to wall B, and Z along it from gable C to gable D. Frames are numbered from "
    "gable C. A coefficient is positive towards its surface. GX and GZ loads are positive along X and Z; an LY load is "
    "normal to the roof, per metre of member, and positive outward (uplift)."
)
_LINE_LOAD = clause("7.3.1")
_COMBINATION = clause("7.3.3.13")
_FLOOR_MARK = "†"
_LOAD_SYMBOL = "q"  # its name is `w`, but in print that is the shed's width


@dataclass(frozen=True)
class LineLoads:
    sheet: Sheet
    members: Sequence[Member]
    cases: Sequence[WindCase]

    def coefficient(self, wind: Wind, member: Member) -> NamedValue:
        return self.sheet.row("coefficients", f"{wind} {member.key}")["C_pe"]

    def row(self, case: WindCase, member: Member) -> Sheet:
        return self.sheet.row("loads", f"{case.name} {member.key}")


def line_loads(shed: Shed, site: Site, exposures: Exposures) -> LineLoads:
    """Work and tabulate `loads['WL+XP rafter A end C'].w`, and so for every case and member."""
    sheet = shed.sheet
    loads = LineLoads(sheet, members_of(shed), load_cases(shed.form))
    for wind in shed.form.winds:
        for member in loads.members:
            row, formula = sheet.row("coefficients", f"{wind} {member.key}"), member.coefficients[wind].formula
            row.let(f"C_pe = {formula}", "External pressure coefficient", _LINE_LOAD)
    sheet.heading("Load cases")
    _tabulate_cases(loads, note_on_cases(shed.form))
    for side, canopy in shed.canopies.items():
        reason = "A canopy is outside the envelope, and has no internal pressure to combine with."
        no_combination(canopy.sheet, reason, f"Canopy {side}: combination factor")
    sheet.heading("Line loads")
    sheet.remark("Axes and signs", _LINE_LOAD, _SIGNS)
    floors: dict[str, str] = {}
    examples: dict[str, Member] = {}  # one column, one rafter and one canopy beam are worked in print
    for member in loads.members:
        surface = member.face.surface
        if not surface.is_monitor and (member.frames != (1,) or not shed.has_interior_frames):
            examples.setdefault("roof" if surface.kind == "steep face" else surface.kind, member)
    for case in loads.cases:
        pressures: dict[str, NamedValue] = {}
        for member in loads.members:
            worked = case is loads.cases[0] and member in examples.values()
            label = f"{case.title}, {member.face.member}, {name_frames(member.frames)}"
            if member.exposure not in pressures:
                row = sheet.row("pressures", f"{case.name} {member.exposure}", worked=worked)
                exposure = exposures.of(member.exposure, case.wind)
                row.borrow(p_z=exposure["p_z"])
                if edition_of(sheet).pressure.has_factors:
                    owner = shed.canopies[member.face.side].sheet if member.is_canopy else case.sheet
                    row.borrow(K_a=exposure["K_a"], K_c=owner["K_c"])
                title = f"{label}: design wind pressure"
                pressures[member.exposure] = design_wind_pressure(row, site, title, roof=member.axis == "LY")
                if floor_governs(row):
                    floors[row["p_d"].path] = _FLOOR_MARK
            _line_load(loads, case, member, pressures[member.exposure], label if worked else "")
    for wind in shed.form.winds:
        _tabulate_wind(loads, wind, floors)
    return loads


def _tabulate_cases(loads: LineLoads, note: str) -> None:
    rows: list[list[Content]] = [[case.title, case.wind.meets, case.sheet["C_pi"]] for case in loads.cases]
    columns = [Column("Case"), Column("Wind meets"), Column(symbol="C_pi")]
    if not edition_of(loads.sheet).pressure.has_factors:
        loads.sheet.table(Style("Internal pressure", clause("7.3.2"), note=note), columns, rows)
        return
    rafters = [member for member in loads.members if member.axis == "LY" and not member.is_canopy]
    for case, row in zip(loads.cases, rows, strict=True):
        roof = [loads.coefficient(case.wind, member).quantity.si for member in rafters]
        opposed = all(each * case.sheet.si("C_pi") < 0 for each in roof)
        row.append("Suction" if max(roof) < 0 else "Pressure" if min(roof) > 0 else "Not all one way")
        row.append(state(case.sheet, "K_c", "0.90" if opposed else "1.0", Style("Combination factor", _COMBINATION)))
    rule = "$K_c$ is 0.90 only where the whole roof is under suction and the inside under pressure, or the reverse."
    label = "Internal pressure and combination factor"
    style = Style(label, clause("7.3.2", "7.3.3.13"), note=f"{rule} {note}".strip())
    loads.sheet.table(style, [*columns, Column("On the roof"), Column(symbol="K_c")], rows)


def _line_load(loads: LineLoads, case: WindCase, member: Member, pressure: NamedValue, worked_as: str) -> None:
    row = loads.sheet.row("loads", f"{case.name} {member.key}", worked=bool(worked_as))
    coefficient, title = loads.coefficient(case.wind, member), worked_as or "Member"
    row.borrow(C_pe=coefficient, C_pi=case.sheet["C_pi"], p_d=pressure, s=loads.sheet[member.width])
    row.let("C_p = C_pe" if member.is_canopy else "C_p = C_pe - C_pi", f"{title}: net coefficient", _LINE_LOAD)
    if member.sign > 0:
        formula, note = "w = C_p * p_d * s", ""
    else:
        formula = "w = -C_p * p_d * s"
        note = f"The sign is reversed, since pressure on this surface acts against {member.axis}."
    row.let(formula, f"{title}: line load", _LINE_LOAD, unit="kN/m", symbol=_LOAD_SYMBOL, note=note)


def _merged(loads: LineLoads, cells_of: Callable[[Member], list[Content]]) -> tuple[list[list[Content]], list[str]]:
    """Return one row for the frames in which a member's figures are all alike, and the paths of all their values."""
    rows: dict[tuple[object, ...], tuple[list[int], list[Content]]] = {}
    paths = []
    for member in loads.members:
        cells = cells_of(member)
        known = [cell for cell in cells if isinstance(cell, NamedValue)]
        paths += [cell.path for cell in known]
        figures = (*map(str, cells), *(cell.path in loads.sheet.book.overrides for cell in known))
        rows.setdefault((member.title, *figures), ([], cells))[0].extend(member.frames)
    return [[str(key[0]), in_ranges(frames), *cells] for key, (frames, cells) in rows.items()], paths


def _tabulate_wind(loads: LineLoads, wind: Wind, floors: Mapping[str, str]) -> None:
    cases = [case for case in loads.cases if case.wind == wind]
    columns = [Column("Member"), Column("Frames"), Column(symbol="s"), Column("From"), Column(symbol="C_pe")]
    columns += [Column(symbol=symbol, group=case.title) for case in cases for symbol in ("C_p", "p_d", _LOAD_SYMBOL)]

    def cells_of(member: Member) -> list[Content]:
        source = loads.sheet.renumber(member.coefficients[wind].source)
        values = [loads.row(case, member)[name] for case in cases for name in ("C_p", "p_d", "w")]
        return [loads.sheet[member.width], source, loads.coefficient(wind, member), *values]

    rows, paths = _merged(loads, cells_of)
    floored = any(isinstance(cell, NamedValue) and cell.path in floors for row in rows for cell in row)
    note = f"{_FLOOR_MARK} The floor of $0.70 * p_z$ governs." if floored else ""
    label = f"{wind.title}: every member, worked in the same way"
    loads.sheet.table(Style(label, clause("7.2", "7.3.1"), note=note), columns, rows, floors, paths)


def summarise(loads: LineLoads) -> None:
    sheet = loads.sheet
    columns = [Column("Member"), Column("Frames"), Column("Axis"), *(Column(case.title) for case in loads.cases)]
    extent = " A rafter's load runs from the eaves to the monitor's foot." if "monitor" in sheet.scope.names else ""
    rows, _ = _merged(loads, lambda member: [member.axis, *(loads.row(case, member)["w"] for case in loads.cases)])
    sheet.table(Style("Line loads for the analysis model", _LINE_LOAD, note=_SIGNS + extent), columns, rows)
    kinds: dict[str, list[tuple[WindCase, Member]]] = {}
    for member in loads.members:
        kinds.setdefault(member.face.surface.member, []).extend((case, member) for case in loads.cases)
    for candidates in kinds.values():
        case, member = first_greatest(candidates, key=lambda pair: abs(loads.row(*pair).si("w")))
        label = f"{member.title}, greatest: {case.title}, {name_frames(member.frames)}"
        sheet.governing(loads.row(case, member)["w"], label)
