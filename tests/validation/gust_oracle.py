"""Storey forces and the gust factor methods of IS 875 (Part 3), model-written from the standard in plain floats.

It imports nothing from calcdoc. It opens the same files for Figs 4, 10 and 11 and Table 25, which the tests compare
with separate readings. Units are m, N, s and kg. Results are keyed by calcdoc's paths. Where the standard leaves a
choice it follows calcdoc's reading, which was learnt from calcdoc for: the parapet in h/b and h/w, the level of a
strip's moment and gust factor, h/b over 20, the 5-year speed and damping, the period of an unstated system, the speed
for vortex shedding, and the plan and the mixing of curves across the wind.
"""

import csv
from dataclasses import dataclass
from functools import cache
from math import exp, hypot, log, log10, pi, sqrt
from types import SimpleNamespace

from support.projects import ROOT

from validation.building_oracle import wall_row
from validation.site_oracle import HEIGHTS, between, hundredths, k_1, k_2, size_class

DATA = ROOT / "calcdoc/standards/is875/wind/data/edition_2015"
ROUGHNESS = {1: 0.002, 2: 0.02, 3: 0.2, 4: 2.0}
TABLE_33 = {
    1: hundredths("78 82 85 88 93 99 103 106 108 109 111 112 113 114"),
    2: hundredths("67 72 75 79 85 92 96 100 102 104 106 107 108 109"),
    3: hundredths("50 55 59 64 70 79 84 88 91 93 95 97 98 99"),
    4: hundredths("24 24 24 34 45 57 64 68 72 74 77 79 81 82"),
}
DAMPING = {
    2015: {"welded steel": 0.01, "bolted steel": 0.02, "reinforced concrete": 0.02, "prestressed concrete": 0.016},
    1987: {"welded steel": 0.01, "bolted steel": 0.02, "reinforced concrete": 0.016},
}
IMPORTANCE = {None: 1, "other": 1, "industrial": 1.15, "post-cyclone": 1.3}


@dataclass
class Tower:
    edition: int
    speed: int
    life: int
    terrain: int
    levels: list
    blocks: list  # (foot, breadth, depth), from the ground up
    parapet: float = 0
    strips: bool = False
    plan: str = "rectangle"
    walls: bool = False
    importance: str | None = None
    frequency: float | None = None
    system: str | None = None
    construction: str = "reinforced concrete"
    deflection: float = 0.04
    readings: tuple = (1.2, 1400, 0.7, 0.12, 0.06)
    across: tuple | None = None  # frequency, mode exponent, mass, curve

    @property
    def h(self):
        return self.levels[-1]


@cache
def chart(name):
    lines = (DATA / f"{name}.csv").read_text().splitlines()
    return list(csv.DictReader(line for line in lines if not line.startswith("#")))


def curve(name, column, x, scale=float):
    rows = chart(name)
    xs = [float(next(iter(row.values()))) for row in rows]
    return between(x, xs, [scale(float(row[column])) for row in rows])


def by_slenderness(ratio, columns, read):
    if ratio > 20:
        return read("infinite")
    return between(ratio, [float(each) for each in columns], [read(each) for each in columns])


def figure_4(a_b, h_b):
    return by_slenderness(
        h_b, ("0.25", "0.5", "1", "3", "5", "10", "20"), lambda c: curve("figure_04_rectangular", c, a_b)
    )


def table_25(plan, h_b, flow):
    rows = [row for row in chart("table_25_uniform_sections") if row["shape"] == plan]
    row = rows[0] if len(rows) == 1 or flow < float(rows[0]["limit"]) else rows[1]
    return by_slenderness(h_b, ("0.5", "1", "2", "5", "10", "20"), lambda column: float(row[column]))


def spectrum(shape, reduced, intensity):
    name = "figure_10_square_spectrum" if shape.endswith("1:1") else "figure_11_oblong_spectrum"
    ends = [curve(name, f"{shape} {each}", reduced, log) for each in ("0.12", "0.20")]
    return exp(between(intensity, (0.12, 0.2), ends) if 0.12 <= intensity <= 0.2 else max(ends))


def site_speed(t):
    return t.speed * k_1(t.speed, t.life) * IMPORTANCE[t.importance]


def peak_factor(t, z):
    greatest = max(t.h + t.parapet, *t.blocks[0][1:])
    return k_2(z, t.terrain, size_class(greatest) if t.edition == 1987 else None)


def hourly_factor(t, z):
    if t.edition == 1987:
        return between(z, HEIGHTS, TABLE_33[t.terrain])
    z_0 = ROUGHNESS[t.terrain]
    return 0.1423 * log(max(z, 10) / z_0) * z_0**0.0706


def turbulence(terrain, z):
    smooth, rough = 0.3507 - 0.0535 * log10(z / 0.002), 0.466 - 0.1358 * log10(z / 2)
    return smooth + (rough - smooth) * {1: 0, 2: 1, 3: 3, 4: 7}[terrain] / 7


