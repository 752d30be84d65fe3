"""The load that each entry of `floors` brings to the column, divided into what may be reduced and what may not."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from calcdoc.library.inputs import Arguments, Size
from calcdoc.record.steps import Cell, Citation, Column
from calcdoc.sheet.sheet import Sheet, Style, doubt
from calcdoc.sheet.substitution import is_literal
from calcdoc.sheet.tabulation import Content
from calcdoc.standards.is875.imposed.edition import clause
from calcdoc.standards.is875.imposed.model import NEVER_REDUCED, PRESSURE, ImposedLoad, floor_or_load

_CLAUSE, _LIMITS, _DEAD = clause("3.2.1"), clause("3.2.1.1"), clause("7.1")
_PRESSURE, _FORCE = replace(PRESSURE, inclusive=True), Size("kN", most=1e6, inclusive=True)
_MOST_FLOORS = 200
# For each input that is either spread over the area or a force: its name as the one and as the other.
_NAMES = {"load": ("q", "F"), "unreduced": ("q_unreduced", "F_unreduced"), "dead": ("g", "F_dead")}


@dataclass(frozen=True)
class Floor:
    """One entry of `floors`. Its sheet has `W_r` (may be reduced), `W_f` (taken in full) and perhaps `G`."""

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
        """Tell whether its reduction brings in the limit of clause 3.2.1.1."""
        return self.reduced and self.has_area and self.sheet.is_true("W_r >= 5.0 kN/m^2 * A")


def read_floors(sheet: Sheet, inputs: Arguments) -> list[Floor]:
    """Read the entries of `floors`, then work and tabulate the load that one floor of each brings."""
    entries = inputs.groups("floors")
    _validate_inputs(inputs, entries)
    floors = [_floor(sheet, inputs, entry, index) for index, entry in enumerate(entries, 1)]
    if sum(floor.count for floor in floors) > _MOST_FLOORS:
        raise inputs.error("floors", f"A column may carry at most {_MOST_FLOORS} floors.", "Check each `count`.")
    worked = {"W_r = 0 kN", "W_f = 0 kN", "W_r = F", "W_f = F", "G = F_dead"}  # printed, or too plain to print
    for floor in floors:
        _enter(floor)
        _loads(floor, worked)
    if heavy := [floor for floor in floors if floor.is_heavy]:
        for floor in floors:
            _load_for_limit(floor, heavy[0], worked)
    _tabulate(sheet, floors)
    return floors


def _validate_inputs(inputs: Arguments, entries: Sequence[Arguments]) -> None:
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
    default_name = "Roof" if kind == "roof" else f"Entry {index}"
    name = entry.text("name") or (entry.calculation("floor").path if earlier else default_name)
    count = round(entry.working("count").quantity.si) if "count" in entry else 1
    reduced = _is_reduced(inputs, entry, name, kind, earlier)
    return Floor(sheet.row("loads", str(index)), entry, name, count, kind, earlier, reduced)


def _is_reduced(inputs: Arguments, entry: Arguments, name: str, kind: str, earlier: ImposedLoad | None) -> bool:
    deciding = entry if "reduce" in entry else inputs
    building = inputs.text("building")
    if building != "other":
        refusal = f"Cl. 3.2.1.1 allows no reduction in a {'storage building' if building == 'storage' else building}."
    elif kind in NEVER_REDUCED:
        refusal = f"Cl. 3.2.1.1 allows no reduction for {NEVER_REDUCED[kind]}, which is the use of `{name}`."
    elif earlier and not earlier.reducible:
        refusal = f"Cl. 3.2.1 reduces only the load of a use, and that of `{name}` has rain or an added load in it."
    else:
        return deciding.text("reduce") != "no"
    if deciding.text("reduce") == "yes":
        raise deciding.error("reduce", refusal, "Remove `reduce`. Only what the standard allows is then reduced.")
    return False


def _enter(floor: Floor) -> None:
    """Enter the floor's inputs. A typed number goes straight into the table, but a formula is printed first."""
    entry = floor.inputs
    for key in ("count", "area", *_NAMES, "self_weight"):
        if key not in entry:
            continue
        working, declared = entry.working(key), entry.declared[key]
        name = declared.name or key
        if key in _NAMES:
            spread = working.quantity.dimension == _PRESSURE.unit.dimension
            as_pressure, as_force = _NAMES[key]
            name = as_pressure if spread else as_force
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


