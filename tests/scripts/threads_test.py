"""The threaded paths of the program, small enough for `scripts/sanitize thread`, where a race fails the run."""
import json
import unittest

from program import ProgramTest

BRAID = 'generators: x y z\nrelations: yxy = zyz; xyx = zxy; zxz = yzx; x^3 + y^3 + z^3 + xyz\n'


class Threads(ProgramTest):
    def setUp(self):
        super().setUp()
        (self.folder / 'braid.alg').write_text(BRAID)

    def assert_independent_of_threads(self, *arguments):
        self.assertEqual(self.answer(*arguments, '--threads', '2'), self.answer(*arguments, '--threads', '1'))

    def test_groebner(self):
        for field in 'QQ', 'GF(32003)':
            self.assert_independent_of_threads('groebner', 'braid.alg', '--degree', '11', '--field', field)

    def test_hochschild(self):
        self.assert_independent_of_threads('hochschild', 'thesis', '--weight', '8')
        self.assert_independent_of_threads('hochschild', 'thesis-q', '--weight', '1', '--basis')

    def test_characters(self):
        self.assert_independent_of_threads('characters', 'M12')

    def test_irreps(self):
        self.assert_independent_of_threads('irreps', 'S6')
        self.assert_independent_of_threads('irreps', 'SL(2,5)')

    def test_batch(self):
        (self.folder / 'jobs').write_text(''.join(f'abelian {2 ** n} --summary\n' for n in range(1, 7)))
        self.lozenge('batch', 'jobs', '--out', 'results', '--threads', '2')
        lines = (self.folder / 'results').read_text().splitlines()
        self.assertEqual(sorted(json.loads(line)['result']['count'] for line in lines), [1, 2, 3, 5, 7, 11])

    def test_a_stop_by_the_time_limit(self):
        for work in ['groebner', 'braid.alg', '--summary'], ['hochschild', 'thesis', '--weight', '20..1000']:
            done = self.lozenge(*work, '--threads', '2', '--time-limit', '1', '--format', 'json', status=3)
            self.assertIs(json.loads(done.stdout)['complete'], False)
            self.assertNotIn('Sanitizer', done.stderr)  # abandoned work ends with status 3 whatever was reported


if __name__ == '__main__':
    unittest.main()
