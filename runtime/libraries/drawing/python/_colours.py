import _host


class Color(object):
    """Red, green, blue and alpha, each from 0 to 255."""

    def __init__(self, *value):
        self._code = code_of(*value)

    red = property(lambda self: int(self._code // 0x1000000))
    green = property(lambda self: int(self._code // 0x10000 % 256))
    blue = property(lambda self: int(self._code // 256 % 256))
    alpha = property(lambda self: int(self._code % 256))

    def getRed(self):
        return self.red

    def getGreen(self):
        return self.green

    def getBlue(self):
        return self.blue

    def getAlpha(self):
        return self.alpha

    def __eq__(self, other):
        try:
            return isinstance(other, (Color, str)) and self._code == code_of(other)
        except ValueError:
            return False

    def __ne__(self, other):
        return not self == other

    def __hash__(self):
        return hash(self._code)

    def __repr__(self):
        return "Color(%d, %d, %d, %d)" % (self.red, self.green, self.blue, self.alpha)


def channel(value, most):
    if not isinstance(value, (int, float)):
        raise TypeError("the parts of a colour must be numbers, not " + repr(value))
    if not 0 <= value <= most:
        raise ValueError("the parts of this colour must be from 0 to %d, not %r" % (most, value))
    return int(value * 255.0 / most + 0.5)


def mixed(parts, most):
    red, green, blue = parts
    return ((channel(red, most) * 256 + channel(green, most)) * 256 + channel(blue, most)) * 256 + 255


def _rainbow(place):
    """From violet at 0 to red at 1."""
    hue = 4.6 * (1 - channel(place, 1) / 255.0)
    return mixed([max(0, min(1, abs((hue + shift) % 6 - 3) - 1)) for shift in (0, 4, 2)], 1)


def code_of(*value):
    """Any way of giving a colour, as 0xRRGGBBAA."""
    first = value[0] if value else None
    if len(value) == 1:
        if isinstance(first, str):
            return _host.colour_parse(str(first))
        if isinstance(first, Color):
            return first._code
        if isinstance(first, int) and 0 <= first <= 0xFFFFFF:
            return first * 256 + 255
        if isinstance(first, (list, tuple)) and len(first) > 1:
            return code_of(*first)
    elif len(value) == 3:
        fractions = float in [type(part) for part in value] and max(value) <= 1
        return mixed(value, 1 if fractions else 255)
    elif len(value) == 2 and first == "rainbow":
        return _rainbow(value[1])
    elif len(value) in (2, 4):
        alpha = value[-1]
        whole = len(value) == 4 and isinstance(alpha, int) and alpha != 1
        return code_of(*value[:-1]) // 256 * 256 + channel(alpha, 255 if whole else 1)
    raise ValueError("%r is not a colour; try a name such as \"red\", or three numbers" % (first,))


def colour_of(code):
    if code is None:
        return None
    colour = Color(0)
    colour._code = code
    return colour


def name_of(code):
    if code is None:
        return None
    return _host.colour_name(code) or "#%06x" % (code // 256)


def makeColor(*value, **options):
    """A colour from a name, hexadecimal digits, a number, or red, green and blue; then perhaps an alpha.

    >>> orange = makeColor(255, 128, 0)
    """
    given = [options.pop(name) for name in ("value", "alpha") if name in options]
    if options:
        raise TypeError("makeColor() has no option " + repr(list(options)[0]))
    return Color(*(list(value) + given))


def getRandomX11Color():
    """The name of a colour, chosen at random.

    >>> colour = getRandomX11Color()
    """
    import random
    return random.choice(_host.colour_names())
