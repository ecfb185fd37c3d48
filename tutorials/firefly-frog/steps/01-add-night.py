import pytch
import random
import math


class Stage(pytch.Stage):
    Backdrops = ["solid-white.png", "night.png"]
