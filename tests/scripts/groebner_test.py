"""The commands groebner, hilbert and member, as a user runs them."""
import os
import signal
import subprocess
import time
import unittest

from program import PROGRAM, ProgramTest

BRAID = 'generators: x, y\nrelations: y*x*y = x*y*x\n'


class Commands(ProgramTest):
    def setUp(self):
        super().setUp()
        (self.folder / 'braid.alg').write_text(BRAID)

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

    def test_saving_replaces_only_a_basis_or_an_empty_file(self):
        (self.folder / 'link').symlink_to('braid.alg')
        (self.folder / 'notes').write_text('my notes')
        # The basis is infinite, so only an early refusal ends these.
        for name in 'braid.alg', 'link', 'notes', '.':
            self.assertIn(f'{name}: ', self.lozenge('groebner', 'braid.alg', '--save', name, status=2).stderr)
        self.lozenge('hilbert', 'braid.alg', '--save', 'notes', status=2)
        self.assertEqual([(self.folder / name).read_text() for name in ('braid.alg', 'notes')], [BRAID, 'my notes'])
        (self.folder / 'state').touch()
        self.lozenge('groebner', 'braid.alg', '--degree', '5', '--save', 'state')
        self.lozenge('groebner', 'braid.alg', '--degree', '9', '--load', 'state', '--save', 'state')
        self.assertIn('y*x^6*y*x', (self.folder / 'state').read_text())

    def test_saving_leaves_redirected_output_alone(self):
        log = self.folder / 'log'
        for text, name in ('earlier\n', '/proc/self/fd/1'), ('', '/proc/self/fd/1'), ('', 'log'):
            log.write_text(text)
            with log.open('a') as output:
                done = subprocess.run([PROGRAM, 'groebner', 'fk3', '--save', name], cwd=self.folder, stdout=output,
                                      stderr=subprocess.DEVNULL, timeout=60)
            self.assertEqual((done.returncode, log.read_text()), (2, text))
        self.assertIn('lozenge basis', self.lozenge('groebner', 'fk3', '--save', '/proc/self/fd/1').stdout)

    def test_a_table_is_not_saved_over_its_source(self):
        self.lozenge('group', 'C2', '--save', 'c2.csv')
        self.assertIn('is the input', self.lozenge('group', 'c2.csv', '--save', './c2.csv', status=2).stderr)

    def test_an_ignored_interrupt_stays_ignored(self):
        os.mkfifo(self.folder / 'pipe.alg')
        with subprocess.Popen([PROGRAM, 'groebner', 'pipe.alg', '--degree', '9', '--summary'], cwd=self.folder,
                              stdout=subprocess.PIPE, text=True,
                              preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_IGN)) as run:
            # The pipe opens once the command is at work. Four signals that were caught would end it at once.
            with (self.folder / 'pipe.alg').open('w') as pipe:
                for _ in range(5):
                    run.send_signal(signal.SIGINT)
                    time.sleep(0.02)
                pipe.write(BRAID)
            self.assertIn('size: 6', run.communicate(timeout=60)[0])
        self.assertEqual(run.returncode, 0)


if __name__ == '__main__':
    unittest.main()
