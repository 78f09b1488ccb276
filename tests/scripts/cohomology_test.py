"""The commands koszul, resolution, hochschild, bracket and cup."""
import unittest
from fractions import Fraction

from program import ProgramTest

F1 = 'x1*x3, 0, 0, x2*x3, x1*x4, 0'
F3 = 'x1^2, 0, 0, x2*x1, x2*x3, 0'


class CohomologyTest(ProgramTest):
    def test_the_default_weight_depends_on_the_algebra(self):
        self.assertEqual(self.answer('hochschild', 'thesis')['dimensions'], {'0': [1, 2, 8, 13]})
        self.assertEqual(self.answer('hochschild', 'fk3', '--up-to', '2')['dimensions'], {'all': [4, 7, 10]})

    def test_the_weights_of_a_finite_dimensional_algebra_add_up(self):
        by_weight = self.answer('hochschild', 'fk3', '--up-to', '2', '--weight=-4..4')['dimensions']
        self.assertEqual([sum(column) for column in zip(*by_weight.values())], [4, 7, 10])

    def test_printed_cocycles_read_back(self):
        for name, weight in [('thesis-q', '0'), ('fk3', 'all')]:
            cocycles = self.answer('hochschild', name, '--up-to', '2', '--basis')['cocycles'][weight]
            unit, last = cocycles[0][0], cocycles[2][-1]
            self.assertEqual(unit, ['1'])
            product = self.answer('cup', name, '--degrees', '0,2', '1', '(' + ', '.join(last) + ')')
            self.assertEqual((product['cup'], product['are_cocycles'], product['coboundary']),
                             (last, [True, True], False))

    def test_a_coboundary_comes_with_its_primitive(self):
        result = self.answer('bracket', 'thesis', F1, F3)
        self.assertEqual((result['coboundary'], len(result['primitive'])), (True, 6))

    def test_a_list_on_reordered_generators_draws_a_note(self):
        (self.folder / 'a.alg').write_text('generators: x, y\nrelations: x*y -> -y*x\n')
        self.assertIn('order y, x', self.lozenge('cup', 'a.alg', 'y, 0', '0, x', '--degrees', '1,1').stderr)
        self.assertEqual(self.lozenge('cup', 'skew-plane', 'x, 0', '0, y', '--degrees', '1,1').stderr, '')

    def test_what_is_assumed_is_said(self):
        self.assertTrue(self.answer('hochschild', 'thesis')['proved'])
        result = self.answer('hochschild', 'sklyanin-3', '--check-degree', '5')
        self.assertFalse(result['proved'])
        self.assertIn('degree 5', str(result['assumes']))
        self.assertIn('Assumes', self.lozenge('hochschild', 'sklyanin-3', '--format', 'latex').stdout)

    def test_a_bound_from_a_filtration_is_shown_as_one(self):
        command = ['hochschild', 'weyl', '--field', 'GF(3)', '--up-to', '2', '--weight', '0..2', '--search-depth', '5']
        result = self.answer(*command)
        self.assertEqual(result['dimensions'], {'0': [1, 0, 0], '1': [0, 2, 0], '2': [0, 0, 1]})
        self.assertEqual((result['bounds'], result['searched_weight'], result['proved']),
                         ({'0': [], '1': [1], '2': [2]}, 7, False))
        self.assertIn('<=2', self.lozenge(*command).stdout)
        self.assertIn(r'{\leq}2', self.lozenge(*command, '--format', 'latex').stdout)
        self.assertEqual([len(basis) for basis in self.answer(*command, '--basis')['cocycles']['1']], [0, 2, 0])
        self.assertTrue(self.answer('hochschild', 'sl2', '--weight=-3..0')['proved'])

    def test_the_cycles_of_a_filtration_come_from_the_same_search_as_the_table(self):
        result = self.answer('hochschild', 'weyl', '--homology', '--weight', '0..3', '--search-depth', '0', '--basis')
        counts = {weight: [len(basis) for basis in bases] for weight, bases in result['cycles'].items()}
        self.assertEqual(counts, result['dimensions'])
        self.assertEqual((counts['0'], result['proved']), ([0, 0, 0, 0], False))

    def test_a_seed_chooses_another_point(self):
        first, second = (self.answer('hochschild', 'thesis-q', '--generic', '--seed', seed) for seed in '12')
        self.assertEqual(first['dimensions'], second['dimensions'])
        self.assertNotEqual(first['assumes'], second['assumes'])
        self.assertIn('--generic', self.lozenge('hochschild', 'thesis-q', '--seed', '1', status=2).stderr)

    def test_generic_dimensions_state_their_chance_of_error(self):
        result = self.answer('hochschild', 'thesis-q', '--generic')
        self.assertEqual((result['dimensions'], result['proved']), ({'0': [1, 2, 4, 9]}, False))
        self.assertLess(Fraction(result['error_chance']), Fraction(1, 10**6))
        self.assertIsNone(self.answer('hochschild', 'thesis-q', '--generic', '--field', 'GF(101)')['error_chance'])

    def test_a_stopped_run_keeps_the_weights_that_it_finished(self):
        result = self.answer('hochschild', 'thesis', '--weight', '0..500', '--time-limit', '2', status=3)
        self.assertEqual((result['complete'], result['dimensions']['0']), (False, [1, 2, 8, 13]))

    def test_koszul_and_resolution(self):
        result = self.answer('koszul', 'fk3', '--up-to', '4')
        self.assertEqual((result['koszul'], [len(basis) for basis in result['bases']]), (False, [1, 3, 5, 6, 6]))
        result = self.answer('resolution', 'heisenberg-cubic')
        self.assertEqual((result['betti_numbers'], result['global_dimension']), ([1, 2, 2, 1, 0, 0], 3))

    def test_bad_input_is_refused_with_its_cause(self):
        for cause, *arguments in [
                ('not quadratic', 'koszul', 'sl2'),
                ('a weight must be given', 'hochschild', 'sl2', '--weight', 'all'),
                ('respect the filtration', 'hochschild', 'weyl', '--twist', 'x, d + x^2'),
                ('range is empty', 'hochschild', 'thesis', '--weight', '3..1'),
                ('not Koszul', 'hochschild', 'fk3', '--resolution', 'koszul'),
                ('6 values', 'bracket', 'thesis', 'x1, 0', F1),
                ('missing', 'bracket', 'thesis', F1, 'x1, , 0, 0, 0, 0'),
                ('no bracket', 'bracket', 'thesis', '1', '1', '--degrees', '0,0')]:
            self.assertIn(cause, self.lozenge(*arguments, status=2).stderr)


if __name__ == '__main__':
    unittest.main()
