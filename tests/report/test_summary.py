"""How the summary lists the checks that a table makes on its rows."""

import html
import re

import pytest
from support.projects import calculate

from calcdoc.errors import UserErrors


def checked(moments, check="{check: M <= 10 kN*m, label: Bending}", template=""):
    rows = ", ".join(f"[B{number}, {moment}]" for number, moment in enumerate(moments, 1))
    steps = f"- table: beams\n  columns: [mark, M (kN*m)]\n  rows: [{rows}]\n  each: [{check}]\n"
    return calculate(steps, {"t.html": template}, "style: {templates: t.html}\n" if template else "")


def listed(done):
    """Return the text of each cell in the list of checks, without the number of the step."""
    table = re.search("<h3>Checks</h3>.*?<tbody>(.*?)</tbody>", done.html)[1].replace("<small>", " / ")
    rows = [re.findall("<td[^>]*>(.*?)</td>", row)[:3] for row in table.split("</tr>")[:-1]]
    return [[" ".join(html.unescape(re.sub("<[^>]*>", "", cell)).split()) for cell in row] for row in rows]


@pytest.mark.parametrize(
    ("moments", "rows"),
    [
        ([4], [["Bending (B1)", "0.4", "OK"]]),
        ([4, 9, 9, 2], [["Bending (B2) / This row governs. All 4 rows pass.", "0.9", "OK"]]),
        ([4, 12], [["Bending (B2) / This row governs. 1 of 2 rows fails.", "1.2", "NOT OK"]]),
        (
            [11, 4, 120, 30],  # as texts, 3 would be the greatest utilisation
            [["Bending (B3) / This row governs. 3 of 4 rows fail.", "12", "NOT OK"], ["Also NOT OK: B1 (1.1), B4 (3)"]],
        ),
    ],
)
def test_a_tables_check_is_listed_once_with_its_governing_row_and_its_failures(moments, rows):
    assert listed(checked(moments)) == rows


def test_a_failure_governs_even_without_a_utilisation():
    done = checked([4, 5, 5], "{check: M != 5 kN*m, label: Clash}")
    assert listed(done) == [["Clash (B2) / 2 of 3 rows fail.", "–", "NOT OK"], ["Also NOT OK: B3"]]


def test_each_check_of_a_table_has_its_own_governing_row():
    done = checked([4, 8], "{check: M <= 10 kN*m}, {check: M >= 2 kN*m, label: Minimum}")
    assert [row[:2] for row in listed(done)] == [
        ["Row B2: M ≤ 10 kN·m / This row governs. Both rows pass.", "0.8"],
        ["Minimum (B1) / This row governs. Both rows pass.", "0.5"],
    ]


def test_every_failure_of_a_long_table_is_named():
    named = re.findall(r"B[0-9]+", str(listed(checked(range(1, 41)))))
    assert sorted(named) == sorted(f"B{number}" for number in range(11, 41))


def test_a_firms_template_still_sees_every_row_and_may_not_drop_a_failure():
    line = "<p>{{ c.verdict }} {{ c.label }} {{ c.utilisation }}</p>"
    loop = "{% block checks %}{% for c in checks %}" + line + "{% endfor %}{% endblock %}"
    assert checked([4, 12, 11], template=loop).html.count("Bending (B") == 3
    with pytest.raises(UserErrors, match="`B3` is missing"):
        checked([4, 12, 11], template=loop.replace("in checks", "in checks[:2]"))
