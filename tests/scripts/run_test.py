"""lozenge run."""
import signal
import subprocess
import unittest

from program import PROGRAM, ProgramTest

SCRIPT = '''
#include <unistd.h>
#include <iostream>
#include <lozenge/scalars/coefficient.hpp>
#include <lozenge/support/run.hpp>
#include "a number.hpp"

int main(int count, char** arguments) {
  const std::string task = arguments[1];
  while (task == "forever") lozenge::checkpoint();
  if (task == "deaf") std::cerr << "ready\\n", std::cout << "so far";
  while (task == "deaf") pause();
  const lozenge::Coefficient divisor = task == "divide" ? 0 : 2;
  std::cout << formula(lozenge::Coefficient(number) / divisor, lozenge::Style::text).str();
  for (int i = 1; i < count; ++i) std::cout << '|' << arguments[i];
  return task == "fail" ? 7 : 0;
}
'''


class Run(ProgramTest):
    def test_compiles_once_for_each_content_and_passes_everything_on(self):
        name = '@a $(b); "c" #d.cpp'
        (self.folder / name).write_text(SCRIPT)
        header = self.folder / 'a number.hpp'
        header.write_text('constexpr int number = 3;')
        self.assertEqual(self.lozenge('run', name, 'a b', '--help', '--format').stdout, '3/2|a b|--help|--format')

        def cache():
            return {path: path.stat().st_mtime_ns for path in (self.folder / 'cache/lozenge').iterdir()}
        before = cache()
        header.touch()
        self.lozenge('run', name, 'fail', status=7)
        self.assertIn('zero', self.lozenge('run', name, 'divide', status=2).stderr)
        self.assertIn('time', self.lozenge('run', '--time-limit', '1', name, 'forever', status=3).stderr)
        self.assertEqual(self.lozenge('run', '--time-limit', '1', name, 'deaf', status=3).stdout, 'so far')
        with subprocess.Popen([PROGRAM, 'run', name, 'deaf'], cwd=self.folder, env=self.environment, text=True,
                              stdout=subprocess.PIPE, stderr=subprocess.PIPE) as script:
            script.stderr.readline()
            script.send_signal(signal.SIGINT)
            self.assertEqual((script.communicate(timeout=60)[0], script.returncode), ('so far', 3))
        self.assertEqual(cache(), before)

        header.write_text('constexpr int number = 5;')
        self.assertEqual(self.lozenge('run', name, 'x').stdout, '5/2|x')

    def test_a_script_that_does_not_compile_is_bad_input(self):
        (self.folder / 'wrong.cpp').write_text('int main() {\n  return missing;\n}\n')
        self.assertIn('wrong.cpp:2', self.lozenge('run', 'wrong.cpp', status=2).stderr)
        self.assertIn('absent.cpp', self.lozenge('run', 'absent.cpp', status=2).stderr)
        self.assertEqual(list((self.folder / 'cache/lozenge').iterdir()), [])


class Cache(ProgramTest):
    """The script includes nothing large, and its exit status is a number from a header."""

    def setUp(self):
        super().setUp()
        self.put('m.cpp', '#include "n.hpp"\nint main() { return n; }')

    def put(self, name, text):
        (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
        (self.folder / name).write_text(text + '\n')

    def assert_runs_with(self, header, number):
        self.put(header, f'constexpr int n = {number};')
        self.lozenge('run', 'm.cpp', status=number)

    def test_headers_on_the_search_paths(self):
        self.environment['CPLUS_INCLUDE_PATH'] = 'first:second'
        self.assert_runs_with('second/n.hpp', 11)
        self.assert_runs_with('second/n.hpp', 12)
        self.assert_runs_with('first/n.hpp', 13)
        self.environment['CPATH'] = 'third'
        self.assert_runs_with('third/n.hpp', 14)
        self.assert_runs_with('n.hpp', 15)

    def test_a_header_edited_during_compilation(self):
        self.put('n.hpp', 'constexpr int n = 11;')
        self.put('edited', 'constexpr int n = 12;')
        compiler = (PROGRAM.parent / 'lib/lozenge/compile-command').read_text().splitlines()[0]
        self.put('compiler', f'#!/bin/sh\n"{compiler}" "$@" || exit\n[ ! -e edited ] || mv edited n.hpp')
        (self.folder / 'compiler').chmod(0o755)
        self.environment['LOZENGE_CXX'] = str(self.folder / 'compiler')
        self.lozenge('run', 'm.cpp', status=12)
        self.lozenge('run', 'm.cpp', status=12)

    def test_a_path_through_a_link_with_sigchld_ignored(self):
        self.put('far/m.cpp', 'int main() { return 21; }')
        (self.folder / 'far/inner').mkdir()
        (self.folder / 'link').symlink_to('far/inner')
        self.lozenge('run', 'link/../m.cpp', status=21,
                     preexec_fn=lambda: signal.signal(signal.SIGCHLD, signal.SIG_IGN))


if __name__ == '__main__':
    unittest.main()
