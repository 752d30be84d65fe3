"""`dead/buildup`: the layers of a floor, roof or wall, summed."""

from collections.abc import Sequence
from dataclasses import replace

from calcdoc.library.catalogue import Calculation
from calcdoc.library.inputs import Arguments, Parameter, Size, Slope
from calcdoc.record.steps import Column
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.sheet.tabulation import Content
from calcdoc.standards.is875.dead.drawing import section
from calcdoc.standards.is875.dead.edition import EDITION
from calcdoc.standards.is875.dead.entries import PLAN, cite
from calcdoc.standards.is875.dead.layers import LAYERS, Layer, read_layers
from calcdoc.standards.is875.dead.weight import SCOPE, least
from calcdoc.units import parse_unit

_UNIT = "kN/m^2"
_SIZES = {"t": "Thickness", "t_0": "In the table", "b": "Width", "s": "Spacing", "A": "Area to each"}
_ON_PLAN = (
    "The note to the table puts this weight on plan area, so it is spread over the longer slope. "
    "Tiles that weigh this much on the slope itself would be heavier."
)


def _run(sheet: Sheet, inputs: Arguments) -> None:
    sheet.follow(EDITION)
    if "height" in inputs:
        inputs.forbid("slope", "`height` makes this a wall", "Keep `slope` for a roof, or `height` for a wall.")
    layers = read_layers(sheet, inputs)
    for tiles in (layer.weight for layer in layers if layer.weight.per == PLAN):
        if "height" in inputs:
            hint = "For tiles on a wall, give `weight` and its `source`."
            raise tiles.inputs.error("material", f"A wall has no plan area, and {tiles.basis}.", hint)
        inputs.require("slope", tiles.basis, because_of=f"{tiles.inputs.prefix}material")
    inputs.enter_given(sheet, "slope", "height")
    for layer in layers:
        layer.enter()

    slope = sheet.si("alpha") if "slope" in inputs else 0
    drawing, note = section(layers, slope, is_wall="height" in inputs)
    sheet.step(Style("Section through the layers", SCOPE, note=note), [drawing])
    _weights(sheet, layers)
    _loads(sheet, layers)
    _totals(sheet, inputs)


def _weights(sheet: Sheet, layers: Sequence[Layer]) -> None:
    def origin(layer: Layer) -> str:
        entry = layer.weight.entry
        if not entry:
            return f"Engineer's: {layer.weight.inputs.text('source')}"
        facts = [f"{entry.place}, p. {entry.page}", entry.qualifier]
        if entry.is_range:
            overridden = layer.row[layer.formulas.name].path in sheet.book.overrides
            facts.append(f"{'in place' if overridden else layer.weight.choice} of {entry.weights}")
        return "; ".join(filter(None, facts))

    def row(layer: Layer) -> list[Content]:
        name = layer.formulas.name
        least_weight: Content = layer.row[f"{name}_min"] if layer.has(f"{name}_min") else ""
        return [layer.key, layer.weight.material, origin(layer), layer.row[name], least_weight]

    entries = [layer.weight.entry for layer in layers if layer.weight.entry]
    note = "A weight marked as the engineer's is not one of IS 875 (Part 1)." if len(entries) < len(layers) else ""
    style = Style("Their weights", cite(entries) if entries else SCOPE, note=note)
    columns = [Column(title) for title in ("Layer", "Material", "Source", "Weight", "Least")]
    _table(sheet, style, columns, [row(layer) for layer in layers])
    for entry in dict.fromkeys(entries):
        if entry.note:
            sheet.remark(f"On “{entry.name}”", cite([entry]), entry.note, unconfirmed=entry.doubt)


