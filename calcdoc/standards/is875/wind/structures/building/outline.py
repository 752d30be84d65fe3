"""A building's section as lines, for every drawing of it. Wall A is on the left."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcdoc.library.drafting import Stretch, ground, module, section_of, signed
from calcdoc.record.figures import Line, Point, Shape
from calcdoc.sheet.scope import Rows
from calcdoc.standards.is875.wind.structures.building.cases import open_side
from calcdoc.standards.is875.wind.structures.building.model import Coefficient, Face, Form


@dataclass(frozen=True)
class Outline:
    """A form's section with whatever projects from it: overhangs, or a shed's canopies."""

    form: Form
    projections: Sequence[Sequence[Point]] = ()

    @property
    def points(self) -> list[Point]:
        return [point for face in self.form.faces for line in face.lines for point in line]

    @property
    def walls(self) -> tuple[float, float]:
        return self.points[0][0], self.points[-1][0]

    @property
    def reach(self) -> tuple[float, float]:
        xs = [x for line in (self.points, *self.projections) for x, _ in line]
        return min(xs), max(xs)

    @property
    def beyond_gables(self) -> float:
        sheet = self.form.sheet
        return next((sheet.si(name) for name in ("o_g", "o") if name in sheet.scope.names), 0)

    def is_labelled(self, face: Face, repeat: int) -> bool:
        """A long run of like spans has room for one label."""
        return not repeat or len(face.lines) < 4

    @property
    def top(self) -> float:
        return max(y for _, y in self.points)

    @property
    def gap(self) -> float:
        return module(self.reach[1] - self.reach[0], 1.4 * self.top)

    def is_open(self, face: Face) -> bool:
        return face.name == f"wall {open_side(self.form.sheet)}"

    def shapes(self, wind: str = "") -> list[Shape]:
        """With each face's coefficient, if a wind is named."""
        stretches = [
            Stretch(
                line,
                self.coefficient(f"{wind} {face.name}", face.across[wind])
                if wind and self.is_labelled(face, repeat)
                else "",
            )
            for face in self.form.faces
            for repeat, line in enumerate(face.lines)
            if not self.is_open(face)
        ]
        openings = [Line(tuple(face.lines[0]), "dashed") for face in self.form.faces if self.is_open(face)]
        lines = [Line(tuple(line)) for line in self.projections]
        return [ground(*self.reach, self.gap), *section_of(stretches, self.gap), *openings, *lines]

    def coefficient(self, zone: str, coefficient: Coefficient) -> str:
        """The zone's own value if the calculation has one, since that may be overridden."""
        zones = self.form.sheet.scope.names.get("zones")
        own = zones.rows.get(zone) if isinstance(zones, Rows) else None
        return signed(own.known("C_pe") if own else self.form.value(coefficient.formula))
