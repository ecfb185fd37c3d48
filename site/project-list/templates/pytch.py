import pytch


class Player(pytch.Sprite):
    Costumes = []

    @pytch.when_green_flag_clicked
    def play(self):
        self.go_to_xy(0, 0)
        while True:
            if pytch.key_pressed("ArrowLeft"):
                self.change_x(-3)
            if pytch.key_pressed("ArrowRight"):
                self.change_x(3)
