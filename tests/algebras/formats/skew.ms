a,b
0
b*a - 2/3*a*b,
a^3
