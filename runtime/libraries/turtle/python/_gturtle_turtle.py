import _host
import math
from _colours import code_of, colour_of, name_of
from _events import attend, drew
from _fonts import Font, parts_of
from _names import copy_of
from _points import spread

DEFAULT_SPEED = 200


class Turtle(object):
    """One more turtle. Headings are in degrees clockwise from the top.

    >>> tina = gturtle.Turtle()
    >>> tina.forward(100)
    """

    def __init__(self, *args):
        self._id = _host.turtle_new(None)
        self._font = Font("Arial", Font.PLAIN, 24)
        self._speed = DEFAULT_SPEED
        self._down = self._visible = True
        self._states = []
        _host.turtle_jump(self._id, 0, 0, 90)
        _host.turtle_costume(self._id, "turtle")
        _host.turtle_set(self._id, "outlineColour", code_of("#1f2433"))
        self.setColor("mediumseagreen")
        self.setPenColor("blue")
        self.setFillColor("blue")
        self.showTurtle()
        self._dress(args)

    def _dress(self, looks):
        # A TurtleFrame among the arguments is ignored, because there is only one frame.
        for value in looks:
            if value is False:
                self.hideTurtle()
            elif isinstance(value, str) and "." in value:
                _host.turtle_costume(self._id, _host.bitmap_load(value)[0])
            elif isinstance(value, str) or hasattr(value, "getRed"):
                self.setColor(value)

    def _set(self, name, value):
        drew(_host.turtle_set(self._id, name, value))

    def _point(self, args):
        point = args[0].getPos() if args and isinstance(args[0], Turtle) else spread(args)
        if len(point) != 2:
            raise TypeError("a point is x and y, or a list [x, y]")
        return point

    def forward(self, distance):
        """Move forward by distance steps.

        >>> gturtle.forward(100)

        >>> repeat 4:
        ...     gturtle.forward(100)
        ...     gturtle.right(90)
        """
        if _host.turtle_forward(self._id, distance, 1):
            attend()
        return self

    def back(self, distance):
        """Move backward by distance steps.

        >>> gturtle.back(50)
        """
        if _host.turtle_forward(self._id, distance, -1):
            attend()
        return self

    def left(self, angle):
        """Turn left by angle degrees.

        >>> gturtle.left(90)
        """
        if _host.turtle_turn(self._id, angle, 1):
            attend()
        return self

    def right(self, angle):
        """Turn right by angle degrees.

        >>> gturtle.right(90)
        """
        if _host.turtle_turn(self._id, angle, -1):
            attend()
        return self

    def leftArc(self, radius, angle):
        """Move along part of a circle to the left.

        >>> gturtle.leftArc(50, 90)
        """
        drew(_host.turtle_arc(self._id, radius, 1, angle, 1, None))

    def rightArc(self, radius, angle):
        """Move along part of a circle to the right.

        >>> gturtle.rightArc(50, 90)
        """
        drew(_host.turtle_arc(self._id, radius, -1, angle, 1, None))

    def leftCircle(self, radius):
        """Move round a circle to the left.

        >>> gturtle.leftCircle(50)
        """
        self.leftArc(radius, 360)

    def rightCircle(self, radius):
        """Move round a circle to the right.

        >>> gturtle.rightCircle(50)
        """
        self.rightArc(radius, 360)

    def moveTo(self, *point):
        """Face the point (x, y) and move there.

        >>> gturtle.moveTo(100, 50)
        """
        x, y = self._point(point)
        if self.distance(x, y) > 0:
            self.setHeading(self.towards(x, y))
        drew(_host.turtle_go(self._id, x, y))

    def setPos(self, *point):
        """Jump to (x, y) without drawing.

        >>> gturtle.setPos(-100, 50)
        """
        x, y = self._point(point)
        drew(_host.turtle_jump(self._id, x, y))

    def setX(self, x):
        """Jump sideways to x.

        >>> gturtle.setX(100)
        """
        self.setPos(x, self.getY())

    def setY(self, y):
        """Jump up or down to y.

        >>> gturtle.setY(50)
        """
        self.setPos(self.getX(), y)

    def setRandomPos(self, width, height):
        """Jump to somewhere in a rectangle around the middle.

        >>> gturtle.setRandomPos(400, 300)
        """
        import random
        self.setPos(random.uniform(-width / 2, width / 2), random.uniform(-height / 2, height / 2))

    def home(self):
        """Jump to the middle and face up.

        >>> gturtle.home()
        """
        drew(_host.turtle_jump(self._id, 0, 0, 90))

    def getPos(self):
        """Where the turtle is, as [x, y].

        >>> print(gturtle.getPos())
        """
        x, y, heading = _host.turtle_pose(self._id)
        return [float(x), float(y)]

    def getX(self):
        """How far right of the middle the turtle is.

        >>> print(gturtle.getX())
        """
        return self.getPos()[0]

    def getY(self):
        """How far above the middle the turtle is.

        >>> print(gturtle.getY())
        """
        return self.getPos()[1]

    def setHeading(self, angle):
        """Face angle degrees clockwise from the top.

        >>> gturtle.setHeading(90)
        """
        if not isinstance(angle, (int, float)):
            raise TypeError("the angle must be a number, not " + repr(angle))
        drew(_host.turtle_jump(self._id, self.getX(), self.getY(), 90 - angle))

    def setRandomHeading(self):
        """Face any way."""
        import random
        self.setHeading(random.uniform(0, 360))

    def heading(self, angle=None):
        """The way the turtle faces; with an angle, turn it that way.

        >>> print(gturtle.heading())
        """
        if angle is not None:
            self.setHeading(angle)
        return round(90.0 - _host.turtle_pose(self._id)[2], 10) % 360

    def towards(self, *point):
        """The heading from the turtle to (x, y).

        >>> gturtle.setHeading(gturtle.towards(100, 100))
        """
        x, y = self._point(point)
        return math.degrees(math.atan2(x - self.getX(), y - self.getY())) % 360

    def distance(self, *point):
        """How far it is to (x, y).

        >>> print(gturtle.distance(0, 0))
        """
        x, y = self._point(point)
        return math.hypot(x - self.getX(), y - self.getY())

    def pushState(self):
        """Remember this place and heading."""
        self._states.append(_host.turtle_pose(self._id))

    def popState(self):
        """Jump back to the last place and heading remembered."""
        if not self._states:
            raise IndexError("popState() needs a pushState() before it")
        drew(_host.turtle_jump(self._id, *self._states.pop()))

    def speed(self, speed):
        """Set the steps a second: 200 to begin with, and -1 for no waiting at all.

        >>> gturtle.speed(500)
        """
        _host.turtle_speed(self._id, 0 if speed == -1 else speed)
        self._speed = max(speed, 0)
        self._show(self._visible)

    def _show(self, visible):
        self._visible = visible
        _host.turtle_speed(self._id, self._speed if visible else 0)
        self._set("visible", visible)

    def hideTurtle(self):
        """Hide the turtle, which then draws at full speed.

        >>> gturtle.hideTurtle()
        """
        self._show(False)

    def showTurtle(self):
        """Show the turtle.

        >>> gturtle.showTurtle()
        """
        self._show(True)

    def isHidden(self):
        """Whether the turtle is hidden."""
        return not self._visible

    def wrap(self):
        """Come back in at the opposite edge on leaving the playground."""
        self._set("wraps", True)

    def clip(self):
        """Leave the playground at its edges."""
        self._set("wraps", False)

    def penUp(self):
        """Lift the pen up, to move without drawing.

        >>> gturtle.penUp()
        >>> gturtle.forward(50)
        >>> gturtle.penDown()
        """
        self._down = False
        self._set("down", False)

    def penDown(self):
        """Put the pen down, to draw while moving.

        >>> gturtle.penDown()
        """
        self._down = True
        self._set("down", True)

    def isPenUp(self):
        """Whether the pen is up."""
        return not self._down

    def penErase(self):
        """Draw in the colour of the background.

        >>> gturtle.penErase()
        """
        self._set("erasing", True)

    def penPaint(self):
        """Draw in the pen's colour again.

        >>> gturtle.penPaint()
        """
        self._set("erasing", False)

    def setPenWidth(self, width):
        """Set the width of the line, in pixels: how thick it is.

        >>> gturtle.setPenWidth(5)
        """
        drew(_host.turtle_width(self._id, width))

    def setPenColor(self, *color):
        """Set the colour of lines, dots and labels.

        >>> gturtle.setPenColor("red")
        """
        self._pen = code_of(*color)
        _host.turtle_set(self._id, "erasing", False)
        self._set("penColour", self._pen)

    def getPenColor(self):
        """The colour of the pen."""
        return colour_of(self._pen)

    def setColor(self, *color):
        """Set the colour of the turtle itself.

        >>> gturtle.setColor("orange")
        """
        self._body = code_of(*color)
        self._set("bodyColour", self._body)

    def getColor(self):
        """The colour of the turtle itself."""
        return colour_of(self._body)

    def getColorStr(self):
        """The name of the turtle's colour."""
        return name_of(self._body)

    def setFillColor(self, *color):
        """Set the colour for fill() and fillPath().

        >>> gturtle.setFillColor("gold")
        """
        self._fill = code_of(*color)

    def dot(self, diameter):
        """Draw a filled circle around the turtle.

        >>> gturtle.dot(20)
        """
        drew(_host.turtle_dot(self._id, diameter, None, False))

    def openDot(self, diameter):
        """Draw a circle around the turtle.

        >>> gturtle.openDot(40)
        """
        drew(_host.turtle_dot(self._id, diameter, None, True))

    def fill(self, *point):
        """Fill the closed area around the turtle, or around (x, y).

        >>> gturtle.openDot(80)
        >>> gturtle.fill()
        """
        x, y = self._point(point or (self,))
        drew(_host.drawing_flood(x, y, self._fill))

    def startPath(self):
        """Begin a shape for fillPath().

        >>> gturtle.startPath()
        >>> gturtle.rightCircle(50)
        >>> gturtle.fillPath()
        """
        drew(_host.turtle_begin_fill(self._id))

    def fillPath(self):
        """Fill the shape drawn since startPath().

        >>> gturtle.fillPath()
        """
        drew(_host.turtle_end_fill(self._id, self._fill))

    def fillToPoint(self, *point):
        """From now on, fill between each line and this point."""
        drew(_host.turtle_anchor(self._id, self._point(point or (self,))))

    def fillToHorizontal(self, y):
        """From now on, fill between each line and the level y."""
        drew(_host.turtle_anchor(self._id, [None, y]))

    def fillToVertical(self, x):
        """From now on, fill between each line and the upright at x."""
        drew(_host.turtle_anchor(self._id, [x, None]))

    def fillOff(self):
        """Stop filling while moving."""
        drew(_host.turtle_anchor(self._id, None))

    def label(self, *text, **options):
        """Write text at the turtle. adjust is "l", "c" or "r".

        >>> gturtle.label("Hello!")
        """
        align = {"l": "left", "c": "center", "r": "right"}.get(str(options.pop("adjust", "l"))[:1].lower())
        if options or not align:
            raise TypeError('the only option of label() is adjust, which is "l", "c" or "r"')
        _host.turtle_write(self._id, " ".join([str(part) for part in text]), parts_of(self._font), align, 0)

    def setFont(self, font, style=0, size=None):
        """Set the font of labels: a Font, or its name, style and size."""
        self._font = font if isinstance(font, Font) else Font(font, style, size or self._font.size)

    def setFontSize(self, size):
        """Set the size of labels.

        >>> gturtle.setFontSize(36)
        """
        self.setFont(self._font.name, self._font.style, size)

    def stampTurtle(self, color=None):
        """Leave a print of the turtle."""
        self._set("bodyColour", self._body if color is None else code_of(color))
        _host.turtle_stamp(self._id)
        self._set("bodyColour", self._body)

    def drawImage(self, path):
        """Draw one of the project's images around the turtle, turned the way it faces."""
        turned = _host.bitmap_scale(_host.bitmap_load(str(path))[0], 1, self.heading())[0]
        drew(_host.bitmap_draw(turned, self.getX(), self.getY(), 0.5, 0.5))

    def getPixelColor(self):
        """The colour beneath the turtle, or None off the playground."""
        return colour_of(_host.drawing_pixel(self.getX(), self.getY()))

    def getPixelColorStr(self):
        """The name of the colour beneath the turtle.

        >>> print(gturtle.getPixelColorStr())
        """
        return name_of(_host.drawing_pixel(self.getX(), self.getY()))

    def clone(self):
        """Another turtle, just like this one."""
        twin = copy_of(self)
        twin._id = _host.turtle_new(self._id)
        twin._states = list(self._states)
        return twin

    fd = forward
    bk = backward = back
    lt = left
    rt = right
    pu = penUp
    pd = penDown
    pe = penErase
    ht = hideTurtle
    st = showTurtle
    penWidth = setLineWidth = setPenWidth
    direction = towards
    setSpeed = speed
