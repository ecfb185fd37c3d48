from exercise import *

# The learner may have the submarine do something of their own first.
frames(300)
sub = sprite("Sub")
start = sub.x_position
frames(10)
assert sub.x_position == start < 200, "The submarine should stay where it is until a key is pressed."

press("ArrowRight")
frames(2)
assert sub.x_position < start + 100, "The submarine should move a little at a time."
frames(8)
assert sub.x_position > start, "Holding the right arrow should move the submarine to the right."
for _ in range(2):
    frames(1)
    assert sub.costume_name == "sub-right", "The submarine should face right while it moves right."

release("ArrowRight")
frames(2)
here = sub.x_position
frames(10)
assert sub.x_position == here, "The submarine should stop when you let go of the key."

press("ArrowRight")
frames(600)
assert sub.x_position <= 250, "The submarine sails off the stage. Stop it before the right-hand edge."
assert sub.x_position >= 150, "The submarine stops too soon. Let it sail nearly to the right-hand edge."

release("ArrowRight")
edge = sub.x_position
press("ArrowLeft")
frames(20)
assert sub.x_position < edge, "The left arrow should still work."

release("ArrowLeft")
press("ArrowRight")
for _ in range(2):
    frames(3)
    assert sub.costume_name == "sub-right", "After going left, the submarine should turn to face right again."
