"""What release 0.1.0 saved still opens, and its commands keep their flags and JSON keys."""
import json
import re
import shlex
import shutil
import sys
import unittest
from pathlib import Path

HERE = Path(__file__).resolve().parent
sys.path.insert(0, str(HERE.parent / 'scripts'))
from program import ProgramTest  # noqa: E402

COMMANDS = json.loads((HERE / 'commands.json').read_text())


def key_paths(value, path=''):
    """Each place in a JSON value, with the type of what stands there unless that is null or empty."""
    if isinstance(value, dict):
        return set().union(*(key_paths(item, f'{path}.{key}') or {f'{path}.{key}'} for key, item in value.items()))
    if isinstance(value, list):
        return {found for item in value for found in key_paths(item, path + '[]')}
    return set() if value is None else {f'{path}:{type(value).__name__}'}


class ReleasedTest(ProgramTest):
    def setUp(self):
        super().setUp()
        shutil.copytree(HERE / 'files', self.folder, dirs_exist_ok=True)


class SavedFiles(ReleasedTest):
    def test_an_alg_file_with_every_section(self):
        # The cusp y^2 = w^2 x^3 with t^2 = x, where w = zeta(3) is 3 modulo 13.
        expected = ['y*x - x*y', 'y^2 + 4*x^3', 'x*t + 4*y', 't*x + 4*y', 'y*t - 3*x^2', 't*y - 3*x^2', 't^2 - x']
        for more in [], ['--load', 'basis-every-section.json']:
            found = self.answer('groebner', 'every-section.alg', *more)
            self.assertEqual((found['basis'], found['nonzero'], found['complete']), (expected, ['q'], True))
        self.assertEqual(self.answer('check', 'every-section.alg')['weights'], [2, 3, 1])
        self.assertEqual(self.answer('hilbert', 'every-section.alg', '--degree', '4')['dimensions'], [1, 0, 1, 0, 1])
        self.assertEqual(self.answer('reduce', 'every-section.alg', 'w*square + 13')['normal_form'], '3*x')

    def test_alg_files_that_the_program_wrote_and_an_ms_file(self):
        self.assertEqual(self.answer('hilbert', 's3.alg')['dimension'], 6)
        self.assertEqual(self.answer('hilbert', 'skew-group.alg', '--degree', '2')['dimensions'], [2, 4, 6])
        self.assertEqual(self.answer('reduce', 'skew-group.alg', 'g*y*x*g')['normal_form'], '-q*x*y')
        self.assertEqual(self.answer('reduce', 'skew.ms', 'y^3*x + x^3')['normal_form'], '-x*y^3')

    def test_bases_over_each_kind_of_field_open_whole_and_go_on(self):
        for name, field in {
            'rationals': ['--set', 'q=3'],
            'gf7': ['--set', 'q=3', '--field', 'GF(7)'],
            'large-prime': ['--set', 'q=3', '--field', 'GF(9223372036854775783)'],
            'cyclotomic': ['--set', 'q=zeta(5)'],
            'parameters': [],
            'gf7-parameters': ['--field', 'GF(7)'],
        }.items():
            with self.subTest(name):
                command = ['groebner', 'q-braid.alg', *field]
                load = ['--load', f'basis-{name}.json']
                saved = json.loads((self.folder / load[1]).read_text())
                found = self.answer(*command, '--degree', '6', *load, '--save', f'again-{name}.json')
                self.assertEqual(found['basis'], saved['rules'][:3])
                # Modulo a prime the file has far more rules than degree 6 needs, and none may be lost.
                again = json.loads((self.folder / f'again-{name}.json').read_text())
                self.assertEqual(again['rules'][:len(saved['rules'])], saved['rules'])
                self.assertEqual(self.answer(*command, '--degree', '9', *load), self.answer(*command, '--degree', '9'))
        self.assertEqual(self.answer('hilbert', 'fk3', '--load', 'basis-fk3.json')['dimension'], 12)

    def test_cayley_tables(self):
        self.assertEqual(self.answer('characters', 'q8.json')['degrees'], [1, 1, 1, 1, 2])
        self.assertEqual(self.answer('group', 'f2.csv')['kind'], 'field')

    def test_a_batch_goes_on_from_its_results(self):
        before = (self.folder / 'three.jsonl').read_text()
        with (self.folder / 'three.jobs').open('a') as jobs:
            jobs.write('abelian 4\n')
        counts = self.answer('batch', 'three.jobs', '--out', 'three.jsonl')
        self.assertEqual([counts[key] for key in ('jobs', 'done_before', 'done_now', 'failed')], [4, 3, 1, 1])
        self.assertEqual((self.folder / 'three.jsonl').read_text()[:len(before)], before)

        self.lozenge('batch', 'three.jobs', '--out', 'again.jsonl')
        again = {line['job']: line for line in map(json.loads, (self.folder / 'again.jsonl').read_text().splitlines())}
        for old in map(json.loads, before.splitlines()):
            self.assertEqual(key_paths(old) - key_paths(again[old['job']]), set())
            self.assertEqual(again[old['job']]['status'], old['status'])


class Commands(ReleasedTest):
    def test_each_command_has_its_flags(self):
        for command, flags in COMMANDS['flags'].items():
            with self.subTest(command):
                listed = re.findall(r'--[a-z][a-z-]*', self.lozenge(command, '--help').stdout)
                self.assertEqual(set(flags.split()) - set(listed), set())

    def test_each_result_has_its_keys(self):
        for line, keys in COMMANDS['keys'].items():
            with self.subTest(line):
                found = key_paths(self.answer(*shlex.split(line)))
                # What was null or empty may have gained a value.
                found |= {path[:end.start()] for path in found for end in re.finditer(r'[.:[]', path)}
                self.assertEqual(set(keys.split()) - found, set())

    def test_the_shipped_algebras_keep_their_names(self):
        names = {example['name'] for example in self.answer('examples')['examples']}
        self.assertEqual(set(COMMANDS['algebras'].split()) - names, set())


if __name__ == '__main__':
    unittest.main()
