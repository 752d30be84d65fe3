"""The shape of a cylinder, from its inputs."""

from dataclasses import dataclass

from calcdoc.library.inputs import Arguments
from calcdoc.sheet.sheet import Sheet
from calcdoc.standards.is875.wind.editions import clause


@dataclass(frozen=True)
class Body:
    """Its sheet has `D`, `c` and `h`, the height or length of the shell; if it has a rise, `r`; if vertical, `H`."""

    sheet: Sheet
    is_vertical: bool
    roof: str  # flat, conical or domed; none on an open or a horizontal cylinder
    is_open: bool
    is_raised: bool
    has_free_ends: bool

    @property
    def has_rise(self) -> bool:
        return self.roof in ("conical", "domed")

    @property
    def extent(self) -> str:
        """The name of its whole size along its axis."""
        return "H" if self.is_vertical else "h"

    @property
    def size_input(self) -> str:
        return "height" if self.is_vertical else "length"


def lay_out(sheet: Sheet, inputs: Arguments) -> Body:
    is_vertical = inputs.text("axis") != "horizontal"
    _hold_to_form(inputs, is_vertical)
    for key in ("axis", "diameter", "height", "length", "clearance", "roof", "rise", "slope", "ends", "free_ends"):
        if key in inputs:
            inputs.enter(sheet, key)
    inputs.enter(sheet, "surface")
    if "openings" in inputs:
        inputs.enter(sheet, "openings")
    is_raised = sheet.is_true("c > 0 m")
    if is_raised or not is_vertical:
        inputs.require("free_ends", "the cylinder does not stand on the ground on one end", because_of="clearance")
    else:
        inputs.forbid("free_ends", "one end is on the ground")
    if "slope" in inputs:
        if sheet.is_true("alpha == 0 deg"):
            raise inputs.error("slope", "A conical roof has a slope.", "For a level one, write `roof: flat`.")
        sheet.let("r = D / 2 * tan(alpha)", "Rise of the roof", clause("Table 20"), unit="m")
    roof = inputs.text("roof")
    if roof == "domed" and sheet.is_true("r > D / 2"):
        raise inputs.error("rise", "The dome rises more than a hemisphere would.", "Give at most half the diameter.")
    is_open = "open" in (roof, inputs.text("ends"))
    body = Body(sheet, is_vertical, "" if is_open else roof, is_open, is_raised, inputs.text("free_ends") == "yes")
    if is_vertical:
        sheet.let("H = h + r" if body.has_rise else "H = h", "Height of the whole body", clause("Table 20"), unit="m")
    return body


def _hold_to_form(inputs: Arguments, is_vertical: bool) -> None:
    """Ask for the inputs that this form needs, and refuse the rest."""
    reason = f"the axis is {'vertical' if is_vertical else 'horizontal'}"
    needed, foreign = (("height", "roof"), ("length", "ends"))[:: 1 if is_vertical else -1]
    for key, own in zip(foreign, needed, strict=True):
        inputs.forbid(key, reason, f"Give `{own}` instead, or change `axis`.")
    for key in needed:
        inputs.require(key, reason, because_of="axis" if "axis" in inputs else "diameter")
    roof = inputs.text("roof")
    if roof != "conical":
        inputs.forbid("slope", "there is no conical roof")
    if roof not in ("conical", "domed"):
        inputs.forbid("rise", "there is no conical or domed roof")
    elif "slope" in inputs:
        inputs.forbid("rise", "`slope` is given, and one of them is enough")
    else:
        inputs.require("rise", f"the roof is {roof}", because_of="roof")
    if inputs.text(needed[1]) == "open":
        inputs.forbid("openings", "an open-ended cylinder has an internal pressure of its own")
    else:
        inputs.require("openings", "the cylinder is closed", because_of=needed[1])


def frontal_area(body: Body) -> None:
    sheet, citation, formula = body.sheet, clause("7.4"), "D * h"
    if body.roof == "conical":
        formula += " + D * r / 2"
    elif body.roof == "domed":
        sheet.let("R = D^2 / (8 * r) + r / 2", "Radius of the dome", citation, unit="m")
        formula += " + R^2 * acos(1 - r / R) - (R - r) * D / 2"
    note = "The outline of the shell and the roof together." * body.has_rise
    sheet.let(f"A_e = {formula}", "Effective frontal area", citation, unit="m^2", note=note)
