name: quantum-plane-skew
parameters: q
generators: x, y, g
grading: 1, 1, 0
relations:
  y*x = q*x*y
  g*x = x*g
  g*y = -y*g
  g^2 = 1
