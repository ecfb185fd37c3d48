"""The cursor, and everything that is drawn with the pen."""
import _host
from _colours import code_of, colour_of, name_of
from _events import attend, drew
from _fonts import Font, parts_of
from _points import corners, counted, split_point

__all__ = """lineWidth setPenSize getLineWidth setColor setXORMode setPaintMode move pos getPos getPosX getPosY
draw lineTo lineto line arrow doubleArrow circle fillCircle ellipse fillEllipse rectangle fillRectangle arc fillArc
polygon fillPolygon triangle fillTriangle quadraticBezier cubicBezier point fill getPixelColor getPixelColorStr
text font""".split()


class pen(object):
    cursor = (0, 0)
    width = 1
    colour = code_of("black")
    font = Font()


def lineWidth(width):
    """Set the width of lines in pixels, and give the width before.

    >>> gpanel.lineWidth(3)
    """
    _host.gpanel_width(width)
    before, pen.width = pen.width, max(width, 1)
    return before


def getLineWidth():
    """The width of lines."""
    return pen.width


def setColor(*color):
    """Set the colour of lines and fills.

    >>> gpanel.setColor("red")
    """
    pen.colour = code_of(*color)
    _host.gpanel_colour(pen.colour)


def setXORMode(*color):
    """From now on, painting something twice takes it away. Give the colour of the background."""
    _host.gpanel_exclusive(code_of(*color))


def setPaintMode():
    """Paint over things as usual."""
    _host.gpanel_exclusive(None)


def move(*point):
    """Move the cursor to (x, y) without drawing.

    >>> gpanel.move(0.5, 0.5)
    """
    x, y = corners("move", point, 1)
    _host.drawing_to_pixels(x, y)
    pen.cursor = (x, y)


def getPos():
    """The cursor, as (x, y)."""
    return pen.cursor


def getPosX():
    """The cursor's x."""
    return pen.cursor[0]


def getPosY():
    """The cursor's y."""
    return pen.cursor[1]


def _through(points):
    if _host.gpanel_line(*points) if len(points) == 4 else _host.gpanel_path(points, False):
        attend()


def draw(*points):
    """Draw from the cursor to (x, y), or along a list of points, and move the cursor there.

    >>> gpanel.move(0.1, 0.1)
    >>> gpanel.draw(0.9, 0.5)
    """
    flat = corners("draw", points)
    start, pen.cursor = pen.cursor, (flat[-2], flat[-1])
    _through(list(start) + flat if len(flat) == 2 else flat)


def line(*points):
    """Draw from (x1, y1) to (x2, y2), or along a list of points.

    >>> gpanel.line(0.1, 0.1, 0.9, 0.9)
    """
    flat = corners("line", points)
    _through(flat if len(flat) > 2 else corners("line", points, 2))


def _arrow(name, args, size, heads):
    flat = counted(name, args, (4, 5), "two points, and perhaps the size of the head") + [size]
    drew(_host.gpanel_arrow(flat[:4], flat[4], heads, 0, 0))


def arrow(*args, size=10):
    """Draw an arrow from (x1, y1) to (x2, y2).

    >>> gpanel.arrow(0.1, 0.5, 0.9, 0.5)
    """
    _arrow("arrow", args, size, 1)


def doubleArrow(*args, size=10):
    """Draw an arrow with a head at each end."""
    _arrow("doubleArrow", args, size, 2)


def _oval(name, args, keywords, usage, filled):
    given = list(args) + [value for value in keywords if value is not None]
    flat = counted(name, given, (len(keywords), len(keywords) + 2), usage + ", perhaps after a centre")
    centre, axes = flat[:-len(keywords)] or pen.cursor, flat[-len(keywords):] + [None]
    drew(_host.gpanel_ellipse(centre, axes[0], axes[1], filled, None))


def circle(*args, radius=None):
    """Draw a circle of this radius around the cursor, or around a centre given first.

    >>> gpanel.move(0.5, 0.5)
    >>> gpanel.circle(0.2)
    """
    _oval("circle", args, [radius], "a radius", False)


def fillCircle(*args, radius=None):
    """Fill a circle.

    >>> gpanel.move(0.5, 0.5)
    >>> gpanel.fillCircle(0.2)
    """
    _oval("fillCircle", args, [radius], "a radius", True)


def ellipse(*args, a=None, b=None):
    """Draw an ellipse that reaches a sideways and b upward.

    >>> gpanel.move(0.5, 0.5)
    >>> gpanel.ellipse(0.4, 0.2)
    """
    _oval("ellipse", args, [a, b], "two half axes", False)


def fillEllipse(*args, a=None, b=None):
    """Fill an ellipse.

    >>> gpanel.move(0.5, 0.5)
    >>> gpanel.fillEllipse(0.4, 0.2)
    """
    _oval("fillEllipse", args, [a, b], "two half axes", True)


