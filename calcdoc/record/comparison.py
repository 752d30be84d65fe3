"""Find what differs between two records."""

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import fields, replace

from calcdoc.record.changes import TITLES, Change, Changes
from calcdoc.record.figures import Image
from calcdoc.record.front import Front
from calcdoc.record.record import Check, Record, Value
from calcdoc.record.steps import Block, Condition, Equation, Heading, Result, Step, Table
from calcdoc.units import format_number, parse_unit


def compare(old: Record, new: Record, since: str) -> Changes:
    lists: dict[str, list[Change]] = {name: [] for name in TITLES}
    for name, change in _value_changes(old, new):
        lists[name].append(change)
    lists["formulas"] += _other_formula_changes(old, new)
    lists["overrides"] = list(_override_changes(old, new))
    lists["checks"] = list(_check_changes(old, new))
    lists["document"] = list(_document_changes(old, new))
    lists["summary"] = list(_summary_changes(old, new))
    moved_steps = {change.step for each in lists.values() for change in each}
    lists["steps"], marked = _block_changes(
        old, new, moved_steps, has_moved=bool(lists["inputs"] or lists["overrides"] or lists["results"])
    )
    labels = {step.number: step.label for step in new.steps()}
    labelled = {name: tuple(replace(c, label=labels.get(c.step, "")) for c in each) for name, each in lists.items()}
    return Changes(since, labelled, tuple(marked))


def same_result(one: Result, other: Result) -> bool:
    """To ten figures, as in the fingerprint."""
    if one.si is None or other.si is None:
        return one == other
    same_kind = parse_unit(one.unit).dimension == parse_unit(other.unit).dimension
    return same_kind and math.isclose(one.si, other.si, rel_tol=1e-10)


def moved(path: str, before: Value | None, after: Value | None, step: str = "") -> Change:
    old, new = (str(value.result) if value else "" for value in (before, after))
    if not (before and after and before.result.si is not None and after.result.si is not None):
        return Change(path, old, new, step=step)
    if old == new and not same_result(before.result, after.result):  # it moved past its printed figures
        unit = parse_unit(after.result.unit)
        old, new = (unit.after(format_number(si / unit.scale, 11)) for si in (before.result.si, after.result.si))
    comparable = before.result.si and same_result(replace(before.result, si=1), replace(after.result, si=1))
    share = after.result.si / before.result.si - 1 if comparable else 0
    return Change(path, old, new, "+" * (share > 0) + format_number(100 * share, 3) if abs(share) > 1e-10 else "", step)


def _formulas(record: Record) -> dict[str, str]:
    """Of each value that has a step of its own, as its author wrote it."""
    written = {}
    for step in record.steps():
        # A line with a result and no path works out a part, such as a function's call.
        equations = [item for item in step.items if isinstance(item, Equation) and (item.path or not item.result)]
        for equation in (each for each in equations if each.path):
            forms = [form for form in equations[0].forms[:2] if form != equation.path]
            written[equation.path] = " = ".join(forms)
    return written


def _value_changes(old: Record, new: Record) -> Iterator[tuple[str, Change]]:
    was, now = _formulas(old), _formulas(new)
    governing = {finding.path for finding in new.findings}
    for path in dict.fromkeys([*new.values, *old.values]):
        before, after, step = old.values.get(path), new.values.get(path), new.links.get(path, "")
        origins = {value.origin for value in (before, after) if value}
        if "override" in origins:
            continue
        if before and after and same_result(before.result, after.result):
            pass
        elif "input" in origins:
            yield "inputs", moved(path, before, after, step)
        elif path not in was | now and path not in governing:
            yield "cells", moved(path, before, after, step)
        elif before and after:  # otherwise it is among the steps added and removed
            yield "results", moved(path, before, after, step)
        if path in was and path in now and was[path] != now[path]:
            yield "formulas", Change(path, was[path] or "a number", now[path] or "a number", step=step)


def _other_formula_changes(old: Record, new: Record) -> Iterator[Change]:
    """Of functions and labelled checks, which have no value to go by."""

    def formula(block: Block) -> str:
        if not isinstance(block, Step) or any(isinstance(item, Equation) and item.path for item in block.items):
            return ""
        checks = [item.formula for item in block.items if isinstance(item, Condition) and item.is_check]
        return next(
            iter([*checks, *(item.forms[1] for item in block.items if isinstance(item, Equation) and item.forms[1:])]),
            "",
        )

    was = _blocks(old)
    for key, (_, block) in _blocks(new).items():
        if key in was and isinstance(block, Step) and formula(was[key][1]) != formula(block):
            yield Change(key[1], formula(was[key][1]), formula(block), step=block.number)


def _summary_changes(old: Record, new: Record) -> Iterator[Change]:
    def entries(record: Record) -> list[str]:
        found = [f"Governing result {finding.path}" for finding in record.findings]
        found += [f"Warning: {remark.text}" for remark in record.warnings]
        return [
            entry.replace("$", "") for entry in found + [f"Assumed: {remark.text}" for remark in record.assumptions]
        ]

    was, now = dict.fromkeys(entries(old)), dict.fromkeys(entries(new))
    yield from (Change(entry, new="added") for entry in now if entry not in was)
    yield from (Change(entry, old="removed") for entry in was if entry not in now)


def _override_changes(old: Record, new: Record) -> Iterator[Change]:
    was, now = ({override.path: override for override in record.overrides} for record in (old, new))
    for path in dict.fromkeys([*now, *was]):
        before, after = old.values.get(path), new.values.get(path)
        change = moved(path, before, after, new.links.get(path, ""))
        if path not in was:
            yield replace(change, what=f"{path}, now overridden: {now[path].why}")
        elif path not in now:
            yield replace(change, what=f"{path}, no longer overridden")
        elif before and after and not same_result(before.result, after.result):
            yield change
        if path in was and path in now and was[path].why != now[path].why:
            yield Change(f"{path}, the reason", was[path].why, now[path].why, step=change.step)


