name: group algebra of S3
generators: a, b
relations:
  b^2 = 1
  a^3 = 1
  a^2*b = b*a
  a*b*a = b
  b*a^2 = a*b
  b*a*b = a^2
