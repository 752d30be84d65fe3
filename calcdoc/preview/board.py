"""What the worker and the server's threads share."""

import queue
import secrets
import threading
from concurrent.futures import Future
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple


class Problem(NamedTuple):
    title: str
    text: str


@dataclass(frozen=True)
class PreviewPage:
    """The parts of the page that come from a good run."""

    style: str = ""
    body: str = ""
    facts: str = "null"  # JSON for the page's script
    id: str = ""


@dataclass(frozen=True)
class State:
    report: PreviewPage = field(default_factory=PreviewPage)  # the last good one
    problem: Problem | None = None
    activity: str = "Calculating"
    version: str = "start"


class Board:
    def __init__(self) -> None:
        self.state = State()
        self.pdf_orders: queue.SimpleQueue[Future[bytes | Problem]] = queue.SimpleQueue()
        self._posted = threading.Condition()

    def post(self, **changes: Any) -> None:
        """A version is random, not counted, so that a page left open from an earlier preview cannot hold it."""
        with self._posted:
            self.state = replace(self.state, **changes, version=secrets.token_hex(8))
            self._posted.notify_all()

    def after(self, version: str, seconds: float) -> State:
        """The state once it is another, or as it is when the time is up."""
        with self._posted:
            self._posted.wait_for(lambda: self.state.version != version, seconds)
            return self.state

    def first_outcome(self, seconds: float) -> State:
        with self._posted:
            self._posted.wait_for(lambda: self.state.report.id or self.state.problem, seconds)
            return self.state

    def order_pdf(self) -> bytes | Problem:
        order: Future[bytes | Problem] = Future()
        self.pdf_orders.put(order)
        return order.result()
