"""The loads of each case, their resultants, and the envelope of a set of combinations."""

from collections.abc import Sequence
from dataclasses import replace

from calcdoc.formula.tree import NamedValue
from calcdoc.library.extremes import first_greatest, first_least
from calcdoc.library.text import capital, with_minus_signs
from calcdoc.record.steps import Citation, Column
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.sheet.tabulation import Content
from calcdoc.standards.is875.combinations.model import COMBINATION, COMPONENTS, Case, Loading, Target
from calcdoc.standards.is875.combinations.rules import LoadCombination

_KINDS = {"member": "Line loads", "joint": "Forces", "effect": "Effects"}
_AXES = (
    "Y is up; on a shed, X runs from wall A to wall B and Z from gable C to gable D. A load is positive along its "
    "axis, so gravity is negative. On a member it is per metre of its own length."
)
_NORMAL = " A normal load is the same load resolved square to the roof, and is positive outward."


def _by_kind(loading: Loading) -> dict[str, list[tuple[Target, str]]]:
    loaded = loading.loaded()
    return {kind: own for kind in _KINDS if (own := [pair for pair in loaded if pair[0].kind == kind])}


def _heads(kind: str) -> list[Column]:
    return [Column("Effect")] if kind == "effect" else [Column(kind.capitalize()), Column("Axis")]


def _names(target: Target, component: str) -> list[Content]:
    return [target.name] if target.kind == "effect" else [target.name, "normal" if component == "N" else component]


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
            columns = [*_heads(kind), *(Column(with_minus_signs(case.name)) for case in cases)]
            loading.sheet.table(Style(label, COMBINATION), columns, rows)
    if any(target.kind != "effect" for target in loading.targets.values()):
        normal = any(part == "N" for _, part in loading.loaded())
        loading.sheet.remark("Axes and signs", COMBINATION, _AXES + _NORMAL if normal else _AXES)


def resultants(loading: Loading) -> None:
    """Work `resultants['DL'].F_Y`, along each axis whose loads all have a known length."""
    loaded = [(target, part) for target, part in loading.loaded() if part in "XYZ"]
    unknown = {part for target, part in loaded if target.kind == "member" and "L" not in target.sizes}
    axes = sorted({part for _, part in loaded} - unknown)
    rows: list[list[Content]] = []
    for case in (each for each in loading.cases if any(part in axes for _, part in each.loads)):
        cells: list[Content] = [with_minus_signs(case.name)]
        for axis in axes:
            own = [target for target, part in loaded if part == axis and (target.name, axis) in case.loads]
            cells.append(_resultant(loading, case, axis, own))
        rows.append(cells)
    if rows:
        note = "The reactions of an analysis must balance these."
        if unknown:
            note += f" There is none along {' or '.join(sorted(unknown))}, where a member's length is not known."
        columns = [Column("Case"), *(Column(symbol=f"F_{axis}") for axis in axes)]
        loading.sheet.table(Style("Resultant of each case", COMBINATION, note=note), columns, rows)


def _resultant(loading: Loading, case: Case, axis: str, targets: Sequence[Target]) -> NamedValue:
    row, terms = loading.sheet.row("resultants", case.name), []
    named: dict[str, NamedValue] = {}
    for count, target in enumerate(targets, 1):
        load = f"{target.symbol}_{count}"
        named[load] = case.loads[target.name, axis]
        if target.sizes:
            named[f"L_{count}"] = target.sizes["L"]
            load += f" * L_{count}"
        terms.append(f"{target.repeats} * {load}" if target.repeats > 1 else load)
    row.borrow(**{name: replace(known, symbol=name) for name, known in named.items()})
    shown = loading.shown_once(row, f"sum along {axis}") if 1 < len(terms) <= 12 else row
    label = f"{with_minus_signs(case.name)}: resultant along {axis}"
    return shown.let(f"F_{axis} = {_sum_of(terms) or '0 kN'}", label, COMBINATION, unit="kN")


def _sum_of(terms: Sequence[str]) -> str:
    """Bracket a long sum in parts, to stay within the limit on a formula's depth."""
    if len(terms) <= 30:
        return " + ".join(terms)
    return _sum_of([f"({' + '.join(terms[start : start + 30])})" for start in range(0, len(terms), 30)])


def tabulate_combinations(sheet: Sheet, combined: Sequence[LoadCombination], style: Style, heading: str) -> None:
    rows: list[list[Content]] = [[str(each.number), each.rule.name, with_minus_signs(each.title)] for each in combined]
    sheet.table(style, [Column("No."), Column(heading), Column("Combination")], rows)


def envelope(sheet: Sheet, loading: Loading, combined: Sequence[LoadCombination], citation: Citation) -> None:
    """Work `envelope['rafter A Y'].greatest` and `least`. Of combinations that tie, the first is named."""
    worked = 0
    for kind, pairs in _by_kind(loading).items():
        rows: list[list[Content]] = []
        for target, part in pairs:
            key, cells = (target.name, part), _names(target, part)
            sums = [each.load_on(key) for each in combined]
            for name, pick in (("greatest", first_greatest), ("least", first_least)):
                governing = combined[pick(range(len(sums)), key=sums.__getitem__)]
                shown = worked < 2 and sum(key in term.case.loads for term in governing.terms) > 1
                if shown:
                    worked += 1
                row = sheet.row("envelope", target.name if part == "E" else f"{target.name} {part}", worked=shown)
                cells.append(_extreme(row, name, loading, key, governing, citation))
                cells.append(f"{governing.number}: {with_minus_signs(governing.title)}")
            rows.append(cells)
        columns = _heads(kind)
        for group in ("Greatest", "Least"):
            columns += [Column("Value", group=group), Column("Combination", group=group)]
        note = "These are loads. The combination that governs a moment or a reaction is found by analysis."
        style = Style(f"Envelope of the {_KINDS[kind].lower()}", citation, note="" if kind == "effect" else note)
        sheet.table(style, columns, rows)
        _summarise(sheet, kind, [cell for cells in rows for cell in cells if isinstance(cell, NamedValue)])


def _summarise(sheet: Sheet, kind: str, extremes: Sequence[NamedValue]) -> None:
    """Put in the summary the two loads that are furthest apart, or every effect, since their units differ."""
    furthest = [pick(extremes, key=lambda each: each.quantity.si) for pick in (first_greatest, first_least)]
    for known in extremes if kind == "effect" else furthest:
        title = sheet.scope.path.partition(".")[2].replace("_", " ") or "unfactored"
        sheet.governing(known, f"{sheet.book.values[known.path].label} ({title})")


def _extreme(
    row: Sheet, name: str, loading: Loading, key: tuple[str, str], governing: LoadCombination, citation: Citation
) -> NamedValue:
    terms = []
    any_load = next(case.loads[key] for case in loading.cases if key in case.loads)
    stem = loading.targets[key[0]].symbol
    for count, term in enumerate(each for each in governing.terms if key in each.case.loads):
        named = {f"k_{count}_{index}": factor for index, factor in enumerate(term.factors)}
        named[f"q_{count}"] = replace(term.case.loads[key], symbol=f"{stem}_{with_minus_signs(term.case.name)}")
        row.borrow(**named)
        terms.append(" * ".join(named))
    assert any_load.printed
    label = f"{capital(key[0])}, {COMPONENTS[key[1]]}: {name}, in combination {governing.number}"
    style = Style(label, citation, any_load.printed.unit, f"{stem}_{'max' if name == 'greatest' else 'min'}")
    return row.work_out(f"{name} = {' + '.join(terms) or f'0 {any_load.printed.unit.text}'}", style)
