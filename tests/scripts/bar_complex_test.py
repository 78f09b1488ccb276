"""Hochschild cohomology and homology of graded algebras, against the normalised bar complex.

Nothing here comes from the library: the quotient of the free algebra is found by linear algebra in each degree, with no
Gröbner basis, and ranks are taken modulo a prime.

In an infinite-dimensional algebra, the bar cochains of one weight have infinite dimension. But the tensors of total
degree at most e span a subcomplex of the bar resolution, which is homotopy equivalent to the part of the minimal
resolution that is generated in degrees at most e. So cochains on those tensors give HH^n whenever Tor_j(k, k) lies in
degrees at most e for every j up to n + 1. Each test says why its cut e is enough. Homology needs no cut.
"""
import functools
import itertools
import random
import unittest

from program import ProgramTest

LARGE_PRIME = 2**31 - 1  # It stands in for characteristic 0.


def add(vector, scalar, other, prime):
    """Adds a multiple of one sparse vector to another."""
    for key, value in other.items():
        vector[key] = (vector.get(key, 0) + scalar * value) % prime
        if not vector[key]:
            del vector[key]


def echelon(rows, prime):
    """A monic basis of the span, by the largest key of each vector."""
    pivots = {}
    for given in sorted(rows, key=len):
        row = {key: value % prime for key, value in given.items() if value % prime}
        while row and (lead := max(row)) in pivots:
            add(row, -row[lead], pivots[lead], prime)
        if row:
            inverse = pow(row[lead], -1, prime)
            pivots[lead] = {key: value * inverse % prime for key, value in row.items()}
    return pivots


class GradedAlgebra:
    """A word is a string of one-letter generators, and an element is a dictionary from words to integers."""

    def __init__(self, generators, relations, degrees=None, characteristic=0):
        self.degrees = dict(zip(generators, degrees or itertools.repeat(1)))
        self.relations = relations
        self.characteristic = characteristic
        self.prime = characteristic or LARGE_PRIME
        self.rewritten = {}
        for name in ['basis', 'normal_form', 'tensors']:
            setattr(self, name, functools.cache(getattr(self, name)))

    def alg_file(self):
        sums = [' '.join(f'{c:+}*' + '*'.join(word) for word, c in r.items()).lstrip('+') for r in self.relations]
        return (f'field: {f"GF({self.characteristic})" if self.characteristic else "QQ"}\n'
                f'generators: {", ".join(self.degrees)}\n'
                f'weights: {", ".join(map(str, self.degrees.values()))}\n'
                f'relations: {"; ".join(sums)}\n')

    def degree(self, word):
        return sum(self.degrees[x] for x in word)

    def basis(self, degree):
        """A_d is the sum of the spaces A_(d - deg x) x, modulo the products of a basis element and a relation."""
        if degree <= 0:
            return [''] if degree == 0 else []
        rows = []
        for relation in self.relations:
            for left in self.basis(degree - self.degree(next(iter(relation)))):
                rows.append({})
                for word, c in relation.items():
                    add(rows[-1], c, self.reduce_before_last_letter(left + word), self.prime)
        self.rewritten.update(echelon(rows, self.prime))
        words = [word + x for x in self.degrees for word in self.basis(degree - self.degrees[x])]
        return [word for word in words if word not in self.rewritten]

    def reduce_before_last_letter(self, word):
        return {start + word[-1]: c for start, c in self.normal_form(word[:-1]).items()}

    def normal_form(self, word):
        if not word:
            return {'': 1}
        self.basis(self.degree(word))
        element = self.reduce_before_last_letter(word)
        while lead := max((w for w in element if w in self.rewritten), default=None):
            add(element, -element[lead], self.rewritten[lead], self.prime)
        return element

    def tensors(self, length, degree):
        """The tuples of basis words of positive degree that have this total degree."""
        if length == 0:
            return [()] if degree == 0 else []
        return [(word, *rest) for first in range(1, degree + 1) for word in self.basis(first)
                for rest in self.tensors(length - 1, degree - first)]

    def inner_faces(self, tensor):
        """The terms of the sum over i of (-1)^i a_1 | ... | a_i a_(i+1) | ... | a_n."""
        return [(tensor[:i - 1] + (word,) + tensor[i + 1:], (-1)**i * c)
                for i in range(1, len(tensor)) for word, c in self.normal_form(tensor[i - 1] + tensor[i]).items()]

    def rank(self, entries):
        """Of the matrix that is the sum of these triples of a row, a column and a value."""
        rows = {}
        for row, column, value in entries:
            vector = rows.setdefault(row, {})
            vector[column] = vector.get(column, 0) + value
        return len(echelon(rows.values(), self.prime))

    def coboundary(self, n, weight, cut):
        """From degree n to n + 1. The basis cochain (d, t, a) sends the tensor t, of degree d, to the word a."""
        for d in range(cut + 1):
            for t in self.tensors(n + 1, d):
                for face, c in self.inner_faces(t):
                    for a in self.basis(d + weight):
                        yield (d, t, a), (d, face, a), c
                for left, face, right, sign in [(t[0], t[1:], '', 1), ('', t[:-1], t[-1], (-1)**(n + 1))]:
                    rest = d - self.degree(left + right)
                    for a in self.basis(rest + weight):
                        for value, c in self.normal_form(left + a + right).items():
                            yield (d, t, value), (rest, face, a), sign * c

    def cohomology(self, up_to, weight, cut):
        sizes = [sum(len(self.tensors(n, d)) * len(self.basis(d + weight)) for d in range(cut + 1))
                 for n in range(up_to + 1)]
        ranks = [0] + [self.rank(self.coboundary(n, weight, cut)) for n in range(up_to + 1)]
        return [size - ranks[n] - ranks[n + 1] for n, size in enumerate(sizes)]

    def chains(self, n, weight):
        return [(a, *t) for d in range(weight + 1) for a in self.basis(weight - d) for t in self.tensors(n, d)]

    def boundary(self, n, weight):
        """From degree n to n - 1."""
        for chain in self.chains(n, weight):
            for face, c in self.inner_faces(chain):
                yield chain, face, -c
            for word, c in self.normal_form(chain[-1] + chain[0]).items():
                yield chain, (word, *chain[1:-1]), (-1)**n * c

    def homology(self, up_to, weight):
        ranks = [0] + [self.rank(self.boundary(n + 1, weight)) for n in range(up_to + 1)]
        return [len(self.chains(n, weight)) - ranks[n] - ranks[n + 1] for n in range(up_to + 1)]


