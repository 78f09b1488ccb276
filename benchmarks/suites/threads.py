"""What a second thread gains, beside what it gains a plain loop."""
from typing import Callable, Iterator, Sequence

from harness import BenchmarkError, Contender, Table, algebra, ceiling, floor, lozenge, program

CAP = 600
ROUNDS = 3
MODULAR = ('--field', 'GF(32003)')

COMMANDS = [
    ('groebner', 'braid-xy', '--degree', '11', '--summary'),
    ('groebner', '4nilp5s', '--degree', '9', '--summary'),
    ('groebner', 'serre-ha11', '--degree', '17', '--summary'),
    ('groebner', 'braid3', '--degree', '16', '--summary'),
    ('groebner', 'lp1', '--degree', '14', '--summary', *MODULAR),
    ('hochschild', 'fk3', '--up-to', '14'),
    ('hochschild', 'thesis', '--up-to', '4', '--weight', '0..40'),
    ('hochschild', 'thesis', '--up-to', '4', '--weight', '64'),
    ('hochschild', 'thesis', '--up-to', '4', '--weight', '100'),
    ('hochschild', 'sklyanin-3-numeric', '--up-to', '3', '--weight', '12'),
    ('hochschild', 'fomin-kirillov-4', '--up-to', '4'),
    ('hochschild', 'fk3', '--up-to', '40'),
    ('hochschild', 'group-algebra-s4-mod-2', '--up-to', '20'),
    ('hochschild', 'preprojective-e6', '--up-to', '12'),
    ('hochschild', 'quantum-matrices-3', '--up-to', '3', '--weight', '3', '--set', 'q=2'),
]


def row(name: str, contender: Callable[[int], Contender]) -> Sequence[object]:
    rounds = [[contender(threads).run(CAP) for threads in (1, 2)] for _ in range(ROUNDS)]
    one, two = (min((runs[side] for runs in rounds), key=lambda run: run.wall_seconds) for side in (0, 1))
    if not one.finished or one.output != two.output:
        raise BenchmarkError(f'{name}: two threads give another answer, or one does not finish')
    return (name, ceiling(one.wall_seconds), ceiling(two.wall_seconds), floor(one.wall_seconds / two.wall_seconds),
            floor(two.seconds / two.wall_seconds))


def rows() -> Iterator[Sequence[object]]:
    yield row('a plain loop', lambda threads: program('benchmark_plain_loop', str(threads)))
    for command, name, *options in COMMANDS:
        yield row(f'`{command} {name} {" ".join(options)}`',
                  lambda threads: lozenge(command, algebra(name), *options, threads=threads))


def tables() -> Iterator[Table]:
    yield Table('Two threads',
                'The least wall-clock time of three alternating runs, with equal output. The last column is CPU time '
                'over wall-clock time on two threads: where it is near 2 and the gain is not, the threads compete for '
                'memory.',
                ['case', 'one thread, s', 'two threads, s', 'times faster', 'cores busy'], rows)
