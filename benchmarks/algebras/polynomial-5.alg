# Commutative polynomials in 5 variables.
name: polynomial-5
generators: x1, x2, x3, x4, x5
relations:
  [x2, x1]
  [x3, x1], [x3, x2]
  [x4, x1], [x4, x2], [x4, x3]
  [x5, x1], [x5, x2], [x5, x3], [x5, x4]
