"""The loads of each case, their resultants, and the envelope of a set of combinations."""

from collections.abc import Sequence
from dataclasses import replace

from calcdoc.formula.tree import NamedValue
from calcdoc.library.extremes import first_greatest, first_least
from calcdoc.record.steps import Citation, Column
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.sheet.tabulation import Content
from calcdoc.standards.is875.combinations.model import AXES, COMBINATION, COMPONENTS, Case, Loading, Target
from calcdoc.standards.is875.combinations.rules import Combined
from calcdoc.standards.is875.wind.structures.building.cases import in_print
from calcdoc.standards.is875.wind.structures.building.pressures import capital

_KINDS = {"member": "Line loads", "joint": "Forces", "effect": "Effects"}
_NORMAL = " A normal load is the same load resolved square to the roof, and is positive outward."


def _by_kind(loading: Loading) -> dict[str, list[tuple[Target, str]]]:
    loaded = loading.loaded()
    return {kind: own for kind in _KINDS if (own := [pair for pair in loaded if pair[0].kind == kind])}


def _heads(kind: str) -> list[Column]:
    return [Column(kind.capitalize()), *[Column("Axis")] * (kind != "effect")]


def _names(target: Target, component: str) -> list[Content]:
    return [target.name, *[COMPONENTS[component].removeprefix("along ")] * (target.kind != "effect")]


def tabulate_loads(loading: Loading) -> None:
    for kind, pairs in _by_kind(loading).items():
        for of_wind in (False, True):
            cases = [case for case in loading.cases if (case.kind == "wind") == of_wind]
            cases = [case for case in cases if any((target.name, part) in case.loads for target, part in pairs)]
            own = [(target, part) for target, part in pairs if any((target.name, part) in case.loads for case in cases)]
            if not own:
                continue
            rows = [[*_names(*pair), *(case.loads.get((pair[0].name, pair[1]), "") for case in cases)] for pair in own]
            label = f"{_KINDS[kind]} {'of the wind cases' if of_wind else 'of each case'}"
            columns = [*_heads(kind), *(Column(in_print(case.name)) for case in cases)]
            loading.sheet.table(Style(label, COMBINATION), columns, rows)
    if any(target.kind != "effect" for target in loading.targets.values()):
        normal = any(part == "N" for _, part in loading.loaded())
        loading.sheet.remark("Axes and signs", COMBINATION, AXES + _NORMAL * normal)


def resultants(loading: Loading) -> None:
    """`resultants['DL'].F_Y`, along each axis whose loads all have a known length."""
    loaded = [(target, part) for target, part in loading.loaded() if part in "XYZ"]
    unknown = {part for target, part in loaded if target.kind == "member" and not target.has("L")}
    axes = sorted({part for _, part in loaded} - unknown)
    rows: list[list[Content]] = []
    for case in (each for each in loading.cases if any(part in axes for _, part in each.loads)):
        cells: list[Content] = [in_print(case.name)]
        for axis in axes:
            own = [target for target, part in loaded if part == axis and (target.name, axis) in case.loads]
            cells.append(_resultant(loading, case, axis, own))
        rows.append(cells)
    if rows:
        note = "The reactions of an analysis must balance these."
        note += f" There is none along {' or '.join(sorted(unknown))}, where a member's length is not known." * bool(
            unknown
        )
        columns = [Column("Case"), *(Column(symbol=f"F_{axis}") for axis in axes)]
        loading.sheet.table(Style("Resultant of each case", COMBINATION, note=note), columns, rows)


def _resultant(loading: Loading, case: Case, axis: str, targets: Sequence[Target]) -> NamedValue:
    row, terms = loading.sheet.row("resultants", case.name), []
    named: dict[str, NamedValue] = {}
    for count, target in enumerate(targets, 1):
        load = f"{'F' if target.kind == 'joint' else 'q'}_{count}"
        named[load] = case.loads[target.name, axis]
        if target.geometry:
            named[f"L_{count}"] = target.geometry["L"]
            load = f"{target.repeats} * " * (target.repeats > 1) + f"{load} * L_{count}"
        terms.append(load)
    row.borrow(**{name: replace(known, symbol=name) for name, known in named.items()})
    shown = loading.shown_once(row, f"sum along {axis}") if 1 < len(terms) <= 12 else row
    label = f"{in_print(case.name)}: resultant along {axis}"
    return shown.let(f"F_{axis} = {_sum_of(terms) or '0 kN'}", label, COMBINATION, unit="kN")


