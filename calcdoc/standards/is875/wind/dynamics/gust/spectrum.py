"""The across-wind force spectrum coefficient, from the digitised Figs 10 and 11 of 2015."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import product
from math import sqrt
from typing import NamedTuple

from calcdoc.errors import OutOfRangeError
from calcdoc.library.data_table import DataTable, extract, rows_around
from calcdoc.library.inputs import Arguments
from calcdoc.record.figures import Axis, Curve, Mark, Plot
from calcdoc.record.steps import Column, Doubt
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.standards.is875.wind.editions import clause, table


class _SpectrumCurve(NamedTuple):
    chart: str
    plan: float  # the breadth over the depth that it is drawn for
    heights: tuple[float, float]  # the least and the greatest height over breadth
    subscript: str = ""  # tells it from a curve that may be read with it


CURVES = {
    "3:1:1": _SpectrumCurve("figure_10_square_spectrum", 1, (3, 3), ",3"),
    "6:1:1": _SpectrumCurve("figure_10_square_spectrum", 1, (6, 9), ",6"),
    "6:2:1": _SpectrumCurve("figure_11_oblong_spectrum", 2, (3, 3)),
    "6:1:2": _SpectrumCurve("figure_11_oblong_spectrum", 0.5, (6, 6)),
}
_INTENSITIES = {"0.12": "12", "0.20": "20"}  # each with its subscript
_NEAR = 1.1  # not of the standard: how far a building's proportions may be from a curve's
_READING_ERROR = 1.025  # of the root of a coefficient that is read to 5 %
_LABEL = "Across-wind force spectrum coefficient"


def _curves_for(sheet: Sheet) -> list[str]:
    plan, height = sheet.si("b") / sheet.si("d"), sheet.si("h") / sheet.si("b")
    alike = {name: curve.heights for name, curve in CURVES.items() if 1 / _NEAR <= plan / curve.plan <= _NEAR}
    near = [name for name, (low, high) in alike.items() if low / _NEAR <= height <= high * _NEAR]
    return near or (list(alike) if len(alike) == 2 and 3 < height < 6 else [])


def spectrum_coefficient(sheet: Sheet, inputs: Arguments) -> None:
    """Write `C_fs`, at the sheet's reduced velocity `V_r` and intensity `I`."""
    curves = [str(inputs.enter(sheet, "spectrum", clause("10.3")))] if "spectrum" in inputs else _curves_for(sheet)
    if not curves:
        shape = ":".join(f"{sheet.si(name) / min(sheet.si('b'), sheet.si('d')):.3g}" for name in ("h", "b", "d"))
        message = f"Figs 10 and 11 (cl. 10.3) cover h:b:d of 3:1:1 to 9:1:1, 6:2:1 and 6:1:2; this building is {shape}."
        hint = "Choose the curve that stands for it, as `spectrum: 6:2:1`, or override `across.C_fs`."
        sheet.uncovered("C_fs", Style(_LABEL, clause("10.3")), OutOfRangeError(message, hint, about="across_frequency"))
        return
    chart = table(sheet, CURVES[curves[0]].chart)
    citation = clause("10.3", chart.name)
    style = Style(_LABEL, citation, doubt=Doubt("chart", f"Digitised from {chart.name}."))
    try:
        speeds = [row["V_r"] for row in chart.rows]
        around = rows_around(sheet["V_r"], speeds, "", "reduced velocity", f"{chart.name} (cl. 10.3)")
    except OutOfRangeError as error:
        error.about = "across_frequency"
        sheet.uncovered("C_fs", style, error)
        return
    readings = [_read(sheet, chart, around, curve, style) for curve in curves]
    note = "The chart's curves are for intensities of 0.12 and 0.20. "
    if sheet.is_true("0.12 <= I <= 0.20"):
        terms = [f"{low} * ({high} / {low})^((I - 0.12) / (0.20 - 0.12))" for low, high in readings]
        note += "Between them, the logarithm is interpolated."
    else:
        terms = [name for each in readings for name in each]
        note += "Outside them, the greater is taken."
        sheet.warn(
            f"The turbulence intensity at two thirds of the height, {sheet['I']}, is outside the curves of "
            f"{chart.name}, 0.12 to 0.20."
        )
    if len(curves) > 1:
        note += " Between two shapes, the greater is taken."
    equation = f"C_fs = max({', '.join(terms)})" if len(terms) > 1 else f"C_fs = {terms[0]}"
    point = sheet.si("V_r"), sheet.scratch().let(equation, "", citation).quantity.si
    sheet.step(Style("The chart, redrawn", citation), [_redrawn(chart, curves, point)])
    sheet.let(
        equation, _LABEL, citation, note=note, unconfirmed="The standard does not say how to read between curves."
    )
    _warn_of_slower_wind(sheet, chart, curves)


def _warn_of_slower_wind(sheet: Sheet, chart: DataTable, curves: Sequence[str]) -> None:
    """Warn if a slower wind governs. The response goes as the speed squared times the root of `C_fs`."""
    share, own = (sheet.si("I") - 0.12) / (0.20 - 0.12), sheet.si("V_r")
    responses = []
    for row, curve in product(chart.rows, curves):
        speed, low, high = float(row["V_r"]), float(row[f"{curve} 0.12"]), float(row[f"{curve} 0.20"])
        if speed < own:
            coefficient = low * (high / low) ** share if 0 <= share <= 1 else max(low, high)
            responses.append((speed**2 * sqrt(coefficient), speed))
    greatest, speed = max(responses, default=(0, 0))
    design = own**2 * sqrt(max(sheet.si("C_fs"), 0))
    if greatest > _READING_ERROR * design > 0:
        sheet.warn(
            f"A slower wind, at a reduced velocity of {speed:g}, gives {greatest / design:.2f} times these loads and "
            f"this acceleration across the wind: the design wind is past the peak of {chart.name}."
        )


def _read(sheet: Sheet, chart: DataTable, around: Sequence[int], curve: str, style: Style) -> list[str]:
    """Write a curve's coefficient at each intensity, and return their names. Only the first shows the rows."""
    rows = [chart.rows[index] for index in around]
    names: list[str] = []
    start, end = rows[0]["V_r"], rows[-1]["V_r"]
    columns = {"V_r": Column(symbol="V_r")}
    columns |= {f"{curve} {each}": Column(f"I = {each}", group=curve) for each in _INTENSITIES}
    note = "Digitised, to about 5 %, or 20 % where the curve is steep."
    first = replace(style, extract=[extract(rows, columns, columns)], note=note)
    for intensity, subscript in _INTENSITIES.items():
        low, high = rows[0][f"{curve} {intensity}"], rows[-1][f"{curve} {intensity}"]
        formula = f"{low} * ({high} / {low})^((V_r - {start}) / ({end} - {start}))" if low != high else low
        name, symbol = f"C_{curve.replace(':', '')}_{subscript}", f"C_fs,{subscript}{CURVES[curve].subscript}"
        label = f"Curve for h:b:d = {curve}, at an intensity of {intensity}"
        sheet.work_out(f"{name} = {formula}", replace(style if names else first, label=label, symbol=symbol))
        names.append(name)
    return names


def _redrawn(chart: DataTable, curves: Sequence[str], point: tuple[float, float]) -> Plot:
    lines = tuple(
        Curve(f"{curve}, I = {each}", tuple((float(row["V_r"]), float(row[f"{curve} {each}"])) for row in chart.rows))
        for curve in curves
        for each in _INTENSITIES
    )
    return Plot(Axis(symbol="V_r"), Axis(symbol="C_fs", log=True), lines, (Mark(point, "This building"),))
