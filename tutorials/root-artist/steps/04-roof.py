from rootRobot import *

penDown()
repeat 4:
    forward(16)
    right(90)
penUp()

forward(16)
right(30)
penDown()
forward(16)
right(120)
forward(16)
penUp()
