"""The examples of the handbook SP 64 that concern the site. The figures are model-recomputed from its inputs."""

from functools import cache

import pytest
import yaml
from support.projects import PROJECTS, Calculated, run_text

from validation import site_oracle as oracle


def at(method, heights, factors):
    return {f"{method}_{z}.k_2": each for z, each in zip(heights, factors, strict=True)}


LOW, HIGH = (10, 15, 20, 30, 35, 50, 55), (10, 15, 20, 30, 50, 100, 150, 200, 220, 250, 300)
PRESSURES = (831.376, 1026.39, 1272.91, 940.896, 741.837, 744.912, 1115.6, 940.896, 447.095, 1380.73)
EXAMPLES = {
    "risk": {"speed.P": 0.00350586, "site.k_1": 1.16516, "speed.V": 45.4411},
    "fetch-1": {
        "profile.fetch_1.h_x": 35,
        **at("simple", LOW, (0.99, 1.03, 1.06, 1.09, 1.1025, 1.14, 1.146)),
        **at("profile", LOW, (0.82, 0.87, 0.91, 0.96, 0.975, 1.14, 1.146)),
    },
    "fetch-3": {
        "profile.fetch_1.h_x": 226.667,
        "profile.fetch_2.h_x": 250,
        "profile.fetch_3.h_x": 130,
        **at("simple", HIGH, (0.99, 1.03, 1.06, 1.09, 1.14, 1.2, 1.24, 1.26, 1.268, 1.28, 1.3)),
        **at("profile", HIGH, (0.67, 0.67, 0.67, 0.83, 0.95, 1.05, 1.1, 1.13, 1.142, 1.26, 1.28)),
    },
    "table-6": {
        "site_1.V_b": 47,
        "site_1.k_1": 0.9,
        "case_1.k_2": 0.88,
        "case_3.k_2": 0.98,
        "case_1.k_3": 1,
        "case_1.V_z": 37.224,
        **{f"case_{number}.p_z": each for number, each in enumerate(PRESSURES, 1)},
        "weight.m_1": 84.8343,
        "weight.m_2": 104.734,
        "weight.m_3": 129.889,
    },
}


def text_of(name):
    return (PROJECTS / "sp64" / f"{name}.yaml").read_text(encoding="utf-8")


@cache
def run_of(name):
    return run_text(text_of(name))


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_recomputed_value(name):
    values = run_of(name).record.values
    assert {path: values[path].result.si for path in EXAMPLES[name]} == pytest.approx(EXAMPLES[name], rel=0.002)


def test_the_report_of_the_risk_example_passes_the_audit():
    assert Calculated(run_of("risk")).printed("site.k_1") == "1.165"


def test_without_the_handbooks_judgement_a_height_on_the_step_takes_the_lower_layer():
    project = yaml.safe_load(text_of("fetch-3"))
    project["calculations"] = [each for each in project["calculations"] if each["id"] in ("profile", "profile_250")]
    del project["calculations"][1]["override"]
    assert run_text(yaml.safe_dump(project)).record.values["profile_250.k_2"].result.si == pytest.approx(1.20)


@pytest.mark.parametrize("name", EXAMPLES)
def test_the_same_sites_run_to_2015(name):
    project, sites, expected = yaml.safe_load(text_of(name)), {}, {}
    for each in project["calculations"]:
        inputs = each.get("with", {})
        each.pop("override", None)
        if each.get("use") == "wind/site":
            inputs |= {"edition": 2015, "cyclone_region": "no"}
            sites[each["id"]] = inputs
        elif inputs:
            del inputs["size"]
            inputs |= {"area": "10 m^2", "for": "overall"}
            site = sites[inputs["site"]]
            fetch = [(float(change["beyond"].split()[0]), change["terrain"]) for change in site.get("fetch", [])]
            k_2 = oracle.k_2_least_rough if site.get("fetch_method") == "least-rough" else oracle.k_2
            expected[f"{each['id']}.k_2"] = k_2(float(inputs["z"].split()[0]), site["terrain"], None, fetch)
    expected = expected or {"site.k_1": oracle.k_1(39, 30, 0.1)}
    values = run_text(yaml.safe_dump(project)).record.values
    assert {path: values[path].result.si for path in expected} == pytest.approx(expected)
