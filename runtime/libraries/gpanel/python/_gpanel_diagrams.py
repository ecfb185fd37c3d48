"""Grids, graphs, and a little geometry."""
import _host
from _colours import code_of
from _fonts import Font, parts_of
from _gpanel_figures import pen
from _points import corners, point_of

__all__ = "drawGrid Node Edge DirectedEdge DoubleDirectedEdge getDividingPoint getHull linfit".split()

_MOST_CELLS = 1000


def _borrow_pen(colour, width):
    _host.gpanel_colour(colour)
    _host.gpanel_width(width)


def _return_pen():
    _borrow_pen(pen.colour, pen.width)


def _ticks(first, last, cells):
    """Each line's place and label. Labels have decimals only if an end or the spacing has."""
    if not 1 <= cells <= _MOST_CELLS:
        raise ValueError("a grid has from 1 to %d cells each way" % _MOST_CELLS)
    places = [first + (last - first) * at / cells for at in range(int(cells) + 1)]
    fewest = 0 if isinstance(first, int) and isinstance(last, int) else 1
    tolerance = abs(last - first) / cells / 100
    exact = [digits for digits in range(fewest, 12) if all([abs(round(p, digits) - p) <= tolerance for p in places])]
    digits = (exact or [12])[0]
    return [(place, format(round(place, digits) + 0.0, ".%df" % digits)) for place in places]


def drawGrid(*args):
    """Draw a labelled grid: x1, x2, y1, y2, perhaps the number of cells each way, and perhaps a colour.

    >>> gpanel.window(-1, 11, -1, 11)
    >>> gpanel.drawGrid(0, 10, 0, 10)
    """
    numbers = list(args)
    colour = code_of(numbers.pop()) if len(args) % 2 else None
    if len(numbers) == 2:
        numbers = [0, numbers[0], 0, numbers[1]]
    if len(numbers) not in (4, 6):
        raise TypeError("drawGrid() takes x1, x2, y1, y2, perhaps the number of cells each way, and perhaps a colour")
    x1, x2, y1, y2, across, up = (numbers + [10, 10])[:6]
    columns, rows, small = _ticks(x1, x2, across), _ticks(y1, y2, up), ["Arial", 0, 11]
    (left, bottom), (right, top) = _host.drawing_to_pixels(x1, y1), _host.drawing_to_pixels(x2, y2)
    # The labels stay outside the grid whichever way its axes run.
    beyond_column = ["center", 0, 15 if bottom >= top else -6]
    beyond_row = ["right", -5, 4] if left <= right else ["left", 5, 4]
    _borrow_pen(pen.colour if colour is None else colour, 1)
    for x, label in columns:
        _host.gpanel_line(x, y1, x, y2)
        _host.gpanel_text([x, y1], label, small, pen.colour, None, beyond_column)
    for y, label in rows:
        _host.gpanel_line(x1, y, x2, y)
        _host.gpanel_text([x1, y], label, small, pen.colour, None, beyond_row)
    _return_pen()


class Node(object):
    """Draws a circle, size pixels across, with text in it."""

    def __init__(self, center, text="", size=50, borderSize=1, borderColor="black", textColor="black",
                 bgColor="white", font=None):
        self.center, self.text, self.size = corners("Node", [center], 1), text, size
        font = font or Font("Courier", Font.PLAIN, 14)
        radius = _host.drawing_from_pixels(size / 2, 0)[0] - _host.drawing_from_pixels(0, 0)[0]
        for colour, filled in ((bgColor, True), (borderColor, False))[:2 if borderSize else 1]:
            _borrow_pen(code_of(colour), borderSize)
            _host.gpanel_ellipse(self.center, radius, None, filled, None)
        _return_pen()
        _host.gpanel_text(self.center, str(text), parts_of(font), code_of(textColor), None, ["center", 0, 0.3 * font.size])


class Edge(object):
    """Draws a line between two nodes."""
    _heads = 0

    def __init__(self, node1, node2, lineWidth=1, color="black", headSize=10):
        self.node1, self.node2 = node1, node2
        _borrow_pen(code_of(color), lineWidth)
        _host.gpanel_arrow(node1.center + node2.center, headSize, self._heads, node1.size / 2, node2.size / 2)
        _return_pen()


class DirectedEdge(Edge):
    """Draws an arrow from one node to another."""
    _heads = 1


class DoubleDirectedEdge(Edge):
    """Draws an arrow both ways between two nodes."""
    _heads = 2


def getDividingPoint(pt1, pt2, ratio):
    """The point that lies ratio of the way from pt1 to pt2."""
    x1, y1, x2, y2 = corners("getDividingPoint", [pt1, pt2], 2)
    x, y = x1 + ratio * (x2 - x1), y1 + ratio * (y2 - y1)
    return complex(x, y) if isinstance(pt1, complex) else [x, y]


def _turning_left(points):
    chain = []
    for x, y in points:
        while len(chain) > 1:
            (x1, y1), (x2, y2) = chain[-2:]
            if (x2 - x1) * (y - y1) > (y2 - y1) * (x - x1):
                break
            chain.pop()
        chain.append((x, y))
    return chain


def getHull(points):
    """The lower path, the upper path and the whole of the convex hull of the points."""
    ordered = sorted(set([point_of(point) for point in points]))
    lower, upper = _turning_left(ordered), _turning_left(ordered[::-1])
    return lower, upper, (lower[:-1] + upper[:-1]) or ordered


def linfit(X, Y):
    """The a and b of the line y = a * x + b that best fits the points."""
    if len(X) != len(Y) or len(set(X)) < 2:
        raise ValueError("linfit() needs as many ys as xs, and at least two different xs")
    mean_x, mean_y = sum(X) / len(X), sum(Y) / len(Y)
    a = sum([(x - mean_x) * (y - mean_y) for x, y in zip(X, Y)]) / sum([(x - mean_x) ** 2 for x in X])
    return a, mean_y - a * mean_x
