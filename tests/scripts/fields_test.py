"""Commands over finite fields and number fields, judged by the same algebra over a field that was there before."""
import shutil
import unittest

from program import ProgramTest


class Fields(ProgramTest):
    def test_a_root_of_unity_gives_the_same_cohomology_in_every_guise(self):
        command = 'hochschild', 'quantum-plane', '--up-to', '2', '--weight', '0..3'
        expected = self.answer(*command, '--set', 'q=zeta(3)')['dimensions']
        for field, value in ('QQ[w]/(w^2 + w + 1)', 'w'), ('GF(25)', 'zeta(3)'), ('GF(5)[w]/(w^2 + w + 1)', 'w'):
            with self.subTest(field):
                self.assertEqual(self.answer(*command, '--field', field, '--set', f'q={value}')['dimensions'], expected)

    def test_a_generic_point_gives_the_generic_dimensions(self):
        command = 'hochschild', 'quantum-plane', '--up-to', '2', '--weight', '0..2'
        expected = self.answer(*command)['dimensions']
        for field in 'QQ[a]/(a^3 - 2)', 'GF(2^20)':
            with self.subTest(field):
                self.assertEqual(self.answer(*command, '--field', field, '--generic')['dimensions'], expected)

    def test_a_group_and_its_saved_ring_take_the_field(self):
        answer = self.answer('ext', 'A4', '--field', 'GF(4)', '--up-to', '4', '--ring', '--save', 'ring.alg')
        over_prime_field = self.answer('ext', 'A4', '--field', 'GF(2)', '--up-to', '4')
        self.assertEqual(answer['dimensions'], over_prime_field['dimensions'])
        self.assertEqual(self.answer('reduce', 'ring.alg', 'zeta(3)^2')['normal_form'], 'zeta(3) + 1')

    def test_brauer_traces_use_the_roots_of_unity_of_the_field(self):
        command = 'invariants', 'polynomial-2', '--action', 'y, -x - y', '--action', 'zeta(3)*x, zeta(3)*y', '--traces'
        over_finite_field = self.answer(*command, '--field', 'GF(4)')
        for key in 'dimensions', 'trace_series':
            self.assertEqual(over_finite_field[key], self.answer(*command)[key])

    @unittest.skipUnless(shutil.which('Singular'), 'Singular is not installed')
    def test_components_are_found_over_the_field(self):
        def shapes(*options):
            components = self.answer('deform', 'thesis', *options)['components']
            return [(component['dimension'], component['degree']) for component in components]
        for field in 'QQ[a]/(a^3 - 2)', 'GF(101^2)':
            self.assertEqual(shapes('--field', field), shapes())

    def test_the_weights_of_a_preprojective_algebra_take_the_generator(self):
        file = self.answer('quiver', 'preprojective', 'A2', '--deform', 'w, w^4', '--field', 'GF(4, w)')['file']
        self.assertNotIn('parameters', file)
        self.assertEqual(self.answer('reduce', '-', "a1*a1'*a1", input=file)['normal_form'], 'w*a1')


if __name__ == '__main__':
    unittest.main()
