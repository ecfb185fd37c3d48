from rootRobot import *
