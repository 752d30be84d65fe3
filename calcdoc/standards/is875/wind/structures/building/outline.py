"""A building's section as lines, for every drawing of it. Wall A is on the left."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcdoc.library.drafting import Stretch, ground, module, section_of, signed
from calcdoc.record.figures import Line, Point, Shape
from calcdoc.sheet.scope import Rows
from calcdoc.standards.is875.wind.structures.building.model import Face, Form, gable_overhang
from calcdoc.standards.is875.wind.structures.building.winds import Coefficient, Wind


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
        name = gable_overhang(self.form.sheet)
        return self.form.sheet.si(name) if name else 0

    @property
    def top(self) -> float:
        return max(y for _, y in self.points)

    @property
    def gap(self) -> float:
        return module(self.reach[1] - self.reach[0], 1.4 * self.top)

    def shapes(self, wind: Wind | None = None) -> list[Shape]:
        """Draw the section, with each face's coefficient if a wind is given."""
        stretches, openings = [], []
        for face in self.form.faces:
            if self.form.is_open(face.name):
                openings.append(Line(tuple(face.lines[0]), "dashed"))
                continue
            text = self.coefficient(f"{wind} {face.name}", face.across[wind]) if wind else ""
            stretches += [Stretch(line, label) for line, label in labelled_lines(face, text)]
        lines = [Line(tuple(line)) for line in self.projections]
        return [ground(*self.reach, self.gap), *section_of(stretches, self.gap), *openings, *lines]

    def coefficient(self, zone: str, coefficient: Coefficient) -> str:
        """Print the zone's own value if the calculation has one, since that may be overridden."""
        zones = self.form.sheet.scope.names.get("zones")
        own = zones.rows.get(zone) if isinstance(zones, Rows) else None
        return signed(own.known("C_pe") if own else self.form.value(coefficient.formula))


def labelled_lines(face: Face, text: str) -> list[tuple[Sequence[Point], str]]:
    """Pair each line of a face with its label. A long run of like spans has room for only one."""
    return [(line, text if index == 0 or len(face.lines) < 4 else "") for index, line in enumerate(face.lines)]
