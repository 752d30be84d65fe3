"""A project of one wind calculation, `c`, on a site of 47 m/s in terrain category 2."""

from support.projects import run_text


def job(use, given, *, edition=2015, speed="V_b: 47 m/s", site="", override=None, then=()):
    """`override` maps paths to values, and `then` are further calculations."""
    conditions = [f"edition: {edition}", speed, "life: 50 years", "terrain: 2"]
    if edition == 2015:
        conditions.append("cyclone_region: no")
    if site:
        conditions.append(site)
    keys = f"id: c, use: wind/{use}, with: {{site: site, {given}}}"
    if override:
        entries = ", ".join(f'"{path}": {{value: {value}, why: Tested}}' for path, value in override.items())
        keys += f", override: {{{entries}}}"
    calculations = [f"id: site, use: wind/site, with: {{{', '.join(conditions)}}}", keys, *then]
    return "calcdoc: 1\ncalculations:\n" + "".join(f"  - {{{each}}}\n" for each in calculations)


def record_of(use, given, **options):
    return run_text(job(use, given, **options)).record


def si(record, path, calculation="c"):
    return record.values[f"{calculation}.{path}"].result.si


def warnings_of(record):
    return " ".join(each.text for each in record.warnings)
