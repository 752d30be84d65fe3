"""A time limit on work that may never finish."""

import ctypes
import threading
from collections.abc import Callable
from typing import TypeVar

from calcdoc.errors import TimeLimitError

T = TypeVar("T")


def within(seconds: float, work: Callable[[], T]) -> T:
    """Do the work, or raise TimeoutError.

    A timer thread interrupts this one, as signals do not on Windows or off the main thread.
    """

    class Expired(BaseException):
        """Each call has its own class, so no inner limit catches it. It is no Exception, which sympy would catch."""

    worker = ctypes.c_ulong(threading.get_ident())
    lock, running = threading.Lock(), True

    def interrupt() -> None:
        with lock:
            if running:
                ctypes.pythonapi.PyThreadState_SetAsyncExc(worker, ctypes.py_object(Expired))

    timer = threading.Timer(seconds, interrupt)
    try:
        try:
            timer.start()
            return work()
        finally:
            with lock:
                running = False
            timer.cancel()
            timer.join()
    except Expired:
        raise TimeoutError from None


def in_time(seconds: float, work: Callable[[], T], what: str, hint: str) -> T:
    """Do the work, or refuse the input that asks for it. `what` starts the message."""
    try:
        return within(seconds, work)
    except TimeoutError:
        raise TimeLimitError(f"{what} did not finish in {seconds:g} s.", hint) from None
