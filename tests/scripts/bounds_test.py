"""What is not proved says so in the answer itself, and not only in a line beneath."""
import unittest

from program import ProgramTest

# The positive part of the Witt algebra. By Goncharova's theorem, Tor_n has dimension 2, in the degrees (3n^2 -+ n)/2.
WITT = """weights: 1, 2
generators: a, b
relations:
  [b,[a,b]] = 1/6*[a,[a,[a,b]]]
  [b,[a,[a,[a,b]]]] = 3/20*[a,[a,[a,[a,[a,b]]]]]
"""


class BoundsTest(ProgramTest):
    def setUp(self):
        super().setUp()
        (self.folder / 'witt.alg').write_text(WITT)

    def test_betti_numbers_of_a_cut_resolution_are_lower_bounds(self):
        arguments = ['resolution', 'witt.alg', '--up-to', '4', '--check-degree', '13']
        result = self.answer(*arguments)
        self.assertEqual((result['betti_numbers'], result['betti_bound']), ([1, 2, 2, 1, 0], 'lower'))
        text = self.lozenge(*arguments).stdout
        self.assertIn('Betti numbers: 1, 2, 2, >=1, >=0\n', text)
        self.assertRegex(text, r'>13 +\? +\?\n')
        self.assertIn(r'{\geq}0', self.lozenge(*arguments, '--format', 'latex').stdout)

    def test_proved_betti_numbers_are_no_bounds(self):
        self.assertIsNone(self.answer('resolution', 'witt.alg', '--up-to', '2')['betti_bound'])
        self.assertIsNone(self.answer('resolution', 'thesis')['betti_bound'])
        self.assertEqual(self.answer('resolution', 'sklyanin-3', '--check-degree', '4')['betti_bound'], 'lower')

    def test_dimensions_are_marked_one_by_one(self):
        text = self.lozenge('hochschild', 'sklyanin-3', '--check-degree', '4').stdout
        self.assertRegex(text, r'those with \? hold if the algebra is Koszul')
        self.assertRegex(text, r'0 +1 +1 +<=2 +2\?\n')

    def test_a_lifting_holds_only_if_the_resolution_does(self):
        # Up to degree 8 there is no 3-chain, so every cochain passes for a cocycle.
        text = self.lozenge('deform', 'witt.alg', '--along', 'a, 0', '--order', '2', '--check-degree', '8').stdout
        self.assertIn('lifts: yes, if the minimal resolution has no generator of degree above 8', text)
        self.assertRegex(text, r'in weight -4: <=\d')

    def test_a_pbw_deformation_of_an_algebra_that_may_not_be_koszul(self):
        text = self.lozenge('deform', 'sklyanin-3', '--pbw', '--check-degree', '4').stdout
        self.assertIn('PBW deformation: yes, if the quadratic algebra is Koszul', text)

    def test_dimensions_from_an_unfinished_basis_are_upper_bounds(self):
        (self.folder / 'a.alg').write_text('generators: x, y\nrelations: y*x*y = x*y*x + 1/2*x\n')
        self.assertIn('dimensions, at most: 1, 2, 4, 7, 12\n', self.lozenge('hilbert', 'a.alg', '--degree', '4').stdout)


if __name__ == '__main__':
    unittest.main()
