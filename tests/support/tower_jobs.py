"""Projects of one lattice tower or stack, and the separate calculation of the wind on their site."""

import csv

import pytest
from validation import gust_oracle as oracle
from validation.site_oracle import k_2
from validation.tall_cases import SITES, dump, mapping, si

from support.projects import PROJECTS, ROOT, run_text

READINGS = {2015: "", 1987: "readings: {gf_r: 1.1, L_h: 1500 m, B: 0.7, S: 0.1, E: 0.07}"}


def job(use, given, edition=2015, override=None, gust=None):
    """The calculation `c`; with `gust`, also `g` by the gust factor, and `both`."""
    calculations = [
        {"id": "site", "use": "wind/site", "with": mapping(SITES[edition])},
        {"id": "c", "use": f"wind/{use}", "with": given},
    ]
    if override:
        calculations[1]["override"] = {path: {"value": value, "why": "Tested."} for path, value in override.items()}
    if gust is not None:
        dynamics = mapping("structure: c, frequency: 0.8 Hz, damping: 0.02", READINGS[edition], gust)
        calculations.append({"id": "g", "use": "wind/gust", "with": dynamics})
        calculations.append({"id": "both", "use": "wind/compare", "with": {"of": ["c", "g"]}})
    return dump(*calculations)


def hourly_speed(z):
    return 47 * oracle.hourly_factor(oracle.Tower(2015, 47, 50, 3, [z], []), z)


def pressure(z):
    return 0.6 * (47 * k_2(z, 3)) ** 2


def gust_factor(h, breadth):
    alike = oracle.Tower(2015, 47, 50, 3, [h], [(0, breadth, breadth)], frequency=0.8)
    return oracle.factor_2015(alike, hourly_speed(h), 0.02)["G"]


def example(name, old="", new=""):
    text = (PROJECTS / f"sp64/{name}.yaml").read_text()
    assert old in text
    return run_text(text.replace(old, new)).record


def agrees_with_example(name):
    """tower_examples.csv has the handbook's figures, recomputed by a model from its inputs."""
    record, rows = (
        example(name),
        csv.DictReader((ROOT / "tests/validation/tower_examples.csv").read_text().splitlines()),
    )
    own = [row for row in rows if row["project"] == f"sp64/{name}"]
    expected = {row["path"]: float(row["value"]) * (1000 if row["unit"] == "kN m" else 1) for row in own}
    assert expected
    assert {path: si(record, path) for path in expected} == pytest.approx(expected, rel=0.002)
    assert set(record.values) <= set(record.links)
    return record
