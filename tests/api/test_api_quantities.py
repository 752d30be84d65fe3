"""No way from calcdoc to pint, or back, gives a wrong number in silence."""

import math
import pickle

import numpy as np
import pint
import pytest
from support.projects import project

import calcdoc
from calcdoc.units.kinds import kinds
from calcdoc.units.registry import DEFINITIONS

Q = pint.Quantity
G, FOOT, INCH, POUND = 9.80665, 0.3048, 0.0254, 0.45359237
LBF = POUND * G
# The size of each unit that can be printed, from its legal definition.
SIZES = {
    "meter": {
        "m": 1,
        "mm": 1e-3,
        "cm": 1e-2,
        "km": 1e3,
        "µm": 1e-6,
        "in": INCH,
        "ft": FOOT,
        "yd": 0.9144,
        "mile": 1609.344,
    },
    "meter**2": {"ha": 1e4},
    "meter**3": {"litre": 1e-3},
    "kilogram": {"kg": 1, "gram": 1e-3, "t": 1e3, "lbm": POUND},
    "second": {"s": 1, "min": 60, "h": 3600, "days": 86400, "years": 31557600},
    "second**-1": {"Hz": 1},
    "radian/second": {"rpm": math.pi / 30},
    "newton": {"N": 1, "daN": 10, "kN": 1e3, "MN": 1e6, "kgf": G, "tf": 1e3 * G, "lbf": LBF, "kip": 1e3 * LBF},
    "pascal": {"Pa": 1, "hPa": 100, "mbar": 100, "kPa": 1e3, "MPa": 1e6, "GPa": 1e9, "bar": 1e5}
    | {"psi": LBF / INCH**2, "ksi": 1e3 * LBF / INCH**2, "psf": LBF / FOOT**2, "ksf": 1e3 * LBF / FOOT**2},
    "newton/meter": {"plf": LBF / FOOT, "klf": 1e3 * LBF / FOOT},
    "newton/meter**3": {"pcf": LBF / FOOT**3, "kcf": 1e3 * LBF / FOOT**3, "pci": LBF / INCH**3},
    "meter/second": {"mph": 0.44704},
    "joule": {"J": 1, "kJ": 1e3, "MJ": 1e6, "cal": 4.1868, "kcal": 4186.8, "kWh": 3.6e6},
    "watt": {"W": 1, "kW": 1e3, "VA": 1, "kVA": 1e3},
    "radian": {"rad": 1, "mrad": 1e-3, "°": math.pi / 180},
    "dimensionless": {"%": 0.01, "‰": 0.001},
    "delta_degC": {"°C": 1, "K": 1, "°F": 5 / 9},
}
UNITS = [(symbol, size, base) for base, sizes in SIZES.items() for symbol, size in sizes.items()]
CHOSEN = {option.partition(">")[0] for kind in kinds().values() for option in f"{kind.metric} {kind.us}".split()}


def given(typed):
    return calcdoc.loads(project(f"- given: x = {typed}"))


def value(typed):
    return given(typed).run().quantity("c.x")


def si(result):
    return result._run.record.values["c.x"].result.si


def test_every_unit_has_a_size_here():
    assert {symbol for symbol, _, _ in UNITS} == set(DEFINITIONS)


@pytest.mark.parametrize(("symbol", "size", "base"), UNITS)
def test_every_unit_has_its_size_in_pint(symbol, size, base):
    read = value(f"0.3 {symbol}")
    assert isinstance(read, pint.Quantity)
    assert read.magnitude == 0.3
    assert read.m_as(pint.Unit(base)) == pytest.approx(0.3 * size, rel=1e-12)
    assert read.m_as(symbol) == pytest.approx(0.3, rel=1e-12)


@pytest.mark.parametrize(
    "unit", sorted({*DEFINITIONS, *CHOSEN, "kN*m/m", "kN*m/rad", "1/°C", "W/m/K", "mm/m", "%/years", "tf/m^2"})
)
def test_every_unit_comes_back_as_it_went(unit):
    study = given(f"1.5 [{unit}]")
    first = study.run()
    assert si(study.run({"c.x": 2 * first["c.x"]})) == pytest.approx(2 * si(first), rel=1e-12)


@pytest.mark.parametrize(
    ("typed", "unit", "number"),
    [
        ("2 kPa", "kN/m^2", 2),
        ("2 kPa", "psi", 2000 * INCH**2 / LBF),
        ("2 kPa", "psf", 2000 * FOOT**2 / LBF),
        ("2 kPa", "millibar", 20),
        ("50 m/s", "kmph", 180),
        ("50 m/s", "knot", 50 * 3600 / 1852),
        ("3 kN*m", "Nmm", 3e6),
        ("3 tf", "kN", 3 * G),
        ("3 kN", "lb", 3000 / LBF),
        ("3 kg", "lb", 3 / POUND),
        ("20 %", "", 0.2),
        ("0.2", "%", 20),
        ("0.01", "mrad", 10),
        ("180 deg", "rad", math.pi),
        ("20 °C", "delta_degF", 36),
        ("12e-6 1/°C", "1/delta_degF", 12e-6 * 5 / 9),
    ],
)
def test_conversions(typed, unit, number):
    read = value(typed)
    assert read.to(unit).magnitude == pytest.approx(number)
    read.ito(unit)
    assert read.magnitude == pytest.approx(number)


