x, y
7
y*x + 2*x*y,
x^3
