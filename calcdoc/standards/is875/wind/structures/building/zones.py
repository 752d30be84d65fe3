"""The zones of a building in one wind: each with its coefficient, and its area as seen along each axis."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from calcdoc.standards.is875.wind.coefficients.combined_roof import underside
from calcdoc.standards.is875.wind.structures.building.cases import open_side
from calcdoc.standards.is875.wind.structures.building.model import (
    Band,
    Coefficient,
    Face,
    Form,
    Surface,
    is_across,
    on_roof,
    product,
    wall_coefficient,
    windward_wall,
)

_PUSHED = {"A": "+X", "B": "-X", "C": "+Z", "D": "-Z"}  # by pressure on a face that looks to that side


@dataclass(frozen=True)
class PressureZone:
    name: str
    surface: Surface
    coefficient: Coefficient
    areas: Mapping[str, str]  # by the way that pressure on it pushes, as `-Y`
    parts: Sequence[str]  # of the building, that it covers or lies in
    under: str = ""  # the coefficient on its other face, where that is not the inside


def _areas(run: str, rise: str, side: str, *lengths: str) -> dict[str, str]:
    found = {_PUSHED[side]: product(rise, *lengths)} if rise else {}
    return found | ({"-Y": product(run, *lengths)} if run else {})


def _bands(form: Form) -> list[Band]:
    return [band for band in form.bands if form.sheet.is_true(f"{band.length} > 0")]


def _gable_overhang(form: Form) -> str:
    name = next((name for name in ("o_g", "o") if name in form.sheet.scope.names), "")
    return name if name and form.sheet.is_true(f"{name} > 0") else ""


def _eaves_faces(form: Form) -> list[Face]:
    return [face for face in form.faces if face.eaves and "o" in form.sheet.scope.names]


def overhanging_edges(form: Form) -> list[str]:
    return list(dict.fromkeys([*(face.eaves for face in _eaves_faces(form)), *["gable"] * bool(_gable_overhang(form))]))


def overhang_coefficients(form: Form) -> None:
    """`overhangs['eaves'].C_e`, and so for each edge."""
    for edge in overhanging_edges(form):
        label = f"Underside of the overhang at the {'end' if form.is_hipped and edge == 'gable' else edge}, to windward"
        underside(form.sheet.row("overhangs", edge, worked=True), form.tips[edge], label)


def zones_in(form: Form, wind: str) -> list[PressureZone]:
    zones = [*_across(form, wind)] if is_across(wind) else [*_along(form, wind)]
    for gable in "CD":
        name = f"wall {gable}"
        zones.append(
            PressureZone(name, form.gable, wall_coefficient(gable, wind), {_PUSHED[gable]: form.gable_area}, [name])
        )
    zones += _hips(form, wind) if form.is_hipped else []
    zones += [*_eaves_overhangs(form, wind), *_gable_overhangs(form, wind, zones)]
    return [zone for zone in zones if zone.name != f"wall {open_side(form.sheet)}"]


def _whole(face: Face, coefficient: Coefficient, length: str, wind: str) -> PressureZone:
    areas = _areas(face.run, face.rise, face.side, length, str(len(face.lines)))
    return PressureZone(face.name, face.surface, coefficient, areas, [face.name], face.under.get(wind, ""))


def _across(form: Form, wind: str) -> Iterator[PressureZone]:
    for face in form.faces:
        yield _whole(face, face.across[wind], "l - w / 2" if form.is_hipped and face.surface.is_roof else "l", wind)


def _along(form: Form, wind: str) -> Iterator[PressureZone]:
    for face in (face for face in form.faces if not face.surface.is_roof):
        yield _whole(face, wall_coefficient(face.side, wind), "l", wind)
    for roof in form.roofs:
        tops = [each for each in form.faces if each.surface.is_roof]
        faces = [each for each in tops if each.surface == roof.surface or len(form.roofs) == 1]
        for band in _bands(form):
            areas = _areas(roof.run, roof.rise, roof.side, band.length)
            if form.is_hipped:
                areas = {"-Y": f"{areas['-Y']} - w^2 / 4"}
            parts, under = [face.name for face in faces], faces[0].under.get(wind, "")
            yield PressureZone(f"{roof.name} {band.name}", roof.surface, band.coefficient, areas, parts, under)


def _hips(form: Form, wind: str) -> Iterator[PressureZone]:
    for end in "CD":
        position = "side" if is_across(wind) else "windward" if windward_wall(wind) == end else "leeward"
        areas = {_PUSHED[end]: "(h_r - h) * w / 2", "-Y": "w^2 / 4"}
        yield PressureZone(
            f"hip {end}", form.roofs[0].surface, on_roof(f"{position} hip", "Table 6"), areas, [f"hip {end}"]
        )


def _underside(form: Form, edge: str, wall: str, wind: str, below: Face | None = None) -> str:
    """`below` is the side wall that it adjoins, which may have a coefficient from the roof's table."""
    if windward_wall(wind) == wall:
        return f"overhangs['{edge}'].C_e"
    return (below.across[wind] if below and is_across(wind) else wall_coefficient(wall, wind)).formula


