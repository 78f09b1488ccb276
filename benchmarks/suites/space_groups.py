"""All 230 space groups at their special points, and the slowest single queries."""
import json
from typing import Iterator

from harness import Comparison, Table, ceiling, lozenge, program

MODES: dict[str, list[str]] = {
    'plain': [], 'spin': ['--spinor'], 'time reversal': ['--time-reversal'],
    'spin and time reversal': ['--spinor', '--time-reversal']}
CANDIDATES = 8


def slowest(command: str, queries: list[tuple[int, str]], flags: list[str]) -> tuple[float, str]:
    return max((lozenge(command, '--space-group', str(number), '--k', letter, *flags).best(10).seconds,
                f'{number} at {letter}') for number, letter in queries)


def rows() -> Iterator[list[object]]:
    for mode, flags in MODES.items():
        timing = program('benchmark_space_groups', *flags).best(600)
        queries = [(number, letter) for _, number, letter in sorted(json.loads(timing.output), reverse=True)]
        seconds, name = slowest('irreps', queries[:CANDIDATES], flags)
        relations, _ = slowest('compatibility', queries[:CANDIDATES], flags)
        yield [mode, len(queries), ceiling(timing.seconds), name, ceiling(seconds), ceiling(relations)]


def tables() -> Iterator[Comparison | Table]:
    yield Table('Space groups',
                'One process builds every matrix of all 230 groups at all their special points, and checks that the '
                f'squares of the degrees add up. Its {CANDIDATES} slowest queries are then run as whole commands, '
                '`lozenge irreps` and `lozenge compatibility`, with start-up and printing. The aim is under 0.1 s.',
                ['representations', 'wave vectors', 'all, s', 'slowest', 'its irreps, s', 'slowest compatibility, s'],
                rows)
