"""Zones of high local suction, for cladding and its fixings (clause 7.3)."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from calcdoc.formula.tree import NamedValue
from calcdoc.library.drafting import signed
from calcdoc.library.extremes import first_least
from calcdoc.library.text import capital
from calcdoc.record.steps import Column
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.sheet.tabulation import Content
from calcdoc.standards.is875.wind.coefficients.walls import local_wall_coefficient
from calcdoc.standards.is875.wind.editions import clause, edition_of
from calcdoc.standards.is875.wind.site.base import above_ground
from calcdoc.standards.is875.wind.site.model import Site
from calcdoc.standards.is875.wind.site.pressure import (
    design_wind_pressure,
    directionality_factor,
    no_area_averaging,
    no_combination,
    wind_pressure,
)
from calcdoc.standards.is875.wind.site.size_class import class_of_cladding
from calcdoc.standards.is875.wind.structures.building.cases import WindCase
from calcdoc.standards.is875.wind.structures.building.model import Form, Strip, lesser_side
from calcdoc.standards.is875.wind.structures.building.zones import PressureZone, overhanging_edges

_LOCAL = clause("7.3", "7.3.1")


@dataclass(frozen=True)
class LocalZone:
    name: str
    strip: Strip
    sheet: Sheet  # has `C_pe`, and `C_P` and `C_S` with the greatest and the least pressure on the other face
    under: NamedValue | None  # of an overhang


@dataclass
class Envelope:
    """What `wind/cladding` takes from a building or a shed."""

    form: Form
    site: Site
    cases: Sequence[WindCase]
    zones: Mapping[str, Sequence[PressureZone]]  # by wind
    local: list[LocalZone] = field(default_factory=list)
    left_out: str = ""  # parts whose cladding it does not cover


def local_zones(
    sheet: Sheet, form: Form, cases: Sequence[WindCase], zones: Mapping[str, Sequence[PressureZone]]
) -> list[LocalZone]:
    """`local['gable strip'].C_P` and its kin, on a sheet that sees the building's."""
    lesser = lesser_side(sheet, form.width)
    sheet.let(f"y_w = 0.25 * {lesser}", "Width of the walls' local strips", clause("Table 5"), unit="m")
    local_wall_coefficient(sheet.row("strips", "wall corner", worked=True))
    strips = [Strip("wall corner", "A quarter width from corners", (), is_roof=False), *form.strips(sheet)]
    inside = sorted((case.sheet["C_pi"] for case in cases), key=lambda known: known.quantity.si)
    edges = {*overhanging_edges(form), *(edge for strip in strips if not strip.encloses for edge in strip.edges)}
    overall = {zone.coefficient.formula: zone.surface.is_roof for each in zones.values() for zone in each}
    worst = {
        kind: first_least((each for each in overall if overall[each] == kind), key=form.size) for kind in (True, False)
    }
    found: list[LocalZone] = []
    for strip in strips:
        top = f"strips['{strip.name}'].C_pe"
        floored = sheet.row("strips", strip.name).si("C_pe") > form.size(worst[strip.is_roof])
        others = {strip.name: ("C_pi_P", "C_pi_S")} if strip.encloses else {}
        for edge in (edge for edge in strip.edges if edge in edges):
            name = f"{strip.name}, {edge} overhang" if strip.encloses else strip.name
            others[name] = (f"overhangs['{edge}'].C_e",) * 2
        for name, (greatest, least) in others.items():
            row = sheet.row("local", name, worked=not found)
            row.borrow(C_pi_P=inside[-1], C_pi_S=inside[0])
            shown = sheet.row("local", name, worked=floored and name == strip.name)
            note = "A strip takes no less suction than the overall zones."
            formula = f"C_pe = min({top}, {worst[strip.is_roof]})" if floored else f"C_pe = {top}"
            shown.let(formula, f"{capital(name)}: external coefficient", _LOCAL, symbol="C_pe", note=note)
            row.let(f"C_P = C_pe - {greatest}", f"{capital(name)}: net, with the greatest pressure inside", _LOCAL)
            row.let(f"C_S = C_pe - {least}", f"{capital(name)}: net, with the least", _LOCAL)
            found.append(
                LocalZone(name, strip, sheet.row("local", name), None if "C_pi" in least else form.value(least))
            )
    return found


def local_pressure(sheet: Sheet, site: Site, form: Form) -> None:
    """`cladding.p_d`: that on a small area at the top of the building, in any wind."""
    group = sheet.group("cladding")
    group.let(
        f"z = {above_ground(sheet, form.top)}", "Local zones: height of the building's top", clause("7.3"), unit="m"
    )
    if edition_of(sheet).speed.has_size_classes:
        class_of_cladding(group)
    wind_pressure(group, site, "eaves", foot=0)
    directionality_factor(group, site, local=True)
    no_area_averaging(group, "As for 10 m² or less. A cladding calculation takes each element's own area.")
    no_combination(group)
    design_wind_pressure(group, site, "Design wind pressure on local zones", roof=True)


def tabulate_local(sheet: Sheet, zones: Sequence[LocalZone], *, with_pressures: bool) -> None:
    names = ("C", "p") if with_pressures else ("C",)
    rows: list[list[Content]] = []
    for zone in zones:
        for letter in "PS" * with_pressures:
            row = sheet.row("local", zone.name, worked=not rows and letter == "P")
            row.let(
                f"p_{letter} = C_{letter} * cladding.p_d", f"{capital(zone.name)}: net pressure", _LOCAL, unit="kN/m^2"
            )
        extent = f"Underside {signed(zone.under)}" if zone.under else zone.strip.extent
        cells = [zone.sheet[f"{name}_{letter}"] for letter in "PS" for name in names]
        rows.append([capital(zone.name), extent, zone.sheet["C_pe"], *cells])
    columns = [Column("Zone"), Column("Extent"), Column(symbol="C_pe")]
    columns += [
        Column(symbol=name + "_p" * (name == "C"), group=group)
        for group in ("Pressure inside", "Suction inside")
        for name in names
    ]
    note = "These are for cladding and its fixings, and never add to a load on the whole. Each may act in any wind."
    note += " An overhang has its windward underside in place of the inside." * any(zone.under for zone in zones)
    sheet.table(Style("Every local zone, worked in the same way", _LOCAL, note=note), columns, rows)
    if with_pressures:
        worst = first_least(zones, key=lambda zone: zone.sheet.si("p_P"))
        sheet.governing(worst.sheet["p_P"], f"Greatest local suction: {worst.name}")
