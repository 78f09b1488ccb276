"""The commands center and normal."""
import shutil
import unittest

from program import ProgramTest

DOWN_UP = '''parameters: r, s
generators: u, d
relations:
d^2*u = (r + s)*d*u*d - r*s*u*d^2
d*u^2 = (r + s)*u*d*u - r*s*u^2*d
'''
needs_singular = unittest.skipUnless(shutil.which('Singular'), 'Singular is not installed')


class CenterTest(ProgramTest):
    def test_it_says_whether_more_may_lie_beyond(self):
        self.assertEqual(self.answer('center', 'heisenberg', '--degree', '2'),
                         {'dimensions': [1, 1, 1], 'basis': ['1', 'z', 'z^2'], 'generators': ['z'], 'degree': 2,
                          'whole': False, 'proved': True})
        self.assertIn('more generators may lie beyond', self.lozenge('center', 'sl2').stdout)
        self.assertTrue(self.answer('center', 'preprojective-a3')['whole'])

    def test_a_centralizer(self):
        found = self.answer('center', 'weyl', '--centralizer', 'x*d', '--degree', '4')
        self.assertEqual((found['dimensions'], found['generators']), ([1, 0, 1, 0, 1], ['x*d']))

    def test_over_an_extension_of_a_finite_field(self):
        found = self.answer('center', 'quantum-plane', '--field', 'GF(4)', '--set', 'q=zeta(3)')
        self.assertEqual(found['generators'], ['x^3', 'y^3'])


class NormalTest(ProgramTest):
    def bases(self, *arguments, **options):
        found = self.answer('normal', *arguments, **options)
        self.assertEqual(found['candidates'], [])
        return sorted(space['basis'] for space in found['spaces'])

    def test_an_element(self):
        found = self.answer('normal', 'quantum-plane', 'x')
        self.assertEqual([found[key] for key in ('central', 'normal', 'regular', 'automorphism')],
                         [False, True, True, ['x', '1/q*y']])
        self.assertEqual(self.answer('normal', 'sl2', 'e')['witness'], {'generator': 'f', 'side': 'left'})

    def test_either_an_element_or_a_degree(self):
        self.assertIn('--degree', self.lozenge('normal', 'sl2', status=2).stderr)
        self.assertIn('--degree', self.lozenge('normal', 'sl2', 'e', '--degree', '1', status=2).stderr)

    @needs_singular
    def test_a_sklyanin_algebra_has_only_its_central_cubic(self):
        self.assertEqual(self.bases('sklyanin-3-numeric', '--degree', '2'), [])
        self.assertEqual(self.bases('sklyanin-3-numeric', '--degree', '3'),
                         [self.answer('center', 'sklyanin-3-numeric', '--degree', '3')['generators']])

    @needs_singular
    def test_a_down_up_algebra(self):
        self.assertEqual(self.bases('-', '--degree', '2', input=DOWN_UP), [['d*u - r*u*d'], ['d*u - s*u*d']])

    @needs_singular
    def test_elements_over_a_larger_field_are_candidates(self):
        text = 'generators: u, d\nrelations:\nd^2*u = d*u*d + u*d^2\nd*u^2 = u*d*u + u^2*d\n'
        found = self.answer('normal', '-', '--degree', '2', input=text)
        self.assertEqual(found['spaces'], [])
        self.assertEqual([each['element'] for each in found['candidates']], ['d*u + t1*u*d'])


if __name__ == '__main__':
    unittest.main()
