"""The commands ext and tor, and hochschild with a bimodule."""
import json
import shutil
import unittest

from program import ProgramTest

DOCUMENT = r'\documentclass{article}\usepackage{amsmath,amssymb}\begin{document}%s\end{document}'


class ExtTest(ProgramTest):
    def write(self, name: str, text: str) -> str:
        (self.folder / name).write_text(text)
        return name

    def dimensions(self, *arguments: str) -> object:
        return self.answer(*arguments)['dimensions']

    def assert_refused(self, message: str, *arguments: str, status: int = 2) -> None:
        self.assertIn(message, self.lozenge(*arguments, status=status).stderr)

    def test_the_weights_add_up(self) -> None:
        for command, weights in ('ext', '--weight=-8..0'), ('tor', '--weight=0..8'):
            rows = self.answer(command, 'fk3', '--up-to', '5', weights)['dimensions']
            self.assertEqual([sum(column) for column in zip(*rows.values())], [1, 3, 5, 6, 7, 9])
            self.assertEqual(self.dimensions(command, 'fk3', '--up-to', '5'), [1, 3, 5, 6, 7, 9])

    def test_an_infinite_module_is_taken_by_weight(self) -> None:
        rows = self.answer('ext', 'jordan-plane', '--with', 'regular', '--up-to', '2')['dimensions']
        self.assertEqual({weight: row for weight, row in rows.items() if any(row)}, {'-2': [0, 0, 1]})
        self.assert_refused('a weight must be given', 'ext', 'jordan-plane', '--with', 'regular', '--weight', 'all')

    def test_a_hypersurface_agrees_with_macaulay2(self) -> None:
        """The values are those of its hilbertFunction on Ext^n(M, N) and Tor_n(M, N)."""
        ring = self.write('r.alg', 'field: GF(101)\ngenerators: x, y, z\nrelations: [x,y], [x,z], [y,z], x*y*z - z^3\n')
        modules = ['--module', self.write('m.mod', 'left ideal: x^2, x*y + z^2\n'),
                   '--with', self.write('n.mod', 'left ideal: x*z, y^2*z\n')]
        self.assertEqual(self.dimensions('ext', ring, *modules, '--weight=-3..1'),
                         {'-3': [0, 0, 0, 2], '-2': [0, 0, 3, 0], '-1': [0, 1, 1, 0], '0': [0, 5, 0, 0],
                          '1': [1, 3, 0, 0]})
        self.assertEqual(self.dimensions('tor', ring, *modules, '--weight=4..7'),
                         {'4': [1, 3, 0, 0], '5': [1, 1, 2, 0], '6': [1, 0, 2, 0], '7': [1, 0, 0, 2]})

    def test_a_file_settles_the_side_and_tor_resolves_what_it_must(self) -> None:
        verma = self.write('verma.mod', 'left ideal: e, h\n')
        self.assertEqual(self.dimensions('ext', 'sl2', '--module', verma, '--with', 'trivial'), [1, 1, 0, 0])
        found = self.answer('tor', 'sl2', '--with', verma, '--basis')
        self.assertEqual((found['dimensions'], found['resolved']), ([1, 1, 0, 0], 'N'))
        self.assertEqual([len(cycles) for cycles in found['cycles']], [1, 1, 0, 0])
        self.assert_refused('finite-dimensional', 'ext', 'sl2', '--with', verma, status=3)
        self.assert_refused('other side', 'ext', 'sl2', '--module', verma, '--side', 'right')
        self.assert_refused('one right module and one left', 'tor', 'sl2', '--module', verma, '--with', verma)

    def test_the_augmentation_follows_the_declared_order_or_the_names(self) -> None:
        plane = self.write('a.alg', 'generators: x, y\nrelations:\n x*y -> 2*y*x\n x^2 -> x\n')
        expected = self.dimensions('ext', plane, '--augmentation', 'x -> 1')
        self.assertEqual(self.dimensions('ext', plane, '--augmentation', '1, 0'), expected)
        self.assertNotEqual(self.dimensions('ext', plane, '--augmentation', '0, 1'), expected)
        for values, message in [('1', 'one value for each of x, y'), ('1, 1', 'breaks the relation'),
                                ('x, 0', 'scalar'), ('z -> 1', "'z'"), ('x -> 1, x -> 0', 'two values'),
                                ('x -> 1, 0', 'by name')]:
            self.assert_refused(message, 'ext', plane, '--augmentation', values)
        self.assert_refused('neither module', 'ext', plane, '--module', 'regular', '--augmentation', '1, 0')
        self.assert_refused('augmentation', 'ext', 'weyl')

    def test_bounds_are_marked(self) -> None:
        braid = self.write('a.alg', 'generators: x, y\nrelations: y*x*y = x*y*x\n')
        arguments = ['ext', braid, '--check-degree', '5']
        found = self.answer(*arguments)
        self.assertEqual((found['proved'], found['bounds'][1], found['bounds'][3]), (False, 'exact', 'lower'))
        self.assertIn('>=0', self.lozenge(*arguments).stdout)
        self.assertIn('those with ? hold if', self.lozenge(*arguments, '--with', 'regular', '--weight', '1').stdout)
        for more in [], ['--ring']:
            self.assertIn('dimensions, if the random', self.lozenge('ext', 'quantum-plane', '--generic', *more).stdout)

    def test_a_group_agrees_with_its_algebra(self) -> None:
        arguments = ['ext', 'S3', '--field', 'GF(3)', '--up-to', '4']
        self.assertEqual(self.dimensions(*arguments), [1, 0, 0, 1, 1])
        self.assertEqual(self.dimensions(*arguments, '--with', 'trivial'), [1, 0, 0, 1, 1])
        self.assertEqual(self.answer(*arguments, '--ring')['indecomposables'], [0, 0, 1, 1])
        self.assertEqual(self.dimensions('ext', '<a, b | a*b = b*a>', '--field', 'QQ'), [1, 2, 1, 0])
        self.assert_refused('needs a field', 'ext', 'S3')
        self.assert_refused('Nor is it a group', 'ext', 'nonsense', '--field', 'QQ')

    def test_an_ungraded_table_has_no_weights(self) -> None:
        for arguments in ['S3', '--field', 'GF(3)'], ['sl2'], ['sl2', '--ring']:
            self.assertIn('\ndim Ext^n  1  0  0  1\n', self.lozenge('ext', *arguments).stdout)

    def test_a_stopped_run_keeps_its_finished_degrees(self) -> None:
        for arguments, start in [(['fomin-kirillov-4'], [1, 6]), (['fomin-kirillov-4', '--with', 'regular'], [1]),
                                 (['C2^4', '--field', 'GF(2)'], [1, 4])]:
            run = self.lozenge('ext', *arguments, '--up-to', '500', '--time-limit', '2', '--format', 'json', status=3)
            found = json.loads(run.stdout)
            self.assertEqual((found['complete'], found['dimensions'][:len(start)]), (False, start))

    def test_a_saved_ring_reads_back(self) -> None:
        found = self.answer('ext', 'fk3', '--up-to', '5', '--ring', '--save', 'ring.alg')
        self.assertEqual(self.dimensions('hilbert', 'ring.alg', '--degree', '5'), found['dimensions'])
        self.assert_refused('needs --ring', 'ext', 'fk3', '--save', 'ring.alg')
        self.assert_refused('with itself', 'ext', 'fk3', '--ring', '--with', 'regular')

    def test_hochschild_takes_a_bimodule(self) -> None:
        modules = ['--module', 'simple:1', '--with', 'projective:2']
        for kind, command, more in ('hom', 'ext', []), ('tensor', 'tor', ['--homology']):
            self.assertEqual(self.dimensions('hochschild', 'beilinson-p2', '--bimodule', kind, *modules, *more),
                             {'all': self.dimensions(command, 'beilinson-p2', *modules)})
        self.assertEqual(self.dimensions('hochschild', 'fk3', '--bimodule', 'dual'),
                         self.dimensions('hochschild', 'fk3', '--homology'))
        self.assertEqual(self.dimensions('hochschild', 'sl2', '--bimodule', 'hom'), {'all': [1, 0, 0, 1]})
        left = self.write('l.mod', 'side: left\nmatrices:\n x = [[0, 0, 0], [1, 0, 0], [0, 1, 0]]\n')
        right = self.write('r.mod', 'side: right\nmatrices:\n x = [[0, 1, 0], [0, 0, 1], [0, 0, 0]]\n')
        wrong = self.write('w.mod', 'side: right\nmatrices:\n x = [[0, 0, 0], [1, 0, 0], [0, 1, 0]]\n')
        actions = ['hochschild', 'truncated-cubic', '--bimodule', 'actions', '--module', left, '--with']
        self.assertEqual(self.dimensions(*actions, right), self.dimensions('hochschild', 'truncated-cubic'))
        self.assert_refused('does not commute', *actions, wrong)
        self.assert_refused('goes with --bimodule', 'hochschild', 'fk3', '--module', 'trivial')

    @unittest.skipUnless(shutil.which('pdflatex'), 'pdflatex is not installed')
    def test_latex_compiles(self) -> None:
        parts = [self.lozenge(*command.split(), '--format', 'latex').stdout for command in [
            'ext quantum-plane --with regular --basis', 'tor preprojective-a3 --with injective:2 --basis',
            'ext fk3 --up-to 4 --ring', 'ext sklyanin-3-numeric --check-degree 4',
            'hochschild exterior-2 --bimodule dual --basis', 'hochschild kronecker --bimodule hom --basis --homology']]
        self.write('a.tex', DOCUMENT % '\n\n'.join(parts))
        self.execute('pdflatex', '-interaction=nonstopmode', '-draftmode', 'a.tex')


if __name__ == '__main__':
    unittest.main()
