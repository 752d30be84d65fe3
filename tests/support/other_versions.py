"""Reports as another calcdoc, another machine or a forger would have written them, without making a PDF."""

import json
import math
import random
import re
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from types import SimpleNamespace
from unittest import mock

from calcdoc.archive.reports import open_report
from calcdoc.archive.verify_input import verify_input
from calcdoc.archive.verify_record import verify_record
from calcdoc.record.stored import (
    FORMAT,
    ROLES,
    InputFile,
    Presentation,
    SignatureBox,
    Stored,
    as_json,
    from_json,
    sha256,
)
from calcdoc.units import quantity
from calcdoc.version import __version__, engine_digest
from support.projects import FIXTURES, run_text

RELEASED = FIXTURES / "format-1"
OTHER_ENGINE = "0" * 64
_INEXACT = "sin cos tan asin acos atan atan2 sinh cosh tanh exp log log10 log2 pow hypot dist"


def report_of(run, *, engine=None, inputs=None):
    """Return what `verify` reads of a PDF. `inputs` are embedded in place of those of the run."""
    contents = inputs or run.attachments.contents
    files = {name: InputFile(name, sha256(content)) for name, content in contents.items()}
    boxes = dict.fromkeys(ROLES, SignatureBox(1, (0, 0, 1, 1)))
    record, project = run.record, next(iter(run.files))
    identity = FORMAT, __version__, engine or engine_digest(), record.fingerprint
    return SimpleNamespace(stored=Stored(*identity, project, files, Presentation(), record, (), boxes), inputs=contents)


def built_from_other_input(text, old, new, files=None):
    """Return a report that holds together, and embeds `text`, but was calculated with `new` in place of `old`."""
    assert old in text
    honest, other = run_text(text, files), run_text(text.replace(old, new), files)
    return report_of(other, engine=OTHER_ENGINE, inputs=honest.attachments.contents)


def released(name):
    report = open_report(RELEASED / name)
    return SimpleNamespace(stored=report.stored, inputs=report.inputs)


def edited(report, *changes):
    """Apply each change to the JSON of the record, and make the fingerprint fit."""
    plain = json.loads(as_json(report.stored))
    for change in changes:
        before = json.dumps(plain["record"])
        change(plain["record"])
        assert json.dumps(plain["record"]) != before
    stored = from_json(json.dumps(plain).encode(), Stored, "The record")
    return SimpleNamespace(stored=replace(stored, fingerprint=stored.record.fingerprint), inputs=report.inputs)


def rewritten(pattern, replacement):
    """Return a change that replaces a pattern everywhere in the JSON."""

    def change(record):
        record.update(json.loads(re.sub(pattern, replacement, json.dumps(record, ensure_ascii=False))))

    return change


def renamed(old, new):
    return rewritten(re.escape(old) + r"(?!\w)", new)


def steps_of(record, section=None):
    sections = [each for each in record["sections"] if section in (None, each["id"])]
    return [block for each in sections for block in each["blocks"] if block["kind"] == "step"]


def step_of(record, path):
    return next(step for step in steps_of(record) if step["number"] == record["links"][path])


def dropped(path):
    """Return a change that takes out a value or a check, with its step."""

    def change(record):
        step = step_of(record, path)
        for section in record["sections"]:
            section["blocks"] = [block for block in section["blocks"] if block is not step]
        del record["links"][path]
        record["values"].pop(path, None)
        record["inputs"] = [each for each in record["inputs"] if each != path]
        for name in ("checks", "findings"):
            record[name] = [each for each in record[name] if each["path"] != path]

    return change


def verdict(report):
    """Return the worse status of the record and the input, and all that they say."""
    parts = verify_record(report.stored), verify_input(report)
    status = max((part.status for part in parts), key=["ok", "differs", "failed"].index)
    return status, " ".join(text for part in parts for text in (part.summary, *part.details))


@contextmanager
def other_arithmetic(seed=0, *, last_bits=None):
    """Move the result of every maths function, product, quotient and power by up to two of its last bits.

    With `last_bits`, only the maths functions move, and always by that many.
    """
    chance = random.Random(seed)

    def moved(number):
        if number == round(number):  # every maths library gets a whole number right
            return number
        return number + (last_bits or chance.randint(-2, 2)) * math.ulp(number)

    def disturbed(function):
        return lambda *arguments: moved(function(*arguments))

    product = quantity._product
    with ExitStack() as stack:
        for name in _INEXACT.split():
            stack.enter_context(mock.patch.object(math, name, disturbed(getattr(math, name))))
        if not last_bits:
            stack.enter_context(mock.patch.object(quantity, "_product", lambda si, *rest: product(moved(si), *rest)))
        yield
