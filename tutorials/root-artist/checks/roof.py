from exercise import *


def near(a, b):
    return abs(a[0] - b[0]) + abs(a[1] - b[1]) < 0.6


lines = [shape for shape in drawing() if shape["kind"] == "line"]


def tops_from(corner):
    """The far ends of the lines that rise from a corner."""
    ends = [(line["start"], line["end"]) for line in lines] + [(line["end"], line["start"]) for line in lines]
    return [far for here, far in ends if near(here, corner) and far[1] > corner[1] + 1]


assert tops_from((0, 0)) and tops_from((16, 0)), "Keep the walls: a square with sides of 16 cm."
left_slopes, right_slopes = tops_from((0, 16)), tops_from((16, 16))
assert left_slopes or right_slopes, "There is no roof yet. It should rise from a top corner of the walls, with the pen down."
assert any(
    near(left, right) for left in left_slopes for right in right_slopes
), "The rain would get in! The roof needs two slopes that meet, one from each top corner."
