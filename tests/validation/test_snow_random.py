"""Many random roofs against IS 875 (Part 4) worked in plain arithmetic, in kN, m and degrees."""

import json
import math
import random
import re
from collections import defaultdict
from itertools import pairwise

import pytest
from support.projects import Calculated, run_text

FORMS = ["flat", "monoslope", "pitched", "valley", "multispan", "saw-tooth", "curved", "drifts", "drifts", "drifts"]


def line(x, *points):
    """Straight between the points, and level beyond them."""
    for (x_0, y_0), (x_1, y_1) in pairwise(points):
        if x <= x_1:
            return y_0 + (y_1 - y_0) * max(0, x - x_0) / (x_1 - x_0)
    return points[-1][1]


def windward(slope):
    return line(slope, (30, 0.8), (60, 0))


def leeward(slope):
    return line(slope, (15, 0.8), (30, 1.2), (60, 0))


def trough(slope):
    return line(slope, (0, 0.8), (30, 1.6))


def within(low, value, high):
    return sorted((low, value, high))[1]


class Job:
    """`given` is what is typed. `patterns` are the coefficients, each as a function of the position."""

    def __init__(self, seed):
        self.random, form = random.Random(seed), FORMS[seed % len(FORMS)]
        self.given = {"edition": self.random.choice(["2021", "2021", "1987"]), "roof": form}
        self.exposure = self.random.choice(["ordinary", "ordinary", "sheltered", *["exposed"] * (form != "drifts")])
        self.given["exposure"] = self.exposure
        if self.exposure == "exposed":
            self.given["exposure_evidence"] = "Open plateau"
        self.ground = self.ground_load()
        self.width = self.whole = self.pick(self.given, "width", 3, 40, "m")
        self.patterns = {"curved": self.curved, "drifts": self.drifts}.get(form, self.plane)()

    def pick(self, into, key, low, high, unit):
        value = round(self.random.uniform(low, high), self.random.choice([0, 1]) if low >= 1 else 2)
        into[key] = f"{value} {unit}"
        return value

    def slope(self, into, key):
        if self.random.random() < 0.7:
            return self.pick(into, key, 1, 70, "deg")
        value = self.random.choice([15, 30, 60])
        into[key] = f"{value} deg"
        return value

    def on_site(self, mu):
        if self.exposure == "exposed":
            return mu * {"2021": 0.85, "1987": 0.75}[self.given["edition"]]
        return max(mu, 1) if self.exposure == "sheltered" else mu

    def ground_load(self):
        current = self.given["edition"] == "2021"
        if current and self.random.random() < 0.4:
            self.given["zone"] = zone = self.random.randint(1, 5)
            load = 1.624 * (zone - 0.5) * (1 + (self.pick(self.given, "altitude", 1001, 3999, "m") / 2677) ** 2)
        else:
            load = self.pick(self.given, "s_0", 0.3, 4, "kPa")
        if current and self.random.random() < 0.3:
            years = self.pick(self.given, "return_period", 10, 200, "years")
            load *= (1 - 0.5 * 6**0.5 / math.pi * (math.log(-math.log(1 - 1 / years)) + 0.57722)) / 2.09435
        return load

    def plane(self):
        form, width, mu = self.given["roof"], self.width, self.on_site
        if form == "flat":
            return {"uniform": lambda x: mu(0.8)}
        left = right = self.slope(self.given, "slope")
        if form == "monoslope":
            return {"uniform": lambda x: mu(windward(left))}
        if form in ("multispan", "saw-tooth"):
            self.given["spans"] = self.random.randint(2, 4)
            self.whole *= self.given["spans"]
        if form == "saw-tooth":
            return {"drifted": lambda x: line(x % width, (0, mu(trough(left))), (width, mu(windward(left))))}
        if self.random.random() < 0.6:
            right = self.slope(self.given, "right_slope")
        ridge = width / (1 + math.tan(math.radians(left)) / math.tan(math.radians(right)))
        if self.random.random() < 0.3:
            ridge = self.pick(self.given, "left_width", 0.5, width - 0.5, "m")
        low, highs = mu(trough(max(left, right))), (mu(windward(left)), mu(windward(right)))
        if form == "valley":
            return {"drifted": lambda x: line(x, (0, highs[0]), (ridge, low), (width, highs[1]))}

        def across(first, last):
            def at(x):
                if x < ridge or x > self.whole - width + ridge:
                    return mu(first(left) if x < ridge else last(right))
                if x % width < ridge:
                    return line(x % width, (0, low), (ridge, highs[0]))
                return line(x % width, (ridge, highs[1]), (width, low))

            return at

        return {"wind from left": across(windward, leeward), "wind from right": across(leeward, windward)}

    def curved(self):
        half = self.width / 2
        self.given["curve"] = curve = self.random.choice(["circular", "parabolic"])
        rise = self.pick(self.given, "rise", 0.2, half * (2 if curve == "parabolic" else 0.99), "m")
        radius = (half**2 + rise**2) / (2 * rise)
        low, reach = 0, half
        for _ in range(60):  # bisect for the point of 60°
            out = (low + reach) / 2
            slope = math.asin(out / radius) if curve == "circular" else math.atan(2 * rise * out / half**2)
            low, reach = (out, reach) if slope < math.pi / 3 else (low, out)
        peak = self.on_site(min(2.3, 0.3 + 5 * rise / half))

        def drift(way):
            return lambda x: (abs(x - half) < reach) * abs(x - half) / reach * peak / (1 + (way * (x - half) < 0))

        def even(x):
            return self.on_site(0.8) * (abs(x - half) < reach or self.exposure == "sheltered")

        return {"uniform": even, "wind from left": drift(1), "wind from right": drift(-1)}

    def drifts(self):
        self.given["roof"], edges, heaps = "flat", {"left": (0, 1), "right": (self.width, -1)}, []
        sides = self.random.sample([*edges], self.random.randint(0, 2))
        for side in sides:
            self.given.setdefault("higher_roofs", []).append(higher := {"side": side})
            heaps.append((*edges.pop(side), *self.higher(higher)))
        if edges and self.random.random() < 0.5:
            height = self.pick(self.given, "parapet", 0.3, 3, "m")
            heaps += [(*edge, *self.wall(height)) for edge in edges.values()]
        for _ in range(self.random.randint(not heaps, 2)):
            self.given.setdefault("obstructions", []).append(each := {})
            height, at = self.pick(each, "height", 0.3, 9, "m"), self.pick(each, "at", 0, self.width - 2, "m")
            thick = self.pick(each, "width", 0.2, 1.9, "m") if self.random.random() < 0.5 else 0
            heaps += [(at, -1, *self.wall(height)), (at + thick, 1, *self.wall(height))]
        even = self.on_site(0.8)

        def at(x):
            near = [(way * (x - face), length, peak) for face, way, length, peak in heaps]
            return even + sum(line(out, (0, peak - even), (length, 0)) for out, length, peak in near if out > 0)

        return {"drifted": at}

    def wall(self, height):
        return within(5, 2 * height, 15), self.on_site(within(0.8, 2 * height / self.ground, 2))

    def higher(self, given):
        height, width = self.pick(given, "height", 0.5, 10, "m"), self.pick(given, "width", 4, 50, "m")
        given["roof"] = form = self.random.choice(["flat", "monoslope", "pitched", "multispan", "saw-tooth"])
        slope = 0 if form == "flat" else self.slope(given, "slope")
        run = width / 2 if form == "pitched" else width
        if form in ("multispan", "saw-tooth"):
            run = self.pick(given, "slope_width", 1, 4, "m")
        above = self.on_site((windward if form == "monoslope" else leeward)(slope))
        if form == "saw-tooth":
            above = (self.on_site(windward(slope)) + self.on_site(trough(slope))) / 2
        length = within(5, 2 * height, 15)
        blown = within(0.8, min((width + self.width) / 2 / height, 2 * height / self.ground), 4)
        return length, self.on_site(blown + (slope > 15) * above * run / length)

    @property
    def text(self):
        return json.dumps({"calcdoc": 1, "calculations": [{"id": "c", "use": "snow/roof", "with": self.given}]})


