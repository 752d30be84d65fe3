"""The members, joints and wind cases that come from a shed or a tall structure."""

from calcdoc.library.inputs import Arguments
from calcdoc.record.steps import Column
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.sheet.tabulation import Content
from calcdoc.standards.is875.combinations.model import COMBINATION, Case, Loading, Target
from calcdoc.standards.is875.wind.structures.building.pressures import capital
from calcdoc.standards.is875.wind.structures.shed.frame import Bar, FramedEnvelope
from calcdoc.standards.is875.wind.structures.shed.geometry import name_frames
from calcdoc.standards.is875.wind.structures.tall.levels import Structure
from calcdoc.units import denoise

_SIZES = ("s", "l_x", "l_y", "L")


def take_frame(loading: Loading, inputs: Arguments) -> list[Case]:
    """One frame of a shed: its members become targets. Returns its wind cases."""
    sheet, envelope = loading.sheet, inputs.calculation("shed").model
    assert isinstance(envelope, FramedEnvelope)
    inputs.require("frame", "the loads differ from frame to frame", because_of="shed")
    number = round(inputs.enter(sheet, "frame").quantity.si)
    alike = next((each.numbers for each in envelope.shed.frames if number in each.numbers), None)
    if not alike:
        hint = f"Give a number from 1, at gable C, to {envelope.shed.last_frame}."
        raise inputs.error("frame", f"The shed has no frame {number}.", hint)
    source = envelope.form.sheet
    bars = [bar for bar in envelope.bars if number in bar.member.frames]
    loading.targets |= {bar.part: _target(loading, envelope, bar) for bar in bars}
    _tabulate_members(loading, f"Members of frame {number}, from section {source.chapter.number}")
    loading.leave_out(f"The combinations hold for {name_frames(alike)} of the shed. Others take other wind loads.")

    cases = []
    for wind in envelope.cases:
        case = Case(wind.name, "wind", "wind")
        for bar in bars:
            _resolve(loading, case, bar, envelope.loads.row(wind, bar.member))
        if wind.wind[1] == "X" and source.into("drag_X").si("F"):
            drag = loading.targets.setdefault("drag", Target("drag", "joint"))
            width = source[next(bar.member.width for bar in bars if bar.member.is_roof)]
            named = {"F_drag": source.into("drag_X")["F"], "s": width, "l": source["l"]}
            loading.put(case, drag, "X", f"{wind.wind[0].strip('+')}F_drag * s / l", **named)
        cases.append(case)
    if source.into("drag_Z").si("F"):
        loading.leave_out("Frictional drag along the ridge goes to the bracing, and is not in the combinations.")
    return cases


def _target(loading: Loading, envelope: FramedEnvelope, bar: Bar) -> Target:
    row = loading.sheet.row("members", bar.part)
    row.scope.parent = envelope.form.sheet.scope  # its sizes are formulas of the shed's
    formulas = {"s": bar.member.width}
    formulas |= {
        name: size for name, size in (("l_x", bar.run), ("l_y", bar.rise)) if size and envelope.form.size(size)
    }
    if sides := [name for name in ("l_x", "l_y") if name in formulas]:
        formulas["L"] = "sqrt(l_x^2 + l_y^2)" if len(sides) > 1 else sides[0]
    labels = dict(zip(_SIZES, ("width that it carries", "length in plan", "rise", "length"), strict=True))
    for name, formula in formulas.items():
        label = f"{capital(bar.part)}: {labels[name]}"
        shown = loading.shown_once(row, formula)
        shown.let(f"{name} = {formula}", label, COMBINATION, unit="m", symbol=name)
    return Target(bar.part, "member", row, bar.member.axis == "LY", bar.climbs, len(bar.member.lines) or 1)


def _tabulate_members(loading: Loading, label: str) -> None:
    repeats = any(each.repeats > 1 for each in loading.targets.values())
    rows: list[list[Content]] = [
        [each.name, *(each.geometry[name] if each.has(name) else "" for name in _SIZES), *[str(each.repeats)] * repeats]
        for each in loading.targets.values()
        if each.geometry
    ]
    columns = [Column("Member"), *(Column(symbol=name) for name in _SIZES), *[Column("Number")] * repeats]
    note = "Each carries the width $s$. Its length $L$ spans $l_x$ in plan and rises $l_y$."
    loading.sheet.table(Style(label, COMBINATION, note=note), columns, rows)


def _resolve(loading: Loading, case: Case, bar: Bar, source: Sheet) -> None:
    target, against = loading.targets[bar.part], "-" * bar.climbs
    if not target.is_roof:
        formulas = {bar.member.axis[1]: "w"}
    elif target.slopes:
        formulas = {"X": f"{against}w * l_y / L", "Y": "w * l_x / L", "N": "w"}
    else:
        formulas = {"Y": "w"} if target.has("l_x") else {"X": f"{against}w"}
    for component, formula in formulas.items():
        loading.put(case, target, component, formula, w=source["w"])


def take_storeys(loading: Loading, inputs: Arguments) -> list[Case]:
    """The levels of tall structures become joints. Each structure gives its wind both ways along one axis."""
    cases: list[Case] = []
    heights: list[float] = []
    for given in inputs.groups("storeys"):
        structure, axis = given.calculation("of").model, given.text("along")
        assert isinstance(structure, Structure)
        own = [denoise(level.si("z")) for level in structure.levels]
        if heights and own != heights:
            raise given.error("of", "Its levels are not those of the first.", "Give both the same levels.")
        if any(case.name[3] == axis for case in cases):
            raise given.error("along", f"There is already a wind along {axis}.", "Give one calculation to an axis.")
        heights = own
        cases += _both_ways(loading, structure, axis)
        _say_what_is_left(loading, structure)
    return cases


def _both_ways(loading: Loading, structure: Structure, axis: str) -> list[Case]:
    across = structure.sheet.into("across") if "across" in structure.sheet.scope.names else None
    other, cases = "Z" if axis == "X" else "X", []
    for way in "+-":
        for sway in "+-" if across else [""]:
            case = Case(f"WL{way}{axis}{sway}{other * bool(sway)}", "wind", "wind")
            for level in structure.levels:
                name = f"level {level.row_key}"
                target = loading.targets.setdefault(name, Target(name, "joint"))
                loading.put(case, target, axis, f"{way.strip('+')}F", F=level["F"])
                if across:
                    loading.put(
                        case, target, other, f"{sway.strip('+')}F_c", F_c=across.row("levels", level.row_key)["F"]
                    )
            cases.append(case)
    return cases


def _say_what_is_left(loading: Loading, structure: Structure) -> None:
    section = f"section {structure.sheet.chapter.number}"
    if "ground" in structure.sheet.scope.names:
        loading.leave_out(f"The wind of {section} below its lowest level's band goes to the ground, and is left out.")
    if "drop" in structure.levels[0].scope:
        loading.leave_out(f"Each force of {section} is put on the level above it, which overstates the moments.")
    if structure.other_winds:
        loading.sheet.warn(f"The wind on a corner, in {section}, is not among the cases. Add it as a case of your own.")
