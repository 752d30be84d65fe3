"""The library's calculations by name. Each is imported only when a project uses it."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from importlib import import_module

from calcdoc.library import registered
from calcdoc.library.inputs import Arguments, Parameter
from calcdoc.sheet.sheet import Sheet
from calcdoc.standards.is875 import combinations, dead, imposed, snow, special, wind


@dataclass(frozen=True)
class Calculation:
    name: str
    title: str  # of its section in a report
    inputs: Sequence[Parameter]
    run: Callable[[Sheet, Arguments], None]
    summary: str  # what it gives
    example: str  # the lines under `with:`; a calculation that it refers to is that one's own example
    values: Mapping[str, str]  # the paths that are worth reading or overriding, each with its meaning
    package: str = ""  # of a registered one, with its version


_MODULES = {
    name: f"{part.__name__}.{module}"
    for part in (dead, imposed, wind, snow, combinations, special)
    for name, module in part.MODULES.items()
}
NAMES = tuple(_MODULES)  # those that are built in
FAMILIES = tuple(dict.fromkeys(map(registered.family_of, NAMES)))


def find_calculation(name: str) -> Calculation | None:
    """Raises PluginError for one whose package is broken."""
    if name not in _MODULES:
        return registered.find(name) if may_be_registered(name) else None
    calculation: Calculation = import_module(_MODULES[name]).CALCULATION
    return calculation


def all_names() -> tuple[str, ...]:
    """Every name that `find_calculation` gives a calculation for: the built-in ones, then those that others add."""
    return (*NAMES, *registered.names())


def may_be_registered(name: str) -> bool:
    return bool(registered.NAME.fullmatch(name)) and registered.family_of(name) not in (*FAMILIES, "calcdoc")


def register(calculation: Calculation, module: str, *, replace: bool = False) -> None:
    """`module` is the one that defines it."""
    name = calculation.name
    if not registered.NAME.fullmatch(name):
        raise ValueError(f"`{name}` cannot name a calculation. Write it like `firm/pile-cap`, in small letters.")
    if not may_be_registered(name):
        raise ValueError(f"`{name}` is in a family of calcdoc's own. Use one of yours, like `firm/pile-cap`.")
    registered.add(calculation, module, may_replace=replace)
