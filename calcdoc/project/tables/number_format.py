"""What a workbook's number formats show."""

import re
from datetime import datetime
from decimal import ROUND_HALF_UP, Context, Decimal

from calcdoc.errors import UserError
from calcdoc.units import format_number, parse_unit

_LITERAL = r'"([^"]*)"|\\(.)'
_NOT_DIGITS = rf"{_LITERAL}|\[[^\]]*\]|[_*]."  # also colours, conditions and padding
_DIGITS = re.compile(r"(?P<whole>[#?0,]*)(?:\.(?P<fixed>0*)(?P<optional>[#?]*))?(?P<scale>,*)(?P<power>[Ee][-+]0+)?")
_GENERAL_CHARACTERS = 11  # that the General format shows in a wide column
_LOCAL_DATE = "mm-dd-yy"  # openpyxl's name for the date format that each computer shows in its own way
_MONTHS = "January February March April May June July August September October November December"
_ROUNDING = Context(prec=400, rounding=ROUND_HALF_UP)


def stored_text(number: float, number_format: str) -> str:
    """Write all the digits that a workbook holds, with the per cent sign or the unit that the format adds."""
    if "%" in re.sub(_LITERAL, "", number_format):
        return f"{number * 100:.15g} %"
    try:
        unit = parse_unit(_literals(number_format.partition(";")[0])).text
    except UserError:
        unit = ""
    return f"{number:.15g} {unit}".strip()


def shown_number(digits: str, number_format: str) -> str:
    """Round the digits of `stored_text` as the format does. A number that would show as zero keeps four figures."""
    number = Decimal(digits)
    shown = _rounded(number, number_format)
    return format_number(float(number)) if number and not Decimal(shown) else shown


def shown_text(text: str, number_format: str) -> str:
    """Write a number that serves as a label, with the letters and the leading zeros of its format, as in `"B"00`."""
    digits, _, unit = text.partition(" ")
    shown = _rounded(Decimal(digits), number_format)
    parts = re.fullmatch(rf"(?P<before>(?:{_LITERAL})*)(?P<zeros>0+)(?P<after>(?:{_LITERAL})*)", number_format)
    if parts and not unit:
        return _literals(parts["before"]) + shown.zfill(len(parts["zeros"])) + _literals(parts["after"])
    return f"{shown} {unit}".strip()


def shows_thousands(number_format: str) -> bool:
    """Tell whether commas at the end of the format divide what is shown, so that 12500 shows as 12.5."""
    return bool(re.search(r"[0#?.],+(?![0#?,])", re.sub(_NOT_DIGITS, "", number_format)))


def shown_date(value: object, number_format: str) -> str:
    """Write a date as its format does. A time, or a date in the computer's own format, is written as in ISO 8601."""
    if not isinstance(value, datetime):
        return str(value)
    pattern = re.sub(r'\[[^\]]*\]|["\\]', "", number_format.partition(";")[0]).lower()
    if number_format == _LOCAL_DATE or not re.fullmatch(r"(?:(?:d{1,2}|m{1,4}|yyyy|yy)(?:[-/., ]+|$))+", pattern):
        return value.isoformat(" ", "minutes").removesuffix(" 00:00")
    month = _MONTHS.split()[value.month - 1]
    parts = {
        "d": f"{value.day}",
        "dd": f"{value.day:02}",
        "m": f"{value.month}",
        "mm": f"{value.month:02}",
        "mmm": month[:3],
        "mmmm": month,
        "yy": f"{value.year % 100:02}",
        "yyyy": f"{value.year}",
    }
    return re.sub("d+|m+|y+", lambda found: parts[found[0]], pattern).strip()


def _literals(section: str) -> str:
    return "".join(quoted or escaped for quoted, escaped in re.findall(_LITERAL, section))


def _rounded(number: Decimal, number_format: str) -> str:
    sections = re.sub(_NOT_DIGITS, "", number_format).split(";")
    section = sections[1] if number < 0 and len(sections) > 1 and re.search("[0#]", sections[1]) else sections[0]
    found = _DIGITS.fullmatch(section.strip(" ()%+-$₹€£"))
    if not found or not re.search("[0#]", section) or shows_thousands(section):
        return _general(number)
    fewest = len(found["fixed"] or "")
    most = fewest + len(found["optional"] or "")
    if found["power"] and number:
        digits, _, power = f"{Context(most + 1, ROUND_HALF_UP).plus(number):.{most}e}".partition("e")
        return f"{digits}e{int(power)}"
    whole, _, decimals = f"{number.quantize(Decimal(1).scaleb(-most), context=_ROUNDING):f}".partition(".")
    return f"{whole}.{decimals.rstrip('0').ljust(fewest, '0')}".rstrip(".")


def _general(number: Decimal) -> str:
    if not Decimal("1e-4") <= abs(number) < 10**_GENERAL_CHARACTERS:
        return f"{float(number):.6g}".replace("e+", "e").replace("e-0", "e-")
    decimals = max(0, _GENERAL_CHARACTERS - 1 - len(str(int(abs(number)))))
    return f"{number.quantize(Decimal(1).scaleb(-decimals), context=_ROUNDING).normalize():f}"
