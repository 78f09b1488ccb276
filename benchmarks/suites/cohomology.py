"""Hochschild cohomology: beside dense elimination, and against the size of the matrices."""
import json
from pathlib import Path
from typing import Any, Iterator, Sequence

from harness import BenchmarkError, Contender, Table, Timing, algebra, ask, ceiling, floor, lozenge, program

CAP = 300
Row = Sequence[object]

FAMILIES = ['as4-ore-c', 'as4-ore-y', 'as4-sklyanin', 'as4-s-infinity', 'as4-vancliff', 'as4-caines', 'as4-skew']
FILTERED = [('weyl-2', '-3..0'), ('weyl-2', '-3..8'), ('sl3', '-3..0'), ('sl3', '-3..2'),
            ('sl2', '-3..6', '--field', 'GF(5)'), ('quantum-sl2', '-3..3')]


def finished(contender: Contender) -> Timing:
    timing = contender.best(CAP)
    if not timing.finished:
        raise BenchmarkError(f'{contender.name} did not finish in {CAP} s')
    return timing


def thesis(weight: int) -> list[str]:
    return ['hochschild', algebra('thesis'), '--up-to', '4', '--weight', str(weight)]


def only_sizes(result: Any) -> Any:
    [sizes] = result['sizes'].values()
    return sizes


def beside_dense_ranks() -> Iterator[Row]:
    shapes = [size for size in only_sizes(ask(*thesis(12)))['chains'] if size]
    ours = finished(lozenge(*thesis(12)))
    dense = finished(program('benchmark_dense_ranks', *map(str, shapes), label='FLINT'))
    seconds = json.loads(dense.output)['seconds']
    yield (', '.join(map(str, shapes)), ceiling(ours.seconds), floor(seconds), floor(seconds / ours.seconds),
           ceiling(ours.megabytes), floor(dense.megabytes))


def against_entries() -> Iterator[Row]:
    cases = [(f'fk3, to HH^{n}', ['hochschild', algebra('fk3'), '--up-to', str(n)]) for n in (6, 12)]
    cases += [(f'thesis, weight {weight}', thesis(weight)) for weight in (12, 24, 48)]
    for name, command in cases:
        one = finished(lozenge(*command))
        entries = only_sizes(json.loads(one.output))['matrix_entries']
        yield (name, entries, ceiling(one.seconds), ceiling(one.megabytes), ceiling(one.seconds / entries * 1e6),
               ceiling(one.megabytes * 2**20 / entries))


def over_function_fields() -> Iterator[Row]:
    for name in FAMILIES:
        command = ['hochschild', algebra(name), '--up-to', '4', '--weight', '0']
        exact, generic = finished(lozenge(*command)), finished(lozenge(*command, '--generic'))
        dimensions = json.loads(exact.output)['dimensions']
        if dimensions != json.loads(generic.output)['dimensions']:
            raise BenchmarkError(f'{name}: --generic gives another answer')
        yield name, ', '.join(map(str, dimensions['0'])), ceiling(exact.seconds), ceiling(generic.seconds)


def by_filtration() -> Iterator[Row]:
    for name, weights, *options in FILTERED:
        timing = finished(lozenge('hochschild', algebra(name), f'--weight={weights}', *options))
        result = json.loads(timing.output)
        totals = ', '.join(str(sum(column)) for column in zip(*result['dimensions'].values()))
        yield (' '.join([name, *options]), weights, totals, 'yes' if result['proved'] else 'bounds',
               ceiling(timing.seconds), ceiling(timing.megabytes))


def brackets() -> Iterator[Row]:
    path = Path(algebra('thesis'))
    timing = finished(program('benchmark_brackets', str(path), str(path.with_suffix('.cocycles'))))
    counts = json.loads(timing.output)
    yield counts['brackets'], counts['coboundaries'], ceiling(timing.seconds * 1000)


def tables() -> Iterator[Table]:
    yield Table(
        'Cohomology beside dense elimination',
        'The whole exact command `lozenge hochschild thesis --up-to 4 --weight 12`, beside the time that FLINT spends '
        'in `nmod_mat_rank` on random matrices with the shapes of the four differentials, modulo 2^31 - 1.',
        ['dimensions of the cochains', 'lozenge, s', 'FLINT, s', 'times faster', 'lozenge, MB', 'FLINT, MB'],
        beside_dense_ranks)
    yield Table(
        'Cohomology against the size of the matrices',
        '`lozenge hochschild`, exactly over the rationals. Entries are those that are not zero in the rows that are '
        'eliminated.',
        ['case', 'entries', 's', 'MB', 'microseconds an entry', 'bytes an entry'], against_entries)
    yield Table(
        'Cohomology over function fields',
        '`lozenge hochschild ALGEBRA --up-to 4 --weight 0` for four-dimensional regular algebras, exactly and with '
        '`--generic`.',
        ['algebra', 'HH^0 to HH^4', 'exact, s', 'generic, s'], over_function_fields)
    yield Table(
        'Cohomology of filtered algebras',
        '`lozenge hochschild ALGEBRA --weight=W1..W2`, exactly, with the default search for coboundaries.',
        ['algebra', 'weights', 'HH^0 to HH^3 in all', 'proved', 's', 'MB'], by_filtration)
    yield Table(
        'Cohomology: the brackets of the thesis',
        'One program reads the algebra and the eight cocycles, and finds each bracket and whether it is a coboundary.',
        ['brackets', 'coboundaries', 'ms'], brackets)
