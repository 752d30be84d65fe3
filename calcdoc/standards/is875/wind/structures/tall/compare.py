"""`wind/compare`: the loads of several calculations of one structure, side by side."""

from dataclasses import replace

from calcdoc.library.catalogue import Calculation
from calcdoc.library.inputs import Arguments, Parameter, Reference, Series
from calcdoc.record.steps import Column
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.sheet.tabulation import Content
from calcdoc.standards.is875.wind.site.base import base_height
from calcdoc.standards.is875.wind.structures.tall.figures import against_height
from calcdoc.standards.is875.wind.structures.tall.levels import FORCE, SHEAR_AND_MOMENT, Structure
from calcdoc.units import denoise

_MOST = 4
_LOADS = ("F", "V", "M")


def _run(sheet: Sheet, inputs: Arguments) -> None:
    scopes = inputs.calculations("of")
    if not 2 <= len(set(scopes)) == len(scopes) <= _MOST:
        raise inputs.error("of", f"A comparison takes from 2 to {_MOST} different calculations.", "List their ids.")
    structures = {scope.path: scope.model for scope in scopes if isinstance(scope.model, Structure)}
    structures = _in_one_wind(sheet, structures)
    sheet.follow(next(iter(structures.values())).sheet.edition)
    titles = {}
    for name, each in structures.items():
        title = f"{name}: {each.method}, {each.sheet.edition.year}"
        titles[name] = f"{title}, {each.wind}" if each.wind else title
    if len({denoise(each.sheet.si("h")) for each in structures.values()}) > 1:
        sheet.warn("The structures that are compared differ in height.")
    if len({denoise(base_height(each.sheet)) for each in structures.values()}) > 1:
        sheet.warn("The structures that are compared have their bases at different heights above the ground.")
    _at_base(sheet, structures, titles)
    named = {titles[name]: each for name, each in structures.items()}
    _at_levels(sheet, named)
    sheet.step(Style("The same, against height", FORCE), [against_height(named, name, small=False) for name in _LOADS])


def _at_levels(sheet: Sheet, structures: dict[str, Structure]) -> None:
    by_height = [{denoise(level.si("z")): level for level in each.levels} for each in structures.values()]
    rows = []
    for z in sorted(set().union(*by_height), reverse=True):
        height = next(levels[z]["z"] for levels in by_height if z in levels)
        rows.append([height, *(levels[z][name] if z in levels else "" for levels in by_height for name in _LOADS)])
    columns = [Column(symbol="z"), *(Column(symbol=name, group=title) for title in structures for name in _LOADS)]
    sheet.table(Style("Force, shear and moment at every level", FORCE, note=SHEAR_AND_MOMENT), columns, rows)


def _in_one_wind(sheet: Sheet, structures: dict[str, Structure]) -> dict[str, Structure]:
    """Return the structures, with a tower's static calculation, which has every wind, in the wind of the others."""
    winds = {each.wind for each in structures.values() if each.wind and not each.other_winds}
    if len(winds) > 1:
        sheet.warn("The loads that are compared are not all for the same wind: some are on a face, some on a corner.")
    wind = winds.pop() if len(winds) == 1 else ""
    return {name: each.other_winds.get(wind, each) for name, each in structures.items()}


def _at_base(sheet: Sheet, structures: dict[str, Structure], titles: dict[str, str]) -> None:
    first = next(iter(structures.values())).sheet
    rows: list[list[Content]] = []
    for name, structure in structures.items():
        row = sheet.row("ratios", name, worked=len(rows) == 1)
        cells: list[Content] = [titles[name]]
        for effect, word, equation in (("V", "shear", "V = own / first"), ("M", "moment", "M = own / first")):
            own = structure.sheet[f"{effect}_base"]
            row.borrow(own=own, first=replace(first[f"{effect}_base"], symbol=f"{effect}_first"))
            ratio = row.let(equation, f"Base {word} of {name}, over the first's", FORCE, symbol=f"r_{effect}")
            cells += [own, ratio]
            if rows:
                sheet.governing(ratio)
        rows.append(cells)
    ratios = Column("Ratio")
    columns = [Column("Calculation"), Column(symbol="V_base"), ratios, Column(symbol="M_base"), ratios]
    sheet.table(Style("At the base, each over the first", FORCE), columns, rows)


CALCULATION = Calculation(
    "wind/compare",
    "Comparison of wind loads",
    (
        Parameter(
            "of",
            Series(Reference("wind/storeys", ["wind/gust", "wind/lattice-tower", "wind/stack"])),
            "Calculations",
            "[storeys, gust]",
        ).with_help("From two to four. Ratios are to the first."),
    ),
    _run,
    summary="Static against gust loads, or one edition against the other, in a table and plots",
    example="of: [storeys, gust]",
    values={"ratios['gust'].V": "A calculation's base shear over the first's; `M` is that of the moments"},
)
