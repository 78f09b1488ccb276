"""Gröbner bases of left ideals in G-algebras and exterior algebras, beside Singular's Plural."""
import itertools
import math
import tempfile
from pathlib import Path
from typing import Iterator, Sequence

from harness import Case, Comparison, peers, program
from harness.families import Ring, exterior, quantum_space, shipped, weyl

PRIME = 32003
DEGREE = 40
Ideal = tuple[Ring, str, Sequence[str]]


def listed(ring: Ring, *generators: str) -> Ideal:
    return ring, ', '.join(generators), generators


def random_ideal(ring: Ring, count: int, degree: int, terms: int) -> Ideal:
    return ring, f'{count} forms of degree {degree} with {terms} terms', ring.random_forms(count, degree, terms)


def hypergeometric(exponents: Sequence[int], characteristic: int) -> Ideal:
    """The Euler operators of a monomial curve, with the binomials of each three of its points that lie close."""
    points = range(1, len(exponents) + 1)
    generators = [' + '.join(f'x{i}*d{i}' for i in points) + ' - 1/2',
                  ' + '.join(f'{e}*x{i}*d{i}' for i, e in zip(points, exponents) if e) + ' - 1/3']
    for (i, a), (j, b), (k, c) in itertools.combinations(zip(points, exponents), 3):
        common = math.gcd(c - b, b - a)
        if k - i <= 3:
            generators.append(f'd{i}^{(c - b) // common}*d{k}^{(b - a) // common} - d{j}^{(c - a) // common}')
    return weyl(len(exponents)).modulo(characteristic), f'hypergeometric, of the curve {tuple(exponents)}', generators


def ideals_for_std() -> list[Ideal]:
    return [
        listed(shipped('sl2'), 'e^12', 'f^12'),
        listed(shipped('sl2').modulo(PRIME), 'e^15', 'f^15'),
        listed(shipped('sl2'), '3*e^4*h + h^4', '9*e*f^4 + e^4*f'),
        listed(shipped('sl2'), '9*e^2*f^2*h + 7*e^2*f^2 + 7*e', 'e^5 + 3*h^4 + 5*h^2'),
        listed(shipped('sl3'), 'x1^2', 'x2^3', 'y1^2', 'y2^3'),
        random_ideal(quantum_space(5), 3, 2, 5),
        random_ideal(quantum_space(5).modulo(PRIME), 3, 3, 5),
        random_ideal(quantum_space(6).modulo(PRIME), 3, 2, 5),
        hypergeometric([0, 1, 2, 3, 4], 0),
        hypergeometric([0, 1, 4, 5], PRIME),
        random_ideal(exterior(9), 3, 2, 20),
        random_ideal(exterior(12).modulo(PRIME), 3, 2, 40),
    ]


def ideals_for_slimgb() -> list[Ideal]:
    return [
        listed(shipped('sl2'), 'e^12', 'f^12'),
        listed(shipped('sl3').modulo(PRIME), 'x1^3', 'x2^3', 'y1^3', 'y2^3'),
        listed(shipped('g2').modulo(PRIME), 'x1^2', 'x2^2', 'y1^2', 'y2^2'),
        random_ideal(quantum_space(5), 2, 2, 5),
        random_ideal(quantum_space(8).modulo(PRIME), 4, 2, 4),
        hypergeometric([0, 2, 7, 9], PRIME),
        hypergeometric([0, 1, 2, 3, 4, 5], PRIME),
        random_ideal(exterior(12).modulo(PRIME), 3, 2, 40),
    ]


def case(ideal: Ideal, method: str, path: Path) -> Case:
    ring, description, generators = ideal
    path.write_text(ring.text())
    return Case(f'{ring.label()}: {description}', program('benchmark_left_basis', str(path), str(DEGREE), *generators),
                [peers.plural_left_basis(ring, generators, method, DEGREE)])


def tables() -> Iterator[Comparison]:
    with tempfile.TemporaryDirectory() as folder:
        def cases(method: str, ideals: Sequence[Ideal]) -> list[Case]:
            return [case(ideal, method, Path(folder) / f'{method}-{i}.alg') for i, ideal in enumerate(ideals)]

        yield Comparison(
            'Left Gröbner bases',
            'The whole program `benchmark_left_basis`, which completes the basis and counts the normal monomials, '
            "beside Plural's `std` alone. Both orders are degree reverse lexicographic, with the generators in "
            f'opposite orders. The answers compared are the dimensions of the quotient in each degree up to {DEGREE}.',
            cases('std', ideals_for_std()))
        yield Comparison(
            'Left Gröbner bases, beside slimgb',
            "The same comparison with Plural's other method, `slimgb`, which is often far quicker than `std`. So the "
            'ideals are harder, apart from the first.',
            cases('slimgb', ideals_for_slimgb()))
