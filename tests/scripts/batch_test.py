"""lozenge batch, alone and under mpirun."""
import json
import os
import resource
import shutil
import signal
import subprocess
import unittest

from program import PROGRAM, ProgramTest

# One machine, shared memory between the ranks, and the launcher on the loopback interface.
MPIRUN = ['mpirun', '-n', '3', '--oversubscribe', '--mca', 'pml', 'ob1', '--mca', 'btl', 'self,vader',
          '--mca', 'oob_tcp_if_include', 'lo', *(['--allow-run-as-root'] if os.geteuid() == 0 else [])]
ENDLESS = 'reduce g2 "(x1 + x2 + y1 + y2)^5000" --summary'


def powers(count):
    return [f'reduce quantum-plane "y^{n} * x"' for n in range(2, count + 2)]


class Batch(ProgramTest):
    launcher = []

    def setUp(self):
        super().setUp()
        self.out = self.folder / 'results.jsonl'
        self.command = [*self.launcher, PROGRAM, 'batch', 'jobs', '--out', self.out.name, '--format', 'json']

    def batch(self, jobs, *options, status=0):
        (self.folder / 'jobs').write_text('\n'.join(jobs))
        return self.execute(*self.command, *options, status=status)

    def results(self):
        lines = [json.loads(line) for line in self.out.read_text().splitlines()]
        by_job = {line['job']: line for line in lines}
        self.assertEqual(len(by_job), len(lines), 'a job is there twice')
        return by_job

    def assert_powers_done(self, count):
        got = {job: (line['status'], line['result']['normal_form']) for job, line in self.results().items()}
        self.assertEqual(got, {job: (0, f'q^{n}*x*y^{n}') for n, job in enumerate(powers(count), 2)})

    def test_runs_only_what_is_missing(self):
        self.batch(powers(5))
        before = self.out.read_text()
        more = ['# more', '', *powers(8), "lozenge  reduce quantum-plane 'y^2 * x' # again"]
        summary = json.loads(self.batch(more).stdout)
        self.assertEqual([summary[key] for key in ('jobs', 'done_before', 'done_now', 'failed')], [8, 5, 3, 0])
        self.assertTrue(self.out.read_text().startswith(before))
        self.assert_powers_done(8)
        self.assertEqual({line['version'] for line in self.results().values()},
                         {self.lozenge('--version').stdout.split()[-1]})

    def test_a_failing_job_spoils_no_other(self):
        jobs = ['reduce missing.alg x', 'reduce weyl "x', 'frobnicate', 'batch jobs --out o', ENDLESS,
                'reduce weyl "$(touch made)"', 'reduce weyl d*x --format latex', 'reduce weyl “d * x”']
        self.assertEqual(json.loads(self.batch(jobs, '--job-time-limit', '1').stdout)['failed'], 6)
        lines = [self.results()[job] for job in jobs]
        self.assertEqual([line['status'] for line in lines], [2, 2, 2, 2, 3, 2, 0, 0])
        self.assertIn('missing.alg', lines[0]['error'])
        self.assertIn('jobs:2:13', lines[1]['error'])
        self.assertFalse(lines[4]['result']['complete'])
        self.assertFalse((self.folder / 'made').exists())
        self.assertIn('xd + 1', lines[6]['output'])
        self.assertEqual(lines[7]['result']['normal_form'], 'x*d + 1')

    def test_killed_again_and_again_it_loses_and_repeats_nothing(self):
        (self.folder / 'jobs').write_text('\n'.join(powers(150)))
        self.out.touch()
        for number in signal.SIGKILL, signal.SIGTERM, signal.SIGINT, signal.SIGKILL:
            size = self.out.stat().st_size
            with subprocess.Popen(self.command, cwd=self.folder, stdout=subprocess.DEVNULL,
                                  stderr=subprocess.DEVNULL) as run:
                self.wait_until(lambda: self.out.stat().st_size > size + 500 or run.poll() is not None)
                run.send_signal(number)
        self.batch(powers(150))
        self.assert_powers_done(150)

    def test_a_stopped_batch_does_not_record_the_jobs_that_it_cut_off(self):
        summary, _ = json.JSONDecoder().raw_decode(self.batch([ENDLESS, ENDLESS + ' --threads 1'], '--time-limit', '1',
                                                              status=3).stdout)
        self.assertFalse(summary['complete'])
        self.assertEqual(self.results(), {})

    def test_a_long_result_arrives_whole(self):
        jobs = [f'regular C{order}' for order in range(40, 46)]
        self.batch(jobs)
        for job, line in self.results().items():
            self.assertEqual(line['result'], self.answer(*job.split()))

    def test_another_file_is_left_alone(self):
        for text in 'my notes\n', 'my notes', '{"job": 1}\n':
            self.out.write_text(text)
            self.assertIn('results.jsonl:1', self.batch(powers(1), status=2).stderr)
            self.assertEqual(self.out.read_text(), text)


