"""Hochschild cohomology in high degrees and weights, beside the program of an earlier commit."""
from typing import Any, Iterator, Sequence

from harness import BenchmarkError, Case, Comparison, Table, algebra, ceiling, lozenge
from harness.released import COMMIT, MOST_MEGABYTES, released

# The earlier program finishes the cases within its reach in far less than this, so their ratios are not mere bounds.
PATIENT_CAP = 180

WITHIN_REACH = [
    ('group-algebra-s4-mod-2', '--up-to', '8'),
    ('fomin-kirillov-4', '--up-to', '4'),
    ('sklyanin-3-numeric', '--up-to', '3', '--weight', '12'),
    ('sklyanin-4', '--up-to', '4', '--weight', '8', '--field', 'GF(32003)'),
    ('thesis', '--up-to', '4', '--weight', '100'),
]
OUT_OF_REACH = [
    ('fk3', '--up-to', '40'),
    ('q8-mod-2', '--up-to', '40'),
    ('group-algebra-s4-mod-2', '--up-to', '20'),
]


def dimensions(result: Any) -> Any:
    return result['dimensions']


def case(name: str, *options: str, least_cap: float = 0) -> Case:
    command = ['hochschild', algebra(name), *options]
    return Case(f'`{name} {" ".join(options)}`', lozenge(*command, answer=dimensions),
                [released(*command, answer=dimensions, least_cap=least_cap)])


def quivers() -> Iterator[Sequence[object]]:
    contender = lozenge('hochschild', algebra('preprojective-e6'), '--up-to', '12',
                        answer=lambda result: dimensions(result)['all'])
    timing = contender.best(PATIENT_CAP)
    if not timing.finished:
        raise BenchmarkError(f'preprojective-e6 did not finish in {PATIENT_CAP} s')
    yield ('`preprojective-e6 --up-to 12`', str(contender.answer(timing.output)).strip('[]'), ceiling(timing.seconds),
           ceiling(timing.megabytes))


def tables() -> Iterator[Comparison | Table]:
    yield Comparison(
        f'Deep cohomology beside commit {COMMIT}',
        '`lozenge hochschild`, beside the same whole command of that commit. The suite builds it from git, unless the '
        f'environment variable `LOZENGE_RELEASED` names a build. It is stopped at the cap, or at {MOST_MEGABYTES} MB.',
        [*(case(*command, least_cap=PATIENT_CAP) for command in WITHIN_REACH),
         *(case(*command) for command in OUT_OF_REACH)])
    yield Table(
        'Deep cohomology of a quiver',
        f'`lozenge hochschild`, over the rationals. Commit {COMMIT} cannot read a quiver.',
        ['case', 'dimensions', 's', 'MB'], quivers)
