"""The roof's dimensions, and what cannot be built."""

from dataclasses import replace

from calcdoc.library.inputs import Arguments
from calcdoc.sheet.sheet import Sheet
from calcdoc.standards.is875.wind.editions import clause

FREE_ROOFS = clause("7.3.3.3")


def form(sheet: Sheet) -> str:
    return str(sheet["roof"])


def lay_out(sheet: Sheet, inputs: Arguments) -> None:
    """The inputs, the rise `r`, the length `l_s` of a slope, and the two ratios that the tables depend on."""
    roof = inputs.text("roof")
    height = replace(
        inputs.declared["height"], label=f"Height to the {'high edge' if roof == 'monoslope' else 'eaves'}"
    )
    inputs = replace(inputs, declared={**inputs.declared, "height": height})
    for key in (
        "roof",
        "length",
        "width",
        "height",
        "slope",
        "blockage",
        "fascia",
        "surface",
        "frame_spacing",
        "method",
    ):
        if key in inputs:
            inputs.enter(sheet, key)
    if roof != "monoslope" and sheet.is_true("alpha <= 0 deg"):
        raise inputs.error("slope", f"A {roof} roof needs a slope.", "For a flat roof, write `roof: monoslope`.")
    if "frame_spacing" in inputs and sheet.is_true("s > L"):
        raise inputs.error("frame_spacing", "The frames are further apart than the roof is long.", "Check both.")

    run = "w" if roof == "monoslope" else "w / 2"
    rise = sheet.let(f"r = {run} * tan(alpha)", "Rise of a slope", FREE_ROOFS, unit="m")
    if roof != "pitched" and sheet.is_true("r >= h"):
        raise inputs.error(
            "slope",
            f"The roof falls {rise} from a height of {sheet['h']}, so it would reach the ground.",
            "`height` is to the highest edge. Check it, `width` and `slope`.",
        )
    if sheet.is_true("h_f >= h" if roof == "pitched" else "h_f >= h - r"):
        raise inputs.error("fascia", "The fascia would reach the ground.", "Give its own depth, as in `fascia: 0.6 m`.")
    sheet.let(
        f"l_s = {'w' if roof == 'monoslope' else 'w / 2'} / cos(alpha)", "Length of a slope", FREE_ROOFS, unit="m"
    )
    sheet.let("h_w = h / w", "Height ratio", FREE_ROOFS, symbol="h/w")
    sheet.let("L_w = L / w", "Plan ratio", FREE_ROOFS, symbol="L/w")
