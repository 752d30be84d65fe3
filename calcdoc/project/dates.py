"""Dates as people type them."""

import re
from datetime import date

from calcdoc.errors import UserError
from calcdoc.units import tidy

_MONTHS = "january february march april may june july august september october november december".split()  # noqa: SIM905


def read_date(typed: str) -> date:
    """Read a date in any usual order, and refuse one whose day and month could be exchanged."""
    text = re.sub(r"[ T]00:00(:00)?Z?$", "", tidy(typed).strip()).lower()
    text = re.sub(r"^([0-9]{4})([0-9]{2})([0-9]{2})$", r"\1-\2-\3", text)
    parts = re.findall(r"[a-z]+|[0-9]+", re.sub(r"(?<=[0-9])(st|nd|rd|th)\b", "", text))
    numbers = [int(part) for part in parts if part.isdigit() and len(part) <= 4]
    months = [n for n, month in enumerate(_MONTHS, 1) for part in parts if len(part) > 2 and month.startswith(part)]
    orders: list[tuple[int, int, int]] = []
    if len(parts) == 3 and len(numbers) == 2 and len(months) == 1:
        orders = [(max(numbers), months[0], min(numbers))]
    elif len(parts) == len(numbers) == 3:
        first, second, third = numbers
        orders = [(first, second, third)] if first > 31 else [(third, second, first), (third, first, second)]
    readings = list(dict.fromkeys(filter(None, (_date(*order) for order in orders))))
    if len(readings) > 1:
        choices = " or ".join(f"`{day.day} {_MONTHS[day.month - 1][:3].title()} {day.year}`" for day in readings)
        raise UserError(f"`{typed}` could have the day or the month first.", f"Write {choices}.")
    if not readings:
        raise UserError(f"`{typed}` is not a date with its year in full.", "Write `2026-12-21` or `21 Dec 2026`.")
    return readings[0]


def _date(year: int, month: int, day: int) -> date | None:
    try:
        return date(year, month, day) if year >= 1900 else None
    except ValueError:
        return None
