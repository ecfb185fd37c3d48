from exercise import *

frames(1)
sub = sprite("Sub")
full = sub.air

# The learner may have the submarine do something of their own first.
frames(300)
assert sub.air <= full, f"The tank holds {full}, but yours keeps on filling."

press("ArrowDown")
frames(60)
lowest = sub.air
assert lowest < full - 1, "The air should still go down while the submarine is under water."

release("ArrowDown")
frames(20)
assert sub.air <= lowest, "The tank fills while the submarine is still under water. Wait for the surface."

frames(600)
assert sub.air >= full, f"Back at the surface, the air should fill up to {full} again."
assert sub.air <= full, f"The tank holds {full}, but yours fills too far."
