from exercise import *


def near(a, b):
    return abs(a[0] - b[0]) + abs(a[1] - b[1]) < 0.5


def is_star(five):
    turns = [round(line["heading"] - before["heading"]) % 360 for before, line in zip(five, five[1:])]
    return turns in ([144] * 4, [216] * 4) and near(five[0]["start"], five[-1]["end"])


def is_in_corner(five):
    """Whether the star's middle is clear of the rosettes."""
    x, y = [sum(line["start"][axis] for line in five) / 5 for axis in (0, 1)]
    return x * x + y * y > 150 * 150


def stars_in(lines):
    return [lines[at : at + 5] for at in range(len(lines) - 4) if is_star(lines[at : at + 5])]


lines = straight_lines()
assert len(lines) > 20, "Keep the rosettes, and draw the star as well."
# A star's line that runs along a rosette's counts as part of that one, so look at the single strokes too.
stars = stars_in(lines) + stars_in([shape for shape in drawing() if shape["kind"] == "line"])
assert stars, "There is no star yet: five lines of one length that cross, and end where they began."
assert any(is_in_corner(star) for star in stars), "The star is lost among the rosettes. Move it to a corner."
