"""The load that each entry of `floors` brings to the column, parted into what may be reduced and what may not."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from calcdoc.library.inputs import Arguments, Size
from calcdoc.record.steps import Cell, Column
from calcdoc.sheet.sheet import Sheet, Style, doubt
from calcdoc.sheet.substitution import is_literal
from calcdoc.sheet.tabulation import Content
from calcdoc.sheet.working import Working
from calcdoc.standards.is875.imposed.edition import clause
from calcdoc.standards.is875.imposed.model import BARRED, PRESSURE, ImposedLoad, floor_or_load

_CLAUSE, _LIMITS, _DEAD = clause("3.2.1"), clause("3.2.1.1"), clause("7.1")
_PRESSURE, _FORCE = replace(PRESSURE, inclusive=True), Size("kN", most=1e6, inclusive=True)
_MOST_FLOORS = 200
# For each input that is either spread over the area or a force: its name as the one and as the other.
_NAMES = {"load": ("q", "F"), "unreduced": ("q_unreduced", "F_unreduced"), "dead": ("g", "F_dead")}


@dataclass(frozen=True)
class Floor:
    """Like floors, one below another. Its sheet has `W_r` (may be reduced), `W_f` (in full) and perhaps `G`."""

    sheet: Sheet
    inputs: Arguments
    name: str
    count: int
    kind: str
    earlier: ImposedLoad | None
    reduced: bool

    def has(self, name: str) -> bool:
        return name in self.sheet.scope.names

    @property
    def has_area(self) -> bool:
        return "A" in self.sheet.scope

    @property
    def is_loaded(self) -> bool:
        return self.sheet.is_true("W_r + W_f > 0 kN")

    @property
    def is_heavy(self) -> bool:
        """Whether its reduction brings in the limit of clause 3.2.1.1."""
        return self.reduced and self.has_area and self.sheet.is_true("W_r >= 5.0 kN/m^2 * A")


def read_floors(sheet: Sheet, inputs: Arguments) -> list[Floor]:
    entries = inputs.groups("floors")
    _refuse_misfits(inputs, entries)
    floors = [_floor(sheet, inputs, entry, index) for index, entry in enumerate(entries, 1)]
    if sum(floor.count for floor in floors) > _MOST_FLOORS:
        raise inputs.error("floors", f"A column may carry at most {_MOST_FLOORS} floors.", "Check each `count`.")
    worked: set[str] = set()
    for floor in floors:
        _enter(floor)
        for equation, style in _loads(floor):
            _once(floor, worked, equation, style)
    if heavy := next((floor for floor in floors if floor.is_heavy), None):
        for floor in floors:
            _at_the_limit(floor, heavy, worked)
    _tabulate(sheet, floors)
    return floors


def _refuse_misfits(inputs: Arguments, entries: Sequence[Arguments]) -> None:
    if not entries:
        raise inputs.error("floors", "`floors` is empty.", "List them from the top down, starting with the roof.")
    if all("area" in entry for entry in entries):
        inputs.forbid("area", "every floor has an area of its own")
    if any("dead" in entry or "self_weight" in entry for entry in entries):
        for entry in entries:
            entry.require("dead", "the column's dead load must have that of every floor", because_of="dead")
    if any("self_weight" in entry for entry in entries):
        for entry in entries:
            entry.require("self_weight", "another floor has it (`0 kN` will do)", because_of="self_weight")


def _floor(sheet: Sheet, inputs: Arguments, entry: Arguments, index: int) -> Floor:
    earlier = floor_or_load(sheet, entry)
    kind = earlier.kind if earlier else entry.text("kind") or "ordinary"
    name = entry.text("name") or (
        entry.calculation("floor").path if earlier else "Roof" if kind == "roof" else f"Entry {index}"
    )
    count = round(_working(entry, "count").quantity.si) if "count" in entry else 1
    reduced = _is_reduced(inputs, entry, name, kind, earlier)
    return Floor(sheet.row("loads", str(index)), entry, name, count, kind, earlier, reduced)


def _is_reduced(inputs: Arguments, entry: Arguments, name: str, kind: str, earlier: ImposedLoad | None) -> bool:
    asker = entry if "reduce" in entry else inputs
    building = inputs.text("building")
    if building != "other":
        bar = f"Cl. 3.2.1.1 allows no reduction in a {building}{' building' * (building == 'storage')}."
    elif kind in BARRED:
        bar = f"Cl. 3.2.1.1 allows no reduction for {BARRED[kind]}, which is the use of `{name}`."
    elif earlier and not earlier.reducible:
        bar = f"Cl. 3.2.1 reduces only the load of a use, and that of `{name}` has rain or an added load in it."
    else:
        return asker.text("reduce") != "no"
    if asker.text("reduce") == "yes":
        raise asker.error("reduce", bar, "Remove `reduce`. Only what the standard allows is then reduced.")
    return False


def _working(entry: Arguments, key: str) -> Working:
    working = entry.values[key]
    assert isinstance(working, Working)
    return working


def _enter(floor: Floor) -> None:
    """A typed number goes straight into the table. A formula is shown first."""
    entry = floor.inputs
    for key in ("count", "area", *_NAMES, "self_weight"):
        if key not in entry:
            continue
        working, declared = _working(entry, key), entry.declared[key]
        name = declared.name or key
        if key in _NAMES:
            spread = working.quantity.dimension == _PRESSURE.unit.dimension
            name = _NAMES[key][not spread]
            if problem := (_PRESSURE if spread else _FORCE).problem(working.quantity):
                raise entry.error(key, f"`{key}` must be {problem}.", "Check the value and its unit.")
        shown = replace(floor.sheet, quiet=is_literal(working.written))
        shown.given(name, working, Style(f"{floor.name}: {declared.label.lower()}"))
    if not floor.has_area and (floor.earlier or any(floor.has(spread) for spread, _ in _NAMES.values())):
        hint = "Add `area: 25 m^2` to this floor, or beside `floors` for all of them."
        raise entry.error("area", f"`{floor.name}` has a load on each m², so it needs its tributary area.", hint)
    if floor.earlier:
        floor.sheet.borrow(q=floor.earlier.value("q"))
        if floor.earlier.has_added:
            floor.sheet.borrow(q_added=floor.earlier.value("q_added"))


def _loads(floor: Floor) -> list[tuple[str, Style]]:
    def force(key: str) -> list[str]:
        spread, whole = _NAMES[key]
        return [f"{spread} * A"] * floor.has(spread) + [whole] * floor.has(whole)

    imposed, in_full = force("load") or ["q * A"], force("unreduced")
    if not floor.reduced:
        imposed, in_full = [], imposed + in_full
    elif floor.earlier and floor.earlier.has_added:
        imposed, in_full = ["(q - q_added) * A"], ["q_added * A", *in_full]
    steps = [
        (f"W_r = {' + '.join(imposed) or '0 kN'}", Style("imposed load that may be reduced", _CLAUSE)),
        (f"W_f = {' + '.join(in_full) or '0 kN'}", Style("imposed load that is taken in full", _LIMITS)),
    ]
    dead = force("dead") + ["G_self"] * floor.has("G_self")
    return steps + [(f"G = {' + '.join(dead)}", Style("dead load", _DEAD))] * bool(dead)


def _at_the_limit(floor: Floor, heavy: Floor, worked: set[str]) -> None:
    counts = floor.is_heavy or (floor.reduced and floor.kind != "roof")
    if counts and not floor.has_area:
        message = f"`{floor.name}` needs its area: `{heavy.name}` has 5.0 kN/m² or more, which limits the reduction."
        raise floor.inputs.error("area", message, "Add `area: 25 m^2` to it, for the limit of cl. 3.2.1.1.")
    label = "load at 5.0 kN/m², for the limit" if counts else "load for the limit, which is its own"
    _once(floor, worked, f"W_5 = {'5.0 kN/m^2 * A' if counts else 'W_r'}", Style(label, _LIMITS))


def _once(floor: Floor, worked: set[str], equation: str, style: Style) -> None:
    """Only the first floor that has a formula prints its working."""
    quiet = equation in worked or equation.endswith((" = 0 kN", " = F", " = F_dead"))
    worked.add(equation)
    style = replace(style, label=f"{floor.name}: {style.label}", unit=_FORCE.unit)
    replace(floor.sheet, quiet=quiet).work_out(equation, style)


def _tabulate(sheet: Sheet, floors: Sequence[Floor]) -> None:
    def table(style: Style, names: Sequence[str], heads: Sequence[str], lead: Sequence[Sequence[Content]]) -> None:
        names = [name for name in names if any(name in floor.sheet.scope for floor in floors)]
        rows = [
            [
                floor.sheet.row_key,
                floor.name,
                *first,
                *(floor.sheet[name] if name in floor.sheet.scope else "–" for name in names),
            ]
            for floor, first in zip(floors, lead, strict=True)
        ]
        sheet.table(style, [*map(Column, ("Entry", "Floor", *heads)), *(Column(symbol=name) for name in names)], rows)

    given = ("A", "q", "q_added", "F", "q_unreduced", "F_unreduced", "g", "F_dead", "G_self")
    counts: list[Content] = [floor.sheet["count"] if floor.has("count") else Cell("1", "number") for floor in floors]
    style = Style("The floors, from the top down", _CLAUSE)
    table(style, given, ("Count", "Kind"), [(count, floor.kind) for count, floor in zip(counts, floors, strict=True)])
    added = any(floor.reduced and floor.earlier and floor.earlier.has_added for floor in floors)
    reading = "Partitions, ceilings and dust are taken in full, though cl. 3.2.1.1 does not list them." * added
    note = "Storage, garages, plant and machinery are never reduced. " + reading
    style = Style("The load that one floor of each brings", _LIMITS, note=note.strip(), doubt=doubt(reading))
    table(style, ("W_r", "W_f", "W_5", "G"), ("Reduced",), [("yes" if floor.reduced else "no",) for floor in floors])
