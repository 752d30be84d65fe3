"""Find the marks that `calcdoc new` puts on sample values."""

import re
from collections.abc import Iterator

from calcdoc.errors import Place
from calcdoc.project.run import Run

SAMPLE = "# SAMPLE"
ALL_SAMPLES = "EVERY VALUE IN THIS FILE IS A SAMPLE"  # at the top of an example, in place of a mark on each line

_QUOTED = re.compile(r"""(?<![^\s\[{,])(?:'(?:[^']|'')*'|"(?:[^"\\]|\\.)*")""")
_MARK = re.compile(rf"(?<!\S)# *(?:SAMPLE|{ALL_SAMPLES})\b")


def sample_lines(run: Run) -> Iterator[Place]:
    """Yield each line of the project's YAML files that still has a mark, unless the line is commented out."""
    project, *others = run.files.values()
    for file in (project, *(each for each in others if each.name.lower().endswith((".yaml", ".yml")))):
        for number, line in enumerate(file.text().split("\n"), 1):
            mark = _MARK.search(_QUOTED.sub(lambda found: "'" * len(found[0]), line))
            if mark and not line[: mark.start()].lstrip().startswith("#"):
                yield Place(file.shown, number, mark.start() + 1, line)
