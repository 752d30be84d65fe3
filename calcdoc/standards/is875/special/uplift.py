"""`loads/uplift`: water pressure under a slab, and flotation (clause 3.1.1, and Note 5 of clause 8.1)."""

from calcdoc.library.catalogue import Calculation
from calcdoc.library.inputs import Arguments, Parameter, Size
from calcdoc.sheet.sheet import Sheet
from calcdoc.standards.is875.special.edition import EDITION, clause
from calcdoc.standards.is875.special.water import WATER_TABLE, WATER_UNIT_WEIGHT, enter_water

_CLAUSE, _NOTE = clause("3.1.1"), clause("8.1, Note 5")


def _run(sheet: Sheet, inputs: Arguments) -> None:
    sheet.follow(EDITION)
    inputs.enter_all(sheet, but=["water_unit_weight"])
    if "slab_weight" in inputs and sheet.is_true("g_slab * A > W"):
        message = "The slab alone weighs more than `dead_load`."
        raise inputs.error("slab_weight", message, "Check both, and `area`. The dead load includes the slab.")

    sheet.heading("Water pressure")
    sheet.let("h_w = max(D - d_w, 0 m)", "Head of water at the underside", _CLAUSE, unit="m")
    if enter_water(sheet, inputs, sheet["D"]):
        note = "It is uniform, and acts in full."
        sheet.let("u = gamma_w * h_w", "Uplift pressure", _CLAUSE, unit="kN/m^2", note=note)
    else:
        sheet.let("u = 0 kN/m^2", "Uplift pressure", _CLAUSE, note="The water table is not above the underside.")
    sheet.governing(sheet["u"])
    if "slab_weight" in inputs:
        note = "Upward is positive. Neither load is factored."
        sheet.governing(sheet.let("u_net = u - g_slab", "Net pressure on the slab", _CLAUSE, unit="kN/m^2", note=note))
    sheet.governing(sheet.let("U = u * A", "Uplift force", _CLAUSE, unit="kN"))
    note = "Overturning under water is checked with this weight."
    sheet.let("W_buoyant = W - U", "Buoyant weight", _CLAUSE, unit="kN", note=note)

    sheet.heading("Flotation")
    _flotation(sheet, anchored="anchorage" in inputs)


def _flotation(sheet: Sheet, *, anchored: bool) -> None:
    reading = "The dead load counts in full: Note 5 does not repeat the 0.9 of Notes 4 and 6."
    if anchored:
        reading += " It does not mention anchors, which are counted as weight."
    equation = "R = W + R_a" if anchored else "R = W"
    sheet.let(equation, "Force that holds it down", _NOTE, unit="kN", note=reading, unconfirmed=reading)
    sheet.let("FS_min = 1.2", "Least factor of safety against uplift", _NOTE)
    if sheet.is_true("U > 0 kN"):
        sheet.governing(sheet.let("FS = R / U", "Factor of safety against uplift", _NOTE))
    sheet.check("FS_min * U <= R", "Uplift", _NOTE)
    sheet.let("W_short = max(FS_min * U - R, 0 kN)", "Further weight that is needed", _NOTE, unit="kN")
    sheet.assume("The whole of the dead load is in place before the water is allowed to rise.")


CALCULATION = Calculation(
    "loads/uplift",
    "Uplift of water",
    (
        Parameter("depth", Size("m", most=100), "Depth of the underside below the ground", "4 m", name="D"),
        WATER_TABLE,
        Parameter("area", Size("m^2", most=1e6), "Area of the underside, in plan", "240 m^2", name="A"),
        Parameter("dead_load", Size("kN", most=1e8), "Dead load that holds it down", "9000 kN", name="W").with_help(
            "The least that is there when the water is highest: weighed in air, with the slab, and with no "
            "imposed load. Work each stage of construction that matters."
        ),
        Parameter(
            "slab_weight",
            Size("kN/m^2", most=500),
            "Weight of the slab itself",
            "12.5 kN/m^2",
            name="g_slab",
            default="no net pressure on the slab",
        ),
        Parameter(
            "anchorage",
            Size("kN", most=1e8),
            "Safe pull of the anchors or piles",
            "1500 kN",
            name="R_a",
            default="none",
        ).with_help("Of all of them together, after their own factor of safety."),
        WATER_UNIT_WEIGHT,
    ),
    _run,
    summary="The water pressure under a slab or footing, and the check against flotation",
    example="depth: 4 m\nwater_table: 1.5 m\narea: 240 m^2\ndead_load: 9000 kN\nslab_weight: 12.5 kN/m^2",
    values={
        "u": "Uplift pressure; `u_net` is that less the weight of the slab",
        "U": "Uplift force",
        "W_buoyant": "Dead load less the uplift",
        "FS": "Factor of safety, where there is uplift; `FS_min` is the least allowed",
        "W_short": "Further weight that is needed to pass",
    },
)
