"""Warnings of cases that can be combined, but probably leave out a load that the engineer meant."""

import re
from collections.abc import Sequence
from itertools import combinations
from math import isclose

from calcdoc.formula.evaluate import evaluate
from calcdoc.formula.tree import Call, NamedValue, Number
from calcdoc.library.sources import SourceValue, terms_of
from calcdoc.library.text import with_minus_signs
from calcdoc.record.steps import as_note_text
from calcdoc.sheet.scope import Rows
from calcdoc.standards.is875.combinations.model import Case, GivenLoad, Loading
from calcdoc.units import Quantity

_REDUCED = ("P_imposed", "P_total", "P_r", "R", "R_min")
_CRANE = "imposed/crane"
_SURGE_AND_TRACTION = {"H", "H_wheel", "H_crane", "H_frame", "T", "T_rail"}
_ONE_CASE = "If they act together, put their loads in one case."
_UPRIGHT, _SIDEWAYS = r"(?i)^C[LR]?[_-]?V\d*$|vert", r"(?i)^C[LR]?[_-]?[HS][\d+XZ-]*$|hor|surge|lat|tract"


def warn_of_doubtful_loads(loading: Loading, own: Sequence[Case]) -> None:
    """Warn of likely mistakes in the engineer's `own` cases."""
    texts = [text for case in own for load in case.applied for text in _wrong_measure(loading, case, load)]
    texts += [*_lost_under_snow(loading), *_parts_of_a_whole(loading), *_never_reversed(own), *_bare_roof(loading)]
    if any(case.kind == "earthquake" for case in own):
        texts += [text for case in own for text in _reduced_with_earthquake(case)]
    for text in dict.fromkeys(texts):
        loading.sheet.warn(text)


def _traced(case: Case) -> list[tuple[GivenLoad, SourceValue]]:
    return [(load, source) for load in case.applied for source in load.sources]


def _listed(cases: Sequence[Case]) -> str:
    return " and ".join(with_minus_signs(case.name) for case in cases)


def _path(source: SourceValue, name: str = "") -> str:
    return as_note_text(source.owner.path_of(name) if name else source.known.path)


def _reduced_with_earthquake(case: Case) -> list[str]:
    if case.kind != "dead" and not (case.share and case.share.quantity.si):
        return []
    texts = []
    for load, source in _traced(case):
        if source.is_of("imposed/column", *_REDUCED) and _is_reduced(source):
            raise load.given.error(
                "value",
                f"`{source.known.path}` is reduced for the number of floors. "
                "Cl. 8.1, note 7 does not allow that with an earthquake.",
                f"Take the imposed load as `{source.known.path.rpartition('.')[0]}.P_unreduced`.",
            )
        if source.is_of("imposed/beam", "q", "w", "W") and source.owner.known("r").quantity.si:
            texts.append(
                f"{_listed([case])} acts with an earthquake, but {_path(source)} is reduced for the beam's area. "
                "Give the floor's whole load (cl. 8.1, note 7)."
            )
    return texts


def _is_reduced(source: SourceValue) -> bool:
    floors = source.owner.names["floors"]
    assert isinstance(floors, Rows)
    rows = [each for each in floors.rows.values() if source.known.path == each.path_of(source.name)]
    level = rows[0] if rows else source.owner
    return level.known("P_imposed").quantity.compare(level.known("P_unreduced").quantity) < 0


def _wrong_measure(loading: Loading, case: Case, load: GivenLoad) -> list[str]:
    """Find a dead load that is for one measure of a sloping roof, but is put on another."""
    sources = [each for each in load.sources if each.owner.calculation in ("dead/buildup", "dead/material")]
    terms = terms_of(load.tree, loading.sheet)
    if not sources or any(isinstance(each, Call) and each.function in ("cos", "sin", "tan") for each in terms):
        return []  # a formula with an angle has been converted by hand
    texts, on_slope = [], any(target.slopes for target in load.targets)
    for source in sources:
        name, start = source.name.removesuffix("_min"), f"In {_listed([case])}, {_path(source)} is"
        slope = source.owner.names.get("alpha")
        has_slope = isinstance(slope, NamedValue) and slope.quantity.si > 0
        slopes = has_slope or source.owner.calculation == "dead/material"
        if name == "g_normal" and slopes and load.given.text("direction") == "down":
            whole = _path(source, source.name.replace("_normal", ""))
            texts.append(f"{start} only the part of the weight that is normal to the roof. Downward, give {whole}.")
        elif name == "g" and on_slope and load.on_plan:
            texts.append(f"{start} per area of surface, but is put on the smaller area of plan. Set “per: length”.")
        elif name == "g_plan" and slopes and on_slope and not load.on_plan:
            texts.append(f"{start} per area of plan, but is put on the length of the slope. Set “per: plan”.")
    return texts


