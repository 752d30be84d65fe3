"""The load cases that a tall structure publishes."""

from collections.abc import Sequence

from calcdoc.library.load_model import CaseLoads, Direction, JointForce, LoadModel
from calcdoc.sheet.sheet import Sheet


def storey_load_model(sheet: Sheet, levels: Sequence[Sheet], *, has_corner_wind: bool) -> LoadModel:
    """Publish the wind both ways along X, each with the response across it both ways along Z, if that was worked."""
    joints = {f"level {level.row_key}": level for level in levels}
    winds = [[Direction("X", sign)] for sign in (1, -1)]
    if "across" in sheet.scope.names:
        winds = [[*along, Direction("Z", sign)] for along in winds for sign in (1, -1)]
    cases = []
    for directions in winds:
        forces = []
        for joint, level in joints.items():
            for direction in directions:
                row = level if direction.axis == "X" else sheet.into("across").row("levels", level.row_key)
                forces.append(JointForce(joint, direction, row["F"]))
        cases.append(CaseLoads("WL", "wind", "wind", directions, forces=forces))

    section, omissions, warnings = f"section {sheet.chapter.number}", [], []
    if "ground" in sheet.scope.names:
        omissions.append(f"The wind of {section} below its lowest level's band goes to the ground, and is left out.")
    if "drop" in levels[0].scope:
        omissions.append(f"Each force of {section} is put on the level above it, which overstates the moments.")
    if has_corner_wind:
        warnings.append(f"The wind on a corner, in {section}, is not among the cases. Add it as a case of your own.")
    heights = {joint: level["z"] for joint, level in joints.items()}
    return LoadModel(sheet.scope, sheet.chapter.number, cases, levels=heights, omissions=omissions, warnings=warnings)
