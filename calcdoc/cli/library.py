"""`calcdoc library`."""

import click

from calcdoc.cli.common import Exit, terminal_width
from calcdoc.errors import UserError


@click.command()
@click.argument("words", nargs=-1, metavar="[NAME]")
@click.option("--find", metavar="WORDS", help="Search the materials of Part 1 and the occupancies of Part 2.")
def library(words: tuple[str, ...], find: str | None) -> Exit:
    """List the library's calculations, describe the one named, or find a material or an occupancy.

    A description has the inputs, the values that can be read or overridden, the clauses of each edition, and a
    project file that runs as printed.

    Example: calcdoc library wind/building

    To find a material: calcdoc library --find brick masonry
    """
    from calcdoc.library.catalogue import all_names
    from calcdoc.library.reference import terminal
    from calcdoc.library.reference.description import describe_calculation
    from calcdoc.library.reference.search import search_tables

    width = terminal_width(widest=100)
    if find is not None:
        click.echo(search_tables(find, words, width))
    elif not words:
        click.echo(terminal.listing([describe_calculation(name) for name in all_names()], width))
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


def _family(word: str) -> list[str]:
    """Return the names that start with the word and a slash."""
    from calcdoc.library.catalogue import all_names

    return [name for name in all_names() if name.startswith(f"{word.lower().rstrip('/')}/")]
