"""TigerJython's turtle.

Topic motion: makeTurtle forward back left right leftArc rightArc leftCircle rightCircle
Topic motion: moveTo setPos setX setY setRandomPos setHeading home speed delay
Topic pen: penUp penDown setPenColor setPenWidth penErase penPaint dot openDot label setFontSize
Topic pen: setFillColor startPath fillPath fill makeColor getRandomX11Color
Topic looks: hideTurtle showTurtle setColor Turtle
Topic sensing: getPos getX getY heading towards distance getPixelColorStr getKey isKeyPressed
Topic sensing: inputInt inputFloat inputString askYesNo
Topic window: clean clearScreen setPlaygroundSize setTitle setStatusText msgDlg enableRepaint repaint
Topic sound: playTone
"""
import _host
import _events
import _window
from _colours import code_of
from _events import drew
from _gturtle_turtle import Turtle
from _names import publish
from _window import *

_EVENTS = _window.MOUSE_EVENTS + ["mouseHit", "mouseHitX", "keyPressed", "keyReleased"]
_ANIMATED = ("mouseHit", "mouseHitX")

_host.drawing_open(800, 600)
# The default turtle is made at import, hidden, so that its methods can be the module's functions.
_turtle = Turtle(False)


class _MouseEvent(object):
    """x and y are the turtle's coordinates; getX() and getY() are pixels, for toTurtleX() and toTurtleY()."""

    def __init__(self, x, y):
        self.x, self.y = x, y

    def getX(self):
        return _host.drawing_to_pixels(self.x, self.y)[0]

    def getY(self):
        return _host.drawing_to_pixels(self.x, self.y)[1]


def _listen(name, callback):
    _events.require_function(callback, name)

    def on_key(key, code):
        _events.call_with(callback, (code,), ())

    def on_mouse(x, y, button):
        # The turtle would fall ever further behind the mouse if these moves took time.
        animated = _host.turtles_animate(name in _ANIMATED)
        try:
            _events.call_with(callback, (x, y), (_MouseEvent(x, y),), ())
        finally:
            _host.turtles_animate(animated)

    _events.listen(name, on_key if name.startswith("key") else on_mouse)
    return callback


def _listen_to_all(callbacks):
    for name in callbacks:
        if name not in _EVENTS:
            raise TypeError("the callback %s is not offered; choose from %s" % (name, ", ".join(_EVENTS)))
        _listen(name, callbacks[name])


def makeTurtle(*looks, **callbacks):
    """Show the turtle, perhaps in a colour or as an image. Callbacks go by name: mouseHit=myFunction.

    >>> gturtle.makeTurtle()

    >>> def go_there(x, y):
    ...     gturtle.moveTo(x, y)
    >>> gturtle.makeTurtle(mouseHit=go_there)
    """
    _turtle.showTurtle()
    _turtle._dress(looks)
    _listen_to_all(callbacks)
    return _turtle


def getTurtle():
    """The turtle that the module's functions move."""
    return _turtle


def clean(*color):
    """Wipe the drawing, and perhaps colour the background. The turtles stay.

    >>> gturtle.clean("skyblue")
    """
    if color:
        _host.drawing_background(code_of(*color))
    drew(_host.drawing_clear())


def clearScreen():
    """Wipe the drawing and send the turtle home.

    >>> gturtle.clearScreen()
    """
    clean()
    _turtle.home()


def setPlaygroundSize(width, height):
    """Set the size of the playground, in pixels.

    >>> gturtle.setPlaygroundSize(600, 400)
    """
    drew(_host.drawing_open(width, height))


def getPlaygroundWidth():
    """The width of the playground."""
    return _host.drawing_size()[0]


def getPlaygroundHeight():
    """The height of the playground."""
    return _host.drawing_size()[1]


def savePlayground():
    """Remember the drawing for restorePlayground()."""
    _host.drawing_store(None)


def restorePlayground():
    """Bring back the drawing that was remembered."""
    drew(_host.drawing_recall())


def setTitle(text):
    """Show a title above the drawing.

    >>> gturtle.setTitle("My drawing")
    """
    drew(_host.drawing_title(str(text)))


def toTurtlePos(x, y):
    """The turtle's coordinates of a pixel."""
    return _host.drawing_from_pixels(x, y)


def toTurtleX(x):
    """The turtle's x of a column of pixels."""
    return toTurtlePos(x, 0)[0]


def toTurtleY(y):
    """The turtle's y of a row of pixels."""
    return toTurtlePos(0, y)[1]


clear = clean
cs = clearScreen
sleep = delay


class TurtleFrame(object):
    """The playground, for a program that makes its own turtles."""

    def __init__(self, title="", **callbacks):
        setTitle(title)
        _listen_to_all(callbacks)


def _decorator(name):
    return lambda callback: _listen(name, callback)


_own = """makeTurtle getTurtle clean clear clearScreen cs setPlaygroundSize getPlaygroundWidth getPlaygroundHeight
savePlayground restorePlayground setTitle toTurtlePos toTurtleX toTurtleY sleep""".split() + _window.__all__
_methods = [name for name in dir(Turtle) if not name.startswith("_")]
_decorators = dict([("on" + name[0].upper() + name[1:], _decorator(name)) for name in _EVENTS])

for _name in _own:
    setattr(TurtleFrame, _name, staticmethod(globals()[_name]))
for _name in ("clean", "clear", "delay", "sleep", "addStatusBar", "setStatusText", "enableRepaint", "repaint"):
    setattr(Turtle, _name, staticmethod(globals()[_name]))

publish(__name__, [(name, getattr(_turtle, name)) for name in _methods] + list(_decorators.items()))
__all__ = ["Turtle", "TurtleFrame"] + _own + _methods + list(_decorators)
