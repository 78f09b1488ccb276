"""Free resolutions of cyclic modules, beside Singular's Plural and Macaulay2."""
import dataclasses
import itertools
import tempfile
from pathlib import Path
from typing import Any, Callable, Iterator

from harness import Case, Comparison, peers
from harness.families import Ring, commutative, exterior, quantum_space, shipped, weyl
from harness.measure import Contender, lozenge, program

PRIME = 32003


@dataclasses.dataclass(frozen=True)
class Quotient:
    ring: Ring
    description: str
    generators: list[str]
    length: int

    def name(self) -> str:
        return f'{self.ring.label()}: {self.description}, to F_{self.length}'

    def algebra_file(self, folder: Path) -> str:
        path = folder / f'{len(list(folder.iterdir()))}.alg'
        path.write_text(self.ring.text())
        return str(path)

    def ours(self, folder: Path, wanted: str, answer: Callable[[Any], object]) -> Contender:
        return program('benchmark_module_resolution', self.algebra_file(folder), str(self.length), wanted,
                       *self.generators, answer=answer)

    def command(self, folder: Path) -> Contender:
        return lozenge('module', self.algebra_file(folder), '--left-ideal', ', '.join(self.generators),
                       '--up-to', str(self.length), answer=lambda result: result['betti'])


def forms(ring: Ring, count: int, degree: int, terms: int, length: int) -> Quotient:
    return Quotient(ring, f'{count} forms of degree {degree} with {terms} terms',
                    ring.random_forms(count, degree, terms), length)


def listed(ring: Ring, generators: str, length: int) -> Quotient:
    return Quotient(ring, generators, generators.split(', '), length)


def minors(rows: int, columns: int) -> Quotient:
    def x(i: int, j: int) -> str:
        return f'x{i * columns + j + 1}'
    pairs = itertools.product(itertools.combinations(range(rows), 2), itertools.combinations(range(columns), 2))
    return Quotient(commutative(rows * columns), f'2-minors of a {rows} by {columns} matrix',
                    [f'{x(i, j)}*{x(k, m)} - {x(i, m)}*{x(k, j)}' for (i, k), (j, m) in pairs], rows * columns)


def hypergeometric(order: int) -> Quotient:
    euler = 'x1*d1 + x2*d2 + x3*d3 + 3'
    return Quotient(weyl(3), f'a hypergeometric system of order {order}',
                    [f'd{i}^{order} - ({euler})*(x{i}*d{i} + {i})' for i in (1, 2, 3)], 7)


def gkz_system(exponents: tuple[int, ...], toric: str, parameters: tuple[int, int]) -> Quotient:
    """The A-hypergeometric system of a monomial curve, whose ideal is `toric`."""
    rows = [1] * len(exponents), exponents
    euler = [' + '.join(f'{a}*x{i}*d{i}' for i, a in enumerate(row, 1) if a) + f' - {parameter}'
             for row, parameter in zip(rows, parameters)]
    return Quotient(weyl(len(exponents)), f'the GKZ system of the curve {exponents}', toric.split(', ') + euler,
                    2 * len(exponents) + 1)


def alternating_sum(numbers: list[int]) -> int:
    return sum(numbers[::2]) - sum(numbers[1::2])


def plural_cases(folder: Path) -> Iterator[Case]:
    sl2, sl3 = shipped('sl2'), shipped('sl3')
    for q in (listed(sl2, 'e^9, f^9', 4), listed(sl2.modulo(PRIME), 'e^10, f^10', 4),
              listed(sl3, 'x1, x2, H1 - 3, H2 - 3, y1^4, y2^4', 9)):
        yield Case(q.name(), q.ours(folder, 'tor', lambda result: result['tor']),
                   [peers.plural_tor(q.ring, q.generators, q.length, method, list) for method in peers.PLURAL_METHODS])
    for q in (hypergeometric(2), gkz_system((0, 2, 3, 5), 'd2*d3 - d1*d4, d3^3 - d2^2*d4, d2^3 - d1*d3^2', (3, 1)),
              gkz_system((0, 1, 3, 6), 'd3^2 - d1*d4, d2^3 - d1^2*d3', (1, 3))):
        yield Case(q.name(), q.ours(folder, 'differentials', lambda result: alternating_sum(result['ranks'])),
                   [peers.plural_tor(q.ring, q.generators, q.length, method, alternating_sum)
                    for method in peers.PLURAL_METHODS])
    for q in (forms(quantum_space(4), 3, 2, 3, 5), forms(quantum_space(4).modulo(PRIME), 3, 3, 5, 5),
              forms(exterior(6).modulo(PRIME), 3, 2, 10, 5), forms(exterior(6), 2, 2, 6, 6)):
        yield Case(q.name(), q.ours(folder, 'differentials', lambda result: result['ranks']),
                   [peers.plural_betti(q.ring, q.generators, q.length, method) for method in peers.PLURAL_METHODS])


def macaulay2_case(q: Quotient, folder: Path, wanted: str, command: str) -> Case:
    return Case(q.name(), q.ours(folder, wanted, lambda result: result['ranks']),
                [peers.macaulay2_betti(q.ring, q.generators, q.length, command)])


def tables() -> Iterator[Comparison]:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        yield Comparison(
            'Resolutions of modules',
            "The whole program `benchmark_module_resolution`, with all differentials, beside the best of Plural's "
            '`mres`, `nres` and `res`. The answers compared are the Betti numbers of a graded module, the dimensions '
            'of Tor(k, M) over an enveloping algebra, and only the alternating sum of the ranks over a Weyl algebra.',
            list(plural_cases(folder)))
        yield Comparison(
            'Resolutions of modules, beside Macaulay2',
            "The minimal resolution with all differentials, beside Macaulay2's `res`. The total Betti numbers are "
            'compared.',
            [macaulay2_case(q, folder, 'differentials', 'res') for q in (
                forms(commutative(6).modulo(PRIME), 8, 2, 21, 7), forms(commutative(5).modulo(PRIME), 7, 3, 35, 6),
                forms(commutative(5), 7, 2, 5, 6), minors(3, 5), minors(4, 4), forms(exterior(6), 2, 2, 6, 6),
                forms(exterior(8).modulo(PRIME), 3, 2, 3, 5))])
        yield Comparison(
            'Betti tables from the command line, beside Macaulay2',
            "The whole command `lozenge module --up-to N`, which makes no differentials, beside Macaulay2's `res`.",
            [Case(q.name(), q.command(folder), [peers.macaulay2_betti(q.ring, q.generators, q.length)]) for q in (
                minors(3, 6), forms(exterior(5), 2, 2, 6, 6), forms(exterior(8).modulo(PRIME), 3, 2, 3, 6))])
        yield Comparison(
            'Betti numbers of modules, beside Macaulay2',
            "The Betti numbers alone, beside Macaulay2's `minimalBetti`.",
            [macaulay2_case(q, folder, 'ranks', 'minimalBetti') for q in (
                forms(commutative(8).modulo(PRIME), 10, 2, 36, 9), forms(exterior(9).modulo(PRIME), 2, 3, 8, 4))])
