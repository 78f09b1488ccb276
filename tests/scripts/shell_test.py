"""lozenge shell, from a pipe and at a terminal."""
import os
import pty
import select
import signal
import termios
import time
import unittest

from program import PROGRAM, ProgramTest


class Piped(ProgramTest):
    def test_names_comparisons_and_formats(self):
        lines = ['C = ef + fe + h^2/2  # the Casimir element', '[C, e] == 0', '[e, f] == 0', '', 'C = e^2', ':latex',
                 'C', ':json', 'C*f', ':quit', 'not read']
        output = self.lozenge('shell', 'sl2', input='\n'.join(lines)).stdout.splitlines()
        self.assertEqual(output[1:4], ['yes', 'no', 'e^2'])
        self.assertIn('e^{2}', ''.join(output[4:]))
        self.assertEqual(output[-1], '"e^2*f"')

    def test_a_divisor_is_named_once(self):
        (self.folder / 'plane.alg').write_text('parameters: a\ngenerators: x, y\nrelations: (a - 1)*y*x = (a - 1)*x*y')
        done = self.lozenge('shell', 'plane.alg', input='y*x == x*y\ny*x\n')
        self.assertEqual((done.stdout, done.stderr), ('yes\nx*y\n', 'assumed not zero from here on: a - 1\n'))

    def test_a_fault_ends_the_run(self):
        for line, cause in ('e = f', 'generator'), (':latx', ':latex'), ('e + g', "'g'"):
            done = self.lozenge('shell', 'sl2', input=f'{line}\ne\n', status=2)
            self.assertIn(cause, done.stderr)
            self.assertEqual(done.stdout, '')


class AtATerminal(ProgramTest):
    def start(self):
        self.child, self.terminal = pty.fork()
        if self.child == 0:
            os.execve(PROGRAM, [PROGRAM, 'shell', 'sl2'], {**self.environment, 'TERM': 'xterm'})
        self.addCleanup(os.close, self.terminal)
        self.type(b'', b'sl2> ')

    def type(self, keys, *expected):
        """Wait until these pieces have appeared, in order."""
        os.write(self.terminal, keys)
        screen = b''
        for piece in expected:
            while piece not in screen:
                if not select.select([self.terminal], [], [], 60)[0]:
                    os.kill(self.child, signal.SIGKILL)
                    self.fail(f'{piece} is not in {screen}')
                screen += os.read(self.terminal, 4096)
            screen = screen.partition(piece)[2]
        if expected[-1:] == (b'sl2> ',):
            self.wait_for_the_editor()

    def wait_for_the_editor(self):
        """The prompt appears before the editor has the terminal, which until then would echo the keys by itself."""
        deadline = time.monotonic() + 60
        while termios.tcgetattr(self.terminal)[3] & termios.ICANON:
            self.assertLess(time.monotonic(), deadline)
            time.sleep(0.005)

    def leave(self):
        self.type(b':quit\n')
        self.assertEqual(os.waitpid(self.child, 0)[1], 0)

    def test_completion_faults_interruption_and_history(self):
        self.start()
        self.type(b'casimir = 6*7*e\n', b'42', b'sl2> ')
        self.type(b'2*cas\t\n', b'84', b'sl2> ')
        self.type(b'g\n', b"'g'", b'sl2> ')
        self.type(b'(e + f + h)^9000\n', b'9000', b'\n')
        select.select([self.terminal], [], [], 1)
        self.type(b'\x03', b'stopped', b'sl2> ')
        self.type(b'11*11*h\n', b'121', b'sl2> ')
        self.leave()

        self.start()
        self.type(b'\x10\x10\n', b'121', b'sl2> ')
        self.leave()


if __name__ == '__main__':
    unittest.main()