@unittest.skipUnless(shutil.which('mpirun') and (PROGRAM.parent / 'lib/lozenge/mpi.so').exists(), 'needs MPI')
class UnderMpi(Batch):
    launcher = MPIRUN

    def test_an_mpi_without_threads_is_refused(self):
        (self.folder / 'mock.cpp').write_text(
            'extern "C" int MPI_Init_thread(int*, char***, int, int* provided) { return *provided = 0; }\n'
            'extern "C" int MPI_Finalize() { return 0; }\n')
        self.execute('c++', '-shared', '-fPIC', 'mock.cpp', '-o', 'mock.so')
        self.environment.update(LD_PRELOAD='./mock.so', PMI_RANK='0', ASAN_OPTIONS='verify_asan_link_order=0')
        self.assertIn('MPI_THREAD_FUNNELED', self.lozenge('batch', 'jobs', '--out', 'out', status=1).stderr)

    def test_more_threads_than_cores_get_a_note(self):
        self.assertIn('--bind-to none', self.batch(powers(1), '--threads', '4096').stderr)

    def test_the_ranks_work_at_the_same_time(self):
        # Each job reads its algebra from a pipe, and we fill none until all three are being read.
        pipes = [self.folder / f'{name}.alg' for name in 'abc']
        for pipe in pipes:
            os.mkfifo(pipe)
        (self.folder / 'jobs').write_text(''.join(f'reduce {pipe.name} x+x\n' for pipe in pipes))
        ends = {}

        def all_are_read():
            for pipe in set(pipes) - set(ends):
                try:
                    ends[pipe] = os.open(pipe, os.O_WRONLY | os.O_NONBLOCK)
                except OSError:
                    pass
            return len(ends) == len(pipes)

        with subprocess.Popen(self.command, cwd=self.folder, stdout=subprocess.DEVNULL) as run:
            try:
                self.wait_until(all_are_read)
            except AssertionError:
                run.terminate()
                raise
            for end in ends.values():
                os.write(end, b'generators: x\n')
                os.close(end)
        self.assertEqual([line['result']['normal_form'] for line in self.results().values()], ['2*x'] * 3)


class ResultsFile(ProgramTest):
    def setUp(self):
        super().setUp()
        (self.folder / 'jobs').write_text('\n'.join(powers(6)))
        self.out = self.folder / 'out'
        self.arguments = ['batch', 'jobs', '--out', 'out']

    def assert_each_once(self):
        self.assertCountEqual([json.loads(line)['job'] for line in self.out.read_text().splitlines()], powers(6))

    def test_may_be_cut_anywhere(self):
        self.lozenge(*self.arguments)
        whole = self.out.read_bytes()
        for length in *range(0, len(whole), 61), 1, whole.index(b'\n'), len(whole) - 1, len(whole) - 2:
            self.out.write_bytes(whole[:length])
            self.lozenge(*self.arguments)
            self.assert_each_once()

    def test_running_out_of_room_is_an_error_that_the_next_run_mends(self):
        def limit_files():
            signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
            resource.setrlimit(resource.RLIMIT_FSIZE, (300, 300))
        self.assertIn('cannot write out', self.lozenge(*self.arguments, preexec_fn=limit_files, status=1).stderr)
        self.lozenge(*self.arguments)
        self.assert_each_once()

    def test_an_ignored_sigchld_loses_no_status(self):
        self.lozenge(*self.arguments, preexec_fn=lambda: signal.signal(signal.SIGCHLD, signal.SIG_IGN))
        self.assertEqual([json.loads(line)['status'] for line in self.out.read_text().splitlines()], [0] * 6)

    def test_is_kept_apart_from_other_output(self):
        with self.out.open('a') as output:
            done = subprocess.run([PROGRAM, *self.arguments], cwd=self.folder, stdout=output, stderr=subprocess.DEVNULL)
        self.assertEqual((done.returncode, self.out.read_text()), (2, ''))

    def test_notes_are_recorded_and_shown_again_on_resuming(self):
        (self.folder / 'm.cpp').write_text(
            '#include <cstdio>\nint main() { std::fputs("lozenge: note: read so\\n  x\\n  ^\\nother", stderr); }\n')
        (self.folder / 'jobs').write_text('run m.cpp')
        for _ in range(2):
            self.assertEqual(self.lozenge(*self.arguments).stderr, 'lozenge: note: run m.cpp: read so\n  x\n  ^\n')
        line = json.loads(self.out.read_text())
        self.assertEqual((line['notes'], line['error']), (['read so\n  x\n  ^'], 'other'))

    def test_two_batches_at_once_repeat_nothing(self):
        with subprocess.Popen([PROGRAM, *self.arguments], cwd=self.folder, stdout=subprocess.DEVNULL):
            self.lozenge(*self.arguments)
        self.assert_each_once()


if __name__ == '__main__':
    unittest.main()
