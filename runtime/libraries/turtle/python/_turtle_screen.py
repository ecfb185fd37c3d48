import _host
import _dialogs
import _events
from _colours import code_of, mixed
from _events import drew
from _turtle_bindings import Bindings

# Tk's names for keys, where they are not the browser's.
_KEYS = {
    "Up": "ArrowUp", "Down": "ArrowDown", "Left": "ArrowLeft", "Right": "ArrowRight", "space": " ",
    "Return": "Enter", "BackSpace": "Backspace", "plus": "+", "minus": "-", "equal": "=", "comma": ",",
    "period": ".", "slash": "/", "Shift_L": "Shift", "Shift_R": "Shift", "Prior": "PageUp", "Next": "PageDown",
}
_COSTUMES = "arrow blank circle classic square triangle turtle".split()
_LONGEST_SIDE = 2000


class TurtleGraphicsError(Exception):
    pass


class Terminator(Exception):
    pass


class Shape(object):
    """For register_shape(): a "polygon", an "image", or a "compound" of polygons in colours of their own."""

    def __init__(self, type_, data=None):
        if type_ not in ("polygon", "image", "compound"):
            raise TurtleGraphicsError("There is no shape type %s" % type_)
        self._type, self._costume = type_, []
        if type_ == "image":
            self._costume = _host.bitmap_load(str(data))[0]
        elif type_ == "polygon":
            self._add(data, None, None)

    def _add(self, poly, fill, edge):
        self._costume.append(([value for x, y in poly for value in (y, x)], fill, edge))

    def addcomponent(self, poly, fill, outline=None):
        if self._type != "compound":
            raise TurtleGraphicsError("Cannot add component to %s Shape" % self._type)
        self._add(poly, screen._colour([fill])[1], screen._colour([outline or fill])[1])


