"""Installed packages that add calculations. Each names a family, and the module that registers it:

[project.entry-points."calcdoc.calculations"]
firm = "firm_calcs"
"""

import sys
import traceback
from dataclasses import dataclass
from functools import cache, lru_cache
from importlib import import_module

from calcdoc.errors import MachineError
from calcdoc.library.declaration import family_of

GROUP = "calcdoc.calculations"


class PluginError(MachineError):
    """The fault is in someone else's Python."""


@dataclass(frozen=True)
class Plugin:
    family: str
    module: str
    package: str  # with its version

    def nearness(self, module: str) -> int:
        """Count the leading names that a module shares with this one's."""
        ours, theirs = self.module.split("."), module.split(".")
        return sum(ours[: count + 1] == theirs[: count + 1] for count in range(len(ours)))


def installed() -> tuple[Plugin, ...]:
    return _installed(tuple(sys.path))


@lru_cache(maxsize=1)
def _installed(path: tuple[str, ...]) -> tuple[Plugin, ...]:
    from importlib.metadata import distributions  # slow to import, and the built-in calculations never need it

    found: dict[str, list[Plugin]] = {}
    for distribution in distributions():
        try:  # one by one, so that a package with damaged metadata spoils no other
            points = distribution.entry_points.select(group=GROUP)
        except (OSError, TypeError, ValueError):
            continue
        if points:
            package = f"{distribution.name} {distribution.version}"
            plugins = [
                Plugin(family_of(each.name).lower(), each.value.partition(":")[0].strip(), package) for each in points
            ]
            found.setdefault(distribution.name, plugins)  # the first on the path is the one that is imported
    return tuple(sorted({plugin for plugins in found.values() for plugin in plugins}, key=repr))


@cache
def import_failure(module: str) -> BaseException | None:
    """Import a module, and return its error if any. A second try would register its calculations again."""
    try:
        import_module(module)
    except (Exception, SystemExit) as error:
        return error
    return None


def describe_failure(error: BaseException, module: str) -> str:
    """Describe an exception, with the last line of its traceback that is in the module's package."""
    places = [
        f"\n  {frame.f_code.co_filename}, line {line}"
        for frame, line in traceback.walk_tb(error.__traceback__)
        if frame.f_globals.get("__name__", "").partition(".")[0] == module.partition(".")[0]
    ]
    return f"{type(error).__name__}: {error}{places[-1] if places else ''}"
