class Font(object):
    PLAIN, BOLD, ITALIC = 0, 1, 2

    def __init__(self, name="Arial", style=0, size=12):
        if style not in (0, 1, 2, 3):
            raise ValueError("a font's style is Font.PLAIN, Font.BOLD, Font.ITALIC or Font.BOLD + Font.ITALIC")
        self.name, self.style, self.size = str(name), style, size


def makeFont(name="Arial", style=0, size=12):
    """A font for text."""
    return Font(name, style, size)


def parts_of(font):
    if not isinstance(font, Font):
        raise TypeError("%r is not a font; make one with makeFont()" % (font,))
    return [font.name, font.style, font.size]
