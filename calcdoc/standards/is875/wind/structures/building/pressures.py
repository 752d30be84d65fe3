"""The net pressure on every zone in every case, the governing ones, and the resultant forces (clause 7.3.1)."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from calcdoc.library.extremes import first_greatest, first_least
from calcdoc.library.text import capital, with_minus_signs
from calcdoc.record.steps import Column
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.sheet.tabulation import Content
from calcdoc.standards.is875.wind.editions import clause
from calcdoc.standards.is875.wind.structures.building.cases import WindCase, meets, note_on_cases
from calcdoc.standards.is875.wind.structures.building.exposure import Exposures
from calcdoc.standards.is875.wind.structures.building.model import Form, square_on
from calcdoc.standards.is875.wind.structures.building.zones import PressureZone, zones_in

_NET = clause("7.3.1")
AXES = (
    "X runs across the ridge from wall A to wall B, Y upward, and Z along the ridge from gable C to gable D. "
    "A coefficient or a pressure is positive towards its surface."
)


@dataclass(frozen=True)
class Pressures:
    form: Form
    cases: Sequence[WindCase]
    zones: Mapping[str, Sequence[PressureZone]]  # by wind

    def net(self, case: WindCase, zone: PressureZone, *, worked: bool = False) -> Sheet:
        return self.form.sheet.row("net", f"{case.name} {zone.name}", worked=worked)


def tabulate_cases(form: Form, cases: Sequence[WindCase]) -> None:
    rows: list[list[Content]] = [[case.title, meets(case.wind), case.sheet["C_pi"]] for case in cases]
    style = Style("Load cases", clause("7.3.2"), note=f"{AXES} {note_on_cases(form, cases)}".strip())
    form.sheet.table(style, [Column("Case"), Column("Wind meets"), Column(symbol="C_pi")], rows)


def zone_coefficients(form: Form) -> dict[str, list[PressureZone]]:
    """`zones['+X wall A'].C_pe`, for `net_pressures` to tabulate. The zones that it returns name any override."""

    def formula(row: Sheet, name: str, own: str, label: str) -> str:
        path = row.let(f"{name} = {own}", label, _NET, symbol=name).path
        return path.removeprefix(f"{form.sheet.scope.path}.") if path in form.sheet.book.overrides else own

    def defined(wind: str, zone: PressureZone) -> PressureZone:
        row = form.sheet.row("zones", f"{wind} {zone.name}")
        top = zone.coefficient._replace(formula=formula(row, "C_pe", zone.coefficient.formula, "External coefficient"))
        return replace(zone, coefficient=top, under=zone.under and formula(row, "C_under", zone.under, "Underside"))

    return {wind: [defined(wind, zone) for zone in zones_in(form, wind)] for wind in form.winds}


def net_pressures(pressures: Pressures, exposures: Exposures) -> None:
    """`net['WL+XP wall A'].C_p` and `p`."""
    sheet, shown = pressures.form.sheet, set()
    for wind, zones in pressures.zones.items():
        cases = [case for case in pressures.cases if case.wind == wind]
        overhangs = any(zone.under for zone in zones)
        rows: list[list[Content]] = []
        for zone in zones:
            outside = sheet.row("zones", f"{wind} {zone.name}")
            known = {name: outside[name] for name in ("C_pe", *["C_under"] * bool(zone.under))}
            known["p_d"] = exposures.of(zone.surface.name, wind)["p_d"]
            cells: list[Content] = [capital(zone.name), sheet.renumber(zone.coefficient.source), known["C_pe"]]
            cells += [*[known.get("C_under", "")] * overhangs, known["p_d"]]
            for case in cases:
                row = pressures.net(case, zone, worked=bool(zone.under) not in shown)
                shown.add(bool(zone.under))
                row.borrow(C_pi=case.sheet["C_pi"], **known)
                label = f"{case.title}, {zone.name}"
                other_face = "C_under" if zone.under else "C_pi"
                cells.append(row.let(f"C_p = C_pe - {other_face}", f"{label}: net coefficient", _NET))
                cells.append(row.let("p = C_p * p_d", f"{label}: net pressure", _NET, unit="kN/m^2"))
            rows.append(cells)
        columns = [Column("Zone"), Column("From"), Column(symbol="C_pe"), *[Column(symbol="C_under")] * overhangs]
        columns += [
            Column(symbol="p_d"),
            *(Column(symbol=name, group=case.title) for case in cases for name in ("C_p", "p")),
        ]
        note = "Under an overhang, a wall's coefficient holds except to windward." * (overhangs and wind == "+X")
        label = f"Wind {with_minus_signs(wind)}, on to {meets(wind)}: every zone, worked in the same way"
        sheet.table(Style(label, clause("7.3.1", *["7.3.3.5"] * overhangs), note=note), columns, rows)


def governing_pressures(pressures: Pressures) -> None:
    """`design['wall A'].p_max` and `p_min`, with the coefficients `C_max` and `C_min` that give them."""
    sheet = pressures.form.sheet
    parts: dict[str, list[tuple[WindCase, PressureZone]]] = {}
    for case in pressures.cases:
        for zone in pressures.zones[case.wind]:
            for part in zone.parts:
                parts.setdefault(part, []).append((case, zone))
    rows: list[list[Content]] = []
    kinds: dict[str, list[tuple[Sheet, str]]] = {}
    for part, candidates in parts.items():
        row, cells = sheet.row("design", part), list[Content]([capital(part)])
        for end, pick in (("max", first_greatest), ("min", first_least)):
            case, zone = pick(candidates, key=lambda pair: pressures.net(*pair).si("p"))
            row.borrow(**{f"{name}_{end}_of": pressures.net(case, zone)[name] for name in ("C_p", "p")})
            cells.append(case.title)
            cells.append(row.let(f"C_{end} = C_p_{end}_of", "Net coefficient", _NET, symbol=f"C_{end}"))
            cells.append(row.let(f"p_{end} = p_{end}_of", "Net pressure", _NET, symbol=f"p_{end}"))
        rows.append(cells)
        kinds.setdefault("overhang" if "overhang" in part else "roof" if zone.surface.is_roof else "wall", []).append(
            (row, part)
        )
    columns = [Column("Part")]
    for group in ("Greatest pressure", "Greatest suction"):
        columns += [Column("Case", group=group), Column(symbol="C_p", group=group), Column(symbol="p", group=group)]
    note = "These are for whole walls, roofs and their members. Cladding and its fixings take the local zones too."
    sheet.table(Style("Governing net pressures, over every case", _NET, note=note), columns, rows)
    for kind, found in kinds.items():
        for name, pick, word in (("p_max", first_greatest, "pressure"), ("p_min", first_least, "suction")):
            row, part = pick(found, key=lambda pair: pair[0].si(name))
            if (row.si(name) > 0) == (word == "pressure"):
                sheet.governing(row[name], f"Greatest {word} on {'an' if kind == 'overhang' else 'a'} {kind}: {part}")


def resultant_forces(pressures: Pressures) -> None:
    """`resultants['WL+XP'].F_X`, `F_Y` and `F_Z`."""
    sheet = pressures.form.sheet
    every = {zone.name: zone for zones in pressures.zones.values() for zone in zones}
    numbers = {name: count for count, name in enumerate(every, 1)}
    _projected_areas(sheet, every)
    rows: list[list[Content]] = []
    for case in pressures.cases:
        row, cells = sheet.row("resultants", case.name, worked=not rows), list[Content]([case.title, meets(case.wind)])
        for axis in "XYZ":
            terms = []
            pushes = [(each, way) for each in pressures.zones[case.wind] for way in each.areas if way[1] == axis]
            for zone, way in pushes:
                n, area = numbers[zone.name], sheet.row("areas", zone.name)[f"A_{axis}"]
                named = {f"p_{n}": replace(pressures.net(case, zone)["p"], symbol=f"p_{n}")}
                row.borrow(**named, **{f"A_{axis}{n}": replace(area, symbol=f"A_{axis},{n}")})
                terms.append(f"{way[0]} p_{n} * A_{axis}{n}")
            if axis == case.wind[1] and sheet.into(f"drag_{axis}").si("F"):
                terms.append(f"{square_on(case.wind)[0]} drag_{axis}.F")
            formula = " ".join(terms).removeprefix("+ ") or "0 kN"
            cells.append(row.let(f"F_{axis} = {formula}", f"{case.title}: force along {axis}", _NET, unit="kN"))
        rows.append(cells)
    note = "Each is positive along its axis, so uplift is positive. Frictional drag is included; local zones are not."
    columns = [Column("Case"), Column("Wind meets"), *(Column(symbol=f"F_{axis}") for axis in "XYZ")]
    sheet.table(Style("Resultant forces, worked in the same way", _NET, note=note), columns, rows)
    for axis, word in (("X", "force across"), ("Z", "force along"), ("Y", "uplift")):
        size = (lambda force: force) if axis == "Y" else abs
        case = first_greatest(
            pressures.cases, key=lambda each: size(sheet.row("resultants", each.name).si(f"F_{axis}"))
        )
        sheet.governing(sheet.row("resultants", case.name)[f"F_{axis}"], f"Greatest {word}: {case.title}")


def _projected_areas(sheet: Sheet, zones: Mapping[str, PressureZone]) -> None:
    rows: list[list[Content]] = []
    worked: set[str] = set()
    for name, zone in zones.items():
        cells: dict[str, Content] = dict.fromkeys("XYZ", "")
        for way, formula in zone.areas.items():
            row = sheet.row("areas", name, worked=formula not in worked and len(worked) < 8)
            worked.add(formula)
            cells[way[1]] = row.let(
                f"A_{way[1]} = {formula}", f"{capital(name)}: area seen along {way[1]}", _NET, unit="m^2"
            )
        rows.append([str(len(rows) + 1), capital(name), *cells.values(), ", ".join(map(with_minus_signs, zone.areas))])
    columns = [
        Column("No."),
        Column("Zone"),
        *(Column(symbol=f"A_{axis}") for axis in "XYZ"),
        Column("Pressure pushes"),
    ]
    note = "Where a zone covers both slopes, their pushes across the building cancel."
    sheet.table(Style("Area of each zone, as seen along each axis", _NET, note=note), columns, rows)
