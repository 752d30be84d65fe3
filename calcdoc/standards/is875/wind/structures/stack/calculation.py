"""`wind/stack`: its inputs, and the order of its working."""

from collections.abc import Sequence

from calcdoc.library.catalogue import Calculation
from calcdoc.library.extremes import first_greatest, first_least
from calcdoc.library.inputs import Arguments, Parameter, Series
from calcdoc.record.steps import Citation
from calcdoc.sheet.sheet import Sheet
from calcdoc.standards.is875.wind.coefficients.uniform_section import NEARLY_ROUND
from calcdoc.standards.is875.wind.dynamics.screening import FREQUENCY, SCREENING, VORTEX, screen
from calcdoc.standards.is875.wind.site.base import BASE_HEIGHT, enter_base
from calcdoc.standards.is875.wind.site.model import DIRECTION, SITE, stand_on_site
from calcdoc.standards.is875.wind.site.size_class import CLASS, size_class
from calcdoc.standards.is875.wind.structures.stack.coefficients import part_coefficients
from calcdoc.standards.is875.wind.structures.stack.parts import PARTS, StackPart, lay_out_parts, outline_of
from calcdoc.standards.is875.wind.structures.stack.strips import below_lowest_level, centroids, lay_out_strips
from calcdoc.standards.is875.wind.structures.tall import levels
from calcdoc.standards.is875.wind.structures.tall.figures import draw_levels
from calcdoc.standards.is875.wind.structures.tall.levels import FORCE, Structure
from calcdoc.standards.is875.wind.structures.tall.rows import LENGTH_OR_ZERO, borrow_as, load_on_input, sum_of
from calcdoc.standards.is875.wind.structures.tall.vibration import examine_vortices


def _run(sheet: Sheet, inputs: Arguments) -> None:
    site = stand_on_site(sheet, inputs)
    sheet.heading("The structure")
    enter_base(sheet, inputs)
    inputs.enter_given(sheet, "load_on")
    lumped, parts = inputs.text("load_on") == "levels", lay_out_parts(sheet, inputs)
    breadths = [part.sheet[name] for part in parts for name in ("b_f", "b_t", "d_f") if name in part.sheet.scope]
    borrow_as(sheet, b_max=first_greatest(breadths, key=lambda breadth: breadth.quantity.si))
    size_class(sheet, "max(h, b_max)", inputs)
    sheet.heading("Force coefficients")
    part_coefficients(sheet, site, parts)
    sheet.heading("Strips")
    strips = lay_out_strips(sheet, inputs, parts, lumped=lumped)
    shapes = {"circle" if part.is_round else part.shape for part in parts} - {"staging"}
    framing = [(part.sheet.si("z_f"), part.sheet.si("z_t")) for part in parts if part.shape == "staging"]
    rows = [level for level, _ in strips]
    stack = Structure(sheet, site, "stack", rows, outline_of(parts), levels.section_of(shapes), open_framing=framing)
    sheet.scope.model = stack

    sheet.heading("Design wind pressure")
    circular = any(part.is_round or part.shape in NEARLY_ROUND for part in parts)
    levels.level_pressures(stack, "parts", circular=circular, strips=not lumped)
    sheet.heading("Forces")
    if not lumped:
        centroids(strips)
    levels.static_forces(stack, ["w"])
    if lumped:
        below_lowest_level(sheet, *strips[-1])
    draw_levels(stack, ("V_z", "p_d"), FORCE)
    sheet.heading("Dynamic effects")
    _dynamics(stack, inputs, parts)
    sheet.assume("These are the forces along the wind. Uplift on a roof, and pressures on a shell, are not included.")
    sheet.assume("Any stair, platform or pipe is within the breadths and areas that are given.")
    if shapes - {"circle"}:
        sheet.assume("The wind meets each shape as it is named. Calculate any other direction that may govern.")


def _dynamics(stack: Structure, inputs: Arguments, parts: Sequence[StackPart]) -> None:
    sheet = stack.sheet
    if "frequency" in inputs:
        inputs.enter(sheet, "frequency", SCREENING)
    _least_size(sheet, parts, ("b_f", "b_t", "d_f"), "b_min = b_part", "Least width", SCREENING)
    is_dynamic = screen(sheet, "h", "b_min")
    if stack.section:
        _shedding_size(sheet, parts)
    if "frequency" in inputs:
        examine_vortices(stack, sheet["f_1"])
    if is_dynamic and "frequency" not in inputs:
        sheet.warn("Vortex shedding was not examined: it needs the first natural frequency.")
    elif is_dynamic and not stack.section:
        sheet.warn("Vortex shedding was not examined: the standard has no Strouhal number for this section.")


