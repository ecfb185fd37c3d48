import _host
from _events import drew
from _turtle_moves import Mover
from _turtle_screen import TurtleGraphicsError, screen

_SPEEDS = {"fastest": 0, "fast": 10, "normal": 6, "slow": 3, "slowest": 1}
_BLACK = 255
_NEW_PEN = {
    "shown": True, "pendown": True, "pencolor": ("black", _BLACK), "fillcolor": ("black", _BLACK), "pensize": 1,
    "speed": 3, "resizemode": "noresize", "stretchfactor": (1.0, 1.0), "outline": 1, "tilt": 0.0,
}
_HOST_NAMES = {"shown": "visible", "pendown": "down"}


def _as_tuples(value):
    return tuple([_as_tuples(part) for part in value]) if isinstance(value, list) else value


class Pen(Mover):
    """A turtle's settings, which _settings holds under the names that pen() uses. A colour is kept with its code."""

    def _new_pen(self):
        self._settings = dict(_NEW_PEN)
        for name in ("shown", "pendown", "pencolor", "fillcolor", "pensize", "speed", "outline"):
            self._apply(name, _NEW_PEN[name])

    def _apply(self, name, value):
        handle, settings = self._handle, self._settings
        if name in _HOST_NAMES:
            must_attend = _host.turtle_set(handle, _HOST_NAMES[name], value)
        elif name == "pencolor":
            _host.turtle_set(handle, "outlineColour", value[1])
            must_attend = _host.turtle_set(handle, "penColour", value[1])
        elif name == "fillcolor":
            must_attend = _host.turtle_set(handle, "bodyColour", value[1])
        elif name == "speed":
            must_attend = _host.turtle_speed(handle, 80 * value * 1.1 ** value)
        elif name == "pensize" and settings["resizemode"] != "auto":
            must_attend = _host.turtle_width(handle, value)
        else:
            changed = dict(settings)
            changed[name] = value
            must_attend = self._resize(changed)
        settings[name] = value
        drew(must_attend)

    def _resize(self, settings):
        mode, width = settings["resizemode"], settings["pensize"]
        _host.turtle_width(self._handle, width)
        if mode == "user":
            across, along = settings["stretchfactor"]
            return _host.turtle_stretch(self._handle, along, across, settings["outline"], settings["tilt"])
        size, edge = (max(1, width / 5), width) if mode == "auto" else (1, 1)
        return _host.turtle_stretch(self._handle, size, size, edge, 0)

    def _change(self, *changes):
        """Takes pairs of a setting and its value, as one action for undo()."""
        before = []
        for name, value in changes:
            if self._settings[name] != value:
                before.append((name, self._settings[name]))
                self._apply(name, value)
        if before:
            _host.turtle_note(self._handle, before)

    def undo(self):
        """Take back the turtle's last action.

        >>> turtle.undo()
        """
        for name, value in _host.turtle_undo(self._handle) or ():
            self._apply(name, _as_tuples(value))
        drew(True)

    def setundobuffer(self, size):
        """Forget the actions so far, and from now on remember this many for undo()."""
        self._undo_depth = size or 0
        _host.turtle_new_history(self._handle, self._undo_depth)

    def undobufferentries(self):
        """How many actions undo() can take back."""
        return _host.turtle_history_length(self._handle)

    def pen(self, pen=None, **pendict):
        """Give all the pen's settings as a dictionary, or set some of them."""
        given = dict(pen or {})
        given.update(pendict)
        if not given:
            return dict([(name, value[0] if "color" in name else value) for name, value in self._settings.items()])
        for name in given:
            if name not in _NEW_PEN:
                raise TurtleGraphicsError("a pen has no setting %r; choose from %s" % (name, ", ".join(_NEW_PEN)))
        self._change(*[(name, screen._colour([value]) if "color" in name else value) for name, value in given.items()])

    def speed(self, speed=None):
        """From 1, slow, to 10, fast; 0 is at once.

        >>> turtle.speed(10)
        """
        if speed is None:
            return self._settings["speed"]
        speed = _SPEEDS.get(speed, speed)
        if isinstance(speed, str):
            raise TurtleGraphicsError("a speed is a number from 0 to 10, or one of " + ", ".join(_SPEEDS))
        self._change(("speed", int(round(speed)) if 0.5 < speed < 10.5 else 0))

    def pendown(self):
        """Put the pen down, to draw while moving.

        >>> turtle.pendown()
        """
        self._change(("pendown", True))

    def penup(self):
        """Lift the pen up, to move without drawing.

        >>> turtle.penup()
        >>> turtle.forward(50)
        >>> turtle.pendown()
        """
        self._change(("pendown", False))

    def isdown(self):
        """Whether the pen is down."""
        return self._settings["pendown"]

    def pensize(self, width=None):
        """Set or give the width of the line: how thick it is.

        >>> turtle.pensize(5)
        """
        if width is None:
            return self._settings["pensize"]
        self._change(("pensize", width))

    def pencolor(self, *args):
        """Set or give the colour of the line.

        >>> turtle.pencolor("red")
        """
        if not args:
            return self._settings["pencolor"][0]
        self._change(("pencolor", screen._colour(args)))

    def fillcolor(self, *args):
        """Set or give the colour of fills.

        >>> turtle.fillcolor("gold")
        """
        if not args:
            return self._settings["fillcolor"][0]
        self._change(("fillcolor", screen._colour(args)))

    def color(self, *args):
        """Set or give both colours: one for both, or the line's and the fill's.

        >>> turtle.color("red")

        >>> turtle.color("red", "gold")
        """
        if not args:
            return self._settings["pencolor"][0], self._settings["fillcolor"][0]
        line = screen._colour(args[:1] if len(args) == 2 else args)
        self._change(("pencolor", line), ("fillcolor", screen._colour(args[1:]) if len(args) == 2 else line))

    def showturtle(self):
        """Show the turtle.

        >>> turtle.showturtle()
        """
        self._change(("shown", True))

    def hideturtle(self):
        """Hide the turtle.

        >>> turtle.hideturtle()
        """
        self._change(("shown", False))

    def isvisible(self):
        """Whether the turtle is shown."""
        return self._settings["shown"]

    def resizemode(self, rmode=None):
        """Whether the turtle's size follows shapesize(), "user", or the pen's, "auto", or neither, "noresize"."""
        if rmode is None:
            return self._settings["resizemode"]
        if rmode.lower() in ("auto", "user", "noresize"):
            self._change(("resizemode", rmode.lower()))

    def shapesize(self, stretch_wid=None, stretch_len=None, outline=None):
        """Set or give how much the turtle is stretched, and the width of its outline.

        >>> turtle.shapesize(2)
        """
        now = self._settings["stretchfactor"] + (self._settings["outline"],)
        given = (stretch_wid, stretch_wid if stretch_len is None else stretch_len, outline)
        if given == (None, None, None):
            return now
        across, along, edge = [old if new is None else new for old, new in zip(now, given)]
        self._change(("resizemode", "user"), ("stretchfactor", (across, along)), ("outline", edge))

    def tiltangle(self, angle=None):
        """Set or give how far the turtle's shape is turned from the way it faces."""
        unit = self._compass()[0]
        if angle is None:
            return self._settings["tilt"] / unit % (360 / abs(unit))
        self._change(("resizemode", "user"), ("tilt", angle * unit))

    def tilt(self, angle):
        """Turn the turtle's shape, but not the way it faces."""
        self.tiltangle(self.tiltangle() + angle)

    pd = down = pendown
    pu = up = penup
    width = pensize
    st = showturtle
    ht = hideturtle
    turtlesize = shapesize
    settiltangle = tiltangle
