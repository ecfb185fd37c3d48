from gturtle import *

makeTurtle()
clear("midnight blue")
setPenColor("gold")
setPenWidth(2)

repeat 6:
    forward(100)
    right(60)
