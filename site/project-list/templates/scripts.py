import pytch
import random
import math


class Player(pytch.Sprite):
    Costumes = []

    @pytch.when_green_flag_clicked
    def script_01(self):
        self.say_for_seconds("Hello!", 2)

    @pytch.when_this_sprite_clicked
    def script_02(self):
        x = random.randint(-200, 200)
        y = random.randint(-140, 140)
        self.go_to_xy(x, y)
