"""The names that gturtle and gpanel have in common."""
import _host
import _events
from _colours import Color, code_of, getRandomX11Color, makeColor
from _dialogs import askYesNo, inputFloat, inputInt, inputString, msgDlg
from _events import delay, dispose, drew, isDisposed, putSleep, wakeUp
from _fonts import Font, makeFont, parts_of
from _keys import *

__all__ = """Color makeColor getRandomX11Color Font makeFont Cursor setCursor setCustomCursor
addStatusBar addStatusbar setStatusText enableRepaint repaint delay dispose isDisposed putSleep wakeUp
isLeftMouseButton isRightMouseButton kbhit getKey getKeyCode getKeyWait getKeyCodeWait isKeyPressed
getKeyModifiers getModifiers getModifiersText playTone askYesNo inputFloat inputInt inputString msgDlg""".split()

MOUSE_EVENTS = ["mouse" + kind for kind in "Pressed Released Clicked DoubleClicked Dragged Moved Entered Exited".split()]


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
    """Show text in the status bar.

    >>> setStatusText("Score: 0")
    """
    drew(_host.drawing_status(str(text), font and parts_of(font), None if color is None else code_of(color)))


def enableRepaint(enabled):
    """With False, nothing new is shown until repaint().

    >>> enableRepaint(False)
    """
    drew(_host.drawing_hold(not enabled))


def repaint():
    """Show what has been drawn.

    >>> repaint()
    """
    drew(_host.drawing_repaint())


def isLeftMouseButton():
    """Whether the left button caused this mouse event."""
    return _events.button == 1


def isRightMouseButton():
    """Whether the right button caused this mouse event."""
    return _events.button == 3


def playTone(freq, duration=1000, blocking=True, instrument="sine", volume=50):
    """Play a frequency or a note, or a list of them, each perhaps paired with its milliseconds.

    >>> playTone(440, 200)
    """
    notes = freq if isinstance(freq, (list, tuple)) else [freq]
    notes = [note if isinstance(note, (list, tuple)) else (note, duration) for note in notes]
    length = _host.tone_play(notes, str(instrument).lower(), volume)
    if blocking:
        delay(length)
