"""Where local strips lie in plan, and the strips that several forms take from Table 6."""

from collections.abc import Sequence

from calcdoc.library.drafting import corners
from calcdoc.library.extremes import exceeds
from calcdoc.record.figures import Point
from calcdoc.sheet.sheet import Sheet
from calcdoc.standards.is875.wind.coefficients.pitched_roof import local_roof_coefficients
from calcdoc.standards.is875.wind.editions import clause
from calcdoc.standards.is875.wind.structures.building.model import Strip


def strip_width(sheet: Sheet, formula: str, table: str) -> float:
    return sheet.let(f"y = min({formula})", "Width of the roof's local strips", clause(table), unit="m").quantity.si


def at_gables(length: float, y: float, low: float, high: float) -> list[Sequence[Point]]:
    return [corners(0, low, y, high), corners(length - y, low, length, high)]


def near_gables(length: float, start: float, end: float, low: float, high: float) -> list[Sequence[Point]]:
    """From `start` to `end` in from each gable, stopping at mid-length."""
    if not exceeds(min(end, length / 2), start):
        return []
    if not exceeds(length / 2, end):
        return [corners(start, low, length - start, high)]
    return [corners(start, low, end, high), corners(length - end, low, length - start, high)]


def pitched_strips(
    sheet: Sheet, width: str, height: str = "h", *, eaves: Sequence[tuple[float, int]], split: bool = True
) -> list[Strip]:
    """`eaves` are where each one lies and which way its strip runs from it. `split` tells zone E from zone F."""
    y, length, span = strip_width(sheet, f"{height}, 0.15 * {width}", "Table 6"), sheet.si("l"), sheet.si("w")
    reach = sheet.si("l_EG") if split else length
    names = {"gable strip": "gable"} | ({"eaves strip": "eaves_E"} if eaves else {})
    names |= {"inner eaves strip": "eaves_F"} if eaves and exceeds(length / 2, reach) else {}
    names |= {"ridge strip": "ridge"} if sheet.is_true("alpha > 0") else {}
    local_roof_coefficients(sheet, sheet["alpha"], names)

    def along_eaves(start: float, end: float) -> list[Sequence[Point]]:
        return [patch for at, way in eaves for patch in near_gables(length, start, end, at, at + way * y)]

    def suction(name: str) -> float:
        return -sheet.row("strips", name).si("C_pe") if name in names else 0

    # The ridge strip runs to the gables, and shows there if it is the more severe.
    inset = 0 if exceeds(suction("ridge strip"), suction("gable strip")) else y
    ridge = near_gables(length, inset, length, span / 2 - y, span / 2 + y)
    strips = [
        Strip("gable strip", "y from each gable", at_gables(length, y, 0, span), ("gable", "eaves")),
        Strip("eaves strip", "y from each eaves", along_eaves(y, reach), ("eaves",)),
        Strip("inner eaves strip", "The same, beyond zone E", along_eaves(reach, length), ("eaves",)),
        Strip("ridge strip", "y each side of the ridge", ridge, ("gable",) * (not inset)),
    ]
    return [strip for strip in strips if strip.name in names]
