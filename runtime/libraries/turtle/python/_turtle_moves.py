import _host
import math
from _events import attend, drew
from _turtle_screen import screen
from _turtle_vector import Vec2D


def _place_of(turtle):
    x, y, heading = _host.turtle_pose(turtle._handle)
    return Vec2D(float(x), float(y))


def _point(x, y):
    if y is not None:
        return Vec2D(x, y)
    if isinstance(x, Mover):
        return _place_of(x)
    if isinstance(x, (int, float, str)) or len(x) != 2:
        raise TypeError("a point needs two numbers, x and y, not just %r" % (x,))
    return Vec2D(x[0], x[1])


def _go(turtle, x, y):
    if _host.turtle_go(turtle._handle, x, y):
        attend()


def _face(turtle, angle):
    unit, zero = turtle._compass()
    drew(_host.turtle_face(turtle._handle, angle, unit, zero))


class Mover(object):
    """Where a turtle is, and how it gets about."""
    _unit = 1.0
    _poly = None
    _tracing_poly = False

    def _compass(self):
        """How many degrees anticlockwise a unit of heading is, and where headings start from."""
        return (-self._unit, 90) if screen._mode == "logo" else (self._unit, 0)

    def _heading_of(self, degrees):
        unit, zero = self._compass()
        return round((degrees - zero) * self._unit / unit, 10) % 360 / self._unit

    def forward(self, distance):
        """Move forward by distance steps.

        >>> turtle.forward(100)
        """
        if _host.turtle_forward(self._handle, distance, 1):
            attend()

    def back(self, distance):
        """Move backward by distance steps.

        >>> turtle.back(50)
        """
        if _host.turtle_forward(self._handle, distance, -1):
            attend()

    def left(self, angle):
        """Turn left by angle degrees.

        >>> turtle.left(90)
        """
        if _host.turtle_turn(self._handle, angle, self._unit):
            attend()

    def right(self, angle):
        """Turn right by angle degrees.

        >>> turtle.right(90)
        """
        if _host.turtle_turn(self._handle, angle, -self._unit):
            attend()

    def goto(self, x, y=None):
        """Move to (x, y), drawing if the pen is down.

        >>> turtle.goto(100, 50)
        """
        if y is None:
            x, y = _point(x, y)
        _go(self, x, y)

    def teleport(self, x=None, y=None, fill_gap=False):
        """Jump to (x, y) without drawing.

        >>> turtle.teleport(-100, 50)
        """
        here = _place_of(self)
        splits_fill = self._filling and not fill_gap
        if splits_fill:
            self.end_fill()
        drew(_host.turtle_jump(self._handle, here[0] if x is None else x, here[1] if y is None else y))
        if splits_fill:
            self.begin_fill()

    def setx(self, x):
        """Move sideways to x.

        >>> turtle.setx(100)
        """
        _go(self, x, _host.turtle_pose(self._handle)[1])

    def sety(self, y):
        """Move up or down to y.

        >>> turtle.sety(50)
        """
        _go(self, _host.turtle_pose(self._handle)[0], y)

    def setheading(self, to_angle):
        """Face a direction: 0 is right, 90 is up, 180 is left and 270 is down.

        >>> turtle.setheading(90)
        """
        _face(self, to_angle)

    def home(self):
        """Move to the middle and face as at first.

        >>> turtle.home()
        """
        _go(self, 0, 0)
        _face(self, 0)

    def circle(self, radius, extent=None, steps=None):
        """Draw a circle, or extent degrees of it, whose centre is radius to the left.

        >>> turtle.circle(50)

        >>> turtle.circle(50, 180)
        """
        extent = 360 / self._unit if extent is None else extent
        drew(_host.turtle_arc(self._handle, radius, 1, extent, self._unit, steps))

    def position(self):
        """Where the turtle is.

        >>> print(turtle.position())
        """
        return _place_of(self)

    def xcor(self):
        """The turtle's x.

        >>> print(turtle.xcor())
        """
        return float(_host.turtle_pose(self._handle)[0])

    def ycor(self):
        """The turtle's y.

        >>> print(turtle.ycor())
        """
        return float(_host.turtle_pose(self._handle)[1])

    def heading(self):
        """The way the turtle faces.

        >>> print(turtle.heading())
        """
        return self._heading_of(_host.turtle_pose(self._handle)[2])

    def towards(self, x, y=None):
        """The heading from the turtle to a point or another turtle.

        >>> turtle.setheading(turtle.towards(100, 100))
        """
        dx, dy = _point(x, y) - _place_of(self)
        return self._heading_of(math.degrees(math.atan2(dy, dx)))

    def distance(self, x, y=None):
        """How far it is to a point or another turtle.

        >>> print(turtle.distance(0, 0))
        """
        return abs(_point(x, y) - _place_of(self))

    def degrees(self, fullcircle=360.0):
        """Measure angles in degrees."""
        self._unit = 360.0 / fullcircle

    def radians(self):
        """Measure angles in radians."""
        self._unit = 180 / math.pi

    def begin_poly(self):
        """Begin to note the corners that the turtle passes, for get_poly()."""
        self._tracing_poly = True
        drew(_host.turtle_begin_outline(self._handle))

    def _read_poly(self, ending):
        if self._tracing_poly:
            self._poly = tuple([Vec2D(float(x), float(y)) for x, y in _host.turtle_outline(self._handle, ending)])
        return self._poly

    def end_poly(self):
        """Stop noting corners."""
        self._read_poly(True)
        self._tracing_poly = False

    def get_poly(self):
        """The corners noted, for register_shape()."""
        return self._read_poly(False)

    fd = forward
    bk = backward = back
    lt = left
    rt = right
    setpos = setposition = goto
    seth = setheading
    pos = position
