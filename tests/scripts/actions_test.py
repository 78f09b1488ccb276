"""The commands that take --action, as a user runs them."""
import json
import os
import subprocess
import unittest

LOZENGE = os.path.abspath(os.environ.get('LOZENGE', 'build/lozenge'))
QUATERNIONS = ('--action', 'zeta(4)*x, -zeta(4)*y', '--action', 'y, -x')


class Commands(unittest.TestCase):
    def run_lozenge(self, *arguments, given='', status=0):
        done = subprocess.run([LOZENGE, *arguments], input=given, capture_output=True, text=True, timeout=120)
        self.assertEqual(done.returncode, status, done.stdout + done.stderr)
        return done

    def ask(self, *arguments, **options):
        return json.loads(self.run_lozenge(*arguments, '--format', 'json', **options).stdout)

    def test_a_reordering_is_noted_where_images_are_given_by_position(self):
        plane = 'generators: x, y\nrelations: x*y -> -y*x\n'
        by_position = self.run_lozenge('skew', '-', '--action', '-x, y', given=plane)
        by_name = self.run_lozenge('skew', '-', '--action', 'x -> -x', given=plane)
        self.assertIn('g*x = -x*g', by_position.stdout.replace('->', '='))
        self.assertEqual(by_position.stdout, by_name.stdout)
        self.assertIn('results list images for y, x', by_position.stderr)
        self.assertEqual(by_name.stderr, '')

    def test_images_follow_the_generators_as_declared(self):
        # The rule makes y the smaller letter.
        plane = 'generators: x, y\nrelations: x*y -> y*x\n'
        found = self.ask('invariants', '-', '--action', 'x, -y', given=plane)
        self.assertEqual(found['generators'], ['x', 'y^2'])

    def test_the_printed_skew_group_algebra_has_the_same_cohomology(self):
        skew = self.run_lozenge('skew', 'polynomial-2', *QUATERNIONS).stdout
        options = ('--weight=-2..2', '--up-to', '2')
        by_class = self.ask('hochschild', 'polynomial-2', *QUATERNIONS, *options)
        self.assertEqual(by_class['dimensions'], self.ask('hochschild', '-', *options, given=skew)['dimensions'])
        for c, each in enumerate(by_class['classes']):
            twisted = self.ask('hochschild', 'polynomial-2', '--twist', ', '.join(each['images']), *options)
            self.assertEqual(twisted['dimensions'], {w: rows[c] for w, rows in by_class['twisted_dimensions'].items()})

    def test_the_printed_deformation_passes_the_diamond_lemma(self):
        family = self.ask('deform', 'polynomial-2', *QUATERNIONS, '--weight=-2')
        self.assertEqual((family['tangent_dimension'], family['pbw'], family['obstruction_count']), (5, True, 0))
        self.assertTrue(self.ask('check', '-', given=family['file'])['confluent'])

    def test_a_stopped_run_prints_what_it_has(self):
        found = self.ask('invariants', '-', '--action', 'y, z, x', '--degree', '40', '--time-limit', '1',
                         given='generators: x, y, z', status=3)
        self.assertEqual((found['complete'], found['dimensions'][40]), (False, 3**39))
        self.assertEqual(found['generator_degrees'][:3], [1, 2, 2])

    def test_refusals_name_the_cause(self):
        for arguments, phrase in [
                (('invariants', 'polynomial-2'), '--action'),
                (('invariants', 'polynomial-2', '--action', 'x, 2*y'), 'infinite'),
                (('invariants', 'polynomial-2', '--action', 'x, y^2'), 'degree'),
                (('invariants', 'polynomial-2', '--action', 'y, x', '--field', 'GF(2)', '--characters'), 'divides'),
                (('deform', 'polynomial-2', '--action', 'y, x', '--field', 'GF(2)'), 'divides'),
                (('hochschild', 'polynomial-2', '--action', 'y, x', '--homology'), 'lozenge skew'),
                (('skew', 'polynomial-2', '--action', 'x, x'), 'invertible'),
                (('skew', 'quantum-plane', '--action', 'y, x'), 'relation 1')]:
            with self.subTest(arguments):
                self.assertIn(phrase, self.run_lozenge(*arguments, status=2).stderr)


if __name__ == '__main__':
    unittest.main()
