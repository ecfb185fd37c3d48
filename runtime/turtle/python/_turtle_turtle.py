import _host
import math
from _events import attend, drew
from _names import copy_of
from _turtle_screen import Bindings, TurtleGraphicsError, screen

_SPEEDS = {"fastest": 0, "fast": 10, "normal": 6, "slow": 3, "slowest": 1}


class Vec2D(tuple):
    def __new__(cls, x, y):
        return tuple.__new__(cls, (x, y))

    def __add__(self, other):
        return Vec2D(self[0] + other[0], self[1] + other[1])

    def __sub__(self, other):
        return Vec2D(self[0] - other[0], self[1] - other[1])

    def __mul__(self, other):
        if isinstance(other, Vec2D):
            return self[0] * other[0] + self[1] * other[1]
        return Vec2D(self[0] * other, self[1] * other)

    def __rmul__(self, other):
        return self * other

    def __neg__(self):
        return self * -1

    def __abs__(self):
        return math.hypot(self[0], self[1])

    def rotate(self, angle):
        cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
        return Vec2D(self[0] * cos - self[1] * sin, self[0] * sin + self[1] * cos)

    def __repr__(self):
        return "(%.2f,%.2f)" % (self[0], self[1])


def _point(x, y):
    if y is not None:
        return Vec2D(x, y)
    return x.position() if isinstance(x, Turtle) else Vec2D(*x)


