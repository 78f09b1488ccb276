# The adjoint representation of sl2, on the basis e, h, f.
side: left
matrices:
  e = [[0, -2, 0], [0, 0, 1], [0, 0, 0]]
  f = [[0, 0, 0], [-1, 0, 0], [0, 2, 0]]
  h = [[2, 0, 0], [0, 0, 0], [0, 0, -2]]
