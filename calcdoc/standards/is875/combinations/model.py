"""What load cases act on, and the loads that they put there."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from calcdoc.formula.tree import NamedValue, Node
from calcdoc.library.inputs import Arguments
from calcdoc.library.sources import SourceValue
from calcdoc.record.loads import LoadKind
from calcdoc.sheet.sheet import Sheet
from calcdoc.standards.is875.special.edition import clause
from calcdoc.units import Dimension

COMBINATION = clause("8.1")
COMPONENTS = {"X": "along X", "Y": "along Y", "Z": "along Z", "N": "normal", "E": "effect"}
AXES = (
    "Y is up; on a shed, X runs from wall A to wall B and Z from gable C to gable D. A load is positive along its "
    "axis, so gravity is negative. On a member it is per metre of its own length."
)


@dataclass(frozen=True)
class Target:
    """A member takes line loads, a joint forces, and an effect whatever the engineer's analysis gave."""

    name: str
    kind: str  # member, joint or effect
    geometry: Sheet | None = None  # has the width `s`; and the length `L`, with `l_x` and `l_y` unless they are nil
    is_roof: bool = False
    climbs: bool = False  # on the way along X
    repeats: int = 1  # in the frame
    dimensions: dict[str, Dimension] = field(default_factory=dict)  # of an effect, once it is loaded

    def has(self, name: str) -> bool:
        return self.geometry is not None and name in self.geometry.scope.names

    @property
    def slopes(self) -> bool:
        return self.has("l_x") and self.has("l_y")


@dataclass(frozen=True)
class Applied:
    """One load of a case, as the engineer gave it."""

    given: Arguments
    tree: Node
    sources: Sequence[SourceValue]
    targets: Sequence[Target]
    on_plan: bool


@dataclass
class Case:
    name: str
    kind: LoadKind
    one_of: str  # the cases that share this never act together
    share: NamedValue | None = None  # that acts with an earthquake
    loads: dict[tuple[str, str], NamedValue] = field(default_factory=dict)  # by target and component
    applied: list[Applied] = field(default_factory=list)


@dataclass
class Loading:
    sheet: Sheet
    targets: dict[str, Target] = field(default_factory=dict)
    cases: list[Case] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)  # on what is left out
    _worked: set[str] = field(default_factory=set)

    def shown_once(self, row: Sheet, formula: str) -> Sheet:
        """The row, to be worked in print only for the first formula of this form."""
        form = "".join(letter for letter in formula if not letter.isdigit())
        is_new = form not in self._worked and " " in formula
        self._worked.add(form)
        return replace(row, quiet=not is_new)

    def put(self, case: Case, target: Target, component: str, formula: str, **named: NamedValue) -> None:
        """`loads['DL rafter A'].Y`, from the target's geometry and the `named` values."""
        row = self.sheet.row("loads", f"{case.name} {target.name}")
        sizes = target.geometry.scope.names if target.geometry else {}
        row.borrow(**{name: size for name, size in sizes.items() if isinstance(size, NamedValue)}, **named)
        unit, stem = {"member": ("kN/m", "q"), "joint": ("kN", "F"), "effect": (None, "")}[target.kind]
        label = f"{case.name}, {target.name}: {COMPONENTS[component]}"
        symbol = f"{stem}_{component}" if stem else component
        known = self.shown_once(row, formula).let(
            f"{component} = {formula}", label, COMBINATION, unit=unit, symbol=symbol
        )
        case.loads[target.name, component] = known

    def loaded(self) -> Sequence[tuple[Target, str]]:
        """Each target and component that any case loads."""
        pairs = {pair for case in self.cases for pair in case.loads}
        return [(each, part) for each in self.targets.values() for part in COMPONENTS if (each.name, part) in pairs]

    def leave_out(self, text: str) -> None:
        self.notes.append(text)
        self.sheet.assume(text)


def signed_sum(terms: Sequence[str]) -> str:
    """Of terms that may each start with a minus."""
    return " + ".join(terms).replace("+ -", "- ")
