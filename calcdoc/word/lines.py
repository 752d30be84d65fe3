"""An equation or a condition as paragraphs. Its lines are broken afresh, since Word's letters are wider."""

from calcdoc.record.steps import Condition, Equation
from calcdoc.report.fonts import MM_PER_POINT
from calcdoc.report.lines import condition_line, equation_line
from calcdoc.report.maths import Typesetter
from calcdoc.report.page import Paper
from calcdoc.word.markup import Content, Node, read_html
from calcdoc.word.omml import displayed, equation
from calcdoc.word.runs import runs, trimmed
from calcdoc.word.wml import TAB, RunFont, paragraph, run

_VERDICT = (".ok", ".failed", ".used")
_LATER = {".on1": "EquationContinued", ".on2": "EquationBroken"}
# LibreOffice sets every equation at 12 points, and cannot break one. Word's wider font at 10 takes no more room.
_MATHS_POINTS = 12


def line_ems(paper: Paper) -> float:
    return paper.body_mm / (_MATHS_POINTS * MM_PER_POINT)


def _is_a(item: Content, *kinds: str) -> bool:
    return isinstance(item, Node) and item.is_a(*kinds)


def _lines(item: Equation | Condition, typesetter: Typesetter) -> list[tuple[str, list[Content]]]:
    """Each with its style."""
    whole = equation_line(item, typesetter) if isinstance(item, Equation) else condition_line(item, typesetter)
    root = read_html(whole.html)
    later = [(style, line.children) for line in root.elements for kind, style in _LATER.items() if line.is_a(kind)]
    return [("Equation", [each for each in root.children if not _is_a(each, *_LATER)]), *later]


def _is_tall(line: list[Content]) -> bool:
    """Word shrinks a fraction that shares its paragraph with text."""
    return Node("", children=line).holds(".over", ".ends")


def working(item: Equation | Condition, typesetter: Typesetter) -> list[str]:
    paragraphs = []
    for style, line in _lines(item, typesetter):
        formula = [each for each in line if not _is_a(each, *_VERDICT)]
        verdict = run("\u2002").join(runs([each]) for each in line if _is_a(each, *_VERDICT))
        if verdict and isinstance(formula[-1], str):
            formula[-1] = formula[-1].removesuffix(" ")
        if not any(trimmed(formula)):
            paragraphs += [paragraph(verdict, style)] * bool(verdict)
        elif verdict and not _is_tall(formula):
            paragraphs.append(paragraph(equation(formula) + run("\u2003") + verdict, style))
        else:
            paragraphs.append(paragraph(displayed(formula), style))
            paragraphs += [paragraph(verdict, "EquationContinued")] * bool(verdict)
    return paragraphs


def beside_label(item: Equation | Condition, typesetter: Typesetter, label: str) -> str:
    """A short line and its label as one paragraph. Nothing, if it is too tall or long for that."""
    (_, line), *later = _lines(item, typesetter)
    if later or _is_tall(line):
        return ""
    return paragraph(equation(line) + TAB + run(label, RunFont("LabelText")), "StatedValue")