def arc(radius, startAngle, extendAngle):
    """Draw extendAngle degrees of a circle, anticlockwise from startAngle, where 0 is east.

    >>> gpanel.move(0.5, 0.5)
    >>> gpanel.arc(0.3, 0, 180)
    """
    drew(_host.gpanel_ellipse(pen.cursor, radius, None, False, [startAngle, extendAngle]))


def fillArc(radius, startAngle, extendAngle):
    """Fill a slice of a circle.

    >>> gpanel.move(0.5, 0.5)
    >>> gpanel.fillArc(0.3, 45, 270)
    """
    drew(_host.gpanel_ellipse(pen.cursor, radius, None, True, [startAngle, extendAngle]))


def _closed(points, filled):
    drew(_host.gpanel_path(points if filled else points + points[:2], filled))


def _rectangle(name, args, filled):
    flat = counted(name, args, (2, 4), "a width and a height, or two opposite corners")
    if len(flat) == 2:
        x, y = pen.cursor
        flat = [x - flat[0] / 2, y - flat[1] / 2, x + flat[0] / 2, y + flat[1] / 2]
    x1, y1, x2, y2 = flat
    _closed([x1, y1, x2, y1, x2, y2, x1, y2], filled)


def rectangle(*args):
    """Draw a rectangle: width and height around the cursor, or from (x1, y1) to (x2, y2).

    >>> gpanel.rectangle(0.2, 0.2, 0.8, 0.6)
    """
    _rectangle("rectangle", args, False)


def fillRectangle(*args):
    """Fill a rectangle.

    >>> gpanel.fillRectangle(0.2, 0.2, 0.8, 0.6)
    """
    _rectangle("fillRectangle", args, True)


def polygon(*points):
    """Draw a polygon from a list of points, or from a list of xs and a list of ys.

    >>> gpanel.polygon([(0.5, 0.1), (0.8, 0.5), (0.5, 0.9), (0.2, 0.5)])
    """
    _closed(corners("polygon", points), False)


def fillPolygon(*points):
    """Fill a polygon.

    >>> gpanel.fillPolygon([(0.5, 0.1), (0.8, 0.5), (0.5, 0.9), (0.2, 0.5)])
    """
    _closed(corners("fillPolygon", points), True)


def triangle(*points):
    """Draw a triangle with these three corners.

    >>> gpanel.triangle(0.2, 0.2, 0.8, 0.2, 0.5, 0.8)
    """
    _closed(corners("triangle", points, 3), False)


def fillTriangle(*points):
    """Fill a triangle.

    >>> gpanel.fillTriangle(0.2, 0.2, 0.8, 0.2, 0.5, 0.8)
    """
    _closed(corners("fillTriangle", points, 3), True)


def quadraticBezier(*points):
    """Draw a curve: its start, a point that pulls it, and its end."""
    drew(_host.gpanel_curve(corners("quadraticBezier", points, 3)))


def cubicBezier(*points):
    """Draw a curve: its start, two points that pull it, and its end."""
    drew(_host.gpanel_curve(corners("cubicBezier", points, 4)))


def point(*point):
    """Colour the one pixel at (x, y).

    >>> gpanel.point(0.5, 0.5)
    """
    x, y = point if len(point) == 2 else corners("point", point, 1)
    if _host.gpanel_point(x, y):
        attend()


def fill(*args):
    """Fill the area around (x, y) with a colour. Given two, do so only if the area has the first.

    >>> gpanel.fill(0.5, 0.5, "gold")
    """
    at, colours = split_point(args)
    if len(colours) not in (1, 2):
        raise TypeError("fill() takes a point and one or two colours")
    if len(colours) == 1 or _host.drawing_pixel(*at) == code_of(colours[0]):
        drew(_host.drawing_flood(at[0], at[1], code_of(colours[-1])))


def getPixelColor(*point):
    """The colour at (x, y), or None outside the window."""
    return colour_of(_host.drawing_pixel(*corners("getPixelColor", point, 1)))


def getPixelColorStr(*point):
    """The name of the colour at (x, y).

    >>> print(gpanel.getPixelColorStr(0.5, 0.5))
    """
    return name_of(_host.drawing_pixel(*corners("getPixelColorStr", point, 1)))


def font(font):
    """Set the font of text."""
    parts_of(font)
    pen.font = font


def _write(at, words, font=None, textColor=None, bgColor=None):
    ink, paper = [None if colour is None else code_of(colour) for colour in (textColor, bgColor)]
    drew(_host.gpanel_text(at, str(words), parts_of(font or pen.font), ink, paper, ["left", 0, 0]))


def text(*args, **style):
    """Write at the cursor, or at (x, y). A font, a colour and a background may follow the text.

    >>> gpanel.text(0.4, 0.5, "Hello!")
    """
    at, rest = (pen.cursor, args) if len(args) == 1 else split_point(args)
    if not 1 <= len(rest) <= 4:
        raise TypeError("text() takes the text, perhaps after a point and before a font and two colours")
    _write(at, *rest, **style)


setPenSize, pos, lineTo, lineto = lineWidth, move, draw, draw
