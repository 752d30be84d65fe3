"""The dimensions of a free roof, and the checks that it can be built."""

from dataclasses import replace

from calcdoc.library.inputs import Arguments
from calcdoc.sheet.sheet import Sheet
from calcdoc.standards.is875.wind.editions import clause
from calcdoc.standards.is875.wind.structures.common_steps import enter_given

FREE_ROOFS = clause("7.3.3.3")


def form(sheet: Sheet) -> str:
    return str(sheet["roof"])


def zone_name(sheet: Sheet, zone: str) -> str:
    """Return a zone's name as it is printed. Value paths keep `ridge` for the valley of a trough."""
    return zone.replace("ridge", "valley") if form(sheet) == "troughed" else zone


def lay_out(sheet: Sheet, inputs: Arguments) -> None:
    """Write the inputs, the rise `r`, the length `l_s` of a slope, and the two ratios that the tables depend on."""
    roof = inputs.text("roof")
    label = "Height to the high edge" if roof == "monoslope" else "Height to the eaves"
    inputs = replace(inputs, declared={**inputs.declared, "height": replace(inputs.declared["height"], label=label)})
    keys = "roof", "length", "width", "height", "slope", "blockage", "fascia", "surface", "frame_spacing", "method"
    enter_given(sheet, inputs, *keys)
    if roof != "monoslope" and sheet.is_true("alpha <= 0 deg"):
        raise inputs.error("slope", f"A {roof} roof needs a slope.", "For a flat roof, write `roof: monoslope`.")
    if "frame_spacing" in inputs and sheet.is_true("s > L"):
        raise inputs.error("frame_spacing", "The frames are further apart than the roof is long.", "Check both.")

    rise = "r = w * tan(alpha)" if roof == "monoslope" else "r = w / 2 * tan(alpha)"
    sheet.let(rise, "Rise of a slope", FREE_ROOFS, unit="m")
    if roof != "pitched" and sheet.is_true("r >= h"):
        message = f"The roof falls {sheet['r']} from a height of {sheet['h']}, so it would reach the ground."
        raise inputs.error("slope", message, "`height` is to the highest edge. Check it, `width` and `slope`.")
    if sheet.is_true("h_f >= h" if roof == "pitched" else "h_f >= h - r"):
        raise inputs.error("fascia", "The fascia would reach the ground.", "Give its own depth, as in `fascia: 0.6 m`.")
    length = "l_s = w / cos(alpha)" if roof == "monoslope" else "l_s = w / 2 / cos(alpha)"
    sheet.let(length, "Length of a slope", FREE_ROOFS, unit="m")
    sheet.let("h_w = h / w", "Height ratio", FREE_ROOFS, symbol="h/w")
    sheet.let("L_w = L / w", "Plan ratio", FREE_ROOFS, symbol="L/w")
