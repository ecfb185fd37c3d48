"""Makes input(), time.sleep() and asyncio wait through the engine."""

import asyncio
import io
import sys
import time

import _host


class Keyboard(io.RawIOBase):
    name = "<stdin>"
    unread = b""

    def readable(self):
        return True

    def readinto(self, buffer):
        if not self.unread:
            line = _host.read_line()
            self.unread = b"" if line is None else f"{line}\n".encode(errors="replace")
        count = min(len(buffer), len(self.unread))
        buffer[:count], self.unread = self.unread[:count], self.unread[count:]
        return count


def open_keyboard():
    sys.stdin = sys.__stdin__ = io.TextIOWrapper(io.BufferedReader(Keyboard()), encoding="utf-8")


def sleep(seconds):
    """Wait for this many seconds."""
    if not isinstance(seconds, (int, float)):
        raise TypeError(f"'{type(seconds).__name__}' object cannot be interpreted as an integer or float")
    if not seconds >= 0:
        raise ValueError("sleep length must be non-negative")
    _host.sleep(seconds)


class SleepingLoop(asyncio.BaseEventLoop):
    """An event loop with nothing to wait for but the clock. Pyodide's own would outlive the run."""

    def __init__(self):
        super().__init__()
        self._selector = self

    def select(self, timeout):
        if timeout != 0:
            sleep(1 if timeout is None else timeout)

    def _process_events(self, events):
        pass

    def _write_to_self(self):
        pass


class SleepingPolicy(asyncio.events._BaseDefaultEventLoopPolicy):
    _loop_factory = SleepingLoop


def install():
    time.sleep = sleep
    asyncio.events._set_running_loop(None)
    asyncio.events._set_event_loop_policy(SleepingPolicy())
    asyncio.run = asyncio.runners.run
    asyncio.sleep = asyncio.tasks.sleep
