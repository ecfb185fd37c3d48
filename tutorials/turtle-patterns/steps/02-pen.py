from gturtle import *

makeTurtle()
clear("midnight blue")
setPenColor("gold")
setPenWidth(2)

forward(100)
right(90)
forward(100)
