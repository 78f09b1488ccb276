"""Expressions and .alg files, read independently of lozenge, to give them to a peer and to compare answers."""
import collections
import itertools
import random
import re
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from typing import Protocol, TypeVar

from .measure import BenchmarkError

T = TypeVar('T')
Word = tuple[int, ...]
# {(word, powers): c}, where `powers` has one exponent, perhaps negative, for each parameter.
Polynomial = dict[tuple[Word, tuple[int, ...]], Fraction]
NAME = r'[^\W\d]\w*'


class Ring(Protocol[T]):
    def atom(self, token: str) -> T: ...
    def add(self, a: T, b: T, sign: int) -> T: ...
    def multiply(self, a: T, b: T) -> T: ...
    def power(self, a: T, exponent: int) -> T: ...


def evaluate(text: str, ring: Ring[T]) -> T:
    tokens: list[str] = ['', *reversed(re.findall(r'\w+|\S', text))]

    def take(*options: str) -> str:
        return tokens.pop() if tokens[-1] in options else ''

    def total() -> T:
        value, sign = ring.atom('0'), take('+', '-') or '+'
        while sign:
            value, sign = ring.add(value, product(), 1 if sign == '+' else -1), take('+', '-')
        return value

    def product() -> T:
        value = factor()
        while operator := take('*', '/'):
            value = ring.multiply(value, factor() if operator == '*' else ring.power(factor(), -1))
        return value

    def factor() -> T:
        if take('('):
            value = total()
            take(')')
        else:
            value = ring.atom(tokens.pop())
        if take('^'):
            bracket = take('(')
            value = ring.power(value, int(take('-') + tokens.pop()))
            if bracket:
                take(')')
        return value

    result = total()
    if tokens != ['']:
        raise BenchmarkError(f'cannot read {text[:200]}')
    return result


class Residues:
    """Commuting residues modulo a prime, each name having a fixed random value.

    Polynomials in sorted words that have the same value are equal, but for a chance of degree / PRIME.
    """
    PRIME = 2**61 - 1

    def __init__(self, renamed: dict[str, str] = {}) -> None:
        self.renamed = renamed
        self.values: dict[str, int] = {}

    def atom(self, token: str) -> int:
        if token.isdigit():
            return int(token) % self.PRIME
        if token not in self.values:
            self.values[token] = random.Random(self.renamed.get(token, token)).randrange(1, self.PRIME)
        return self.values[token]

    def add(self, a: int, b: int, sign: int) -> int:
        return (a + sign * b) % self.PRIME

    def multiply(self, a: int, b: int) -> int:
        return a * b % self.PRIME

    def power(self, a: int, exponent: int) -> int:
        return pow(a, exponent, self.PRIME)


@dataclass(frozen=True)
class FreeAlgebra:
    """The free algebra over Laurent polynomials in the parameters."""
    generators: list[str]
    parameters: list[str]

    def atom(self, token: str) -> Polynomial:
        powers = tuple(int(token == name) for name in self.parameters)
        if token.isdigit():
            return {((), powers): Fraction(token)} if int(token) else {}
        return {(() if any(powers) else (self.generators.index(token),), powers): Fraction(1)}

    def add(self, a: Polynomial, b: Polynomial, sign: int) -> Polynomial:
        return {key: c for key in a | b if (c := a.get(key, Fraction()) + sign * b.get(key, Fraction()))}

    def multiply(self, a: Polynomial, b: Polynomial) -> Polynomial:
        total: Polynomial = collections.defaultdict(Fraction)
        for ((u, s), c), ((v, t), d) in itertools.product(a.items(), b.items()):
            total[u + v, tuple(i + j for i, j in zip(s, t))] += c * d
        return {key: c for key, c in total.items() if c}

    def power(self, a: Polynomial, exponent: int) -> Polynomial:
        if exponent < 0:
            [((word, powers), c)] = a.items()
            if word:
                raise BenchmarkError('only a scalar can be inverted')
            a = {((), tuple(-e for e in powers)): 1 / c}
        result = self.atom('1')
        for _ in range(abs(exponent)):
            result = self.multiply(result, a)
        return result


def read_algebra(path: str) -> tuple[FreeAlgebra, list[Polynomial]]:
    return read_algebra_text(Path(path).read_text())


def read_algebra_text(text: str) -> tuple[FreeAlgebra, list[Polynomial]]:
    """The plain form of .alg file that the benchmarks use: no weights, definitions or roots of unity."""
    sections: dict[str, list[str]] = collections.defaultdict(list)
    section = ''
    for line in text.splitlines():
        line = line.partition('#')[0].strip()
        if head := re.match(r'(\w+):(.*)', line):
            section, line = head[1], head[2].strip()
        if line:
            sections[section].append(line)
    if unknown := set(sections) - {'name', 'generators', 'parameters', 'relations'}:
        raise BenchmarkError(f'the peers cannot be given an algebra with {unknown}')
    free = FreeAlgebra(*(re.findall(NAME, ' '.join(sections[name])) for name in ('generators', 'parameters')))
    sides = (line.partition('=') for line in sections['relations'])
    return free, [free.add(evaluate(left, free), evaluate(right or '0', free), -1) for left, _, right in sides]
