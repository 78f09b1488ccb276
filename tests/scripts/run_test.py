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


if __name__ == '__main__':
    unittest.main()
