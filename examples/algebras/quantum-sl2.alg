# The quantised enveloping algebra U_q(sl2), with the basis K^n E^a F^b.
name: quantum-sl2
parameters: q
generators: K, E, F
invertible: K
relations:
  K*E*K^-1 = q^2*E
  K*F*K^-1 = q^-2*F
  E*F - F*E = (K - K^-1)/(q - q^-1)
