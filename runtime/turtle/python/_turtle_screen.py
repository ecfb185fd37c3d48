import _host
import _dialogs
import _events
from _colours import code_of, mixed
from _events import drew

# Tk's names for keys, where they are not the browser's.
_KEYS = {
    "Up": "ArrowUp", "Down": "ArrowDown", "Left": "ArrowLeft", "Right": "ArrowRight", "space": " ",
    "Return": "Enter", "BackSpace": "Backspace", "plus": "+", "minus": "-", "equal": "=", "comma": ",",
    "period": ".", "slash": "/", "Shift_L": "Shift", "Shift_R": "Shift", "Prior": "PageUp", "Next": "PageDown",
}
_COSTUMES = "arrow blank circle classic square triangle turtle".split()


class TurtleGraphicsError(Exception):
    pass


class Terminator(Exception):
    pass


class Bindings(object):
    """Functions by event and by button or key, where a new one takes the place of the old."""

    def __init__(self, arguments):
        self._arguments = arguments
        self._functions = {}

    def bind(self, event, which, function, add=False):
        if function is not None:
            _events.require_function(function, "this")
        if event not in self._functions:
            self._functions[event] = {}
            _events.listen(event, lambda *details: self._occur(event, details))
        bound = self._functions[event]
        bound[which] = [] if function is None else (bound.get(which, []) if add else []) + [function]

    def clear(self):
        for bound in self._functions.values():
            bound.clear()

    def _occur(self, event, details):
        bound = self._functions[event]
        which, arguments = self._arguments(event, *details)
        for function in bound.get(which) or (which is not None and bound.get(None)) or ():
            function(*arguments)


class TurtleScreen(object):
    def __init__(self):
        self._turtles = []
        self._costumes = dict([(name, name) for name in _COSTUMES])
        self._mode, self._colormode, self._delay, self._tracer = "standard", 1.0, 10, 1
        self._background, self._picture, self._world = "white", "nopic", None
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
        """Set the size of the window, in pixels or as a fraction of the screen."""
        sides = zip((width, height), (1000, 800))
        drew(_host.drawing_open(*[side * whole if isinstance(side, float) and side <= 1 else side for side, whole in sides]))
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
        """Whether the parts of a colour go up to 1.0 or to 255."""
        if cmode is None:
            return self._colormode
        if cmode in (1, 255):
            self._colormode = 255 if cmode == 255 else 1.0

    def bgcolor(self, *args):
        """Set or give the colour of the background."""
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
        """Show a title above the drawing."""
        drew(_host.drawing_title(str(titlestring)))

    def clearscreen(self):
        """Remove everything: drawings, turtles and bindings."""
        for turtle in self._turtles:
            turtle._retire()
        self._turtles = []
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
        """Add a shape for turtles: an outline, or one of the project's images."""
        outline = shape and [value for x, y in shape for value in (y, x)]
        self._costumes[name] = outline or _host.bitmap_load(name)[0]

    def getshapes(self):
        """The names of the shapes."""
        return sorted(self._costumes)

    def tracer(self, n=None, delay=None):
        """With 0, nothing is shown until update(). Above 1, turtles move at once."""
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

    def update(self):
        """Show what has been drawn."""
        if _host.drawing_repaint():
            _events.attend(0, True)

    def listen(self, xdummy=None, ydummy=None):
        """Take the keyboard."""
        _events.poll(True)

    def onkeypress(self, fun, key=None):
        """Call fun when the key goes down."""
        self._keys.bind("keyPressed", _KEYS.get(key, key), fun)

    def onkey(self, fun, key):
        """Call fun when the key comes up."""
        self._keys.bind("keyReleased", _KEYS.get(key, key), fun)

    def onscreenclick(self, fun, btn=1, add=None):
        """Call fun(x, y) at each click."""
        self._clicks.bind("mousePressed", btn, fun, add)

    def ontimer(self, fun, t=0):
        """Call fun once, after t milliseconds."""
        _events.require_function(fun, "ontimer")
        _events.after(t, fun)

    def mainloop(self):
        """Go on running callbacks, if there are any."""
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
        """Ask for text; None if the dialog is cancelled."""
        return _dialogs.inputString(prompt, False, None, title)

    def numinput(self, title, prompt, default=None, minval=None, maxval=None):
        """Ask for a number; None if the dialog is cancelled."""
        while True:
            number = _dialogs.inputFloat(prompt, False, default, title)
            if number is None or ((minval is None or number >= minval) and (maxval is None or number <= maxval)):
                return number

    addshape, onkeyrelease, done = register_shape, onkey, mainloop
    clear, reset, onclick = clearscreen, resetscreen, onscreenclick


screen = TurtleScreen()
