parameters: q
generators: x, y
relations:
  y*x*y = q/2*x*y*x
