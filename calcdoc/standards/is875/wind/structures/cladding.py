"""`wind/cladding`: sheeting, purlins, girts, fixings and glazing, in each zone of a building (clause 7.3)."""

from dataclasses import replace
from typing import NamedTuple

from calcdoc.errors import UserError
from calcdoc.formula.names import checked_name
from calcdoc.formula.tree import NamedValue
from calcdoc.library.catalogue import Calculation
from calcdoc.library.extremes import first_greatest, first_least
from calcdoc.library.inputs import LENGTH, Arguments, Choice, Group, Parameter, Reference, Size, Words, optional
from calcdoc.library.text import capital
from calcdoc.record.steps import Column
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.sheet.tabulation import Content
from calcdoc.standards.is875.wind.editions import clause, edition_of
from calcdoc.standards.is875.wind.site import pressure
from calcdoc.standards.is875.wind.site.base import above_ground, base_height, enter_height, is_on_roof
from calcdoc.standards.is875.wind.site.model import take_site
from calcdoc.standards.is875.wind.site.size_class import size_class
from calcdoc.standards.is875.wind.structures.building.local import Envelope, local_zones, tabulate_local
from calcdoc.units import denoise

_NET = clause("7.3.1")
_LIES_ON = {"sheeting": "", "purlin": "roof", "girt": "wall", "fixing": "", "glazing": ""}


class _CladdingZone(NamedTuple):
    name: str
    on: str
    greatest: NamedValue
    least: NamedValue
    is_local: bool = False


def _run(sheet: Sheet, inputs: Arguments) -> None:
    envelope = inputs.calculation("building").model
    assert isinstance(envelope, Envelope)
    take_site(sheet, envelope.site)
    building = envelope.form.sheet
    if is_on_roof(building):
        sheet.borrow(z_base=building["z_base"])
    if not inputs.groups("elements"):
        hint = "List one: `- {kind: purlin, span: 6 m, spacing: 1.5 m}`."
        raise inputs.error("elements", "There are no elements.", hint)
    sheet.heading("Net coefficients")
    zones = _zones(sheet.group("envelope"), envelope)
    formula = f"z = {above_ground(sheet, envelope.form.top)}"
    top = sheet.into("envelope").let(formula, "Height of the building's top", clause("7.3"), unit="m", symbol="z_top")
    elements: list[Sheet] = []
    for each in inputs.groups("elements"):
        elements.append(_element(sheet, each, envelope, zones, top, first=not elements))
    if not any(path.endswith(".k_3") and path.startswith(f"{building.scope.path}.") for path in sheet.book.overrides):
        pressure.assume_open_site(sheet, envelope.site, elements)
    if any(path.startswith(f"{building.scope.path}.coefficients[") for path in sheet.book.overrides):
        sheet.warn("The coefficients of some of the shed's members are overridden; the cladding has the standard's.")
    pressure.warn_of_overrides_left_behind(sheet, building, (*pressure.SPEED_VALUES, "K_d", "C_p", "p"))
    if envelope.left_out:
        sheet.warn(f"The cladding of {envelope.left_out} is not covered here.")


def _zones(sheet: Sheet, envelope: Envelope) -> list[_CladdingZone]:
    """Work the greatest and least net coefficient of each overall zone, and add the local zones."""
    form = envelope.form
    sheet.scope.parent = form.sheet.scope
    nets: dict[tuple[str, str], dict[str, str]] = {}  # by zone and where it lies: the place and case of each formula
    for case in envelope.cases:
        for zone in envelope.zones[case.wind]:
            on = "roof" if zone.surface.is_roof else "wall"
            other_face = zone.under or f"cases['{case.name}'].C_pi"
            formulas = nets.setdefault(("overhang" if zone.under else on, on), {})
            formulas.setdefault(f"{zone.coefficient.formula} - {other_face}", f"{zone.name}, {case.title}")
    found: dict[str, _CladdingZone] = {}
    for (name, on), formulas in nets.items():
        row, title = sheet.row("overall", name, worked=True), capital(name)
        greatest, least = first_greatest(formulas, key=form.size), first_least(formulas, key=form.size)
        row.let(f"C_max = {greatest}", f"{title}, greatest: {formulas[greatest]}", _NET)
        row.let(f"C_min = {least}", f"{title}, least: {formulas[least]}", _NET)
        found[name] = _CladdingZone(name, on, row["C_max"], row["C_min"])
    local = envelope.local
    if not local:
        local = local_zones(sheet, envelope)
        tabulate_local(sheet, local, with_pressures=False)
    zones = list(found.values())
    for each in local:
        around = found["overhang" if each.under else "roof" if each.strip.is_roof else "wall"]
        zones.append(_CladdingZone(each.name, around.on, around.greatest, each.sheet["C_P"], is_local=True))
    return zones


