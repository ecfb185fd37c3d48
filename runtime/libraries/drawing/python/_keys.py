"""The keyboard, for a program that asks about it and has no callback."""
import _host
import _events


def _last_key(collect):
    _events.poll(True)
    return _host.keys_last(collect)


def kbhit():
    """Whether a key is waiting for getKey() or getKeyCode()."""
    return _last_key(False) is not None


def getKey():
    """The last key pressed, once; "" if there is none.

    >>> key = getKey()
    """
    return (_last_key(True) or ("", 0))[0]


def getKeyCode():
    """The code of the last key pressed, once; 0 if there is none."""
    return (_last_key(True) or ("", 0))[1]


def getKeyWait():
    """Wait for a key, and give it."""
    return _events.wait_until(lambda: _last_key(True))[0]


def getKeyCodeWait():
    """Wait for a key, and give its code."""
    return _events.wait_until(lambda: _last_key(True))[1]


def isKeyPressed(keycode):
    """Whether a key, given by name or by code, is down now.

    >>> if isKeyPressed("a"):
    ...     print("A is down")
    """
    _events.poll(True)
    wanted = keycode.lower() if isinstance(keycode, str) else keycode
    return any([wanted in key for key in _host.keys_held()])


def getKeyModifiers():
    """The sum of 1 for Shift, 2 for Ctrl, 4 for Meta and 8 for Alt."""
    return _host.events_modifiers()


getModifiers = getKeyModifiers


def getModifiersText():
    """The modifier keys that are down, such as "Ctrl+Shift"."""
    names = ((4, "Meta"), (2, "Ctrl"), (8, "Alt"), (1, "Shift"))
    return "+".join([name for bit, name in names if getKeyModifiers() & bit])
