"""The net pressure on every zone in every case, the governing ones, and the resultant forces (clause 7.3.1)."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from calcdoc.library.extremes import first_greatest, first_least
from calcdoc.library.text import capital, with_minus_signs
from calcdoc.record.steps import Column
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.sheet.tabulation import Content
from calcdoc.standards.is875.wind.editions import clause
from calcdoc.standards.is875.wind.structures.building.cases import WindCase, note_on_cases
from calcdoc.standards.is875.wind.structures.building.exposure import Exposures
from calcdoc.standards.is875.wind.structures.building.local import Envelope
from calcdoc.standards.is875.wind.structures.building.model import Form
from calcdoc.standards.is875.wind.structures.building.winds import Wind
from calcdoc.standards.is875.wind.structures.building.zones import PressureZone, zones_in

_NET = clause("7.3.1")
_AXES = (
    "X runs across the ridge from wall A to wall B, Y upward, and Z along the ridge from gable C to gable D. "
    "A coefficient or a pressure is positive towards its surface."
)


def _net(sheet: Sheet, case: WindCase, zone: PressureZone, *, worked: bool = False) -> Sheet:
    return sheet.row("net", f"{case.name} {zone.name}", worked=worked)


def tabulate_cases(form: Form, cases: Sequence[WindCase]) -> None:
    rows: list[list[Content]] = [[case.title, case.wind.meets, case.sheet["C_pi"]] for case in cases]
    style = Style("Load cases", clause("7.3.2"), note=f"{_AXES} {note_on_cases(form)}".strip())
    form.sheet.table(style, [Column("Case"), Column("Wind meets"), Column(symbol="C_pi")], rows)


def zone_coefficients(form: Form) -> dict[Wind, list[PressureZone]]:
    """Work `zones['+X wall A'].C_pe` for `net_pressures` to tabulate, and return zones that name any override."""

    def formula(row: Sheet, name: str, own: str, label: str) -> str:
        path = row.let(f"{name} = {own}", label, _NET).path
        return path.removeprefix(f"{form.sheet.scope.path}.") if path in form.sheet.book.overrides else own

    def defined(wind: Wind, zone: PressureZone) -> PressureZone:
        row = form.sheet.row("zones", f"{wind} {zone.name}")
        top = zone.coefficient._replace(formula=formula(row, "C_pe", zone.coefficient.formula, "External coefficient"))
        return replace(zone, coefficient=top, under=zone.under and formula(row, "C_under", zone.under, "Underside"))

    return {wind: [defined(wind, zone) for zone in zones_in(form, wind)] for wind in form.winds}


def net_pressures(envelope: Envelope, exposures: Exposures) -> None:
    """Work `net['WL+XP wall A'].C_p` and `p`."""
    sheet, shown = envelope.form.sheet, set()
    for wind, zones in envelope.zones.items():
        cases = [case for case in envelope.cases if case.wind == wind]
        overhangs = any(zone.under for zone in zones)
        names = ("C_pe", "C_under", "p_d") if overhangs else ("C_pe", "p_d")
        rows: list[list[Content]] = []
        for zone in zones:
            outside = sheet.row("zones", f"{wind} {zone.name}")
            known = {name: outside[name] for name in (("C_pe", "C_under") if zone.under else ("C_pe",))}
            known["p_d"] = exposures.of(zone.surface.name, wind)["p_d"]
            cells: list[Content] = [capital(zone.name), sheet.renumber(zone.coefficient.source)]
            cells += [known.get(name, "") for name in names]
            formula = "C_p = C_pe - C_under" if zone.under else "C_p = C_pe - C_pi"
            for case in cases:
                row, label = _net(sheet, case, zone, worked=formula not in shown), f"{case.title}, {zone.name}"
                shown.add(formula)
                row.borrow(C_pi=case.sheet["C_pi"], **known)
                cells.append(row.let(formula, f"{label}: net coefficient", _NET))
                cells.append(row.let("p = C_p * p_d", f"{label}: net pressure", _NET, unit="kN/m^2"))
            rows.append(cells)
        columns = [Column("Zone"), Column("From"), *(Column(symbol=name) for name in names)]
        columns += [Column(symbol=name, group=case.title) for case in cases for name in ("C_p", "p")]
        note = ""
        if overhangs and wind == Wind("A"):
            note = "Under an overhang, a wall's coefficient holds except to windward."
        label = f"{wind.title}: every zone, worked in the same way"
        sheet.table(Style(label, clause("7.3.1", "7.3.3.5") if overhangs else _NET, note=note), columns, rows)


def governing_pressures(envelope: Envelope) -> None:
    """Work `design['wall A'].p_max` and `p_min`, with the coefficients `C_max` and `C_min` that give them."""
    sheet = envelope.form.sheet
    parts: dict[str, list[tuple[WindCase, PressureZone]]] = {}
    for case in envelope.cases:
        for zone in envelope.zones[case.wind]:
            for part in zone.parts:
                parts.setdefault(part, []).append((case, zone))
    rows: list[list[Content]] = []
    kinds: dict[str, list[Sheet]] = {}
    for part, candidates in parts.items():
        row, cells = sheet.row("design", part), list[Content]([capital(part)])
        for pick, coefficient, pressure in (
            (first_greatest, "C_max = C_p", "p_max = p"),
            (first_least, "C_min = C_p", "p_min = p"),
        ):
            case, zone = pick(candidates, key=lambda pair: _net(sheet, *pair).si("p"))
            row.borrow(C_p=_net(sheet, case, zone)["C_p"], p=_net(sheet, case, zone)["p"])
            cells += [case.title, row.let(coefficient, "Net coefficient", _NET)]
            cells.append(row.let(pressure, "Net pressure", _NET))
        rows.append(cells)
        kind = "an overhang" if zone.is_overhang else "a roof" if zone.surface.is_roof else "a wall"
        kinds.setdefault(kind, []).append(row)
    columns = [Column("Part")]
    for group in ("Greatest pressure", "Greatest suction"):
        columns += [Column("Case", group=group), Column(symbol="C_p", group=group), Column(symbol="p", group=group)]
    note = "These are for whole walls, roofs and their members. Cladding and its fixings take the local zones too."
    sheet.table(Style("Governing net pressures, over every case", _NET, note=note), columns, rows)
    for kind, found in kinds.items():
        for name, pick, word in (("p_max", first_greatest, "pressure"), ("p_min", first_least, "suction")):
            row = pick(found, key=lambda each: each.si(name))
            if (row.si(name) > 0) == (pick is first_greatest):
                sheet.governing(row[name], f"Greatest {word} on {kind}: {row.row_key}")


def resultant_forces(envelope: Envelope) -> None:
    """Work `resultants['WL+XP'].F_X`, `F_Y` and `F_Z`."""
    sheet = envelope.form.sheet
    every = {zone.name: zone for zones in envelope.zones.values() for zone in zones}
    numbers = {name: count for count, name in enumerate(every, 1)}
    _projected_areas(sheet, every)
    rows: list[list[Content]] = []
    for case in envelope.cases:
        row, cells = sheet.row("resultants", case.name, worked=not rows), list[Content]([case.title, case.wind.meets])
        for axis in "XYZ":
            terms = []
            pushes = [(each, way) for each in envelope.zones[case.wind] for way in each.areas if way.axis == axis]
            for zone, way in pushes:
                n, area = numbers[zone.name], sheet.row("areas", zone.name)[f"A_{axis}"]
                named = {f"p_{n}": replace(_net(sheet, case, zone)["p"], symbol=f"p_{n}")}
                row.borrow(**named, **{f"A_{axis}{n}": replace(area, symbol=f"A_{axis},{n}")})
                terms.append(f"{'+' if way.sign > 0 else '-'} p_{n} * A_{axis}{n}")
            if axis == case.wind.direction.axis and sheet.into(f"drag_{axis}").si("F"):
                terms.append(f"{'+' if case.wind.direction.sign > 0 else '-'} drag_{axis}.F")
            formula = " ".join(terms).removeprefix("+ ") or "0 kN"
            cells.append(row.let(f"F_{axis} = {formula}", f"{case.title}: force along {axis}", _NET, unit="kN"))
        rows.append(cells)
    note = "Each is positive along its axis, so uplift is positive. Frictional drag is included; local zones are not."
    columns = [Column("Case"), Column("Wind meets"), *(Column(symbol=f"F_{axis}") for axis in "XYZ")]
    sheet.table(Style("Resultant forces, worked in the same way", _NET, note=note), columns, rows)
    for axis, word in (("X", "force across"), ("Z", "force along"), ("Y", "uplift")):
        forces = {case.title: sheet.row("resultants", case.name)[f"F_{axis}"] for case in envelope.cases}
        sizes = {title: force.quantity.si if axis == "Y" else abs(force.quantity.si) for title, force in forces.items()}
        title = first_greatest(sizes, key=sizes.__getitem__)
        sheet.governing(forces[title], f"Greatest {word}: {title}")


def _projected_areas(sheet: Sheet, zones: Mapping[str, PressureZone]) -> None:
    rows: list[list[Content]] = []
    worked: set[str] = set()
    for name, zone in zones.items():
        cells: dict[str, Content] = dict.fromkeys("XYZ", "")
        for way, formula in zone.areas.items():
            row = sheet.row("areas", name, worked=formula not in worked and len(worked) < 8)
            worked.add(formula)
            label = f"{capital(name)}: area seen along {way.axis}"
            cells[way.axis] = row.let(f"A_{way.axis} = {formula}", label, _NET, unit="m^2")
        pushes = with_minus_signs(", ".join(map(str, zone.areas)))
        rows.append([str(len(rows) + 1), capital(name), *cells.values(), pushes])
    areas = [Column(symbol=f"A_{axis}") for axis in "XYZ"]
    columns = [Column("No."), Column("Zone"), *areas, Column("Pressure pushes")]
    note = "Where a zone covers both slopes, their pushes across the building cancel."
    sheet.table(Style("Area of each zone, as seen along each axis", _NET, note=note), columns, rows)