def flow_speed(t):
    return site_speed(t) * (hourly_factor if t.edition == 2015 else peak_factor)(t, t.h)


def coefficient(t, b, d):
    if t.walls:
        row = wall_row(SimpleNamespace(breadth=d, length=b, height=t.h + t.parapet))
        return row[0] - row[1] if b >= d else row[4] - row[5]
    h_b = (t.h + t.parapet) / b
    return figure_4(d / b, h_b) if t.plan == "rectangle" else table_25(t.plan, h_b, flow_speed(t) * b)


def integral(t, low, high, of):
    """Of a function of breadth and depth, up the building."""
    tops = [foot for foot, _, _ in t.blocks[1:]] + [float("inf")]
    spans = [(min(high, top) - max(low, foot), b, d) for (foot, b, d), top in zip(t.blocks, tops, strict=True)]
    return sum(span * of(b, d) for span, b, d in spans if span > 0)


def mean_breadth(t, s):
    return integral(t, s, t.h, lambda b, d: b) / (t.h - s) if s < t.h else t.blocks[-1][1]


def bands(t):
    """For each level: its height, the foot and the top of its band, and the height at which its force acts."""
    for below, z, above in zip([0, *t.levels], t.levels, [*t.levels[1:], None], strict=False):
        top = z + t.parapet if above is None else z if t.strips else (z + above) / 2
        yield (z, below, top, (below + top) / 2) if t.strips else (z, (below + z) / 2, top, z)


def loads(t, pressure, suffix=""):
    """A level's shear includes its own force. Its moment is that of the levels above."""
    rows = list(bands(t))
    forces = [pressure(z) * integral(t, low, top, lambda b, d: b * coefficient(t, b, d)) for z, low, top, _ in rows]
    found = {}
    for n, z in enumerate(t.levels):
        arms = [row[3] - z for row in rows]
        at = f"levels['{n + 1}']."
        found[at + "F" + suffix], found[at + "V" + suffix] = forces[n], sum(forces[n:])
        found[at + "M" + suffix] = sum(force * arm for force, arm in zip(forces[n + 1 :], arms[n + 1 :], strict=True))
    found["V_base" + suffix] = sum(forces)
    found["M_base" + suffix] = sum(force * row[3] for force, row in zip(forces, rows, strict=True))
    return found


def frequency(t):
    periods = {"moment-frame": 0.1 * len(t.levels), "other": 0.09 * t.h / sqrt(t.blocks[0][2])}
    return t.frequency or 1 / periods.get(t.system, max(periods.values()))


def shedding(t, across_known):
    """At the top. The standard gives a Strouhal number for circles and rectangles only."""
    b, speed = t.blocks[-1][1], flow_speed(t) if t.edition == 1987 else t.speed * hourly_factor(t, t.h)
    if "circle" in t.plan:
        number = 0.25 if (speed * b >= 6 if t.edition == 2015 else speed * b > 7) else 0.2
    else:
        number = 0.1 if t.edition == 2015 else 0.15
    natural = t.across[0] if t.across and across_known else frequency(t)
    if not (t.frequency or t.system == "moment-frame" or (t.across and across_known)):
        natural = min(natural, sqrt(t.blocks[0][1]) / (0.09 * t.h))
    return {"vortex.S_t": number, "vortex.f_s": number * speed / b, "vortex.V_cr": natural * b / number}


def static(t):
    is_round = "circle" in t.plan or t.plan in ("dodecagon", "octagon", "hexagon")
    directionality = 0.9 if t.edition == 2015 and not t.importance and not is_round else 1

    def pressure(z):
        return directionality * 0.6 * (site_speed(t) * peak_factor(t, z)) ** 2

    found = loads(t, pressure) | {"f_1": frequency(t)}
    found["slenderness"] = t.h / min(min(b, d) for _, b, d in t.blocks)
    for n, (z, low, top, _) in enumerate(bands(t), 1):
        found[f"levels['{n}'].k_2"], found[f"levels['{n}'].p_d"] = peak_factor(t, z), pressure(z)
        found[f"levels['{n}'].A_e"] = integral(t, low, top, lambda b, d: b)
    if not t.strips:
        _, b, d = t.blocks[0]
        found["ground.F"] = coefficient(t, b, d) * b * t.levels[0] / 2 * pressure(t.levels[0])
    return found


def resonance(t, speed, length):
    f = frequency(t)
    n = f * length / speed
    size = 1 / ((1 + 3.5 * f * t.h / speed) * (1 + 4 * f * mean_breadth(t, 0) / speed))
    return {"S": size, "N": n, "E": pi * n / (1 + 70.8 * n**2) ** (5 / 6)}


