"""Check a project file against the schema, as an editor does."""

import json
import re
from functools import cache

import yaml
from jsonschema import Draft7Validator

from calcdoc.starter.schema import project_schema


class Editor(getattr(yaml, "CSafeLoader", yaml.SafeLoader)):
    """The core schema of YAML 1.2, which editors use."""

    yaml_implicit_resolvers = {}  # noqa: RUF012


for tag, pattern in {
    "null": "~|null|Null|NULL|",
    "bool": "true|True|TRUE|false|False|FALSE",
    "int": "[-+]?(0|[1-9][0-9]*)",
    "float": r"[-+]?(\.[0-9]+|[0-9]+(\.[0-9]*)?)([eE][-+]?[0-9]+)?",
    "merge": "<<",
}.items():
    Editor.add_implicit_resolver(f"tag:yaml.org,2002:{tag}", re.compile(f"(?:{pattern})$"), None)


@cache
def validator():
    return Draft7Validator(project_schema())


def flagged(text, loader=Editor):
    """The path of each fault. Keys are text, as in JSON."""
    data = json.loads(json.dumps(yaml.load(text, loader), default=str))
    return [".".join(map(str, error.absolute_path)) for error in validator().iter_errors(data)]
