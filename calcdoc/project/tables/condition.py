"""The `where` of a table: a condition, as in a check, that each row is tested with."""

from collections.abc import Sequence

from calcdoc.errors import UserError
from calcdoc.formula.evaluate import is_true
from calcdoc.formula.parser import parse
from calcdoc.formula.tree import Compare, Logic, Name, NamedValue, Node, Text, walk
from calcdoc.project.nodes import Scalar, located
from calcdoc.project.tables.columns import entry_of
from calcdoc.project.tables.table import ReadTable
from calcdoc.sheet.scope import Blank, Scope
from calcdoc.sheet.working import work_unseen


class RowFilter:
    def __init__(self, typed: Scalar, scope: Scope, columns: Sequence[str]) -> None:
        self._typed, self._scope = typed, scope
        names = Scope(parent=scope, names=dict.fromkeys(columns, Blank()))
        self._tree = typed.read(lambda text: parse(text, names))
        self.cells_used: set[str] = set()

    def wanted_texts(self) -> set[str]:
        """Return the texts that it asks for with `==`, such as the name of a load case."""
        equalities = (node for node in walk(self._tree) if isinstance(node, Compare) and node.operators == ("==",))
        texts = set()
        for side in (side for equality in equalities for side in equality.operands):
            entry = self._scope.find(side.root) if isinstance(side, Name) and side.root in self._scope else None
            if isinstance(side, Text):
                texts.add(side.text)
            elif isinstance(entry, NamedValue) and isinstance(entry.value, str):
                texts.add(entry.value)
        return texts

    def is_true_for(self, table: ReadTable, index: int) -> bool:
        """Test the condition for one row. An empty cell in a column of text counts as empty text."""
        row = Scope(parent=self._scope, looked_up=self.cells_used)
        for column in table.columns:
            datum = column.data[index]
            if datum is None and column.is_text:
                datum = ""
            row.names[column.name] = entry_of(datum, column.name, column.name)
        table.add_other_names(index, row, keep=lambda _: None)
        try:
            with located(self._typed):
                return _test_from_left(self._tree, row)
        except UserError as error:
            error.message += f" (In row {table.rows[index].number}.)"
            raise


def _test_from_left(condition: Node, row: Scope) -> bool:
    """Test from the left, so that a row which the first part settles may have an empty cell in the second."""
    if isinstance(condition, Logic) and condition.operator != "not":
        combine = all if condition.operator == "and" else any
        return combine(_test_from_left(operand, row) for operand in condition.operands)
    return is_true(work_unseen(condition, row).tree)