def factor_2015(t, speed, beta):
    f, intensity, g_v = frequency(t), turbulence(t.terrain, t.h), 3 if t.terrain < 3 else 4
    length, g_r = (70 if t.terrain == 4 else 85) * (t.h / 10) ** 0.25, sqrt(2 * log(3600 * f))
    found = {"I": intensity, "r": 2 * intensity, "g_v": g_v, "L_h": length, "g_R": g_r} | resonance(t, speed, length)
    for n, s in enumerate([0, *t.levels]):
        b = mean_breadth(t, s)
        background = 1 / (1 + sqrt(0.26 * (t.h - s) ** 2 + 0.46 * b**2) / length)
        phi, height = g_v * intensity * sqrt(background) / 2, 1 + (s / t.h) ** 2
        resonant = height * g_r**2 * found["S"] * found["E"] / beta
        g = 1 + 2 * intensity * sqrt(g_v**2 * background * (1 + phi) ** 2 + resonant)
        here = {"B_s": background, "phi": phi} | ({"H_s": height, "G_s": g} if n else {"G": g})
        here |= {"b_sh": b} if n and len({each for _, each, _ in t.blocks}) > 1 else {}
        found |= {(f"levels['{n}'].{name}" if n else name): value for name, value in here.items()}
    service = speed * k_1(t.speed, 5) / k_1(t.speed, t.life)
    damping = 0.011 if "concrete" in t.construction else beta
    calm = resonance(t, service, length) | {"V_h": service}
    calm["a"] = (2 * pi * f) ** 2 * t.deflection * g_r * 2 * intensity * sqrt(calm["S"] * calm["E"] / damping)
    return found | {f"service.{name}": value for name, value in calm.items()}


def factor_1987(t, speed, beta):
    f, (peak, length, background, size, energy) = frequency(t), t.readings
    low = (t.terrain == 4 and t.h < 75) or (t.terrain == 3 and t.h < 25)
    phi = peak * sqrt(background) / 4 if low else 0
    return {
        "lambda": 10 * mean_breadth(t, 0) / (12 * t.h),
        "F_0": 12 * f * t.h / speed,
        "h_L": 12 * t.h / length,
        "f_L": f * length / speed,
        "phi": phi,
        "G": 1 + peak * sqrt(background * (1 + phi) ** 2 + size * energy / beta),
        "service.a": (2 * pi * f) ** 2 * t.deflection * peak * sqrt(size * energy / beta),
    }


def shedding_breadth(t):
    return next(b for foot, b, _ in reversed(t.blocks) if foot <= 2 * t.h / 3 + 1e-9)


def across(t, speed, beta):
    f, k, mass, shape = t.across
    b = shedding_breadth(t)
    intensity, peak = turbulence(t.terrain, 2 * t.h / 3), sqrt(2 * log(3600 * f))
    c_fs = spectrum(shape, speed / (f * b), intensity)
    common = peak * 0.6 * speed**2 * b * sqrt(pi * c_fs / beta)
    moment = 0.5 * common * t.h**2 * (1.06 - 0.06 * k)
    found = {"V_r": speed / (f * b), "I": intensity, "C_fs": c_fs, "g_h": peak, "M_base": moment}
    found |= {"V_base": 1.5 * moment / t.h, "a": 1.5 * common / mass * (0.76 + 0.24 * k)}
    for n, (_, low, top, z) in enumerate(bands(t), 1):
        found[f"levels['{n}'].w"] = 3 * moment * z / t.h**3
        found[f"levels['{n}'].F"] = 3 * moment * z / t.h**3 * (top - low)
    return {f"across.{name}": value for name, value in found.items()}


def gust(t):
    def speed(z):
        return site_speed(t) * hourly_factor(t, z)

    beta, top = DAMPING[t.edition][t.construction], speed(t.h)
    found = loads(t, lambda z: 0.6 * speed(z) ** 2, "_mean")
    found |= {"f_1": frequency(t), "beta": beta, "top.V_bar": top, "top.p_bar": 0.6 * top**2}
    found |= {"b_0h": mean_breadth(t, 0)} | (factor_2015 if t.edition == 2015 else factor_1987)(t, top, beta)
    found |= {name: found["G"] * found[name + "_mean"] for name in ("V_base", "M_base")}
    for n, z in enumerate(t.levels, 1):
        at = f"levels['{n}']."
        found |= {at + "k_2_bar": hourly_factor(t, z), at + "V_bar": speed(z), at + "p_bar": 0.6 * speed(z) ** 2}
        found[at + "F"] = found["G"] * found[at + "F_mean"]
        found |= {at + name: found.get(at + "G_s", found["G"]) * found[at + name + "_mean"] for name in "VM"}
    if t.across:
        found |= across(t, top, beta)
        found |= {f"together.{name}": hypot(found[name], found[f"across.{name}"]) for name in ("V_base", "M_base")}
    return found
