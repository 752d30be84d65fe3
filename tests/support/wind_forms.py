"""A project of one wind calculation, `c`, on a site of 50 m/s in terrain category 2."""

import re

from calcdoc.library.data_table import load_table
from support import wind_jobs
from support.projects import run_text

P_Z = 0.6 * 50**2  # up to 10 m; in 1987, for class A
ONLY_2015 = re.compile(r"[Cc]l(\.|ause) (7\.[34]|9)|Annex|Table 3[012]|:2015")


def job(use, given, edition=2015, override=None, site=""):
    return wind_jobs.job(use, given, edition=edition, speed="V_b: 50 m/s", site=site, override=override)


def listed(inputs):
    return ", ".join(f"{key}: {value}" for key, value in inputs.items() if value)


def values_of(record):
    return {path.removeprefix("c."): value.result.si for path, value in record.values.items()}


def values(*arguments, **options):
    record = run_text(job(*arguments, **options)).record
    assert set(record.values) <= set(record.links), "every value is printed"
    return values_of(record)


def printed_rows(name, edition=2015):
    rows = load_table(f"calcdoc.standards.is875.wind.data.edition_{edition}", name).rows
    return [" ".join(row.values()) for row in rows]
