"""All irreducible representations of a group, beside GAP."""
import json
from pathlib import Path
from typing import Iterator

from harness import Case, Comparison, Table, ceiling, lozenge, peers

GROUPS = json.loads((Path(__file__).parent.parent / 'groups.json').read_text())
USUAL = ['S5', 'W(H3)', 'SL(2,5)', 'PSL(2,7)', 'A6', 'W(B4)', 'SL(2,7)', 'S6', 'PSL(2,8)']
LARGER = ['PSL(2,13)', 'S7', 'M11', 'A8', 'PSL(2,31)', 'SylowSubgroup(S16,2)', 'S8', 'S4 wr S3', 'M12']


def case(name: str, function: str) -> Case:
    ours = lozenge('irreps', GROUPS[name], '--summary', answer=lambda result: sorted(result['degrees']))
    return Case(name, ours, [peers.gap(f'G := Group({GROUPS[name]});;', f'R := {function}(G);;',
                                       'SortedList(List(R, r -> Length(Image(r, One(G)))))')])


def larger_rows() -> Iterator[list[object]]:
    for name in LARGER:
        timing = lozenge('irreps', GROUPS[name], '--summary').best(60)
        degrees = json.loads(timing.output)['degrees'] if timing.finished else []
        yield [name, sum(d * d for d in degrees), max(degrees, default=0),
               ceiling(timing.seconds) if timing.finished else 'over 60', ceiling(timing.megabytes)]


def tables() -> Iterator[Comparison | Table]:
    for title, function in [('Irreducible representations', 'IrreducibleRepresentations'),
                            ("Representations beside GAP's Dixon method", 'IrreducibleRepresentationsDixon')]:
        yield Comparison(title, f'`lozenge irreps GROUP --summary`, which builds and verifies every matrix, beside '
                         f'`{function}(G)`. The degrees are compared.', [case(name, function) for name in USUAL])
    yield Table('Representations of larger groups', '`lozenge irreps GROUP --summary` alone.',
                ['group', 'order', 'largest degree', 'seconds', 'MB'], larger_rows)
