import _host
from _events import drew
from _names import copy_of
from _turtle_bindings import Bindings
from _turtle_pen import Pen
from _turtle_screen import TurtleGraphicsError, screen

_PIXELS_PER_POINT = 4 / 3
_SHARE_TO_THE_RIGHT = {"left": 1, "center": 0.5, "right": 0}


def _font_parts(font):
    """A Tk font as the host takes it. Tk reads a size below 0 as pixels, and a lone number as a name."""
    parts = list(font) if isinstance(font, (list, tuple)) else str(font).split()
    family, size = (parts + ["Arial", 12][len(parts):])[:2]
    style, size = str(parts[2:]), float(size) or 12
    bits = int("bold" in style) + 2 * int("italic" in style)
    return [str(family), bits, size * _PIXELS_PER_POINT if size > 0 else -size]


# Programs subclass this and reuse names such as color and position for their own values,
# so its methods do not call one another through self.
class Turtle(Pen):
    """One more turtle, with a name of its own.

    >>> tina = turtle.Turtle()
    >>> tina.forward(100)
    """

    def __init__(self, shape="classic", undobuffersize=1000, visible=True):
        self._handle = _host.turtle_new(None)
        self.screen = screen
        self._mouse, self._grabbed, self._undo_depth = None, False, undobuffersize or 0
        screen._turtles.append(self)
        Turtle.shape(self, "classic" if shape is screen else shape)
        self._start_afresh()
        self._apply("shown", bool(visible))

    def _start_afresh(self):
        _host.turtle_jump(self._handle, 0, 0, self._compass()[1])
        self._new_pen()
        self._forget()

    def _forget(self):
        self._filling = False
        _host.turtle_end_fill(self._handle, None)
        _host.turtle_new_history(self._handle, self._undo_depth)

    def begin_fill(self):
        """Begin a shape for end_fill().

        >>> turtle.begin_fill()
        >>> turtle.circle(50)
        >>> turtle.end_fill()
        """
        self._filling = True
        drew(_host.turtle_begin_fill(self._handle))

    def end_fill(self):
        """Fill the shape drawn since begin_fill().

        >>> turtle.end_fill()
        """
        self._filling = False
        drew(_host.turtle_end_fill(self._handle, self._settings["fillcolor"][1]))

    def filling(self):
        """Whether a fill has been begun."""
        return self._filling

    def dot(self, size=None, *color):
        """Draw a filled circle, size across.

        >>> turtle.dot(20, "blue")
        """
        if isinstance(size, (str, tuple)):
            size, color = None, (size,)
        width = self._settings["pensize"]
        size = width + max(width, 4) if size is None else size
        drew(_host.turtle_dot(self._handle, size, screen._colour(color)[1] if color else None, False))

    def write(self, arg, move=False, align="left", font=("Arial", 8, "normal")):
        """Write text at the turtle. The font is its name, its size in points, and "normal", "bold" or "italic".

        >>> turtle.write("Hello!", font=("Arial", 24, "bold"))
        """
        align = str(align).lower()
        if align not in _SHARE_TO_THE_RIGHT:
            raise TurtleGraphicsError('align must be "left", "center" or "right"')
        width = _host.turtle_write(self._handle, str(arg), _font_parts(font), align, 0.25)
        if move:
            Turtle.setx(self, Turtle.xcor(self) + _SHARE_TO_THE_RIGHT[align] * width)

    def stamp(self):
        """Leave a print of the turtle, and give its number.

        >>> turtle.stamp()
        """
        return _host.turtle_stamp(self._handle)

    def clearstamp(self, stampid):
        """Take away one stamp."""
        drew(_host.turtle_clear_stamps(self._handle, [stampid]))

    def clearstamps(self, n=None):
        """Take away all stamps, the first n, or for a negative n the last."""
        stamps = _host.turtle_stamps(self._handle)
        drew(_host.turtle_clear_stamps(self._handle, stamps[n:] if n and n < 0 else stamps[:n]))

    def clear(self):
        """Take away what this turtle has drawn.

        >>> turtle.clear()
        """
        self._forget()
        drew(_host.turtle_clear(self._handle))

    def reset(self):
        """Take away what this turtle has drawn, and start afresh.

        >>> turtle.reset()
        """
        _host.turtle_clear(self._handle)
        self._start_afresh()

    def shape(self, name=None):
        """Set or give the turtle's shape, such as "turtle" or "circle".

        >>> turtle.shape("turtle")
        """
        if name is None:
            return self._shape_name
        if name not in screen._costumes:
            raise TurtleGraphicsError("There is no shape named %s; choose from %s" % (name, ", ".join(screen.getshapes())))
        self._shape_name = name
        drew(_host.turtle_costume(self._handle, screen._costumes[name]))

    def _mouse_arguments(self, event, x, y, button):
        if event == "mousePressed":
            self._grabbed = _host.turtle_covers(self._handle, x, y)
        return (button if self._grabbed else None), (float(x), float(y))

    def _bind(self, event, fun, btn, add):
        if self._mouse is None:
            self._mouse = Bindings(self._mouse_arguments)
            self._mouse.bind("mousePressed", btn, None)
        self._mouse.bind(event, btn, fun, add)

    def onclick(self, fun, btn=1, add=None):
        """Call fun(x, y) when the turtle is clicked."""
        self._bind("mousePressed", fun, btn, add)

    def ondrag(self, fun, btn=1, add=None):
        """Call fun(x, y) as the turtle is dragged."""
        self._bind("mouseDragged", fun, btn, add)

    def onrelease(self, fun, btn=1, add=None):
        """Call fun(x, y) when the turtle is let go."""
        self._bind("mouseReleased", fun, btn, add)

    def clone(self):
        """Another turtle, just like this one."""
        twin = copy_of(self)
        twin._handle = _host.turtle_new(self._handle)
        twin._settings, twin._mouse, twin._filling, twin._tracing_poly = dict(self._settings), None, False, False
        screen._turtles.append(twin)
        return twin

    def getturtle(self):
        """This turtle."""
        return self

    def getscreen(self):
        """The screen."""
        return screen

    getpen = getturtle
