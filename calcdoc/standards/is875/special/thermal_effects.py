"""What a change of temperature does to an elastic member (clauses 2.1 and 2.1.3). The standard gives no formula."""

from calcdoc.library.inputs import LENGTH, Arguments, Group, Parameter, Size, optional
from calcdoc.sheet.sheet import Sheet
from calcdoc.standards.is875.special.edition import clause

_MEAN, _GRADIENT = clause("2.1", "2.1.3.2"), clause("2.1.3.1", "2.1.3.2")
_DIFFERENCE = Size("°C", most=150, inclusive=True)
_FACES = (
    Parameter("depth", Size("m", most=20, least=0.001, inclusive=True), "Depth between the faces", "150 mm", name="d"),
    Parameter("hot", _DIFFERENCE, "Difference between the faces, hot season", "20 °C", name="T_hot", symbol="ΔT_1"),
    Parameter("cold", _DIFFERENCE, "Difference between the faces, cold season", "8 °C", name="T_cold", symbol="ΔT_2"),
    Parameter("inertia", Size("m^4", most=1000), "Second moment of area", "2.8e8 mm^4", name="I", default="no moment"),
)
MEMBER = (
    optional(
        "alpha",
        Size("1/°C", most=0.0003, least=0.000001, inclusive=True),
        "Coefficient of thermal expansion",
        "12e-6 /°C",
    ).with_help("From the design code of the material: the standard gives none. Needed with any input below."),
    Parameter("length", LENGTH, "Length", "30 m", name="L", default="no movement is worked").with_help(
        "Between the joints, or from a fixed point to the free end."
    ),
    Parameter(
        "modulus",
        Size("MPa", most=1e6, least=500, inclusive=True),  # so that 200 MPa for 200 GPa is caught
        "Modulus of elasticity",
        "200 GPa",
        name="E",
        default="no stress is worked",
    ),
    Parameter(
        "area", Size("m^2", most=1000), "Area of the section", "5600 mm^2", name="A", default="no force is worked"
    ),
    Parameter(
        "restraint", Size("", most=1), "Share of the movement that is prevented", "0.5", name="R", default="all of it"
    ).with_help("Along the member. It does not lessen the bending from a gradient."),
    Parameter(
        "gradient",
        Group(_FACES),
        "Gradient through the section",
        "{depth: 150 mm, hot: 20 °C, cold: 8 °C}",
        default="none",
    ).with_help("For a member of one leaf, with a section that is symmetrical about its mid-depth."),
)


def member_effects(sheet: Sheet, inputs: Arguments) -> None:
    """Work the movement, stress and bending for which the inputs are given (clause 2.1.3)."""
    given = [each.key for each in MEMBER if each.key in inputs]
    if not given:
        sheet.assume("The effects of these changes, and of a gradient through the section, are worked elsewhere.")
        return
    inputs.require("alpha", "the standard gives no coefficient of expansion", because_of=given[0])
    for key in ("area", "restraint"):
        if key in inputs:
            inputs.require("modulus", f"`{key}` is for a stress or a force", because_of=key)
    sheet.heading("Change of the mean temperature")
    inputs.enter_given(sheet, "alpha", "length", "modulus", "area", "restraint")
    note = "The standard leaves the effects to analysis. These are those of a uniform elastic member."
    sheet.let("epsilon_1 = alpha * rise", "Free strain, hot season", _MEAN, note=note)
    sheet.let("epsilon_2 = alpha * fall", "Free strain, cold season", _MEAN)
    if "length" in inputs:
        _movement(sheet)
    if "modulus" in inputs:
        _restrained(sheet, inputs)
    if "gradient" not in inputs:
        sheet.assume("There is no gradient of temperature through the section (cl. 2.1.3).")
    for faces in inputs.groups("gradient"):
        sheet.heading("Gradient through the section")
        _gradient(sheet, inputs, faces)


def _movement(sheet: Sheet) -> None:
    for equation, label, symbol in (
        ("expansion = epsilon_1 * L", "Free expansion", "delta_1"),
        ("contraction = epsilon_2 * L", "Free contraction", "delta_2"),
        ("movement = alpha * range * L", "Free movement over the whole range", "delta"),
    ):
        sheet.governing(sheet.let(equation, label, _MEAN, unit="mm", symbol=symbol))


def _restrained(sheet: Sheet, inputs: Arguments) -> None:
    if "restraint" in inputs:
        how, compression, tension = "partly", "sigma_c = R * E * epsilon_1", "sigma_t = R * E * epsilon_2"
    else:
        how, compression, tension = "fully", "sigma_c = E * epsilon_1", "sigma_t = E * epsilon_2"
    for sense, stress, force in (
        ("Compressive", compression, "N_c = sigma_c * A"),
        ("Tensile", tension, "N_t = sigma_t * A"),
    ):
        sheet.governing(sheet.let(stress, f"{sense} stress, {how} restrained", _MEAN, unit="MPa"))
        if "area" in inputs:
            sheet.governing(sheet.let(force, f"{sense} force, {how} restrained", _MEAN, unit="kN"))
    sheet.assume("The restrained member stays elastic: it does not buckle, crack or creep.")


def _gradient(sheet: Sheet, inputs: Arguments, faces: Arguments) -> None:
    if "inertia" in faces:
        inputs.require("modulus", "`inertia` is for a moment", because_of="gradient")
    faces.enter_all(sheet)
    linear = "The temperature varies in a straight line from face to face."
    for number, season, gradient, note in ((1, "hot", "v = T_hot / d", linear), (2, "cold", "v = T_cold / d", "")):
        own, when = sheet.group(season), f"{season} season"
        own.let(gradient, f"Gradient, {when}", _GRADIENT, unit="°C/m", symbol=f"v_{number}", note=note)
        own.let("kappa = alpha * v", f"Free curvature, {when}", _GRADIENT, unit="1/m", symbol=f"kappa_{number}")
        for needed, equation, label, unit, symbol in (
            ("length" in inputs, "bow = kappa * L^2 / 8", "Free bow at mid-length", "mm", "a"),
            ("modulus" in inputs, "sigma = E * kappa * d / 2", "Bending stress if held straight", "MPa", "sigma_b"),
            ("inertia" in faces, "M = E * I * kappa", "Moment if held straight", "kN*m", "M"),
        ):
            if needed:
                indexed = f"{symbol}_{number}"
                own.governing(own.let(equation, f"{label}, {when}", _GRADIENT, unit=unit, symbol=indexed))
    words = "A free member becomes convex on its warmer face. One held straight has its cooler face in tension. "
    words += "The stress adds to that of the change of mean temperature."
    sheet.remark("Sense of the bending", _GRADIENT, words)
