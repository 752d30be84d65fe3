"""One layer of a build-up: what it is, and the formula that spreads its weight over the surface."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from calcdoc.library.data_table import state
from calcdoc.library.inputs import Arguments, Group, Parameter, Size, Words, YesNo, optional
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.sheet.substitution import is_literal
from calcdoc.standards.is875.dead.entries import AREA, EACH, LENGTH, PLAN, THICKNESS, VOLUME
from calcdoc.standards.is875.dead.weight import END, MATERIAL, SOURCE, THICK, WEIGHT, Weight, read_weight

_MOST_LAYERS = 30  # that a drawing can label


class AreaFormulas(NamedTuple):
    """The formulas that spread one kind of weight over a surface."""

    name: str  # of the weight
    equation: str
    least: str  # the formula for `g_min`, where the weight has a range


PER_AREA = {
    VOLUME: AreaFormulas("gamma", "g = gamma * t", "gamma_min * t"),
    AREA: AreaFormulas("g_0", "g = g_0", "g_0_min"),
    PLAN: AreaFormulas("g_0", "g = g_0 * cos(alpha)", "g_0_min * cos(alpha)"),
    THICKNESS: AreaFormulas("g_0", "g = g_0 * t / t_0", "g_0_min * t / t_0"),
    LENGTH: AreaFormulas("w", "g = w / s", "w_min / s"),
    EACH: AreaFormulas("W", "g = W / A", "W_min / A"),
}
_SPACED_MEMBERS = AreaFormulas("gamma", "g = gamma * b * t / s", "gamma_min * b * t / s")
_SIZES = (
    THICK,
    optional("spacing", Size("m", most=30, least=0.02, inclusive=True), "Spacing", "1.2 m", name="s").with_help(
        "Of members such as purlins or rafters, centre to centre along the surface, not on plan."
    ),
    optional("width", Size("mm", most=3000, least=1, inclusive=True), "Width of a member", "75 mm", name="b").with_help(
        "With `spacing`, for a weight per volume: a timber rafter or a rib. `thickness` is then its depth."
    ),
    optional("area", Size("m^2", most=1000), "Area to each piece", "0.07 m^2", name="A").with_help(
        "For a weight per piece: the surface that one covers."
    ),
)
LAYERS = Parameter(
    "layers",
    Group(
        (
            Parameter("name", Words(), "Name of the layer", "Slab", default="its number, from 1").with_help(
                "In the report, and in paths such as `layers['Slab'].g`."
            ),
            replace(MATERIAL, required=False, help=f"{MATERIAL.help} A `name` will then do instead."),
            *_SIZES,
            END,
            WEIGHT,
            SOURCE,
            Parameter("removable", YesNo(), "May be absent", "yes", default="no").with_help(
                "For services, a ceiling or an allowance: it is left out of the least total."
            ),
        ),
        repeats=True,
    ),
    "Layers",
    "[{material: cement plaster, thickness: 12 mm}]",
).with_help("From the top down, or from the outside in.")


@dataclass(frozen=True)
class Layer:
    key: str
    weight: Weight
    row: Sheet  # prints nothing
    shown: Sheet  # the same row, for what is worked in print

    @property
    def title(self) -> str:
        return self.weight.inputs.text("name") or f"Layer {self.key}"

    @property
    def formulas(self) -> AreaFormulas:
        return _SPACED_MEMBERS if "width" in self.weight.inputs else PER_AREA[self.weight.per]

    @property
    def is_removable(self) -> bool:
        return self.weight.inputs.text("removable") == "yes"

    @property
    def depth(self) -> float:
        """Return the thickness in metres, for the drawing, or 0 if it is not known."""
        if self.has("t"):
            return self.row.si("t")
        entry = self.weight.entry
        return float(entry.own_thickness) / 1000 if entry and entry.own_thickness else 0.0

    def has(self, name: str) -> bool:
        return name in self.row.scope.names

    def enter(self) -> None:
        """Enter the sizes and weights. They are tabulated later, so only one that is a formula is printed here."""
        inputs, entry = self.weight.inputs, self.weight.entry
        for each in _SIZES:
            if each.key in inputs:
                inputs.enter(self._sheet_for(each.key), each.key, of=self.title)
        if entry and entry.per == THICKNESS:
            style = Style(f"{self.title}: the table's thickness", self.weight.citation)
            state(self.row, "t_0", f"{entry.size} mm", style)
        style = Style(f"{self.title}: weight", self.weight.citation if entry else None)
        self.weight.enter(self._sheet_for("weight"), self.formulas.name, style)
        if self.weight.is_range and not self.is_removable:
            self.weight.enter_least(self.row, self.formulas.name, f"{self.title}: least weight")

    def _sheet_for(self, key: str) -> Sheet:
        inputs = self.weight.inputs
        return self.shown if key in inputs and not is_literal(inputs.working(key).written) else self.row


def read_layers(sheet: Sheet, inputs: Arguments) -> list[Layer]:
    groups = inputs.groups("layers")
    if not 0 < len(groups) <= _MOST_LAYERS:
        hint = f"Write it like `layers: {LAYERS.example}`." if not groups else "Sum some in a build-up of their own."
        raise inputs.error("layers", f"`layers` takes from 1 to {_MOST_LAYERS} entries.", hint)
    layers: dict[str, Layer] = {}
    for number, group in enumerate(groups, 1):
        key = group.text("name") or str(number)
        if key in layers:
            raise group.error("name", f"Two layers are called `{key}`.", "Give each a name of its own.")
        if "weight" in group and "material" not in group:
            group.require("source", "the weight is your own", because_of="weight")
        if not ("source" in group and "name" in group):
            group.require("material", "a layer must say what it is", because_of="material")
        weight = read_weight(group)
        _validate_sizes(weight)
        layers[key] = Layer(key, weight, sheet.row("layers", key), sheet.row("layers", key, worked=True))
    return list(layers.values())


def _validate_sizes(weight: Weight) -> None:
    """Require each size that the weight needs, and refuse the others."""
    inputs, basis = weight.inputs, weight.basis
    needed = {VOLUME: ["thickness"], THICKNESS: ["thickness"], LENGTH: ["spacing"], EACH: ["area"]}.get(weight.per, [])
    for key in needed:
        inputs.require(key, basis, because_of="material")
    weight.refuse_unused_thickness()
    if weight.per == VOLUME and ("spacing" in inputs or "width" in inputs):
        inputs.require("width", "these are members at a spacing", because_of="spacing")
        inputs.require("spacing", "these are members of a width", because_of="width")
        if inputs.working("width").quantity.compare(inputs.working("spacing").quantity) > 0:
            raise inputs.error("width", "The members are wider than their spacing.", "Check both, and their units.")
        needed += ["spacing", "width"]
    for key in ("spacing", "width", "area"):
        if key not in needed:
            inputs.forbid(key, basis)
