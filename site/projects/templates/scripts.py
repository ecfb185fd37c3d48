import pytch
import random
import math


class Player(pytch.Sprite):
    Costumes = []

    @pytch.when_green_flag_clicked
    def greet(self):
        self.say_for_seconds("Hello!", 2)

    @pytch.when_this_sprite_clicked
    def jump(self):
        self.go_to_xy(random.randint(-200, 200), random.randint(-140, 140))
