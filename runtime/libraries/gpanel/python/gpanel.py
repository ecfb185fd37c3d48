"""A window with coordinates of your own choosing, to draw figures in.

Topic window: makeGPanel window bgColor clear title drawGrid setStatusText msgDlg delay enableRepaint repaint
Topic pen: setColor lineWidth move draw fill makeColor getRandomX11Color
Topic shapes: line circle fillCircle rectangle fillRectangle triangle fillTriangle ellipse fillEllipse
Topic shapes: arc fillArc polygon fillPolygon arrow point text
Topic sensing: getKey isKeyPressed getPixelColorStr inputInt inputFloat inputString askYesNo
Topic sound: playTone
"""
import _host
import _events
import _gpanel_bitmaps
import _gpanel_diagrams
import _gpanel_figures
import _window
from _colours import code_of
from _dialogs import input_anything as input
from _events import drew
from _gpanel_bitmaps import *
from _gpanel_diagrams import *
from _gpanel_figures import *
from _names import publish, refusals
from _points import corners
from _window import *

_SIDE = 500
_EVENTS = _window.MOUSE_EVENTS + ["mouseSingleClicked", "keyPressed", "keyReleased"]
_LISTENERS = {
    "KeyPress": "keyPressed", "KeyRelease": "keyReleased", "MouseDrag": "mouseDragged",
    "MousePress": "mousePressed", "MouseRelease": "mouseReleased", "MouseClick": "mouseClicked",
    "MouseDoubleClick": "mouseDoubleClicked", "MouseMove": "mouseMoved", "MouseEnter": "mouseEntered",
    "MouseExit": "mouseExited",
}
_REFUSED = dict(refusals({
    "the drawing is part of the page, not a window of its own":
        "getWindow windowPosition windowCenter resizeable addExitListener closeClicked",
    "there is only one panel": "GPanel drawPanelGrid",
    "there are no Java components": "add validate showSimulationBar hideSimulationBar",
}))


class Size(object):
    def __init__(self, width, height):
        self.width, self.height = width, height


class _Key(str):
    """The key's name, which also compares as its code, since GPanel programs are written for either."""

    def __eq__(self, other):
        return self.code == other if isinstance(other, int) else str(self) == other

    def __ne__(self, other):
        return not self == other

    def __hash__(self):
        return hash(str(self))


def _listen(name, callback):
    _events.require_function(callback, name)

    def on_key(name, code):
        key = _Key(name)
        key.code = code
        _events.call_with(callback, (key,), ())

    def on_mouse(x, y, button):
        _events.call_with(callback, (float(x), float(y)), ())

    _events.listen(name.replace("Single", ""), on_key if name.startswith("key") else on_mouse)
    return callback


def _adder(name):
    return lambda cb: _listen(name, cb)


def makeGPanel(*args, **options):
    """Open the window: from 0 to 1 each way, from xmin, xmax, ymin, ymax, or with a Size in pixels.

    >>> gpanel.makeGPanel(0, 10, 0, 10)

    >>> def on_press(x, y):
    ...     gpanel.fillCircle(x, y, 0.02)
    >>> gpanel.makeGPanel(mousePressed=on_press)
    """
    sized = len(args) > 0 and isinstance(args[0], Size)
    width, height = (args[0].width, args[0].height) if sized else (_SIDE, _SIDE)
    ends = list(args[1:] if sized else args)
    shown = ends.pop() if len(ends) == 5 else True
    ends += [options.pop(name) for name in ("xmin", "xmax", "ymin", "ymax") if name in options]
    if len(ends) not in (0, 4):
        raise TypeError("makeGPanel() takes nothing, or xmin, xmax, ymin, ymax, or Size(width, height)")
    _host.drawing_open(width, height)
    window(*(ends or ([0, width, 0, height] if sized else [0, 1, 0, 1])))
    visible(shown)
    clear()
    _host.gpanel_limit(options.pop("graphicsLimit", 100))
    for name in options:
        if name in _REFUSED:
            _REFUSED[name]()
        if name not in _EVENTS:
            raise TypeError("the callback %s is not offered; choose from %s" % (name, ", ".join(_EVENTS)))
        _listen(name, options[name])


def window(xmin, xmax, ymin, ymax):
    """Use these coordinates from now on.

    >>> gpanel.window(-10, 10, -10, 10)
    """
    _host.drawing_window(xmin, xmax, ymin, ymax)


def getScreenWidth():
    """The width of the drawing, in pixels."""
    return _host.drawing_size()[0]


def getScreenHeight():
    """The height of the drawing, in pixels."""
    return _host.drawing_size()[1]


def visible(isVisible):
    """Show or hide the drawing."""
    drew(_host.drawing_visible(bool(isVisible)))


def title(text):
    """Show a title above the drawing.

    >>> gpanel.title("My drawing")
    """
    drew(_host.drawing_title(str(text)))


def bgColor(*color):
    """Set the colour of the background.

    >>> gpanel.bgColor("skyblue")
    """
    drew(_host.drawing_background(code_of(*color)))


def erase():
    """Wipe the drawing back to the background."""
    drew(_host.drawing_clear())


def clear():
    """Wipe the drawing, and move the cursor to (0, 0).

    >>> gpanel.clear()
    """
    move(0, 0)
    erase()


def flattenGraphics():
    """Turn everything drawn so far into one image."""
    drew(_host.drawing_flatten())


def storeGraphics():
    """Remember the drawing."""
    _host.drawing_store(None)


def recallGraphics():
    """Bring back the drawing that was remembered."""
    drew(_host.drawing_recall())


def clearStore(color="white"):
    """Remember a drawing that is all one colour."""
    _host.drawing_store(code_of(color))


def toUser(*point):
    """The pixel at a point."""
    return [int(round(value)) for value in _host.drawing_to_pixels(*corners("toUser", point, 1))]


def toWindow(*pixel):
    """The point at a pixel."""
    return [float(value) for value in _host.drawing_from_pixels(*corners("toWindow", pixel, 1))]


def _conversions(name, convert):
    return [
        (name + "X", lambda x: convert(x, 0)[0]),
        (name + "Y", lambda y: convert(0, y)[1]),
        (name + "Width", lambda width: abs(convert(width, 0)[0] - convert(0, 0)[0])),
        (name + "Height", lambda height: abs(convert(0, height)[1] - convert(0, 0)[1])),
    ]


setBgColor = bgColor
_made = _conversions("toUser", toUser) + _conversions("toWindow", toWindow) + list(_REFUSED.items())
_made += [("add" + kind + "Listener", _adder(name)) for kind, name in _LISTENERS.items()]
publish(__name__, _made)

__all__ = """makeGPanel Size window getScreenWidth getScreenHeight visible title bgColor setBgColor erase clear
flattenGraphics storeGraphics recallGraphics clearStore toUser toWindow input""".split() + [name for name, value in _made]
__all__ += _window.__all__ + _gpanel_figures.__all__ + _gpanel_diagrams.__all__ + _gpanel_bitmaps.__all__

makeGPanel()
