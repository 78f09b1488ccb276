# The quantised coordinate ring O_q(GL2): quantum 2 by 2 matrices whose determinant D is invertible.
name: quantum-gl2-coordinates
parameters: q
generators: D, a, b, c, d
invertible: D
relations:
  a*b = q*b*a
  a*c = q*c*a
  b*c = c*b
  b*d = q*d*b
  c*d = q*d*c
  a*d - d*a = (q - q^-1)*b*c
  a*d - q*b*c = D