def _name(sheet: Sheet, inputs: Arguments) -> str:
    key = "name" if "name" in inputs else "kind"
    try:
        name = checked_name("_".join(inputs.text(key).split()))
    except UserError as error:
        raise inputs.error(key, error.message, "Start it with a letter, and use letters, digits and spaces.") from None
    if name in sheet.scope or name in _ELEMENT_VALUES:
        raise inputs.error(key, f"The name `{name}` is taken.", f"Give this element its own, as `name: {name} 2`.")
    return name


def _element(
    parent: Sheet, inputs: Arguments, envelope: Envelope, zones: list[_CladdingZone], top: NamedValue, *, first: bool
) -> Sheet:
    kind, name, site = inputs.text("kind"), _name(parent, inputs), envelope.site
    sheet, title = parent.group(name), capital(name.replace("_", " "))
    on = _LIES_ON[kind] or inputs.text("on")
    if not on:
        inputs.require("on", f"{kind} may be on a roof or a wall", because_of="kind")
    elif inputs.text("on") not in ("", on):
        raise inputs.error("on", f"A {kind} is on a {on}.", "Remove `on`, or choose another `kind`.")
    sheet.heading(title)
    inputs.enter_given(sheet, "kind", "on", "span", "spacing", of=title)
    if "height" in inputs:
        enter_height(sheet, inputs, "height", of=title)
    sheet.borrow(z_top=top)
    if "height" not in inputs:
        sheet.let("z = z_top", "It may be anywhere up to the top", clause("7.3"), unit="m")
    elif sheet.is_true("z > z_top"):
        message = f"This is above the top of the building, {envelope.form.value(envelope.form.top)}."
        raise inputs.error("height", message, "Give the height above the building's base, or remove it.")
    eaves = min(y for face in envelope.form.roof_faces for _, y in face.lines[0])
    if on == "roof" and denoise(sheet.si("z")) < denoise(base_height(sheet) + eaves):
        sheet.warn(f"{title} is on the roof, but its height above the ground, {sheet['z']}, is below the eaves.")
    has_factors = edition_of(sheet).pressure.has_factors
    sheet.let("A = L * s", "Tributary area", clause("7.2.2.1") if has_factors else _NET, unit="m^2")
    size_class(sheet, "max(L, s)")
    working = replace(sheet, quiet=not first)
    pressure.wind_pressure(working, site, f"{inputs.prefix}height", foot=eaves if on == "roof" else 0)
    pressure.area_averaging_factor(working)
    pressure.no_combination(working)
    pressures = {}
    for which in ("overall", "local"):
        group = working.group(which)
        pressure.directionality_factor(group, site, local=which == "local")
        label = f"Design wind pressure with {which} coefficients"
        pressures[which] = pressure.design_wind_pressure(group, site, label, f"p_d,{which}", roof=on == "roof")
    if not first:
        factors = [sheet["K_a"], *pressures.values()] if has_factors else [*pressures.values()]
        columns = [*pressure.speed_columns(site, surfaces=True), *(Column(symbol=each.symbol) for each in factors)]
        style = Style(f"{title}: design wind pressures, worked in the same way", clause("6.3", "7.2"))
        cells = [*pressure.speed_cells(sheet, site, surfaces=True), *factors]
        sheet.table(style, columns, [cells], paths=[*sheet.scope.paths()])
    _loads(sheet, title, [zone for zone in zones if zone.on == on], pressures, is_beam=bool(_LIES_ON[kind]))
    return sheet


