"""Inputs and steps that several structures share."""

from collections.abc import Iterable, Mapping

from calcdoc.formula.tree import NamedValue
from calcdoc.library.inputs import Arguments, Parameter, Size
from calcdoc.record.steps import Citation, Column
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.standards.is875.wind.coefficients.uniform_section import flow_speed
from calcdoc.standards.is875.wind.site.base import enter_base
from calcdoc.standards.is875.wind.site.model import Site, stand_on_site

CLEARANCE = Parameter(
    "clearance",
    Size("m", most=5000, inclusive=True),
    "Clearance below it",
    "0 m",
    name="c",
    help="From the ground, or the roof at `base_height`, to the lower edge; 0 m if it stands on that.",
)
_REYNOLDS = {"V_z": "Re = D * V_z / (1.46e-5 m^2/s)", "V_bar": "Re = D * V_bar / (1.46e-5 m^2/s)"}


def enter_given(sheet: Sheet, inputs: Arguments, *keys: str) -> None:
    for key in keys:
        if key in inputs:
            inputs.enter(sheet, key)


def enter_site_and_inputs(sheet: Sheet, inputs: Arguments, *keys: str) -> Site:
    site = stand_on_site(sheet, inputs)
    enter_base(sheet, inputs)
    enter_given(sheet, inputs, *keys)
    return site


def tabulate_rows(
    sheet: Sheet, style: Style, heading: str, rows: Mapping[str, Sheet], names: Iterable[str], **groups: str
) -> None:
    """Print rows by title, with a column for each of the `names` that the first row has.

    `groups` gives the heading that a column shares with its neighbours.
    """
    first = next(iter(rows.values()))
    names = [name for name in names if name in first.scope.names]
    columns = [Column(symbol=first[name].symbol, group=groups.get(name, "")) for name in names]
    cells = [[title, *(row[name] if name in row.scope.names else "" for name in names)] for title, row in rows.items()]
    sheet.table(style, [Column(heading), *columns], cells)


def reynolds_number(sheet: Sheet, site: Site, citation: Citation, note: str = "") -> NamedValue:
    return sheet.let(_REYNOLDS[flow_speed(sheet, site)], "Reynolds number", citation, note=note)


def assume_stiff(sheet: Sheet) -> None:
    text = "The first natural frequency is 1 Hz or more, so dynamic effects need not be examined (clause 9.1)."
    sheet.assume(sheet.renumber(text))
