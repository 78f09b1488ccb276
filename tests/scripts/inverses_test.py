"""Invertible generators, in the commands for algebras, modules and groups."""
import unittest

from program import ProgramTest

SIMPLE = 'matrices:\n  K = [[q, 0], [0, 1/q]]\n  E = [[0, 1], [0, 0]]\n  F = [[0, 0], [1, 0]]\n'


class InversesTest(ProgramTest):
    def normal_form(self, algebra: str, expression: str) -> str:
        return str(self.answer('reduce', algebra, expression)['normal_form'])

    def test_a_presented_group_stands_for_its_algebra(self) -> None:
        for group, spheres in [('<a, b | [a, b]>', [1, 4, 8, 12]), ('<a, b | >', [1, 4, 12, 36]),
                               ('<s, t | s^2, t^3>', [1, 3, 4, 6]), ('<a, b | b a b^-1 a>', [1, 4, 8, 12])]:
            self.assertEqual(self.answer('hilbert', group, '--degree', '3')['dimensions'], spheres)
        self.assertEqual(self.normal_form('<s, t | s^2, t^3>', '(s*t)^-1'), 't^-1*s')

    def test_levels_are_found_for_solvable_groups(self) -> None:
        self.assertEqual(self.normal_form('<x, y, z | [x, y] = z, [x, z], [y, z]>', 'x^-3*y^-4*x^3*y^4'), 'z^12')
        self.assertEqual(self.normal_form('<a, t | t^-1 a t = a^2>', 't^-5*a*t^5'), 'a^32')

    def test_a_saved_group_algebra_has_negative_powers_on_request(self) -> None:
        for flags, inverse in [([], 'a_inv^2'), (['--inverses'], 'a^-2')]:
            self.lozenge('group', '<a, b | [a, b]>', '--summary', '--save', 'g.alg', *flags)
            self.assertEqual(self.normal_form('g.alg', 'b*a^-2*b^-1'), inverse)

    def test_the_matrix_of_an_inverse_follows_and_reads_back(self) -> None:
        (self.folder / 'v.mod').write_text(SIMPLE)
        first = self.answer('module', 'quantum-sl2', '--module', 'v.mod', '--matrices', '--save', 'w.mod')
        self.assertEqual(first['matrices']['K^-1'], [['1/q', '0'], ['0', 'q']])
        self.assertEqual(self.answer('module', 'quantum-sl2', '--module', 'w.mod', '--matrices'), first)
        (self.folder / 'v.mod').write_text(SIMPLE.replace('1/q', '0'))
        self.assertIn('K is invertible', self.lozenge('module', 'quantum-sl2', '--module', 'v.mod', status=2).stderr)

    def test_verma_modules_and_their_simple_quotients(self) -> None:
        self.assertEqual(self.answer('module', 'quantum-sl2', '--left-ideal', 'E, K - q^3')['gk_dimension'], 1)
        for ideal, dimension in [('E, K - q^3, F^4', 4), ('E, K^-1 - q^-2, F^3', 3), ('E, K - q^3, F^3', 0)]:
            self.assertEqual(self.answer('module', 'quantum-sl2', '--left-ideal', ideal)['dimension'], dimension)

    def test_a_module_in_an_order_with_levels(self) -> None:
        # The subgroup of x^2, y^3 and z has index 6. That of x^2 and y^3 meets the centre in the powers of z^6.
        for side, ideal, index in [('--left-ideal', 'x^2 - 1, y^3 - 1, z - 1', 6),
                                   ('--right-ideal', 'x^2 - 1, y^3 - 1', 36)]:
            self.assertEqual(self.answer('module', 'group-algebra-heisenberg', side, ideal)['dimension'], index)

    def test_an_invertible_generator_acts_as_one_by_default(self) -> None:
        for given in [], ['--augmentation', '1, 0, 0'], ['--augmentation', 'K^{-1} -> -1']:
            self.assertEqual(self.answer('ext', 'quantum-sl2', '--up-to', '3', *given)['dimensions'], [1, 0, 0, 1])
        modular = self.answer('ext', 'group-algebra-modular', '--field', 'GF(3)', '--up-to', '3')
        self.assertEqual(modular['dimensions'], [1, 1, 1, 1])
        refusal = self.lozenge('ext', 'quantum-sl2', '--augmentation', '0, 0, 0', status=2)
        self.assertIn('cannot act as 0', refusal.stderr)

    def test_the_cohomology_of_a_group_needs_no_one_sided_basis(self) -> None:
        # These are the Betti numbers of the Klein bottle and of the Heisenberg manifold.
        for group, options, expected in [('klein-bottle', [], [1, 1, 0, 0]),
                                         ('klein-bottle', ['--field', 'GF(4)'], [1, 2, 1, 0]),
                                         ('heisenberg', [], [1, 2, 2, 1])]:
            for command in 'ext', 'tor':
                self.assertEqual(self.answer(command, f'group-algebra-{group}', *options)['dimensions'], expected)

    def test_a_filtration_without_a_finite_basis_is_refused(self) -> None:
        refusal = self.lozenge('hochschild', 'group-algebra-heisenberg', '--time-limit', '100', status=3)
        self.assertIn('the filtration is not known', refusal.stderr)

    def test_an_action_needs_no_image_of_an_inverse(self) -> None:
        for images in 'x^-1, y^-1', 'x -> x^-1, y -> y^-1':
            (self.folder / 'skew.alg').write_text(self.lozenge('skew', 'quantum-torus', '--action', images).stdout)
            self.assertEqual(self.normal_form('skew.alg', 'g*x^-2*g^-1'), 'x^2')


if __name__ == '__main__':
    unittest.main()
