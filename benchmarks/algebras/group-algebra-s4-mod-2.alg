# The group algebra of S4 in characteristic 2, on the Coxeter generators.
name: group-algebra-s4-mod-2
field: GF(2)
generators: a, b, c
relations:
  a^2 = 1
  b^2 = 1
  c^2 = 1
  a*b*a = b*a*b
  b*c*b = c*b*c
  a*c = c*a
