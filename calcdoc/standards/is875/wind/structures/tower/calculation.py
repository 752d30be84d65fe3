"""`wind/lattice-tower`: its inputs, and the order of its working."""

from dataclasses import replace
from itertools import pairwise

from calcdoc.library.catalogue import Calculation
from calcdoc.library.extremes import first_least
from calcdoc.library.inputs import LENGTH, Arguments, Choice, Parameter, Size, optional
from calcdoc.sheet.sheet import Sheet
from calcdoc.standards.is875.wind.dynamics.screening import FREQUENCY, SCREENING, screen
from calcdoc.standards.is875.wind.site.base import BASE_HEIGHT, enter_base
from calcdoc.standards.is875.wind.site.model import DIRECTION, SITE, stand_on_site
from calcdoc.standards.is875.wind.site.size_class import CLASS, size_class
from calcdoc.standards.is875.wind.structures.tall.figures import draw_levels
from calcdoc.standards.is875.wind.structures.tall.levels import Structure, level_pressures, level_rows, static_forces
from calcdoc.standards.is875.wind.structures.tall.rows import borrow_as, borrow_from, load_on_input
from calcdoc.standards.is875.wind.structures.tower import appurtenances
from calcdoc.standards.is875.wind.structures.tower.coefficients import force_coefficients
from calcdoc.standards.is875.wind.structures.tower.panels import MEMBER_SIZE, PANELS, TOWER, lay_out_panels, levels_of

_OF_THE_FACE = ("z_own", "z", "b", "h_s", "A_e", "A_t", "phi", "A_a", "S_a", "speed_diameter", "p_d")


def _run(sheet: Sheet, inputs: Arguments) -> None:
    site = stand_on_site(sheet, inputs)
    sheet.heading("The tower")
    enter_base(sheet, inputs)
    inputs.enter_given(sheet, "plan", "members", "diameter", "base_width", "gussets", "load_on")
    plan, lumped = inputs.text("plan"), inputs.text("load_on") == "levels"
    panels = lay_out_panels(sheet, inputs)
    size_class(sheet, "max(h, b_0)", inputs)
    sheet.heading("Solidity")
    levels = levels_of(sheet, inputs, panels, lumped=lumped)
    appurtenances.add_appurtenances(sheet, inputs, levels, lumped=lumped)
    outline = [(sheet.si("b_0"), 0.0), *((panel.si("b_t"), panel.si("z_t")) for panel in panels)]
    framing = [(foot, top) for (_, foot), (_, top) in pairwise(outline)]
    wind = "face" if plan == "square" else ""
    tower = Structure(sheet, site, "tower", levels, outline, wind=wind, open_framing=framing)

    sheet.heading("Design wind pressure")
    level_pressures(tower, "panels", strips=not lumped)
    sheet.heading("Wind on a face")
    force_coefficients(tower, inputs.text("members"), plan, "face")
    _forces(tower, "Wind on a face" if wind else "", lumped=lumped)
    draw_levels(tower, ("V_z", "p_d"), TOWER)
    if plan == "square":
        tower = replace(tower, other_winds={"corner": _corner(tower, inputs.text("members"), lumped=lumped)})
    else:
        sheet.remark("Other winds", TOWER, "A triangular tower takes the same load from every direction.")
    sheet.scope.model = tower

    sheet.heading("Dynamic effects")
    if "frequency" in inputs:
        inputs.enter(sheet, "frequency", SCREENING)
    borrow_as(sheet, b_panel=first_least((panel["b"] for panel in panels), key=lambda width: width.quantity.si))
    reading = "The clause's limit on slenderness is for closed structures. It is applied to this open one too."
    label = "Least width: the mean of the narrowest panel"
    sheet.let("b_min = b_panel", label, SCREENING, unit="m", note=reading, unconfirmed=reading)
    screen(sheet, "h", "b_min")
    sheet.assume("The tower has no guys, its faces are alike, and it carries no ice.")


def _forces(tower: Structure, title: str, *, lumped: bool) -> None:
    if not lumped:
        for level in tower.levels:
            appurtenances.centre_of_force(level)
    static_forces(tower, title=title)


