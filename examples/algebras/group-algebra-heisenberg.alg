# The group algebra of the discrete Heisenberg group, with the basis x^a y^b z^c.
name: group-algebra-heisenberg
generators: z, x, y
invertible: z, x, y
levels: 1, 2, 2
relations:
  x*y = y*x*z
  x*z = z*x
  y*z = z*y
