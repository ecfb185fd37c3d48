from exercise import *


def near(a, b):
    return abs(a[0] - b[0]) + abs(a[1] - b[1]) < 0.5


def is_star(five):
    turns = [round(line["heading"] - before["heading"]) % 360 for before, line in zip(five, five[1:])]
    return turns in ([144] * 4, [216] * 4) and near(five[0]["start"], five[-1]["end"])


lines = [shape for shape in drawing() if shape["kind"] == "line"]
assert len(lines) > 20, "Keep the rosettes, and draw the star as well."
assert any(
    is_star(lines[at : at + 5]) for at in range(len(lines) - 4)
), "There is no star yet: five lines of one length that cross, and end where they began."
