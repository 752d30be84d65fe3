"""The clad buildings of the handbook SP 64.

`sp64_buildings.csv` has the handbook's figures, model-recomputed from its inputs, each with our path for it. Its
verdict is blank where the print agrees. The figures for 2015 are worked here from that edition's tables.
"""

import csv
import math
from functools import cache
from pathlib import Path

import pytest
import yaml
from support.projects import PROJECTS, Calculated, run_text

with Path(__file__).with_name("sp64_buildings.csv").open(encoding="utf-8", newline="") as file:
    FIGURES = list(csv.DictReader(file))
EXAMPLES = sorted({row["example"] for row in FIGURES})


def text_of(example):
    (path,) = (PROJECTS / "sp64").glob(f"ex{example}-*.yaml")
    return path.read_text(encoding="utf-8")


@cache
def run_of(example):
    return run_text(text_of(example))


def parts_of(example):
    """The project, to be changed, and its calculations by id."""
    project = yaml.load(text_of(example), yaml.BaseLoader)
    return project, {each["id"]: each for each in project["calculations"]}


def rerun(project):
    return run_text(yaml.safe_dump(project))


def compare(run, expected, rel=0.002):
    found = {path: run.record.values[path].result.si for path in expected}
    assert found == pytest.approx(expected, rel=rel, abs=1e-9)


@pytest.mark.parametrize("example", EXAMPLES)
def test_every_recomputed_value(example):
    values, wrong = run_of(example).record.values, []
    for row in (row for row in FIGURES if row["example"] == example):
        expected = math.radians(float(row["recomputed"])) if row["unit"] == "deg" else float(row["recomputed"])
        found = values[row["path"]].result.si
        if found != pytest.approx(expected, rel=0.002, abs=1e-9):
            wrong.append(f"{row['quantity']}: {row['path']} is {found}, not {expected}")
    assert not wrong


def test_the_hills_charts_at_the_handbooks_points():
    """Example 3 prints 0.35 for the second. The chart, read by eye to 0.02, has 0.14."""
    project, parts = parts_of("03")
    parts["building"]["override"] = {
        f"roofing.topography_{number}.H_Le": {"value": f"40 m / site.topography_{number}.L_e", "why": "As printed."}
        for number in (1, 2)
    }
    values = rerun(project).record.values
    found = [values[f"building.roofing.topography_{number}.s_0"].result.si for number in (1, 2)]
    assert found == pytest.approx([0.20, 0.14], abs=0.02)


def test_the_leeward_value_that_example_8_lists_and_does_not_use():
    """It belongs to the table of combined roofs, which only an annexe reads to leeward."""
    compare(run_of("06"), {"building.annexe.C_lee": -0.4})


@pytest.mark.parametrize("example", EXAMPLES)
def test_the_report_passes_the_audit(example):
    Calculated(run_of(example))


def p_z(speed):
    return 0.6 * speed**2


# Without the handbook's overrides.
UNAIDED = {
    "02": {"building.local['He, gable overhang'].C_P": -2.0 - 1.0},
    "04": {"building.local['outer edge strip'].p_P": -2.5 * p_z(39), "building.design['span 4 B'].C_min": -0.8 - 0.5},
    "10": {"building.local['ridge strip'].p_P": (-1.2 - 0.2) * p_z(47 * 0.90)},
}


@pytest.mark.parametrize("example", UNAIDED)
def test_without_the_handbooks_judgements(example):
    project, parts = parts_of(example)
    del parts["building"]["override"]
    compare(rerun(project), UNAIDED[example])


# 2015 has no classes, so k_2 up to 10 m is 1.05 in category 1 and 1.00 in category 2. K_d is 1.0 on local zones.
K_D = 0.90
FARM, OPEN, HILL = p_z(47 * 0.90 * 1.05), p_z(39 * 0.92), p_z(39 * 0.92 * (1 + 0.36 * 0.35))
PLAIN, ARCH = p_z(39), p_z(47 * 0.90)
TOWER = p_z(50 * 1.08 * 1.17)  # Delhi takes the amended speed of 50 m/s
IN_2015 = {
    "01": {
        "building.design['roof A'].p_min": (-0.9 - 0.5) * K_D * FARM,
        "building.local['gable strip, eaves overhang'].p_P": (-1.4 - 1.25) * FARM,
        "building.drag_Z.F": 0.01 * (18 - 4 * 3.5) * (10 + 2 * 3.5) * K_D * FARM,
    },
    "02": {
        "building.design['roof H'].p_min": (-1.0 - 0.8) * K_D * OPEN,
        "building.local['Le, gable overhang'].p_P": (-2.0 - 1.25) * OPEN,
        "building.y": 0.15 * (8 + 2 * 0.5),  # this edition's table of monoslopes counts the overhangs in the width
    },
    "03": {
        "building.design['wall A'].p_max": (0.7 + 0.2) * K_D * HILL,
        "building.local['He'].p_P": (-2.0 - 0.2) * HILL,
    },
    "04": {
        "building.net['WL+XS span 1 A'].p": (0.6 + 0.5) * K_D * PLAIN,
        "building.local['outer edge strip'].p_P": (-2.0 - 0.5) * PLAIN,
        "building.drag_Z.F": 0.02 * (60 - 4 * 6) * (48 + 2 * 6) * K_D * PLAIN,
    },
    "06": {
        "building.net['WL+XS annexe roof'].p": (0.4 * 8 / 4 - 0.6 + 0.7) * K_D * PLAIN,
        "building.local['wall corner'].p_P": (-1.1 - 0.7) * PLAIN,
        "open.net['WL+XP annexe roof'].p": (0.2 - 1.25) * K_D * PLAIN,
    },
    "07": {
        "building.net['WL+XS monitor side A'].p": (0.7 + 0.2) * K_D * PLAIN,
        "building.local['gable strip'].p_P": (-2.0 - 0.2) * PLAIN,
    },
    "08": {
        "building.net['WL+XP roof A'].p": (2 * 6.8 / 6 - 2.9 - 0.2) * K_D * PLAIN,
        "building.net['WL+XP monitor side A'].p": (-0.5 - 0.2) * K_D * PLAIN,
    },
    "09": {
        "building.net['WL+XS monitor side A'].p": (0.4 + 0.2) * K_D * PLAIN,
        "building.net['WL+XP roof B'].p": (-0.5 - 0.2) * K_D * PLAIN,
    },
    "10": {
        "building.design['crown'].p_min": (-1.2 - 0.2) * K_D * ARCH,
        "building.design['roof A'].p_max": (0.7 + 0.2) * K_D * ARCH,
        "building.drag_Z.F_roof": 0.02 * (30 - 4 * 5) * 10 * K_D * ARCH,
    },
    "12": {
        "cladding.glazing.zones['wall corner'].p_min": (-1.2 - 0.2) * TOWER,
        "cladding.glazing.zones['wall'].p_max": (0.8 + 0.2) * K_D * TOWER,
    },
}


@pytest.mark.parametrize("example", EXAMPLES)
def test_the_same_buildings_run_to_2015(example):
    project, parts = parts_of(example)
    parts["site"]["with"] |= {"edition": "2015", "cyclone_region": "no"}
    parts["building"].get("override", {}).pop("cladding.size_class", None)
    if not parts["building"].get("override"):
        parts["building"].pop("override", None)
    compare(rerun(project), IN_2015[example], rel=1e-9)
