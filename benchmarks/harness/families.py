"""Families of G-algebras and their quotients, as text for both lozenge and the peers, and seeded elements of them."""
import itertools
import random
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Callable

from .expressions import read_algebra_text
from .measure import algebra


@dataclass(frozen=True)
class Ring:
    """`rules` rewrite each descending pair of generators. If it is `exterior`, the squares are zero too."""
    name: str
    generators: tuple[str, ...]
    rules: tuple[str, ...]
    exterior: bool = False
    characteristic: int = 0

    def modulo(self, prime: int) -> 'Ring':
        return replace(self, characteristic=prime)

    def label(self) -> str:
        return f'{self.name} over ' + (f'GF({self.characteristic})' if self.characteristic else 'Q')

    def rules_text(self) -> str:
        return '\n'.join([f'generators: {", ".join(self.generators)}', 'relations:', *self.rules, ''])

    def text(self) -> str:
        """The .alg file."""
        field = f'field: GF({self.characteristic})\n' if self.characteristic else ''
        return field + self.rules_text() + ''.join(f'{x}^2\n' for x in self.generators if self.exterior)

    def random_form(self, degree: int, terms: int, source: random.Random) -> str:
        """A homogeneous element with coefficients from 1 to 9."""
        choose = itertools.combinations if self.exterior else itertools.combinations_with_replacement
        words = list(choose(self.generators, degree))
        return ' + '.join(f'{source.randint(1, 9)}*{"*".join(word)}' for word in source.sample(words, terms))

    def random_forms(self, count: int, degree: int, terms: int, seed: int = 1) -> list[str]:
        source = random.Random(seed)
        return [self.random_form(degree, terms, source) for _ in range(count)]


def shipped(name: str) -> Ring:
    """An algebra of the examples that has no parameters, and only commutation rules."""
    text = Path(algebra(name)).read_text()
    rules = [line.strip() for line in text.partition('relations:')[2].splitlines() if line.partition('#')[0].strip()]
    return Ring(name, tuple(read_algebra_text(text)[0].generators), tuple(rules))


def skew(name: str, count: int, scalar: Callable[[], int], exterior: bool = False) -> Ring:
    names = tuple(f'x{i}' for i in range(1, count + 1))
    rules = tuple(f'{y}*{x} = {scalar()}*{x}*{y}' for x, y in itertools.combinations(names, 2))
    return Ring(name, names, rules, exterior)


def commutative(count: int) -> Ring:
    return skew(f'{count} commuting variables', count, lambda: 1)


def exterior(count: int) -> Ring:
    return skew(f'exterior algebra on {count}', count, lambda: -1, True)


def quantum_space(count: int, seed: int = 1) -> Ring:
    source = random.Random(seed)
    return skew(f'quantum {count}-space', count, lambda: source.randint(2, 9))


def weyl(count: int) -> Ring:
    names = tuple(f'{letter}{i}' for letter in 'xd' for i in range(1, count + 1))
    pairs = itertools.combinations(names, 2)
    rules = tuple(f'{y}*{x} = {x}*{y}' + (' + 1' if x[1:] == y[1:] else '') for x, y in pairs)
    return Ring(f'Weyl algebra A{count}', names, rules)
