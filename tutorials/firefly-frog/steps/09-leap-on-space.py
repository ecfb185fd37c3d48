import pytch
import random
import math


class Stage(pytch.Stage):
    Backdrops = ["night.png"]


class Frog(pytch.Sprite):
    Costumes = ["frog.png"]

    @pytch.when_green_flag_clicked
    def steer(self):
        self.go_to_xy(0, -120)
        while True:
            if pytch.key_pressed("ArrowLeft"):
                if self.x_position > -210:
                    self.change_x(-4)
            if pytch.key_pressed("ArrowRight"):
                if self.x_position < 210:
                    self.change_x(4)

    @pytch.when_key_pressed(" ")
    def leap(self):
        speed = 16
        while speed >= -16:
            self.change_y(speed)
            speed -= 0.5
