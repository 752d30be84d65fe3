"""The factor on speed at a height, over the terrain upwind (Table 2, and Annex B where the terrain changes)."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from calcdoc.errors import OutOfRangeError, UserError
from calcdoc.formula.evaluate import quantity
from calcdoc.formula.names import qualified
from calcdoc.formula.tree import NamedValue, Node
from calcdoc.library.data_table import Scale, number
from calcdoc.record.steps import Column
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.standards.is875.wind.editions import clause, edition_of, table
from calcdoc.standards.is875.wind.site.model import BoundaryLayer, Site
from calcdoc.units import denoise


@dataclass(frozen=True)
class HeightFactor:
    """A factor that depends on height and terrain category."""

    name: str
    symbol: str
    label: str
    read: Callable[[Sheet, str, str, Node, Style], NamedValue]  # its name, the category and the height


class _TerrainReading(NamedTuple):
    category: str
    height: Node


def height_scale(sheet: Sheet) -> Scale:
    """Return Table 2, with a column for each category: that of the sheet's size class, if the edition has classes."""
    heights = table(sheet, "table_02_terrain")
    size = str(sheet["size_class"]) if edition_of(sheet).speed.has_size_classes else ""
    if size not in ("", "A", "B", "C"):
        raise UserError(f"There is no size class `{size}`.", "Override `size_class` with `'A'`, `'B'` or `'C'`.")
    rows = [{"z": row["z"]} | {each: row[each + size] for each in "1234"} for row in heights.rows]
    group = f"Class {size}" if size else ""
    columns = {"z": Column(symbol="z", unit="m")} | {each: Column(f"Category {each}", group=group) for each in "1234"}
    return Scale(heights, rows, "z", "m", columns, subject="height above the ground")


def gust_profile(about: str) -> HeightFactor:
    """`k_2`. The input `about` sets the height."""

    def read(sheet: Sheet, name: str, category: str, height: Node, style: Style) -> NamedValue:
        style = replace(style, citation=clause("6.3.2.2", "Table 2"))
        if denoise(quantity(height).si) < 10:
            note = f"Below 10 m, the speed is that at 10 m. {style.note}".strip()
            height, style = number("10 m"), replace(style, citation=clause("6.3", "Table 2"), note=note)
        return height_scale(sheet).read(sheet, name, category, height, style, about=about)

    return HeightFactor("k_2", "k_2", "Terrain and height factor", read)


def profile_heights(sheet: Sheet, site: Site, top: float) -> list[float]:
    """Enough heights to plot the speed up to `top`: where it kinks or steps, and more on a hill."""
    rows = [float(row["z"]) for row in table(sheet, "table_02_terrain").rows]
    top = min(top, rows[-1])
    steps = [layer.top.quantity.si for approach in site.approaches for layer in approach.layers if layer.top]
    low = [0.0, 2.0, 5.0] if site.features else []
    return sorted({z for z in (0.0, top, *rows, *steps, *(z * 1.0001 for z in steps), *low) if z <= top})


def terrain_factor(sheet: Sheet, site: Site, factor: HeightFactor) -> NamedValue:
    """At the sheet's height `z`: the greatest of those of the quarters that the wind may come from."""
    category = site.approaches[0].layers[0].category
    if len(site.approaches) == len(site.approaches[0].layers) == 1:
        return _over(sheet, site.approaches[0].layers, factor)
    try:
        factor.read(sheet.scratch(), factor.name, category, sheet["z"], Style())
    except OutOfRangeError:  # in every terrain alike, so that one override goes on
        return factor.read(sheet, factor.name, category, sheet["z"], Style(factor.label, symbol=factor.symbol))
    if len(site.approaches) == 1:
        return _over(sheet, site.approaches[0].layers, factor)
    names = []
    for approach in site.approaches:
        quarter = approach.name or "other"
        label = f"{factor.label} from the {', '.join(approach.quarters)}"
        own = HeightFactor(f"{factor.name}_{quarter}", qualified(factor.symbol, quarter), label, factor.read)
        _over(sheet, approach.layers, own)
        names.append(own.name)
    label = f"{factor.label}, in the most severe quarter"
    return sheet.let(f"{factor.name} = max({', '.join(names)})", label, clause("6.3.2.3"), symbol=factor.symbol)


def _over(sheet: Sheet, layers: Sequence[BoundaryLayer], factor: HeightFactor) -> NamedValue:
    def value(reading: _TerrainReading) -> float:
        return factor.read(sheet.scratch(), "k", *reading, Style()).quantity.si

    def cap(index: int) -> _TerrainReading | None:
        """B-2: under a rougher terrain's layer, the speed is at most that at the layer's foot."""
        top = layers[index].top
        return capped(index + 1, top) if top and layers[index + 1].category > layers[index].category else None

    def capped(index: int, height: Node) -> _TerrainReading:
        return min(filter(None, (_TerrainReading(layers[index].category, height), cap(index))), key=value)

    height = sheet["z"]
    index = next(
        n for n, layer in enumerate(layers) if not layer.top or height.quantity.compare(layer.top.quantity) <= 0
    )
    own, limit = _TerrainReading(layers[index].category, height), cap(index)
    below = max((capped(n, top) for n in range(index) if (top := layers[n].top)), key=value, default=None)
    floor = below if below and value(below) > value(capped(index, height)) else None
    if not limit and not floor:
        note = f"At {height} the air has adjusted to category {own.category}." * (len(layers) > 1)
        style = Style(f"{factor.label}, category {own.category}", symbol=factor.symbol, note=note)
        return factor.read(sheet, factor.name, *own, style)
    parts = {"a": (own, "at this height"), "b": (limit, "at the foot of its layer"), "c": (floor, "lower down")}
    for suffix, (reading, where) in parts.items():
        if reading:
            style = Style(f"Factor of category {reading.category} {where}", symbol=qualified(factor.symbol, suffix))
            factor.read(sheet, f"{factor.name}_{suffix}", *reading, style)
    formula = f"min({factor.name}_a, {factor.name}_b)" if limit else f"{factor.name}_a"
    note = "The terrain further upwind is rougher, so the lesser of the two holds (B-2)." * bool(limit)
    reading_of_annex = ""
    if floor:
        formula = f"max({formula}, {factor.name}_c)"
        reading_of_annex = "The annex's rules would let the speed fall with height here; it is held instead."
    return sheet.let(
        f"{factor.name} = {formula}",
        factor.label,
        clause("Annex B"),
        symbol=factor.symbol,
        note=f"{note} {reading_of_annex}".strip(),
        unconfirmed=reading_of_annex,
    )
