"""Run the steps that an engineer writes."""

import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field, replace

from calcdoc.errors import AlreadyReportedError, LimitError, Mistakes, UserError, UserErrors, suggest
from calcdoc.formula.functions import FUNCTIONS
from calcdoc.formula.names import NAME, canonical_name, checked_name, checked_symbol
from calcdoc.formula.parser import parse, parse_equation
from calcdoc.formula.text import to_text
from calcdoc.formula.tree import NamedValue
from calcdoc.project import nodes
from calcdoc.project.figures import image_step, plot_step
from calcdoc.project.files import File, Files
from calcdoc.project.nodes import Fields, Pairs, Scalar, YamlNode, located
from calcdoc.project.tables import TABLE_KEYS, table_step
from calcdoc.project.values import Supplied, given_value, read_span
from calcdoc.record.steps import Block, Citation, Condition, Equation, Step
from calcdoc.record.typed import TypedStep, WorkedRow
from calcdoc.sheet.empirical import Empirical
from calcdoc.sheet.frequencies import frequency_warnings
from calcdoc.sheet.prose import write_prose
from calcdoc.sheet.scope import Blank, Failed, Scope
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.sheet.symbolic_steps import define_function, solve_for
from calcdoc.sheet.terms import is_same_kind, kind_of
from calcdoc.sheet.working import work
from calcdoc.units import NO_UNIT, Quantity, parse_unit

_VALUE_KEYS = ("label", "ref", "symbol", "summary")
_EMPIRICAL_KEYS = ("assuming", "gives")
STEP_KEYS = {
    "given": _VALUE_KEYS,
    "input": (*_VALUE_KEYS, "unit"),
    "let": (*_VALUE_KEYS, "unit", "digits", *_EMPIRICAL_KEYS),
    "solve": (*_VALUE_KEYS, "unit", "digits", "for", "between", *_EMPIRICAL_KEYS),
    "check": ("label", "ref", "digits", *_EMPIRICAL_KEYS),
    "text": (),
    "heading": (),
    "table": TABLE_KEYS,
    "plot": ("label", "ref", "symbol", "unit", "digits", "over", "against", "legend", "upright"),
    "image": ("caption", "label", "ref", "width"),
    "use": ("id", "title", "with", "override"),
}
ROW_STEPS = ("let", "solve", "check")