def _loads(sheet: Sheet, layers: Sequence[Layer]) -> None:
    """Work each layer's weight per area. Only the first layer that has a formula prints its working."""
    worked = {"g = g_0", "g_0_min", "g"}  # formulas that have been printed, or are too plain to be

    def sheet_for(layer: Layer, formula: str) -> Sheet:
        return layer.row if formula in worked else layer.shown

    for layer in layers:
        weight, equation = layer.weight, layer.formulas.equation
        style = Style(f"{layer.title}: weight per area of surface", weight.citation, parse_unit(_UNIT))
        note = _ON_PLAN if weight.per == PLAN else ""
        load = sheet_for(layer, equation).work_out(equation, replace(style, note=note))
        if load.path not in sheet.book.overrides:
            worked.add(equation)
        style = replace(style, label=f"{layer.title}: least weight per area of surface")
        if layer.is_removable:
            layer.row.work_out("g_min = 0 kN/m^2", style)
        else:
            formula = layer.formulas.least if weight.is_range else "g"
            least(sheet_for(layer, formula), "g", formula, style)
            worked.add(formula)

    names = [*_SIZES, "g", "g_min"]
    columns = [Column("Layer"), *(Column(_SIZES.get(name, ""), name) for name in names)]
    rows: list[list[Content]] = [
        [layer.key, *(layer.row[name] if layer.has(name) else "" for name in names)] for layer in layers
    ]
    note = "Each is worked as the first of its kind above; a weight per area stands as it is."
    if any(layer.is_removable for layer in layers):
        note += " A layer whose least weight is 0 may be absent."
    _table(sheet, Style("Weight of each layer per area of surface", SCOPE, note=note), columns, rows)


def _table(sheet: Sheet, style: Style, columns: Sequence[Column], rows: Sequence[Sequence[Content]]) -> None:
    """Print a table, without the columns that no layer fills."""
    kept = [index for index in range(len(columns)) if any(row[index] != "" for row in rows)]
    sheet.table(style, [columns[index] for index in kept], [[row[index] for index in kept] for row in rows])


def _totals(sheet: Sheet, inputs: Arguments) -> None:
    def let(equation: str, label: str, unit: str = _UNIT) -> None:
        sheet.let(equation, label, SCOPE, unit=unit)

    let("g = sum(layers.g)", "Dead load per area of surface")
    style = Style("Least dead load, for uplift and overturning", SCOPE, parse_unit(_UNIT))
    least(sheet, "g", "sum(layers.g_min)", style)
    governing = ["g", "g_min"]
    if "height" in inputs:
        let("w = g * h", "Dead load per length of wall", "kN/m")
        let("w_min = g_min * h", "Least dead load per length of wall", "kN/m")
        sheet.assume("The wall has no openings.")
        governing += ["w", "w_min"]
    elif "slope" in inputs:
        let("g_plan = g / cos(alpha)", "Dead load per area of plan")
        let("g_plan_min = g_min / cos(alpha)", "Least dead load per area of plan")
        let("g_normal = g * cos(alpha)", "Dead load normal to the surface, per area of surface")
        let("g_normal_min = g_min * cos(alpha)", "Least dead load normal to the surface")
        governing += ["g_plan"]
    else:
        let("g_plan = g", "Dead load per area of plan, since the surface is level")
        let("g_plan_min = g_min", "Least dead load per area of plan")
        sheet.assume("The surface is level.")
    for name in governing:
        sheet.governing(sheet[name])


CALCULATION = Calculation(
    "dead/buildup",
    "Dead load of the floor, roof or wall",
    (
        LAYERS,
        Parameter("slope", Slope(), "Slope of the roof", "25 deg", name="alpha", default="a level surface").with_help(
            "Roof tiles need it, since the standard weighs them on plan area."
        ),
        Parameter(
            "height",
            Size("m", most=100, least=0.1, inclusive=True),
            "Height of the wall",
            "3 m",
            name="h",
            default="a floor or roof",
        ).with_help("It makes the build-up a wall."),
    ),
    _run,
    summary="The dead load of a floor, roof or wall, summed from its layers",
    example="""\
layers:
  - {material: terrazzo paving, thickness: 20 mm}
  - {material: mortar screed, thickness: 30 mm}
  - {material: reinforced concrete 1% steel, thickness: 150 mm}
  - name: Services
    weight: 0.25 kN/m^2
    source: Design basis
    removable: yes""",
    values={
        "g": "Dead load per area of surface. It acts downward",
        "g_min": "The least: every range at its low end, and no removable layer. Each total below has its `_min` too",
        "g_plan": "Dead load per area of plan, of a floor or roof",
        "g_normal": "The part of `g` that is normal to a sloping roof, to set against the wind",
        "w": "Dead load per length of a wall",
        "layers['1'].g": "Weight of one layer per area of surface, by its name or number",
    },
)
