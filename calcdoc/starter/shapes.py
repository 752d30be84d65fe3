"""Pieces of JSON Schema (draft-07) that read a file as calcdoc does.

An editor guesses the type of each scalar and matches keys exactly. calcdoc reads text, takes keys and choices in any
spelling that `nodes.folded` allows, and counts a key with nothing after it as absent.
"""

import json
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from calcdoc.project.nodes import folded

Schema = dict[str, Any]


def _unoffered(schema: Schema) -> Schema:
    """Allow values without offering them. An editor offers every value that it finds, except under `not`."""
    return {"not": {"not": schema}}


VALUE: Schema = {"anyOf": [{"type": ["string", "number"]}, {"not": {"type": ["array", "object", "null"]}}]}
_BOOLEAN = _unoffered({"type": "boolean"})
_BLANK = _unoffered({"type": "null"})


def in_any_case(word: str) -> str:
    """Return a pattern for a word in any letter case. An editor's patterns allow no flag and no needless escape."""
    return "".join(
        f"[{each.upper()}{each.lower()}]"
        if each.lower() != each.upper() and len(each.upper()) == 1
        else re.sub(r"[\\^$.*+?()[\]{}|]", r"\\\g<0>", each)
        for each in word
    )


def spellings(words: Iterable[str]) -> str:
    return "|".join(in_any_case(folded(word)).replace("_", r"[\s_–-]+") for word in words)


def _key_spellings(keys: Sequence[str]) -> str:
    return f"{spellings(keys)}|true" if "on" in keys else spellings(keys)  # YAML 1.1 reads `on` as true


def _as_editors_read(text: str) -> object:
    try:
        return json.loads(text) if re.fullmatch("[-+.0-9e]+|true|false", text) else text
    except ValueError:
        return text


def one_of(options: Sequence[str], *others: Schema) -> Schema:
    """Offer the options, and name them in the error. What `others` allow passes too."""
    guesses = {each: _as_editors_read(each) for each in options}
    # The number 1.50 is offered as text, since an editor would write 1.5.
    offered = [guess if json.dumps(guess) == each else each for each, guess in guesses.items()]
    unoffered = [guess for guess in guesses.values() if guess not in offered]
    if unoffered:
        others = (*others, _unoffered({"enum": unoffered}))
    return {"anyOf": [{"enum": offered}, *others]}


def text_like(pattern: str) -> Schema:
    return {"type": "string", "pattern": pattern}


def choice(options: Sequence[str], ignored: str = "") -> Schema:
    """Accept any spelling of an option. `ignored` is a Python pattern for words that may stand before or after it."""
    added = f"(?:{_without_flags(ignored)})*" if ignored else ""
    return one_of(options, text_like(f"^{added}(?:{spellings(options)}){added}$"))


def _without_flags(pattern: str) -> str:
    """Rewrite a pattern so that it matches in any letter case."""

    def either_case(found: re.Match[str]) -> str:
        return found[0] if len(found[0]) > 1 else in_any_case(found[0])

    return re.sub(r"\\.|\[[^]]*\]|[A-Za-z]", either_case, pattern)


YES_NO = one_of(("yes", "no"), text_like(f"^(?:{spellings(('yes', 'no', 'y', 'n', 'true', 'false'))})$"), _BOOLEAN)


def list_of(entry: Schema, **bounds: int) -> Schema:
    return {"type": "array", "items": entry, **bounds}


def map_of(entry: Schema) -> Schema:
    return {"type": "object", "additionalProperties": entry}


def described(schema: Schema, meaning: str, example: object = "") -> Schema:
    examples = {} if example == "" else {"examples": [example]}
    return {"description": meaning, **examples, **schema}


def lacks(*keys: str) -> Schema:
    return {"propertyNames": {"not": {"pattern": f"^(?:{_key_spellings(keys)})$"}}}


def needs(key: str) -> Schema:
    return {"if": lacks(key), "then": {"required": [key]}}


def wherever(key: str, schema: Schema) -> Schema:
    """Apply a schema to a key, however it is spelt, if it is there."""
    return {"patternProperties": {f"^(?:{_key_spellings([key])})$": schema}}


def or_blank(schema: Schema) -> Schema:
    if "anyOf" in schema:
        return schema | {"anyOf": [*schema["anyOf"], _BLANK]}
    types = schema["type"]
    return schema | {"type": [*([types] if isinstance(types, str) else types), "null"]}


@dataclass
class Definitions:
    """Each schema is written once, however many keys and spellings lead to it."""

    schemas: dict[str, Schema] = field(default_factory=dict)
    _names: dict[str, str] = field(default_factory=dict)

    def refer(self, name: str, schema: Schema) -> Schema:
        content = json.dumps(schema)
        if content not in self._names:
            name = re.sub(r"[^A-Za-z0-9_.-]", ".", name)
            if name in self.schemas:
                name += f".{len(self.schemas)}"
            self._names[content], self.schemas[name] = name, schema
        return {"$ref": f"#/definitions/{self._names[content]}"}

    def keys(self, members: Mapping[str, Schema], required: Sequence[str] = (), rules: Sequence[Schema] = ()) -> Schema:
        """Return the schema of a mapping with these keys and no other."""
        links = {
            key: self.refer(key, schema if key in required else or_blank(schema)) for key, schema in members.items()
        }
        # Keys such as `d` and `D` are told apart only as they are declared.
        loose = [key for key in members if sum(folded(other) == folded(key) for other in members) == 1]
        due = (self.refer(f"needs-{key}", needs(key) if key in loose else {"required": [key]}) for key in required)
        conditions = [*due, *rules]
        return {
            "type": "object",
            "properties": links,
            "patternProperties": {f"^(?!{key}$)(?:{_key_spellings([key])})$": links[key] for key in loose},
            "additionalProperties": False,
            **({"allOf": conditions} if conditions else {}),
        }
