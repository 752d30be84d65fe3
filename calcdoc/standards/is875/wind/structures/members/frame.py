"""`wind/frame`: an open frame, or several in a row (clauses 7.4.3.3 and 7.4.3.4)."""

from dataclasses import replace

from calcdoc.library.catalogue import Calculation
from calcdoc.library.inputs import LENGTH, Arguments, Choice, Count, Group, Parameter, Size
from calcdoc.sheet.sheet import Sheet
from calcdoc.standards.is875.wind.editions import clause
from calcdoc.standards.is875.wind.site.base import BASE_HEIGHT
from calcdoc.standards.is875.wind.site.model import DIRECTION, SITE
from calcdoc.standards.is875.wind.site.size_class import CLASS
from calcdoc.standards.is875.wind.structures.common_steps import CLEARANCE, assume_stiff, enter_site_and_inputs
from calcdoc.standards.is875.wind.structures.members.common import ACROSS, draw_panel, panel_pressure
from calcdoc.standards.is875.wind.structures.members.shielding import FRAMES, shielding_factor
from calcdoc.standards.is875.wind.structures.members.single_frame import FRAME, MemberGroup, frame_coefficient

_FORCE = clause("7.4")
_THIRD_FRAME = "The third frame, and each one after it, takes the same as the second."
_MEMBERS = Parameter("members", Choice(("flat", "circular"), "[- ]sided$"), "Kind of member", "flat")
_DIAMETER = Parameter("diameter", ACROSS, "Diameter", "60 mm", name="D", required=False, help="Of circular members.")
_AREA = Parameter("area", Size("m^2", most=1e6), "Area facing the wind", "4 m^2", name="A", help="In one frame.")


def _run(sheet: Sheet, inputs: Arguments) -> None:
    site = enter_site_and_inputs(sheet, inputs, "width", "height", "clearance", "frames")
    if several := sheet.is_true("n > 1"):
        inputs.require("spacing", "there are several frames", because_of="frames")
        inputs.enter(sheet, "spacing")
    else:
        inputs.forbid("spacing", "there is one frame")
    about = "parts" if inputs.groups("parts") else "solidity"
    parts = _from_parts(sheet, inputs) if inputs.groups("parts") else _from_solidity(sheet, inputs)
    draw_panel(sheet, "The outline of a frame", FRAME, solid=False)
    panel_pressure(sheet, site, inputs)

    sheet.heading("The windward frame" if several else "Force on the frame")
    frame_coefficient(sheet, site, parts, about)
    label = "Force on the windward frame" if several else "Force on the frame"
    first = sheet.let("F_1 = C_f * A_e * p_d", label, _FORCE, unit="kN")
    sheet.let("w = F_1 / b", "The same, on each metre of its width", _FORCE, unit="kN/m")
    if several:
        sheet.governing(first)
        sheet.heading("The frames behind it")
        shielding_factor(sheet, parts, about)
        note = _THIRD_FRAME if sheet.is_true("n > 2") else ""
        sheet.governing(sheet.let("F_2 = eta * F_1", "Force on each sheltered frame", FRAMES, unit="kN", note=note))
        sheet.governing(sheet.let("F = F_1 + (n - 1) * F_2", "Force on all the frames", FRAMES, unit="kN"))
        sheet.assume("The frames are alike, evenly spaced, and each wholly behind the one before it.")
    else:
        sheet.governing(sheet.let("F = F_1", "Force in all", _FORCE, unit="kN"))
    sheet.assume("The wind is normal to the plane of the frame. Members outside that plane are worked separately.")
    assume_stiff(sheet)


def _members(sheet: Sheet, inputs: Arguments, of: str = "") -> str:
    """Write the kind of members. If they are circular, write their diameter and return its name."""
    if str(inputs.enter(sheet, "members", of=of)) == "flat":
        inputs.forbid("diameter", "the members are flat-sided")
        return ""
    inputs.require("diameter", "the members are circular", because_of="members")
    inputs.enter(sheet, "diameter", of=of)
    return inputs.declared["diameter"].name


def _from_solidity(sheet: Sheet, inputs: Arguments) -> list[MemberGroup]:
    for key in ("solidity", "members"):
        inputs.require(key, "no `parts` are listed", because_of="width")
    diameter = _members(sheet, inputs)
    inputs.enter(sheet, "solidity")
    sheet.let("A_e = phi * b * h", "Effective frontal area of one frame", _FORCE, unit="m^2")
    return [MemberGroup("A_e", diameter)]


def _from_parts(sheet: Sheet, inputs: Arguments) -> list[MemberGroup]:
    for key in ("solidity", "members", "diameter"):
        inputs.forbid(key, "the `parts` are listed")
    parts = []
    for index, given in enumerate(inputs.groups("parts"), 1):
        named = {key: replace(each, name=f"{each.name or key}_{index}") for key, each in given.declared.items()}
        part = replace(given, declared=named)
        parts.append(MemberGroup(f"A_{index}", _members(sheet, part, f"Part {index}")))
        part.enter(sheet, "area", of=f"Part {index}")
    formula = " + ".join(part.area for part in parts)
    area = sheet.let(f"A_e = {formula}", "Effective frontal area of one frame", _FORCE, unit="m^2")
    solidity = sheet.let("phi = A_e / (b * h)", "Solidity ratio", FRAME)
    if sheet.is_true("phi > 1"):
        message = f"The parts add up to {area}, which is more than the frame's outline: a solidity of {solidity}."
        hint = "Give the areas in one frame, as the wind sees them, and check their unit."
        raise inputs.error("parts", message, hint)
    return parts


CALCULATION = Calculation(
    "wind/frame",
    "Wind loads on the open frame",
    (
        SITE,
        Parameter("width", LENGTH, "Width", "20 m", name="b", help="Of the frame's outline, across the wind."),
        Parameter("height", LENGTH, "Height of the frame", "2 m", name="h", help="From its lower edge to its top."),
        CLEARANCE,
        BASE_HEIGHT,
        Parameter(
            "solidity",
            Size("", most=1),
            "Solidity ratio",
            "0.25",
            name="phi",
            required=False,
            help="The area of the members over that of the outline. Give it with `members`, or else list the `parts`.",
        ),
        replace(_MEMBERS, required=False, help="With `solidity`, where all are of one kind."),
        _DIAMETER,
        Parameter(
            "parts",
            Group((_MEMBERS, _AREA, _DIAMETER), repeats=True),
            "Members, by kind and diameter",
            "[{members: flat, area: 6 m^2}, {members: circular, diameter: 60 mm, area: 4 m^2}]",
            required=False,
            help="In place of `solidity`, which is then worked from their areas.",
        ),
        Parameter("frames", Count(), "Frames, one behind another", "1", name="n"),
        Parameter(
            "spacing", LENGTH, "Spacing of the frames", "2 m", name="s", required=False, help="Centre to centre."
        ),
        CLASS,
        DIRECTION,
    ),
    _run,
    summary="The force on an open frame or truss, or on several that shield one another",
    example="site: site\nwidth: 20 m\nheight: 2 m\nclearance: 6 m\n"
    "solidity: 0.25\nmembers: flat\nframes: 2\nspacing: 2 m",
    values={
        "p_d": "Design wind pressure at the top",
        "phi": "Solidity ratio",
        "C_f": "Force coefficient of one frame, on the area of its members",
        "F_1": "Force on the windward frame; `w` is that on each metre of its width",
        "phi_e": "Effective solidity ratio, for shielding",
        "eta": "Shielding factor",
        "F_2": "Force on each sheltered frame",
        "F": "Force on all the frames",
    },
)