def _verdict(check: Check | None) -> str:
    if check is None:
        return ""
    return ("OK" if check.holds else "NOT OK") + (f" ({check.utilisation})" if check.utilisation else "")


def _check_changes(old: Record, new: Record) -> Iterator[Change]:
    """Checks have no names. They are paired by formula, and then by label, so that adding one moves no other."""
    unpaired, partners = list(old.checks), {}
    for key in ("formula", "label"):
        candidates: dict[tuple[str, str], list[Check]] = {}
        for check in unpaired:
            candidates.setdefault((check.path.rpartition(".")[0], getattr(check, key)), []).append(check)
        for check in new.checks:
            if check.path not in partners and (
                found := candidates.get((check.path.rpartition(".")[0], getattr(check, key)))
            ):
                partners[check.path] = found.pop(0)
        unpaired = [check for rest in candidates.values() for check in rest]
    for check in new.checks:
        partner, name, step = partners.get(check.path), check.label or check.formula, new.links.get(check.path, "")
        if partner and partner.holds != check.holds:
            name += ": FLIPPED"
        if not partner or (partner.holds, float(partner.utilisation or -1)) != (
            check.holds,
            float(check.utilisation or -1),
        ):
            yield Change(name, _verdict(partner), _verdict(check), step=step)
    yield from (Change(check.label or check.formula, _verdict(check)) for check in unpaired)


def _document_changes(old: Record, new: Record) -> Iterator[Change]:
    def entries(record: Record) -> dict[str, str]:
        front = record.front
        found = {
            each.name: getattr(front, each.name) for each in fields(Front) if each.name not in ("revisions", "style")
        }
        found |= front.style.entries()
        texts = {name: value.file if isinstance(value, Image) else value or "" for name, value in found.items()}
        for row in front.revisions:
            texts[f"revision {row.rev}"] = ", ".join(
                f"{name}: {text}" for name, text in vars(row).items() if text and name != "rev"
            )
        texts |= {f"title of {section.id}": section.title for section in record.sections}
        return texts | {f"image {image.file}": f"SHA-256 {image.sha256[:12]}…" for image in record.images()}

    was, now = entries(old), entries(new)
    shared = {f"title of {section.id}" for section in old.sections} & {f"title of {s.id}" for s in new.sections}
    for name in dict.fromkeys([*now, *was]):
        if was.get(name, "") != now.get(name, "") and (name in shared or not name.startswith("title of ")):
            yield Change(name.replace("_", " ", name == "project_number"), was.get(name, ""), now.get(name, ""))


def _blocks(record: Record) -> dict[tuple[str, str, int], tuple[str, Block]]:
    """Each block and its position, under a key that survives renumbering."""
    seen: Counter[tuple[str, str]] = Counter()
    found = {}
    for section in record.sections:
        for position, block in enumerate(section.blocks):
            key = section.id, _name(block)
            seen[key] += 1
            found[(*key, seen[key])] = f"{section.id}/{position}", block
    return found


def _name(block: Block) -> str:
    if not isinstance(block, Step):
        return block.text if isinstance(block, Heading) else block.markdown
    paths = [item.path for item in block.items if isinstance(item, Equation) and item.path]
    checks = [item.formula for item in block.items if isinstance(item, Condition) and item.is_check]
    functions = [item.forms[0] for item in block.items if isinstance(item, Equation) and item.forms]
    return next(iter([*paths, *filter(None, [block.label]), *checks, *functions]), block.items[0].kind)


def _as_printed(block: Block) -> object:
    """Without what only numbering or the last bit of a value would change."""
    if not isinstance(block, Step):
        return block
    items: list[object] = []
    for item in block.items:
        if isinstance(item, Equation):
            items.append((item.forms, item.substitutions, str(item.result)))
        elif isinstance(item, Condition):
            items.append(replace(item, path=""))
        elif isinstance(item, Table):
            columns = [column for column in item.columns if not column.title.startswith("Check ")]
            items.append((columns, [[replace(cell, path="") for cell in row] for row in item.rows]))
        else:
            items.append(item)
    return block.label, block.citation, items, {name: symbol.text for name, symbol in block.symbols.items()}


def _block_changes(old: Record, new: Record, explained: set[str], *, has_moved: bool) -> tuple[list[Change], list[str]]:
    was, now = _blocks(old), _blocks(new)
    changes, marked = [], []

    def title(key: tuple[str, str, int], block: Block) -> str:
        name = " ".join(key[1].split())
        name = name if len(name) <= 90 else name[:90] + "…"
        return f"{name} ({block.label})" if isinstance(block, Step) and block.label not in ("", key[1]) else name

    for key, (position, block) in now.items():
        step = block.number if isinstance(block, Step) else ""
        if key not in was:
            changes.append(Change(title(key, block), new="added", step=step))
        elif _as_printed(was[key][1]) != _as_printed(block):
            earlier = was[key][1]
            reworded = (
                isinstance(earlier, Step)
                and isinstance(block, Step)
                and (earlier.label, earlier.citation) != (block.label, block.citation)
            )
            if reworded or not (step in explained or has_moved):
                changes.append(
                    Change(title(key, block), new="reworded" if reworded else "prints differently", step=step)
                )
        elif not step or step not in explained:
            continue
        marked.append(position)
    changes += [Change(title(key, block), old="removed") for key, (_, block) in was.items() if key not in now]
    if [key for key in was if key in now] != [key for key in now if key in was]:
        changes.append(Change("The order of the steps", new="changed"))
    return changes, marked