def _eaves_overhangs(form: Form, wind: str) -> Iterator[PressureZone]:
    """The corners count with the eaves."""
    beyond, bands = _gable_overhang(form), _bands(form)
    for face in _eaves_faces(form):
        wall = "A" if face.eaves == "high eaves" else face.side
        name = "annexe overhang" if face.eaves == "annexe" else f"overhang {wall}"
        rise = f"{product('o', face.rise)} / ({face.run})" if face.rise else ""
        below = form.faces[form.faces.index(face) + (-1 if wall == "A" else 1)]
        lengths = {"": ("l", face.across.get(wind), 2)}
        if not is_across(wind):
            ends = {band.name: (band is bands[0]) + (band is bands[-1]) for band in bands}
            lengths = {f" {band.name}": (band.length, band.coefficient, ends[band.name]) for band in bands}
        for suffix, (length, top, corners) in lengths.items():
            assert top
            whole = f"{length} + {product(str(corners), beyond)}" if beyond and corners else length
            under = _underside(form, face.eaves, wall, wind, below)
            yield PressureZone(name + suffix, face.surface, top, _areas("o", rise, face.side, whole), [name], under)


def _gable_overhangs(form: Form, wind: str, zones: Sequence[PressureZone]) -> list[PressureZone]:
    beyond, part, found = _gable_overhang(form), ["gable overhangs"], []
    if beyond and form.is_hipped:
        for hip in (zone for zone in zones if zone.name.startswith("hip")):
            end = hip.name[-1]
            areas = {_PUSHED[end]: f"w * {beyond} * tan(alpha)", "-Y": f"w * {beyond}"}
            name = f"overhang {end}"
            found.append(replace(hip, name=name, areas=areas, parts=[name], under=_underside(form, "gable", end, wind)))
    elif beyond and is_across(wind):
        for face in (face for face in form.faces if face.surface.is_roof and not face.under):
            areas = _areas(face.run, face.rise, face.side, str(2 * len(face.lines)), beyond)
            under = _underside(form, "gable", "C", wind)
            found.append(
                PressureZone(f"gable overhangs of {face.name}", face.surface, face.across[wind], areas, part, under)
            )
    elif beyond:
        open_below = {face.surface for face in form.faces if face.under}
        for roof in (roof for roof in form.roofs if roof.surface not in open_below):
            for end in "CD":
                top = _bands(form)[0 if windward_wall(wind) == end else -1].coefficient
                areas, under = _areas(roof.run, roof.rise, roof.side, beyond), _underside(form, "gable", end, wind)
                found.append(PressureZone(f"overhang {end} of {roof.name}", roof.surface, top, areas, part, under))
    return found
