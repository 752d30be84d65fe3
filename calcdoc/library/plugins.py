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

GROUP = "calcdoc.calculations"


class PluginError(MachineError):
    """The fault is in someone else's Python."""


@dataclass(frozen=True)
class Plugin:
    family: str
    module: str
    package: str  # with its version

    def nearness(self, module: str) -> int:
        """How many leading names a module shares with this one's."""
        ours, theirs = self.module.split("."), module.split(".")
        return sum(ours[: count + 1] == theirs[: count + 1] for count in range(len(ours)))


def installed() -> tuple[Plugin, ...]:
    return _installed(tuple(sys.path))


@lru_cache(maxsize=1)
def _installed(path: tuple[str, ...]) -> tuple[Plugin, ...]:
    from importlib.metadata import distributions  # slow to import, and the built-in calculations never need it

    found: dict[str, list[Plugin]] = {}
    for each in distributions():
        try:  # one by one, so that a package with damaged metadata spoils no other
            points = each.entry_points.select(group=GROUP)
        except (OSError, TypeError, ValueError):
            continue
        if points:
            plugins = [
                Plugin(point.name.partition("/")[0].lower(), point.value.partition(":")[0].strip(), package)
                for package in [f"{each.name} {each.version}"]
                for point in points
            ]
            found.setdefault(each.name, plugins)  # the first on the path is the one that is imported
    return tuple(sorted({plugin for plugins in found.values() for plugin in plugins}, key=repr))


@cache
def import_failure(module: str) -> BaseException | None:
    """Import it, once: a second try would register again what the first one got to."""
    try:
        import_module(module)
    except (Exception, SystemExit) as error:
        return error
    return None


def described(error: BaseException, module: str) -> str:
    """An exception, with the last line of its traceback that is in the module's package."""
    places = [
        f"\n  {frame.f_code.co_filename}, line {line}"
        for frame, line in traceback.walk_tb(error.__traceback__)
        if frame.f_globals.get("__name__", "").partition(".")[0] == module.partition(".")[0]
    ]
    return f"{type(error).__name__}: {error}{''.join(places[-1:])}"
