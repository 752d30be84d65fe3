"""`wind/shed`: its inputs, and the order of its working."""

from calcdoc.library.catalogue import Calculation
from calcdoc.library.inputs import LENGTH, Arguments, Choice, Group, Parameter, Slope, optional
from calcdoc.sheet.sheet import Sheet
from calcdoc.standards.is875.wind.dynamics.screening import screen_building
from calcdoc.standards.is875.wind.site.model import stand_on_site
from calcdoc.standards.is875.wind.site.pressure import assume_open_site, directionality_factor
from calcdoc.standards.is875.wind.structures.building.drag import frictional_drag
from calcdoc.standards.is875.wind.structures.building.drawings import Outline, draw_coefficients, draw_section
from calcdoc.standards.is875.wind.structures.building.features import warn_of_lower_loads
from calcdoc.standards.is875.wind.structures.building.layout import building_inputs, lay_out, pressure_coefficients
from calcdoc.standards.is875.wind.structures.building.zones import zones_in
from calcdoc.standards.is875.wind.structures.shed.canopy import canopy_coefficients
from calcdoc.standards.is875.wind.structures.shed.drawings import canopy_dimensions, draw_loads
from calcdoc.standards.is875.wind.structures.shed.frame import FramedEnvelope, shed_load_model, wind_load_set
from calcdoc.standards.is875.wind.structures.shed.geometry import lay_out_shed
from calcdoc.standards.is875.wind.structures.shed.loads import line_loads, summarise
from calcdoc.standards.is875.wind.structures.shed.members import member_pressures


def _run(sheet: Sheet, inputs: Arguments) -> None:
    site = stand_on_site(sheet, inputs)
    sheet.heading("The building")
    form = lay_out(sheet, inputs)
    shed = lay_out_shed(form, inputs)
    section = Outline(form, [canopy.line for canopy in shed.canopies.values()])
    draw_section(section, canopy_dimensions(shed, section.gap))

    pressure_coefficients(form)
    for canopy in shed.canopies.values():
        canopy_coefficients(form, canopy)
    draw_coefficients(section, shed.last_frame)

    sheet.heading("Wind pressure on each member")
    directionality_factor(sheet, site)
    exposures = member_pressures(shed, inputs, site)
    loads = line_loads(shed, site, exposures)
    warn_of_lower_loads(form, loads.cases)

    prefix = "" if shed.has_interior_frames else "end_"
    roof, wall = (exposures.most_severe(prefix + name) for name in ("rafter", form.faces[0].surface.member))
    frictional_drag(form, inputs, site, {"roof": roof, "wall": wall})

    sheet.heading("Results")
    summarise(loads)
    draw_loads(shed, section, loads)
    zones = {wind: zones_in(form, wind) for wind in form.winds}
    left_out = "the shed's canopies" if shed.canopies else ""
    model = shed_load_model(shed, loads)
    sheet.scope.model = FramedEnvelope(form, site, loads.cases, zones, [], left_out, loads=model)
    sheet.book.loads.append(wind_load_set(shed, model))

    assume_open_site(sheet, site, exposures.sheets.values())
    absent = [part for part, key in (("canopy", "canopies"), ("roof monitor", "monitor")) if not inputs.groups(key)]
    if absent:
        sheet.assume(f"The shed has no {' and no '.join(absent)}.")
    sheet.assume(
        f"The shed is clad on all {'other sides' if form.open_side else 'sides'}, with no overhang or parapet. "
        "Its cladding takes higher, local pressures, which are a separate calculation."
    )
    sheet.heading("Dynamic effects")
    screen_building(sheet, form.top, form.width)


_CANOPY = (
    Parameter("side", Choice(("A", "B")), "Side", "A"),
    Parameter("height", LENGTH, "Height at the wall", "5 m", name="h_2"),
    Parameter("projection", LENGTH, "Projection from the wall", "4 m", name="b_1", symbol="b_c"),
    Parameter("slope", Slope(), "Slope", "5 deg", name="alpha_1"),
    optional("tip", Choice(("up", "down")), "Way that its tip points", "up").with_help("Needed if it slopes."),
)

CALCULATION = Calculation(
    "wind/shed",
    "Wind loads on the shed",
    (
        *building_inputs(("flat", "pitched", "monoslope", "multispan", "saw-tooth"), default="pitched"),
        Parameter("frame_spacing", LENGTH, "Spacing of the frames", "7.5 m", name="s"),
        Parameter("gable_column_spacing", LENGTH, "Spacing of the gable columns", "6 m", name="s_g").with_help(
            "Give the width if the gable has only its corner columns."
        ),
        Parameter(
            "canopies",
            Group(_CANOPY, repeats=True),
            "Canopies",
            "[{side: A, height: 5 m, projection: 4 m, slope: 0 deg}]",
            default="none",
        ).with_help("At most one to a side. One at the eaves is an overhang."),
    ),
    _run,
    summary="Line loads on the columns, rafters, canopies and monitor of a framed shed, in every load case",
    example="site: site\nlength: 60 m\nwidth: 24 m\neaves: 9 m\nslope: 10 deg\nopenings: 10 %\nsurface: corrugated\n"
    "frame_spacing: 6 m\ngable_column_spacing: 6 m",
    values={
        "h_w": "Height ratio; `l_w` is the plan ratio, and `l_EG` the length of a pitched roof's windward zones",
        "walls['A'].C_pe_0": "A wall's coefficient, as in `wind/building`; likewise `roof['EG'].C_pe`",
        "skylight['windward slope'].C_pe": "With a monitor; also each side, the monitor roof and the leeward slope",
        "canopy_A.net['windward'].C_p": "A canopy's net coefficient; also leeward, and each zone along the ridge",
        "rafter.p_z": "Wind pressure on a kind of member; also its `z`, `k_2`, `k_3`, `V_z`, `A` and `K_a`",
        "cases['WL+XP'].K_c": "Combination factor of a case, and its `C_pi`",
        "coefficients['+Z rafter A end C'].C_pe": "One member's coefficient in one wind",
        "pressures['WL+XP rafter'].p_d": "Design pressure on a kind of member in one case",
        "loads['WL+XP rafter A end C'].w": "One member's line load, and its net coefficient `C_p`",
        "drag_Z.F": "Frictional drag along the ridge; `drag_X.F` is across it",
    },
)
