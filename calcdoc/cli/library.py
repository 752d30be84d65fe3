"""`calcdoc library`."""

import shutil
import sys

import click

from calcdoc.cli.common import Exit, attempt
from calcdoc.errors import UserError

_NARROWEST, _WIDEST = 80, 100


@click.command()
@click.argument("words", nargs=-1, metavar="[NAME]")
@click.option("--find", metavar="WORDS", help="Search the materials of Part 1 and the occupancies of Part 2.")
def library(words: tuple[str, ...], find: str | None) -> None:
    """List the library's calculations, describe the one named, or find a material or an occupancy.

    A description has the inputs, the values that can be read or overridden, the clauses of each edition, and a
    project file that runs as printed.

    Example: calcdoc library wind/building

    To find a material: calcdoc library --find brick masonry
    """

    def work() -> Exit:
        from calcdoc.library.reference import terminal
        from calcdoc.library.reference.description import describe_calculation, describe_library

        width = min(max(shutil.get_terminal_size().columns, _NARROWEST), _WIDEST)
        if find is not None:
            # In `library dead/material --find brick`, the calculation is no part of the search.
            wanted = [word for word in words if not word.lower().startswith(("dead/", "imposed/"))]
            click.echo(_found(" ".join([find, *wanted]), width))
        elif not words:
            click.echo(terminal.listing(describe_library(), width))
        elif len(words) == 1 and (family := _family(words[0])):
            click.echo(terminal.listing([describe_calculation(name) for name in family], width))
        else:
            try:
                described = describe_calculation(" ".join(words))
            except UserError as error:
                error.hint += "\n`calcdoc library --find WORDS` searches the materials."
                raise
            click.echo(terminal.page(described, width))
        return Exit.DONE

    sys.exit(attempt(work))


def _family(word: str) -> list[str]:
    """The names that start with `wind/`, for `wind`."""
    from calcdoc.library.catalogue import all_names

    return [name for name in all_names() if name.startswith(f"{word.lower().rstrip('/')}/")]


def _found(words: str, width: int) -> str:
    from calcdoc.library.reference import terminal
    from calcdoc.standards.is875.dead import search
    from calcdoc.standards.is875.imposed.occupancies import find_occupancies

    uses = find_occupancies(words) if words.strip() else []
    parts = [terminal.occupancies(uses, width)] * bool(uses)
    try:
        parts.insert(0, terminal.materials(search.find(words), width))
    except UserError:
        if not uses:
            raise
    return "\n\n".join(parts)
