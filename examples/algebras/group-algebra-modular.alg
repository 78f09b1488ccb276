# The group algebra of the modular group PSL(2, Z), the free product of groups of orders 2 and 3.
name: group-algebra-modular
generators: s, t
invertible: s, t
relations:
  s^2 = 1
  t^3 = 1
