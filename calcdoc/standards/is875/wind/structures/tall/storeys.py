"""`wind/storeys`: the static force, shear and overturning moment at each level of a clad building."""

from calcdoc.library.catalogue import Calculation
from calcdoc.library.inputs import Arguments
from calcdoc.sheet.sheet import Sheet
from calcdoc.standards.is875.wind.coefficients.uniform_section import NEARLY_ROUND
from calcdoc.standards.is875.wind.dynamics.screening import FREQUENCY
from calcdoc.standards.is875.wind.editions import clause
from calcdoc.standards.is875.wind.site.model import SITE, stand_on_site
from calcdoc.standards.is875.wind.structures.tall.figures import draw_levels
from calcdoc.standards.is875.wind.structures.tall.floors import FLOOR_INPUTS, below_lowest_level, lay_out_floors
from calcdoc.standards.is875.wind.structures.tall.levels import FORCE, level_pressures, static_forces
from calcdoc.standards.is875.wind.structures.tall.vibration import PERIOD_INPUTS, examine_vortices, screen_storeys


def _run(sheet: Sheet, inputs: Arguments) -> None:
    building = lay_out_floors(sheet, inputs, stand_on_site(sheet, inputs))
    sheet.scope.model = building
    level_pressures(building, "height", circular=building.section == "circular" or inputs.text("plan") in NEARLY_ROUND)
    sheet.heading("Forces")
    if inputs.text("method") == "walls":
        for level in building.levels:
            label = f"Level {level.row_key}: external pressure on the"
            level.let("p_w = C_w * p_d", f"{label} windward wall", clause("7.3.1"), unit="kN/m^2")
            level.let("p_l = C_l * p_d", f"{label} leeward wall", clause("7.3.1"), unit="kN/m^2")
    static_forces(building, ["h_t", "p_w", "p_l"])
    if inputs.text("load_on") != "strips":
        below_lowest_level(building, "F = C_f * b * z / 2 * p_d")
    draw_levels(building, ("V_z", "p_d"), FORCE)

    sheet.heading("Dynamic effects")
    if screen_storeys(building, inputs) and building.section:
        examine_vortices(building)
    sheet.assume("The wind is square on to the face that is given as the breadth. Calculate the other face too.")


CALCULATION = Calculation(
    "wind/storeys",
    "Wind forces on the storeys",
    (SITE, *FLOOR_INPUTS, FREQUENCY, *PERIOD_INPUTS),
    _run,
    summary="Static force, shear and overturning moment at each level of a clad building",
    example="site: site\nheight: 60 m\nbreadth: 50 m\ndepth: 10 m\nstorey_height: 4 m",
    values={
        "C_f": "Force coefficient; above a setback, `setback_1.C_f`",
        "levels['1'].p_d": "Design pressure at a level, numbered from the lowest; also its `z`, `k_2`, `k_3` and `p_z`",
        "levels['1'].F": "Force at a level, from its frontal area `A_e`",
        "levels['1'].V": "Shear below a level; `M` is the overturning moment at it",
        "V_base": "Base shear",
        "M_base": "Overturning moment at the base",
        "ground.F": "Force on the lower half of the lowest storey, which is not in `V_base`",
        "f_1": "First natural frequency: as given, or from the approximate period `T`",
        "vortex.V_cr": "Speed at which vortices are shed at that frequency, if dynamic effects must be examined",
    },
)
