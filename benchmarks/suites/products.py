"""Products in PBW algebras, beside Singular's Plural."""
from typing import Iterator

from harness import Case, Comparison, algebra, ask, lozenge, peers

PRODUCTS = [
    ('sl2', 'f^90*h^90*e^90'),
    ('sl2', 'h^60*f^60*e^60'),
    ('sl2', '(e + f + h)^45'),
    ('sl3', 'y3^5*y2^5*y1^5*x3^5*x2^5*x1^5'),
    ('sl3', '(x1 + x2 + x3 + y1 + y2 + y3 + H1 + H2)^13'),
    ('g2', '(x1 + x2 + x3 + x4 + x5 + x6 + y1 + y2 + y3 + y4 + y5 + y6 + H1 + H2)^8'),
    ('g2', 'y2^6*y1^6*x2^6*x1^6*y1^3'),
    ('heisenberg', '(x + y + z)^90'),
    ('weyl-3', '(x1 + x2 + x3 + d1 + d2 + d3)^22'),
    ('q-weyl', '(x + d)^55'),
    ('quantum-affine-4', '(x1 + x2 + x3 + x4)^24'),
    ('quantum-matrices-3', '(x11 + x12 + x13 + x21 + x22 + x23 + x31 + x32 + x33)^10'),
    ('sl2', '(e + f)^30*(e + f + h)^20'),
    ('g2', 'y6^4*y3^4*y1^4*x1^4*x3^4*x6^4'),
    ('weyl-3', '(d1*x2 + d2*x3 + d3*x1 + x1*d1)^24'),
    ('quantum-matrices-3', 'x33^5*x32^3*x23^3*x22^5*x21^3*x12^3*x11^5'),
]


def case(name: str, expression: str) -> Case:
    command = ('reduce', algebra(name), expression)
    ours = lozenge(*command, '--summary',
                   answer=lambda result: peers.fingerprint(result['terms'], ask(*command)['normal_form']))
    return Case(f'{name}: {expression}', ours, [peers.plural(algebra(name), expression)])


def tables() -> Iterator[Comparison]:
    yield Comparison(
        'Products in PBW algebras',
        '`lozenge reduce ALGEBRA EXPRESSION --summary`, over the rationals or over rational functions in q. The normal '
        'forms are compared by their number of terms and their value at a random point modulo a 61-bit prime.',
        [case(*product) for product in PRODUCTS])
