"""The tall-buildings study's projects, against its printed figures and a separate calculation in plain floats."""

import html
import re
from math import exp, log, pi, sqrt

import pytest
from support.projects import PROJECTS, Calculated

from calcdoc.project.run import run_file

STUDY = PROJECTS / "study"

LIVES = (1, 5, 10, 25, 50, 100)
TABLE_1_1 = {  # return period: the annual chance, then the chance in each life
    10: "0.1 0.1 0.41 0.15 0.93 0.994 0.999",
    25: "0.04 0.04 0.18 0.34 0.64 0.87 0.98",
    30: "0.034 0.034 0.15 0.29 0.58 0.82 0.97",
    50: "0.02 0.02 0.10 0.18 0.40 0.64 0.87",
    75: "0.013 0.013 0.06 0.12 0.28 0.49 0.73",
    100: "0.01 0.01 0.05 0.10 0.22 0.40 0.64",
    150: "0.0067 0.0067 0.03 0.06 0.15 0.28 0.49",
    200: "0.005 0.005 0.02 0.05 0.10 0.22 0.39",
}

NAMES = ("V_p", "r_p", "B", "E", "S", "R", "g", "G_B", "G_R", "G", "G_B3", "G_R3", "G_3")
TABLE_2_4 = {  # the length scale, then NAMES
    ("asce", "C"): "250 38.1 0.225 0.624 0.144 0.079 0.889 3.79 0.559 0.742 1.854 0.316 0.421 1.051",
    ("asce", "A"): "190 27.5 0.506 0.583 0.140 0.048 0.525 3.79 1.214 1.283 2.691 0.447 0.472 0.990",
    ("aus", "C"): "2115 37.3 0.210 0.633 0.117 0.123 1.138 3.63 0.618 0.813 2.021",
    ("aus", "A"): "2115 26.7 0.368 0.633 0.094 0.080 0.596 3.63 1.083 1.030 2.495",
    ("nbc", "C"): "1220 39.5 0.303 0.300 0.191 0.101 1.524 3.768 0.626 1.411 2.544",
    ("nbc", "A"): "1220 32.6 0.423 0.300 0.170 0.077 1.031 3.759 0.870 1.614 2.833",
    ("aij", "C"): "258 42.3 0.180 0.582 0.100 0.212 1.655 3.235 0.443 0.747 1.868",
    ("aij", "A"): "258 30.4 0.276 0.582 0.080 0.154 0.967 3.209 0.676 0.872 2.103",
    ("euro", "C"): "236 39.3 0.254 0.529 0.109 0.121 1.039 3.225 0.596 0.835 2.026 0.315 0.442 1.073",
    ("euro", "A"): "197 30.7 0.422 0.500 0.106 0.087 0.726 3.208 0.958 1.154 2.500 0.386 0.466 1.009",
}
PROFILES = {  # the basic speed and reference height, b and alpha of Table 2.2, c and d of Table 2.3
    ("asce", "C"): (40, 120, 0.65, 0.15, 0.200, 0.167),
    ("asce", "A"): (40, 120, 0.30, 0.33, 0.450, 0.167),
    ("aus", "C"): (40, 200, 0.58, 0.16, 0.259, 0.300),
    ("aus", "A"): (40, 200, 0.29, 0.28, 0.453, 0.300),
    ("nbc", "C"): (26, 200, 1.00, 0.14, 0.200, 0.140),
    ("nbc", "A"): (26, 200, 0.43, 0.36, 0.621, 0.360),
    ("aij", "C"): (27, 200, 1.00, 0.15, 0.204, 0.200),  # the tables' row D
    ("aij", "A"): (27, 200, 0.39, 0.35, 0.402, 0.400),
    ("euro", "C"): (27, 120, 1.00, 0.16, 0.189, 0.160),
    ("euro", "A"): (27, 120, 0.55, 0.29, 0.434, 0.290),
}
TABLE_5_2 = {"asce": 1.854, "aus": 2.021, "nbc": 2.544, "aij": 1.868, "euro": 2.026, "india": 1.74}
HEIGHT, WIDTH, FREQUENCY, DAMPING = 200, 33, 0.2, 0.01


@pytest.fixture(scope="module")
def exceedance():
    return Calculated(run_file(STUDY / "exceedance.yaml"))


@pytest.fixture(scope="module")
def six():
    return Calculated(run_file(STUDY / "six-standards.yaml"))


def rounds_to(value, printed):
    return f"{value:.{len(printed.partition('.')[2])}f}" == printed


def words(markup):
    return " ".join(html.unescape(re.sub(r"<[^>]+>", "", markup)).split())


