"""Invariants of permutation groups on commuting variables, beside Singular's finvar.lib."""
import json
from dataclasses import dataclass
from typing import Any, Callable, Iterator

from harness import Case, Comparison, algebra, lozenge
from harness.measure import Contender
from harness.peers.systems import SINGULAR

RINGS = {4: 'as4-commutative', 5: 'polynomial-5', 6: 'polynomial-6'}


@dataclass(frozen=True)
class Group:
    """Each generator is a list of cycles."""
    name: str
    points: int
    generators: list[list[list[int]]]

    def images(self) -> list[list[int]]:
        moved = [{a: b for cycle in cycles for a, b in zip(cycle, cycle[1:] + cycle[:1])} for cycles in self.generators]
        return [[to.get(i, i) for i in range(1, self.points + 1)] for to in moved]

    def ours(self, degree: int, *options: str, answer: Callable[[Any], object]) -> Contender:
        actions = ['--action=' + ', '.join(f'x{i}' for i in images) for images in self.images()]
        return lozenge('invariants', algebra(RINGS[self.points]), *actions, '--degree', str(degree), *options,
                       answer=answer)

    def finvar(self, name: str, work: str) -> Contender:
        """`work` may use GENERATORS for the matrices, and puts its answer into `found`, counted from 1."""
        n = self.points
        setup = f'LIB "finvar.lib"; ring r = 0, (x(1..{n})), dp; intvec found; int d;\n'
        for k, images in enumerate(self.images()):
            entries = ','.join(str(int(image == j)) for image in images for j in range(1, n + 1))
            setup += f'matrix G{k}[{n}][{n}] = {entries};\n'
        matrices = ', '.join(f'G{k}' for k in range(len(self.generators)))
        return SINGULAR.contender(name, setup, work.replace('GENERATORS', matrices), 'string(found);',
                                  lambda output: json.loads(f'[{output}]'))


S4 = Group('S4', 4, [[[1, 2]], [[1, 2, 3, 4]]])
A4 = Group('A4', 4, [[[1, 2, 3]], [[2, 3, 4]]])
S5 = Group('S5', 5, [[[1, 2]], [[1, 2, 3, 4, 5]]])
A5 = Group('A5', 5, [[[1, 2, 3]], [[1, 2, 3, 4, 5]]])
S6 = Group('S6', 6, [[[1, 2]], [[1, 2, 3, 4, 5, 6]]])
C6 = Group('C6', 6, [[[1, 2, 3, 4, 5, 6]]])
S4_ON_EDGES = Group('S4 on edges', 6, [[[2, 4], [3, 5]], [[1, 4, 6, 3], [2, 5]]])


def bases(group: Group, degree: int) -> Case:
    """Told each dimension by the Molien series, finvar.lib is far quicker than with `invariant_basis`."""
    work = f'''list L = reynolds_molien(GENERATORS);
        poly terms, rest = partial_molien(L[2], {degree + 1});
        matrix sizes = coeffs(terms, x(1));
        for (d = 1; d <= {degree}; d++) {{
          found[d] = size(invariant_basis_reynolds(L[1], d, intvec(int(sizes[d + 1, 1]), 2)));
        }}'''
    return Case(f'{group.name} to degree {degree}',
                group.ours(degree, '--basis', answer=lambda result: [len(basis) for basis in result['bases'][1:]]),
                [group.finvar('finvar.lib', work)])


def generators(group: Group) -> Case:
    cycles = str(group.generators).replace('[', 'list(').replace(']', ')')
    degrees = 'for (d = 1; d <= ncols(M); d++) { found[d] = deg(M[1, d]); }'
    return Case(group.name, group.ours(20, answer=lambda result: result['generator_degrees']),
                [group.finvar('invariant_algebra_perm', f'matrix M = invariant_algebra_perm({cycles}); {degrees}'),
                 group.finvar('invariant_algebra_reynolds', 'list L = group_reynolds(GENERATORS);'
                              f'matrix M = invariant_algebra_reynolds(L[1]); {degrees}')])


def tables() -> Iterator[Comparison]:
    yield Comparison(
        'Bases of invariants',
        '`lozenge invariants RING --action ... --degree D --basis`, which also finds the Molien series and the '
        'generators, beside `reynolds_molien` and `invariant_basis_reynolds` in each degree. The sizes of the '
        'bases are compared.',
        [bases(S4, 20), bases(A4, 20), bases(S5, 12)])
    yield Comparison(
        'Generators of invariant rings',
        '`lozenge invariants RING --action ... --degree 20`, which also finds the Molien series, beside minimal '
        'generators from `finvar.lib`. Their degrees are compared. Our time includes starting the program.',
        [generators(group) for group in (S4, A4, S5, A5, C6, S4_ON_EDGES, S6)])
