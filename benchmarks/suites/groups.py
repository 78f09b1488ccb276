"""The orders of presented groups beside GAP, and the cost of large tables and regular representations."""
import tempfile
from typing import Iterator, Sequence

from harness import Case, Comparison, Table, ask, ceiling, lozenge, peers


def coxeter(rank: int, labels: dict[str, int]) -> tuple[str, str]:
    """The pairs that `labels` leaves out commute."""
    letters = 'abcdefgh'[:rank]
    pairs = [f'({x}*{y})^{labels.get(x + y, 2)}' for x in letters for y in letters if x < y]
    return letters, ', '.join([f'{x}^2' for x in letters] + pairs)


COMMUTATOR = '(a^-1*b^-1*a*b)'
PRESENTATIONS = {
    'W(E6)': coxeter(6, dict(ac=3, bd=3, cd=3, de=3, ef=3)),
    'M12': ('ab', f'a^2, b^3, (a*b)^11, {COMMUTATOR}^6, (a*b*a*b*a*b^-1)^6, (a^-1*(b*a*b)^-1*a*b*a*b)^5'),
    'W(H4)': coxeter(4, dict(ab=5, bc=3, cd=3)),
    'M11': ('ab', 'a^2, b^4, (a*b)^11, (a*b^2)^6, a*b*a*b*a*b^-1*a*b*a*b^2*a*b^-1*a*b*a*b^-1*a*b^-1'),
    '(2,3,7;8)': ('ab', f'a^2, b^3, (a*b)^7, {COMMUTATOR}^8'),
    '(8,7 | 2,3)': ('ab', 'a^8, b^7, (a*b)^2, (a^-1*b)^3'),
    'F(2,7)': ('abcdefg', 'a*b/c, b*c/d, c*d/e, d*e/f, e*f/g, f*g/a, g*a/b'),
}


def case(name: str) -> Case:
    letters, relators = PRESENTATIONS[name]
    setup = f'F := FreeGroup({len(letters)});;' + ''.join(f'{x} := F.{i + 1};;' for i, x in enumerate(letters))
    ours = lozenge('group', f'<{", ".join(letters)} | {relators}>', '--summary', answer=lambda result: result['order'])
    return Case(name, ours, [peers.gap(f'{setup} G := F / [{relators}];;', 'Size(G);;', 'Size(G)')])


def cost(label: str, *arguments: str) -> Sequence[object]:
    timing = lozenge(*arguments).best(120)
    return label, ceiling(timing.seconds), ceiling(timing.megabytes)


def large_inputs() -> Iterator[Sequence[object]]:
    yield cost('regular S7 --sparse csr', 'regular', 'S7', '--sparse', 'csr')
    with tempfile.TemporaryDirectory() as folder:
        for order in 200, 2000:
            for kind in 'json', 'csv':
                path = f'{folder}/table.{kind}'
                ask('group', f'D{order // 2}', '--summary', '--save', path)
                yield cost(f'group, a {kind.upper()} table of order {order}', 'group', path)


def tables() -> Iterator[Comparison | Table]:
    yield Comparison('Orders of presented groups', '`lozenge group PRESENTATION --summary` beside `Size(G)`.',
                     [case(name) for name in PRESENTATIONS])
    yield Table('Large tables and regular representations',
                'Each command writes all its JSON. The tables are those of dihedral groups, and their axioms are '
                'checked.', ['command', 'seconds', 'MB'], large_inputs)
