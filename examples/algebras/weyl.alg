# The first Weyl algebra: polynomial differential operators in one variable.
name: weyl
generators: x, d
relations:
  d*x = x*d + 1
