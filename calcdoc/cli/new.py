"""`calcdoc new`."""

import re
import textwrap
from datetime import date

import click

from calcdoc.cli.common import Exit, say, terminal_width


@click.command()
@click.argument("name", required=False)
@click.argument("file", required=False)
def new(name: str | None, file: str | None) -> Exit:
    """Start a project from a library calculation, an example, or `blank`. With no NAME, list them.

    Every input is present and explained. FILE may be a folder. A schema for your editor is written beside the
    project. No file of yours is overwritten.

    Example: calcdoc new wind/shed job.yaml
    """
    from calcdoc.starter.start import start_project, starting_points

    if name is None:
        click.echo(_listing(starting_points()))
        return Exit.DONE
    written = start_project(name, file, date.today())
    for path in written:
        say(f"Wrote {path}")
    project = written[0]
    typed = _for_a_shell(str(project))
    click.echo()
    say(f"The values in {project} are samples. Replace them with your own, then run:")
    say(f"  calcdoc preview {typed}   to see the report as you edit")
    say(f"  calcdoc build {typed}     for the PDF")
    return Exit.DONE


def _for_a_shell(path: str) -> str:
    """Quote a path if it needs it. Double quotes serve on Windows too."""
    return path if re.fullmatch(r"[\w./\\:+-]+", path) else f'"{path}"'


def _listing(groups: dict[str, dict[str, str]]) -> str:
    width = terminal_width(widest=120)
    lines = []
    for heading, summaries in groups.items():
        column = min(max(map(len, summaries), default=0), width // 2) + 4
        lines.append(heading)
        for name, summary in summaries.items():
            start = f"  {name}  ".ljust(column)
            wrapped = textwrap.wrap(summary, width, initial_indent=start, subsequent_indent=" " * column)
            lines += wrapped or [start.rstrip()]
        lines.append("")
    return "\n".join([*lines, "Start from one with `calcdoc new NAME [FILE]`, as in `calcdoc new wind/shed job.yaml`."])
