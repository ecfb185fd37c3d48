from exercise import *

press("ArrowDown")
frames(60)
sub = sprite("Sub")
assert sub.air < 100, "The air should still go down while the submarine is under water."

release("ArrowDown")
frames(600)
assert sub.air >= 100, "Back at the surface, the air should fill up to 100 again."
assert sub.air <= 100, "The tank holds 100, but yours keeps on filling."