def _loads(
    sheet: Sheet, title: str, zones: list[_CladdingZone], pressures: dict[str, NamedValue], *, is_beam: bool
) -> None:
    """Work an element's net pressure in each zone, and its line load if it is a beam or else its force."""
    note = "Positive is towards the surface. A local zone has the pressure of the zone around it, and its own suction."
    if is_beam:
        greatest, least, symbol, unit, noun = "w_max = p_max * s", "w_min = p_min * s", "q", "kN/m", "line load"
        note += " A member that lies partly in a local zone takes that load over that part."
    else:
        greatest, least, symbol, unit, noun = "F_max = p_max * A", "F_min = p_min * A", "F", "kN", "force"
    rows: list[list[Content]] = []
    for zone in zones:
        name, cells = capital(zone.name), list[Content]()
        for end, coefficient, which, net, load in (
            ("max", zone.greatest, "overall", "p_max = C_p * p_d", greatest),
            ("min", zone.least, "local" if zone.is_local else "overall", "p_min = C_p * p_d", least),
        ):
            row = sheet.row("zones", zone.name, worked=zone is zones[0] and end == "min")
            row.borrow(C_p=coefficient, p_d=pressures[which])
            cells += [coefficient, row.let(net, f"{name}: net pressure", _NET, unit="kN/m^2")]
            cells.append(row.let(load, f"{name}: {noun}", _NET, unit=unit, symbol=f"{symbol}_{end}"))
        rows.append([name, *cells])
    columns = [Column("Zone")]
    for group in ("Greatest pressure", "Greatest suction"):
        columns += [Column(symbol=each, group=group) for each in ("C_p", "p", symbol)]
    sheet.table(Style(f"{title}: every zone, worked in the same way", _NET, note=note), columns, rows)
    for end, pick, word in (("max", first_greatest, "pressure"), ("min", first_least, "suction")):
        zone = pick(zones, key=lambda each: sheet.row("zones", each.name).si(f"p_{end}"))
        row = sheet.row("zones", zone.name)
        if (row.si(f"p_{end}") > 0) == (end == "max"):
            sheet.governing(row[f"{'w' if is_beam else 'p'}_{end}"], f"{title}, greatest {word}: {zone.name}")


_ELEMENT_VALUES = ("L", "s", "z", "z_own", "A", "z_top", "zones", "overall", "local")
_SIDE = Size("m", most=200, least=0.01, inclusive=True)
_ELEMENT = (
    Parameter("kind", Choice(tuple(_LIES_ON)), "Kind", "purlin"),
    Parameter("name", Words(), "Name", "eaves purlin", default="its kind").with_help(
        "Its path, with `_` for each space."
    ),
    optional("on", Choice(("roof", "wall")), "Lies on", "roof").with_help("Needed unless a purlin or a girt."),
    Parameter("span", _SIDE, "Span or length", "6 m", name="L").with_help(
        "Of a pane, its length; of fixings, their pitch."
    ),
    Parameter("spacing", _SIDE, "Spacing or width", "1.5 m", name="s"),
    Parameter("height", LENGTH, "Height of its top", "6 m", name="z", default="the top of the building").with_help(
        "Above the building's base."
    ),
)

CALCULATION = Calculation(
    "wind/cladding",
    "Wind loads on the cladding",
    (
        Parameter("building", Reference("wind/building", ["wind/shed"]), "Building", "building"),
        Parameter("elements", Group(_ELEMENT, repeats=True), "Elements", "[{kind: purlin, span: 6 m, spacing: 1.5 m}]"),
    ),
    _run,
    summary="Sheeting, purlins, girts, fixings and glazing, in each overall and local zone of a building",
    example="building: building\nelements:\n  - {kind: purlin, span: 6 m, spacing: 1.5 m}\n"
    "  - {kind: sheeting, on: roof, span: 1.5 m, spacing: 1 m}",
    values={
        "envelope.overall['roof'].C_min": "Least net coefficient, and `C_max`; also of `wall` and `overhang`",
        "purlin.K_a": "An element's own area factor; also its `A`, `z`, `k_2`, `p_z` and, in 1987, `size_class`",
        "purlin.local.p_d": "Its design pressure, and `K_d`, with local coefficients; `overall.p_d` with the others",
        "purlin.zones['roof'].w_min": "Line load on a purlin or a girt in a zone, and `w_max`. The strips at the edges "
        "take more: the greatest suction of all is `min(ID.purlin.zones.w_min)`",
        "sheeting.zones['gable strip'].p_min": "Net pressure in a zone, and `p_max`",
        "sheeting.zones['gable strip'].F_min": "Force on a sheet, a pane or a fixing, and `F_max`",
    },
)
