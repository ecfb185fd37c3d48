from rootRobot import *

penDown()
repeat 4:
    forward(16)
    right(90)
penUp()
