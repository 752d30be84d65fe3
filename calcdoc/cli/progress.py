"""One line that says what is going on. It shows only on a terminal, and leaves nothing behind."""

import os
import shutil
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager


@contextmanager
def status_line() -> Iterator[Callable[[str], None]]:
    """Yield a function that shows a text in place of the last. Show an empty one before printing anything else."""
    stream, shown = sys.stderr, 0
    is_live = stream.isatty() and os.environ.get("TERM") != "dumb"

    def show(text: str) -> None:
        nonlocal shown
        if is_live and (text or shown):
            text = "".join(filter(str.isprintable, text))[: shutil.get_terminal_size().columns - 1]
            stream.write(f"\r{' ' * shown}\r{text}")  # no escape codes, which an old console would print
            stream.flush()
            shown = len(text)

    try:
        yield show
    finally:
        show("")
