import pytch
import random
import math


class Stage(pytch.Stage):
    Backdrops = ["night.png"]