@pytest.mark.parametrize(
    ("typed", "attempt"),
    [
        ("20 °C", lambda x: x.to("K")),
        ("20 °C", lambda x: x.to("degF")),
        ("20 °C", lambda x: x.to(pint.Unit("kelvin"))),
        ("20 K", lambda x: x.to(pint.Unit("degC"))),
        ("20 °C", lambda x: x + Q(5, "K")),
        ("20 °C", lambda x: Q(45, "degC") - x),
        ("20 °C", lambda x: x > Q(10, "degC")),
        ("20 °C", lambda x: float(x * Q(12e-6, "1/K"))),
        ("45 deg", lambda x: x.to("%")),
        ("45 deg", lambda x: x > 30),
        ("45 deg", lambda x: Q(50, "%") < x),
        ("45 deg", lambda x: x + 1),
        ("2 Hz", lambda x: x.to("rad/s")),
        ("2 Hz", lambda x: x.to("rpm")),
        ("2 Hz", lambda x: x.to("revolution/minute")),
        ("2 rad/s", lambda x: x.m_as("Hz")),
        ("2 rad/s", lambda x: x > Q(1, "Hz")),
        ("2 rad/s", lambda x: x + Q(1, "Hz")),
        ("2 Hz", lambda x: Q(1, "rad/s") - x),
        ("0.5", lambda x: x < Q(45, "deg")),
        ("3 t", lambda x: x.to("kN")),
        ("3 tf", lambda x: x.to("t")),
    ],
)
def test_what_has_two_meanings_is_refused(typed, attempt):
    with pytest.raises(pint.DimensionalityError):
        attempt(value(typed))


@pytest.mark.parametrize(("typed", "unit"), [("3 t", "ton"), ("3 t", "mt"), ("3 MPa", "mPa")])
def test_a_spelling_with_two_meanings_is_refused(typed, unit):
    with pytest.raises(ValueError, match="more than one meaning"):
        value(typed).to(unit)


def test_arithmetic_with_ones_own_quantities_keeps_the_guards():
    speed, own = value("50 m/s"), Q(10, "m/s")
    made = (own + speed, own - speed, speed - own, Q(2) * speed, speed * 2, own**2 / speed)
    assert [each.m_as("kmph") for each in made] == pytest.approx([216, -144, 144, 360, 360, 7.2])
    assert (1 / speed).m_as("s/m") == pytest.approx(0.02)
    assert (1 - value("20 %")).m_as("") == pytest.approx(0.8)
    assert pickle.loads(pickle.dumps(speed)).m_as("kmph") == pytest.approx(180)


def test_angles_and_temperatures_in_formulas():
    angle = value("30 deg")
    assert [math.sin(angle), float(np.sin(angle))] == pytest.approx([0.5, 0.5])
    assert 0 < angle < Q(1, "rad")
    assert (angle * Q(6, "m")).m_as("m") == pytest.approx(math.pi)
    assert float(value("12e-6 1/°C") * value("30 °C")) == pytest.approx(360e-6)


@pytest.mark.parametrize(
    ("typed", "own", "due"),
    [
        ("1 °C", Q(20, "degC"), 20),
        ("1 °C", Q(20, "delta_degC"), 20),
        ("1 kN", Q(2, "tf"), 2000 * G),
        ("1 kg", Q(2, "lb"), 2 * POUND),
        ("1 m/s", Q(36, "kph"), 10),
        ("1 deg", Q(0.5, "rad"), 0.5),
        ("1 m", Q(np.array(1.23456789e-7), "m"), 1.23456789e-7),
    ],
)
def test_ones_own_quantity_is_taken(typed, own, due):
    assert si(given(typed).run({"c.x": own})) == pytest.approx(due, rel=1e-12)


@pytest.mark.parametrize(
    ("typed", "own"),
    [
        ("1 t", Q(2, "ton")),
        ("1 m/s", Q(160, "kmph")),
        ("1 °C", Q(293, "K")),
        ("1 °C", Q(68, "degF")),
        ("1 Hz", Q(6, "rad/s")),
        ("1 deg", Q(0.5)),
        ("1 kN", Q(2, "t")),
        ("1 MPa", Q(25, "MPa") ** 0.5),
    ],
)
def test_ones_own_quantity_is_refused(typed, own):
    with pytest.raises(calcdoc.InputError, match="cannot be changed"):
        given(typed).run({"c.x": own})


def test_ones_own_registry():
    own, usual = pint.UnitRegistry(), pint.get_application_registry().get()
    assert si(given("1 m").run({"c.x": 2 * own.ft})) == pytest.approx(2 * FOOT)
    with pytest.raises(ValueError, match="different registries"):
        value("2 m") * own.Quantity(3, "m")
    pint.set_application_registry(own)
    try:
        assert (3 * own.m * value("2 m")).m_as("sqm") == 6
    finally:
        pint.set_application_registry(usual)
