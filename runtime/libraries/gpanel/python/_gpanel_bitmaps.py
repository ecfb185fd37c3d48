import _host
from _colours import code_of, colour_of, name_of
from _events import drew
from _points import corners, split_point

__all__ = """GBitmap getImage getBitmap readImage imageToString save saveData image imageWidth imageHeight
paste crop scale floodFill""".split()

_FORMATS = {"png": "png", "jpg": "jpeg", "jpeg": "jpeg"}


class GBitmap(object):
    """An image whose pixels are counted from the top left. A new one is clear."""

    def __init__(self, width, height):
        self._id, self._width, self._height = _host.bitmap_new(width, height)

    def getWidth(self):
        return self._width

    def getHeight(self):
        return self._height

    def getPixelColor(self, *point):
        return colour_of(_host.bitmap_get(self._id, *corners("getPixelColor", point, 1)))

    def getPixelColorStr(self, *point):
        return name_of(_host.bitmap_get(self._id, *corners("getPixelColorStr", point, 1)))

    def setPixelColor(self, *args):
        (x, y), colour = split_point(args)
        _host.bitmap_set(self._id, x, y, code_of(*colour))

    setPixelColorStr = setPixelColor


def _made(parts):
    bitmap = object.__new__(GBitmap)
    bitmap._id, bitmap._width, bitmap._height = parts
    return bitmap


def _bitmap(source):
    return source if isinstance(source, GBitmap) else getImage(source)


def _as_text(data):
    return data if isinstance(data, str) else "".join([chr(byte) for byte in data])


def getImage(filename):
    """One of the project's images, as a bitmap."""
    return _made(_host.bitmap_load(str(filename)))


def getBitmap():
    """A copy of the drawing, without its text."""
    return _made(_host.bitmap_of_drawing())


def readImage(data):
    """The bitmap in the contents of an image file."""
    return _made(_host.bitmap_decode(_as_text(data)))


def imageToString(bm, type):
    """The contents of a "png" or "jpg" file, one character for each byte."""
    if str(type).lower() not in _FORMATS:
        raise NotImplementedError('writing "%s" is not offered in Stepbook: use "png" or "jpg"' % type)
    return _host.bitmap_encode(_bitmap(bm)._id, _FORMATS[type.lower()])


def saveData(data, filename):
    """Offer the contents of a file for download. getImage() can read it until the program ends."""
    _host.bitmap_save(_as_text(data), str(filename))


def save(bm, filename, type="png"):
    """Offer a bitmap for download."""
    saveData(imageToString(bm, type), filename)


def image(source, *point):
    """Draw a bitmap or an image file with its lower left corner at (x, y)."""
    x, y = corners("image", point, 1)
    drew(_host.bitmap_draw(_bitmap(source)._id, x, y, 0, 1))


def _extent(source):
    bitmap = _bitmap(source)
    start, end = _host.drawing_from_pixels(0, 0), _host.drawing_from_pixels(bitmap._width, bitmap._height)
    return [abs(float(b - a)) for a, b in zip(start, end)]


def imageWidth(path):
    """The width of an image, in the window's coordinates."""
    return _extent(path)[0]


def imageHeight(path):
    """The height of an image, in the window's coordinates."""
    return _extent(path)[1]


def paste(bm, bmReplace, x, y):
    """A copy of bm with bmReplace on it at (x, y)."""
    return _made(_host.bitmap_paste(_bitmap(bm)._id, _bitmap(bmReplace)._id, x, y))


def crop(bm, x1, y1, x2, y2):
    """The part of bm between two corners."""
    return _made(_host.bitmap_crop(_bitmap(bm)._id, x1, y1, x2, y2))


def scale(bm, factor, angle=0):
    """A copy of bm, scaled and turned clockwise."""
    return _made(_host.bitmap_scale(_bitmap(bm)._id, factor, angle))


def floodFill(bm, *args):
    """A copy of bm in which the area of oldColor around (x, y) has newColor."""
    (x, y), (old, new) = split_point(args)
    return _made(_host.bitmap_flood(_bitmap(bm)._id, x, y, code_of(old), code_of(new)))
