"""Small projects for the imposed loads of Part 2."""

import pytest

from support.projects import run_text


def job(use, given, override="", **floors):
    """Return a project whose calculation `c` follows the named floors and roof."""
    text = "calcdoc: 1\ncalculations:\n"
    for name, each in floors.items():
        text += f"  - {{id: {name}, use: imposed/{'roof' if name == 'roof' else 'floor'}, with: {{{each}}}}}\n"
    text += f"  - id: c\n    use: imposed/{use}\n    with: {{{given}}}\n"
    if override:
        name, _, value = override.partition(" = ")
        text += f"    override: {{{name}: {{value: {value}, why: Tested}}}}\n"
    return text


def kilo(record):
    """Return the values in kN and m, by their paths."""
    assert set(record.values) <= set(record.links), "every value is printed"
    numbers = {path: value.result.si for path, value in record.values.items() if value.result.si is not None}
    return {path.removeprefix("c."): si / 1000 for path, si in numbers.items()}


def agrees(text, expected):
    found = kilo(run_text(text).record)
    assert {name: found[name] for name in expected} == pytest.approx(expected)
