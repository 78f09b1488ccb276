# The group algebra of the Baumslag-Solitar group BS(1, 2).
name: group-algebra-baumslag-solitar
generators: a, t
invertible: a, t
levels: 1, 2
relations:
  t^-1*a*t = a^2
