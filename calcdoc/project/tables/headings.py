"""Turn the headings of a table into the names and the units of its columns."""

import re
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import NamedTuple

from calcdoc import limits
from calcdoc.errors import UserError, suggest
from calcdoc.formula.names import NAME, checked_name
from calcdoc.project.nodes import Scalar
from calcdoc.project.tables.reading import ColumnHeading
from calcdoc.units import Measure, parse_unit, read_measure
from calcdoc.units.unit import SUPERSCRIPTS

_WIDE_BRACKETS = str.maketrans("（）［］", "()[]")
_BRACKETED = re.compile(r"\(((?:[^()]|\([^()]*\))*)\)|\[([^\]]*)\]")
_NO_UNIT = re.compile(r"(?i)(?:nos?|nr|numbers?|count|qty|each|pcs|unitless|dimensionless|ratio|text|yes/no|[–—])\.?")
_COUNT = re.compile(r"n|(?i:nos?\.?|(?:no\.?|number) of .*|count|qty\.?|quantity|(?:.* )?(?:factor|ratio))")
_ALSO_WORDS = ("in", "min", "bar", "second", "h", "s", "t", "k", "w")  # as in `M min`, which is not in minutes


class ShortName(NamedTuple):
    """`Fy` and kN, for a heading such as `Fy kN`, whose own column `Fy_kN` holds plain numbers."""

    name: str
    unit: Measure


@dataclass(frozen=True)
class ColumnHead:
    heading: ColumnHeading
    name: str
    title: str = ""  # the heading as typed, where that is words and not a symbol
    unit: Measure | None = None  # what 1 stands for, as in `I (10^6 mm^4)`
    has_own_unit: bool = False  # and not that of its group
    unit_error: UserError | None = None  # why its plain numbers cannot be used
    group: str = ""
    short: ShortName | None = None
    shared_name: str = ""  # the name that it would have, if another column did not have the same heading


def _read_unit(typed: str) -> Measure | None:
    """Read the unit of a heading, which may have a power of ten."""
    text = re.sub(r"^in (?=\w)", "", typed.strip())
    if not text or _NO_UNIT.fullmatch(text):
        return None
    if scaled := re.fullmatch(rf"[x×*]? *(10(?:\^-?[0-9]+|[{SUPERSCRIPTS}]+).*)", text):
        return read_measure(f"1 x {scaled[1]}")
    return Measure("1", parse_unit(text))


def is_unit(typed: str) -> bool:
    try:
        _read_unit(unbracketed(typed))
    except UserError:
        return False
    return True


def unbracketed(typed: str) -> str:
    found = _BRACKETED.fullmatch(typed.translate(_WIDE_BRACKETS))
    return (found[1] or found[2] or "") if found else typed


def states_unit(typed: str) -> bool:
    """Tell whether a text is like the heading of a quantity, as `W (kN)` and `Fy kN` are."""
    words, stated = _split(typed)
    return is_unit(stated) if stated else _unit_at_end(words) is not None


def column_heads(headings: Sequence[ColumnHeading]) -> list[ColumnHead]:
    """Give every column a name of its own. A heading that gives none is no error: its column is `column_3`, say."""
    heads = [_head(heading) for heading in headings]
    counts = Counter(head.name for head in heads)
    for index, head in enumerate(heads):
        if head.name and counts[head.name] > 1:
            with_group = _name(f"{head.group} {head.title or head.name}") if head.group else ""
            heads[index] = replace(head, name=with_group, title=head.title or head.name, shared_name=head.name)
    taken = Counter(head.name for head in heads)
    for index, head in enumerate(heads):
        if not head.name or (head.shared_name and taken[head.name] > 1):
            name = f"column_{index + 1}"
            while name in taken:
                name += "_1"
            heads[index] = replace(head, name=name)
    return heads


def find_column(typed: Scalar, heads: Sequence[ColumnHead]) -> ColumnHead:
    """Find the column that a key of the step names, by its name or by its heading."""
    name = _name(_split(typed.text)[0])
    found = [head for head in heads if head.name == name] or [h for h in heads if h.heading.text == typed.text]
    if len(found) != 1:
        hint = suggest(typed.text, [head.name for head in heads])
        raise UserError(f"The table has no column `{typed.text}`.", hint, place=typed.place)
    return found[0]


def _head(heading: ColumnHeading) -> ColumnHead:
    words, stated = _split(heading.text)
    title = words[: limits.FIELD_CHARACTERS] if re.search("[ /#]", words) or not _plain_name(words) else ""
    if not stated and re.search("^%|%$", words):
        words, stated = words.strip("% "), "%"
        title = words if " " in words else ""
    group = " ".join(_split(each)[0] for each in heading.groups).strip()[: limits.FIELD_CHARACTERS]
    head = ColumnHead(heading, _name(words), title, group=group)
    try:
        unit = _own_unit(stated, heading.unit)
    except UserError as error:
        return replace(head, unit_error=error)
    if unit or stated or heading.unit:
        return replace(head, unit=unit, has_own_unit=unit is not None)
    if short := _unit_at_end(words):
        return replace(head, short=short)
    return head if _COUNT.fullmatch(words) else replace(head, unit=_group_unit(heading.groups))


def _own_unit(in_heading: str, in_row: str) -> Measure | None:
    below = _read_unit(in_row)
    if below and not is_unit(in_heading):  # a remark, as in `Load (factored)`
        return below
    above = _read_unit(in_heading)
    if above and below and above != below:
        raise UserError(
            f"The heading gives the unit `{in_heading}`, but the row of units gives `{in_row}`.", "Correct one of them."
        )
    return above or below


def _group_unit(groups: Sequence[str]) -> Measure | None:
    for group in reversed(groups):
        words, stated = _split(group)
        if stated and is_unit(stated):
            return _read_unit(stated)
        if short := _unit_at_end(words):
            return short.unit
    return None


def _split(typed: str) -> tuple[str, str]:
    """Return the words of a heading, and what stands in brackets for its unit."""
    text = typed.translate(_WIDE_BRACKETS)
    brackets = list(_BRACKETED.finditer(text))
    units = [each for each in brackets if is_unit(each[0])]
    # Brackets at the end hold the unit, even one that cannot be read. Elsewhere they hold it only if it is one.
    if units:
        found = units[-1]
    elif brackets and brackets[-1].end() == len(text):
        found = brackets[-1]
    else:
        return text, ""
    return " ".join(f"{text[: found.start()]} {text[found.end() :]}".split()), unbracketed(found[0])


def _unit_at_end(words: str) -> ShortName | None:
    found = re.fullmatch(r"(.+?)(?:,| in)? ([^ ]+)", words)
    if not found or found[2].casefold() in _ALSO_WORDS or not (name := _name(found[1])):
        return None
    with suppress(UserError):
        if (unit := _read_unit(found[2])) and unit.unit.text:
            return ShortName(name, unit)
    return None


def _plain_name(words: str) -> str:
    try:
        return checked_name(re.sub(r"[ .\-/#,']+", "_", words).strip("_"))
    except UserError:
        return ""


def _name(words: str) -> str:
    """Make a name from the words, with `_` for what a name cannot hold. It is empty if they give none."""
    return _plain_name(words) or _plain_name(" ".join(re.findall(rf"{NAME}|[0-9]+", words)))
