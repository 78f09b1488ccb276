# The Jordan plane.
name: jordan-plane
generators: x, y
relations:
  y*x = x*y + x^2
