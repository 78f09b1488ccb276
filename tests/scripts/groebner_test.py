"""The commands groebner, hilbert, member and export, as a user runs them."""
import re
import shutil
import signal
import subprocess
import unittest

from program import PROGRAM, ProgramTest

BRAID = 'generators: x, y\nrelations: y*x*y = x*y*x\n'
PEER_CASES = [
    'generators: E, I\nrelations:\nI*E*I = 2/3*E*I*E + 12345678901234567890*E^3\n0\n',
    'field: GF(7)\ngenerators: x, y\nweights: 1, 2\nrelations:\ny^2 = 3*x*y*x + x^2*y\n',
    'parameters: q\ngenerators: x, y\nrelations:\ny^2 = (q + 1)/(2*q)*x*y\n',
    'generators: x, y\nrelations:\ny^2 = zeta(3)*x*y + zeta(4)/2*x^2\n',
    'generators: x, y\nrelations:\ny*x + x = 1\ny^3\n',
]


class Commands(ProgramTest):
    def setUp(self):
        super().setUp()
        (self.folder / 'braid.alg').write_text(BRAID)

    def output(self, *command):
        return self.execute(*command, stdin=subprocess.DEVNULL).stdout

    def test_a_stopped_run_prints_and_saves_what_it_has(self):
        stopped = self.answer('groebner', 'braid.alg', '--time-limit', '0.3', '--save', 'state', status=3)
        self.assertFalse(stopped['complete'])
        self.assertEqual(len(stopped['basis']), stopped['degree'] - 3)
        resumed = self.answer('groebner', 'braid.alg', '--load', 'state', '--degree', str(stopped['degree'] + 2))
        self.assertEqual(resumed['basis'][:-2], stopped['basis'])

    def test_a_kill_leaves_a_state_that_loads(self):
        with subprocess.Popen([PROGRAM, 'groebner', 'braid.alg', '--save', 'state', '--time-limit', '60'],
                              cwd=self.folder, stdout=subprocess.DEVNULL) as run:
            self.wait_until((self.folder / 'state').exists)
            run.send_signal(signal.SIGKILL)
        self.assertEqual(self.answer('groebner', 'braid.alg', '--load', 'state', '--degree', '9')['size'], 6)

    def test_a_stopped_count_gives_only_the_degrees_reached(self):
        stopped = self.answer('hilbert', 'braid.alg', '--degree', '100000', '--time-limit', '0.3', status=3)
        self.assertEqual(stopped['dimensions'][:6], [1, 2, 4, 7, 12, 20])
        self.assertLess(len(stopped['dimensions']), 100000)
        self.assertIsNone(stopped['series'])

    def test_a_missing_series_is_explained(self):
        self.assertIn('finite Gröbner basis', self.answer('hilbert', 'braid.alg')['note'])
        self.assertNotIn('note', self.answer('hilbert', 'quantum-plane'))

    def test_an_unfinished_inhomogeneous_basis_proves_nothing(self):
        (self.folder / 'a.alg').write_text(BRAID.replace('x, y', 'x, y, z') + 'z^2 = z\n')
        self.assertFalse(self.answer('hilbert', 'a.alg', '--degree', '3')['proved'])
        self.assertIsNone(self.answer('member', 'a.alg', 'x', '--degree', '4')['member'])

    def test_ms_files(self):
        (self.folder / 'a.ms').write_text('a,b\n0\nb*a - 2/3*a*b,\na^3\n')
        self.assertEqual(self.answer('hilbert', 'a.ms', '--degree', '4')['dimensions'], [1, 2, 3, 3, 3])

    def exported(self, peer, cases=PEER_CASES):
        """For each case, our basis, with the peer's script written."""
        for text in cases:
            (self.folder / 'a.alg').write_text(text)
            (self.folder / 'script').write_text(self.output(PROGRAM, 'export', 'a.alg', '--to', peer, '--degree', '6'))
            yield self.answer('groebner', 'a.alg', '--degree', '6')

    @unittest.skipUnless(shutil.which('Singular'), 'Singular is not installed')
    def test_singular_agrees(self):
        for ours in self.exported('singular'):
            output = self.output('Singular', '-q', '--no-rc', 'script')
            self.assertNotIn('?', output)
            self.assertEqual(len(re.findall(r'^G\[', output, re.M)), ours['size'], output)

    @unittest.skipUnless(shutil.which('M2'), 'Macaulay2 is not installed')
    def test_macaulay2_agrees(self):
        # It orders weighted words in its own way, and version 1.21 misses elements of the inhomogeneous basis.
        for ours in self.exported('macaulay2', [PEER_CASES[0], PEER_CASES[2], PEER_CASES[3]]):
            output = self.output('M2', '--script', 'script')
            self.assertEqual(len(output.splitlines()), ours['size'], output)

    @unittest.skipUnless(shutil.which('gap'), 'GAP is not installed')
    def test_gap_reads_the_presentation(self):
        scripts = [(self.folder / 'script').read_text() + 'Print(Length(RelatorsOfFpAlgebra(A)), "\\n");\n'
                   for _ in self.exported('gap')]
        (self.folder / 'script').write_text(''.join(scripts))
        self.assertEqual(self.output('gap', '-q', '-A', '--quitonbreak', 'script').split(), ['1', '1', '1', '1', '2'])


if __name__ == '__main__':
    unittest.main()
