from exercise import *


def near(a, b):
    return abs(a[0] - b[0]) + abs(a[1] - b[1]) < 0.5


lines = straight_lines()
assert len(lines) == 6, f"A hexagon has 6 sides, but your turtle draws {len(lines)}."

ends = [line["start"] for line in lines] + [line["end"] for line in lines]
for end in ends:
    meeting = [other for other in ends if near(end, other)]
    assert len(meeting) > 1, "The shape does not close. How far should the turtle turn at each corner?"

for before, line in zip(lines, lines[1:]):
    assert abs(line["length"] - before["length"]) < 0.5, "All six sides should be the same length."
    turn = round(line["heading"] - before["heading"]) % 360
    assert turn in (60, 300), "The corners are too sharp. The six turns should add up to one full turn."
