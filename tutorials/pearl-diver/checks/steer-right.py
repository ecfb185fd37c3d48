from exercise import *

frames(5)
sub = sprite("Sub")
start = sub.x_position
frames(10)
assert sub.x_position == start, "The submarine should stay where it is until a key is pressed."

press("ArrowRight")
frames(20)
assert sub.x_position > start, "Holding the right arrow should move the submarine to the right."
assert sub.costume_name == "sub-right", "The submarine should face right while it moves right."

frames(600)
assert sub.x_position <= 240, "The submarine sails off the stage. Stop it before the right-hand edge."

release("ArrowRight")
edge = sub.x_position
press("ArrowLeft")
frames(20)
assert sub.x_position < edge, "The left arrow should still work."

release("ArrowLeft")
press("ArrowRight")
frames(5)
assert sub.costume_name == "sub-right", "After going left, the submarine should turn to face right again."