def _lost_under_snow(loading: Loading) -> list[str]:
    """Find the ceiling and dust of a roof imposed case, which are lost when snow takes its place."""
    texts = []
    for case in loading.of_kind("roof imposed"):
        for load, source in _traced(case):
            if not source.is_of("imposed/roof", "q", "q_truss", "q_slab", "w", "q_added", "q_dust", "q_ceiling"):
                continue
            named = {each.name for each in load.sources if each.owner is source.owner}
            if "q_added" in named and named & {"q", "q_truss", "q_slab", "w"}:
                continue  # it is taken off again, to be given in another case
            if "q_added" not in source.owner.names:
                continue
            if bare := [snow for snow in loading.of_kind("snow") if not _carries(loading, snow, load, source)]:
                texts.append(
                    f"{_listed([case])} has the ceiling or dust of {as_note_text(source.owner.path)}, which is lost "
                    f"when snow takes its place. Add {_path(source, 'q_added')} to {_listed(bare)}."
                )
    return texts


def _carries(loading: Loading, snow: Case, load: GivenLoad, source: SourceValue) -> bool:
    """Tell whether a snow case has the roof's added weight. It is found by value, so it may be named or typed."""
    roof = source.owner
    parts: list[str] = [name for name in ("q_dust", "q_ceiling") if name in roof.names]
    needed = [source.name] if source.name in parts else parts
    dimension = roof.known("q_added").quantity.dimension
    for target in load.targets:
        trees = [each.tree for each in snow.applied if any(target is other for other in each.targets)]
        terms = [node for tree in trees for node in terms_of(tree, loading.sheet)]
        values = map(evaluate, [*trees, *(node for node in terms if isinstance(node, NamedValue | Number))])
        sizes = [each.si for each in values if isinstance(each, Quantity) and each.dimension == dimension]
        found = {name for name in ("q_added", *parts) for size in sizes if isclose(size, roof.known(name).quantity.si)}
        if "q_added" not in found and not found.issuperset(needed):
            return False
    return True


def _parts_of_a_whole(loading: Loading) -> list[str]:
    texts = []
    for kind in ("crane", "roof imposed", "snow"):
        cases = loading.of_kind(kind)
        loaded = {case.name: {on for (on, _), load in case.loads.items() if load.quantity.si} for case in cases}
        for pair in combinations(cases, 2):
            first, second = (loaded[case.name] for case in pair)
            if first and second and not first & second and not any(first | second <= on for on in loaded.values()):
                texts.append(f"{_listed(pair)} load different places, and act one at a time. {_ONE_CASE}")
                break
        on_effects = [case for case in cases if all(part == "E" for _, part in case.loads)]
        if kind == "crane":
            texts += _surge_alone(cases, on_effects)
        elif kind == "roof imposed" and len(cases) == len(on_effects) > 1:
            sizes = [{key: load.quantity.si for key, load in case.loads.items()} for case in cases]
            if all(each == sizes[0] for each in sizes):
                texts.append(f"{_listed(cases)} have the same effects, and act one at a time. {_ONE_CASE}")
    return texts


def _surge_alone(cranes: Sequence[Case], on_effects: Sequence[Case]) -> list[str]:
    """Find crane cases with no vertical load. For an effect, only its source or the names of the cases can tell."""
    has_upright = any(re.search(_UPRIGHT, case.name) for case in on_effects)

    def is_sideways(case: Case) -> bool:
        if case not in on_effects:
            return not any(part in "YE" and load.quantity.si for (_, part), load in case.loads.items())
        of_crane = [{each.name for each in load.sources if each.owner.calculation == _CRANE} for load in case.applied]
        if all(names and names <= _SURGE_AND_TRACTION for names in of_crane):
            return True
        return has_upright and bool(re.search(_SIDEWAYS, case.name)) and not re.search(_UPRIGHT, case.name)

    return [
        f"The crane case {_listed([case])} seems to have no vertical load, and crane cases act one at a time. "
        "Put the vertical and horizontal loads that act together in one case."
        for case in cranes
        if is_sideways(case)
    ]


def _never_reversed(own: Sequence[Case]) -> list[str]:
    def opposes(case: Case, other: Case) -> bool:
        shared = case.loads.keys() & other.loads.keys()
        return any(case.loads[key].quantity.si * other.loads[key].quantity.si < 0 for key in shared)

    texts = []
    for kind, other_way in (
        ("earthquake", "with the opposite signs"),
        ("wind", "for the wind from the other side"),
        ("temperature", "for the opposite change of temperature"),
    ):
        cases = [case for case in own if case.kind == kind]
        if kind == "earthquake" or len(cases) == 1:  # winds from two sides may well both lift a roof
            texts += [
                f"The {kind} case {_listed([case])} acts one way only: no case is reversed for you. "
                f"Add a case {other_way}."
                for case in cases
                if any(load.quantity.si for load in case.loads.values())
                and not any(opposes(case, other) for other in cases)
            ]
    return texts


def _bare_roof(loading: Loading) -> list[str]:
    roof, texts = [each.name for each in loading.roof()], []
    for kind in ("dead", "roof imposed", "snow"):
        loaded = {on for case in loading.of_kind(kind) for on, part in case.loads if part == "Y"}
        bare = [name for name in roof if name not in loaded]
        if bare and (kind == "dead" or len(bare) < len(roof)):
            texts.append(
                f"No {kind} case loads {', '.join(bare)}. “on: roof” loads every member of the roof. "
                "Give a load of 0 where there is none."
            )
    return texts