class Turtle(object):
    def __init__(self, shape="classic", undobuffersize=1000, visible=True):
        self._id = _host.turtle_new(None)
        self.screen = screen
        self._stamps, self._unit, self._mouse, self._grabbed = [], 1.0, None, False
        screen._turtles.append(self)
        self._start()
        self.shape("classic" if shape is screen else shape)
        self.speed(3)
        self._show(visible)

    def _start(self):
        self._filling = False
        _host.turtle_end_fill(self._id, None)
        _host.turtle_jump(self._id, 0, 0, self._compass()[1])
        self.color("black")
        self.pensize(1)
        self.pendown()
        self.shapesize(1, 1, 1)
        self._show(True)

    def _retire(self):
        self.penup()
        self.hideturtle()

    def _compass(self):
        """How many degrees anticlockwise a unit of heading is, and where headings start from."""
        return (-self._unit, 90) if screen._mode == "logo" else (self._unit, 0)

    def _heading_of(self, degrees):
        unit, zero = self._compass()
        return round((degrees - zero) * self._unit / unit, 10) % 360 / self._unit

    def forward(self, distance):
        """Move forward."""
        if _host.turtle_forward(self._id, distance, 1):
            attend()

    def back(self, distance):
        """Move backward."""
        if _host.turtle_forward(self._id, distance, -1):
            attend()

    def left(self, angle):
        """Turn left."""
        if _host.turtle_turn(self._id, angle, self._unit):
            attend()

    def right(self, angle):
        """Turn right."""
        if _host.turtle_turn(self._id, angle, -self._unit):
            attend()

    def goto(self, x, y=None):
        """Move to (x, y), drawing if the pen is down."""
        if y is None:
            x, y = x
        if _host.turtle_go(self._id, x, y):
            attend()

    def teleport(self, x=None, y=None):
        """Jump to (x, y) without drawing."""
        drew(_host.turtle_jump(self._id, self.xcor() if x is None else x, self.ycor() if y is None else y))

    def setx(self, x):
        """Move sideways to x."""
        self.goto(x, self.ycor())

    def sety(self, y):
        """Move up or down to y."""
        self.goto(self.xcor(), y)

    def setheading(self, to_angle):
        """Face this way."""
        unit, zero = self._compass()
        drew(_host.turtle_face(self._id, to_angle, unit, zero))

    def home(self):
        """Move to the middle and face as at first."""
        self.goto(0, 0)
        self.setheading(0)

    def circle(self, radius, extent=None, steps=None):
        """Move round a circle, or extent degrees of it, whose centre is radius to the left."""
        drew(_host.turtle_arc(self._id, radius, 1, 360 / self._unit if extent is None else extent, self._unit, steps))

    def position(self):
        """Where the turtle is."""
        x, y, heading = _host.turtle_pose(self._id)
        return Vec2D(float(x), float(y))

    def xcor(self):
        """The turtle's x."""
        return float(_host.turtle_pose(self._id)[0])

    def ycor(self):
        """The turtle's y."""
        return float(_host.turtle_pose(self._id)[1])

    def heading(self):
        """The way the turtle faces."""
        return self._heading_of(_host.turtle_pose(self._id)[2])

    def towards(self, x, y=None):
        """The heading from the turtle to a point or another turtle."""
        dx, dy = _point(x, y) - self.position()
        return self._heading_of(math.degrees(math.atan2(dy, dx)))

    def distance(self, x, y=None):
        """How far it is to a point or another turtle."""
        return abs(_point(x, y) - self.position())

    def degrees(self, fullcircle=360.0):
        """Measure angles in degrees."""
        self._unit = 360.0 / fullcircle

    def radians(self):
        """Measure angles in radians."""
        self.degrees(2 * math.pi)

    def speed(self, speed=None):
        """From 1, slow, to 10, fast; 0 is at once."""
        if speed is None:
            return self._speed
        speed = _SPEEDS.get(speed, speed)
        self._speed = int(round(speed)) if 0.5 < speed < 10.5 else 0
        drew(_host.turtle_speed(self._id, 80 * self._speed * 1.1 ** self._speed))

    def pendown(self):
        """Draw while moving."""
        self._down = True
        drew(_host.turtle_set(self._id, "down", True))

    def penup(self):
        """Stop drawing while moving."""
        self._down = False
        drew(_host.turtle_set(self._id, "down", False))

    def isdown(self):
        """Whether the pen is down."""
        return self._down

    def pensize(self, width=None):
        """Set or give the width of the line."""
        if width is None:
            return self._width
        drew(_host.turtle_width(self._id, width))
        self._width = width

    def pencolor(self, *args):
        """Set or give the colour of the line."""
        if not args:
            return self._pen
        self._pen, code = screen._colour(args)
        _host.turtle_set(self._id, "outlineColour", code)
        drew(_host.turtle_set(self._id, "penColour", code))

    def fillcolor(self, *args):
        """Set or give the colour of fills."""
        if not args:
            return self._fill
        self._fill, self._fill_code = screen._colour(args)
        drew(_host.turtle_set(self._id, "bodyColour", self._fill_code))

    def color(self, *args):
        """Set or give both colours: one for both, or the line's and the fill's."""
        if not args:
            return self._pen, self._fill
        self.pencolor(*(args[:1] if len(args) == 2 else args))
        self.fillcolor(*(args[1:] if len(args) == 2 else args))

    def begin_fill(self):
        """Begin a shape for end_fill()."""
        self._filling = True
        drew(_host.turtle_begin_fill(self._id))

    def end_fill(self):
        """Fill the shape drawn since begin_fill()."""
        self._filling = False
        drew(_host.turtle_end_fill(self._id, self._fill_code))

    def filling(self):
        """Whether a fill has been begun."""
        return self._filling

    def dot(self, size=None, *color):
        """Draw a filled circle, size across."""
        if isinstance(size, (str, tuple)):
            size, color = None, (size,)
        size = size or self._width + max(self._width, 4)
        drew(_host.turtle_dot(self._id, size, screen._colour(color)[1] if color else None, False))

    def write(self, arg, move=False, align="left", font=("Arial", 8, "normal")):
        """Write at the turtle. The font is its name, its size in points, and "normal", "bold" or "italic"."""
        parts = font.split() if isinstance(font, str) else list(font)
        family, size = (parts + ["Arial", 8][len(parts):])[:2]
        style = " ".join(parts[2:])
        size = float(size)
        parts = [str(family), int("bold" in style) + 2 * int("italic" in style), size * 4 / 3 if size > 0 else -size]
        share = {"left": 1, "center": 0.5, "right": 0}.get(align.lower())
        if share is None:
            raise TurtleGraphicsError('align must be "left", "center" or "right"')
        width = _host.turtle_write(self._id, str(arg), parts, align.lower(), 0.25)
        if move:
            self.setx(self.xcor() + share * width)

    def stamp(self):
        """Leave a print of the turtle, and give its number."""
        self._stamps.append(_host.turtle_stamp(self._id))
        return self._stamps[-1]

    def _erase(self, stamps, others=()):
        erased = set(stamps)
        self._stamps = [stamp for stamp in self._stamps if stamp not in erased]
        drew(_host.turtles_erase(list(stamps) + list(others)))

    def clearstamp(self, stampid):
        """Take away one stamp."""
        self._erase([stamp for stamp in self._stamps if stamp == stampid])

    def clearstamps(self, n=None):
        """Take away all stamps, the first n, or for a negative n the last."""
        self._erase(self._stamps[n:] if n and n < 0 else self._stamps[:n])

    def clear(self):
        """Take away what this turtle has drawn."""
        self._erase(self._stamps, [self._id])

    def reset(self):
        """Take away what this turtle has drawn, and start afresh."""
        self.clear()
        self._start()

    def _show(self, visible):
        self._visible = bool(visible)
        drew(_host.turtle_set(self._id, "visible", self._visible))

    def showturtle(self):
        """Show the turtle."""
        self._show(True)

    def hideturtle(self):
        """Hide the turtle."""
        self._show(False)

    def isvisible(self):
        """Whether the turtle is shown."""
        return self._visible

    def shape(self, name=None):
        """Set or give the turtle's shape, such as "turtle" or "circle"."""
        if name is None:
            return self._shape
        if name not in screen._costumes:
            raise TurtleGraphicsError("There is no shape named %s; choose from %s" % (name, ", ".join(screen.getshapes())))
        self._shape = name
        drew(_host.turtle_costume(self._id, screen._costumes[name]))

    def shapesize(self, stretch_wid=None, stretch_len=None, outline=None):
        """Set or give how much the turtle is stretched, and the width of its outline."""
        given = (stretch_wid, stretch_wid if stretch_len is None else stretch_len, outline)
        if given == (None, None, None):
            return self._stretch
        self._stretch = tuple([self._stretch[at] if value is None else value for at, value in enumerate(given)])
        drew(_host.turtle_stretch(self._id, self._stretch[1], self._stretch[0], self._stretch[2]))

    def _mouse_arguments(self, event, x, y, button):
        if event == "mousePressed":
            self._grabbed = _host.turtle_covers(self._id, x, y)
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
        twin._id = _host.turtle_new(self._id)
        twin._stamps, twin._mouse, twin._filling = [], None, False
        screen._turtles.append(twin)
        return twin

    def getturtle(self):
        """This turtle."""
        return self

    def getscreen(self):
        """The screen."""
        return screen

    fd, bk, backward, lt, rt, setpos, setposition, seth = forward, back, back, left, right, goto, goto, setheading
    pos, pd, down, pu, up, width = position, pendown, pendown, penup, penup, pensize
    st, ht, turtlesize, getpen = showturtle, hideturtle, shapesize, getturtle