def tables_headed(done, heading):
    """The body rows of each table that has the heading, as the text of their cells."""
    tables = [
        [
            [words(cell) for cell in re.findall(r"<t[dh]\b.*?</t[dh]>", row, re.S)]
            for row in re.findall(r"<tr\b.*?</tr>", table, re.S)
        ]
        for table in re.findall(r"<table\b(?:(?!<table\b).)*?</table>", done.html, re.S)
    ]
    return [rows[1:] for rows in tables if rows and heading in rows[0]]


def number(cell):
    return float(re.match(r"[\d.]+", cell)[0])


def peak(cycles):
    root = sqrt(2 * log(cycles))
    return root + 0.5772 / root


def admittance(eta):
    return (2 * eta - 1 + exp(-2 * eta)) / (2 * eta**2)


def nbc_background(strips=4000):
    step = 914 / HEIGHT / strips
    middles = (step * (n + 0.5) for n in range(strips))
    return (
        sum(x / (1 + x * HEIGHT / 457) / (1 + x * WIDTH / 122) / (1 + x * x) ** (4 / 3) for x in middles) * step / 1.5
    )


def worked(standard, terrain):
    basic, z, b, alpha, c, d = PROFILES[standard, terrain]
    scale, speed, r = map(float, TABLE_2_4[standard, terrain].split()[:3])
    n, up, across = (FREQUENCY * length / speed for length in (scale, HEIGHT, WIDTH))
    face, size = admittance(4.6 * up) * admittance(4.6 * across), ((HEIGHT + WIDTH) / scale) ** 0.63
    if standard == "asce":
        background, energy = 1 / (1 + 0.63 * size), 9.5 * n / (1 + 10.3 * n) ** (5 / 3)
        reduction = face * (0.53 + 0.47 * admittance(15.4 * across))
    elif standard == "aus":
        background, energy = scale / (scale + abs(6 * HEIGHT + 8j * WIDTH)), 0.6 * n / (2 + n * n) ** (5 / 6)
        reduction = 1 / (1 + 3.5 * up) / (1 + 4 * across)
    elif standard == "nbc":
        background, energy = nbc_background(), n * n / 1.5 / (1 + n * n) ** (4 / 3)
        reduction = 1 / (1 + 8 / 3 * up) / (1 + 10 * across)
    elif standard == "aij":
        background = 1 - (1 + 5.1 * (scale**2 / HEIGHT / WIDTH) ** 0.65 * (WIDTH / HEIGHT) ** 0.33) ** (-1 / 3)
        energy, reduction = 4 * n / (1 + 71 * n * n) ** (5 / 6), 0.84 / (1 + 2.1 * up) / (1 + 2.1 * across)
    else:
        background, energy, reduction = 1 / (1 + 0.9 * size), 6.8 * n / (1 + 10.2 * n) ** (5 / 3), face
    resonant = pi / 4 * reduction * energy / DAMPING
    rate = FREQUENCY / sqrt(1 + background / resonant)
    g = {
        "asce": peak(3600 * FREQUENCY),
        "aus": sqrt(2 * log(3600 * FREQUENCY)),
        "nbc": peak(3600 * FREQUENCY / sqrt(1 + DAMPING * background / (reduction * energy))),
        "aij": sqrt(2 * log(600 * rate) + 1.2),
        "euro": peak(600 * rate),
    }[standard]
    adjustment = 0.925 if standard == "asce" else 1
    slow = adjustment * {"asce": 3.4, "aus": 3.7}.get(standard, g) * r * sqrt(background)
    fast = adjustment * g * r * sqrt(resonant)
    factors = [slow, fast, adjustment + abs(complex(slow, fast))]
    if gust := {"asce": 3.4, "euro": 3.5}.get(standard):
        factors += [factor / (1 + gust * r) for factor in factors]
    roughness = {"asce": 1.7, "aij": 3 * (1 + alpha) / (2 + alpha)}.get(standard, 2) * c * (10 / z) ** d
    values = [basic * b * (z / 10) ** alpha, roughness, background, energy, reduction, resonant, g, *factors]
    return dict(zip(NAMES, values, strict=False))


def path_of(standard, terrain, name):
    if name == "g" and standard in ("asce", "aus"):
        return f"{standard}.g_R"
    if (standard, name) == ("nbc", "B"):
        return "nbc.B"
    return f"{standard}.{'wind' if name.endswith('_p') else 'gust'}['{terrain}'].{name}"


def test_the_50_year_wind(exceedance):
    assert rounds_to(exceedance.si("life.P_short"), "0.64")
    assert rounds_to(exceedance.si("life.P_long"), "0.87")


