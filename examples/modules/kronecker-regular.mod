# A regular representation of the quiver kronecker: the Jordan block of size 2 at 3.
side: right
dimensions: 2, 2
matrices:
  a = 1
  b = [[3, 1], [0, 3]]