def commutator(x, y, q=1):
    return {x + y: 1, y + x: -q}


def down_up(alpha, beta, characteristic=0):
    """The relations are a Gröbner basis with the one overlap yyxx, so Tor lies in degrees 0, 1, 3 and 4."""
    relations = [{'yyx': 1, 'yxy': -alpha, 'xyy': -beta}, {'yxx': 1, 'xyx': -alpha, 'xxy': -beta}]
    return GradedAlgebra('xy', relations, characteristic=characteristic)


def random_word(source, letters, length):
    return ''.join(source.choices(letters, k=length))


POLYNOMIALS = GradedAlgebra('xyz', [commutator('y', 'x'), commutator('z', 'x'), commutator('z', 'y')])
JORDAN = [{'yx': 1, 'xy': -1, 'xx': -1}]


class OracleTest(unittest.TestCase):
    def test_polynomials_have_polyvector_fields_and_differential_forms(self):
        # This is the theorem of Hochschild, Kostant and Rosenberg.
        self.assertEqual(POLYNOMIALS.cohomology(3, -1, cut=3), [0, 3 * 1, 3 * 3, 1 * 6])
        self.assertEqual(POLYNOMIALS.homology(3, 3), [10, 3 * 6, 3 * 3, 1])

    def test_a_cut_below_the_last_syzygy_is_wrong(self):
        heisenberg = down_up(2, -1)
        low, enough, more = [heisenberg.cohomology(3, -1, cut) for cut in (3, 4, 5)]
        self.assertNotEqual(low, enough)
        self.assertEqual(enough, more)


