"""What the commands share."""

import errno
import os
import re
import sys
import traceback
from collections.abc import Callable
from enum import IntEnum
from pathlib import Path
from typing import TYPE_CHECKING

import click

from calcdoc.errors import MachineError, UserError, UserErrors
from calcdoc.file_names import as_text

if TYPE_CHECKING:
    from calcdoc.project.run import Run


class Exit(IntEnum):
    DONE = 0
    FAILED = 1
    BAD_INPUT = 2
    FAULT = 3


library_option = click.option(
    "--library",
    "libraries",
    multiple=True,
    envvar="CALCDOC_LIBRARY",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    metavar="DIR",
    help="A folder of shared files that projects may read. Also CALCDOC_LIBRARY.",
)


def say(text: str, *, err: bool = False) -> None:
    """Text from a stranger's file must not steer the terminal."""
    click.echo(re.sub("[\x00-\x09\x0b-\x1f\x7f-\x9f]", "?", as_text(text)), err=err)


def is_at_terminal() -> bool:
    """Tell whether someone can see a question and answer it."""
    return all(stream and stream.isatty() for stream in (sys.stdin, sys.stderr))


def tell_attachments(run: "Run") -> None:
    """Say which files go out inside a PDF report."""
    copies = run.attachments.copies
    names = (f"{name} (only the cells that were read)" if name in copies else name for name in run.files)
    say(f"These files go out inside the report: {', '.join(names)}")


def attempt(work: Callable[[], Exit]) -> Exit:
    """Run one job, and turn any failure into a message and an exit code."""
    try:
        return work()
    except (UserError, UserErrors) as error:
        say(str(error), err=True)
        return Exit.BAD_INPUT
    except MachineError as error:
        say(str(error), err=True)
        return Exit.FAULT
    except (BrokenPipeError, click.ClickException, click.Abort):
        raise
    except OSError as error:
        say(f"{error.filename or 'A file'} could not be used: {error.strerror}.", err=True)
        return Exit.BAD_INPUT if error.errno in (errno.ENAMETOOLONG, errno.ENOTDIR) else Exit.FAULT
    except Exception as error:
        if os.environ.get("CALCDOC_DEBUG"):
            traceback.print_exc()
        click.echo(
            f"calcdoc failed: {type(error).__name__}: {error}\n"
            "This is a fault in calcdoc, not in your file. Run again with CALCDOC_DEBUG=1, and report what it prints.",
            err=True,
        )
        return Exit.FAULT


def count(number: int, noun: str) -> str:
    return f"{number} {noun}{'s' * (number != 1)}"
