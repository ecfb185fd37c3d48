"""Colours as red, green and blue, or by hue. Every part is from 0 to 1."""


def _hue(r, g, b):
    most, span = max(r, g, b), max(r, g, b) - min(r, g, b)
    if span == 0:
        return 0.0
    sixths = (g - b) / span if r == most else 2 + (b - r) / span if g == most else 4 + (r - g) / span
    return sixths / 6 % 1


def _from_hue(h, least, most):
    shares = [max(0.0, min(1.0, abs((6 * h + shift) % 6 - 3) - 1)) for shift in (0, 4, 2)]
    return tuple([least * (1 - share) + most * share for share in shares])


def hsv_to_rgb(h, s, v):
    return _from_hue(h, v * (1 - s), v)


def rgb_to_hsv(r, g, b):
    most, least = max(r, g, b), min(r, g, b)
    return _hue(r, g, b), (most - least) / most if most > least else 0.0, most


def hls_to_rgb(h, l, s):
    reach = s * min(l, 1 - l)
    return _from_hue(h, l - reach, l + reach)


def rgb_to_hls(r, g, b):
    most, least = max(r, g, b), min(r, g, b)
    l = (most + least) / 2
    return _hue(r, g, b), l, (most - least) / (2 * min(l, 1 - l)) if most > least else 0.0
