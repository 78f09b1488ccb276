"""Groebner bases by Letterplace and Macaulay2.

The answer is {'size': elements of the reduced basis up to the degree, 'dimensions': normal words of each degree}.
Macaulay2 1.21 can miss elements on inhomogeneous input; leave it out of such a case if it does.
"""
import collections
import math
import re
from typing import Iterable

from ..expressions import Word, read_algebra
from ..measure import BenchmarkError, Contender
from .systems import MACAULAY2, SINGULAR


def presentation(path: str, degree: int) -> tuple[int, str, str]:
    """The number of generators, their names from the largest down, and the relations with integer coefficients."""
    free, relations = read_algebra(path)
    if free.parameters:
        raise BenchmarkError(f'{path}: the Groebner peers take no parameters')
    lengths = [{len(word) for word, _ in relation} for relation in relations]
    if any(len(each) > 1 for each in lengths) and max(max(each) for each in lengths) > degree:
        raise BenchmarkError(f'{path}: degree {degree} is below that of an inhomogeneous presentation')
    lines = []
    for relation, length in zip(relations, lengths):
        if max(length) <= degree:
            scale = math.lcm(*(c.denominator for c in relation.values()))
            terms = ('*'.join([f'{int(c * scale):+}', *(f'x{g}' for g in word)]) for (word, _), c in relation.items())
            lines.append(''.join(terms).lstrip('+'))
    count = len(free.generators)
    return count, ','.join(f'x{g}' for g in reversed(range(count))), ',\n'.join(lines)


def minimal(words: Iterable[Word]) -> set[Word]:
    """The words that have no other as a subword."""
    every = set(words)
    return {w for w in every if not any(w[i:i + n] in every for n in range(len(w)) for i in range(len(w) - n + 1))}


def count_normal_words(forbidden: set[Word], letters: int, degree: int) -> list[int]:
    """The state of the automaton is the longest suffix read so far that is a prefix of a forbidden word."""
    prefixes = {()} | {w[:n] for w in forbidden for n in range(len(w) + 1)}
    successors: dict[Word, list[Word]] = {}
    counts: dict[Word, int] = {} if () in forbidden else {(): 1}
    dimensions = [len(counts)]
    for _ in range(degree):
        following: dict[Word, int] = collections.Counter()
        for state, n in counts.items():
            if state not in successors:
                longer = [state + (g,) for g in range(letters)]
                successors[state] = [next(w[i:] for i in range(len(w) + 1) if w[i:] in prefixes) for w in longer]
            for target in successors[state]:
                if target not in forbidden:
                    following[target] += n
        counts = following
        dimensions.append(sum(counts.values()))
    return dimensions


def summary(output: str, letters: int, degree: int) -> dict[str, object]:
    words = (tuple(int(g) for g, power in re.findall(r'x(\d+)(?:\^(\d+))?', line) for _ in range(int(power or 1)))
             for line in output.splitlines() if line.startswith('>'))
    leading = minimal(word for word in words if len(word) <= degree)
    return {'size': len(leading), 'dimensions': count_normal_words(leading, letters, degree)}


def letterplace(path: str, degree: int, characteristic: int = 0) -> Contender:
    count, names, relations = presentation(path, degree)
    setup = f'''LIB "freegb.lib";
ring r = {characteristic},({names}),Dp;
def R = freeAlgebra(r, {max(degree, 2)}); setring R;
option(redSB); option(redTail);
ideal I = {relations};'''
    report = 'for (int i = 1; i <= ncols(G); i++) { if (G[i] != 0) { ">" + string(leadmonom(G[i])); } }'
    return SINGULAR.contender('Letterplace', setup, 'ideal G = twostd(I);', report,
                              lambda output: summary(output, count, degree))


def macaulay2(path: str, degree: int, characteristic: int, strategy: str) -> Contender:
    count, names, relations = presentation(path, degree)
    field = f'ZZ/{characteristic}' if characteristic else 'QQ'
    return MACAULAY2.contender(
        f'Macaulay2, {strategy}', f'R = ({field})<|{names}|>;\nI = ideal({relations});',
        f'G = NCGB(I, {degree}, Strategy => "{strategy}");',
        'scan(first entries G, g -> if g != 0 then print(">" | toString leadTerm g));',
        lambda output: summary(output, count, degree))


def groebner_peers(path: str, degree: int, characteristic: int = 0) -> list[Contender]:
    """All three, since which is the fastest depends on the input."""
    return [macaulay2(path, degree, characteristic, 'F4'), letterplace(path, degree, characteristic),
            macaulay2(path, degree, characteristic, 'Naive')]
