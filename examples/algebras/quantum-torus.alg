# The quantum torus: the quantum plane with both generators inverted.
name: quantum-torus
parameters: q
generators: x, y
invertible: x, y
relations:
  y*x = q*x*y
