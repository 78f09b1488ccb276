"""Every example in the README and the manual is true.

A ```console block holds `$ command` lines, each followed by exactly what it prints; a line `...` stands for any lines.
A ```cpp block is an excerpt of a file in examples/, which are compiled and run. Links to files must lead somewhere.
Arguments name the pages to check; by default all are.
"""
import os
import re
import shlex
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from program import PROGRAM, ROOT

PAGES = [Path(name).resolve() for name in sys.argv[1:]] or [*ROOT.glob('*.md'), *sorted(ROOT.glob('docs/**/*.md'))]


def blocks(page, language):
    return re.findall(rf'^```{language}\n(.*?)^```$', page.read_text(), re.M | re.S)


def transcripts(page):
    """The pairs of a command, which may go on after a backslash, and its output."""
    for block in blocks(page, 'console'):
        before, *parts = re.split(r'^\$ ((?:.*\\\n)*.*)\n', block, flags=re.M)
        assert not before.strip(), f'{page}: a console block must start with "$ "'
        yield from zip(parts[::2], parts[1::2])


def lines_of(text):
    return [line.rstrip() for line in text.strip('\n').splitlines()]


def matches(expected, got):
    pattern = ''.join(r'(?:.*\n)*?' if line.strip() == '...' else re.escape(line + '\n') for line in lines_of(expected))
    return re.fullmatch(pattern, ''.join(line + '\n' for line in lines_of(got))) is not None


def unindented(text):
    return '\n' + ''.join(line.strip() + '\n' for line in text.splitlines() if line.strip())


class Docs(unittest.TestCase):
    maxDiff = None

    def test_the_matching_can_fail(self):
        self.assertTrue(matches('a\n...\nd\n', 'a\nb\nc\nd\n'))
        self.assertFalse(matches('a\n...\nd\n', 'a\nb\nc\n'))
        self.assertFalse(matches('', 'a\n'))

    def test_commands_print_what_is_shown(self):
        for page in PAGES:
            # A page has a scratch folder that looks like the checkout, so that its commands may write files.
            with tempfile.TemporaryDirectory() as folder:
                for name in 'examples', 'benchmarks', 'tests', 'docs':
                    Path(folder, name).symlink_to(ROOT / name)
                Path(folder, 'build').symlink_to(PROGRAM.parent)
                environment = {**os.environ, 'PATH': f'{PROGRAM.parent}:{os.environ["PATH"]}',
                               'XDG_CACHE_HOME': str(PROGRAM.parent / 'cache')}
                for command, expected in transcripts(page):
                    with self.subTest(page=page.name, command=command):
                        done = subprocess.run(['bash', '-c', command], cwd=folder, env=environment, text=True,
                                              stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                                              stderr=subprocess.STDOUT, timeout=120)
                        self.assertIn(done.returncode, (0, 2, 3) if expected.strip(' .\n') else (0,), done.stdout)
                        if not matches(expected, done.stdout):
                            self.assertEqual(lines_of(expected), lines_of(done.stdout)[:200])

    def test_commands_in_the_migration_tables_succeed(self):
        for command in re.findall(r'`lozenge ([^`]*)`', (ROOT / 'docs/migration.md').read_text()):
            with self.subTest(command=command):
                arguments = shlex.split(command.replace('\\|', '|'))
                done = subprocess.run([PROGRAM, *arguments], cwd=ROOT, capture_output=True, text=True)
                self.assertEqual(done.returncode, 0, done.stderr)

    def test_code_comes_from_the_examples(self):
        examples = [unindented(path.read_text()) for path in ROOT.glob('examples/**/*.cpp')]
        for page in PAGES:
            for block in blocks(page, 'cpp'):
                with self.subTest(page=page.name):
                    self.assertTrue(any(unindented(block) in example for example in examples), block)

    def test_links_lead_to_files(self):
        for page in PAGES:
            prose = re.sub(r'```.*?```|`[^`\n]*`', '', page.read_text(), flags=re.S)
            for target in re.findall(r'\]\(([\w./-]+)(?:#[^)]*)?\)', prose):
                with self.subTest(page=page.name, link=target):
                    self.assertTrue((page.parent / target).exists())


if __name__ == '__main__':
    unittest.main(argv=sys.argv[:1])