class BarComplexTest(ProgramTest):
    def compare(self, algebra, up_to, weights, cut, resolutions=('anick',), homology=range(6)):
        (self.folder / 'a.alg').write_text(algebra.alg_file())
        for options, expected in [([], {w: algebra.cohomology(up_to, w, cut) for w in weights}),
                                  (['--homology'], {w: algebra.homology(up_to, w) for w in homology})]:
            for resolution in resolutions:
                with self.subTest(algebra=algebra.alg_file(), options=options, resolution=resolution):
                    result = self.answer('hochschild', 'a.alg', '--up-to', str(up_to), '--resolution', resolution,
                                         f'--weight={min(expected)}..{max(expected)}', *options)
                    self.assertEqual({int(w): row for w, row in result['dimensions'].items()}, expected)

    def compare_koszul(self, algebra, up_to, weights, **options):
        """Tor_j of a Koszul algebra lies in degree j. An algebra with a PBW basis is Koszul (Priddy, 1970)."""
        self.compare(algebra, up_to, weights, up_to + 1, ('koszul', 'anick'), **options)

    def test_the_jordan_plane_in_three_characteristics(self):
        for characteristic in (0, 2, 3):
            self.compare_koszul(GradedAlgebra('xy', JORDAN, characteristic=characteristic), 3, range(-3, 4))

    def test_the_algebra_of_the_thesis(self):
        pairs = [('ca', 'ac'), ('db', 'bd'), ('da', 'bc'), ('ab', 'bc'), ('cb', 'ad'), ('dc', 'ad')]
        thesis = GradedAlgebra('bacd', [{left: 1, right: -1} for left, right in pairs])
        self.compare_koszul(thesis, 2, range(-2, 2), homology=range(5))

    def test_a_koszul_algebra_of_infinite_global_dimension(self):
        self.compare_koszul(GradedAlgebra('xy', [{'xx': 1}, commutator('y', 'x', -1)]), 5, range(-6, 3))

    def test_a_koszul_algebra_with_no_quadratic_basis(self):
        # Sklyanin's algebra is regular of dimension 3, with Tor_j in degree j (Artin, Tate and Van den Bergh, 1990).
        relations = [{x + y: 1, y + x: 2, z + z: 3} for x, y, z in ('xyz', 'yzx', 'zxy')]
        self.compare(GradedAlgebra('xyz', relations), 3, range(-3, 1), 3, ('koszul',), homology=range(5))

    def test_the_cubic_heisenberg_algebra(self):
        for characteristic in (0, 2):
            self.compare(down_up(2, -1, characteristic), 3, range(-4, 3), cut=4)

    def test_generators_of_different_degrees(self):
        # These are iterated Ore extensions, whose Tor ends in the sum of the degrees of the generators.
        plane = GradedAlgebra('xy', [{'yx': 1, 'xy': -1, 'xxx': -1}], degrees=[1, 2])
        self.compare(plane, 3, range(-3, 5), cut=3, homology=range(8))
        relations = [{'yx': 1, 'xy': -1, 'z': -1}, commutator('z', 'x'), commutator('z', 'y')]
        self.compare(GradedAlgebra('zxy', relations, degrees=[3, 1, 2]), 3, range(-6, 2), cut=6, homology=range(8))

    def test_random_quantum_spaces(self):
        source = random.Random(1)
        for characteristic in (0, 5, 7):
            relations = [commutator(y, x, source.choice([1, -1, 2, 3])) for x, y in itertools.combinations('xyz', 2)]
            algebra = GradedAlgebra('xyz', relations, characteristic=characteristic)
            self.compare_koszul(algebra, 3, range(-3, 1), homology=range(5))

    def test_random_down_up_algebras(self):
        source = random.Random(2)
        for characteristic in (0, 0, 3, 5):
            algebra = down_up(source.randint(-2, 2), source.choice([-2, -1, 1, 2]), characteristic)
            self.compare(algebra, 3, range(-4, 2), cut=4)

    def test_random_monomial_algebras(self):
        # With relations of length at most 3, Tor_j lies in degrees at most 2j - 1 (Anick, 1986).
        source = random.Random(3)
        for characteristic in (0, 0, 2, 3):
            words = sorted({random_word(source, 'xy', 3) for _ in range(3)})
            algebra = GradedAlgebra('xy', [{word: 1} for word in words], characteristic=characteristic)
            self.compare(algebra, 2, range(-3, 2), cut=5)

    def test_random_relations(self):
        # Tor_2 lies in the degrees of the relations, so the cut is enough for HH^0 and HH^1. Tor_3 need not be bounded,
        # so HH^2 is compared only where a larger cut changes nothing.
        source = random.Random(4)
        weights = range(-2, 1)
        stable = 0
        for characteristic in (0, 0, 0, 2, 3, 5):
            relations = [{random_word(source, 'xy', length): source.choice([1, -1]) for _ in range(3)}
                         for length in (source.choice([2, 3]), 3)]
            algebra = GradedAlgebra('xy', relations, characteristic=characteristic)
            is_stable = all(algebra.cohomology(2, w, cut=5) == algebra.cohomology(2, w, cut=6) for w in weights)
            self.compare(algebra, 2 if is_stable else 1, weights, cut=5)
            stable += is_stable
        self.assertGreaterEqual(stable, 3)


if __name__ == '__main__':
    unittest.main()
