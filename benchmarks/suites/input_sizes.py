"""How the cost of large but easy input grows with its size."""
import itertools
import tempfile
from pathlib import Path
from typing import Callable, Iterator, Sequence

from harness import BenchmarkError, Table, Timing, ceiling, lozenge

CAP = 120
Job = tuple[str, str, list[str]]  # a file's name, its text, and the command around it


def long_word(letters: int) -> Job:
    return 'a.alg', 'parameters: q\ngenerators: x, y\nrelations: y*x = q*x*y\n', ['reduce', f'y^{letters}*x']


def many_relations(count: int) -> Job:
    """Words that overlap nowhere, each equal to a multiple of a smaller one."""
    middles = itertools.islice(itertools.product('abcdefgh', repeat=5), count)
    lines = [f'z*{"*".join(middle)}*y = {i + 1}*a*{"*".join(middle)}' for i, middle in enumerate(middles)]
    return 'a.alg', 'generators: a b c d e f g h y z\nrelations:\n' + '\n'.join(lines), ['groebner', '--summary']


def many_generators(count: int) -> Job:
    names = [f'x{i}' for i in range(count)]
    lines = [f'{name}*x0 = -x0*{name}' for name in names[1:]]
    text = f'generators: {", ".join(names)}\nrelations:\n' + '\n'.join(lines)
    return 'a.alg', text, ['reduce', f'({" + ".join(names)})*x0']


def dihedral_table(order: int) -> Job:
    n = order // 2
    elements = [(k, sign) for sign in (1, -1) for k in range(n)]
    names = {element: f'g{i}' for i, element in enumerate(elements)}
    rows = [['', *names.values()]]
    rows += [[names[k, s], *(names[(k + s * j) % n, s * t] for j, t in elements)] for k, s in elements]
    return 'g.csv', '\n'.join(map(','.join, rows)), ['group']


def timed(job: Job) -> Timing:
    name, text, (command, *options) = job
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, name).write_text(text)
        timing = lozenge(command, str(Path(folder, name)), *options).best(CAP)
    if not timing.finished:
        raise BenchmarkError(f'{command} did not finish in {CAP} s')
    return timing


def rows() -> Iterator[Sequence[object]]:
    kinds: list[tuple[str, Callable[[int], Job], int, int]] = [
        ('letters in a word', long_word, 20_000, 10),
        ('relations', many_relations, 2_000, 10),
        ('generators', many_generators, 300, 10),
        ('order of a Cayley table', dihedral_table, 200, 100),
    ]
    for name, make, size, growth in kinds:
        small, large = timed(make(size)), timed(make(10 * size))
        yield (name, f'{size:,}', ceiling(small.seconds), ceiling(small.megabytes), f'{10 * size:,}',
               ceiling(large.seconds), ceiling(large.megabytes), growth)


def tables() -> Iterator[Table]:
    yield Table(
        'Input at ten times the size',
        'Commands whose work is in proportion to their input: `reduce` of y^n x in the quantum plane, `groebner` of '
        'relations with no overlaps, `reduce` with one relation for each generator, and `group` of a CSV file.',
        ['what grows', 'size', 's', 'MB', 'size', 's', 'MB', 'growth of the input'], rows)
