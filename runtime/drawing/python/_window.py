"""What gturtle and gpanel have in common: the status bar, fonts, the mouse, the keys and tones."""
import _host
import _events
from _colours import Color, code_of, getRandomX11Color, makeColor
from _dialogs import askYesNo, inputFloat, inputInt, inputString, msgDlg
from _events import delay, dispose, drew, isDisposed, putSleep, wakeUp

__all__ = """Color makeColor getRandomX11Color Font makeFont Cursor setCursor setCustomCursor
addStatusBar addStatusbar setStatusText enableRepaint repaint delay dispose isDisposed putSleep wakeUp
isLeftMouseButton isRightMouseButton kbhit getKey getKeyCode getKeyWait getKeyCodeWait isKeyPressed
getKeyModifiers getModifiers getModifiersText playTone askYesNo inputFloat inputInt inputString msgDlg""".split()

MOUSE_EVENTS = ["mouse" + kind for kind in "Pressed Released Clicked DoubleClicked Dragged Moved Entered Exited".split()]


def point_of(value):
    """A point given as a pair or a complex number, or None."""
    if isinstance(value, complex):
        return (value.real, value.imag)
    if isinstance(value, (list, tuple)) and len(value) == 2 and not isinstance(value[0], (list, tuple, complex)):
        return tuple(value)
    return None


def spread(args):
    """The arguments, with each point as two."""
    flat = []
    for value in args:
        if isinstance(value, (int, float)):
            flat.append(value)
        else:
            flat.extend(point_of(value) or (value,))
    return flat


class Font(object):
    PLAIN, BOLD, ITALIC = 0, 1, 2

    def __init__(self, name="Arial", style=0, size=12):
        if style not in (0, 1, 2, 3):
            raise ValueError("a font's style is Font.PLAIN, Font.BOLD, Font.ITALIC or Font.BOLD + Font.ITALIC")
        self.name, self.style, self.size = str(name), style, size


def makeFont(name="Arial", style=0, size=12):
    """A font for text."""
    return Font(name, style, size)


def parts_of(font):
    if not isinstance(font, Font):
        raise TypeError("%r is not a font; make one with makeFont()" % (font,))
    return [font.name, font.style, font.size]


class Cursor(object):
    DEFAULT_CURSOR, CROSSHAIR_CURSOR, HAND_CURSOR = "default", "crosshair", "pointer"
    MOVE_CURSOR, TEXT_CURSOR, WAIT_CURSOR = "move", "text", "wait"


def setCursor(cursor):
    """Choose the mouse pointer, such as Cursor.CROSSHAIR_CURSOR."""
    drew(_host.drawing_cursor(str(cursor)))


def setCustomCursor(path):
    """Use one of the project's images as the mouse pointer."""
    drew(_host.drawing_cursor(_host.bitmap_load(str(path))[0]))


def addStatusBar(height=20):
    """Show a bar beneath the drawing. It is as high as its text needs."""
    setStatusText("")


addStatusbar = addStatusBar


def setStatusText(text, font=None, color=None):
    """Show text in the status bar."""
    drew(_host.drawing_status(str(text), font and parts_of(font), None if color is None else code_of(color)))


def enableRepaint(enabled):
    """With False, nothing new is shown until repaint()."""
    drew(_host.drawing_hold(not enabled))


def repaint():
    """Show what has been drawn."""
    drew(_host.drawing_repaint())


def isLeftMouseButton():
    """Whether the left button caused this mouse event."""
    return _events.button == 1


def isRightMouseButton():
    """Whether the right button caused this mouse event."""
    return _events.button == 3


def _last_key(collect):
    _events.poll(True)
    return _host.keys_last(collect)


def kbhit():
    """Whether a key is waiting for getKey() or getKeyCode()."""
    return _last_key(False) is not None


def getKey():
    """The last key pressed, once; "" if there is none."""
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
    """Whether a key, given by name or by code, is down now."""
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


def playTone(freq, duration=1000, blocking=True, instrument="sine", volume=50):
    """Play a frequency or a note, or a list of them, each perhaps paired with its milliseconds."""
    notes = freq if isinstance(freq, (list, tuple)) else [freq]
    notes = [note if isinstance(note, (list, tuple)) else (note, duration) for note in notes]
    length = _host.tone_play(notes, str(instrument).lower(), volume)
    if blocking:
        delay(length)
