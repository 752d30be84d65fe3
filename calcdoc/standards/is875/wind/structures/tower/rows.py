"""What a tower's panels and a stack's parts share: rows of inputs, one above another."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from calcdoc.formula.tree import NamedValue
from calcdoc.library.inputs import Arguments, Size
from calcdoc.record.steps import Column
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.standards.is875.wind.structures.tall.levels import FORCE, MOST_LEVELS, Structure, level_pressures
from calcdoc.units import Quantity, denoise


class _Solidity(Size):
    def problem(self, value: Quantity) -> str:
        return "more than 0 and at most 1" if super().problem(value) else ""


SOLIDITY = _Solidity("", most=1)


def enter_row(row: Sheet, given: Arguments, title: str) -> None:
    """Its single inputs, for a table to print."""
    for key in given.declared:
        if key in given and not isinstance(given.values[key], list):
            given.enter(replace(row, quiet=True), key, of=title)


def enter_rising(sheet: Sheet, inputs: Arguments, key: str, noun: str) -> list[Sheet]:
    """The rows of the input `key`, from the base up. Each has its top `z_t`. The sheet gets `h`."""
    entries = inputs.groups(key)
    if not 0 < len(entries) <= MOST_LEVELS:
        hint = f"Write it like `{key}: {inputs.declared[key].example}`."
        raise inputs.error(key, f"`{key}` takes from 1 to {MOST_LEVELS} entries.", hint)
    rows: list[Sheet] = []
    for count, given in enumerate(entries, 1):
        row = sheet.row(key, str(count))
        enter_row(row, given, f"{noun.capitalize()} {count}")
        if rows and denoise(row.si("z_t")) <= denoise(rows[-1].si("z_t")):
            hint = f"List the {key} from the base up, each with the height of its top above the base."
            raise given.error("top", f"This {noun}'s top is no higher than that of the one before it.", hint)
        rows.append(row)
    return rows


def lend(sheet: Sheet, **values: NamedValue) -> None:
    """Borrow values, to print under their new names."""
    sheet.borrow(**{name: replace(known, symbol=name) for name, known in values.items()})


def sum_of(sheet: Sheet, stem: str, terms: Mapping[str, NamedValue]) -> str:
    """A formula for the sum, whose terms print as the `stem` with each key."""
    lend(sheet, **{f"{stem}_{key}": known for key, known in terms.items()})
    return " + ".join(f"{stem}_{key}" for key in terms)


def tabulate_rows(sheet: Sheet, style: Style, title: str, rows: Mapping[str, Sheet], names: Iterable[str]) -> None:
    """Those of the `names` that any row has of its own. All else on the rows counts as printed here."""
    first = {name: row[name] for name in names for row in rows.values() if name in row.scope.names}
    cells = [[key, *(row[name] if name in row.scope.names else "" for name in first)] for key, row in rows.items()]
    columns = [Column(title)]
    for name, known in first.items():
        columns.append(Column(symbol=known.symbol) if known.printed else Column(name.replace("_", " ").capitalize()))
    own = [each for row in rows.values() for each in row.scope.paths()]
    sheet.table(style, columns, cells, paths=own)


def by_key(rows: Sequence[Sheet]) -> dict[str, Sheet]:
    return {row.row_key: row for row in rows}


def strip_pressures(structure: Structure, about: str, *, strips: bool) -> None:
    """`level_pressures`, which finds a strip's foot at twice `drop`. The true `drop` is defined later, over this."""
    for level in structure.levels if strips else ():
        level.borrow(drop=level.scratch().let("e = h_s / 2", "", FORCE))
    level_pressures(structure, about)
