"""Free resolutions of cyclic modules, by Singular's Plural and by Macaulay2."""
import json
import re
from typing import Callable, Sequence

from ..expressions import NAME
from ..families import Ring
from ..measure import Contender
from .plural import plural_ideal
from .systems import MACAULAY2, SINGULAR

PLURAL_METHODS = ('mres', 'nres', 'res')


def numbers_in_last_line(output: str) -> list[int]:
    return [int(number) for number in output.strip().splitlines()[-1].split(',')]


def plural_betti(ring: Ring, generators: Sequence[str], length: int, method: str) -> Contender:
    """The total Betti numbers of a graded quotient, from F_0 to F_length."""
    report = f'''intmat B = betti(R); intvec totals = 0:{length + 1}; int i; int j;
for (j = 1; j <= ncols(B) && j <= {length + 1}; j++) {{
  for (i = 1; i <= nrows(B); i++) {{ totals[j] = totals[j] + B[i, j]; }}
}}
string(totals);'''
    return SINGULAR.contender(f'Plural {method}', plural_ideal(ring, generators),
                              f'resolution R = {method}(I, {length});', report, numbers_in_last_line)


def plural_tor(ring: Ring, generators: Sequence[str], length: int, method: str,
               answer: Callable[[list[int]], object]) -> Contender:
    """Each rank of a resolution that ends before F_length, less the ranks of the constant terms on both sides of it.

    If the generators can act as 0 on the field, these are the dimensions of Tor(k, M). In any case their
    alternating sum is that of the ranks.
    """
    report = f'''list L = R; intvec tor = 0:{length + 1}; tor[1] = 1; int i; int k; def B = basering;
for (i = 1; i <= size(L) && i <= {length}; i++) {{
  if (size(L[i]) == 0) {{ break; }}
  module M = jet(module(L[i]), 0); tor[i + 1] = size(L[i]);
  setring r; k = size(std(fetch(B, M))); setring B; kill M;
  tor[i] = tor[i] - k; tor[i + 1] = tor[i + 1] - k;
}}
string(tor);'''
    return SINGULAR.contender(f'Plural {method}', plural_ideal(ring, generators),
                              f'resolution R = {method}(I, {length});', report,
                              lambda output: answer(numbers_in_last_line(output)))


def macaulay2_betti(ring: Ring, generators: Sequence[str], length: int, command: str = 'res') -> Contender:
    """The total Betti numbers over a commutative or exterior algebra, by `res` or `minimalBetti`."""
    theirs = {name: f'x_{i}' for i, name in enumerate(ring.generators)}
    field = f'ZZ/{ring.characteristic}' if ring.characteristic else 'QQ'
    options = ', SkewCommutative => true' if ring.exterior else ''
    ideal = re.sub(NAME, lambda name: theirs[name[0]], ', '.join(generators))
    setup = (f'R = {field}[{", ".join(theirs.values())}{options}];\n'
             f'I = ideal({ideal});')
    report = (f'T = {"betti C" if command == "res" else "C"};\n'
              f'print toString new Array from apply({length + 1}, n -> sum(select(pairs T, p -> p#0#0 == n), last));')
    return MACAULAY2.contender(f'Macaulay2 {command}', setup, f'C = {command}(I, LengthLimit => {length});', report,
                               json.loads)
