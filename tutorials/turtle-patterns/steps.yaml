version: 1
steps:
  - message: Add the picture
    assets: [tutorial-assets]
    credit: Drawn by this course's own program, and free to use under the MIT licence.
  - { step: corner, message: Draw a corner }
  - { step: pen, message: Choose the paper and the pen }
  - { step: square, message: Draw a square with a loop }
  - step: hexagon
    message: |
      Draw a hexagon

      Two numbers have to change: how often the loop repeats, and how far the turtle turns.

      On its way round any shape, the turtle turns 360 degrees in all. The square shares them between four corners.

      Six corners share 360 degrees: 360 ÷ 6 = 60.
  - { step: polygon, message: Teach the turtle any polygon }
  - { step: rosette, message: Turn the polygon into a rosette }
  - { step: faster, message: Speed the turtle up }
  - { step: layers, message: Draw three rosettes in three colours }
  - { step: beads, message: Add beads }
  - step: star
    message: |
      Draw a star

      A star is a loop like the one in `polygon`: five times, go forward and turn.

      A pentagon's turns add up to one full turn. Follow a star with your finger, and you go round twice.

      Two full turns are 720 degrees, and 720 ÷ 5 = 144.
  - { step: branch, message: Draw a branch that branches }
  - { step: snowflake, message: Make a snowflake of six branches }
  - { step: click, message: Add a snowflake at each click }
alternatives:
  turtle-patterns-for-loop:
    from: square
    steps:
      - { step: for-loop, message: Count the sides with a for loop }
