from gturtle import *

makeTurtle()
