"""The example projects that ship with calcdoc, and the files that each brings."""

import re
from dataclasses import dataclass
from pathlib import Path

import yaml

from calcdoc.library.catalogue import find_calculation
from calcdoc.project.samples import ALL_SAMPLES
from calcdoc.starter.commenting import Commenter, remark
from calcdoc.starter.drafts import LEFT_OUT
from calcdoc.starter.source import SourceText, last_line, pairs_of, scalars_in

_SAMPLES = f"{ALL_SAMPLES}, the title block too. Replace each with your own."
_OVERRIDES = "Its overrides replace values of the standard. Delete each one that you cannot justify for your job."
_MAP = ".map.yml"  # for `calcdoc export`, beside the example and named after it


@dataclass(frozen=True)
class Example:
    name: str  # its path among the examples, less `.yaml`
    path: Path

    @property
    def text(self) -> str:
        return self.path.read_text(encoding="utf-8")

    @property
    def summary(self) -> str:
        """Return the first sentence of its opening comment."""
        opening = re.match(r"(?:# .*\n)*", self.text)
        words = " ".join(line[2:] for line in opening[0].splitlines()) if opening else ""
        return re.split(r"(?<!Eq)\.(?: |$)", words)[0]


def examples() -> dict[str, Example]:
    # The wheel has them inside the package; a checkout has them at its top.
    here = Path(__file__).parent
    folder = here / "projects" if (here / "projects").is_dir() else here.parents[1] / "projects"
    found = [Example(path.relative_to(folder).with_suffix("").as_posix(), path) for path in folder.rglob("*.yaml")]
    found.sort(key=lambda each: each.name.rpartition("/"))
    return {each.name: each for each in found if re.search("^calculations:", each.text, re.MULTILINE)}


def example_project(example: Example, file_name: str) -> str:
    source = SourceText(example.text)
    calculations = pairs_of(source.root)["calculations"][1].value
    lines = _with_every_input(source, calculations)
    notice = remark(_SAMPLES)
    if any("override" in pairs_of(each) for each in calculations):
        notice += remark(_OVERRIDES)
    if lines != source.lines:
        notice += remark(LEFT_OUT)
    text = "\n".join([*notice, "#", *lines, ""])
    # Its comments give commands for the example where it ships.
    text = text.replace(f"projects/{example.name}{_MAP}", Path(file_name).stem + _MAP)
    return text.replace(f"projects/{example.name}.yaml", file_name)


def companions(example: Example, file_name: str) -> dict[str, bytes]:
    """Return the other files that an example needs, by their names from the project's folder."""
    folder = example.path.parent
    files = {path.relative_to(folder).as_posix(): path.read_bytes() for path in _named_in(example.path, folder)}
    if (load_map := example.path.with_suffix(_MAP)).is_file():
        files[Path(file_name).stem + _MAP] = load_map.read_bytes()
    return files


def _named_in(path: Path, folder: Path) -> list[Path]:
    """Find the files that a file names, as a project would: beside that file, then in the top folder."""
    found = []
    for scalar in scalars_in(SourceText(path.read_text(encoding="utf-8")).root):
        if re.fullmatch(r"[\w/ -]{1,100}\.[A-Za-z]{3,4}", scalar.value):
            found += [each for each in (path.parent / scalar.value, folder / scalar.value) if each.is_file()][:1]
    return [*found, *(inner for each in found if each.suffix in (".yaml", ".yml") for inner in _named_in(each, folder))]


def _with_every_input(source: SourceText, calculations: list[yaml.Node]) -> list[str]:
    """Explain each calculation's inputs where it is first used. To do so again would bury the file in comments."""
    lines: list[str] = []
    copied = 0
    first_ids: dict[str, str] = {}
    for node in calculations:
        pairs = pairs_of(node)
        calculation = find_calculation(pairs["use"][1].value) if "use" in pairs else None
        if calculation is None or "with" not in pairs or getattr(node, "flow_style", False):
            continue
        key, given = pairs["with"]
        start, indent = key.start_mark.line, key.start_mark.column
        lines += source.lines[copied:start]
        if calculation.name in first_ids:
            lines += remark(f"Every input is explained above, under `id: {first_ids[calculation.name]}`.", indent)
            copied = start
            continue
        first_ids[calculation.name], copied = pairs["id"][1].value, last_line(given) + 1
        lines.append(f"{source.lines[start][:indent]}with:{source.comment_beside(key)}")
        inputs = Commenter(source).inputs(calculation.inputs, given, indent + 2)
        lines += [*(" " * (indent + 2) + comment for comment in source.comments_left(start, copied - 1)), *inputs]
    return [*lines, *source.lines[copied:]]