def _sum_of(terms: Sequence[str]) -> str:
    """A long sum is bracketed in parts, to stay within the limit on a formula's depth."""
    if len(terms) <= 30:
        return " + ".join(terms)
    return _sum_of([f"({' + '.join(terms[start : start + 30])})" for start in range(0, len(terms), 30)])


def tabulate_combinations(sheet: Sheet, combined: Sequence[Combined], style: Style, heading: str) -> None:
    rows: list[list[Content]] = [[str(each.number), each.rule.name, in_print(each.title)] for each in combined]
    sheet.table(style, [Column("No."), Column(heading), Column("Combination")], rows)


def envelope(sheet: Sheet, loading: Loading, combined: Sequence[Combined], citation: Citation) -> None:
    """`envelope['rafter A Y'].greatest` and `least`. Of combinations that tie, the first is named."""
    worked = 0
    for kind, pairs in _by_kind(loading).items():
        rows: list[list[Content]] = []
        for target, part in pairs:
            key, cells = (target.name, part), _names(target, part)
            sums = [
                sum(t.factor * t.case.loads[key].quantity.si for t in each.terms if key in t.case.loads)
                for each in combined
            ]
            for name, pick in (("greatest", first_greatest), ("least", first_least)):
                governing = combined[pick(range(len(sums)), key=sums.__getitem__)]
                shown = worked < 2 and sum(key in term.case.loads for term in governing.terms) > 1
                worked += shown
                row = sheet.row("envelope", f"{target.name} {part}".removesuffix(" E"), worked=shown)
                cells += [
                    _extreme(row, name, loading, key, governing, citation),
                    f"{governing.number}: {in_print(governing.title)}",
                ]
            rows.append(cells)
        columns = _heads(kind)
        for group in ("Greatest", "Least"):
            columns += [Column("Value", group=group), Column("Combination", group=group)]
        note = "These are loads. The combination that governs a moment or a reaction is found by analysis."
        style = Style(f"Envelope of the {_KINDS[kind].lower()}", citation, note=note * (kind != "effect"))
        sheet.table(style, columns, rows)
        _summarise(sheet, kind, [cell for cells in rows for cell in cells if isinstance(cell, NamedValue)])


def _summarise(sheet: Sheet, kind: str, extremes: Sequence[NamedValue]) -> None:
    """Every effect, since their units differ; of the loads, the two furthest apart."""
    furthest = [pick(extremes, key=lambda each: each.quantity.si) for pick in (first_greatest, first_least)]
    for known in extremes if kind == "effect" else furthest:
        title = sheet.scope.path.partition(".")[2].replace("_", " ") or "unfactored"
        sheet.governing(known, f"{sheet.book.values[known.path].label} ({title})")


def _extreme(
    row: Sheet, name: str, loading: Loading, key: tuple[str, str], governing: Combined, citation: Citation
) -> NamedValue:
    terms = []
    any_load = next(case.loads[key] for case in loading.cases if key in case.loads)
    stem = any_load.symbol[0]
    for count, term in enumerate(each for each in governing.terms if key in each.case.loads):
        named = {f"k_{count}_{index}": factor for index, factor in enumerate(term.factors)}
        named[f"q_{count}"] = replace(term.case.loads[key], symbol=f"{stem}_{in_print(term.case.name)}")
        row.borrow(**named)
        terms.append(" * ".join(named))
    assert any_load.printed
    label = f"{capital(key[0])}, {COMPONENTS[key[1]]}: {name}, in combination {governing.number}"
    style = Style(label, citation, any_load.printed.unit, f"{stem}_{'max' if name == 'greatest' else 'min'}")
    return row.work_out(f"{name} = {' + '.join(terms) or f'0 {any_load.printed.unit.text}'}", style)
