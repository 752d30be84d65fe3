"""From a shape coefficient to a load, on an ordinary, a sheltered or an exposed site (clauses 4.1, 5.1 and 5.3)."""

from dataclasses import dataclass

from calcdoc.library.inputs import Arguments, Choice, Parameter, Words, optional
from calcdoc.record.steps import Citation
from calcdoc.sheet.sheet import Sheet
from calcdoc.standards.is875.snow.editions import SnowEdition, clause

_CONDITIONS = (
    "(a) The wind reaches the roof from every side, and nothing higher stands, or is likely to, within ten times its "
    "height above the roof. (b) No parapet or other projection holds the snow. (c) The site is not in a valley with "
    "calm winters, or where one storm may bring the greatest load: there, local experience governs."
)

EXPOSURE_INPUTS = (
    Parameter(
        "exposure",
        Choice(("ordinary", "sheltered", "exposed")),
        "Exposure to the wind",
        "sheltered",
        default="ordinary",
    ).with_help(
        "`sheltered` on all sides, as by tall trees, raises each coefficient to at least 1.0. "
        f"`exposed` lowers them by 15 % (25 % in 1987), if you show all of these. {_CONDITIONS}"
    ),
    optional(
        "exposure_evidence",
        Words(),
        "What shows that the roof is exposed",
        "Open plateau; see the site survey",
        symbol="evidence",
    ).with_help("Needed for `exposure: exposed`. It is printed for the checker."),
)


@dataclass(frozen=True)
class RoofExposure:
    """The exposure of a roof to the wind, which modifies each of its shape coefficients."""

    kind: str  # ordinary, sheltered or exposed

    def coefficient(
        self, sheet: Sheet, equation: str, label: str, citation: Citation, *, note: str = "", reading: str = ""
    ) -> None:
        """Work a shape coefficient by its clause, and then modify it for shelter (5.1) or exposure (5.3)."""
        name, _, formula = equation.partition(" = ")
        note = f"{note} {reading}".strip()
        if self.kind == "ordinary":
            sheet.let(equation, label, citation, note=note, unconfirmed=reading)
            return
        basic = f"{name}_basic"
        sheet.let(f"{basic} = {formula}", label, citation, symbol=f"{name},basic", note=note, unconfirmed=reading)
        if self.kind == "exposed":
            sheet.let(f"{name} = k_e * {basic}", f"{label}, reduced", clause("5.3"))
        else:
            sheet.let(f"{name} = max({basic}, mu_calm)", f"{label}, with shelter", clause("5.1"))


def roof_load(sheet: Sheet, equation: str, label: str) -> None:
    """Work a load on plan from its shape coefficient (clause 4.1)."""
    sheet.let(equation, label, clause("4.1"), unit="kN/m^2")


def exposure_of(sheet: Sheet, inputs: Arguments, edition: SnowEdition, drifts: list[str]) -> RoofExposure:
    """Enter the exposure and its factor. `drifts` are the keys of the given inputs that cause a drift."""
    exposure = inputs.text("exposure") or "ordinary"
    inputs.enter_given(sheet, "exposure")
    if exposure == "exposed":
        _exposed(sheet, inputs, edition, drifts)
        return RoofExposure(exposure)
    inputs.forbid("exposure_evidence", "the roof is not `exposed`", "Remove it, or add `exposure: exposed`.")
    if exposure == "sheltered":
        reading = (
            "The clause gives 1.0 for an even cover in still air, and warns that shelter may also gather drifts. "
            "So 1.0 is taken as the least value of each shape coefficient, at any slope."
        )
        label = "Shape coefficient in still air"
        sheet.let("mu_calm = 1.0", label, clause("5.1"), note=reading, unconfirmed=reading)
    else:
        text = "The site is not sheltered on all sides (cl. 5.1), and no reduction for exposure is taken (cl. 5.3)."
        sheet.assume(sheet.renumber(text))
    return RoofExposure(exposure)


def _exposed(sheet: Sheet, inputs: Arguments, edition: SnowEdition, drifts: list[str]) -> None:
    if drifts:
        problem = f"The reduction of cl. 5.3 is for a roof with nothing to hold its snow. This one has `{drifts[0]}`."
        raise inputs.error("exposure", sheet.renumber(problem), "Remove `exposure`, and any `exposure_evidence`.")
    if "exposure_evidence" not in inputs:
        problem = sheet.renumber("`exposure_evidence` is needed, since cl. 5.3 has the designer show its conditions.")
        raise inputs.error("exposure", problem, f"Add it, and say in a few words what shows these. {_CONDITIONS}")
    sheet.remark("Conditions for the reduction, which the engineer states are met", clause("5.3"), _CONDITIONS)
    inputs.enter(sheet, "exposure_evidence", clause("5.3"))
    cut = edition.exposure_reduction
    sheet.let(edition.exposure_factor, "Factor for an exposed roof", clause("5.3"), note=f"A reduction of {cut}.")
    text = f"The roof meets the conditions of cl. 5.3 for exposure to the wind, so its loads are reduced by {cut}."
    sheet.assume(sheet.renumber(text))
