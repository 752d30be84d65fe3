"""The pressure coefficients of a grandstand, and the proportions for which they hold (Table 23)."""

from calcdoc.errors import OutOfRangeError
from calcdoc.formula.tree import NamedValue
from calcdoc.library.data_table import state
from calcdoc.record.steps import Column
from calcdoc.sheet.sheet import Sheet, Style, doubt
from calcdoc.standards.is875.wind.editions import clause, edition_of, table

TABLE = clause("7.3.3.11", "Table 23")
ANGLES = ("0", "45", "135", "180")
# Each part by its outer face and then its inner.
ROOF = {"AB": "Front near", "CD": "Front far", "EF": "Rear near", "GH": "Rear far"}
WALL = {"KJ": "Near half", "ML": "Far half"}

_RANGES = {"h_b": ("0.64", "0.96"), "l_b": ("1.76", "2.64")}  # 0.8 and 2.2, each within 20 %
_EACH = (
    "override each of `faces['0'].A` to `faces['180'].M`, `faces['0'].G_printed`, and `C_outer` and `C_inner` of "
    "`local.zones['M_R']` and `['M_w']`, with values from another source."
)
_MISPRINT = "G at 0° is printed as +0.7, but its mirror image E is -0.7. It is read as -0.7, and both are worked."


def proportions(sheet: Sheet) -> None:
    source = edition_of(sheet).notes.grandstand_proportions
    note = f"The table is for h : b : l = 0.8 : 1 : 2.2, within 20 %: so for h/b from 0.64 to 0.96. {source}".strip()
    sheet.let("h_b = h / b", "Height to width", TABLE, symbol="h/b", note=note, unconfirmed=source)
    note = "The table is for l/b from 1.76 to 2.64, and a roof that slopes up to 5°."
    sheet.let("l_b = l / b", "Length to width", TABLE, symbol="l/b", note=note)


def outside(sheet: Sheet) -> OutOfRangeError | None:
    start = sheet.renumber("Table 23 (cl. 7.3.3.11) covers")
    if sheet.is_true("alpha > 5 deg"):
        message = f"{start} a roof that slopes up to 5°; this one slopes {sheet['alpha']}."
        return OutOfRangeError(message, f"To go on, {_EACH}", about="slope")
    for (name, (low, high)), about in zip(_RANGES.items(), ("height", "length"), strict=True):
        if not sheet.is_true(f"{low} <= {name} <= {high}"):
            ratio, nearest = sheet[name], low if sheet.is_true(f"{name} < {low}") else high
            message = f"{start} h : b : l = 0.8 : 1 : 2.2 within 20 %, so {ratio.symbol} from {low} to {high}"
            hint = f"To use the table all the same, override `{name}` with {nearest}. Or {_EACH}"
            return OutOfRangeError(f"{message}; here it is {ratio}.", hint, about=about)
    return None


def read_cell(sheet: Sheet, name: str, cell: str, style: Style, error: OutOfRangeError | None) -> None:
    if error:
        sheet.uncovered(name, style, error)
    else:
        state(sheet, name, cell, style)


def face_coefficients(sheet: Sheet) -> None:
    """`faces['45'].A`, and so for each angle and face; and `faces['0'].G_printed`."""
    error = outside(sheet)
    for row in table(sheet, "table_23_grandstands").rows:
        angle = row["theta"]
        cells = {face: cell for face, cell in row.items() if face != "theta"}
        if angle == "0":
            cells |= {"G": row["E"], "G_printed": row["G"]}
        for face, cell in cells.items():
            style = Style(f"Face {face.replace('_', ' as ')}, wind at {angle}°", TABLE, symbol=f"C_p,{face[0]}")
            read_cell(sheet.row("faces", angle), face, cell, style, error)
    faces = {angle: sheet.row("faces", angle) for angle in ANGLES}
    note = f"At 0° the wind enters the open front, and at 45° and 135° it comes past the near end. {_MISPRINT}"
    rows: list[list[NamedValue | str]] = [
        [f"{angle}°", *(row[face] for face in "".join(ROOF))] for angle, row in faces.items()
    ]
    rows.insert(1, ["0°, as printed", *(faces["0"][face.replace("G", "G_printed")] for face in "".join(ROOF))])
    style = Style("Pressure coefficients of the roof", TABLE, note=note, doubt=doubt(_MISPRINT))
    sheet.table(style, _columns(ROOF, ("top", "under")), rows)
    rows = [[f"{angle}°", *(row[face] for face in "".join(WALL))] for angle, row in faces.items()]
    sheet.table(Style("Pressure coefficients of the rear wall", TABLE), _columns(WALL, ("outer", "inner")), rows)


def _columns(parts: dict[str, str], sides: tuple[str, str]) -> list[Column]:
    faces = [(face, side, title) for part, title in parts.items() for face, side in zip(part, sides, strict=True)]
    return [Column("Wind"), *(Column(f"{face}, {side}", group=title) for face, side, title in faces)]
