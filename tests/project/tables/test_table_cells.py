"""A cell prints as Excel shows it, and calculates with the stored number."""

from datetime import datetime

import pytest
from support.projects import calcdoc, project
from support.spreadsheets import HEADER, Formula, read, workbook


@pytest.mark.parametrize(
    ("stored", "number_format", "shown"),
    [
        (40 / 3, "0.00", "13.33"),
        (40 / 3, "General", "13.33333333"),
        (0.1 + 0.2, "General", "0.3"),
        (10, "0.00", "10.00"),
        (2.675, "0.00", "2.68"),
        (2.5, "0", "3"),
        (-2.5, "0", "-3"),
        (9.996, "0.00", "10.00"),
        (1234.567, "#,##0.0", "1234.6"),
        (-1234.567, "#,##0.0;[Red](#,##0.00)", "-1234.57"),
        (1234.567, '_(* #,##0.00_);_(* \\(#,##0.00\\);_(* "-"??_);_(@_)', "1234.57"),
        (1.5, "0.0##", "1.5"),
        (1.23456, "0.0##", "1.235"),
        (12345.678, "0.00E+00", "1.23e4"),
        (12.345, '0.0 "kN"', "12.3"),
        (1.25, "# ?/?", "1.25"),
        (0, "0.00", "0.00"),
        (0.00123, "0.00", "0.00123"),
        (1.5e-13, "0.000", "1.5e-13"),
    ],
)
def test_number_formats(stored, number_format, shown):
    book = workbook([HEADER, ["B1", 4, stored]], formats={"C2": number_format})
    done = read(book, steps="- let: S = 3 * sum(t.W)\n- let: x = t['B1'].W\n- check: t['B1'].W < 1e6 kN")
    assert done.printed_rows[0][2] == shown
    assert done.total == pytest.approx(3 * stored, rel=1e-13)


def test_a_percentage_is_rounded_as_one():
    done = read(workbook([["mark", "p"], ["B1", 0.012345]], formats={"B2": "0.0%"}), steps="")
    assert (done.printed("t['B1'].p"), done.si("t['B1'].p")) == ("1.2 %", pytest.approx(0.012345))


def test_a_key_has_the_stored_digits():
    done = read(workbook([["z (m)", "k"], [10, 1], [12.5, 2]], formats={"A2": "0.00", "A3": "0"}), steps="")
    assert (done.si("t['10 m'].k"), done.si("t['12.5 m'].k")) == (1, 2)


def test_a_format_that_shows_thousands_gives_a_warning():
    done = read(workbook([HEADER, ["B1", 4, 12500]], formats={"C2": "0.0,"}))
    assert (done.total, done.printed_rows[0][2]) == (12500, "12500")
    assert "in thousands or millions" in done.warnings


@pytest.mark.parametrize(
    ("number_format", "shown"), [("dd-mmm-yy", "03-Nov-26"), ("d/m/yyyy", "3/11/2026"), ("mm-dd-yy", "2026-11-03")]
)
def test_a_date_is_text(number_format, shown):
    book = workbook([["mark", "on", "W (kN)"], ["B1", datetime(2026, 11, 3), 1]], formats={"B2": number_format})
    assert read(book).printed("t['B1'].on") == shown


def test_a_report_with_rounded_cells_is_verified(tmp_path):
    rows = [HEADER, ["B1", 4, Formula("=B2*10/3", 40 / 3)], ["B2", 7, Formula("=B3*10/3", 70 / 3)], ["B3", 1, 1e-4]]
    (tmp_path / "t.xlsx").write_bytes(workbook(rows, formats={"C2": "0.00", "C3": "0", "C4": "0.00"}))
    steps = "- table: t\n  from: t.xlsx\n  each:\n    - let: M = W * L / 8\n- let: S = sum(t.W)"
    (tmp_path / "job.yaml").write_text(project(steps))
    assert "c.S = 36.67 kN" in calcdoc("values", tmp_path / "job.yaml").stdout
    assert calcdoc("build", tmp_path / "job.yaml", "-o", tmp_path).exit_code == 0
    assert calcdoc("verify", tmp_path / "job.pdf").stdout.endswith("Verified.\n")