@dataclass
class StepRunner:
    """One list of steps, and what it runs with."""

    sheet: Sheet
    file: File
    files: Files
    mistakes: Mistakes
    use: Callable[[Sheet, Fields, File], None]
    supplied: Mapping[str, Supplied] | None = None  # from `with`, where this file is used by another
    last_result: NamedValue | None = None
    is_row: bool = False
    _failures: list[str] = field(default_factory=list)

    def run(self, steps: YamlNode) -> bool:
        """Whether all went well. A step that fails is reported, and those that need it are passed over."""
        listed = nodes.items(steps, "`steps`")
        self.sheet.scope.later = {name for node in listed if (name := defined_name(node))}
        for node in listed:
            with self._guard(node):
                self._step(node)
        return not self._failures

    @contextmanager
    def _guard(self, node: YamlNode) -> Iterator[None]:
        name = defined_name(node)
        fresh = name not in self.sheet.scope.names
        try:
            try:
                yield
                return
            except RecursionError:
                raise LimitError("This step nests too deep.", "Split it into steps.", place=node.place) from None
        except UserError as error:
            if self.is_row:
                error.message += f" (In row {self.sheet.row_key}.)"
            self.mistakes.add(error)
        except UserErrors as errors:
            if errors.errors[0] in self.mistakes.errors:
                raise
            for each in errors.errors:
                self.mistakes.add(each)
        except AlreadyReportedError:
            pass
        self._failures.append(name)
        if name and fresh:
            self.sheet.scope.names[name] = Failed()

    def _step(self, node: YamlNode) -> None:
        kind, mistakes = _kind(node), len(self.mistakes.errors)
        fields = Fields.of(node, f"A `{kind}` step", (kind, *STEP_KEYS[kind]), self.mistakes)
        subject = fields.required(kind, "…")
        with located(subject, fields):
            if self.is_row and kind not in ROW_STEPS:
                raise UserError(f"`each` takes {', '.join(ROW_STEPS)}, not `{kind}`.", "Move it out of the table.")
            style = _style(fields)
            if kind == "plot":
                plot_step(self.sheet, fields, style)
                known = None
            else:
                known = getattr(self, f"_{kind}")(nodes.scalar(subject, f"`{kind}`"), fields, style)
            if kind != "use" and len(self.mistakes.errors) == mistakes:
                self._note_typed(kind, defined_name(node), fields, style)
            if known and fields.read("summary", nodes.yes_or_no, False):
                self.sheet.governing(known, f"{style.label} ({self.sheet.row_key})" if self.is_row else "")
                self.sheet.book.typed.in_summary.append(known.path)
            if known and kind in ("let", "solve"):
                self.last_result = known

    def _note_typed(self, kind: str, name: str, fields: Fields, style: Style) -> None:
        """Note that the engineer typed the block that was printed last."""
        sheet = self.sheet
        if sheet.quiet:
            return
        block = sheet.chapter.blocks[-1]
        sheet.typed.entries.append(
            TypedStep(
                kind,
                sheet.scope.path,
                block,
                path=sheet.scope.path_of(name) if name else "",
                label=style.label,
                ref=style.citation.source if style.citation else "",
                keys=frozenset(key for key in fields.values if key in fields),
                is_symbolic=kind == "solve" or _has_calculus(block),
            )
        )

    def _given(self, typed: Scalar, fields: Fields, style: Style) -> NamedValue:
        name, equals, value = typed.text.partition("=")
        if not equals or not value.strip():
            raise UserError("A `given` is a name and its value.", "Write it like `given: L = 6 m`.")
        name = checked_name(name.strip())
        try:
            working = work(given_value(value.strip()), self.sheet.scope)
        except UserError as error:
            error.offset = len(typed.text) - len(value.lstrip())
            raise
        if self.supplied and name in self.supplied:
            return self._take(name, self.supplied[name], working.value, style)
        return self.sheet.given(name, working, style)

    def _input(self, typed: Scalar, fields: Fields, style: Style) -> NamedValue:
        name = checked_name(typed.text)
        if self.supplied is None:
            raise UserError(
                "`input` belongs in a file that another one runs with `use`.", f"Here, write `given: {name} = …`."
            )
        if name not in self.supplied:
            raise AlreadyReportedError
        supplied = self.supplied[name]
        is_text = style.unit is None and isinstance(supplied.working.value, str)
        due = "" if is_text else Quantity(1.0, (style.unit or NO_UNIT).dimension)
        known = self._take(name, supplied, due, replace(style, unit=None))
        for text in frequency_warnings(supplied.working.tree, style.unit):
            self.sheet.warn(f"In {name}, {text}")
        return known

    def _take(self, name: str, supplied: Supplied, due: Quantity | str, style: Style) -> NamedValue:
        working = supplied.working if isinstance(due, str) else supplied.working.as_kind(due.dimension)
        if not is_same_kind(due, working.value):
            message = f"`{name}` must be {kind_of(due)}, but this is {kind_of(working.value)}."
            hint = "Give it as text in quotes." if isinstance(due, str) else "Give it with a unit of that kind."
            raise UserError(message, hint, place=supplied.place)
        return self.sheet.given(name, working, style)

    def _let(self, typed: Scalar, fields: Fields, style: Style) -> NamedValue | None:
        scope = self.sheet.scope
        head = re.match(rf"\s*({NAME})\s*(?:\(([^()]*)\))?\s*=(?!=)", typed.text)
        if not head:
            checked_name(typed.text.partition("=")[0].strip() if "=" in typed.text else "x")
            raise UserError("A `let` is a name and its formula.", "Write it like `let: M = w * L^2 / 8`.")
        name = checked_name(head[1])
        parameters = [] if head[2] is None else [checked_name(each.strip()) for each in head[2].split(",")]
        formula = parse(" " * head.end() + typed.text[head.end() :], _with_names(scope, parameters))
        if parameters:
            for key in ("unit", "digits", "summary", *_EMPIRICAL_KEYS):
                if key in fields:
                    hint = "Put it on the step that calls the function. Inside one, `f / 1 MPa` is a plain number."
                    raise UserError(f"A function takes no `{key}`.", hint, about=key)
            if len(set(parameters)) < len(parameters):
                raise UserError("Two arguments have one name.", "Name each differently.")
            define_function(self.sheet, name, parameters, formula, style)
            return None
        self._refuse_shadow(name)
        empirical = _empirical(fields, scope)
        if empirical is None:
            return self.sheet.define(name, lambda: work(formula, scope), style)
        shown = replace(style, unit=style.unit or empirical.gives)
        return self.sheet.define(name, lambda: empirical.work_formula(formula, style.unit), shown)

    def _refuse_shadow(self, name: str) -> None:
        if self.is_row and self.sheet.scope.parent:
            self.sheet.scope.parent.refuse_repeat(name)

    def _solve(self, typed: Scalar, fields: Fields, style: Style) -> NamedValue:
        unknown = nodes.scalar(fields.required("for", "x"), "`for`").read(checked_name)
        self._refuse_shadow(unknown)
        equation = parse_equation(typed.text, _with_names(self.sheet.scope, [unknown]))
        span = read_span(fields.values["between"], "`between`", self.sheet.scope) if "between" in fields else None
        if empirical := _empirical(fields, self.sheet.scope):
            unit = style.unit or empirical.assumed.get(unknown)
            trial = span.ends[1] if span else Quantity(unit.scale, unit.dimension) if unit else None
            empirical.unknowns, style = {unknown: trial}, replace(style, unit=unit)
        return solve_for(self.sheet, unknown, equation, span, style, empirical)

    def _check(self, typed: Scalar, fields: Fields, style: Style) -> None:
        scope = self.sheet.scope
        condition, empirical = parse(typed.text, scope), _empirical(fields, scope)
        self.sheet.judge(empirical.work_condition(condition) if empirical else work(condition, scope), style)

    def _text(self, typed: Scalar, fields: Fields, style: Style) -> None:
        write_prose(self.sheet, typed.text)

    def _heading(self, typed: Scalar, fields: Fields, style: Style) -> None:
        self.sheet.heading(nodes.short_text(typed.text))

    def _image(self, typed: Scalar, fields: Fields, style: Style) -> None:
        image_step(self.sheet, self.files.read(typed.text, self.file.name), fields, style)

    def _table(self, typed: Scalar, fields: Fields, style: Style) -> None:
        def each(row: Sheet) -> bool:
            return replace(self, sheet=row, is_row=True, _failures=[]).run(fields.values["each"])

        if "each" in fields:
            self.sheet.typed.entries.append(WorkedRow())
        source = (self.files, self.file)
        table_step(self.sheet, checked_name(typed.text), fields, style, source, each if "each" in fields else None)

    def _use(self, typed: Scalar, fields: Fields, style: Style) -> None:
        name = nodes.scalar(fields.required("id", "purlin"), "`id`").read(checked_name)
        self.sheet.heading(fields.text("title") or name)
        self._note_typed("use", "", fields, style)
        self.use(self.sheet.group(name), fields, self.file)


