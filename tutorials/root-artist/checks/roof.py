from exercise import *

# Lines are measured roughly, in centimetres.
SLACK = 0.8


def near(a, b):
    return abs(a[0] - b[0]) + abs(a[1] - b[1]) < SLACK


def passes(line, point):
    """Whether a line, given by its lower and upper end, goes through a point below its top."""
    (x0, y0), (x1, y1) = line
    length = ((x1 - x0) ** 2 + (y1 - y0) ** 2) ** 0.5
    along = ((point[0] - x0) * (x1 - x0) + (point[1] - y0) * (y1 - y0)) / length
    across = ((point[0] - x0) * (y1 - y0) - (point[1] - y0) * (x1 - x0)) / length
    return abs(across) < SLACK and along > -SLACK and y1 > point[1] + 1


lines = [sorted([line["start"], line["end"]], key=lambda end: end[1]) for line in straight_lines()]
corners = [top for foot, top in lines if abs(foot[1]) < SLACK and abs(top[0] - foot[0]) < SLACK]
assert len(corners) >= 2, "Keep the walls: a square with sides of 16 cm."

left_slopes, right_slopes = [[line[1] for line in lines if passes(line, top)] for top in (min(corners), max(corners))]
assert left_slopes or right_slopes, "There is no roof yet. It should rise from a top corner of the walls, with the pen down."
assert any(
    near(left, right) for left in left_slopes for right in right_slopes
), "The rain would get in! The roof needs two slopes that meet, one from each top corner."
