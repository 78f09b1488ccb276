"""Products and left Gröbner bases in a PBW algebra by Singular's Plural."""
import itertools
import math
import re
from typing import Sequence

from ..expressions import NAME, FreeAlgebra, Polynomial, Residues, evaluate, read_algebra, read_algebra_text
from ..families import Ring
from ..measure import BenchmarkError, Contender
from .systems import SINGULAR


def fingerprint(terms: int, normal_form: str, renamed: dict[str, str] = {}) -> tuple[int, int]:
    """What is compared of a normal form in sorted words: its number of terms, and its value at a random point."""
    return terms, evaluate(normal_form, Residues(renamed))


def text(polynomial: Polynomial) -> str:
    terms = ('*'.join([f'(number({c.numerator})/{c.denominator})',
                       *(f'(p{i}^({e}))' for i, e in enumerate(powers) if e), *(f'x{g}' for g in word)])
             for (word, powers), c in polynomial.items())
    return '+'.join(terms) or '0'


def commutation_rules(free: FreeAlgebra, relations: list[Polynomial]) -> list[str]:
    """The entries of Plural's matrices C and D, where x_j*x_i = C[i,j]*x_i*x_j + D[i,j]."""
    entries = {}
    for relation in relations:
        top = max((word for word, _ in relation), key=lambda word: (len(word), word))
        lead: Polynomial = {((), powers): -c for (word, powers), c in relation.items() if word == top}
        rest = free.multiply(free.power(lead, -1), {key: c for key, c in relation.items() if key[0] != top})
        swapped: Polynomial = {((), powers): c for (word, powers), c in rest.items() if word == top[::-1]}
        lower = {key: c for key, c in rest.items() if key[0] != top[::-1]}
        if len(top) != 2 or not swapped or any(list(word) != sorted(word) for word, _ in rest):
            raise BenchmarkError('Plural needs each relation to rewrite a descending pair into sorted words')
        place = f'[{top[1] + 1},{top[0] + 1}]'
        entries[top] = f'C{place} = {text(swapped)}; D{place} = {text(lower)};'
    if len(entries) != math.comb(len(free.generators), 2):
        raise BenchmarkError('Plural needs one relation for each pair of generators')
    return list(entries.values())


def declaration(free: FreeAlgebra, relations: list[Polynomial], order: str, characteristic: int = 0) -> str:
    """Makes the G-algebra the current ring, with the generators x0, x1, ... and the parameters p0, p1, ..."""
    n = len(free.generators)
    field = ','.join([str(characteristic), *(f'p{i}' for i in range(len(free.parameters)))])
    return '\n'.join([
        f'ring r = ({field}),({",".join(f"x{i}" for i in range(n))}),{order};',
        f'matrix C[{n}][{n}]; matrix D[{n}][{n}];', *commutation_rules(free, relations),
        'def A = nc_algebra(C, D); setring A; short = 0;'])


def plural_ideal(ring: Ring, generators: Sequence[str]) -> str:
    """Declares the ring, in degree reverse lexicographic order, and the ideal I. Plural has special code for an
    exterior algebra, which it recognises in this form."""
    squares = ', '.join(f'x{i}^2' for i in range(len(ring.generators)))
    theirs = {name: f'x{i}' for i, name in enumerate(ring.generators)}
    ideal = re.sub(NAME, lambda name: theirs[name[0]], ', '.join(generators))
    return '\n'.join([
        declaration(*read_algebra_text(ring.rules_text()), 'dp', ring.characteristic),
        f'ideal Z = {squares}; qring E = twostd(Z);' if ring.exterior else '',
        'ideal I = ' + re.sub(r'(?<![\w^])(\d+)', r'number(\1)', ideal) + ';'])


def plural_left_basis(ring: Ring, generators: Sequence[str], method: str, degree: int) -> Contender:
    """A left basis by `std` or `slimgb`. The answer is the number of normal monomials in each degree up to `degree`."""
    n = len(ring.generators)
    report = '\n'.join([
        'ideal L = lead(G); def B = basering; setring r; ideal L = fetch(B, L);',
        *(f'L[ncols(L) + 1] = x{i}^2;' for i in range(n) if ring.exterior),
        'attrib(L, "isSB", 1); string(hilb(L, 1));'])

    def answer(output: str) -> list[int]:
        series = [int(c) for c in output.strip().splitlines()[-1].split(',')] + [0] * (degree + 1)
        for _ in range(n):
            series = list(itertools.accumulate(series))
        return series[:degree + 1]

    return SINGULAR.contender(f'Plural {method}', plural_ideal(ring, generators), f'ideal G = {method}(I);', report,
                              answer)


def plural_center(ring: Ring, degree: int) -> Contender:
    """The centre up to a degree, by `centerVS`, which leaves out 1. The answer is the dimension in each degree."""
    def answer(output: str) -> list[int]:
        degrees = [0, *map(int, output.split())]
        return [degrees.count(d) for d in range(degree + 1)]

    return SINGULAR.contender('Plural centerVS', plural_ideal(ring, ['0']) + '\nLIB "central.lib";',
                              f'ideal Z = centerVS({degree});',
                              'int k; for (k = 1; k <= size(Z); k++) { deg(Z[k]); }', answer)


def plural(path: str, expression: str, order: str = 'Dp') -> Contender:
    """Evaluate an expression as it is written. `order` is an order of Singular's in which the rules decrease."""
    free, relations = read_algebra(path)
    generators = {name: f'x{i}' for i, name in enumerate(free.generators)}
    parameters = {name: f'p{i}' for i, name in enumerate(free.parameters)}
    theirs = generators | parameters
    ours = {new: old for old, new in theirs.items()}
    setup = declaration(free, relations, order)

    def answer(output: str) -> tuple[int, int]:
        size, *lines = (line for line in output.strip().splitlines() if not line.startswith('//'))
        return fingerprint(int(size), ''.join(lines), ours)

    work = f'poly f = {"".join(theirs.get(piece, piece) for piece in re.split(f"({NAME})", expression))};'
    return SINGULAR.contender('Plural', setup, work, 'size(f); f;', answer)
