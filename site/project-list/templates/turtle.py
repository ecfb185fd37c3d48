import turtle

turtle.color("purple")
for point in range(5):
    turtle.forward(150)
    turtle.right(144)
