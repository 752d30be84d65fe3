"""The units that calcdoc knows. pint's own list is left out: it reads `kNm` as a yarn count."""

from fractions import Fraction
from functools import cache
from typing import Any, NamedTuple

import pint


class Definition(NamedTuple):
    symbol: str  # as printed
    name: str  # for pint
    meaning: str
    spellings: str = ""  # other ways to type it, in any letter case


# Each temperature scale is a dimension of its own and has no offset, so that scales cannot be mixed.
METRIC = (
    Definition("m", "m", "[length]", "metre metres meter meters mtr mtrs rm rmt"),
    Definition("mm", "mm", "m / 1000", "millimetre millimetres millimeter millimeters"),
    Definition("cm", "cm", "m / 100", "centimetre centimetres centimeter centimeters cms"),
    Definition("km", "km", "1000 * m", "kilometre kilometres kilometer kilometers kms"),
    Definition("µm", "um", "mm / 1000", "μm micron microns micrometre micrometres"),
    Definition("ha", "ha", "10000 * m ** 2", "hectare hectares"),
    Definition("litre", "litre", "m ** 3 / 1000", "litres liter liters ltr"),
    Definition("kg", "kg", "[mass]", "kgs kilogram kilograms kilogramme kilogrammes"),
    Definition("gram", "gram", "kg / 1000", "grams gm"),
    Definition("t", "tonne", "1000 * kg", "tonnes"),
    Definition("s", "s", "[time]", "sec secs second seconds"),
    Definition("min", "minute", "60 * s", "mins minutes"),
    Definition("h", "hour", "3600 * s", "hr hrs hours"),
    Definition("days", "day", "24 * hour"),
    Definition("years", "year", "365.25 * day", "yr yrs"),
    Definition("Hz", "Hz", "1 / s", "hertz cps"),
    Definition("N", "N", "kg * m / s ** 2", "newton newtons"),
    Definition("daN", "daN", "10 * N", "decanewton decanewtons"),
    Definition("kN", "kN", "1000 * N", "kilonewton kilonewtons"),
    Definition("MN", "MN", "1000 * kN", "meganewton meganewtons"),
    Definition("kgf", "kgf", "9.80665 * N"),
    Definition("tf", "tf", "1000 * kgf", "tonnef"),
    Definition("Pa", "Pa", "N / m ** 2", "pascal pascals"),
    Definition("hPa", "hPa", "100 * Pa", "hectopascal hectopascals"),
    Definition("kPa", "kPa", "1000 * Pa", "kilopascal kilopascals"),
    Definition("MPa", "MPa", "1000 * kPa", "megapascal megapascals"),
    Definition("GPa", "GPa", "1000 * MPa", "gigapascal gigapascals"),
    Definition("bar", "bar", "100 * kPa"),
    Definition("mbar", "mbar", "bar / 1000", "millibar millibars"),
    Definition("J", "J", "N * m", "joule joules"),
    Definition("kJ", "kJ", "1000 * J", "kilojoule kilojoules"),
    Definition("MJ", "MJ", "1000 * kJ", "megajoule megajoules"),
    Definition("cal", "cal", "4.1868 * J", "calorie calories"),
    Definition("kcal", "kcal", "1000 * cal", "kilocalorie kilocalories"),
    Definition("kWh", "kWh", "3600 * kJ"),
    Definition("W", "W", "J / s", "watt watts"),
    Definition("kW", "kW", "1000 * W", "kilowatt kilowatts"),
    Definition("VA", "VA", "W"),
    Definition("kVA", "kVA", "kW"),
    Definition("rad", "rad", "[angle]", "radian radians"),
    Definition("mrad", "mrad", "rad / 1000", "milliradian milliradians"),
    Definition("°", "deg", "3.14159265358979323846264338328 * rad / 180", "degree degrees degs"),
    Definition("rpm", "rpm", "360 * deg / minute"),
    Definition("°C", "degC", "[celsius]", "celsius centigrade"),
    Definition("K", "kelvin", "[kelvin]"),
    Definition("%", "percent", "0.01", "pct"),
    Definition("‰", "permille", "0.001", "permil"),
)
US_CUSTOMARY = (
    Definition("in", "inch", "25.4 * mm", "inches"),
    Definition("ft", "ft", "12 * inch", "foot feet"),
    Definition("yd", "yd", "3 * ft", "yard yards"),
    Definition("mile", "mile", "5280 * ft", "mi miles"),
    Definition("lbm", "lbm", "0.45359237 * kg"),
    Definition("lbf", "lbf", "0.45359237 * kgf", "lb lbs pound pounds"),
    Definition("kip", "kip", "1000 * lbf", "kips"),
    Definition("psi", "psi", "lbf / inch ** 2"),
    Definition("ksi", "ksi", "1000 * psi"),
    Definition("psf", "psf", "lbf / ft ** 2"),
    Definition("ksf", "ksf", "1000 * psf"),
    Definition("plf", "plf", "lbf / ft"),
    Definition("klf", "klf", "1000 * plf"),
    Definition("pcf", "pcf", "lbf / ft ** 3"),
    Definition("pci", "pci", "lbf / inch ** 3"),
    Definition("kcf", "kcf", "1000 * pcf"),
    Definition("mph", "mph", "mile / hour"),
    Definition("°F", "degF", "5 / 9 * fahrenheit_base", "fahrenheit"),
)
DEFINITIONS = {definition.symbol: definition for definition in METRIC + US_CUSTOMARY}


@cache
def registry() -> "pint.UnitRegistry[Any]":
    units: pint.UnitRegistry[Any] = pint.UnitRegistry(None, non_int_type=Fraction)
    lines = [f"{definition.name} = {definition.meaning}" for definition in DEFINITIONS.values()]
    units.load_definitions(["fahrenheit_base = [fahrenheit]", *lines])
    return units
