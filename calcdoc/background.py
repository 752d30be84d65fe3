"""Do a piece of work on another core while this one goes on."""

import multiprocessing
import os
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from multiprocessing.connection import Connection
from typing import Any, TypeAlias

from calcdoc.memory import is_out_of_memory

# Takes work that can be pickled, and gives a function that waits for its result.
Start: TypeAlias = Callable[[Callable[[], Any]], Callable[[], Any]]

_OUT_OF_MEMORY = 12  # the other process's exit code
_KILLED = -9  # its exit code after signal 9, with which Linux ends a process when memory is short


def here(work: Callable[[], Any]) -> Callable[[], Any]:
    """Do the work in this process, when its result is asked for."""
    return work


@contextmanager
def in_background(prepare: Callable[[], object]) -> Iterator[Start]:
    """Start another process, which runs `prepare` at once and then takes one piece of work.

    Only a fork starts fast enough to pay, and it is safe only on Linux with one thread. Elsewhere, and if the other
    process fails, the work is done here; so its errors are raised as usual. But if it ran out of memory or the system
    killed it, MemoryError is raised, since the same work could get this process killed with no message.
    """
    if sys.platform != "linux" or threading.active_count() > 1:
        yield here
        return
    context = multiprocessing.get_context("fork")
    ours, theirs = context.Pipe()

    def start(work: Callable[[], Any]) -> Callable[[], Any]:
        def wait() -> Any:
            with suppress(EOFError, OSError):
                return ours.recv()
            process.join()
            if process.exitcode in (_OUT_OF_MEMORY, _KILLED):
                raise MemoryError
            return work()

        with suppress(OSError):
            ours.send(work)
        return wait

    process = context.Process(target=_serve, args=(prepare, theirs, ours), daemon=True)
    process.start()
    theirs.close()
    try:
        yield start
    finally:
        process.kill()
        process.join()
        ours.close()


def _serve(prepare: Callable[[], object], connection: Connection, parents_end: Connection) -> None:
    parents_end.close()  # or this would wait for ever for a parent that was killed
    try:
        prepare()
        connection.send(connection.recv()())
    except BaseException as error:  # the parent will meet any other error itself, and report it
        os._exit(_OUT_OF_MEMORY if is_out_of_memory(error) else 1)
