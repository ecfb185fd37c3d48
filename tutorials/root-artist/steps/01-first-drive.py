from rootRobot import *

forward(16)
