"""Runs a building of the oracle through calcdoc, and lists where the two differ."""

import re
from math import ceil, isclose

from support.projects import run_text

from validation import building_oracle as oracle

ELEMENTS = {
    "purlin": ("roof", 7.5, 1.8, None),
    "girt": ("wall", 6, 2, 3),
    "sheeting": ("roof", 1.5, 1, None),
    "glazing": ("wall", 2, 1, None),
}


def site_inputs(b):
    given = [f"edition: {b.edition}, V_b: 44 m/s, life: 50 years, terrain: {b.terrain}"]
    if b.edition == 2015:
        given.append("cyclone_region: " + ("yes, importance: industrial" if b.cyclone else "no"))
    if b.west:
        given.append(f"directions: [{{from: west, terrain: {b.west}}}]")
    neighbours = ["{kind: tall, distance: 70 m, breadth: 10 m, height: 60 m, own_height: 60 m}"] * b.tall_neighbour
    if b.low_neighbour:
        neighbours.append(f"{{kind: low-rise, distance: {10 * b.low_neighbour} m, breadth: 10 m}}")
    return ", ".join(given + [f"neighbours: [{', '.join(neighbours)}]"] * bool(neighbours))


def building_inputs(b):
    given = [f"roof: {b.roof}, length: {b.length} m, width: {b.width} m, eaves: {b.eaves} m, surface: {b.surface}"]
    given.append(f"open_side: {b.open_side}" if b.open_side else f"openings: {b.openings} %")
    for wanted, template, value in (
        (b.roof not in ("flat", "curved"), "slope: {} deg", b.slope),
        (b.multispan, "spans: {}", b.spans),
        (b.steep_slope != 90, "steep_slope: {} deg", b.steep_slope),
        (b.rise, "rise: {} m", b.rise),
        (b.lower_curve, "lower_curve: {{span: {0[0]} m, rise: {0[1]} m}}", b.lower_curve),
        (b.annexe, "annexe: {{width: {0[0]} m, height: {0[1]} m, slope: {0[2]} deg, sides: {0[3]}}}", b.annexe),
        (b.monitor, "monitor: {{width: {0[0]} m, height: {0[1]} m, shape: {0[2]}}}", b.monitor),
        (b.overhang, "overhang: {} m", b.overhang),
        (b.gable_overhang is not None, "gable_overhang: {} m", b.gable_overhang),
        (b.area, "area: {} m^2", b.area),
        (b.facing, "facing: {}", b.facing),
    ):
        if wanted:
            given.append(template.format(value))
    return ", ".join(given)


def job(b, frames=None, clad=False, extra="", override=""):
    """With `frames`, the spacings of the frames and the gable columns, it is a shed."""
    use = "shed" if frames else "building"
    more = ", frame_spacing: {} m, gable_column_spacing: {} m".format(*frames) if frames else ""
    text = (
        f"calcdoc: 1\ncalculations:\n  - {{id: site, use: wind/site, with: {{{site_inputs(b)}}}}}\n"
        f"  - {{id: b, use: wind/{use}, with: {{site: site, {building_inputs(b)}{more}{extra}}}{override}}}\n"
    )
    elements = ", ".join(
        f"{{kind: {kind}, span: {span} m, spacing: {spacing} m"
        + f", on: {on}" * (kind not in ("purlin", "girt"))
        + f", height: {min(height or 0, b.height)} m" * bool(height)
        + "}"
        for kind, (on, span, spacing, height) in ELEMENTS.items()
    )
    return text + f"  - {{id: c, use: wind/cladding, with: {{building: b, elements: [{elements}]}}}}\n" * clad


def numbers(record, calculation="b"):
    """By path. A row for several spans is repeated for each."""
    found = {}
    for path, value in record.values.items():
        if path.startswith(f"{calculation}.") and hasattr(value.result, "si"):
            many = re.search(r"spans (\d+)-(\d+)", path)
            spans = range(int(many[1]), int(many[2]) + 1) if many else ()
            for each in [path.replace(many[0], f"span {n}") for n in spans] or [path]:
                found[each.removeprefix(f"{calculation}.")] = value.result.si
    return found


def calculated(b, **options):
    return numbers(run_text(job(b, **options)).record)


def differing(ours, expected, slack=1e-9):
    return {
        path: (ours.get(path), expected.get(path))
        for path in {*ours, *expected}
        if path not in ours or path not in expected or not isclose(ours[path], expected[path], abs_tol=slack)
    }


def rows_of(found, table):
    return list(dict.fromkeys(path.split("'")[1] for path in found if path.startswith(f"{table}[")))


def only(found, *starts):
    return {path: value for path, value in found.items() if path.startswith(starts)}


def building_differences(b, record):
    ours, expected = numbers(record), oracle.overall(b) | oracle.design(b)
    local = oracle.local(b, rows_of(ours, "local"))
    forces = only(expected, "resultants")
    exact = only(expected, "net", "design", "drag")
    drags = {path: ours[path] for path in ("drag_X.F", "drag_Z.F")}
    # The oracle's arcs are polygons.
    slack = max(map(abs, forces.values())) * (1e-4 if b.roof == "curved" else 1e-9)
    return (
        differing(only(ours, "net[", "design[") | drags, exact)
        | differing({path: ours.get(path, 0) for path in forces}, forces, slack)
        | differing(only(ours, "local["), local)
    )


def cladding_differences(b, record):
    ours, found = numbers(record, "c"), {}
    for kind, (on, span, spacing, height) in ELEMENTS.items():
        zones = rows_of(ours, f"{kind}.zones")
        assert on in zones
        expected = oracle.cladding(b, kind, on, span, spacing, height and min(height, b.height), zones)
        unused = "].F_" if kind in ("purlin", "girt") else "].w_"
        found |= differing(only(ours, f"{kind}.zones"), {p: v for p, v in expected.items() if unused not in p})
    return found


def frames_of(b, name, bays):
    """The frames, from 0 at gable C, that the end of a load's name stands for."""
    inner = range(1, bays)
    near_c = {n for n in inner if b.length * (n - 0.5) / bays < oracle.bands(b)[0][1] - 1e-9}
    near_d = {bays - n for n in near_c}
    if numbered := re.fullmatch(r"interior (\d+)(?:-(\d+))?", name):
        return range(int(numbered[1]) - 1, int(numbered[2] or numbered[1]))
    return {
        "end": (0, bays),
        "end C": (0,),
        "end D": (bays,),
        "interior": inner,
        "interior C": near_c - near_d,
        "interior D": near_d - near_c,
        "interior middle": set(inner) - (near_c ^ near_d),
    }[name]


def shed_differences(b, frames, record):
    ours, bays = {}, ceil(b.length / frames[0] - 1e-9)
    for path, value in numbers(record).items():
        if gable := re.fullmatch(r"loads\['(\S+) (gable column .)'\]\.w", path):
            ours[gable[1], gable[2], None] = value
        elif load := re.fullmatch(r"loads\['(\S+) (.+) ((?:end|interior).*)'\]\.w", path):
            member = re.sub(r"rafter (.) (span \d+)", r"\2 \1", load[2])
            member = re.sub(r"monitor roof (.)", r"monitor side \1", member)
            member = member.replace("rafter", "roof").replace("column", "wall").replace("post", "side")
            ours |= {(load[1], member, frame): value for frame in frames_of(b, load[3], bays)}
    return differing(ours, oracle.line_loads(b, *frames))
