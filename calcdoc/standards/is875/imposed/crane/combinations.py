"""Which crane loads act together (clause 6.4)."""

from dataclasses import replace

from calcdoc.formula.names import qualified
from calcdoc.library.inputs import Arguments
from calcdoc.record.steps import Column
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.sheet.tabulation import Content
from calcdoc.standards.is875.imposed.edition import clause


def two_bays(sheet: Sheet, inputs: Arguments) -> None:
    """Add the surge of a crane in another bay of the frame (clause 6.4.2(b))."""
    other, citation = inputs.calculation("other_bay"), clause("6.4.2(b)")
    if "B" not in other.names or other.known("B").quantity.compare(sheet["B"].quantity):
        message = f"`{other.path}` is on the same frames, so it needs `frame_spacing: {sheet['B']}` too."
        raise inputs.error("other_bay", message, "Give both cranes the same `frame_spacing`.")
    surge = other.known("H")
    sheet.borrow(H_other=replace(surge, symbol=qualified(surge.symbol, other.path.rpartition(".")[2])))
    label, note = "Surge on the frame, from one crane in each of two bays", "Each acts at a bracket of its own bay."
    sheet.governing(sheet.let("H_frame = H + H_other", label, citation, unit="kN", note=note))
    sheet.assume("No other two bays of the frame give a worse surge (cl. 6.4.2).")


def list_combinations(sheet: Sheet, inputs: Arguments) -> None:
    """Tabulate what acts together (clause 6.4): at a frame if its reactions were worked, or else at a wheel."""
    sheet.heading("Combinations")
    cranes, at_frame = round(sheet.si("N")), "frame_spacing" in inputs
    verticals = {"one": "One crane"} if cranes == 1 else {"tandem": "Two in tandem, both with impact"}
    if cranes > 2:
        verticals["all"] = "As many as fit, one with impact"
    surge = sheet["H" if at_frame else "H_wheel"]
    horizontals: list[tuple[Content, Content]] = [(surge, "–"), ("–", sheet["T_rail"])]
    if cranes == 1:
        horizontals.append((surge, sheet["T_rail"]))

    names = ("R_max", "R_min") if at_frame else ("W_girder", "W_column")
    rows: list[list[Content]] = []
    for case, words in verticals.items():
        on = sheet.into(case) if at_frame and cranes > 2 else sheet
        for horizontal in horizontals:
            rows.append([str(len(rows) + 1), words, *(on[name] for name in names), *horizontal])
    columns = [Column("No."), Column("Vertical load"), *(Column(symbol=name) for name in names)]
    columns += [Column("Surge", surge.symbol), Column("Traction", "T_rail")]

    note = "Either rail may be the more loaded. Surge acts on either side, one at a time, and both forces either way. "
    if cranes == 1:
        note += "With only one crane in the bay, surge and traction may act together."
    else:
        note += "Surge and traction do not act together. On the frame, surge is from one crane and traction from two."
    if cranes > 2 and not at_frame:
        note += " Where only one crane has impact, the wheels of the others have the load for the foundation."
    if "other_bay" in inputs:
        note += " The surge of one crane in the other bay acts with that of this one."
    else:
        sheet.assume(
            "The surge is that of one bay. In a frame of several, that of a second bay adds to it (cl. 6.4.2)."
        )
    citation = clause("6.4", "6.4.1", "6.4.2", "6.4.3, Note") if cranes > 1 else clause("6.4", "6.4.2", "6.4.3, Note")
    label = "Loads that act together " + ("at a frame" if at_frame else "at a wheel, and along a rail")
    sheet.table(Style(label, citation, note=note), columns, rows)
