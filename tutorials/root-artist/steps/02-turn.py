from rootRobot import *

forward(16)
right(90)
forward(16)