class TurtleScreen(object):
    def __init__(self):
        self._turtles = []
        # The turtle that the module's own functions move, made when one is first called.
        self._unnamed = None
        self._costumes = dict([(name, name) for name in _COSTUMES])
        self._mode, self._colormode, self._delay, self._tracer = "standard", 1.0, 10, 1
        self._background, self._picture, self._world = "white", "nopic", None
        self._listening = False
        self._keys = Bindings(lambda event, key, code: (key, ()))
        self._clicks = Bindings(lambda event, x, y, button: (button, (float(x), float(y))))
        self.setup()

    def _colour(self, args):
        """A colour as it will be given back, and its code."""
        value = args[0] if len(args) == 1 else args
        try:
            if isinstance(value, str):
                return value, code_of(value) if value else 0
            return tuple([float(part) for part in value]), mixed(value, self._colormode)
        except (TypeError, ValueError) as error:
            hint = "" if isinstance(value, str) or self._colormode == 255 else "; for 0 to 255, call colormode(255)"
            raise TurtleGraphicsError("bad color %r: %s%s" % (value, error, hint))

    def setup(self, width=800, height=600, startx=None, starty=None):
        """Set the size of the window, in pixels or as a fraction of the screen.

        >>> turtle.setup(600, 400)
        """
        sides = zip((width, height), (1000, 800))
        pixels = [side * whole if isinstance(side, float) and side <= 1 else side for side, whole in sides]
        drew(_host.drawing_open(*[min(side, _LONGEST_SIDE) if isinstance(side, int) else side for side in pixels]))
        if self._world:
            _host.drawing_window(*self._world)

    def screensize(self, canvwidth=None, canvheight=None, bg=None):
        """Make the window at least this large."""
        if canvwidth is None and canvheight is None and bg is None:
            return tuple(_host.drawing_size())
        self.setup(max(canvwidth or 0, self.window_width()), max(canvheight or 0, self.window_height()))
        if bg is not None:
            self.bgcolor(bg)

    def window_width(self):
        """The width of the window."""
        return _host.drawing_size()[0]

    def window_height(self):
        """The height of the window."""
        return _host.drawing_size()[1]

    def setworldcoordinates(self, llx, lly, urx, ury):
        """Give the lower left and upper right corners these coordinates."""
        _host.drawing_window(llx, urx, lly, ury)
        self._world = (llx, urx, lly, ury)
        if self._mode != "world":
            self.mode("world")

    def mode(self, mode=None):
        """"standard" starts facing east and counts anticlockwise; "logo" starts north and counts clockwise."""
        if mode is None:
            return self._mode
        if mode.lower() not in ("standard", "logo", "world"):
            raise TurtleGraphicsError("No turtle-graphics-mode " + mode)
        self._mode = mode.lower()
        self.resetscreen()

    def colormode(self, cmode=None):
        """Whether the parts of a colour go up to 1.0 or to 255.

        >>> turtle.colormode(255)
        >>> turtle.pencolor(255, 128, 0)
        """
        if cmode is None:
            return self._colormode
        if cmode in (1, 255):
            self._colormode = 255 if cmode == 255 else 1.0

    def bgcolor(self, *args):
        """Set or give the colour of the background.

        >>> turtle.bgcolor("skyblue")
        """
        if not args:
            return self._background
        self._background, code = self._colour(args)
        drew(_host.drawing_background(code))

    def bgpic(self, picname=None):
        """Put one of the project's images behind the drawing."""
        if picname is None:
            return self._picture
        drew(_host.turtles_backdrop(None if picname == "nopic" else _host.bitmap_load(picname)[0]))
        self._picture = picname

    def title(self, titlestring):
        """Show a title above the drawing.

        >>> turtle.title("My drawing")
        """
        drew(_host.drawing_title(str(titlestring)))

    def clearscreen(self):
        """Remove everything: drawings, turtles and bindings."""
        for turtle in self._turtles:
            turtle._change(("pendown", False), ("shown", False))
        self._turtles, self._unnamed = [], None
        self._keys.clear()
        self._clicks.clear()
        self.bgcolor("white")
        self.tracer(1)
        drew(_host.drawing_clear())

    def resetscreen(self):
        """Reset every turtle."""
        for turtle in self._turtles:
            turtle.reset()

    def turtles(self):
        """A list of all the turtles."""
        return list(self._turtles)

    def register_shape(self, name, shape=None):
        """Add a shape for turtles: an outline, a Shape, or one of the project's images."""
        if not isinstance(shape, Shape):
            shape = Shape("image", name) if shape is None else Shape("polygon", shape)
        self._costumes[name] = shape._costume

    def getshapes(self):
        """The names of the shapes."""
        return sorted(self._costumes)

    def tracer(self, n=None, delay=None):
        """With 0, nothing is shown until update(). Above 1, turtles move at once.

        >>> turtle.tracer(0)
        >>> turtle.circle(100)
        >>> turtle.update()
        """
        if n is None:
            return self._tracer
        self._tracer = int(n)
        self.delay(delay)
        self._pace()
        drew(_host.drawing_hold(self._tracer == 0))

    def delay(self, delay=None):
        """With 0, turtles move at once."""
        if delay is None:
            return self._delay
        self._delay = int(delay)
        self._pace()

    def _pace(self):
        _host.turtles_animate(self._tracer == 1 and self._delay > 0)
        # Tk pauses after every move, even at speed 0, and a game would be unplayable without that.
        _host.turtles_least_time(self._delay if self._listening else 0)

    def update(self):
        """Show what has been drawn.

        >>> turtle.update()
        """
        if _host.turtles_update():
            _events.attend(0, True)

    def listen(self, xdummy=None, ydummy=None):
        """Take the keyboard.

        >>> turtle.listen()
        """
        self._listening = True
        self._pace()
        _events.poll(True)

    def onkeypress(self, fun, key=None):
        """Call fun when the key goes down.

        >>> def step():
        ...     turtle.forward(20)
        >>> turtle.onkeypress(step, "Up")
        >>> turtle.listen()
        """
        self._keys.bind("keyPressed", _KEYS.get(key, key), fun)

    def onkey(self, fun, key):
        """Call fun when the key comes up.

        >>> def turn():
        ...     turtle.left(90)
        >>> turtle.onkey(turn, "space")
        >>> turtle.listen()
        """
        self._keys.bind("keyReleased", _KEYS.get(key, key), fun)

    def onscreenclick(self, fun, btn=1, add=None):
        """Call fun(x, y) at each click.

        >>> def go_there(x, y):
        ...     turtle.goto(x, y)
        >>> turtle.onscreenclick(go_there)
        """
        self._clicks.bind("mousePressed", btn, fun, add)

    def ontimer(self, fun, t=0):
        """Call fun once, after t milliseconds.

        >>> def later():
        ...     turtle.forward(50)
        >>> turtle.ontimer(later, 500)
        """
        _events.require_function(fun, "ontimer")
        _events.after(t, fun)

    def mainloop(self):
        """Go on running callbacks, if there are any.

        >>> turtle.mainloop()
        """
        _host.drawing_repaint()
        _events.main_loop()

    def bye(self):
        """Stop running callbacks. The picture stays."""
        _events.dispose()

    def exitonclick(self):
        """Go on running callbacks, if there are any, until a click."""
        if _events.is_listening():
            self.onscreenclick(lambda x, y: self.bye())
        self.mainloop()

    def textinput(self, title, prompt):
        """Ask for text; None if the dialog is cancelled.

        >>> name = turtle.textinput("Hello", "What is your name?")
        """
        return _dialogs.inputString(prompt, False, None, title)

    def numinput(self, title, prompt, default=None, minval=None, maxval=None):
        """Ask for a number; None if the dialog is cancelled.

        >>> size = turtle.numinput("Size", "How big?")
        """
        while True:
            number = _dialogs.inputFloat(prompt, False, default, title)
            if number is None or ((minval is None or number >= minval) and (maxval is None or number <= maxval)):
                return number

    addshape = register_shape
    onkeyrelease = onkey
    done = mainloop
    clear = clearscreen
    reset = resetscreen
    onclick = onscreenclick


screen = TurtleScreen()
