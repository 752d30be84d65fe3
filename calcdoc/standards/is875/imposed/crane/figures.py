"""A crane across its bay, and its wheels along the gantry."""

from collections.abc import Sequence

from calcdoc.library.drafting import chain, corners, metres, outline
from calcdoc.record.figures import Arrow, DimensionLine, Drawing, Label, Line, Shape, Zone
from calcdoc.sheet.sheet import Sheet


def cross_section(sheet: Sheet) -> Drawing:
    span, hook = sheet.si("L"), sheet.si("a")
    gap = span / 28
    bridge, crab = corners(0, 0, span, gap), corners(hook - gap, gap, hook + gap, 1.7 * gap)
    shapes: list[Shape] = [Zone(bridge), outline(bridge), Zone(crab, "dark"), outline(crab)]
    shapes += [
        Label((hook + gap, 1.7 * gap), f"Crab {sheet['W_crab']}", "right"),
        Label((0.7 * span, gap), f"Bridge {sheet['W_bridge']}", "above"),
        Arrow((hook, 0), (hook, -2 * gap)),
        Label((hook, -1.2 * gap), f"Lift {sheet['W_lift']}", "right"),
        DimensionLine((0, -2.5 * gap), (span, -2.5 * gap), -gap, metres(span)),
        *chain([(0, 1.7 * gap), (hook, 1.7 * gap)], gap),
    ]
    shapes += [Arrow((x, -2.5 * gap), (x, 0)) for x in (0, span)]
    shapes += [
        Label((0, -1.2 * gap), f"{sheet['n']} × {sheet['W_max']}", "left"),
        Label((span, -1.2 * gap), f"{sheet['n']} × {sheet['W_min']}", "right"),
    ]
    return Drawing(tuple(shapes), "Section across the bay", 36)


def wheels_on_gantry(wheels: Sequence[Sheet], span: float, cranes: int) -> Drawing:
    places = [wheel.si("x") for wheel in wheels]
    left, right = min(-span, *places), max(span, *places)
    gap, each = (right - left) / 32, len(places) // cranes
    influence = (-span, 0), (0, -2 * gap), (span, 0)
    shapes: list[Shape] = [Zone(influence), Line(influence, "thin"), Line(((left, 0), (right, 0)))]
    shapes += [Line(((x, 0), (x, -2.6 * gap))) for x in (-span, 0, span)]
    shapes += chain([(x, -2.6 * gap) for x in (-span, 0, span)], -0.6 * gap)
    for number, x in enumerate(places, 1):
        shapes += [Arrow((x, 1.6 * gap), (x, 0)), Label((x, 1.6 * gap), str(number), "above")]
    for first in range(0, len(places), each):
        shapes.append(Line(((places[first], 1.6 * gap), (places[first + each - 1], 1.6 * gap))))
    return Drawing(tuple(shapes), "", 28)
