"""Find where a PDF could give another program other attached files than those that were verified."""

import json
from collections.abc import Collection, Iterator
from typing import Any

import pypdf

from calcdoc.archive.pdf.pages import array_at
from calcdoc.archive.pdf.syntax import AmbiguityError
from calcdoc.memory import SuppressDamage

_NAME_KEYS = ("/F", "/UF", "/DOS", "/Mac", "/Unix")


def attachment_problems(pdf: pypdf.PdfReader, attachments: dict[str, bytes], expected: Collection[str]) -> list[str]:
    """Compare every list of files with the verified `attachments`, and with the names that the record lists."""
    with SuppressDamage():  # a value of the wrong type
        catalogue: Any = pdf.root_object
        try:
            entries = list(_named_entries(catalogue["/Names"]["/EmbeddedFiles"]))
        except AmbiguityError as error:
            return [str(error)]
        entries += [(str(each["/UF"] if "/UF" in each else each["/F"]), each) for each in array_at(catalogue, "/AF")]
        problems = [problem for name, entry in entries for problem in _problems(name, entry, attachments, expected)]
        return list(dict.fromkeys(problems))
    return ["The list of attached files is damaged."]


def _named_entries(node: Any) -> Iterator[tuple[str, Any]]:
    if ("/Names" in node) == ("/Kids" in node):
        raise AmbiguityError("The file has two lists of attached files.")
    if "/Kids" in node:
        for kid in node["/Kids"]:
            yield from _named_entries(kid.get_object())
    else:
        members = array_at(node, "/Names")
        yield from zip(map(str, members[::2]), members[1::2], strict=True)


def _problems(name: str, entry: Any, attachments: dict[str, bytes], expected: Collection[str]) -> Iterator[str]:
    if name not in expected:
        yield f"The file has an attachment, {name}, that the record does not list."
        return
    if other_names := {str(entry[key]) for key in _NAME_KEYS if key in entry} - {name}:
        yield f"The attachment {name} has a second name, {min(other_names)}."
    streams = [entry["/EF"][key] for key in entry["/EF"]]
    is_plain = "/RF" not in entry and "/FS" not in entry and all(each.get("/Subtype") != "/Image" for each in streams)
    if not is_plain or any(each.get_data() != attachments[name] for each in streams):
        yield f"The attachment {name} has two different contents."


def has_repeated_members(record: bytes) -> bool:
    """Tell whether two members have one name. JSON readers differ in which of them they keep."""
    repeats = []
    json.loads(record, object_pairs_hook=lambda members: repeats.append(len(dict(members)) != len(members)))
    return any(repeats)
