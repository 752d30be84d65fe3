"""What a run gives."""

import os
import re
import threading
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

from calcdoc.api.mistakes import public_errors
from calcdoc.api.notebook import notebook_html
from calcdoc.api.quantities import Quantity, to_pint
from calcdoc.errors import UserError, suggest
from calcdoc.project.run import Run
from calcdoc.record.stored import Presentation
from calcdoc.storage import REPORT_FORMATS, refuse_archive, write_whole
from calcdoc.units import parse_unit

# Layout pauses the garbage collector and sets matplotlib's options, and both are one for all threads.
_ONE_REPORT_AT_A_TIME = threading.Lock()


@dataclass(frozen=True)
class Check:
    """One check of a result. `utilisation` is as printed, and is None where the check has none."""

    path: str
    label: str
    passes: bool
    utilisation: float | None
    step: str


class NoSuchValueError(KeyError):
    """The hint is worked out only if it is shown, since `get` meets this error too."""

    def __init__(self, path: str, known: Iterable[str] = ()) -> None:
        super().__init__(path)
        self._known = known

    def __str__(self) -> str:
        path = str(self.args[0])
        near = [each for each in self._known if each.endswith(f".{path}") or each.startswith((f"{path}.", f"{path}["))]
        hint = f"Did you mean `{near[0]}`?" if near else suggest(path, self._known)
        return f"There is no value `{path}`. {hint}"


class Result(Mapping[str, "Quantity | str"]):
    """Every value of a run by its path: a pint quantity, or `str` for text. `Project.run` makes one."""

    def __init__(self, _run: Run) -> None:
        self._run = _run

    def __getitem__(self, path: str) -> "Quantity | str":
        if path not in self:
            raise NoSuchValueError(path, self._run.record.values)
        result = self._run.record.values[path].result
        return result.text if result.si is None else to_pint(result.si, parse_unit(result.unit))

    def __contains__(self, path: object) -> bool:
        return path in self._run.record.values

    def __iter__(self) -> Iterator[str]:
        return iter(self._run.record.values)

    def __len__(self) -> int:
        return len(self._run.record.values)

    def quantity(self, path: str) -> Quantity:
        """Return `result[path]` as a quantity, for a type checker. Text raises TypeError."""
        return not_text(path, self[path])

    @property
    def checks(self) -> tuple[Check, ...]:
        record, checks = self._run.record, []
        for each in record.checks:
            utilisation = float(each.utilisation) if each.utilisation else None
            checks.append(Check(each.path, each.label, each.holds, utilisation, record.links[each.path]))
        return tuple(checks)

    @property
    def passes(self) -> bool:
        """Whether no check fails."""
        return self._run.record.passes

    @property
    def warnings(self) -> tuple[str, ...]:
        plain = (re.sub(r"\\(.)|\$", lambda found: found[1] or "", each.text) for each in self._run.record.warnings)
        return tuple(dict.fromkeys(plain))

    @property
    def fingerprint(self) -> str:
        """The hash of the inputs, values and verdicts, as on every page of the report."""
        return self._run.record.fingerprint

    def write(self, path: str | os.PathLike[str]) -> None:
        """Write the audited report, marked DRAFT, as `.pdf`, `.html` or `.docx`. A failure leaves an earlier one."""
        target = Path(path)
        with public_errors():
            if target.suffix.lower() not in REPORT_FORMATS:
                raise UserError(f"A report cannot be written as `{target}`.", "End the name in .pdf, .html or .docx.")
            refuse_archive(target, "A draft")
            write_whole(target, self._report(target.suffix))

    def _report(self, suffix: str) -> bytes:
        from calcdoc.publish import report  # a parameter study needs no renderer

        with _ONE_REPORT_AT_A_TIME:
            return report(self._run, suffix, Presentation())

    def _outcome(self) -> str:
        record = self._run.record
        failed, warned = sum(not check.holds for check in record.checks), len(self.warnings)
        checks = f"{failed} of {len(record.checks)} checks NOT OK" if failed else "all checks OK"
        facts = [_counted(len(self), "value"), checks if record.checks else "no checks"]
        if warned:
            facts.append(_counted(warned, "warning"))
        return f"{next(iter(self._run.files))}: {', '.join(facts)}, fingerprint {self.fingerprint}"

    def __repr__(self) -> str:
        return f"<calcdoc.Result {self._outcome()}>"

    def _repr_html_(self) -> str:
        return notebook_html(self._outcome(), self._report(".html").decode())

    def _ipython_key_completions_(self) -> list[str]:
        return list(self)


def _counted(number: int, noun: str) -> str:
    return f"1 {noun}" if number == 1 else f"{number} {noun}s"


def not_text(path: str, value: "Quantity | str") -> Quantity:
    if isinstance(value, str):
        raise TypeError(f"`{path}` is text, not a quantity. Read it with [{path!r}].")
    return value