def _least_size(
    sheet: Sheet, parts: Sequence[StackPart], sizes: Sequence[str], equation: str, label: str, citation: Citation
) -> None:
    """Work the equation, in which `b_part` is the least of the parts' `sizes`."""
    ends = [part.sheet[size] for part in parts if not part.is_pointed for size in sizes if size in part.sheet.scope]
    note = "A dome or a pointed cap does not count." if ends and any(part.is_pointed for part in parts) else ""
    candidates = ends or [part.sheet["b_m"] for part in parts]
    borrow_as(sheet, b_part=first_least(candidates, key=lambda size: size.quantity.si))
    sheet.let(equation, label, citation, unit="m", note=note)


def _shedding_size(sheet: Sheet, parts: Sequence[StackPart]) -> None:
    """Write the breadth `b_s` and the length `l_s` that shed vortices, from the parts that are clad."""
    clad = [part for part in parts if part.shape != "staging"]
    if len({part.sheet.si(end) for part in clad for end in ("b_f", "b_t")}) > 1:
        reading = "The least breadth that is clad is taken, since it has the lowest critical speed."
        sheet.remark("Vortex shedding", VORTEX, reading, unconfirmed="The clause is for a structure of one breadth.")
    _least_size(sheet, clad, ("b_f", "b_t"), "b_s = b_part", "Breadth that sheds vortices", VORTEX)
    length, note = "h", ""
    if len(clad) < len(parts):
        length = sum_of(sheet, "h", {part.sheet.row_key: part.sheet["h_p"] for part in clad})
        note = "That of the clad parts. The members of a staging are not examined."
    sheet.let(f"l_s = {length}", "Length that sheds vortices", VORTEX, unit="m", note=note)


CALCULATION = Calculation(
    "wind/stack",
    "Wind loads on the chimney or tank",
    (
        SITE,
        PARTS,
        BASE_HEIGHT,
        Parameter(
            "levels",
            Series(LENGTH_OR_ZERO),
            "Heights at which it is divided",
            "[6 m, 12 m, 18 m]",
            default="those of the table of terrain factors",
        ).with_help("Above the base, rising. The top of each part is a level too."),
        load_on_input(
            "strips",
            "levels",
            help="A strip takes the pressure at its top, and acts at its centroid. A level takes half the strip above "
            "and below, which leaves half of the lowest strip to the base.",
        ),
        FREQUENCY,
        CLASS,
        DIRECTION,
    ),
    _run,
    summary="A chimney, or a tank on a shaft or on columns: force, shear and overturning moment, strip by strip",
    example="site: site\nparts:\n  - {name: Shaft, top: 20 m, shape: circle, breadth: 5 m, surface: rough}\n"
    "  - {name: Tank, top: 26 m, shape: circle, breadth: 12 m, surface: rough}",
    values={
        "h": "Height of the whole",
        "parts['2'].h_b": "Height over breadth of a part, numbered from the lowest. A part under a wider one is "
        "infinitely long, unless this is overridden",
        "parts['1'].C_f": "Force coefficient of a part",
        "levels['1'].p_d": "Design pressure at a level, numbered from the lowest; also its `z`, `k_2`, `k_3` and `p_z`",
        "levels['1'].F": "Force, from the frontal area `A_e`; on a strip, it acts `drop` below the level",
        "levels['1'].w": "Mean force on a strip, per unit of height",
        "levels['1'].V": "Shear below a level; `M` is the overturning moment at it",
        "V_base": "Base shear",
        "M_base": "Overturning moment at the structure's own base",
        "ground.F": "With `load_on: levels`, the force on the lower half of the lowest strip; it is not in `V_base`",
        "vortex.V_cr": "Speed at which vortices are shed at the `frequency`, if that is given",
        "b_s": "Breadth that sheds vortices, here and in `wind/gust`: the least that is clad",
    },
)
