"""The many ways in which a program may give points."""


def point_of(value):
    """A point given as a pair or a complex number, or None."""
    if isinstance(value, complex):
        return (value.real, value.imag)
    if isinstance(value, (list, tuple)) and len(value) == 2 and not isinstance(value[0], (list, tuple, complex)):
        return tuple(value)
    return None


def spread(args):
    """The arguments, with each point as two."""
    flat = []
    for value in args:
        if isinstance(value, (int, float)):
            flat.append(value)
        else:
            flat.extend(point_of(value) or (value,))
    return flat


def counted(name, args, counts, usage):
    """The arguments with points spread out, if there are as many as one of counts."""
    flat = spread(args)
    if len(flat) not in counts:
        raise TypeError("%s() takes %s" % (name, usage))
    return flat


def corners(name, args, count=None):
    """x, y, x, y, ... from numbers, from points, from a list of points, or from a list of xs and a list of ys."""
    if len(args) == 1 and isinstance(args[0], (list, tuple)) and not point_of(args[0]):
        args = args[0]
    if len(args) == 2 and isinstance(args[0], (list, tuple)) and len(args[0]) > 2:
        if len(args[0]) != len(args[1]):
            raise ValueError("%s() needs as many ys as xs" % name)
        args = list(zip(args[0], args[1]))
    flat = spread(args)
    if len(flat) % 2 or not flat or (count and len(flat) != 2 * count):
        raise TypeError("%s() takes %s, each as x and y" % (name, "%d point(s)" % count if count else "points"))
    return flat


def split_point(args):
    """The point that the arguments begin with, and the rest."""
    first = point_of(args[0]) if args else None
    return (first, args[1:]) if first else (tuple(args[:2]), args[2:])
