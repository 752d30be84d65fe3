"""The members, joints and load cases that come from another calculation's load model."""

from dataclasses import replace

from calcdoc.formula.tree import NamedValue
from calcdoc.library.inputs import Arguments
from calcdoc.library.load_model import Direction, FrameMember, LoadModel, load_model_of, name_frames
from calcdoc.library.text import capital
from calcdoc.record.steps import Column
from calcdoc.sheet.sheet import Style
from calcdoc.sheet.tabulation import Content
from calcdoc.standards.is875.combinations.model import COMBINATION, Case, Loading, Target
from calcdoc.units import denoise

_SIZES = {"s": "width that it carries", "l_x": "length in plan", "l_y": "rise", "L": "length"}


def take_frame(loading: Loading, inputs: Arguments) -> list[Case]:
    """Make targets of the members of one frame, and return the published cases with their loads on it."""
    model = load_model_of(inputs.calculation("shed"))
    inputs.require("frame", "the loads differ from frame to frame", because_of="shed")
    number = round(inputs.enter(loading.sheet, "frame").quantity.si)
    frames = next((each for each in model.frames if number in each.numbers), None)
    if not frames:
        hint = f"Give a number from 1, at gable C, to {model.frames[-1].numbers[-1]}."
        raise inputs.error("frame", f"The shed has no frame {number}.", hint)
    targets = {member: _target(loading, model, member) for member in model.members if number in member.frames}
    loading.targets |= {target.name: target for target in targets.values()}
    _tabulate_members(loading, f"Members of frame {number}, from section {model.section}")
    alike = name_frames(frames.numbers)
    loading.leave_out(f"The combinations hold for {alike} of the shed. Others take other wind loads.")

    cases = []
    for published in model.cases:
        case = Case(published.name, published.kind, published.group)
        for member, load in published.line_loads.items():
            if member in targets:
                _resolve(loading, case, targets[member], member.axis, load)
        for joint, (axis, sign), force, length in published.forces:
            if length is None:
                loading.put(case, loading.joint(joint), axis, "F" if sign > 0 else "-F", F=force)
            elif axis != "Z":  # a spread force that is out of the frames' plane goes to the bracing
                formula = "F * s / l" if sign > 0 else "-F * s / l"
                loading.put(case, loading.joint(joint), axis, formula, F=force, s=frames.width, l=length)
        cases.append(case)
    _state_limits(loading, model)
    return cases


def _target(loading: Loading, model: LoadModel, member: FrameMember) -> Target:
    row = loading.sheet.row("members", member.name)
    row.scope.parent = model.scope
    given = {"s": member.width, "l_x": member.run, "l_y": member.rise}
    formulas = {name: size.formula for name, size in given.items() if size}
    if member.run and member.rise:
        formulas["L"] = "sqrt(l_x^2 + l_y^2)"
    elif member.run or member.rise:
        formulas["L"] = "l_x" if member.run else "l_y"
    sizes = {}
    for name, formula in formulas.items():
        shown, label = loading.shown_once(row, formula), f"{capital(member.name)}: {_SIZES[name]}"
        sizes[name] = shown.let(f"{name} = {formula}", label, COMBINATION, unit="m", symbol=name)
    return Target(member.name, "member", sizes, member.axis == "N", member.climbs, member.repeats)


def _tabulate_members(loading: Loading, label: str) -> None:
    members = loading.targets.values()
    columns = [Column("Member"), *(Column(symbol=name) for name in _SIZES)]
    rows: list[list[Content]] = [[each.name, *(each.sizes.get(name, "") for name in _SIZES)] for each in members]
    if any(each.repeats > 1 for each in members):
        columns.append(Column("Number"))
        rows = [[*row, str(each.repeats)] for row, each in zip(rows, members, strict=True)]
    note = "Each carries the width $s$. Its length $L$ spans $l_x$ in plan and rises $l_y$."
    loading.sheet.table(Style(label, COMBINATION, note=note), columns, rows)


def _resolve(loading: Loading, case: Case, target: Target, axis: str, load: NamedValue) -> None:
    """Put a line load on a member. One that is normal to a roof is resolved along the axes."""
    if not target.is_roof:
        formulas = {axis: "w"}
    elif target.slopes:
        formulas = {"X": "-w * l_y / L" if target.climbs else "w * l_y / L", "Y": "w * l_x / L", "N": "w"}
    elif target.has_plan_length:
        formulas = {"Y": "w"}
    else:
        formulas = {"X": "-w" if target.climbs else "w"}
    for component, formula in formulas.items():
        loading.put(case, target, component, formula, w=load)


def take_storeys(loading: Loading, inputs: Arguments) -> list[Case]:
    """Make joints of the levels of tall structures, and return the cases of each, turned to its given axis."""
    cases: list[Case] = []
    heights: dict[str, list[float]] = {}  # by axis
    for given in inputs.groups("storeys"):
        model, along = load_model_of(given.calculation("of")), given.text("along")
        own = [denoise(height.quantity.si) for height in model.levels.values()]
        if any(own != others for others in heights.values()):
            raise given.error("of", "Its levels are not those of the first.", "Give both the same levels.")
        if along in heights:
            raise given.error("along", f"There is already a wind along {along}.", "Give one calculation to an axis.")
        heights[along] = own
        for published in model.cases:
            name = replace(published, directions=[_turned(each, along) for each in published.directions]).name
            case = Case(name, published.kind, published.group)
            for each in published.forces:
                axis, sign = _turned(each.direction, along)
                loading.put(case, loading.joint(each.joint), axis, "F" if sign > 0 else "-F", F=each.force)
            cases.append(case)
        _state_limits(loading, model)
    return cases


def _turned(direction: Direction, along: str) -> Direction:
    """Exchange X and Z, if the model's main load is to act along Z."""
    if along == "X" or direction.axis == "Y":
        return direction
    return Direction("Z" if direction.axis == "X" else "X", direction.sign)


def _state_limits(loading: Loading, model: LoadModel) -> None:
    for text in model.omissions:
        loading.leave_out(text)
    for text in model.warnings:
        loading.sheet.warn(text)
