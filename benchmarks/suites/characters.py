"""Character tables, beside GAP."""
import json
from pathlib import Path
from typing import Any, Iterator

from harness import Case, Comparison, lozenge, peers

GROUPS = json.loads((Path(__file__).parent.parent / 'groups.json').read_text())
USUAL = ['S8', 'M12', 'W(E6)', 'PSL(3,4)', 'D8 x D8 x D8', 'S4 wr S3', 'PSL(2,31)', 'S10', 'PSL(3,5)',
         'SylowSubgroup(S16,2)']
LARGER = ['Sz(8)', 'W(B6)', 'M22', 'Sp(6,2)', 'A10', 'PSL(5,2)', 'M23', 'S5 wr S3', 'M24', 'S12']
OTHER_KINDS = ['PSL(3,7)', 'AGL(4,2)', 'AGL(1,101)', 'C2 wr S8', 'S3 wr S5', 'M11 x A6', 'C12 x C30',
               'SylowSubgroup(PSL(6,2),2)']


def rational_parts(result: Any) -> object:
    """Each row as its sorted triples of element order, class size and value, where that is an integer."""
    return sorted(sorted([order, size, int(value)]
                         for order, size, value in zip(result['class_orders'], result['class_sizes'], row)
                         if 'zeta' not in value) for row in result['table'])


def case(name: str) -> Case:
    table = 'CharacterTable(G)'
    triples = (f'SortedList(List(Irr(G), x -> SortedList(List(Filtered([1..Length(x)], c -> IsInt(x[c])), '
               f'c -> [OrdersClassRepresentatives({table})[c], SizesConjugacyClasses({table})[c], x[c]]))))')
    return Case(name, lozenge('characters', GROUPS[name], answer=rational_parts),
                [peers.gap(f'G := Group({GROUPS[name]});;', 'Irr(G);;', triples)])


def tables() -> Iterator[Comparison]:
    method = ('`lozenge characters GROUP` beside `Irr(G)`, from the same permutations. The tables are compared by all '
              'their integer entries, with the order and size of each class.')
    yield Comparison('Character tables', method, [case(name) for name in USUAL])
    yield Comparison('Character tables of further groups', method, [case(name) for name in LARGER + OTHER_KINDS])
