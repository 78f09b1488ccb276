# Classical (Weyl, Dixmier): the second Weyl algebra.
name: weyl-2
generators: x1, x2, d1, d2
relations:
x2*x1 = x1*x2
d1*x1 = x1*d1 + 1
d2*x1 = x1*d2
d1*x2 = x2*d1
d2*x2 = x2*d2 + 1
d2*d1 = d1*d2
