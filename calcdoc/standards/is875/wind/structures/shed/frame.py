"""A shed's members as straight bars, with their wind loads along the global axes."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from calcdoc.record.loads import GlobalAxis, Load, LoadCase, LoadSet
from calcdoc.standards.is875.wind.structures.building.local import Envelope
from calcdoc.standards.is875.wind.structures.shed.geometry import Shed, name_frames
from calcdoc.standards.is875.wind.structures.shed.loads import Loads
from calcdoc.standards.is875.wind.structures.shed.members import Member


@dataclass(frozen=True)
class Bar:
    """`run` and `rise` are formulas on the shed's sheet. A gable's columns have neither, since their heights vary."""

    part: str
    member: Member
    run: str
    rise: str
    climbs: bool  # on the way from wall A to wall B

    @property
    def key(self) -> str:
        return f"{self.part} {self.member.position}"


@dataclass(kw_only=True)
class FramedEnvelope(Envelope):
    """What `loads/combinations` takes from a shed."""

    shed: Shed
    loads: Loads

    @property
    def bars(self) -> list[Bar]:
        return [bar for member in self.loads.members for bar in _bars_of(member)]


def _bars_of(member: Member) -> Iterator[Bar]:
    if member.lines and len(member.lines[0]) > 2:  # a monitor's roof, which is one member over two slopes
        for side in "AB":
            yield Bar(f"{member.part} {side}", member, "monitor.b_2 / 2", "monitor.h_t - monitor.h_e", side == "A")
    else:
        climbs = bool(member.lines) and member.lines[0][-1][1] > member.lines[0][0][1]
        yield Bar(member.part, member, member.run, member.rise, climbs)


def _shares(envelope: FramedEnvelope, bar: Bar) -> Mapping[GlobalAxis, float]:
    """Of the member's line load, along each axis."""
    if bar.member.axis != "LY":
        return {"X" if bar.member.axis == "GX" else "Z": 1.0}
    run, rise = (envelope.form.size(formula) if formula else 0.0 for formula in (bar.run, bar.rise))
    length = math.hypot(run, rise)
    return {"X": (-rise if bar.climbs else rise) / length, "Y": run / length}


def wind_load_set(envelope: FramedEnvelope) -> LoadSet:
    sheet, bars = envelope.form.sheet, envelope.bars
    shares = [_shares(envelope, bar) for bar in bars]
    drags = {axis: force for axis in "XZ" if (force := sheet.into(f"drag_{axis}").si("F"))}
    cases = []
    for case in envelope.cases:
        loads = [
            Load(bar.key, axis, share * envelope.loads.row(case, bar.member).si("w"))
            for bar, own in zip(bars, shares, strict=True)
            for axis, share in own.items()
            if share
        ]
        along: GlobalAxis = "X" if case.wind[1] == "X" else "Z"
        if along in drags:
            loads.append(Load(f"drag {along}", along, drags[along] if case.wind[0] == "+" else -drags[along]))
        cases.append(LoadCase(case.name, "wind", loads))
    joints = [f"drag {axis}" for axis in drags]
    return LoadSet(sheet.scope.path, [bar.key for bar in bars], joints, cases, notes=_notes(envelope.shed, joints))


def _notes(shed: Shed, joints: Sequence[str]) -> list[str]:
    positions = "; ".join(f"{each.name} is {name_frames(each.numbers)}" for each in shed.frames).replace("–", " to ")
    drag = "Each drag is the total on the shed, and is shared by the joints that it is mapped to."
    return [f"Frames are numbered from gable C: {positions}.", *[drag] * bool(joints)]
