import pytch
import random
import math


class Stage(pytch.Stage):
    Backdrops = ["night.png"]


class Frog(pytch.Sprite):
    Costumes = ["frog.png"]
