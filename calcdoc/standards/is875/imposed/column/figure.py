"""The column through its storeys, with its imposed load drawn beside it."""

import math
from collections.abc import Sequence

from calcdoc.record.figures import Drawing, Label, Line, Point, Shape, Zone
from calcdoc.standards.is875.imposed.column.take_down import Level

_MOST_LABELS = 24
_LONGEST_NAME = 28


def load_diagram(levels: Sequence[Level]) -> Drawing:
    """Draw the load taken and the unreduced load down the column. Every storey is one unit high."""
    count = len(levels)
    taken = [level.sheet.si("P_imposed") for level in levels]
    unreduced = [sum(level.sheet.si(name) for name in ("S_r", "S_f") if level.has(name)) for level in levels]
    every, height = math.ceil(count / _MOST_LABELS), min(12 + 4.5 * count, 105)
    mm = count / (height - 10)
    scale = 55 * mm / (max(*taken, *unreduced) or 1)

    def steps(loads: Sequence[float]) -> tuple[Point, ...]:
        sides = [(load * scale, -index - down) for index, load in enumerate(loads) for down in (0, 1)]
        return (0, 0), *sides, (0, -count)

    shapes: list[Shape] = [Zone(steps(taken)), Line(steps(taken), "thin"), Line(steps(unreduced), "dashed")]
    shapes += [Line(((0, 0), (0, -count))), Line(((-8 * mm, -count), (58 * mm, -count)), "ground")]
    shapes.append(Label((58 * mm, 2 * mm), "Load taken", "right", bold=True))
    for index, level in enumerate(levels):
        if (count - 1 - index) % every:
            continue
        name = level.floor.name
        name = name if len(name) <= _LONGEST_NAME else name[: _LONGEST_NAME - 1] + "…"
        shapes += [
            Line(((-6 * mm, -index), (0, -index))),
            Label((-6 * mm, -index), f"{name} ({index + 1})", "left"),
            Label((58 * mm, -index - 0.5), str(level.sheet["P_imposed"]), "right"),
        ]
    return Drawing(tuple(shapes), f"One floor in {every} is labelled" if every > 1 else "", height)
