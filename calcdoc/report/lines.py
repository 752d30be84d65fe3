"""An equation or a condition as the lines of a step."""

from collections.abc import Sequence

from calcdoc.record.steps import Condition, Equation, PrintedValue
from calcdoc.report.fonts import MATHS_BOLD, text_width
from calcdoc.report.maths import Typesetter, quoted_text
from calcdoc.report.pieces import TALL, Piece, break_lines, joined, number_piece, plain

LEADS_TO = "⇒"
_INDENT = 1.2  # ems, as in the style sheet; a part that is itself broken goes in twice as far


def result_pieces(result: PrintedValue) -> list[Piece]:
    pieces = (
        quoted_text(result.text, MATHS_BOLD)
        if result.si is None
        else [number_piece(result.text, result.unit, MATHS_BOLD)]
    )
    return [piece._replace(html=f"<b>{piece.html}</b>") for piece in pieces]


def equation_line(equation: Equation, typesetter: Typesetter) -> Piece:
    parts = [typesetter.set(formula) for formula in (*equation.forms, *equation.substitutions)]
    if equation.result:
        parts.append(result_pieces(equation.result))
    return _lines(parts, " = ", typesetter.room)


def condition_line(condition: Condition, typesetter: Typesetter) -> Piece:
    parts = [typesetter.set(formula) for formula in dict.fromkeys((condition.formula, *condition.substitutions))]
    if condition.is_check:
        word, style = ("OK", "ok") if condition.holds else ("NOT OK", "failed")
        used = f'<span class="used">utilisation {number_piece(condition.utilisation).html}</span>' * bool(
            condition.utilisation
        )
        verdict = Piece(f' <span class="{style}">{word}</span>{used}', 5 + 7.5 * bool(used), break_cost=0)
    else:
        word = "true" if condition.holds else "false"
        verdict = Piece(f" is <b>{word}</b>", text_width(f" is {word}", MATHS_BOLD), break_cost=1000)
    parts[-1] = [*parts[-1], verdict]
    return _lines(parts, f" {LEADS_TO} ", typesetter.room)


def _lines(parts: Sequence[list[Piece]], sign: str, room: float) -> Piece:
    """As many parts to a line as fit. A part that is too long for one breaks at its operators."""
    lines: list[tuple[int, Piece]] = []  # each with its level of indent
    is_open = False
    for index, part in enumerate(parts):
        pieces = [plain(sign), *part] if index else part
        whole = joined(pieces)
        left = room - lines[-1][0] * _INDENT - lines[-1][1].width if lines else 0
        # The result should not be left alone on a line, so the part before it goes down with it.
        result = joined(parts[-1]).width + text_width(sign) if index == len(parts) - 2 and index > 1 else 0
        if lines and whole.width + result <= left and (is_open or index == len(parts) - 1):
            lines[-1] = lines[-1][0], joined([lines[-1][1], whole])
            continue
        level = min(index, 1)
        if index == 1 and len(lines) == 1 and left > 0.75 * room and whole.width > room - _INDENT:
            level, pieces = 0, [lines.pop()[1], *pieces]  # a name does not stand alone on its line
        broken = break_lines(pieces, room - level * _INDENT, room - 2 * _INDENT)
        lines += [(2 if number else level, line) for number, line in enumerate(broken)]
        is_open = len(broken) == 1
    later = (
        f'<span class="on{level}{" apart" * (line.height == TALL)}">{line.html}</span>' for level, line in lines[1:]
    )
    return Piece(lines[0][1].html + "".join(later), lines[0][1].width if len(lines) == 1 else room)
