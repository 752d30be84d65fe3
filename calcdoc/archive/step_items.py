"""Pick the lines, tables and cells out of the steps of a record."""

from typing import TypeVar

from calcdoc.record.steps import Cell, Condition, Item, Step, Table

_Item = TypeVar("_Item", bound=Item)


def items_in(kind: type[_Item], *steps: Step) -> list[_Item]:
    return [item for step in steps for item in step.items if isinstance(item, kind)]


def cells_in(*steps: Step) -> list[Cell]:
    return [cell for table in items_in(Table, *steps) for row in table.rows for cell in row]


def checks_in(*steps: Step) -> list[Condition]:
    return [line for line in items_in(Condition, *steps) if line.is_check]
