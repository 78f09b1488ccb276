# The quantised coordinate ring O_q(SL2): quantum 2 by 2 matrices of determinant 1.
name: quantum-sl2-coordinates
parameters: q
generators: a, b, c, d
relations:
  a*b = q*b*a
  a*c = q*c*a
  b*c = c*b
  b*d = q*d*b
  c*d = q*d*c
  a*d - d*a = (q - q^-1)*b*c
  a*d - q*b*c = 1
