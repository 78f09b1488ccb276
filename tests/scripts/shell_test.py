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
    def test_a_note_is_shown_each_time(self):
        self.assertEqual(self.lozenge('shell', 'sl2', input='e    f\n' * 2).stderr.count('note:'), 2)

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

    def test_help_and_quit_need_no_colon_unless_they_are_expressions(self):
        for word in 'quit', 'exit', 'Quit;', 'exit()', ':q':
            self.assertEqual(self.lozenge('shell', 'sl2', input=f'e\n{word}\nf\n').stdout, 'e\n')
        self.assertIn(':set', self.lozenge('shell', 'sl2', input='help\n').stdout)
        (self.folder / 'a.alg').write_text('generators: e, x, i, t')
        self.assertEqual(self.lozenge('shell', 'a.alg', input='exit\nquit\nx\n').stdout, 'e*x*i*t\n')

    def test_set_changes_a_parameter_and_the_names_follow(self):
        lines = ['a = y*x', 'a = a + x', ':set q = 3', 'a', ':set q=q', 'a', ':set q=zeta(2)', 'y*x']
        output = self.lozenge('shell', 'quantum-plane', '--set', 'q=2', input='\n'.join(lines)).stdout
        self.assertEqual(output.splitlines(), ['2*x*y', '2*x*y + x', '3*x*y + x', 'q*x*y + x', '-x*y'])
        for line, cause in (':set', 'name=value'), (':set r=1', "'r'"), ('a = x/q\n:set q=0', 'zero'):
            self.assertIn(cause, self.lozenge('shell', 'quantum-plane', input=line, status=2).stderr)

    def test_a_fault_ends_the_run(self):
        for line, cause in ('e = f', 'generator'), (':latx', ':latex'), ('e + g', "'g'"):
            done = self.lozenge('shell', 'sl2', input=f'{line}\ne\n', status=2)
            self.assertIn(cause, done.stderr)
            self.assertEqual(done.stdout, '')


class AtATerminal(ProgramTest):
    def start(self, **locale):
        environment = {name: value for name, value in self.environment.items() if not name.startswith(('LC_', 'LANG'))}
        environment.update(locale)
        self.child, self.terminal = pty.fork()
        if self.child == 0:
            os.execve(PROGRAM, [PROGRAM, 'shell', 'sl2'], {**environment, 'TERM': 'xterm'})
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

    def test_no_character_is_dropped_whatever_the_locale(self):
        for locale in {}, {'LC_ALL': 'C'}, {'LANG': 'xx_XX.UTF-8'}:
            self.start(**locale)
            self.type('50*e − 8*e\n'.encode(), b'42', b'sl2> ')
            self.leave()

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
