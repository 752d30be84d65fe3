"""`calcdoc schema`."""

from pathlib import Path

import click

from calcdoc.cli.common import Exit, say
from calcdoc.errors import UserError


@click.command()
@click.option("-o", "--output", type=click.Path(path_type=Path), metavar="FILE", help="Write it to this file.")
def schema(output: Path | None) -> Exit:
    """Give a JSON Schema, with which an editor completes and checks a project file.

    To link it, make this the first line of the project file:

    \b
    # yaml-language-server: $schema=calcdoc.schema.json

    Example: calcdoc schema -o calcdoc.schema.json
    """
    from calcdoc.starter.schema import SCHEMA_NAME, is_our_schema, schema_text
    from calcdoc.storage import write_whole

    if output is None:
        click.echo(schema_text(), nl=False)
        return Exit.DONE
    target = output / SCHEMA_NAME if output.is_dir() else output
    if target.exists() and target.suffix.lower() != ".json" and not is_our_schema(target):
        raise UserError(f"{target} is there already, and is not a schema.", f"Write `-o {SCHEMA_NAME}`.")
    write_whole(target, schema_text().encode())
    say(f"Wrote {target}")
    return Exit.DONE
