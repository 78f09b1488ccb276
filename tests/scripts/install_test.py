"""What `cmake --install` gives, in a folder that is then moved. scripts/test-package goes further."""
import re
import shutil
import unittest

from program import PROGRAM, ROOT, ProgramTest


class Install(ProgramTest):
    def test_an_installation_stands_alone(self):
        self.execute('cmake', '--install', PROGRAM.parent, '--prefix', self.folder / 'first')
        prefix = (self.folder / 'first').rename(self.folder / 'moved')
        for path in *prefix.rglob('*.cmake'), *prefix.rglob('*.pc'), *prefix.rglob('compile-command'):
            self.assertNotIn(str(ROOT), path.read_text())
        shutil.copytree(ROOT / 'tests/consumer', self.folder / 'consumer')
        shutil.copy(prefix / 'share/doc/lozenge/examples/thesis.cpp', self.folder / 'consumer')

        self.execute(PROGRAM.parent / 'examples/thesis', 'built.tex')
        self.execute(prefix / 'bin/lozenge', 'run', 'consumer/thesis.cpp', 'run.tex')
        self.execute('cmake', '-S', 'consumer', '-B', 'found', '-G', 'Ninja', f'-DCMAKE_PREFIX_PATH={prefix}')
        self.execute('cmake', '--build', 'found')
        self.execute('found/thesis', 'found.tex')
        for name in 'run.tex', 'found.tex':
            self.assertEqual((self.folder / name).read_text(), (self.folder / 'built.tex').read_text())

    def test_the_man_page_has_every_command_and_option(self):
        page = self.lozenge('man-page').stdout.replace('\\-', '-')
        commands = re.findall(r'^\.SS ([\w-]+)', page, re.M)
        self.assertLessEqual({'reduce', 'batch', 'hochschild'}, set(commands))
        for command in commands:
            for option in set(re.findall(r'^ +(--[\w-]+)', self.lozenge(command, '--help').stdout, re.M)) - {'--help'}:
                self.assertIn(option, page)

    def test_completion(self):
        (self.folder / 'completion').write_text(self.lozenge('bash-completion').stdout)
        (self.folder / 'weyl-mine.alg').touch()

        def offered(*words):
            script = 'source completion; COMP_WORDS=(lozenge "$@"); COMP_CWORD=$#; _lozenge; echo "${COMPREPLY[@]}"'
            return set(self.execute('bash', '-c', script, 'bash', *words).stdout.split())
        self.assertEqual(offered('hoch'), {'hochschild'})
        self.assertEqual(offered('reduce', 'wey'), {'weyl', 'weyl-2', 'weyl-3', 'weyl-mine.alg'})
        self.assertEqual(offered('reduce', 'weyl', '--ste'), {'--steps'})
        self.assertEqual(offered('reduce', 'weyl', '--format', 'l'), {'latex'})


class Examples(ProgramTest):
    def test_each_file_is_shipped_described_and_readable(self):
        listed = self.answer('examples')['examples']
        files = {path.stem: path.read_text() for path in ROOT.glob('examples/algebras/*.alg')}
        self.assertCountEqual([example['name'] for example in listed], files)
        for example in listed:
            text = files[example['name']]
            self.assertEqual(self.lozenge('examples', example['name']).stdout, text)
            self.assertTrue(text.startswith(f'# {example["description"]}\n'))
            self.assertEqual(self.answer('reduce', example['name'], '0')['terms'], 0)

    def test_a_misspelt_name_gets_a_suggestion(self):
        self.assertIn("'sklyanin-3'", self.lozenge('examples', 'sklyamin-3', status=2).stderr)


if __name__ == '__main__':
    unittest.main()
