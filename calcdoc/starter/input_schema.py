"""The schema of `with:`, from what a library calculation declares."""

from collections.abc import Sequence
from dataclasses import replace

from calcdoc.library.inputs import AnyOf, Choice, Count, Group, Parameter, Series, Size, Slope, YesNo
from calcdoc.library.reference.description import describe_input
from calcdoc.starter import shapes
from calcdoc.starter.shapes import Definitions, Schema
from calcdoc.units import PLAIN, parse_unit


def always_required(inputs: Sequence[Parameter]) -> list[str]:
    return [each.key for each in inputs if each.is_required and not each.edition]


def inputs_schema(inputs: Sequence[Parameter], definitions: Definitions) -> Schema:
    members = {each.key: _described(each, definitions) for each in inputs}
    return definitions.keys(members, always_required(inputs), _by_edition(inputs))


def _by_edition(inputs: Sequence[Parameter]) -> list[Schema]:
    """Require an edition's own inputs, but only beside `edition`: a schema cannot follow an id to find it."""
    if all(each.key != "edition" for each in inputs):
        return []
    return [
        {
            "if": {"not": shapes.lacks("edition"), **shapes.wherever("edition", shapes.choice([each.edition]))},
            "then": shapes.needs(each.key),
        }
        for each in inputs
        if each.edition and each.is_required
    ]


def _described(declared: Parameter, definitions: Definitions) -> Schema:
    schema, meaning = _takes(declared, definitions), describe_input(declared).paragraph
    if isinstance(declared.kind, Choice | YesNo):
        return shapes.described(schema, meaning)
    if isinstance(declared.kind, Group | Series):
        return shapes.described(schema, f"{meaning} For example `{declared.example}`.")
    return shapes.described(schema, meaning, _example(declared, schema))


def _example(declared: Parameter, schema: Schema) -> object:
    """Return the example, as a number if it is one. An editor would put quotes round a number given as text."""
    if "maximum" in schema and declared.example.replace(".", "", 1).isdigit():
        return float(declared.example) if "." in declared.example else int(declared.example)
    return declared.example


def _takes(declared: Parameter, definitions: Definitions) -> Schema:
    """Return the schema of an input's value. Any quantity may be a formula, so only a bare number can be judged."""
    with_unit = {"type": "string", "errorMessage": f"Give a value with its unit, such as `{declared.example}`."}
    match kind := declared.kind:
        case Group():
            keys = inputs_schema(kind.inputs, definitions)
            return shapes.list_of(keys) if kind.repeats else keys
        case Series():
            entry = replace(declared, kind=kind.of, example=declared.example.strip("[]").partition(",")[0])
            return shapes.list_of(_takes(entry, definitions), minItems=1, maxItems=kind.most)
        case Choice():
            return shapes.choice(kind.options, kind.ignored)
        case YesNo():
            return shapes.YES_NO
        case Size() if not kind.unit_text:
            least = "minimum" if kind.inclusive else "exclusiveMinimum"
            number = "integer" if isinstance(kind, Count) else "number"
            return {"type": ["string", number], least: kind.least, "maximum": kind.most}
        case Size() if isinstance(kind, Slope) or kind.unit.dimension == PLAIN:
            return {"type": ["string", "number"]}  # YAML 1.1 reads `1:10` as 70
        case Size():
            return with_unit
        case AnyOf() if all(parse_unit(unit).dimension != PLAIN for unit in kind.units):
            return with_unit
    return shapes.VALUE
