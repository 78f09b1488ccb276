"""What an extension of the field costs: each algebra over the prime field, and a twist of it over the extension."""
import json
import re
import tempfile
from pathlib import Path
from typing import Callable, Iterator, NamedTuple, Sequence

from harness import BenchmarkError, Table, algebra, ask, ceiling, lozenge

CAP = 600


class Field(NamedTuple):
    """The extension of `base` by a root a of `modulus`."""
    name: str
    base: str
    modulus: str


SQUARES = [Field('GF(4)', 'GF(2)', 'a^2 + a + 1'), Field('GF(32003^2)', 'GF(32003)', 'a^2 + 1'),
           Field('GF((2^31 - 1)^2)', 'GF(2147483647)', 'a^2 + 1')]
HIGHER = [Field('GF(2^8)', 'GF(2)', 'a^8 + a^4 + a^3 + a^2 + 1'), Field('GF(3^5)', 'GF(3)', 'a^5 + 2*a + 1'),
          Field('GF(2^32)', 'GF(2)', 'a^32 + a^7 + a^3 + a^2 + 1'), Field('GF(32003^3)', 'GF(32003)', 'a^3 + a + 5')]
NUMBER_FIELDS = [Field('Q(a), a^2 = 2', 'QQ', 'a^2 - 2'), Field('Q(a), a^3 = 2', 'QQ', 'a^3 - 2'),
                 Field('Q(a), a^7 = a + 1', 'QQ', 'a^7 - a - 1')]

# An algebra, and a degree or a weight.
Job = tuple[str, int]
MODULAR: list[Job] = [('braid3', 14), ('braid-xy', 11), ('lp1', 13), ('sklyanin-4', 12), ('serre-eha112', 14),
                      ('4nilp5s', 8)]
RATIONAL: list[Job] = [('braid3', 11), ('sklyanin-4', 8), ('serre-f4', 15)]
COHOMOLOGY: list[Job] = [('sklyanin-4', 8)]
# Scaling the generators changes no coefficient of these, since their relations are homogeneous in each generator.
MULTIGRADED = {'serre-eha112', 'serre-f4', '4nilp5s'}

POWER = r'[a-z]\w*(?:\^\d+)?'


def twisted(name: str, field: str, scalar: str) -> str:
    """The file of an algebra, with generator k scaled by scalar^k, or else of the Zhang twist by that scaling.

    The leading words stay the same, and so do the zeros of every matrix.
    """
    head, _, relations = Path(algebra(name)).read_text().partition('relations:')
    generators = re.findall(r'\w+', head.partition('generators:')[2].splitlines()[0])

    def scaled(word: re.Match[str]) -> str:
        factors = [factor.partition('^') for factor in word[0].split('*')]
        letters = [generators.index(letter) for letter, _, power in factors for _ in range(int(power or 1))]
        exponent = sum(k * (place if name in MULTIGRADED else 1) for place, k in enumerate(letters))
        return f'({scalar})^{exponent}*{word[0]}'

    return f'field: {field}\n{head}relations:' + re.sub(rf'{POWER}(?:\*{POWER})*', scaled, relations)


def groebner(file: str, degree: int) -> tuple[float, object]:
    timing = lozenge('groebner', file, '--degree', str(degree), '--summary').best(CAP)
    dimensions = ask('hilbert', file, '--degree', str(degree))['dimensions']
    return timing.seconds, (json.loads(timing.output)['size'], dimensions)


def hochschild(file: str, weight: int) -> tuple[float, object]:
    timing = lozenge('hochschild', file, '--up-to', '3', '--weight', str(weight)).best(CAP)
    return timing.seconds, json.loads(timing.output)['dimensions']


def rows(measure: Callable[[str, int], tuple[float, object]], jobs: Sequence[Job],
         fields: Sequence[Field]) -> Iterator[Sequence[object]]:
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / 'twisted.alg'
        for name, degree in jobs:
            for field in fields:
                file.write_text(twisted(name, field.base, '2' if field.base == 'QQ' else '1'))
                base_seconds, expected = measure(str(file), degree)
                file.write_text(twisted(name, f'{field.base}[a]/({field.modulus})', 'a + 1'))
                seconds, answer = measure(str(file), degree)
                if answer != expected:
                    raise BenchmarkError(f'{name} gives {answer} over {field.name}, and {expected} over {field.base}')
                yield name, degree, field.name, *map(ceiling, (base_seconds, seconds, seconds / base_seconds)), 'equal'


def tables() -> Iterator[Table]:
    def columns(size: str) -> list[str]:
        return ['algebra', size, 'field', 'prime field, s', 'extension, s', 'times slower', 'answers']

    yield Table('Gröbner bases over GF(p^2)',
                '`lozenge groebner ALGEBRA --degree D --summary`, on one thread. Over the extension, generator k is '
                'scaled by (a + 1)^k, or the algebra is twisted by that scaling, so that its coefficients lie outside '
                'GF(p). The size of the basis and the number of normal words in each degree are compared.',
                columns('degree'), lambda: rows(groebner, MODULAR, SQUARES))
    yield Table('Gröbner bases over larger finite fields', 'The same, for extensions of higher degree.',
                columns('degree'), lambda: rows(groebner, MODULAR[::2], HIGHER))
    yield Table('Gröbner bases over number fields', 'The same beside Q, where the scaling is by 2^k.',
                columns('degree'), lambda: rows(groebner, RATIONAL, NUMBER_FIELDS))
    yield Table('Cohomology over extensions',
                '`lozenge hochschild ALGEBRA --up-to 3 --weight W`, with the same scaling. Dimensions are compared.',
                columns('weight'), lambda: rows(hochschild, COHOMOLOGY, SQUARES[1:] + HIGHER[3:]))
