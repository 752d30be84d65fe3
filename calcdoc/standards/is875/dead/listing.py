"""The materials that `calcdoc library --find` shows."""

from itertools import groupby

from calcdoc.library.reference.wrapping import unbroken, wrap
from calcdoc.standards.is875.dead.entries import UNITS, Material
from calcdoc.standards.is875.dead.search import find


def search(words: str, width: int) -> str:
    """List the materials under their places in the standard. A remark that several share follows the last of them."""
    found = find(words)
    column = min(max(len(entry.name) for entry in found), width // 2) + 4
    lines = []
    for place, entries in groupby(found, lambda entry: entry.place):
        lines.append(place)
        for note, alike in groupby(entries, lambda entry: entry.note):
            sharing = list(alike)
            for entry in sharing:
                lines += _entry_lines(entry, column, width)
            lines += wrap(f"These {len(sharing)}: {note}" if note and len(sharing) > 1 else note, width, " " * 6)
    usable = [entry.name for entry in found if not entry.is_left_out]
    closing = "For what is left out, give `dead/material` or a layer of `dead/buildup` your own `weight` and `source`."
    if usable:
        closing = f"In `dead/material` or a layer of `dead/buildup`, type a name as shown: `material: {usable[0]}`."
    return "\n".join([*lines, "", *wrap(closing, width)])


def _entry_lines(entry: Material, column: int, width: int) -> list[str]:
    name, margin = f"  {entry.name}  ", " " * column
    if len(name) > column:
        return [name.rstrip(), *wrap(_facts(entry), width, margin)]
    return wrap(_facts(entry), width, margin, name.ljust(column))


def _facts(entry: Material) -> str:
    if entry.is_left_out:
        return entry.weight
    facts = [entry.weight, f"{entry.masses} {UNITS[entry.per].replace('kN', 'kg')}"]
    if entry.size not in entry.name and f" {entry.size} mm" not in entry.weight:
        facts.append(f"size {entry.size} mm")
    if entry.friction:
        facts.append(f"friction {entry.friction}°")
    return "; ".join(map(unbroken, facts))
