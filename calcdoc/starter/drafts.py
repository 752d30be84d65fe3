"""The text of a new project: from a library calculation, or blank."""

from datetime import date

from calcdoc.errors import MachineError, UserErrors
from calcdoc.library.catalogue import Calculation
from calcdoc.library.reference.description import example_calculations
from calcdoc.project.files import File, Files
from calcdoc.project.run import run_project
from calcdoc.project.samples import SAMPLE
from calcdoc.starter.commenting import Commenter, remark
from calcdoc.starter.source import SourceText, as_scalar

REPLACE = "Replace each value marked SAMPLE with your own, and delete its mark. Do not design from the samples."
LEFT_OUT = (
    "A line like `#key: value` is left out. To bring it in, delete its `#` and give your own value. "
    "For a group of keys, do so on its first line and on each key that you need."
)

_TITLE_BLOCK = """\
calcdoc: 1

project:
  name: Sample project  {sample}
  client: Sample client  {sample}
  #number: P-1001

document:
  title: {title}
  #number: C-001
  #element: Part of the structure
  #location: Grid lines

#stamp:
  #name: Engineer of record
  #registration: Registration number

revisions:
  - rev: 0
    date: {today}
    description: First issue
    #status: For approval
    #prepared: Designer
    #checked: Checker

calculations:"""

_OWN_STEPS = """\
  - id: beam
    title: Floor beam  {sample}
    steps:  # each is a given, let, check, solve, table, plot, image, text, heading or use
      - given: L = 6 m  {sample}
        label: Span
      - given: w = 12 kN/m  {sample}
        label: Factored load
      - let: M = w * L^2 / 8
        label: Moment at midspan
"""


def blank_project(today: date) -> str:
    head = [*remark(REPLACE), *remark("A line like `#key: value` is left out. To bring it in, delete its `#`.")]
    return "\n".join([*head, _title_block("Design calculation", today), _OWN_STEPS.format(sample=SAMPLE)])


def library_project(calculation: Calculation, today: date) -> str:
    lines = [*remark(f"{calculation.summary}."), "#", *remark(REPLACE), *remark(LEFT_OUT)]
    lines.append(_title_block(calculation.title, today))
    needed = example_calculations(calculation)
    for its_id, each in needed.items():
        example = SourceText(each.example)
        lines += [f"  - id: {its_id}", f"    use: {each.name}", "    with:"]
        lines += [*Commenter(example, marks_samples=True).inputs(each.inputs, example.root, 6), ""]
    return "\n".join([*lines, *_override(calculation, list(needed)[-1], "\n".join(lines)), ""])


def _title_block(title: str, today: date) -> str:
    return _TITLE_BLOCK.format(sample=SAMPLE, title=as_scalar(title), today=today.isoformat())


def _override(calculation: Calculation, its_id: str, project: str) -> list[str]:
    """Write a sample override, commented out. The project is run, to find a value that these inputs give."""
    try:
        values = run_project(File("job.yaml", "job.yaml", project.encode()), Files()).record.values
    except UserErrors as errors:
        problem = f"The example of `{calculation.name}` does not run: {errors.errors[0].message}"
        raise MachineError(f"{problem}\n  Tell the author of that calculation.") from None
    worked = {
        path.removeprefix(f"{its_id}."): value
        for path, value in values.items()
        if path.startswith(f"{its_id}.") and value.origin != "input" and value.result.si is not None
    }
    if not worked:
        return []
    # One that is described, and if possible read from the standard, is the likeliest to be overridden.
    described = [each for each in calculation.values if each in worked] or list(worked)
    path = min(described, key=lambda each: worked[each].origin != "standard")
    said = (
        "An override puts your value in place of the calculation's, and the report prints both with your reason. "
        f"`calcdoc library {calculation.name}` describes the values, and `calcdoc values` lists them all."
    )
    return [
        *remark(said, 4),
        "    #override:",
        f"      #{path}:",
        f"        #value: {worked[path].result}  {SAMPLE}",
        f"        #why: Your reason, for the checker.  {SAMPLE}",
    ]