def _loads(floor: Floor, worked: set[str]) -> None:
    """Sum the floor's loads into `W_r`, `W_f` and `G` (clauses 3.2.1 and 3.2.1.1)."""

    def terms(**by_name: str) -> list[str]:
        return [term for name, term in by_name.items() if floor.has(name)]

    imposed = terms(F="F") or ["q * A"]
    in_full = terms(q_unreduced="q_unreduced * A", F_unreduced="F_unreduced")
    if not floor.reduced:
        imposed, in_full = [], imposed + in_full
    elif floor.earlier and floor.earlier.has_added:
        imposed, in_full = ["(q - q_added) * A"], ["q_added * A", *in_full]
    _work_once(floor, worked, f"W_r = {' + '.join(imposed) or '0 kN'}", "imposed load that may be reduced", _CLAUSE)
    _work_once(floor, worked, f"W_f = {' + '.join(in_full) or '0 kN'}", "imposed load that is taken in full", _LIMITS)
    if dead := terms(g="g * A", F_dead="F_dead", G_self="G_self"):
        _work_once(floor, worked, f"G = {' + '.join(dead)}", "dead load", _DEAD)


def _load_for_limit(floor: Floor, heavy: Floor, worked: set[str]) -> None:
    counts = floor.is_heavy or (floor.reduced and floor.kind != "roof")
    if counts and not floor.has_area:
        message = f"`{floor.name}` needs its area: `{heavy.name}` has 5.0 kN/m² or more, which limits the reduction."
        raise floor.inputs.error("area", message, "Add `area: 25 m^2` to it, for the limit of cl. 3.2.1.1.")
    label = "load at 5.0 kN/m², for the limit" if counts else "load for the limit, which is its own"
    _work_once(floor, worked, "W_5 = 5.0 kN/m^2 * A" if counts else "W_5 = W_r", label, _LIMITS)


def _work_once(floor: Floor, worked: set[str], equation: str, label: str, citation: Citation) -> None:
    """Work an equation, and print the working only for the first floor that has it."""
    sheet = replace(floor.sheet, quiet=equation in worked)
    sheet.let(equation, f"{floor.name}: {label}", citation, unit="kN")
    worked.add(equation)


def _tabulate(sheet: Sheet, floors: Sequence[Floor]) -> None:
    def table(style: Style, names: Sequence[str], heads: Sequence[str], lead: Sequence[Sequence[Content]]) -> None:
        names = [name for name in names if any(name in floor.sheet.scope for floor in floors)]
        rows = []
        for floor, first in zip(floors, lead, strict=True):
            values: list[Content] = [floor.sheet[name] if name in floor.sheet.scope else "–" for name in names]
            rows.append([floor.sheet.row_key, floor.name, *first, *values])
        sheet.table(style, [*map(Column, ("Entry", "Floor", *heads)), *(Column(symbol=name) for name in names)], rows)

    given = ("A", "q", "q_added", "F", "q_unreduced", "F_unreduced", "g", "F_dead", "G_self")
    counts: list[Content] = [floor.sheet["count"] if floor.has("count") else Cell("1", "number") for floor in floors]
    style = Style("The floors, from the top down", _CLAUSE)
    table(style, given, ("Count", "Kind"), [(count, floor.kind) for count, floor in zip(counts, floors, strict=True)])
    added = any(floor.reduced and floor.earlier and floor.earlier.has_added for floor in floors)
    reading = "Partitions, ceilings and dust are taken in full, though cl. 3.2.1.1 does not list them." if added else ""
    note = "Storage, garages, plant and machinery are never reduced. " + reading
    style = Style("The load that one floor of each brings", _LIMITS, note=note.strip(), doubt=doubt(reading))
    table(style, ("W_r", "W_f", "W_5", "G"), ("Reduced",), [("yes" if floor.reduced else "no",) for floor in floors])