def test_each_cell_of_table_1_1_is_reproduced_or_named(exceedance):
    differing = {}
    for period, row in TABLE_1_1.items():
        annual, *cells = row.split()
        for life, printed in zip(LIVES, cells, strict=True):
            expected = sum(float(annual) * (1 - float(annual)) ** year for year in range(life))  # first in that year
            assert exceedance.si(f"table.chance['{period} years'].P_{life}") == pytest.approx(expected, rel=1e-9)
            if not rounds_to(expected, printed):
                differing[period, life, printed] = expected
    (rows,) = tables_headed(exceedance, "Finding")
    named = {(int(period), int(life), printed): number(ours) for period, life, printed, ours, _ in rows}
    assert named == pytest.approx(differing, abs=5e-5)
    assert len(differing) == 10
    assert "misprint: 0.15 where the formula gives 0.65" in words(exceedance.html)


@pytest.mark.parametrize(("standard", "terrain"), TABLE_2_4)
def test_each_value_of_table_2_4_is_reproduced_or_named(six, standard, terrain):
    rows = tables_headed(six, "C agrees")[list(TABLE_5_2).index(standard)]
    printed_values = TABLE_2_4[standard, terrain].split()[1:]
    for (name, expected), printed, row in zip(worked(standard, terrain).items(), printed_values, rows, strict=True):
        value = six.si(path_of(standard, terrain, name))
        assert value == pytest.approx(expected, rel=1e-6), name
        ours, theirs, verdict = row[1:4] if terrain == "C" else row[4:]
        assert number(ours) == pytest.approx(expected, rel=5e-4), name
        assert theirs.split()[0] == printed, name
        near = abs(expected / float(printed) - 1) <= 0.01
        assert verdict == ("yes" if rounds_to(expected, printed) else "nearly" if near else "no"), name
        assert rounds_to(value, printed) == (verdict == "yes"), name


@pytest.mark.parametrize(("standard", "terrain"), [("nbc", "C"), ("aij", "A")])
def test_the_effect_of_a_turbulence_factor_that_is_not_reproduced(six, standard, terrain):
    values, printed = worked(standard, terrain), float(TABLE_2_4[standard, terrain].split()[2])
    expected = 1 + values["g"] * values["r_p"] * sqrt(values["B"] + values["R"])
    assert six.si(f"{standard}.G_p") == pytest.approx(expected, rel=1e-6)
    assert f"turbulence factor of {values['r_p']:.4f}, and the study prints {printed}" in words(six.html)


def test_is_875(six):
    table_4_5 = {"V_H": "35.2", "T": "3.13", "f_0": "0.32", "x_B": "1.12", "lambda": "0.14", "F_0": "21.76"}
    for name, printed in {**table_4_5, "N": "19.49", "G_s": "1.74"}.items():
        assert rounds_to(six.si(f"india.{name}"), printed), name
    levels, factors = (0, 10, 15, 20, 30, 50, 125, 150, 200), (0.5, 0.59, 0.59, 0.64, 0.7, 0.815, 0.84, 0.88)
    strips = zip(levels, levels[1:], factors, strict=False)
    mean = sum(1.45 * WIDTH * 0.6 * (40 * k) ** 2 * (top**2 - foot**2) / 2 for foot, top, k in strips)
    factor = 1 + 0.9 * sqrt(0.6 + 0.08 * 0.09 / 0.016)
    assert [six.si("india.G"), six.si("india.M_peak")] == pytest.approx([factor, factor * mean], rel=1e-9)
    assert six.si("india.M_s") == pytest.approx(1128187e3, rel=0.002)
    (rows,) = tables_headed(six, "Agrees")
    named = [number(cell) for _, ours, theirs, verdict in rows if verdict == "no" for cell in (ours, theirs)]
    assert named == pytest.approx([0.45, 0.08, factor, 1.74, factor * mean / 1e6, 1128.187], rel=5e-4)


def test_table_5_2(six):
    for row, (standard, printed) in enumerate(TABLE_5_2.items(), 1):
        assert six.si(f"compare.six['{row}'].G_study") == printed
        ours = six.si(f"compare.six['{row}'].G")
        if standard == "india":
            assert ours == pytest.approx(1 + 0.9 * sqrt(1.05))
        else:
            assert ours == pytest.approx(worked(standard, "C")["G"], rel=1e-6)
            assert ours == pytest.approx(printed, rel=0.003)


def test_the_reports_are_not_for_design(exceedance, six):
    assert "It is not for design" in words(exceedance.html)
    assert "Not for design. This report" in words(six.html)
    assert "in the editions that the study used" in words(six.html)


@pytest.mark.parametrize("name", ["exceedance", "six-standards"])
def test_no_library_calculation_is_used(name):
    assert not re.search(r"\b(use|include)\s*:", (STUDY / f"{name}.yaml").read_text(encoding="utf-8"))
