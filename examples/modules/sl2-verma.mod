# The Verma module of highest weight lambda, over the algebra sl2.
parameters: lambda
left ideal: e, h - lambda
