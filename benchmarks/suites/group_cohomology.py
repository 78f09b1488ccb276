"""The mod 2 cohomology of groups of order 32 and 64, beside the GAP package HAP."""
from typing import Iterator

from harness import Case, Comparison, lozenge, peers

# Minimal generators, by the group's order and its number in GAP's library of small groups.
GROUPS = {
    (32, 6): '(1,2)(3,5,7,8)(4,6), (1,3)(2,5)(4,7)(6,8)',
    (32, 27): '(3,7)(5,8)(10,14)(13,16), (1,2)(3,5)(4,6)(7,8)(9,10)(11,13)(12,14)(15,16), '
              '(1,3)(2,5)(4,7)(6,8)(9,11)(10,13)(12,15)(14,16)',
    (32, 44): '(2,7)(3,10)(4,11)(6,16)(8,14)(12,13), (1,2,5,8)(3,6,10,13)(4,14,11,7)(9,16,15,12), '
              '(1,3)(2,6)(4,9)(5,10)(7,12)(8,13)(11,15)(14,16)',
    (32, 49): '(3,8)(6,7), (2,4)(6,7), (1,2)(3,7)(4,5)(6,8), (1,3)(2,6)(4,7)(5,8)',
    (64, 23): '(5,10,6,11)(7,12,8,9), (1,4,2,3)(5,7)(9,12,11,10)',
    (64, 82): '(2,7)(3,9)(6,12)(8,15)(10,16)(13,14)(17,19,20,23)(18,21,22,24), '
              '(1,2,11,15)(3,6,16,12)(4,7,5,8)(9,14,10,13)(18,22)(21,24), '
              '(1,3,4,10)(2,6,7,13)(5,9,11,16)(8,14,15,12)(17,18,20,22)(19,24,23,21)',
    (64, 134): '(2,7)(3,10)(4,11)(6,16)(8,14)(12,13), (1,2)(3,6)(4,14)(5,8)(7,11)(9,16)(10,13)(12,15), '
               '(1,3)(2,6)(4,15)(5,10)(7,16)(8,13)(9,11)(12,14)',
    (64, 138): '(3,7), (1,2)(3,5)(4,6)(7,8), (1,3)(2,5)(4,7)(6,8)',
}
# The last degree, by the order.
DIMENSIONS_UP_TO = {32: 12, 64: 10}
RING_UP_TO = {32: 8, 64: 7}


def case(group: tuple[int, int], degrees: dict[int, int], options: list[str], key: str, work: str,
         result: str) -> Case:
    order, number = group
    up_to = degrees[order]
    ours = lozenge('ext', GROUPS[group], '--field', 'GF(2)', '--up-to', str(up_to), *options,
                   answer=lambda output: output[key])
    setup = f'LoadPackage("hap");; G := SmallGroup({order}, {number});; N := {up_to};;'
    return Case(f'order {order}, number {number}, N = {up_to}', ours, [peers.gap(setup, work, result)])


def tables() -> Iterator[Comparison]:
    yield Comparison(
        'Dimensions of group cohomology',
        "`lozenge ext GROUP --field 'GF(2)' --up-to N` beside HAP's `ResolutionPrimePowerGroup`. "
        'The dimensions are compared.',
        [case(group, DIMENSIONS_UP_TO, [], 'dimensions', 'R := ResolutionPrimePowerGroup(G, N);;',
              'List([0 .. N], R!.dimension)') for group in GROUPS])
    yield Comparison(
        'Cohomology rings of groups',
        "The same with `--ring`, which gives generators, relations and products, beside HAP's "
        '`ModPCohomologyGenerators`, which gives only generators. Their numbers in each degree are compared.',
        [case(group, RING_UP_TO, ['--ring'], 'indecomposables', 'found := ModPCohomologyGenerators(G, N);;',
              'List([1 .. N], n -> Number(found[1], x -> found[2](x) = n))') for group in GROUPS])
