"""Descriptions as plain text, wrapped to a width."""

import re
import textwrap
from collections.abc import Iterator, Sequence
from itertools import groupby

from calcdoc.library import registered
from calcdoc.library.catalogue import find_calculation
from calcdoc.library.reference.description import OVERRIDE_FORM, OVERRIDING, READING, Description, InputDescription
from calcdoc.standards.is875.dead.entries import UNITS, Material

_GLUE = "\N{NO-BREAK SPACE}"
_WIDEST_TERM = 24


def listing(library: Sequence[Description], width: int) -> str:
    lines = _terms([(each.name, [each.summary + _source(each, " (from {})")]) for each in library], width, indent="")
    closing = "`calcdoc library NAME` shows the inputs, values and clauses of one, with an example."
    closing += " `calcdoc library --find WORDS` searches the materials, for their weights."
    faults = [line for fault in registered.faults() for line in ("", fault)]
    return "\n".join([*lines, "", *_wrap(closing, width), *faults])


def _source(described: Description, form: str) -> str:
    calculation = None if described.part else find_calculation(described.name)
    return form.format(registered.source_of(calculation.package)) if calculation else ""


def materials(found: Sequence[Material], width: int) -> str:
    """Under their places in the standard. A remark that several share follows the last of them."""
    column = min(max(len(entry.name) for entry in found), width // 2) + 4
    lines = []
    for place, entries in groupby(found, lambda entry: entry.place):
        lines.append(place)
        for note, alike in groupby(entries, lambda entry: entry.note):
            sharing = list(alike)
            for entry in sharing:
                name, margin = f"  {entry.name}  ", " " * column
                lines += [name.rstrip()] * (len(name) > column)
                lines += _wrap(_weighing(entry), width, margin, margin if len(name) > column else name.ljust(column))
            lines += _wrap(f"These {len(sharing)}: {note}" if note and len(sharing) > 1 else note, width, " " * 6)
    usable = [entry.name for entry in found if not entry.is_left_out]
    closing = "For what is left out, give `dead/material` or a layer of `dead/buildup` your own `weight` and `source`."
    if usable:
        closing = f"In `dead/material` or a layer of `dead/buildup`, type a name as shown: `material: {usable[0]}`."
    return "\n".join([*lines, "", *_wrap(closing, width)])


def _weighing(entry: Material) -> str:
    if entry.is_left_out:
        return entry.weight
    facts = [entry.weight, f"{entry.masses} {UNITS[entry.per].replace('kN', 'kg')}"]
    facts += [f"size {entry.size} mm"] * (entry.size not in entry.name and f" {entry.size} mm" not in entry.weight)
    facts += [f"friction {entry.friction}°"] * bool(entry.friction)
    return "; ".join(fact.replace(" ", _GLUE) for fact in facts)


def occupancies(found: Sequence[tuple[str, str]], width: int) -> str:
    lines = _terms([(name, [loads]) for name, loads in found], width)
    return "\n".join([*_wrap("OCCUPANCIES of IS 875 (Part 2), for `imposed/floor`", width), "", *lines])


def page(described: Description, width: int) -> str:
    """The example is last and is not indented, so that it can be copied to the end."""
    parts = (
        _wrap(f"{described.name}: {described.summary}.", width),
        _wrap(_source(described, "It is from {}, and is no part of calcdoc's library."), width),
        ["INPUTS, under `with:`"],
        _terms(list(_inputs(described.inputs)), width),
        ["VALUES, to read or override"],
        _terms([(path, [f"{meaning}."]) for path, meaning in described.values.items()], width),
        _wrap(READING, width, "  "),
        _wrap(OVERRIDING, width, "  "),
        textwrap.indent(OVERRIDE_FORM, "    ").splitlines(),
        [f"CLAUSES, TABLES AND FIGURES of {described.part.standard}"] if described.part else [],
        _provisions(described, described.part.editions, width) if described.part else [],
        ["EXAMPLE: save it as job.yaml, and run `calcdoc build job.yaml`"],
        described.example.splitlines(),
    )
    return "\n\n".join("\n".join(lines) for lines in parts if lines)


def _inputs(inputs: Sequence[InputDescription], indent: str = "") -> Iterator[tuple[str, list[str]]]:
    for each in inputs:
        only = f"{each.edition} only; " * bool(each.edition)
        # A choice already shows what to type.
        example = f"; for example `{each.example}`" * (f"`{each.example}`" not in each.takes)
        yield (
            indent + each.key,
            [f"{each.label} ({only}{each.need}). {each.help}", f"Takes {each.takes}{example}."],
        )
        yield from _inputs(each.members, indent + "  ")


def _provisions(described: Description, editions: Sequence[str], width: int) -> list[str]:
    rows = [(editions, "")]
    for each in described.provisions:
        cited = each.places_cited_by(described.name)
        rows.append(([cited.get(edition, "-") for edition in editions], each.subject))
    column = max(len(place) for places, _ in rows for place in places) + 2
    lines = []
    for places, subject in rows:
        start = "  " + "".join(place.ljust(column) for place in places)
        lines += _wrap(subject, width, " " * len(start), start) or [start.rstrip()]
    if len(editions) > 1:
        lines += ["", *_wrap(f"The notes on inputs and values use the numbers of {editions[0]}.", width, "  ")]
    return lines


def _terms(terms: Sequence[tuple[str, Sequence[str]]], width: int, indent: str = "  ") -> list[str]:
    """Each term with its paragraphs in a column beside it. A long term takes a line of its own."""
    column = max((len(term) for term, _ in terms if len(term) <= _WIDEST_TERM), default=0) + 2
    margin, lines = indent + " " * column, []
    for term, (first, *others) in terms:
        if len(term) > _WIDEST_TERM:
            lines += [indent + term, *_wrap(first, width, margin)]
        else:
            lines += _wrap(first, width, margin, indent + term.ljust(column))
        lines += [line for paragraph in others for line in _wrap(paragraph, width, margin)]
    return lines


def _wrap(text: str, width: int, margin: str = "", first: str = "") -> list[str]:
    """What is to be typed stays on one line, if it can."""
    room = width - len(margin) - 1  # for the stop after it
    glued = re.sub("`[^`]*`", lambda code: code[0].replace(" ", _GLUE) if len(code[0]) <= room else code[0], text)
    lines = textwrap.wrap(
        glued,
        width,
        initial_indent=first or margin,
        subsequent_indent=margin,
        break_on_hyphens=False,
        break_long_words=False,
    )
    return [line.replace(_GLUE, " ") for line in lines]