def _has_calculus(block: Block) -> bool:
    """Tell whether a step has a derivative or an integral, or calls a function that may have one."""
    if not isinstance(block, Step):
        return False
    formulas = [form for item in block.items if isinstance(item, Equation) for form in item.forms]
    formulas += [item.formula for item in block.items if isinstance(item, Condition)]
    calls = {name for formula in formulas for name in re.findall(rf"({NAME})\(", formula)}
    return not calls <= FUNCTIONS.keys()


def _empirical(fields: Fields, scope: Scope) -> Empirical | None:
    if not any(key in fields for key in _EMPIRICAL_KEYS):
        return None
    listed = nodes.pairs(fields.values["assuming"], "`assuming`") if "assuming" in fields else ()
    assumed = {to_text(key.read(parse)): nodes.scalar(unit, "A unit").read(parse_unit) for key, unit in listed}
    return Empirical(scope, assumed, fields.read("gives", parse_unit, None))


def _with_names(scope: Scope, own: list[str]) -> Scope:
    """For the parser: the names in scope, and those that a step brings in for itself."""
    return Scope(parent=scope, names=dict.fromkeys(own, Blank()))


def _kind(node: YamlNode) -> str:
    if not isinstance(node, Pairs) or not node.pairs:
        hint = "Write it like `- let: M = w * L^2 / 8`, with a space after the colon."
        raise UserError("A step starts with its kind and a colon.", hint, place=node.place)
    kinds = [key for key, _ in node.pairs if nodes.folded(key.text) in STEP_KEYS]
    if any(nodes.folded(key.text) == "table" for key in kinds):
        kinds = [key for key in kinds if nodes.folded(key.text) not in TABLE_KEYS]  # `text` is also a key of a table
    if len(kinds) > 1:
        raise UserError(f"`{kinds[1].text}` starts a new step.", "Begin its line with `- `.", place=kinds[1].place)
    if not kinds:
        first = node.pairs[0][0]
        raise UserError(f"`{first.text}` is not a kind of step.", suggest(first.text, STEP_KEYS), place=first.place)
    return nodes.folded(kinds[0].text)


def declared(node: YamlNode) -> tuple[str, str]:
    """The kind of a step and the name that it defines, as far as they can be told without running it."""
    values = {nodes.folded(key.text): value for key, value in node.pairs} if isinstance(node, Pairs) else {}
    for key in ("given", "input", "let", "table", "for", "id"):
        value = values.get(key)
        if isinstance(value, Scalar) and (found := re.match(NAME, value.text.strip())):
            with suppress(UserError):
                return key, canonical_name(found[0])
    return "", ""


def defined_name(node: YamlNode) -> str:
    return declared(node)[1]


def _style(fields: Fields) -> Style:
    reference = fields.text("ref")
    return Style(
        label=fields.text("label") or fields.text("caption"),
        citation=Citation(reference) if reference else None,
        unit=fields.read("unit", parse_unit, None),
        symbol=fields.read("symbol", checked_symbol, ""),
        digits=fields.read("digits", nodes.digits, None),
    )
