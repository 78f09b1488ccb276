# A curve by its parametrisation, with each section that an .alg file has.
name: every section
field: GF(13)
parameters: q
define:
  w = zeta(3)
  square = t^2
generators: x, y, t
weights: 2, 3, 1
grading: 4, 6, 2
eliminate: t
relations:
  square -> x
  y = w*t*x = w*x*t
  [x, y]*q
