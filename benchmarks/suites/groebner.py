"""Gröbner bases, beside Singular's Letterplace and Macaulay2."""
import json
from typing import Iterator, Sequence

from harness import Case, Comparison, Table, algebra, ask, ceiling, floor, lozenge, peers, program

P = 32003

# An algebra, a degree and a characteristic.
Job = tuple[str, int, int]

BESIDE_PEERS: list[Job] = [
    ('serre-f4', 15, 0), ('lv2', 28, 0), ('braid-xy', 10, 0), ('sklyanin-4', 10, 0), ('serre-ha11', 15, 0),
    ('serre-eha112', 14, P), ('lp1', 13, P), ('sklyanin-4', 11, P), ('fomin-kirillov-6', 9, P), ('braid3', 12, P),
    ('serre-e6', 14, 0), ('ls3nilp', 9, 0), ('4nilp5s', 8, P), ('holt-g3562h', 12, P),
]
PUBLISHED: list[Job] = [('braid3', 16, 0), ('braid-xy', 12, 0), ('4nilp5s', 10, 0), ('serre-ha11', 17, 0)]
TEN_MINUTES, EIGHT_GIGABYTES = 600, 8000


def title(job: Job) -> str:
    name, degree, characteristic = job
    return f'{name} to degree {degree} over ' + (f'GF({characteristic})' if characteristic else 'Q')


def arguments(job: Job) -> tuple[str, ...]:
    name, degree, characteristic = job
    return algebra(name), '--degree', str(degree), *(('--field', f'GF({characteristic})') if characteristic else ())


def case(job: Job) -> Case:
    name, degree, characteristic = job
    ours = lozenge('groebner', *arguments(job), '--summary', answer=lambda result: {
        'size': result['size'], 'dimensions': ask('hilbert', *arguments(job))['dimensions']})
    return Case(title(job), ours, peers.groebner_peers(algebra(name), degree, characteristic))


def cost(job: Job) -> Sequence[object]:
    limits = '--time-limit', str(TEN_MINUTES), '--memory-limit', str(EIGHT_GIGABYTES)
    timing = lozenge('groebner', *arguments(job), '--summary', *limits, statuses=(0, 3)).best(2 * TEN_MINUTES)
    result = json.loads(timing.output)
    return title(job), result['degree'], result['size'], ceiling(timing.seconds), ceiling(timing.megabytes)


def rates() -> Iterator[Sequence[object]]:
    for row in json.loads(program('benchmark_elimination').run(TEN_MINUTES).output):
        yield row['loop'], floor(row['products'] / row['nanoseconds']), floor(row['bytes'] / row['nanoseconds'])


def tables() -> Iterator[Comparison | Table]:
    cost_columns = ['case', 'degree reached', 'rules', 'seconds', 'MB']
    yield Comparison(
        'Gröbner bases',
        '`lozenge groebner ALGEBRA --degree D --summary`, beside the fastest of Letterplace and Macaulay2\'s two '
        'strategies. The size of the basis and the number of normal words in each degree are compared.',
        [case(job) for job in BESIDE_PEERS])
    yield Table('Gröbner bases at the sizes that f4ncgb reports',
                'One thread, with limits of ten minutes and 8 GB. The results over Q are proved.',
                cost_columns, lambda: map(cost, PUBLISHED))
    yield Table('Gröbner bases: cost by degree', 'One thread.', cost_columns,
                lambda: (cost(('braid3', degree, characteristic))
                         for characteristic in (P, 0) for degree in range(10, 16)))
    yield Table('The inner loop of elimination',
                'Modulo 32003, on one thread. The plain loops do the same multiply-adds on consecutive cells, with no '
                'columns to look up or mark. Bytes are those of the cells, read and written.',
                ['loop', 'multiply-adds per ns', 'GB/s'], rates)
