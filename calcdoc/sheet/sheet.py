"""The sheet: names values, numbers steps, and applies overrides."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache

from calcdoc import limits
from calcdoc.errors import LimitError, OutOfRangeError, OutsideTableError, UserError
from calcdoc.formula.evaluate import is_true
from calcdoc.formula.parser import parse
from calcdoc.formula.text import to_text
from calcdoc.formula.tree import NamedValue, Negate, Node, Number, units_in
from calcdoc.record.record import CheckResult, Finding, Origin, Override, Remark, Value
from calcdoc.record.steps import (
    Citation,
    Column,
    Condition,
    Doubt,
    Heading,
    Item,
    Note,
    PrintedValue,
    Replacement,
    Step,
    Symbol,
    as_note_text,
)
from calcdoc.record.typed import TypedSection
from calcdoc.sheet import formula_warnings
from calcdoc.sheet.angles import degrees_as_radians, expects_radians, is_angle_in_degrees
from calcdoc.sheet.book import Book, Chapter
from calcdoc.sheet.edition import Edition
from calcdoc.sheet.frequencies import frequency_warnings
from calcdoc.sheet.overrides import OverrideEntry, Overrides, is_modification_factor
from calcdoc.sheet.result_units import result_unit
from calcdoc.sheet.scope import Rows, Scope
from calcdoc.sheet.substitution import condition_substitutions, is_literal, measure_of, utilisation_text
from calcdoc.sheet.tabulation import Content, tabulate
from calcdoc.sheet.terms import dimension_of, is_same_kind, kind_of
from calcdoc.sheet.working import Working, result_of, work, work_unseen
from calcdoc.units import ANGLE, NO_UNIT, Measure, Quantity, Unit, choose_unit, parse_unit
from calcdoc.units.dimension import RATE

OVERRIDE_MARK = "*"

library_formula = lru_cache(maxsize=1024)(parse)


@dataclass(frozen=True)
class Style:
    """How a step is labelled and its result printed."""

    label: str = ""
    citation: Citation | None = None
    unit: Unit | None = None
    symbol: str = ""
    digits: int | None = None
    note: str = ""
    extract: Sequence[Item] = ()  # printed above the formula
    doubt: Doubt | None = None


def doubt(unconfirmed: str) -> Doubt | None:
    return Doubt("unconfirmed", unconfirmed) if unconfirmed else None


@dataclass
class Sheet:
    book: Book
    chapter: Chapter
    scope: Scope
    overrides: Overrides | None = None
    cites_every_step: bool = False  # the library's rule
    quiet: bool = False  # a row that is tabulated, not worked in print
    rows: Rows | None = None  # the table that this is a row of
    row_key: str = ""
    checks: list[CheckResult] = field(default_factory=list)
    edition: Edition = field(default_factory=Edition)  # of the standard that a library calculation follows

    def follow(self, edition: Edition) -> None:
        self.edition = edition
        self.book.statements[edition.standard] = edition.statement
        self.chapter.source = self.chapter.source or edition.standard

    def renumber(self, text: str) -> str:
        """The text with its clauses, tables and figures numbered as in this edition. Citations need no call."""
        return self.edition.renumber(text)

    def group(self, name: str, *, quiet: bool | None = None) -> "Sheet":
        """A sheet whose values have the path `name.value`."""
        scope = Scope(self.scope.path_of(name), self.scope)
        self.scope.add(name, scope)
        return replace(self, scope=scope, quiet=self.quiet if quiet is None else quiet, checks=[])

    def scratch(self) -> "Sheet":
        """A sheet that sees these values and leaves nothing in the record, for the points of a curve."""
        return Sheet(Book(), self.chapter, Scope("scratch", self.scope), quiet=True, edition=self.edition)

    def into(self, name: str) -> "Sheet":
        """The sheet of a group that was begun earlier."""
        scope = self.scope.find(name)
        if not isinstance(scope, Scope):
            raise TypeError(f"{name} is not a group")
        return replace(self, scope=scope, checks=[])

    def row(self, table: str, key: str, *, worked: bool = False) -> "Sheet":
        """A sheet whose values have the path `table['key'].value`."""
        rows = self.scope.names.setdefault(table, Rows(self.scope.path_of(table)))
        if not isinstance(rows, Rows):
            raise TypeError(f"{table} is not a table")
        if key not in rows.rows:
            rows.rows[key] = Scope(rows.path_of(key), self.scope)
        quiet = self.quiet or not worked
        return Sheet(
            self.book,
            self.chapter,
            rows.rows[key],
            self.overrides,
            self.cites_every_step,
            quiet,
            rows,
            key,
            [],
            self.edition,
        )

    def __getitem__(self, name: str) -> NamedValue:
        return self.scope.known(name)

    def si(self, name: str) -> float:
        return self[name].quantity.si

    def is_true(self, condition: str) -> bool:
        return is_true(work_unseen(library_formula(condition), self.scope).tree)

    def borrow(self, **values: NamedValue) -> None:
        """Let formulas on this sheet name values that were worked out elsewhere."""
        self.scope.parent = Scope(parent=self.scope.parent, names=dict(values))

    def let(
        self,
        equation: str,
        label: str,
        citation: Citation,
        *,
        unit: str | None = None,
        symbol: str = "",
        note: str = "",
        unconfirmed: str = "",
    ) -> NamedValue:
        style = Style(
            label, citation, None if unit is None else parse_unit(unit), symbol, note=note, doubt=doubt(unconfirmed)
        )
        return self.work_out(equation, style)

    def work_out(self, equation: str, style: Style) -> NamedValue:
        name, _, formula = equation.partition(" = ")
        working = work_unseen if self.quiet else work
        return self.define(name, lambda: working(library_formula(formula), self.scope), style, "standard")

    def uncovered(self, name: str, style: Style, error: OutOfRangeError) -> NamedValue:
        """A value that the standard does not give here. Only an override can."""

        def refuse() -> Working:
            raise error

        return self.define(name, refuse, style, "standard")

    def given(self, name: str, working: Working, style: Style) -> NamedValue:
        known = self.define(name, lambda: working, style, "input")
        if not self.row_key:
            self.book.inputs.append(known.path)
        return known

    def define(
        self, name: str, working_of: Callable[[], Working], style: Style, origin: Origin = "formula"
    ) -> NamedValue:
        self.scope.refuse_repeat(name)
        path = self.scope.path_of(name)
        entry = self.overrides.find(path) if self.overrides and origin != "input" else None
        try:
            working = working_of()
            known = self._known(name, working, style)
        except OutOfRangeError as error:
            if entry:
                return self._override(name, None, *entry, style)
            if self.overrides and self.cites_every_step and (isinstance(error, OutsideTableError) or not error.hint):
                error.hint = (
                    f"Check the input, or give a value from another source: under `override:`, add "
                    f"`{self.overrides.relative(path)}:` with its `value` and `why`."
                )
            raise
        if entry:
            return self._override(name, known, *entry, style)
        if origin == "standard" and not known.exact:
            origin = "formula"
        self._enter(name, known, working, style, origin)
        return known

    def _known(self, name: str, working: Working, style: Style) -> NamedValue:
        value, tree = working.value, working.tree
        path, symbol = self.scope.path_of(name), style.symbol or name
        if isinstance(value, str):
            if style.unit:
                raise UserError("Text has no unit.", "Remove `unit:`.", about="unit")
            return NamedValue(path, symbol, value, None, True)
        unit = style.unit
        if unit:
            formula_warnings.refuse_misfit(tree, unit)
            try:
                value = value.as_kind_of(unit)
            except UserError as error:
                error.about = "unit"
                raise
        else:
            if not self.cites_every_step and is_angle_in_degrees(tree, value):
                value, unit = replace(value, radians=1), parse_unit("deg")
            unit = self._unit_of_column(name, working, value) or unit
        printed, exact = _as_it_stands(tree)
        if not printed or (unit and unit != printed.unit) or style.digits:
            unit = unit or (printed.unit if printed else self._usual_unit(tree, value))
            printed, exact = measure_of(value, unit, style.digits or self.book.digits), False
        value = value.settled(printed.unit)
        if self.rows:
            self.rows.units.setdefault(name, printed.unit)
        return NamedValue(path, symbol, value, printed, exact, tree)

    def _unit_of_column(self, name: str, working: Working, value: Quantity) -> Unit | None:
        """Return the unit that the first row of the table took, if it fits."""
        unit = self.rows.units.get(name) if self.rows and not is_literal(working.written) else None
        fits = unit and (unit.dimension == value.dimension or (unit.dimension == ANGLE and value.is_ratio_or_angle))
        return unit if fits else None

    def _usual_unit(self, tree: Node, value: Quantity) -> Unit:
        return choose_unit(value, units_in(tree)) if self.cites_every_step else result_unit(tree, value)

    def _enter(
        self, name: str, known: NamedValue, working: Working, style: Style, origin: Origin, *after: Item
    ) -> None:
        digits = style.digits or self.book.digits
        formula = "" if is_literal(working.tree) else to_text(working.tree)
        result = self.keep(name, known, style, origin, formula)
        if formula and known.printed and not self.cites_every_step:
            self.review(working, name, style.unit, as_angle=known.printed.unit.dimension == ANGLE)
        elif formula and known.printed and origin in ("input", "override") and known.quantity.dimension == RATE:
            self.review(working, name, parse_unit("Hz"))  # every frequency of the library is cyclic
        if not self.quiet:
            items = [*style.extract, *working.lines(known, result, digits), *after]
            self.step(style, items, working.symbols, paths=[known.path], is_input=origin == "input")

    def review(self, working: Working, subject: str, unit: Unit | None = None, *, as_angle: bool = False) -> None:
        """Warn of what is doubtful in an engineer's own formula, whose result is stated to be in `unit`."""
        doubts = [*working.expansion.warnings, *frequency_warnings(working.tree, unit)]
        partners = degrees_as_radians(working.tree, as_angle)
        if partners:
            working.expansion.remarks.append(Note("In this product, the angle counts in radians."))
        if not all(map(expects_radians, partners)):
            doubts.append(
                "an angle in degrees counts in radians. "
                "If the formula is meant for a number of degrees, divide the angle by 1 deg."
            )
        for text in doubts:
            self.warn(f"In {subject}, {as_note_text(text)}")

    def keep(self, name: str, known: NamedValue, style: Style, origin: Origin, formula: str = "") -> PrintedValue:
        """Name a value and put it in the record, without printing it."""
        if len(self.book.values) >= limits.VALUES:
            raise LimitError(f"A project may have at most {limits.VALUES} values.", "Split it into several.")
        result = result_of(known, style.digits or self.book.digits)
        self.scope.add(name, known)
        self.book.values[known.path] = Value(known.symbol, style.label, origin, result, formula)
        return result

    def _override(
        self, name: str, original: NamedValue | None, owner: Overrides, entry: OverrideEntry, style: Style
    ) -> NamedValue:
        working = entry.work(owner.scope)
        due = original.value if original else Quantity(1.0, (style.unit or NO_UNIT).dimension)
        if isinstance(due, Quantity):
            if due.is_ratio_or_angle and dimension_of(working.tree) == ANGLE:
                due = Quantity(due.si, ANGLE)
            working = working.as_kind(due.dimension)
        value = working.value
        if not is_same_kind(due, value):
            raise UserError(
                f"`{owner.relative(self.scope.path_of(name))}` is {kind_of(due)}, but this is {kind_of(value)}.",
                f"Give it like `{original}`." if original else "Correct its unit.",
                place=entry.value_place,
            )
        known = self._known(name, working, replace(style, unit=None) if is_literal(working.tree) else style)
        is_factor = self.cites_every_step and is_modification_factor(name)
        if is_factor and original and not original.quantity.si / 2 <= known.quantity.si <= 2 * original.quantity.si:
            self.warn(f"{as_note_text(entry.pattern)} is overridden with {known}, far from the standard's {original}.")
        put_aside = str(original) if original else ""
        self.book.overrides[known.path] = Override(known.path, owner.scope.path_of(entry.pattern), put_aside, entry.why)
        style = replace(style, extract=(), note="", doubt=None)
        self._enter(name, known, working, style, "override", Replacement(put_aside, entry.why))
        return known

    def check(self, condition: str, label: str, citation: Citation) -> CheckResult:
        """Check a requirement of a standard, such as `M_o <= M_r`, and print it with its verdict."""
        return self.judge(work(library_formula(condition), self.scope), Style(label, citation))

    def judge(self, working: Working, style: Style) -> CheckResult:
        """Record and print the verdict of a condition whose values have been looked up."""
        verdict, digits = is_true(working.tree), style.digits or self.book.digits
        formula_warnings.refuse_percent_against_hundredfold(working.tree)
        subject = as_note_text(f"the check “{style.label}”") if style.label else "a check"
        if not self.cites_every_step:
            self.review(working, subject)
        if verdict and formula_warnings.passes_by_sign(working.tree):
            self.warn(f"In {subject}, a negative value passes although its size is over the limit. Is abs() missing?")
        label = style.label + (f" ({self.row_key})" if self.row_key and style.label else "")
        name = f"check {len(self.checks) + 1}"  # with a space, so that no value can have the same path
        path = self.scope.path_of(name)
        first_row = next(iter(self.rows.rows.values())).path_of(name) if self.rows and self.quiet else ""
        check = CheckResult(
            path, label, to_text(working.tree), verdict, utilisation_text(working.tree, verdict), first_row
        )
        self.checks.append(check)
        self.book.checks[path] = check
        if not self.quiet:
            tree, calls = working.with_call_values(digits)
            stages = tuple(map(to_text, condition_substitutions(tree, digits)))
            line = Condition(working.text(working.written), stages, verdict, digits, True, check.utilisation, path)
            items = [*working.expansion.extracts, *working.decisions(digits), *calls, line]
            self.step(style, [*items, *working.expansion.remarks], working.symbols, paths=[path])
        return check

    def step(
        self,
        style: Style,
        items: Sequence[Item],
        symbols: Mapping[str, Symbol] | None = None,
        *,
        paths: Sequence[str] = (),
        is_input: bool = False,
    ) -> None:
        """Print a numbered step, as the place where `paths` are defined."""
        if self.cites_every_step and not (style.citation or is_input):
            raise ValueError(f"The library step {style.label!r} cites no clause.")
        number = self.chapter.next_number()
        content = (*items, *([Note(style.note)] if style.note else []))
        citation = style.citation and self.edition.cite(style.citation)
        self.chapter.blocks.append(
            Step(number, style.label, citation, content, dict(symbols or {}), is_input, style.doubt)
        )
        for path in paths:
            self.book.links.setdefault(path, number)

    def table(
        self,
        style: Style,
        columns: Sequence[Column],
        rows: Sequence[Sequence[Content]],
        marks: Mapping[str, str] | None = None,
        paths: Sequence[str] = (),
    ) -> None:
        shown = [cell.path for row in rows for cell in row if isinstance(cell, NamedValue)]
        replaced = {path: OVERRIDE_MARK for path in shown if path in self.book.overrides}
        if replaced:
            footnote = f"{OVERRIDE_MARK} Engineer's value: the summary gives the standard's, and the reason."
            style = replace(style, note=f"{style.note} {footnote}".strip())
        table = tabulate(columns, rows, marks={**(marks or {}), **replaced})
        self.step(style, [*style.extract, table], paths=[*shown, *paths])

    def remark(self, label: str, citation: Citation, text: str, *, unconfirmed: str = "") -> None:
        """A step that is only words."""
        self.step(Style(label, citation, doubt=doubt(unconfirmed)), [Note(text)])

    def add_to_fingerprint(self, subject: str, formula: str) -> None:
        """Put into the fingerprint a formula whose numbers no value holds: that of a function or a plot."""
        self.book.definitions.setdefault(self.scope.path_of(subject), []).append(formula)

    @property
    def typed(self) -> TypedSection:
        """What the engineer typed for the section that this sheet is in."""
        return self.book.typed.sections[self.chapter.id]

    def heading(self, text: str) -> None:
        self.chapter.blocks.append(Heading(text))

    def warn(self, text: str) -> None:
        self.book.warnings.append(Remark(self.chapter.number, text))

    def assume(self, text: str) -> None:
        self.book.assumptions.append(Remark(self.chapter.number, text))

    def governing(self, known: NamedValue, label: str = "") -> None:
        self.book.findings.append(Finding(known.path, label or self.book.values[known.path].label))


def _as_it_stands(tree: Node) -> tuple[Measure | None, bool]:
    """A typed number prints as typed, and another name for a value prints as that value does."""
    match tree:
        case NamedValue():
            return tree.printed, tree.exact
        case Number(measure):
            return measure, True
        case Negate(Number(measure)):
            return (Measure("-" + measure.number, measure.unit) if float(measure.number) else measure), True
    return None, False