def tables_of(record):
    tables = defaultdict(lambda: defaultdict(dict))
    for path, value in record.values.items():
        if found := re.fullmatch(r"c\.patterns\['(.*)'\]\.parts\['(.*)'\]\.(\w+)", path):
            tables[found[1]][found[2]][found[3]] = value.result.si / (1 if found[3][0] == "x" else 1000)
    return {pattern: [*parts.values()] for pattern, parts in tables.items()}


def compare(job, record):
    tables, peak = tables_of(record), 0
    assert set(tables) == set(job.patterns)
    assert set(record.values) <= set(record.links)
    for name, parts in tables.items():
        ends, total = [0, *(part["x_b"] for part in parts)], 0
        assert [*(part["x_a"] for part in parts), job.whole] == pytest.approx(ends)
        for part in parts:
            length, shares = part["x_b"] - part["x_a"], (1e-7, 0.13, 0.37, 0.5, 0.71, 0.9, 1 - 1e-7)
            due = [job.ground * job.patterns[name](part["x_a"] + share * length) for share in shares]
            assert length > 0
            assert [part["s_a"] + share * (part["s_b"] - part["s_a"]) for share in shares] == pytest.approx(due)
            total, peak = total + due[3] * length, max(peak, *due)
        assert record.values[f"c.patterns['{name}'].W"].result.si == pytest.approx(1000 * total)
    s_1, s_2, mu_1, mu_2 = (record.values[f"c.{name}"].result.si for name in ("s_1", "s_2", "mu_1", "mu_2"))
    assert max(s_1, s_2) == pytest.approx(1000 * peak, rel=1e-5)
    assert (s_1, s_2) == pytest.approx((1000 * mu_1 * job.ground, 1000 * mu_2 * job.ground))


@pytest.mark.parametrize("first", range(len(FORMS)), ids=FORMS)
def test_every_ordinate_and_total(first):
    for seed in range(first, 150, len(FORMS)):
        job = Job(seed)
        compare(job, run_text(job.text).record)


@pytest.mark.parametrize("seed", [154, 156, 157])
def test_the_report_of_a_random_roof_passes_its_audit(seed):
    job = Job(seed)
    compare(job, Calculated(run_text(job.text)).record)
