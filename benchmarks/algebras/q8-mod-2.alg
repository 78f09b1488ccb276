# The group algebra of the quaternion group of order 8, in characteristic 2.
name: q8-mod-2
field: GF(2)
generators: a, b
relations:
  a^4 = 1
  b^2 = a^2
  a*b*a = b
