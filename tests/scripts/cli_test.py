"""What every command shares: arguments, exit statuses, limits, signals and failed output."""
import json
import os
import resource
import signal
import socket
import subprocess
import tempfile
import time
import unittest
from pathlib import Path

PROGRAM = str(Path(os.environ.get('LOZENGE', 'build/lozenge')).resolve())
ENDLESS = ['reduce', 'sl2', '(e + f + h)^100000', '--format', 'json']

# Tests that run in the background inherit an ignored SIGINT, which the program would then ignore too.
signal.signal(signal.SIGINT, signal.default_int_handler)


def run(*arguments, **options):
    options.setdefault('stdout', subprocess.PIPE)
    return subprocess.run([PROGRAM, *arguments], stderr=subprocess.PIPE, text=True, timeout=60, **options)


class Arguments(unittest.TestCase):
    def assert_refused(self, phrase, *arguments):
        done = run(*arguments)
        self.assertEqual((done.returncode, done.stdout), (2, ''))
        self.assertIn(phrase, done.stderr)

    def test_an_expression_may_start_with_a_minus_sign(self):
        self.assertEqual(run('reduce', 'quantum-plane', '-y*x', '--set', 'q=-1').stdout, 'x*y\n')

    def test_reads_standard_input(self):
        self.assertEqual(run('reduce', '-', 'x^3', input='generators: x\nrelations: x^2 = 2').stdout, '2*x\n')

    def test_standard_input_may_be_a_socket(self):
        ours, theirs = socket.socketpair()
        with ours, theirs:
            ours.sendall(b'generators: x')
            ours.shutdown(socket.SHUT_WR)
            self.assertEqual(run('reduce', '-', 'x*x', stdin=theirs).stdout, 'x^2\n')

    def test_mistakes_get_the_nearest_name(self):
        self.assert_refused("did you mean 'reduce'", 'redcue')
        self.assert_refused("did you mean '--steps'", 'reduce', 'thesis', 'x1', '--step')
        self.assert_refused("did you mean 'thesis'", 'check', 'thesys')
        self.assert_refused("did you mean 'latex'", 'check', 'thesis', '--format', 'latx')
        self.assert_refused("did you mean '--degree'", 'hilbert', 'thesis', '--deg', '3')
        self.assert_refused("did you mean '--degree'", 'hilbert', 'thesis', '-degree', '3')
        self.assert_refused("did you mean '--format latex'", 'hilbert', 'thesis', '--latex')
        self.assert_refused('it has --degree', 'hilbert', 'thesis', '--up-to', '3')
        self.assert_refused('> FILE', 'hilbert', 'thesis', '-o', 'out.tex')
        self.assert_refused('comes before', '--format', 'json', 'hilbert', 'thesis')
        self.assert_refused('EXPR is missing', 'reduce', 'thesis')
        self.assert_refused('put quotes', 'reduce', 'thesis', 'x1', '+', 'x2')
        self.assert_refused('not a parameter', 'check', 'thesis-q', '--set', 'p=1')
        self.assert_refused('zeta(4)', 'check', 'thesis-q', '--set', 'q=i')
        self.assert_refused('at least 1', 'check', 'thesis', '--threads', '0')

    def test_generic_results_say_so(self):
        answer = json.loads(run('check', 'thesis-q', '--generic', '--format', 'json').stdout)
        self.assertIs(answer['proved'], False)
        self.assertIn('q = ', answer['assumes'])

    def test_generic_scripts_and_files_say_so_in_a_comment(self):
        for peer, mark in ('singular', '//'), ('macaulay2', '--'), ('gap', '#'):
            self.assertRegex(run('export', 'thesis-q', '--generic', '--to', peer).stdout, f'^{mark} assumes: .*q = ')
        skew = run('skew', 'quantum-plane', '--generic', '--action=-x,-y').stdout
        self.assertRegex(skew, '^# assumes: .*q = ')
        self.assertIs(json.loads(run('check', '-', '--format=json', input=skew).stdout)['proved'], True)

    def test_what_was_divided_by_is_listed(self):
        text = 'parameters: a\ngenerators: x y\nrelations: (a-1)yx = xy'
        done = run('reduce', '-', 'y*x', '--format=json', input=text)
        self.assertEqual(json.loads(done.stdout)['nonzero'], ['a - 1'])


