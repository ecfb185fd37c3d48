import pytch
import random

SURFACE = 115
SEABED = -145


class Sea(pytch.Stage):
    Backdrops = ["sea.png"]


class Sub(pytch.Sprite):
    Costumes = ["sub-right.png", "sub-left.png"]
    Sounds = ["fanfare.wav"]
    cargo = 0
    score = 0
    air = 100

    @pytch.when_green_flag_clicked
    def steer(self):
        self.go_to_xy(0, SURFACE)
        pytch.show_variable(self, "cargo", label="Pearls")
        while self.air > 0:
            if pytch.key_pressed("ArrowLeft"):
                self.switch_costume("sub-left")
                if self.x_position > -210:
                    self.change_x(-3)
            if pytch.key_pressed("ArrowRight"):
                self.switch_costume("sub-right")
                if self.x_position < 210:
                    self.change_x(3)
            if pytch.key_pressed("ArrowDown"):
                if self.y_position > SEABED:
                    self.change_y(-3)
            elif self.y_position < SURFACE:
                self.change_y(12 / (4 + self.cargo))

    @pytch.when_green_flag_clicked
    def unload(self):
        pytch.show_variable(self, "score", label="Score", right=236)
        while True:
            if self.y_position >= SURFACE and self.cargo > 0:
                self.score += self.cargo * self.cargo
                self.cargo = 0
                self.start_sound("fanfare")

    @pytch.when_green_flag_clicked
    def breathe(self):
        pytch.show_variable(self, "air", label="Air", top=148)
        while self.air > 0:
            pytch.wait_seconds(0.1)
            if self.y_position < SURFACE:
                self.air -= 1
            else:
                self.air = 100
        self.say(f"Out of air! You scored {self.score}.")


class Pearl(pytch.Sprite):
    Costumes = ["pearl.png"]
    Sounds = ["plink.wav"]

    @pytch.when_green_flag_clicked
    def wait_for_sub(self):
        self.go_to_xy(random.randint(-200, 200), SEABED)
        while True:
            if self.touching(Sub):
                Sub.the_original().cargo += 1
                self.start_sound("plink")
                self.hide()
                pytch.wait_seconds(0.5)
                self.set_x(random.randint(-200, 200))
                self.show()


class Jelly(pytch.Sprite):
    Costumes = ["jelly.png"]
    start_shown = False

    @pytch.when_green_flag_clicked
    def arrive(self):
        pytch.create_clone_of(self)

    @pytch.when_I_start_as_a_clone
    def drift(self):
        self.go_to_xy(-260, random.randint(-90, 60))
        self.show()
        speed = random.uniform(0.8, 2)
        while True:
            self.change_x(speed)
            if self.x_position > 260:
                self.set_x(-260)
