# The group algebra of the fundamental group of the Klein bottle.
name: group-algebra-klein-bottle
generators: a, b
invertible: a, b
relations:
  b*a*b^-1 = a^-1
