from gturtle import *

makeTurtle()

forward(100)
right(90)
forward(100)
