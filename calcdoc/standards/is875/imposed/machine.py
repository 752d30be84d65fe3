"""`imposed/machine`: impact from lifts, hoists and machinery (clauses 6.1 and 6.2)."""

from calcdoc.library.catalogue import Calculation
from calcdoc.library.data_table import extract
from calcdoc.library.inputs import Arguments, Choice, Parameter, Size
from calcdoc.record.steps import Column
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.standards.is875.imposed.edition import EDITION, clause, table
from calcdoc.standards.is875.imposed.model import WEIGHT
from calcdoc.units import parse_unit

_ROWS = {machine: row for row in table("impact").rows for machine in row["machines"].split()}
_PARTS = ("frame", "foundation")
_COLUMNS = {"description": Column("Machine")} | {
    part: Column(part.capitalize(), unit="%", group="Least allowance") for part in _PARTS
}


def _run(sheet: Sheet, inputs: Arguments) -> None:
    sheet.follow(EDITION)
    inputs.enter_all(sheet)
    row = _ROWS[inputs.text("machine")]
    shown = [extract(table("impact").rows, _COLUMNS, _PARTS, row)]
    for part, words, equation, extracts in (
        ("frame", "supporting structure", "P_frame = (1 + i_frame) * W", shown),
        ("foundation", "foundations", "P_foundation = (1 + i_foundation) * W", []),
    ):
        allowance = f"max({row[part]} %, i_calculated)" if "impact" in inputs else f"{row[part]} %"
        style = Style(f"Impact allowance for the {words}", clause("6.1"), parse_unit("%"), extract=extracts)
        sheet.work_out(f"i_{part} = {allowance}", style)
        sheet.governing(sheet.let(equation, f"Load on the {words}, with impact", clause("6.1", "6.2"), unit="kN"))
    text = "The floors on its way must also carry the machine while it is installed, or moved for repair."
    sheet.remark("Installation", clause("6.2.1"), text)
    if "impact" not in inputs:
        sheet.assume("There are too few data to calculate the impact, so the least allowance is taken (cl. 6.1).")
    if inputs.text("machine") == "lift":
        sheet.assume("The floor of the lift's machine room takes the loads that its maker gives (cl. 3.1, Note 9).")
    sheet.assume("Resonance with the machine is checked separately (cl. 1.2).")


CALCULATION = Calculation(
    "imposed/machine",
    "Load of the machine, with impact",
    (
        Parameter("machine", Choice(tuple(_ROWS)), "Kind of machine", "lift").with_help(
            "`light` is machinery driven by a shaft or a motor. `reciprocating` includes power units."
        ),
        Parameter("weight", WEIGHT, "Static load", "4 tf", name="W").with_help(
            "The machine with all that it carries, or its share on one support. Write tonnes as `tf`."
        ),
        Parameter(
            "impact",
            Size("%", most=1000),
            "Calculated impact",
            "60 %",
            name="i_calculated",
            default="the standard's least allowance",
        ).with_help("As an addition to the static load. It is taken where it is more than that allowance."),
    ),
    _run,
    summary="The load of a lift, hoist or machine with its impact, on the structure and on the foundations",
    example="machine: lift\nweight: 45 kN",
    values={
        "i_frame": "Impact allowance for the supporting structure; `i_foundation` is that for the foundations",
        "P_frame": "Load on the supporting structure, with impact",
        "P_foundation": "Load on the foundations, footings and piers, with impact",
    },
)