class Stopping(unittest.TestCase):
    def assert_incomplete(self, status, output):
        answer = json.loads(output)
        self.assertEqual((status, answer['complete'], answer['normal_form']), (3, False, None))

    def test_limits(self):
        for limit in ['--time-limit', '0.1'], ['--memory-limit', '40']:
            done = run(*ENDLESS, *limit)
            self.assert_incomplete(done.returncode, done.stdout)

    def test_work_inside_one_library_call_is_abandoned(self):
        done = run('reduce', 'quantum-plane', '(q + 3)^10000*(q + 5)^10000', '--time-limit', '.1', '--format=json')
        self.assert_incomplete(done.returncode, done.stdout)

    def test_a_stop_while_reading_leaves_the_keys_null(self):
        reading, writing = os.pipe()
        for command, key in ('groebner', 'size'), ('hilbert', 'series'), ('hochschild', 'dimensions'):
            done = run(command, '-', '--time-limit', '.1', '--format=json', stdin=reading)
            answer = json.loads(done.stdout)
            self.assertEqual((done.returncode, answer[key], answer['complete']), (3, None, False))
            self.assertIn('time limit', done.stderr)
        os.close(reading)
        os.close(writing)

    def test_a_slow_save_is_not_cut_off(self):
        with tempfile.TemporaryDirectory() as folder:
            os.mkfifo(f'{folder}/state')
            command = [PROGRAM, 'groebner', 'fk3', '--save', f'{folder}/state', '--time-limit', '.2']
            with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
                time.sleep(1.5)
                self.assertIsNone(process.poll())
                with open(os.open(f'{folder}/state', os.O_RDONLY | os.O_NONBLOCK)) as state:
                    process.wait(timeout=60)
                    self.assertNotEqual(state.read(), '')

    def test_ctrl_c(self):
        with subprocess.Popen([PROGRAM, *ENDLESS], stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as process:
            while len(os.listdir(f'/proc/{process.pid}/task')) < 2:  # the handlers are set before a thread starts
                time.sleep(0.01)
            time.sleep(0.2)
            process.send_signal(signal.SIGINT)
            output = process.communicate(timeout=60)[0]
        self.assert_incomplete(process.returncode, output)

    def test_memory_that_the_system_refuses(self):
        done = run(*ENDLESS, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (200 << 20, 200 << 20)))
        self.assert_incomplete(done.returncode, done.stdout)


class Limits(unittest.TestCase):
    def test_input_far_past_a_limit_is_refused_in_little_memory(self):
        def cap():
            resource.setrlimit(resource.RLIMIT_AS, (300 << 20, 300 << 20))
        many = ' '.join(f'x{i}' for i in range(10 ** 6))
        for text, phrase in [('generators: ' + many, 'too many generators'),
                             ('generators: x y\nrelations: ' + 'xy' * 10 ** 6, 'too long')]:
            done = run('check', '-', input=text, preexec_fn=cap)
            self.assertEqual(done.returncode, 2)
            self.assertIn(phrase, done.stderr)
        with tempfile.NamedTemporaryFile() as large:
            large.truncate(129 << 20)
            self.assertIn('larger than the limit', run('check', large.name, preexec_fn=cap).stderr)


class Output(unittest.TestCase):
    def assert_write_fails(self, out, **options):
        done = run('reduce', 'sl2', '(e + f + h)^9', stdout=out, **options)
        self.assertEqual(done.returncode, 1)
        self.assertIn('cannot write', done.stderr)

    def test_a_full_disk(self):
        with open('/dev/full', 'w') as full:
            self.assert_write_fails(full)

    def test_a_file_size_limit(self):
        with tempfile.TemporaryFile() as out:
            self.assert_write_fails(out, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100)))

    def test_a_full_disk_for_a_saved_file_or_a_stopped_run(self):
        self.assertEqual(run('groebner', 'fk3', '--save', '/dev/full').returncode, 1)
        with open('/dev/full', 'w') as full:
            self.assertEqual(run(*ENDLESS, '--time-limit', '.1', stdout=full).returncode, 1)

    def test_names_of_elements_are_set_as_mathematics(self):
        self.assertIn('a^{2} \\mapsto', run('regular', 'C3', '--format', 'latex').stdout)

    def test_a_closed_pipe(self):
        reading, writing = os.pipe()
        os.close(reading)
        self.assert_write_fails(writing)
        os.close(writing)


if __name__ == '__main__':
    unittest.main()
