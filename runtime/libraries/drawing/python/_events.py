"""Runs callbacks. Nothing interrupts Python: it asks what has happened after a command and while it waits."""
import _host
from time import sleep as _sleep

_callbacks = {}
_timers = {}
_timer_count = 0
_running = []
_awake = False
closed = False
button = 0
at_end = []


def _is_refusal(error, function):
    """Whether the call itself had the wrong number of arguments. Skulpt cannot say beforehand."""
    name, bracket, reason = str(error).partition("() ")
    own_name = getattr(function, "__name__", "__call__")
    return name.split(".")[-1] == own_name and reason.startswith(("takes ", "missing "))


def call_with(function, *choices):
    """Calls the function with the first list of arguments that it takes."""
    refusal = None
    for arguments in choices:
        try:
            return function(*arguments)
        except TypeError as error:
            if not _is_refusal(error, function):
                raise
            refusal = refusal or error
    raise refusal


def require_function(callback, name):
    if not callable(callback):
        raise TypeError(name + " needs the name of a function, without brackets after it")


def listen(name, callback):
    _callbacks.setdefault(name, []).append(callback)
    _host.events_listen(name)


def after(milliseconds, callback):
    global _timer_count
    _timer_count += 1
    _host.events_timer(_timer_count, milliseconds)
    _timers[_timer_count] = callback


def _handle(name, *details):
    global button
    if name.startswith("mouse"):
        button = details[2]
    _running.append(name)
    try:
        if name == "timer":
            _timers.pop(details[0])()
        for callback in list(_callbacks.get(name, ())):
            callback(*details)
    finally:
        _running.pop()
    if name == "mouseHitX":
        _host.events_forget(name)


def attend(until=0, waiting=False):
    """Lets moves be seen and callbacks run. One callback gives way to others only while it is waiting."""
    while True:
        allowed = not closed and (waiting or not _running)
        step = _host.events_attend(until, _running if allowed else None)
        if step is None:
            return
        if isinstance(step, (int, float)):
            _sleep(step)
        else:
            _handle(*step)


def drew(must_attend):
    if must_attend:
        attend()


def lap():
    """Stands for True in a loop that never ends."""
    if _host.events_lap():
        attend(0, True)
    return True


def poll(keys):
    if _host.events_poll(keys):
        attend(0, True)


def wait_until(condition):
    while True:
        attend(0, True)
        result = condition()
        if result:
            return result
        _host.events_idle()


def delay(time):
    """Wait for time milliseconds.

    >>> delay(500)
    """
    attend(_host.events_delay(time), True)


def putSleep():
    """Wait until a callback calls wakeUp()."""
    global _awake
    _awake = False
    wait_until(lambda: _awake or closed)


def wakeUp():
    """End the wait of putSleep()."""
    global _awake
    _awake = True


def dispose():
    """Stop running callbacks. The picture stays."""
    global closed
    closed = True


def isDisposed():
    """Whether dispose() has been called."""
    poll(False)
    return closed


def is_listening():
    return not closed and len(_callbacks) + len(_timers) > 0


def main_loop():
    wait_until(lambda: not is_listening())


def after_program():
    main_loop()
    for action in at_end:
        action()