def _corner(face: Structure, members: str, *, lumped: bool) -> Structure:
    face.sheet.heading("Wind on a corner")
    sheet = face.sheet.group("corner")
    levels = level_rows(sheet, [level.row_key for level in face.levels])
    corner = replace(face, sheet=sheet, levels=levels, wind="corner")
    pairs = list(zip(corner.levels, face.levels, strict=True))
    for level, own in pairs:
        borrow_from(level, own, *_OF_THE_FACE)
        if members == "round" and "speed_diameter" not in own.scope:  # the face's coefficient was out of range
            level.borrow(D=own["D"], V_z=own["V_z"])
    if members == "flat":
        for level, own in pairs:
            level.borrow(C_face=replace(own["C_f"], symbol="C_f,face"))
            level.let("C_f = 1.2 * C_face", f"Level {level.row_key}: force coefficient, wind on a corner", TOWER)
    else:
        force_coefficients(corner, members, "square", "corner")
        overridden = sheet.book.overrides
        if any(own["C_f"].path in overridden and level["C_f"].path not in overridden for level, own in pairs):
            sheet.warn("$C_f$ is overridden for the wind on a face only. That on a corner is read from the table.")
    if any("A_a" in level.scope for level in face.levels):
        reading = "The increase is for the lattice. The appurtenances take the same load as with the wind on a face."
        unsure = "The clause does not say if it covers them."
        sheet.remark("Appurtenances", appurtenances.APPURTENANT, reading, unconfirmed=unsure)
    _forces(corner, "Wind on a corner", lumped=lumped)
    return corner


CALCULATION = Calculation(
    "wind/lattice-tower",
    "Wind loads on the lattice tower",
    (
        SITE,
        Parameter("plan", Choice(("square", "triangular")), "Shape in plan", "square").with_help(
            "A triangle is equilateral."
        ),
        Parameter(
            "members", Choice(("flat", "round")), "Section of the members", "flat", name="member_form", symbol="section"
        ).with_help("Angles are `flat`. For a tower that has both kinds, `flat` is on the safe side."),
        optional("diameter", MEMBER_SIZE, "Diameter of the thinnest member", "60 mm", name="D").with_help(
            "Needed if the members are round, unless every panel has its own."
        ),
        Parameter("base_width", LENGTH, "Width of a face at the base", "5 m", name="b_0"),
        BASE_HEIGHT,
        PANELS,
        optional("gussets", Size("%", most=100, inclusive=True), "Allowance for gussets", "10 %", name="g").with_help(
            "Needed if a panel lists its `members`, and added to those only."
        ),
        appurtenances.APPURTENANCES,
        load_on_input(
            "panels",
            "levels",
            help="A panel takes the pressure at its top. A level, the top of a panel, takes the tower from mid-panel "
            "to mid-panel; the lowest takes it down to the base.",
        ),
        FREQUENCY,
        CLASS,
        DIRECTION,
    ),
    _run,
    summary="A square or triangular lattice tower with its appurtenances, panel by panel, in face and corner wind",
    example="site: site\nplan: square\nmembers: flat\nbase_width: 4 m\npanels:\n"
    "  - {top: 6 m, width: 3 m, solidity: 0.15}\n  - {top: 12 m, width: 2 m, area: 3 m^2}\n"
    "  - {top: 18 m, width: 2 m, solidity: 0.25}",
    values={
        "h": "Height of the tower",
        "panels['1'].A": "Solid area of one face of a panel, numbered from the lowest",
        "levels['1'].phi": "Solidity ratio at a level, the top of that panel: its solid area `A_e` over `A_g`",
        "levels['1'].C_f": "Force coefficient, with the wind on a face",
        "levels['1'].p_d": "Design pressure; also its `z` (above the ground), `k_2`, `k_3`, `V_z` and `p_z`",
        "levels['1'].F": "Force, with that of any appurtenances `A_a`; on a panel, it acts `drop` below the level",
        "levels['1'].V": "Shear below a level; `M` is the overturning moment at it",
        "V_base": "Base shear, with the wind on a face",
        "M_base": "Overturning moment at the tower's own base, with the wind on a face",
        "corner.V_base": "Base shear of a square tower with the wind on a corner; also `M_base` and `levels`",
    },
)
