# The ideal of x and y in quantum-plane, with those two as its generators.
side: left
degrees: 1, 1
relations:
  [y, -q*x]
